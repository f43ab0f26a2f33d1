"""Validates a document against a JSON Schema, and describes each violation for an engineer."""

from collections.abc import Iterator, Mapping
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ..problems import Problem, suggest
from .yaml_and_json import Document, FieldPath

_TYPE_NAMES = {
    "object": "a mapping",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
}
_COMMA_REMEDY = "A comma ends a value inside {...}: put the text in quotes, and write a number with a decimal point."


def violations(document: Document, schema: Mapping[str, Any]) -> Iterator[tuple[FieldPath, Problem]]:
    for error in Draft202012Validator(schema).iter_errors(document.data):
        for path, code, message, remedy in _describe_violation(error):
            yield path, Problem(document.place(path), code, message, remedy)


def _describe_violation(error: ValidationError) -> Iterator[tuple[FieldPath, str, str, str]]:
    path: FieldPath = tuple(error.absolute_path)
    found: Any = error.instance
    wanted: Any = error.validator_value
    schema: Any = error.schema
    if error.context:
        # Of the alternatives, only the one that has the value's own type says anything useful.
        type_errors = [e for e in error.context if e.validator == "type" and not e.relative_path]
        others = {e.relative_schema_path[0] for e in type_errors}
        relevant = [e for e in error.context if e.relative_schema_path[0] not in others]
        for inner in relevant:
            yield from _describe_violation(inner)
        if not relevant:
            kinds = dict.fromkeys(
                _TYPE_NAMES[str(e.validator_value)] for e in type_errors if e.validator_value != "null"
            )
            yield path, "type", "has the wrong form", f"Write {' or '.join(kinds)}."
    elif error.validator == "additionalProperties":
        for key in found:
            if key not in schema["properties"]:
                # What follows a comma within braces is read as a key with no value.
                cut = found[key] == "" and not key.isidentifier()
                remedy = _COMMA_REMEDY if cut else suggest(key, schema["properties"])
                yield (*path, key), "unknown_key", "is not a known key", remedy
    elif error.validator == "required":
        for key in wanted:
            if key not in found:
                yield (*path, key), "missing", "is missing", f"Add '{key}:'."
    elif error.validator == "type":
        yield path, "type", "has the wrong form", f"Write {_TYPE_NAMES.get(wanted, wanted)}."
    elif error.validator == "enum":
        yield path, "choice", f"cannot be {found!r}", suggest(found, map(str, wanted))
    elif error.validator == "pattern":
        yield path, "type", f"cannot be {found!r}", f"It must match {wanted}"
    elif error.validator in ("minLength", "minItems", "minProperties"):
        yield path, "missing", "is empty", "Give it a value."
    else:
        yield path, "type", error.message, "Correct it."

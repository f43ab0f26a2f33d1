"""Validates raw data as a case, keeping every fault with its place and whatever is valid."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...kernel import Document, FieldPath, Place, Problem, RuleError, suggest
from .contradictions import contradictions
from .field_types import SALVAGE
from .hints import hint_for_name, hint_for_value
from .model import Case
from .quantities import mixed_unit_warnings
from .stated_position import StatedPosition

Locator = Callable[[FieldPath], Place]

# This key belongs to a whole file. A reader takes it out before it validates any connection.
TITLE_BLOCK = "title_block"

_EXPECTED_FORMS = {
    "model_type": "a mapping of keys",
    "dict_type": "a mapping of keys",
    "tuple_type": "a list",
    "string_type": "text",
    "bool_type": "true or false",
}
# Spelling suggestions stop after this many faults, since each compares a key with every known one.
_MOST_GUESSES = 100
_BOUNDS = {"gt": "more than", "ge": "at least", "le": "at most"}
_REMEDIES = {
    "V": "V is the support's upward force on the slab, factored; uplift is not covered.",
    "code": "Name the design code, from 'punchgraph rules list'; there is no default.",
    "loads": "List at least one, as in 'loads: [{V: 800}]'.",
    "bars": "Give up to two layers each way.",
} | dict.fromkeys(("west", "east", "north", "south"), "Give the clear distance from the support's face; 0 is flush.")


@dataclass(frozen=True)
class Draft:
    """A case and where it was written. If there are `problems`, a field that is at fault holds None."""

    name: str
    case: Case | None
    locate: Locator
    problems: tuple[Problem, ...] = ()
    warnings: tuple[str, ...] = ()
    positions: tuple[StatedPosition, ...] = ()
    """What a schedule says of where the support stands."""
    title_block: Mapping[str, str] = field(default_factory=dict, hash=False, repr=False)
    """The title block of the file that it came from. It is no part of the case."""

    def is_valid(self, *sections: str) -> bool:
        """Returns whether no problem lies in any of these sections."""
        fields = tuple(self.locate((section,)).field for section in sections) if self.problems else ()
        return not any(problem.place.field.startswith(fields) for problem in self.problems)


def draft_case(data: object, locate: Locator | None = None, name: str = "connection") -> Draft:
    locate = locate or Document(data).place
    problems: list[Problem] = []
    try:
        case = Case.model_validate(data)
    except ValidationError as error:
        problems += _validation_problems(error, locate)
        if not isinstance(data, Mapping):
            return Draft(name, None, locate, tuple(problems))
        case = Case.model_validate(data, context=SALVAGE)
    for path, fault in list(contradictions(case)):
        problems.append(fault.at(locate(path)))
        if fault.code == "range":
            case = _without_number(case, path)
    return Draft(case.name or name, case, locate, tuple(problems), tuple(mixed_unit_warnings(data, Case)))


def _without_number(part: Any, path: FieldPath) -> Any:
    """Returns a copy without the impossible number at `path`, so that the rules do not report it a second time."""
    if not path:
        return None if isinstance(part, float) else part
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        return (*part[:key], _without_number(part[key], rest), *part[key + 1 :])
    return part.model_copy(update={key: _without_number(getattr(part, key), rest)})


def _validation_problems(error: ValidationError, locate: Locator) -> Iterator[Problem]:
    found = [(tuple(p for p in e["loc"] if not str(p).startswith("<")), e) for e in error.errors()]
    parents = {path[:size] for path, _ in found for size in range(len(path))}
    for index, (path, details) in enumerate(found):
        # A list whose only item is at fault is not also too short.
        if details["type"] != "too_short" or path not in parents:
            yield _describe_error(path, details, guess=index < _MOST_GUESSES).at(locate(path))


def _describe_error(path: FieldPath, details: ErrorDetails, *, guess: bool) -> RuleError:
    kind, context, given = details["type"], details.get("ctx", {}), details["input"]
    key = path[-1] if path else ""
    remedy = _REMEDIES.get(str(key), "")
    if isinstance(context.get("error"), RuleError):
        cause: RuleError = context["error"]
        return cause
    if kind in ("extra_forbidden", "invalid_key"):
        if path == (TITLE_BLOCK,):
            return RuleError("unknown_key", "belongs to a whole file, not to a connection", "Put it at the top level.")
        if ":" in str(key):
            return RuleError("unknown_key", "is not a known key", "Put a space after the colon.")
        if str(key)[:1].isdigit():
            return RuleError("ambiguous_number", "is not a known key", "A comma ends a value: use a decimal point.")
        if guess and (hint := hint_for_name(key)):
            return RuleError("unknown_key", f"is not a known key: it {hint.message}", hint.remedy)
        return RuleError("unknown_key", "is not a known key", suggest(key, _keys_at(path[:-1]) if guess else ()))
    if kind == "missing":
        return RuleError(
            "missing", "is missing", remedy or (f"Add '{key}:'." if isinstance(key, str) else "Give [x, y].")
        )
    if kind == "literal_error":
        if hint := hint_for_value(key, given):
            return RuleError("choice", *hint)
        choices = context["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return RuleError("choice", f"cannot be {given!r}", suggest(given, choices))
    if bound := next((name for name in _BOUNDS if name in context), None):
        message = f"is {given}, but must be {_BOUNDS[bound]} {context[bound]:g}"
        return RuleError("range", message, remedy or "Check the value and its unit.")
    if kind == "too_short":
        return RuleError("missing", "is empty", remedy or "List at least one.")
    if kind == "too_long":
        remedy = remedy if key == "bars" else "Shorten the list."
        return RuleError("too_large", f"has more than {context['max_length']:,} items", remedy)
    if kind in _EXPECTED_FORMS:
        return RuleError(
            "type", "is empty" if given in ("", None) else "has the wrong form", f"Write {_EXPECTED_FORMS[kind]}."
        )
    return RuleError("type", details["msg"], "Correct it.")


def _keys_at(path: FieldPath) -> list[str]:
    model: Any = Case
    for key in path:
        if key in model.model_fields:
            model = next(_models_in(model.model_fields[key].annotation), model)
    return [*model.model_fields, *[TITLE_BLOCK] * (not path)]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)

"""The published JSON Schemas, by which an editor completes and checks packs, errata and case files."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from ..codes.case.draft import TITLE_BLOCK
from ..codes.case.model import Case
from ..kernel.reading.errata_files import ErrataFile
from ..kernel.reading.pack_files import ENTRY_GROUPS
from ..kernel.reading.pack_schema import TEXT_KEYS, PackFile
from .readers.exports.settings import Export, shipped_layouts
from .readers.project_file import LOADS_FROM, SCHEDULE
from .readers.schedule.settings import HEADINGS, SHEETS
from .readers.sources import STUDY
from .readers.title_block_section import FIELDS, LOGO, MOST_CHARACTERS

Schema = dict[str, Any]

# pydantic writes its own keys for the bounds of a field that may also be text with a unit. These are the standard ones.
_BOUND_KEYWORDS = {"gt": "exclusiveMinimum", "ge": "minimum", "lt": "exclusiveMaximum", "le": "maximum"}


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def pack_schema() -> Schema:
    """Returns the schema of a pack file.

    An editor parses the clause 6.4 as a number and an empty group as null. The loader accepts both, so the schema does.
    """
    schema = PackFile.model_json_schema(schema_generator=_Generator)
    for model in (schema, *schema["$defs"].values()):
        for key, field in model["properties"].items():
            if key in TEXT_KEYS - {"version"}:
                field.get("anyOf", [field])[0]["type"] = ["string", "number", "boolean"]
    for group in ENTRY_GROUPS:
        schema["properties"][group]["type"] = ["object", "null"]
    return _with_header("pack", schema)


def errata_schema() -> Schema:
    return _with_header("errata", ErrataFile.model_json_schema(schema_generator=_Generator))


def case_schema() -> Schema:
    """Returns the schema of a case file or a project file.

    In a project any key may stand among the defaults or in a connection, so only a single case has required keys.
    """
    case = Case.model_json_schema(schema_generator=_Generator)
    models = case.pop("$defs")
    shared = {name: models[name].pop("required") for name in ("Slab", "Support")}
    connections = {"type": "array", "minItems": 1, "items": {"$ref": "#/$defs/Connection"}}
    whole = {"required": case.pop("required"), "properties": {n.lower(): {"required": r} for n, r in shared.items()}}
    keys = {key: {"$ref": f"#/$defs/Connection/properties/{key}"} for key in case["properties"]}
    project = {
        "connections": connections,
        SCHEDULE: {"type": "string"},
        **{
            key: {"type": "object", "additionalProperties": {"type": ["string", "number"]}}
            for key in (HEADINGS, SHEETS)
        },
        LOADS_FROM: _one_or_list({"$ref": "#/$defs/Export"}),
    }
    schema = {
        "type": "object",
        "properties": keys | project | {STUDY: _study_schema(), TITLE_BLOCK: _title_block_schema()},
        "additionalProperties": False,
        "if": {"anyOf": [{"required": [key]} for key in (*project, STUDY)]},
        "else": whole,
        "$defs": {"Connection": case, **models, **_export_models()},
    }
    return _with_header("case", schema)


def _title_block_schema() -> Schema:
    text = {"type": ["string", "number", "null"], "maxLength": MOST_CHARACTERS}
    logo = {
        "description": "A PNG or JPEG image: its path from this file's folder, or its data URI, whole or in pieces.",
        "type": ["string", "array", "null"],
        "items": {"type": "string"},
    }
    properties = dict.fromkeys(FIELDS, text) | {LOGO: logo}
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _study_schema() -> Schema:
    """Returns the schema of the `study` section. The values under `vary` depend on the field, so any are allowed."""

    def section(**keys: Schema) -> Schema:
        return {"type": "object", "properties": keys, "additionalProperties": False}

    name, fields = {"type": "string"}, {"type": "object"}
    chart = {"anyOf": [name, section(y=name, x=name, lines=name, at=fields, title=name)]}
    return section(
        task={"enum": ["design", "check"]}, vary=fields, columns=_one_or_list(name), charts=_one_or_list(chart)
    )


def _export_models() -> Schema:
    """Returns the models that describe an analysis export.

    Wherever they take a list they also take one item, and a layout may be the name of a shipped one.
    """
    export = Export.model_json_schema(schema_generator=_Generator)
    models = {"Export": export, **export.pop("$defs")}
    for model in models.values():
        for key, field in model["properties"].items():
            if field.get("type") == "array" and "items" in field:
                model["properties"][key] = _one_or_list(field["items"])
            elif "items" in (inner := field.get("additionalProperties", {})):
                field["additionalProperties"] = _one_or_list(inner["items"])
    export["properties"]["layout"] = {"anyOf": [{"enum": list(shipped_layouts())}, export["properties"]["layout"]]}
    return models


def _one_or_list(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _with_header(subject: str, schema: Schema) -> Schema:
    head = {"$schema": GenerateJsonSchema.schema_dialect, "title": f"Punchgraph {subject} file"}
    return {**head, **_normalise(schema), **head}


def _normalise(node: Any) -> Any:
    if isinstance(node, list):
        return list(map(_normalise, node))
    if not isinstance(node, dict):
        return node
    # Entries that constrain nothing are left out, since versions of pydantic differ in writing them.
    redundant = (("default", None), ("additionalProperties", True))
    tidied = {
        _BOUND_KEYWORDS.get(key, key): _normalise(value) for key, value in node.items() if (key, value) not in redundant
    }
    return dict(sorted(tidied.items()))

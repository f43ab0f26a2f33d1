"""Reads and validates what a project file says under `loads_from`."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from pydantic import AliasChoices, BeforeValidator, Field, ValidationError, ValidationInfo

from ....codes.case.field_types import Degrees, Label, Position, Size, word
from ....kernel import Document, FieldPath, InputError, Problem, RuleError, read_document, suggest
from ....kernel.units.conversion import parse_unit, quantity_in
from ..tables.cells import parse_cell_unit
from .table_formats import ColumnTable, Layout, OffsetTable, PositionTable, StoreyTable, StrictModel, Text, Texts
from .table_formats import shipped_layouts as shipped_layouts

# The limits of a storey's height, in mm. They are close enough that a usual height in another unit falls outside.
LOWEST_STOREY, HIGHEST_STOREY = 1000.0, 25_000.0


def _unit_validator(usual: str) -> BeforeValidator:
    def check(value: object) -> str:
        if parse_cell_unit(str(value)).dimension != parse_unit(usual).dimension:
            raise RuleError("unit", f"cannot be {value!r}", f"Name a unit such as {usual}.")
        return str(value)

    return BeforeValidator(check)


def _read_height(value: object, info: ValidationInfo) -> float:
    """Returns a storey's height in mm. The validation's context gives the unit of a bare number."""
    bare = parse_unit(info.context or "mm")
    height = round(quantity_in(value, bare) * bare.scale, 6)
    if not LOWEST_STOREY <= height <= HIGHEST_STOREY:
        message = f"is {height / bare.scale:g} {bare.name}, which cannot be a storey's height"
        raise RuleError("range", message, "Give it from floor to floor with its unit, as in '3.2 m' or '10.5 ft'.")
    return height


class Units(StrictModel):
    force: Annotated[str, _unit_validator("kN")] | None = None
    moment: Annotated[str, _unit_validator("kNm")] | None = None
    length: Annotated[str, _unit_validator("m")] | None = None


def _resolve_layout(value: object) -> object:
    if not isinstance(value, str):
        return value
    name = value.strip().lower()
    if name not in shipped_layouts():
        remedy = f"{suggest(value, shipped_layouts())} Or map the columns here."
        raise RuleError("unknown_name", f"there is no layout {value!r}", remedy)
    return read_document(shipped_layouts()[name]).data


class ByPosition(StrictModel):
    """`offset` is where the export's origin lies on the plan. Bare numbers are mm."""

    offset: Position = (0.0, 0.0)
    tolerance: Annotated[Size, Field(ge=1, le=2000)] = 100.0


class Export(StrictModel):
    file: Text
    layout: Annotated[Layout, BeforeValidator(_resolve_layout)]
    sheet: Text | None = None
    level: Text | None = None
    above: Text | None = None
    height: Annotated[float, BeforeValidator(_read_height, json_schema_input_type=float | str)] | None = Field(
        None, validation_alias=AliasChoices("height", "storey_height")
    )
    combinations: Texts = ()
    units: Units = Units()
    angle: Degrees | None = None
    angles: dict[Text, Degrees] = {}
    prefix: Label = ""
    names: dict[Text, Text] = {}
    by_position: Annotated[ByPosition, BeforeValidator(lambda value: {} if value is True else value)] | None = None


_SECTIONS: dict[str, type[StrictModel]] = {"layout": Layout, "units": Units}
_SECTIONS |= {"storeys": StoreyTable, "columns": ColumnTable, "offsets": OffsetTable}
_SECTIONS |= {"positions": PositionTable, "by_position": ByPosition}


def read_export_settings(document: Document, root: FieldPath, data: object) -> Export:
    try:
        export = Export.model_validate(data, context="in" if word(document.data.get("units")) == "us" else "mm")
    except ValidationError as error:
        raise InputError(
            _reword_error(found).at(document.place((*root, *found["loc"]))) for found in error.errors()
        ) from None
    if export.by_position and export.by_position.model_fields_set and word(document.data.get("units")) == "us":
        typed = [*data["by_position"].get("offset", ()), data["by_position"].get("tolerance", "")]  # type: ignore[index]
        if any(number and not isinstance(number, str) for number in typed):
            raise InputError(
                [Problem(document.place((*root, "by_position")), "unit", "has a bare number", "Give its unit.")]
            )
    if problems := [Problem(document.place((*root, key)), *rest) for key, *rest in _inconsistencies(export)]:
        raise InputError(problems)
    return export


def _inconsistencies(export: Export) -> Iterator[tuple[str, str, str, str]]:
    layout = export.layout
    if layout.local_axes and export.angle is None:
        remedy = "The moments are in each column's own axes: give the angle from east to its first, such as 'angle: 0'."
        yield "angle", "missing", "is missing", remedy
    if export.by_position and not layout.positions:
        yield "by_position", "conflict", "needs a layout that has coordinates", "Add 'positions:' to its mapping."
    if export.by_position and export.prefix:
        yield "prefix", "conflict", "has no meaning where supports are matched by position", "Remove it."
    if layout.station and layout.joint:
        yield "layout", "conflict", "has both 'station' and 'joint'", "Keep the one that the table has."
    if layout.of_columns and not export.level:
        yield "level", "missing", "is missing", "Name the storey of the columns below the slab."
    if export.above and not layout.of_columns:
        yield "above", "conflict", "has no meaning for a table of reactions", "Remove it."
    if export.height and not layout.station:
        yield "height", "conflict", "has no meaning where the forces are given at the joint", "Remove it."
    if export.level and not layout.level:
        yield "level", "conflict", "has no meaning where the layout names no column of levels", "Remove it."
    if export.above and export.above.casefold() == (export.level or "").casefold():
        yield "above", "conflict", "is the same storey as level", "Name the next storey up."


def _reword_error(found: Mapping[str, Any]) -> RuleError:
    if isinstance(cause := found.get("ctx", {}).get("error"), RuleError):
        return cause
    if found["type"] == "extra_forbidden":
        model = _SECTIONS.get(found["loc"][-2] if found["loc"][1:] else "", Export)
        return RuleError("unknown_key", "is not a known key", suggest(found["loc"][-1], model.model_fields))
    if found["type"] == "missing":
        return RuleError("missing", "is missing", f"Add '{found['loc'][-1]}:'.")
    if found["type"] in ("too_short", "string_too_short"):
        return RuleError("missing", "is empty", "Give it a value.")
    if found["type"] == "model_type":
        return RuleError("type", "has the wrong form", "Write a mapping of keys.")
    return RuleError("type", f"has the wrong form: {found['msg'].lower()}", "Correct it.")

"""Finds the quantities in a case's plain data, and rewrites them from one system of units for another."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from ...kernel import SI, FieldPath, RuleError, UnitSystem
from ...kernel.reading.yaml_and_json import field_name
from ...kernel.units.conversion import PURE, Unit, is_bare_number, quantity_in, stated_unit
from ...kernel.units.si_and_us import is_us

# Takes a value as it is written, the SI unit of its field, and its path.
Rewrite = Callable[[Any, Unit, FieldPath], Any]

# The deepest nesting of lists in a field, which is that of a list of points.
_DEEPEST_LIST = 2
_MOST_NAMED = 4
# Most texts in a large schedule have these endings, and need not be parsed to see that they are not in US units.
_SI_ENDINGS = (" kN", " kNm", " mm")


@dataclass(frozen=True)
class StoredIn:
    """Marks a field's type with the unit in which a case stores it."""

    unit: Unit


class FieldForm(NamedTuple):
    """The unit of a field's numbers, or the model of its parts.

    If `counts` is set, a single number is a count, and only a list holds quantities.
    """

    unit: Unit | None
    model: type[BaseModel] | None
    counts: bool


def annotation_parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for inner in get_args(annotation):
        yield from annotation_parts(inner)


@cache
def fields_by_key(model: type[BaseModel]) -> dict[str, FieldInfo]:
    """Returns a model's fields by the keys under which they are written, since `from` cannot be a name in Python."""
    return {field.alias or name: field for name, field in model.model_fields.items()}


@cache
def field_forms(model: type[BaseModel]) -> dict[str, FieldForm]:
    forms = {}
    for key, info in fields_by_key(model).items():
        parts = [*annotation_parts(info.annotation), *info.metadata]
        unit = next((part.unit for part in parts if isinstance(part, StoredIn)), None)
        inner = next((part for part in parts if isinstance(part, type) and issubclass(part, BaseModel)), None)
        forms[key] = FieldForm(unit, None if any(get_origin(part) is dict for part in parts) else inner, int in parts)
    return forms


def rewrite_quantities(data: Any, model: type[BaseModel], rewrite: Rewrite, path: FieldPath = ()) -> Any:
    """Returns a copy with every length, force, moment and stress rewritten.

    Data of the wrong form is left for validation.
    """
    if not isinstance(data, Mapping):
        return data

    def value_of(value: Any, form: FieldForm, path: FieldPath, depth: int) -> Any:
        if isinstance(value, list | tuple) and depth < _DEEPEST_LIST:
            # The third number of a point is the bulge of a side, which has no unit.
            items = [
                item if (depth, index) == (1, 2) else value_of(item, form, (*path, index), depth + 1)
                for index, item in enumerate(value)
            ]
            return items if isinstance(value, list) else tuple(items)
        if form.model:
            return rewrite_quantities(value, form.model, rewrite, path)
        if form.unit and form.unit.dimension != PURE and (depth or not form.counts):
            return rewrite(value, form.unit, path)
        return value

    forms = field_forms(model)
    return {key: value_of(value, forms[key], (*path, key), 0) if key in forms else value for key, value in data.items()}


def with_unit(value: Any, unit: Unit) -> Any:
    """Returns a bare number as text that names the unit. Anything else is left as it is."""
    if not is_bare_number(value) or unit.dimension == PURE:
        return value
    try:
        return f"{quantity_in(value, unit)!r}".removesuffix(".0") + f" {unit.name}"
    except RuleError:
        return value


def with_units(data: Any, model: type[BaseModel], typed_in: UnitSystem = SI) -> Any:
    """Returns the data with the unit written after each bare number, so that it means the same in a case of either
    system.
    """
    return rewrite_quantities(data, model, lambda value, unit, _: with_unit(value, typed_in.unit(unit)))


def convert_quantity(value: Any, unit: Unit, typed_in: UnitSystem, wanted: UnitSystem) -> Any:
    """Returns a quantity of a case in one system, written for a case in another.

    It becomes a bare number only where that is a round figure. Otherwise it keeps its own unit, so that a stud of 10 mm
    is never turned into one of nearly 10 mm.
    """
    if typed_in == wanted or unit.dimension == PURE:
        return value
    stated = with_unit(value, typed_in.unit(unit))
    try:
        number = quantity_in(stated, wanted.unit(unit))
    except RuleError:
        return value
    figure = float(f"{number:.7g}")
    if not math.isclose(number, figure, rel_tol=1e-13):
        return stated
    return int(figure) if figure.is_integer() else figure


def convert_case_units(data: Any, model: type[BaseModel], typed_in: UnitSystem, wanted: UnitSystem) -> Any:
    return rewrite_quantities(data, model, lambda value, unit, _: convert_quantity(value, unit, typed_in, wanted))


def quantities(data: Any, model: type[BaseModel]) -> list[tuple[FieldPath, Any, Unit]]:
    """Returns each quantity in the data as it is written, with its path and its field's SI unit."""
    found: list[tuple[FieldPath, Any, Unit]] = []
    rewrite_quantities(data, model, lambda value, unit, path: found.append((path, value, unit)))
    return found


def bare_quantities(data: Any, model: type[BaseModel]) -> list[tuple[FieldPath, Any, Unit]]:
    """Returns the quantities whose meaning depends on the system of units: bare numbers other than zero."""
    return [found for found in quantities(data, model) if is_bare_number(found[1]) and found[1] not in (0, "0")]


def _may_state_a_unit(data: Any) -> bool:
    """Returns whether any text in the data starts as a number does. Most cases have none, and this is quick to see."""
    for item in data.values() if isinstance(data, dict | Mapping) else data:
        if type(item) in (float, int):
            continue
        if _may_state_a_unit(item) if isinstance(item, dict | list | tuple | Mapping) else not str(item)[:1].isalpha():
            return True
    return False


def mixed_unit_warnings(data: Any, model: type[BaseModel]) -> list[str]:
    """Returns a warning where a case states US units in some fields, and leaves others to be read as SI without saying
    so.
    """
    if not isinstance(data, Mapping) or data.get("units") or not _may_state_a_unit(data):
        return []
    written = quantities(data, model)
    texts = ((path, value) for path, value, _ in written if isinstance(value, str) and not value.endswith(_SI_ENDINGS))
    us = next((path for path, text in texts if (unit := stated_unit(text)) and is_us(unit)), None)
    bare = bare_quantities(data, model) if us else []
    if not us or not bare:
        return []
    # The loads come first, since a load in kips that is read as kN passes most readily.
    bare.sort(key=lambda found: found[0][0] != "loads")
    read = ", ".join(f"{field_name(path)} as '{with_unit(value, unit)}'" for path, value, unit in bare[:_MOST_NAMED])
    more = f" and {len(bare) - _MOST_NAMED} more" * (len(bare) > _MOST_NAMED)
    return [
        f"This case mixes US units ({field_name(us)}) with bare numbers, which are read as SI: {read}{more}."
        " Say 'units: us' if they are in, kip, kip-ft and psi, or 'units: si' if not."
    ]

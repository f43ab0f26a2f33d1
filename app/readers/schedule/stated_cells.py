"""Compares what a schedule states of one connection: one cell with another, and one sheet with another."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import permutations
from typing import Any, NamedTuple

from ....kernel import US, Problem, RuleError, UnitSystem
from ....kernel.units.conversion import parse_unit, quantity_in
from ..table_connections import INVALID_CELL
from ..tables.table import CellPlace
from .terms.designations import Bars, Size
from .terms.headings import Column
from .terms.positions import Position

_RELATIVE_TOLERANCE = 1e-9
# A row that gives one of these describes the support, and is more than a further load.
_SUPPORT_COLUMNS = frozenset(("shape", "size", "x", "diameter"))
# These columns apply to a whole job, so that a sheet may leave them to another.
JOB_WIDE_COLUMNS = frozenset(("code", "method", "position"))
SEPARATE_FLOORS_REMEDY = (
    "If the sheets are different floors, add a column Level, or name the floors under 'sheets:' in a project file."
)


class StatedCell(NamedTuple):
    """A cell that describes a connection, with its column and its value as read."""

    column: Column
    value: Any
    place: CellPlace


def values_differ(column: Column, one: Any, other: Any, system: UnitSystem) -> bool:
    """Whether two values of a column differ. One quantity in two units does not; a bare number is in `system`."""
    if one is INVALID_CELL or other is INVALID_CELL or one == other:
        return False
    if isinstance(one, Size | Bars | Position):
        ours, theirs = _comparable_parts(one), _comparable_parts(other)
        return len(ours) != len(theirs) or any(
            values_differ(column, a, b, system) for a, b in zip(ours, theirs, strict=True)
        )
    first, second = (number_in_unit(column.unit, value, system) if column.unit else None for value in (one, other))
    if first is not None and second is not None:
        return not math.isclose(first, second, rel_tol=_RELATIVE_TOLERANCE)
    return one.casefold() != other.casefold() if isinstance(one, str) and isinstance(other, str) else True


def _comparable_parts(value: Size | Bars | Position) -> tuple[object, ...]:
    """Returns a value's parts, without the text as it was typed."""
    return (value.shape, *value.lengths) if isinstance(value, Size) else value[:-1]


def number_in_unit(unit: str, value: object, system: UnitSystem) -> float | None:
    """Returns a value as a number of `unit`, or None if it is not such a quantity. A bare number is in `system`."""
    if type(value) in (int, float) and system is US:
        value = f"{value!r} {system.unit(unit).name}"
    try:
        return quantity_in(value, parse_unit(unit))
    except RuleError:
        return None


def value_text(value: object) -> str:
    if isinstance(value, Size | Bars | Position):
        return repr(value.text)
    return f"{value:.12g}" if isinstance(value, float) else repr(value)


@dataclass
class SheetContribution:
    """What one sheet says of one connection. `columns` are the sheet's columns; `loaded` is whether it gives a load."""

    sheet: str
    columns: Collection[str]
    stated: dict[str, StatedCell] = field(default_factory=dict)
    loaded: bool = False


def conflicts_between_sheets(name: str, shares: Sequence[SheetContribution]) -> Iterator[Problem]:
    """Yields a problem if two sheets each describe the connection, and one gives a value that the other leaves out.

    That value, even a prestress, would otherwise be applied to both.
    """
    for one, other in permutations(shares, 2):
        for key in (key for key in one.stated if key not in other.stated and key not in JOB_WIDE_COLUMNS):
            if _stands_alone(one, other, key):
                cell = one.stated[key]
                message = f"is {value_text(cell.value)}, but sheet {other.sheet!r} gives nothing for {name}"
                yield Problem(cell.place, "conflict", message, f"One name is one connection. {SEPARATE_FLOORS_REMEDY}")
                return


def _stands_alone(one: SheetContribution, other: SheetContribution, key: str) -> bool:
    """Whether `other` stands for a connection by itself, and does not merely complete `one`."""
    described = other.stated.keys() - JOB_WIDE_COLUMNS
    if one.loaded and other.loaded:
        return bool(described or (key in other.columns and _SUPPORT_COLUMNS.isdisjoint(one.stated)))
    if one.loaded or other.loaded:
        return False
    return bool(described and key in other.columns) or bool(_SUPPORT_COLUMNS & described & one.stated.keys())

"""A cell that describes a connection, and whether two such cells say the same."""

import math
from typing import Any, NamedTuple

from ...kernel import US, RuleError, UnitSystem
from ...kernel.units import parse_unit, quantity_in
from .columns import Column
from .designations import Bars, Size
from .entries import SPOILT
from .position_words import Position
from .tables import Cell

_SAME = 1e-9


class Stated(NamedTuple):
    column: Column
    value: Any
    place: Cell


def differ(column: Column, one: Any, other: Any, system: UnitSystem) -> bool:
    """One value in two units is the same. `system` says what a bare number is."""
    if one is SPOILT or other is SPOILT or one == other:
        return False
    if isinstance(one, Size | Bars | Position):
        ours, theirs = _parts(one), _parts(other)
        return len(ours) != len(theirs) or any(differ(column, a, b, system) for a, b in zip(ours, theirs, strict=True))
    first, second = (in_usual_unit(column.unit, value, system) if column.unit else None for value in (one, other))
    if first is not None and second is not None:
        return not math.isclose(first, second, rel_tol=_SAME)
    return one.casefold() != other.casefold() if isinstance(one, str) and isinstance(other, str) else True


def _parts(value: Size | Bars | Position) -> tuple[object, ...]:
    """All but the text as it was typed."""
    return (value.shape, *value.lengths) if isinstance(value, Size) else value[:-1]


def in_usual_unit(unit: str, value: object, system: UnitSystem) -> float | None:
    """None for what is no such quantity."""
    if type(value) in (int, float) and system is US:
        value = f"{value!r} {system.unit(unit).name}"
    try:
        return quantity_in(value, parse_unit(unit))
    except RuleError:
        return None


def shown(value: object) -> str:
    if isinstance(value, Size | Bars | Position):
        return repr(value.text)
    return f"{value:.12g}" if isinstance(value, float) else repr(value)

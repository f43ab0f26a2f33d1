"""Holds the unit in which a source was read against the sizes and the spacing of its columns."""

from collections.abc import Sequence
from statistics import median, median_low

import shapely
from shapely.geometry.base import BaseGeometry

from ...kernel import Place, Problem
from .found import Thing
from .linework import least_width, polygons_of, united

MM_IN = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
# The least width of the middle column, in mm: under a unit that a file states, and under one that the user does.
_USUAL_WIDTHS, POSSIBLE_WIDTHS = (150.0, 1200.0), (100.0, 3000.0)
# Spans of flat slabs, in mm.
_LEAST_SPAN, _USUAL_SPANS = 2500.0, (4000.0, 12_000.0)
# The step in which spans are set out, in mm.
_MODULES = {"mm": 50.0, "cm": 50.0, "m": 50.0, "in": 152.4, "ft": 152.4}
_UNIT_NAMES = {"in": "inches", "ft": "feet", "m": "metres"}


def unit_problem(columns: Sequence[Thing], units: str, file: str, *, given: bool) -> Problem | None:
    """With no unit, the columns were read as drawn."""
    width = _middle_width(columns) if columns else None
    low, high = POSSIBLE_WIDTHS if given else _USUAL_WIDTHS
    if units and (width is None or low <= round(width) <= high):
        return None
    drawn = (width or 0.0) / MM_IN.get(units, 1.0)
    likely = [
        name for name, scale in MM_IN.items() if _USUAL_WIDTHS[0] + 10 <= round(drawn * scale, -1) <= _USUAL_WIDTHS[1]
    ]
    remedy = "Check the drawing, and give --units: " + (
        f"columns {drawn:.4g} wide suit {' or '.join(likely)}." if likely else f"one of {', '.join(MM_IN)}."
    )
    said = "--units says" if given else "says that it is in"
    message = (
        f"{said} {_UNIT_NAMES.get(units, units)}, which makes its columns {width:.4g} mm wide"
        if units
        else "states no unit of length"
    )
    return Problem(Place(file), "unit", message, remedy)


def rival_unit_problem(
    columns: Sequence[Thing], slabs: Sequence[BaseGeometry], units: str, file: str
) -> Problem | None:
    """Refuses the unit that a file states if a smaller one, which is worse for punching, suits it as well."""
    if not columns or not slabs:
        return None
    width = _middle_width(columns)
    rivals = {
        name: ratio for name, scale in MM_IN.items() if _USUAL_WIDTHS[0] <= width * (ratio := scale / MM_IN[units])
    }
    for name, ratio in ((name, ratio) for name, ratio in rivals.items() if ratio < 1):
        span = _middle_spacing(columns, width) or max(map(least_width, slabs)) / 2
        rounder = span * ratio >= _LEAST_SPAN and _is_round(span * ratio, name) and not _is_round(span, units)
        if rounder or span * ratio >= _USUAL_SPANS[0] or round(span) > _USUAL_SPANS[1]:
            message = (
                f"says that it is in {_UNIT_NAMES.get(units, units)}, which gives columns {width:.0f} mm wide and "
                f"spans of {span / 1000:.1f} m; {_UNIT_NAMES.get(name, name)} would give {width * ratio:.0f} mm and "
                f"{span * ratio / 1000:.1f} m"
            )
            return Problem(Place(file), "unit", message, f"Check the drawing, and give --units {units} or {name}.")
    return None


def _middle_width(columns: Sequence[Thing]) -> float:
    return median(least_width(each.shape) for each in columns)


def _middle_spacing(columns: Sequence[Thing], width: float) -> float | None:
    """Columns that nearly touch, or stand over one another, count as one."""
    groups = polygons_of(united(shapely.Point(each.at).buffer(1.5 * width, 2) for each in columns))
    if len(groups) < 2:
        return None
    centres = shapely.centroid(groups)
    _, apart = shapely.STRtree(centres).query_nearest(centres, return_distance=True, exclusive=True, all_matches=False)
    return float(median_low(apart))


def _is_round(length: float, units: str) -> bool:
    return abs(length - round(length / _MODULES[units]) * _MODULES[units]) < 0.5

"""Puts columns under a floor, and names them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from statistics import median

import shapely

from ...codes.case.model import MOST_CONNECTIONS
from ...codes.case.plan_faults import LEAST_BEARING
from ...kernel import InputError, Place, Problem
from ...kernel.problems import too_large
from ..reports.wording import printable
from .found import FoundFloor, FoundSupport, Reading, Thing
from .linework import box_sides, filled, least_width

MM_IN = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
# The least width of the middle column, in mm: under a unit that a file states, and under one that the user does.
_USUAL_WIDTHS, _POSSIBLE_WIDTHS = (150.0, 1200.0), (100.0, 3000.0)
_UNIT_NAMES = {"in": "inches", "ft": "feet", "m": "metres"}
_LONGEST_COLUMN, _LONGEST_NAME = 6000.0, 60


def unit_problem(columns: Sequence[Thing], units: str, file: str, *, given: bool) -> Problem | None:
    """Holds the unit in which the columns were read against their sizes. With no unit, they were read as drawn."""
    width = median(least_width(each.shape) for each in columns) if columns else None
    low, high = _POSSIBLE_WIDTHS if given else _USUAL_WIDTHS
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


def add_columns(reading: Reading, floor: FoundFloor, columns: Iterable[Thing]) -> None:
    """Adds those that can be supports of the floor, and leaves out the rest. Of two in one place the smaller stays."""
    ordered = sorted(columns, key=lambda each: (round(each.shape.area, -1), *(round(at) for at in each.at)))
    if len(ordered) > MOST_CONNECTIONS:
        raise too_large(Place(reading.file), MOST_CONNECTIONS, "columns")
    tree, kept = shapely.STRtree([each.shape for each in ordered]), set[int]()
    for index, column in enumerate(ordered):
        others = (ordered[other] for other in sorted(kept.intersection(tree.query(column.shape).tolist())))
        if reason := _unfit(column, floor) or next(filter(None, (_clash(column, other) for other in others)), ""):
            reading.leave_out(column, reason, floor)
        else:
            kept.add(index)
            floor.supports.append(FoundSupport(column))
    floor.supports.sort(key=lambda each: [round(at, -2) for at in each.column.at[::-1]])


def bears(column: Thing, slab: shapely.Polygon) -> bool:
    """Returns whether enough of a column lies within a slab's outline, openings or not."""
    return bool(filled(slab).intersection(column.shape).area >= LEAST_BEARING * column.shape.area)


def _unfit(column: Thing, floor: FoundFloor) -> str:
    sides = box_sides(column.shape)
    if min(sides) < _POSSIBLE_WIDTHS[0] - 0.5:
        return f"It is only {min(sides):.0f} mm wide."
    if max(sides) > _LONGEST_COLUMN or min(sides) > _POSSIBLE_WIDTHS[1]:
        return f"At {max(sides):.0f} by {min(sides):.0f} mm it is too large for a column."
    within = filled(floor.slab).contains(column.shape.centroid)
    off = floor.slab.intersection(column.shape).area < LEAST_BEARING * column.shape.area
    if off or (within and floor.slab.distance(column.shape.centroid) > 0.5):
        return "It stands in an opening."
    return ""


def _clash(column: Thing, other: Thing) -> str:
    shared = column.shape.intersection(other.shape).area
    if shared > 0.95 * column.shape.area:
        return "It is a duplicate of another column in the same place."
    if shared > 0.95 * other.shape.area:
        return "It is drawn round a smaller column, which is taken."
    if shared > 0.001 * column.shape.area:
        apart = column.shape.centroid.distance(other.shape.centroid)
        return f"It overlaps another column at {apart:.0f} mm centres. Give that one the load of both."
    return ""


def plain_text(text: str, longest: int = _LONGEST_NAME) -> str:
    return re.sub(r"\s+", " ", printable(text)).strip()[:longest].rstrip()


def name_by_position(thing: Thing) -> str:
    """In metres, so that it does not hang on the other columns."""
    return "X{:.10g}Y{:.10g}".format(*(round(at / 1000, 1) + 0.0 for at in thing.at))


def name_supports(floor: FoundFloor) -> None:
    """Names each for its label, or else its position. A label that several share has the position after it."""
    labels, taken = Counter(each.name.casefold() for each in floor.supports), Counter[str]()
    for each in floor.supports:
        if not each.name or labels[each.name.casefold()] > 1:
            each.name = f"{each.name} {name_by_position(each.column)}".strip()
        taken[each.name.casefold()] += 1
        each.name += f" ({count})" if (count := taken[each.name.casefold()]) > 1 else ""


def name_floors(floors: Sequence[FoundFloor]) -> None:
    """Numbers those that share a name, the largest first."""
    taken = Counter[str]()
    for floor in sorted(floors, key=lambda each: (-round(each.slab.area, -4), each.slab.bounds)):
        taken[floor.name.casefold()] += 1
        floor.name += f" ({count})" if (count := taken[floor.name.casefold()]) > 1 else ""


def refusal(file: str, code: str, message: str, remedy: str) -> InputError:
    return InputError([Problem(Place(file), code, message, remedy)])

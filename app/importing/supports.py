"""Puts columns under a floor, and names them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import shapely

from ...codes.case.model import MOST_CONNECTIONS
from ...codes.case.plan_faults import LEAST_BEARING
from ...kernel import InputError, Place, Problem
from ...kernel.problems import too_large
from ..reports.wording import printable
from .found import FoundFloor, FoundSupport, Reading, Thing
from .linework import box_sides, filled
from .units import POSSIBLE_WIDTHS

_LONGEST_COLUMN, _LONGEST_NAME = 6000.0, 60
# A wall that stands alone is a column if it is no longer than this many thicknesses, or than this in mm.
_BLADE_THICKNESSES, _LONGEST_BLADE = 4, 1500.0
_BLADE = "It is a wall in the source. It stands alone and is short, so it is checked as a column."
UNCHECKED_WALLS = (
    "Walls only cut perimeters. Their ends and corners are not checked until you add a connection at each."
)


def add_columns(reading: Reading, floor: FoundFloor, columns: Iterable[Thing]) -> None:
    """Adds those that can be supports of the floor, and leaves out the rest.

    Of two in one place, that with the shorter way round it stays.
    """
    ordered = sorted(columns, key=lambda each: (round(each.shape.convex_hull.length), *(round(at) for at in each.at)))
    if len(ordered) > MOST_CONNECTIONS:
        raise too_large(Place(reading.file), MOST_CONNECTIONS, "columns")
    tree, kept = shapely.STRtree([each.shape for each in ordered]), dict[int, FoundSupport]()
    for index, column in enumerate(ordered):
        near = (other for other in sorted(tree.query(column.shape).tolist()) if other in kept)
        other = next((n for n in near if _shared_area(column, ordered[n]) > 0.001 * column.shape.area), None)
        if reason := _unfit(column, floor):
            reading.leave_out(column, reason, floor)
        elif other is None:
            kept[index] = FoundSupport(column, cautions=[_BLADE] * (column.kind == "wall"))
        else:
            _leave_out_second(column, ordered[other], kept[other], floor, reading)
    floor.supports += kept.values()
    floor.supports.sort(key=lambda each: [round(at, -2) for at in each.column.at[::-1]])


def is_blade(footprint: shapely.Geometry) -> bool:
    """Returns whether the footprint of a wall that stands alone is that of a column."""
    if not isinstance(footprint, shapely.Polygon) or footprint.is_empty:
        return False
    short, long = sorted(box_sides(footprint))
    is_short = long <= max(_BLADE_THICKNESSES * short, _LONGEST_BLADE) + 0.5
    return POSSIBLE_WIDTHS[0] <= short <= 1000 and is_short and footprint.area > 0.9 * short * long


def bears(column: Thing, slab: shapely.Polygon) -> bool:
    """Returns whether enough of a column lies within a slab's outline, openings or not."""
    return bool(filled(slab).intersection(column.shape).area >= LEAST_BEARING * column.shape.area)


def _unfit(column: Thing, floor: FoundFloor) -> str:
    sides = box_sides(column.shape)
    if min(sides) < POSSIBLE_WIDTHS[0] - 0.5:
        return f"It is only {min(sides):.0f} mm wide."
    if max(sides) > _LONGEST_COLUMN or min(sides) > POSSIBLE_WIDTHS[1]:
        return f"At {max(sides):.0f} by {min(sides):.0f} mm it is too large for a column."
    within = filled(floor.slab).contains(column.shape.centroid)
    off = floor.slab.intersection(column.shape).area < LEAST_BEARING * column.shape.area
    if off or (within and floor.slab.distance(column.shape.centroid) > 0.5):
        return "It stands in an opening."
    return ""


def _shared_area(one: Thing, other: Thing) -> float:
    return float(one.shape.intersection(other.shape).area)


def _leave_out_second(column: Thing, first: Thing, support: FoundSupport, floor: FoundFloor, reading: Reading) -> None:
    """In a drawing either may stand on the slab, so the support is the rectangle that both cover, if there is one."""
    shared, is_drawn = _shared_area(column, first), reading.schema == "DXF"
    apart = column.shape.centroid.distance(first.shape.centroid)
    overlaps = f"It overlaps another column at {apart:.0f} mm centres."
    if shared > 0.95 * column.shape.area:
        reading.leave_out(column, "It is a duplicate of another column in the same place.", floor)
    elif shared > 0.95 * first.shape.area:
        reading.leave_out(column, "It is drawn round a smaller column, which is taken.", floor)
    elif not is_drawn:
        reading.doubt(column, f"{overlaps} Give that one the load of both.", floor)
    else:
        both = replace(support.column, shape=support.column.shape.intersection(column.shape).simplify(0.02))
        sides = box_sides(both.shape)
        stacked = apart < min(sides) / 2 and both.shape.area > 0.995 * sides[0] * sides[1] and not _unfit(both, floor)
        support.column = both if stacked else support.column
        taken = "Only the part that both cover is taken" if stacked else "That one is taken"
        advice = "If one stands on the slab, take it off the layer. If both stand under it, draw them as one."
        reading.doubt(column, f"{overlaps} {taken}. {advice}", floor)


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

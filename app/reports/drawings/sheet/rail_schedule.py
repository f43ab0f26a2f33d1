"""The tables of a sheet: the rails to fix, and the figures by which each is set out with a tape."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from .....geometry.shapes.plane import Point, Side, dot
from .....kernel import UnitSystem
from ...wording import signed
from ..annotation import wrapped
from ..plan import PlanBuilder
from ..setting_out import RailPosition, datum_of
from ..shapes import DrawnRail
from .paper import TEXT, Table

_TYPE_COLUMNS = {"Mark": 21, "No": 8, "Designation": 31, "Inner end + stud spacings + outer end": 72, "Note": 23}
_POSITION_COLUMNS = {
    "Rail": 8,
    "Mark": 21,
    "Face": 14,
    "Offset": 18,
    "From": 16,
    "Direction": 23,
    "First stud": 17,
    "Last: offset": 20,
    "Last: out": 18,
}
WIDTH = sum(_POSITION_COLUMNS.values())


def schedule_tables(plan: PlanBuilder, positions: Sequence[RailPosition]) -> list[Table]:
    if not positions:
        return []
    title = "Rails" if plan.result.status.passed else "Rails that were checked: NOT FOR ORDERING"
    rows = [_position_row(plan, number, position) for number, position in enumerate(positions, 1)]
    return [
        Table(title, list(_TYPE_COLUMNS), list(_TYPE_COLUMNS.values()), list(_type_rows(plan.rails))),
        Table("Setting out", list(_POSITION_COLUMNS), list(_POSITION_COLUMNS.values()), rows),
    ]


def schedule_notes(plan: PlanBuilder, positions: Sequence[RailPosition]) -> list[str]:
    """Returns the notes that say how the tables are read."""
    if not positions:
        return []
    kind, support = plan.rails[0].kind, plan.site.support
    made_of = [f"Studs: {kind.grade}." * bool(kind.grade), f"Strips: {kind.strip}." * bool(kind.strip)]
    made_of += [f"Fixed {kind.placing}." * bool(kind.placing), "A designation is diameter, studs, height and length."]
    notes = [
        " ".join(filter(None, made_of)),
        "A rail's centre line, produced, meets its face at the offset. The first stud is measured along the rail from "
        "there. N 30\u00b0 E is north, turned 30\u00b0 towards east.",
        "To aim a rail by tape, place its last stud at its own offset, and square out from the line of the face.",
    ]
    if support.radius:
        notes.append("Offsets are square from the centre line, not round the curve. A face's line touches the curve.")
    if plan.site.footprint:
        notes.append("The faces are those of the rectangle round the support, along the drawing's axes.")
    if any(position.off_support for position in positions):
        notes.append("* This rail meets the straight line of the face, clear of the support.")
    if any(position.first < 0 for position in positions):
        notes.append("A negative distance is measured backwards.")
    return notes


def _type_rows(rails: Sequence[DrawnRail]) -> Iterator[list[str]]:
    """Yields a row for each type of rail. Spacings that are too long for one row run on in the next."""
    for (kind, mark), count in sorted(Counter((rail.kind, rail.mark) for rail in rails).items()):
        whole_terms = kind.spacings.replace(" \u00d7 ", "\u00a0\u00d7\u00a0").replace("+ ", "+\u00a0")
        first, *more = (line.replace("\u00a0", " ") for line in wrapped(whole_terms, 70 / TEXT))
        yield [mark, str(count), kind.designation, first, "Cut short" * kind.cut_short]
        yield from (["", "", "", line, ""] for line in more)


def _position_row(plan: PlanBuilder, number: int, position: RailPosition) -> list[str]:
    face, rail, units = position.face, plan.rails[position.rail_index], plan.units
    datum, last = datum_of(plan.site, face), rail.point(rail.kind.stations[-1])
    return [
        str(number),
        rail.mark,
        f"{face}{'*' * position.off_support}",
        _offset(position.point, face, datum.coordinate, units),
        "centre" if datum.face is None else f"{_initial(datum.face)} face",
        _direction(position),
        signed(units.figure(position.first)),
        _offset(last, face, datum.coordinate, units),
        signed(units.figure(dot(last, face.normal) - plan.site.support.extent(face))),
    ]


def _initial(side: Side) -> str:
    return str(side)[0].upper()


def _offset(point: Point, face: Side, datum: float, units: UnitSystem) -> str:
    """Returns a point's distance from the datum along a face, with its direction, as in 125 E."""
    axis = 1 - face.axis
    distance = point[axis] - datum
    figure = units.figure(abs(distance))
    return figure if figure == "0" else f"{figure} {_initial(Side(axis + 2 * (distance < 0)))}"


def _direction(position: RailPosition) -> str:
    face, degrees = position.face, round(math.degrees(position.turn), 2)
    if not degrees:
        return _initial(face)
    return f"{_initial(face)} {abs(degrees):g}\u00b0 {_initial(face.turned(1 if degrees > 0 else -1))}"

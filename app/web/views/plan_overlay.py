"""What the page lays over a plan: the rails that can be edited, and a mark at each place where a check fails.

Every point is in the drawing's own coordinates, in mm.
"""

import math
import re
from collections.abc import Iterator

from pydantic import BaseModel

from ....codes.case.given_rails import given_studs
from ....codes.checks.failure_places import failure_places
from ....codes.checks.run_checks import CheckResult
from ....codes.groups.members import frame_of
from ....codes.result.connection_result import ConnectionResult
from ....geometry.shapes.plane import Point
from ....geometry.sites.site import Site
from ...reports import wording
from ...reports.rail_types import drawn_layout
from .case_data import CaseData
from .frozen_layout import typed_reinforcement
from .traced_loads import load_name

_MOST_MARKS_OF_A_CHECK = 200
_FIELD_OF_A_RAIL = re.compile(r"reinforcement\.rails\[(\d+)\]")
_STUDS_OF_A_FIRST_RAIL = 3


class Face(BaseModel):
    """An outline from which rails are set out: all points within `radius` of the convex polygon `core`."""

    core: list[Point]
    radius: float


class FirstRail(BaseModel):
    """What a rail starts as where there is none to copy. `reinforcement` is the rest of the case's section."""

    reinforcement: CaseData
    first: float
    spacing: float
    studs: int


class EditableRails(BaseModel):
    """The studs of each rail, from the support outwards.

    The rails are in the order of the case's list or, where it has none, of the layout's `rails`. One that cannot be
    read has no studs, and `faulty` are the indexes of those with a fault in their input. The drawing's origin is at
    `origin` in the plan's axes, and its x axis at `angle` degrees. `faces` are the head, if any, and then the support.
    """

    studs: list[list[Point]]
    faulty: list[int]
    origin: Point
    angle: float
    faces: list[Face]
    first_rail: FirstRail | None


class Mark(BaseModel):
    """One place at which the check `name` fails: a point, or the line along which it is measured.

    `figures` sets the measure there against its limit, and is empty where the check counts faults. The place is
    `too_wide` if it is a distance that is over its limit.
    """

    name: str
    load: str
    title: str
    figures: str
    too_wide: bool
    points: list[Point]


def editable_rails(result: ConnectionResult, site: Site) -> EditableRails | None:
    """Returns None where there are no rails, and none can be added. `site` is as it is drawn."""
    fixed = result.connection and result.connection.case.reinforcement
    if not fixed or fixed.kind not in ("studs", "none"):
        return None
    if isinstance(fixed.rails, tuple):
        listed = [list(given_studs(rail, fixed, site)) for rail in fixed.rails]
        studs = [_from_the_support(rail, site) for rail in listed]
    else:
        studs = [list(rail.studs) for rail in layout.rails] if (layout := drawn_layout(result)) else []
    first_rail = None if studs else _first_rail(result)
    if not (studs or first_rail):
        return None
    faults = (_FIELD_OF_A_RAIL.match(problem.place.field) for problem in result.outcome.problems)
    return EditableRails(
        studs=studs,
        faulty=sorted({int(found[1]) for found in faults if found}),
        origin=site.axes.origin,
        angle=math.degrees(site.axes.angle),
        faces=[Face(core=list(face.core), radius=face.radius) for face in (site.head, site.support) if face],
        first_rail=first_rail,
    )


def _from_the_support(studs: list[Point], site: Site) -> list[Point]:
    outer = max(studs, key=site.support.distance, default=(0.0, 0.0))
    return sorted(studs, key=lambda stud: -math.dist(stud, outer))


def _first_rail(result: ConnectionResult) -> FirstRail | None:
    """It has the smallest stud, at the preferred distance and the widest spacing that the rules give."""
    if not (result.connection and result.evaluation and "patterns" in result.evaluation.stack.rules):
        return None
    fixed, evaluation = result.connection.reinforcement, result.evaluation.changed({"reinforcement": "studs"})
    diameters, step, *lengths = map(evaluation.get, ("stud_diameters", "spacing_step", "s_0_preferred", "s_r_max"))
    if not (diameters and step and all(lengths)):
        return None
    first, spacing = (max(1, math.floor(length / step + 1e-9)) * step for length in lengths)
    kept = {key: getattr(fixed, key) for key in fixed.stated("pattern", "diameter", "height")}
    shared = typed_reinforcement({"diameter": min(diameters)} | kept, result.case_units)
    return FirstRail(reinforcement=shared, first=first, spacing=spacing, studs=_STUDS_OF_A_FIRST_RAIL)


def failure_marks(result: ConnectionResult) -> list[Mark]:
    """Returns the marks of each failing check, under the load that is worst for it, and its worst place first."""
    return [mark for _, finding in result.checks if not finding.verdict.passed for mark in _marks(result, finding)]


def _marks(result: ConnectionResult, finding: CheckResult) -> Iterator[Mark]:
    assert result.connection
    groups = (group.connection for group in result.outcome.groups if group.connection.name == finding.load.group)
    group, own = next(groups, None), frame_of(result.connection)
    is_length = finding.evaluation.stack.unit(finding.check.name).dimension == result.units.length.dimension
    title, load = wording.heading(result, finding), load_name(result, finding)
    for measure, limit, points in failure_places(finding)[:_MOST_MARKS_OF_A_CHECK]:
        figures = f"{result.units.figure(measure)} {'>' if measure > limit else '<'} {result.units.distance(limit)}"
        yield Mark(
            name=finding.check.name,
            load=load,
            title=title,
            figures=wording.signed(figures) * is_length,
            too_wide=is_length and measure > limit and len(points) > 1,
            points=[own.from_plan(frame_of(group).to_plan(point)) if group else point for point in points],
        )

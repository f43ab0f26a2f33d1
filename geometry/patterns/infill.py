"""Completes a pattern: drops what cannot stand, and adds rails in the gaps that are too wide."""

import math
from collections.abc import Iterable, Iterator

from ..measuring.row_line import Stretch, run_length
from ..measuring.survey import Gap, Survey
from ..shapes.plane import TOUCH, Point, bearing, dot, heading, moved
from ..sites.rails import Rail
from .arrangement import Studding
from .detailing import ZonedDetailing

# Where in a gap to try a new rail, as shares of its effective length.
_SHARES = (0.5, 0.45, 0.55, 0.38, 0.62, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9)
_PASSES_PER_ROW = 4
# A rail that slants more than this would fall behind the rows that it is meant to fill.
_LEAST_SQUARENESS = math.cos(math.radians(25))


def complete(
    proposed: Iterable[Rail], detailing: ZonedDetailing, studding: Studding, up_to: float = math.inf
) -> tuple[Rail, ...]:
    """Gaps are filled, from the inside outwards, in the rows that have a stud at or inside the level `up_to`."""
    rails, distributing = detailing.sort(proposed)
    if studding.secondary and rails:
        survey = Survey(tuple(rails), detailing.stud_ground)
        rows = [row for row in range(len(survey.levels)) if any(s.level <= up_to + TOUCH for s in survey.row(row))]
        for row in rows:
            for _ in range(_PASSES_PER_ROW):
                count = len(rails)
                for gap in survey.gaps(row) if row < len(survey.levels) else ():
                    if gap.level <= up_to + TOUCH and gap.size > detailing.widest_gap(gap.level) + TOUCH / 100:
                        rails += _filling(survey, row, len(rows) - row, gap, rails, detailing, studding)
                if len(rails) == count:
                    break
                survey = Survey(tuple(rails), detailing.stud_ground, survey)
    for rail in distributing:
        if all(detailing.apart(stud, rails) for stud in rail):
            rails.append(rail)
    return tuple(rails)


def _filling(
    survey: Survey, row: int, count: int, gap: Gap, rails: list[Rail], detailing: ZonedDetailing, studding: Studding
) -> list[Rail]:
    """The first rail that can stand whole in the gap, or else the longest that can stand at all."""
    best: Rail = ()
    for point, direction in _places(survey, row, gap):
        rail = detailing.usable(tuple(moved(point, direction, n * studding.spacing) for n in range(count)))
        while rail and not all(detailing.apart(stud, rails) for stud in rail):
            rail = rail[:-1]
        whole = len(rail) == count
        if len(rail) == 1 and row > 1:
            # A lone stud is not a rail; it gets a second on its inner side where there is room.
            longer = (moved(point, direction, -studding.spacing), point)
            if detailing.usable(longer) == longer and detailing.apart(longer[0], rails):
                rail = longer
        if whole:
            return [rail]
        best = max(best, rail, key=len)
    return [best] if best else []


def _places(survey: Survey, row: int, gap: Gap) -> Iterator[tuple[Point, Point]]:
    """A rail runs square to its row, or straight out from the support's centre, which never leads into a shadow."""
    run, _ = survey.open_run(survey.levels[row], gap.before, gap.after)
    contour = survey.ground.contour(survey.levels[row])
    for share in _SHARES if run else ():
        point, normal = contour.at(_station(run, share * run_length(run)))
        yield point, normal
        if survey.ground.plan.shadows and dot(outward := heading(bearing(point)), normal) >= _LEAST_SQUARENESS:
            yield point, outward


def _station(run: list[Stretch], distance: float) -> float:
    for low, high in run:
        if distance <= high - low:
            return low + distance
        distance -= high - low
    return run[-1][1]

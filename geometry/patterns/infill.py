"""Completes a pattern: drops what cannot stand, and adds rails in the gaps that are too wide."""

import math
from collections.abc import Iterable, Iterator
from itertools import takewhile

from ..measuring.row_line import Stretch, run_length
from ..measuring.survey import Gap, Survey
from ..shapes.plane import ROUNDING, TOUCH, Point, bearing, dot, heading, moved
from ..sites.rails import Rail, is_among, is_kept_by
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
        _Infill(rails, detailing, studding).fill(up_to)
    for rail in distributing:
        if all(detailing.apart(stud, rails) for stud in rail):
            rails.append(rail)
    return tuple(rails)


class _Infill:
    """It adds to `rails`. In a regular layout a rail is added with all its images under the site's symmetries."""

    def __init__(self, rails: list[Rail], detailing: ZonedDetailing, studding: Studding) -> None:
        self.rails, self.detailing, self.studding = rails, detailing, studding
        self.survey = Survey(tuple(rails), detailing.stud_ground)
        symmetries = detailing.stud_ground.site.symmetries if detailing.regular else ()
        self.symmetries = [symmetry for symmetry in symmetries if is_kept_by(symmetry, rails)]
        # The row in which the first of the secondary rails starts.
        self.common_row = 0

    def fill(self, up_to: float) -> None:
        survey = self.survey
        count = sum(any(s.level <= up_to + TOUCH for s in survey.row(row)) for row in range(len(survey.levels)))
        for row in range(count):
            for _ in range(_PASSES_PER_ROW):
                if row >= len(self.survey.levels) or not self._fill_row(range(row, count), up_to):
                    break
                self.survey = Survey(tuple(self.rails), self.detailing.stud_ground, self.survey)

    def _fill_row(self, rows: range, up_to: float) -> bool:
        """Returns whether a rail was added."""
        before, done = len(self.rails), list[Point]()
        for gap in self.survey.gaps(rows.start):
            if gap.level <= up_to + TOUCH and gap.size > self.detailing.widest_gap(gap.level) + TOUCH / 100:
                ends = [stud.point for stud in (gap.before, gap.after) if stud]
                middle = moved(ends[0], ends[-1], 1.0)
                if all(math.dist(middle, other) > ROUNDING for other in done):
                    self.common_row = self.common_row or rows.start
                    self.rails += self._filling(rows, gap)
                    done += [symmetry.point(middle) for symmetry in self.symmetries]
        return len(self.rails) > before

    def _filling(self, rows: range, gap: Gap) -> list[Rail]:
        """The first rail that can stand in all these rows of the gap, or else the longest that can stand at all."""
        best: list[Rail] = []
        for point, direction in self._places(rows.start, gap):
            whole, rail = self._rail_from(point, self.detailing.taped(direction), rows)
            if rail and (found := self._with_images(rail)):
                if whole:
                    return found
                best = found if not best or len(rail) > len(best[0]) else best
        return best

    def _rail_from(self, point: Point, direction: Point, rows: range) -> tuple[bool, Rail]:
        """Whether it reaches the last row, and the rail that has a stud at this point of the first."""
        detailing, along, row = self.detailing, self.studding.along, rows.start

        (x, y), pitch = direction, detailing.least_pitch
        middle = point[0] * y - point[1] * x
        # A rail whose ends both lie well to one side of the new one's line cannot be too near it.
        sides = ((r, r[0][0] * y - r[0][1] * x - middle, r[-1][0] * y - r[-1][1] * x - middle) for r in self.rails)
        near = [rail for rail, one, other in sides if min(one, other) < pitch and max(one, other) > -pitch]

        def through(rows: range) -> Rail:
            return tuple([moved(point, direction, along(n) - along(row)) for n in rows])

        def fits(rail: Rail) -> bool:
            return detailing.usable(rail) == rail and self._is_apart(rail, near)

        rail = detailing.usable(through(rows))
        rail = tuple(takewhile(lambda stud: detailing.apart(stud, near), rail))
        whole, end = len(rail) == len(rows), row + len(rail)
        if rail and detailing.regular:
            # It starts with the other secondary rails, and has a second stud on whichever side there is room.
            wanted = (range(min(self.common_row, end - 2), end), range(min(row, end - 2), end), range(row, row + 2))
            longer = (through(each) for each in wanted if each.start >= 0)
            rail = next((each for each in longer if each == rail or fits(each)), ())
        elif len(rail) == 1 and row > 1 and fits(two := through(range(row - 1, end))):
            rail = two
        return whole, rail

    def _with_images(self, rail: Rail) -> list[Rail]:
        """Nothing, if two of them would stand too close."""
        found = [rail]
        for symmetry in self.symmetries:
            image = tuple(map(symmetry.point, rail))
            if not is_among(image, found) and self.detailing.usable(image) == image:
                if not self._is_apart(image, (rail,)):
                    return []
                found.append(image)
        return found

    def _is_apart(self, rail: Rail, others: Iterable[Rail]) -> bool:
        return all(self.detailing.apart(stud, others) for stud in rail)

    def _places(self, row: int, gap: Gap) -> Iterator[tuple[Point, Point]]:
        """A rail runs square to its row, or straight out from the support's centre, which never leads into a shadow.
        In a regular layout it first tries to halve the angle between its neighbours."""
        survey = self.survey
        run, interrupted = survey.open_run(survey.levels[row], gap.before, gap.after)
        contour = survey.ground.contour(survey.levels[row])
        for share in _SHARES if run else ():
            point, normal = contour.at(_station(run, share * run_length(run)))
            if self.detailing.regular and row and share == _SHARES[0] and gap.before and gap.after and not interrupted:
                sides = (survey.rails[stud.rail] for stud in (gap.before, gap.after))
                one, other = (heading(bearing(side[-1], side[0])) for side in sides)
                halving = heading(bearing(moved(one, other, 1.0)))
                if dot(halving, normal) >= _LEAST_SQUARENESS:
                    yield point, halving
            yield point, normal
            if survey.ground.plan.shadows and dot(outward := heading(bearing(point)), normal) >= _LEAST_SQUARENESS:
                yield point, outward


def _station(run: list[Stretch], distance: float) -> float:
    for low, high in run:
        if distance <= high - low:
            return low + distance
        distance -= high - low
    return run[-1][1]

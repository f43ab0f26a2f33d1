"""Finds how far a layout reaches all round the support, so that long rails cannot make up for short ones."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..shapes.once import cached_property
from ..shapes.pieces import Line
from ..shapes.plane import QUARTER, ROUNDING, bearing, dot, heading, turn
from ..sites.rails import Rail
from .survey import Role, Survey

# An angle that is lost in a user's rounding of coordinates.
_SKEW = math.radians(2)


class _Ray(NamedTuple):
    """The studs of one rail that count, how far out each is, and the direction in which the last lies.

    `slack` is how far beyond a row its stud may stand and still be in that row."""

    position: float
    studs: Rail
    distances: tuple[float, ...]
    direction: float
    slack: float


class EvenedSurvey(Survey):
    """The same survey, whose outer perimeter is drawn as if no rail ran further than the layout's common reach.

    That is as far as every rail runs, except one that an edge or an opening stops, and one that stands between two
    longer rails whose directions are at most `bare_angle` apart and which, if parallel, are within `bay` of each
    other. Beside the free edge at which the rows end, half of that angle is allowed. The clearances are those that a
    further stud would need.
    """

    def __init__(
        self, survey: Survey, bare_angle: float, bay: float, edge_clearance: float, opening_clearance: float
    ) -> None:
        vars(self).update(vars(survey))
        self._bare_angle, self._bay = bare_angle, bay
        self._clearances = (edge_clearance, opening_clearance)

    @cached_property
    def _rays(self) -> list[_Ray]:
        """In order round the support."""
        counted = (index for index, role in enumerate(self.roles) if role is not Role.DISTRIBUTION)
        return sorted(self._ray(index) for index in counted if self.seated(index))

    def _ray(self, index: int) -> _Ray:
        rail, ground, seats = self.rails[index], self.ground, self.seated(index)
        first, last = seats[min(seats)], seats[max(seats)]
        studs = rail if self.roles[index] is Role.MAIN else rail[: rail.index(last.point) + 1]
        levels, side = self.footings[index].levels[: len(studs)], ground.square_to(rail)
        # A rail that fills a corner from a later row stands a little proud of its square neighbours.
        slack = (self.spacing or 0.0) / 2 if min(seats) else 0.0
        if side is None:
            return _Ray(first.position, studs, levels, bearing(ground.drawn_out.offset_of(studs[-1])), slack)
        # Beside a round support or a corner, a square rail gains less in level than its length, and is not the shorter.
        distances = tuple(levels[0] + math.dist(rail[0], stud) for stud in studs)
        return _Ray(first.position, studs, distances, side * QUARTER, slack)

    @cached_property
    def common_reach(self) -> float | None:
        reaches = sorted({ray.distances[-1] for ray in self._rays}, reverse=True)
        return next((reach for reach in reaches if self._reached_all_round(reach)), None)

    @property
    def excess(self) -> float:
        """How far the longest rail runs beyond the common reach."""
        return max((ray.distances[-1] - ray.slack - (self.common_reach or 0.0) for ray in self._rays), default=0.0)

    @cached_property
    def surrounding(self) -> Survey:
        if self.common_reach is None or self.excess <= ROUNDING:
            return self
        cut = (_cut(ray, self.common_reach + ray.slack) for ray in self._rays)
        return Survey(tuple(filter(None, cut)), self.ground)

    def _reached_all_round(self, reach: float) -> bool:
        rays = self._rays
        long = [number for number, ray in enumerate(rays) if ray.distances[-1] >= reach - ROUNDING]
        if len(long) == len(rays):
            return True
        if not self.ground.open:
            ends = pairwise([*long, long[0] + len(rays)])
            return all(self._may_be_short((rays * 2)[low : high + 1]) for low, high in ends)
        (run,) = self.ground.route.runs
        first, last = rays[: long[0] + 1], rays[long[-1] :]
        return (
            all(self._may_be_short(rays[low : high + 1]) for low, high in pairwise(long))
            and self._may_end_short(first[:-1], turn(run.low - _SKEW, first[-1].direction) - _SKEW)
            and self._may_end_short(last[1:], turn(last[0].direction, run.high + _SKEW) - _SKEW)
        )

    def _may_be_short(self, rays: Sequence[_Ray]) -> bool:
        """The first and the last are long rails, and those between them are short."""
        turned = sum(math.remainder(b.direction - a.direction - QUARTER, math.tau) + QUARTER for a, b in pairwise(rays))
        if turned <= _SKEW:
            sideways = heading(rays[0].direction + QUARTER)
            across = dot(rays[-1].studs[-1], sideways) - dot(rays[0].studs[-1], sideways)
            return abs(across) <= self._bay + ROUNDING or self._stopped(rays[1:-1])
        return turned <= self._bare_angle + _SKEW or self._stopped(rays[1:-1])

    def _may_end_short(self, short: Sequence[_Ray], angle: float) -> bool:
        return (self._bare_angle > 0 and angle <= self._bare_angle / 2 + _SKEW) or self._stopped(short)

    def _stopped(self, rays: Sequence[_Ray]) -> bool:
        spacing = self.spacing or 0.0
        return not any(self.ground.has_room_beyond(ray.studs, spacing, *self._clearances) for ray in rays)


def _cut(ray: _Ray, reach: float) -> Rail:
    """The rail as far as the reach, where it ends between two studs."""
    kept = sum(distance <= reach + ROUNDING for distance in ray.distances)
    if kept in (0, len(ray.studs)) or ray.distances[kept - 1] >= reach - ROUNDING:
        return ray.studs[:kept]
    inner, outer = ray.distances[kept - 1 : kept + 1]
    return (*ray.studs[:kept], Line(ray.studs[kept - 1], ray.studs[kept]).point((reach - inner) / (outer - inner)))

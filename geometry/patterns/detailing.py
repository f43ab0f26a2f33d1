"""The limits that a pattern aims to keep, and where they let a stud stand."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain, repeat, takewhile

from ..measuring.stud_zone import StudZone
from ..shapes.once import cached_property
from ..shapes.pieces import Cause
from ..shapes.plane import QUARTER, TOUCH, Point, Side, bearing, heading
from ..shapes.polygon import AnyOutline, Polygon, sides_of
from ..sites.rails import Rail, rail_distance


@dataclass(frozen=True)
class Detailing:
    """Each field is filled from the pack's value of the same name. Clearances are to a stud's centre.

    The search sets `regular`, under which no rail has one stud, secondary rails are alike where they have room, and
    rails stand at a multiple of `angle_step` to a face.
    """

    stud_ground: StudZone
    s_0_min: float
    s_t_min: float
    s_t_max_inner: float
    edge_clearance: float
    opening_clearance: float
    stud_clearance: float
    rails_at_openings: str
    distribution_rails: bool
    regular: bool = field(default=False, kw_only=True)
    angle_step: float = field(default=0.0, kw_only=True)

    @cached_property
    def _face_normals(self) -> list[float]:
        support, runs = self.stud_ground.site.support, self.stud_ground.route.runs
        if isinstance(support, Polygon):
            normals = [bearing(end, start) - QUARTER for start, end in sides_of(support.core)]
        else:
            normals = [side * QUARTER for side in Side]
        return normals + [normal for run in runs for normal in (run.low, run.high)]

    def taped(self, direction: Point) -> Point:
        """The nearest direction at a whole number of steps from a face, or from a run to an edge."""
        if not (self.regular and self.angle_step):
            return direction
        angle = bearing(direction)
        turns = sorted((math.remainder(angle - normal, math.tau) for normal in self._face_normals), key=abs)
        steps = abs(turns[0]) / self.angle_step
        # One that halves a corner stays, since it belongs to neither face.
        if abs(steps - round(steps)) < 1e-9 or any(abs(turns[0] + other) < 1e-9 for other in turns[1:]):
            return direction
        return heading(angle - turns[0] + math.copysign(math.floor(steps + 0.5 + 1e-6) * self.angle_step, turns[0]))

    @property
    def least_pitch(self) -> float:
        return max(self.s_t_min, self.stud_clearance)

    @property
    def corner_inset(self) -> float:
        """From a corner to the square rail beside it, so that its strip keeps clear of that on the next face."""
        return self.stud_clearance / 3 if self.regular else 0.0

    def in_slab(self, rail: Rail) -> Rail:
        """The rail up to the first stud that is too near an edge, a wall or another connection."""
        site, least = self.stud_ground.site, self.edge_clearance - TOUCH / 100
        for void in site.voids:
            # The distance to a straight edge is least at one of a rail's ends.
            if rail and (not void.is_straight or min(void.distance(rail[0]), void.distance(rail[-1])) < least):
                rail = rail[: next((n for n, stud in enumerate(rail) if void.distance(stud) < least), len(rail))]
                while rail and void.is_crossed(rail[0], rail[-1]):
                    rail = rail[:-1]
        for border in site.borders:
            while rail and min(border.distance(rail[0]), border.distance(rail[-1])) < self.opening_clearance:
                rail = rail[:-1]
        for _, outline in site.obstacles:
            rail = self._short_of(outline, rail)
        return rail

    def _short_of(self, outline: AnyOutline, rail: Rail) -> Rail:
        while rail and not self._clears(outline, rail):
            rail = rail[:-1]
        return rail

    def _clears(self, outline: AnyOutline, rail: Rail) -> bool:
        # No point of the rail can be nearer than this.
        least = (outline.distance(rail[0]) + outline.distance(rail[-1]) - math.dist(rail[0], rail[-1])) / 2
        return least >= self.opening_clearance or rail_distance(outline, rail) >= self.opening_clearance

    def clears_openings(self, rail: Rail) -> bool:
        return all(self._clears(opening, rail) for opening in self.stud_ground.site.openings)

    def usable(self, rail: Rail) -> Rail:
        """The rail up to the first stud that could not stand, or would not count."""
        return self._counting(self.in_slab(rail))

    def _counting(self, rail: Rail) -> Rail:
        if rail and not self.stud_ground.footing(rail).effective:
            rail = tuple(takewhile(self.stud_ground.counts, rail))
        while rail and not self.clears_openings(rail):
            rail = rail[:-1]
        return rail

    def apart(self, stud: Point, rails: Iterable[Rail]) -> bool:
        least = self.least_pitch - TOUCH / 100
        return min(map(math.dist, repeat(stud), chain.from_iterable(rails)), default=least) >= least

    def sort(self, rails: Iterable[Rail]) -> tuple[list[Rail], list[Rail]]:
        """Parts proposed rails into those that count and those that would only distribute; the rest are dropped.

        With 'cut' a rail stops short of an opening or its shadow. With 'demote' it goes if it meets the opening or
        lies wholly in shadow, and otherwise stays whole.
        """
        ground = self.stud_ground
        shadows = [region for region in ground.regions if region.loss.cause is Cause.SHADOW]
        counted, distributing = [], []
        for proposed in rails:
            rail = self.in_slab(proposed)
            usable = self._counting(rail)
            if usable == rail or (usable and self.rails_at_openings == "cut"):
                if len(usable) >= min(2, len(proposed)):
                    counted.append(usable)
            elif len(rail) > 1 and self.distribution_rails:
                lit = [stud for stud in rail if not any(shadow.holds(stud) for shadow in shadows)]
                if self.clears_openings(rail) and (lit == list(rail) or (lit and self.rails_at_openings == "demote")):
                    distributing.append(rail)
        return counted, distributing


@dataclass(frozen=True)
class ZonedDetailing(Detailing):
    """For patterns that fill the gaps in every row: `s_t_max_inner` holds within the zone, and the other beyond it."""

    s_t_max_outer: float
    inner_zone: float

    def widest_gap(self, level: float) -> float:
        return self.s_t_max_inner if level <= self.inner_zone + TOUCH else self.s_t_max_outer

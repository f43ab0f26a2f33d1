"""Measures any layout from its stud coordinates alone: which rails count, the rows they form and the gaps in them."""

import math
from collections.abc import Collection
from enum import StrEnum
from itertools import pairwise, zip_longest
from typing import NamedTuple

from ..shapes.once import cached_property
from ..shapes.plane import QUARTER, TOUCH, Point, turn
from ..sites.boundary import Void
from ..sites.rails import Rail, least_distance
from .row_line import Stretch, run_length
from .stud_zone import RailLevels, StudZone

# Up to this angle the chord between two studs is within 5 % of the way round, and is taken as their spacing.
_CHORD_ANGLE = math.pi / 3 + 1e-9
# An angle that is lost in a user's rounding of coordinates.
_HAIR = 0.005


class Role(StrEnum):
    MAIN = "main"
    SECONDARY = "secondary"
    DISTRIBUTION = "distribution"


class Stud(NamedTuple):
    position: float
    point: Point
    level: float
    rail: int


class Gap(NamedTuple):
    """Between two neighbours in a row, or between an end stud and the edge (None). `level` is the lower of theirs."""

    size: float
    level: float
    before: Stud | None
    after: Stud | None


class Survey:
    """A rail with any stud that cannot count is a distribution rail, and none of it counts. Of the rest, those that
    start in the first row, where the control perimeter follows the support, are main, and the others secondary.

    Row k lies at the level of the furthest k-th stud on a main rail.
    """

    def __init__(
        self, rails: tuple[Rail, ...], ground: StudZone, earlier: "Survey | None" = None, detached: Collection[int] = ()
    ) -> None:
        """`earlier` is a survey of the first of these rails, from which to keep what still holds. The rails whose
        indexes are `detached` do not count, wherever they stand."""
        self.rails, self.ground, self.detached = rails, ground, detached
        known = earlier.footings if earlier else []
        self.footings: list[RailLevels] = [*known, *map(ground.footing, rails[len(known) :])]
        self.spacing = max((footing.spacing for footing in self.footings if footing.effective), default=0.0) or None
        starts = [footing.levels[0] for footing in self.footings if footing.effective and footing.faces_perimeter]
        first_row = min(starts, default=0.0) + (self.spacing or math.inf) / 2
        self.roles = [
            Role.DISTRIBUTION
            if not footing.effective or index in detached
            else Role.MAIN
            if footing.faces_perimeter and footing.levels[0] <= first_row
            else Role.SECONDARY
            for index, footing in enumerate(self.footings)
        ]
        self.mains = [index for index, role in enumerate(self.roles) if role is Role.MAIN]
        main_levels = (self.footings[index].levels for index in self.mains)
        self.levels: list[float] = list(map(max, zip_longest(*main_levels, fillvalue=0.0)))
        same = earlier and (earlier.mains, earlier.spacing) == (self.mains, self.spacing)
        self._seated: list[dict[int, Stud]] = list(earlier._seated) if earlier and same else []
        self._gaps: dict[int, list[Gap]] = {}

    def _seats(self) -> list[dict[int, Stud]]:
        """For each rail, its stud in each row."""
        self._seated += map(self._seat, range(len(self._seated), len(self.rails) if self.levels else 0))
        return self._seated

    def _seat(self, index: int) -> dict[int, Stud]:
        """A stud goes in the row nearest its level, unless another of its rail is nearer that row. One beyond the
        last row by over half a spacing is in none."""
        levels, position, main = self.levels, self.ground.position, self.roles[index] is Role.MAIN
        # A rail that leaves a face at a slant lags a little behind its square neighbours, and keeps its rows.
        lag = max(self.spacing or 0.0, levels[0]) / 2
        outermost = max(levels) + (self.spacing or 0.0) / 2 + TOUCH
        seats: dict[int, Stud] = {}
        for row, (point, level) in enumerate(zip(self.rails[index], self.footings[index].levels, strict=True)):
            if not main or levels[row] - level > lag:
                misses = [abs(other - level) for other in levels]
                row = misses.index(min(misses))
            if level <= outermost and (row not in seats or level + seats[row].level <= 2 * levels[row] + TOUCH):
                seats[row] = Stud(position(point), point, level, index)
        return seats

    def row(self, row: int, roles: tuple[Role, ...] = (Role.MAIN, Role.SECONDARY)) -> list[Stud]:
        """The studs that count, or those of the given roles, in order round the support."""
        seated = zip(self._seats(), self.roles, strict=False)
        return sorted([seats[row] for seats, role in seated if row in seats and role in roles])

    def seated(self, index: int) -> dict[int, Stud]:
        """A rail's stud in each row that it has one in."""
        return self._seats()[index] if self.levels else {}

    @property
    def surrounding(self) -> "Survey":
        """The studs round which the outer perimeter is drawn."""
        return self

    def rail_ends(self) -> list[Point]:
        """The first and the last stud of each main rail, and those in a row of each secondary one."""
        seated = zip(self._seats(), self.roles, strict=False)
        secondary = [seats for seats, role in seated if seats and role is Role.SECONDARY]
        mains = (self.rails[index][end] for index in self.mains for end in (0, -1))
        return [*mains, *(seats[end(seats)].point for seats in secondary for end in (min, max))]

    def spacing_to_row(self, last: int) -> float | None:
        """The widest between two studs of a main rail, of which the outer is in that row or a nearer one."""
        pairs = (pair for index in self.mains for pair in pairwise(self.rails[index][: last + 1]))
        widest = max((math.dist(*pair) for pair in pairs), default=None)
        return widest and round(widest, 6)

    def studs_in(self, row: int, rails: list[int]) -> int:
        seats = self._seats()
        return sum(row in seats[index] for index in rails)

    @cached_property
    def least_main_studs(self) -> int:
        """The fewest main rails with a stud in any one row."""
        return min((self.studs_in(row, self.mains) for row in range(len(self.levels))), default=0)

    def gaps(self, row: int) -> list[Gap]:
        if row not in self._gaps:
            studs: list[Stud | None] = [*self.row(row)]
            studs = [None, *studs, None] if self.ground.open and studs else [*studs, *studs[:1]]
            self._gaps[row] = [self._gap(row, before, after) for before, after in pairwise(studs)]
        return self._gaps[row]

    def widest_gap(self, within: float = math.inf) -> float | None:
        """Among the gaps that have a stud at or inside the level `within`."""
        return max((gap.size for gap in self.gaps_within(within)), default=0.0) if self.levels else None

    def gaps_within(self, level: float) -> list[Gap]:
        return [gap for row in range(len(self.levels)) for gap in self.gaps(row) if gap.level <= level + TOUCH]

    def closest_in_row(self) -> float | None:
        """The least distance between two studs of one row, distribution rails included."""
        rows = ([stud.point for stud in self.row(row, tuple(Role))] for row in range(len(self.levels)))
        return min((least for row in rows if (least := least_distance(row)) is not None), default=None)

    def open_run(self, level: float, before: Stud | None, after: Stud | None) -> tuple[list[Stretch], bool]:
        """The longest effective run of a contour in a gap, and whether anything interrupts the gap."""
        contour = self.ground.contour(level)
        start = contour.station(before.point) if before else 0.0
        end = contour.station(after.point) if after else contour.total
        if before and after and contour.closed:
            # Stations and bearings may order two close studs differently; the bearings tell which way round is meant.
            apart = math.tau if before is after else turn(before.position, after.position)
            length = (end - start) % contour.total
            if apart > 1.5 * math.pi and length < contour.total / 8:
                length = contour.total
            end = start + (0.0 if apart < math.pi / 2 and length > 0.875 * contour.total else length)
        run = max(contour.runs(start, end), key=run_length)
        return run, run_length(run) < end - start - TOUCH

    def _gap(self, row: int, before: Stud | None, after: Stud | None) -> Gap:
        """It is measured straight; or by the effective way along the row, where that is interrupted or bends far."""
        ground = self.ground
        if before and after:
            apart = math.tau if before is after else turn(before.position, after.position)
            size, level = math.dist(before.point, after.point), min(before.level, after.level)
        else:
            end = before or after
            assert end
            size, level, apart = ground.to_end(end.point, int(after is None)), end.level, math.pi
            if ground.plain and ground.beside_end(end.point, int(after is None)):
                return Gap(size, level, before, after)
        if apart > _CHORD_ANGLE or (not ground.plain and ground.contour(self.levels[row]).broken):
            run, interrupted = self.open_run(self.levels[row], before, after)
            if interrupted and level < self.levels[row] - 1:
                # Nearer the support, where a lagging stud stands, a shadow is narrower.
                run = max(run, self.open_run(level, before, after)[0], key=run_length)
            if apart > _CHORD_ANGLE:
                size = run_length(run) if interrupted else max(size, run_length(run))
            elif interrupted:
                size = min(size, run_length(run))
        if before and after:
            # A row that has come close to a free edge on both sides of a gap may end there.
            for void, towards in ground.edge_positions:
                if turn(before.position, towards) < apart and self._faces(void, before, after):
                    size = min(size, max(abs(void.distance(stud.point)) for stud in (before, after)))
        return Gap(size, level, before, after)

    def _faces(self, void: Void, before: Stud, after: Stud) -> bool:
        """Whether the straight way from each stud to a free edge leads into their gap, and not round the support."""
        ahead, behind = (self.ground.position(void.nearest(stud.point)) for stud in (before, after))
        turns = (ahead - before.position, after.position - behind)
        return all(-_HAIR <= math.remainder(angle, math.tau) <= QUARTER + _HAIR for angle in turns)

    def __str__(self) -> str:
        counts = (f"{self.roles.count(role)} {role}" for role in Role if role in self.roles)
        return f"{', '.join(counts)} rails in {len(self.levels)} rows"

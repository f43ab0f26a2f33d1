"""The slab round a support as studs meet it: how far out each point lies, and whether a stud there can count."""

import math
from typing import NamedTuple

from .contour import Contour
from .offsetting import Core
from .outline import Outline
from .perimeter import Location, Perimeter, Route
from .plane import QUARTER, TOUCH, Point, Side, bearing, dot, heading, moved, turn
from .rails import Rail, rail_distance, span
from .regions import Region, cut
from .routes import follow

_ENDLESS = 1e6
# Adding this and taking it off again rounds to about 1e-8 mm, in a fifth of the time of round().
_GRAIN = 1.5 * 2.0**25
# A rail within a degree of square is square: a user's coordinates are rounded.
_SQUARE = math.cos(math.radians(1))
# A square rail gains at least this share of its length in distance from the support, even beside a round one.
_OUTWARD = 0.7


class Footing(NamedTuple):
    """A rail's studs' levels and widest spacing; whether all of them can count; whether it starts where the perimeter
    hugs the support."""

    levels: tuple[float, ...]
    spacing: float
    effective: bool
    faces_perimeter: bool


class Ground:
    """At an edge or a corner, rows of studs run on to the edges as the perimeter does. Elsewhere they are rings.

    A point's level is its distance from the support, or there from the support drawn out to those edges.
    """

    def __init__(self, perimeter: Perimeter) -> None:
        self.perimeter, self.plan, self.site = perimeter, perimeter.plan, perimeter.plan.site
        route, support = perimeter.route, self.site.support
        self.open = route.quarters in (1, 2)
        self.route = route if self.open else Route("closed", Location.INTERNAL)
        self.regions = (*self.site.bounds, *perimeter.long_sides, *self.plan.shadows)
        # On plain ground nothing interrupts a row between its ends.
        self.plain = len(self.regions) == len(set(self.route.ends) & set(self.site.ends))
        normals = {edge.side.normal for edge in self.route.ends}
        x, y = (_ENDLESS * sum(normal[axis] for normal in normals) for axis in (0, 1))
        self.drawn_out = Outline(support.half_x + abs(x), support.half_y + abs(y), support.radius, (x, y))
        self._behind = bearing((x, y))
        self.void_positions = [(void, self.position(self._towards(void))) for void in self.site.voids]
        self._core = Core(support.core)
        self._contours: dict[float, Contour] = {}
        self._footings: dict[Rail, Footing] = {}

    def level(self, point: Point) -> float:
        return (self.drawn_out.distance(point) + _GRAIN) - _GRAIN

    def counts(self, point: Point) -> bool:
        return not any(region.holds(point) for region in self.regions) and self.level(point) > TOUCH

    def footing(self, rail: Rail) -> Footing:
        if rail not in self._footings:
            route = self.perimeter.route
            outward = bearing(self.site.support.offset_of(rail[0]))
            # A user's coordinates are rounded, so a rail on the limit may miss it by a hair.
            faces = turn(route.first * QUARTER - 0.005, outward) <= route.quarters * QUARTER + 0.01
            levels, spacing = tuple(map(self.level, rail)), max(map(math.dist, rail, rail[1:]), default=0.0)
            effective = min(levels) > TOUCH and not any(any(map(region.holds, rail)) for region in self.regions)
            self._footings[rail] = Footing(levels, (spacing + _GRAIN) - _GRAIN, effective, faces)
        return self._footings[rail]

    def square_to(self, rail: Rail) -> Side | None:
        """The side from which a rail runs square outwards, if any."""
        levels, length = self.footing(rail).levels, span(rail)
        if not length or levels[-1] < levels[0] + _OUTWARD * length:
            return None
        run = (rail[-1][0] - rail[0][0], rail[-1][1] - rail[0][1])
        return next((side for side in Side if dot(run, side.normal) >= _SQUARE * length), None)

    def has_room_beyond(self, rail: Rail, spacing: float, edge_clearance: float, opening_clearance: float) -> bool:
        """Whether a further stud would count, and would keep each clearance or come no nearer than the rail does.

        It stands at the rail's own spacing. After a lone stud it stands `spacing` further from the support.
        """
        last = rail[-1]
        outward = bearing(last, rail[0]) if rail[1:] else bearing(self.drawn_out.offset_of(last))
        added = (last, moved(last, heading(outward), self.footing(rail).spacing or spacing))
        rooms = [(min(map(v.distance, rail)), min(map(v.distance, added)), edge_clearance) for v in self.site.voids]
        rooms += [(rail_distance(o, rail), rail_distance(o, added), opening_clearance) for o in self.site.openings]
        return self.counts(added[1]) and all(then >= min(least, now - TOUCH) for now, then, least in rooms)

    def contour(self, level: float) -> Contour:
        level = round(level, 6)
        if level not in self._contours:
            pieces = follow(self.route, self.site, self._core, self.site.support.radius + level)
            self._contours[level] = Contour(cut(pieces, self.regions), closed=not self.open)
        return self._contours[level]

    def position(self, point: Point) -> float:
        """An angle by which the studs of one row fall into order, from the start of its contour."""
        return (math.atan2(point[1], point[0]) - self._behind) % math.tau

    def _towards(self, void: Region) -> Point:
        if len(void.planes) > 1 and min(plane.limit for plane in void.planes) > 0:
            return self.site.notch_corner
        return sum(plane.nx for plane in void.planes), sum(plane.ny for plane in void.planes)

    def beside_end(self, point: Point, end: int) -> bool:
        """Whether a point lies on the straight part with which its row starts (0) or stops (1)."""
        towards, side = self.route.ends[end].side, self.route.last if end else self.route.first
        return dot(point, towards.normal) >= -self.site.support.half(towards.axis) and dot(point, side.normal) > 0

    def to_end(self, point: Point, end: int) -> float:
        """Straight to the edge at which an open row starts (0) or stops (1)."""
        edge = self.route.ends[end]
        return self.site.line(edge) - dot(point, edge.side.normal)

    def __str__(self) -> str:
        return f"rows run {self.route.name}" if self.open else "rows form rings"

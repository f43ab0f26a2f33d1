"""The support drawn out to the edges that its perimeter meets, from which the rows of studs are measured."""

import math
from dataclasses import dataclass

from ..perimeters.route import Route
from ..shapes.outline import Outline
from ..shapes.plane import ENDLESS, Point, bearing, dot, heading, moved, turn
from ..shapes.polygon import AnyOutline, Polygon, hull


@dataclass(frozen=True)
class Tapered:
    """A support with the wedge behind it, between its tangents at the outward normals `low` and `high`.

    Those are over a half turn apart, so the tangents converge.
    """

    support: AnyOutline
    low: float
    high: float

    def distance(self, point: Point) -> float:
        if self._follows_support(point):
            return self.support.distance(point)
        return max(self._outside(point, normal) for normal in (self.low, self.high))

    def offset_of(self, point: Point) -> Point:
        if self._follows_support(point):
            return self.support.offset_of(point)
        return heading(max(self.low, self.high, key=lambda normal: self._outside(point, normal)))

    def exit(self, origin: Point, direction: Point, offset: float = 0.0) -> float | None:
        along = self.support.exit(origin, direction, offset)
        if along is not None and self._follows_support(moved(origin, direction, along + 1e-6)):
            return along
        rates = ((normal, dot(direction, heading(normal))) for normal in (self.low, self.high))
        return min(((offset - self._outside(origin, n)) / rate for n, rate in rates if rate > 1e-12), default=None)

    def _follows_support(self, point: Point) -> bool:
        offset = self.support.offset_of(point)
        return offset == (0.0, 0.0) or turn(self.low, bearing(offset)) <= self.high - self.low

    def _outside(self, point: Point, normal: float) -> float:
        return dot(point, heading(normal)) - self.support.reach(heading(normal))


def drawn_out(support: AnyOutline, route: Route) -> AnyOutline | Tapered:
    """The support swept along both legs of a route that has one run; the support itself for a closed route."""
    if route.runs and route.sweep > math.pi + 1e-6:
        return Tapered(support, route.runs[0].low, route.runs[0].high)
    ways = list(dict.fromkeys(heading(end.along) for end in route.ends))
    if isinstance(support, Outline) and all(0.0 in way for way in ways):
        x, y = (ENDLESS * sum(way[axis] for way in ways) for axis in (0, 1))
        return Outline(support.half_x + abs(x), support.half_y + abs(y), support.radius, (x, y))
    swept = [moved(corner, way, ENDLESS) for corner in support.core for way in ways]
    return Polygon(hull([*support.core, *swept]), support.radius)

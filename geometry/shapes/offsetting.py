"""The curve at a constant distance outside a convex polygon, between two directions of its outward normal."""

import math
from collections.abc import Sequence

from .pieces import Arc, Line, Piece
from .plane import TOUCH, Point, bearing, dot, heading, moved, turn


class Core:
    """A convex polygon with its corners anticlockwise. It may be a line or a point."""

    def __init__(self, corners: Sequence[Point]) -> None:
        self.corners = tuple(corners)
        pairs = zip(self.corners, self.corners[1:] + self.corners[:1], strict=True)
        self.sides = [(math.atan2(p[0] - q[0], q[1] - p[1]), p, q) for p, q in pairs if p != q]
        self.furthest_from_origin = max([math.hypot(x, y) for x, y in self.corners])
        self.girth = sum([math.dist(p, q) for _, p, q in self.sides])
        self._closed: tuple[float, list[Piece]] = (-1.0, [])

    def closed_curve(self, radius: float) -> list[Piece]:
        closed = self._closed
        if closed[0] != radius:
            closed = self._closed = radius, self.curve(radius, 0, math.tau)[1]
        return closed[1]

    def tangent_corner(self, normal: Point, onward: Point) -> Point:
        """The corner that is furthest along `normal`; of two, the one that is further `onward`."""
        x, y = normal[0] + 2e-9 * onward[0], normal[1] + 2e-9 * onward[1]
        return max([(corner[0] * x + corner[1] * y, corner) for corner in self.corners])[1]

    def furthest(self, angle: float) -> Point:
        direction = heading(angle)
        return max(self.corners, key=lambda corner: dot(corner, direction))

    def curve(self, radius: float, low: float, high: float) -> tuple[Point, list[Piece], Point]:
        """Its start, its pieces and its end. A side whose normal is exactly `low` or `high` is included."""
        sides = [(low + turn(low, normal), p, q) for normal, p, q in self.sides]
        # They keep their order round the polygon, since rounding could part two that lie in one line the wrong way.
        drops = [sides[index - 1][0] - side[0] for index, side in enumerate(sides)]
        first = drops.index(max(drops)) if drops else 0
        sides = [side for side in sides[first:] + sides[:first] if side[0] <= high + 1e-9]
        corner = sides[0][1] if sides else self.furthest((low + high) / 2)
        start, angle = moved(corner, heading(low), radius), low
        pieces: list[Piece] = []
        for normal, p, corner in sides:
            if radius * (normal - angle) > TOUCH:
                pieces.append(Arc(p, radius, angle, normal))
            direction, angle = heading(normal), normal
            if math.dist(p, corner) > TOUCH:
                x, y = direction[0] * radius, direction[1] * radius
                pieces.append(Line((p[0] + x, p[1] + y), (corner[0] + x, corner[1] + y)))
        if radius * (high - angle) > TOUCH:
            pieces.append(Arc(corner, radius, angle, high))
        return start, pieces, moved(corner, heading(high), radius)

    def distance(self, point: Point) -> float:
        """Zero inside."""
        if len(self.sides) > 2 and all(dot(point, heading(n)) <= dot(p, heading(n)) for n, p, _ in self.sides):
            return 0.0
        lines = [Line(p, q) for _, p, q in self.sides]
        return min(
            math.dist(point, near) for near in [line.point(line.nearest(point)) for line in lines] or self.corners
        )

    def tangent(self, point: Point, radius: float, about: float, way: int) -> float:
        """The normal where a line from an outside point joins the curve (`way` 1) or leaves it for that point (-1).

        It is taken within a half turn of the point's own bearing, which is itself taken within a half turn of `about`.
        """
        middle = about + math.remainder(bearing(point) - about, math.tau)
        angles = [
            way * (middle + math.remainder(bearing(point, corner) - middle, math.tau))
            + math.acos(min(1.0, radius / math.dist(point, corner)))
            for corner in self.corners
        ]
        return way * min(angles)

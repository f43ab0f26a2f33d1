"""A rectangle with rounded corners: the one shape behind rectangles, circles and ovals."""

import math
from typing import NamedTuple

from .pieces import Line
from .plane import TOUCH, Point, Side, Symmetry, dot, heading, moved


class Outline(NamedTuple):
    """All points within `radius` of a core rectangle. A circle's core is a point, and an oval's is a line."""

    half_x: float
    half_y: float
    radius: float = 0.0
    centre: Point = (0.0, 0.0)

    @classmethod
    def oval(cls, x: float, y: float, centre: Point = (0.0, 0.0)) -> "Outline":
        radius = min(x, y) / 2
        return cls(x / 2 - radius, y / 2 - radius, radius, centre)

    def size(self, axis: int) -> float:
        return 2 * (self.half(axis) + self.radius)

    def half(self, axis: int) -> float:
        """Half the straight length along an axis."""
        return self.half_y if axis else self.half_x

    def extent(self, side: Side) -> float:
        """How far the outline reaches from the origin towards a side."""
        return dot(self.centre, side.normal) + self.half(side.axis) + self.radius

    @property
    def core(self) -> tuple[Point, ...]:
        """The core's distinct corners, anticlockwise."""
        x, y = self.centre
        signs = ((1, -1), (1, 1), (-1, 1), (-1, -1))
        return tuple(dict.fromkeys((x + sx * self.half_x, y + sy * self.half_y) for sx, sy in signs))

    @property
    def corners(self) -> tuple[Point, ...]:
        return self.core

    @property
    def polygon(self) -> tuple[Point, ...]:
        """Points on the outline whose hull stands for it."""
        if not self.radius:
            return self.core
        return tuple(moved(corner, heading(n * math.pi / 32), self.radius) for corner in self.core for n in range(64))

    def offset_of(self, point: Point) -> Point:
        """From the nearest point of the core to the given point."""
        x, y = point[0] - self.centre[0], point[1] - self.centre[1]
        return math.copysign(max(abs(x) - self.half_x, 0.0), x), math.copysign(max(abs(y) - self.half_y, 0.0), y)

    def distance(self, point: Point) -> float:
        """Zero or less inside."""
        x = abs(point[0] - self.centre[0]) - self.half_x
        y = abs(point[1] - self.centre[1]) - self.half_y
        return (math.hypot(x, y) if x > 0 and y > 0 else x if x > y else y) - self.radius

    def reach(self, direction: Point) -> float:
        """How far the outline reaches from the origin along a unit vector."""
        x, y = direction
        return self.centre[0] * x + self.centre[1] * y + self.half_x * abs(x) + self.half_y * abs(y) + self.radius

    def segment_distance(self, start: Point, end: Point) -> float:
        """Zero or less where the segment meets the outline."""
        least = min(self.distance(start), self.distance(end))
        if start == end:
            return least
        # Apart, the two are nearest at a corner of one of them. If they meet, the segment crosses a side of the core.
        line = Line(start, end)
        shares = [line.nearest(corner) for corner in self.core]
        for axis in (0, 1):
            run = end[axis] - start[axis]
            for sign in (-1, 1) if run else ():
                shares.append(min(1.0, max(0.0, (self.centre[axis] + sign * self.half(axis) - start[axis]) / run)))
        return min(least, *(self.distance(line.point(share)) for share in shares))

    def exit(self, origin: Point, direction: Point, offset: float = 0.0) -> float | None:
        """How far along a line it last stands `offset` from the outline; None if it never comes so near."""
        reach = self.radius + offset
        start = (origin[0] - self.centre[0], origin[1] - self.centre[1])
        found = []
        for axis in (0, 1):
            if abs(direction[axis]) > 1e-12:
                along = (math.copysign(self.half(axis) + reach, direction[axis]) - start[axis]) / direction[axis]
                if abs(start[1 - axis] + along * direction[1 - axis]) <= self.half(1 - axis) + TOUCH:
                    return along
        for corner in self.core:
            to_corner = (corner[0] - origin[0], corner[1] - origin[1])
            along = dot(to_corner, direction)
            inside = reach**2 - (to_corner[0] * direction[1] - to_corner[1] * direction[0]) ** 2
            if inside >= 0:
                found.append(along + math.sqrt(inside))
        return max(found, default=None)

    def shifted(self, by: Point) -> "Outline":
        return self._replace(centre=moved(self.centre, by, 1.0))

    def transformed(self, symmetry: Symmetry) -> "Outline":
        half_x, half_y = (self.half_y, self.half_x) if symmetry.swap else (self.half_x, self.half_y)
        return Outline(half_x, half_y, self.radius, symmetry.point(self.centre))

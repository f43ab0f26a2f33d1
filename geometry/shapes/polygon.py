"""An outline of any shape or angle, and what holds for every outline."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .once import cached_property
from .outline import Outline
from .pieces import Line, segments_apart
from .plane import QUARTER, ROUNDING, TOUCH, Point, Side, Symmetry, bearing, cross, dot, heading, less, moved, rotated


class Box(NamedTuple):
    """A rectangle that is `outline` in axes turned by `angle` about the origin."""

    outline: Outline
    angle: float


@dataclass(frozen=True)
class Polygon:
    """All points within `radius` of a polygon, whose `corners` run anticlockwise. It answers as an `Outline` does.

    It may be concave. Its `core` is then its convex hull, on which its sizes, `offset_of` and `exit` are measured.
    """

    corners: tuple[Point, ...]
    radius: float = 0.0

    @classmethod
    def through(cls, points: Sequence[Point], radius: float = 0.0) -> "Polygon":
        """The points may run either way round."""
        return cls(tuple(points if area_of(points) >= 0 else points[::-1]), radius)

    @cached_property
    def core(self) -> tuple[Point, ...]:
        return hull(self.corners)

    @cached_property
    def centre(self) -> Point:
        return centroid_of(self.core)

    @property
    def polygon(self) -> tuple[Point, ...]:
        if not self.radius:
            return self.core
        return tuple(moved(corner, heading(n * math.pi / 32), self.radius) for corner in self.core for n in range(64))

    @cached_property
    def box(self) -> Box:
        """The rectangle of least area round it."""

        def boxed(angle: float) -> Box:
            xs, ys = zip(*(rotated(corner, -angle) for corner in self.core), strict=True)
            centre = ((max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2)
            return Box(Outline((max(xs) - min(xs)) / 2, (max(ys) - min(ys)) / 2, self.radius, centre), angle)

        boxes = (boxed(math.remainder(bearing(end, start), QUARTER)) for start, end in sides_of(self.core))
        # Of equal areas, as round a triangle, the longest and thinnest is taken, whichever way the polygon is turned.
        return min(boxes, key=lambda box: (round(box.outline.half_x * box.outline.half_y, 2), min(box.outline[:2])))

    def reach(self, direction: Point) -> float:
        return max(dot(corner, direction) for corner in self.core) + self.radius

    def extent(self, side: Side) -> float:
        return self.reach(side.normal)

    def size(self, axis: int) -> float:
        return self.extent(Side(axis)) + self.extent(Side(axis + 2))

    def half(self, axis: int) -> float:
        return self.size(axis) / 2 - self.radius

    def offset_of(self, point: Point) -> Point:
        return (0.0, 0.0) if encloses(self.core, point) else less(point, _nearest_on(self.core, point))

    def distance(self, point: Point) -> float:
        distance = math.dist(point, _nearest_on(self.corners, point))
        return (-distance if encloses(self.corners, point) else distance) - self.radius

    def segment_distance(self, start: Point, end: Point) -> float:
        to_sides = min(segments_apart(start, end, *side) for side in sides_of(self.corners)) - self.radius
        return min(to_sides, self.distance(start), self.distance(end))

    def exit(self, origin: Point, direction: Point, offset: float = 0.0) -> float | None:
        reach, found = self.radius + offset, []
        for start, end in sides_of(self.core):
            side, to_corner = Line(start, end), less(start, origin)
            normal = side.normal(0)
            if (rate := dot(direction, normal)) > 1e-12:
                along = (dot(to_corner, normal) + reach) / rate
                place = cross(normal, less(moved(origin, direction, along), start))
                if -TOUCH <= place <= side.length + TOUCH:
                    return along
            if (inside := reach**2 - cross(to_corner, direction) ** 2) >= 0:
                found.append(dot(to_corner, direction) + math.sqrt(inside))
        return max(found, default=None)

    def shifted(self, by: Point) -> "Polygon":
        return Polygon(tuple(moved(corner, by, 1.0) for corner in self.corners), self.radius)

    def transformed(self, symmetry: Symmetry) -> "Polygon":
        corners = Polygon.through(list(map(symmetry.point, self.corners))).corners
        first = corners.index(min(corners))
        return Polygon(corners[first:] + corners[:first], self.radius)


AnyOutline = Outline | Polygon


def sides_of(corners: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    return zip(corners, (*corners[1:], corners[0]), strict=True)


def area_of(corners: Sequence[Point]) -> float:
    """Positive if they run anticlockwise."""
    return sum(cross(less(a, corners[0]), less(b, corners[0])) for a, b in sides_of(corners)) / 2


def centroid_of(corners: Sequence[Point]) -> Point:
    first, area = corners[0], area_of(corners)
    if not area:
        return Line(min(corners), max(corners)).point(0.5)
    sides = [(less(a, first), less(b, first)) for a, b in sides_of(corners)]
    x, y = (sum((a[axis] + b[axis]) * cross(a, b) for a, b in sides) / (6 * area) for axis in (0, 1))
    return first[0] + x, first[1] + y


def hull(points: Sequence[Point]) -> tuple[Point, ...]:
    """The corners of the convex hull, anticlockwise."""
    import shapely

    shape = shapely.convex_hull(shapely.linestrings([*points, points[0]]))
    # shapely lists a hull clockwise, with its first corner again at the end.
    return tuple(dict.fromkeys((x, y) for x, y in reversed(shapely.get_coordinates(shape).tolist())))


def encloses(corners: Sequence[Point], point: Point) -> bool:
    x, y = point
    inside = False
    for (x0, y0), (x1, y1) in sides_of(corners):
        if (y0 > y) != (y1 > y) and x < x0 + (x1 - x0) * (y - y0) / (y1 - y0):
            inside = not inside
    return inside


def _nearest_on(corners: Sequence[Point], point: Point) -> Point:
    x, y = point
    least, found = math.inf, corners[0]
    for (x0, y0), (x1, y1) in sides_of(corners) if corners[1:] else ():
        run_x, run_y = x1 - x0, y1 - y0
        share = ((x - x0) * run_x + (y - y0) * run_y) / (run_x * run_x + run_y * run_y)
        near = (x0, y0) if share <= 0 else (x1, y1) if share >= 1 else (x0 + run_x * share, y0 + run_y * share)
        if (distance := math.dist(point, near)) < least:
            least, found = distance, near
    return found


def outline_through(points: Sequence[Point], radius: float = 0.0) -> AnyOutline:
    """An `Outline` if the points are the corners of a rectangle along the axes, and otherwise a `Polygon`."""
    xs, ys = (sorted({point[axis] for point in points}) for axis in (0, 1))
    if len(xs) * len(ys) == len(set(points)) and max(len(xs), len(ys)) <= 2:
        centre = ((xs[0] + xs[-1]) / 2, (ys[0] + ys[-1]) / 2)
        return Outline((xs[-1] - xs[0]) / 2, (ys[-1] - ys[0]) / 2, radius, centre)
    return Polygon.through(points, radius)


def box_round(outline: AnyOutline) -> Box:
    return outline.box if isinstance(outline, Polygon) else Box(outline, 0.0)


def is_rectangle(outline: AnyOutline) -> bool:
    """At any angle, and to within a user's rounding of its corners."""
    box, angle = box_round(outline)
    return (
        not outline.radius
        and all(abs(outline.distance(rotated(corner, angle))) <= ROUNDING for corner in box.core)
        and all(box.distance(rotated(corner, -angle)) >= -ROUNDING for corner in outline.corners)
    )


def width_along(outline: AnyOutline, direction: Point) -> float:
    return outline.reach(direction) + outline.reach((-direction[0], -direction[1]))


def widths_of(outline: AnyOutline) -> tuple[float, float]:
    """The least and the greatest. For a rectangle these are its sides, as a design code means them."""
    if isinstance(outline, Outline):
        return min(outline.size(0), outline.size(1)), max(outline.size(0), outline.size(1))
    least = min(width_along(outline, Line(*side).normal(0)) for side in sides_of(outline.core))
    return least, max(math.dist(a, b) for a in outline.core for b in outline.core) + 2 * outline.radius


def clearance(one: AnyOutline, other: AnyOutline) -> float:
    """The clear distance between two outlines; zero or less where they meet."""
    if isinstance(one, Outline) and isinstance(other, Outline):
        both = Outline(one.half_x + other.half_x, one.half_y + other.half_y, one.radius + other.radius, one.centre)
        return both.distance(other.centre)
    if _boxes_apart(one.corners, other.corners):
        return math.dist(*nearest_points(one, other)) - one.radius - other.radius
    to_sides = min(one.segment_distance(*side) for side in sides_of(other.corners)) - other.radius
    return min(to_sides, other.distance(one.corners[0]) - one.radius)


def _boxes_apart(one: Sequence[Point], other: Sequence[Point]) -> bool:
    spans = zip(zip(*one, strict=True), zip(*other, strict=True), strict=True)
    return any(max(first) < min(second) or max(second) < min(first) for first, second in spans)


def nearest_points(one: AnyOutline, other: AnyOutline) -> tuple[Point, Point]:
    """On the two outlines' corners and sides, before any radius is added. The outlines must be apart."""
    pairs = [(_nearest_on(one.corners, corner), corner) for corner in other.corners]
    pairs += [(corner, _nearest_on(other.corners, corner)) for corner in one.corners]
    return min(pairs, key=lambda pair: math.dist(*pair))

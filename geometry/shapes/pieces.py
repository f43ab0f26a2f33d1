"""Exact lines and arcs, each effective or not, with closed forms for their integrals."""

import math
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from .plane import TOUCH, Point, cross, less, moved, rotated


class Cause(StrEnum):
    OUTSIDE = "outside the slab"
    LONG_SIDE = "too far from a corner of the support"
    GAP = "too far from any stud"
    SHADOW = "in a shadow"
    SUPPORTED = "within a wall or another support"
    NEIGHBOUR = "nearer to another support"


class Loss(NamedTuple):
    """Why a piece is not effective. `source` names the opening, edge, wall or support that is the cause."""

    cause: Cause
    source: str = ""

    def __str__(self) -> str:
        return f"{_BY_SOURCE[self.cause]} {self.source}" if self.source else str(self.cause)


_BY_SOURCE = {Cause.SHADOW: "in the shadow of", Cause.SUPPORTED: "within", Cause.NEIGHBOUR: "nearer to"}


class HalfPlane(NamedTuple):
    """The points with x * nx + y * ny > limit, where (nx, ny) is a unit vector."""

    nx: float
    ny: float
    limit: float


class Line(NamedTuple):
    start: Point
    end: Point
    loss: Loss | None = None

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def point(self, share: float) -> Point:
        (x0, y0), (x1, y1) = self.start, self.end
        return x0 + (x1 - x0) * share, y0 + (y1 - y0) * share

    def normal(self, share: float) -> Point:
        """Outward, for a curve that runs anticlockwise."""
        length = self.length
        return (self.end[1] - self.start[1]) / length, (self.start[0] - self.end[0]) / length

    def part(self, low: float, high: float, loss: Loss | None) -> "Line":
        return Line(self.point(low), self.point(high), loss)

    def shifted(self, by: Point) -> "Line":
        return Line(moved(self.start, by, 1.0), moved(self.end, by, 1.0), self.loss)

    def turned(self, angle: float) -> "Line":
        return Line(rotated(self.start, angle), rotated(self.end, angle), self.loss)

    def misses(self, plane: HalfPlane) -> bool:
        """A quick test; False does not say that they meet."""
        (nx, ny, limit), (x0, y0), (x1, y1) = plane, self.start, self.end
        return x0 * nx + y0 * ny <= limit >= x1 * nx + y1 * ny

    def crossings(self, plane: HalfPlane) -> list[float]:
        first = self.start[0] * plane.nx + self.start[1] * plane.ny - plane.limit
        last = self.end[0] * plane.nx + self.end[1] * plane.ny - plane.limit
        return [first / (first - last)] if first * last < 0 else []

    def circle_crossings(self, centre: Point, radius: float) -> list[float]:
        (x0, y0), (x1, y1), length = self.start, self.end, self.length
        x, y = centre[0] - x0, centre[1] - y0
        along, aside = (x * (x1 - x0) + y * (y1 - y0)) / length, (x * (y1 - y0) - y * (x1 - x0)) / length
        if abs(aside) >= radius:
            return []
        half = math.sqrt((radius - aside) * (radius + aside))
        return [share for share in ((along - half) / length, (along + half) / length) if 0 < share < 1]

    def nearest(self, point: Point) -> float:
        (x0, y0), (x1, y1) = self.start, self.end
        along = (point[0] - x0) * (x1 - x0) + (point[1] - y0) * (y1 - y0)
        return min(1.0, max(0.0, along / ((x1 - x0) ** 2 + (y1 - y0) ** 2)))

    def length_along(self, axis: int) -> float:
        return (self.end[axis] - self.start[axis]) ** 2 / self.length

    def first_moment(self, axis: int, about: float) -> float:
        """The integral of (coordinate - about) along the piece."""
        return self.length * ((self.start[axis] + self.end[axis]) / 2 - about)

    def distance_moment(self, axis: int, about: float) -> float:
        """The integral of |coordinate - about| along the piece."""
        one, other = self.start[axis] - about, self.end[axis] - about
        mean = abs(one + other) if one * other >= 0 else (one * one + other * other) / abs(one - other)
        return self.length * mean / 2

    def product_moment(self, first: int, second: int, about: Point) -> float:
        """The integral of the product of two coordinates, each measured from `about`."""
        a0, a1 = self.start[first] - about[first], self.end[first] - about[first]
        b0, b1 = self.start[second] - about[second], self.end[second] - about[second]
        return self.length * (2 * a0 * b0 + a0 * b1 + a1 * b0 + 2 * a1 * b1) / 6


class Arc(NamedTuple):
    """Runs anticlockwise from the angle `low` to the angle `high`."""

    centre: Point
    radius: float
    low: float
    high: float
    loss: Loss | None = None

    @property
    def length(self) -> float:
        return self.radius * (self.high - self.low)

    @property
    def start(self) -> Point:
        return self.point(0.0)

    @property
    def end(self) -> Point:
        return self.point(1.0)

    def point(self, share: float) -> Point:
        angle = self.low + (self.high - self.low) * share
        return self.centre[0] + self.radius * math.cos(angle), self.centre[1] + self.radius * math.sin(angle)

    def normal(self, share: float) -> Point:
        angle = self.low + (self.high - self.low) * share
        return math.cos(angle), math.sin(angle)

    def part(self, low: float, high: float, loss: Loss | None) -> "Arc":
        sweep = self.high - self.low
        return Arc(self.centre, self.radius, self.low + sweep * low, self.low + sweep * high, loss)

    def shifted(self, by: Point) -> "Arc":
        return self._replace(centre=moved(self.centre, by, 1.0))

    def turned(self, angle: float) -> "Arc":
        return Arc(rotated(self.centre, angle), self.radius, self.low + angle, self.high + angle, self.loss)

    def misses(self, plane: HalfPlane) -> bool:
        (nx, ny, limit), ((x, y), radius, low, high, _) = plane, self
        if x * nx + y * ny + radius <= limit:
            return True
        aside = abs(math.remainder(math.atan2(ny, nx) - (low + high) / 2, math.tau)) - (high - low) / 2
        return x * nx + y * ny + (radius * math.cos(aside) if aside > 0 else radius) <= limit + TOUCH / 100

    def crossings(self, plane: HalfPlane) -> list[float]:
        cosine = (plane.limit - self.centre[0] * plane.nx - self.centre[1] * plane.ny) / self.radius
        if abs(cosine) >= 1:
            return []
        towards, spread = math.atan2(plane.ny, plane.nx) - self.low, math.acos(cosine)
        sweep = self.high - self.low
        return [
            angle / sweep for angle in ((towards - spread) % math.tau, (towards + spread) % math.tau) if angle < sweep
        ]

    def circle_crossings(self, centre: Point, radius: float) -> list[float]:
        """Two circles cross where either crosses their common chord."""
        (x, y), apart = self.centre, math.dist(self.centre, centre)
        if apart < TOUCH:
            return []
        nx, ny = (centre[0] - x) / apart, (centre[1] - y) / apart
        to_chord = ((apart - radius) * (apart + radius) + self.radius**2) / (2 * apart)
        return self.crossings(HalfPlane(nx, ny, x * nx + y * ny + to_chord))

    def nearest(self, point: Point) -> float:
        sweep = self.high - self.low
        angle = math.atan2(point[1] - self.centre[1], point[0] - self.centre[0])
        return min(1.0, max(0.0, 0.5 + math.remainder(angle - self.low - sweep / 2, math.tau) / sweep))

    def length_along(self, axis: int) -> float:
        """The tangent's part along one axis is the radius's along the other."""
        return self.product_moment(1 - axis, 1 - axis, self.centre) / self.radius**2

    def first_moment(self, axis: int, about: float) -> float:
        return (self.centre[axis] - about) * self.length + self.radius**2 * self._integral(axis)

    def distance_moment(self, axis: int, about: float) -> float:
        shares = self.crossings(HalfPlane(1 - axis, axis, about))
        if not shares:
            return abs(self.first_moment(axis, about))
        return sum(abs(self.part(low, high, None).first_moment(axis, about)) for low, high in divided(self, shares))

    def product_moment(self, first: int, second: int, about: Point) -> float:
        a, b = self.centre[first] - about[first], self.centre[second] - about[second]
        if first == second:
            wave = (math.sin(2 * self.high) - math.sin(2 * self.low)) / 4
            square = (self.high - self.low) / 2 + (-wave if first else wave)
        else:
            square = (math.sin(self.high) ** 2 - math.sin(self.low) ** 2) / 2
        cross = a * self._integral(second) + b * self._integral(first)
        return a * b * self.length + self.radius**2 * cross + self.radius**3 * square

    def _integral(self, axis: int) -> float:
        """Of the cosine (x) or the sine (y) over the sweep."""
        return math.cos(self.low) - math.cos(self.high) if axis else math.sin(self.high) - math.sin(self.low)


Piece = Line | Arc


def spans(piece: Piece, planes: Iterable[HalfPlane]) -> list[tuple[float, float]]:
    """The shares of a piece between its crossings with the planes' edges."""
    return divided(piece, [share for plane in planes for share in piece.crossings(plane)])


def divided(piece: Piece, shares: list[float]) -> list[tuple[float, float]]:
    """The stretches into which these shares divide a piece, slivers merged into a neighbour."""
    if not shares:
        return [(0.0, 1.0)]
    sliver = TOUCH / piece.length
    found, low = [], 0.0
    for share in sorted(shares):
        if low + sliver < share < 1 - sliver:
            found.append((low, share))
            low = share
    return [*found, (low, 1.0)]


def segment_distance(start: Point, end: Point, point: Point) -> float:
    (x, y), run_x, run_y = start, end[0] - start[0], end[1] - start[1]
    along, square = (point[0] - x) * run_x + (point[1] - y) * run_y, run_x * run_x + run_y * run_y
    if along <= 0 or along >= square:
        return math.dist(point, start if along <= 0 else end)
    return math.dist(point, (x + run_x * (along / square), y + run_y * (along / square)))


def segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether the segment from `a` to `b` passes through that from `c` to `d`, and does not merely touch it."""

    def parts(start: Point, end: Point, one: Point, other: Point) -> bool:
        run = less(end, start)
        return cross(run, less(one, start)) * cross(run, less(other, start)) < -TOUCH

    return parts(a, b, c, d) and parts(c, d, a, b)


def segments_apart(a: Point, b: Point, c: Point, d: Point) -> float:
    """The least distance between two segments."""
    if segments_cross(a, b, c, d):
        return 0.0
    return min(
        segment_distance(a, b, c), segment_distance(a, b, d), segment_distance(c, d, a), segment_distance(c, d, b)
    )


def between(pieces: Iterable[Piece], start: float, end: float) -> Iterator[Piece]:
    """The stretch of a curve from one distance along it to another."""
    station = 0.0
    for piece in pieces:
        length = piece.length
        low, high = max(start - station, 0.0), min(end - station, length)
        if high - low > TOUCH:
            yield piece if high - low == length else piece.part(low / length, high / length, piece.loss)
        station += length

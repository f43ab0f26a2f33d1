"""Points, the four sides of a pair of axes, and the eight symmetries of a square."""

import math
from enum import IntEnum
from typing import NamedTuple

Point = tuple[float, float]

QUARTER = math.pi / 2
# Lengths closer than this, in mm, are the same length.
TOUCH = 1e-6
# A user's coordinates may be rounded by this much, in mm.
ROUNDING = 1.0
# An edge within this angle of a support's side counts as square to it, as it is in the figures of a design code.
NEARLY_SQUARE = math.radians(5) + 1e-9
# The half length of a line that stands for an endless one, in mm.
ENDLESS = 1e6


class Side(IntEnum):
    """A direction in a connection's own axes, numbered in quarter turns anticlockwise from x.

    Those axes are never turned more than 45 degrees from the plan's, so a side is named by the nearest compass point.
    """

    EAST = 0
    NORTH = 1
    WEST = 2
    SOUTH = 3

    @staticmethod
    def nearest(angle: float) -> "Side":
        return _SIDES[round(angle / QUARTER) % 4]

    @property
    def normal(self) -> Point:
        return _NORMALS[self]

    @property
    def axis(self) -> int:
        """0 for x, 1 for y."""
        return self % 2

    def turned(self, quarters: int) -> "Side":
        return _SIDES[(self + quarters) % 4]

    def __str__(self) -> str:
        return _NAMES[self]


_SIDES = tuple(Side)
_NAMES = tuple(side.name.lower() for side in Side)
_NORMALS = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def cross(a: Point, b: Point) -> float:
    """Positive where `b` lies anticlockwise of `a`."""
    return a[0] * b[1] - a[1] * b[0]


def less(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


def opposite(direction: Point) -> Point:
    return -direction[0], -direction[1]


def skew(angle: float) -> float:
    """How far a direction is from the nearest axis."""
    return abs(math.remainder(angle, QUARTER))


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def bearing(point: Point, origin: Point = (0.0, 0.0)) -> float:
    return math.atan2(point[1] - origin[1], point[0] - origin[0])


def heading(angle: float) -> Point:
    """The unit vector at an angle; exact on the axes, so that rails there have round coordinates."""
    x, y = math.cos(angle), math.sin(angle)
    if -1e-12 < x < 1e-12:
        return 0.0, math.copysign(1.0, y)
    return (math.copysign(1.0, x), 0.0) if -1e-12 < y < 1e-12 else (x, y)


def rotated(point: Point, angle: float) -> Point:
    """Anticlockwise about the origin."""
    x, y = heading(angle)
    return point[0] * x - point[1] * y, point[0] * y + point[1] * x


def turn(start: float, end: float) -> float:
    """The anticlockwise angle from `start` to `end`; a hair clockwise counts as none."""
    return (end - start + 1e-9) % math.tau - 1e-9


class Symmetry(NamedTuple):
    """Scales x and y by the signs, then swaps them or not. Exact in floating point."""

    sign_x: int
    sign_y: int
    swap: bool

    def point(self, point: Point) -> Point:
        x, y = self.sign_x * point[0] + 0.0, self.sign_y * point[1] + 0.0
        return (y, x) if self.swap else (x, y)

    def side(self, side: Side) -> Side:
        return _SIDES[_NORMALS.index(self.point(side.normal))]

    @property
    def mirrors(self) -> bool:
        return (self.sign_x * self.sign_y < 0) != self.swap

    @property
    def inverse(self) -> "Symmetry":
        return Symmetry(self.sign_y, self.sign_x, True) if self.swap else self


class Axes(NamedTuple):
    """A connection's own axes: their origin, from the point at which it is placed, and their angle from the plan's."""

    origin: Point = (0.0, 0.0)
    angle: float = 0.0

    @property
    def are_the_plans(self) -> bool:
        return not (self.angle or any(self.origin))

    def from_plan(self, point: Point) -> Point:
        return rotated(less(point, self.origin), -self.angle)

    def to_plan(self, point: Point) -> Point:
        return moved(self.origin, rotated(point, self.angle), 1.0)


SYMMETRIES = tuple(Symmetry(x, y, swap) for swap in (False, True) for x in (1, -1) for y in (1, -1))

"""Points, compass sides and the eight symmetries of a square."""

import math
from enum import IntEnum
from typing import NamedTuple

Point = tuple[float, float]

QUARTER = math.pi / 2
# Lengths closer than this, in mm, are the same length.
TOUCH = 1e-6
# A user's coordinates may be rounded by this much, in mm.
ROUNDING = 1.0


class Side(IntEnum):
    """Numbered in quarter turns anticlockwise from the x axis."""

    EAST = 0
    NORTH = 1
    WEST = 2
    SOUTH = 3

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
    def inverse(self) -> "Symmetry":
        return Symmetry(self.sign_y, self.sign_x, True) if self.swap else self


SYMMETRIES = tuple(Symmetry(x, y, swap) for swap in (False, True) for x in (1, -1) for y in (1, -1))

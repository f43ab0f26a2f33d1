"""Finds where each rail stands as it is measured on site: from a face of the support, and along that face."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ....codes.verdict.built_layout import PlacedRail
from ....geometry.shapes.plane import Point, Side, bearing, dot, heading, moved
from ....geometry.sites.site import Site
from .shapes import on_axis

# A rail is never set out from a face that it crosses at a flatter angle than this sine, about 15 degrees.
_FLATTEST = 0.25
# A centre line that misses a face's end by less than this, in mm, is taken to meet it.
_AT_CORNER = 0.05


class Datum(NamedTuple):
    """The line from which offsets along an axis are measured: a `face` of the support, or else its centre line."""

    face: Side | None
    coordinate: float


class RailPosition(NamedTuple):
    """How the rail at `rail_index` in a layout is set out.

    Its centre line, produced, meets a `face` of the support at `point`. If it misses the support (`off_support`), it
    meets the straight line of that face, which touches a round support. `turn` is its angle anticlockwise from the
    face's compass direction, and `first` is the distance along it from `point` to the first stud.
    """

    rail_index: int
    face: Side
    point: Point
    off_support: bool
    turn: float
    first: float


def datum_of(site: Site, face: Side) -> Datum:
    """Returns the datum for offsets along a face. It can be found on site, as the middle of a wall's end cannot."""
    if site.support.radius:
        return Datum(None, 0.0)
    side = Side.WEST if face.axis else Side.SOUTH
    if site.wall and side in site.wall.runs:
        side = side.turned(2)
    return Datum(side, sum(side.normal) * site.support.extent(side))


def rail_positions(site: Site, rails: Sequence[PlacedRail]) -> list[RailPosition]:
    """Returns the position of every rail, face by face, anticlockwise from the east face."""

    def order(position: RailPosition) -> tuple[float, ...]:
        along = dot(position.point, position.face.turned(1).normal)
        return position.face, round(along, 1), round(position.turn, 6), position.first

    return sorted((_position(site, index, rail) for index, rail in enumerate(rails)), key=order)


def _position(site: Site, index: int, rail: PlacedRail) -> RailPosition:
    stud, way, support = rail.studs[0], heading(rail.strip_angle), site.support
    leaves = support.exit(stud, way) if support.radius else None

    def from_face(face: Side) -> RailPosition:
        first = (dot(stud, face.normal) - support.extent(face)) / dot(way, face.normal)
        meets = support.distance(moved(stud, way, -first)) < _AT_CORNER
        if leaves is not None and _faces(support.offset_of(moved(stud, way, leaves)), face):
            first, meets = -leaves, True
        turn = math.remainder(rail.strip_angle - bearing(face.normal), math.tau)
        return RailPosition(index, face, moved(stud, way, -first), not meets, turn, first)

    def preference(position: RailPosition) -> tuple[float, ...]:
        # Of the two faces at a corner, a diagonal rail takes the north or the south, so that opposite faces match.
        into_wall = bool(site.wall and position.face in site.wall.runs)
        return into_wall, position.first < 0, position.off_support, round(abs(position.turn), 6), -position.face.axis

    return min((from_face(face) for face in Side if dot(way, face.normal) > _FLATTEST), key=preference)


def _faces(normal: Point, face: Side) -> bool:
    """Whether a curved outline, where it has this outward normal, belongs to the quarter that faces a side."""
    return dot(normal, face.normal) >= math.hypot(*normal) * (math.sqrt(0.5) - 1e-6)


def offset_chains(site: Site, positions: Sequence[RailPosition]) -> dict[Side, list[Point]]:
    """Returns the points to dimension along each face that has rails: its datum, and where each rail meets it."""
    chains: dict[Side, list[Point]] = {}
    for position in positions:
        face = position.face
        level = sum(face.normal) * site.support.extent(face)
        datum = on_axis(1 - face.axis, datum_of(site, face).coordinate, level)
        chains.setdefault(face, [datum]).append(position.point)
    return chains

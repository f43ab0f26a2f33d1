"""Finds the straight legs by which a convex curve round a support can run on to the slab's boundary.

An edge offers a leg that is square to it and tangent to the curve, and a re-entrant corner a tangent leg to itself.
"""

import math
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from ..shapes.offsetting import Core
from ..shapes.pieces import Arc
from ..shapes.plane import QUARTER, TOUCH, Point, bearing, dot, heading, less, moved, turn
from ..sites.boundary import Corner, Edge, Void

_HAIR = 1e-9


class Way(IntEnum):
    """A perimeter runs anticlockwise: in from the boundary by its first leg, and out to it by its last."""

    IN = 1
    OUT = -1


class Leg(NamedTuple):
    """It meets `edge` at `foot`, where the way out of the slab is `outward`, and joins the curve where that has the
    outward normal `normal`.

    A leg that `is_cut` has no length: the curve itself leaves the slab at `foot`, before it has turned square to the
    edge. A leg to a `corner` has the further of the two edges there.
    """

    edge: Edge
    foot: Point
    outward: float
    normal: float
    length: float
    is_cut: bool = False
    corner: Corner | None = None


def legs_to(void: Void, core: Core, radius: float, way: Way, longest: float) -> Iterator[Leg]:
    """The legs of at most that length. The curve lies at `radius` from the core."""
    within = core.furthest_from_origin + radius + longest
    for edge in void.edges_within(within):
        if leg := (_to_arc if edge.bulge else _to_line)(edge, core, radius, way):
            yield from (each for each in leg if each.length <= longest)
    for corner in void.corners:
        if corner.bend < -_HAIR and math.hypot(*corner.point) <= within:
            yield from (leg for leg in _to_corner(corner, core, radius, way) if leg.length <= longest)


def _to_line(edge: Edge, core: Core, radius: float, way: Way) -> list[Leg]:
    nx, ny, limit = edge.plane
    outward = math.atan2(ny, nx)
    x, y = core.tangent_corner((-way * ny, way * nx), (nx, ny))
    x, y = x - way * ny * radius, y + way * nx * radius
    length = limit - x * nx - y * ny
    if length < -TOUCH:
        return _where_cut(edge, core, radius, way)
    foot = (x + nx * length, y + ny * length)
    return [Leg(edge, foot, outward, outward + way * QUARTER, max(length, 0.0))] if edge.reaches(foot) else []


def _to_arc(edge: Edge, core: Core, radius: float, way: Way) -> list[Leg]:
    """A line that is square to an arc passes through its centre."""
    arc = edge.piece
    assert isinstance(arc, Arc)
    found = _where_cut(edge, core, radius, way)
    if core.distance(arc.centre) > radius + TOUCH:
        # The slab lies within a convex arc, so the leg heads away from the centre; otherwise it heads for it.
        away = 1 if edge.bulge > 0 else -1
        normal = core.tangent(arc.centre, radius, 0.0, -away * way)
        outward = normal - way * QUARTER
        direction = heading(outward)
        foot = moved(arc.centre, direction, away * arc.radius)
        length = dot(less(foot, core.tangent_corner(heading(normal), direction)), direction)
        if length >= -TOUCH and edge.reaches(foot):
            found.append(Leg(edge, foot, outward, normal, max(length, 0.0)))
    return found


def _to_corner(corner: Corner, core: Core, radius: float, way: Way) -> list[Leg]:
    """There is none if a leg to either of its edges would be shorter."""
    point, lowest = corner.point, corner.after.outward(corner.point)
    # The leg heads within a right angle of the corner's own bearing.
    if abs(math.remainder(bearing(point) - lowest + corner.bend / 2, math.tau)) > QUARTER - corner.bend / 2:
        return []
    if core.distance(point) <= radius + TOUCH:
        return []
    normal = core.tangent(point, radius, 0.0, way)
    outward = normal - way * QUARTER
    if not _HAIR < turn(lowest, outward) < -corner.bend - _HAIR:
        return []
    length = dot(less(point, core.tangent_corner(heading(normal), heading(outward))), heading(outward))
    return [Leg(corner.after if way is Way.IN else corner.before, point, outward, normal, length, corner=corner)]


def _where_cut(edge: Edge, core: Core, radius: float, way: Way) -> list[Leg]:
    found = []
    for piece in core.closed_curve(radius):
        # A crossing exactly at the joint of two pieces belongs to neither, so the piece is taken a little longer.
        slack = 10 * TOUCH / piece.length
        longer = piece.part(-slack, 1 + slack, None) if piece.length < 6 * radius or not radius else piece
        for share in edge.crossings(longer):
            foot, normal = longer.point(share), bearing(longer.normal(share))
            outward = edge.outward(foot)
            # From the edge's normal to the curve's is a right angle at a tangent leg, and more where the curve is cut.
            if QUARTER - _HAIR <= way * math.remainder(normal - outward, math.tau) < math.pi - _HAIR:
                found.append(Leg(edge, foot, outward, normal, 0.0, is_cut=True))
    return found[:1] if not edge.bulge else found

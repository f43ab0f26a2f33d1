"""Finds where the slab's boundary comes nearest to a support: its free edges as an engineer names them, and a notch."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..shapes.plane import NEARLY_SQUARE, QUARTER, TOUCH, Point, Side, bearing, dot, heading, skew
from ..shapes.polygon import AnyOutline
from .boundary import Chain, Corner, Edge, Void

# A boundary that bends less than this runs on as the same free edge.
_GENTLE_BEND = math.radians(30)
# At the centre of a round slab drawn with many short lines, every one of them is nearest.
_MOST_NEAR_EDGES = 12
# An arc is measured by chords that are at most this far from it, in mm.
_SAG = 0.05


class NearEdge(NamedTuple):
    """A free edge that lies `gap` beyond the support, towards `outward`, which is nearest to `side`.

    It passes through `point`, and `stretch` is as much of the boundary of `void` as runs on from there.
    """

    side: Side
    gap: float
    outward: float
    point: Point
    stretch: Void
    void: Void


class Notch(NamedTuple):
    """A re-entrant right angle whose two long sides are square to the support. `sides` are in the order of `Side`."""

    corner: Corner
    sides: tuple[NearEdge, ...]


def nearest_notch(voids: Sequence[Void], support: AnyOutline, heart: Point, long: float, reach: float) -> Notch | None:
    """Its sides are at least `long`, its corner is within `reach`, and it is the boundary's nearest part there."""
    found = [
        (support.distance(corner.point), corner, void)
        for void in voids
        for corner in void.corners
        if _is_square_notch(corner, long)
        and support.distance(corner.point) <= reach
        and max(corner.before.inside_by(heart), corner.after.inside_by(heart)) > 0
    ]
    if not found:
        return None
    _, corner, void = min(found, key=lambda each: each[0])
    stretch = void if len(void.edges) == 2 else Void(((corner.before, corner.after),))
    sides = []
    for edge in (corner.before, corner.after):
        side = Side.nearest(outward := edge.outward(corner.point))
        gap = dot(corner.point, side.normal) - support.extent(side)
        sides.append(NearEdge(side, _rounded(gap), outward, corner.point, stretch, void))
    return Notch(corner, tuple(sorted(sides, key=lambda each: each.side)))


def _is_square_notch(corner: Corner, long: float) -> bool:
    return abs(corner.bend + QUARTER) < QUARTER / 2 and all(
        not edge.bulge and edge.high - edge.low >= long and skew(edge.outward(corner.point)) <= NEARLY_SQUARE
        for edge in (corner.before, corner.after)
    )


def near_edges(voids: Sequence[Void], support: AnyOutline, heart: Point, notch: Notch | None) -> tuple[NearEdge, ...]:
    """One for each point at which the boundary is locally nearest to `heart`, except on the notch."""
    found = []
    for void in voids:
        for chain, indexes, point in _nearest_places(void, heart):
            edges = [chain[index] for index in indexes]
            if notch and {notch.corner.before, notch.corner.after}.issuperset(edges):
                continue
            if len(edges) == 1 and not edges[0].bulge:
                nx, ny, limit = edges[0].plane
                outward, gap = math.atan2(ny, nx), limit - support.reach((nx, ny))
            else:
                outward = bearing(point, heart)
                gap = min(clear_distance(edge, support) for edge in edges)
                gap = gap if gap > TOUCH else min(dot(point, heading(outward)) - support.reach(heading(outward)), 0.0)
            found.append((_rounded(gap), outward, point, chain, indexes[0], void))
    if len(found) > _MOST_NEAR_EDGES:
        found = sorted(found, key=lambda each: each[0])[:_MOST_NEAR_EDGES]
    return tuple(
        NearEdge(Side.nearest(outward), gap, outward, point, _stretch(void, chain, index), void)
        for gap, outward, point, chain, index, void in found
    )


def _rounded(gap: float) -> float:
    """Takes off what was lost in adding the support's size and taking it away again."""
    return round(gap, 9) + 0.0


def clear_distance(edge: Edge, support: AnyOutline) -> float:
    points = edge.points(_SAG)
    return min(map(support.segment_distance, points, points[1:]))


def _nearest_places(void: Void, heart: Point) -> Iterator[tuple[Chain, tuple[int, ...], Point]]:
    """Each with its chain, and the index of its edge or of the two that meet there."""
    for chain in void.chains:
        nearest = [edge.nearest(heart) for edge in chain]
        closed, last = chain[0].start == chain[-1].end, len(chain) - 1
        for index, (edge, point) in enumerate(zip(chain, nearest, strict=True)):
            following = (index + 1) % len(chain)
            if point is edge.end and (closed or index < last):
                if nearest[following] is chain[following].start and _faces(heart, edge, chain[following]):
                    yield chain, (index, following), point
            elif (point is not edge.start or (not closed and not index)) and _faces(heart, edge):
                yield chain, (index,), point


def _faces(heart: Point, *edges: Edge) -> bool:
    return any(edge.inside_by(heart) > 0 for edge in edges)


def _stretch(void: Void, chain: Chain, index: int) -> Void:
    if len(void.edges) == 1:
        return void
    onward = {corner.before: corner.after for corner in void.corners if corner.bend < _GENTLE_BEND}
    back = {after: before for before, after in onward.items()}
    edges = [chain[index]]
    while len(edges) < len(chain) and edges[-1] in onward:
        edges.append(onward[edges[-1]])
    while len(edges) < len(chain) and edges[0] in back:
        edges.insert(0, back[edges[0]])
    return Void((tuple(edges),))

"""Says how much of a floor a support must see, and turns what it sees into its own axes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ..shapes.outline import Outline
from ..shapes.pieces import Cause, HalfPlane, Loss
from ..shapes.plane import QUARTER, ROUNDING, Axes, Point, bearing, heading, opposite, rotated
from ..shapes.polygon import (
    AnyOutline,
    Polygon,
    area_of,
    box_round,
    clearance,
    hull,
    is_rectangle,
    nearest_points,
    outline_through,
    sides_of,
    widths_of,
)
from .boundary import Chain, Edge, Void, edges_round, flattened

# A support looks this many slab depths beyond its face, and no perimeter may be drawn further out.
REACH_IN_DEPTHS = 12
# Two supports may act as a group if they are within this many slab depths, and both their sizes.
CLOSE_IN_DEPTHS = 7
# A hull that fills this share of the rectangle round it is taken as a rectangle.
_NEARLY_RECTANGLE = 0.97
# Coordinates are rounded to this many places once they are turned, so that an edge which was flush is flush again.
_PLACES = 4
# An opening is seen from this many of its own widths further off, since a wide one matters from further away.
_OPENING_WIDTHS = 3


def edge_radius(reach: float, support_radius: float) -> float:
    """Legs to edges that are further than this from the centre cannot shorten a perimeter that lies within reach."""
    return math.pi * (reach + support_radius)


def opening_reach(reach: float, opening: AnyOutline) -> float:
    return min(reach + _OPENING_WIDTHS * widths_of(opening)[1], math.pi * reach)


def may_be_close(one: AnyOutline, other: AnyOutline, depth: float, *, heads: bool = False) -> bool:
    """Whether two supports under a slab of this depth are near enough to be tried as a group.

    The size of a head does not add to that distance, or drop panels on any usual grid would be tried together.
    """
    widths = 0.0 if heads else widths_of(one)[1] + widths_of(other)[1]
    return clearance(one, other) <= CLOSE_IN_DEPTHS * depth + widths


def radius_of(outline: AnyOutline, centre: Point = (0.0, 0.0)) -> float:
    return max(math.dist(corner, centre) for corner in outline.core) + outline.radius


def chains_among(chain: Chain, indexes: Iterable[int]) -> list[Chain]:
    """The edges at those indexes, in unbroken chains."""
    runs = groupby(enumerate(sorted(indexes)), key=lambda pair: pair[1] - pair[0])
    found = [tuple(chain[index] for _, index in run) for _, run in runs]
    if found[1:] and found[-1][-1].end == found[0][0].start:
        found[0] = found.pop() + found[0]
    return found


def chains_within(chains: Iterable[Chain], centre: Point, radius: float) -> Iterator[Chain]:
    for chain in chains:
        near = (index for index, edge in enumerate(chain) if math.dist(edge.nearest(centre), centre) <= radius)
        yield from chains_among(chain, near)


def nearest_direction(chains: Iterable[Chain], others: Iterable[AnyOutline], centre: Point) -> float:
    """The direction from which a round support takes its axes: out through the nearest free edge; with none, that of
    the nearest other thing. Of two edges that are equally near, the longer is taken."""

    def rank(edge: Edge) -> tuple[float, float]:
        return round(math.dist(edge.nearest(centre), centre), 2), -round(edge.piece.length, 2)

    if edge := min((edge for chain in chains for edge in chain), key=rank, default=None):
        return edge.outward(edge.nearest(centre))
    other = min(others, key=lambda outline: round(outline.distance(centre), 2), default=None)
    return 0.0 if other is None else bearing(other.centre, centre) if other.radius else box_round(other).angle


def main_direction(corners: Sequence[Point]) -> float:
    """That along or square to which most of a polygon's outline runs; of two, that of the earlier side."""
    sides = [(bearing(end, start), math.dist(start, end)) for start, end in sides_of(corners)]

    def support_for(angle: float) -> float:
        return round(sum(length for other, length in sides if abs(math.remainder(other - angle, QUARTER)) < 0.005), 2)

    return max((angle for angle, _ in sides), key=support_for)


def within_eighth_turn(angle: float) -> float:
    angle = math.remainder(angle, QUARTER)
    return 0.0 if abs(angle) < 1e-9 else angle


def own_point(axes: Axes, point: Point) -> Point:
    x, y = axes.from_plan(point)
    return round(x, _PLACES) + 0.0, round(y, _PLACES) + 0.0


def own_outline(axes: Axes, outline: AnyOutline) -> AnyOutline:
    if axes.are_the_plans and isinstance(outline, Outline):
        return outline
    return outline_through([own_point(axes, corner) for corner in outline.corners], outline.radius)


def own_chain(axes: Axes, chain: Chain) -> Chain:
    ends = ((own_point(axes, edge.start), own_point(axes, edge.end), edge.bulge) for edge in chain)
    return tuple(Edge(*each) for each in ends if each[0] != each[1])


def loaded_area(outline: AnyOutline) -> AnyOutline:
    """A support's convex hull; an `Outline` if that is a rectangle along the axes, to within a user's rounding."""
    if isinstance(outline, Outline):
        return outline
    convex = Polygon(outline.core, outline.radius)
    box, angle = convex.box
    if is_rectangle(convex) and abs(angle) * max(box.half_x, box.half_y) <= ROUNDING:
        return Outline(round(box.half_x, _PLACES), round(box.half_y, _PLACES))
    return convex


def hull_round(outlines: Iterable[AnyOutline]) -> Polygon:
    """One that is all but a rectangle becomes a rectangle of the same perimeter, so that a few millimetres out of line
    change little."""
    whole = Polygon(hull([point for outline in outlines for point in outline.polygon]))
    (half_x, half_y, _, centre), angle = whole.box
    if area_of(whole.corners) < _NEARLY_RECTANGLE * 4 * half_x * half_y:
        return whole
    share = sum(math.dist(*side) for side in sides_of(whole.corners)) / (4 * (half_x + half_y))
    return Polygon(tuple(rotated(c, angle) for c in Outline(share * half_x, share * half_y, 0.0, centre).core))


def border_between(own: AnyOutline, other: AnyOutline, name: str) -> Void:
    """What lies beyond the line halfway between two supports, square to the shortest way between them."""
    near, far = nearest_points(Polygon(own.core), Polygon(other.core))
    if math.dist(near, far) < ROUNDING:
        near, far = own.centre, other.centre
    way = heading(bearing(far, near))
    halfway = (own.reach(way) - other.reach(opposite(way))) / 2
    return Void.beyond(HalfPlane(*way, halfway), loss=Loss(Cause.NEIGHBOUR, name))


def clear_of(opening: AnyOutline, support: AnyOutline) -> list[AnyOutline]:
    """An opening less the support, which may stand past its edge. A rounding's overlap is taken off as well."""
    import shapely

    if clearance(support, opening) > 0:
        return [opening]
    whole, taken = (shapely.Polygon(flattened(edges_round(outline), 0.1)) for outline in (opening, support))
    if whole.intersection(taken).area < 1e-3:
        return [opening]
    parts = (part for part in shapely.get_parts(whole.difference(taken)) if part.area > ROUNDING and not part.interiors)
    return [outline_through([(x, y) for x, y, *_ in part.simplify(1e-3).exterior.coords[:-1]]) for part in parts]

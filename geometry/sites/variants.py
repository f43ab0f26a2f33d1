"""Sites that differ from the stated one by a slight change, or by another way of describing it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, pairwise

from ..shapes.plane import QUARTER, ROUNDING, TOUCH, bearing, dot, heading, moved
from ..shapes.polygon import AnyOutline, Polygon, clearance, nearest_points, outline_through, width_along
from .boundary import Chain, Edge, Void, corners_of, edges_round, flattened
from .near_edges import NearEdge
from .site import Site
from .surroundings import clear_of

# A bite in an outline has lips that bend this much, turns back through this angle, and is this deep for its width.
_LEAST_LIP, _LEAST_BITE, _LEAST_DEPTH = math.radians(20), math.radians(150), 0.25


def with_edges_moved(site: Site, distance: float, which: slice) -> Site | None:
    """Of a notch's sides and the edges that are not flush, from the nearest, those chosen are that much further away,
    or nearer if it is negative. An edge that is clear of the support stays so. None if nothing moves.

    Two edges that move together can leave two routes as nearly equal as they were, so they are chosen apart.
    """
    free = [edge for edge in site.edges if abs(edge.gap) > (ROUNDING if site.on_floor else 0.0)]
    movable: list[NearEdge] = []
    for edge in sorted((*free, *site.notch), key=lambda edge: abs(edge.gap)):
        # An edge moves with all of its boundary, which can move only one way along each axis.
        alike = (other for other in movable if other.void is edge.void)
        if edge.gap <= site.reach and all(abs(dot(heading(edge.outward), heading(o.outward))) < 0.7 for o in alike):
            movable.append(edge)
    voids = {id(void): void for void in site.voids}
    for edge in movable[which]:
        shift = distance if edge in site.notch or edge.gap < 0 else max(distance, -edge.gap)
        voids[id(edge.void)] = voids[id(edge.void)].mapped(
            partial(moved, direction=heading(edge.outward), distance=shift)
        )
    other = replace(site, voids=tuple(voids.values()))
    return None if other == site else other


def with_openings_as_edges(site: Site, offset: float, rib: float) -> Site | None:
    """Each opening that is as wide as a perimeter at `offset` from the support is bounded by free edges, and casts no
    shadow. Openings within `rib` of each other count as one. None if there is no such opening."""
    voids, taken = [], set[int]()
    # A support that overlaps such an opening stands past its edge. A group's hull may span one.
    drawn = {} if site.members else dict(site.drawn_openings)
    for outline, indexes in _joined(site, [drawn.get(each, each) for each in site.openings], rib):
        if _is_wide(site, outline, offset):
            voids.append(Void.within(outline))
            taken.update(indexes)
    kept = [index for index in range(len(site.openings)) if index not in taken]
    if not voids:
        return None
    openings, labels = tuple(site.openings[index] for index in kept), tuple(map(site.opening_label, kept))
    return replace(site, voids=(*site.voids, *dict.fromkeys(voids)), openings=openings, opening_labels=labels)


def with_bites_as_openings(site: Site) -> Site | None:
    """Each slot or well that is cut into a floor's outline is an opening, with the edge run straight across its mouth.
    None if there is none within reach."""
    bites: list[AnyOutline] = []
    filled = ((v, [_filled(each, site, bites) for each in v.chains]) for v in site.voids if site.on_floor)
    voids = tuple(replace(void, chains=tuple(filter(None, chains))) for void, chains in filled if any(chains))
    if not bites:
        return None
    labels = (
        *map(site.opening_label, range(len(site.openings))),
        *(f"in the outline {n + 1}" for n in range(len(bites))),
    )
    return replace(site, voids=voids, openings=(*site.openings, *bites), opening_labels=labels)


def _filled(edges: Chain, site: Site, bites: list[AnyOutline]) -> Chain:
    """Adds to `bites` those that it fills. One lies between two convex corners, or runs on out of sight."""
    lips = [index + 1 for index, corner in enumerate(corners_of(edges)) if corner.bend > _LEAST_LIP]
    closed = edges[0].start == edges[-1].end
    start = lips[0] if lips and closed else 0
    edges = edges[start:] + edges[:start]
    kept = list(edges)
    for first, last in reversed(list(pairwise(sorted({0, *(lip - start for lip in lips), len(edges)})))):
        if _is_bite(inner := edges[first:last], site.reach):
            bite = outline_through([*flattened(inner, ROUNDING / 2), inner[-1].end])
            if clearance(site.support, bite) <= site.reach and bite.distance((0.0, 0.0)) > -ROUNDING:
                bites += clear_of(bite, site.support)
                kept[first:last] = [] if inner == edges else [Edge(inner[0].start, inner[-1].end)]
    return tuple(kept)


def _is_bite(edges: Chain, widest: float) -> bool:
    start, end = edges[0].start, edges[-1].end
    turned = sum(corner.bend for corner in corners_of(edges)) + sum(4 * math.atan(edge.bulge) for edge in edges)
    if turned > -_LEAST_BITE or math.dist(start, end) <= ROUNDING:
        return False
    across = (math.dist(start, edges[-1].nearest(start)), math.dist(end, edges[0].nearest(end)))
    width = min(across) if edges[1:] else math.dist(start, end)
    depth = max(min(math.dist(point, start), math.dist(point, end)) for point in flattened(edges, ROUNDING))
    return width <= min(widest, depth / _LEAST_DEPTH)


def _is_wide(site: Site, opening: AnyOutline, offset: float) -> bool:
    """Across the line from the support to the opening's nearest point."""
    if clearance(site.support, opening) > ROUNDING:
        near, far = nearest_points(site.support, opening)
    else:
        void = Void.within(opening)
        near = replace(site, voids=(*site.voids, void)).heart
        far = void.nearest(near)
    across = heading(bearing(far, near) + QUARTER)
    return width_along(opening, across) >= width_along(site.support, across) + 2 * offset - TOUCH


def _joined(site: Site, openings: list[AnyOutline], rib: float) -> Iterator[tuple[AnyOutline, list[int]]]:
    """The outline round each group of neighbours, with the indexes of its parts."""
    groups: list[list[int]] = []
    for index, opening in enumerate(openings):
        near = [group for group in groups if any(clearance(opening, openings[other]) <= rib for other in group)]
        groups = [*(group for group in groups if group not in near), [*chain(*near), index]]
    for group in groups:
        whole = _united([openings[index] for index in group], rib) if group[1:] else None
        if whole and whole.distance(site.heart) > -ROUNDING:
            yield whole, group
        else:
            yield from ((openings[index], [index]) for index in group)


def _united(outlines: list[AnyOutline], rib: float) -> Polygon | None:
    """With the ribs between them filled in, or None if they do not then make one piece."""
    import shapely

    grown = rib / 2 + ROUNDING
    parts = [shapely.Polygon(flattened(edges_round(each), 2 * ROUNDING)) for each in outlines]
    whole = shapely.union_all([part.buffer(grown, join_style="mitre") for part in parts])
    whole = whole.buffer(-grown, join_style="mitre").simplify(0.01)
    if not isinstance(whole, shapely.Polygon) or whole.is_empty:
        return None
    return Polygon.through([(round(x, 6), round(y, 6)) for x, y, *_ in whole.exterior.coords[:-1]])

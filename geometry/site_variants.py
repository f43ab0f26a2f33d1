"""Sites that differ from the stated one by a slight change, or by another way of describing it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from .outline import Outline
from .plane import TOUCH, Side, dot
from .site import Edge, Site


def with_edges_moved(site: Site, distance: float, which: slice) -> Site | None:
    """Of a notch's sides and the edges that are not flush, from the nearest, those chosen are that much further away,
    or nearer if it is negative. Only a notch may pass the support's face. None if nothing moves.

    Two edges that move together can leave two routes as nearly equal as they were, so they are chosen apart.
    """
    edges, free = [*site.edges, *site.notch], len(site.edges)
    movable = (index for index, edge in enumerate(edges) if edge.gap or index >= free)
    for index in sorted(movable, key=lambda index: abs(edges[index].gap))[which]:
        gap = edges[index].gap + distance
        edges[index] = edges[index]._replace(gap=max(gap, 0.0) if index < free else gap)
    other = replace(site, edges=tuple(edges[:free]), notch=tuple(edges[free:]))
    return None if other == site else other


def with_openings_as_edges(site: Site, offset: float, rib: float) -> Site | None:
    """Each opening that is as wide as a perimeter at `offset` from the support is a free edge. One that lies to one
    side, so that the perimeter could pass it, is a notch. Openings within `rib` of each other count as one. None if
    there is no such opening."""
    edges, notch, kept = {edge.side: edge for edge in site.edges}, site.notch, list[Outline]()
    for opening, parts in sorted(_joined(site, rib), key=lambda joined: site.support.clearance(joined[0])):
        facing = [edge for side in Side if (edge := _near_side(site, opening, side)).gap >= -TOUCH]
        wide = [e for e in facing if opening.size(1 - e.side.axis) >= site.support.size(1 - e.side.axis) + 2 * offset]
        if not wide or len(wide) < len(facing):
            kept += parts
            continue
        edge = wide[0]
        along = max((edge.side.turned(1), edge.side.turned(-1)), key=lambda side: dot(opening.centre, side.normal))
        other = _near_side(site, opening, along)
        spans = site.line(other) <= -site.support.extent(along) - offset + TOUCH
        if spans or (notch and len(facing) == 1):
            edges[edge.side] = min(edge, edges.get(edge.side, Edge(edge.side, math.inf)))
        elif not notch and not opening.radius:
            notch = tuple(sorted((edge, other)))
        else:
            kept += parts
    if len(kept) == len(site.openings):
        return None
    return replace(site, edges=tuple(sorted(edges.values())), notch=notch, openings=tuple(kept))


def _joined(site: Site, rib: float) -> Iterator[tuple[Outline, list[Outline]]]:
    """The rectangle round each group of neighbours, with its parts. A group round the support stays apart."""
    groups: list[list[Outline]] = []
    for opening in site.openings:
        near = [group for group in groups if any(opening.clearance(other) <= rib for other in group)]
        groups = [*(group for group in groups if group not in near), [*chain(*near), opening]]
    for group in groups:
        east, north, west, south = (max(opening.extent(side) for opening in group) for side in Side)
        box = Outline((east + west) / 2, (north + south) / 2, 0.0, ((east - west) / 2, (north - south) / 2))
        if len(group) > 1 and site.support.clearance(box) >= -TOUCH:
            yield box, group
        else:
            yield from ((opening, [opening]) for opening in group)


def _near_side(site: Site, opening: Outline, side: Side) -> Edge:
    """The line on which the opening starts, going towards that side."""
    return Edge(side, -opening.extent(side.turned(2)) - site.support.extent(side))

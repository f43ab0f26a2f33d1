"""Sites that differ from the stated one by a slight change, or by another way of describing it."""

import math
from dataclasses import replace

from .outline import Outline
from .plane import TOUCH, Side, dot
from .site import Edge, Site


def with_edges_moved(site: Site, distance: float) -> Site | None:
    """Each edge that stands clear of the support is that much further away, or nearer if it is negative, but no
    nearer than flush. None if there is no such edge."""

    def moved(edges: tuple[Edge, ...]) -> tuple[Edge, ...]:
        return tuple(edge._replace(gap=max(edge.gap + distance, 0.0)) if edge.gap > 0 else edge for edge in edges)

    other = replace(site, edges=moved(site.edges), notch=moved(site.notch))
    return None if other == site else other


def with_openings_as_edges(site: Site, offset: float) -> Site | None:
    """Each opening that is as wide as a perimeter at `offset` from the support is a free edge. One that lies to one
    side, so that the perimeter could pass it, is a notch. None if there is no such opening."""
    edges, notch, kept = {edge.side: edge for edge in site.edges}, site.notch, []
    for opening in sorted(site.openings, key=site.support.clearance):
        facing = [edge for side in Side if (edge := _near_side(site, opening, side)).gap >= -TOUCH]
        wide = [e for e in facing if opening.size(1 - e.side.axis) >= site.support.size(1 - e.side.axis) + 2 * offset]
        if not wide or len(wide) < len(facing):
            kept.append(opening)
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
            kept.append(opening)
    if len(kept) == len(site.openings):
        return None
    return replace(site, edges=tuple(sorted(edges.values())), notch=notch, openings=tuple(kept))


def _near_side(site: Site, opening: Outline, side: Side) -> Edge:
    """The line on which the opening starts, going towards that side."""
    return Edge(side, -opening.extent(side.turned(2)) - site.support.extent(side))

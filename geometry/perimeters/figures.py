"""Reads from a perimeter what a design code's figures are drawn with, and tells when no figure shows the site."""

import math

from ..shapes.pieces import Cause
from ..shapes.plane import ROUNDING, Side, dot, heading, skew
from ..shapes.polygon import Polygon, clearance, hull
from ..sites.near_edges import NearEdge
from .perimeter import Perimeter
from .route import Location

# A support that stands past an edge by less than this share of its size is taken as flush, as it is if slightly skew.
_NEARLY_FLUSH = 0.1
# An edge lies on a side of the support if it is within this angle of it.
_ON_THAT_SIDE = math.radians(60)
# A piece of perimeter is followed in this many steps.
_STEPS = 24


def irregularity(perimeter: Perimeter) -> str:
    """Why no figure of an internal, an edge, a corner or a re-entrant corner column shows the site; or 'none'."""
    site, route = perimeter.plan.site, perimeter.route
    if isinstance(site.support, Polygon):
        return "polygon"
    if not route.square:
        return "irregular_edge"
    if _stands_past_an_edge(perimeter):
        return "past_edge"
    return "against_support" if any(clearance(site.support, o) <= ROUNDING for _, o in site.obstacles) else "none"


def _stands_past_an_edge(perimeter: Perimeter) -> bool:
    """A notch that cuts into the support is such an edge, unless the perimeter runs round its corner. A head may be cut
    by an edge, so long as its column is not."""
    site = perimeter.plan.site
    column = site.column.outline if site.column else site.support

    def is_past(edge: NearEdge) -> bool:
        gap = edge.gap + site.support.extent(edge.side) - column.extent(edge.side)
        return gap < -_NEARLY_FLUSH * column.size(edge.side.axis)

    if site.notch and perimeter.route.location is not Location.REENTRANT and all(map(is_past, site.notch)):
        return True
    # Edges that are stated by their distance are never past the support.
    return site.on_floor and any(map(is_past, site.edges))


IRREGULARITIES = ("none", "polygon", "irregular_edge", "past_edge", "against_support")


def edge_skew(perimeter: Perimeter) -> float:
    """The greatest angle by which an edge that it meets is out of square to the support."""
    return max([round(skew(end.outward), 7) for end in perimeter.route.ends], default=0.0)


def edge_gap(perimeter: Perimeter, axis: int) -> float | None:
    """From the face to the edge that the perimeter meets along an axis, or to a nearer part of that edge."""
    site, gaps = perimeter.plan.site, []
    bent = () if all(void.is_straight for void in site.voids) else site.edges
    for end in (end for end in perimeter.route.ends if end.side.axis == axis):
        outward = heading(end.outward)
        gaps.append(round(dot(end.foot, outward) - site.support.reach(outward), 9) + 0.0)
        gaps += [edge.gap for edge in bent if math.cos(edge.outward - end.outward) > math.cos(_ON_THAT_SIDE)]
    return min(gaps, default=None)


def inward_sign(perimeter: Perimeter, axis: int) -> float:
    return next((-sum(end.side.normal) for end in perimeter.route.ends if end.side.axis == axis), 0.0)


def reaches(perimeter: Perimeter, axis: int) -> tuple[float, float]:
    """How far a perimeter reaches towards the positive end of an axis, and towards the negative."""
    return perimeter.reach(Side(axis)), perimeter.reach(Side(axis + 2))


def least_enclosing_area(perimeter: Perimeter) -> float:
    """Of a rectangle at any angle round as much of the perimeter as runs within the slab."""
    pieces = (piece for piece in perimeter.pieces if not piece.loss or piece.loss.cause is not Cause.OUTSIDE)
    points = [piece.point(step / _STEPS) for piece in pieces for step in range(_STEPS + 1)]
    box, _ = Polygon(hull(points)).box
    return box.size(0) * box.size(1)

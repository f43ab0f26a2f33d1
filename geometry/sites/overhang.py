"""Measures a support that the slab's boundary cuts, and the re-entrant corners beside it."""

import math

from ..shapes.plane import TOUCH
from ..shapes.polygon import widths_of
from .site import Site

# A boundary that bends back by less than this has no re-entrant corner.
_LEAST_BEND = math.radians(20)


def side_ratio(site: Site) -> float:
    """The support's greatest width over its least; or the ratio of the sides of its part in the slab, if greater."""
    support = site.support
    least, greatest = widths_of(support)
    sizes = [support.size(0), support.size(1)]
    # One side of a notch cuts right across the support if the other lies beyond it.
    pairs = zip(site.notch, site.notch[::-1], strict=True)
    across = (edge for edge, other in pairs if other.gap <= TOUCH - support.size(other.side.axis))
    cutting = [edge for edge in (*site.edges, *across) if edge.gap < -TOUCH]
    for axis in (0, 1):
        sizes[axis] += min((edge.gap for edge in cutting if edge.side.axis == axis), default=0.0)
    return max(greatest / least, max(sizes) / max(min(sizes), 1.0) if cutting else 1.0)


def corner_distance(site: Site) -> float | None:
    corners = (corner for void in site.voids for corner in void.corners if corner.bend < -_LEAST_BEND)
    return min((site.support.distance(corner.point) for corner in corners), default=None)

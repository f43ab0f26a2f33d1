"""The wedges, seen from the support's centre, that openings take out of a perimeter."""

import math
from collections.abc import Iterable
from enum import StrEnum
from itertools import pairwise

from ..shapes.outline import Outline
from ..shapes.pieces import Cause, Loss
from ..shapes.plane import QUARTER, TOUCH, Point, Side, bearing, dot, heading, moved, rotated
from ..shapes.polygon import AnyOutline, Polygon, box_round, width_along
from ..shapes.regions import Region
from ..sites.near_edges import NearEdge
from ..sites.site import Site


class Widening(StrEnum):
    """When a rectangular opening is taken to be at least as wide as the square of the same area."""

    NEVER = "never"
    RADIAL = "radial"  # where its side that points away from the support is the longer
    ALWAYS = "always"


def tangents(outline: AnyOutline) -> tuple[float, float]:
    """The bearings of the two tangents from the origin, the second anticlockwise of the first.

    They are over a half turn apart where an opening wraps round the support.
    """
    if isinstance(outline, Outline):
        return _spread(outline.core, outline.radius, bearing(outline.centre))
    angles = [bearing(outline.corners[0])]
    for corner in outline.corners[1:]:
        angles.append(angles[-1] + math.remainder(bearing(corner) - angles[-1], math.tau))
    return min(angles), max(angles)


def seen_width(outline: AnyOutline) -> float:
    """Across the bisector of its tangents."""
    return width_along(outline, heading(sum(tangents(outline)) / 2 + QUARTER))


def _spread(corners: Iterable[Point], radius: float, middle: float) -> tuple[float, float]:
    angles = []
    for corner in corners:
        centre = middle + math.remainder(bearing(corner) - middle, math.tau)
        half = math.asin(min(1.0, radius / math.hypot(*corner)))
        angles += [centre - half, centre + half]
    return min(angles), max(angles)


def shadow(opening: AnyOutline, widening: Widening, source: str) -> list[Region]:
    """An opening of straight sides is widened as the least rectangle round it would be."""
    low, high = tangents(opening)
    wedges, (box, angle) = [(low, high)], box_round(opening)
    if not opening.radius and widening is not Widening.NEVER and box.distance((0.0, 0.0)) > 0:
        half_width = math.sqrt(box.half_x * box.half_y)
        widened = _widened_near_side(box, half_width)
        if widening is Widening.ALWAYS:
            widened.append(_parted_tangents(box, *tangents(box), half_width))
        for first, last in widened:
            shift = angle + math.tau * round((low + high - first - last - 2 * angle) / 2 / math.tau)
            wedges.append((first + shift, last + shift))
    low, high = min(wedge[0] for wedge in wedges), max(wedge[1] for wedge in wedges)
    loss = Loss(Cause.SHADOW, source)
    if high - low < 3:
        return [Region.wedge(low, high, loss)]
    # A wedge must stay convex. The parts overlap, so that the ray between them is not left out.
    count = 2 if high - low < 5.8 else 3
    cuts = [low + (high - low) * part / count for part in range(count + 1)]
    return [Region.wedge(max(a - 0.1, low), min(b + 0.1, high), loss) for a, b in pairwise(cuts)]


def _widened_near_side(opening: Outline, half_width: float) -> list[tuple[float, float]]:
    """On a diagonal either side may be called radial, and both are tried."""
    wedges = []
    for radial in (0, 1):
        along, across = opening.centre[radial], opening.centre[1 - radial]
        near = abs(along) - opening.half(radial)
        if near < TOUCH:
            continue  # The opening runs past the support, so this side does not point away from it.
        if abs(along) >= abs(across) - TOUCH and opening.half(radial) > opening.half(1 - radial):
            ends = [(math.copysign(near, along), across + sign * half_width) for sign in (-1, 1)]
            wedges.append(_spread([(b, a) if radial else (a, b) for a, b in ends], 0, bearing(opening.centre)))
    return wedges


def _parted_tangents(opening: Outline, low: float, high: float, half_width: float) -> tuple[float, float]:
    """Opens the tangents about their bisector until they are the width apart at the nearer corner that they touch."""
    middle = (low + high) / 2
    touched = [
        c for c in opening.core if any(abs(math.remainder(bearing(c) - a, math.tau)) < 1e-9 for a in (low, high))
    ]
    half = math.atan2(half_width, min(dot(corner, heading(middle)) for corner in touched))
    return middle - half, middle + half


def virtual_opening(site: Site, edges: tuple[NearEdge, ...]) -> AnyOutline:
    """The rectangle round the support, moved just beyond an edge or into a notch."""
    support, angle = site.support, 0.0 if edges[1:] else math.remainder(edges[0].outward, QUARTER)
    ways = [heading(angle + side * QUARTER) for side in Side]
    east, north, west, south = map(support.reach, ways)
    box = Outline((east + west) / 2, (north + south) / 2, 0.0, ((east - west) / 2, (north - south) / 2))
    for edge in edges:
        side = edge.side if edges[1:] else Side.nearest(edge.outward - angle)
        box = box.shifted(moved((0.0, 0.0), side.normal, max(0.0, edge.gap + box.size(side.axis))))
    return Polygon(tuple(rotated(corner, angle) for corner in box.core)) if abs(angle) > 1e-12 else box

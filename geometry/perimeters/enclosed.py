"""Measures the area of slab that a perimeter encloses, and what a pressure on it gives."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

from ..shapes.pieces import Arc, Cause, Piece
from ..shapes.plane import QUARTER, Point, dot, heading
from ..sites.boundary import Void, edges_round, flattened
from .perimeter import Perimeter

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

# The furthest that a chord may lie from a curved edge, in mm.
_SAG = 0.05
_ARC_STEP = QUARTER / 8


def enclosed_area(perimeter: Perimeter) -> float:
    """Up to the free edges, and less the openings and walls. The support's own area is part of it."""
    return _integrals(_Same(perimeter))[0, 0]


def pressure_force(perimeter: Perimeter, at_origin: float, slope_x: float, slope_y: float) -> float:
    """The resultant of a pressure that varies linearly over the enclosed area."""
    over = _integrals(_Same(perimeter))
    return at_origin * over[0, 0] + slope_x * over[1, 0] + slope_y * over[0, 1]


def pressure_moment(perimeter: Perimeter, at_origin: float, slope_x: float, slope_y: float, axis: int) -> float:
    """The integral of that pressure times a coordinate."""
    over, (i, j) = _integrals(_Same(perimeter)), (1 - axis, axis)
    return at_origin * over[i, j] + slope_x * over[i + 1, j] + slope_y * over[i, j + 1]


class _Same:
    """Keys a perimeter by its identity, since to hash it whole costs more than to measure it."""

    def __init__(self, perimeter: Perimeter) -> None:
        self.perimeter = perimeter

    def __hash__(self) -> int:
        return id(self.perimeter)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.perimeter is self.perimeter


@lru_cache(maxsize=16)
def _integrals(key: _Same) -> dict[tuple[int, int], float]:
    """Returns the integral of x^i y^j over the area, by (i, j), up to the second degree."""
    import shapely

    perimeter, site = key.perimeter, key.perimeter.plan.site
    pieces = [piece for piece in perimeter.pieces if not piece.loss or piece.loss.cause is not Cause.OUTSIDE]
    points = [piece.point(step / _steps(piece)) for piece in pieces for step in range(_steps(piece) + 1)]
    area = shapely.convex_hull(shapely.multipoints([*points, *site.support.polygon, *_slab_corners(perimeter)]))
    for void in (*site.voids, *site.wall_limits):
        area = _clear_of(area, void)
    for outline in (*site.openings, *(outline for _, outline in site.obstacles)):
        area = area.difference(shapely.Polygon(flattened(edges_round(outline), _SAG)))
    found = dict.fromkeys(((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)), 0.0)
    for part in (part for part in shapely.get_parts(area) if isinstance(part, shapely.Polygon)):
        for number, ring in enumerate((part.exterior, *part.interiors)):
            _add_ring(found, shapely.get_coordinates(ring).tolist(), 1 if ring.is_ccw == (number == 0) else -1)
    for arc in (piece for piece in pieces if isinstance(piece, Arc) and not piece.loss):
        # The slivers between an arc and its chords, each as a point on the arc.
        steps = _steps(arc)
        angle = (arc.high - arc.low) / steps
        sliver = arc.radius**2 * (angle - math.sin(angle)) / 2
        for x, y in (arc.point((step + 0.5) / steps) for step in range(steps)):
            for i, j in found:
                found[i, j] += sliver * x**i * y**j
    return found


def _add_ring(found: dict[tuple[int, int], float], corners: list[list[float]], sign: int) -> None:
    for (x, y), (u, v) in pairwise(corners):
        twice = sign * (x * v - u * y)
        found[0, 0] += twice / 2
        found[1, 0] += twice * (x + u) / 6
        found[0, 1] += twice * (y + v) / 6
        found[2, 0] += twice * (x * x + x * u + u * u) / 12
        found[0, 2] += twice * (y * y + y * v + v * v) / 12
        found[1, 1] += twice * (2 * x * y + x * v + u * y + 2 * u * v) / 24


def _steps(piece: Piece) -> int:
    return max(1, math.ceil((piece.high - piece.low) / _ARC_STEP)) if isinstance(piece, Arc) else 1


def _slab_corners(perimeter: Perimeter) -> list[Point]:
    """Where the two edges meet, of a run that turns through well under a half turn."""
    found = []
    for start, end, low, high in perimeter.route.runs:
        (ax, ay), (bx, by) = heading(start.outward), heading(end.outward)
        a, b, skew = dot(start.foot, (ax, ay)), dot(end.foot, (bx, by)), ax * by - ay * bx
        if high - low < 1.9 * QUARTER and abs(skew) > 0.1:
            found.append(((a * by - b * ay) / skew, (b * ax - a * bx) / skew))
    return found


def _clear_of(area: "BaseGeometry", void: Void) -> "BaseGeometry":
    """Splits an area along a void's edges, and keeps the parts that are not in the void."""
    import shapely

    lines = [shapely.LineString(edge.points(_SAG)) for edge in void.edges]
    if area.is_empty or not (near := [line for line in lines if line.intersects(area)]):
        return area
    # On a grid, so that an edge which ends on another is seen to meet it.
    cuts = shapely.get_parts(shapely.union_all([area.boundary, *near], grid_size=1e-6))
    parts = shapely.get_parts(shapely.polygonize(cuts))
    inner = ((part, part.representative_point()) for part in parts)
    return shapely.union_all([part for part, at in inner if area.contains(at) and not void.holds((at.x, at.y))])

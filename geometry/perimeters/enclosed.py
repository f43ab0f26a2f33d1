"""Measures the area of slab that a perimeter encloses."""

import math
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
    import shapely

    site = perimeter.plan.site
    pieces = [piece for piece in perimeter.pieces if not piece.loss or piece.loss.cause is not Cause.OUTSIDE]
    points = [piece.point(step / _steps(piece)) for piece in pieces for step in range(_steps(piece) + 1)]
    area = shapely.convex_hull(shapely.multipoints([*points, *site.support.polygon, *_slab_corners(perimeter)]))
    for void in (*site.voids, *site.wall_limits):
        area = _clear_of(area, void)
    for outline in (*site.openings, *(outline for _, outline in site.obstacles)):
        area = area.difference(shapely.Polygon(flattened(edges_round(outline), _SAG)))
    return float(area.area) + math.fsum(_beyond_chords(piece) for piece in pieces if not piece.loss)


def _steps(piece: Piece) -> int:
    return max(1, math.ceil((piece.high - piece.low) / _ARC_STEP)) if isinstance(piece, Arc) else 1


def _beyond_chords(piece: Piece) -> float:
    if not isinstance(piece, Arc):
        return 0.0
    angle = (piece.high - piece.low) / _steps(piece)
    return _steps(piece) * piece.radius**2 * (angle - math.sin(angle)) / 2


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

"""Finds the openings of a DXF plan. One that is only partly drawn is taken at the largest that its lines suggest."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from .dxf_layers import Drawn
from .dxf_lines import LEAST_LINE, crosses_of, outside, placed, shapes_of
from .found import Reading, Thing
from .linework import GAP, faces_of, filled, least_width, polygons_of, united

# Lines that close nothing and are within this of each other, in mm, are dashes of one outline.
_DASH_GAP = 300.0
_WIDENED = "These lines close nothing. An opening as large as their hull, or the rectangle that they span, is taken."
_NO_AREA = "This line closes nothing, and gives no opening. If it marks one, draw its outline."


def openings_of(drawn: Drawn, angle: float, reading: Reading) -> list[Thing]:
    """`angle` is that of the slab's sides, in degrees."""
    found, unfinished = [*drawn.outlines, *drawn.fills], list[Thing]()
    closed = shapely.STRtree(shapes_of(found))
    for lines in _groups(drawn.lines, GAP):
        areas = list(map(filled, polygons_of(united(faces_of(shapes_of(lines))))))
        near = closed.geometries.take(closed.query(united(shapes_of(lines)), "dwithin", GAP))
        whole = united([*areas, *near]).buffer(GAP)
        # A cross on an outline that lacks a side closes only some of the triangles.
        if outside(lines, [whole]) or any(hull.difference(whole).area > hull.area / 10 for hull in crosses_of(lines)):
            unfinished += lines
        found += placed(areas, lines)
    for lines in _groups(unfinished, _DASH_GAP / 2):
        together = united(shapes_of(lines))
        area = _spanned(together.convex_hull, angle)
        is_opening = bool(area.area) and least_width(area) > LEAST_LINE
        found += [replace(lines[0], shape=area)] * is_opening
        reading.doubt(Thing("line", lines[0].place, together), _WIDENED if is_opening else _NO_AREA)
    return found


def _groups(lines: Sequence[Thing], reach: float) -> Iterator[list[Thing]]:
    tree = shapely.STRtree(shapes_of(lines))
    for cluster in polygons_of(united(each.shape.buffer(reach, 2) for each in lines)):
        yield [lines[index] for index in sorted(tree.query(cluster, "intersects"))]


def _spanned(hull: BaseGeometry, angle: float) -> BaseGeometry:
    """Returns the rectangle of which a line is the diagonal or a triangle the half, or that dashes outline."""
    if not hull.area or least_width(hull) <= LEAST_LINE:
        return affinity.rotate(affinity.rotate(hull, -angle, (0, 0)).envelope, angle, (0, 0))
    points = shapely.get_coordinates(hull.simplify(hull.length / 50))[:-1]
    if len(points) == 3:
        apex = max(range(3), key=lambda n: math.dist(points[n - 1], points[n - 2]))
        return hull.union(
            Polygon([points[apex - 1], points[apex - 2], points.sum(axis=0) - 2 * points[apex]])
        ).convex_hull
    box = shapely.oriented_envelope(hull)
    return box if hull.area > 0.9 * box.area else hull

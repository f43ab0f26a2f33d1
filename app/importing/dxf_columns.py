"""Finds the outlines of columns in a DXF plan, each on its own where several are drawn in one place."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Polygon, affinity
from shapely.geometry.base import BaseGeometry

from .dxf_layers import Drawn
from .dxf_lines import CLOSES_NOTHING, LEAST_LINE, chains_of, edges_of, outside, placed, rectangles_of, shapes_of
from .found import Reading, Thing
from .linework import GAP, faces_of, filled, least_width, polygons_of, united
from .units import POSSIBLE_WIDTHS

_SMALLER = "It lies within a column's outline, and is taken as the face of a smaller column."
_WITHIN = "It lies within a column's outline, which is taken whole. If it shows a smaller column, give that one's size."


def columns_of(drawn: Drawn, reading: Reading) -> list[Thing]:
    """A hatch that spans an outline is the same column."""
    outlines = [*drawn.outlines, *placed(_loose_outlines(drawn.lines), drawn.lines)]
    tree = shapely.STRtree(shapes_of(outlines))

    def has_outline(fill: Thing) -> bool:
        near = (outlines[index].shape for index in tree.query(fill.shape))
        span = shapely.minimum_bounding_radius(fill.shape)
        alike = (shape for shape in near if span > 0.98 * shapely.minimum_bounding_radius(shape))
        return any(shape.intersection(fill.shape).area > 0.95 * fill.shape.area for shape in alike)

    found = [*outlines, *(fill for fill in drawn.fills if not has_outline(fill))]
    for line in outside(drawn.lines, shapes_of(found)):
        reading.leave_out(replace(line, kind="line"), CLOSES_NOTHING)
    return [*found, *_drawn_within(found, drawn.lines, reading)]


def _drawn_within(outlines: Sequence[Thing], lines: Sequence[Thing], reading: Reading) -> Iterator[Thing]:
    """Yields each smaller column that lines within an outline may show: one that shares faces with it, or is dashed.

    Diagonals and centre lines show none. Any other line is a doubt.
    """
    by_line, by_outline = shapely.STRtree(shapes_of(lines)), shapely.STRtree(shapes_of(outlines))
    for outline in outlines if lines else ():
        shape, near = outline.shape, [lines[index] for index in by_line.query(outline.shape, "intersects")]
        others = [outlines[index].shape for index in by_outline.query(shape)]
        sides = united(each.boundary for each in others).buffer(GAP)
        inner = [each for each in near if each.shape.intersection(shape).difference(sides).length > LEAST_LINE]
        inner = [each for each in inner if not _is_through_the_middle(each, others)]
        if not inner or any(each.area < shape.area and each.intersects(inner[0].shape) for each in others):
            continue
        drawn = united(each.shape.intersection(shape) for each in inner)
        faces, hull = faces_of([*shapes_of(edges_of([outline])), *shapes_of(inner)]), drawn.convex_hull
        faces = [face for face in faces if shape.contains(face.representative_point())]
        is_dashed = drawn.difference(hull.boundary.buffer(GAP)).length < LEAST_LINE
        shown = [*_wrapped(faces), *_least_part(shape, faces)] or polygons_of(hull) * (is_dashed and len(faces) < 2)
        smaller = [each for each in shown if least_width(each) >= POSSIBLE_WIDTHS[0]]
        yield from placed(smaller[:1], inner)
        reading.doubt(replace(inner[0], kind="line", shape=drawn), _SMALLER if smaller else _WITHIN)


def _is_through_the_middle(line: Thing, outlines: Sequence[Polygon]) -> bool:
    """A line that halves a column is far more often a grid line or a symbol than the face of another."""
    middles = shapely.MultiPoint([each.centroid for each in outlines])
    return len(line.shape.coords) == 2 and middles.distance(affinity.scale(line.shape, 100, 100)) <= GAP


def _loose_outlines(lines: Sequence[Thing]) -> list[Polygon]:
    """Lines that meet end to end are one outline, whatever others they cross or touch."""
    if not lines:
        return []
    rings = (Polygon(chain) for chain in chains_of(lines) if chain.is_ring and len(chain.coords) > 4)
    loops, faces = [*rings, *rectangles_of(lines)], faces_of(shapes_of(lines))
    by_loop, by_face, found = shapely.STRtree(loops), shapely.STRtree(faces), list[Polygon]()
    for area in map(filled, polygons_of(united(faces))):
        own = [loops[index] for index in by_loop.query(area) if area.contains(loops[index].representative_point())]
        parts = [faces[index] for index in by_face.query(area) if area.contains(faces[index].representative_point())]
        if united(own).area < 0.98 * area.area:
            own += [area, *_least_part(area, parts)]
        elif len(own) == 1:
            own += _least_part(area, parts)
        own += _wrapped(parts)
        found += (each for n, each in enumerate(own) if not any(_is_same(each, other) for other in own[:n]))
    return found


def _is_same(one: Polygon, other: Polygon) -> bool:
    return bool(one.intersection(other).area > 0.97 * max(one.area, other.area))


def _least_part(area: BaseGeometry, faces: Sequence[Polygon]) -> list[Polygon]:
    """Returns the smallest face of an area that may be two outlines. Diagonals and centre lines do not make it two."""
    crossed = any(len(shapely.get_coordinates(filled(face).simplify(0.01))) == 4 for face in faces)
    two = len(faces) == 2 or (len(faces) > 2 and area.area < 0.98 * area.convex_hull.area)
    return [min(map(filled, faces), key=lambda face: face.area)] if two and not crossed else []


def _wrapped(faces: Sequence[Polygon]) -> Iterator[Polygon]:
    """Yields each area round which a face wraps, as a head does round its column."""
    for face in (face for face in faces if face.area < 0.999 * face.convex_hull.area):
        hull = face.convex_hull
        held = (other for other in faces if other is not face and hull.intersection(other).area > 0.4 * other.area)
        yield from map(filled, polygons_of(united(held)))

"""Finds the outlines of columns in a DXF plan, each on its own where several are drawn in one place."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Polygon

from .dxf_layers import Drawn
from .dxf_lines import CLOSES_NOTHING, chains_of, outside, placed, rectangles_of, shapes_of
from .found import Reading, Thing
from .linework import faces_of, filled, polygons_of, united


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
    return found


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


def _least_part(area: Polygon, faces: Sequence[Polygon]) -> list[Polygon]:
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

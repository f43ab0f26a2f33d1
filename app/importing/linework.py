"""Finds the areas that lines enclose."""

from collections.abc import Iterable, Iterator, Sequence

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

# An end that falls short of another line by no more than this, in mm, is taken to meet it.
GAP = 3.0
GRID = 0.001


def polygons_of(shape: BaseGeometry) -> list[Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, Polygon) and part.area]


def united(shapes: Iterable[BaseGeometry], joint: float = 0.0) -> BaseGeometry:
    """Returns the union. Joints up to `joint` wide are closed."""
    whole = shapely.union_all(list(shapes), grid_size=GRID)
    if not joint:
        return whole
    closed = whole.buffer(joint / 2, join_style="mitre").buffer(-joint / 2, join_style="mitre")
    return shapely.set_precision(closed, GRID)


def filled(shape: Polygon) -> Polygon:
    return Polygon(shape.exterior)


def faces_of(lines: Sequence[LineString]) -> list[Polygon]:
    """Returns each smallest area that the lines enclose. Small gaps are closed only where an end is loose."""
    faces, *loose = shapely.polygonize_full(_noded(lines))
    if not all(each.is_empty for each in loose):
        faces = shapely.polygonize(_noded([*lines, *_closing_pieces(lines)]))
    return polygons_of(faces)


def _noded(lines: Sequence[LineString]) -> list[BaseGeometry]:
    return list(shapely.get_parts(shapely.union_all(lines, grid_size=GRID)))


def _closing_pieces(lines: Sequence[LineString]) -> Iterator[LineString]:
    tree = shapely.STRtree(lines)
    for index, line in enumerate(lines):
        if line.is_closed:
            continue
        # A short line has a smaller gap, so that a plan that is read in the wrong unit still shows its shapes.
        gap, ends = min(GAP, line.length / 50), [shapely.Point(line.coords[at]) for at in (0, -1)]
        if ends[0].distance(ends[1]) <= gap:
            yield LineString(ends)
        for end in ends:
            others = [lines[other] for other in tree.query(end, "dwithin", gap) if other != index]
            for piece in (shapely.shortest_line(end, other) for other in others[:8]):
                if piece.length > GRID / 10:
                    # It runs on a little, so as to cross.
                    yield LineString([(end.x, end.y), _beyond(piece, 3 * GRID)])


def _beyond(piece: LineString, distance: float) -> tuple[float, float]:
    (x, y), (u, v) = piece.coords
    share = 1 + distance / piece.length
    return x + (u - x) * share, y + (v - y) * share


def least_width(shape: BaseGeometry) -> float:
    return min(box_sides(shape))


def box_sides(shape: BaseGeometry) -> tuple[float, float]:
    """Returns the sides of the smallest rectangle round it."""
    box = shapely.oriented_envelope(shape)
    if not isinstance(box, Polygon) or box.is_empty:
        return box.length, 0.0
    a, b, c = map(shapely.Point, box.exterior.coords[:3])
    return a.distance(b), b.distance(c)

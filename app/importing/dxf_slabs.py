"""Finds the slab that a DXF plan's lines enclose, and tells which loops in it are voids."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from .dxf_layers import Drawn
from .dxf_lines import CLOSES_NOTHING, LEAST_LINE, chains_of, crosses_of, edges_of, outside, shapes_of
from .found import Reading, Thing
from .linework import GAP, box_sides, faces_of, filled, polygons_of, united
from .supports import bears

# In mm: the longest side of a drop panel, and the widest gap that two lines draw as a joint.
_LARGEST_DROP, _WIDEST_JOINT = 6000.0, 100.0
_WITHIN = (
    "This line lies within the slab, and is not taken as a free edge. If it is a joint, a step or the edge of a void, "
    "the supports near it are weaker than is found: draw it so."
)
_DROP = "This line lies within the slab, round a column. It is taken for a drop panel, whose depth is not counted."
_BORDER = "It is a border or an outer outline, since the columns stand in the loops within it. Only those are slab."
_VOID = "This loop {}, and is taken as a void. If it is slab, take it off the slab's layer."


def slab_of(drawn: Drawn, columns: Sequence[Thing], reading: Reading) -> BaseGeometry:
    """Unites all that the lines enclose, less the voids."""
    closed = [*drawn.outlines, *drawn.fills]
    lines = [*edges_of(closed), *drawn.lines]
    faces = faces_of(shapes_of(lines))
    shapes, loose = shapely.STRtree(shapes_of(closed)), shapely.STRtree(shapes_of(drawn.lines))

    def is_slab(face: Polygon) -> bool:
        near = loose.geometries.take(loose.query(face.exterior, "dwithin", GAP))
        is_thin = face.length > 20 * _WIDEST_JOINT and face.buffer(-_WIDEST_JOINT / 2).is_empty
        if is_thin and faces[1:] and _shared(face, united(near)) > 0.6:
            return False
        # Any other is an island in a hatch, or lies between closed outlines.
        return bool(len(near) or len(shapes.query(face.representative_point(), "within")))

    wholes = list(map(filled, polygons_of(united(faces))))
    loops = _Loops(list(_inner_loops(drawn, faces, wholes, columns)), shapes_of(columns), lines, reading)
    voids = [void for whole in wholes for void in loops.voids_in(whole)]
    voids += _crossed_out(drawn, wholes, lines, columns)
    slab = united((face for face in faces if is_slab(face)), joint=GAP).difference(united(voids))
    drops = shapely.STRtree([drop.exterior.buffer(2 * GAP) for drop in loops.drops])
    edges = list(shapely.get_parts(slab.boundary)) if slab.area else []
    for line in outside([*drawn.lines, *edges_of(drawn.outlines)], [*edges, *voids]):
        if len(drops.query(line.shape, "within")):
            reading.leave_out(replace(line, kind="line"), _DROP)
        elif slab.intersection(line.shape).length > line.shape.length / 2:
            reading.doubt(replace(line, kind="line"), _WITHIN)
        else:
            reading.leave_out(replace(line, kind="line"), CLOSES_NOTHING)
    return slab


def _shared(loop: Polygon, edge: BaseGeometry) -> float:
    """Returns the share of a loop's outline that runs along an edge."""
    near = shapely.clip_by_rect(edge, *loop.buffer(4 * GAP).bounds)
    return float(loop.exterior.intersection(near.buffer(GAP)).length / loop.exterior.length)


def _inner_loops(
    drawn: Drawn, faces: Sequence[Polygon], wholes: Sequence[Polygon], columns: Sequence[Thing]
) -> Iterator[Polygon]:
    """Yields the loops that lie in something larger. A closed outline that only abuts others is a piece of the slab."""
    closed = [filled(part) for each in (*drawn.outlines, *drawn.fills) for part in polygons_of(each.shape)]
    enclosed = list(map(filled, polygons_of(united(faces_of(shapes_of(drawn.lines))))))
    holders, by_whole = shapely.STRtree([*closed, *enclosed]), shapely.STRtree(wholes)
    by_outline = shapely.STRtree([each.exterior for each in closed])
    centres = shapely.STRtree(shapely.centroid(shapes_of(columns)))
    for loop in closed:
        near = holders.geometries.take(holders.query(loop))
        # One with no column in it may be a void that is drawn on beyond the edge.
        least = 0.9 if len(centres.query(loop, "intersects")) else 0.25
        if any(_holds(other, loop, least) for other in near):
            yield loop
        elif len(by_whole.query(loop.buffer(GAP), "within")):
            others = (closed[n].exterior for n in by_outline.query(loop, "dwithin", GAP) if closed[n] != loop)
            yield from [loop] * (_shared(loop, united(others)) < 0.5)
    yield from (Polygon(ring) for face in faces for ring in face.interiors)
    for chain in chains_of(drawn.lines) if drawn.lines else ():
        # Three sides of a rectangle may be a void, even where its fourth is the slab's edge.
        if len(chain.coords) > 3 and math.dist(chain.coords[0], chain.coords[-1]) <= 0.7 * chain.length:
            loop = Polygon(chain.coords)
            round_it = (wholes[index] for index in by_whole.query(loop) if loop.is_valid)
            if any(_holds(whole, loop) and _shared(loop, whole.exterior) < 0.52 for whole in round_it):
                yield loop


def _holds(outer: Polygon, inner: Polygon, least: float = 0.9) -> bool:
    """Returns whether `inner` is the smaller, and has at least that share of its area in `outer`."""
    return bool(0 < inner.area < 0.999 * outer.area and outer.intersection(inner).area > least * inner.area)


def _crossed_out(
    drawn: Drawn, wholes: Sequence[Polygon], lines: Sequence[Thing], columns: Sequence[Thing]
) -> Iterator[Polygon]:
    """Lines that cross from edge to edge are joints, and a cross on a column that has no outline marks its centre."""
    edges, standing = united(whole.exterior for whole in wholes), shapely.STRtree(shapes_of(columns))
    tree = shapely.STRtree(shapes_of(lines))
    for hull in crosses_of(drawn.lines):
        if shapely.dwithin(shapely.points(hull.exterior.coords), edges, GAP).all():
            continue
        outlined = _shared(hull, united(tree.geometries.take(tree.query(hull, "dwithin", GAP)))) > 0.45
        if outlined or not len(standing.query(hull, "intersects")):
            yield hull


class _Loops:
    """Sorts the loops within a slab. `drops` gains those that are taken for drop panels."""

    def __init__(self, loops: list[Polygon], columns: list[BaseGeometry], lines: list[Thing], reading: Reading) -> None:
        self.loops, self.lines, self.reading, self.drops = loops, lines, reading, list[Polygon]()
        self.by_loop, self.by_column = shapely.STRtree(loops), shapely.STRtree(columns)
        self.by_line = shapely.STRtree(shapes_of(lines))

    def voids_in(self, area: Polygon) -> Iterator[BaseGeometry]:
        loops = self._outermost_in(area)
        if not loops:
            return
        drops = [loop for loop in loops if self._is_drop(loop, area)]
        others = [loop for loop in loops if not any(loop is drop for drop in drops)]
        carriers = [loop for loop in others if self._centres_in(loop)]
        if self._is_border(area, carriers):
            if (rest := area.difference(united(carriers, GAP))).area > GAP * area.length:
                self.reading.leave_out(Thing("slab", self._place(area), rest), _BORDER)
                yield from (rest, *(loop for loop in others if not self._centres_in(loop)))
            yield from (void for loop in carriers for void in self.voids_in(loop))
            return
        self.drops += drops
        yield from (void for drop in drops for void in self.voids_in(drop))
        for loop in others:
            shared, carries = _shared(loop, area.exterior), bool(self._centres_in(loop))
            # One that has the slab's edge on three sides adds only a line across it.
            if carries and shared > 0.55:
                yield from self.voids_in(loop)
                continue
            if carries or shared > 0.01:
                why = "has a column in it" if carries else "touches the slab's edge"
                self.reading.doubt(Thing("slab", self._place(loop), loop), _VOID.format(why))
            yield loop

    def _place(self, loop: Polygon) -> str:
        return self.lines[int(self.by_line.nearest(loop.exterior.interpolate(LEAST_LINE)))].place

    def _outermost_in(self, area: Polygon) -> list[Polygon]:
        near = (self.loops[index] for index in self.by_loop.query(area))
        held = sorted((each for each in near if _holds(area, each)), key=lambda each: -each.area)
        tree = shapely.STRtree(held)
        return [
            loop
            for index, loop in enumerate(held)
            if not any(held[n].intersection(loop).area > 0.999 * loop.area for n in tree.query(loop) if n < index)
        ]

    def _centres_in(self, loop: Polygon) -> list[shapely.Point]:
        near = self.by_column.geometries.take(self.by_column.query(loop))
        return [column.centroid for column in near if loop.distance(column.centroid) <= GAP]

    def _is_drop(self, loop: Polygon, area: Polygon) -> bool:
        """A drop panel is small, and its columns stand well in from each of its sides that is not the slab's edge."""
        longest, centres = max(box_sides(loop)), self._centres_in(loop)
        if not centres or longest > _LARGEST_DROP:
            return False
        sides = loop.exterior.difference(area.exterior.buffer(GAP))
        return all(sides.distance(centre) >= longest / 5 for centre in centres)

    def _is_border(self, area: Polygon, carriers: Sequence[Polygon]) -> bool:
        """Returns whether nearly all the columns in an area stand under the loops in it."""
        near = self.by_column.geometries.take(self.by_column.query(area, "intersects"))
        inside = sum(any(bears(Thing("", "", column), loop) for loop in carriers) for column in near)
        enough = inside > 1 or sum(loop.area for loop in carriers) > 0.3 * area.area
        return bool(carriers) and enough and inside >= 0.9 * len(near)

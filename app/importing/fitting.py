"""Describes a footprint as a case does: a support, an opening, or the centre lines of walls."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from ...codes.case.model import MOST_OPENING_POINTS, MOST_SUPPORT_POINTS
from ...geometry.shapes.plane import Point, dot, less, moved
from .arcs import rounded, vertices_of
from .found import Data, FoundFloor, Reading, Thing
from .linework import polygons_of, united

# A footprint is a circle, an oval or a rectangle if it fills this share of one. A circle of 21 chords does.
_ROUND, _SQUARE = 0.985, 0.995
THINNEST_WALL, THICKEST_WALL = 50.0, 1000.0


def support_of(footprint: Polygon) -> tuple[list[float], Data]:
    """Returns the centre and the support. A polygon with too many corners is drawn a little smaller."""
    if plain := _plain_shape(footprint, oval=True):
        return plain
    centre, tolerance = footprint.convex_hull.centroid, 0.5
    simple = footprint.simplify(tolerance)
    while len(shapely.get_coordinates(simple)) > MOST_SUPPORT_POINTS:
        tolerance *= 2
        simple = footprint.convex_hull.simplify(tolerance)
    assert isinstance(simple, Polygon)
    x, y = rounded(centre.x, centre.y)
    points = [rounded(u - x, v - y) for u, v in simple.exterior.coords[:-1]]
    return [x, y], {"shape": "polygon", "points": points}


def opening_of(hole: Polygon) -> Data:
    """One with too many corners is drawn a little larger."""
    if plain := _plain_shape(hole, oval=False):
        return plain[1] | {"at": plain[0]}
    points, tolerance = vertices_of(hole.exterior), 1.0
    while len(points) > MOST_OPENING_POINTS:
        tolerance *= 2
        larger = hole.buffer(tolerance, join_style="mitre").simplify(tolerance)
        points = vertices_of(shapely.get_exterior_ring(larger) or hole.exterior)
    return {"shape": "polygon", "points": points}


def _plain_shape(shape: Polygon, *, oval: bool) -> tuple[list[float], Data] | None:
    radius = float(shapely.minimum_bounding_radius(shape))
    if shape.area >= _ROUND * math.pi * radius**2:
        centre = shapely.minimum_bounding_circle(shape).centroid
        # The circle round a curve that was drawn as chords is true to a fraction of a millimetre.
        return rounded(centre.x, centre.y), {"shape": "circle", "diameter": round(2 * radius)}
    middle, (x, y), angle = box_of(shape)
    sizes = dict(zip("xy", rounded(x, y), strict=True)) | ({"angle": round(angle, 2)} if abs(angle) >= 0.01 else {})
    if shape.area >= _SQUARE * x * y:
        return rounded(*middle), {"shape": "rectangle"} | sizes
    stadium = x * y - (1 - math.pi / 4) * min(x, y) ** 2
    if oval and len(shape.exterior.coords) > 20 and _ROUND <= shape.area / stadium <= 1.001:
        return rounded(*middle), {"shape": "oval"} | sizes
    return None


def box_of(shape: BaseGeometry) -> tuple[Point, tuple[float, float], float]:
    """Returns the smallest rectangle round it: its centre, its sides, and their turn within 45 degrees."""
    # Near the origin, where the rectangle is found more exactly.
    x, y = shapely.get_coordinates(shape)[0]
    a, b, c = shapely.get_coordinates(shapely.oriented_envelope(shapely.transform(shape, lambda p: p - (x, y))))[:3]
    angle = math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]))
    quarters = math.ceil((angle - 45) / 90 - 1e-9)
    sides = math.dist(a, b), math.dist(b, c)
    centre = float(x + (a[0] + c[0]) / 2), float(y + (a[1] + c[1]) / 2)
    return centre, (sides[quarters % 2], sides[1 - quarters % 2]), angle - 90 * quarters


def walls_of(footprint: Polygon) -> tuple[list[Data], BaseGeometry]:
    """Returns the straight walls in a footprint, and what is left of it."""
    (x, y), sides, angle = box_of(footprint)
    if footprint.area >= 0.9 * sides[0] * sides[1] and THINNEST_WALL <= min(sides) <= THICKEST_WALL:
        turn = math.radians(angle + 90 * (sides[1] > sides[0]))
        start, end = (moved((x, y), (math.cos(turn), math.sin(turn)), way * max(sides) / 2) for way in (-1, 1))
        return [_wall(start, end, min(sides))], Polygon()
    simple = footprint.simplify(1.0)
    assert isinstance(simple, Polygon)
    found = _joined(list(_between_parallel_faces(simple)))
    drawn = (LineString(wall[:2]).buffer(wall[2] / 2 + 2, cap_style="square") for wall in found)
    return [_wall(*wall) for wall in found], footprint.difference(united(drawn))


_Wall = tuple[Point, Point, float]


def _wall(start: Point, end: Point, thickness: float) -> Data:
    ends = sorted([rounded(*start), rounded(*end)])
    return {"from": ends[0], "to": ends[1], "thickness": round(thickness)}


def _between_parallel_faces(footprint: Polygon) -> Iterator[_Wall]:
    """Yields a wall wherever two faces are parallel with solid between. At a junction it runs on to the middle."""
    faces = [pair for ring in (footprint.exterior, *footprint.interiors) for pair in pairwise(ring.coords)]
    tree, inside = shapely.STRtree([LineString(face) for face in faces]), footprint.buffer(1.0)
    shapely.prepare(inside)
    for one, other in zip(*tree.query(tree.geometries, "dwithin", THICKEST_WALL).tolist(), strict=True):
        (start, end), length = faces[one], math.dist(*faces[one])
        along = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        across = -along[1], along[0]
        offsets, stations = ([dot(less(point, start), way) for point in faces[other]] for way in (across, along))
        low, high, thickness = max(min(stations), 0.0), min(max(stations), length), abs(sum(offsets)) / 2
        if (
            one >= other
            or abs(offsets[0] - offsets[1]) > 2 + 0.002 * length
            or not THINNEST_WALL <= thickness <= high - low
        ):
            continue
        middle = moved(start, across, sum(offsets) / 4)
        if thickness <= THICKEST_WALL and inside.contains(_strip(middle, along, low, high, thickness)):
            low -= thickness / 2 * inside.contains(_strip(middle, along, low - thickness / 2, low, thickness))
            high += thickness / 2 * inside.contains(_strip(middle, along, high, high + thickness / 2, thickness))
            yield moved(middle, along, low), moved(middle, along, high), thickness


def _strip(origin: Point, along: Point, low: float, high: float, width: float) -> Polygon:
    return LineString([moved(origin, along, low), moved(origin, along, high)]).buffer(width / 2, cap_style="flat")


def _joined(walls: list[_Wall]) -> list[_Wall]:
    """Makes one of the lengths of a wall on either side of a junction."""
    found: list[_Wall] = []
    for start, end, thickness in walls:
        for other in list(found):
            a, b = max(((p, q) for p in (start, end) for q in other[:2]), key=lambda pair: math.dist(*pair))
            whole = LineString([a, b])
            straight = all(whole.distance(shapely.Point(point)) < 2 for point in (start, end, *other[:2]))
            touching = LineString(other[:2]).distance(LineString([start, end])) < 2
            if straight and touching and abs(thickness - other[2]) < 2:
                found.remove(other)
                start, end = a, b
        found.append((start, end, thickness))
    return found


def add_wall(reading: Reading, floor: FoundFloor, wall: Thing) -> None:
    for footprint in polygons_of(wall.shape):
        walls, left = walls_of(footprint)
        floor.walls += (each for each in walls if each not in floor.walls)
        if left.area > 0.1 * footprint.area:
            reading.leave_out(replace(wall, shape=left), "This part of a wall has no straight, parallel faces.", floor)

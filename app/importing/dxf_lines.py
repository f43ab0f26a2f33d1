"""Finds how a drawing's loose lines join: end to end, in rectangles, or as a cross."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.shapes.plane import Point, dot, less
from .found import Thing
from .linework import GAP, polygons_of, united

LEAST_LINE = 4 * GAP
CLOSES_NOTHING = "This line closes nothing."
_MOST_AT_A_CORNER = 8


def shapes_of(things: Iterable[Thing]) -> list[Any]:
    return [each.shape for each in things]


def edges_of(things: Iterable[Thing]) -> list[Thing]:
    """Returns each ring of the areas as a line."""
    return [
        replace(each, shape=LineString(ring.coords))
        for each in things
        for ring in shapely.get_rings(polygons_of(each.shape))
    ]


def placed(areas: Iterable[Polygon], lines: Sequence[Thing]) -> list[Thing]:
    """Gives each area the place of a line on it."""
    tree = shapely.STRtree(shapes_of(lines))
    return [replace(lines[int(tree.nearest(area.exterior))], shape=area) for area in areas]


def outside(lines: Sequence[Thing], areas: Sequence[BaseGeometry]) -> list[Thing]:
    """Returns what is left of each line that runs well beyond the areas."""
    tree, found = shapely.STRtree(areas), []
    for line in lines:
        near = united(areas[index] for index in tree.query(line.shape, "dwithin", GAP))
        if (left := line.shape.difference(near.buffer(GAP + 0.1))).length > min(LEAST_LINE, line.shape.length / 2):
            found.append(replace(line, shape=left))
    return found


def _joined(lines: Sequence[Thing]) -> list[tuple[Point, ...]]:
    """Returns the points of each different line, with ends that nearly meet made the same."""
    ends = [shapely.Point(each.shape.coords[at]) for each in lines for at in (0, -1)]
    tree, moved = shapely.STRtree(ends), dict[int, Point]()
    for index, end in enumerate(ends):
        if index not in moved:
            near = tree.query(end, "dwithin", min(GAP, lines[index // 2].shape.length / 50)).tolist()
            moved |= {other: (end.x, end.y) for other in near if other not in moved}
    inner = ([(at[0], at[1]) for at in each.shape.coords[1:-1]] for each in lines)
    paths = ((moved[2 * n], *points, moved[2 * n + 1]) for n, points in enumerate(inner))
    return list(dict.fromkeys(min(path, path[::-1]) for path in paths if len(set(path)) > 1))


def chains_of(lines: Sequence[Thing]) -> list[LineString]:
    """Joins lines end to end, wherever only two ends meet."""
    return list(shapely.get_parts(shapely.line_merge(shapely.MultiLineString(_joined(lines)))))


def rectangles_of(lines: Sequence[Thing]) -> Iterator[Polygon]:
    """Yields each rectangle whose sides meet end to end, whatever else ends at its corners."""
    joins = defaultdict[Point, set[Point]](set)
    for start, end in (pair for path in _joined(lines) for pair in pairwise(path)):
        joins[start].add(end)
        joins[end].add(start)
    for a, others in joins.items():
        for b, d in combinations(sorted(others), 2) if len(others) <= _MOST_AT_A_CORNER else ():
            if a < b and abs(dot(less(b, a), less(d, a))) < 0.01 * math.dist(a, b) * math.dist(a, d):
                opposite = b[0] + d[0] - a[0], b[1] + d[1] - a[1]
                near = (c for c in joins[b] & joins[d] if math.dist(c, opposite) < 0.02 * math.dist(a, opposite))
                yield from (shape for c in near if (shape := Polygon([a, b, c, d])).is_valid)


def crosses_of(lines: Sequence[Thing]) -> Iterator[Polygon]:
    """Yields the hull of each two straight lines of about one length that cross near their middles."""
    sides = (LineString(pair) for each in lines for pair in pairwise(each.shape.coords))
    straight = [side for side in sides if side.length > LEAST_LINE]
    tree = shapely.STRtree(shapely.centroid(straight))
    for index, one in enumerate(straight):
        for other in (straight[n] for n in tree.query(one.centroid, "dwithin", one.length / 8) if n > index):
            hull = shapely.MultiLineString([one, other]).convex_hull
            if isinstance(hull, Polygon) and 0.8 < one.length / other.length < 1.25 and one.crosses(other):
                yield from [hull] * (hull.area > 0.02 * one.length**2)

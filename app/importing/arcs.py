"""Writes a ring of many short chords as lines and true arcs."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from shapely import LinearRing

from ...geometry.shapes.plane import Point

# Chords stand for an arc if there are this many, and none lies further from it than this, in mm.
_LEAST_CHORDS, _MOST_SAG = 4, 3.0
_MOST_SWEEP = math.radians(181)


def rounded(*numbers: float) -> list[float]:
    """To a tenth of a millimetre, and whole numbers without a point."""
    return [int(tenths) if (tenths := round(number, 1)) == int(tenths) else tenths for number in numbers]


def vertices_of(ring: LinearRing) -> list[list[float]]:
    """Returns its corners anticlockwise, each with the bulge of the side that starts there if that is an arc."""
    points: list[Point] = [(x, y) for x, y, *_ in ring.coords[:-1]][:: 1 if ring.is_ccw else -1]
    start = max(range(len(points)), key=lambda n: (round(_turn(points, n), 3), -points[n][1], -points[n][0]))
    points = [*points[start:], *points[: start + 1]]
    found, index = [], 0
    while index < len(points) - 1:
        chords = _longest_arc(points, index)
        bulge = [round(_bulge(points[index : index + chords + 1]) or 0.0, 6)] if chords > 1 else []
        found.append([*rounded(*points[index]), *bulge])
        index += chords
    return found


def _turn(points: Sequence[Point], index: int) -> float:
    (a, b), (c, d), (e, f) = points[index - 1], points[index], points[(index + 1) % len(points)]
    return abs(math.remainder(math.atan2(f - d, e - c) - math.atan2(d - b, c - a), math.tau))


def _longest_arc(points: Sequence[Point], start: int) -> int:
    """Returns how many chords from there make one arc, or 1."""

    def fails(chords: int) -> bool:
        return _bulge(points[start : start + chords + 1]) is None

    most, chords = len(points) - 1 - start, _LEAST_CHORDS
    if most < chords or fails(chords):
        return 1
    while 2 * chords <= most and not fails(2 * chords):
        chords *= 2
    return bisect_left(range(min(2 * chords, most + 1)), True, chords, key=fails) - 1


def _bulge(points: Sequence[Point]) -> float | None:
    """Returns the bulge of the arc on which all the points lie, or None."""
    (x, y), middle, end = points[0], points[len(points) // 2], points[-1]
    (a, b), (c, d) = (middle[0] - x, middle[1] - y), (end[0] - x, end[1] - y)
    if abs(twice := 2 * (a * d - b * c)) < 1e-9:
        return None
    near, far = a * a + b * b, c * c + d * d
    centre = x + (d * near - b * far) / twice, y + (a * far - c * near) / twice
    radius, sweep = math.dist(centre, points[0]), 0.0
    for one, other in pairwise(points):
        chord = math.dist(one, other)
        # A curve that was drawn as a spline is off its circle by a small share of the radius.
        off = abs(math.dist(other, centre) - radius) > min(0.3 + 6e-4 * radius, _MOST_SAG)
        if off or chord > 0.4 * radius or chord**2 / (8 * radius) > _MOST_SAG:
            return None
        sweep += 2 * math.asin(chord / (2 * radius))
    return math.copysign(math.tan(sweep / 4), twice) if sweep <= _MOST_SWEEP else None

"""Finds, in a bounded number of trials, where in a range two sides are equal or a function is greatest."""

import math
from collections.abc import Callable
from itertools import pairwise

_ROOT_SCAN, _ROOT_STEPS, _ROOT_PRECISION = 8, 100, 1e-12
# Two sides that still differ by this share of their size have jumped past one another.
_EQUAL = 1e-7
_PEAK_SCAN, _PEAKS, _PEAK_STEPS = 24, 3, 24
_GOLDEN = (math.sqrt(5) - 1) / 2


def least_root(sides: Callable[[float], tuple[float, float]], low: float, high: float) -> float:
    """Returns the least value at which the two sides cross, as a scan in equal steps finds it. Raises ValueError."""
    sizes = []

    def gap(x: float) -> float:
        left, right = sides(x)
        sizes.append(max(abs(left), abs(right)))
        return left - right

    scanned = ((x, gap(x)) for x in _steps(low, high, _ROOT_SCAN))
    for (a, at_a), (b, at_b) in pairwise(scanned):
        if not at_a:
            return a
        if not at_b or (at_a < 0) != (at_b < 0):
            allowed = _EQUAL * max(sizes[-2:])
            root, left = _close_in(gap, a, at_a, b, at_b)
            if abs(left) > allowed:
                raise ValueError("its two sides jump past one another, and are never equal")
            return root
    raise ValueError("its equation has no solution in its range")


def _close_in(gap: Callable[[float], float], a: float, at_a: float, b: float, at_b: float) -> tuple[float, float]:
    """Returns the root between a and b and the gap that is left, by false position with the Illinois rule."""
    enough = _ROOT_PRECISION * max(abs(at_a), abs(at_b))
    for _ in range(_ROOT_STEPS):
        if abs(at_b) <= enough:
            break
        x = b - at_b * (b - a) / (at_b - at_a)
        at_x = gap(x)
        a, at_a = (b, at_b) if (at_x < 0) != (at_b < 0) else (a, at_a / 2)
        b, at_b = x, at_x
    return b, at_b


def where_greatest(function: Callable[[float], float], low: float, high: float) -> float:
    """Scans the range in equal steps, and then closes in on each of the highest few peaks. Raises ValueError."""
    points = _steps(low, high, _PEAK_SCAN)
    tried = {x: function(x) for x in points}

    def height(x: float) -> float:
        return tried[x] if x in tried else tried.setdefault(x, function(x))

    threes = zip([points[0], *points], points, [*points[1:], points[-1]], strict=False)
    peaks = [(a, x, b) for a, x, b in threes if tried[x] >= max(tried[a], tried[b])]
    for a, _, b in sorted(peaks, key=lambda peak: -tried[peak[1]])[:_PEAKS]:
        near, far = b - _GOLDEN * (b - a), a + _GOLDEN * (b - a)
        for _ in range(_PEAK_STEPS):
            if height(near) >= height(far):
                b, far, near = far, near, far - _GOLDEN * (far - a)
            else:
                a, near, far = near, far, near + _GOLDEN * (b - near)
    return max(tried, key=tried.__getitem__)


def _steps(low: float, high: float, count: int) -> list[float]:
    if low > high:
        raise ValueError("its range ends below where it starts")
    return [*(low + (high - low) * step / count for step in range(count)), high]

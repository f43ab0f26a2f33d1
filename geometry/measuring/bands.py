"""Measures a layout at, or between, given distances from the support's face."""

from bisect import bisect_left

from ..shapes.plane import TOUCH
from .survey import Survey


def studs_between(survey: Survey, near: float, far: float) -> int:
    """Only main rails count."""
    levels = (level for index in survey.mains for level in survey.footings[index].levels)
    return sum(near - TOUCH <= level <= far + TOUCH for level in levels)


def row_distance(survey: Survey, row: int) -> float | None:
    """To the furthest stud of a main rail in a row, counted from 1."""
    return survey.levels[row - 1] if 1 <= row <= len(survey.levels) else None


def rail_spacing_to(survey: Survey, level: float) -> float | None:
    """The widest gap up to a level. Between two rows it is interpolated, and only rails that start by then count."""
    started = [rail for rail, at in zip(survey.rails, survey.footings, strict=True) if at.levels[0] <= level + TOUCH]
    kept = {rail for index, rail in enumerate(survey.rails) if index not in survey.detached}
    inner = Survey(tuple(rail for rail in started if rail in kept), survey.ground)
    if not inner.levels:
        return None
    beyond = bisect_left(inner.levels, level)
    rows = range(min(beyond + 1, len(inner.levels)))
    widest = [max((gap.size for gap in inner.gaps(row)), default=0.0) for row in rows]
    if 0 < beyond < len(inner.levels):
        # The outer row is taken at its nearest stud, so that a rail which lags cannot make the gap seem narrower.
        low, high = inner.levels[beyond - 1], max(min(stud.level for stud in inner.row(beyond)), level)
        widest[-1] = widest[-2] + (widest[-1] - widest[-2]) * (level - low) / (high - low)
    return max(widest)

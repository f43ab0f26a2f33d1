"""Measures a layout at, or between, given distances from the support's face."""

import math

from ..shapes.plane import TOUCH, Point
from ..sites.rails import Rail
from .stud_zone import StudZone
from .survey import Gap, Survey


def studs_between(survey: Survey, near: float, far: float) -> int:
    """Only main rails count."""
    levels = (level for index in survey.mains for level in survey.footings[index].levels)
    return sum(near - TOUCH <= level <= far + TOUCH for level in levels)


def row_distance(survey: Survey, row: int) -> float | None:
    """To the furthest stud of a main rail in a row, counted from 1."""
    return survey.levels[row - 1] if 1 <= row <= len(survey.levels) else None


def rail_spacing_to(survey: Survey, level: float) -> float | None:
    """The widest of `gaps_to`."""
    gaps = gaps_to(survey, level)
    return None if gaps is None else max((gap.size for gap in gaps), default=0.0)


def gaps_to(survey: Survey, level: float) -> list[Gap] | None:
    """The gaps in the rows up to a level, and between the rails where they cross it on their way to the next row.

    Only rails that start by then count.
    """
    started = [rail for rail, at in zip(survey.rails, survey.footings, strict=True) if at.levels[0] <= level + TOUCH]
    kept = {rail for index, rail in enumerate(survey.rails) if index not in survey.detached}
    inner = Survey(tuple(rail for rail in started if rail in kept), survey.ground)
    if not inner.levels:
        return None
    beyond = next((row for row, at in enumerate(inner.levels) if at > level + TOUCH), len(inner.levels))
    gaps = [gap for row in range(beyond) for gap in inner.gaps(row)]
    if beyond < len(inner.levels):
        points = (_crossing(inner.rails[stud.rail], inner.ground, level) for stud in inner.row(beyond))
        across = Survey(tuple((point,) for point in points), inner.ground)
        gaps += across.gaps(0) if across.levels else inner.gaps(beyond)
    return gaps


def _crossing(rail: Rail, ground: StudZone, level: float) -> Point:
    """Where a rail reaches a level, or its last stud if it stops short. A slanting rail gains level unevenly."""
    near, far = rail[0], rail[-1]
    if ground.level(far) <= level:
        return far
    while math.dist(near, far) > TOUCH / 100:
        middle = ((near[0] + far[0]) / 2, (near[1] + far[1]) / 2)
        near, far = (middle, far) if ground.level(middle) <= level else (near, middle)
    return near

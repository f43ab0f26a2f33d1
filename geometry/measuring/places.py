"""Gives a measure of a layout place by place, where the measure itself gives only the worst of them."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

from ..shapes.pieces import Line, segments_apart
from ..shapes.plane import TOUCH, Point, moved, turn
from ..sites import rails
from ..sites.heads import depth_within_head
from ..sites.rails import Rail, Rails
from ..sites.site import Site
from . import bands
from .arms import Arms
from .survey import Gap, Role, Survey

# A gap that turns further than this round the support is shown along its row, since its chord could cross the support.
_STRAIGHT_GAP = math.pi / 2
_STEPS_ALONG_A_ROW = 24


class Place(NamedTuple):
    """What is measured at one place. `points` are a single point, or the line along which it is measured."""

    measure: float
    points: tuple[Point, ...]


def gaps_in_rows(survey: Survey, within: float = math.inf) -> Iterator[Place]:
    return _gaps(survey, survey.gaps_within(within))


def gaps_to_level(survey: Survey, level: float) -> Iterator[Place]:
    return _gaps(survey, bands.gaps_to(survey, level) or ())


def gaps_in_arms(arms: Arms) -> Iterator[Place]:
    return _gaps(arms.survey, arms.spacings())


def gaps_between_arms(arms: Arms) -> Iterator[Place]:
    return _gaps(arms.survey, arms.corner_gaps())


def _gaps(survey: Survey, gaps: Iterable[Gap]) -> Iterator[Place]:
    ground = survey.ground
    for size, level, before, after in gaps:
        if before and after and before is not after and turn(before.position, after.position) <= _STRAIGHT_GAP:
            yield Place(size, (before.point, after.point))
        elif (stud := before or after) and not (before and after) and ground.beside_end(stud.point, int(not after)):
            yield Place(size, (stud.point, ground.route.ends[int(not after)].reached_from(stud.point)))
        else:
            row = ground.contour(level)
            start, end = row.station(before.point) if before else 0.0, row.station(after.point) if after else row.total
            length = (end - start) % row.total or row.total if row.closed else end - start
            stations = (start + length * step / _STEPS_ALONG_A_ROW for step in range(_STEPS_ALONG_A_ROW + 1))
            yield Place(size, tuple(row.at(station)[0] for station in stations))


def spacings_along_rails(survey: Survey) -> Iterator[Place]:
    counted = (rail for rail, footing in zip(survey.rails, survey.footings, strict=True) if footing.effective)
    return (Place(math.dist(*pair), pair) for rail in counted for pair in pairwise(rail))


def spacings_to_row(survey: Survey, row: float) -> Iterator[Place]:
    """Rows are counted from 1."""
    pairs = (pair for index in survey.mains for pair in pairwise(survey.rails[index][: round(row)]))
    return (Place(round(math.dist(*pair), 6), pair) for pair in pairs)


def first_row(survey: Survey) -> Iterator[Place]:
    return (Place(stud.level, (stud.point,)) for stud in survey.row(0))


def main_studs_of_row(survey: Survey, row: float) -> Iterator[Place]:
    """Rows are counted from 1."""
    at = round(row) - 1
    long_enough = (index for index in survey.mains if 0 <= at < len(survey.rails[index]))
    return (Place(survey.footings[index].levels[at], (survey.rails[index][at],)) for index in long_enough)


def last_row(survey: Survey) -> Iterator[Place]:
    return (Place(stud.level, (stud.point,)) for stud in survey.row(len(survey.levels) - 1, (Role.MAIN,)))


def ends_of_arms(arms: Arms, clearance: float) -> Iterator[Place]:
    survey = arms.survey
    return (Place(survey.footings[i].levels[-1], survey.rails[i][-1:]) for i in arms.with_room(clearance))


def neighbours_in_arms(arms: Arms) -> Iterator[Place]:
    return (Place(apart, (first, second)) for apart, first, second in arms.neighbours())


def stray_rails(arms: Arms) -> Iterator[Place]:
    """Each counts as one."""
    for index, (rail, role) in enumerate(zip(arms.survey.rails, arms.survey.roles, strict=True)):
        if role is not Role.DISTRIBUTION and index not in arms.sides:
            yield Place(1.0, _ends(rail))


def bare_sides(arms: Arms) -> Iterator[Place]:
    """Each counts as one, and is shown at the middle of the support's face."""
    support = arms.survey.ground.site.support
    for side in (side for side in arms.acting if side not in arms.sides.values()):
        yield Place(1.0, (moved((0.0, 0.0), side.normal, support.extent(side)),))


def rails_of_other_height(given: Rails, site: Site, head_radius: float, thin: float, thick: float) -> Iterator[Place]:
    """Each counts as one."""
    for rail, height in zip(given.rails, given.heights, strict=False):
        if rails.of_other_height(Rails((rail,), (height,)), site, head_radius, thin, thick):
            yield Place(1.0, _ends(rail))


def pairs_in_rows(survey: Survey) -> Iterator[Place]:
    for row in range(len(survey.levels)):
        yield from _near_pairs(stud.point for stud in survey.row(row, tuple(Role)))


def pairs_of_studs(given: Rails) -> Iterator[Place]:
    return _near_pairs(given.studs)


def _near_pairs(studs: Iterable[Point]) -> Iterator[Place]:
    """Yields each stud with the nearest of those that follow it from west to east."""
    ordered = sorted(studs)
    for index, stud in enumerate(ordered[:-1], 1):
        least, nearest = math.inf, stud
        for later in range(index, len(ordered)):
            if ordered[later][0] - stud[0] >= least:
                break
            least, nearest = min((least, nearest), (math.dist(stud, ordered[later]), ordered[later]))
        yield Place(least, (stud, nearest))


def pairs_of_rails(given: Rails) -> Iterator[Place]:
    for one, other in combinations(given.rails, 2):
        yield Place(segments_apart(one[0], one[-1], other[0], other[-1]), (_meeting_point(one, other),))


def _meeting_point(one: Rail, other: Rail) -> Point:
    """Returns the point of one rail at which it crosses another, or else is nearest to it."""
    (a, b), (c, d) = (one[0], one[-1]), (other[0], other[-1])
    if a == b:
        return a
    line = Line(a, b)
    points = [a, b, line.point(line.nearest(c)), line.point(line.nearest(d))]
    before, after = ((d[0] - c[0]) * (end[1] - c[1]) - (d[1] - c[1]) * (end[0] - c[0]) for end in (a, b))
    if before * after < 0:
        points.append(line.point(before / (before - after)))
    return min(points, key=lambda point: segments_apart(point, point, c, d))


def studs_from_face(given: Rails, site: Site) -> Iterator[Place]:
    return (Place(min(body.distance(stud) for body in site.bodies), (stud,)) for stud in given.studs)


def studs_from_head(given: Rails, site: Site) -> Iterator[Place]:
    depths = ((depth_within_head(site, [stud]), stud) for stud in given.studs)
    return (Place(depth, (stud,)) for depth, stud in depths if depth is not None)


def rails_from_edges(given: Rails, site: Site) -> Iterator[Place]:
    return _clearances(given, lambda rail: rails.edge_distance(site, [rail]))


def rails_from_openings(given: Rails, site: Site) -> Iterator[Place]:
    return _clearances(given, lambda rail: rails.opening_distance(site, [rail]))


def rails_from_neighbours(given: Rails, site: Site) -> Iterator[Place]:
    return _clearances(given, lambda rail: rails.neighbour_distance(site, [rail]))


def _clearances(given: Rails, clearance: Callable[[Rail], float | None]) -> Iterator[Place]:
    """Yields each stud's clearance, and that of each length of rail which comes nearer than its two studs do."""
    for rail in given.rails:
        if not (own := [found for stud in rail if (found := clearance((stud,))) is not None]):
            return
        yield from (Place(found, (stud,)) for found, stud in zip(own, rail, strict=True))
        for pair, ends in zip(pairwise(rail), pairwise(own), strict=True):
            if (between := clearance(pair)) is not None and between < min(ends) - TOUCH:
                yield Place(between, pair)


def _ends(rail: Rail) -> tuple[Point, ...]:
    return tuple(dict.fromkeys((rail[0], rail[-1])))

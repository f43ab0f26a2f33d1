"""The perimeter outside the studs that count."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from .control import Candidates, finish
from .offsetting import Core
from .perimeter import Perimeter
from .pieces import Cause, Line, Loss, Piece
from .plan import Plan
from .plane import TOUCH, Point, bearing, moved, turn
from .rails import rail_distance
from .regions import Region
from .routes import courses
from .survey import Survey

_GAP = Loss(Cause.GAP)


def hull(points: Sequence[Point]) -> Core:
    import shapely

    shape = shapely.convex_hull(shapely.linestrings(points))
    # shapely lists a hull clockwise, with its first corner again at the end.
    corners = [(x, y) for x, y in shapely.get_coordinates(shape).tolist()]
    return Core(list(dict.fromkeys(reversed(corners))))


def outer_perimeter(survey: Survey, offset: float, widest_gap: float, reach: float) -> Perimeter | None:
    """The shortest perimeter at `offset` outside the studs' hull, with the inner perimeter's shadows and long sides.

    Where outermost studs are more than `widest_gap` apart, or that far from an edge to which the rows run, only
    `reach` beside each of them is effective.
    """
    survey = survey.surrounding
    if not survey.levels:
        return None
    inner, plan = survey.ground.perimeter, survey.ground.plan
    core = hull([*survey.rail_ends(), *plan.site.support.polygon])
    outermost = [stud.point for stud in survey.row(len(survey.levels) - 1)]
    found = []
    for course in courses(plan.site, core, offset, to_notch_corner=True):
        pieces: list[Piece] = []
        for index, piece in enumerate(course.pieces):
            if isinstance(piece, Line) and piece.length > widest_gap + TOUCH:
                side = Line(moved(piece.start, piece.normal(0), -offset), moved(piece.end, piece.normal(0), -offset))
                held = [any(math.dist(end, c) < 1e-3 for c in core.corners) for end in (side.start, side.end)]
                if all(held) or course.route.ends[bool(index)] in survey.ground.route.ends:
                    reaches = (reach * held[0], reach, reach * held[1])
                    pieces += _with_gaps(piece, side, outermost, widest_gap, reaches)
                    continue
            pieces.append(piece)
        more = list(_reached(plan, core, offset, course.pieces))
        found.append(finish(course._replace(pieces=pieces), plan, offset, inner.long_sides, more))
    return Candidates(tuple(found)).shortest


def _reached(plan: Plan, core: Core, offset: float, pieces: Sequence[Piece]) -> Iterator[Region]:
    """The shadows of the distant openings that this perimeter cuts or encloses."""
    for index in plan.distant:
        opening = plan.site.openings[index]
        nearest = min((rail_distance(opening, (p, q)) for _, p, q in core.sides), default=0.0)
        on_leg = any(rail_distance(opening, (end.start, end.end)) <= 0 for end in (*pieces[:1], *pieces[-1:]))
        if nearest <= offset or on_leg or not core.distance(opening.centre):
            yield from plan.shadow_of(index)


def _with_gaps(
    line: Line, side: Line, outermost: Sequence[Point], widest: float, reaches: tuple[float, float, float]
) -> Iterator[Piece]:
    """`line` is the offset of `side`. `reaches` are what counts beside its start, any stud behind it, and its end."""
    p, q, length = side.start, side.end, side.length
    sweep = turn(bearing(p), bearing(q))
    behind = [stud for stud in outermost if 0 < turn(bearing(p), bearing(stud)) < sweep <= math.pi]
    points = [(p, reaches[0]), *((stud, reaches[1]) for stud in sorted(behind, key=side.nearest)), (q, reaches[2])]
    marks = [0.0]
    for (first, after), (second, before) in pairwise(points):
        low, high = side.nearest(first) + after / length, side.nearest(second) - before / length
        if math.dist(first, second) > widest + TOUCH and high > low:
            marks += [low, high]
    parts = (line.part(*ends, _GAP if n % 2 else None) for n, ends in enumerate(pairwise([*marks, 1.0])))
    return (part for part in parts if part.length > TOUCH)

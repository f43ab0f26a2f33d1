"""The perimeter outside the studs that count."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..perimeters.control import Candidates, finish, require_within_reach
from ..perimeters.perimeter import Perimeter
from ..perimeters.plan import Plan
from ..perimeters.route import End, Location
from ..perimeters.routes import courses
from ..shapes.offsetting import Core
from ..shapes.once import cached_property
from ..shapes.pieces import Cause, HalfPlane, Line, Loss, Piece
from ..shapes.plane import ROUNDING, TOUCH, Point, Side, bearing, cross, dot, moved, turn
from ..shapes.polygon import hull
from ..shapes.regions import Area, Region
from ..sites.rails import rail_distance
from .survey import Survey

_GAP = Loss(Cause.GAP)
# As a share of a straight piece's length.
_NEARLY_THE_SAME = 0.1


@dataclass
class _Run:
    """A straight part of a perimeter at `offset` from the hull `core`."""

    line: Line
    offset: float
    core: Core
    row_ends: Sequence[End]

    @cached_property
    def side(self) -> Line:
        """The line of which it is the offset."""
        start, end = (moved(end, self.line.normal(0), -self.offset) for end in (self.line.start, self.line.end))
        return Line(start, end)

    @cached_property
    def held(self) -> list[bool]:
        """Whether each end stands at a corner of the hull. One that does not runs on to an edge."""
        return [any(math.dist(end, c) < 1e-3 for c in self.core.corners) for end in (self.side.start, self.side.end)]

    @property
    def to_end_of_rows(self) -> bool:
        """Whether it runs on to an edge on the side where the rows end."""
        outward = bearing(self.line.end, self.line.start) + math.pi * (not self.held[0])
        return any(math.cos(outward - end.along) > math.sqrt(0.5) for end in self.row_ends)


def outer_perimeter(survey: Survey, offset: float, widest_gap: float, reach: float) -> Perimeter | None:
    """The shortest perimeter at `offset` outside the studs' hull, with the inner perimeter's shadows and long sides.

    Where outermost studs are more than `widest_gap` apart, or that far from an edge to which the rows run, only
    `reach` beside each of them is effective. Nor is what lies nearer to another connection, whose own perimeter counts
    there.
    """
    survey = survey.surrounding
    outermost = [stud.point for stud in survey.row(len(survey.levels) - 1)]

    def counted(run: _Run) -> Iterable[Piece]:
        if run.line.length <= widest_gap + TOUCH or not (all(run.held) or run.to_end_of_rows):
            return [run.line]
        reaches = (reach * run.held[0], reach, reach * run.held[1])
        return _with_gaps(run.line, run.side, outermost, widest_gap, reaches)

    return _shortest(survey, offset, counted)


def perimeter_round_arms(survey: Survey, offset: float) -> Perimeter | None:
    """The same, with gaps of any width, but without the flanks of an arm whose neighbour is short or missing.

    Past the support's corner, a flank counts for what the diagonal would if both arms were as short as that neighbour.
    """
    ground = survey.ground
    support, edges = ground.site.support, {edge.side for edge in ground.route.ends}

    def counted(run: _Run) -> Iterable[Piece]:
        facing = max(Side, key=lambda side: dot(run.line.normal(0), side.normal))
        if facing in edges:
            return [run.line]
        arm = max(dot(corner, facing.normal) for corner in run.core.corners) - support.extent(facing)
        along = facing.turned(1)
        start, end = (dot(point, along.normal) for point in (run.side.start, run.side.end))
        beyond = ROUNDING + math.sqrt(2) * arm * (end - start) / run.side.length
        limits = (-support.extent(along.turned(2)) - beyond, support.extent(along) + beyond)
        low, high = (min(max((limit - start) / (end - start), 0.0), 1.0) for limit in limits)
        return _parts(run.line, [0.0, 0.0, low if run.held[0] else 0.0, high if run.held[1] else 1.0, 1.0])

    return _shortest(survey.surrounding, offset, counted)


def perimeter_round_all(plan: Plan, points: Sequence[Point], offset: float, lost: Iterable[Piece]) -> Perimeter:
    """The shortest at `offset` outside the studs and supports of a group. It loses what it shares with the `lost`
    pieces of its members' own perimeters. Those allow for any bare stretch between two members."""
    core = Core(hull(points))
    require_within_reach(plan.site, offset + max(map(plan.site.support.distance, core.corners)))
    bands = [_band_along(piece) for piece in lost if isinstance(piece, Line) and piece.length > ROUNDING]
    found = (
        finish(course, plan, offset, (), [*plan.site.borders, *_reached(plan, core, offset, course.pieces), *bands])
        for course in courses(plan.site, core, offset, to_notch_corner=True)
    )
    return _least(list(found))


def _least(found: Sequence[Perimeter]) -> Perimeter:
    """A longer route does not become the shortest by running through the slab of other connections.

    So the borders are cut from it before the shadows of distant openings, which would hide that loss.
    """
    lengths = [perimeter.length + perimeter.lost(Cause.NEIGHBOUR) for perimeter in found]
    longest = min(lengths) + TOUCH
    return Candidates(tuple(each for each, length in zip(found, lengths, strict=True) if length <= longest)).shortest


def _band_along(line: Line) -> Region:
    """In front of the line, and as far as a perimeter that is all but the same could stand from it."""
    nx, ny = normal = line.normal(0)
    level, width = dot(line.start, normal), _NEARLY_THE_SAME * line.length
    ends = HalfPlane(-ny, nx, cross(normal, line.start)), HalfPlane(ny, -nx, -cross(normal, line.end))
    return Region((*ends, HalfPlane(nx, ny, level - width), HalfPlane(-nx, -ny, -level - width)), line.loss or _GAP)


def _shortest(survey: Survey, offset: float, counted: Callable[[_Run], Iterable[Piece]]) -> Perimeter | None:
    """`counted` divides each straight run into the pieces that are effective and those that are not."""
    if not survey.levels:
        return None
    inner, plan = survey.ground.perimeter, survey.ground.plan
    core = Core(hull([*survey.rail_ends(), *plan.site.support.polygon]))
    if plan.site.on_floor:
        require_within_reach(plan.site, offset + max(map(plan.site.support.distance, core.corners)))
    found = []
    for course in courses(plan.site, core, offset, to_notch_corner=True):
        pieces: list[Piece] = []
        row_ends = () if course.route.location is Location.REENTRANT else survey.ground.route.ends
        for piece in course.pieces:
            if isinstance(piece, Line) and piece.length > TOUCH:
                pieces += counted(_Run(piece, offset, core, row_ends))
            else:
                pieces.append(piece)
        more: list[Area] = [*plan.site.borders, *_reached(plan, core, offset, course.pieces)]
        found.append(finish(course._replace(pieces=pieces), plan, offset, inner.long_sides, more))
    return _least(found)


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
    return _parts(line, [*marks, 1.0])


def _parts(line: Line, marks: Sequence[float]) -> Iterator[Piece]:
    """Between the marks, effective and not in turn."""
    parts = (line.part(*ends, _GAP if n % 2 else None) for n, ends in enumerate(pairwise(marks)))
    return (part for part in parts if part.length > TOUCH)

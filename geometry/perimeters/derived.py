"""Perimeters that are derived from a control perimeter: at the face, at another distance, or cut short."""

import math
from dataclasses import replace
from itertools import chain

from ..shapes.pieces import Cause, HalfPlane, Loss, Piece, between
from ..shapes.plane import QUARTER, ROUNDING, TOUCH, Point, Side, dot, heading, opposite, skew
from ..shapes.regions import Region, cut
from .control import Candidates, finish, support_core
from .perimeter import Perimeter
from .route import End, Location
from .routes import Course, follow

_LONG_SIDE = Loss(Cause.LONG_SIDE)


def with_whole_sides(perimeter: Perimeter) -> Perimeter:
    """For rows of studs to follow, without the bands that face the middles of long sides. Its pieces stay."""
    middles = perimeter.plan.long_sides(notched=perimeter.route.location is Location.REENTRANT)
    return replace(perimeter, long_sides=tuple(region for region in perimeter.long_sides if region not in middles))


def limit_runs_to_edges(candidates: Candidates, limit: float, *, beyond_support: bool = False) -> Candidates:
    """Of each straight run to a free edge, only `limit` counts: from its inner end, or beyond the support.

    The routes are chosen by their whole lengths first: cut so, a run to the most distant edge would be the shortest.
    """
    whole = min(candidates.perimeters, key=lambda each: round(each.length + each.lost(Cause.LONG_SIDE), 6))
    chosen = (candidates.shortest, candidates.locating, whole)
    return Candidates(
        tuple(_with_short_runs(p, limit, beyond_support) if p in chosen else p for p in candidates.perimeters)
    )


def _with_short_runs(perimeter: Perimeter, limit: float, beyond_support: bool) -> Perimeter:
    support, regions = perimeter.plan.site.support, []
    for start, end, low, high in perimeter.route.runs:
        for outward, normal in ((heading(start.outward), heading(low)), (heading(end.outward), heading(high))):
            back, front = (support.reach(way) - support.radius for way in (opposite(outward), outward))
            # Beside a skew edge the support's own side leans in from the line of the run.
            lean = (back + front) * math.tan(skew(math.atan2(normal[1], normal[0])))
            end_of_run = limit + (support.reach(outward) if beyond_support else -back)
            planes = HalfPlane(*outward, end_of_run), HalfPlane(*normal, support.reach(normal) - lean - TOUCH)
            regions.append(Region(planes, _LONG_SIDE))
    return _without(perimeter, tuple(regions)) if regions else perimeter


def _without(perimeter: Perimeter, regions: tuple[Region, ...]) -> Perimeter:
    pieces: list[Piece] = []
    for piece in perimeter.pieces:
        # A shadow takes only what would otherwise count.
        shadow = piece.loss if piece.loss and piece.loss.cause is Cause.SHADOW else None
        parts = cut([piece._replace(loss=None) if shadow else piece], regions)
        pieces += (part._replace(loss=part.loss or shadow) for part in parts)
    return replace(perimeter, pieces=tuple(pieces), long_sides=perimeter.long_sides + regions)


def inner_part(perimeter: Perimeter, limit: float, share: float) -> Perimeter:
    """What lies within a depth of the support's innermost point, measured square to each edge that its run meets.

    That depth is `share` of as much of the support as stands in the slab, and at most `limit`.
    """
    support, runs = perimeter.plan.site.support, perimeter.route.runs

    def too_deep(end: End) -> Region:
        outward = heading(end.outward)
        back, front = support.reach(opposite(outward)), min(support.reach(outward), dot(end.foot, outward))
        return Region((HalfPlane(*outward, min(limit, share * (back + front)) - back),), _LONG_SIDE)

    def part_of(piece: Piece) -> tuple[Piece, ...]:
        run = max(runs, key=lambda run: dot(piece.normal(0.5), heading((run.low + run.high) / 2)))
        return _without(replace(perimeter, pieces=(piece,)), (too_deep(run.start), too_deep(run.end))).pieces

    return replace(perimeter, pieces=tuple(chain(*map(part_of, perimeter.pieces)))) if runs else perimeter


def face_perimeter(perimeter: Perimeter, *, whole: bool = False) -> Perimeter:
    """The support's own outline, and unless `whole`, less any face that looks at an edge which the perimeter meets."""
    route, plan = perimeter.route.squared(), perimeter.plan
    core, radius = support_core(plan, 0.0)
    # A face at exactly 45 degrees to the edge is left out.
    beyond = QUARTER / 2 - (0.0 if route.square else 1e-6)
    spans = [(run.low - beyond, run.high + beyond) for run in route.runs]
    turned = sum(high - low for low, high in spans)
    if whole or not spans or turned >= math.tau - 1e-4:
        spans = [((route.first - 0.5) * QUARTER, (route.first + 3.5) * QUARTER)]
    pieces = [piece for low, high in spans for piece in core.curve(radius, low, high)[1]]
    # Two runs may both look along one face.
    course = Course(route.named("face of the support"), list(dict.fromkeys(pieces)))
    # A face that stands against a wall or another support has no slab beside it.
    touching = (replace(solid, margin=ROUNDING) for solid in plan.site.solids)
    return finish(course, plan, 0.0, perimeter.long_sides, touching)


def at_distance(perimeter: Perimeter, offset: float) -> Perimeter:
    """Its ends run square to the edges of the route, even where the perimeter itself heads for a notch's corner."""
    if offset < 0:
        raise ValueError("a perimeter cannot stand inside the support")
    route, plan = perimeter.route, perimeter.plan
    return finish(Course(route, follow(route, *support_core(plan, offset))), plan, offset, perimeter.long_sides)


def reduced_perimeter(perimeter: Perimeter, along: Point, curved: float) -> Perimeter | None:
    """An edge or corner perimeter without its runs to the edges, and with its two end sides cut short.

    A straight end side keeps `along` (by axis) from its inner corner; a curved one keeps `curved` of its eighth turn.
    """
    route, plan = perimeter.route, perimeter.plan
    if route.quarters not in (1, 2):
        return None
    core, radius = support_core(plan, perimeter.offset)
    pieces = core.curve(radius, route.first * QUARTER, (route.first + route.quarters) * QUARTER)[1]

    def dropped(side: Side) -> float:
        straight = 2 * plan.site.support.half(1 - side.axis)
        return max(0.0, straight - along[1 - side.axis] if straight else radius * QUARTER / 2 - curved)

    kept = list(between(pieces, dropped(route.first), sum(piece.length for piece in pieces) - dropped(route.last)))
    course = Course(route.named(f"reduced, {route.name}"), kept)
    return finish(course, plan, perimeter.offset, perimeter.long_sides)

"""Draws every way round a convex shape that parts it from the rest of the slab: closed, or run to the boundary.

Between a leg out to the boundary and the next leg in lies a *gap*, in which no perimeter is drawn. That is allowed
where the slab there is a mere overhang, which the boundary closes off. It is also allowed, on the safe side, wherever
two legs that are square to their edges make an edge or a corner perimeter, though a narrow strip runs on between them.
"""

import math
from collections.abc import Iterator
from functools import partial
from itertools import combinations, pairwise
from typing import NamedTuple

from ..shapes.offsetting import Core
from ..shapes.pieces import Line, Piece, segment_distance
from ..shapes.plane import NEARLY_SQUARE, QUARTER, TOUCH, Point, bearing, dot, less, turn
from ..sites.boundary import Void
from ..sites.site import Shape, Site
from .legs import Leg, Way, legs_to
from .route import CLOSED, LEAST_SWEEP, Route, Sweep, route_of

# An overhang reaches at most this many times as far as the feet of its legs, or as the corner between their edges.
_OVERHANG = 1.5
# Slab is a narrow strip if, this many times as far away as those feet, it is still seen in a small angle.
_STRIP_LENGTH = 8
# Beyond this the legs of a run across a neck of slab diverge so far that it is no part of a perimeter.
_WIDEST_NECK = math.radians(60)
# A neck is looked for this many times as far away as the feet of those legs.
_FURTHEST_NECK = 2
# Routes with several gaps are made up from this many of the best gaps, and this many of them are kept.
_MOST_GAPS, _MOST_JOINED = 6, 2
# The boundary is followed to within this, in mm, to see whether it closes a gap.
_SAG = 20.0


class Course(NamedTuple):
    """A route as drawn, before anything is cut from it."""

    route: Route
    pieces: list[Piece]


class _Gap(NamedTuple):
    """From the leg `out` to the leg `back`. Seen from the support it starts at a `bearing` and is `span` wide."""

    out: Leg
    back: Leg
    bearing: float
    span: float


def courses(site: Site, core: Core, radius: float, *, to_notch_corner: bool) -> Iterator[Course]:
    yield Course(CLOSED, core.closed_curve(radius))
    voids = (*site.voids, *site.wall_limits)
    if not voids:
        return
    # A floor always has edges somewhere. Legs that are longer than the closed curve cannot make a shorter one.
    longest = core.girth + math.tau * radius if site.on_floor else math.inf
    outs, backs = (
        [leg for void in voids for leg in legs_to(void, core, radius, way, longest)] for way in (Way.OUT, Way.IN)
    )
    if not to_notch_corner and site.square_notch and min(edge.gap for edge in site.notch) >= 0:
        outs, backs = ([leg for leg in legs if leg.corner != site.square_notch.corner] for legs in (outs, backs))
    pairs = ((out, back) for out in outs for back in backs if out.length + back.length <= longest)
    gaps = [gap for pair in pairs if (gap := _gap(site, voids, *pair))]
    found = [
        _course(site, core, radius, [sweep])
        for gap in gaps
        if -2 * NEARLY_SQUARE <= (sweep := _sweep(site, gap.back, gap.out)).angle <= math.tau
    ]
    if found[1:]:
        found.sort(key=lambda course: (not 0 < course.route.quarters < 3, course.route.first, -course.route.quarters))
    yield from found
    if gaps[1:]:
        yield from _with_several_gaps(site, core, radius, gaps)


def follow(route: Route, core: Core, radius: float) -> list[Piece]:
    """The same route at another distance, with the edges at its ends taken as endless."""
    found: list[Piece] = []
    for first, last, low, high in route.runs:
        start, pieces, end = core.curve(radius, min(low, (low + high) / 2), max(high, (low + high) / 2))
        found += _without_slivers([Line(first.reached_from(start), start), *pieces, Line(end, last.reached_from(end))])
    return found if route.runs else core.closed_curve(radius)


def _gap(site: Site, voids: tuple[Void, ...], out: Leg, back: Leg) -> _Gap | None:
    """None where the slab between the two legs must be crossed."""
    start = bearing(out.foot, site.heart)
    gap = _Gap(out, back, start, (bearing(back.foot, site.heart) - start) % math.tau)
    if math.dist(out.foot, back.foot) <= TOUCH:
        # A re-entrant corner that just touches a square corner of the curve.
        return (
            gap._replace(span=0.0)
            if not (out.corner or back.corner or out.edge is back.edge)
            and out.edge.end == back.edge.start
            and not out.length
            else None
        )
    if out.edge is back.edge and not out.edge.bulge:
        # At a wall's corner such a route would run on beside the other wall, and tie with the one that stops there.
        alongside = site.shape is Shape.WALL_CORNER and any(out.edge in void.edges for void in site.wall_limits)
        return gap if gap.span < math.pi and not alongside else None
    sweep, feet = _sweep(site, back, out).angle, max(math.dist(leg.foot, site.heart) for leg in (out, back))
    hidden = [any(v.distance(leg.foot) < TOUCH and leg.edge not in v.edges for v in voids) for leg in (out, back)]
    if all(hidden) or (any(hidden) and sweep > math.pi):
        return None  # Two voids overlap here, and the gap would lie within them.
    if sweep >= LEAST_SWEEP and sweep < math.pi - LEAST_SWEEP and all(void.is_straight for void in voids):
        return gap  # Endless edges that are not parallel meet.
    usual = not (out.corner or back.corner) and abs(sweep - 1.5 * QUARTER) <= QUARTER / 2 + 2 * NEARLY_SQUARE
    if usual and _open_angle(site.heart, voids, gap, _STRIP_LENGTH * feet) <= LEAST_SWEEP:
        return gap
    if sweep >= LEAST_SWEEP:
        depth = _OVERHANG * feet / math.sin(min(sweep, math.pi) / 2)
    else:
        depth = 2 * _OVERHANG * feet if site.on_floor else math.inf
    return gap if sweep >= -2 * NEARLY_SQUARE and _open_angle(site.heart, voids, gap, depth) < 1e-6 else None


def _open_angle(heart: Point, voids: tuple[Void, ...], gap: _Gap, depth: float) -> float:
    """The angle of the gap in which, seen from the support, no boundary lies within `depth`."""
    seen = []
    for edge in (edge for void in voids for edge in void.edges_within(depth + math.hypot(*heart))):
        points = edge.points(_SAG)
        # A leg's foot on an arc lies outside the chords, so it is joined to the nearest of their ends.
        feet = (leg.foot for leg in (gap.out, gap.back) if leg.edge is edge and edge.bulge)
        joins = (Line(foot, end) for foot in feet for end in sorted(points, key=partial(math.dist, foot))[:2])
        for side in (*map(Line, points, points[1:]), *(join for join in joins if join.length > TOUCH)):
            inside = [share for share in (0.0, 1.0) if math.dist(side.point(share), heart) <= depth]
            if shares := inside + side.circle_crossings(heart, depth) if depth < math.inf else inside:
                one, other = (bearing(side.point(end(shares)), heart) for end in (min, max))
                width = math.remainder(other - one, math.tau)
                low = (min(one, one + width) - gap.bearing) % math.tau
                seen += [(low, low + abs(width)), (low - math.tau, low - math.tau + abs(width))]
    reached = unseen = 0.0
    for low, high in sorted(seen):
        unseen += max(min(low, gap.span) - reached, 0.0)
        reached = max(reached, high)
    return unseen + max(gap.span - reached, 0.0)


def _sweep(site: Site, start: Leg, end: Leg) -> Sweep:
    """The bearings of the feet tell a whole turn from none, which the legs' directions alone do not."""
    first, last = bearing(start.foot, site.heart), bearing(end.foot, site.heart)
    lead, lag = math.remainder(start.normal - first, math.tau), math.remainder(last - end.normal, math.tau)
    angle = ((last - first) % math.tau if math.dist(start.foot, end.foot) > TOUCH else math.tau) - lead - lag
    return Sweep(start, end, 0.0 if abs(angle) < 1e-9 else min(angle, math.tau) if angle < math.tau + 1e-9 else angle)


def _course(site: Site, core: Core, radius: float, sweeps: list[Sweep]) -> Course:
    return Course(route_of(site, sweeps), [piece for sweep in sweeps for piece in _drawn(core, radius, sweep)])


def _drawn(core: Core, radius: float, sweep: Sweep) -> list[Piece]:
    first, last, angle = sweep
    if angle < 0:
        return _without_slivers([_across_neck(core, radius, first, last)])
    low = round(quarters := first.normal / QUARTER) % 4 * QUARTER
    low = low if abs(quarters - round(quarters)) < 1e-12 else first.normal % math.tau
    start, pieces, end = core.curve(radius, low, low + angle)
    if first.is_cut and pieces and isinstance(pieces[0], Line):
        start, pieces[0] = first.foot, Line(first.foot, pieces[0].end)
    if last.is_cut and pieces and isinstance(pieces[-1], Line):
        end, pieces[-1] = last.foot, Line(pieces[-1].start, last.foot)
    return _without_slivers([Line(first.foot, start), *pieces, Line(end, last.foot)])


def _across_neck(core: Core, radius: float, first: Leg, last: Leg) -> Line:
    """Where the slab narrows beyond the curve, the shortest way across it does not touch the curve."""
    ways = [Line(first.foot, last.edge.nearest(first.foot)), Line(first.edge.nearest(last.foot), last.foot)]
    # The neck may go on narrowing as far as the end of either edge.
    within = _FURTHEST_NECK * max(math.hypot(*first.foot), math.hypot(*last.foot))
    ways += (Line(p, last.edge.nearest(p)) for p in (first.edge.start, first.edge.end) if math.hypot(*p) < within)
    ways += (Line(first.edge.nearest(p), p) for p in (last.edge.start, last.edge.end) if math.hypot(*p) < within)
    across = less(last.foot, first.foot)
    clear = (
        way
        for way in ways
        if dot(less(way.end, way.start), across) > 0
        and min(segment_distance(way.start, way.end, corner) for corner in core.corners) >= radius
        and all(turn(bearing(way.start, c), bearing(way.end, c)) < math.pi for c in core.corners)
    )
    return min((Line(first.foot, last.foot), *clear), key=lambda way: way.length)


def _without_slivers(pieces: list[Piece]) -> list[Piece]:
    return [piece for piece in pieces if piece.length > TOUCH]


def _with_several_gaps(site: Site, core: Core, radius: float, gaps: list[_Gap]) -> list[Course]:
    """Between two voids the slab may run on, as it does past a notch beside a free edge, and must be crossed too."""
    closed_off = {(gap.out, gap.back) for gap in gaps}
    best = sorted(gaps, key=lambda gap: gap.out.length + gap.back.length - radius * gap.span)[:_MOST_GAPS]
    found = []
    for chosen in (each for count in (2, 3) for each in combinations(sorted(best, key=lambda g: g.bearing), count)):
        pairs = list(pairwise((*chosen, chosen[0])))
        if all(a.span < (b.bearing - a.bearing) % math.tau and (a.out, b.back) not in closed_off for a, b in pairs):
            sweeps = [_sweep(site, before.back, after.out) for before, after in pairs]
            if all(sweep.angle >= -_WIDEST_NECK for sweep in sweeps):
                found.append(_course(site, core, radius, sweeps))
    return sorted(found, key=lambda course: sum(piece.length for piece in course.pieces))[:_MOST_JOINED]

"""Control perimeters round the support: the candidates, the one that governs, and those derived from it."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from .offsetting import Core
from .outline import Outline
from .perimeter import Location, Perimeter
from .pieces import Cause, HalfPlane, Line, Loss, Piece, between
from .plan import Plan, cast_shadows_by_width
from .plane import QUARTER, TOUCH, Point, Side
from .regions import Region, cut
from .routes import Course, courses, follow
from .shadows import virtual_opening
from .site import Site

_EXPOSURE = {location: rank for rank, location in enumerate(Location)}
_FURTHEST = 1e5


@dataclass(frozen=True)
class Candidates:
    """Every route at one distance. Of two equally short, the more exposed is taken."""

    perimeters: tuple[Perimeter, ...]

    @cached_property
    def shortest(self) -> Perimeter:
        return self._least(lambda perimeter: perimeter.length)

    @cached_property
    def shortest_unshadowed(self) -> Perimeter:
        return self._least(lambda perimeter: perimeter.unshadowed.length)

    @cached_property
    def locating(self) -> Perimeter:
        """The shortest with or without shadows, whichever is more exposed: an opening never betters a location."""
        if not self.shortest.plan.shadows and not self.shortest.plan.distant:
            return self.shortest
        return max(self.shortest, self.shortest_unshadowed, key=_exposure)

    def _least(self, length: Callable[[Perimeter], float]) -> Perimeter:
        if len(self.perimeters) == 1:
            return self.perimeters[0]
        least = min(map(length, self.perimeters))
        return max((perimeter for perimeter in self.perimeters if length(perimeter) <= least + TOUCH), key=_exposure)

    def __str__(self) -> str:
        return "; ".join(f"{perimeter.route.name} {perimeter.length:.5g} mm" for perimeter in self.perimeters)


def _exposure(perimeter: Perimeter) -> int:
    return _EXPOSURE[perimeter.route.location]


def support_core(plan: Plan, offset: float) -> tuple[Core, float]:
    """The polygon and the radius whose sum is the curve at `offset` from the support."""
    support = plan.site.support
    if plan.square_corners and not support.radius:
        return _core(Outline(support.half_x + offset, support.half_y + offset)), 0.0
    return _core(support), support.radius + offset


@lru_cache(maxsize=8)
def _core(outline: Outline) -> Core:
    return Core(outline.core)


def finish(
    course: Course, plan: Plan, offset: float, long_sides: tuple[Region, ...], more: Iterable[Region] = ()
) -> Perimeter:
    """Cuts from a course all that is not effective. Shadows come last, so that they take only what would count."""
    pieces = cut(course.pieces, (*plan.site.bounds, *long_sides, *plan.shadows, *more))
    return Perimeter(pieces, course.route, plan, offset, course.normals, long_sides)


def control_perimeters(plan: Plan, offset: float) -> Candidates:
    if offset <= 0:
        raise ValueError("a control perimeter must stand outside the support")
    site = plan.site
    reached = [index for index in plan.distant if site.support.clearance(site.openings[index]) <= offset]
    more = [region for index in reached for region in plan.shadow_of(index)]
    # A square corner's side can lie exactly along the notch's edge, where there is no slab outside it.
    for void in site.voids[len(site.edges) :] if plan.square_corners else ():
        more.append(void._replace(planes=tuple(p._replace(limit=p.limit - TOUCH / 5) for p in void.planes)))
    found = []
    for course in courses(site, *support_core(plan, offset), to_notch_corner=plan.to_notch_corner):
        long_sides = plan.long_sides(notched=course.route.location is Location.REENTRANT)
        found.append(finish(course, plan, offset, long_sides, more))
    return Candidates(tuple(found))


def without_shortest(candidates: Candidates, margin: float) -> Candidates | None:
    """None unless another route is within `margin` of it."""
    others = tuple(perimeter for perimeter in candidates.perimeters if perimeter is not candidates.shortest)
    return Candidates(others) if any(p.length <= candidates.shortest.length + margin for p in others) else None


def with_whole_sides(perimeter: Perimeter) -> Perimeter:
    """For rows of studs to follow, without the bands that face the middles of long sides. Its pieces stay."""
    middles = perimeter.plan.long_sides(notched=perimeter.route.location is Location.REENTRANT)
    return replace(perimeter, long_sides=tuple(region for region in perimeter.long_sides if region not in middles))


def limit_runs_to_edges(candidates: Candidates, limit: float) -> Candidates:
    """Of each straight run to a free edge, only `limit` counts, from its inner end.

    The routes are chosen by their whole lengths first: cut so, a run to the most distant edge would be the shortest.
    """
    chosen = (candidates.shortest, candidates.locating)
    return Candidates(tuple(_with_short_runs(p, limit) if p in chosen else p for p in candidates.perimeters))


def _with_short_runs(perimeter: Perimeter, limit: float) -> Perimeter:
    route, support = perimeter.route, perimeter.plan.site.support
    regions = tuple(
        Region(
            (
                HalfPlane(*edge.side.normal, limit - support.half(edge.side.axis)),
                HalfPlane(*side.normal, support.extent(side) - TOUCH),
            ),
            Loss(Cause.LONG_SIDE),
        )
        for edge, side in zip(route.ends, (route.first, route.last), strict=False)
    )
    if not regions:
        return perimeter
    pieces: list[Piece] = []
    for piece in perimeter.pieces:
        # A shadow takes only what would otherwise count.
        shadow = piece.loss if piece.loss and piece.loss.cause is Cause.SHADOW else None
        parts = cut([piece._replace(loss=None) if shadow else piece], regions)
        pieces += (part._replace(loss=part.loss or shadow) for part in parts)
    return replace(perimeter, pieces=tuple(pieces), long_sides=perimeter.long_sides + regions)


def face_perimeter(perimeter: Perimeter, *, whole: bool = False) -> Perimeter:
    """The support's own outline, and unless `whole`, less any face that looks at an edge which the perimeter meets."""
    route, plan = perimeter.route, perimeter.plan
    low = (route.first - 0.5) * QUARTER
    normals = (low, low + (4 if whole else min(route.quarters + 1, 4)) * QUARTER)
    core, radius = support_core(plan, 0.0)
    course = Course(replace(route, name="face of the support"), core.curve(radius, *normals)[1], normals)
    return finish(course, plan, 0.0, perimeter.long_sides)


def at_distance(perimeter: Perimeter, offset: float) -> Perimeter:
    """Its ends run square to the edges of the route, even where the perimeter itself heads for a notch's corner."""
    if offset < 0:
        raise ValueError("a perimeter cannot stand inside the support")
    route, plan = perimeter.route, perimeter.plan
    normals = (route.first * QUARTER, (route.first + route.quarters) * QUARTER)
    course = Course(route, follow(route, plan.site, *support_core(plan, offset)), normals)
    return finish(course, plan, offset, perimeter.long_sides)


def reduced_perimeter(perimeter: Perimeter, along: Point, curved: float) -> Perimeter | None:
    """An edge or corner perimeter without its runs to the edges, and with its two end sides cut short.

    A straight end side keeps `along` (by axis) from its inner corner; a curved one keeps `curved` of its eighth turn.
    """
    route, plan = perimeter.route, perimeter.plan
    if route.quarters not in (1, 2):
        return None
    core, radius = support_core(plan, perimeter.offset)
    pieces = core.curve(radius, *perimeter.normals)[1]

    def dropped(side: Side) -> float:
        straight = 2 * plan.site.support.half(1 - side.axis)
        return max(0.0, straight - along[1 - side.axis] if straight else radius * QUARTER / 2 - curved)

    kept = list(between(pieces, dropped(route.first), sum(piece.length for piece in pieces) - dropped(route.last)))
    course = Course(replace(route, name=f"reduced, {route.name}"), kept, perimeter.normals)
    return finish(course, plan, perimeter.offset, perimeter.long_sides)


def shadows_by_width(site: Site, offset: float, widths: float) -> Plan:
    """Openings near the shortest perimeter at `offset` cast shadows, those beside its runs to the edges included."""
    pieces = control_perimeters(Plan(site, square_corners=True), offset).shortest.effective if site.openings else ()
    return cast_shadows_by_width(site, offset, widths, [(p.start, p.end) for p in pieces if isinstance(p, Line)])


def with_virtual_openings(plan: Plan, offset: float, reach: float) -> Plan:
    """Makes an opening of each edge within `reach` to which the shortest perimeter at `offset` does not run.

    A notch that the perimeter's ends would miss is such an edge, in place of a run to its corner.
    """
    site = plan.site
    if not site.voids:
        return plan
    plan = replace(plan, to_notch_corner=False)
    route = control_perimeters(plan, offset).shortest_unshadowed.route
    unmet = [(edge,) for edge in site.edges if edge not in route.ends]
    for edges in unmet + ([site.notch] if site.notch and not route.notched else []):
        if site.support.clearance(virtual_opening(site, edges)) <= reach + TOUCH:
            plan = plan.with_virtual_opening(edges)
    return plan


def offset_for_length(plan: Plan, length: float) -> float | None:
    """A distance at which the shortest perimeter is `length` long, net of shadows; None if it never is."""
    low, high = 0.0, max(length / math.tau, 1.0)
    while control_perimeters(plan, high).shortest.length < length:
        low, high = high, 2 * high
        if high > _FURTHEST:
            return None
    while high - low > 1e-4:
        middle = (low + high) / 2
        low, high = (middle, high) if control_perimeters(plan, middle).shortest.length < length else (low, middle)
    return high


def leaves_slab(perimeter: Perimeter) -> bool:
    return perimeter.lost(Cause.OUTSIDE) > TOUCH

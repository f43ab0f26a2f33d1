"""Control perimeters round the support: the candidates, and the one that governs."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from ..shapes.offsetting import Core
from ..shapes.once import cached_property
from ..shapes.outline import Outline
from ..shapes.pieces import Cause, Line
from ..shapes.plane import ROUNDING, TOUCH, Point, bearing, turn
from ..shapes.polygon import AnyOutline, clearance
from ..shapes.regions import Area, Region, cut
from ..sites.near_edges import NearEdge
from ..sites.site import Site
from .perimeter import Perimeter
from .plan import Plan, cast_shadows_by_width
from .route import Location, Route
from .routes import Course, courses
from .shadows import virtual_opening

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
    if plan.square_corners and not support.radius and isinstance(support, Outline):
        return _core(Outline(support.half_x + offset, support.half_y + offset)), 0.0
    return _core(support), support.radius + offset


@lru_cache(maxsize=8)
def _core(outline: AnyOutline) -> Core:
    return Core(outline.core)


def finish(
    course: Course, plan: Plan, offset: float, long_sides: tuple[Region, ...], more: Iterable[Area] = ()
) -> Perimeter:
    """Cuts from a course all that is not effective. Shadows come last, so that they take only what would count."""
    areas: tuple[Area, ...] = (*plan.site.bounds, *long_sides, *plan.shadows, *more)
    pieces = cut(course.pieces, areas) if areas else tuple(course.pieces)
    return Perimeter(pieces, course.route, plan, offset, long_sides)


def require_within_reach(site: Site, distance: float) -> None:
    if distance > site.reach + TOUCH:
        raise ValueError(
            f"a perimeter would run {distance:.0f} mm from the support, and the floor is known for {site.reach:.0f} mm"
        )


def control_perimeters(plan: Plan, offset: float) -> Candidates:
    if offset <= 0:
        raise ValueError("a control perimeter must stand outside the support")
    site = plan.site
    require_within_reach(site, offset)
    reached = [index for index in plan.distant if clearance(site.support, site.openings[index]) <= offset]
    more: list[Area] = [region for index in reached for region in plan.shadow_of(index)]
    if plan.square_corners:
        # A square corner's side can lie exactly along an edge that ends beside it, where there is no slab outside it.
        more += [replace(void, margin=TOUCH / 10) for void in site.voids if not void.is_straight]
    found = []
    for course in courses(site, *support_core(plan, offset), to_notch_corner=plan.to_notch_corner):
        long_sides = plan.long_sides(notched=course.route.location is Location.REENTRANT)
        found.append(finish(course, plan, offset, long_sides, more))
    return Candidates(tuple(found))


def without_shortest(candidates: Candidates, margin: float) -> Candidates | None:
    """None unless another route is within `margin` of it."""
    others = tuple(perimeter for perimeter in candidates.perimeters if perimeter is not candidates.shortest)
    return Candidates(others) if any(p.length <= candidates.shortest.length + margin for p in others) else None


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
    unmet = [(edge,) for edge in site.edges if not _meets(route, edge, site.heart)]
    for edges in unmet + ([site.notch] if site.notch and not route.notched else []):
        if clearance(site.support, virtual_opening(site, edges)) <= reach + TOUCH:
            plan = plan.with_virtual_opening(edges)
    return plan


def _meets(route: Route, edge: NearEdge, heart: Point) -> bool:
    """Whether the route ends on that edge, or leaves it behind in a gap."""
    towards = bearing(edge.point, heart)
    for start, end, _, _ in route.runs:
        if min(abs(edge.stretch.distance(each.foot)) for each in (start, end)) <= ROUNDING:
            return True
    spans = [(bearing(run.start.foot, heart), bearing(run.end.foot, heart)) for run in route.runs]
    return bool(spans) and not any(turn(low, towards) <= turn(low, high) for low, high in spans)


def offset_for_length(plan: Plan, length: float) -> float | None:
    """A distance at which the shortest perimeter is `length` long, net of shadows; None if it never is."""
    furthest = min(_FURTHEST, plan.site.reach)
    low, high = 0.0, min(max(length / math.tau, 1.0), furthest)
    while control_perimeters(plan, high).shortest.length < length:
        if high >= furthest:
            return None
        low, high = high, min(2 * high, furthest)
    while high - low > 1e-4:
        middle = (low + high) / 2
        low, high = (middle, high) if control_perimeters(plan, middle).shortest.length < length else (low, middle)
    return high


def leaves_slab(perimeter: Perimeter) -> bool:
    return perimeter.lost(Cause.OUTSIDE) > TOUCH

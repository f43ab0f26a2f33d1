"""Draws the control perimeter round two connections of which one, or both, stand at a wall's end or corner."""

from dataclasses import replace

from ...geometry.perimeters.control import control_perimeters
from ...geometry.shapes.polygon import Polygon, hull
from ...geometry.sites.site import Shape
from ..checks.case_binding import Connection
from .closeness import control_perimeter
from .members import frame_of


def pair_lengths(own: Connection, other: Connection) -> tuple[float, float, float] | None:
    """Returns the length of each one's control perimeter, and of that round both, which stops alongside the walls.

    It is None if one stands behind the other's punched part, as at the two ends of a wall, or a perimeter is unknown.
    """
    mine, theirs = control_perimeter(own), control_perimeter(other)
    if not (mine and theirs):
        return None
    here, there = frame_of(own), frame_of(other)

    def brought(point: tuple[float, float]) -> tuple[float, float]:
        return here.from_plan(there.to_plan(point))

    site, far = mine.plan.site, theirs.plan.site
    limits = tuple(limit.mapped(brought) for limit in far.wall_limits)
    if any(limit.holds((0.0, 0.0)) for limit in limits) or any(v.holds(brought((0.0, 0.0))) for v in site.wall_limits):
        return None
    both = replace(
        site,
        shape=Shape.POLYGON,
        support=Polygon(hull([*site.support.polygon, *map(brought, far.support.polygon)])),
        voids=(*site.voids, *site.wall_limits, *limits),
        wall=None,
        obstacles=tuple(each for each in site.obstacles if each.name != other.name),
    )
    plan = replace(mine.plan, site=both, straight_limit=float("inf"))
    return mine.length, theirs.length, control_perimeters(plan, mine.offset).shortest.length

"""Finds what is impossible in plan: in a floor by itself, and in where a support stands."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...geometry.shapes.outline import Outline
from ...geometry.shapes.plane import ROUNDING, TOUCH, Point, moved
from ...geometry.shapes.polygon import AnyOutline, clearance
from ...geometry.sites.boundary import edges_round, flattened
from ...geometry.sites.heads import inside_head
from ...geometry.sites.site import Site
from ...kernel import FieldPath, RuleError
from .model import Case, Floor, Support
from .plan_shapes import ORIGIN, SAG, closed_chain, opening_shape, point_text, support_shape, wall_shape
from .site_geometry import shape_on_floor, site_of
from .wall_supports import wall_part

if TYPE_CHECKING:
    import shapely

Fault = tuple[FieldPath, RuleError]

# A floor that is less than this across, in mm, is taken to have been typed in metres.
_LEAST_FLOOR = 500.0
# At least this share of a support must stand under the slab. One at a corner on its centre lines has a quarter.
LEAST_BEARING = 0.1
# Openings that take no more than this share of a pad are left out of the pressure under it.
_MOST_CUT_FROM_PAD = 0.05


def as_shapely(outline: AnyOutline) -> "shapely.Polygon":
    import shapely

    return shapely.Polygon(flattened(edges_round(outline), SAG))


def slab_of(floor: Floor) -> "shapely.Polygon | None":
    import shapely

    return shapely.Polygon(flattened(closed_chain(floor.outline), SAG)) if floor.outline else None


def outline_faults(points: Sequence[Sequence[float]], path: FieldPath) -> Iterator[Fault]:
    import shapely

    for index, point in enumerate(points):
        if point[2:] and abs(point[2]) > 10:
            remedy = "The third number is a bulge, as in DXF: 1 is a half circle. It is no level."
            yield (*path, index), RuleError("range", f"has a bulge of {point[2]:g}", remedy)
            return
    corners = flattened(closed_chain(points), SAG)
    if len(corners) > 2 and not (shape := shapely.Polygon(corners)).is_valid and shape.convex_hull.area:
        x, y = map(float, shapely.is_valid_reason(shape).partition("[")[2].rstrip("]").split()[:2])
        yield path, RuleError("range", f"crosses itself at {point_text((x, y))}", "List the points in order round it.")
    elif len(corners) < 3 or not shape.area:
        yield path, RuleError("range", f"encloses nothing, at {point_text(points[0])}", "Give three corners or more.")


def floor_faults(floor: Floor) -> Iterator[Fault]:
    """Yields the faults of a floor whose fields are valid one by one."""
    path = ("floor",)
    if not floor.stated("outline", "reach"):
        yield (*path, "outline"), RuleError("missing", "is missing", "List the corners of the slab's boundary.")
    for key in floor.stated("reach", "free_edges", "neighbours") if floor.stated("outline") else ():
        remedy = "It belongs to the part of a floor that a result stores. Remove it."
        yield (*path, key), RuleError("conflict", "is given as well as outline", remedy)
    for index, wall in enumerate(floor.walls or ()):
        if wall.start and wall.start == wall.end:
            yield (
                (*path, "walls", index),
                RuleError("range", f"has no length, at {point_text(wall.start)}", "Check 'from' and 'to'."),
            )
    if not floor.outline:
        return
    faults = list(outline_faults(floor.outline, (*path, "outline")))
    yield from faults
    if faults or not (slab := slab_of(floor)):
        return
    west, south, east, north = slab.bounds
    if (size := max(east - west, north - south)) < _LEAST_FLOOR:
        remedy = f"Bare numbers are mm; write '{size:g} m' for metres, or say 'units: us' for inches."
        yield (*path, "outline"), RuleError("range", f"is only {size:g} mm across", remedy)
        return
    for index, opening in enumerate(floor.openings or ()):
        if (shape := opening_shape(opening)) and (drawn := as_shapely(shape)).is_valid and not slab.intersects(drawn):
            message = f"lies wholly outside the slab, at {point_text(shape.centre)}"
            yield (*path, "openings", index), RuleError("range", message, "Give it in the plan's coordinates.")


def bearing_faults(shape: AnyOutline, slab: "shapely.Polygon | None", at: Point) -> Iterator[Fault]:
    """Yields a fault if too little of a support stands under the slab."""
    drawn = as_shapely(shape)
    if slab and not slab.contains(drawn) and slab.intersection(drawn).area < LEAST_BEARING * drawn.area:
        how = "all but off" if slab.intersects(drawn) else "off"
        remedy = "'at' is the support's centre, in the coordinates of the floor's outline."
        yield ("at",), RuleError("range", f"puts the support {how} the slab, at {point_text(at)}", remedy)


def standing_faults(case: Case) -> Iterator[Fault]:
    """Yields the faults in where a support stands. Its own shape, and its floor if it has one, must be valid."""
    floor, at = case.floor, case.at or ORIGIN
    if floor:
        yield from (faults := list(_floor_standing_faults(case, floor, at)))
        if faults:
            return
    site = site_of(case) if floor or case.notch or case.openings or (case.slab and case.slab.step) else None
    if not site:
        return
    site = inside_head(site) or site
    if floor and any(void.distance(site.heart) <= 0 for void in site.voids):
        yield (
            ("at",),
            RuleError("range", f"puts the support off the slab, at {point_text(at)}", "Check its coordinates."),
        )
    if not floor:
        yield from _stated_site_faults(case, site)
    if site.base and site.openings and (share := _share_cut_from(site.base, site.openings)) > _MOST_CUT_FROM_PAD:
        message = f"loses {share:.0%} of its area to openings, so the pressure under it is not known"
        yield ("footing",), RuleError("out_of_scope", message, "Give the pad's true size, and its centre as 'at'.")
    step = site.step
    if (
        step
        and not site.wall
        and not -site.support.reach((-step.normal[0], -step.normal[1])) - TOUCH
        <= step.offset
        <= site.support.reach(step.normal) + TOUCH
    ):
        remedy = "Only a step within the support's width is covered."
        yield ("slab", "step", "at"), RuleError("range", "lies beyond the support's face", remedy)


def _share_cut_from(base: AnyOutline, openings: Sequence[AnyOutline]) -> float:
    pad = as_shapely(base)
    return sum(float(pad.intersection(as_shapely(opening)).area / pad.area) for opening in openings)


def _floor_standing_faults(case: Case, floor: Floor, at: Point) -> Iterator[Fault]:
    try:
        part = wall_part(floor, case.support, at)
    except RuleError as error:
        yield ("support",), error
        return
    if not (shape := shape_on_floor(floor, case.support, at)):
        return
    yield from bearing_faults(shape, slab_of(floor), at)
    drawn = as_shapely(shape)
    for number, opening in enumerate(floor.openings or (), 1):
        if (void := opening_shape(opening)) and clearance(shape, void) <= 0:
            left = drawn.difference(as_shapely(void)).area
            if void.distance(shape.centre) < -ROUNDING or left < LEAST_BEARING * drawn.area:
                message = f"puts the support inside opening {opening.name or number}, at {point_text(at)}"
                yield ("at",), RuleError("range", message, "Check the coordinates of both.")
            elif drawn.buffer(-ROUNDING).contains(as_shapely(void)):
                message = f"puts the support round opening {opening.name or number}, at {point_text(void.centre)}"
                yield ("at",), RuleError("out_of_scope", message, "A duct within a support is not covered.")
    whole, named = _whole_shape(case, floor, at) or shape, "pad" if case.footing else "head" if case.head else "support"
    for each in floor.neighbours or ():
        other = each.at and shape_on_floor(floor, each.support, each.at, each.head)
        if other and clearance(whole, other) <= 0 and as_shapely(whole).buffer(-ROUNDING).intersects(as_shapely(other)):
            message = f"puts the {named} at {point_text(at)}, where it overlaps {each.name} at {point_text(each.at)}"
            remedy = "Give each support its own 'at', or each storey its own 'level'."
            yield ("at",), RuleError("conflict", message, remedy)
    if case.support.thickness and not part:
        inside = (wall for wall in floor.walls or () if (body := wall_shape(wall)) and body.distance(at) < 0)
        if wall := next(inside, None):
            message = (
                f"is {point_text(at)}, along the wall that ends at {point_text(wall.start)} and {point_text(wall.end)}"
            )
            yield ("at",), RuleError("range", message, "Give the end of the wall's centre line.")


def _whole_shape(case: Case, floor: Floor, at: Point) -> AnyOutline | None:
    """Returns the support with its head, or its pad."""
    if not (pad := case.footing) or not (pad.x and pad.y):
        return shape_on_floor(floor, case.support, at, case.head)
    base = Support.model_construct(shape="rectangle", x=pad.x, y=pad.y, angle=case.support.angle)
    return support_shape(base, moved(at, pad.at or ORIGIN, 1.0))


def _stated_site_faults(case: Case, site: Site) -> Iterator[Fault]:
    if any(void.distance(ORIGIN) <= 0 for void in site.voids):
        yield ("notch",), RuleError("range", "takes in the centre of the support", "Check the signs of x and y.")
    valid = (index for index, opening in enumerate(case.openings or ()) if opening_shape(opening))
    for index, outline in zip(valid, site.openings, strict=True):
        if not site.wall and _overlap(site.support, outline):
            remedy = "'at' is its centre, from the support's centre."
            yield ("openings", index), RuleError("range", "cuts through the support", remedy)
        elif any(all(void.distance(c) <= -outline.radius for c in outline.core) for void in site.voids):
            remedy = "Check the signs of 'at': x is east, y north."
            yield ("openings", index), RuleError("range", "lies wholly outside the slab", remedy)


def _overlap(support: AnyOutline, opening: AnyOutline) -> bool:
    clear = clearance(support, opening)
    if clear > 0 or type(support) is type(opening) is Outline:
        return clear < -TOUCH
    return bool(as_shapely(support).buffer(-ROUNDING).intersects(as_shapely(opening)))

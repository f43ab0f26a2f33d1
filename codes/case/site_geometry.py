"""Builds a case's site, in the connection's own axes: from its floor, or from its edges, notch and openings."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...geometry.shapes.outline import Outline
from ...geometry.shapes.pieces import HalfPlane
from ...geometry.shapes.plane import QUARTER, TOUCH, Axes, Point, Side, dot, heading, less, moved, rotated
from ...geometry.shapes.polygon import AnyOutline, Polygon, clearance
from ...geometry.sites import surroundings
from ...geometry.sites.boundary import Void
from ...geometry.sites.heads import projections, with_head
from ...geometry.sites.site import Obstacle, Shape, Site, Step, Wall
from ...geometry.sites.surroundings import own_outline, within_eighth_turn
from ...kernel import RuleError
from .model import Case, Floor, Head, Neighbour, Opening, Support
from .plan_shapes import ORIGIN, PLAIN_SHAPES, boundary_of, head_as_support, opening_shape, support_shape, wall_shape
from .wall_supports import WallPart, parse_sides, wall_part


def site_of(case: Case, wall_length: float | None = None) -> Site | None:
    """Returns a case's geometry, or None if the support is invalid. Other invalid parts are left out.

    At the end or the corner of a floor's wall, the origin is the centre of the `wall_length` that is punched.
    """
    support, floor, at = case.support, case.floor, case.at or ORIGIN
    outline = support and support_shape(support)
    if not outline or (floor and not reach_of(case)):
        return None
    try:
        part = wall_part(floor, support, at)
    except RuleError:
        return None
    axes = _axes_of(case, outline, part, wall_length)
    own = _own_support(support, outline, axes)
    loaded = surroundings.loaded_area(own)
    step = case.slab and case.slab.step
    site = Site(
        Shape.RECTANGLE if support.shape == "polygon" and isinstance(loaded, Outline) else Shape(support.shape),
        loaded,
        step=_step(step.side, step.at, axes) if step and step.side and step.at is not None else None,
        wall=_wall(support, axes),
        footprint=own if isinstance(own, Polygon) else None,
        axes=axes,
    )
    head = own_head(case, axes)
    if base := own_base(case, axes):
        return replace(
            _with_stated_edges(site, case, outline) if not floor else _with_floors_openings(site, case), base=base
        )
    site = _on_floor(site, case, floor, part, head) if floor else _with_stated_edges(site, case, outline)
    projects = head and max(projections(head, loaded)) > TOUCH and case.head and (case.head.h or 0) > _depth(case)
    return with_head(site, head) if head and projects else site


def own_head(case: Case, axes: Axes) -> Outline | None:
    head = head_as_support(case.support, case.head)
    outline = head and support_shape(head)
    own = head and outline and _own_support(head, outline, axes)
    return own if isinstance(own, Outline) else None


def own_base(case: Case, axes: Axes) -> Outline | None:
    pad, support = case.footing, case.support
    if not (pad and pad.x and pad.y and pad.kind == "pad" and support.shape in PLAIN_SHAPES):
        return None
    x, y = (pad.y, pad.x) if _quarter_turns(support, axes) % 2 else (pad.x, pad.y)
    return Outline(x / 2, y / 2, 0.0, surroundings.own_point(axes, pad.at or ORIGIN))


def _depth(case: Case) -> float:
    return (case.slab and case.slab.h) or 0.0


def greatest_depth(case: Case) -> float:
    """Returns that of the slab or its head, or 0 if neither is valid."""
    return max(_depth(case), (case.head and case.head.h) or 0.0)


def _with_floors_openings(site: Site, case: Case) -> Site:
    """A pad has its own edges, and takes only the openings from the plan on which it is placed."""
    assert case.floor
    seen = _on_floor(site, case, case.floor, None, None)
    return replace(site, openings=seen.openings, opening_labels=seen.opening_labels)


def reach_of(case: Case) -> float | None:
    """Returns how far beyond its face a connection knows its floor, or None if the slab's depth is invalid."""
    stated = case.floor and case.floor.reach
    return stated or surroundings.REACH_IN_DEPTHS * greatest_depth(case) or None


def shape_on_floor(floor: Floor, support: Support | None, at: Point, head: Head | None = None) -> AnyOutline | None:
    """Returns a connection's support, or the head on it, in the floor's coordinates."""
    support = head_as_support(support, head) or support
    with suppress(RuleError):
        at = part.centre if (part := wall_part(floor, support, at)) else at
    return support_shape(support, at) if support else None


def _axes_of(case: Case, outline: AnyOutline, part: WallPart | None, wall_length: float | None) -> Axes:
    """They are the support's, or for a round one the nearest edge's, less any whole quarter turns."""
    support, floor, at = case.support, case.floor, case.at or ORIGIN
    if part:
        origin = less(part.centre, at)
        for side in part.runs:
            origin = moved(
                origin, rotated(side.normal, part.angle), ((wall_length or part.thickness) - part.thickness) / 2
            )
        return Axes(origin, part.angle)
    if support.shape == "polygon":
        centre = outline.centre if math.hypot(*outline.centre) > 1e-6 else ORIGIN
        turned = math.radians(support.angle or 0.0)
        return Axes(centre, within_eighth_turn(surroundings.main_direction(support.points or ()) + turned))
    if support.shape != "circle" or (case.head and case.head.x) or (case.footing and case.footing.x):
        return Axes(ORIGIN, within_eighth_turn(math.radians(support.angle))) if support.angle else Axes()
    if not floor:
        return Axes()
    edges = surroundings.chains_within(
        boundary_of(floor), at, surroundings.edge_radius(reach_of(case) or 0.0, outline.radius)
    )
    others = [*map(opening_shape, floor.openings or ()), *map(wall_shape, floor.walls or ())]
    others += [shape for _, shape in _neighbours(floor)]
    return Axes(ORIGIN, within_eighth_turn(surroundings.nearest_direction(edges, filter(None, others), at)))


def _quarter_turns(support: Support, axes: Axes) -> int:
    return round((math.radians(support.angle or 0.0) - axes.angle) / QUARTER)


def _own_support(support: Support, outline: AnyOutline, axes: Axes) -> AnyOutline:
    if support.shape == "polygon":
        return own_outline(axes, outline)
    upright = support_shape(support.model_copy(update={"angle": None})) if support.angle else outline
    assert isinstance(upright, Outline)
    return Outline(upright.half_y, upright.half_x, upright.radius) if _quarter_turns(support, axes) % 2 else upright


def _wall(support: Support, axes: Axes) -> Wall | None:
    if not (support.thickness and support.towards):
        return None
    runs = (side.turned(_quarter_turns(support, axes)) for side in parse_sides(support.towards))
    return Wall(support.thickness, tuple(sorted(runs)))


def _step(side: str, at: float, axes: Axes) -> Step:
    (towards,) = parse_sides(side)
    return Step(rotated(towards.normal, -axes.angle), at * sum(towards.normal) - dot(axes.origin, towards.normal))


def _with_stated_edges(site: Site, case: Case, outline: AnyOutline) -> Site:
    """`edges` and `notch` stand for endless lines along the plan's axes."""
    axes, notch = site.axes, case.notch

    def beyond(side: Side, gap: float) -> HalfPlane:
        if axes.are_the_plans:
            return HalfPlane(*side.normal, outline.extent(side) + gap)
        normal = heading(side * QUARTER - axes.angle)
        return HalfPlane(*normal, site.support.reach(normal) + gap)

    gaps = ((side, getattr(case.edges, str(side))) for side in Side) if case.edges else ()
    voids = [Void.beyond(beyond(side, gap)) for side, gap in gaps if gap is not None]
    if notch and notch.corner and None not in (notch.x, notch.y):
        first, second = parse_sides(notch.corner)
        sides = (first, second) if first.turned(1) is second else (second, first)
        voids.append(Void.beyond(*(beyond(side, notch.y if side.axis else notch.x) for side in sides)))
    if not (voids or case.openings):
        return site
    labelled = [(label, own_outline(axes, shape)) for label, shape in _openings(case.openings)]
    return _with_openings(site, labelled, tuple(voids))


def _openings(openings: tuple[Opening, ...] | None) -> Iterator[tuple[str, AnyOutline]]:
    for number, opening in enumerate(openings or (), 1):
        if shape := opening_shape(opening):
            yield opening.name or str(number), shape


def _with_openings(site: Site, labelled: list[tuple[str, AnyOutline]], voids: tuple[Void, ...]) -> Site:
    labels, shapes = zip(*labelled, strict=True) if labelled else ((), ())
    return replace(site, voids=voids, openings=shapes, opening_labels=labels)


def _neighbours(floor: Floor) -> Iterator[tuple[Neighbour, AnyOutline]]:
    for each in sorted(floor.neighbours or (), key=lambda each: each.name or ""):
        if each.at and (shape := shape_on_floor(floor, each.support, each.at, each.head)):
            yield each, shape


def _on_floor(site: Site, case: Case, floor: Floor, part: WallPart | None, head: Outline | None) -> Site:
    at, support, reach = case.at or ORIGIN, head or site.support, reach_of(case) or 0.0
    frame = Axes(moved(at, site.axes.origin, 1.0), site.axes.angle)
    near = surroundings.chains_within(
        boundary_of(floor), frame.origin, surroundings.edge_radius(reach, surroundings.radius_of(support))
    )
    chains = tuple(filter(None, (surroundings.own_chain(frame, chain) for chain in near)))
    pieces = [
        (label, piece, own)
        for label, shape in _openings(floor.openings)
        if clearance(support, own := own_outline(frame, shape)) <= surroundings.opening_reach(reach, own)
        for piece in ([own] if site.wall else surroundings.clear_of(own, site.support))
    ]
    walls = [wall for wall in floor.walls or () if wall_shape(wall)]
    solids = [
        Obstacle(f"wall {wall.name or number}", own_outline(frame, shape))
        for number, wall in enumerate(walls, 1)
        if not (part and wall in part.walls) and (shape := wall_shape(wall, walls))
    ]
    # Each of two neighbours draws the same line between them, so a wall's end is taken as the other sees it.
    mine, borders = own_outline(frame, shape_on_floor(floor, case.support, at, case.head) or support), []
    for each, shape in _neighbours(floor):
        other = own_outline(frame, shape)
        if not each.support.thickness:
            solids.append(Obstacle(each.name, other))
        if clearance(support, other) <= 2 * reach:
            borders.append(surroundings.border_between(mine, other, each.name))
    obstacles = tuple(solid for solid in solids if clearance(support, solid.outline) <= reach)
    site = _with_openings(site, [each[:2] for each in pieces], (Void(chains),) if chains else ())
    drawn = tuple((piece, whole) for _, piece, whole in pieces if piece is not whole)
    return replace(site, obstacles=obstacles, borders=tuple(borders), reach=reach, drawn_openings=drawn)

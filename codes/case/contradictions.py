"""Finds what is impossible in a case under any code. It works on salvaged cases, in which any field may be None."""

import math
import statistics
from collections.abc import Iterator
from itertools import product

from ...geometry.shapes.pieces import Line
from ...geometry.shapes.plane import ROUNDING
from ...geometry.shapes.polygon import Polygon
from ...geometry.sites.rails import on_thick_side
from ...kernel import FieldPath, RuleError
from .field_types import Section
from .given_rails import given_heights, given_studs, split_at_head
from .head_faults import head_and_footing_faults
from .model import Case, Floor, GivenRail, Load, Opening, Reinforcement, Slab, Support
from .plan_faults import Fault, floor_faults, outline_faults, standing_faults
from .plan_shapes import ORIGIN, point_text
from .site_geometry import site_of

LARGEST_SUPPORT = 10_000

_SHAPE_KEYS = {
    "rectangle": ("x", "y"),
    "oval": ("x", "y"),
    "circle": ("diameter",),
    "polygon": ("points",),
    "wall_end": ("thickness", "towards"),
    "wall_corner": ("thickness", "towards"),
}
_KIND_KEYS = {
    "none": (),
    "links": ("first", "spacing", "angle", "area", "perimeters"),
    "studs": ("pattern", "diameter", "height", "rails", "per_rail", "first", "spacing", "secondary", "arrangement"),
}
# A size of less than this many mm is taken to have been typed in metres.
_LEAST_SIZE = 10.0
# How far rounding may put a listed stud off its rail's line, in mm.
_STRAIGHTNESS_TOLERANCE = 2.0


def contradictions(case: Case, *, floor_is_shared: bool = False) -> Iterator[Fault]:
    """A floor that several connections share is checked once, and each one's place on it when it is placed."""
    if case.slab:
        yield from _check_slab(case.slab)
    shapes = list(_check_shape(case.support, ("support",)) if case.support else ())
    shapes += head_and_footing_faults(case) if not shapes and case.support else ()
    shapes += _check_openings(case.openings, ())
    if case.stated("floor"):
        for key in case.stated("edges", "notch") + ["openings"] * bool(case.openings):
            remedy = "On a floor, the connection finds its own edges and openings. Put them in the floor."
            shapes.append(
                (
                    (key,),
                    RuleError(
                        "conflict",
                        f"is given as well as floor, for the support at {point_text(case.at or ORIGIN)}",
                        remedy,
                    ),
                )
            )
        shapes += floor_contradictions(case.floor) if case.floor and not floor_is_shared else ()
    yield from shapes
    if not floor_is_shared and not (shapes and (case.floor or any("points" in path for path, _ in shapes))):
        yield from standing_faults(case)
    names = [_load_name(load, index) for index, load in enumerate(case.loads or ())]
    first = {name: index for index, name in reversed(list(enumerate(names)))}
    for index, (load, name) in enumerate(zip(case.loads or (), names, strict=True)):
        yield from _check_exclusive(load, ("loads", index), ("Mx", "My"), ("ex", "ey"))
        if first[name] < index:
            yield ("loads", index, "name"), RuleError("repeated_key", f"{name!r} is used twice", "Rename one.")
    if case.reinforcement and case.reinforcement.kind:
        faults = list(_check_reinforcement(case.reinforcement))
        yield from faults or (() if shapes else _check_stud_heights(case))
    for name, pin in (case.overrides or {}).items():
        if len(pin.stated("value", "formula")) != 1:
            yield ("overrides", name), RuleError("missing", "needs a value or a formula", "Give one of the two.")


def floor_contradictions(floor: Floor) -> Iterator[Fault]:
    yield from _check_openings(floor.openings, ("floor",))
    for index, wall in enumerate(floor.walls or ()):
        yield from _check_not_metres(wall, ("floor", "walls", index), "thickness")
    for index, neighbour in enumerate(floor.neighbours or ()):
        yield from (
            _check_shape(neighbour.support, ("floor", "neighbours", index, "support")) if neighbour.support else ()
        )
    yield from floor_faults(floor)


def _check_openings(openings: tuple[Opening, ...] | None, root: FieldPath) -> Iterator[Fault]:
    for index, opening in enumerate(openings or ()):
        path = (*root, "openings", index)
        if not opening.stated("at") and (opening.shape != "polygon" or opening.angle):
            yield (*path, "at"), RuleError("missing", "is missing", "Add 'at:'.")
        yield from _check_shape(opening, path)


def _check_exclusive(
    section: Section, path: FieldPath, first: tuple[str, ...], second: tuple[str, ...]
) -> Iterator[Fault]:
    ones, others = section.stated(*first), section.stated(*second)
    if ones and others:
        yield (*path, others[0]), RuleError("conflict", f"is given as well as {ones[0]}", "Keep one of the two.")


def _check_both_given(section: Section, path: FieldPath, first: str, second: str) -> Iterator[Fault]:
    stated = section.stated(first, second)
    if len(stated) == 1:
        other = first if stated == [second] else second
        yield (*path, other), RuleError("missing", f"is missing, though {stated[0]} is given", "Give both.")


def _check_not_metres(section: Section, path: FieldPath, *keys: str) -> Iterator[Fault]:
    for key in keys:
        if (size := getattr(section, key)) and size < _LEAST_SIZE:
            remedy = f"Bare numbers are mm; write '{size:g} m' for metres, or say 'units: us' for inches."
            yield (*path, key), RuleError("range", f"is only {size:g} mm", remedy)


def _check_slab(slab: Slab) -> Iterator[Fault]:
    path = ("slab",)
    yield from _check_exclusive(slab, path, ("fck", "fcu"), ("concrete",))
    yield from _check_exclusive(slab, path, ("bars",), ("d", "dx", "dy", "rho_x", "rho_y"))
    yield from _check_exclusive(slab, path, ("d",), ("dx", "dy"))
    yield from _check_exclusive(slab, path, ("sigma_cp",), ("nx", "ny"))
    yield from _check_both_given(slab, path, "dx", "dy")
    yield from _check_both_given(slab, path, "rho_x", "rho_y")
    if not slab.stated("fck", "fcu", "concrete"):
        remedy = "Give the cylinder strength as fck, or a grade as 'concrete: C30/37'."
        yield (*path, "fck"), RuleError("missing", "is missing", remedy)
    if not slab.stated("bars", "d", "dx", "dy"):
        yield (*path, "d"), RuleError("missing", "is missing", "Give the bars, or d, or dx and dy.")
    directions: list[str | None] = [bar.along for bar in slab.bars or ()]
    if slab.bars is not None and None not in directions and not all(1 <= directions.count(a) <= 2 for a in "xy"):
        yield (*path, "bars"), RuleError("range", "must run both ways", "Give one or two layers along x, and along y.")
    for index, bar in enumerate(slab.bars or ()):
        if bar.diameter and bar.spacing and bar.spacing <= bar.diameter:
            message = f"bars of {bar.diameter:g} mm do not fit at {bar.spacing:g} mm centres"
            yield (*path, "bars", index, "spacing"), RuleError("range", message, "Check both, and their units.")
    if not slab.h:
        return
    for key in ("d", "dx", "dy"):
        depth = getattr(slab, key)
        if depth and depth >= slab.h - (slab.cover_top or 0):
            room = f"h = {slab.h:g} mm" + (f" less the top cover of {slab.cover_top:g} mm" if slab.cover_top else "")
            message = f"{key} = {depth:g} mm is not less than {room}"
            yield (*path, key), RuleError("range", message, "Give the depth from the soffit to the tension bars.")
    if slab.step and slab.step.h and slab.step.h <= slab.h:
        message = f"{slab.step.h:g} mm is not more than the slab's h of {slab.h:g} mm"
        yield (*path, "step", "h"), RuleError("range", message, "Describe the thinner part as the slab.")


def _check_shape(section: Support | Opening, path: FieldPath) -> Iterator[Fault]:
    if not section.shape:
        return
    needed = _SHAPE_KEYS[section.shape]
    is_wall = "thickness" in needed
    remedy = f"A {section.shape} takes {' and '.join(needed)}."
    for key in needed:
        if not section.stated(key):
            yield (*path, key), RuleError("missing", "is missing", remedy)
    if section.points and section.shape == "polygon":
        yield from _check_points(section, (*path, "points"))
    for key in section.stated("x", "y", "diameter", "thickness", "towards", "length", "points"):
        value = getattr(section, key)
        if key not in needed and not (is_wall and key == "length"):
            yield (*path, key), RuleError("unknown_key", f"has no meaning for a {section.shape}", remedy)
        elif isinstance(value, float):
            yield from _check_not_metres(section, path, key)
            if isinstance(section, Support) and value > LARGEST_SUPPORT:
                message = f"is more than {LARGEST_SUPPORT:,} mm"
                check = "Check its unit, and that it is no plan coordinate. Describe a wall by its end or corner."
                yield (*path, key), RuleError("range", message, check)
        elif isinstance(value, str) and ("_" in value) != (section.shape == "wall_corner"):
            remedy = "Name one side for a wall's end, such as west, and two for a corner, such as south_west."
            yield (*path, key), RuleError("choice", f"cannot be {value!r} for a {section.shape}", remedy)


def _check_points(section: Support | Opening, path: FieldPath) -> Iterator[Fault]:
    points = section.points or ()
    size = max(math.dist(one[:2], other[:2]) for one in points for other in points)
    if faults := list(outline_faults(points, path)):
        yield from faults
    elif size < _LEAST_SIZE:
        yield path, RuleError("range", f"are only {size:g} mm apart", "Bare numbers are mm; write '0.3 m' for metres.")
    elif isinstance(section, Support):
        about = Polygon.through(section.points or ())
        if size > LARGEST_SUPPORT or Polygon(about.core).distance(ORIGIN) > ROUNDING:
            message = (
                f"lie round {point_text(about.centre)}, and must lie round (0, 0) and within {LARGEST_SUPPORT:,} mm"
            )
            yield (
                path,
                RuleError("range", message, "Give them about the support's centre, not in the plan's coordinates."),
            )


def _load_name(load: Load, index: int) -> str:
    return load.name or f"load {index + 1}"


def _check_reinforcement(fixed: Reinforcement) -> Iterator[Fault]:
    path = ("reinforcement",)
    for key in sorted(fixed.model_fields_set - {"kind", *_KIND_KEYS[fixed.kind]}):
        yield (*path, key), RuleError("unknown_key", f"has no meaning for the kind '{fixed.kind}'", "Remove it.")
    yield from _check_not_metres(fixed, path, "first", "spacing", "height")
    if not isinstance(fixed.rails, tuple):
        return
    for key in fixed.stated("per_rail", "first", "secondary", "arrangement"):
        yield (*path, key), RuleError("conflict", "has no meaning where every rail is given", "Remove it.")
    diameters = {fixed.diameter, *(rail.diameter for rail in fixed.rails)} - {None}
    if len(diameters) > 1:
        yield (*path, "rails"), RuleError("conflict", "mixes stud diameters, which is not covered", "Use one diameter.")
    if not any(item.stated("diameter") for item in (fixed, *fixed.rails)):
        yield (*path, "diameter"), RuleError("missing", "is missing", "Give the studs' diameter.")
    for index, rail in enumerate(fixed.rails):
        yield from _check_rail(rail, (*path, "rails", index), fixed)


def _check_rail(rail: GivenRail, path: FieldPath, fixed: Reinforcement) -> Iterator[Fault]:
    yield from _check_not_metres(rail, path, "spacing", "height")
    if isinstance(rail.studs, int):
        for key in ("at", "direction", *(() if fixed.stated("spacing") else ("spacing",))):
            if not rail.stated(key):
                yield (
                    (*path, key),
                    RuleError("missing", "is missing", "Give at, direction and spacing, or list the studs."),
                )
    elif rail.studs:
        yield from _check_exclusive(rail, path, ("studs",), ("at", "direction", "spacing"))
        if len(set(rail.studs)) < len(rail.studs):
            yield (*path, "studs"), RuleError("repeated_key", "lists one stud twice", "Check the coordinates.")
        start, end = max(product(rail.studs, repeat=2), key=lambda pair: math.dist(*pair))
        line = Line(start, end)
        if line.length and any(math.dist(s, line.point(line.nearest(s))) > _STRAIGHTNESS_TOLERANCE for s in rail.studs):
            yield (*path, "studs"), RuleError("range", "do not lie on one straight line", "Give each rail separately.")


def _check_stud_heights(case: Case) -> Iterator[Fault]:
    """Yields a fault for each rail of an inconsistent height.

    Rails have one height, or a second inside a head, or wholly in the thicker part of a stepped slab.
    """
    fixed = case.reinforcement
    if len(given_heights(fixed)) < 2 or not isinstance(fixed.rails, tuple) or not (site := site_of(case)):
        return
    outside, inside = split_at_head(fixed, site)
    for index, rail in enumerate(fixed.rails):
        own = inside if isinstance(inside.rails, tuple) and rail in inside.rails else outside
        heights = given_heights(own)
        if not site.step and isinstance(own.rails, tuple) and not own.height:
            heights = statistics.multimode(sorted(each.height for each in own.rails if each.height))[:1]
        height, studs = rail.height or own.height, given_studs(rail, fixed, site)
        if height not in (None, *heights[:1]) and not (height == heights[-1] and on_thick_side(site, studs, 0.0)):
            message = f"is {height:g} mm, where other studs in the same depth of slab are not"
            yield ("reinforcement", "rails", index, "height"), RuleError("conflict", message, "Use one height.")

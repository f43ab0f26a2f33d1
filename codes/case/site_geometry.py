"""Turns a case's support, edges, openings and given rails into geometry."""

import math

from ...geometry.outline import Outline
from ...geometry.plane import Side, heading, moved
from ...geometry.rails import Rail, Rails, on_thick_side
from ...geometry.site import Edge, Shape, Site, Step, Wall
from .model import Case, GivenRail, Opening, Reinforcement, Support


def site_of(case: Case) -> Site | None:
    """Returns a case's geometry, or None if the support is invalid. Other invalid parts are left out."""
    outline = case.support and _support_outline(case.support)
    if not outline:
        return None
    support, notch, step = case.support, case.notch, case.slab and case.slab.step
    gaps = {side: getattr(case.edges, str(side)) for side in Side} if case.edges else {}
    valid_notch = notch and notch.corner and None not in (notch.x, notch.y)
    return Site(
        Shape(support.shape),
        outline,
        edges=tuple(Edge(side, gap) for side, gap in gaps.items() if gap is not None),
        notch=tuple(Edge(s, notch.y if s.axis else notch.x) for s in _parse_sides(notch.corner))
        if notch and valid_notch
        else (),
        openings=tuple(filter(None, map(opening_outline, case.openings or ()))),
        step=_build_step(step.side, step.at) if step and step.side and step.at is not None else None,
        wall=Wall(support.thickness, _parse_sides(support.towards)) if support.thickness and support.towards else None,
    )


def opening_outline(opening: Opening) -> Outline | None:
    if opening.at and opening.shape == "circle" and opening.diameter:
        return Outline.oval(opening.diameter, opening.diameter, opening.at)
    if opening.at and opening.shape == "rectangle" and opening.x and opening.y:
        return Outline(opening.x / 2, opening.y / 2, 0.0, opening.at)
    return None


def given_rails(fixed: Reinforcement, site: Site) -> Rails | None:
    """Returns the rails that a case lists one by one, or None.

    Each runs from its end nearer the support, however it was written.
    """
    if not isinstance(fixed.rails, tuple):
        return None
    rails = tuple(_order_outwards(given_studs(rail, fixed), site) for rail in fixed.rails)
    return Rails(rails, tuple(rail.height or fixed.height for rail in fixed.rails))


def given_heights(fixed: Reinforcement) -> list[float]:
    """Returns the different stud heights that are stated, in ascending order."""
    rails = fixed.rails if isinstance(fixed.rails, tuple) else ()
    return sorted({height for height in (fixed.height, *(rail.height for rail in rails)) if height})


def all_in_thicker_part(fixed: Reinforcement, site: Site) -> bool:
    rails = fixed.rails if isinstance(fixed.rails, tuple) else ()
    return all(on_thick_side(site, given_studs(rail, fixed), 0.0) for rail in rails)


def given_studs(rail: GivenRail, fixed: Reinforcement) -> Rail:
    """Returns the positions of a rail's studs, or none if the rail is invalid."""
    if isinstance(rail.studs, tuple):
        return rail.studs
    spacing = rail.spacing or fixed.spacing
    if not (rail.studs and rail.at and spacing and rail.direction is not None):
        return ()
    return tuple(moved(rail.at, heading(math.radians(rail.direction)), n * spacing) for n in range(rail.studs))


def _order_outwards(studs: Rail, site: Site) -> Rail:
    outer = max(studs, key=site.support.distance)
    return tuple(sorted(studs, key=lambda stud: -math.dist(stud, outer)))


def _support_outline(support: Support) -> Outline | None:
    if support.shape == "circle" and support.diameter:
        return Outline.oval(support.diameter, support.diameter)
    if support.shape in ("rectangle", "oval") and support.x and support.y:
        return Outline.oval(support.x, support.y) if support.shape == "oval" else Outline(support.x / 2, support.y / 2)
    if support.shape in ("wall_end", "wall_corner") and support.thickness and support.towards:
        # The pack says how much of the wall is punched.
        return Outline(support.thickness / 2, support.thickness / 2)
    return None


def _build_step(side: str, at: float) -> Step:
    (towards,) = _parse_sides(side)
    return Step(towards, at * sum(towards.normal))


def _parse_sides(words: str) -> tuple[Side, ...]:
    return tuple(sorted(Side[word.upper()] for word in words.split("_")))

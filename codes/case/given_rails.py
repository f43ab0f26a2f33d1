"""Turns the rails that a case lists into geometry."""

import math

from ...geometry.shapes.plane import heading, moved
from ...geometry.sites.rails import Rail, Rails, on_thick_side
from ...geometry.sites.site import Site
from .model import GivenRail, Reinforcement


def given_rails(fixed: Reinforcement, site: Site) -> Rails | None:
    """Returns the rails that a case lists one by one, or None.

    Each runs from its end nearer the support, however it was written.
    """
    if not isinstance(fixed.rails, tuple):
        return None
    rails = tuple(_order_outwards(given_studs(rail, fixed, site), site) for rail in fixed.rails)
    return Rails(rails, tuple(rail.height or fixed.height for rail in fixed.rails))


def given_heights(fixed: Reinforcement) -> list[float]:
    """Returns the different stud heights that are stated, in ascending order."""
    rails = fixed.rails if isinstance(fixed.rails, tuple) else ()
    return sorted({height for height in (fixed.height, *(rail.height for rail in rails)) if height})


def split_at_head(fixed: Reinforcement, site: Site) -> tuple[Reinforcement, Reinforcement]:
    """Returns what a case fixes outside a column's head, and inside it.

    A listed rail belongs where it starts. Counts, spacings and links are those outside, and if they are complete there
    is nothing inside.
    """
    bare = Reinforcement(kind="none")
    if not site.column:
        return fixed, bare
    if not isinstance(fixed.rails, tuple):
        shared = {key: getattr(fixed, key) for key in fixed.stated("pattern", "diameter")}
        return fixed, Reinforcement.model_construct(**shared) if fixed.kind == "studs" and not fixed.complete else bare
    within = [any(site.support.distance(stud) < 0 for stud in given_studs(rail, fixed, site)) for rail in fixed.rails]
    outer, inner = (tuple(r for r, at in zip(fixed.rails, within, strict=True) if at is side) for side in (False, True))
    # One height for the whole layout is that of the slab, unless no other is given for the head.
    kept = fixed.model_fields_set - ({"height"} if all(rail.height for rail in inner) else set())
    inside = Reinforcement.model_construct(**{key: getattr(fixed, key) for key in kept}).model_copy(
        update={"rails": inner}
    )
    return fixed.model_copy(update={"rails": outer}) if outer else bare, inside if inner else bare


def all_in_thicker_part(fixed: Reinforcement, site: Site) -> bool:
    rails = fixed.rails if isinstance(fixed.rails, tuple) else ()
    return all(on_thick_side(site, given_studs(rail, fixed, site), 0.0) for rail in rails)


def given_studs(rail: GivenRail, fixed: Reinforcement, site: Site) -> Rail:
    """Returns the positions of a rail's studs in the connection's own axes, or none if the rail is invalid."""
    studs = _studs_in_plan(rail, fixed)
    return studs if site.axes.are_the_plans else tuple(map(site.axes.from_plan, studs))


def _studs_in_plan(rail: GivenRail, fixed: Reinforcement) -> Rail:
    if isinstance(rail.studs, tuple):
        return rail.studs
    spacing = rail.spacing or fixed.spacing
    if not (rail.studs and rail.at and spacing and rail.direction is not None):
        return ()
    return tuple(moved(rail.at, heading(math.radians(rail.direction)), n * spacing) for n in range(rail.studs))


def _order_outwards(studs: Rail, site: Site) -> Rail:
    outer = max(studs, key=site.support.distance)
    return tuple(sorted(studs, key=lambda stud: -math.dist(stud, outer)))

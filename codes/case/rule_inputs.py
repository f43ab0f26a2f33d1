"""Offers a case's fields to the packs, under the names by which their inputs take them."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...geometry.sites.site import Site
from ...kernel import FieldPath
from .field_types import Section
from .given_rails import all_in_thicker_part, given_heights, given_rails
from .model import Case, Load, Reinforcement, Slab


class Fact(NamedTuple):
    """One field of a case, named as the input that takes it.

    A value of None was written but is invalid. Rules that ignored an `essential` fact could pass wrongly.
    """

    name: str
    value: Any
    path: FieldPath
    essential: bool = False


_MM_PER_M = 1000.0

_SLAB_INPUTS = {
    **{"h": "h", "fck": "f_ck", "concrete": "concrete", "cover_top": "cover_top", "cover_bottom": "cover_bottom"},
    **{"fcu": "f_cu", "d": "d", "dx": "d_x", "dy": "d_y", "rho_x": "rho_x", "rho_y": "rho_y"},
    **{"sigma_cp": "sigma_cp", "nx": "n_x", "ny": "n_y"},
}
_LOAD_INPUTS = {"V": "V_Ed", "Mx": "M_x", "My": "M_y", "ex": "e_x", "ey": "e_y", "situation": "situation"}
_RELIEF_INPUTS = {"pressure": "pressure", "V_pd": "V_pd"}
_INTEGRITY_INPUTS = {"x": "n_bottom_x", "y": "n_bottom_y", "diameter": "phi_bottom"}
_STUD_INPUTS = {"diameter": "stud_diameter", "height": "stud_height", "pattern": "pattern"}
LINK_INPUTS = {
    "first": "link_first",
    "spacing": "link_spacing",
    "angle": "link_angle",
    "area": "link_area",
    "perimeters": "n_sr",
}
LINK_AMOUNTS = (LINK_INPUTS["area"], LINK_INPUTS["perimeters"])

# Where an input that was left out would have been written.
USUAL_PATHS: dict[str, FieldPath] = {name: ("slab", key) for key, name in _SLAB_INPUTS.items()} | {
    "beta": ("beta",),
    "beta_method": ("beta",),
    "site": ("support",),
    "reinforcement": ("reinforcement",),
}


def _stated_facts(section: Section, names: dict[str, str], path: FieldPath) -> Iterator[Fact]:
    return (Fact(names[key], getattr(section, key), (*path, key)) for key in section.stated(*names))


def connection_facts(case: Case, site: Site | None) -> Iterator[Fact]:
    """Yields the facts that are the same for every load."""
    yield Fact("site", site, ("support",))
    if case.slab:
        yield from _stated_facts(case.slab, _SLAB_INPUTS, ("slab",))
        yield from _bar_layer_facts(case.slab)
        if case.slab.step:
            yield Fact("h_thick", case.slab.step.h, ("slab", "step"), essential=True)
            yield Fact("step_face", case.slab.step.face, ("slab", "step", "face"))
    else:
        yield from (Fact(name, None, ("slab",)) for name in _SLAB_INPUTS.values())
    if case.support:
        yield from _stated_facts(case.support, {"length": "wall_length"}, ("support",))
    if case.head and (not site or site.column):
        yield Fact("h_head", case.head.h, ("head",), essential=True)
    if case.footing:
        yield Fact("footing", case.footing.kind, ("footing",), essential=True)
    if case.integrity:
        facts = _stated_facts(case.integrity, _INTEGRITY_INPUTS, ("integrity",))
        yield from (fact._replace(essential=True) for fact in facts)


def reinforcement_facts(fixed: Reinforcement | None, slab: Slab | None, site: Site | None) -> Iterator[Fact]:
    """Yields the facts of the reinforcement that a case fixes.

    `site` is None for a case with faults, whose rails are then not built.
    """
    path = ("reinforcement",)
    if not fixed:
        return
    yield Fact("reinforcement", fixed.kind, (*path, "kind"), essential=True)
    stated = _stated_facts(fixed, LINK_INPUTS if fixed.kind == "links" else _STUD_INPUTS, path)
    yield from (fact._replace(essential=True) for fact in stated if (fact.name, fact.value) != ("pattern", "auto"))
    if isinstance(fixed.rails, tuple):
        yield Fact("rails", site and given_rails(fixed, site), (*path, "rails"), essential=True)
        names = ("stud_height", "stud_height_thick") if slab and slab.step else ("stud_height",)
        heights = given_heights(fixed)
        if len(heights) == 1 and not fixed.height and site and all_in_thicker_part(fixed, site):
            names = names[-1:]
        yield from (Fact(name, height, (*path, "rails")) for name, height in zip(names, heights, strict=False))
        for index, rail in enumerate(fixed.rails):
            if rail.diameter and not fixed.diameter:
                yield Fact("stud_diameter", rail.diameter, (*path, "rails", index, "diameter"))
                break


def load_facts(case: Case, load: Load, index: int, site: Site | None) -> Iterator[Fact]:
    path = ("loads", index)
    facts = _stated_facts(load, _LOAD_INPUTS, path)
    yield from _in_own_axes(list(facts), site, path) if site and not site.axes.are_the_plans else facts
    relief = _stated_facts(load, _RELIEF_INPUTS, path)
    yield from (
        fact._replace(essential=True)
        for fact in relief
        if fact.value != 0 or (case.footing and fact.name == "pressure")
    )
    own = load.stated("beta")
    if own or case.stated("beta"):
        beta, where = (load.beta, (*path, "beta")) if own else (case.beta, ("beta",))
        yield Fact("beta_method", "given" if isinstance(beta, float) else beta, where)
        if isinstance(beta, float):
            yield Fact("beta", beta, where)


def _in_own_axes(facts: list[Fact], site: Site, path: FieldPath) -> Iterator[Fact]:
    """Yields a load's facts with its moments or eccentricities in the connection's own axes.

    A wall's are about its punched part already. Any other support's are about `at`.
    """
    stated = {fact.name: fact for fact in facts}
    axes = site.axes._replace(origin=(0.0, 0.0)) if site.wall else site.axes
    names = ("e_x", "e_y") if stated.keys() & {"e_x", "e_y"} else ("M_x", "M_y")
    x, y, force = (stated[name].value if name in stated else 0.0 for name in (*names, "V_Ed"))
    if None in (x, y) or not force or not (x or y or any(axes.origin)):
        yield from facts
        return
    if names[0] == "e_x":
        turned = axes.from_plan((x, y))
    else:
        per_mm = force / _MM_PER_M
        e_x, e_y = axes.from_plan((-y / per_mm, x / per_mm))
        turned = (e_y * per_mm, -e_x * per_mm)
    written = next((stated[name].path for name in names if name in stated), (*path, "V"))
    yield from (fact for fact in facts if fact.name not in names)
    # Rounded, so that a moment about one of the support's axes has no trace of one about the other.
    for name, value in zip(names, turned, strict=True):
        yield Fact(
            name,
            value if abs(value) > 1e-6 * math.hypot(*turned) + 1e-9 else 0.0,
            stated[name].path if name in stated else written,
        )


def states_moments(load: Load) -> bool:
    """Returns whether a load has a moment or an eccentricity. Moments that are all zero count as left blank."""
    return bool(load.Mx or load.My or load.ex or load.ey)


def overrides_depth(case: Case) -> bool:
    return any(_SLAB_INPUTS[key] in (case.overrides or {}) for key in ("d", "dx", "dy"))


def tension_facts(slab: Slab) -> list[Fact]:
    in_plane = _stated_facts(slab, {key: _SLAB_INPUTS[key] for key in ("sigma_cp", "nx", "ny")}, ("slab",))
    return [fact for fact in in_plane if fact.value < 0]


def _bar_layer_facts(slab: Slab) -> Iterator[Fact]:
    """Yields the facts of each layer of bars: its diameter, its spacing, and the sum of the diameters above it."""
    valid = slab.bars and all(bar.along and bar.diameter for bar in slab.bars)
    if slab.stated("bars") and not (valid and {bar.along for bar in slab.bars or ()} == {"x", "y"}):
        yield from (Fact(name, None, ("slab", "bars")) for name in ("phi_x1", "phi_y1"))
        return
    above, seen = 0.0, {"x": 0, "y": 0}
    for index, bar in enumerate(slab.bars or ()):
        seen[bar.along] += 1
        layer, path = f"{bar.along}{min(seen[bar.along], 2)}", ("slab", "bars", index)
        yield Fact(f"phi_{layer}", bar.diameter, (*path, "diameter"))
        yield Fact(f"s_{layer}", bar.spacing, (*path, "spacing"))
        yield Fact(f"above_{layer}", above, path)
        above += bar.diameter

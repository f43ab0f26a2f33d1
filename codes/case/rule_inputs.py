"""Offers a case's fields to the packs, under the names by which their inputs take them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...geometry.site import Site
from ...kernel import FieldPath
from .field_types import Section
from .model import Case, Load, Reinforcement, Slab
from .site_geometry import all_in_thicker_part, given_heights, given_rails


class Fact(NamedTuple):
    """One field of a case, named as the input that takes it.

    A value of None was written but is invalid. Rules that ignored an `essential` fact could pass wrongly.
    """

    name: str
    value: Any
    path: FieldPath
    essential: bool = False


_SLAB_INPUTS = {
    **{"h": "h", "fck": "f_ck", "concrete": "concrete", "cover_top": "cover_top", "cover_bottom": "cover_bottom"},
    **{"d": "d", "dx": "d_x", "dy": "d_y", "rho_x": "rho_x", "rho_y": "rho_y"},
    **{"sigma_cp": "sigma_cp", "nx": "n_x", "ny": "n_y"},
}
_LOAD_INPUTS = {"V": "V_Ed", "Mx": "M_x", "My": "M_y", "ex": "e_x", "ey": "e_y", "situation": "situation"}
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


def load_facts(case: Case, load: Load, index: int) -> Iterator[Fact]:
    path = ("loads", index)
    yield from _stated_facts(load, _LOAD_INPUTS, path)
    own = load.stated("beta")
    if own or case.stated("beta"):
        beta, where = (load.beta, (*path, "beta")) if own else (case.beta, ("beta",))
        yield Fact("beta_method", "given" if isinstance(beta, float) else beta, where)
        if isinstance(beta, float):
            yield Fact("beta", beta, where)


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

"""Says in words where a load acts, and whether that is towards the interior of the slab."""

from ...geometry.perimeters.route import End
from ...geometry.shapes.plane import ROUNDING, Side, dot, heading
from ...geometry.sites.site import Site
from ...kernel import SI, Evaluation, UnitSystem

# An eccentricity of less than this, in mm, is treated as zero.
_NEGLIGIBLE = 0.05


def load_direction(evaluation: Evaluation) -> str:
    """Says whether the force lies towards the interior of the slab, or towards an edge, a notch or a wall.

    The eccentricity from the support's centre is compared with each boundary at which the locating perimeter ends.
    """
    force = (evaluation.get("e_x") or 0.0, evaluation.get("e_y") or 0.0)
    route, site = evaluation["candidates"].locating.route, evaluation["placed"]
    if max(map(abs, force)) < _NEGLIGIBLE:
        return "at the centre"
    if not route.ends:
        return "towards the interior"
    outwards = {end: dot(force, heading(end.outward)) for run in route.runs for end in run[:2]}
    towards = [_boundary_at(end, site) for end, distance in outwards.items() if distance >= _NEGLIGIBLE]
    if towards:
        return f"not towards the interior: towards {' and '.join(dict.fromkeys(towards))}"
    inwards = min(outwards.values()) <= -_NEGLIGIBLE
    return "towards the interior" if inwards else "neither towards the interior nor away from it"


def _boundary_at(end: End, site: Site) -> str:
    if site.notch and abs(site.notch[0].stretch.distance(end.foot)) < ROUNDING:
        return "the notch"
    at_wall = any(abs(limit.distance(end.foot)) < ROUNDING for limit in site.wall_limits)
    return "the rest of the wall" if at_wall else f"the {Side.nearest(end.outward)} edge"


def describe_load_position(evaluation: Evaluation, units: UnitSystem = SI) -> str:
    """Returns a sentence on how far the force acts from the support's centre, and in which direction."""
    offsets = [(evaluation.get(f"e_{name}") or 0.0, Side(axis)) for axis, name in enumerate("xy")]
    parts = [
        f"{units.distance(abs(offset))} {side if offset > 0 else side.turned(2)}"
        for offset, side in offsets
        if abs(offset) >= _NEGLIGIBLE
    ]
    if not parts:
        return "The force acts at the centre of the support, so it lies neither towards the interior nor away from it."
    where, direction = f"The force acts {' and '.join(parts)} of the support's centre", load_direction(evaluation)
    internal = not evaluation["candidates"].locating.route.ends
    return f"{where}, which is {direction}{', as every direction is at an internal support' * internal}."

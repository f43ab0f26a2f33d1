"""Says in words where a load acts, and whether that is towards the interior of the slab."""

from ...geometry.plane import Side, dot
from ...kernel import SI, Evaluation, UnitSystem

# Less than this, in mm, is printed as nothing.
_SLIGHT = 0.05


def leaning(evaluation: Evaluation) -> str:
    """Judged from the support's centre, against each boundary at which the locating perimeter ends."""
    force = (evaluation.get("e_x") or 0.0, evaluation.get("e_y") or 0.0)
    route, site = evaluation["candidates"].locating.route, evaluation["placed"]
    if max(map(abs, force)) < _SLIGHT:
        return "at the centre"
    if not route.ends:
        return "towards the interior"
    outwards = {edge: dot(force, edge.side.normal) for edge in route.ends}
    towards = [
        f"the {edge.side} edge" if edge in site.edges else "the notch" if edge in site.notch else "the rest of the wall"
        for edge, distance in outwards.items()
        if distance >= _SLIGHT
    ]
    if towards:
        return f"not towards the interior: towards {' and '.join(dict.fromkeys(towards))}"
    inwards = min(outwards.values()) <= -_SLIGHT
    return "towards the interior" if inwards else "neither towards the interior nor away from it"


def position(evaluation: Evaluation, units: UnitSystem = SI) -> str:
    offsets = [(evaluation.get(f"e_{name}") or 0.0, Side(axis)) for axis, name in enumerate("xy")]
    parts = [
        f"{units.distance(abs(offset))} {side if offset > 0 else side.turned(2)}"
        for offset, side in offsets
        if abs(offset) >= _SLIGHT
    ]
    if not parts:
        return "The force acts at the centre of the support, so it lies neither towards the interior nor away from it."
    where, lean = f"The force acts {' and '.join(parts)} of the support's centre", leaning(evaluation)
    internal = not evaluation["candidates"].locating.route.ends
    return f"{where}, which is {lean}{', as every direction is at an internal support' * internal}."

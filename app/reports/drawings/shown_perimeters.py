"""Chooses the perimeters that a plan shows, as the packs mark them."""

from typing import NamedTuple

from ....codes.packs.drawn_perimeters import ALSO, CONTROL, drawn_as, outer_perimeter_name
from ....codes.result.connection_result import ConnectionResult
from ....geometry.perimeters.perimeter import Perimeter
from .shapes import Layer

_CONTROL_LAYERS = Layer.PERIMETER, Layer.INEFFECTIVE


class ShownPerimeter(NamedTuple):
    perimeter: Perimeter
    title: str
    layer: Layer
    lost_layer: Layer


def shown_perimeters(result: ConnectionResult, zone: str = "") -> list[ShownPerimeter]:
    """Returns the control perimeter first, then that outside the studs, any others, and those of the zones.

    Where there are others, a control perimeter on which no check rests is left out.
    """
    if not (evaluation := result.evaluation):
        return []
    stack, outer = evaluation.stack, result.legs.evaluation if result.legs else evaluation
    marked = next((name for name in drawn_as(stack, CONTROL) if evaluation.get(name)), None)
    control = evaluation[marked] if marked else evaluation["candidates"].shortest
    others = [(evaluation.get(name), stack.rules[name].title or name) for name in drawn_as(stack, ALSO)]
    others = [(perimeter, title) for perimeter, title in others if isinstance(perimeter, Perimeter)]
    found = [(control, "Control perimeter")]
    if marked and (others or zone) and not _is_checked(result, marked):
        found, others = others[:1], others[1:]
    shown = [ShownPerimeter(perimeter, title + zone, *_CONTROL_LAYERS) for perimeter, title in found]
    if isinstance(beyond := outer.get(outer_perimeter_name(stack)), Perimeter):
        shown.append(ShownPerimeter(beyond, f"Outer perimeter{zone}", Layer.OUTER_PERIMETER, Layer.OUTER_INEFFECTIVE))
    shown += (ShownPerimeter(each, title + zone, Layer.GROUP_PERIMETER, Layer.INEFFECTIVE) for each, title in others)
    return shown + [each for title, own in result.zones.items() for each in shown_perimeters(own, f" {title}")]


def _is_checked(result: ConnectionResult, perimeter: str) -> bool:
    """Returns whether a check of the slab without shear reinforcement rests on that rule."""
    plain = result.outcome.unreinforced
    if not (plain and plain.governing):
        return True
    evaluation = plain.governing.evaluation
    needed = list({finding.check.name for finding in plain.findings if finding.evaluation is evaluation})
    for name in needed:
        found = result.step(evaluation, name)
        needed += [used for used in (*found.uses, *found.at_answer) if used not in needed]
    return perimeter in needed

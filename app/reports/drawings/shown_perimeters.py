"""Chooses the perimeters that a plan shows, as the packs mark them."""

from typing import NamedTuple

from ....codes.packs.drawn_perimeters import ALSO, CONTROL, drawn_as, outer_perimeter_name
from ....codes.result.connection_result import ConnectionResult
from ....geometry.perimeters.perimeter import Perimeter
from .shapes import Layer


class ShownPerimeter(NamedTuple):
    perimeter: Perimeter
    title: str
    layer: Layer
    lost_layer: Layer


def shown_perimeters(result: ConnectionResult) -> list[ShownPerimeter]:
    """Returns the control perimeter first, then that outside the studs, and then any others."""
    if not (evaluation := result.evaluation):
        return []
    stack, outer = evaluation.stack, result.legs.evaluation if result.legs else evaluation
    control = next(filter(None, map(evaluation.get, drawn_as(stack, CONTROL))), evaluation["candidates"].shortest)
    found = [
        (control, "Control perimeter", Layer.PERIMETER, Layer.INEFFECTIVE),
        (outer.get(outer_perimeter_name(stack)), "Outer perimeter", Layer.OUTER_PERIMETER, Layer.OUTER_INEFFECTIVE),
        *(
            (evaluation.get(name), stack.rules[name].title or name, Layer.GROUP_PERIMETER, Layer.INEFFECTIVE)
            for name in drawn_as(stack, ALSO)
        ),
    ]
    return [ShownPerimeter(*each) for each in found if isinstance(each[0], Perimeter)]

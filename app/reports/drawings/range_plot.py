"""Plots what a rule makes greatest over a range of distance, such as a footing's utilisation at each perimeter."""

import math
from collections.abc import Iterator

from ....codes.result.connection_result import ConnectionResult
from ....geometry.shapes.plane import Point
from ....kernel import Kind, Stack
from ....kernel.explaining.searched_curve import Curve, searched_curves
from .. import wording
from .shapes import Drawing, Label, Layer, Shape, circle, polyline

# The size of the axes, in text heights.
_WIDTH, _HEIGHT = 56.0, 13.0
_LAYERS = (Layer.PERIMETER, Layer.GROUP_PERIMETER, Layer.OUTER_PERIMETER)


def range_plot(result: ConnectionResult) -> Drawing | None:
    """Draws one curve for each such rule under the governing load, or returns None if there is none."""
    if not (evaluation := result.evaluation):
        return None
    stack, unit = evaluation.stack, result.units.length
    curves = [
        curve
        for curve in searched_curves(evaluation)
        if stack.unit(curve.name).dimension == unit.dimension and _is_utilisation(curve, stack)
    ]
    if not curves:
        return None
    across = _ticks(max(x for curve in curves for x, _ in curve.points) / unit.scale, 10)
    up = _ticks(max(1.05, *(curve.peak[1] for curve in curves)), 6)

    def at(x: float, y: float) -> Point:
        return x / unit.scale / across[-1] * _WIDTH, y / up[-1] * _HEIGHT

    shapes = list(_axes(across, up, f"Distance from the face ({unit.name})"))
    shapes.append(polyline(Layer.NOT_PASSED, at(0, 1), (_WIDTH, at(0, 1)[1])))
    for number, curve in enumerate(curves):
        layer, peak, level = _LAYERS[number % len(_LAYERS)], at(*curve.peak), -4.6 - 1.5 * number
        shapes += [polyline(layer, *(at(*point) for point in curve.points)), circle(Layer.STUD, peak, 0.3)]
        text = f"{stack.rules[curve.name].title}: {result.units.distance(curve.peak[0])}"
        text += f", at {wording.utilisation(curve.peak[1])}"
        shapes += [polyline(layer, (0, level), (3, level)), Label(text, (4, level), "start")]
    return Drawing("utilisation", f"Utilisation against distance at {result.name}", 1.0, shapes, units=result.units)


def _is_utilisation(curve: Curve, stack: Stack) -> bool:
    sides = ((check.demand, check.capacity) for check in stack.by_kind[Kind.CHECK])
    return any(
        demand and capacity and curve.expression == f"{demand.text} / {capacity.text}" for demand, capacity in sides
    )


def _ticks(most: float, count: int) -> list[float]:
    """Returns round figures from 0 to at least `most`, in no more than `count` steps."""
    decade = 10.0 ** math.floor(math.log10(most / count))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor * count >= most)
    return [step * n for n in range(math.ceil(most / step - 1e-9) + 1)]


def _axes(across: list[float], up: list[float], caption: str) -> Iterator[Shape]:
    for figure in across:
        x = figure / across[-1] * _WIDTH
        yield from (polyline(Layer.DIMENSION, (x, -0.3), (x, _HEIGHT)), Label(f"{figure:g}", (x, -1.1)))
    for figure in up:
        y = figure / up[-1] * _HEIGHT
        yield from (polyline(Layer.DIMENSION, (-0.3, y), (_WIDTH, y)), Label(f"{figure:g}", (-1.6, y)))
    yield polyline(Layer.FRAME, (0, _HEIGHT), (0, 0), (_WIDTH, 0))
    yield from (Label(caption, (_WIDTH / 2, -2.7)), Label("Utilisation", (-2.4, _HEIGHT + 1.4), "start"))

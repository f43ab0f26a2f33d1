"""Samples the expression that a value makes greatest, over the range that was searched."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from ..evaluating.evaluation import Evaluation
from ..formulas.functions import SOLVE
from ..formulas.parser import operands
from .trace import subexpression_value

_STEPS = 40


class Curve(NamedTuple):
    """`points` pair a trial value of the rule `name` with that of the expression, in base units. One is the `peak`."""

    name: str
    expression: str
    points: list[tuple[float, float]]
    peak: tuple[float, float]


def searched_curves(evaluation: Evaluation) -> Iterator[Curve]:
    for name, rule in evaluation.stack.rules.items():
        formula = rule.branches[0].formula if len(rule.branches) == 1 else None
        if not (formula and formula.search) or formula.search == SOLVE or (answer := evaluation.get(name)) is None:
            continue
        expression, *bounds = operands(formula.tree)
        low, high = (subexpression_value(bound, evaluation) for bound in bounds)
        tried = sorted({answer, *(low + (high - low) * step / _STEPS for step in range(_STEPS + 1))})
        heights = {x: subexpression_value(expression, evaluation.supposing({name: x})) for x in tried}
        points = [(x, height) for x, height in heights.items() if height is not None]
        yield Curve(name, ast.unparse(expression), points, (answer, heights[answer]))

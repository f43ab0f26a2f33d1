"""Finds the values that decide a formula's result, as against those that it only mentions."""

import ast
from collections.abc import Iterator

from ..evaluating.evaluation import Evaluation
from ..formulas.parser import called_name, operands
from .trace import step, subexpression_value
from .typeset_step import TypesetStep


def deciding_uses(evaluation: Evaluation, name: str) -> list[str]:
    """Returns what a rule uses, less what is only in a min or a max that it does not govern, or is only times zero."""
    found, trees = step(evaluation, name), [formula.tree for formula in TypesetStep(evaluation, name).formulas]
    mentioned = {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}
    idle = mentioned.difference(*(_deciding(tree, evaluation) for tree in trees))
    rule = evaluation.stack.rules[name]
    idle -= {used for when in (rule.when, *(b.when for b in rule.branches)) if when for used in when.names}
    return [used for used in (*found.uses, *found.at_answer) if used not in idle]


def _deciding(node: ast.expr, evaluation: Evaluation) -> Iterator[str]:
    if isinstance(node, ast.Name):
        yield node.id
    children = operands(node)
    if called_name(node) in ("min", "max") or (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)):
        value = subexpression_value(node, evaluation)
        if called_name(node) or value == 0:
            children = [child for child in children if subexpression_value(child, evaluation) == value] or children
    for child in children:
        yield from _deciding(child, evaluation)

"""Evaluates a formula with simpleeval: the definition of what it means, against which compiled formulas are tested."""

import ast
from collections.abc import Callable, Mapping
from typing import Any

from simpleeval import EvalWithCompoundTypes

from .functions import CONSTANTS, FUNCTIONS, GIVEN, power
from .parser import ALLOWED_NODES, called_name


def evaluate_reference(
    tree: ast.expr, values: Mapping[str, Any], primitives: Mapping[str, Callable[..., Any]] | None = None
) -> Any:
    """Returns the value of a parsed formula, or of any part of one. A name that `values` lacks raises KeyError."""

    def look_up(node: ast.Name) -> Any:
        return CONSTANTS[node.id].scale if node.id in CONSTANTS else values[node.id]

    evaluator = EvalWithCompoundTypes(functions=FUNCTIONS | dict(primitives or {}))
    evaluator.operators[ast.Pow] = power
    call = evaluator.nodes[ast.Call]
    evaluator.nodes = {node: evaluator.nodes[node] for node in ALLOWED_NODES} | {
        ast.Name: look_up,
        ast.Call: lambda node: node.args[0].id in values if called_name(node) == GIVEN else call(node),
    }
    return evaluator.eval("", previously_parsed=tree)

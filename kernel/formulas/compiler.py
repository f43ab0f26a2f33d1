"""Turns a parsed and validated formula into a Python function of the values worked out so far."""

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache
from types import CodeType
from typing import Any

from .functions import CONSTANTS, FUNCTIONS, GIVEN, power, require_finite
from .parser import Formula, called_name
from .types import Primitive
from .values import NotApplicableError, Values

CompiledFormula = Callable[[Values], Any]

_SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.USub: "-", ast.Not: "not "},
    **{ast.And: "and", ast.Or: "or", ast.In: "in", ast.NotIn: "not in"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
}


def operator_symbol(operator: ast.AST) -> str:
    return _SIGNS[type(operator)]


class Compiler:
    """Compiles against one set of primitives.

    The Python source is written from the validated tree, never taken from the pack: a pack's names and text appear in
    it only as quoted strings, and it runs without builtins.
    """

    def __init__(self, primitives: Mapping[str, Primitive]) -> None:
        functions = FUNCTIONS | {name: _wrap_primitive(primitive) for name, primitive in primitives.items()}
        self._scope = {"__builtins__": {}, "f": functions, "finite": require_finite, "power": power}

    def compile(self, formula: Formula) -> CompiledFormula:
        function: CompiledFormula = eval(_bytecode(formula), self._scope)
        return function

    def compile_part(self, node: ast.expr) -> CompiledFormula:
        """Compiles one subexpression of a formula."""
        function: CompiledFormula = eval(f"lambda v: {_finite_source(node)}", self._scope)
        return function


def _wrap_primitive(primitive: Primitive) -> Callable[..., Any]:
    function, numeric = primitive.function, primitive.result.name == "number"

    def call(*arguments: Any) -> Any:
        try:
            result = function(*arguments)
        except KeyError as error:
            # The evaluator would mistake a KeyError for a formula's request for the rule of that name.
            raise ValueError(f"{primitive.name}() found no {error}") from error
        if result is None:
            raise NotApplicableError(f"{primitive.name}() does not apply here")
        return require_finite(float(result)) if numeric else result

    return call


@lru_cache(maxsize=4096)
def _bytecode(formula: Formula) -> CodeType:
    return compile(f"lambda v: {_finite_source(formula.tree)}", "<formula>", "eval")


def _finite_source(node: ast.expr) -> str:
    """Returns Python source for a node, with a check that its result is finite.

    Sums and products overflow silently, so this is used wherever a later step could hide an infinity.
    """
    return (
        f"finite({_python_source(node)})"
        if isinstance(node, ast.BinOp) or called_name(node) == "hypot"
        else _python_source(node)
    )


def _python_source(node: ast.expr) -> str:
    match node:
        case ast.Constant(value):
            return repr(value)
        case ast.Name(name):
            return repr(CONSTANTS[name].scale) if name in CONSTANTS else f"v[{name!r}]"
        case ast.UnaryOp(operator, operand):
            return f"({operator_symbol(operator)}{_finite_source(operand)})"
        case ast.BinOp(left, ast.Pow(), right):
            return f"power({_finite_source(left)}, {_finite_source(right)})"
        case ast.BinOp(left, ast.Div(), right):
            return f"({_python_source(left)} / {_finite_source(right)})"
        case ast.BinOp(left, operator, right):
            return f"({_python_source(left)} {operator_symbol(operator)} {_python_source(right)})"
        case ast.BoolOp(operator, terms):
            return "(" + f" {operator_symbol(operator)} ".join(map(_python_source, terms)) + ")"
        case ast.Compare(left, operators, others):
            rest = " ".join(
                f"{operator_symbol(op)} {_finite_source(other)}" for op, other in zip(operators, others, strict=True)
            )
            return f"({_finite_source(left)} {rest})"
        case ast.Tuple(items):
            return "(" + "".join(f"{_finite_source(item)}," for item in items) + ")"
        case ast.Call(args=[ast.Name(name)]) if called_name(node) == GIVEN:
            return f"v.given({name!r})"
        case ast.Call(args=arguments):
            return f"f[{called_name(node)!r}]({', '.join(map(_finite_source, arguments))})"
    raise AssertionError(f"{type(node).__name__} passed the screen")

"""Turns a parsed and validated formula into a Python function of the values worked out so far."""

import ast
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import lru_cache
from types import CodeType
from typing import Any, NamedTuple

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
        return self.compile_part(formula.tree)

    def compile_part(self, node: ast.expr) -> CompiledFormula:
        """Compiles one subexpression of a formula."""
        function: CompiledFormula = self.compile_function([f"return {Source().finite(node)}"], "v", {})
        return function

    def compile_function(self, lines: Iterable[str], parameters: str, names: Mapping[str, object]) -> Any:
        """Compiles lines of Python that hold formulas written by `Source`, and may use some further `names`."""
        scope = {**self._scope, **names}
        exec(_bytecode("\n ".join([f"def run({parameters}):", *lines])), scope)
        return scope["run"]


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
        return (
            result if not numeric or (type(result) is float and result - result == 0) else require_finite(float(result))
        )

    return call


@lru_cache(maxsize=4096)
def _bytecode(source: str) -> CodeType:
    return compile(source, "<formula>", "exec")


class Source(NamedTuple):
    """Writes formulas as Python, which reads the values from `v`.

    If `ready` is given, a name that is not in it and has no value yet is first passed to `more`, which returns `v`.
    """

    ready: Collection[str] | None = None

    def finite(self, node: ast.expr) -> str:
        """Returns a node's source, with a check that its result is finite.

        Sums and products overflow silently, so this is used wherever a later step could hide an infinity.
        """
        if isinstance(node, ast.BinOp) or called_name(node) == "hypot":
            return f"(x if (x := {self._plain(node)}) - x == 0 else finite(x))"
        return self._plain(node)

    def _holder(self, name: str) -> str:
        return "v" if self.ready is None or name in self.ready else f"(v if {name!r} in v else more({name!r}, depth))"

    def _plain(self, node: ast.expr) -> str:
        plain, finite = self._plain, self.finite
        match node:
            case ast.Constant(value):
                return repr(value)
            case ast.Name(name):
                return repr(CONSTANTS[name].scale) if name in CONSTANTS else f"{self._holder(name)}[{name!r}]"
            case ast.UnaryOp(operator, operand):
                return f"({operator_symbol(operator)}{finite(operand)})"
            case ast.BinOp(left, ast.Pow(), right):
                return f"power({finite(left)}, {finite(right)})"
            case ast.BinOp(left, ast.Div(), right):
                return f"({plain(left)} / {finite(right)})"
            case ast.BinOp(left, operator, right):
                return f"({plain(left)} {operator_symbol(operator)} {plain(right)})"
            case ast.BoolOp(operator, terms):
                return "(" + f" {operator_symbol(operator)} ".join(map(plain, terms)) + ")"
            case ast.Compare(left, operators, others):
                pairs = zip(operators, others, strict=True)
                return f"({finite(left)} {' '.join(f'{operator_symbol(op)} {finite(other)}' for op, other in pairs)})"
            case ast.Tuple(items):
                return "(" + "".join(f"{finite(item)}," for item in items) + ")"
            case ast.Call(args=[ast.Name(name)]) if called_name(node) == GIVEN:
                holder = "v" if self.ready is None or name in self.ready else f"more({name!r}, depth)"
                return f"({name!r} in v or {holder}.given({name!r}))"
            case ast.Call(args=arguments):
                return f"f[{called_name(node)!r}]({', '.join(map(finite, arguments))})"
        raise AssertionError(f"{type(node).__name__} passed the screen")

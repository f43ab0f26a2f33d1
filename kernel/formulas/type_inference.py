"""Works out the type and dimension of a formula without evaluating it."""

import ast
from collections.abc import Mapping
from fractions import Fraction

from ..problems import RuleError, suggest
from ..units.conversion import PURE, Dimension
from .functions import CONSTANTS, FUNCTIONS, GIVEN, SEARCHES, SOLVE, is_among, require_finite
from .parser import called_name, names_in, operands
from .reference_evaluator import evaluate_reference
from .types import FLAG, ZERO, Primitive, Type

_NUMBER = Type("number", PURE)
_SAME_DIMENSION_FUNCTIONS = ("min", "max", "hypot")
_UNIT_REMEDY = "Give bare numbers a unit, as in 200 * mm, or mark a value 'empirical: true'."


class TypeInference:
    """Infers the types of expressions.

    In an `empirical` formula every number counts as pure, except where a primitive takes it.
    """

    def __init__(self, types: Mapping[str, Type], primitives: Mapping[str, Primitive], *, empirical: bool = False):
        self.types, self.primitives, self.empirical = types, primitives, empirical

    def of(self, node: ast.expr) -> Type:
        found = self._infer(node)
        return _NUMBER if self.empirical and found.name == "number" else found

    def require(self, node: ast.expr, wanted: Type) -> None:
        found = self.of(node)
        if not wanted.accepts(found):
            raise mismatch_error(f"'{_source_text(node)}'", found, wanted)

    def _infer(self, node: ast.expr) -> Type:
        match node:
            case ast.Constant(bool()):
                return FLAG
            case ast.Constant(str(value)):
                return Type("text", choices=frozenset([value]))
            case ast.Constant(value):
                return _NUMBER if value else ZERO
            case ast.Name(name):
                return Type("number", CONSTANTS[name].dimension) if name in CONSTANTS else self.types[name]
            case ast.UnaryOp(ast.Not()) | ast.BoolOp():
                for term in operands(node):
                    self.require(term, FLAG)
                return FLAG
            case ast.UnaryOp() | ast.BinOp(op=ast.Add() | ast.Sub()):
                return self._common_type(operands(node))
            case ast.BinOp(base, ast.Pow(), exponent):
                return self._power_type(node, base, exponent)
            case ast.BinOp(left, operator, right):
                first, second = self._dimension(left), self._dimension(right)
                _fold_constant(node)
                return Type("number", first * second if isinstance(operator, ast.Mult) else first / second)
            case ast.Compare(left, operators, others):
                for pair in zip([left, *others], operators, others, strict=False):
                    self._check_comparison(*pair)
                return FLAG
            case ast.Call(args=arguments):
                return self._call_type(called_name(node), arguments)
        raise RuleError("formula", "a list in brackets may only follow 'in'", "Use a decimal point, not a comma.")

    def _dimension(self, node: ast.expr) -> Dimension:
        return self._common_type([node]).dimension or PURE

    def _common_type(self, nodes: list[ast.expr]) -> Type:
        common = ZERO
        for node in nodes:
            found = self.of(node)
            if not common.accepts(found):
                raise mismatch_error(f"'{_source_text(node)}'", found, common)
            common = Type("number", found.dimension) if found.dimension else common
        return common

    def _power_type(self, node: ast.expr, base: ast.expr, exponent: ast.expr) -> Type:
        dimension = self._dimension(base)
        self.require(exponent, _NUMBER)
        _fold_constant(node)
        if dimension == PURE:
            return _NUMBER
        fixed = _fold_constant(exponent)
        if fixed is None:
            raise RuleError("unit", f"'{_source_text(base)}' has a unit, so its power must be a constant", _UNIT_REMEDY)
        return Type("number", dimension ** Fraction(fixed).limit_denominator(1000))

    def _check_comparison(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> None:
        if isinstance(operator, ast.In | ast.NotIn):
            if isinstance(right, ast.Tuple):
                for item in right.elts:
                    self._check_comparison(left, ast.Eq(), item)
            else:
                item_type = self.of(left)
                self.require(right, Type(item_type.name + "s", item_type.dimension))
                if (listed := self.of(right).choices) and item_type.choices and not listed & item_type.choices:
                    message = f"'{_source_text(right)}' never holds {_source_text(left)}"
                    raise RuleError("choice", message, suggest(min(item_type.choices), listed))
        elif isinstance(operator, ast.Eq | ast.NotEq) and (first := self.of(left)).name == "text":
            self.require(right, Type("text"))
            second = self.of(right)
            if first.choices and second.choices and not first.choices & second.choices:
                message = f"'{_source_text(left)}' is never {_source_text(right)}"
                raise RuleError("choice", message, suggest(min(second.choices), first.choices))
        else:
            self._common_type([left, right])
            for one, other in ((left, right), (right, left)) if isinstance(operator, ast.Eq | ast.NotEq) else ():
                allowed = self._infer(one).allowed
                if allowed and (fixed := _fold_constant(other)) is not None and not is_among(fixed, allowed):
                    message = f"'{_source_text(one)}' is never {_source_text(other)}"
                    raise RuleError("choice", message, "Compare it with one of its choices.")

    def _call_type(self, name: str, arguments: list[ast.expr]) -> Type:
        if name == GIVEN:
            return FLAG
        if name in self.primitives:
            primitive = self.primitives[name]
            _check_argument_count(name, arguments, len(primitive.parameters))
            strict = TypeInference(self.types, self.primitives)
            for argument, wanted in zip(arguments, primitive.parameters, strict=True):
                strict.require(argument, wanted)
            return primitive.result
        if name in SEARCHES:
            form = f"{name}({'left == right' if name == SOLVE else 'expression'}, from, to)"
            raise RuleError("formula", f"{name}() must be the whole formula of a value", f"Write {form}.")
        if name not in FUNCTIONS:
            known = [*FUNCTIONS, GIVEN, *SEARCHES, *self.primitives]
            raise RuleError("unknown_name", f"there is no function {name}()", suggest(name, known))
        if name in _SAME_DIMENSION_FUNCTIONS:
            _check_argument_count(name, arguments, max(2, len(arguments)))
            return self._common_type(arguments)
        _check_argument_count(name, arguments, 1)
        if name == "abs":
            return self._common_type(arguments)
        if name == "sqrt":
            return Type("number", self._dimension(arguments[0]) ** Fraction(1, 2))
        self.require(arguments[0], _NUMBER)
        return _NUMBER


def mismatch_error(subject: str, found: Type, wanted: Type, remedy: str = _UNIT_REMEDY) -> RuleError:
    if found.name == wanted.name == "number":
        return RuleError("unit", f"units do not match: {subject} is {found} where {wanted} is needed", remedy)
    return RuleError("type", f"{subject} is {found} where {wanted} is needed", "Correct the rule.")


def _check_argument_count(name: str, arguments: list[ast.expr], wanted: int) -> None:
    if len(arguments) != wanted:
        raise RuleError("formula", f"{name}() takes {wanted} argument(s), not {len(arguments)}", "Correct the call.")


def _fold_constant(node: ast.expr) -> float | None:
    """Returns the value of an expression that uses no rule, or else None.

    This finds an impossible constant when the pack is loaded.
    """
    if names_in(node) or any(called_name(part) not in ("", *FUNCTIONS) for part in ast.walk(node)):
        return None
    try:
        return require_finite(float(evaluate_reference(node, {})))
    except (ArithmeticError, ValueError):
        raise RuleError(
            "not_finite", f"'{_source_text(node)}' has no finite real value", "Correct the formula."
        ) from None


def _source_text(node: ast.expr) -> str:
    return ast.unparse(node).replace(".0 ", " ").removesuffix(".0")

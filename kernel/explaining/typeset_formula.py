"""Writes one parsed formula in two notations: plain text, and boxes that MathML or a typesetter can set."""

import ast
import re
import unicodedata
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from ..formulas.compiler import operator_symbol
from ..formulas.functions import CONSTANTS, GIVEN, SOLVE
from ..formulas.parser import Formula, called_name, operands, search_of
from ..units.conversion import show_number

_GREEK = {
    spelt(name): unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('MBD', 'MD')}")
    for name in re.findall(
        r"\w+", "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
    )
    for spelt, size in ((str.lower, "SMALL"), (str.capitalize, "CAPITAL"))
}
_PRINTED_SIGNS = {"*": "\u22c5", "-": "\u2212", "<=": "\u2264", ">=": "\u2265", "==": "=", "!=": "\u2260"}
_PRINTED_SIGNS |= {"in": "\u2208", "not in": "\u2209"}
_SUPERSCRIPTS = str.maketrans("23456789", "\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079")
_PRECEDENCE: dict[type, int] = {
    **{ast.Or: 1, ast.And: 2, ast.Not: 3, ast.Add: 5, ast.Sub: 5},
    **{ast.Mult: 6, ast.Div: 6, ast.USub: 7, ast.Pow: 8},
}
_COMPARISON, _ATOM = 4, 9


class Form(StrEnum):
    NUMBER = "number"
    LETTER = "letter"
    WORD = "word"
    SIGN = "sign"
    UNIT = "unit"
    ROW = "row"
    FRACTION = "fraction"
    POWER = "power"
    SUBSCRIPT = "subscript"
    ROOT = "root"
    BRACKETS = "brackets"
    NAME = "name"


class Box(NamedTuple):
    """A piece of a typeset formula. The `text` of brackets is the pair, and that of a name is the rule's."""

    form: Form
    text: str = ""
    parts: tuple["Box", ...] = ()


# Gives the box that stands for a name or a call, or None to have it written out.
BoxSubstitution = Callable[[ast.expr], Box | None]


def substitute_names(formula: Formula, show: Callable[[str], str | None]) -> str:
    """Returns the formula as written, with each name replaced by what `show` gives for it."""
    source = formula.text.encode()
    for node, in_power in _name_nodes(formula):
        shown = show(node.id)
        if shown is not None:
            if len(node.id) < len(formula.text) and (shown.startswith("-") or (in_power and " " in shown)):
                shown = f"({shown})"
            source = source[: node.col_offset] + shown.encode() + source[node.end_col_offset :]
    return source.decode()


@lru_cache(maxsize=4096)
def _name_nodes(formula: Formula) -> list[tuple[ast.Name, bool]]:
    """Returns a formula's names from last to first, each with whether it is an operand of a power."""
    places: list[tuple[ast.Name, bool]] = []

    def collect(node: ast.expr, in_power: bool) -> None:
        if isinstance(node, ast.Name) and node.id not in CONSTANTS:
            places.append((node, in_power))
        elif called_name(node) != GIVEN:
            for child in operands(node):
                collect(child, isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow))

    collect(formula.tree, False)
    return places[::-1]


def row(*parts: Box) -> Box:
    """Joins boxes into a row. Nested rows are flattened, so that a line can break at any of their signs."""
    flat = tuple(inner for part in parts for inner in (part.parts if part.form is Form.ROW else (part,)))
    return flat[0] if len(flat) == 1 else Box(Form.ROW, parts=flat)


def sign_box(text: str) -> Box:
    return Box(Form.SIGN, _PRINTED_SIGNS.get(text, text))


def call_box(name: str, arguments: Iterable[Box]) -> Box:
    listed = [part for argument in arguments for part in (sign_box(","), argument)][1:]
    return row(*[Box(Form.WORD, name.replace("_", " "))] * bool(name), _bracketed(row(*listed)))


def printed_unit(unit: str) -> str:
    return "\u00b0" if unit == "deg" else unit.replace("^", "").translate(_SUPERSCRIPTS)


def quantity_box(number: float, unit: str = "", show: Callable[[float], str] = show_number) -> Box:
    digits, _, exponent = show(number).replace("-", "\u2212").partition("e")
    parts = [Box(Form.NUMBER, digits)]
    if exponent:
        power = Box(Form.NUMBER, re.sub(r"^\+?(\D?)0*", r"\1", exponent))
        parts += [sign_box("\u00d7"), Box(Form.POWER, parts=(Box(Form.NUMBER, "10"), power))]
    return row(*parts, *[Box(Form.UNIT, printed_unit(unit))] * bool(unit))


@lru_cache(maxsize=4096)
def symbol_box(symbol: str) -> Box:
    """Typesets a symbol.

    `v_Rd_max` is v with the subscript Rd,max, and a star or a prime is raised. A name made of words stays upright. A
    space makes a product, and so does phi before a symbol with a subscript of its own, as in `phi_V_u`.
    """
    if len(factors := re.sub(r"^phi_(?=[A-Za-z]_)", "phi ", symbol).split()) > 1:
        return row(*map(symbol_box, factors))
    marked = re.sub(r"_star$", "*", symbol)
    base, *rest = re.split(r"[_*']+", marked.rstrip("_*'"))
    if base not in _GREEK and (not 0 < len(base) <= 3 or (len(base) > 1 and base.islower())):
        return Box(Form.WORD, symbol.replace("_", " "))
    box = Box(Form.LETTER, _GREEK.get(base, base))
    if rest:
        box = Box(Form.SUBSCRIPT, parts=(box, Box(Form.WORD, ",".join(_GREEK.get(part, part) for part in rest))))
    marks = "\u2032" * marked.count("'") + "\u2217" * marked.count("*")
    return Box(Form.POWER, parts=(box, Box(Form.WORD, marks))) if marks else box


def formula_box(node: ast.expr, stand_in: BoxSubstitution) -> Box:
    def part(child: ast.expr, least: int = 0, *, after_sign: bool = False) -> Box:
        box = formula_box(child, stand_in)
        first = box.parts[0] if box.form is Form.ROW else box
        form = box.parts[0].form if box.form is Form.NAME else box.form
        compound = _precedence(child) < least or (least == _ATOM and form in (Form.ROW, Form.POWER))
        return _bracketed(box) if compound or (after_sign and first.text.startswith("\u2212")) else box

    def squared(child: ast.expr) -> Box:
        return Box(Form.POWER, parts=(part(child, _ATOM, after_sign=True), quantity_box(2)))

    own = _precedence(node)
    match node:
        case ast.Constant(float(value)):
            return Box(Form.NUMBER, f"{value:.10g}")
        case ast.Constant(value):
            return Box(Form.WORD, str(value).lower() if isinstance(value, bool) else str(value).replace("_", " "))
        case ast.Name("pi"):
            return symbol_box("pi")
        case ast.Name(unit) if unit in CONSTANTS:
            return quantity_box(1, unit)
        case ast.Name(name):
            return stand_in(node) or symbol_box(name)
        case ast.BinOp(
            ast.Constant() | ast.BinOp(_, ast.Mult(), ast.Constant()) as left, ast.Mult(), ast.Name(unit)
        ) if unit in CONSTANTS and unit != "pi":
            return row(part(left), Box(Form.UNIT, printed_unit(unit)))
        case ast.BinOp(ast.BinOp(top, ast.Div(), first), ast.Div(), second):
            return part(ast.BinOp(top, ast.Div(), ast.BinOp(first, ast.Mult(), second)))
        case ast.BinOp(left, ast.Div(), right):
            return Box(Form.FRACTION, parts=(part(left), part(right)))
        case ast.BinOp(left, ast.Pow(), right):
            return Box(Form.POWER, parts=(part(left, _ATOM, after_sign=True), part(right)))
        case ast.BinOp(left, operator, right):
            last = part(right, own + isinstance(operator, ast.Sub), after_sign=True)
            return row(part(left, own), _operator(operator), last)
        case ast.UnaryOp(operator, operand):
            return row(_operator(operator), part(operand, own, after_sign=True))
        case ast.BoolOp(operator, terms):
            return row(*[box for term in terms for box in (_operator(operator), part(term, own))][1:])
        case ast.Compare(left, operators, others):
            pairs = zip(map(_operator, operators), map(part, others), strict=True)
            return row(part(left), *(box for pair in pairs for box in pair))
        case ast.Call(_, [equation, _, _]) if search_of(node) == SOLVE:
            # The range only brackets the answer, and its end would read as one side of the "=" that follows.
            return row(Box(Form.WORD, "solution of\u00a0"), _bracketed(part(equation)))
        case ast.Call(_, [tried, low, high]) if search_of(node):
            within = Box(Form.WORD, "\u00a0is greatest, from\u00a0"), part(low), Box(Form.WORD, "\u00a0to\u00a0")
            return row(Box(Form.WORD, "the value at which\u00a0"), _bracketed(part(tried)), *within, part(high))
        case ast.Call(ast.Name("sqrt"), [argument]):
            return Box(Form.ROOT, parts=(part(argument),))
        case ast.Call(ast.Name("abs"), [argument]):
            return Box(Form.BRACKETS, "||", (part(argument),))
        case ast.Call(ast.Name("hypot"), terms):
            return Box(Form.ROOT, parts=(row(*[box for term in terms for box in (sign_box("+"), squared(term))][1:]),))
    return stand_in(node) or call_box(called_name(node), map(part, operands(node)))


def _precedence(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp | ast.UnaryOp | ast.BoolOp):
        return _PRECEDENCE[type(node.op)]
    return _COMPARISON if isinstance(node, ast.Compare) else _ATOM


def _operator(operator: ast.AST) -> Box:
    return sign_box(operator_symbol(operator).strip())


def _bracketed(inner: Box) -> Box:
    return Box(Form.BRACKETS, "()", (inner,))

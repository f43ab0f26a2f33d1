"""Says in words what a call to the geometry measures, and gives it a symbol for use within a formula."""

import ast
import math
import re
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path
from typing import Any

from .....geometry.perimeters.perimeter import Perimeter
from .....geometry.shapes.pieces import Arc, Cause
from .....kernel import Evaluation, UnitSystem, read_document
from .....kernel.explaining.trace import subexpression_value
from .....kernel.formulas.parser import called_name, operands
from .....kernel.formulas.types import Type
from .....kernel.units.conversion import NO_UNIT, usual_unit
from .linear_formula import figure, linear, value_box
from .step_selection import is_constant, names_in

LENGTH = "effective_length"
_PLUGIN_SYMBOL = "q"
# More different straights than this are given as their sum.
_MOST_TERMS = 4


@cache
def _words() -> Any:
    return read_document(Path(__file__).with_suffix(".yaml")).data


def measurement_symbol(call: ast.expr, evaluation: Evaluation) -> str:
    """Returns the symbol for a call that gives a number, with any axis among its arguments as a further subscript."""
    symbol = _words()["numbers"].get(called_name(call), [_PLUGIN_SYMBOL])[0]
    axes = [value for argument in operands(call) if (value := subexpression_value(argument, evaluation)) in ("x", "y")]
    return f"{symbol}_{''.join(axes)}" if axes else str(symbol)


def measurement_words(call: ast.expr, evaluation: Evaluation, units: UnitSystem) -> str:
    """Returns what a call measures, as a phrase. For a perimeter's length, that includes the pieces to add up."""
    name = called_name(call)
    if name not in _words()["numbers"]:
        return _uncapitalised(evaluation.stack.primitives[name].summary).rstrip(".")
    words = (
        _filled(_words()["numbers"][name][1], call, evaluation, units, in_symbols=True).replace(",,", ",").rstrip(",")
    )
    perimeter = subexpression_value(operands(call)[0], evaluation) if name == LENGTH else None
    return f"{words}: {_pieces(perimeter, units)}" if isinstance(perimeter, Perimeter) else words


def _filled(
    template: str, call: ast.expr, evaluation: Evaluation, units: UnitSystem, *, in_symbols: bool = False
) -> str:
    """Puts a call's arguments into its words. Only the outermost call's can be `in_symbols` that the sheet defines."""
    kinds = evaluation.stack.primitives[called_name(call)].parameters
    arguments = [
        (in_symbols and _symbols(argument, kind, evaluation)) or _argument(argument, kind, evaluation, units)
        if f"{{{index}}}" in template
        else ""
        for index, (argument, kind) in enumerate(zip(operands(call), kinds, strict=True))
    ]
    return template.format(*arguments)


def _symbols(node: ast.expr, kind: Type, evaluation: Evaluation) -> str:
    """Returns an argument as a formula, if it is a number that is worked out from others alone."""
    rules, names = evaluation.stack.rules, names_in(node)
    if kind.name != "number" or is_constant(node, evaluation.stack) or not names or not names <= rules.keys():
        return ""
    text = re.sub(r"\b[A-Za-z]\w*", lambda name: rules[name[0]].symbol or name[0], ast.unparse(node))
    text = re.sub(r"(?<=\d)\.0\b", "", text).replace(" * ", " \u00d7 ").replace("-", "\u2212")
    return text if isinstance(node, ast.Name) else f"({text})"


def _argument(node: ast.expr, kind: Type, evaluation: Evaluation, units: UnitSystem) -> str:
    value = subexpression_value(node, evaluation)
    if isinstance(value, int | float | str):
        unit = units.unit(usual_unit(kind.dimension)) if kind.dimension else NO_UNIT
        if isinstance(value, float) and "e" in (short := figure(value / unit.scale)):
            return f"{short} {unit.name}".strip()
        return linear(value_box(value, unit)).text
    if isinstance(node, ast.Name):
        title = evaluation.stack.rules[node.id].title
        return f"the {_uncapitalised(title).removeprefix('the ')}" if title else "the perimeter"
    template = _words()["perimeters"].get(called_name(node))
    return _filled(template, node, evaluation, units) if template else "the perimeter"


def _uncapitalised(title: str) -> str:
    """Returns a title as it stands within a sentence. A first word such as ACI or W_1 keeps its capitals."""
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def _pieces(perimeter: Perimeter, units: UnitSystem) -> str:
    """Returns a perimeter's route, and its effective length as a sum of straights and arcs."""

    def length(millimetres: float) -> str:
        return figure(millimetres / units.length.scale)

    straights = [piece.length for piece in perimeter.effective if not isinstance(piece, Arc)]
    counts = Counter(map(length, straights))
    terms = [f"{count} \u00d7 {size}" if count > 1 else size for size, count in counts.items()]
    if len(terms) > _MOST_TERMS:
        terms = [length(math.fsum(straights))]
    parts = [f"straights {' + '.join(terms)}"] * bool(terms)
    arcs: dict[str, float] = defaultdict(float)
    for piece in perimeter.effective:
        if isinstance(piece, Arc):
            arcs[length(piece.radius)] += math.degrees(piece.length / piece.radius)
    parts += [f"arcs of radius {radius} through {figure(angle)}\u00b0" for radius, angle in arcs.items()]
    lost = {cause: size for cause in Cause if cause is not Cause.OUTSIDE and (size := perimeter.lost(cause)) > 0.05}
    left_out = "".join(f"; {length(size)} {cause} is not counted" for cause, size in lost.items())
    apart = f", offset {length(perimeter.offset)}" if perimeter.offset else ""
    return f"{perimeter.route.name}{apart}; {', and '.join(parts) or 'nothing'}{left_out}"

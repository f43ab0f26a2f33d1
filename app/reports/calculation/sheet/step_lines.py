"""Writes the chosen steps as lines of symbol = formula = numbers = result, each with its document and clause."""

import ast
import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from .....kernel import Origin, Step, Verdict
from .....kernel.explaining.trace import subexpression_value
from .....kernel.explaining.typeset_formula import Box, Form, formula_box, symbol_box
from .....kernel.explaining.typeset_step import TypesetStep
from .....kernel.formulas.parser import called_name
from .....kernel.units.conversion import NO_UNIT, Unit, usual_unit
from ... import wording
from ..document import Inline, Linear, Span, Text, Tone
from ..steps import verdict_tag
from .linear_formula import linear, value_box
from .measurements import measurement_symbol, measurement_words
from .step_selection import Chosen, names_in

Written = dict[tuple[object, ...], list[Linear]]


def statement(each: Chosen) -> Linear:
    """Returns symbol = value."""
    evaluation, name = each.working.evaluation, each.step.name
    value = value_box(evaluation[name], each.working.units.unit(evaluation.stack.unit(name)))
    return linear(symbol_box(each.step.symbol), value) if isinstance(each.step.value, float) else linear(value)


@lru_cache(maxsize=2048)
def with_symbols(prose: str) -> Text:
    """Returns a pack's prose with each symbol in it, such as u_1, set as a symbol."""
    parts = enumerate(re.split(r"\b([A-Za-z]+_\w+)", prose))
    return tuple(
        linear(symbol_box(p)) if odd % 2 and symbol_box(p).form is not Form.WORD else p for odd, p in parts if p
    )


class StepWriter:
    """Writes the steps of one sheet. It remembers the symbols that it has given to measurements, which it defines
    where they first appear. `taken` are the symbols of the sheet's own steps. `written` holds the formulas already
    written, which the sheets of a building share."""

    def __init__(self, taken: set[str], written: Written) -> None:
        self._taken, self._written = taken, written
        self._symbols: dict[tuple[str, str, object], str] = {}
        self._definitions: list[Text] = []

    def working(self, each: Chosen) -> Text:
        """Returns a step's working, with any remarks on it."""
        self._definitions = []
        typeset, evaluation = each.working, each.working.evaluation
        value, unit = evaluation[each.step.name], typeset.units.unit(evaluation.stack.unit(each.step.name))
        trees = [formula.tree for formula in typeset.formulas]
        remarks: list[Text] = [with_symbols(s.branch) for s in (each.step, *each.through) if s.branch]
        symbol, result = linear(*(symbol_box(s.symbol) for s in (*each.also, each.step))), value_box(value, unit)
        if isinstance(value, Verdict):
            shown = self._check(typeset, trees, value, unit)
        elif typeset.branch and typeset.branch.table:
            shown = [linear(symbol, result)]
            remarks.append(self._table_remark(typeset, trees[0]))
        elif _measured_unit(typeset, trees[0]):
            shown = [linear(symbol, result)]
            remarks.append(["measured: ", *with_symbols(measurement_words(trees[0], evaluation, typeset.units))])
        else:
            in_si = [value_box(value, evaluation.stack.unit(each.step.name))] * typeset.empirical
            shown = [linear(*_distinct([symbol, *self._stages(typeset, trees[0]), *in_si, result]))]
        if typeset.empirical and each.uses:
            angles = any(evaluation.stack.unit(name).name == "deg" for name in each.uses)
            remarks.append([("in N, mm, MPa and radians" if angles else "in N, mm and MPa").replace(" ", "\u00a0")])
        said = [part for remark in (*remarks, *self._definitions) for part in ("; ", *remark)][1:]
        return [*shown, *["\u2003"] * bool(said), *map(_quiet, said)]

    def _check(self, typeset: TypesetStep, trees: list[ast.expr], verdict: Verdict, unit: Unit) -> list[Inline]:
        demand, capacity = (
            linear(*_distinct([*self._stages(typeset, tree), value_box(side, unit)]))
            for tree, side in zip(trees, (verdict.demand, verdict.capacity), strict=True)
        )
        utilisation = Span(f"\u2003Utilisation\u00a0{wording.utilisation(verdict.utilisation)}\u00a0", Tone.STRONG)
        return [demand, " \u2264 " if verdict.passed else " > ", capacity, utilisation, verdict_tag(verdict)]

    def _table_remark(self, typeset: TypesetStep, key: ast.expr) -> Text:
        table = typeset.branch and typeset.branch.table
        assert table
        value = subexpression_value(key, typeset.evaluation)
        if table.key_unit is None:
            return [f"for {value}"]
        key_unit = typeset.units.unit(table.key_unit)
        said: list[Inline] = [
            "from the table, at ",
            linear(*_distinct([*self._stages(typeset, key), value_box(value, key_unit)])),
        ]
        rows = [linear(*pair, between=" \u2192 ") for pair in typeset.table_rows()]
        return said + [part for word, pair in zip((", with ", " and "), rows, strict=False) for part in (word, pair)]

    def _stages(self, typeset: TypesetStep, tree: ast.expr) -> list[Linear]:
        """Returns a formula in symbols, and with its numbers put in."""
        stack, names = typeset.evaluation.stack, names_in(tree)
        if not names.isdisjoint(stack.primitives):
            return list(map(linear, self._boxes(typeset, tree)))
        key = (stack, tree, typeset.units, *(typeset.evaluation.get(name) for name in names if name in stack.rules))
        if key not in self._written:
            self._written[key] = list(map(linear, self._boxes(typeset, tree)))
        return self._written[key]

    def _boxes(self, typeset: TypesetStep, tree: ast.expr) -> list[Box]:
        evaluation = typeset.evaluation

        def symbol(node: ast.expr) -> Box | None:
            if isinstance(node, ast.Name) and isinstance(evaluation.get(node.id), float):
                return Box(Form.NAME, node.id, (symbol_box(evaluation.stack.rules[node.id].symbol or node.id),))
            return self._measurement(typeset, node) if _measured_unit(typeset, node) else number(node)

        def number(node: ast.expr) -> Box | None:
            named = isinstance(node, ast.Name)
            if not (named or called_name(node) in evaluation.stack.primitives):
                return None
            unit = evaluation.stack.unit(node.id) if isinstance(node, ast.Name) else _measured_unit(typeset, node)
            value: Any = subexpression_value(node, evaluation)
            return value_box(value, NO_UNIT if typeset.empirical or not unit else typeset.units.unit(unit))

        in_symbols = formula_box(tree, symbol)
        single = isinstance(tree, ast.Name) or _measured_unit(typeset, tree)
        return [in_symbols] if single else [in_symbols, formula_box(tree, number)]

    def _measurement(self, typeset: TypesetStep, call: ast.expr) -> Box:
        """Returns the symbol of a measurement within a formula, and defines it if it is new to the sheet."""
        evaluation = typeset.evaluation
        words = measurement_words(call, evaluation, typeset.units)
        key = (called_name(call), words, subexpression_value(call, evaluation))
        if key not in self._symbols:
            usual = symbol = measurement_symbol(call, evaluation)
            number = 1
            while symbol in self._taken:
                number += 1
                symbol = f"{usual}_{number}"
            self._taken.add(symbol)
            self._symbols[key] = symbol
            self._definitions.append([linear(symbol_box(symbol)), ": ", *with_symbols(words)])
        return Box(Form.NAME, "", (symbol_box(self._symbols[key]),))


def limit_in_brief(check: TypesetStep, on_sheet: Collection[str]) -> Text:
    """Returns a check's two sides as figures, each with its formula where that is in the symbols of the sheet."""
    evaluation, units = check.evaluation, check.units
    verdict, rules = evaluation[check.name], evaluation.stack.rules

    def symbol(node: ast.expr) -> Box | None:
        if not isinstance(node, ast.Name) or node.id not in rules:
            return None
        if node.id in on_sheet:
            return Box(Form.NAME, node.id, (symbol_box(rules[node.id].symbol or node.id),))
        return value_box(evaluation[node.id], units.unit(evaluation.stack.unit(node.id)))

    def side(tree: ast.expr, value: float) -> Linear:
        owner = check
        while isinstance(tree, ast.Name) and tree.id in rules and tree.id not in on_sheet:
            owner = TypesetStep(evaluation, tree.id, units)
            if not (owner.branch and owner.branch.formula and not owner.branch.table):
                break
            tree = owner.branch.formula.tree
        names = names_in(tree)
        numeric = all(isinstance(evaluation.get(name), float) for name in names & rules.keys())
        # A value that is worked out off the sheet would stand in the formula as an unexplained number.
        explained = all(name in on_sheet or not rules[name].uses for name in names & rules.keys())
        plain = numeric and explained and not owner.empirical and names.isdisjoint(evaluation.stack.primitives)
        formula = [formula_box(tree, symbol)] if plain and not names.isdisjoint(on_sheet) else []
        return linear(*formula, value_box(value, units.unit(evaluation.stack.unit(check.name))))

    if verdict.demand == verdict.capacity == 0 and not evaluation.stack.unit(check.name).name:
        return []
    demand, capacity = map(side, (formula.tree for formula in check.formulas), (verdict.demand, verdict.capacity))
    return [demand, " \u2264 " if verdict.passed else " > ", capacity]


def origin_tags(found: Step) -> Iterator[Inline]:
    if found.origin is Origin.OVERRIDE:
        yield from (" ", Span("override", Tone.OVERRIDE, tag=True))
    elif found.origin is Origin.DEFAULT:
        yield Span(" (default)", Tone.NOTICE)


def _measured_unit(typeset: TypesetStep, node: ast.expr) -> Unit | None:
    """Returns the SI unit of a call to the geometry that gives a number, and None for any other node."""
    primitive = typeset.evaluation.stack.primitives.get(called_name(node))
    if not primitive or primitive.result.name != "number":
        return None
    return usual_unit(primitive.result.dimension) if primitive.result.dimension else NO_UNIT


def _distinct(stages: Sequence[Box | Linear]) -> list[Linear]:
    """Drops each stage that reads as the one after it."""
    lines = list(map(linear, stages))
    return [line for line, following in zip_longest(lines, lines[1:]) if line != following]


def _quiet(part: Inline) -> Inline:
    if isinstance(part, Linear):
        return Linear(part.runs, Tone.QUIET)
    return Span(part, Tone.QUIET) if isinstance(part, str) else part

"""Sets out what a rule states, apart from any case: every branch, with its condition and its table."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass

from ..formulas.parser import Formula
from ..layering.rules import Branch, Kind, Rule
from ..layering.stack import Stack
from ..units.conversion import NO_UNIT
from .typeset_formula import Box, Form, call_box, formula_box, row, sign_box, symbol_box
from .typeset_step import value_box


@dataclass(frozen=True)
class Statement:
    """One line of a rule. `rows` are the keys and values of the table in which its `branch` looks the value up."""

    box: Box
    when: Box | None = None
    branch: Branch | None = None
    rows: tuple[tuple[Box, Box], ...] = ()


def name_box(stack: Stack, name: str) -> Box:
    return Box(Form.NAME, name, (symbol_box(stack.rules[name].symbol or name),))


def condition_box(stack: Stack, formula: Formula | None) -> Box | None:
    return _symbolic(stack, formula) if formula else None


def statements(stack: Stack, rule: Rule) -> Iterator[Statement]:
    """Yields a value's branches, an input's default, a check's inequality, or what a caution or a zone supposes."""
    for branch in rule.branches:
        yield _branch_statement(stack, rule, branch)
    if rule.kind is Kind.INPUT and rule.default is not None:
        yield Statement(value_box(rule.default, stack.unit(rule.name)))
    if rule.demand and rule.capacity:
        yield Statement(row(_symbolic(stack, rule.demand), sign_box("<="), _symbolic(stack, rule.capacity)))
    for each in rule.suppositions:
        if each.formula:
            supposed = _symbolic(stack, each.formula)
        else:
            supposed = value_box(stack.convert(each.name, each.constant), stack.unit(each.name))
        yield Statement(row(name_box(stack, each.name), sign_box("=="), supposed))


def _branch_statement(stack: Stack, rule: Rule, branch: Branch) -> Statement:
    unit, when, table = stack.unit(rule.name), condition_box(stack, branch.when), branch.table
    if not branch.formula:
        return Statement(value_box(branch.constant, unit), when, branch)
    if not table:
        return Statement(_symbolic(stack, branch.formula), when, branch)
    rows = tuple(
        (value_box(key, table.key_unit or NO_UNIT), value_box(value, unit))
        for key, value in zip(table.keys, table.values, strict=True)
    )
    return Statement(call_box("table", [_symbolic(stack, branch.formula)]), when, branch, rows)


def _symbolic(stack: Stack, formula: Formula) -> Box:
    def stand_in(node: ast.expr) -> Box | None:
        return name_box(stack, node.id) if isinstance(node, ast.Name) and node.id in stack.rules else None

    return formula_box(formula.tree, stand_in)

"""Tells how each value of an evaluation came about. Nothing here is built until it is asked for."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Any

from ..evaluating.evaluation import Evaluation, show_value
from ..formulas.functions import FUNCTIONS
from ..formulas.parser import Formula, called_name, names_in, operands
from ..formulas.types import PLAIN_TYPES
from ..formulas.values import NotApplicableError, Unknown, Verdict
from ..layering.rules import Branch, Kind, Rule
from ..layering.stack import OVERRIDE, Stack
from ..units.conversion import show_number, show_quantity
from ..units.si_and_us import SI, UnitSystem
from .typeset_formula import substitute_names

INPUT = "input"


class Origin(StrEnum):
    GIVEN = "given"
    DEFAULT = "default"
    RULE = "rule"
    OVERRIDE = "override"


@dataclass(frozen=True)
class Replaced:
    """A rule as it stood before a later layer changed it."""

    pack: str
    clause: str
    formula: str


@dataclass(frozen=True)
class Step:
    """One line of a calculation. `value` is in `unit`; for a check it is a Verdict, and it may be an Unknown.

    `symbolic` is the formula in printed symbols. `branch` names the case that was taken, `governs` the winning side of
    each min and max, and `reading` why the rule is an interpretation (or, for an override, the user's reason). The
    numbers put into an `empirical` formula are in N, mm and MPa, whatever the unit of its result.

    A search `uses` only what does not depend on it, and the rest of its formula holds `at_answer`. A check whose limit
    a later pack replaced cites that pack, and has its own citation in `check_cited`. `yielded` tells of a method that
    gave way to this rule.
    """

    name: str
    kind: Kind
    title: str
    symbol: str
    section: str
    value: Any
    unit: str
    shown: str
    origin: Origin
    pack: str
    clause: str
    source: str = ""
    equation: str = ""
    reading: str = ""
    formula: str = ""
    symbolic: str = ""
    substituted: str = ""
    branch: str = ""
    condition: str = ""
    governs: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()
    replaced: tuple[Replaced, ...] = ()
    empirical: bool = False
    at_answer: tuple[str, ...] = ()
    check_cited: Replaced | None = None
    yielded: str = ""


def rule_text(rule: Rule, stack: Stack) -> str:
    """Returns a rule's definition on one line."""
    if rule.demand and rule.capacity:
        return f"{rule.demand.text} <= {rule.capacity.text}"
    if rule.branches:
        parts = (_branch_text(b, rule, stack) + (f" where {b.when.text}" if b.when else "") for b in rule.branches)
        return "; ".join(parts)
    return rule.when.text if rule.when else ""


def _branch_text(branch: Branch, rule: Rule, stack: Stack) -> str:
    if not branch.formula:
        return show_value(branch.constant, stack, rule.name)
    return f"table({branch.formula.text})" if branch.table else branch.formula.text


def step(evaluation: Evaluation, name: str, units: UnitSystem = SI) -> Step:
    stack = evaluation.stack
    rule, value, unit = stack.rules[name], evaluation[name], units.unit(stack.unit(name))
    if isinstance(value, Verdict):
        sides = (show_quantity(side, unit) for side in (value.demand, value.capacity))
        shown = (" <= " if value.passed else " > ").join(sides)
    else:
        shown = evaluation.show(name, units)
    cited: dict[str, Any]
    if name in evaluation.inputs:
        cited = {"origin": Origin.GIVEN, "pack": INPUT, "clause": rule.clause if rule.kind is Kind.INPUT else INPUT}
    elif isinstance(value, Unknown):
        cited = _citation(stack, rule)
    elif rule.kind is Kind.INPUT:
        cited = _citation(stack, rule) | {"origin": Origin.DEFAULT, "pack": INPUT}
    else:
        cited = _calculation_fields(rule, evaluation, units)
    heading = (name, rule.kind, rule.title, rule.symbol or name, rule.section)
    return Step(*heading, _in_unit(value, unit.scale), unit.name, shown, **cited)


def _citation(stack: Stack, rule: Rule) -> dict[str, Any]:
    return {
        "origin": Origin.OVERRIDE if rule.pack == OVERRIDE else Origin.RULE,
        **{key: getattr(rule, key) for key in ("pack", "clause", "source", "equation", "reading")},
        "replaced": _replaced_rules(rule, stack),
        "yielded": str(stack.yielded.get(rule.name, "")),
    } | _limit_citation(stack, rule)


def _limit_citation(stack: Stack, check: Rule) -> dict[str, Any]:
    """Returns the citation of the latest pack above a check's own to have changed what its capacity names."""
    layer = {pack.id: index for index, pack in enumerate(stack.packs)}
    limits = (stack.rules[name] for name in (check.capacity.names if check.capacity else ()))
    later = [r for r in limits if r.replaces and layer.get(r.pack, -1) > layer.get(check.pack, len(layer))]
    changed = [rule for rule in later if rule.replaces and rule_text(rule, stack) != rule_text(rule.replaces, stack)]
    if not changed:
        return {}
    limit = max(changed, key=lambda rule: layer[rule.pack])
    own = Replaced(check.pack, check.clause, rule_text(check, stack))
    return {key: getattr(limit, key) for key in ("pack", "clause", "source", "equation")} | {"check_cited": own}


def _calculation_fields(rule: Rule, evaluation: Evaluation, units: UnitSystem) -> dict[str, Any]:
    branch = evaluation.stack.compiled_rules[rule.name].branch_taken(evaluation.values)
    fixed, formulas, names = _branch_fields(evaluation.stack, rule, branch)
    empirical = bool(branch and branch.empirical)
    numbers = " <= ".join(
        substitute_names(f, lambda name: _operand_text(evaluation, name, empirical, units)) for f in formulas
    )
    return fixed | {
        "substituted": f"table({numbers})" if branch and branch.table else numbers,
        "empirical": empirical,
        "governs": tuple(side for formula in formulas for side in _governing_arguments(formula, evaluation)),
        "uses": tuple(name for name in names if not isinstance(evaluation[name], Unknown)),
    }


@lru_cache(maxsize=4096)
def _branch_fields(stack: Stack, rule: Rule, branch: Branch | None) -> tuple[dict[str, Any], list[Formula], list[str]]:
    """Returns what is the same for every case that takes a branch: some fields of its Step, its formulas, and the names
    that it reads.
    """
    formulas = [formula for formula in (rule.demand, rule.capacity, branch and branch.formula) if formula]
    tried = rule.branches[: rule.branches.index(branch) + 1] if branch else ()
    conditions = [when for when in (*(earlier.when for earlier in tried), rule.when) if when]
    names = list(dict.fromkeys(name for formula in (*formulas, *conditions) for name in formula.names))
    loop = [name for name in names if name in rule.tried and name in stack.affected_by([rule.name])]
    names = [name for name in names if name not in loop]
    symbols = " <= ".join(substitute_names(f, lambda name: stack.rules[name].symbol or None) for f in formulas)
    fixed = _citation(stack, rule) | {"formula": rule_text(rule, stack), "symbolic": symbols}
    fixed["at_answer"] = tuple(name for name in loop if name != rule.name)
    if branch:
        fixed |= {
            "formula": _branch_text(branch, rule, stack),
            "symbolic": f"table({symbols})" if branch.table else symbols,
            "branch": branch.title,
            "condition": branch.when.text if branch.when else "",
            **{key: getattr(branch, key) for key in ("clause", "equation", "reading") if getattr(branch, key)},
        }
        if rule.takes_input and not branch.formula and rule.pack != OVERRIDE:
            fixed["origin"] = Origin.DEFAULT
    return fixed, formulas, names


def _operand_text(evaluation: Evaluation, name: str, empirical: bool, units: UnitSystem) -> str | None:
    """Returns the text to substitute for a name, or None to keep the name, as for an object.

    An empirical formula shows the bare base-unit numbers that it really uses.
    """
    value = evaluation.get(name)
    if value is None or evaluation.stack.types[name].name not in PLAIN_TYPES:
        return None
    return show_number(value) if empirical and isinstance(value, float) else evaluation.show(name, units)


def subexpression_value(node: ast.expr, evaluation: Evaluation) -> Any:
    """Returns the value of a subexpression, or None if it cannot be evaluated, as behind an 'and' or an 'or' that did
    not need it.
    """
    for name in names_in(node):
        evaluation.get(name)
    try:
        return evaluation.stack.compiled_part(node)(evaluation.values)
    except (KeyError, ArithmeticError, ValueError, TypeError, NotApplicableError):
        return None


def _governing_arguments(formula: Formula, evaluation: Evaluation) -> Iterator[str]:
    for function, sides, texts in _min_max_calls(formula):
        terms = [subexpression_value(side, evaluation) for side in sides]
        if None not in terms:
            yield f"{function}: {texts[terms.index(FUNCTIONS[function](terms))]}"


@lru_cache(maxsize=4096)
def _min_max_calls(formula: Formula) -> list[tuple[str, list[ast.expr], list[str | None]]]:
    """Returns each min and max in a formula, with its arguments as trees and as written."""
    return [
        (called_name(node), operands(node), [ast.get_source_segment(formula.text, side) for side in operands(node)])
        for node in ast.walk(formula.tree)
        if called_name(node) in ("min", "max")
    ]


def _replaced_rules(rule: Rule, stack: Stack) -> tuple[Replaced, ...]:
    history = []
    while rule.replaces:
        rule = rule.replaces
        history.append(Replaced(rule.pack, rule.clause, rule_text(rule, stack)))
    return tuple(history)


def _in_unit(value: Any, scale: float) -> Any:
    if isinstance(value, Verdict):
        return Verdict(value.demand / scale, value.capacity / scale)
    if isinstance(value, tuple):
        return tuple(_in_unit(item, scale) for item in value)
    return value / scale if isinstance(value, float) else value

"""Checks each rule's formulas, constants and tables against the unit and type that it declares."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..formulas.functions import SOLVE
from ..formulas.parser import Formula, operands
from ..formulas.type_inference import TypeInference, mismatch_error
from ..formulas.types import FLAG, PLAIN_TYPES, ZERO, Primitive, Type
from ..problems import Problem, RuleError, suggest
from ..units.conversion import NO_UNIT, PURE
from .rules import Branch, Kind, Rule


def check_types(
    rules: Iterable[Rule], primitives: Mapping[str, Primitive], known: Mapping[str, Type] | None = None
) -> tuple[dict[str, Type], list[Problem]]:
    """Returns the type of each rule, and the problems found.

    The rules must be in dependency order. A check's type is that of its demand.
    """
    checker = _TypeChecker(dict(known or {}), primitives)
    problems, rules = [], list(rules)
    # What a search tries depends on its own value, so it has its type first and is checked last.
    checker.types |= {rule.name: Type("number", rule.unit.dimension) for rule in rules if rule.searches}
    for rule in sorted(rules, key=lambda rule: rule.searches):
        # A rule that uses an untyped one is passed over: the fault has been reported where it began.
        if all(name in checker.types for name in rule.uses):
            checker.place = rule.place
            try:
                checker.types[rule.name] = checker.rule(rule)
            except RuleError as error:
                problems.append(error.at(checker.place))
                if rule.unit is not NO_UNIT:
                    checker.types[rule.name] = Type("number", rule.unit.dimension)
    return checker.types, problems


class _TypeChecker:
    def __init__(self, types: dict[str, Type], primitives: Mapping[str, Primitive]) -> None:
        self.types, self.primitives = types, primitives
        self.inference = TypeInference(types, primitives)
        self.place: Any = None

    def rule(self, rule: Rule) -> Type:
        if rule.when:
            self.inference.require(rule.when.tree, FLAG)
        if rule.kind in (Kind.LIMIT, Kind.NOTE, Kind.CAUTION, Kind.ZONE):
            return FLAG
        if rule.demand and rule.capacity:
            return self.check(rule, self.inference.of(rule.demand.tree), self.inference.of(rule.capacity.tree))
        found = self.input(rule) if rule.kind is Kind.INPUT else self.value(rule)
        earlier = rule.replaces
        if earlier and earlier.unit.dimension != rule.unit.dimension:
            wanted = Type(found.name, earlier.unit.dimension)
            raise mismatch_error(
                f"this {rule.name}", found, wanted, "A replacement keeps the dimension of what it replaces."
            )
        if earlier and found.name == "text" and not rule.choices and _has_numeric_constant(earlier):
            raise mismatch_error(f"this {rule.name}", found, Type("number"), "Write a number, without quotes.")
        if rule.allowed and not found.name.startswith("number"):
            raise mismatch_error(f"this {rule.name}", found, Type("number"), "Quote its choices.")
        return replace(found, allowed=frozenset(rule.allowed)) if rule.allowed else found

    def check(self, rule: Rule, demand: Type, capacity: Type) -> Type:
        if not ZERO.accepts(demand):
            raise mismatch_error("the demand", demand, ZERO)
        if not demand.accepts(capacity):
            raise mismatch_error("the capacity", capacity, demand)
        found = Type("number", demand.dimension or capacity.dimension or PURE)
        if rule.unit is not NO_UNIT and rule.unit.dimension != found.dimension:
            raise mismatch_error("the demand", found, Type("number", rule.unit.dimension), "Correct the check's unit.")
        return found

    def input(self, rule: Rule) -> Type:
        default = None if rule.default is None else _constant_type(rule.default, rule)
        name = rule.type or ("text" if rule.choices else default.name if default else "number")
        objects = {kind.name for p in self.primitives.values() for kind in (*p.parameters, p.result)}
        if name not in (*PLAIN_TYPES, *objects):
            raise RuleError(
                "type", f"there is no type {name!r}", f"Choose from: {', '.join(sorted({*PLAIN_TYPES, *objects}))}."
            )
        found = Type(name, rule.unit.dimension if name.startswith("number") else None, frozenset(rule.choices))
        if default:
            rule.check_range(rule.default)
            if not found.accepts(default):
                raise mismatch_error("the default", default, found)
        return found

    def value(self, rule: Rule) -> Type:
        found = []
        for branch in rule.branches:
            self.place = branch.place
            if branch.when:
                self.inference.require(branch.when.tree, FLAG)
            found.append(self.branch(branch, rule))
            numeric = rule.unit is not NO_UNIT and found[0].name != "numbers"
            name = "number" if numeric else rule.type or found[0].name
            wanted = Type(name, rule.unit.dimension if name.startswith("number") else None, frozenset(rule.choices))
            if not wanted.accepts(found[-1]):
                unit_remedy = "Correct the formula or the rule's 'unit', or mark it 'empirical: true'."
                raise mismatch_error(f"the result for {rule.name}", found[-1], wanted, unit_remedy)
        if wanted.name == "text" and not rule.choices and not rule.takes_input and all(kind.choices for kind in found):
            return Type("text", choices=frozenset().union(*(kind.choices for kind in found)))
        return wanted

    def branch(self, branch: Branch, rule: Rule) -> Type:
        if not branch.formula:
            rule.check_range(branch.constant)
            return _constant_type(branch.constant, rule)
        inference = TypeInference(self.types, self.primitives, empirical=branch.empirical)
        if branch.formula.search and not branch.table:
            return self.search(branch.formula, inference, Type("number", rule.unit.dimension))
        found = inference.of(branch.formula.tree)
        if branch.table:
            key_unit = branch.table.key_unit
            wanted = Type("number", key_unit.dimension) if key_unit else Type("text")
            if not wanted.accepts(found):
                raise mismatch_error(
                    "the table's key", found, wanted, "Give the rows' keys their unit, as in '600 mm'."
                )
            if found.choices and (strays := [key for key in branch.table.keys if key not in found.choices]):
                message = f"the table has a row for {strays[0]!r}, which {branch.formula.text} never is"
                raise RuleError("choice", message, suggest(strays[0], found.choices))
        if branch.table or (branch.empirical and found.name == "number"):
            return Type("number", rule.unit.dimension)
        return found

    def search(self, formula: Formula, inference: TypeInference, own: Type) -> Type:
        tried, *ends = operands(formula.tree)
        for end in ends:
            inference.require(end, ZERO if inference.empirical else own)
        for side in operands(tried) if formula.search == SOLVE else [tried]:
            inference.require(side, ZERO)
        inference.of(tried)
        return own


def _constant_type(constant: Any, rule: Rule) -> Type:
    if isinstance(constant, tuple):
        if not constant:
            raise RuleError("missing", "the list is empty", "Give it at least one item.")
        item = _constant_type(constant[0], rule)
        return Type(item.name + "s", item.dimension)
    if isinstance(constant, bool):
        return FLAG
    if isinstance(constant, str):
        return Type("text", choices=frozenset([constant]))
    return Type("number", rule.unit.dimension)


def _has_numeric_constant(rule: Rule) -> bool:
    return any(isinstance(branch.constant, float) for branch in rule.branches)

"""The compiled form of one rule: its condition, its branches and its range."""

from typing import Any

from ..formulas.compiler import CompiledFormula, Compiler
from ..formulas.parser import Formula
from ..formulas.values import Absence, Unknown, Values, Verdict
from .rules import Branch, Kind, Rule


class CompiledRule:
    """One rule, compiled to a function of the values that are known so far.

    `needs` are the rules that it always reads; it asks for others by raising KeyError. `run` returns a value, a
    Verdict, an Unknown, or for a limit or a note whether it is raised. For a caution it returns the values of the
    formulas that the caution supposes, by name.
    """

    __slots__ = ("branches", "capacity", "demand", "excluded", "needs", "rule", "run", "supposed", "when")

    def __init__(self, rule: Rule, compiler: Compiler) -> None:
        def compiled(formula: Formula | None) -> CompiledFormula | None:
            return compiler.compile(formula) if formula else None

        self.rule = rule
        self.when, self.demand, self.capacity = compiled(rule.when), compiled(rule.demand), compiled(rule.capacity)
        self.branches = tuple((compiled(branch.when), compiled(branch.formula), branch) for branch in rule.branches)
        self.supposed = {s.name: compiler.compile(s.formula) for s in rule.suppositions if s.formula}
        first = next(rule.formulas(), None)
        self.needs = first.needs if first else ()
        condition = rule.when.text if rule.when else ""
        self.excluded = Unknown(Absence.NOT_APPLICABLE, rule.name, f"it applies only where {condition}")
        self.run: CompiledFormula = self._run
        if rule.kind in (Kind.LIMIT, Kind.NOTE) and self.when:
            self.run = self.when
        elif len(self.branches) == 1 and not (rule.when or rule.bounded):
            when, formula, branch = self.branches[0]
            self.run = formula if formula and not (when or branch.table) else self._run

    def _run(self, values: Values) -> Any:
        rule = self.rule
        if self.when and not self.when(values):
            return self.excluded
        for when, formula, branch in self.branches:
            if when is None or when(values):
                value = formula(values) if formula else branch.constant
                if branch.table:
                    value = branch.table.look_up(value)
                if rule.bounded:
                    rule.check_range(value)
                return value
        if self.demand and self.capacity:
            verdict = Verdict(self.demand(values), self.capacity(values))
            if verdict.demand < 0:
                raise ValueError("a negative demand would pass any check")
            return verdict
        if rule.kind is Kind.CAUTION:
            return {name: formula(values) for name, formula in self.supposed.items()}
        if rule.kind is not Kind.INPUT:
            raise ValueError("none of its cases holds")
        return Unknown(Absence.MISSING, rule.name, "it is not given") if rule.default is None else rule.default

    def branch_taken(self, values: Values) -> Branch | None:
        return next((branch for when, _, branch in self.branches if when is None or when(values)), None)

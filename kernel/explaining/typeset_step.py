"""Sets out one rule as on a calculation sheet: its formula, the same with the numbers put in, and the result."""

import ast
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..evaluating.evaluation import Evaluation
from ..formulas.functions import GIVEN
from ..formulas.parser import Formula, called_name, operands
from ..formulas.values import Unknown, Verdict
from ..layering.rules import Branch
from ..units.conversion import NO_UNIT, Unit, usual_unit
from ..units.si_and_us import SI, UnitSystem
from .mathml import mathml
from .trace import subexpression_value
from .typeset_formula import Box, Form, call_box, formula_box, quantity_box, row, sign_box, symbol_box


@dataclass(frozen=True)
class TypesetStep:
    """The typeset calculation of one rule that has a value. An expression that repeats in a chain is shown once."""

    evaluation: Evaluation
    name: str
    units: UnitSystem = SI

    def _unit(self, name: str) -> Unit:
        return self.units.unit(self.evaluation.stack.unit(name))

    @cached_property
    def branch(self) -> Branch | None:
        if self.name in self.evaluation.inputs:
            return None
        return self.evaluation.stack.compiled_rules[self.name].branch_taken(self.evaluation.values)

    @property
    def formulas(self) -> list[Formula]:
        """Returns a check's demand and capacity, or the formula of the branch that was taken."""
        rule = self.evaluation.stack.rules[self.name]
        return [formula for formula in (rule.demand, rule.capacity, self.branch and self.branch.formula) if formula]

    @property
    def empirical(self) -> bool:
        return bool(self.branch and self.branch.empirical)

    @property
    def symbol(self) -> Box:
        return symbol_box(self.evaluation.stack.rules[self.name].symbol or self.name)

    @property
    def result(self) -> Box:
        return value_box(self.evaluation[self.name], self._unit(self.name))

    def chains(self) -> list[list[Box]]:
        """Returns chains of equal expressions that end in a value: one chain, or for a check one each for demand and
        capacity.
        """
        value, unit = self.evaluation[self.name], self._unit(self.name)
        if isinstance(value, Verdict):
            sides = zip(self.formulas, (value.demand, value.capacity), strict=True)
            return [
                _without_repeats([*self._substitution_stages(formula), value_box(side, unit)])
                for formula, side in sides
            ]
        stages = self._substitution_stages(self.formulas[0]) if self.formulas else []
        if self.branch and self.branch.table:
            stages = [call_box("table", [stage]) for stage in stages]
        if self.empirical:
            # An empirical formula gives an SI result, which is shown before its conversion to other units.
            stages.append(value_box(value, self.evaluation.stack.unit(self.name)))
        return [_without_repeats([*stages, self.result])]

    def condition(self) -> Box | None:
        """Returns the condition of the branch that was taken, or None if it has none or it calls given()."""
        when = self.branch and self.branch.when
        if not when or any(called_name(node) == GIVEN for node in ast.walk(when.tree)):
            return None
        return self.symbolic(when)

    def table_rows(self) -> list[tuple[Box, Box]]:
        """Returns the rows between which a number was interpolated, or the last row that it is beyond."""
        table = self.branch and self.branch.table
        if not table or table.key_unit is None:
            return []
        key = subexpression_value(self.formulas[0].tree, self.evaluation)
        if key in table.keys:
            return []
        above, unit = bisect_left(table.keys, key), self._unit(self.name)
        rows = list(zip(table.keys, table.values, strict=True))[max(above - 1, 0) : above + 1]
        return [(value_box(key, self.units.unit(table.key_unit)), value_box(value, unit)) for key, value in rows]

    def measured(self) -> list[tuple[str, ast.expr, Any]]:
        """Returns each call to a primitive that gives a number: its name, and its first argument's expression and
        value.
        """
        calls = (node for formula in self.formulas for node in ast.walk(formula.tree) if self._primitive_unit(node))
        return [
            (called_name(node), first, subexpression_value(first, self.evaluation))
            for node in calls
            for first in operands(node)[:1]
        ]

    def symbolic(self, formula: Formula) -> Box:
        return self.named(formula.tree)

    def named(self, node: ast.expr) -> Box:
        return formula_box(node, self._name_box)

    def _substitution_stages(self, formula: Formula) -> list[Box]:
        tree = formula.tree
        stages = [self.symbolic(formula)]
        if (
            self._shows_substitution(self.evaluation[self.name])
            and not isinstance(tree, ast.Name)
            and not self._primitive_unit(tree)
        ):
            stages.append(formula_box(tree, self._number_box))
        if any(self._is_expandable_min_max(node, tree) for node in ast.walk(tree)):
            stages.append(formula_box(tree, lambda node: self._min_max_box(node, tree) or self._number_box(node)))
        return stages

    def _shows_substitution(self, value: Any) -> bool:
        return isinstance(value, float | Verdict) or bool(self.branch and self.branch.table)

    def _primitive_unit(self, node: ast.AST) -> Unit | None:
        """Returns the unit of a call to a primitive that gives a number, or None for any other node."""
        primitive = self.evaluation.stack.primitives.get(called_name(node))
        dimension = primitive and primitive.result.dimension
        return self.units.unit(usual_unit(dimension)) if dimension else None

    def _name_box(self, node: ast.expr) -> Box | None:
        if not isinstance(node, ast.Name):
            return None
        return Box(Form.NAME, node.id, (symbol_box(self.evaluation.stack.rules[node.id].symbol or node.id),))

    def _number_box(self, node: ast.expr) -> Box | None:
        """Returns a box with the value of a name or of a call to a primitive.

        An empirical formula shows the bare base-unit numbers that it really uses.
        """
        unit = self._unit(node.id) if isinstance(node, ast.Name) else self._primitive_unit(node)
        value = subexpression_value(node, self.evaluation) if unit else None
        if unit is None or not isinstance(value, int | float | str):
            return self._name_box(node)
        return value_box(value, NO_UNIT if self.empirical else unit)

    def _is_expandable_min_max(self, node: ast.AST, whole: ast.expr) -> bool:
        """Returns whether a node is a min or a max with arithmetic in an argument, and the arguments' unit is known."""
        if called_name(node) not in ("min", "max") or not (self.empirical or node is whole):
            return False
        return any(isinstance(side, ast.BinOp | ast.Call) and not self._primitive_unit(side) for side in operands(node))

    def _min_max_box(self, node: ast.expr, whole: ast.expr) -> Box | None:
        if not self._is_expandable_min_max(node, whole):
            return None
        sides = [subexpression_value(side, self.evaluation) for side in operands(node)]
        table = self.branch and self.branch.table
        own = (table and table.key_unit) or self.evaluation.stack.unit(self.name)
        unit = NO_UNIT if self.empirical else self.units.unit(own)
        return None if None in sides else call_box(called_name(node), (value_box(side, unit) for side in sides))


def value_box(value: Any, unit: Unit) -> Box:
    if isinstance(value, tuple):
        return row(*[box for item in value for box in (sign_box(","), value_box(item, unit))][1:])
    if isinstance(value, bool):
        return Box(Form.WORD, str(value).lower())
    if isinstance(value, int | float):
        return quantity_box(value / unit.scale, unit.name)
    return Box(Form.WORD, str(value).replace("_", " "))


def _without_repeats(stages: list[Box]) -> list[Box]:
    return list(reversed(dict.fromkeys(reversed(stages))))


def typeset(evaluation: Evaluation, name: str) -> str:
    """Returns the branch of a rule that was taken as MathML, or empty text if no formula gave the value."""
    working = TypesetStep(evaluation, name)
    if isinstance(evaluation[name], Unknown) or not working.formulas or (working.branch and working.branch.table):
        return ""
    first, last = [working.symbol, *map(working.symbolic, working.formulas)][-2:]
    relation = sign_box("<=" if len(working.formulas) > 1 else "==")
    return f"<math>{''.join(map(mathml, (first, relation, last)))}</math>"

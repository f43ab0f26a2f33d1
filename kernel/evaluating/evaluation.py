"""Evaluates a stack for one set of inputs: on demand, with bounded recursion, and again only where inputs changed."""

from collections.abc import Mapping
from typing import Any

from ..formulas.functions import SOLVE
from ..formulas.parser import operands
from ..formulas.values import Absence, NotApplicableError, SearchRange, Unknown, Values
from ..layering.compiled_rule import CompiledRule
from ..layering.rules import PLACEHOLDER, Kind, Rule
from ..layering.stack import OVERRIDE, Stack
from ..problems import RuleError
from ..units.conversion import show_quantity
from ..units.si_and_us import SI, UnitSystem
from .range_search import least_root, where_greatest

# A rule waits for those that it needs, down to this depth. Below it, those are worked out first, from the far end.
_DEEPEST = 24


class _NotYetError(Exception):
    """Holds the name of a rule that must be worked out before the one that was tried."""


class Evaluation:
    """The values of a stack's rules for one set of inputs.

    Inputs are in base units (see `Stack.convert`). None leaves an input out, and an Unknown marks it as invalid.
    """

    __slots__ = ("inputs", "stack", "values")

    def __init__(self, stack: Stack, inputs: Mapping[str, Any]) -> None:
        self.stack = stack
        self.inputs: dict[str, Any] = {}
        self.values = Values({}, {})
        self._store_inputs(self._with_copies(self._require_inputs(inputs)))

    def changed(self, inputs: Mapping[str, Any]) -> "Evaluation":
        """Returns an evaluation with these inputs changed, which keeps every result that they cannot affect.

        This one is left as it is.
        """
        return self.supposing(self._with_copies(self._require_inputs(inputs)))

    def supposing(self, inputs: Mapping[str, Any]) -> "Evaluation":
        """Does the same as `changed`, but accepts any parameter or value.

        A rule that is overridden keeps its override.
        """
        given = self.inputs
        fresh = {
            name: value
            for name, value in inputs.items()
            if (old := given.get(name)) is not value and not (type(value) in (float, str) and value == old)
        }
        if not fresh:
            return self
        stale = self.stack.affected_by(fresh)
        other = Evaluation.__new__(Evaluation)
        other.stack, other.inputs = self.stack, dict(given)
        other.values = values = Values(self.values, dict(self.values.unknown))
        for name in fresh:
            other.inputs.pop(name, None)
        for results in (values, values.unknown):
            for name in stale.intersection(results).difference(other.inputs):
                del results[name]
        other._store_inputs(fresh)
        return other

    def supposed_by(self, caution: str) -> dict[str, Any] | Unknown:
        """Returns the other values that a caution puts in, by name and in base units."""
        worked: dict[str, Any] | Unknown = self[caution]
        if isinstance(worked, Unknown):
            return worked
        stated = (each for each in self.stack.rules[caution].suppositions if not each.formula)
        return worked | {each.name: self.stack.convert(each.name, each.constant) for each in stated}

    def __getitem__(self, name: str) -> Any:
        """Returns a value, a check's Verdict, whether a limit or a note is raised, or an Unknown."""
        values = self.values
        if name in values:
            return values[name]
        if name not in values.unknown:
            self._evaluate(name, 0)
            if name in values:
                return values[name]
        return values.unknown[name]

    def get(self, name: str) -> Any:
        """Returns the value, or None where it is unknown or the stack has no such rule."""
        value = self[name] if name in self.stack.rules else None
        return None if isinstance(value, Unknown) else value

    def setting(self, name: str) -> Any:
        """Does the same as `get`, for a rule that the program itself reads.

        A user's rule of the same name is not used.
        """
        return self.get(self.stack.shipped_name(name))

    def trial(self, rule: Rule) -> Any:
        """Evaluates a rule from outside the stack with these values. Returns None if it cannot be evaluated."""
        for name in rule.uses:
            self.get(name)
        try:
            found = CompiledRule(rule, self.stack.compiler).run(self.values, lambda *_: self.values, 0)
            return None if type(found) is SearchRange else found
        except (KeyError, ArithmeticError, ValueError, NotApplicableError):
            return None

    def applies(self, name: str) -> bool:
        """Returns whether a rule applies.

        Only its own condition can exclude it: one that cannot be evaluated still applies.
        """
        return self[name] is not self.stack.compiled_rules[name].excluded

    def raised(self, kind: Kind) -> list[str]:
        """Returns the limits or the notes whose condition holds."""
        return [rule.name for rule in self.stack.by_kind[kind] if self[rule.name] is True]

    def show(self, name: str, units: UnitSystem = SI) -> str:
        value = self[name]
        if isinstance(value, Unknown):
            return str(value.kind).replace("_", " ")
        return show_value(value, self.stack, name, units)

    def fill(self, message: str) -> str:
        """Returns a message with each {name} replaced by that rule's value."""
        return PLACEHOLDER.sub(lambda found: self.show(found[1]), message)

    def _require_inputs(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        rules = self.stack.rules
        for name, value in inputs.items():
            if value is not None and not rules[name].takes_input:
                raise KeyError(f"{name} is not an input")
        return inputs

    def _with_copies(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        if not (copies := self.stack.copies):
            return inputs
        return {copy: inputs[name] for name in copies.keys() & inputs for copy in copies[name]} | dict(inputs)

    def _store_inputs(self, inputs: Mapping[str, Any]) -> None:
        for name, value in inputs.items():
            if value is not None and self.stack.rules[name].pack != OVERRIDE:
                self.inputs[name] = value
                (self.values.unknown if isinstance(value, Unknown) else self.values)[name] = value

    def _evaluate(self, name: str, depth: int) -> Values:
        """Works out a rule that has no value, unless it is already found to be unknown."""
        values = self.values
        if name in values.unknown:
            return values
        if depth >= _DEEPEST:
            if depth == _DEEPEST:
                return self._evaluate_without_recursion(name)
            if depth > _DEEPEST + 1:
                raise _NotYetError(name)
        try:
            value = self.stack.compiled_rules[name].run(values, self._evaluate, depth + 1)
            if type(value) is float:
                values[name] = value
                return values
            if type(value) is SearchRange:
                value = self._search(name, value)
        except KeyError as error:
            value = values.unknown[error.args[0]]
        except NotApplicableError as error:
            value = Unknown(Absence.NOT_APPLICABLE, name, str(error))
        except (ArithmeticError, ValueError) as error:
            value = Unknown(Absence.ERROR, name, self._failure_message(name, error))
        (values.unknown if type(value) is Unknown else values)[name] = value
        return values

    def _evaluate_without_recursion(self, wanted: str) -> Values:
        values, unknown, compiled, pending = self.values, self.values.unknown, self.stack.compiled_rules, [wanted]
        while pending:
            for need in compiled[pending[-1]].needs:
                if need not in values and need not in unknown:
                    pending.append(need)
                    break
            else:
                try:
                    self._evaluate(pending[-1], _DEEPEST + 1)
                    pending.pop()
                except _NotYetError as error:
                    pending.append(error.args[0])
        return values

    def _search(self, name: str, where: SearchRange) -> float | Unknown:
        """Finds a rule's value by trying values for it. If any trial is unknown, so is the answer."""
        tried, trial = operands(where.formula.tree)[0], self
        solves = where.formula.search == SOLVE
        sides = list(map(self.stack.compiled_part, operands(tried) if solves else [tried]))

        def at(x: float) -> Any:
            nonlocal trial
            trial = trial.supposing({name: x})
            for used in where.formula.names:
                trial[used]
            return [side(trial.values) for side in sides]

        try:
            found = least_root(at, *where[1:]) if solves else where_greatest(lambda x: at(x)[0], *where[1:])
        except KeyError as error:
            return trial.values.unknown[error.args[0]]
        self.stack.rules[name].check_range(found)
        # What the trials worked out on the way, and does not depend on the answer, need not be worked out again.
        # The unknowns come too, since a value that is kept may have chosen its case by given().
        varied = self.stack.affected_by([name])
        for kept, tried_with in ((self.values, trial.values), (self.values.unknown, trial.values.unknown)):
            kept.update((key, value) for key, value in tried_with.items() if key not in varied)
        return found

    def _failure_message(self, name: str, error: Exception) -> str:
        rule = self.stack.rules[name]
        cause = str(error)
        if isinstance(error, ZeroDivisionError):
            cause = "it divides by zero"
        elif not isinstance(error, RuleError) and (isinstance(error, OverflowError) or cause == "math domain error"):
            cause = "its result is not a finite real number"
        operands = ", ".join(f"{used} = {self.show(used)}" for used in rule.uses if used in self.values)
        return f"{name} ({rule.pack}, {rule.clause}) cannot be worked out: {cause}" + (
            f", with {operands}" if operands else ""
        )


def show_value(value: Any, stack: Stack, name: str, units: UnitSystem = SI) -> str:
    """Formats a value of the named rule for a reader. An object is shown by its own str()."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return show_quantity(value, units.unit(stack.unit(name)))
    if isinstance(value, tuple):
        return ", ".join(show_value(item, stack, name, units) for item in value)
    return value if isinstance(value, str) else units.convert_message(str(value))

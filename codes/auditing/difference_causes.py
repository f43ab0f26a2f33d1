"""Traces a difference between two results back to the rules in which their stacks differ."""

import math
from collections.abc import Iterable
from typing import Any

from ...kernel import Evaluation, Kind, Unknown, Verdict
from ...kernel.explaining.deciding_names import deciding_uses
from ...kernel.explaining.rule_description import calculation_key, differing_aspects
from ..checks.case_binding import Connection
from ..result.connection_result import ConnectionResult


def same_value(first: Any, second: Any) -> bool:
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return isinstance(first, Unknown) and isinstance(second, Unknown)
    if isinstance(first, Verdict) and isinstance(second, Verdict):
        return same_value(first.demand, second.demand) and same_value(first.capacity, second.capacity)
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
    return bool(first == second)


class DifferenceTracer:
    """Finds the rules that cause the differences between two results.

    Both stacks are given the same load and reinforcement: those of the first result, then those of the second. A
    difference that is left is then due to the rules, and not to the layouts that each code led to.
    """

    def __init__(self, first: ConnectionResult, second: ConnectionResult) -> None:
        self.related = first.packs[0].id == second.packs[0].id
        self._varied: dict[tuple[int, str], list[Evaluation]] = {}
        self.pairs = [(_evaluate_like(first, result), _evaluate_like(second, result)) for result in (first, second)]

    def causes(self, names: Iterable[str]) -> list[str]:
        """Returns the rules that differ and that change any of the named ones, each before those that use it."""
        wanted = list(names)
        return self._in_dependency_order({cause for pair in self.pairs for cause in self._trace_causes(pair, wanted)})

    def verdict_causes(self) -> list[str]:
        """Returns the rules because of which one code accepts a load and a layout that the other fails or refuses."""
        found: set[str] = set()
        for pair in self.pairs:
            rules = {**pair[0].stack.rules, **pair[1].stack.rules}
            checks_and_limits = [name for name, rule in rules.items() if rule.kind in (Kind.CHECK, Kind.LIMIT)]
            found |= self._trace_causes(
                pair,
                [
                    name
                    for name in checks_and_limits
                    if _fails_or_refuses(pair[0], name) != _fails_or_refuses(pair[1], name)
                ],
            )
        return self._in_dependency_order(found)

    def _trace_causes(self, pair: tuple[Evaluation, Evaluation], names: list[str]) -> set[str]:
        """Returns the causes found by following the values that differ back through the branches that were taken."""
        pending, seen, causes = [(name, True) for name in names], set(), set()
        while pending:
            name, reportable = entry = pending.pop()
            having = [evaluation for evaluation in pair if name in evaluation.stack.rules]
            shared = len(having) == 2
            if entry in seen or not having:
                continue
            seen.add(entry)
            if same_value(pair[0][name], pair[1][name]) if shared else having[0].get(name) is None:
                continue
            if _rule_differs(*pair, name) if shared else reportable:
                causes.add(name)
            for evaluation in having:
                value, rule = evaluation[name], evaluation.stack.rules[name]
                uses = rule.uses if isinstance(value, Unknown) else deciding_uses(evaluation, name)
                # Below a rule of an unrelated code nearly all is that code's alone, and naming it would say nothing.
                pending += ((used, shared or self.related) for used in uses)
        return {name for name in causes if self.related or name in names or self._has_effect(pair, name, names)}

    def _has_effect(self, pair: tuple[Evaluation, Evaluation], cause: str, names: list[str]) -> bool:
        """A number has none if the named values stay as they are when it is halved, and when it is doubled."""
        for evaluation in (each for each in pair if each.get(cause) is not None):
            if not isinstance(value := evaluation[cause], float) or not value:
                return True
            key = id(evaluation), cause
            if key not in self._varied:
                self._varied[key] = [evaluation.supposing({cause: value * factor}) for factor in (0.5, 2)]
            own = (name for name in names if name in evaluation.stack.rules)
            if any(not same_value(evaluation[name], other[name]) for name in own for other in self._varied[key]):
                return True
        return False

    def _in_dependency_order(self, names: set[str]) -> list[str]:
        first, second = self.pairs[0]
        return [name for name in {**second.stack.rules, **first.stack.rules} if name in names]


def _evaluate_like(result: ConnectionResult, like: ConnectionResult) -> Evaluation:
    """Evaluates one result's connection under the governing load and the reinforcement of another."""
    mine, theirs = result.connection, like.connection
    assert mine and theirs
    if not like.governing or not like.evaluation:
        return mine.unreinforced().changed(mine.held)
    stated = like.governing.load.stated or like.governing.load
    load = mine.loads[[load.name for load in theirs.loads].index(stated.name)]
    rules, given = mine.stack.rules, like.evaluation.inputs
    reinforcement = {
        name: given[name] for name in _reinforcement_inputs(theirs, given) if name in rules and rules[name].takes_input
    }
    return mine.unreinforced().changed(load.inputs | reinforcement)


def _reinforcement_inputs(connection: Connection, inputs: Iterable[str]) -> set[str]:
    return set(inputs) - connection.inputs.keys() - connection.loads[0].inputs.keys()


def _fails_or_refuses(evaluation: Evaluation, name: str) -> bool:
    """Returns whether a check fails or a limit is raised."""
    found = evaluation.get(name)
    return not found.passed if isinstance(found, Verdict) else found is True


def _rule_differs(first: Evaluation, second: Evaluation, name: str) -> bool:
    """Returns whether the two stacks calculate a rule differently here.

    A difference in a branch that neither took does not count, nor one that gives the same from the same operands.
    """
    differing = differing_aspects(first.stack.rules[name], second.stack.rules[name])
    if not differing or any(side.get(name) is None for side in (first, second)):
        return bool(differing)
    if name in first.inputs or name in second.inputs:
        return not (name in first.inputs and name in second.inputs)
    if not any(side.stack.rules[name].searches for side in (first, second)):
        for one, other in ((first, second), (second, first)):
            if same_value(other.trial(one.stack.rules[name]), other[name]):
                return False
    taken = [side.stack.compiled_rules[name].branch_taken(side.values) for side in (first, second)]
    if taken[0] and taken[1]:
        return calculation_key(taken[0]) != calculation_key(taken[1]) and "calculation" in differing
    return bool({"kind", "demand", "capacity", "default", "condition"}.intersection(differing))

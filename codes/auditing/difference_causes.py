"""Traces a difference between two results back to the rules at which their stacks part."""

import math
from collections.abc import Iterable
from typing import Any

from ...kernel import Evaluation, Kind, Unknown, Verdict, step
from ...kernel.explaining.rule_description import calculation, respects
from ..checks.connection import Connection
from ..result.connection_result import ConnectionResult


def same(first: Any, second: Any) -> bool:
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return isinstance(first, Unknown) and isinstance(second, Unknown)
    if isinstance(first, Verdict) and isinstance(second, Verdict):
        return same(first.demand, second.demand) and same(first.capacity, second.capacity)
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
    return bool(first == second)


class Parting:
    """Both stacks are given the same load and reinforcement: those of the first result, then those of the second.

    A difference that is left is then due to the rules, and not to the layouts that each code led to.
    """

    def __init__(self, first: ConnectionResult, second: ConnectionResult) -> None:
        self.related = first.packs[0].id == second.packs[0].id
        self.pairs = [(_posed(first, result), _posed(second, result)) for result in (first, second)]

    def causes(self, names: Iterable[str]) -> list[str]:
        """The rules that differ and move any of the named ones, each before those that use it."""
        wanted = list(names)
        return self._in_order({cause for pair in self.pairs for cause in self._walk(pair, wanted)})

    def deciding(self) -> list[str]:
        """The causes for which one code accepts a load and a layout that the other fails or refuses."""
        found: set[str] = set()
        for pair in self.pairs:
            rules = {**pair[0].stack.rules, **pair[1].stack.rules}
            judging = [name for name, rule in rules.items() if rule.kind in (Kind.CHECK, Kind.LIMIT)]
            found |= self._walk(pair, [name for name in judging if _bars(pair[0], name) != _bars(pair[1], name)])
        return self._in_order(found)

    def _walk(self, pair: tuple[Evaluation, Evaluation], names: list[str]) -> set[str]:
        """Goes back through the values that differ, in the branches that were taken."""
        pending, seen, causes = [(name, True) for name in names], set(), set()
        while pending:
            name, telling = entry = pending.pop()
            having = [evaluation for evaluation in pair if name in evaluation.stack.rules]
            shared = len(having) == 2
            if entry in seen or not having:
                continue
            seen.add(entry)
            if same(pair[0][name], pair[1][name]) if shared else having[0].get(name) is None:
                continue
            if _parted(*pair, name) if shared else telling:
                causes.add(name)
            for evaluation in having:
                value, rule = evaluation[name], evaluation.stack.rules[name]
                uses = rule.uses if isinstance(value, Unknown) else step(evaluation, name).uses
                # Below a rule of an unrelated code nearly all is that code's alone, and naming it would say nothing.
                pending += ((used, shared or self.related) for used in uses)
        return causes

    def _in_order(self, names: set[str]) -> list[str]:
        first, second = self.pairs[0]
        return [name for name in {**second.stack.rules, **first.stack.rules} if name in names]


def _posed(result: ConnectionResult, like: ConnectionResult) -> Evaluation:
    """One result's connection, under the governing load and the reinforcement of another."""
    mine, theirs = result.connection, like.connection
    assert mine and theirs
    if not like.governing or not like.evaluation:
        return mine.unreinforced().changed(mine.held)
    stated = like.governing.load.stated or like.governing.load
    load = mine.loads[[load.name for load in theirs.loads].index(stated.name)]
    rules, given = mine.stack.rules, like.evaluation.inputs
    reinforcement = {
        name: given[name] for name in _designed(theirs, given) if name in rules and rules[name].takes_input
    }
    return mine.unreinforced().changed(load.inputs | reinforcement)


def _designed(connection: Connection, inputs: Iterable[str]) -> set[str]:
    return set(inputs) - connection.inputs.keys() - connection.loads[0].inputs.keys()


def _bars(evaluation: Evaluation, name: str) -> bool:
    """Whether a check fails or a limit is raised."""
    found = evaluation.get(name)
    return not found.passed if isinstance(found, Verdict) else found is True


def _parted(first: Evaluation, second: Evaluation, name: str) -> bool:
    """False where the rules are alike, or differ only in branches that neither took."""
    differing = respects(first.stack.rules[name], second.stack.rules[name])
    if not differing or any(side.get(name) is None for side in (first, second)):
        return bool(differing)
    if name in first.inputs or name in second.inputs:
        return not (name in first.inputs and name in second.inputs)
    taken = [side.stack.procedures[name].branch_taken(side.values) for side in (first, second)]
    if taken[0] and taken[1]:
        return calculation(taken[0]) != calculation(taken[1]) and "calculation" in differing
    return bool({"kind", "demand", "capacity", "default", "condition"}.intersection(differing))

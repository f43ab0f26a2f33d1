"""Gathers the clauses and numbers behind one value, or all that one clause gave."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ...kernel import Evaluation, Kind, Origin, RuleError, Step, Unknown, Verdict, suggest
from ...kernel.explaining.finding import cites, rules_with_symbol
from ...kernel.layering.rules import QUANTITY_KINDS
from ..result.building_result import Result
from ..result.connection_result import ConnectionResult
from ..result.json_entries import caution_entry, step_entry


@dataclass
class Working:
    """A step with the working of what it uses. That is left out where it is `repeated`, or `cut` by the depth."""

    step: Step
    uses: list["Working"] = field(default_factory=list)
    repeated: bool = False
    cut: bool = False

    def all(self) -> Iterator["Working"]:
        pending = [self]
        while pending:
            yield (working := pending.pop())
            pending += working.uses[::-1]


@dataclass(frozen=True)
class Explanation:
    """What was asked of one connection under one load. `names` are the rules found, `by_clause` or otherwise."""

    result: ConnectionResult
    load: str
    evaluation: Evaluation
    names: tuple[str, ...]
    by_clause: bool

    def working(self, depth: int | None) -> list[Working]:
        """Returns a tree for each rule, `depth` levels deep. A step is worked out where it is nearest a root."""
        roots = [Working(self.result.step(self.evaluation, name)) for name in self.names]
        pending, seen = [(root, 0) for root in roots], set(self.names)
        for working, level in pending:
            names = (*working.step.uses, *working.step.at_answer)
            working.cut = bool(names) and level == depth
            for name in () if working.cut else names:
                working.uses.append(used := Working(self.result.step(self.evaluation, name), repeated=name in seen))
                pending += [(used, level + 1)] * (name not in seen)
                seen.add(name)
        return roots

    def to_dict(self, depth: int | None) -> dict[str, Any]:
        """Returns it as data for JSON. `steps` holds each step once, by the name under which others' `uses` list it."""
        steps = (each.step for root in self.working(depth) for each in root.all())
        return {
            "name": self.result.name,
            "status": str(self.result.status),
            "load": self.load,
            "cautions": list(map(caution_entry, self.result.cautions)),
            "found": list(self.names),
            "steps": {found.name: step_entry(found) for found in steps},
        }


def explain(result: Result, asked: str, connection: str | None, load: str | None) -> list[Explanation]:
    """Returns an explanation for each connection that has what is `asked`: a name, a printed symbol or a clause.

    Raises RuleError for a value, a connection or a load that the result does not have.
    """
    chosen = [found for found in result.connections if connection in (None, found.name)]
    if not chosen:
        names = [found.name for found in result.connections]
        raise RuleError("unknown_name", f"there is no connection {connection!r}", suggest(connection, names))
    checked = [found for found in chosen if found.evaluation]
    found = [each for one in checked if (each := _explanation(one, asked, load))]
    if checked and not found:
        known = {rule for one in checked if one.evaluation for rule in one.evaluation.stack.rules}
        message = f"the rules have no value or check {asked!r}, and no such clause gave one here"
        rules = (rule for one in checked if one.evaluation for rule in one.evaluation.stack.rules.values())
        cited = ((r.name, [(r.clause, r.equation), *((b.clause, b.equation) for b in r.branches)]) for r in rules)
        if idle := [name for name, places in cited if any(cites(asked, *place) for place in places)]:
            raise RuleError("unknown_name", f"{asked} gave no value in this case", f"It is cited by {idle[0]}.")
        raise RuleError("unknown_name", message, suggest(asked, known))
    return found


def _explanation(result: ConnectionResult, asked: str, load: str | None) -> Explanation | None:
    assert result.governing and result.evaluation
    stack, evaluations = result.evaluation.stack, result.evaluations
    named = rules_with_symbol(stack, asked)
    # A check that a result lists under another name is found by that, with the load that is worst for it.
    if listed := next((each for _, each in result.checks if each.id == asked != each.check.name), None):
        named, load = [listed.check.name], load or listed.load.name
    load = load or (result.shown_load if result.governing.load.zone else result.governing.load.name)
    evaluation = evaluations.get(load, result.evaluation)
    names = named or [name for name in stack.written if given_by_clause(asked, result, evaluation, name)]
    if names and load not in evaluations:
        raise RuleError("unknown_name", f"{result.name} has no load {load!r}", suggest(load, evaluations))
    return Explanation(result, load, evaluation, tuple(names), not named) if names else None


def given_by_clause(clause: str, result: ConnectionResult, evaluation: Evaluation, name: str) -> bool:
    """Returns whether a rule has a value here that comes from that clause or equation."""
    kind, value = evaluation.stack.rules[name].kind, evaluation[name]
    if isinstance(value, Unknown) or not (kind in QUANTITY_KINDS or isinstance(value, Verdict) or value is True):
        return False
    found = result.step(evaluation, name)
    clauses = (found.clause, found.check_cited.clause if found.check_cited else "")
    stated = found.origin is Origin.GIVEN and kind is not Kind.INPUT
    return not stated and any(cites(clause, each, found.equation) for each in clauses)

"""Reads a verdict from evaluations. A check that cannot be worked out is never taken to pass."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, takewhile
from typing import NamedTuple

from ...kernel import Absence, Evaluation, Kind, Place, Problem, Rule, Unknown, Verdict
from ...kernel.layering.stack import OVERRIDE
from ..packs.required_rules import CAUTIOUS, STRENGTH
from .case_binding import INVALID_INPUT, Connection, LoadCombination, evaluate_each_load, varying_with
from .citation import credited_to


class CheckResult(NamedTuple):
    check: Rule
    verdict: Verdict
    load: LoadCombination
    evaluation: Evaluation

    @property
    def id(self) -> str:
        """Returns the check's name, after 'group_' for a group of close supports, or after a zone's name."""
        name = self.check.stands_for or self.check.name
        return f"{self.load.elsewhere}_{name}" if self.load.elsewhere else name

    @property
    def failure(self) -> str:
        """Returns what is wrong, should the check fail."""
        check = self.check
        return self.evaluation.fill(check.failure) or f"The check '{check.title or check.name}' is not met."

    @property
    def heading(self) -> str:
        """Returns the check's title or, if it fails, what is wrong."""
        return self.check.title or self.check.name if self.verdict.passed else self.failure.rstrip(".")


@dataclass(frozen=True)
class CheckResults:
    """The results of every check that applies, under every load.

    A check that could never govern is not listed again for a load that leaves it unchanged. `evaluations` are of the
    loads as stated, without what any caution supposes.
    """

    evaluations: tuple[tuple[LoadCombination, Evaluation], ...]
    findings: tuple[CheckResult, ...]
    unchecked: tuple[tuple[Rule, Unknown, LoadCombination], ...]

    @cached_property
    def failures(self) -> list[CheckResult]:
        return [finding for finding in self.findings if not finding.verdict.passed]

    @property
    def passed(self) -> bool:
        return not self.failures and not self.unchecked and self.governing is not None

    @cached_property
    def governing(self) -> CheckResult | None:
        return _governing_finding(self.findings)

    @property
    def strength_utilisation(self) -> float:
        """Returns the highest utilisation of a check of strength."""
        return max((f.verdict.utilisation for f in self.findings if STRENGTH in f.check.tags), default=0.0)

    def governing_by_load(self) -> list[CheckResult]:
        found = (
            _governing_finding(list(group)) for _, group in groupby(self.findings, lambda finding: id(finding.load))
        )
        return list(filter(None, found))


def shown_utilisation(ratio: float) -> str:
    """Formats a utilisation to two decimals. A failure is never rounded down to 1.00."""
    if math.isinf(ratio):
        return "no capacity"
    return f"{max(ratio, 1.01) if ratio > 1 else ratio:.2f}"


def _governing_finding(findings: Sequence[CheckResult]) -> CheckResult | None:
    """Returns the worst failure or, if none fails, the highest check of strength.

    Detailing checks that pass do not govern, since a layout is set out close to their limits. Where a check fails
    alike under several loads, the one that is worst for strength governs.
    """
    among = [f for f in findings if not f.verdict.passed] or [f for f in findings if STRENGTH in f.check.tags]
    strength: dict[int, float] = {}
    for finding in findings if among and not among[0].verdict.passed else ():
        if STRENGTH in finding.check.tags:
            strength[id(finding.load)] = max(strength.get(id(finding.load), 0), round(finding.verdict.utilisation, 9))
    # Rounded, so that which of two equal findings governs does not hang on the last bit.
    return max(among, key=lambda f: (round(f.verdict.utilisation, 9), strength.get(id(f.load), 0)), default=None)


def run_checks(evaluation: Evaluation, loads: Iterable[LoadCombination]) -> CheckResults:
    """Runs the checks under each load.

    Under a caution only strength is checked, since a layout is set out for the site as it was stated.
    """
    evaluations, findings, unjudged = [], [], []
    checks, non_governing = evaluation.stack.by_kind[Kind.CHECK], dict[str, object]()
    compiled = evaluation.stack.compiled_rules
    for load, loaded in evaluate_each_load(evaluation, loads):
        if not load.caution:
            evaluations.append((load, loaded))
        for check in (check for check in checks if STRENGTH in check.tags) if load.caution else checks:
            result = loaded[check.name]
            if result is non_governing.get(check.name):
                continue
            if isinstance(result, Verdict):
                findings.append(CheckResult(check, result, load, loaded))
                if result.passed and STRENGTH not in check.tags:
                    non_governing[check.name] = result
            elif result is not compiled[check.name].excluded:
                unjudged.append((check, result, load))
            else:
                non_governing[check.name] = result
    return CheckResults(tuple(evaluations), tuple(findings), tuple(unjudged))


def out_of_scope_problems(connection: Connection, evaluation: Evaluation) -> list[Problem]:
    """Returns a problem for each limit of scope that the case exceeds or, if there is none, for whatever keeps a limit
    from being evaluated.
    """
    raised, unknown = {}, []
    limits, varying = list(evaluation.stack.by_kind[Kind.LIMIT]), varying_with(evaluation, connection.loads)
    for load, loaded in evaluate_each_load(evaluation, connection.loads or [LoadCombination("", {}, {})]):
        for limit in limits:
            result = loaded[limit.name]
            if result is True and limit.name not in raised:
                message = f"{loaded.fill(limit.message)} ({limit.name}; {credited_to(limit)}, {limit.clause})"
                about = loaded.stack.rules.get(limit.about)
                place = about.place if about and about.pack == OVERRIDE else connection.place(limit.about, load)
                raised[limit.name] = Problem(place, "out_of_scope", message, loaded.fill(limit.remedy))
            elif isinstance(result, Unknown):
                unknown.append((limit, result, load))
        if not (limits := [limit for limit in limits if limit.name in varying] if varying else []):
            break
    if connection.problems:
        unknown = [entry for entry in unknown if entry[1].kind is Absence.ERROR]
    return list(raised.values()) or list(evaluation_problems(connection, unknown))


def evaluation_problems(
    connection: Connection, unjudged: Iterable[tuple[Rule, Unknown, LoadCombination]]
) -> Iterator[Problem]:
    """Yields the problems that keep rules from being evaluated: one for each rule at which an unknown value began."""
    seen = {INVALID_INPUT.origin}
    for rule, unknown, load in unjudged:
        if unknown.origin in seen:
            continue
        seen.add(unknown.origin)
        origin = connection.stack.rules[unknown.origin]
        if load.caution and (caution := connection.stack.rules[load.caution]).governs:
            message = f"it cannot be checked under '{load.name}', where {unknown.reason} ({caution.name}, {rule.name})"
            yield Problem(connection.place("site"), "out_of_scope", message, "Check that by other means.")
        elif load.caution:
            message = f"the case is cautious, and {rule.name} cannot be checked under '{load.name}': {unknown.reason}"
            remedy = "Check that by other means, and leave the option cautious out."
            yield Problem(connection.place(CAUTIOUS), "out_of_scope", message, remedy)
        elif unknown.kind is Absence.MISSING:
            message = f"{origin.name} is missing, and {rule.name} needs it"
            yield Problem(connection.place(origin.name, load), "missing", message, origin.remedy or "Give it.")
        elif unknown.kind is Absence.ERROR:
            remedy = origin.remedy or "Check the values that it uses."
            yield Problem(_place_of_cause(connection, origin, load), "not_computable", unknown.reason, remedy)
        else:
            message = f"{rule.name} cannot be checked without {origin.name}, and {unknown.reason}"
            yield Problem(connection.locate(()), "out_of_scope", message, "These rules do not cover the case.")


def _place_of_cause(connection: Connection, rule: Rule, load: LoadCombination) -> Place:
    """Returns the part of the case that holds the nearest of the inputs and overrides on which a rule depends."""
    rules, paths = connection.stack.rules, {**connection.paths, **load.paths}
    names, seen = [rule.name], {rule.name}
    while names:
        if pinned := [name for name in names if rules[name].pack == OVERRIDE]:
            return rules[pinned[0]].place
        if given := [paths[name] for name in names if name in paths]:
            return connection.locate(tuple(same[0] for same in takewhile(_all_same, zip(*given, strict=False))))
        names = list(dict.fromkeys(used for name in names for used in rules[name].uses if used not in seen))
        seen.update(names)
    return rule.place


def _all_same(keys: tuple[object, ...]) -> bool:
    return len(set(keys)) == 1

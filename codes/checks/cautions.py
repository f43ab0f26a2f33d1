"""Checks a connection again under the other values that its packs' cautions suppose."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...geometry.perimeters.route import Location
from ...kernel import Absence, Evaluation, Kind, Rule, Unknown
from ..case.rule_inputs import LINK_AMOUNTS
from ..packs.required_rules import CAUTION_MARGIN, CAUTIOUS
from .case_binding import LoadCombination, evaluate_each_load, varying_with
from .citation import credited_to
from .run_checks import CheckResult, CheckResults, run_checks, shown_utilisation


@dataclass(frozen=True)
class Caution:
    """A warning that the connection would fail, as `finding` shows, under the values that `rule` supposes."""

    rule: Rule
    finding: CheckResult
    message: str

    @property
    def utilisation(self) -> float:
        return self.finding.verdict.utilisation

    @property
    def title(self) -> str:
        return self.rule.title or self.rule.name

    def __str__(self) -> str:
        return f"{self.message} The utilisation would then be {shown_utilisation(self.utilisation)}."


def binding_cautions(evaluation: Evaluation) -> Sequence[Rule]:
    """Returns those that count in the verdict: each that `governs`, or all if the case sets the option 'cautious'."""
    cautions = evaluation.stack.by_kind[Kind.CAUTION]
    return cautions if evaluation.setting(CAUTIOUS) is True else [rule for rule in cautions if rule.governs]


def under_caution(load: LoadCombination, caution: Rule) -> LoadCombination:
    return LoadCombination(
        f"{load.name} ({caution.title or caution.name})", load.inputs, load.paths, caution.name, load
    )


def run_checks_with_cautions(evaluation: Evaluation, loads: Iterable[LoadCombination]) -> CheckResults:
    """Runs the checks as the code states them, and adds those under each binding caution that is worse."""
    judgement = run_checks(evaluation, loads)
    findings, unjudged = list(judgement.findings), list(judgement.unchecked)
    for rule, rechecked in _check_under_cautions(judgement, binding_cautions(evaluation)):
        worse = _is_worse(rule, rechecked, judgement)
        findings += rechecked.findings if worse else ()
        unjudged += (_limits_raised(evaluation, rechecked, worse=worse) if rule.governs else []) or rechecked.unchecked
    return CheckResults(judgement.evaluations, tuple(findings), tuple(unjudged))


def _limits_raised(
    evaluation: Evaluation, rechecked: CheckResults, *, worse: bool
) -> list[tuple[Rule, Unknown, LoadCombination]]:
    """Returns the limits of scope that are raised, if what is supposed governs, cannot be checked or leaves a strip."""
    found = [(each.load, each.evaluation) for each in rechecked.findings[:1]]
    found = found or list(evaluate_each_load(evaluation, [load for _, _, load in rechecked.unchecked[:1]]))
    return [
        (limit, Unknown(Absence.NOT_APPLICABLE, limit.name, supposed.fill(limit.message)), load)
        for load, supposed in found
        if worse or rechecked.unchecked or supposed.get("location") == Location.STRIP
        for limit in map(supposed.stack.rules.__getitem__, supposed.raised(Kind.LIMIT))
    ]


def cautions_of(judgement: CheckResults) -> tuple[list[Caution], list[str]]:
    """Returns the cautions, the worst first, and a warning for each that applies but cannot be checked.

    There are none unless the connection passes the checks as the code states them.
    """
    stated = CheckResults(
        judgement.evaluations,
        tuple(finding for finding in judgement.findings if not finding.load.stated),
        tuple(entry for entry in judgement.unchecked if not entry[2].caution),
    )
    cautions, warnings = [], []
    # One that governs is part of the verdict, as are groups and zones; if one fails, there is no pass to be wary of.
    binding = {rule.name for rule in _cautions_in(judgement) if rule.governs}
    passed = stated.passed and not any(
        each.load.elsewhere or each.load.caution in binding for each in judgement.failures
    )
    optional = [rule for rule in _cautions_in(judgement) if passed and not rule.governs]
    for rule, rechecked in _check_under_cautions(stated, optional):
        if rechecked.failures and rechecked.governing and _is_worse(rule, rechecked, stated):
            message = stated_evaluation(stated, rechecked.governing).fill(rule.message)
            cautions.append(Caution(rule, rechecked.governing, message))
        elif rechecked.unchecked:
            message = stated.evaluations[0][1].fill(rule.message)
            cited = f"{credited_to(rule)}, {rule.clause}"
            warnings.append(f"{message} These rules cannot assess that, so check it by other means. ({cited})")
    return sorted(cautions, key=lambda caution: -caution.utilisation), warnings


def stated_evaluation(judgement: CheckResults, finding: CheckResult) -> Evaluation:
    """Returns the evaluation of a finding's load, without anything that a caution supposed."""
    if not finding.load.stated:
        return finding.evaluation
    return next(loaded for load, loaded in judgement.evaluations if load.name == finding.load.stated.name)


def governing_caution(finding: CheckResult) -> Rule | None:
    """Returns the caution under which a finding of the connection itself was made, if that is one that governs."""
    load = finding.load
    rule = finding.evaluation.stack.rules[load.caution] if load.caution and not load.elsewhere else None
    return rule if rule and rule.governs else None


def _cautions_in(judgement: CheckResults) -> Sequence[Rule]:
    return judgement.evaluations[0][1].stack.by_kind[Kind.CAUTION] if judgement.evaluations else ()


def _is_worse(rule: Rule, rechecked: CheckResults, stated: CheckResults) -> bool:
    if rule.governs:
        return rechecked.strength_utilisation > (1 + 1e-9) * stated.strength_utilisation
    margin: float = stated.evaluations[0][1].setting(CAUTION_MARGIN) or 0.0
    return rechecked.strength_utilisation > (1 + margin) * stated.strength_utilisation


def _check_under_cautions(judgement: CheckResults, rules: Sequence[Rule]) -> Iterator[tuple[Rule, CheckResults]]:
    """Yields each of these cautions that applies to any load, with the results of the checks under it."""
    evaluations = judgement.evaluations
    varying = varying_with(evaluations[0][1], [load for load, _ in evaluations]) if evaluations else ()
    for rule in rules:
        loads, invalid = [], []
        for load, loaded, supposed in _applicable_loads(rule, evaluations, varies=rule.name in varying):
            if isinstance(supposed, Unknown):
                invalid.append((rule, supposed, under_caution(load, rule)))
            else:
                loads.append(under_caution(_with_fixed_links(load, loaded), rule))
        if loads or invalid:
            rechecked = run_checks(evaluations[0][1], loads)
            yield rule, replace(rechecked, unchecked=(*rechecked.unchecked, *invalid))


def _applicable_loads(
    rule: Rule, evaluations: Sequence[tuple[LoadCombination, Evaluation]], *, varies: bool
) -> Iterator[tuple[LoadCombination, Evaluation, object]]:
    for load, loaded in evaluations:
        supposed = (loaded if varies else evaluations[0][1])[rule.name]
        if not isinstance(supposed, Unknown) or supposed.kind is Absence.ERROR:
            yield load, loaded, supposed


def _with_fixed_links(load: LoadCombination, loaded: Evaluation) -> LoadCombination:
    """Returns the load with its links fixed, since the rules would otherwise size them afresh for what a caution
    supposes.
    """
    if loaded["reinforcement"] != "links":
        return load
    return replace(load, inputs=load.inputs | {name: loaded.get(name) for name in LINK_AMOUNTS})

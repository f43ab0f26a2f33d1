"""Checks a connection again under the other values that its packs' cautions suppose."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...kernel import Absence, Evaluation, Kind, Rule, Unknown
from ..case.rule_inputs import LINK_AMOUNTS
from ..packs.required_rules import CAUTION_MARGIN, CAUTIOUS
from .connection import Combination
from .utilisation import Finding, Judgement, judge, shown_utilisation


@dataclass(frozen=True)
class Caution:
    """A warning that the connection would fail, as `finding` shows, under the values that `rule` supposes."""

    rule: Rule
    finding: Finding
    message: str

    @property
    def utilisation(self) -> float:
        return self.finding.verdict.utilisation

    @property
    def title(self) -> str:
        return self.rule.title or self.rule.name

    def __str__(self) -> str:
        return f"{self.message} The utilisation would then be {shown_utilisation(self.utilisation)}."


def is_cautious(evaluation: Evaluation) -> bool:
    return evaluation.setting(CAUTIOUS) is True


def under_caution(load: Combination, caution: Rule) -> Combination:
    return Combination(f"{load.name} ({caution.title or caution.name})", load.inputs, load.paths, caution.name, load)


def judge_as_asked(evaluation: Evaluation, loads: Iterable[Combination]) -> Judgement:
    """Runs the checks as the code states them.

    If the case sets the option 'cautious', it adds the checks under each caution that raises the utilisation by more
    than the margin.
    """
    judgement = judge(evaluation, loads)
    if not is_cautious(evaluation):
        return judgement
    findings, unjudged = list(judgement.findings), list(judgement.unjudged)
    for _, rechecked in _check_under_cautions(judgement):
        findings += rechecked.findings if _is_worse(rechecked, judgement) else ()
        unjudged += rechecked.unjudged
    return Judgement(judgement.evaluations, tuple(findings), tuple(unjudged))


def cautions_of(judgement: Judgement) -> tuple[list[Caution], list[str]]:
    """Returns the cautions, the worst first, and a warning for each that applies but cannot be checked.

    There are none unless the connection passes the checks as the code states them.
    """
    stated = Judgement(
        judgement.evaluations,
        tuple(finding for finding in judgement.findings if not finding.load.caution),
        tuple(entry for entry in judgement.unjudged if not entry[2].caution),
    )
    cautions, warnings = [], []
    for rule, rechecked in _check_under_cautions(stated) if stated.passed else ():
        if rechecked.failures and rechecked.governing and _is_worse(rechecked, stated):
            message = stated_evaluation(stated, rechecked.governing).fill(rule.message)
            cautions.append(Caution(rule, rechecked.governing, message))
        elif rechecked.unjudged:
            message = stated.evaluations[0][1].fill(rule.message)
            warnings.append(
                f"{message} These rules cannot assess that, so check it by other means. ({rule.pack}, {rule.clause})"
            )
    return sorted(cautions, key=lambda caution: -caution.utilisation), warnings


def stated_evaluation(judgement: Judgement, finding: Finding) -> Evaluation:
    """Returns the evaluation of a finding's load, without anything that a caution supposed."""
    if not finding.load.stated:
        return finding.evaluation
    return next(loaded for load, loaded in judgement.evaluations if load.name == finding.load.stated.name)


def _is_worse(rechecked: Judgement, stated: Judgement) -> bool:
    margin: float = stated.evaluations[0][1].setting(CAUTION_MARGIN) or 0.0
    return rechecked.strength_use > (1 + margin) * stated.strength_use


def _check_under_cautions(judgement: Judgement) -> Iterator[tuple[Rule, Judgement]]:
    """Yields each caution that applies to any load, with the results of the checks under it."""
    evaluations = judgement.evaluations
    for rule in evaluations[0][1].stack.by_kind[Kind.CAUTION] if evaluations else ():
        loads, invalid = [], []
        for load, loaded, supposed in _applicable_loads(rule, evaluations):
            if isinstance(supposed, Unknown):
                invalid.append((rule, supposed, under_caution(load, rule)))
            else:
                loads.append(under_caution(_with_fixed_links(load, loaded), rule))
        if loads or invalid:
            rechecked = judge(evaluations[0][1], loads)
            yield rule, replace(rechecked, unjudged=(*rechecked.unjudged, *invalid))


def _applicable_loads(
    rule: Rule, evaluations: Sequence[tuple[Combination, Evaluation]]
) -> Iterator[tuple[Combination, Evaluation, object]]:
    for load, loaded in evaluations:
        supposed = loaded[rule.name]
        if not isinstance(supposed, Unknown) or supposed.kind is Absence.ERROR:
            yield load, loaded, supposed


def _with_fixed_links(load: Combination, loaded: Evaluation) -> Combination:
    """Returns the load with its links fixed, since the rules would otherwise size them afresh for what a caution
    supposes.
    """
    if loaded["reinforcement"] != "links":
        return load
    return replace(load, inputs=load.inputs | {name: loaded.get(name) for name in LINK_AMOUNTS})

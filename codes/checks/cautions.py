"""Judges a connection again under the other values that its packs' cautions suppose."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...kernel import Absence, Evaluation, Kind, Rule, Unknown
from ..case.rule_inputs import LINK_AMOUNTS
from ..packs.required_rules import CAUTION_MARGIN, CAUTIOUS
from .connection import Combination
from .utilisation import Finding, Judgement, judge, shown_utilisation


@dataclass(frozen=True)
class Caution:
    """The connection would fail as `finding` does, under the values that `rule` supposes."""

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
    """By the documents; and where the case is cautious, also under each caution that is worse by the margin."""
    judgement = judge(evaluation, loads)
    if not is_cautious(evaluation):
        return judgement
    findings, unjudged = list(judgement.findings), list(judgement.unjudged)
    for _, again in _rejudged(judgement):
        findings += again.findings if _is_worse(again, judgement) else ()
        unjudged += again.unjudged
    return Judgement(judgement.evaluations, tuple(findings), tuple(unjudged))


def cautions_of(judgement: Judgement) -> tuple[list[Caution], list[str]]:
    """The cautions, the worst first, and a warning for each that applies but cannot be judged.

    There are none unless the connection passes by its documents.
    """
    stated = Judgement(
        judgement.evaluations,
        tuple(finding for finding in judgement.findings if not finding.load.caution),
        tuple(entry for entry in judgement.unjudged if not entry[2].caution),
    )
    cautions, warnings = [], []
    for rule, again in _rejudged(stated) if stated.passed else ():
        if again.failures and again.governing and _is_worse(again, stated):
            message = stated_evaluation(stated, again.governing).fill(rule.message)
            cautions.append(Caution(rule, again.governing, message))
        elif again.unjudged:
            message = stated.evaluations[0][1].fill(rule.message)
            warnings.append(
                f"{message} These rules cannot assess that, so check it by other means. ({rule.pack}, {rule.clause})"
            )
    return sorted(cautions, key=lambda caution: -caution.utilisation), warnings


def stated_evaluation(judgement: Judgement, finding: Finding) -> Evaluation:
    """That of the finding's load, without anything that a caution supposed."""
    if not finding.load.stated:
        return finding.evaluation
    return next(loaded for load, loaded in judgement.evaluations if load.name == finding.load.stated.name)


def _is_worse(again: Judgement, stated: Judgement) -> bool:
    margin: float = stated.evaluations[0][1].setting(CAUTION_MARGIN) or 0.0
    return again.strength_use > (1 + margin) * stated.strength_use


def _rejudged(judgement: Judgement) -> Iterator[tuple[Rule, Judgement]]:
    """For each caution that applies to any load."""
    evaluations = judgement.evaluations
    for rule in evaluations[0][1].stack.by_kind[Kind.CAUTION] if evaluations else ():
        loads, spoilt = [], []
        for load, loaded, supposed in _applying(rule, evaluations):
            if isinstance(supposed, Unknown):
                spoilt.append((rule, supposed, under_caution(load, rule)))
            else:
                loads.append(under_caution(_with_its_links(load, loaded), rule))
        if loads or spoilt:
            again = judge(evaluations[0][1], loads)
            yield rule, replace(again, unjudged=(*again.unjudged, *spoilt))


def _applying(
    rule: Rule, evaluations: Sequence[tuple[Combination, Evaluation]]
) -> Iterator[tuple[Combination, Evaluation, object]]:
    for load, loaded in evaluations:
        supposed = loaded[rule.name]
        if not isinstance(supposed, Unknown) or supposed.kind is Absence.ERROR:
            yield load, loaded, supposed


def _with_its_links(load: Combination, loaded: Evaluation) -> Combination:
    """The rules size links, and would size them afresh for whatever is supposed."""
    if loaded["reinforcement"] != "links":
        return load
    return replace(load, inputs=load.inputs | {name: loaded.get(name) for name in LINK_AMOUNTS})

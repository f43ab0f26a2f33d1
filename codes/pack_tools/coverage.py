"""Finds the rules that nothing uses, and the rules and branches that no example reaches."""

from collections.abc import Iterator

from ...kernel import Evaluation, Kind, Place, Rule, Stack
from ...kernel.layering.rules import QUANTITY_KINDS
from ...kernel.layering.stack import OVERRIDE
from ..checks.cautions import governing_caution
from ..packs.required_rules import DRAWING_RULES, REQUIRED_RULES, SETTINGS, search_rules
from .worked_examples import ExampleRun


def used_rules(stack: Stack) -> Iterator[Rule]:
    """Yields the rules on which a check, a limit, a note, a headline value or the program itself depends."""
    needed = {*REQUIRED_RULES, *map(stack.shipped_name, (*DRAWING_RULES, *SETTINGS)), *search_rules(stack)}
    needed |= {
        n for n, r in stack.rules.items() if r.kind not in QUANTITY_KINDS or r.headline or r.drawn or r.compare_as
    }
    pending = list(needed & stack.rules.keys())
    for name in pending:
        yield stack.rules[name]
        pending += (fresh := [used for used in stack.rules[name].uses if used not in needed])
        needed.update(fresh)


def reached_places(run: ExampleRun) -> set[Place]:
    """Returns the places of the rules and branches that an example's verdict, summary and expectations made use of.

    A check is reached where it applies, a limit or a note where it is raised, and a caution where it counts.
    """
    judgement = run.result.outcome.judgement
    governing = filter(None, map(governing_caution, judgement.findings if judgement else ()))
    carried = {rule.place for rule in (*governing, *(caution.rule for caution in run.result.cautions))}
    return carried | {place for evaluation in _completed_evaluations(run) for place in _evaluated_places(evaluation)}


def evaluated_rules(run: ExampleRun) -> list[Rule]:
    """Returns the rules that an example evaluated, whatever came of them. One that is overridden is not among them."""
    found = (e.stack.rules[name] for e in _completed_evaluations(run) for name in (*e.values, *e.values.unknown))
    return [rule for rule in dict.fromkeys(found) if rule.pack != OVERRIDE]


def _completed_evaluations(run: ExampleRun) -> list[Evaluation]:
    """Returns an example's evaluations, after evaluating all that its result reads.

    Evaluation is on demand, so a rule has a value in them only if it was needed.
    """
    if not run.evaluation:
        return []
    outcome, stack = run.result.outcome, run.evaluation.stack
    evaluations = [loaded for _, loaded in outcome.judgement.evaluations] if outcome.judgement else [run.evaluation]
    read = [
        rule.name for rule in stack.rules.values() if rule.kind not in QUANTITY_KINDS or rule.headline or rule.drawn
    ]
    read += map(stack.shipped_name, SETTINGS)
    if run.evaluation.get("survey") is not None:
        read += [*map(stack.shipped_name, DRAWING_RULES), "rail_overhang"]
    if outcome.studding:
        read += search_rules(stack, run.evaluation.get("pattern"))
    for evaluation in evaluations:
        for name in read if outcome.judgement else ():
            evaluation.get(name)
    for zone in run.result.zones.values():
        evaluations += _completed_evaluations(ExampleRun(zone, zone.evaluation, ()))
    for rule in (zone.rule for zone in outcome.zones):
        for name in rule.uses:
            evaluations[0].get(name)
    return [*evaluations, *(caution.finding.evaluation for caution in run.result.cautions)]


def _evaluated_places(evaluation: Evaluation) -> Iterator[Place]:
    stack = evaluation.stack
    for name, value in list(evaluation.values.items()):
        rule = stack.rules[name]
        if rule.kind is Kind.CAUTION or (rule.kind in (Kind.LIMIT, Kind.NOTE, Kind.ZONE) and not value):
            continue
        yield rule.place
        if name not in evaluation.inputs and (branch := stack.compiled_rules[name].branch_taken(evaluation.values)):
            yield branch.place

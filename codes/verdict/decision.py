"""Decides whether one connection is invalid, passes unreinforced, passes with reinforcement, or fails."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, StrEnum
from typing import Any

from ...geometry.patterns.arrangement import Studding
from ...kernel import Absence, Evaluation, Problem, Rule
from ..case.rule_inputs import LINK_AMOUNTS
from ..checks.case_binding import Connection, LoadCombination, evaluate_each_load
from ..checks.cautions import binding_cautions, run_checks_with_cautions, under_caution
from ..checks.run_checks import CheckResults, evaluation_problems, out_of_scope_problems
from ..checks.unused_inputs import ignored_tension
from ..search import Found, Proposal, find_layout, whole_layout


class Status(StrEnum):
    OK_UNREINFORCED = "ok_unreinforced"
    OK_REINFORCED = "ok_reinforced"
    FAILS = "fails"
    INVALID = "invalid"

    @property
    def passed(self) -> bool:
        return self in (Status.OK_UNREINFORCED, Status.OK_REINFORCED)


def exit_status(statuses: Collection[Status]) -> int:
    """Returns 0 if all pass, 2 if any is invalid, and otherwise 1."""
    return 2 if Status.INVALID in statuses else int(Status.FAILS in statuses)


class Effort(Enum):
    CHECK = "judge what is given"
    SCREEN = "assume that a layout can be found unless a check rules out every one"
    USUAL = "try the usual arrangements alone"
    QUICK = "try every kind of layout, but none exhaustively"
    BEST = "find the cheapest layout"


@dataclass(frozen=True)
class GroupOutcome:
    """The checks of a group of close supports, whose hull is the support of `connection`."""

    members: tuple[str, ...]
    connection: Connection
    checks: CheckResults


@dataclass(frozen=True)
class ZoneOutcome:
    """The decision on a zone, such as the inside of a head."""

    rule: Rule
    connection: Connection
    outcome: "Outcome"


@dataclass(frozen=True)
class Outcome:
    """The decision on one connection.

    `reason` says why it fails where its checks alone do not. `proposed` marks a layout that the search offers only as
    its nearest miss. `unreinforced` holds the checks of the slab without shear reinforcement.

    The checks of its `groups` and `zones` are among its own. `neighbour_layouts` are the other members' rails that
    groups count, as a case would give them, and `remarks` say how they were made.
    """

    status: Status
    judgement: CheckResults | None = None
    proposal: Proposal | None = None
    problems: list[Problem] = field(default_factory=list)
    reason: str = ""
    proposed: bool = False
    unreinforced: CheckResults | None = None
    groups: tuple[GroupOutcome, ...] = ()
    neighbour_layouts: Mapping[str, dict[str, Any]] = field(default_factory=dict)
    remarks: tuple[str, ...] = ()
    zones: tuple[ZoneOutcome, ...] = ()

    @property
    def studding(self) -> Studding | None:
        return self.proposal.studding if self.proposal else None


def decide_alone(connection: Connection, effort: Effort, known: Proposal | None = None) -> Outcome:
    """Checks a connection by itself, designs its reinforcement as far as `effort` asks, and returns the outcome.

    `known` is a layout that an earlier search found for it, which is checked again in place of a new search.
    """
    given = connection.unreinforced().changed(connection.held)
    problems = out_of_scope_problems(connection, given) or ([] if connection.problems else ignored_tension(connection))
    if connection.problems or problems:
        return Outcome(Status.INVALID, problems=[*connection.problems, *problems])

    # Each evaluation is made from the one before, so that they all share the perimeters.
    unreinforced = run_checks_with_cautions(
        given.changed(dict.fromkeys(connection.held) | {"reinforcement": "none"}), connection.loads
    )
    return replace(_reinforced_if_needed(connection, unreinforced, effort, known), unreinforced=unreinforced)


def _reinforced_if_needed(
    connection: Connection, unreinforced: CheckResults, effort: Effort, known: Proposal | None
) -> Outcome:
    fixed = connection.reinforcement
    if fixed.kind != "none" and (supposed := [entry for entry in unreinforced.unchecked if entry[2].caution]):
        # Whatever reinforcement did for the stated site, this could not be checked.
        return Outcome(Status.INVALID, problems=list(evaluation_problems(connection, supposed)))
    if (
        unreinforced.unchecked
        or not unreinforced.governing
        or (not fixed.complete and not known and (unreinforced.passed or fixed.kind == "none"))
    ):
        return _outcome_of_checks(connection, unreinforced, Status.OK_UNREINFORCED)
    if not fixed.complete and fixed.kind == "studs" and effort is Effort.CHECK:
        return Outcome(Status.FAILS, unreinforced, reason="No whole layout is given.")

    reinforced = unreinforced.evaluations[-1][1].changed(connection.held)
    layout_reason = (
        "The slab passes without reinforcement; it is the given layout that fails." if unreinforced.passed else ""
    )
    loads = _loads_with_common_links(reinforced, connection.loads) if fixed.kind == "links" else connection.loads
    judgement = run_checks_with_cautions(reinforced, loads)
    if fixed.kind == "links" or isinstance(fixed.rails, tuple):
        return _outcome_of_checks(connection, judgement, Status.OK_REINFORCED, reason=layout_reason)
    if "patterns" not in connection.stack.rules:
        return Outcome(
            Status.FAILS, unreinforced, reason="It needs reinforcement, for which these rules have no pattern."
        )
    if judgement.failures and not fixed.complete:
        return Outcome(Status.FAILS, judgement, reason="No layout can make it pass.")
    if blocking := [entry for entry in judgement.unchecked if entry[1].origin not in ("rails", "stud_diameter")]:
        return Outcome(Status.INVALID, problems=list(evaluation_problems(connection, blocking)))
    if effort is Effort.SCREEN:
        return Outcome(Status.FAILS if judgement.failures else Status.OK_REINFORCED)

    found: Found | None = None
    if proposal := known or (whole_layout(connection, reinforced) if fixed.complete else None):
        found = Found(proposal, run_checks_with_cautions(reinforced.changed(proposal.inputs), connection.loads))
    elif not fixed.complete:
        how_far = {"usual_only": effort is Effort.USUAL, "exhaustive": effort is Effort.BEST}
        found = find_layout(connection, reinforced, unreinforced.governing.load, **how_far)
    if found is None and fixed.complete:
        message = f"the pattern cannot be set out here with {fixed.rails} main rails"
        place = connection.locate(("reinforcement", "rails"))
        return Outcome(
            Status.INVALID, problems=[Problem(place, "out_of_scope", message, "Give the layout rail by rail.")]
        )
    if found is None:
        return Outcome(
            Status.FAILS, unreinforced, reason="No layout was found: no rail of the kind asked for can stand here."
        )
    if found.judgement.passed or fixed.complete:
        return _outcome_of_checks(connection, found.judgement, Status.OK_REINFORCED, found.proposal, layout_reason)
    ended = "The search was cut short before it found a layout" if found.cut_short else "No layout was found"
    reason = f"{ended}, and the checks are those of the nearest."
    return _outcome_of_checks(connection, found.judgement, Status.OK_REINFORCED, found.proposal, reason, proposed=True)


def _loads_with_common_links(evaluation: Evaluation, loads: list[LoadCombination]) -> list[LoadCombination]:
    """Returns the loads, each given the largest amount of links that any load needs.

    For the load that needs that amount the input is left out, so that the rules calculate it and the report shows how.
    """
    names = [name for name in LINK_AMOUNTS if name in evaluation.stack.rules and name not in evaluation.inputs]
    sized_for = [*loads, *(under_caution(load, each) for each in binding_cautions(evaluation) for load in loads)]
    needs = [{name: loaded.get(name) for name in names} for _, loaded in evaluate_each_load(evaluation, sized_for)]
    most = {name: max((need[name] for need in needs if need[name] is not None), default=None) for name in names}
    return [
        replace(load, inputs=load.inputs | {name: None if need[name] == most[name] else most[name] for name in names})
        for load, need in zip(loads, needs, strict=False)
    ]


def _outcome_of_checks(
    connection: Connection,
    judgement: CheckResults,
    if_passed: Status,
    proposal: Proposal | None = None,
    reason: str = "",
    *,
    proposed: bool = False,
) -> Outcome:
    """Turns the results of the checks into an outcome.

    A failure stands even if it leaves other checks nothing to measure, but an error or a missing input makes the
    connection invalid.
    """
    if judgement.passed:
        scope_problems = out_of_scope_problems(connection, judgement.evaluations[-1][1])
        return (
            Outcome(Status.INVALID, problems=scope_problems)
            if scope_problems
            else Outcome(if_passed, judgement, proposal)
        )
    blocking = [
        (check, unknown, load)
        for check, unknown, load in judgement.unchecked
        if not judgement.failures or not (load.caution or unknown.kind is Absence.NOT_APPLICABLE)
    ]
    if judgement.failures and not blocking:
        return Outcome(Status.FAILS, judgement, proposal, reason=reason, proposed=proposed)
    unjudgeable = Problem(connection.locate(()), "out_of_scope", "no check of strength applies", "Use other rules.")
    return Outcome(Status.INVALID, problems=list(evaluation_problems(connection, blocking)) or [unjudgeable])

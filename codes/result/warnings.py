"""Gathers a result's warnings, the most serious first."""

from collections.abc import Iterator
from pathlib import Path

from ...kernel import Absence, Evaluation, Kind, Problem, Stack, Unknown, Verdict, step
from ...kernel.layering.stack import OVERRIDE
from ..checks.bare_face import bare_face_warnings
from ..checks.case_binding import Connection, varying_with
from ..checks.cautions import governing_caution, stated_evaluation
from ..checks.citation import credited_to
from ..checks.run_checks import CheckResults
from ..checks.unused_inputs import unused_inputs
from ..packs.archive import is_archived
from ..packs.required_rules import AREA, STRENGTH
from ..packs.shipped import is_shipped
from ..packs.stack_versions import HELD_BACK
from ..search.proposals import plain_name
from ..verdict.as_built import AsBuilt, RecordedResult
from ..verdict.built_layout import whole_layout_of
from ..verdict.decision import Outcome
from ..verdict.errata import Effect, errata_notices, errata_of, packs_with_errata
from .waived_limits import set_aside_warnings


def warnings_of(
    connection: Connection, outcome: Outcome, governing: Evaluation, unjudged: list[str], *, has_legs: bool
) -> list[str]:
    """Returns all of a connection's warnings in order.

    `unjudged` are the warnings about cautions that cannot be checked.
    """
    assert outcome.judgement
    stack = governing.stack
    pinned = [step(governing, name) for name, rule in stack.rules.items() if rule.pack == OVERRIDE]
    overrides = [f"{p.name} is overridden: {p.shown}" + (f" ({p.reading})." if p.reading else ".") for p in pinned]
    unused, notes = unused_inputs(connection), dict[str, str]()
    loads, (first, *others) = zip(*outcome.judgement.evaluations, strict=True)
    varying = varying_with(first, loads)
    every = stack.by_kind[Kind.NOTE]
    asked = [(governing, every), (first, every), *((each, [n for n in every if n.name in varying]) for each in others)]
    for evaluation, wanted in asked:
        for note in (note for note in wanted if note.name not in notes and evaluation[note.name] is True):
            message = evaluation.fill(f"{note.message} {note.remedy}").strip()
            notes[note.name] = f"{message} ({credited_to(note)}, {note.clause})"
            # A pack's note about an input is more informative than the warning that the input is unused.
            unused.pop(note.about, None)
    if has_legs:
        notes.pop(stack.shipped_name("links_not_set_out"), None)
    last = stack.shipped_name("not_checked")
    not_checked = [notes.pop(last)] if last in notes else []
    return [
        *leading_warnings(connection, outcome),
        *overrides,
        *outcome.remarks,
        *_irregularity_warnings(outcome),
        *bare_face_warnings(outcome.judgement),
        *dict.fromkeys(_governing_caution_warnings(outcome.judgement)),
        *unjudged,
        *_unweighed_stud_warnings(outcome.judgement),
        *_lost_headline_warnings(governing),
        *pack_warnings(connection),
        *dict.fromkeys((*connection.warnings, *unused.values(), *_arrangement_warnings(connection, outcome))),
        *notes.values(),
        *not_checked,
    ]


def _governing_caution_warnings(judgement: CheckResults) -> Iterator[str]:
    for finding in (*judgement.failures, *filter(None, [judgement.governing])):
        if rule := governing_caution(finding):
            message = stated_evaluation(judgement, finding).fill(rule.message)
            yield f"{message} ({credited_to(rule)}, {rule.clause})"


def _unweighed_stud_warnings(judgement: CheckResults) -> list[str]:
    evaluation = judgement.evaluations[0][1]
    if not (judgement.passed and evaluation.get("rails")):
        return []
    sized = evaluation.stack.affected_by(["stud_diameter"])
    if any(each.check.name in sized and {STRENGTH, AREA}.intersection(each.check.tags) for each in judgement.findings):
        return []
    return ["No check of strength that applies here depends on the studs' size. Check the conditions in the pack."]


def _lost_headline_warnings(evaluation: Evaluation) -> Iterator[str]:
    """Yields the cause for each value of the summary that is in error, though no check needs it."""
    for name in (name for name, rule in evaluation.stack.rules.items() if rule.headline):
        if isinstance(found := evaluation[name], Unknown) and found.kind is Absence.ERROR and found.origin == name:
            yield f"{found.reason}."


def _irregularity_warnings(outcome: Outcome) -> list[str]:
    how = outcome.proposal and outcome.proposal.irregularity
    return [f"No regular layout passes, so this one {how}."] if how else []


def _arrangement_warnings(connection: Connection, outcome: Outcome) -> list[str]:
    named, proposal = connection.reinforcement.arrangement, outcome.proposal
    if not named or not proposal or named in (proposal.arrangement, plain_name(proposal.arrangement)):
        return []
    cause = f"'{named}' cannot be set out here with these figures, so the rails stand as '{proposal.arrangement}'"
    return [f"reinforcement.arrangement is unused: {cause}."]


_EFFECTS = {Effect.AFFECTED: "is affected", Effect.POSSIBLE: "may be affected"}


def leading_warnings(connection: Connection, outcome: Outcome) -> list[str]:
    """Returns the warnings that come before all others, even those about overrides."""
    stack = connection.stack
    judgements = (judgement for judgement in (outcome.judgement, outcome.unreinforced) if judgement)
    evaluations = [loaded for judgement in judgements for _, loaded in judgement.evaluations] if stack.bypasses else []
    return [
        *set_aside_warnings(stack, evaluations),
        *(_remark_text(remark) for remark in stack.remarks if remark.code == HELD_BACK),
        *_errata_warnings(connection, outcome),
    ]


def pack_warnings(connection: Connection) -> list[str]:
    """Returns the warnings about the packs themselves, which follow those about overrides."""
    stack, found = connection.stack, []
    for pack in (pack for pack in stack.packs if pack.status == "provisional"):
        why = "it has not been checked against a published worked example"
        if pack.header.status == "checked":
            why = "it calls itself checked, but has no published worked example that holds"
        found.append(f"The pack {pack.id} is provisional: {why}.")
    found += [_remark_text(remark) for remark in stack.remarks if remark.code != HELD_BACK]
    for pack in (pack for pack in stack.packs if not is_shipped(pack)):
        for fault in (version.errata.problems for version in packs_with_errata(pack.id, connection.catalogue)):
            files = dict.fromkeys(Path(problem.place.file).name for problem in fault)
            found += [f"The errata of {pack.id} in {file} cannot all be read. Run 'rules check'." for file in files]
    return list(dict.fromkeys(found))


def _remark_text(remark: Problem) -> str:
    """Formats a remark without its place, since a result must not depend on where its packs are kept."""
    return f"{remark.message.rstrip('.')}. {remark.remedy}".strip()


def _errata_warnings(connection: Connection, outcome: Outcome) -> Iterator[str]:
    """Yields a full warning for each erratum that may affect the connection, and lists the others by title."""
    versions = _versions_with_possible_errata(connection.stack)
    titles: dict[str, tuple[str, str]] = {}
    for pack, erratum in errata_of(versions, connection.catalogue):
        titles.setdefault(erratum.id, (pack.id, erratum.title))
    checked = bool(titles) and outcome.status.passed
    if checked and outcome.judgement:
        record = _build_record(connection, outcome, outcome.judgement, versions)
        for notice in errata_notices(AsBuilt(record, connection.catalogue)):
            if notice.effect in _EFFECTS:
                del titles[notice.id]
                yield (
                    f"This connection {_EFFECTS[notice.effect]} by an erratum of {notice.pack} {notice.version}"
                    f" ({notice.id}): {notice.fault} {notice.action}"
                )
    for pack_id in dict.fromkeys(pack_id for pack_id, _ in titles.values()):
        listed = "; ".join(f"{title} ({name})" for name, (owner, title) in titles.items() if owner == pack_id)
        which = " that do not affect this connection" if checked else ""
        yield f"{pack_id} {versions[pack_id]} has errata{which}: {listed}."


def _versions_with_possible_errata(stack: Stack) -> dict[str, str]:
    """Returns the versions of the packs that may have errata, by id.

    Current shipped packs are left out, since a shipped pack with a known fault is always superseded.
    """
    return {pack.id: pack.version for pack in stack.packs if not is_shipped(pack) or is_archived(pack)}


def _build_record(
    connection: Connection, outcome: Outcome, judgement: CheckResults, versions: dict[str, str]
) -> RecordedResult:
    governing = judgement.governing
    evaluation = stated_evaluation(judgement, governing) if governing else judgement.evaluations[0][1]
    figures = {name: value for name in evaluation.stack.rules if (value := evaluation.get(name)) is not None}
    for name in [name for name, value in figures.items() if isinstance(value, Verdict)]:
        uses = (found.verdict.utilisation for found in judgement.findings if found.check.name == name)
        figures[name] = max(uses, default=figures[name].utilisation)
    layout = whole_layout_of(evaluation, outcome)
    return RecordedResult(
        connection.case.model_dump(mode="json", exclude_unset=True, exclude_none=True),
        versions,
        outcome.status,
        layout.to_dict() if layout else None,
        figures,
        {found.load.name: found.verdict.utilisation for found in judgement.governing_by_load()},
        outcome.neighbour_layouts,
    )

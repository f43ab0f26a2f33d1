"""Gathers a result's warnings, the gravest first."""

from ..kernel import Evaluation, Kind, step
from ..kernel.stack import OVERRIDE
from .connection import Connection
from .outcome import Outcome
from .provenance import leading_warnings, pack_warnings
from .unused_inputs import unused_inputs


def warnings_of(connection: Connection, outcome: Outcome, governing: Evaluation, unjudged: list[str]) -> list[str]:
    """`unjudged` are those for the cautions that cannot be judged."""
    assert outcome.judgement
    stack = governing.stack
    pinned = [step(governing, name) for name, rule in stack.rules.items() if rule.pack == OVERRIDE]
    overrides = [f"{p.name} is overridden: {p.shown}" + (f" ({p.reading})." if p.reading else ".") for p in pinned]
    unused, notes = unused_inputs(connection), dict[str, str]()
    for evaluation in (governing, *(loaded for _, loaded in outcome.judgement.evaluations)):
        for note in (stack.rules[name] for name in evaluation.raised(Kind.NOTE) if name not in notes):
            message = evaluation.fill(f"{note.message} {note.remedy}").strip()
            notes[note.name] = f"{message} ({note.pack}, {note.clause})"
            # The pack's own word on an input says more than that it is unused.
            unused.pop(note.about, None)
    last = stack.ours("not_checked")
    not_checked = [notes.pop(last)] if last in notes else []
    return [
        *leading_warnings(connection, outcome),
        *overrides,
        *unjudged,
        *pack_warnings(connection),
        *dict.fromkeys((*connection.warnings, *unused.values(), *_other_arrangement(connection, outcome))),
        *notes.values(),
        *not_checked,
    ]


def _other_arrangement(connection: Connection, outcome: Outcome) -> list[str]:
    named, proposal = connection.reinforcement.arrangement, outcome.proposal
    if not named or not proposal or proposal.arrangement == named:
        return []
    cause = f"'{named}' cannot be set out here with these figures, so the rails stand as '{proposal.arrangement}'"
    return [f"reinforcement.arrangement is unused: {cause}."]

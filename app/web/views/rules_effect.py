"""What a pack changes in one connection: its verdict, its utilisation, its rails and its headline values."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import Any

from pydantic import BaseModel

from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....kernel import Step
from .design_view import Summary, number_of, summary_of
from .table_row import Utilisation, unreinforced_of

# The keys of a case that are given other values.
CaseChange = dict[str, Any]


class Relation(Enum):
    """How a connection's own rules stand to a pack."""

    BENEATH = auto()
    UNDER = auto()
    UNRELATED = auto()


@dataclass(frozen=True)
class Tried:
    """`code` is the title of the connection's own, and `change` puts its case under the pack.

    For one that is under the pack already, `before` is under the parent.
    """

    key: str
    code: str
    relation: Relation
    change: CaseChange
    before: ConnectionResult
    after: ConnectionResult


class Outcome(StrEnum):
    """The most serious thing that a pack does to a connection."""

    NOW_FAILS = "now_fails"
    NOW_UNCHECKED = "now_unchecked"
    NOW_REINFORCED = "now_reinforced"
    NOW_PASSES = "now_passes"
    NOW_UNREINFORCED = "now_unreinforced"
    OTHER_RAILS = "other_rails"
    OTHER_FIGURES = "other_figures"
    UNCHANGED = "unchanged"
    UNCHECKED = "unchecked"
    UNRELATED = "unrelated"


class Side(Summary):
    unreinforced: Utilisation | None


class ChangedValue(BaseModel):
    """A headline value under the governing load. `symbol` is MathML, and a side that lacks the value is empty."""

    name: str
    symbol: str
    title: str
    before: str
    after: str


class EffectRow(BaseModel):
    """`change` holds the keys of its case that would put it under the pack, and is empty if there are none."""

    key: str
    outcome: Outcome
    note: str
    before: Side
    after: Side
    values: list[ChangedValue]
    change: CaseChange


class Effect(BaseModel):
    """Some of the `total` connections, in order. If the building is `outdated`, start again at its next revision."""

    rows: list[EffectRow] = []
    total: int = 0
    outdated: bool = False


def effect_row_of(tried: Tried) -> EffectRow:
    before, after = (
        Side(**dict(summary_of(each)), unreinforced=unreinforced_of(each)) for each in (tried.before, tried.after)
    )
    values = _changed_values(tried.before, tried.after) if tried.before is not tried.after else []
    outcome = _outcome(tried, bool(values) or _figures(before) != _figures(after))
    note = ""
    if tried.relation is Relation.UNDER:
        note = "Already under it." if tried.before is tried.after else "Already under it, so compared with its parent."
    if tried.relation is Relation.UNRELATED:
        note = f"This pack does not build on its code: {tried.code}." if tried.code else "It names no code."
        if outcome in (Outcome.UNCHANGED, Outcome.UNCHECKED):
            outcome = Outcome.UNRELATED
        else:
            note += " It changes because a close neighbour does."
    if after.pinned and outcome is not Outcome.UNRELATED:
        note = f"{note} It overrides {', '.join(after.pinned)}, under either.".strip()
    return EffectRow(
        key=tried.key, outcome=outcome, note=note, before=before, after=after, values=values, change=tried.change
    )


def _outcome(tried: Tried, figures_differ: bool) -> Outcome:
    was, now = tried.before.status, tried.after.status
    if was is not now:
        if not now.passed:
            return Outcome.NOW_FAILS if now is Status.FAILS else Outcome.NOW_UNCHECKED
        if not was.passed:
            return Outcome.NOW_PASSES
        return Outcome.NOW_REINFORCED if now is Status.OK_REINFORCED else Outcome.NOW_UNREINFORCED
    if now is Status.INVALID:
        return Outcome.UNCHECKED
    before, after = (each.layout and each.layout.rails for each in (tried.before, tried.after))
    if before != after:
        return Outcome.OTHER_RAILS
    return Outcome.OTHER_FIGURES if figures_differ else Outcome.UNCHANGED


def _figures(side: Side) -> object:
    governing = side.governing and (side.governing.name, side.governing.shown)
    cautions = [caution.text for caution in side.cautions]
    return governing, side.unreinforced and side.unreinforced.shown, side.reinforcement, cautions


def _changed_values(before: ConnectionResult, after: ConnectionResult) -> list[ChangedValue]:
    """Returns those that read differently. There are none if either side was not checked."""
    was, now = _headline(before), _headline(after)
    changed = []
    for name, step in (was | now).items() if was and now else ():
        first, second = (side[name].shown if name in side else "" for side in (was, now))
        if first != second:
            symbol = number_of(step).symbol
            changed.append(ChangedValue(name=name, symbol=symbol, title=step.title, before=first, after=second))
    return changed


def _headline(result: ConnectionResult) -> dict[str, Step]:
    """`result.headline` is not used, since it traces every value to find these."""
    if not (evaluation := result.evaluation):
        return {}
    stack = evaluation.stack
    names = (name for name in stack.written if stack.rules[name].headline and evaluation.get(name) is not None)
    return {name: result.step(evaluation, name) for name in names}

"""Defines the columns that a study can give, and works out their cells. An unknown value is left blank."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...codes.case.draft import Draft
from ...codes.packs.catalogue import Catalogue
from ...codes.result.connection_result import ConnectionResult
from ...codes.verdict.decision import Status
from ...kernel import Kind, RuleError, Stack, UnitSystem, suggest
from ...kernel.layering.rules import QUANTITY_KINDS
from ...kernel.units.conversion import parse_unit
from ..reports.rail_types import rails_to_order
from ..reports.spreadsheets.csv_and_xlsx import Cell
from .capacity import capacity, greatest_force

_CHECK_PARTS = ("utilisation", "demand", "capacity")


@dataclass(frozen=True)
class CheckedRow:
    """A row's case once it has been checked, and has passed or failed."""

    draft: Draft
    catalogue: Catalogue
    result: ConnectionResult

    @cached_property
    def capacity(self) -> float | None:
        return capacity(self.draft, self.catalogue, self.result.effort, self.result.outcome)


def _reinforcement_cell(measure: Callable[[ConnectionResult], float]) -> Callable[[CheckedRow], Cell]:
    """Returns a function that gives a row's amount of stud reinforcement, by `measure`.

    The amount is 0 where no shear reinforcement is required, and unknown where the slab fails or has links.
    """

    def cell(row: CheckedRow) -> Cell:
        if row.result.status is Status.OK_UNREINFORCED:
            return 0.0
        return measure(row.result) if row.result.status.passed and row.result.layout else None

    return cell


def _load_factor(row: CheckedRow) -> Cell:
    return row.capacity / greatest_force(row.draft.case) if row.capacity and row.draft.case else None


def _layout_text(row: CheckedRow) -> Cell:
    layout = row.result.layout
    return " + ".join(line for line, _ in layout.schedule) if layout else None


class _Figure(NamedTuple):
    title: str
    unit: str | None
    cell: Callable[[CheckedRow], Cell]


_FIGURES = {
    "utilisation": _Figure("Utilisation", "", lambda row: row.result.utilisation),
    "governing_check": _Figure("", None, lambda row: found.id if (found := row.result.governing) else None),
    "governing_load": _Figure("", None, lambda row: found.load.name if (found := row.result.governing) else None),
    "capacity": _Figure("Load capacity", "kN", lambda row: row.capacity),
    "load_factor": _Figure("Load factor", "", _load_factor),
    "steel": _Figure(
        "Mass of studs and rails", "kg", _reinforcement_cell(lambda c: math.fsum(r.mass for r in rails_to_order(c)))
    ),
    "stud_count": _Figure("Studs", "", _reinforcement_cell(lambda c: c.layout.stud_count if c.layout else 0)),
    "rail_count": _Figure("Rails", "", _reinforcement_cell(lambda c: len(rails_to_order(c)))),
    "layout": _Figure("", None, _layout_text),
    "warnings": _Figure("", None, lambda row: " ".join(row.result.warnings)),
}


@dataclass(frozen=True)
class Column:
    """One column of a study's results.

    `unit` is None for text. `scale` is the size of that unit in the units of the figure or the rule. `side` is the part
    of a check that is shown: its utilisation, demand or capacity.
    """

    name: str
    title: str
    unit: str | None
    scale: float = 1.0
    side: str = ""

    def cell(self, row: CheckedRow) -> Cell:
        if self.name in _FIGURES:
            figure = _FIGURES[self.name].cell(row)
            return figure / self.scale if isinstance(figure, float) else figure
        evaluation, judgement = row.result.evaluation, row.result.outcome.judgement
        if not evaluation or not judgement:
            return None
        if self.side:
            check = self.name.partition(".")[0]
            verdicts = [
                finding.verdict
                for finding in judgement.findings
                if check in (finding.check.name, finding.check.stands_for)
            ]
            if not verdicts or any(rule.name == check for rule, _, _ in judgement.unchecked):
                return None
            value = getattr(max(verdicts, key=lambda verdict: verdict.utilisation), self.side)
        else:
            value = evaluation.get(self.name)
        if isinstance(value, float):
            return value / self.scale if math.isfinite(value) else None
        return value if value is None else evaluation.show(self.name, row.result.units)


def heading_with_unit(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name


def study_column(name: str, stacks: Sequence[Stack], units: UnitSystem) -> Column:
    """Returns the column for a name: one of the study's own figures, a rule's value, or a check. Raises RuleError."""
    if name in _FIGURES:
        title, own, _ = _FIGURES[name]
        if not own:
            return Column(name, title, own)
        return Column(name, title, units.unit(own).name, units.unit(own).scale / parse_unit(own).scale)
    rule, dot, side = name.partition(".")
    kinds = (Kind.CHECK,) if dot else (*QUANTITY_KINDS, Kind.CHECK)
    owners = [stack for stack in stacks if rule in stack.rules and stack.rules[rule].kind in kinds]
    if not owners:
        names = {found.name for stack in stacks for kind in kinds for found in stack.by_kind[kind]}
        message = f"none of the study's codes has a {'check' if dot else 'value or check'} {rule!r}"
        raise RuleError("unknown_name", message, suggest(rule, names if dot else {*names, *_FIGURES}))
    forms = {(s.rules[rule].kind is Kind.CHECK, s.types[rule].name, s.unit(rule).dimension) for s in owners}
    if len(forms) > 1:
        raise RuleError("conflict", f"{rule} is a different kind of thing under different codes", "Study them apart.")
    first, unit = owners[0].rules[rule], units.unit(owners[0].unit(rule))
    title = first.title or rule
    if first.kind is not Kind.CHECK:
        return Column(name, title, unit.name if owners[0].types[rule].name == "number" else None, unit.scale)
    if dot and side not in _CHECK_PARTS:
        raise RuleError("unknown_name", f"a check has no {side!r}", suggest(side, _CHECK_PARTS))
    if side in _CHECK_PARTS[1:]:
        return Column(name, f"{title}: {side}", unit.name, unit.scale, side)
    return Column(name, f"{title}: utilisation", "", side=_CHECK_PARTS[0])

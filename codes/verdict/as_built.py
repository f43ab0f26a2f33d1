"""Checks a result's own reinforcement, stud by stud, under the newest rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import dist
from typing import Any

from ...geometry.shapes.plane import ROUNDING
from ...kernel import Evaluation, InputError, Problem
from ..case.draft import draft_case
from ..case.model import for_unit_system, unit_system_of
from ..case.rule_inputs import LINK_INPUTS
from ..checks.case_binding import Connection, LoadCombination, bind_case, evaluate_each_load
from ..packs.catalogue import Catalogue
from ..packs.stack_versions import HELD_BACK
from .close_supports import decide
from .decision import Effort, Outcome, Status

# The keys of a case's links for which the rules find a figure where the case gives none.
_DESIGNED_LINK_KEYS = ("first", "spacing", "area", "perimeters")


@dataclass(frozen=True)
class RecordedResult:
    """The contents of a result that passed, whether it is stored or has just been made.

    `layout` is as in the JSON. `figures` are its values in base units, and its checks' utilisations. `utilisations` are
    by load. `neighbour_layouts` are the rails of other supports that its groups count, as a case would give them.
    """

    case: Mapping[str, Any]
    versions: Mapping[str, str]
    status: Status
    layout: Mapping[str, Any] | None
    figures: Mapping[str, Any]
    utilisations: Mapping[str, float]
    neighbour_layouts: Mapping[str, Any] = field(default_factory=dict)


class AsBuilt:
    """A recorded case, checked with no pinned versions and with its reinforcement given in full."""

    def __init__(self, record: RecordedResult, catalogue: Catalogue) -> None:
        self.record, self.catalogue = record, catalogue
        self.case = {key: value for key, value in record.case.items() if key != "packs"}
        self.case["code"] = str(self.case.get("code", "")).partition("@")[0]
        built = for_unit_system({"reinforcement": _recorded_reinforcement(record)}, unit_system_of(self.case))
        if record.neighbour_layouts and isinstance(floor := self.case.get("floor"), Mapping):
            built["floor"] = {**floor, "neighbours": list(map(self._with_its_rails, floor.get("neighbours") or ()))}
        self.connection, self.outcome = self._check_case(self.case | built)

    def _with_its_rails(self, neighbour: Any) -> Any:
        layout = isinstance(neighbour, Mapping) and self.record.neighbour_layouts.get(str(neighbour.get("name")))
        return (
            neighbour | for_unit_system({"reinforcement": layout}, unit_system_of(self.case)) if layout else neighbour
        )

    @property
    def blocking_problem(self) -> Problem | None:
        """Returns the problem that prevents a verdict under the newest rules, if there is one."""
        remarks = self.connection.stack.remarks if self.connection else ()
        return next(iter([*(remark for remark in remarks if remark.code == HELD_BACK), *self.outcome.problems]), None)

    @cached_property
    def evaluations(self) -> Sequence[tuple[LoadCombination, Evaluation]]:
        """Returns the evaluation under each load.

        A case that the rules now refuse as out of their scope still has values.
        """
        connection = self.connection
        if self.outcome.judgement:
            return self.outcome.judgement.evaluations
        if not connection or connection.problems:
            return ()
        return list(evaluate_each_load(connection.unreinforced().changed(connection.held), connection.loads))

    @cached_property
    def layout_moved(self) -> bool:
        """Returns whether the case gave a whole layout by counts and spacings that now put the studs elsewhere."""
        given = draft_case(self.case).case
        fixed, layout = given and given.reinforcement, self.record.layout
        if not (layout and fixed and fixed.complete and isinstance(fixed.rails, int)):
            return False
        connection, outcome = self._check_case(self.case)
        proposal = outcome.proposal
        stored = [rail["studs"] for rail in layout["rails"]]
        if not (proposal and connection and connection.site):
            return True
        return not _same_studs([list(map(connection.site.axes.to_plan, r)) for r in proposal.rails.rails], stored)

    def _check_case(self, case: Mapping[str, Any]) -> tuple[Connection | None, Outcome]:
        try:
            connection = bind_case(draft_case(case), self.catalogue)
        except InputError as error:
            return None, Outcome(Status.INVALID, problems=list(error.problems))
        return connection, decide(connection, Effort.CHECK)


def _recorded_reinforcement(record: RecordedResult) -> dict[str, Any]:
    if record.layout:
        rails = [{key: rail[key] for key in ("studs", "diameter", "height")} for rail in record.layout["rails"]]
        # At a step every rail may have the tall studs, and then none of them carries the thinner part's height.
        height = {"height": record.figures["stud_height"]} if "stud_height" in record.figures else {}
        return {"pattern": record.layout["pattern"], "rails": rails} | height
    if record.status is Status.OK_UNREINFORCED:
        return {"kind": "none"}
    given = record.case.get("reinforcement")
    found = {key: record.figures[name] for key in _DESIGNED_LINK_KEYS if (name := LINK_INPUTS[key]) in record.figures}
    return (dict(given) if isinstance(given, Mapping) else {}) | found


def _same_studs(first: Sequence[Sequence[Sequence[float]]], second: Sequence[Sequence[Sequence[float]]]) -> bool:
    mine, theirs = ([stud for rail in rails for stud in rail] for rails in (first, second))
    return len(mine) == len(theirs) and all(any(dist(a, b) <= ROUNDING for b in theirs) for a in mine)

"""Puts proposed layouts to the pack's checks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...geometry.patterns.arrangement import Studding
from ...geometry.sites.rails import Rails
from ...kernel import Evaluation, Kind, Verdict
from ..case.model import Reinforcement
from ..checks.case_binding import LoadCombination, evaluate_each_load
from ..packs.required_rules import EXTENT, STRENGTH

# The name of a check, and its utilisation.
Use = tuple[str, float]


@dataclass(frozen=True)
class Trial:
    """One proposal, with whatever has been worked out for it."""

    studding: Studding
    evaluation: Evaluation
    arrangement: str = ""

    def sized(self, diameter: float) -> "Trial":
        if self.evaluation["stud_diameter"] == diameter:
            return self
        return Trial(self.studding, self.evaluation.changed({"stud_diameter": diameter}), self.arrangement)


class Bench:
    """What the case holds, the loads that are searched under, and the checks sorted by what can mend them.

    The checks of `extent` are those that longer rails mend, whatever the studs' diameter. The `others` are kept in the
    order in which they last failed, so that a layout which fails is soon found out.
    """

    def __init__(self, held: Reinforcement, evaluation: Evaluation, loads: list[LoadCombination]) -> None:
        self.held, self.loads = held, loads
        self.studs_tried = 0
        self.evaluations: dict[tuple[Evaluation, Rails], Evaluation] = {}
        self.main_rails = held.rails if isinstance(held.rails, int) else None
        self.secondary = not held.complete if held.secondary is None else held.secondary
        self.diameters: list[float] = sorted([held.diameter] if held.diameter else evaluation["stud_diameters"])
        checks, self.sized = evaluation.stack.by_kind[Kind.CHECK], evaluation.stack.affected_by(["stud_diameter"])
        self.extent = [check.name for check in checks if EXTENT in check.tags and check.name not in self.sized]
        self._strength = {check.name for check in checks if STRENGTH in check.tags}
        others = (check.name for check in checks if check.name not in self.extent)
        self._others = sorted(others, key=lambda name: name not in self._strength)
        # Proposals are made in the site's standard view, so that mirroring or turning a case cannot change them.
        self.view = evaluation["site"].standard_view()

    def first_failure(self, trial: Trial) -> Use | None:
        """Among the checks that are not of extent."""
        found = next((use for use in self.uses(trial, self._others) if use[1] > 1), None)
        if found:
            self._others.remove(found[0])
            self._others.insert(0, found[0])
        return found

    def uses(self, trial: Trial, checks: Sequence[str]) -> Iterator[Use]:
        """A check that applies but cannot be judged has an infinite utilisation."""
        for load, evaluation in evaluate_each_load(trial.evaluation, self.loads):
            for name in filter(self._strength.__contains__, checks) if load.caution else checks:
                verdict = evaluation[name]
                if isinstance(verdict, Verdict):
                    yield name, verdict.utilisation
                elif evaluation.applies(name):
                    yield name, math.inf

    def has_held_rails(self, trial: Trial) -> bool:
        survey = trial.evaluation.get("survey")
        return bool(survey and survey.mains) and self.main_rails in (None, len(survey.mains))

"""Puts proposed layouts to the pack's checks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...geometry.patterns.arrangement import Studding
from ...kernel import Evaluation, Kind, Verdict
from ..case.model import Reinforcement
from ..checks.case_binding import LoadCombination, evaluate_each_load
from ..packs.required_rules import AREA, EXTENT, STRENGTH

# Least steel, then fewest rails, then fewest kinds of rail.
Rank = tuple[float, int, int]


@dataclass(frozen=True)
class Trial:
    """One proposal, with whatever has been worked out for it."""

    studding: Studding
    evaluation: Evaluation
    arrangement: str = ""

    @property
    def length(self) -> float:
        """Of a main rail, from its first stud to its last."""
        return (self.studding.per_rail - 1) * self.studding.spacing

    @cached_property
    def rank(self) -> Rank:
        rails, steel = self.evaluation["rails"].rails, self.evaluation.get("layout_steel")
        return math.inf if steel is None else round(steel, 3), len(rails), len({len(rail) for rail in rails})

    def sized(self, diameter: float) -> "Trial":
        if self.evaluation["stud_diameter"] == diameter:
            return self
        return Trial(self.studding, self.evaluation.changed({"stud_diameter": diameter}), self.arrangement)


class Bench:
    """What the case holds, the loads that are searched under, and the checks sorted by what can mend them."""

    def __init__(self, held: Reinforcement, evaluation: Evaluation, loads: list[LoadCombination]) -> None:
        self.held, self.loads = held, loads
        self.studs_tried = 0
        self.main_rails = held.rails if isinstance(held.rails, int) else None
        self.secondary = not held.complete if held.secondary is None else held.secondary
        self.diameters: list[float] = sorted([held.diameter] if held.diameter else evaluation["stud_diameters"])
        checks, sized = evaluation.stack.by_kind[Kind.CHECK], evaluation.stack.affected_by(["stud_diameter"])
        self.extent = [check.name for check in checks if EXTENT in check.tags]
        self._strength = {check.name for check in checks if STRENGTH in check.tags}
        self.geometric = [check.name for check in checks if check.name not in sized]
        self.sized = [check.name for check in checks if check.name in sized]
        strong = [check.name for check in checks if STRENGTH in check.tags or AREA in check.tags]
        self.area = [name for name in strong if name in sized and name not in self.extent]
        # Proposals are made in the site's standard view, so that mirroring or turning a case cannot change them.
        self.view = evaluation["site"].standard_view()

    def extent_use(self, trial: Trial) -> float:
        """The highest utilisation of the checks that longer rails mend."""
        return max((use for _, use in self._uses(trial, self.extent)), default=0.0)

    def area_use(self, trial: Trial) -> float:
        """The highest utilisation of the checks that thicker studs mend."""
        return max((use for _, use in self._uses(trial, self.area)), default=0.0)

    def failures(self, trial: Trial, checks: Sequence[str]) -> Iterator[tuple[str, float]]:
        return (found for found in self._uses(trial, checks) if found[1] > 1)

    def _uses(self, trial: Trial, checks: Sequence[str]) -> Iterator[tuple[str, float]]:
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

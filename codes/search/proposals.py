"""Asks the patterns for arrangements, sets one out, and records the one that is chosen."""

from collections import Counter
from dataclasses import dataclass, replace

from ...geometry.patterns.arrangement import Arrangement, Studding
from ...geometry.sites.rails import Rails
from ...kernel import Evaluation
from ..checks.run_checks import CheckResults
from ..packs.plugins import pattern_in
from .trials import Bench, Trial


@dataclass(frozen=True)
class Proposal:
    """All that a search decides, as plain data that can pass between processes."""

    studding: Studding
    pattern: str
    diameter: float
    rails: Rails
    arrangement: str

    @classmethod
    def of(cls, trial: Trial) -> "Proposal":
        pattern, diameter, rails = (trial.evaluation[name] for name in ("pattern", "stud_diameter", "rails"))
        return cls(trial.studding, pattern, diameter, rails, trial.arrangement)

    @property
    def inputs(self) -> dict[str, object]:
        return {"pattern": self.pattern, "stud_diameter": self.diameter, "rails": self.rails}


@dataclass(frozen=True)
class Found:
    """The best layout; or, if its judgement is not a pass, the one that came nearest."""

    proposal: Proposal
    judgement: CheckResults


def on_offer(bench: Bench, evaluation: Evaluation) -> list[tuple[Evaluation, list[Arrangement]]]:
    """For each pattern that may be used: the evaluation with that pattern and the thinnest stud; its arrangements."""
    held = bench.held.pattern
    patterns = evaluation["patterns"] if held == "auto" else [held] if held else evaluation["patterns_tried"]
    site = evaluation["site"].transformed(bench.view)
    standard = evaluation if site == evaluation["site"] else evaluation.changed({"site": site})
    # Worked out once, for every trial to share.
    for shared in (evaluation, standard):
        shared.get("stud_ground")
    return [
        (
            evaluation.changed({"pattern": name, "stud_diameter": bench.diameters[0]}),
            _arrangements(name, standard.changed({"pattern": name}), bench.main_rails),
        )
        for name in patterns
    ]


def set_out(bench: Bench, base: Evaluation, arrangement: Arrangement, studding: Studding) -> Trial:
    back = bench.view.inverse
    rails = tuple(tuple(map(back.point, rail)) for rail in arrangement.rails(studding))
    return Trial(studding, base.changed({"rails": Rails(rails)}), arrangement.name)


def _arrangements(name: str, standard: Evaluation, main_rails: int | None) -> list[Arrangement]:
    pattern = pattern_in(standard.stack, name)
    values = {parameter: standard.get(parameter) for parameter in pattern.parameters}
    offered, seen = [], Counter[str]()
    for arrangement in () if None in values.values() else pattern.make(**values).arrangements(main_rails):
        # A case names an arrangement, so no two may share a name.
        seen[arrangement.name] += 1
        number = seen[arrangement.name]
        offered.append(replace(arrangement, name=f"{arrangement.name} ({number})") if number > 1 else arrangement)
    return offered

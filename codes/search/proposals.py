"""Asks the patterns for arrangements, sets one out, and records the one that is chosen."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from ...geometry.patterns.arrangement import Arrangement, Studding
from ...geometry.patterns.behind import with_rails_behind
from ...geometry.patterns.detailing import Detailing
from ...geometry.shapes.plane import SYMMETRIES
from ...geometry.sites.rails import Rails
from ...kernel import Evaluation
from ..checks.run_checks import CheckResults
from ..packs.plugins import pattern_in
from .trials import Bench, Trial


class Style(StrEnum):
    """How an arrangement is completed. It ends the arrangement's name, so that a case can give the layout again."""

    EVERY_FACE = ", regular, on every face"
    REGULAR = ", regular"
    PLAIN = ""

    @classmethod
    def named_in(cls, arrangement: str | None) -> "Style":
        return next(style for style in cls if (arrangement or "").endswith(style))


def plain_name(arrangement: str) -> str:
    return arrangement.removesuffix(Style.named_in(arrangement))


@dataclass(frozen=True)
class Proposal:
    """All that a search decides, as plain data that can pass between processes.

    `irregularity` says how it falls short of a regular layout, if no regular one passes.
    """

    studding: Studding
    pattern: str
    diameter: float
    rails: Rails
    arrangement: str
    irregularity: str = ""

    @classmethod
    def of(cls, trial: Trial, irregularity: str = "") -> "Proposal":
        pattern, diameter, rails = (trial.evaluation[name] for name in ("pattern", "stud_diameter", "rails"))
        return cls(trial.studding, pattern, diameter, rails, trial.arrangement, irregularity)

    @property
    def inputs(self) -> dict[str, object]:
        return {"pattern": self.pattern, "stud_diameter": self.diameter, "rails": self.rails}


@dataclass(frozen=True)
class Found:
    """The best layout; or, if its judgement is not a pass, the one that came nearest before the search ended, or was
    `cut_short`."""

    proposal: Proposal
    judgement: CheckResults
    cut_short: bool = False


def on_offer(bench: Bench, evaluation: Evaluation, style: Style) -> list[tuple[Evaluation, list[Arrangement]]]:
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
            list(_arrangements(name, standard.changed({"pattern": name}), bench.main_rails, style)),
        )
        for name in patterns
    ]


def studding_of(base: Evaluation, first: float, spacing: float, per_rail: int, *, secondary: bool) -> Studding:
    """With the closer spacing near the support that the rules may ask for."""
    rows, widest = int(base.setting("near_rows") or 0), base.setting("s_r_max_near")
    if rows < 2 or not widest or spacing <= widest:
        return Studding(first, spacing, per_rail, secondary)
    steps = (step for step in (base.setting("coarse_step"), base["spacing_step"], widest) if step and step <= widest)
    step = next(steps)
    return Studding(first, spacing, per_rail, secondary, rows, math.floor(widest / step + 1e-9) * step)


def rails_of(bench: Bench, arrangement: Arrangement, studding: Studding) -> Rails:
    rails = arrangement.rails(studding)
    if bench.view != SYMMETRIES[0]:
        back = bench.view.inverse.point
        rails = tuple([tuple(map(back, rail)) for rail in rails])
    return Rails(tuple(rails))


def set_out(bench: Bench, base: Evaluation, arrangement: Arrangement, studding: Studding) -> Trial:
    return Trial(studding, base.changed({"rails": rails_of(bench, arrangement, studding)}), arrangement.name)


def _arrangements(name: str, standard: Evaluation, main_rails: int | None, style: Style) -> Iterator[Arrangement]:
    pattern = pattern_in(standard.stack, name)
    values = {parameter: standard.get(parameter) for parameter in pattern.parameters}
    if None in values.values():
        return
    arranger = pattern.make(**values)
    # A plug-in's pattern sets out its rails in its own way.
    detailing = arranger if style and isinstance(arranger, Detailing) else None
    if detailing:
        arranger = detailing = replace(detailing, regular=True, angle_step=standard.setting("angle_step") or 0.0)
    seen = Counter[str]()
    for arrangement in arranger.arrangements(main_rails):
        # A case names an arrangement, so no two may share a name.
        seen[arrangement.name] += 1
        number = f" ({seen[arrangement.name]})" * (seen[arrangement.name] > 1)
        if detailing and style is Style.EVERY_FACE and detailing.stud_ground.open:
            arrangement = _on_every_face(detailing, arrangement)
        yield replace(arrangement, name=arrangement.name + number + (style if detailing else ""))


def _on_every_face(detailing: Detailing, arrangement: Arrangement) -> Arrangement:
    return replace(
        arrangement, rails=lambda studding: with_rails_behind(detailing, arrangement.rails(studding), studding)
    )

"""Sets out the legs of links as it would studs, and puts them to the same checks."""

from dataclasses import dataclass, replace
from typing import Any

from ...geometry.measuring.survey import Role, Survey
from ...geometry.shapes.plane import Point
from ...kernel import Evaluation
from ..case.model import Reinforcement
from ..checks.case_binding import Connection, LoadCombination
from ..checks.cautions import run_checks_with_cautions
from ..checks.run_checks import CheckResults
from ..packs.required_rules import LEG_DIAMETERS
from ..search import find_layout


@dataclass(frozen=True)
class Legs:
    """`points` are in the connection's own axes. `perimeters` has the number of legs in each, from the face outwards.

    Legs that stand in no perimeter, as behind the support at an edge, are among the points but count for nothing.
    """

    diameter: float
    points: tuple[Point, ...]
    perimeters: tuple[int, ...]
    judgement: CheckResults

    @property
    def evaluation(self) -> Evaluation:
        return self.judgement.evaluations[0][1]

    def to_dict(self) -> dict[str, Any]:
        axes, worst = self.evaluation["site"].axes, dict[str, float]()
        for finding in self.judgement.findings:
            worst[finding.id] = max(worst.get(finding.id, 0.0), finding.verdict.utilisation)
        return {
            "diameter": self.diameter,
            "count": len(self.points),
            "perimeters": list(self.perimeters),
            "points": [list(axes.to_plan(point)) for point in self.points],
            "utilisations": worst,
        }


def set_out_legs(connection: Connection, links: Evaluation, worst: LoadCombination) -> Legs | None:
    """Returns legs at the links' spacing, with at least their area and their number of perimeters; or None."""
    diameters, stack = links.setting(LEG_DIAMETERS), links.stack
    if not (diameters and "patterns" in stack.rules and links.get("n_sr")):
        return None
    as_studs = {"stud_diameters": diameters, "head_ratio": 1.0, "rail_width": 0.0, "alpha": links["link_angle"]}
    supposed = {name: value for name, value in as_studs.items() if name in stack.rules}
    evaluation = links.supposing({"reinforcement": "studs", **supposed})
    figures = {"first": links["link_first"], "spacing": links["link_spacing"]}
    given = connection.reinforcement.perimeters

    def searched(perimeters: int | None) -> tuple[int, Evaluation] | None:
        held = replace(connection, reinforcement=Reinforcement.model_construct(**figures, per_rail=perimeters))
        found = find_layout(held, evaluation, worst, usual_only=True)
        return (
            (found.proposal.studding.per_rail, found.judgement.evaluations[0][1])
            if found and found.judgement.passed
            else None
        )

    found = searched(given)
    if found and found[0] < links["n_sr"]:
        found = searched(round(links["n_sr"]))
    for diameter in (each for each in sorted(diameters) if found and each >= found[1]["stud_diameter"]):
        assert found
        sized = found[1].changed({"stud_diameter": diameter})
        survey: Survey = sized["survey"]
        if survey.least_main_studs * sized["stud_area"] >= links["link_area"]:
            judgement = run_checks_with_cautions(sized, connection.loads)
            counts = tuple(len(survey.row(row, (Role.MAIN, Role.SECONDARY))) for row in range(len(survey.levels)))
            return Legs(diameter, tuple(sized["rails"].studs), counts, judgement) if judgement.passed else None
    return None

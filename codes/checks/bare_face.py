"""Finds whether the face towards an edge needs rails, though the shortest perimeter does not pass behind it."""

from collections.abc import Iterator, Sequence

from ...geometry.perimeters.control import Candidates
from ...geometry.shapes.pieces import Cause
from ...geometry.shapes.plane import TOUCH
from ...kernel import Evaluation
from .case_binding import LoadCombination
from .run_checks import CheckResults, run_checks, shown_utilisation


def utilisation_behind(evaluation: Evaluation, loads: Sequence[LoadCombination]) -> float:
    """Returns the highest, without reinforcement, of a longer perimeter in the slab behind the support; or 0."""
    ground = evaluation.get("stud_ground")
    if not (ground and ground.open):
        return 0.0
    longer = (each for each in evaluation["candidates"].perimeters if each.route.quarters > ground.route.quarters)
    behind = (Candidates((each,)) for each in longer if not each.lost(Cause.OUTSIDE))
    bare = (evaluation.supposing({"reinforcement": "none", "candidates": each}) for each in behind)
    return max((run_checks(each, loads).strength_utilisation for each in bare), default=0.0)


def bare_face_warnings(judgement: CheckResults) -> Iterator[str]:
    """Yields a warning if such a perimeter is overstressed, and the face has room for rails but has none."""
    evaluation = judgement.evaluations[0][1]
    survey, ground = evaluation.get("survey"), evaluation.get("stud_ground")
    if not (survey and ground and ground.open and survey.levels[1:]):
        return
    room = max(end.distance((0.0, 0.0)) - ground.site.support.extent(end.side) for end in ground.route.ends)
    has_rails = any(min(footing.levels) <= TOUCH for footing in survey.footings)
    if not has_rails and room >= survey.levels[1] + (evaluation.get("edge_clearance") or 0.0):
        use = utilisation_behind(evaluation, [load for load, _ in judgement.evaluations])
        if use > 1:
            yield (
                "The face towards the edge has no rails, though a longer perimeter passes behind it and is at "
                f"{shown_utilisation(use)} without reinforcement. Add rails on that face, as a new design would."
            )

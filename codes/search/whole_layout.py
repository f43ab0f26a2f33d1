"""Sets out a layout whose figures are all given. No load is looked at, so the figures name one set of coordinates."""

import math

from ...kernel import Evaluation, Kind, Verdict
from ..checks.case_binding import Connection
from .proposals import Proposal, Style, on_offer, set_out, studding_of
from .trials import Bench, Trial


def whole_layout(connection: Connection, evaluation: Evaluation) -> Proposal | None:
    """Of the arrangements with the given number of main rails: the one that the case names; or else the lightest usual
    one that meets every check which needs no load; or else any other that does; or else the nearest to that."""
    held = connection.reinforcement
    assert held.first and held.spacing and held.per_rail
    unloaded = evaluation.changed({name: connection.inputs.get(name) for name in connection.loads[0].inputs})
    bench = Bench(held, unloaded, [])
    studding = studding_of(unloaded, held.first, held.spacing, held.per_rail, secondary=bench.secondary)
    style = Style.named_in(held.arrangement)
    offers = [(base, arrangement) for base, offered in on_offer(bench, unloaded, style) for arrangement in offered]
    named = [offer for offer in offers if offer[1].name == held.arrangement]
    usual, others = ([offer for offer in offers if offer[1].fallback is fallback] for fallback in (False, True))
    trials: list[Trial] = []
    for group in (named, usual, others):
        trials += filter(bench.has_held_rails, (set_out(bench, *offer, studding) for offer in group))
        best = min(trials, key=lambda trial: (_shortfall(trial), _weight(trial)), default=None)
        if best and (group is not usual or not _shortfall(best)[0]):
            return Proposal.of(best)
    return None


def _shortfall(trial: Trial) -> tuple[int, float]:
    """How many checks fail, and the worst utilisation among them."""
    verdicts = (trial.evaluation[check.name] for check in trial.evaluation.stack.by_kind[Kind.CHECK])
    failures = [verdict.utilisation for verdict in verdicts if isinstance(verdict, Verdict) and not verdict.passed]
    return len(failures), round(max(failures, default=0.0), 6)


def _weight(trial: Trial) -> tuple[float, int, int]:
    """Its steel, its rails and its lengths of rail."""
    rails, steel = trial.evaluation["rails"].rails, trial.evaluation.get("layout_steel")
    return math.inf if steel is None else round(steel, 3), len(rails), len(set(map(len, rails)))

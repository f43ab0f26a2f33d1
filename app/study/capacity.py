"""Finds the greatest load with which a connection passes, by checking it under trial loads."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import count

from ...codes.case.draft import Draft
from ...codes.case.model import Case
from ...codes.checks.case_binding import bind_case
from ...codes.packs.catalogue import Catalogue
from ...codes.verdict.close_supports import decide
from ...codes.verdict.decision import Effort, Outcome, Status

# The resolution, and the load beyond which the rules are taken to set no limit.
_STEPS_PER_KN, _MOST_STEPS = 10, 10_000_000
# How many trial loads are estimated from a utilisation, before the interval is simply halved.
_MOST_ESTIMATES = 5

Trial = Callable[[int], Outcome]


def greatest_force(case: Case) -> float:
    return max(load.V for load in case.loads)


def capacity(
    draft: Draft, catalogue: Catalogue, effort: Effort, outcome: Outcome, *, with_neighbours: bool = False
) -> float | None:
    """Returns the greatest V of any combination, in kN, that passes when every force and moment is scaled alike.

    One step more does not pass. Returns None where no load passes, or every load does. The loads of close
    supports stay as they are, unless it is asked that they have the same, `with_neighbours`.
    """
    case = draft.case
    if case is None or outcome.status is Status.INVALID:
        return None
    force = greatest_force(case)

    def trial(level: Effort, steps: int) -> Outcome:
        scaled = _scale_loads(case, steps / _STEPS_PER_KN, force)
        if with_neighbours and case.floor and case.floor.neighbours:
            alike = {"loads": scaled.loads, "reinforcement": case.reinforcement}
            others = tuple(each.model_copy(update=alike) if each.loads else each for each in case.floor.neighbours)
            scaled = scaled.model_copy(update={"floor": case.floor.model_copy(update={"neighbours": others})})
        return decide(bind_case(replace(draft, case=scaled), catalogue), level)

    guess = _estimate_capacity(force * _STEPS_PER_KN, outcome) or math.floor(force * _STEPS_PER_KN)
    fixed = case.reinforcement
    if effort is Effort.CHECK or fixed.complete or fixed.kind != "studs":
        steps = _greatest_passing_load(partial(trial, effort), 0, _MOST_STEPS, guess)
    else:
        # Each search is slower than the one before, and starts from its answer.
        ceiling = _greatest_passing_load(partial(trial, Effort.SCREEN), 0, _MOST_STEPS, guess)
        steps = _greatest_passing_load(partial(trial, Effort.USUAL), 0, ceiling, ceiling)
        steps = _greatest_passing_load(partial(trial, effort), steps, ceiling, steps + 1)
    return steps / _STEPS_PER_KN if 0 < steps < _MOST_STEPS else None


def _scale_loads(case: Case, force: float, greatest: float) -> Case:
    """Scales every force and moment so that the `greatest` V becomes `force`. Eccentricities stay as they are."""
    loads = tuple(
        load.model_copy(update={k: force * (getattr(load, k) / greatest) for k in load.stated("V", "Mx", "My")})
        for load in case.loads
    )
    return case.model_copy(update={"loads": loads})


def _estimate_capacity(steps: float, outcome: Outcome) -> int | None:
    """Estimates the capacity, in steps, as if the governing utilisation were in proportion to the load."""
    governing = outcome.judgement and outcome.judgement.governing
    use = governing.verdict.utilisation if governing else 0.0
    return math.floor(min(steps / use, _MOST_STEPS)) if use > 0 else None


def _greatest_passing_load(trial: Trial, low: int, most: int, guess: int) -> int:
    """Searches for the greatest load, in steps and up to `most`, that passes. `low` is known to pass, or is 0."""
    high, attempts = most + 1, count(1)
    while high - low > 1:
        steps = min(max(guess, low + 1), high - 1)
        outcome = trial(steps)
        low, high = (steps, high) if outcome.status.passed else (low, steps)
        pointed = _estimate_capacity(steps, outcome) if next(attempts) < _MOST_ESTIMATES else None
        guess = pointed or min((low + high) // 2, 2 * steps)
    return low

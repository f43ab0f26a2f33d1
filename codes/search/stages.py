"""Runs the search: usual arrangements before unusual ones, and in each stage the most promising work first."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import count, islice

from ...kernel import Evaluation
from ..checks.case_binding import Connection, LoadCombination
from ..checks.cautions import run_checks_with_cautions
from ..checks.run_checks import run_checks
from .branches import Branch, Step, Work, multiples
from .proposals import Found, Proposal, on_offer
from .trials import Bench, Rank, Trial

# Which distance to the first stud, and whether with the fallback arrangements.
_STAGES = ((0, False), (0, True), (1, False), (2, False), (1, True))
# Beyond this a search ends with the best that it has, so that no case can keep it going for minutes.
MOST_STUDS_TRIED = 100_000

_MOST_NEAR_MISSES = 60
_WASTEFUL = 1.5


def find_layout(
    connection: Connection, evaluation: Evaluation, worst: LoadCombination, *, usual_only: bool = False
) -> Found | None:
    """Searches under the worst load, and again with any other load that the winner turns out to fail."""
    evaluation, loads = evaluation.changed(worst.inputs), [worst.stated, worst] if worst.stated else [worst]
    while True:
        bench = Bench(connection.reinforcement, evaluation, loads)
        best, tried = _run(bench, islice(stages(bench, evaluation), 1 if usual_only else None))
        trial = best or _nearest(bench, tried)
        if trial is None:
            return None
        judgement = run_checks_with_cautions(trial.evaluation, connection.loads)
        missed = [f.load for f in judgement.failures] + [load for _, _, load in judgement.unchecked]
        missed = [load for load in missed if load not in loads]
        if not best or not missed:
            return Found(Proposal.of(trial), judgement)
        loads.append(missed[0])


def stages(bench: Bench, evaluation: Evaluation) -> Iterator[list[Branch]]:
    offers = on_offer(bench, evaluation)
    named = [(base, [each for each in offered if each.name == bench.held.arrangement]) for base, offered in offers]
    offers = named if any(offered for _, offered in named) else offers
    for attempt, fallback in _STAGES:
        needs: list[float] = []
        yield [
            Branch(bench, base, arrangement, first, needs)
            for base, offered in offers
            for first in _firsts(bench, base)[attempt : attempt + 1]
            for arrangement in offered
            if arrangement.fallback == fallback
        ]


def _run(bench: Bench, groups: Iterable[list[Branch]]) -> tuple[Trial | None, list[Branch]]:
    """Stops at the first stage with a passing layout; at the next, if flaws in the geometry made that wasteful."""
    best: Trial | None = None
    tried: list[Branch] = []
    for branches in groups:
        earlier, best = best, _lightest(bench, branches, best)
        tried += branches
        if best and (earlier or best.rank[0] <= _WASTEFUL * min(branch.flaws.lightest for branch in tried)):
            break
    return best, tried


def _lightest(bench: Bench, branches: list[Branch], rival: Trial | None) -> Trial | None:
    """The first passing trial to come up is lighter than anything that the work still waiting could lead to."""
    order = count()
    steps: Iterable[Step] = [*(((0.0, 0, 0), b.open) for b in branches), *([(rival.rank, rival)] if rival else [])]
    waiting: list[tuple[Rank, int, Work]] = []
    while True:
        for rank, work in steps:
            heapq.heappush(waiting, (rank, next(order), work))
        if not waiting:
            return None
        work = heapq.heappop(waiting)[2]
        if isinstance(work, Trial):
            return work
        steps = work() if bench.studs_tried <= MOST_STUDS_TRIED else ()


def _nearest(bench: Bench, branches: list[Branch]) -> Trial | None:
    """Of the failures, the one with the fewest checks to mend, and then the least to mend."""

    def shortfall(trial: Trial) -> tuple[int, float]:
        judgement = run_checks(trial.evaluation, bench.loads)
        worst = max((finding.verdict.utilisation for finding in judgement.failures), default=0.0)
        return len(judgement.failures) + len(judgement.unchecked), round(worst, 6)

    misses = [trial for branch in branches if (trial := branch.nearest)][:_MOST_NEAR_MISSES]
    return min((trial.sized(size) for trial in misses for size in bench.diameters), key=shortfall, default=None)


def _firsts(bench: Bench, base: Evaluation) -> list[float]:
    """The preferred distance to the first stud, then two closer ones."""
    if bench.held.first:
        return [bench.held.first]
    steps = multiples(base["s_0_min"], base["s_0_preferred"], base["spacing_step"])
    return list(dict.fromkeys([steps[-1], steps[len(steps) // 2], steps[0]]))

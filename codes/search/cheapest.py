"""Runs the search: tier by tier, always the layout that could be cheapest, so the first to pass is the answer."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from operator import itemgetter

from ...kernel import Evaluation, Kind
from ..checks.case_binding import Connection, LoadCombination
from ..checks.cautions import run_checks_with_cautions
from ..checks.run_checks import CheckResults, run_checks
from .family import Setting, tiers
from .proposals import Found, Proposal
from .reach import Reach
from .regularity import Regularity
from .series import Attempt, Costs, Series, cost_of
from .trials import Bench, Trial, Use

# Beyond this a search is cut short, so that no case can keep it going for minutes.
MOST_STUDS_TRIED = 100_000
_MOST_NEAR_MISSES = 12
# Failures that are not those of a check.
_NOT_REGULAR, _NOT_AS_HELD, _REFUSED = ((name, math.inf) for name in ("<regular>", "<held>", "<refused>"))

# The least that a series could still cost, and with how many studs on a rail.
_Offer = tuple[float, int] | None


def find_layout(
    connection: Connection,
    evaluation: Evaluation,
    worst: LoadCombination,
    *,
    usual_only: bool,
    exhaustive: bool = False,
) -> Found | None:
    """Returns the cheapest passing layout of the first tier that has one, or else the nearest miss."""
    search = _Search(connection, evaluation.changed(worst.inputs), worst)
    return search.quickly(usual_only=usual_only) or (exhaustive and search.thoroughly()) or search.nearest()


class _Search:
    """It works under the worst load, and takes in any other that a layout turns out to fail.

    A quick pass leaves out the rails that are thought too short, and gives up on those that a further row does not
    ease. A thorough one does so only beyond the pack's `rows_tried`.
    """

    def __init__(self, connection: Connection, evaluation: Evaluation, worst: LoadCombination) -> None:
        self.connection, self.evaluation = connection, evaluation
        self.bench = Bench(connection.reinforcement, evaluation, [worst.stated, worst] if worst.stated else [worst])
        self.reach = Reach(evaluation)
        self.regularity = Regularity(
            self.bench, evaluation["site"], evaluation.get("stud_ground"), evaluation["s_r_max"]
        )
        self.rows_tried = int(evaluation.setting("rows_tried") or evaluation["most_studs"])
        self.tiers: list[list[Series]] = []
        self.lopsided: list[list[Series]] = []
        self.given_up: set[Setting] = set()
        self.thorough = self.waived = False

    def quickly(self, *, usual_only: bool) -> Found | None:
        for tier in islice(self._new_tiers(), 1 if usual_only else None):
            if found := self._cheapest(tier):
                return found
        return self._cheapest_irregular()

    def _new_tiers(self) -> Iterator[list[Series]]:
        costs: dict[Setting, Costs] = {}
        for tier in tiers(self.bench, self.evaluation):
            costs |= {setting: Costs(self.bench, setting) for setting in dict(tier) if setting not in costs}
            handed = {s for s in dict(tier) if self.regularity.is_too_handed(s.arrangement)}
            others = (s for s in dict(tier) if s not in handed)
            lopsided = handed | {s for s in others if not self.regularity.is_symmetric(costs[s].stubs, s.arrangement)}
            made = [Series(self.bench, setting, spacing, costs[setting]) for setting, spacing in tier]
            self.tiers.append([series for series in made if series.setting not in lopsided])
            self.lopsided.append([series for series in made if series.setting in lopsided])
            yield self.tiers[-1]

    def thoroughly(self) -> Found | None:
        self.thorough, self.waived = True, False
        self.given_up.clear()
        return next(filter(None, map(self._cheapest, self.tiers)), None) or self._cheapest_irregular()

    def _cheapest_irregular(self) -> Found | None:
        """Opens again the layouts that were set aside for not being regular."""
        self.waived = True
        for tier, lopsided in zip(self.tiers, self.lopsided, strict=True):
            opened = [s for s in tier if any(a.failures[:1] == [_NOT_REGULAR] for a in s.attempts.values())]
            for series in opened:
                series.stalled = math.inf
                self.given_up.discard(series.setting)
                for attempt in (a for a in series.attempts.values() if a.failures[:1] == [_NOT_REGULAR]):
                    attempt.closed, attempt.failures = False, []
            if found := self._cheapest([*opened, *lopsided]):
                return found
        return None

    def _cheapest(self, tier: Sequence[Series]) -> Found | None:
        """Where the estimates have proved unsound, every layout is tried that could be cheaper than the first."""
        if tier and not self.reach.knows() and (offer := self._likely(tier[0], self.reach.least(tier[0].setting))):
            # What the rules' first pattern needs is the first guess for the others.
            self._advance(tier[0], offer[1])
        found = self._first_to_pass(tier, self._likely)
        if found and self.reach.surprised:
            ceiling = cost_of(found.judgement.evaluations[0][1])
            return self._first_to_pass(tier, lambda series, _: series.cheapest_of_all(ceiling)) or found
        return found

    def _first_to_pass(self, tier: Sequence[Series], offer_of: Callable[[Series, float], _Offer]) -> Found | None:
        offers: dict[Series, tuple[float, _Offer]] = {}
        while self.bench.studs_tried <= MOST_STUDS_TRIED:
            for series in tier:
                reach = math.inf if series.setting in self.given_up else self.reach.least(series.setting)
                if series not in offers or offers[series][0] != reach:
                    offers[series] = reach, offer_of(series, reach)
            open_ones = ((*offer, series) for series in tier if (offer := offers[series][1]))
            if not (best := min(open_ones, key=itemgetter(0), default=None)):
                break
            _, count, series = best
            del offers[series]
            if found := self._advance(series, count):
                return found
        return None

    def _likely(self, series: Series, reach: float) -> _Offer:
        if self.thorough and self.reach.erratic:
            untried = (n for n in series.counts if n <= self.rows_tried and n not in series.attempts)
            if count := next(untried, None):
                return 0.0, count
        return series.cheapest(self._counts(series, reach) if reach < math.inf else ())

    def _counts(self, series: Series, reach: float) -> Sequence[int]:
        possible = series.beyond(self.reach.ruled_out(series.setting))
        likely = series.beyond(max(reach, self.reach.ruled_out(series.setting)))
        # An estimate from another pattern may be left untested for the present.
        if not likely and (self.thorough or self.reach.knows(series.setting)):
            likely = possible[-1:]
        every = [count for count in possible if count <= self.rows_tried] if self.thorough else []
        # If the longest of these is too short, so are the others.
        if every and likely[0] > every[-1] and every[-1] not in series.attempts:
            every = every[-1:]
        least = self.rows_tried if self.thorough else 0
        return [*every, *(count for count in likely if least < count < series.stalled)]

    def _advance(self, series: Series, count: int) -> Found | None:
        """Takes one step with a number of studs: sets it out and measures its extent, or tries its next diameter."""
        attempt, bench = series.attempts.get(count), self.bench
        if not attempt and self.reach.knows(series.setting):
            series.set_out(count)
            return None
        if not (attempt and attempt.measured):
            failure = self._measure(series, attempt or series.set_out(count))
        else:
            attempt.trial = trial = attempt.trial.sized(bench.diameters[attempt.size])
            failure = bench.first_failure(trial) or (_REFUSED if trial.evaluation.raised(Kind.LIMIT) else None)
            if not failure:
                judgement = run_checks_with_cautions(trial.evaluation, self.connection.loads)
                if judgement.passed:
                    return Found(Proposal.of(trial, attempt.irregularity), judgement)
                failure = None if self._takes_in_load(judgement) else _REFUSED
        if failure:
            self._failed(series, count, failure)
        return None

    def _measure(self, series: Series, attempt: Attempt) -> Use | None:
        """Returns a failure that no diameter mends, if there is one."""
        bench, trial = self.bench, attempt.trial
        attempt.irregularity = self.regularity.shortfall(trial.evaluation["rails"].rails, series.setting.arrangement)
        if attempt.irregularity and not self.waived:
            return _NOT_REGULAR
        if not bench.has_held_rails(trial):
            return _NOT_AS_HELD
        attempt.measured, extent = True, list(bench.uses(trial, bench.extent))
        self.reach.learn(series.setting, trial, extent)
        short = max((use for use in extent if use[1] > 1), key=itemgetter(1), default=None)
        if short and short[1] < math.inf:
            series.too_short = max(series.too_short, trial.studding.per_rail)
        return short

    def _takes_in_load(self, judgement: CheckResults) -> bool:
        """Adds the worst of the loads that fail and were not searched under. Returns whether there is one."""
        failures = sorted(judgement.failures, key=lambda finding: -finding.verdict.utilisation)
        missed = chain((finding.load for finding in failures), (load for _, _, load in judgement.unchecked))
        load = next((load for load in missed if load not in self.bench.loads), None)
        if load:
            self.bench.loads.append(load)
            self.reach.forget()
            for series in chain(*self.tiers, *self.lopsided):
                for attempt in series.attempts.values():
                    attempt.measured = False
        return load is not None

    def _failed(self, series: Series, count: int, failure: Use) -> None:
        """Moves on to the next diameter if that could matter, and otherwise closes the attempt."""
        attempt, bench = series.attempts[count], self.bench
        attempt.failures.append(failure)
        if (failure[0] in bench.sized or failure is _REFUSED) and attempt.size + 1 < len(bench.diameters):
            attempt.size += 1
            attempt.cost = series.costs.of(attempt.trial.evaluation["rails"], bench.diameters[attempt.size])
            return
        series.close(count)
        if series.stalled == count and not self.thorough and failure[0] not in (*bench.sized, *bench.extent):
            # What stalls at one spacing, and fails at another too, seems to depend on neither.
            others = (s for s in chain(*self.tiers, *self.lopsided) if s.setting is series.setting and s is not series)
            if any(a.failures[-1][0] == failure[0] for s in others for a in s.attempts.values() if a.closed):
                self.given_up.add(series.setting)

    def nearest(self) -> Found | None:
        """Of the failures, the one with the fewest checks to mend, and then the least to mend."""
        bench = self.bench

        def lacking(attempt: Attempt) -> tuple[bool, float, float]:
            name, use = attempt.failures[-1]
            return name in bench.extent, round(use, 2), attempt.cost

        def shortfall(trial: Trial) -> tuple[int, float]:
            judgement = run_checks(trial.evaluation, bench.loads)
            worst = max((finding.verdict.utilisation for finding in judgement.failures), default=0.0)
            return len(judgement.failures) + len(judgement.unchecked), round(worst, 6)

        by_setting: dict[Setting, list[Attempt]] = {}
        for series in chain(*self.tiers, *self.lopsided):
            judged = (a for a in series.attempts.values() if a.failures and a.failures[0] is not _NOT_AS_HELD)
            by_setting.setdefault(series.setting, []).extend(judged)
        misses = sorted((min(each, key=lacking) for each in by_setting.values() if each), key=lacking)
        sized = (a.trial.sized(diameter) for a in misses[:_MOST_NEAR_MISSES] for diameter in bench.diameters)
        if not (trial := min(sized, key=shortfall, default=None)):
            return None
        judgement = run_checks_with_cautions(trial.evaluation, self.connection.loads)
        return Found(Proposal.of(trial), judgement, cut_short=bench.studs_tried > MOST_STUDS_TRIED)

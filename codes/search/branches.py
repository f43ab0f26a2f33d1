"""The layouts of one arrangement, offered as steps of work, each with the least steel that it could lead to."""

import math
from bisect import bisect_right
from collections.abc import Callable, Generator, Iterator
from functools import partial
from itertools import takewhile
from operator import attrgetter

from ...geometry.measuring.survey import Role
from ...geometry.patterns.arrangement import Arrangement, Studding
from ...geometry.patterns.faces import studded
from ...geometry.shapes.plane import bearing, heading
from ...geometry.sites.rails import Rail, Rails, span
from ...kernel import Evaluation, Kind
from .flaws import Flaws
from .proposals import set_out
from .reach import Reach
from .trials import Bench, Rank, Trial

# A passing trial, or a function that gives further steps.
Work = Trial | Callable[[], Iterator["Step"]]
Step = tuple[Rank, Work]

# An arrangement is taken to need rails at least this share of the shortest that any other has needed.
_SHORTER = 0.85
# The length needed is known well enough when the doubt in it is this share of it.
_KNOWN = 0.03
# No spacing is tried beyond this, in mm, whatever an override allows.
_FURTHEST = 5000.0
_LENGTH = attrgetter("length")


class Branch:
    """For each number of studs, the closest spacing that reaches far enough uses the least steel.

    `needs` is shared by the branches of one search: it gathers the lengths that they have found to be needed.
    """

    def __init__(
        self, bench: Bench, base: Evaluation, arrangement: Arrangement, first: float, needs: list[float]
    ) -> None:
        self.bench, self.base, self.arrangement, self.first, self.needs = bench, base, arrangement, first, needs
        held, widest = bench.held, base["s_r_max"]
        self.spacings = [held.spacing] if held.spacing else multiples(base["s_r_min"], widest, base["spacing_step"])
        self.counts = range(held.per_rail or 2, (held.per_rail or int(base["most_studs"])) + 1)
        self.reach = Reach(3 * widest)
        self.trials: dict[tuple[int, float], Trial] = {}
        self.flaws = Flaws(one_spacing=len(self.spacings) == 1)

    @property
    def nearest(self) -> Trial | None:
        """The shortest trial that reaches far enough, or else the one that reaches furthest."""
        trials = filter(self.bench.has_held_rails, self.trials.values())
        return min(trials, key=lambda t: (round(max(self.bench.extent_use(t), 1), 6), t.length), default=None)

    def open(self) -> Iterator[Step]:
        if self.arrangement.crowded and not self.bench.main_rails and self.arrangement.crowded(self.first):
            return
        if not self.needs:
            yield from self._sound()
            return
        length = _SHORTER * min(self.needs)
        rails = self.arrangement.rails(Studding(self.first, self.spacings[-1], 2, secondary=False))
        # Where the studs are held, another arrangement's need must not rule this one out.
        if (count := self.bench.held.per_rail or self._fewest(length)) in self.counts:
            yield self._bound([1.0] * len(rails), count, length, 0), self._sound

    def _sound(self) -> Iterator[Step]:
        """Tries one more length, a little under the best guess of what is needed."""
        reach = self.reach
        guess = reach.estimate if reach.soundings else min(self.needs, default=2 * self.spacings[-1])
        count = min(self._fewest(0.98 * guess), self.counts[-1])
        spacing = self.spacings[max(bisect_right(self.spacings, 0.99 * guess / max(count - 1, 1)) - 1, 0)]
        repeated = (count, spacing) in self.trials
        trial = self._trial(count, spacing)
        if reach.hopeless or (self.bench.main_rails and not self.bench.has_held_rails(trial)):
            return
        count = self._fewest(reach.too_short)
        if repeated or reach.doubt <= _KNOWN * reach.estimate:
            self.needs.append(reach.estimate)
            yield from self._offer(count)
        elif self.needs:
            yield self._bound(self._shares(), count, reach.too_short, 0), self._sound
        else:
            yield from self._sound()

    def _offer(self, count: int) -> Iterator[Step]:
        if count in self.counts:
            length = max(self.reach.too_short, (count - 1) * self.spacings[0])
            yield self._bound(self._shares(), count, length, 0), partial(self._widen, count)

    def _widen(self, count: int) -> Iterator[Step]:
        """This number of studs, and the next if it could stand closer, or if a further row could let it be thinner."""
        thinnest = yield from self._weigh(count)
        if self._closest(count) or (not thinnest and self._gains_by_a_row(count)):
            yield from self._offer(count + 1)

    def _weigh(self, count: int, index: int | None = None) -> Generator[Step, None, bool]:
        """Bounds the steel by the thinnest studs with which the main rails alone are strong enough.

        Returns whether those are the thinnest of all, or the arrangement has been given up.
        """
        at = self._closest(count) if index is None else index
        if at == len(self.spacings) or self.flaws.hopeless or self.reach.hopeless:
            return True
        spacing, bench = self.spacings[at], self.bench
        stubs = self._stubs(count, spacing)
        for size, diameter in enumerate(bench.diameters):
            stubs = [stub.sized(diameter) for stub in stubs]
            if not all(any(bench.failures(stub, bench.area)) for stub in stubs):
                bound = self._bound(self._shares(), count, (count - 1) * spacing, size)
                yield bound, partial(self._prove, count, at, size, closest=index is None)
                return not size
        return False

    def _gains_by_a_row(self, count: int) -> bool:
        """Whether a further row at the closest spacing eases the checks that thicker studs mend."""
        uses = [self.bench.area_use(self._stubs(rows, self.spacings[0])[0]) for rows in (count, count + 1)]
        return uses[1] < uses[0] - 1e-9

    def _prove(self, count: int, index: int, size: int, *, closest: bool) -> Iterator[Step]:
        bench, last = self.bench, len(self.spacings) - 1
        if self.flaws.hopeless:
            return
        if closest and index < self._closest(count):
            yield from self._longer(count, index, self._closest(count))
            return
        trial = self._trial(count, self.spacings[index])
        if closest and bench.extent_use(trial) > 1:
            yield from self._longer(count, index, max(index + 1, self._closest(count)))
        elif self.flaws.is_valid(trial, bench.failures(trial, bench.geometric), held=bench.has_held_rails(trial)):
            yield from self._size(trial, size)
        elif closest:
            # Wider spacings cost steel, but may mend the geometry.
            for wider in sorted({(index + last) // 2, last} - {index}):
                yield from self._weigh(count, wider)

    def _longer(self, count: int, short: int, index: int) -> Iterator[Step]:
        """After a spacing has turned out too short. If it was the closest of all, more studs are now of use."""
        yield from self._weigh(count, None if index == self._closest(count) else index)
        if not short:
            yield from self._offer(count + 1)

    def _size(self, trial: Trial, size: int) -> Iterator[Step]:
        for diameter in self.bench.diameters[size:]:
            trial = trial.sized(diameter)
            if not any(self.bench.failures(trial, self.bench.sized)) and not trial.evaluation.raised(Kind.LIMIT):
                yield trial.rank, trial
                return

    def _trial(self, count: int, spacing: float) -> Trial:
        if (count, spacing) not in self.trials:
            studding = Studding(self.first, spacing, count, self.bench.secondary)
            trial = self.trials[count, spacing] = set_out(self.bench, self.base, self.arrangement, studding)
            self.bench.studs_tried += sum(map(len, trial.evaluation["rails"].rails))
            self.reach.learn(trial.length, self.bench.extent_use(trial))
        return self.trials[count, spacing]

    def _fewest(self, length: float) -> int:
        """The fewest studs on a rail that is longer than this."""
        return max(math.floor(length / self.spacings[-1]) + 2, self.counts[0])

    def _closest(self, count: int) -> int:
        return bisect_right(self.spacings, self.reach.too_short / (count - 1)) if count > 1 else 0

    def _model(self) -> Trial:
        """The trial from which others' rails are foreseen: the longest that is too short, or else the shortest."""
        short = [trial for trial in self.trials.values() if trial.length <= self.reach.too_short]
        return max(short, key=_LENGTH) if short else min(self.trials.values(), key=_LENGTH)

    def _shares(self) -> list[float]:
        """The least share of a main rail's length that each rail is foreseen to have."""
        model = self._model()
        survey, length = model.evaluation.get("survey"), model.length
        if not survey or not length:
            return []
        certain = length <= self.reach.too_short
        return [
            span(rail) / length if role is Role.MAIN else max(span(rail) - model.studding.spacing, 0.0) / length
            for rail, role in zip(survey.rails, survey.roles, strict=True)
            if certain or role is Role.MAIN
        ]

    def _stubs(self, count: int, spacing: float) -> list[Trial]:
        """The model's main rails with these studs. Where that leads some into ground that does not count, the pattern
        may place them otherwise, so their first two rows are offered as well."""
        survey = self._model().evaluation.get("survey")
        whole = [_restudded(survey.rails[index], count, spacing) for index in (survey.mains if survey else ())]
        cut = [r if survey.ground.footing(r).effective else tuple(takewhile(survey.ground.counts, r)) for r in whole]
        layouts = [whole] if cut == whole else [cut, [rail[:2] for rail in whole]]
        studding = Studding(self.first, spacing, count)
        return [Trial(studding, self.base.changed({"rails": Rails(tuple(rails))})) for rails in layouts]

    def _bound(self, shares: list[float], count: int, length: float, size: int) -> Rank:
        base = self.base
        studs = sum(math.floor(share * (count - 1) + 1e-6) + 1 for share in shares)
        rail = sum(shares) * length + 2 * len(shares) * min(self.first, base.get("rail_overhang") or self.first)
        stud = math.pi * self.bench.diameters[size] ** 2 / 4 * base["stud_height"]
        return (1 - 1e-6) * (studs * stud + rail * base["rail_section"]), 0, 0


def multiples(low: float, high: float, step: float) -> list[float]:
    """Those of the step from `low` to `high`; or `high` itself, if there are none."""
    high = min(high, _FURTHEST)
    step = max(step, high / 1000)
    found = [n * step for n in range(max(1, math.ceil(low / step - 1e-9)), math.floor(high / step + 1e-9) + 1)]
    return found or [high]


def _restudded(rail: Rail, count: int, spacing: float) -> Rail:
    if not rail[1:]:
        return rail
    return studded(rail[0], heading(bearing(rail[-1], rail[0])), Studding(0.0, spacing, count))

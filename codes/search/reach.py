"""Estimates, from the layouts that have been tried, how far the rails must reach."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.shapes.pieces import Cause
from ...geometry.shapes.plane import TOUCH
from ...kernel import Evaluation
from ..packs.drawn_perimeters import outer_perimeter_name
from .family import Setting
from .trials import Trial, Use

# An estimate may be too long by these shares of its distance from the trial, where that was too short and too long.
_DOUBT_BEYOND, _DOUBT_WITHIN = 0.25, 0.5
# Another spacing, and another arrangement, may do with an outer perimeter that is shorter by these shares.
_OTHER_SPACING, _OTHER_ARRANGEMENT = 0.01, 0.04
# A trial that fails by more than this rules out every shorter layout of its setting, whatever the spacing.
_PLAINLY_SHORT = 1.03
_SLIGHTLY, _FAR_LONGER = 0.005, 2.5
# The last stud of a slanting rail may stand at only this share of the reach.
_LAGGING = 0.85
# Beyond this utilisation a trial says little of how much is lacking.
_WORST = 2.0


class _Sounding(NamedTuple):
    """A trial's reach and utilisation, and the `gain` in reach that should bring that to 1. `radius` is how large the
    layout is for a check of extent."""

    reach: float
    use: float
    gain: float
    radius: float


class Reach:
    """A check of extent eases in proportion to the rails' reach from the face; or, if it uses the perimeter outside the
    studs, to that perimeter's length, which grows by the angle through which it turns. Two trials correct that.

    It is `surprised` once a trial has belied this, and `erratic` once a longer one has done worse, as where its rails
    lose studs to an opening.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        stack = evaluation.stack
        self._outer = outer_perimeter_name(stack)
        self._by_perimeter = stack.affected_by([self._outer]) if self._outer else frozenset()
        self._soundings: dict[Setting, list[_Sounding]] = {}
        self._least: dict[Setting | Evaluation | None, float] = {}
        self._first_pattern: Evaluation | None = None
        self._ruled_out: dict[Setting, float] = {}
        self._asked_for = 0.0
        self.surprised = self.erratic = False

    def least(self, setting: Setting) -> float:
        """The reach below which no layout of this setting is thought to pass."""
        if found := self._least.get(setting) or self._least.get(setting.base) or self._least.get(self._first_pattern):
            return max(found, self._asked_for)
        # The first trial has three rows, which most layouts need.
        return setting.first + float(setting.base["s_r_max"]) + 1.0

    def ruled_out(self, setting: Setting) -> float:
        """The reach up to which none can."""
        return self._ruled_out.get(setting, 0.0)

    def knows(self, setting: Setting | None = None) -> bool:
        """Whether a trial has been made of the setting's pattern, or of any."""
        return setting.base in self._least if setting else bool(self._least)

    def learn(self, setting: Setting, trial: Trial, uses: Sequence[Use]) -> None:
        tried = trial.studding.reach
        radius = _radius(trial.evaluation.get(self._outer)) or tried
        known = [
            (min(use, _WORST), radius if name in self._by_perimeter else tried) for name, use in uses if use < math.inf
        ]
        gain = max((size * (use - 1) for use, size in known), default=-tried)
        found = _Sounding(tried, max(known, default=(0.0,))[0], gain, radius)
        # A check whose capacity is the rails' own reach asks as much of every layout.
        verdicts = (trial.evaluation.get(name) for name, _ in uses if name not in self._by_perimeter)
        asked = (v.demand for v in verdicts if v and _LAGGING * tried <= v.capacity <= tried + TOUCH)
        self._asked_for = max([self._asked_for, *(demand - TOUCH for demand in asked)])
        own = self._soundings.setdefault(setting, [])
        self._first_pattern = self._first_pattern or setting.base
        same = [each for each in own if math.isclose(each.use, found.use)]
        # It was thought long enough, or a shorter one did better.
        expected = any(each.reach + each.gain <= tried for each in own[-1:]) and found.use > _PLAINLY_SHORT
        worse = any(each.reach < tried and each.use < found.use - _SLIGHTLY for each in own)
        self.surprised = self.surprised or (found.use > 1 and (worse or expected))
        self.erratic = self.erratic or (found.use > 1 and worse)
        own.append(found)
        if found.use > _PLAINLY_SHORT:
            # Where the slab is too narrow, no length of rail changes anything.
            capped = found.use < _WORST and any(tried >= _FAR_LONGER * each.reach for each in same)
            self._ruled_out[setting] = math.inf if capped else max(self.ruled_out(setting), tried)
        self._least[setting] = max(_estimate(self._soundings[setting]) - _OTHER_SPACING * radius, 1.0)
        alike = [each for each in self._soundings if each.base is setting.base]
        least = min(self._least[each] for each in alike)
        self._least[setting.base] = max(least - _OTHER_ARRANGEMENT * radius, 1.0)
        # One that has never been too short may do as well as any.
        self._least |= {each: least for each in alike if all(tried.use <= 1 for tried in self._soundings[each])}

    def forget(self) -> None:
        """Drops the estimates, since another load may need more. What was too short still is."""
        self._soundings.clear()
        self._least.clear()


def _estimate(soundings: Sequence[_Sounding]) -> float:
    """From the longest trial that was too short, or from the shortest that was not if that is nearer the mark."""
    enough = min((each for each in soundings if each.use <= 1), default=None)
    short = sorted(each for each in soundings if each.use > 1 and (not enough or each.reach < enough.reach))
    if enough and (not short or -enough.gain < short[-1].gain):
        return enough.reach + (1 + _DOUBT_WITHIN) * enough.gain
    last, gain = short[-1], short[-1].gain
    if enough:
        gain = min(gain, (enough.reach - last.reach) * (last.use - 1) / (last.use - enough.use))
    elif earlier := [each for each in short if each.reach < 0.8 * last.reach]:
        eased = (earlier[-1].use - last.use) / (last.reach - earlier[-1].reach)
        gain = max(gain, min((last.use - 1) / eased if eased > 0 else math.inf, last.reach))
    return last.reach + (1 - _DOUBT_BEYOND) * gain


def _radius(perimeter: object) -> float:
    """That of a circle which grows as fast, for its length, as the perimeter does."""
    if not (isinstance(perimeter, Perimeter) and perimeter.route.sweep > 1):
        return 0.0
    return perimeter.length / perimeter.route.sweep * (perimeter.length > perimeter.lost(Cause.GAP))

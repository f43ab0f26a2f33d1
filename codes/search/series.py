"""The layouts of one setting and one spacing, which differ in their number of studs and in the studs' diameter."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...geometry.patterns.arrangement import Studding
from ...geometry.shapes.once import cached_property
from ...geometry.sites.rails import Rail, Rails
from ...kernel import Evaluation
from .family import Setting, counts
from .proposals import rails_of, studding_of
from .trials import Bench, Trial, Use

# Longer rails can cost a little less, where some of them no longer have room.
_WELL_OVER = 1.15


@dataclass
class Attempt:
    """One number of studs, set out. The diameters are tried from the thinnest, and `size` is the index of the next.

    `cost` is with that diameter, and `thinnest` with the first. `failures` has the first failure of each that was
    tried. It is `measured` once its extent is known, and `closed` once no diameter is left that could pass.
    """

    trial: Trial
    thinnest: float
    cost: float
    size: int = 0
    measured: bool = False
    closed: bool = False
    irregularity: str = ""
    failures: list[Use] = field(default_factory=list)

    def eases(self, shorter: "Attempt") -> bool:
        """Whether it fails by less, or for another reason, than one with fewer studs."""
        pairs = zip(self.failures, shorter.failures, strict=False)
        return any(name != earlier or use < before - 1e-9 for (name, use), (earlier, before) in pairs)


class Costs:
    """The pack's cost of a setting's layouts. It is taken never to fall as studs or rails are added."""

    def __init__(self, bench: Bench, setting: Setting) -> None:
        self._bench, self._setting, base = bench, setting, setting.base
        self._name = _cost_rule(base)
        # With this supposed, a cost needs no survey of the layout.
        self._base = base.supposing({"s_0": setting.first}) if "s_0" in base.stack.rules else base
        self._plain = bool((ground := base.get("stud_ground")) and ground.plain and not ground.site.openings)

    @cached_property
    def stubs(self) -> tuple[Rail, ...]:
        """The pattern's own rails, with three studs on a main rail."""
        studding = Studding(self._setting.first, self._setting.base["s_r_max"], 3, secondary=False)
        return rails_of(self._bench, self._setting.arrangement, studding).rails

    def of(self, rails: Rails, diameter: float) -> float:
        self._base = self._base.changed({"rails": rails, "stud_diameter": diameter})
        cost = self._base.get(self._name)
        return float(f"{cost:.9g}") if cost else 0.0

    def least(self, studding: Studding) -> float:
        """That of the pattern's own rails with the thinnest studs, before any gap is filled."""
        bench, arrangement = self._bench, self._setting.arrangement
        if not self._plain or studding.per_rail < 3:
            return self.of(rails_of(bench, arrangement, studding._replace(secondary=False)), bench.diameters[0])
        # Where nothing can stop a rail, each grows by as many studs, and where it stands has no price.
        whole = tuple([(studding.along(row), 0.0) for row in range(studding.per_rail)])
        return self.of(Rails(tuple([whole[3 - len(stub) :] for stub in self.stubs])), bench.diameters[0])


def cost_of(evaluation: Evaluation) -> float:
    return float(evaluation.get(_cost_rule(evaluation)) or 0.0)


def _cost_rule(evaluation: Evaluation) -> str:
    name = evaluation.stack.shipped_name("layout_cost")
    return name if name in evaluation.stack.rules else "layout_steel"


class Series:
    """`too_short` is the most studs with which it is known to fail a check of extent. It is `stalled` from the number
    at which a further row eased nothing."""

    def __init__(self, bench: Bench, setting: Setting, spacing: float, costs: Costs) -> None:
        self.bench, self.setting, self.costs = bench, setting, costs
        self.counts = counts(bench, setting.base)
        self.attempts: dict[int, Attempt] = {}
        self.too_short, self.stalled = 0, math.inf
        self._studding = studding_of(setting.base, setting.first, spacing, 2, secondary=bench.secondary)
        self._reaches = [setting.first + self._studding.along(count - 1) for count in self.counts]
        if (room := setting.base.setting("most_reach")) is not None:
            # The shortest stays, to show what is wrong if none fits.
            self.counts = self.counts[: max(bisect_right(self._reaches, room), 1)]
        self._bounds: dict[int, float] = {}

    def beyond(self, reach: float) -> range:
        """The numbers of studs that reach further than this."""
        return self.counts[bisect_right(self._reaches, reach) :]

    def cheapest(self, counts: Sequence[int]) -> tuple[float, int] | None:
        """The least that a passing one could cost, with its number of studs: one that is set out, or one of these."""
        found = [(each.cost, n) for n, each in self.attempts.items() if not each.closed]
        if untried := next((count for count in counts if count > self.too_short and count not in self.attempts), None):
            # It has all that a shorter one has, and further rows.
            shorter = max((count for count in self.attempts if count < untried), default=None)
            filling = self.attempts[shorter].thinnest - self._bound(shorter) if shorter else 0.0
            found.append((self._bound(untried) + max(filling, 0.0), untried))
        return min(found, default=None)

    def cheapest_of_all(self, ceiling: float) -> tuple[float, int] | None:
        """The same among all numbers of studs that could cost less than this, whatever the others have shown."""
        found = [(each.cost, count) for count, each in self.attempts.items() if not each.closed]
        for count in (count for count in self.counts if count not in self.attempts):
            if self._bound(count) > _WELL_OVER * ceiling:
                break
            found.append((self._bound(count), count))
        return min(found, default=None)

    def set_out(self, count: int) -> Attempt:
        bench, studding = self.bench, self._studding._replace(per_rail=count)
        rails, base = rails_of(bench, self.setting.arrangement, studding), self.setting.base
        # Two arrangements may come to the same rails.
        if (base, rails) not in bench.evaluations:
            bench.evaluations[base, rails] = base.changed({"rails": rails})
        trial = Trial(studding, bench.evaluations[base, rails], self.setting.arrangement.name)
        bench.studs_tried += sum(map(len, rails.rails)) + 1
        self.attempts[count] = attempt = Attempt(trial, cost := self.costs.of(rails, bench.diameters[0]), cost)
        return attempt

    def close(self, count: int) -> None:
        attempt = self.attempts[count]
        attempt.closed = True
        earlier = max((n for n, each in self.attempts.items() if n < count and each.closed), default=None)
        if earlier and not attempt.eases(self.attempts[earlier]):
            self.stalled = min(self.stalled, count)

    def _bound(self, count: int) -> float:
        if count not in self._bounds:
            self._bounds[count] = self.costs.least(self._studding._replace(per_rail=count))
        return self._bounds[count]

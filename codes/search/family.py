"""The family of layouts that the search chooses from, in the order in which a detailer would turn to them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...geometry.patterns.arrangement import Arrangement
from ...kernel import Evaluation
from ..checks.bare_face import utilisation_behind
from .proposals import Style, on_offer, plain_name
from .trials import Bench

# No spacing is tried beyond this, in mm, whatever an override allows; nor more spacings than this.
_FURTHEST, _MOST_STEPS = 5000.0, 60


@dataclass(frozen=True, eq=False)
class Setting:
    """An arrangement with its distance to the first stud. `base` is the evaluation under its pattern."""

    base: Evaluation
    arrangement: Arrangement
    first: float


# Each setting with one spacing. The number of studs on a rail and their diameter are still open.
Tier = list[tuple[Setting, float]]


def tiers(bench: Bench, evaluation: Evaluation) -> Iterator[Tier]:
    """Yields the usual layouts; then unusual arrangements and a closer first stud; then every other spacing."""
    style = Style.EVERY_FACE if utilisation_behind(evaluation, bench.loads[:1]) > 1 else Style.REGULAR
    offers, wanted = on_offer(bench, evaluation, style), plain_name(bench.held.arrangement or "")
    named = [(base, [each for each in offered if plain_name(each.name) == wanted]) for base, offered in offers]
    found: list[Tier] = [[], [], []]
    for base, offered in named if any(offered for _, offered in named) else offers:
        firsts, spacings = _firsts(bench, base), _spacings(bench, base)
        for arrangement in offered:
            for first, rank in firsts.items():
                if not (arrangement.fallback and rank):
                    setting = Setting(base, arrangement, first)
                    for spacing, own in spacings.items():
                        found[max(rank, own, arrangement.fallback)].append((setting, spacing))
    for tier in found:
        crowded = {setting: _is_crowded(bench, setting) for setting in dict(tier)}
        yield [(setting, spacing) for setting, spacing in tier if not crowded[setting]]


def counts(bench: Bench, base: Evaluation) -> range:
    """The numbers of studs that a main rail may have."""
    return range(bench.held.per_rail or 2, (bench.held.per_rail or int(base["most_studs"])) + 1)


def _is_crowded(bench: Bench, setting: Setting) -> bool:
    crowded = setting.arrangement.crowded
    return bool(crowded and not bench.main_rails and crowded(setting.first))


def _firsts(bench: Bench, base: Evaluation) -> dict[float, int]:
    """Each distance to the first stud with its tier: the preferred on the coarse step, the closest on it, and the
    preferred on the fine step."""
    if bench.held.first:
        return {bench.held.first: 0}
    low, high = base["s_0_min"], base["s_0_preferred"]
    fine = _multiples(low, high, base["spacing_step"]) or [high]
    coarse = _multiples(low, high, coarse_step(base)) or fine
    return {fine[-1]: 2} | {coarse[0]: 1} | {coarse[-1]: 0}


def _spacings(bench: Bench, base: Evaluation) -> dict[float, int]:
    """Each spacing with its tier, the widest first. The widest on the fine step is a last resort."""
    if bench.held.spacing:
        return {bench.held.spacing: 0}
    low, high = base["s_r_min"], min(base["s_r_max"], _FURTHEST)
    fine = _multiples(low, high, base["spacing_step"]) or [high]
    coarse = _multiples(low, high, coarse_step(base)) or fine[-1:]
    usual = min((base.setting("s_r_usual") or 0.0) - 1e-6, coarse[-1])
    return {fine[-1]: 2} | {spacing: 0 if spacing >= usual else 2 for spacing in reversed(coarse)}


def coarse_step(base: Evaluation) -> float:
    return float(base.setting("coarse_step") or base["spacing_step"])


def _multiples(low: float, high: float, step: float) -> list[float]:
    """Those of the step from `low` to `high`, thinned out from the top where there are too many."""
    numbers = range(math.floor(high / step + 1e-9), max(1, math.ceil(low / step - 1e-9)) - 1, -1)
    return [number * step for number in numbers[:: len(numbers) // _MOST_STEPS + 1]][::-1]

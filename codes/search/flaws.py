"""Tells when an arrangement's geometry keeps failing, so that no more work is spent on it."""

import math
from collections.abc import Iterable

from .trials import Trial

_PATIENCE = 9


class Flaws:
    """`lightest` is the least steel of a layout that failed for a reason that no stud size cures."""

    def __init__(self, *, one_spacing: bool) -> None:
        self.hopeless, self.lightest = False, math.inf
        self._one_spacing, self._any_sound, self._count = one_spacing, False, 0
        self._seen: dict[tuple[str, float], Trial] = {}

    def is_valid(self, trial: Trial, failures: Iterable[tuple[str, float]], *, held: bool) -> bool:
        """Takes note of a trial. `held` is whether it has the number of rails that the case holds."""
        failures = [(name, round(use, 9)) for name, use in failures]
        if held and not failures:
            self._any_sound = True
            return True
        self._count += 1
        self.lightest = min(self.lightest, trial.rank[0])
        # A check that fails by just as much at another length and spacing depends on neither.
        fixed = any(self._differ(self._seen.setdefault(failure, trial), trial) for failure in failures)
        self.hopeless = not self._any_sound and (fixed or self._count >= _PATIENCE)
        return False

    def _differ(self, one: Trial, other: Trial) -> bool:
        return one.length != other.length and (self._one_spacing or one.studding.spacing != other.studding.spacing)

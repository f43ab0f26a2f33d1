"""What evaluating a rule can give: a value, a verdict, or a named kind of unknown."""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from .functions import TOLERANCE
from .parser import Formula


class Absence(StrEnum):
    MISSING = "missing"
    NOT_APPLICABLE = "not_applicable"
    ERROR = "error"


@dataclass(frozen=True)
class Unknown:
    """Stands where no value exists. `origin` is the rule at which the gap began.

    It supports no arithmetic and has no truth value, so that it cannot be mistaken for zero or for a pass.
    """

    kind: Absence
    origin: str
    reason: str

    def __bool__(self) -> bool:
        raise TypeError(f"{self.origin} is unknown: {self.reason}")


@dataclass(slots=True, init=False)
class Verdict:
    """A check's demand and capacity, in base units."""

    demand: float
    capacity: float
    passed: bool
    utilisation: float

    def __init__(self, demand: float, capacity: float) -> None:
        self.demand, self.capacity = demand, capacity
        self.passed = passed = demand <= capacity + TOLERANCE * abs(capacity)
        if capacity > 0:
            self.utilisation = 1.0 if passed and demand > capacity else demand / capacity
        else:
            self.utilisation = 0.0 if passed else math.inf


class SearchRange(NamedTuple):
    """What a compiled search gives: its formula, and the ends of the range in which the value is still to be found."""

    formula: Formula
    low: float
    high: float


class NotApplicableError(Exception):
    """A primitive has no answer for these arguments."""


class Values(dict[str, Any]):
    """The known values by name. Unknowns are kept apart, so that no formula can read one.

    A formula that reaches a name with no value yet, or one that never will have, raises KeyError with that name.
    """

    __slots__ = ("unknown",)

    def __init__(self, known: dict[str, Any], unknown: dict[str, Unknown]) -> None:
        super().__init__(known)
        self.unknown = unknown

    def given(self, name: str) -> bool:
        """Returns whether a rule has a value.

        A rule that ended in an error raises KeyError, so that the error spreads to the formula that asked.
        """
        if name in self:
            return True
        if name not in self.unknown or self.unknown[name].kind is Absence.ERROR:
            raise KeyError(name)
        return False

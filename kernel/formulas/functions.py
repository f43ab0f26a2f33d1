"""The functions and constants that every formula may use."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from ..units.conversion import NO_UNIT, UNITS_BY_NAME, Unit

# Rounding error must not move a quantity that sits exactly on a limit or a whole number to the other side of it.
TOLERANCE = 1e-9


def require_finite(number: float) -> float:
    if not math.isfinite(number):
        raise OverflowError("the result is not finite")
    return number


def is_among(number: float, choices: Iterable[float]) -> bool:
    return any(math.isclose(number, choice, rel_tol=TOLERANCE) for choice in choices)


def power(base: float, exponent: float) -> float:
    """Raises to a power in floats, so that a tower of powers overflows at once and a root of a negative number is an
    error.
    """
    return math.pow(base, exponent)


def ceil(number: float) -> float:
    return float(math.ceil(number - TOLERANCE))


def floor(number: float) -> float:
    return float(math.floor(number + TOLERANCE))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "hypot": math.hypot,
    "abs": abs,
    "sqrt": math.sqrt,
    "ceil": ceil,
    "floor": floor,
    "exp": math.exp,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
}

# `given(name)` looks at whether a value exists, so the evaluators supply it themselves.
GIVEN = "given"

# Each is a whole formula, and searches a range for its rule's own value, on which its first argument depends.
SEARCHES = SOLVE, WHERE_GREATEST = "solve", "where_greatest"

# Formulas may name only the units that no engineer would want as a symbol: m, s, N and W stay free for rules.
CONSTANTS: dict[str, Unit] = {"pi": Unit("", math.pi, NO_UNIT.dimension)} | {
    name: UNITS_BY_NAME[name] for name in ("mm", "kN", "kNm", "MPa", "deg")
}

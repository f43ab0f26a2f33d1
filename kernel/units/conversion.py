"""Units and dimensions. Every number in a calculation is held in N, mm, s and radians."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from ..problems import RuleError
from .feet_and_inches import to_decimal_inches as to_decimal_inches


@dataclass(frozen=True)
class Dimension:
    """Powers of force, length and time."""

    force: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(self.force * power, self.length * power, self.time * power)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __str__(self) -> str:
        return usual_unit(self).name or "a pure number"


@dataclass(frozen=True)
class Unit:
    """A unit of measurement. `scale` is its size in base units."""

    name: str
    scale: float
    dimension: Dimension


PURE = Dimension()
_FORCE, _LENGTH, _TIME = Dimension(force=Fraction(1)), Dimension(length=Fraction(1)), Dimension(time=Fraction(1))
_INCH, _POUND, _KILOGRAM_FORCE = 25.4, 4.4482216152605, 9.80665
_SCALES: dict[Dimension, dict[str, float]] = {
    PURE: {"%": 0.01, "rad": 1.0, "deg": math.pi / 180, "°": math.pi / 180},
    _LENGTH: {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": _INCH, "ft": 12 * _INCH},
    _LENGTH**3: {"litre": 1e6},
    _FORCE: {
        **{"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": _KILOGRAM_FORCE, "tonf": 1e3 * _KILOGRAM_FORCE},
        **{"lbf": _POUND, "kip": 1e3 * _POUND},
    },
    _FORCE * _LENGTH: {"Nmm": 1.0, "Nm": 1e3, "kNm": 1e6, "MNm": 1e9},
    _FORCE / _LENGTH**2: {
        **{"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3},
        **{"psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2},
    },
    _TIME: {"s": 1.0, "minute": 60.0, "hour": 3600.0},
    _FORCE * _TIME**2 / _LENGTH: {"kg": 1e-3, "tonne": 1.0},
    _FORCE * _LENGTH / _TIME: {"W": 1e3, "kW": 1e6},
}
UNITS_BY_NAME = {name: Unit(name, scale, kind) for kind, scales in _SCALES.items() for name, scale in scales.items()}
_STANDARD_UNITS = tuple(UNITS_BY_NAME.values())
NO_UNIT = Unit("", 1.0, PURE)

_OTHER_SPELLINGS = {
    **{"k": "kip", "kips": "kip", "lb": "lbf", "lbs": "lbf", "tf": "tonf", "inch": "in", "inches": "in"},
    **{"foot": "ft", "feet": "ft", "kft": "kip ft", "kipft": "kip ft", "lbft": "lbf ft", "kNmm": "kN mm"},
    **{"daNm": "daN m", "kgfm": "kgf m", "kgfcm": "kgf cm", "tonfm": "tonf m", "tfm": "tonf m"},
    **{"psf": "lbf/ft2", "ksf": "kip/ft2", "plf": "lbf/ft", "klf": "kip/ft"},
}
_USUAL_UNITS = ("mm", "mm2", "mm3", "mm4", "kN", "kNm", "MPa", "kN/m", "s", "kg", "kW")
_TERM = re.compile(r"([A-Za-z%°]+)\^?([1-9]?)")
_QUANTITY = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_TYPOGRAPHY = str.maketrans({"²": "2", "³": "3", "\u2212": "-", "·": "*"})


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Reads `mm`, `kN/m`, `mm2/mm`, `kip-ft` and the like; empty text is a pure number."""
    if not text:
        return NO_UNIT
    scale, dimension = 1.0, PURE
    sides = text.translate(_TYPOGRAPHY).split("/")
    for index, side in enumerate(sides):
        terms = re.split(r"[ *.\-]+", side.strip())
        for term in [] if index == 0 and terms == ["1"] else terms:
            found = _TERM.fullmatch(term)
            if not found or found[1] not in UNITS_BY_NAME or len(sides) + len(terms) > 5:
                raise RuleError("unit", f"{text!r} is not a known unit", _suggest_unit(term, _STANDARD_UNITS))
            power = int(found[2] or 1) * (-1 if index else 1)
            scale *= UNITS_BY_NAME[found[1]].scale ** power
            dimension *= UNITS_BY_NAME[found[1]].dimension ** power
    return Unit(text, scale, dimension)


UNITS_BY_NAME |= {name: replace(parse_unit(meaning), name=name) for name, meaning in _OTHER_SPELLINGS.items()}


def _suggest_unit(typed: str, candidates: Sequence[Unit]) -> str:
    """Suggests a unit for an unknown one.

    Only letter case is guessed at, since a unit that is spelt almost alike may be of quite another size.
    """
    if alike := [unit.name for unit in candidates if unit.name.lower() == typed.lower()]:
        return f"Did you mean {alike[0]!r}?"
    return f"Choose from: {', '.join(unit.name for unit in candidates)}."


@lru_cache(maxsize=512)
def usual_unit(dimension: Dimension) -> Unit:
    """Returns the unit in which to show a quantity whose rule names none."""
    for unit in map(parse_unit, _USUAL_UNITS):
        if unit.dimension == dimension:
            return unit
    powers = {"N": dimension.force, "mm": dimension.length, "s": dimension.time}
    name = " ".join(base if power == 1 else f"{base}^{power}" for base, power in powers.items() if power)
    return Unit(name, 1.0, dimension)


def quantity_in(value: object, unit: Unit) -> float:
    """Returns a value as a finite number of `unit`.

    The value is a bare number, taken to be in that unit, or text that names its own unit.
    """
    remedy = f"Write a number and its unit, as in '10 {unit.name}'." if unit.name else "Write a number."
    if isinstance(value, str):
        number = _parse_quantity(value.strip(), unit, remedy)
    elif isinstance(value, bool) or not hasattr(value, "__float__"):
        shown = "a list or mapping" if isinstance(value, list | dict) else repr(value)
        raise RuleError("not_a_number", f"{shown} is not a number", remedy)
    else:
        try:
            number = float(value)
        except (OverflowError, TypeError, ValueError):
            number = math.inf
    if not math.isfinite(number * unit.scale):
        raise RuleError("not_finite", f"{number} is not a finite number", remedy)
    return number


def _parse_quantity(text: str, unit: Unit, remedy: str) -> float:
    if not text:
        raise RuleError("missing", "has no value", remedy)
    found = _QUANTITY.fullmatch(to_decimal_inches(text).translate(_TYPOGRAPHY))
    if not found:
        raise RuleError("not_a_number", f"{text[:40]!r} is not a finite number", remedy)
    if re.search(r"""["\u201d\u2033]|[0-9]/[0-9]|^/[0-9]""", found[2]):
        message = f"{text[:40]!r} cannot be read as feet and inches"
        raise RuleError("ambiguous_number", message, """Write it as in 1'-8", 6 5/8 in or 6.625 in.""")
    if re.match(r"[,.'_]?[0-9]", found[2]) and not found[2].startswith("1/"):
        message = f"{text[:40]!r} has a comma or separator that could mark decimals or thousands"
        raise RuleError("ambiguous_number", message, "Use a decimal point, and no thousands separator.")
    if not found[2]:
        return float(found[1])
    try:
        given = parse_unit(found[2])
    except RuleError as error:
        candidates = [other for other in (*_STANDARD_UNITS, parse_unit("kip-ft")) if other.dimension == unit.dimension]
        raise RuleError(
            error.code, error.message, _suggest_unit(found[2], candidates) if candidates else error.remedy
        ) from None
    if given.dimension != unit.dimension:
        raise RuleError("unit", f"{text!r} cannot be converted to {unit.name or 'a pure number'}", remedy)
    return convert_number(float(found[1]), given, unit)


def convert_number(number: float, given: Unit, wanted: Unit) -> float:
    """Converts a number between units, rounding so that 0.35 m gives exactly the same float as 350 mm."""
    return number if given.scale == wanted.scale else float(f"{number * given.scale / wanted.scale:.14g}")


def stated_unit(text: str) -> Unit | None:
    """Returns the unit that a quantity names, or None for a bare number or for text that is not a quantity."""
    found = _QUANTITY.fullmatch(to_decimal_inches(text.strip()).translate(_TYPOGRAPHY))
    try:
        return parse_unit(found[2]) if found and found[2] else None
    except RuleError:
        return None


def is_bare_number(value: object) -> bool:
    """Returns whether this is a number that names no unit, though it may be written as text."""
    if isinstance(value, str):
        found = _QUANTITY.fullmatch(value.strip().translate(_TYPOGRAPHY))
        return bool(found and not found[2])
    return hasattr(value, "__float__") and not isinstance(value, bool)


def show_number(number: float) -> str:
    """Formats a number to five significant figures, which is enough to follow a line with a calculator."""
    if 1e5 <= abs(number) < 1e9:
        return f"{number:.0f}"
    return f"{number + 0.0:.5g}"


def show_quantity(base_value: float, unit: Unit) -> str:
    return f"{show_number(base_value / unit.scale)} {unit.name}".rstrip()

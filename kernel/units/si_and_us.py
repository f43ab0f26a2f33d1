"""The two systems in which bare numbers are typed and results are shown: SI, and US customary units."""

import re
from dataclasses import replace
from enum import StrEnum
from functools import cached_property, lru_cache

from .conversion import Unit, parse_unit, usual_unit

# The US unit for each SI unit, by name. An unlisted unit takes the counterpart of its dimension's usual unit.
_US_COUNTERPARTS = {
    **{"mm": "in", "mm2": "in2", "mm3": "in3", "mm4": "in4", "mm2/mm": "in2/in"},
    **{"kN": "kip", "kNm": "kip-ft", "kN/m": "kip/ft", "MPa": "psi", "kPa": "psf"},
}
_US_NAMES = re.compile(r"\b(in|inch|inches|ft|foot|feet|k|kips?|k(ip)?ft|lb[fs]?|lbft|[pk]s[if]|[pk]lf)(?![A-Za-z])")
_POUND_MASS = replace(parse_unit("kg"), name="lb", scale=0.45359237 * parse_unit("kg").scale)

_NUMBER = r"-?[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?"
_SI_NAME = "|".join(sorted(_US_COUNTERPARTS, key=len, reverse=True))
# Matches '300 x 450 mm' or '17 to 100 MPa'. A quantity in quotation marks is the user's own text, and is skipped.
_SI_QUANTITY = re.compile(rf"(?<![\w.,'\"-])({_NUMBER}(?: (?:x|to) {_NUMBER})?) ({_SI_NAME})(?![\w/'])")
_BARE_NUMBERS = re.compile(rf"(?<=Bare numbers are )({_SI_NAME})\b")


class UnitSystem(StrEnum):
    SI = "si"
    US = "us"

    @cached_property
    def places(self) -> int:
        """Returns the decimals to which a drawing gives a length."""
        return 1 if self is SI else 3

    def unit(self, si: Unit | str) -> Unit:
        """Returns the unit that this system uses in place of an SI unit."""
        unit = parse_unit(si) if isinstance(si, str) else si
        return unit if self is SI else _us_unit(unit)

    @cached_property
    def length(self) -> Unit:
        return self.unit("mm")

    def figure(self, millimetres: float) -> str:
        """Returns a length as a drawing gives it, without its unit."""
        text = f"{round(millimetres / self.length.scale, self.places) + 0.0:.{self.places}f}"
        return text.rstrip("0").removesuffix(".")

    def distance(self, millimetres: float) -> str:
        """Returns a length as a drawing gives it, with its unit."""
        return f"{self.figure(millimetres)} {self.length.name}"

    def rounded(self, millimetres: float) -> float:
        """Rounds a length to the precision of a drawing in this system. The result is still in mm."""
        return round(round(millimetres / self.length.scale, self.places) * self.length.scale, 9)

    def convert_message(self, text: str) -> str:
        """Converts each SI quantity in a message to this system. Packs and program alike write their messages in SI."""
        return text if self is SI else _SI_QUANTITY.sub(self._convert_match, text)

    def name_bare_units(self, text: str) -> str:
        """Rewrites 'Bare numbers are mm' and the like in a message, to name this system's unit."""
        return _BARE_NUMBERS.sub(lambda found: self.unit(found[1]).name, text)

    def _convert_match(self, found: re.Match[str]) -> str:
        """Converts a matched quantity to four significant figures, since the message has already rounded it to five."""
        unit = self.unit(found[2])
        factor = parse_unit(found[2]).scale / unit.scale

        def number(written: re.Match[str]) -> str:
            rounded = float(f"{float(written[0].replace(',', '')) * factor:.4g}")
            return f"{rounded:.10g}"

        return f"{re.sub(_NUMBER, number, found[1])} {unit.name}"


SI, US = UnitSystem.SI, UnitSystem.US


def is_us(unit: Unit) -> bool:
    return bool(_US_NAMES.search(unit.name))


@lru_cache(maxsize=256)
def _us_unit(unit: Unit) -> Unit:
    """Returns the US counterpart of a unit.

    Ratios, angles, times and anything else with no counterpart stay as they are.
    """
    if is_us(unit):
        return unit
    if unit.dimension == _POUND_MASS.dimension:
        return _POUND_MASS
    name = _US_COUNTERPARTS.get(unit.name) or _US_COUNTERPARTS.get(usual_unit(unit.dimension).name)
    if name:
        return parse_unit(name)
    force, length = unit.dimension.force, unit.dimension.length
    if unit.dimension.time or not (force or length) or force.denominator > 1 or length.denominator > 1:
        return unit
    powers = {"lbf": int(force), "in": int(length)}
    above, below = (
        " ".join(base + str(abs(power)) * (abs(power) > 1) for base, power in powers.items() if power * sign > 0)
        for sign in (1, -1)
    )
    return parse_unit(f"{above or 1}/{below}" if below else above) if max(map(abs, powers.values())) < 10 else unit

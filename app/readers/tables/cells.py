"""Reads a cell as a number or as text, with the decimal mark that its table shows."""

import datetime
import math
import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from unicodedata import normalize

from ....kernel import RuleError
from ....kernel.units.conversion import UNITS_BY_NAME, Unit, parse_unit, quantity_in, to_decimal_inches
from .table import NumberWithUnit, Percentage, UnreadableCell

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\u00ad"))
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2019": "'"})
# Full-width digits and signs, as East Asian keyboards type them.
_TYPOGRAPHY |= {0xFEE0 + code: chr(code) for code in range(ord("!"), ord("~"))}
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_QUANTITY = re.compile(
    r"([-+]?) ?([.,]?[0-9](?:[0-9.,' ]{0,40}[0-9])?[.,]?)([eE][-+]?[0-9]{1,3})? ?((?:[^\W\d]|[%°]).*)?"
)
_NUMBER_BY_DECIMAL_MARK = {
    mark: re.compile(rf"(?:[0-9]*|[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(?:\1[0-9]{{3}})*)(?:[{mark}][0-9]*)?")
    for mark, other in (".,", ",.")
}
_UNIT_NAMES = {name.lower(): name for name in UNITS_BY_NAME}
_NO_UNIT = ("", "-", "\u2013")
_INCH_MARK = re.compile(r"""(?<=[0-9]) ?(?:["\u201d\u2033]|'')$""")
_FRACTION = re.compile(r"-?[0-9]+([ -][0-9]+/[0-9]+| ?[\u00bc-\u00be\u215b-\u215e])|-?[0-9]+/[0-9]+")
_UNIT_ABBREVIATIONS = {'"': "in", "\u201d": "in", "\u2033": "in", "in.": "in", "'": "ft", "ft.": "ft"}

# A quantity in either form that a case accepts: a bare number, or text with its unit.
Amount = float | str


def with_unit(number: float, unit: Unit | None) -> Amount:
    return f"{number:.15g} {unit.name}" if unit else number


def cell_text(cell: object) -> str:
    """Returns a cell as text, without stray spaces and with accents normalised.

    A workbook holds the name 12 as 12.0, which is given as '12'. Raises RuleError for a date or an unreadable cell.
    """
    if isinstance(cell, str):
        return " ".join((cell if cell.isascii() else normalize("NFC", cell.translate(_INVISIBLE))).split())
    if isinstance(cell, UnreadableCell):
        raise RuleError("unreadable_cell", cell.message, cell.remedy)
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        remedy = (
            "A spreadsheet turns entries such as 1.5 or 1-2 into dates: change the cell's format and type it again."
        )
        raise RuleError("unreadable_cell", f"holds a date or time ({cell})", remedy)
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


@lru_cache(maxsize=256)
def parse_cell_unit(text: str) -> Unit:
    """Parses a unit as `parse_unit` does, but in any letter case and with or without brackets."""
    bare = text.strip("()[] ").replace("\u00b7", " ").replace("\u22c5", " ")
    bare = _UNIT_ABBREVIATIONS.get(bare.lower(), bare)
    spelt = re.sub(r"[A-Za-z]+", lambda name: _UNIT_NAMES.get(name[0].lower(), name[0]), bare)
    return parse_unit("" if bare in _NO_UNIT else spelt)


class NumberReader:
    """Reads the numbers of one table.

    1,070 and 1.070 are ambiguous, and are read only where the table's other numbers show which mark is the decimal one.
    """

    def __init__(self, delimiter: str, cells: Callable[[], Iterable[object]]) -> None:
        self._delimiter, self._cells = delimiter, cells

    def read(self, cell: object, unit: Unit, stated: Unit | None = None) -> float:
        """Returns the cell's number, converted to `unit`. A bare number is in its column's `stated` unit, if any."""
        number, own = self.quantity(cell)
        given = own or stated or unit
        if given is unit:
            return number
        if given.dimension != unit.dimension:
            return quantity_in(f"{number:g} {given.name}", unit)
        # Rounded, so that 0.35 m is the same number as 350 mm.
        return number if given.scale == unit.scale else float(f"{number * given.scale / unit.scale:.14g}")

    def length(self, cell: object) -> tuple[float, Unit | None]:
        """Reads a length as `quantity` does, and also accepts a fraction without a unit, such as 6 5/8."""
        if isinstance(cell, str) and not _PLAIN_NUMBER.fullmatch(cell):
            inches = f"{cell_text(cell)} in"
            if _FRACTION.fullmatch(cell_text(cell)) and (plain := to_decimal_inches(inches)) != inches:
                return float(plain.split()[0]), None
        return self.quantity(cell)

    def quantity(self, cell: object) -> tuple[float, Unit | None]:
        """Returns the cell's number, and the unit that the cell itself names, if any."""
        if type(cell) is float and math.isfinite(cell):
            return cell, None
        if (
            type(cell) is str
            and _PLAIN_NUMBER.fullmatch(cell)
            and (not _LIKE_THOUSANDS.fullmatch(cell) or self._uses_decimal_point)
        ):
            return float(cell), None
        if type(cell) is NumberWithUnit:
            return float(cell), parse_cell_unit(cell.unit)
        if type(cell) is Percentage:
            return float(f"{cell * 100:.14g}"), parse_unit("%")
        if not (text := cell_text(cell)):
            raise RuleError("missing", "is empty", "Fill in this cell.")
        found = _QUANTITY.fullmatch(_INCH_MARK.sub(" in", text).translate(_TYPOGRAPHY))
        # Feet and fractions are tried second, since the ' of 1'070 separates thousands, as the point of '1.070 in' may.
        simple = found and _possible_decimal_marks(found[2]) and not any(map(str.isnumeric, found[4] or ""))
        if not simple and (plain := to_decimal_inches(text)) != text:
            return float(plain.split()[0]), parse_unit("in")
        marks = _possible_decimal_marks(found[2]) if found else ""
        if not found or not marks:
            remedy = "Write a number, with a minus sign if it is negative; leave the cell empty where there is none."
            raise RuleError("not_a_number", f"{text[:40]!r} is not a number", remedy)
        mark = marks[0]
        if _is_ambiguous(found[2], marks):
            mark = "." if found[3] and "." in found[2] else "," if found[3] else self._resolve_decimal_mark(found[2])
        number = float(found[1] + re.sub(f"[^0-9{mark}]", "", found[2]).replace(",", ".") + (found[3] or ""))
        if not math.isfinite(number):
            raise RuleError("not_finite", f"{text[:40]!r} is not a finite number", "Check the value.")
        return number, parse_cell_unit(found[4][:40]) if found[4] else None

    def _resolve_decimal_mark(self, digits: str) -> str:
        """Returns the decimal mark of ambiguous digits, going by the rest of the table, or raises RuleError."""
        if self._uses_decimal_point and "." in digits:
            return "."
        if len(self._marks_in_table) == 1 and not (self._delimiter == "," and "," in self._marks_in_table):
            return next(iter(self._marks_in_table))
        whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        message = f"{digits!r} could be {whole} or {float(decimal):g}, and the other numbers do not settle which"
        raise RuleError("ambiguous_number", message, f"Write {whole} without a thousands separator, or {digits}0.")

    @cached_property
    def _uses_decimal_point(self) -> bool:
        """Whether a point marks decimals. It does in a comma-separated table, unless the numbers show otherwise."""
        return self._marks_in_table == {"."} or (self._delimiter == "," and not self._marks_in_table)

    @cached_property
    def _marks_in_table(self) -> set[str]:
        """The decimal marks used by those of the table's numbers that can be read in only one way."""
        shown: set[str] = set()
        for cell in self._cells():
            if not isinstance(cell, str) or not ("," in cell or "." in cell):
                continue
            if _PLAIN_NUMBER.fullmatch(cell):
                if "." not in shown and not _LIKE_THOUSANDS.fullmatch(cell):
                    shown.add(".")
            elif found := _QUANTITY.fullmatch(cell_text(cell).translate(_TYPOGRAPHY)):
                shown.update(marks if len(marks := _possible_decimal_marks(found[2])) == 1 else "")
        return shown


def _possible_decimal_marks(digits: str) -> str:
    """Returns each decimal mark with which the digits make a valid number."""
    return "".join(mark for mark, reading in _NUMBER_BY_DECIMAL_MARK.items() if reading.fullmatch(digits))


def _is_ambiguous(digits: str, marks: str) -> bool:
    return len(marks) == 2 and ("." in digits or "," in digits)

"""Finds the units that a table's captions state: its sheet's name, its titles, and lines of text among its rows."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from ....kernel import Problem
from ....kernel.units.conversion import parse_unit
from ....kernel.units.si_and_us import is_us
from .cells import parse_cell_unit
from .headings import Caption, Header, Heading
from .unit_rows import is_known_unit, same_unit

FORCE, MOMENT, LENGTH = "force", "moment", "length"
KIND_OF_UNIT = {"kN": FORCE, "kNm": MOMENT, "mm": LENGTH}

# Some of these are too ambiguous to convert, and so differ from every unit that a column could be read in.
_FORCE = r"(?:kips?|kn|mn|dan|tonf|tf|kgf?|lb[fs]?|m?ton(?:ne)?s?|te|kp|poun(?:ds?)?|(?:kilo|mega)?newtons?|[knt])"
_LENGTH = r"(?:mms?|cm|inch(?:es)?|feet|foot|ft|mete|met(?:re|er)s?|millimet(?:re|er)s?|in|m)"
_UNIT = rf"(?:{_FORCE}[-.*\u00b7]?{_LENGTH}|{_LENGTH}[-.*\u00b7]{_FORCE}|{_FORCE}|{_LENGTH})(?![\w/\u00b2])"
_SUBJECT = r"(?:loads?|forces?|reactions?|shears?|moments?|units?|values?|dimensions?|sizes?|lengths?)"
_UNIT_STATEMENT = re.compile(
    rf"(?:\bin |[(\[:=] ?|\b{_SUBJECT}[ ,-]+(?!in \w))"
    rf"(?P<units>{_UNIT}(?:(?:[,;&] ?| and | (?!in \w)){_UNIT}(?! in \w))*)",
    re.IGNORECASE,
)
_UNMISTAKABLE_FORCE = re.compile(r"kips?|kn|mn|tonf|kgf|lbf", re.IGNORECASE)
_SYMBOL_FOR_WORD = {"mete": "m", "mms": "mm", "metre": "m", "meter": "m", "millimetre": "mm", "millimeter": "mm"}
_SYMBOL_FOR_WORD |= {"kilonewton": "kN", "meganewton": "MN"}
_US_UNITS = re.compile(r"\b(?:imperial|US|customary) units\b|\bunits\W+(?:imperial|US)\b", re.IGNORECASE)
_LONGEST_CAPTION = 500


class ColumnUnit(NamedTuple):
    """A column of numbers, with the `unit` in which its bare numbers are read."""

    heading: Heading
    kind: str
    unit: str


def units_stated_in(text: str) -> dict[str, list[str]]:
    """Returns the units that a text states, by kind, as in 'Loads in kips, moments in kip-ft'.

    A name such as 'Kips Bay' or 'Block (K)' states none.
    """
    text, found = text[:_LONGEST_CAPTION], dict[str, list[str]]()
    about_units = re.search(rf"\b{_SUBJECT}\b", text, re.IGNORECASE)
    for statement in _UNIT_STATEMENT.finditer(text):
        units = re.findall(_UNIT, statement["units"], re.IGNORECASE)
        ends_clause = not re.match(r" \w", text[statement.end() :])
        for unit in units if about_units or (ends_clause and _UNMISTAKABLE_FORCE.match(units[0])) else ():
            found.setdefault(_kind_of_unit(unit), []).append(_unit_symbol(unit))
    if _US_UNITS.search(text):
        found.setdefault(FORCE, ["kip"])
    if re.search(r"\bUNIT [A-Z]", text) and FORCE in found and LENGTH in found:
        # An analysis program's own heading, such as UNIT KIP FEET, gives moments in the product of the two.
        found.setdefault(MOMENT, []).append(f"{found[FORCE][0]}-{found[LENGTH][0]}")
    if not re.search(r"\b(dimension|size|length|unit)s?\b", text, re.IGNORECASE):
        found.pop(LENGTH, None)
    return found


def _kind_of_unit(unit: str) -> str:
    kinds = ((FORCE, _FORCE), (LENGTH, _LENGTH))
    return next((kind for kind, pattern in kinds if re.fullmatch(pattern, unit, re.IGNORECASE)), MOMENT)


def _unit_symbol(unit: str) -> str:
    return _SYMBOL_FOR_WORD.get(unit.lower()) or _SYMBOL_FOR_WORD.get(unit.lower().removesuffix("s")) or unit


def caption_unit_conflicts(
    header: Header, columns: Iterable[ColumnUnit], captions: Iterable[Caption]
) -> Iterator[Problem]:
    """Yields a problem for each caption that names another unit than a column's bare numbers would be read in.

    A heading's own unit outweighs a title, but not a caption further down, which may begin a block in other units.
    """
    columns = list(columns)
    for caption in captions:
        named, later = units_stated_in(caption.text), (caption.place.line or 0) > header.row
        for column in columns:
            units = named.get(column.kind, []) + _unit_above_column(caption.cells, column)
            doubtful = units and (later or not column.heading.units) and not any(map(_agreement_test(column), units))
            if doubtful and header.has_bare_numbers(column.heading.index):
                message = f"speaks of {units[0]}, but column {column.heading.name} would be read in {column.unit}"
                yield Problem(caption.place, "unit", message, "State each unit in its heading.")
                break


def _unit_above_column(cells: Mapping[int, str], column: ColumnUnit) -> list[str]:
    """Returns the unit in the title row's cell above the column, if that cell holds nothing but a unit of its kind."""
    text = cells.get(column.heading.index, "").strip("()[]")
    alone = len(text) > 1 and re.fullmatch(_UNIT, text, re.IGNORECASE)
    return [_unit_symbol(text)] if alone and _kind_of_unit(text) == column.kind else []


def _agreement_test(column: ColumnUnit) -> Callable[[str], bool]:
    if column.kind != LENGTH:
        return lambda unit: same_unit(unit, column.unit)
    # A size in metres that is read as mm is refused as too small, so only a mix of SI and US units matters here.
    return lambda unit: is_known_unit(unit) and is_us(parse_cell_unit(unit)) == is_us(parse_unit(column.unit))

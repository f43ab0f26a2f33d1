"""Reads what drawings call out in one phrase: a support's size, as in 400x400, and bars, as in H16@150."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from .....kernel import RuleError
from .....kernel.units.conversion import Unit, parse_unit
from ...tables.cells import Amount, with_unit
from .vocabulary import regex_for_any, vocabulary

# Gives the number in a piece of text and the unit that it names, or raises RuleError.
ReadLength = Callable[[str], tuple[float, Unit | None]]

_BETWEEN_SIDES = re.compile(r" ?(?:[x\u00d7*]|by) ?", re.IGNORECASE)
_LONGEST_DESIGNATION = 80


class Size(NamedTuple):
    """A support's size. `shape` is empty for a lone number, which may be a side or a diameter."""

    shape: str
    lengths: tuple[Amount, ...]
    text: str


class Bars(NamedTuple):
    diameter: Amount
    spacing: Amount
    each_way: bool
    text: str


def read_size(text: str, read: ReadLength, stated: Unit | None) -> Size:
    """Reads a size such as 400x600, 400 sq or Ø450. A unit on one of two sides applies to both. Raises RuleError."""
    shape, parts = "", _BETWEEN_SIDES.split(text[:_LONGEST_DESIGNATION])
    for name, pattern in _size_patterns().items():
        if found := pattern.fullmatch(text[:_LONGEST_DESIGNATION]):
            shape, parts = name, [found[1] or found[2]]
    try:
        sides = [read(part) for part in parts if len(parts) <= 2 and len(text) <= _LONGEST_DESIGNATION]
    except RuleError as error:
        if error.code == "ambiguous_number":
            raise
        sides = []
    if not sides:
        raise RuleError("type", f"{text[:40]!r} is not a size", "Write it as in 400x600, 400 sq or Ø450.")
    shared = next((unit for _, unit in sides if unit), stated)
    lengths = tuple(with_unit(number, unit or shared) for number, unit in sides)
    return Size("rectangle" if len(sides) == 2 else shape, lengths, text)


@cache
def _size_patterns() -> dict[str, re.Pattern[str]]:
    marks = {shape: regex_for_any(words) + r"\.?" for shape, words in vocabulary()["sizes"].items()}
    return {shape: re.compile(rf"{m} ?=? ?([0-9].*)|([0-9].*?) ?{m}", re.IGNORECASE) for shape, m in marks.items()}


def read_bars(text: str, read: ReadLength, stated: Unit | None) -> Bars:
    """Reads one layer of bars, such as H16@150 or #5@12. Raises RuleError.

    The designation sets the units, whatever the case's are. `stated` is the column's unit, which applies to the
    spacing.
    """
    table, (series, found) = vocabulary("bars"), _match_bar_series(text)
    unreadable = RuleError(
        "type",
        f"{text[:40]!r} cannot be read as one layer of bars",
        "Write it as in H16@150, T16-150 or #5@12, with EW after it for each way; or give the bar1_ columns.",
    )
    if not found:
        raise unreadable
    if found["size"] not in series["sizes"]:
        remedy = f"Its sizes are {', '.join(series['sizes'])}. Give any other as bar1_diameter and bar1_spacing."
        raise RuleError("choice", f"{text!r} is no size of that series of bars", remedy)
    try:
        spacing, own = read(found["spacing"])
    except RuleError:
        raise unreadable from None
    usual = parse_unit(series["unit"])
    unit = own or stated or usual
    if not table["least_spacing"] <= spacing * unit.scale <= table["most_spacing"]:
        message = f"{text!r} would be bars at {spacing:g} {unit.name} centres"
        raise RuleError("range", message, "Write the spacing's unit after it, as in Ø16/15 cm or #5@300 mm.")
    if int(found["size"]) in series.get("also_metric", ()) and unit.name.endswith("m"):
        message = f"{text!r} may be the inch size or the much smaller metric size of that number"
        raise RuleError("ambiguous_number", message, "Give bar1_diameter and bar1_spacing.")
    return Bars(
        with_unit(series["sizes"][found["size"]], usual), with_unit(spacing, unit), bool(found["each_way"]), text
    )


def is_bars(text: str) -> bool:
    return _match_bar_series(text)[1] is not None


def _match_bar_series(text: str) -> tuple[Any, re.Match[str] | None]:
    matches = (
        (series, pattern.fullmatch(text))
        for series, pattern in _bar_series_patterns()
        if len(text) <= _LONGEST_DESIGNATION
    )
    return next((match for match in matches if match[1]), (None, None))


@cache
def _bar_series_patterns() -> list[tuple[Any, re.Pattern[str]]]:
    table = vocabulary("bars")
    fillers = rf"(?:[ ,]*{regex_for_any(table['fillers'])}){{0,3}}"
    each_way = rf"(?:[ ,(]*(?P<each_way>{regex_for_any(table['each_way'])})\)?)?"
    rest = rf" ?{regex_for_any(table['between'])} ?(?P<spacing>[0-9].*?){fillers}{each_way}{fillers}"

    def size(series: Any) -> str:
        before, after = (regex_for_any(series.get(key, [""])) for key in ("before", "after"))
        return rf"{before} ?(?P<size>[0-9]{{1,2}}){after}"

    return [(series, re.compile(size(series) + rest, re.IGNORECASE)) for series in table["series"]]

"""Finds a table's header below any titles, with the units in, over or under it, and yields the rows that follow."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ....kernel import InputError, Problem, RuleError
from ....kernel.units.conversion import Unit
from .cells import NumberReader, cell_text, parse_cell_unit
from .table import MOST_TITLE_ROWS, CellPlace, Row, Table, input_error, is_blank
from .unit_rows import ColumnKinds, is_known_unit, looks_like_unit, same_unit

_BRACKETED = re.compile(r"(.+?) ?[(\[\uff08]([^()\[\]]*)[)\]\uff09]")
_SEPARATOR = re.compile(r"[ ,/_]+")
_LONGEST_HEADING = 120
_UNKNOWN_KINDS = ColumnKinds((), ())
_PLAIN_NUMBER = re.compile(r"-?[0-9][0-9.,]*")
# How many rows under the header show which columns hold numbers.
_SAMPLE_ROWS = 20
_MIXED_UNITS_REMEDY = "A table has one set of units: convert the rows, or put each block on a sheet of its own."
_NUMBER = re.compile(r"[-+]?[0-9][0-9., ]*[A-Za-z]{0,3}")
_SPLIT_THOUSANDS = re.compile(r" *-?[0-9]{1,2}, *[0-9]{3}(\.[0-9]*)? *")


@dataclass(frozen=True)
class Heading:
    """One column's heading. `units` are as written, in the heading and in the rows of units over and under it."""

    index: int
    name: str
    units: tuple[str, ...]

    @property
    def unit(self) -> Unit | None:
        """The column's unit, or None if it states none, as with a dash. Raises RuleError if it states two."""
        units = [unit for unit in map(parse_cell_unit, self.units) if unit.name]
        if other := next((unit for unit in units if not same_unit(unit.name, units[0].name)), None):
            raise RuleError("conflict", f"is in both {units[0].name} and {other.name}", "State one unit.")
        return units[0] if units else None


class Caption(NamedTuple):
    """Text about a table that is not part of its data, such as a title. `cells` are a title row's, by column."""

    place: CellPlace
    text: str
    cells: dict[int, str]


@dataclass(frozen=True)
class Header:
    """A table's header, with the title rows above it.

    `row` is the header's row number, and `cells` that row as written. `end` is the number of the last row of units
    under it, or `row` if there is none.
    """

    table: Table
    row: int
    end: int
    cells: list[object]
    headings: tuple[Heading, ...]
    titles: list[Row]
    kinds: ColumnKinds = _UNKNOWN_KINDS

    def loads_above(self, name: int, force: int) -> list[Problem]:
        """Returns a problem for each title row that looks like a load, given the columns of the name and the force.

        Sorting a sheet can leave loads above the header, where they would pass for titles.
        """
        return [
            Problem(self.table.at(number), "syntax", "looks like a load, but stands above the header", "Move it below.")
            for number, cells in self.titles
            if max(name, force) < len(cells)
            and not is_blank(cells[name])
            and _NUMBER.fullmatch(_cell_text(cells[force]))
        ]

    @cached_property
    def captions(self) -> list[Caption]:
        """The sheet's name, the titles, and each line of text among the rows, from the top down."""
        found = [Caption(self.table.at(), cell_text(self.table.sheet), {})]
        for number, cells in self.titles:
            texts = {index: text for index, text in enumerate(map(_cell_text, cells)) if text}
            found.append(Caption(self.table.at(number), ", ".join(texts.values()), texts))
        return found + captions_among_rows(self.table, self.end)

    def has_bare_numbers(self, index: int) -> bool:
        return any(_cell_text(cells[index])[-1:].isdigit() for _, cells in self.body())

    def body(self) -> Iterator[Row]:
        """Yields the rows of data, leaving out blank rows, comments, and repeats of the header or its units.

        Short rows are padded to the header's width. Raises InputError at a later header or row of units that differs.
        """
        width, repeats = len(self.cells), []
        for number, cells in self.table.rows():
            if number <= self.end:
                repeats += [cells] if number >= self.row else []
            elif all(map(is_blank, cells)) or cells in repeats or _is_comment(cells):
                continue
            elif _has_number(cells) or not self._repeats_header(number, cells):
                yield number, cells if len(cells) >= width else _PaddedRow(cells, width)

    def _repeats_header(self, number: int, cells: list[object]) -> bool:
        """Whether a row without numbers only repeats the header or its units. Raises InputError if it changes them."""
        texts = {index: text for index, text in enumerate(map(_cell_text, cells)) if text}
        headings = {heading.index: heading for heading in self.headings}
        names = {index: heading_key(heading.name) for index, heading in headings.items()}
        named = {
            index: _split_name_and_unit(text, lambda name: heading_key(name) in names.values())
            for index, text in texts.items()
        }
        found = {index: heading_key(name) for index, (name, _) in named.items()}
        shared = len(set(found.values()) & set(names.values()))
        if shared > 1 and 2 * shared > len(found):
            if not found.items() <= names.items():
                message = f"is a second header, which differs from that in row {self.row}"
                raise input_error(self.table.at(number), "conflict", message, "Put each table on a sheet of its own.")
            units: dict[int, str] | None = {index: unit for index, (_, unit) in named.items() if unit}
        else:
            units = self.kinds.units(texts, any_word=True)
        for index, unit in (units or {}).items():
            if index in headings and not any(same_unit(unit, first) for first in headings[index].units):
                raise self._unit_conflict(number, headings[index], unit)
        return units is not None

    def _unit_conflict(self, number: int, heading: Heading, unit: str) -> InputError:
        place = self.table.at(number, heading.name)
        if not is_known_unit(unit):
            return input_error(
                place, "unit", f"{unit!r} is neither a number nor a known unit", "Correct or delete the row."
            )
        if heading.units:
            return input_error(
                place, "conflict", f"changes the unit from {heading.units[0]} to {unit}", _MIXED_UNITS_REMEDY
            )
        message = f"states the unit {unit}, but the rows above it have none"
        return input_error(
            place, "conflict", message, f"If it holds for every row, move it under the header. {_MIXED_UNITS_REMEDY}"
        )

    def numerals(self, indexes: Iterable[int]) -> NumberReader:
        chosen = tuple(indexes)
        return NumberReader(
            self.table.delimiter, lambda: (cells[index] for _, cells in self.body() for index in chosen)
        )

    def shifted_cells_problem(self, number: int, cells: list[object], force: int | None) -> Problem | None:
        """Returns a problem if the row's length shows that a stray delimiter has moved its later cells to the right.

        `force` is the index of the column with the largest numbers, which is the likeliest to hold a thousands comma.
        """
        width, given = len(self.cells), cells.given if isinstance(cells, _PaddedRow) else len(cells)
        if given == width:
            return None
        if self.table.delimiter == ",":
            pair = "" if force is None else ",".join(map(str, cells[force : force + 2]))
            if given < width and not _SPLIT_THOUSANDS.fullmatch(pair):
                return None
        elif all(map(is_blank, cells[width:])):
            return None
        remedy = (
            f"A {self.table.delimiter!r} within a number or a name starts a new cell: remove it, or quote the cell."
        )
        return Problem(self.table.at(number), "syntax", f"has {given} cells, and the header has {width}", remedy)


class _PaddedRow(list[object]):
    """A short row that is padded with blanks. `given` is its original length."""

    def __init__(self, cells: list[object], width: int) -> None:
        super().__init__([*cells, *[""] * (width - len(cells))])
        self.given = len(cells)


def captions_among_rows(table: Table, after: int = 0) -> list[Caption]:
    """Returns, as captions, the rows below row `after` that hold one text and nothing else."""
    found = []
    for number, cells in table.rows():
        if number > after and cells.count("") >= len(cells) - 1:
            texts = (cell for cell in cells if isinstance(cell, str) and not is_blank(cell))
            found += [Caption(table.at(number), cell_text(text), {}) for text in texts]
    return found


def heading_key(heading: str) -> str:
    """Returns a heading without letter case, spaces or punctuation: the form in which headings are compared."""
    return re.sub(r"[\W_]", "", heading.casefold())


def find_header(table: Table, known: Callable[[str], bool], least: int) -> Header | None:
    """Finds the header: the first row that is mostly `known` headings, or else the row with most of them.

    Returns None if no row has at least `least` known headings.
    """
    top = list(islice((row for row in table.rows() if not all(map(is_blank, row[1]))), MOST_TITLE_ROWS + _SAMPLE_ROWS))
    best, most = None, least - 1
    for position, (_, cells) in enumerate(top[: MOST_TITLE_ROWS + 1]):
        named = {index: _split_name_and_unit(text, known) for index, text in enumerate(map(_cell_text, cells)) if text}
        count = len({heading_key(name) for name, _ in named.values() if known(name)})
        if count > most:
            best, most = (position, named), count
            if 2 * count > len(named):
                break
    if not best:
        return None
    position, named = best
    number, cells = top[position]
    shown = [list(map(_cell_text, row)) for _, row in top]
    kinds = ColumnKinds.of(shown[position + 1 :], min(named))
    # A heading that is merged into the row over or under it is no unit.
    own = [{i: text for i, text in enumerate(row) if text and [text] != shown[position][i : i + 1]} for row in shown]
    stated, end = [{index: unit for index, (_, unit) in named.items() if unit}], number
    for (below, under), texts in zip(top[position + 1 :], own[position + 1 :], strict=True):
        if not _is_comment(under):
            if (units := kinds.units(texts, any_word=True)) is None:
                break
            stated, end = [*stated, units], below
    titles = []
    for title, texts in zip(top[:position], own, strict=False):
        # A row above the header may name groups of columns, such as Loads. Capitals tell those from units.
        lower = all(text[0].islower() or text[0] == "[" for text in texts.values())
        unstated = not any(index in units for units in stated for index in texts)
        if units := kinds.units(texts, any_word=lower and unstated):
            stated.append(units)
        else:
            titles.append(title)
    headings = (Heading(i, name, tuple(row[i] for row in stated if i in row)) for i, (name, _) in named.items())
    return Header(table, number, end, cells, tuple(headings), titles, kinds)


def _cell_text(cell: object) -> str:
    try:
        return cell_text(cell)[:_LONGEST_HEADING]
    except RuleError as error:
        return f"<{error.message}>"


def _split_name_and_unit(text: str, known: Callable[[str], bool]) -> tuple[str, str]:
    """Returns the name and the unit of a heading such as 'V (kN)', 'V [kN]', 'V, kN', 'V / kN' or 'V_kN'."""
    if found := _BRACKETED.fullmatch(text):
        return found[1], found[2].strip()
    if not known(text) or text.endswith("%"):
        for gap in _SEPARATOR.finditer(text):
            if known(text[: gap.start()]) and _is_unit_suffix(text[gap.end() :]):
                return text[: gap.start()], text[gap.end() :]
    return (text[:-1], "%") if text.endswith("%") else (text, "")


def _is_unit_suffix(text: str) -> bool:
    """Whether the end of a heading is a unit. In V_k and d_t the letter is a subscript, not kips or tons."""
    return text.lower() not in ("k", "t") and (is_known_unit(text) or looks_like_unit(text))


def _has_number(cells: list[object]) -> bool:
    """Whether a row plainly holds a number. This quick test spares most rows a closer look, but may miss one."""
    for cell in reversed(cells):  # noqa: SIM110
        if type(cell) is float or (type(cell) is str and _PLAIN_NUMBER.fullmatch(cell)):
            return True
    return False


def _is_comment(cells: list[object]) -> bool:
    return isinstance(cells[0], str) and cells[0].startswith("#") and all(map(is_blank, cells[1:]))

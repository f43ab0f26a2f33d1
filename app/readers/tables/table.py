"""A table of cells as a file holds it, the place of a cell, and the limits on a table's size."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ....kernel import InputError, Place, Problem
from ....kernel.problems import too_large as too_large

MOST_BYTES = 50_000_000
MOST_UNPACKED_BYTES = 300_000_000
MOST_PARSED_BYTES = 20_000_000
MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 15_000_000
MOST_SHEETS = 200
# How far down a header is looked for.
MOST_TITLE_ROWS = 50

# A row's number, from 1, and its cells from column A. A blank cell is empty text.
Row = tuple[int, list[Any]]


@dataclass(frozen=True)
class CellPlace(Place):
    """The place of a cell, for messages. `line` is the row, and `field` the column's heading."""

    sheet: str = ""

    def __str__(self) -> str:
        parts = (self.sheet and f"sheet {self.sheet!r}", f"row {self.line}" if self.line else "")
        return ", ".join(filter(None, (self.file, *parts, self.field and f"column {self.field}")))


@dataclass(frozen=True)
class UnreadableCell:
    """A placeholder for a cell that cannot be read, and that would otherwise pass for a blank or a zero."""

    message: str
    remedy: str


class Percentage(float):
    """A fraction that a workbook shows as a percentage, so that a % in the heading must not scale it again."""


class NumberWithUnit(float):
    """A number that a workbook's format shows with a unit after it, as in 170 kips."""

    unit: str


@dataclass(frozen=True)
class Table:
    """A text table, or one sheet of a workbook, for which `delimiter` is empty. Each call of `rows` starts afresh."""

    file: str
    rows: Callable[[], Iterator[Row]]
    sheet: str = ""
    delimiter: str = ""
    code_page: str = ""
    """The code page that was inferred for a text that is not Unicode, or else empty."""
    hidden: bool = False
    hidden_rows: frozenset[int] = field(default_factory=frozenset)
    hidden_columns: frozenset[int] = field(default_factory=frozenset)

    def at(self, row: int | None = None, column: str = "") -> CellPlace:
        return CellPlace(self.file, row, column, self.sheet)


def input_error(place: Place, code: str, message: str, remedy: str) -> InputError:
    return InputError([Problem(place, code, message, remedy)])


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and not cell.strip()


def column_letters(index: int) -> str:
    """Returns a column's letters as a spreadsheet shows them: A for index 0."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def abridged_list(things: Sequence[object], most: int = 8) -> str:
    """Joins the first `most` things into a list for a message, and says how many more there are."""
    return ", ".join(map(str, things[:most])) + (f" and {len(things) - most} more" if len(things) > most else "")

"""Finds in a sheet's XML what the calamine library does not report: errors, missing results, styles and hidden cells.

The XML is searched, not parsed: parsing would call Python for each of millions of ordinary cells.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

from ....kernel import Place
from .table import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, UnreadableCell, input_error, too_large

Position = tuple[int, int]

_EQUALS = rb"""\s*=\s*["']"""
# The rest of a tag that is not empty.
_REST_OF_TAG = rb"""["'](?![^<>]{0,300}/>)"""
_BAD_REFERENCE = re.compile(rb"""r(?<![\w:]r)\s*=\s*(?!["'][A-Za-z]{0,3}[1-9][0-9]{0,6}["'])["']""")
_REFERENCE = re.compile(rb"\sr" + _EQUALS + rb"([A-Za-z]{0,9})([0-9]{1,12})")
_LAST_BYTES = 200_000
_HIDDEN = re.compile(rb"hidden" + _EQUALS + rb"(?:1|true)")
_ERROR = re.compile(rb"""t=["']e["']""")
_RESULT = re.compile(rb"<(?:\w+:)?v(?:\s[^<>]*)?>([^<]+)<")
_TEXT_RESULT = re.compile(rb"""\st=["']str["']""")
_SHARED_TEXT_CELL = re.compile(
    rb"""t=["']s["'][^<>]{0,99}>\s{0,99}<(?:\w{1,20}:)?v>([0-9]{1,9})</(?:\w{1,20}:)?v>\s{0,99}</"""
)


@dataclass(frozen=True)
class SheetXml:
    """The XML of one sheet. Rows count from 1 and columns from 0."""

    xml: bytes
    place: Place

    @cached_property
    def _tag_start(self) -> bytes:
        """The bytes with which a tag starts: '<' and any namespace prefix."""
        found = re.search(rb"(<(?:\w{1,20}:)?)sheetData", self.xml)
        return found[1] if found else b"<"

    def check_size_limits(self) -> None:
        """Raises InputError if the sheet has too many rows, columns or cells.

        Calamine allocates the whole rectangle that the values span, and ends the process if memory runs out.
        """
        end = self.xml.rfind(b"</" + self._tag_start[1:] + b"c>")
        # The last rows of an oversized sheet mostly give it away, which spares a search of the rest.
        for xml in (self.xml[max(end - _LAST_BYTES, 0) : max(end, 0)], self.xml):
            self._check_size(xml)

    def _check_size(self, xml: bytes) -> None:
        cell, row = self._tag_start + b"c", self._tag_start + b"row"
        rows = xml.count(row)
        for bad in _BAD_REFERENCE.finditer(xml):
            before = xml[max(bad.start() - 300, 0) : bad.start()]
            if before.rfind(b"<") > before.rfind(b">"):
                raise ValueError(f"a cell's place is {xml[bad.end() : bad.end() + 12]!r}")
        wide = set(re.findall(rb"r" + _EQUALS + rb"([A-Za-z]{2,9})[0-9]+" + _REST_OF_TAG, xml))
        width = max((_column_index(letters) + 1 for letters in wide), default=26)
        # A cell that does not state its place follows the one before, in the row that its parent states.
        unplaced = re.search(cell + rb"(?=[\s>/])(?! r=)(?![^<>]{0,300}\sr=)", xml)
        if unplaced:
            if rows > MOST_ROWS:
                raise too_large(self.place, MOST_ROWS, "rows")
            width = max(width, *(part.count(cell) for part in xml.split(row)))
        if width > MOST_COLUMNS:
            raise too_large(self.place, MOST_COLUMNS, "columns")
        most = min(MOST_ROWS, MOST_CELLS // width)
        far = rb"r%s[A-Za-z]{%d,9}([0-9]{%d,40})%s" % (_EQUALS, not unplaced, len(str(most)), _REST_OF_TAG)
        if (unplaced and rows > most) or any(int(found[1]) > most for found in re.finditer(far, xml)):
            raise too_large(self.place, *((MOST_ROWS, "rows") if most == MOST_ROWS else (MOST_CELLS, "cells")))

    def shared_text(self, lengths: Sequence[int]) -> int:
        """Returns an upper bound on the bytes of shared text in all the cells, given each shared text's length.

        A cell whose XML is not in the usual form is assumed to hold the longest text.
        """
        cells, longest = self.xml.count(b'"s"') + self.xml.count(b"'s'"), max(lengths, default=0)
        uses = Counter(_SHARED_TEXT_CELL.findall(self.xml))
        known = {int(index): count for index, count in uses.items() if int(index) < len(lengths)}
        return sum(lengths[index] * count for index, count in known.items()) + (cells - sum(known.values())) * longest

    def unreadable(self, stale: bool) -> dict[Position, UnreadableCell]:
        """Returns the cells that hold an error, or a formula whose result was not saved.

        In a `stale` workbook, one that asks to be calculated on opening, a result of 0 is only a placeholder.
        """
        found = {}
        uncalculated = UnreadableCell(
            "is a formula whose result was not saved", "Recalculate the workbook in a spreadsheet program, and save it."
        )
        for cell in self._cells_matching(re.compile(self._tag_start + rb"f[\s>/]")):
            result = _RESULT.search(cell)
            if (stale and (not result or result[1] == b"0")) or not (result or _TEXT_RESULT.search(cell)):
                found[self._position(cell)] = uncalculated
        for cell in self._cells_matching(_ERROR):
            result = _RESULT.search(cell)
            shown = result[1][:20].decode(errors="replace") if result else "#N/A"
            found[self._position(cell)] = UnreadableCell(
                f"holds the error {shown}", "Correct the formula, or type the value."
            )
        return found

    def styled(self, styles: Collection[int]) -> list[Position]:
        """Returns the positions of the cells that hold a value in one of these styles."""
        pattern = rb"""s=["'](?:%s)%s""" % (b"|".join(b"%d" % style for style in styles), _REST_OF_TAG)
        return [self._position(cell) for cell in self._cells_matching(re.compile(pattern))] if styles else []

    def hidden(self) -> tuple[frozenset[int], frozenset[int]]:
        """Returns the hidden rows and the hidden columns."""
        rows: set[int] = set()
        columns: set[int] = set()
        for found in _HIDDEN.finditer(self.xml):
            start = self.xml.rfind(b"<", max(found.start() - 500, 0), found.start())
            tag = self.xml[start : found.end() + 500].partition(b">")[0] if start >= 0 else b""
            numbers = {key: int(value) for key, value in re.findall(rb"""\s(r|min|max)=["']([0-9]{1,9})""", tag)}
            if tag.startswith(self._tag_start + b"row") and b"r" in numbers:
                rows.add(numbers[b"r"])
            elif tag.startswith(self._tag_start + b"col"):
                columns.update(range(numbers.get(b"min", 1) - 1, min(numbers.get(b"max", 0), MOST_COLUMNS)))
        return frozenset(rows), frozenset(columns)

    def _cells_matching(self, marker: re.Pattern[bytes]) -> Iterator[bytes]:
        """Yields the XML of each cell in which the pattern occurs."""
        opening, closing, done = self._tag_start + b"c", b"</" + self._tag_start[1:] + b"c>", 0
        while found := marker.search(self.xml, done):
            start, end = self.xml.rfind(opening, done, found.start()), self.xml.find(closing, found.start())
            if end < 0:
                return
            done = found.end()
            if start >= 0 and self.xml.find(b"</", start, found.start()) < 0:
                yield self.xml[start:end] + b"<"

    def _position(self, cell: bytes) -> Position:
        found = _REFERENCE.search(cell.partition(b">")[0])
        if not found:
            message = "has formulas, errors or percentages in cells that do not state their place"
            raise input_error(self.place, "syntax", message, "Open it in a spreadsheet program, and save it again.")
        return int(found[2]), _column_index(found[1])


def _column_index(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - ord("@"), letters.upper(), 0) - 1

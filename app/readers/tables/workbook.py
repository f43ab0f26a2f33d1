"""Opens an XLSX workbook as tables, one for each sheet."""

import copy
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import Element, ParseError, fromstring

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ....kernel import Place
from .sheet_xml import SheetXml
from .table import (
    MOST_CELLS,
    MOST_PARSED_BYTES,
    MOST_SHEETS,
    MOST_UNPACKED_BYTES,
    CellPlace,
    NumberWithUnit,
    Percentage,
    Row,
    Table,
    UnreadableCell,
    input_error,
    too_large,
)
from .unit_rows import is_known_unit, looks_like_unit

_INDEX, _LINKS, _STYLES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"
_STRINGS = "xl/sharedstrings.xml"
_BUILT_IN_PERCENTAGES = {"9", "10"}
_LITERAL = re.compile(r'"[^"]*"|\\.')
# The literal text that ends a number format, as in 0.0" kips".
_FORMAT_SUFFIX = re.compile(r'(?:[0#?.]|General)((?: |"[^"]{0,20}"|\\.){1,20})$')
_TYPED_NUMBER = re.compile(r" *[-+]?\d[\d., ]*")
_MOST_UNITS = 100
_DAMAGE_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    CalamineError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
)
_PERCENT = "%"
_MERGED_CELL = UnreadableCell("is merged with the cell to its left", "Unmerge them, and give each its own value.")


def read_workbook(raw: bytes, file: str) -> list[Table]:
    with _refusing_damage(file):
        archive = _Archive(raw, file)
        index = archive.parsed(_INDEX)
        targets = {link.get("Id"): link.get("Target", "") for link in archive.parsed(_LINKS)}
        stale = any(c.get("fullCalcOnLoad") in ("1", "true") for c in index.iterfind("{*}calcPr"))
        unit_styles = _unit_styles(archive.parsed(_STYLES)) if _STYLES in archive.parts else {}
        sheets = index.findall("{*}sheets/{*}sheet")
        if len(sheets) > MOST_SHEETS:
            raise too_large(Place(file), MOST_SHEETS, "sheets")
        tables, cells, unpacked, lengths = [], 0, 0, archive.text_lengths()
        book = CalamineWorkbook.from_filelike(BytesIO(raw))
        for entry in sheets:
            name, link = entry.get("name", ""), next((v for k, v in entry.items() if k.endswith("}id")), None)
            xml = SheetXml(archive.read(posixpath.join("/xl", targets[link])), CellPlace(file, sheet=name))
            # Calamine makes a copy of a shared text for each cell that uses it.
            if (unpacked := unpacked + len(xml.xml) + xml.shared_text(lengths)) > MOST_UNPACKED_BYTES:
                raise too_large(Place(file), MOST_UNPACKED_BYTES // 1_000_000, "MB once unpacked")
            if b"sheetData" not in xml.xml:
                continue
            xml.check_size_limits()
            marks: dict[int, dict[int, object]] = {}
            shown_in = {cell: unit for unit, styles in unit_styles.items() for cell in xml.styled(styles)}
            for (row, column), mark in (shown_in | xml.unreadable(stale)).items():
                marks.setdefault(row, {})[column] = mark
            rows, columns = xml.hidden()
            del xml
            sheet = book.get_sheet_by_name(name)
            if (cells := cells + sheet.height * sheet.width) > MOST_CELLS:
                raise too_large(Place(file), MOST_CELLS, "cells")
            hidden = entry.get("state", "visible") != "visible"
            tables.append(Table(file, partial(_read_rows, sheet, marks), name, "", "", hidden, rows, columns))
        return tables


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # A panic in calamine's Rust has no class that could be imported.
        if not isinstance(error, (*_DAMAGE_ERRORS, ValueError)) and type(error).__name__ != "PanicException":
            raise
        message = f"is a damaged workbook: {str(error)[:100]}"
        raise input_error(
            Place(file), "syntax", message, "Open it in a spreadsheet program, and save it again."
        ) from None


class _Archive:
    def __init__(self, raw: bytes, file: str) -> None:
        self.zip, self.place = zipfile.ZipFile(BytesIO(raw)), Place(file)
        self.parts = {part.filename.replace("\\", "/").lower(): part for part in self.zip.infolist()}
        if _INDEX not in self.parts:
            raise input_error(self.place, "file", "is not an XLSX workbook", "Save it as XLSX or CSV.")
        if sum(part.file_size for part in self.zip.infolist()) > MOST_UNPACKED_BYTES:
            raise too_large(self.place, MOST_UNPACKED_BYTES // 1_000_000, "MB once unpacked")

    def text_lengths(self) -> list[int]:
        """Returns the length of each shared text, in bytes."""
        if _STRINGS not in self.parts:
            return []
        texts = self.parsed(_STRINGS)
        # Calamine sets memory aside for as many texts as are claimed.
        if int(texts.get("uniqueCount") or 0) > MOST_CELLS:
            raise too_large(self.place, MOST_CELLS, "cells")
        items = texts.findall("{*}si")
        if len(items) != len(texts.findall(".//{*}si")):
            raise ValueError("one shared text stands within another")
        return [len("".join(item.itertext()).encode()) for item in items]

    def read(self, name: str) -> bytes:
        """Returns one part of the archive. A byte more than the stated size is read, to detect an understated size."""
        part = copy.copy(self.parts[posixpath.normpath(name).lstrip("/").lower()])
        part.file_size += 1
        with self.zip.open(part) as stream:
            content = stream.read(part.file_size)
        if len(content) == part.file_size:
            raise zipfile.BadZipFile(f"{part.filename} is larger than it says")
        return content

    def parsed(self, name: str) -> Element:
        if self.parts[name].file_size > MOST_PARSED_BYTES:
            raise too_large(self.place, MOST_PARSED_BYTES // 1_000_000, "MB of styles, names or different texts")
        return fromstring(self.read(name))


def _unit_in_format(code: str) -> str:
    """Returns the unit that a number format shows, or ''.

    Text that ends the format may be any unit. Elsewhere only a known one of several letters counts, since a format
    such as "T"0 makes a mark.
    """

    def unquoted(literal: str) -> str:
        return re.sub(r'\\(.)|"', lambda part: part[1] or "", literal).strip()

    # Padding, such as _) or "* ", takes the width of a character and shows nothing.
    shown = re.sub(rf"({_LITERAL.pattern})|[_*].", lambda part: part[1] or "", code).partition(";")[0]
    ending = unquoted(suffix[1]) if (suffix := _FORMAT_SUFFIX.search(shown)) else ""
    if ending != _PERCENT and looks_like_unit(ending):
        return ending
    words = (
        word.strip(".()[]$") for text in re.findall(r'"[^"]*"|\[\$[^]]*]', shown) for word in unquoted(text).split()
    )
    return next((word for word in words if len(word) > 1 and word != "in" and is_known_unit(word)), "")


def _unit_styles(styles: Element) -> dict[str, list[int]]:
    """Returns, for each unit that a number format shows (percent included), the styles that have such a format."""
    units = dict.fromkeys(_BUILT_IN_PERCENTAGES, _PERCENT)
    for found in styles.iterfind("{*}numFmts/{*}numFmt"):
        code = found.get("formatCode", "")
        if _PERCENT in _LITERAL.sub("", code):
            units[found.get("numFmtId", "")] = _PERCENT
        elif text := _unit_in_format(code):
            units[found.get("numFmtId", "")] = text
    by_unit: dict[str, list[int]] = {}
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if unit := units.get(style.get("numFmtId", "")):
            by_unit.setdefault(unit, []).append(index)
    if len(by_unit) > _MOST_UNITS:
        raise ValueError(f"its number formats show more than {_MOST_UNITS} units")
    return by_unit


def _read_rows(sheet: CalamineSheet, marks: Mapping[int, Mapping[int, object]]) -> Iterator[Row]:
    """Yields a sheet's rows. A value that is merged down over several rows is repeated in each of them.

    `marks` gives, by row and column, the unit that a cell's format shows, or a placeholder for an unreadable cell.
    """
    merges: dict[int, list[tuple[int, int, int]]] = {}
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        merges.setdefault(top + 1, []).append((left, right, bottom + 1))
    merged_down: dict[int, tuple[int, Any]] = {}
    for number, cells in _padded_rows(sheet, marks):
        for column, mark in marks.get(number, {}).items():
            if not isinstance(mark, str):
                cells[column] = mark
            elif type(cells[column]) in (int, float) and mark == _PERCENT:
                cells[column] = Percentage(cells[column])
            elif type(cells[column]) in (int, float):
                cells[column] = NumberWithUnit(cells[column])
                cells[column].unit = mark
            elif mark != _PERCENT and isinstance(cells[column], str) and _TYPED_NUMBER.fullmatch(cells[column]):
                cells[column] += f" {mark}"
        for left, right, bottom in merges.get(number, ()):
            if left < len(cells) and cells[left] != "":
                merged_down |= dict.fromkeys(range(left + 1, min(right + 1, len(cells))), (bottom, _MERGED_CELL))
                merged_down[left] = (bottom, cells[left])
        if merged_down:
            merged_down = {column: merge for column, merge in merged_down.items() if number <= merge[0]}
            for column, (_, value) in merged_down.items():
                cells[column] = value
        yield number, cells


def _padded_rows(sheet: CalamineSheet, marks: Mapping[int, Mapping[int, object]]) -> Iterator[Row]:
    """Yields a sheet's rows, padded with blanks to start at column A and to reach every marked cell.

    Calamine starts at the first column with a value, and a formula without a result may lie beyond the last.
    """
    width = max((column + 1 for row in marks.values() for column in row), default=0)
    number = 0
    if sheet.start and sheet.end:
        width = max(width, sheet.end[1] + 1)
        before, after = [""] * sheet.start[1], [""] * (width - sheet.end[1] - 1)
        for number, cells in enumerate(sheet.iter_rows(), 1):
            yield number, [*before, *cells, *after] if before or after else cells
    yield from ((row, [""] * width) for row in sorted(marks) if row > number)

"""Writes tables as CSV and XLSX, in which a user's text is never a formula."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..drawings.shapes import text_width
from ..wording import printable

Cell = str | float | None

_FORMULA_STARTS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")
_WIDEST_COLUMN, _LONGEST_TEXT = 60, 32767


@dataclass(frozen=True)
class Sheet:
    """One table of a workbook or a CSV file.

    `places` gives a column's decimals, and `alarming` the rows to be shown in red. `notes` follow the table.
    """

    name: str
    head: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    places: Mapping[str, int] = field(default_factory=dict)
    alarming: frozenset[int] = frozenset()
    notes: Sequence[Sequence[Cell]] = ()


def as_csv(sheet: Sheet) -> bytes:
    """Returns a sheet as CSV with a byte-order mark, without which Excel misreads names that are not ASCII."""

    def written(cell: Cell, heading: str) -> str:
        if isinstance(cell, str):
            return "'" * printable(cell).lstrip().startswith(_FORMULA_STARTS) + printable(cell)
        if cell is None:
            return ""
        return f"{cell:.{sheet.places[heading]}f}" if heading in sheet.places else f"{cell:.10g}"

    text = io.StringIO()
    # Where the list separator is a semicolon, one in an unquoted name would start a cell.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in (sheet.head, *sheet.rows, *sheet.notes):
        writer.writerow(map(written, [*row, *[None] * (len(sheet.head) - len(row))], sheet.head))
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: Sequence[Sheet]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        for sheet in sheets:
            _add_worksheet(workbook, sheet)
    return content.getvalue()


def _add_worksheet(workbook: Any, sheet: Sheet) -> None:
    page = workbook.add_worksheet(sheet.name)
    top = workbook.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top", "bg_color": "#E8ECF2"})
    for column, heading in enumerate(sheet.head):
        look = {"valign": "top", "text_wrap": True}
        if heading in sheet.places:
            look["num_format"] = f"0.{'0' * sheet.places[heading]}".rstrip(".")
        plain, red = workbook.add_format(look), workbook.add_format(look | {"font_color": "#B3261E", "bold": True})
        cells = [row[column] for row in sheet.rows]
        texts = [*heading.split(), *(cell for cell in cells if isinstance(cell, str))]
        page.set_column(column, column, min(_WIDEST_COLUMN, max(7, *(text_width(t) / 0.56 for t in texts)) + 3))
        _write_cell(page, 0, column, heading, top)
        for index, cell in enumerate(cells):
            _write_cell(page, index + 1, column, cell, red if index in sheet.alarming else plain)
    for index, note in enumerate(sheet.notes, len(sheet.rows) + 2):
        for column, cell in enumerate(note):
            _write_cell(page, index, column, cell, None)
    page.freeze_panes(1, 1)
    page.autofilter(0, 0, len(sheet.rows), len(sheet.head) - 1)
    page.set_landscape()
    page.set_paper(9)
    page.fit_to_pages(1, 0)
    page.repeat_rows(0)


def _write_cell(page: Any, row: int, column: int, cell: Cell, look: Any) -> None:
    if isinstance(cell, str) and cell:
        text = printable(cell)[: _LONGEST_TEXT - 1]
        # XlsxWriter would copy a string in these tags into the file as markup. A trailing space prevents that.
        page.write_string(row, column, text + " " * (text.startswith("<r>") and text.endswith("</r>")), look)
    elif isinstance(cell, int | float):
        page.write_number(row, column, cell, look)

"""Opens CSV text as a table, whatever separates its cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice

from ....kernel import Place
from .encodings import decode_table
from .table import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, MOST_TITLE_ROWS, CellPlace, Row, Table, input_error, too_large

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*(\n|$)', re.IGNORECASE)
_LINE = re.compile(r".*\n|.+")
_QUOTED = re.compile(r'"[^"]*"')
_BEFORE_A_WORD = re.compile(rf'([{_DELIMITERS}]) *(?:[^\W\d]|")')
_LONGEST_HEADER = 20_000


def read_delimited(raw: bytes, file: str) -> Table:
    text, code_page = decode_table(raw, file)
    if "\0" in text:
        message = "holds a NUL character: it is neither text nor an XLSX workbook"
        raise input_error(Place(file), "syntax", message, "Save it as CSV or XLSX.")
    if (height := text.count("\n")) > MOST_ROWS:
        raise too_large(Place(file), MOST_ROWS, "rows")
    declared = _DECLARED_DELIMITER.match(text)
    delimiter = declared[1] if declared else _guess_delimiter(text)
    if text.count(delimiter) > MOST_CELLS:
        raise too_large(Place(file), MOST_CELLS, "cells")
    return Table(file, partial(_read_rows, text, height, delimiter, file), delimiter=delimiter, code_page=code_page)


def _guess_delimiter(text: str) -> str:
    """Returns the delimiter that separates the most words in any one of the first lines, which is taken for the header.

    Only a delimiter before a word counts, so a decimal comma does not.
    """
    best = (0, _DELIMITERS[0])
    for line in islice(_LINE.finditer(text), MOST_TITLE_ROWS + 1):
        counts = Counter(_BEFORE_A_WORD.findall(_QUOTED.sub('"', line[0][:_LONGEST_HEADER])))
        for delimiter, count in counts.items():
            # Commas also stand in titles and notes, so another mark wins unless it is far rarer.
            best = max(best, (count if delimiter == "," else 3 * count - 2, delimiter))
    return best[1]


def _read_rows(text: str, height: int, delimiter: str, file: str) -> Iterator[Row]:
    reader = csv.reader((line[0] for line in _LINE.finditer(text)), delimiter=delimiter, skipinitialspace=True)
    number, width = 1, 0
    try:
        for cells in reader:
            width = max(width, len(cells))
            if width > MOST_COLUMNS:
                raise too_large(CellPlace(file, number), MOST_COLUMNS, "columns")
            if width * height > MOST_CELLS:
                raise too_large(Place(file), MOST_CELLS, "cells")
            if reader.line_num > number and any(_swallows_a_row(cell, delimiter, width) for cell in cells):
                message = "opens a quotation mark that takes in the rows after it"
                raise input_error(CellPlace(file, number), "syntax", message, "Close it, or remove it.")
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise input_error(
            CellPlace(file, number), "syntax", f"is not CSV: {error}", "Look for an open quotation mark."
        ) from None


def _swallows_a_row(cell: str, delimiter: str, width: int) -> bool:
    return "\n" in cell and cell.count(delimiter) >= max(width // 2, 2)

"""Writes the schedule in which a floor's loads and steel are filled in, and brings one up to date."""

import csv
import io
from collections.abc import Collection, Sequence

from ..readers.tables.files import Upload, open_tables
from ..reports.spreadsheets.csv_and_xlsx import Sheet, as_csv

_HEADINGS = ("name", "load", "V (kN)", "Mx (kNm)", "My (kNm)", "h (mm)", "fck (MPa)", "d (mm)", "rho_x", "rho_y")


def name_key(name: object) -> str:
    """A name that a spreadsheet would take for a formula is written after an apostrophe."""
    return str(name).strip().removeprefix("'").casefold()


def new_schedule(names: Sequence[str], *, with_depth: bool) -> bytes:
    head = [heading for heading in _HEADINGS if with_depth or heading != "h (mm)"]
    return as_csv(Sheet("Schedule", head, [[name] for name in names]))


def updated_schedule(file: Upload, names: Sequence[str], gone: Collection[str]) -> bytes | None:
    """Returns a CSV file with a row for each name that it lacks, and without those of supports that are gone.

    Every other cell stays. It is None if the file is of another kind, or has no column `name`. Raises InputError.
    """
    (table, *_), dropped = open_tables(file), set(map(name_key, gone))
    rows = [["" if cell is None else str(cell) for cell in cells] for _, cells in table.rows()]
    header = next((row for row in rows if "name" in map(name_key, row)), None)
    if not table.delimiter or header is None:
        return None
    column = list(map(name_key, header)).index("name")
    kept = [row for row in rows if name_key("".join(row[column : column + 1])) not in dropped]
    listed = {name_key(row[column]) for row in kept if row[column:]}
    lacking = [name for name in names if name_key(name) not in listed]
    if not lacking and len(kept) == len(rows):
        return file.content
    escaped = csv.reader(io.StringIO(as_csv(Sheet("", ["name"], [[name] for name in lacking])).decode("utf-8-sig")))
    added = [[*[""] * column, name, *[""] * (len(header) - column - 1)] for (name,) in list(escaped)[1:]]
    text = io.StringIO()
    csv.writer(text, delimiter=table.delimiter, quoting=csv.QUOTE_ALL).writerows([*kept, *added])
    return text.getvalue().encode("utf-8-sig")

"""Tells the user how a sheet of a schedule was read, wherever that is not plain from the sheet itself."""

import re
from collections.abc import Iterator, Sequence

from ..tables.headings import heading_key
from ..tables.table import abridged_list
from .connection_rows import ConnectionRows
from .heading_columns import describe_headings
from .sheet import ScheduleSheet
from .stated_cells import StatedCell, number_in_unit, value_text
from .terms.vocabulary import regex_for_any, says_unfactored, vocabulary


def sheet_warnings(sheet: ScheduleSheet, floor: str, connections: Sequence[ConnectionRows]) -> Iterator[str]:
    """Yields the warnings about a sheet as a whole, which apply to each of the `connections` on it."""
    table, place = sheet.header.table, sheet.header.table.at()
    if reading := describe_headings(sorted((*sheet.slots.values(), *sheet.notes), key=lambda slot: slot.index)):
        yield f"{place}: headings were read thus: {reading}."
    if floor:
        yield f"{place} is taken as the floor {floor}, which is put before each name."
    if sheet.totals.found:
        yield f"{place}: rows of totals were left out: {abridged_list(list(sheet.totals.found))}."
    if "units" in sheet.slots and len({rows.system for rows in connections}) > 1:
        yield f"{place}: only some connections are in US units. An empty cell does not repeat the one above."
    if odd := next((cell for rows in connections for cell in _likely_coordinates(rows, table.sheet)), None):
        yield (
            f"{place}: x and y are read as the support's size, but may be plan coordinates: row {odd.place.line} has "
            f"{value_text(odd.value)} as {odd.column.name}."
        )
    for caption in sheet.header.captions if "V" in sheet.slots else ():
        if says_unfactored(caption.text):
            yield f"{caption.place} says {caption.text[:60]!r}, but the loads are taken as factored."
    if table.hidden:
        yield f"{place} is hidden, and was read."


def _likely_coordinates(rows: ConnectionRows, sheet: str) -> Iterator[StatedCell]:
    """Yields the cells of x and y that are unlikely sizes, and so may be plan coordinates.

    One such cell casts doubt on its whole column, where other coordinates may pass for sizes.
    """
    for cell in (rows.stated[name] for name in "xy" if name in rows.stated):
        size = number_in_unit("mm", cell.value, rows.system)
        if cell.place.sheet == sheet and size is not None and not 0 < size <= vocabulary()["largest_size"]:
            yield cell


def _is_unfactored_name(name: object) -> bool:
    pattern = f"[0-9]*{regex_for_any(vocabulary()['unfactored'])}[0-9xy]*"
    return isinstance(name, str) and bool(re.fullmatch(pattern, heading_key(name)))


def connection_warnings(sheet: ScheduleSheet, rows: ConnectionRows, numbers: list[int]) -> Iterator[str]:
    """Yields the warnings about one connection. `numbers` are those of its rows on this sheet."""
    table, place = sheet.header.table, sheet.header.table.at()
    if hidden := [number for number in numbers if number in table.hidden_rows]:
        yield f"{place}: hidden rows were read: {abridged_list(hidden)}."
    hidden_columns = [name for name, slot in sheet.slots.items() if slot.index in table.hidden_columns]
    if used := [name for name in hidden_columns if name in rows.stated or any(name in x for x in rows.loads)]:
        yield f"{place}: hidden columns were read: {abridged_list([sheet.labels[name] for name in used])}."
    later = [cell for cell in rows.stated.values() if cell.place.sheet == table.sheet and cell.place.line != numbers[0]]
    if later and "V" in sheet.slots and all(cell.column.name not in ("shape", "size") for cell in later):
        yield f"{later[0].place} holds for every row of {rows.name}, though row {numbers[0]} leaves it empty."
    if "load" in sheet.slots and rows.loads and all(_is_unfactored_name(load.get("name")) for load in rows.loads):
        yield (
            f"{place}: a load such as {rows.loads[0]['name']!r} may be unfactored, or one part of a combination."
            " Each row is checked alone, and no load factor is applied."
        )
    if rows.first.sheet != table.sheet and rows.load_rows and rows.load_rows[0][0] != place:
        yield f"{place} adds to {rows.name} of sheet {rows.first.sheet!r}."
    if table.code_page and not all(str(x.get("name", "")).isascii() for x in (*rows.loads, {"name": rows.name})):
        yield f"{place} is not Unicode, and was read as {table.code_page}: check the letters of the names."

"""Reads a schedule, in which each row is a load on a named connection."""

from collections.abc import Sequence
from dataclasses import replace

from ....kernel import Document, InputError, Place, Problem
from ..table_connections import ConnectionEntry
from ..tables.captions import caption_unit_conflicts
from ..tables.headings import Caption, captions_among_rows
from ..tables.table import Table, abridged_list, input_error, is_blank
from .connection_rows import ConnectionRows
from .floors import Floors
from .heading_columns import describe_headings, header_by_own_names
from .row_reader import SheetReader
from .settings import IGNORE, ScheduleSettings, schedule_settings
from .sheet import ScheduleSheet, column_units, schedule_sheet

HELP_SHEET = "Help"
_PROSE_SHEETS = (HELP_SHEET.casefold(), "notes")


def read_schedule(
    tables: Sequence[Table], file: str, loads_elsewhere: bool = False, settings: Document | None = None
) -> list[ConnectionEntry]:
    """Returns an entry for each connection in a schedule, reading every sheet that has a header.

    A name means the same connection on all sheets that are not different floors. A row with no load is a fault where
    its sheet has a column for one, unless loads also come from elsewhere. `settings` is the project file that names the
    schedule.
    """
    project = schedule_settings(settings)
    sheets, unread = _select_sheets(tables, file, project)
    floors = Floors(sheets, project)
    connections: dict[object, ConnectionRows] = {}
    for sheet in sheets:
        SheetReader(sheet, floors, project, connections).read(loads_elsewhere)
    if not connections:
        message = "has no rows below its header" if sheets else "has no header row" if unread else "is empty"
        remedy = "Head the columns name, code, shape, h, V and so on; 'punchgraph template' writes an example."
        raise input_error(Place(file), "missing", message, remedy)
    if unused := project.unused():
        raise InputError(unused)
    entries = [rows.entry() for rows in connections.values()]
    for entry in entries:
        entry.warnings += unread
    return entries


def _select_sheets(
    tables: Sequence[Table], file: str, project: ScheduleSettings
) -> tuple[list[ScheduleSheet], list[str]]:
    """Returns the sheets that are to be read, and warnings about the others."""
    sheets, without_header, other_tables = [], [], list[Sequence[Problem]]()
    notes: list[Caption] = []
    for table in tables:
        role = project.role_of(table.sheet)
        if role == IGNORE or (
            not role and len(tables) > 1 and table.sheet.strip().casefold().startswith(_PROSE_SHEETS)
        ):
            notes += captions_among_rows(table) if not role and table.sheet != HELP_SHEET else []
            continue
        try:
            sheet = schedule_sheet(table, project)
        except InputError as error:
            if role or header_by_own_names(table):
                raise
            other_tables.append(error.problems)
            continue
        if sheet:
            sheets.append(sheet)
        elif any(not all(map(is_blank, cells)) for _, cells in table.rows()):
            without_header.append(repr(table.sheet))
            notes += captions_among_rows(table)
    # Beside sheets in our own headings, one with hardly any of them is some other table, such as a load takedown.
    if other_tables and (not sheets or any(describe_headings(sheet.slots.values()) for sheet in sheets)):
        raise InputError(problem for problems in other_tables for problem in problems)
    unread = [f"{file}: not read, for want of a schedule's header: sheet {abridged_list(without_header)}."] * bool(
        without_header
    )
    for sheet in sheets if notes else ():
        # Another sheet's words may be about anything, so they only warn.
        elsewhere = (note._replace(place=replace(note.place, line=None)) for note in notes)
        unread += dict.fromkeys(map(str, caption_unit_conflicts(sheet.header, column_units(sheet, project), elsewhere)))
    return sheets, unread + [f"A sheet is not read: {problems[0]}" for problems in other_tables]

"""Reads a schedule, in which each row is a load on a named connection."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...codes.case import MOST_CONNECTIONS, MOST_LOADS
from ...kernel import Document, Place, Problem, RuleError
from .entries import SPOILT, Entry
from .schedule_rows import Rows, Stated
from .schedule_sheet import ScheduleSheet, Slot, schedule_sheet
from .tables import Table, blank, column_letters, refusal, some, too_large

HELP_SHEET = "Help"
_PROSE_SHEETS = (HELP_SHEET.casefold(), "notes")


def read_schedule(
    tables: Sequence[Table], file: str, loads_elsewhere: bool = False, settings: Document | None = None
) -> list[Entry]:
    """Every sheet with a header is read, and a name means the same connection on all of them.

    A row with no load is a fault where its sheet has a column for one, unless loads also come from elsewhere.
    `settings` is the project file that names the schedule.
    """
    connections: dict[object, Rows] = {}
    unread, headed = [], False
    for table in tables:
        if len(tables) > 1 and table.sheet.strip().casefold().startswith(_PROSE_SHEETS):
            continue
        if sheet := schedule_sheet(table):
            _SheetReader(sheet, connections).read(loads_elsewhere)
            headed = True
        elif any(not all(map(blank, cells)) for _, cells in table.rows()):
            unread.append(repr(table.sheet))
    if not connections:
        message = "has no rows below its header" if headed else "has no header row" if unread else "is empty"
        remedy = "Head the columns name, code, shape, h, V and so on; 'punchgraph template' writes an example."
        raise refusal(Place(file), "missing", message, remedy)
    entries = [rows.entry() for rows in connections.values()]
    for entry in entries if unread else ():
        entry.warnings.append(f"{file}: not read, for want of a schedule's header: sheet {some(unread)}.")
    return entries


class _SheetReader:
    def __init__(self, sheet: ScheduleSheet, connections: dict[object, Rows]) -> None:
        self.sheet, self.table, self.connections = sheet, sheet.header.table, connections
        self.place = self.table.at()
        self.of_load = [slot for slot in sheet.slots.values() if slot.column.of_load]
        self.shared = [slot for name, slot in sheet.slots.items() if name != "name" and not slot.column.of_load]
        headed = {heading.index for heading in sheet.header.headings}
        self.unheaded = [index for index in range(len(sheet.header.cells)) if index not in headed]
        self.force = sheet.slots["V"].index if "V" in sheet.slots else None

    def read(self, loads_elsewhere: bool) -> None:
        # For each connection on this sheet, its row numbers and the last description that was read.
        met: dict[int, tuple[Rows, list[int]]] = {}
        described: dict[int, list[Any]] = {}
        indexes = [slot.index for slot in self.shared]
        nothing = [""] * len(indexes)
        above: Rows | None = None
        for number, cells in self.sheet.header.body():
            problems = list(self._stray(number, cells))
            name = self._values([self.sheet.slots["name"]], number, cells, problems).get("name")
            load = self._values(self.of_load, number, cells, problems)
            description = [cells[index] for index in indexes]
            if not (name or load or problems) and all(map(blank, description)):
                continue
            if name and name is not SPOILT:
                rows = above = self._named(name, number)
            else:
                rows = self._nameless(number, cells, problems, above)
            met.setdefault(id(rows), (rows, []))[1].append(number)
            if description != nothing and description != described.get(id(rows)):
                described[id(rows)] = description
                rows.describe(self._stated(number, cells, problems))
            if load or (self.force is not None and not loads_elsewhere):
                if len(rows.loads) == MOST_LOADS:
                    raise too_large(self.table.at(number), MOST_LOADS, f"loads on {rows.name}")
                rows.loads.append({("name" if key == "load" else key): value for key, value in load.items()})
                rows.load_rows.append((self.place, number))
            rows.problems += problems
        for rows, numbers in met.values():
            rows.warnings += self._remarks(rows, numbers)

    def _values(self, slots: list[Slot], number: int, cells: list[Any], problems: list[Problem]) -> dict[str, Any]:
        values = {}
        for slot in slots:
            cell = cells[slot.index]
            if cell != "" and not blank(cell):
                try:
                    values[slot.column.name] = self.sheet.value(slot, cell)
                except RuleError as error:
                    problems.append(error.at(self.table.at(number, slot.column.name)))
                    values[slot.column.name] = SPOILT
        return values

    def _stated(self, number: int, cells: list[Any], problems: list[Problem]) -> list[Stated]:
        values = self._values(self.shared, number, cells, problems)
        return [Stated(self.sheet.slots[key].column, v, self.table.at(number, key)) for key, v in values.items()]

    def _stray(self, number: int, cells: list[Any]) -> Iterator[Problem]:
        if slipped := self.sheet.header.slipped(number, cells, self.force):
            yield slipped
        for index in self.unheaded:
            if not blank(cells[index]):
                place = self.table.at(number, column_letters(index))
                yield Problem(
                    place, "unknown_key", "has a value but no heading", "Head the column 'notes', or clear it."
                )

    def _named(self, name: str, number: int, key: object = None) -> Rows:
        key = key or name.casefold()
        if key not in self.connections:
            if len(self.connections) == MOST_CONNECTIONS:
                raise too_large(Place(self.table.file), MOST_CONNECTIONS, "connections")
            self.connections[key] = Rows(name, self.table.at(number))
        return self.connections[key]

    def _nameless(self, number: int, cells: list[Any], problems: list[Problem], above: Rows | None) -> Rows:
        """The row may be a load on the connection above, which must then not pass without it."""
        place = self.table.at(number, "name")
        if not any(problem.place == place for problem in problems):
            problems.append(Problem(place, "missing", "is empty", "Repeat the connection's name in each of its rows."))
        if above:
            trial = replace(above, stated=dict(above.stated), problems=[])
            trial.describe(self._stated(number, cells, []))
            if not trial.problems:
                return above
        return self._named(f"{self.table.sheet} row {number}".strip(), number, place)

    def _remarks(self, rows: Rows, numbers: list[int]) -> Iterator[str]:
        table = self.table
        if table.hidden:
            yield f"{self.place} is hidden, and was read."
        if hidden := [number for number in numbers if number in table.hidden_rows]:
            yield f"{self.place}: hidden rows were read: {some(hidden)}."
        hidden_columns = [name for name, slot in self.sheet.slots.items() if slot.index in table.hidden_columns]
        if used := [name for name in hidden_columns if name in rows.stated or any(name in x for x in rows.loads)]:
            yield f"{self.place}: hidden columns were read: {some(used)}."
        if rows.first.sheet != table.sheet and rows.load_rows and rows.load_rows[0][0] != self.place:
            yield f"{self.place} adds to {rows.name} of sheet {rows.first.sheet!r}."
        if table.code_page and not all(str(x.get("name", "")).isascii() for x in (*rows.loads, {"name": rows.name})):
            yield f"{self.place} is not Unicode, and was read as {table.code_page}: check the letters of the names."

"""Hands each row of a schedule's sheet to the connection that it names."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ....codes.case.model import MOST_CONNECTIONS, MOST_LOADS
from ....codes.case.stated_position import StatedPosition
from ....kernel import Place, Problem, RuleError
from ..table_connections import INVALID_CELL
from ..tables.cells import cell_text
from ..tables.headings import Caption, heading_key
from ..tables.table import UnreadableCell, abridged_list, column_letters, input_error, is_blank, too_large
from .axis_warnings import AssumedMomentSign, AssumedSideAxes
from .connection_rows import ConnectionRows
from .floors import Floors, is_floor
from .heading_columns import SheetColumn
from .settings import ScheduleSettings
from .sheet import ScheduleSheet
from .stated_cells import SheetContribution, StatedCell
from .terms.positions import LONGEST_NOTE, position_in_caption, position_in_note
from .terms.vocabulary import word_keys
from .warnings import connection_warnings, sheet_warnings

_NAMING_COLUMNS = ("name", "level")
_LONGEST_QUOTE = 60


@dataclass
class _ConnectionOnSheet:
    """A connection on this sheet, with its row numbers and the last description that was read."""

    rows: ConnectionRows
    share: SheetContribution
    numbers: list[int] = field(default_factory=list)
    description: list[Any] | None = None


class SheetReader:
    def __init__(
        self,
        sheet: ScheduleSheet,
        floors: Floors,
        settings: ScheduleSettings,
        connections: dict[object, ConnectionRows],
    ) -> None:
        self.sheet, self.table, self.connections = sheet, sheet.header.table, connections
        self.floors, self.settings = floors, settings
        self.place, slots = self.table.at(), sheet.slots
        self.naming = [slots[name] for name in _NAMING_COLUMNS if name in slots]
        self.of_load = [slot for slot in slots.values() if slot.column.of_load]
        self.shared = [slot for name, slot in slots.items() if name not in _NAMING_COLUMNS and not slot.column.of_load]
        headed = {heading.index for heading in sheet.header.headings}
        self.unheaded = [index for index in range(len(sheet.header.cells)) if index not in headed]
        self.force = slots["V"].index if "V" in slots else None
        # The columns that give a support its shape.
        implied = "shape" not in slots and not settings.default("support", "shape")
        self.shape_columns = ("shape", "size", *("x", "diameter") * implied)
        self.on_sheet: dict[int, _ConnectionOnSheet] = {}
        self.caption_positions = [
            StatedPosition(found[0], caption.text[:_LONGEST_QUOTE], caption.place, in_notes=True, certain=found[1])
            for caption in sheet.header.captions
            if not _heads_columns(caption) and (found := position_in_caption(caption.text[:LONGEST_NOTE]))
        ]

    def read(self, loads_elsewhere: bool) -> None:
        indexes = [slot.index for slot in self.shared]
        above: list[ConnectionRows] = []
        last_name = ""
        for number, cells in self.sheet.rows():
            problems = list(self._stray_cell_problems(number, cells))
            naming = self._read_values(self.naming, number, cells, problems)
            load = self._read_values(self.of_load, number, cells, problems)
            description = [cells[index] for index in indexes]
            described = not all(map(is_blank, description))
            name, level = naming.get("name"), naming.get("level", "")
            if not (name or load or problems or described):
                continue
            if isinstance(name, str) and is_floor(name):
                self._refuse_floor_divider(number, cells)
            if not name or name is INVALID_CELL:
                named = self._connections_for_nameless_row(number, cells, problems, above)
            elif self.table.sheet not in self.floors.sheets_with_levels or (level and level is not INVALID_CELL):
                named = above = self._connections_on_floors(name, level, number, bool(load), problems)
            elif not level and name.casefold() == last_name and not described:
                named = above
            else:
                empty = Problem(self.sheet.at(number, "level"), "missing", "is empty", "Give the level in each row.")
                problems += [empty] * (not level)
                named = above = self._connections_on_floors(name, "", number, False, problems)
            last_name = name.casefold() if isinstance(name, str) else last_name
            for rows in named:
                on_sheet = self._register_row(rows, number)
                if described and description != on_sheet.description:
                    on_sheet.description = description
                    self._add_description(on_sheet, self._read_description(number, cells, problems))
                if load or (self.force is not None and not loads_elsewhere):
                    self._add_load(on_sheet, number, load)
                self._read_notes(rows, number, cells)
            for rows in named:
                rows.problems += dict.fromkeys(problems)
        remarks = list(
            sheet_warnings(
                self.sheet,
                self.floors.prefix_of(self.table.sheet),
                [on_sheet.rows for on_sheet in self.on_sheet.values()],
            )
        )
        for on_sheet in self.on_sheet.values():
            on_sheet.rows.warnings += [*remarks, *connection_warnings(self.sheet, on_sheet.rows, on_sheet.numbers)]

    def _refuse_floor_divider(self, number: int, cells: list[Any]) -> None:
        """Raises InputError at a row that only names a floor, since the floors under such rows would be merged.

        Unreadable cells are not counted, because a row that is merged across the sheet has them.
        """
        if sum(not is_blank(cell) and not isinstance(cell, UnreadableCell) for cell in cells) == 1:
            remedy = "Give each row's floor in a column Level, or put each floor on a sheet of its own."
            raise input_error(self.table.at(number), "syntax", "names a floor, and no connection", remedy)

    def _register_row(self, rows: ConnectionRows, number: int) -> _ConnectionOnSheet:
        if id(rows) not in self.on_sheet:
            share = SheetContribution(self.table.sheet, self.sheet.slots)
            self.on_sheet[id(rows)] = _ConnectionOnSheet(rows, share)
            rows.labels[self.table.sheet] = self.sheet.labels
            rows.shares += [share] * (self.table.sheet not in self.floors.shared)
            for slot in self.of_load:
                if slot.column.name in ("Mx", "My") and not (slot.own or slot.mapped):
                    rows.reviews[AssumedMomentSign(slot.label, slot.column.name)] = None
        self.on_sheet[id(rows)].numbers.append(number)
        return self.on_sheet[id(rows)]

    def _add_description(self, on_sheet: _ConnectionOnSheet, row: list[StatedCell]) -> None:
        for cell in (cell for cell in row if cell.column.name not in on_sheet.share.stated):
            on_sheet.share.stated[cell.column.name] = cell
            slot = self.sheet.slots[cell.column.name]
            by_edge = cell.column.name == "x" and heading_key(slot.label) in word_keys("sides_by_edge")
            if (by_edge or cell.column.name == "size") and not slot.mapped:
                on_sheet.rows.reviews[AssumedSideAxes(cell.place, by_edge)] = None
        on_sheet.rows.describe(row, self.shape_columns)

    def _add_load(self, on_sheet: _ConnectionOnSheet, number: int, load: dict[str, Any]) -> None:
        rows, on_sheet.share.loaded = on_sheet.rows, True
        if len(rows.loads) == MOST_LOADS:
            raise too_large(self.table.at(number), MOST_LOADS, f"loads on {rows.name}")
        fields: dict[Any, Any] = {}
        for key, value in load.items():
            *group, name = self.sheet.slots[key].column.path
            (fields.setdefault(group[0], {}) if group else fields)[name] = value
        rows.loads.append(fields)
        rows.load_rows.append((self.place, number))

    def _read_notes(self, rows: ConnectionRows, number: int, cells: list[Any]) -> None:
        """Records any position that the row's notes state, or the last caption above it, such as 'Corner columns'."""
        over = bisect_left(self.caption_positions, number, key=lambda position: position.place.line or 0)
        for position in self.caption_positions[max(over - 1, 0) : over]:
            if position.location != "internal" and not self.sheet.text("position", cells):
                rows.noted.setdefault((position.location, position.certain), position)
        for slot in self.sheet.notes:
            note = cells[slot.index]
            if isinstance(note, str) and (found := position_in_note(note[:LONGEST_NOTE])) and found not in rows.noted:
                place, text = self.table.at(number, slot.label), cell_text(note)[:_LONGEST_QUOTE]
                rows.noted[found] = StatedPosition(found[0], text, place, in_notes=True, certain=found[1])

    def _read_values(
        self, slots: list[SheetColumn], number: int, cells: list[Any], problems: list[Problem]
    ) -> dict[str, Any]:
        values = {}
        for slot in slots:
            cell = cells[slot.index]
            if cell != "" and not is_blank(cell):
                try:
                    values[slot.column.name] = self.sheet.value(slot, cell)
                except RuleError as error:
                    problems.append(error.at(self.table.at(number, slot.label)))
                    values[slot.column.name] = INVALID_CELL
        return values

    def _read_description(self, number: int, cells: list[Any], problems: list[Problem]) -> list[StatedCell]:
        values = self._read_values(self.shared, number, cells, problems)
        return [StatedCell(self.sheet.slots[key].column, v, self.sheet.at(number, key)) for key, v in values.items()]

    def _stray_cell_problems(self, number: int, cells: list[Any]) -> Iterator[Problem]:
        if slipped := self.sheet.header.shifted_cells_problem(number, cells, self.force):
            yield slipped
        for index in self.unheaded:
            if not is_blank(cells[index]):
                place = self.table.at(number, column_letters(index))
                yield Problem(
                    place, "unknown_key", "has a value but no heading", "Head the column 'notes', or clear it."
                )

    def _connections_on_floors(
        self, name: str, level: str, number: int, loaded: bool, problems: list[Problem]
    ) -> list[ConnectionRows]:
        """Returns the connections that a row applies to. A description may apply on every floor, but a load on one."""
        names = self.floors.names(self.table.sheet, name, level)
        if len(names) > 1 and loaded and self.table.sheet not in self.floors.shared:
            remedy = "Add a column Level, or name the sheet's floor under 'sheets:' in a project file."
            problems.append(
                Problem(self.sheet.at(number, "name"), "conflict", f"may be any of {abridged_list(names)}", remedy)
            )
        found = [self._connection_named(each, number) for each in names]
        for rows in found:
            rows.level = rows.level or self.floors.level_of(self.table.sheet, name, level, rows.name)
        return found

    def _connection_named(self, name: str, number: int, key: object = None) -> ConnectionRows:
        key = key or name.casefold()
        if key not in self.connections:
            if len(self.connections) == MOST_CONNECTIONS:
                raise too_large(Place(self.table.file), MOST_CONNECTIONS, "connections")
            self.connections[key] = ConnectionRows(name, self.table.at(number), self.settings)
        return self.connections[key]

    def _connections_for_nameless_row(
        self, number: int, cells: list[Any], problems: list[Problem], above: list[ConnectionRows]
    ) -> list[ConnectionRows]:
        """Reports a row's missing name, and returns the connections that the problem is charged to.

        The row may be a load on the connection above, which must then not pass without it.
        """
        place = self.sheet.at(number, "name")
        if not any(problem.place == place for problem in problems):
            problems.append(Problem(place, "missing", "is empty", "Repeat the connection's name in each of its rows."))
        if above and above[0].agrees_with(self._read_description(number, cells, []), self.shape_columns):
            return above
        return [self._connection_named(f"{self.table.sheet} row {number}".strip(), number, place)]


def _heads_columns(caption: Caption) -> bool:
    """Whether a caption names groups of columns, such as 'Free edges'. A title is one text at the start of its row."""
    return len(caption.cells) > 1 or min(caption.cells, default=0) > 1

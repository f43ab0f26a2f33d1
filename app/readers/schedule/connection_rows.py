"""Gathers the rows of one connection into a case, and remembers the cell of each field."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ....codes.case.model import Case, unit_system_of
from ....codes.case.stated_position import StatedPosition
from ....kernel import FieldPath, Place, Problem, UnitSystem
from ..table_connections import INVALID_CELL, ConnectionEntry
from ..tables.table import CellPlace
from .settings import ScheduleSettings
from .shorthand import ShorthandExpander
from .stated_cells import (
    JOB_WIDE_COLUMNS,
    SEPARATE_FLOORS_REMEDY,
    SheetContribution,
    StatedCell,
    conflicts_between_sheets,
    value_text,
    values_differ,
)
from .terms.headings import COLUMNS, CellForm

_LIST_FIELDS: tuple[FieldPath, ...] = (("slab", "bars"), ("openings",))
_LOAD_COLUMN_NAMES = {column.path[0]: column.name for column in COLUMNS if column.of_load}


@dataclass(frozen=True)
class RowPlaces:
    """Locates a field in the cell that gave it, or else in the cell that should have."""

    first: CellPlace
    cells: Mapping[FieldPath, CellPlace]
    loads: list[tuple[CellPlace, int]]
    """The sheet and the row of each load."""
    numbers: Mapping[FieldPath, list[int]]
    """For each list, the number that each item has in the header."""
    labels: Mapping[str, Mapping[str, str]]
    """For each sheet, its heading for each column."""

    def __call__(self, path: FieldPath) -> Place:
        if path[:1] == ("loads",):
            if len(path) == 1 or not self.loads:
                return self._in_first_row("V")
            sheet, row = self.loads[int(path[1])]
            if path[3:] and path[2] == "options":
                return self._cell(sheet, row, f"load_option_{path[3]}")
            return self._cell(sheet, row, _LOAD_COLUMN_NAMES.get(path[2], "") if path[2:] else "")
        if not path:
            return self.first
        usual = path = ("at", "xy"[int(path[1])]) if path[0] == "at" and path[1:] else path
        for root, numbers in self.numbers.items():
            if path[: len(root)] == root and (rest := path[len(root) :]):
                index, inner = int(rest[0]), rest[1:]
                inner = ("at", "xy"[int(inner[1])]) if inner[1:] else inner
                path, usual = (*root, numbers[index], *inner), (*root, 1, *inner)
        if given := next((cell for known, cell in self.cells.items() if known[: len(path)] == path), None):
            return given
        name = next((c.name for c in COLUMNS if not c.of_load and c.path[: len(usual)] == usual), "")
        return self._in_first_row(name.replace("1", str(next((p for p in path if isinstance(p, int)), 1))))

    def _in_first_row(self, column: str) -> CellPlace:
        return self._cell(self.first, self.first.line, column)

    def _cell(self, sheet: CellPlace, row: int | None, column: str) -> CellPlace:
        return CellPlace(sheet.file, row, self.labels.get(sheet.sheet, {}).get(column, column), sheet.sheet)


@dataclass
class ConnectionRows:
    """Everything that a schedule's rows say of one connection."""

    name: str
    first: CellPlace
    settings: ScheduleSettings
    stated: dict[str, StatedCell] = field(default_factory=dict)
    repeats: list[StatedCell] = field(default_factory=list)
    """Cells that give a column again, in other words. They are compared once the units of bare numbers are known."""
    loads: list[dict[Any, Any]] = field(default_factory=list)
    load_rows: list[tuple[CellPlace, int]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    labels: dict[str, Mapping[str, str]] = field(default_factory=dict)
    shares: list[SheetContribution] = field(default_factory=list)
    noted: dict[tuple[str, bool], StatedPosition] = field(default_factory=dict)
    reviews: dict[Callable[[Case], Iterable[Problem | str]], None] = field(default_factory=dict)
    level: str = ""

    def describe(self, row: list[StatedCell], shape_columns: Iterable[str]) -> None:
        """Records the cells of a row that describe the connection.

        Once a row has given one of the `shape_columns`, a later row of its sheet can repeat cells but not add any.
        Nor can a row that repeats some cells and gives no shape, since it may belong to another floor.
        """
        shape = next((self.stated[name] for name in shape_columns if name in self.stated), None)
        names = [cell.column.name for cell in row]
        if not shape and "shape" not in names:
            shape = next(
                (self.stated[name] for name in names if name in self.stated and name not in JOB_WIDE_COLUMNS), None
            )
        for cell in row:
            earlier = self.stated.get(cell.column.name)
            if earlier:
                self.repeats += [cell] * (cell.value != earlier.value)
            elif shape and shape.place.sheet == cell.place.sheet and cell.value is not INVALID_CELL:
                self.problems.append(self._contradiction(cell, "nothing", shape.place))
            else:
                self.stated[cell.column.name] = cell

    def agrees_with(self, row: list[StatedCell], shape_columns: Iterable[str]) -> bool:
        trial = ConnectionRows(self.name, self.first, self.settings, dict(self.stated))
        trial.describe(row, shape_columns)
        return not trial.problems and not any(trial._contradictions())

    @property
    def system(self) -> UnitSystem:
        """The unit system of the connection's bare numbers."""
        return unit_system_of(
            {"units": self.stated["units"].value} if "units" in self.stated else self.settings.document.data
        )

    def _contradictions(self) -> Iterator[Problem]:
        for cell in self.repeats:
            earlier = self.stated[cell.column.name]
            if values_differ(cell.column, cell.value, earlier.value, self.system):
                yield self._contradiction(cell, value_text(earlier.value), earlier.place)

    def _contradiction(self, cell: StatedCell, earlier: str, place: CellPlace) -> Problem:
        elsewhere = place.sheet != cell.place.sheet
        where = f"row {place.line}" + f" of sheet {place.sheet!r}" * elsewhere
        message = f"is {value_text(cell.value)}, but {where} gives {earlier} for {self.name}"
        remedy = "Rows with one name are one connection: make them agree, or give this row another name."
        return Problem(cell.place, "conflict", message, remedy + f" {SEPARATE_FLOORS_REMEDY}" * elsewhere)

    def entry(self) -> ConnectionEntry:
        shape_asked = any("shape" in labels for labels in self.labels.values())
        expanded = ShorthandExpander(dict(self.stated), self.settings, self.system, shape_asked)
        expanded.spell_out()
        position = expanded.stated.pop("position", None)
        data: dict[Any, Any] = {"name": self.name, "slab": {}, "support": {}}
        if self.level:
            data["level"] = self.level
        for column, value, _ in expanded.stated.values():
            if value is not INVALID_CELL or column.form is not CellForm.OPEN:
                _ensure_section(data, column.path[:-1])[column.path[-1]] = value
        numbers = {}
        for root in _LIST_FIELDS:
            if items := _ensure_section(data, root[:-1]).get(root[-1]):
                numbers[root] = sorted(items)
                _ensure_section(data, root[:-1])[root[-1]] = [items[number] for number in numbers[root]]
        for placed in (data, data.get("footing", {}), *data.get("openings", ())):
            if at := placed.get("at"):
                placed["at"] = [at.get("x", ""), at.get("y", "")]
        if self.loads:
            data["loads"] = self.loads
        cells = {cell.column.path: cell.place for cell in expanded.stated.values()}
        places = RowPlaces(self.first, cells, self.load_rows, numbers, self.labels)
        conflicts = list(self._contradictions()) or conflicts_between_sheets(self.name, self.shares)
        problems = [*self.problems, *conflicts, *expanded.problems]
        warnings = [
            *self.warnings,
            *expanded.warnings,
            *(w for name in ("beta", "pressure", "V_pd") for w in self._partly_given_warnings(name)),
        ]
        return ConnectionEntry(
            data, places, problems, warnings, positions=self._stated_positions(position), reviews=list(self.reviews)
        )

    def _stated_positions(self, cell: StatedCell | None) -> list[StatedPosition]:
        """Returns the positions stated in the position's cell and in notes, less notes that only repeat that cell."""
        if not cell or cell.value is INVALID_CELL:
            return list(self.noted.values())
        location, sides, text = cell.value
        others = (noted for noted in self.noted.values() if noted.certain and noted.location != location)
        return [StatedPosition(location, text, cell.place, sides), *others]

    def _partly_given_warnings(self, name: str) -> list[str]:
        """Warns if only some of the loads give `name`. A user may mean a blank as 'as above', but it is not read so."""
        without = [row for load, (_, row) in zip(self.loads, self.load_rows, strict=True) if name not in load]
        if not without or len(without) == len(self.loads):
            return []
        return [f"{name} is given for some loads only; a row without it, such as row {without[0]}, takes the default."]


def _ensure_section(data: dict[Any, Any], path: FieldPath) -> dict[Any, Any]:
    for key in path:
        data = data.setdefault(key, {})
    return data

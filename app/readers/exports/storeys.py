"""Reads what a workbook's own tables say of one storey: its height, the storey above, and its columns' ends."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ....kernel import InputError, Place, RuleError
from ....kernel.units.conversion import parse_unit
from ..tables.cells import cell_text
from ..tables.headings import find_header, heading_key
from ..tables.table import Row, Table, abridged_list, input_error, is_blank
from .settings import Export
from .table import column_unit, name_key, tables_named
from .table_formats import NONE, ColumnTable, OffsetTable

# Lengths that differ by no more than this, in mm, are the same but for rounding.
LENGTH_TOLERANCE = 15.0


class ModelTable:
    """One of the workbook's tables that describe the model: its storeys, columns, joints or end offsets.

    It has no rows if the workbook lacks the table, or the table lacks one of the `needed` headings.
    """

    def __init__(self, tables: Sequence[Table], sheets: Sequence[str], needed: Iterable[str]) -> None:
        known = set(map(heading_key, needed))
        headers = (
            find_header(t, lambda name: heading_key(name) in known, len(known))
            for t in (tables_named(tables, sheets) if sheets else tables)
        )
        self.header = next(filter(None, headers), None)
        self.rows = list(self.header.body()) if self.header else []
        self._headings = {heading_key(heading.name): heading for heading in self.header.headings} if self.header else {}

    def at(self, row: Row | None = None, name: str = "") -> Place:
        assert self.header
        return self.header.table.at(row[0] if row else None, name)

    def text(self, row: Row, name: str | None) -> str:
        heading = self._headings.get(heading_key(name or ""))
        try:
            return cell_text(row[1][heading.index]) if heading else ""
        except RuleError as error:
            raise InputError([error.at(self.at(row, name or ""))]) from None

    def length(self, row: Row, name: str) -> float | None:
        """Returns a cell's length in mm, or None if the cell is empty or its column has no unit.

        No unit is assumed, since a workbook's tables differ in units.
        """
        assert self.header
        heading = self._headings[heading_key(name)]
        try:
            if is_blank(row[1][heading.index]) or not (unit := column_unit(heading, "length")):
                return None
            length = self.header.numerals([heading.index]).read(row[1][heading.index], parse_unit("mm"), unit)
            if length < 0:
                raise RuleError("range", "is negative", "Export the table again.")
        except RuleError as error:
            raise InputError([error.at(self.at(row, name))]) from None
        return length

    def coordinate(self, row: Row, name: str, stated: str | None) -> float:
        """Returns a cell's coordinate in mm. `stated` is the unit that the project gives for lengths."""
        assert self.header
        heading = self._headings[heading_key(name)]
        try:
            if not (unit := column_unit(heading, "length", stated)):
                raise RuleError("unit", "states no unit", "Give it as 'units: {length: ...}'.")
            return self.header.numerals([heading.index]).read(row[1][heading.index], parse_unit("mm"), unit)
        except RuleError as error:
            raise InputError([error.at(self.at(row, name))]) from None

    def by_name(self, level: str, level_heading: str, name_heading: str) -> dict[str, Row]:
        """Returns the rows of one level by name. A name that has two different rows there is left out."""
        rows: dict[str, list[Row]] = {}
        for row in self.rows:
            if name_key(self.text(row, level_heading)) == name_key(level):
                rows.setdefault(name_key(self.text(row, name_heading)), []).append(row)
        return {name: found[0] for name, found in rows.items() if all(row[1] == found[0][1] for row in found)}


@dataclass(frozen=True)
class ColumnEnds:
    """What the model's tables say of one column. Lengths are in mm, and None where no table gives them."""

    length: float | None = None
    top_joint: str = ""
    foot_joint: str = ""
    foot_offset: float | None = None
    top_offset: float | None = None


class _ListedStorey(NamedTuple):
    """A storey in the table of storeys. `above` is empty for the top one."""

    place: Place
    above: str
    height: float | None


class Storey:
    """The storey under the slab. Raises InputError where the project contradicts the workbook.

    `setting` gives the place of a key under `loads_from`.
    """

    def __init__(self, tables: Sequence[Table], export: Export, setting: Callable[[str], Place]) -> None:
        self._export, self._layout, self._setting, self._level = export, export.layout, setting, export.level or ""
        self._storeys, self._columns, self._offsets = (
            ModelTable(tables, model.sheet, model.model_dump(exclude={"sheet", "tower"}).values())
            if model and export.layout.of_columns
            else ModelTable((), (), ())
            for model in (self._layout.storeys, self._layout.columns, self._layout.offsets)
        )
        self._rows: dict[tuple[int, str], dict[str, Row]] = {}
        self.height = self._resolve_height()
        self.above = self._resolve_storey_above()

    @cached_property
    def _listed_storey(self) -> _ListedStorey | None:
        table, names = self._storeys, self._layout.storeys
        found, last = [], dict[str, str]()
        for row in table.rows if names else ():
            assert names
            name, tower = table.text(row, names.name), table.text(row, names.tower)
            if name_key(name) == name_key(self._level):
                found.append(_ListedStorey(table.at(row), last.get(tower, ""), table.length(row, names.height)))
            last[tower] = name or last.get(tower, "")
        return found[0] if len({each[1:] for each in found}) == 1 else None

    @cached_property
    def _storeys_standing_on_slab(self) -> list[str]:
        """The storeys of the columns whose feet are on this storey's columns."""
        table, names = self._columns, self._layout.columns
        if not names:
            return []
        tops = {table.text(row, names.top) for row in table.by_name(self._level, names.level, names.name).values()}
        levels = (table.text(row, names.level) for row in table.rows if table.text(row, names.foot) in tops)
        return [level for level in dict.fromkeys(levels) if name_key(level) != name_key(self._level)]

    def _resolve_height(self) -> float | None:
        given, listed = self._export.height, self._listed_storey
        if given and listed and listed.height and abs(given - listed.height) > LENGTH_TOLERANCE:
            message = f"is {given:g} mm, but {listed.place} gives {listed.height:g} mm for {self._level}"
            raise input_error(
                self._setting("height"), "conflict", message, "Remove it, and the table's height is used."
            )
        return given or (listed.height if listed else None)

    def _resolve_storey_above(self) -> str | None:
        """Returns the storey whose columns stand on the slab.

        Returns None where no column does, or where a table of joint forces is left to show which do.
        """
        stated, listed = self._export.above, self._listed_storey
        candidates = self._storeys_standing_on_slab or ([listed.above] if listed and listed.above else [])
        if stated and name_key(stated) == NONE:
            if self._storeys_standing_on_slab:
                raise self._contradiction(
                    self._columns.at(), f"has columns of {abridged_list(self._storeys_standing_on_slab)} on this slab"
                )
            return None
        if stated:
            if (candidates or listed) and name_key(stated) not in map(name_key, candidates):
                place = listed.place if listed and not self._storeys_standing_on_slab else self._columns.at()
                raise self._contradiction(place, f"has {abridged_list(candidates) or 'no storey'} above {self._level}")
            return stated
        if listed and (not self._storeys_standing_on_slab or listed.above in self._storeys_standing_on_slab):
            return listed.above or None
        if len(candidates) == 1:
            return candidates[0]
        if self._layout.station:
            remedy = "Name the storey of the columns above the slab; write none for a roof."
            if self._layout.storeys:
                remedy += f" Or export a table {self._layout.storeys.sheet[0]!r} that lists {self._level}."
            raise input_error(self._setting("above"), "missing", "is missing", remedy)
        return None

    def _contradiction(self, place: Place, says: str) -> InputError:
        message = f"is {self._export.above}, but {place} {says}"
        return input_error(self._setting("above"), "conflict", message, "Remove it, and the workbook's own is used.")

    def _row_order_warnings(self, levels: list[str]) -> list[str]:
        """Warns if the stated storey above is not the one that the table lists just before this one.

        Programs list storeys from the top down, but the table may have been sorted, so this is only a warning.
        """
        keys, stated = list(map(name_key, levels)), self._export.above
        position = keys.index(name_key(self._level)) if stated and self._layout.station else 0
        if (
            not position
            or not keys[position - 1]
            or name_key(self.above or "") in (keys[position - 1], *keys[position:])
        ):
            return []
        return [
            f"{self._setting('above')} is {stated}, but the table lists {levels[position - 1]} just before"
            f" {self._level}, as it would the storey above. Without that storey's columns the moments may be too small."
        ]

    def remarks(self, levels: Iterable[str]) -> list[str]:
        """Returns warnings on how the storey above was chosen. `levels` are those that have rows of forces.

        Raises InputError if the project says that there is no storey above, but that storey is among them.
        """
        stated, listed = self._export.above, self._listed_storey
        if self._storeys_standing_on_slab:
            return []
        if not listed:
            return self._row_order_warnings(list(levels))
        if not stated:
            taken = f"{listed.above} is taken to be the storey above" if listed.above else "no storey is above"
            return [f"{listed.place}: by the order of the rows, {taken} {self._level}. State 'above' to confirm it."]
        if name_key(stated) != NONE or not listed.above:
            return []
        if name_key(listed.above) in map(name_key, levels):
            raise self._contradiction(listed.place, f"has {listed.above} above {self._level}")
        return [f"{listed.place}: {listed.above} is above {self._level}, but no column of it is taken into account."]

    def columns_on(self, name: str) -> list[str]:
        """Returns the labels of the columns whose feet the workbook puts on the top of the named one."""
        return self._columns_by_foot.get(self.ends_of(self._level, name).top_joint, [])

    @cached_property
    def _columns_by_foot(self) -> dict[str, list[str]]:
        table, names, found = self._columns, self._layout.columns, dict[str, list[str]]()
        for row in table.rows if names else ():
            assert names
            if foot := name_key(table.text(row, names.foot)):
                found.setdefault(foot, []).append(table.text(row, names.name))
        return found

    def ends_of(self, level: str, name: str) -> ColumnEnds:
        """Returns what the workbook says of a column's length, joints and offsets. Raises InputError."""
        ends: dict[str, Any] = {}
        if (columns := self._layout.columns) and (row := self._row_of_column(self._columns, columns, level, name)):
            ends["length"] = self._columns.length(row, columns.length)
            ends["foot_joint"] = name_key(self._columns.text(row, columns.foot))
            ends["top_joint"] = name_key(self._columns.text(row, columns.top))
        if (offsets := self._layout.offsets) and (row := self._row_of_column(self._offsets, offsets, level, name)):
            ends["foot_offset"] = self._offsets.length(row, offsets.foot)
            ends["top_offset"] = self._offsets.length(row, offsets.top)
        return ColumnEnds(**ends)

    def _row_of_column(self, table: ModelTable, names: ColumnTable | OffsetTable, level: str, name: str) -> Row | None:
        if (key := (id(table), name_key(level))) not in self._rows:
            self._rows[key] = table.by_name(level, names.level, names.name)
        return self._rows[key].get(name_key(name))

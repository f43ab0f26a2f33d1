"""One sheet of a schedule: which column stands where, and the value of each cell."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ....codes.case.model import unit_system_of
from ....kernel import InputError, Problem, RuleError
from ....kernel.units.conversion import parse_unit
from ..tables.captions import KIND_OF_UNIT, ColumnUnit, caption_unit_conflicts
from ..tables.cells import NumberReader, cell_text, with_unit
from ..tables.headings import Header, heading_key
from ..tables.table import CellPlace, Row, Table, column_letters, is_blank
from .heading_columns import SheetColumn, column_for_heading, schedule_header
from .settings import ScheduleSettings
from .terms.designations import is_bars, read_bars, read_size
from .terms.headings import CellForm
from .terms.positions import read_position
from .terms.vocabulary import says_unfactored, value_synonyms
from .totals import Totals

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
# Ratios, counts and angles, which a case's units cannot rescale.
_SAME_IN_SI_AND_US = ("", "deg")
_NUMBER_STARTS = frozenset("0123456789+-.,\u2212\u2013")
# A column that says several things at once cannot stand beside one that says one of them.
_OVERLAPS = {"cover": ("cover_top", "cover_bottom")}
# A row with one of these describes a support, whatever it is called.
_SUPPORT_COLUMNS = ("shape", "size", "position")


@dataclass(frozen=True)
class ScheduleSheet:
    header: Header
    slots: dict[str, SheetColumn]
    """The sheet's columns other than notes, by their own names."""
    notes: list[SheetColumn]
    listed: frozenset[str]
    """The names of the connections that the project file lists, in small letters."""

    @cached_property
    def _numerals(self) -> NumberReader:
        numeric = (CellForm.NUMBER, CellForm.OPEN)
        return self.header.numerals(slot.index for slot in self.slots.values() if slot.column.form in numeric)

    @cached_property
    def labels(self) -> dict[str, str]:
        return {name: slot.label for name, slot in self.slots.items()}

    @cached_property
    def totals(self) -> Totals:
        indexes = {name: slot.index for name, slot in self.slots.items()}
        support_columns = [indexes[name] for name in _SUPPORT_COLUMNS if name in indexes]
        return Totals(self.header, indexes["name"], indexes.get("load"), support_columns, self._read_force, self.listed)

    def at(self, row: int, column: str) -> CellPlace:
        return self.header.table.at(row, self.labels.get(column, column))

    def rows(self) -> Iterator[Row]:
        """Yields the rows of data, leaving out rows of totals."""
        return (row for row in self.header.body() if not self.totals.holds(*row))

    def text(self, column: str, cells: list[Any]) -> str:
        """Returns a row's text in a column, or '' if there is no such column or the cell cannot be read."""
        with suppress(RuleError):
            return cell_text(cells[self.slots[column].index]) if column in self.slots else ""
        return ""

    def _read_force(self, cells: list[Any]) -> float | None:
        with suppress(RuleError):
            if (slot := self.slots.get("V")) and not is_blank(cells[slot.index]):
                return self._numerals.quantity(cells[slot.index])[0]
        return None

    def value(self, slot: SheetColumn, cell: object) -> object:
        """Returns a cell's value in the form that its column takes. Raises RuleError.

        A quantity is text with its unit if the cell or the header states one, and otherwise a bare number.
        """
        form = slot.column.form
        if form is CellForm.NUMBER:
            return self._read_number(slot, cell)
        text = cell_text(cell)
        if form is CellForm.TEXT:
            return text
        if form is CellForm.WORD:
            if slot.column.name == "reinforcement" and is_bars(text):
                remedy = "Head a column of tension bars 'Top bars'."
                raise RuleError("choice", "is the kind of shear reinforcement, and not the tension bars", remedy)
            word = value_synonyms(slot.column.name).get(heading_key(text))
            return word or text.lower().replace("-", "_").replace(" ", "_")
        if form is CellForm.POSITION:
            return read_position(text)
        if form in (CellForm.SIZE, CellForm.BARS):
            return (read_size if form is CellForm.SIZE else read_bars)(text, self._numerals.length, slot.unit)
        if text.lower() in _FLAGS:
            return _FLAGS[text.lower()]
        if form is CellForm.FLAG:
            raise RuleError("type", f"cannot be {text[:40]!r}", "Write yes or no.")
        if text[:1] not in _NUMBER_STARTS:
            return text
        number, unit = self._numerals.quantity(cell)
        unit = unit or slot.unit
        return f"{number!r} {unit.name}" if unit else number

    def _read_number(self, slot: SheetColumn, cell: object) -> object:
        usual, sign = parse_unit(slot.column.unit), -1 if slot.negated else 1
        if usual.name in _SAME_IN_SI_AND_US:
            return sign * self._numerals.read(cell, usual, slot.unit)
        number, own = self._numerals.length(cell) if usual.name == "mm" else self._numerals.quantity(cell)
        if own and own.dimension != usual.dimension:
            self._numerals.read(cell, usual)
        return with_unit(sign * number + 0.0, own or slot.unit)


def schedule_sheet(table: Table, settings: ScheduleSettings) -> ScheduleSheet | None:
    """Reads a table's header as a schedule's, or returns None if it has no header.

    Raises InputError for a fault in the header, which would make every row invalid.
    """
    header = schedule_header(table, settings)
    if not header:
        return None
    sheet, problems = ScheduleSheet(header, {}, [], settings.listed_names()), []
    for heading in header.headings:
        try:
            slot = column_for_heading(heading, header, settings)
            if slot.column.form is CellForm.NOTE:
                sheet.notes.append(slot)
            else:
                _refuse_repeat(slot, sheet.slots)
                sheet.slots[slot.column.name] = slot
        except RuleError as error:
            problems.append(error.at(table.at(header.row, heading.name)))
    slots = sheet.slots
    if "name" not in slots and not any(problem.place.field.lower() == "name" for problem in problems):
        problems.append(Problem(table.at(header.row, "name"), "missing", "is missing", "Name each row's connection."))
    if "load" in slots and "V" not in slots and any(h.units for h in header.headings if h.index == slots["load"].index):
        remedy = "If it holds the factored punching force, head it V."
        problems.append(Problem(sheet.at(header.row, "load"), "unit", "is a load's name, and has no unit", remedy))
    if "name" in slots and "V" in slots:
        problems += [*_loads_above_header(sheet), *_unfactored_load_problems(sheet)]
    problems += _ambiguous_depth_problems(sheet)
    if not problems:
        problems += caption_unit_conflicts(header, column_units(sheet, settings), header.captions)
    if problems:
        raise InputError(problems)
    return sheet


def _refuse_repeat(slot: SheetColumn, slots: dict[str, SheetColumn]) -> None:
    name = slot.column.name
    overlapping = (name, *_OVERLAPS.get(name, ()), *(whole for whole, parts in _OVERLAPS.items() if name in parts))
    if other := next((slots[rival] for rival in overlapping if rival in slots), None):
        letters = f"{column_letters(other.index)} and {column_letters(slot.index)}"
        both = "" if slot.own and other.own else f": {other.label!r} is read as {other.column.name}"
        remedy = "Keep one, or say what each is under 'headings:' in a project file."
        raise RuleError("repeated_key", f"stands twice, in columns {letters}{both}", remedy)


def _loads_above_header(sheet: ScheduleSheet) -> list[Problem]:
    """Returns a problem for each load that stands above the header. A row of totals is allowed there."""
    found = sheet.header.loads_above(sheet.slots["name"].index, sheet.slots["V"].index)
    totals = {number for number, cells in sheet.header.titles if sheet.totals.is_named(cells)}
    return [problem for problem in found if problem.place.line not in totals]


def _ambiguous_depth_problems(sheet: ScheduleSheet) -> Iterator[Problem]:
    """Yields a problem if a column headed D could be something other than the effective depth.

    Some codes write D for the overall depth, and some schedules for a diameter or a side. Beside h and the support's
    size, or in a header of capitals, it is taken for d.
    """
    slot, headings = sheet.slots.get("d"), sheet.header.headings
    capital = slot and not slot.mapped and any(each.index == slot.index and each.name == "D" for each in headings)
    if not capital or all(each.name == each.name.upper() for each in headings):
        return
    place, slots = sheet.header.table.at(sheet.header.row, "D"), sheet.slots.keys()
    if "h" not in slots:
        remedy = "Head it h for the overall depth, or d for the effective depth."
        yield Problem(place, "unknown_key", "may be either depth", remedy)
    elif slots.isdisjoint({"size", "diameter"}) and not slots >= {"x", "y"}:
        remedy = "Head it d for the effective depth, or diameter, x or y for the support."
        yield Problem(place, "unknown_key", "may be the effective depth or a size of the support", remedy)


def _unfactored_load_problems(sheet: ScheduleSheet) -> Iterator[Problem]:
    """Yields a problem if a title over the column V, such as SLS, says that its loads are not factored."""
    for caption in sheet.header.captions:
        if says_unfactored(group := caption.cells.get(sheet.slots["V"].index, "")):
            message = f"has {group!r} over column {sheet.labels['V']}, and no load factor is applied"
            yield Problem(caption.place, "conflict", message, "Give the factored loads.")


def column_units(sheet: ScheduleSheet, settings: ScheduleSettings) -> list[ColumnUnit]:
    """Returns each column of forces, moments or lengths, with the unit in which its bare numbers are read."""
    stated = (sheet.text("units", cells) for _, cells in sheet.header.body()) if "units" in sheet.slots else iter(())
    named = heading_key(str(next(filter(None, stated), settings.default("units"))))
    system = unit_system_of({"units": value_synonyms("units").get(named, named)})
    headings = {heading.index: heading for heading in sheet.header.headings}
    return [
        ColumnUnit(
            headings[slot.index], KIND_OF_UNIT[slot.column.unit], (slot.unit or system.unit(slot.column.unit)).name
        )
        for slot in sheet.slots.values()
        if slot.column.unit in KIND_OF_UNIT and slot.column.form is not CellForm.BARS
    ]

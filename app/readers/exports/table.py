"""Finds an export's table among a file's sheets, and reads its cells by heading, in stated units."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from ....kernel import InputError, Problem, RuleError, suggest
from ....kernel.units.conversion import PURE, Unit, parse_unit
from ..tables.captions import FORCE, MOMENT, ColumnUnit, caption_unit_conflicts
from ..tables.cells import cell_text, parse_cell_unit
from ..tables.headings import Header, Heading, find_header, heading_key
from ..tables.table import CellPlace, Table, abridged_list, input_error
from ..tables.unit_rows import same_unit
from .settings import Export
from .table_formats import Layout, RowFilter, sign_and_heading

_SEPARATOR, _WHOLE_NUMBER = "/", "#"
_USUAL_UNITS = {"force": "kN", "moment": "kNm", "length": "mm"}


def name_key(name: object) -> str:
    """Returns a name without letter case or stray spaces, which is the form in which names are compared."""
    return cell_text(name).casefold()


@lru_cache(maxsize=8192)
def matches_any_pattern(text: str, patterns: tuple[str, ...]) -> bool:
    if _WHOLE_NUMBER in patterns and text.isdecimal():
        return True
    return any(fnmatchcase(name_key(text), name_key(pattern).replace("[", "[[]")) for pattern in patterns)


def tables_named(tables: Sequence[Table], names: Iterable[str]) -> list[Table]:
    """Returns the tables that have one of the names as their sheet's name, or else at the end of their title.

    The title in the first row is tried because programs shorten sheets' names.
    """
    keys = tuple(map(heading_key, names))
    named = [table for table in tables if heading_key(table.sheet) in keys]
    return named or [table for table in tables if heading_key(_title(table)).endswith(keys)]


def _title(table: Table) -> str:
    return " ".join(cell for _, cells in islice(table.rows(), 1) for cell in cells if isinstance(cell, str)).strip()


def column_unit(heading: Heading, kind: str, stated: str | None = None) -> Unit | None:
    """Returns the unit of a column of forces, moments or lengths: its own, or the one that the project `stated`."""
    own = heading.unit
    if own and kind == "length" and own.dimension == PURE:
        # Stations as a percentage of the length still show their order.
        return None
    if own and own.dimension != parse_unit(_USUAL_UNITS[kind]).dimension:
        remedy = "Check the layout's columns. A mass is not taken for a force, whose units are such as kgf and tonf."
        raise RuleError("unit", f"is in {own.name}, which is not a {kind}", remedy)
    if own and stated and not same_unit(own.name, stated):
        message = f"is in {own.name}, but the project's 'units' says {stated}"
        raise RuleError("conflict", message, f"Remove '{kind}' from 'units', so that the table's own unit is used.")
    return own or (parse_cell_unit(stated) if stated else None)


class _NumberColumn(NamedTuple):
    """A column of numbers. `stated` is None where neither the table nor the project gives its unit."""

    sign: float
    heading: Heading
    usual: Unit
    stated: Unit | None


class ExportTable:
    def __init__(self, tables: Sequence[Table], export: Export, file: str) -> None:
        self.layout = layout = export.layout
        self.header = _find_export_header(tables, export, file)
        self.table = self.header.table
        self._headings = {heading_key(heading.name): heading for heading in self.header.headings}
        self._parts = {part: (whole, n) for whole, parts in layout.split.items() for n, part in enumerate(parts)}
        self._indexes: dict[str, int | None] = {}
        self._refuse(
            self._heading_problems(
                _required_headings(layout) + ([layout.level] if export.level and layout.level else [])
            )
        )
        self._project_units = export.units
        self._forces = self._number_columns(layout.components, required=True)
        self.force = self._forces["V"].heading.index
        self._refuse(self.header.loads_above(self._index(layout.name) or 0, self.force))
        read_in = (
            ColumnUnit(heading, FORCE if key == "V" else MOMENT, (stated or usual).name)
            for key, (_, heading, usual, stated) in self._forces.items()
        )
        self._refuse(list(caption_unit_conflicts(self.header, read_in, self.header.captions)))
        self._station = self._number_columns({"station": (1.0, layout.station)} if layout.station else {}, "length")
        self._slopes = self._shear_columns()
        quantities = (*self._forces.values(), *self._station.values(), *self._slopes.values())
        self._numerals = self.header.numerals(quantity.heading.index for quantity in quantities)

    @property
    def stations_in_mm(self) -> bool:
        """Whether the stations have a unit, and so are read in mm. Without one they only show their order."""
        return all(quantity.stated for quantity in self._station.values())

    def _number_columns(
        self, signed: Mapping[str, tuple[float, str]], kind: str = "", required: bool = False
    ) -> dict[str, _NumberColumn]:
        found, problems = {}, []
        for key, (sign, name) in signed.items():
            heading, its_kind = self._headings[heading_key(name)], kind or ("force" if key == "V" else "moment")
            try:
                unit = column_unit(heading, its_kind, getattr(self._project_units, its_kind))
                if required and not unit:
                    remedy = f"Find the unit that the program wrote, and give it as 'units: {{{its_kind}: ...}}'."
                    raise RuleError("unit", "states no unit", remedy)
                found[key] = _NumberColumn(sign, heading, parse_unit(_USUAL_UNITS[its_kind]), unit)
            except RuleError as error:
                problems.append(error.at(self.table.at(self.header.row, heading.name)))
        self._refuse(problems)
        return found

    def _shear_columns(self) -> dict[str, _NumberColumn]:
        """Returns the column of the shear that goes with each moment, or none unless all are there with units."""
        signed = {str(key): sign_and_heading(text) for key, text in self.layout.slopes.items() if key in self._forces}
        if len(signed) < len(self._forces) - 1 or self._heading_problems(name for _, name in signed.values()):
            return {}
        found = self._number_columns(signed, "force")
        return found if all(quantity.stated for quantity in found.values()) else {}

    @staticmethod
    def _refuse(problems: list[Problem]) -> None:
        if problems:
            raise InputError(problems)

    def _heading_problems(self, names: Iterable[str]) -> list[Problem]:
        found = [heading.name for heading in self.header.headings]
        problems = []
        for name in names:
            place, count = self.table.at(self.header.row, name), list(map(heading_key, found)).count(heading_key(name))
            if count == 0:
                problems.append(Problem(place, "missing", "is missing", suggest(name, found, most_listed=30)))
            elif count > 1:
                problems.append(Problem(place, "repeated_key", "stands twice", "Keep one."))
        return problems

    def _index(self, name: str) -> int | None:
        if name not in self._indexes:
            heading = self._headings.get(heading_key(self._parts[name][0] if name in self._parts else name))
            self._indexes[name] = heading.index if heading else None
        return self._indexes[name]

    def has(self, name: str) -> bool:
        return self._index(name) is not None

    def text(self, number: int, cells: list[Any], name: str | None) -> str:
        """Returns the text of a row's cell under a heading, or '' if the table lacks that column.

        An unreadable cell raises InputError, since a row that cannot be identified makes the whole table invalid.
        """
        index = self._index(name) if name else None
        if index is None:
            return ""
        try:
            text = cell_text(cells[index])
        except RuleError as error:
            raise InputError([error.at(self.table.at(number, name or ""))]) from None
        return text.partition(_SEPARATOR)[2 * self._parts[name][1]].strip() if name in self._parts else text

    def passes(self, number: int, cells: list[Any], row_filter: RowFilter) -> bool:
        return any(
            matches_any_pattern(self.text(number, cells, name), patterns) for name, patterns in row_filter.items()
        )

    def station(self, number: int, cells: list[Any]) -> float:
        """Returns a row's station, or 0 if the table has none. Raises InputError, as do `forces` and `slopes`."""
        return self._read_numbers(self._station, number, cells).get("station", 0.0)

    def forces(self, number: int, cells: list[Any]) -> dict[str, float]:
        """Returns a row's forces and moments with the layout's signs, in kN and kNm."""
        return self._read_numbers(self._forces, number, cells)

    def slopes(self, number: int, cells: list[Any]) -> dict[str, float]:
        """Returns how much each moment grows up the column, in kNm per m, or nothing if the table has no shears."""
        return self._read_numbers(self._slopes, number, cells)

    def number_or_zero(self, cells: list[Any], name: str) -> float:
        """Returns a cell's number as written, or 0 if it has none. This is for comparing totals, never for a load."""
        try:
            return 0.0 if (index := self._index(name)) is None else self._numerals.quantity(cells[index])[0]
        except RuleError:
            return 0.0

    def _read_numbers(self, quantities: Mapping[str, _NumberColumn], number: int, cells: list[Any]) -> dict[str, float]:
        values, problems = {}, []
        for key, (sign, heading, usual, stated) in quantities.items():
            try:
                values[key] = sign * self._numerals.read(cells[heading.index], usual, stated) + 0.0
            except RuleError as error:
                problems.append(error.at(self.table.at(number, heading.name)))
        self._refuse(problems)
        return values


def _required_headings(layout: Layout) -> list[str]:
    wholes = {part: whole for whole, parts in layout.split.items() for part in parts}
    names = [layout.name, *layout.combination, *filter(None, [layout.station, layout.joint])]
    return list(dict.fromkeys([*(wholes.get(n, n) for n in names), *(n for _, n in layout.components.values())]))


def _find_export_header(tables: Sequence[Table], export: Export, file: str) -> Header:
    sheets = [table.sheet for table in tables]
    needed = _required_headings(export.layout)
    known, older = set(map(heading_key, needed)), {heading_key(old): name for old, name in export.layout.also.items()}
    if export.sheet:
        named = [table for table in tables if name_key(table.sheet) == name_key(export.sheet)]
    else:
        named = tables_named(tables, filter(None, [export.layout.sheet]))
    if export.sheet and not named:
        remedy = suggest(export.sheet, sheets) if any(sheets) else "A text file has no sheets."
        raise input_error(CellPlace(file), "unknown_name", f"has no sheet {export.sheet!r}", remedy)
    # Failing a full header, a partial one lets the missing columns be named.
    accepted = known | older.keys()
    for least in (len(known), 2):
        found = [find_header(table, lambda name: heading_key(name) in accepted, least) for table in named or tables]
        headers = [header for header in found if header]
        if len(headers) == 1:
            _refuse_another_table(headers[0].table, export.layout.titles)
            header = _with_optional_headings(headers[0], export.layout, accepted, least)
            renamed = (replace(each, name=older.get(heading_key(each.name), each.name)) for each in header.headings)
            return replace(header, headings=tuple(renamed))
        if headers and least == len(known):
            message = f"has this table on several sheets: {abridged_list([repr(h.table.sheet) for h in headers])}"
            raise input_error(CellPlace(file), "conflict", message, "Name one as 'sheet:'.")
    raise input_error(
        CellPlace(file), "missing", f"has no header with {abridged_list(needed)}", "Check the layout and the file."
    )


def _with_optional_headings(header: Header, layout: Layout, needed: set[str], least: int) -> Header:
    """Reads the header again so that optional headings too are split into name and unit, as in 'Fz kN'."""
    optional = (*layout.horizontal, *(sign_and_heading(text)[1] for text in layout.slopes.values()))
    known = needed | set(map(heading_key, optional))
    fuller = find_header(header.table, lambda name: heading_key(name) in known, least)
    return fuller if fuller and fuller.row == header.row else header


def _refuse_another_table(table: Table, titles: tuple[str, ...]) -> None:
    """Raises InputError if the table has a program's title, but not one of the layout's `titles`.

    Tables of different forces can have the same headings. A program's own title opens with a word and a colon.
    """
    title = cell_text(_title(table))
    marks = tuple(name_key(pattern).partition(":")[0] + ":" for pattern in titles)
    if name_key(title).startswith(marks) and not matches_any_pattern(title, titles):
        raise input_error(
            table.at(1), "conflict", f"is {title!r}, which is not the layout's table", "Check the layout."
        )

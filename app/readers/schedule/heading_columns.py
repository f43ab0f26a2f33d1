"""Decides which column each of a sheet's headings stands for, and says so where the heading is not our own."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ....codes.case.hints import hint_for_name
from ....kernel import RuleError, suggest
from ....kernel.units.conversion import Unit, parse_unit
from ..tables.cells import cell_text, parse_cell_unit
from ..tables.headings import Header, Heading, find_header, heading_key
from ..tables.table import Table
from ..tables.unit_rows import is_known_unit, looks_like_unit
from .settings import HEADINGS, ScheduleSettings
from .terms.headings import COLUMNS, NOTES, SHORTHANDS, CellForm, Column, column_named
from .terms.vocabulary import heading_synonyms, meaning_of, word_keys

_BRACKETS = re.compile(r" ?[(\[][^()\[\]]*[)\]]$")
_SEPARATOR = re.compile(r"(?<=.)[ ,/_]+")
_PLAIN_KEY = re.compile(r"\w[\w ()./%-]*")
_NUMBER = re.compile(r"[-+]?[0-9][0-9.,]*")
_FORMS_WITH_UNITS = (CellForm.NUMBER, CellForm.OPEN, CellForm.SIZE, CellForm.BARS)
_LEAST_HEADINGS = 2
_GENERIC_HEADINGS = ("level", "position", "units")


@dataclass(frozen=True)
class SheetColumn:
    """A known column as one sheet has it: where it stands, and the unit that the header states."""

    index: int
    column: Column
    unit: Unit | None
    label: str
    """What messages call it: the sheet's heading, or the column's name if that is what the sheet has."""
    own: bool = True
    """Whether it stands under its own name."""
    mapped: bool = False
    """Whether the project file says what it is."""
    negated: bool = False


def header_by_own_names(table: Table) -> Header | None:
    """Finds a header by the columns' own names alone, leaving out those that any table of a building might have."""
    return find_header(
        table, lambda heading: _is_own_name(heading) and heading_key(heading) not in _GENERIC_HEADINGS, _LEAST_HEADINGS
    )


def schedule_header(table: Table, settings: ScheduleSettings) -> Header | None:
    """Finds a schedule's header by the columns' names, their synonyms, and the headings that the project maps.

    Titles and the names of groups of columns use such words too, so a fuller row just below them is preferred.
    """
    mapped = {heading_key(name) for key in settings.headings for name in _without_unit(key)}

    def known(heading: str) -> bool:
        return (
            bool(column_named(heading)) or heading_key(heading) in heading_synonyms() or heading_key(heading) in mapped
        )

    header = find_header(table, known, _LEAST_HEADINGS)
    while header and 2 * sum(_is_own_name(heading.name) for heading in header.headings) <= len(header.headings):
        count = len({heading_key(heading.name) for heading in header.headings if known(heading.name)})
        fuller = find_header(table, known, count + 1)
        if not fuller or any(number > header.row and _has_numbers(cells) for number, cells in fuller.titles):
            break
        header = fuller
    return header


def _without_unit(heading: str) -> list[str]:
    """Returns the forms of a heading without its unit, such as Reaction for 'Reaction kips'.

    The heading must be known in that form, or its unit would pass for a part of its name.
    """
    stems = [heading[: gap.start()] for gap in _SEPARATOR.finditer(heading) if looks_like_unit(heading[gap.end() :])]
    return stems or [heading, _BRACKETS.sub("", heading)]


def _is_own_name(heading: str) -> bool:
    column = column_named(heading)
    return column is not None and column not in SHORTHANDS


def _has_numbers(cells: list[object]) -> bool:
    return any(isinstance(cell, int | float) or (isinstance(cell, str) and _NUMBER.fullmatch(cell)) for cell in cells)


def column_for_heading(heading: Heading, header: Header, settings: ScheduleSettings) -> SheetColumn:
    """Decides which column a heading stands for, or raises RuleError. An ignored heading becomes a column of notes."""
    cell = header.cells[heading.index]
    written = cell_text(cell) if isinstance(cell, str) else heading.name
    # What follows the name and is no unit may be a part of it, as in 'Top bars (x)'.
    suffix = next((text for text in heading.units[:1] if text in written and not is_known_unit(text)), "")
    whole = written if suffix else heading.name
    if (key := _mapping_key(settings, written, heading.name)) is not None:
        settings.used.add((HEADINGS, key))
        meant = settings.headings[key]
        column = meant.column or NOTES
        return SheetColumn(heading.index, column, _column_unit(heading, column), whole, False, True, meant.negated)
    if suffix and heading_key(whole) in heading_synonyms():
        column = _column_for_heading(whole) or NOTES
        return SheetColumn(
            heading.index, column, _column_unit(replace(heading, units=heading.units[1:]), column), whole, own=False
        )
    if not (found := _column_for_heading(heading.name)):
        raise _unknown_heading_error(written, heading.name)
    own = _is_own_name(heading.name)
    # 'Column (mm)' holds no names.
    measured = any(is_known_unit(text) and parse_cell_unit(text).name for text in heading.units)
    if measured and not own and found.form not in _FORMS_WITH_UNITS and found.name != "level":
        raise _unknown_heading_error(written, written)
    doubtful = suffix and heading_key(suffix) not in word_keys("qualifiers") and found.form is not CellForm.NOTE
    if doubtful and (
        (not own and found.form not in _FORMS_WITH_UNITS)
        or (found.form in _FORMS_WITH_UNITS and hint_for_name(written))
    ):
        raise _unknown_heading_error(written, written)
    return SheetColumn(heading.index, found, _column_unit(heading, found), found.name if own else heading.name, own)


def _mapping_key(settings: ScheduleSettings, written: str, name: str) -> str | None:
    """Returns the key under the project's `headings` that applies to a heading, or None.

    A column's own name must be matched exactly, so that an entry for D does not apply to d.
    """
    exact = [text for text in (written, name) if text in settings.headings]
    own = column_named(name)
    if exact or (own and own.name == name):
        return next(iter(exact), None)
    return next(
        (key for key in settings.headings if heading_key(key) in (heading_key(written), heading_key(name))), None
    )


def _column_for_heading(heading: str) -> Column | None:
    return column_named(heading) or column_named(heading_synonyms().get(heading_key(heading), ""))


def _unknown_heading_error(written: str, name: str) -> RuleError:
    key = name if _PLAIN_KEY.fullmatch(name) else "'" + name.replace("'", "''") + "'"
    ignoring = f"write 'headings: {{{key}: ignore}}' in a project file, or begin the heading with 'notes'."
    if hint := hint_for_name(name) or hint_for_name(written):
        remedy = (
            f"{hint.remedy} Once it holds what a known column means, give it that name. To pass over it, {ignoring}"
        )
        return RuleError("unknown_key", f"is not a known column: it {hint.message}", remedy)
    close = suggest(name, [column.name for column in (*COLUMNS, *SHORTHANDS)])
    mapping = f"To read it as a column that 'punchgraph template' lists, write 'headings: {{{key}: COLUMN}}'"
    remedy = f"{close} " * close.endswith("?") + f"{mapping}; to pass over it, {ignoring}"
    return RuleError("unknown_key", "is not a known column", remedy)


def _column_unit(heading: Heading, column: Column) -> Unit | None:
    if column.form not in _FORMS_WITH_UNITS:
        return None
    units = tuple(text for text in heading.units if heading_key(text) not in word_keys("qualifiers"))
    unit = replace(heading, units=units).unit
    if unit and column.form is not CellForm.OPEN and unit.dimension != parse_unit(column.unit).dimension:
        usual = f"such as {column.unit}" if column.unit else "none, or % for a ratio"
        raise RuleError("unit", f"cannot be in {unit.name}", f"State its unit: {usual}.")
    return unit


def describe_headings(slots: Iterable[SheetColumn]) -> str:
    """Returns text that says how each heading other than our own names was read, or '' if there is none."""
    return "; ".join(_describe_heading(slot) for slot in slots if not slot.own)


def _describe_heading(slot: SheetColumn) -> str:
    if slot.column.form is CellForm.NOTE:
        return f"{slot.label!r} is passed over"
    meaning = meaning_of(slot.column.name)
    unit = f" in {slot.unit.name}" if slot.unit else ""
    sign = " with its sign changed" * slot.negated
    return f"{slot.label!r} as {slot.column.name}{unit}{f' ({meaning})' if meaning else ''}{sign}"

"""Turns connections that were put together from tables into drafts, with each problem placed at its cell."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...codes.case.draft import Draft, Locator
from ...codes.case.model import Case
from ...codes.case.stated_position import StatedPosition, missing_geometry_problems
from ...kernel import Document, FieldPath, Place, Problem
from .case_file import drafts_from_document
from .tables.table import CellPlace

# The value of an invalid cell whose fault has been reported. No field of a case accepts it, so the field is neither
# used nor reported as missing.
INVALID_CELL: Any = ((),)


@dataclass
class ConnectionEntry:
    """A case as plain data, with the place of each field and the problems and warnings that its reader found."""

    data: Any
    locate: Locator
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    reported: set[Place] = field(default_factory=set)
    """Places whose fault follows from one of the `problems`."""
    positions: list[StatedPosition] = field(default_factory=list)
    reviews: list[Callable[[Case], Iterable[Problem | str]]] = field(default_factory=list)
    """Checks that give the problems and warnings which show only once the case has its defaults and all its loads."""


@dataclass(frozen=True)
class TableDraft(Draft):
    def is_valid(self, *sections: str) -> bool:
        """Returns whether the draft has no problem at all.

        A problem in a table is placed at a cell, and not under a key such as `slab`, so it counts against every key.
        """
        return not self.problems


@dataclass(frozen=True)
class _EntriesDocument(Document):
    entries: Sequence[ConnectionEntry] = ()

    def place(self, path: FieldPath) -> Place:
        if path[:1] == ("connections",) and len(path) > 1 and isinstance(path[1], int):
            return self.entries[path[1]].locate(path[2:])
        return super().place(path)


def joined_by_name(listed: Sequence[ConnectionEntry], rows: Sequence[ConnectionEntry]) -> list[ConnectionEntry]:
    """Returns both lists as one, in which a schedule's rows complete the listed connection of the same name."""

    def key(entry: ConnectionEntry) -> str:
        # A name that a spreadsheet would take for a formula is written there after an apostrophe.
        name = entry.data.get("name") if isinstance(entry.data, Mapping) else None
        return str(name).strip().removeprefix("'").casefold() if name else ""

    waiting = {key(entry): entry for entry in rows}
    joined = [_completed(entry, waiting.pop(key(entry))) if key(entry) in waiting else entry for entry in listed]
    return [*joined, *(entry for entry in rows if key(entry) in waiting)]


def _completed(listed: ConnectionEntry, row: ConnectionEntry) -> ConnectionEntry:
    data, problems = dict(listed.data), list(row.problems)
    for name, value in ((name, value) for name, value in row.data.items() if name != "name" and value != {}):
        merges = isinstance(value, Mapping) and isinstance(data.get(name), Mapping)
        twice = [(name, inner) for inner in value if inner in data[name]] if merges else [(name,)] * (name in data)
        for path in twice:
            problems.append(
                Problem(row.locate(path), "conflict", f"is given at {listed.locate(path)} too", "Keep one.")
            )
        data[name] = {**data[name], **value} if merges else value

    def locate(path: FieldPath) -> Place:
        own = listed.data.get(path[0]) if path else None
        stated = own is not None and not (path[1:] and isinstance(own, Mapping) and path[1] not in own)
        return listed.locate(path) if stated else row.locate(path)

    return replace(row, data=data, locate=locate, problems=problems)


def drafts_from_entries(
    entries: Sequence[ConnectionEntry], defaults: Document, imposed: Mapping[str, str], name: str
) -> list[Draft]:
    data = {**defaults.data, "connections": [entry.data for entry in entries]}
    drafts = drafts_from_document(
        _EntriesDocument(data, defaults.file, defaults.lines, defaults.problems, entries), imposed, name
    )
    return list(map(_with_reader_findings, drafts, entries))


def _with_reader_findings(found: Draft, entry: ConnectionEntry) -> Draft:
    """Adds the entry's problems and warnings to its draft. A cell that the reader has faulted is reported only once."""
    faulted = entry.reported | {problem.place for problem in entry.problems}
    further = [
        _reword_for_cell(problem)
        for problem in found.problems
        if problem.place not in faulted
        and not (isinstance(problem.place, CellPlace) and _whole_row(problem.place) in faulted)
    ]
    remarks = [remark for review in entry.reviews for remark in review(found.case)] if found.case else []
    further += [remark for remark in remarks if isinstance(remark, Problem)]
    further += missing_geometry_problems(entry.positions, found.case)
    warnings = (*entry.warnings, *(remark for remark in remarks if isinstance(remark, str)), *found.warnings)
    problems = (*entry.problems, *further)
    return TableDraft(
        found.name, found.case, found.locate, problems, warnings, tuple(entry.positions), floor=found.floor
    )


def _whole_row(place: CellPlace) -> CellPlace:
    return replace(place, field="")


def _reword_for_cell(problem: Problem) -> Problem:
    """Rewords the remedy for a missing value so that it suits a table.

    The usual remedy shows a line of YAML, or does not say where a schedule's design code can be given.
    """
    if isinstance(problem.place, CellPlace) and (problem.code, problem.place.field) == ("missing", "code"):
        return replace(problem, remedy=f"{problem.remedy} Give it in a column 'code', or as --code.")
    if isinstance(problem.place, CellPlace) and problem.code == "missing" and problem.remedy.startswith("Add '"):
        return replace(problem, remedy="Fill in this cell.")
    return problem

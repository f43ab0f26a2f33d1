"""Connections that were put together from tables, and their way into drafts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...codes.drafts import Draft, Locator
from ...kernel import Document, FieldPath, Place, Problem
from .case_file import drafts_of
from .tables import Cell

# Stands for a cell whose fault has been reported. No field accepts it, so the field is neither used nor missed.
SPOILT: Any = ((),)


@dataclass
class Entry:
    """A case as plain data, with the place of each field and what its reader has to say."""

    data: Any
    locate: Locator
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    reported: set[Place] = field(default_factory=set)
    """Places whose fault follows from one of the `problems`."""


@dataclass(frozen=True)
class TableDraft(Draft):
    def sound(self, *sections: str) -> bool:
        """A column's name does not tell its section, so any fault counts against every section."""
        return not self.problems


@dataclass(frozen=True)
class _Gathered(Document):
    entries: Sequence[Entry] = ()

    def place(self, path: FieldPath) -> Place:
        if path[:1] == ("connections",) and len(path) > 1 and isinstance(path[1], int):
            return self.entries[path[1]].locate(path[2:])
        return super().place(path)


def draft_entries(entries: Sequence[Entry], defaults: Document, imposed: Mapping[str, str], name: str) -> list[Draft]:
    data = {**defaults.data, "connections": [entry.data for entry in entries]}
    drafts = drafts_of(_Gathered(data, defaults.file, defaults.lines, defaults.problems, entries), imposed, name)
    return list(map(_with_remarks, drafts, entries))


def _with_remarks(found: Draft, entry: Entry) -> Draft:
    """A place that the reader has faulted is not faulted again."""
    faulted = entry.reported | {problem.place for problem in entry.problems}
    further = [
        _for_a_cell(problem)
        for problem in found.problems
        if problem.place not in faulted and not (isinstance(problem.place, Cell) and _row(problem.place) in faulted)
    ]
    warnings = (*entry.warnings, *found.warnings)
    return TableDraft(found.name, found.case, found.locate, (*entry.problems, *further), warnings)


def _row(place: Cell) -> Cell:
    return replace(place, field="")


def _for_a_cell(problem: Problem) -> Problem:
    """The remedy for a missing key shows a line of YAML."""
    if isinstance(problem.place, Cell) and problem.code == "missing" and problem.remedy.startswith("Add '"):
        return replace(problem, remedy="Fill in this cell.")
    return problem

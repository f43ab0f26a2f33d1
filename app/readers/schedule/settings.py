"""What a project file says of its schedule: the meaning of headings and sheets, and the defaults that rows fill in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ....kernel import Document, InputError, Problem, suggest
from ..tables.cells import cell_text
from .terms.headings import COLUMNS, SHORTHANDS, CellForm, Column, column_named

HEADINGS, SHEETS = "headings", "sheets"
IGNORE, SHARED = "ignore", "shared"
_MOST_ENTRIES = 500
_LONGEST_NAME = 120


@dataclass(frozen=True)
class MappedHeading:
    """The column that the project file maps a heading to. `column` is None for a heading that is ignored."""

    column: Column | None
    negated: bool = False


@dataclass
class ScheduleSettings:
    document: Document
    headings: dict[str, MappedHeading]
    sheets: dict[str, str]
    """The role of each sheet: a floor's name, IGNORE or SHARED."""
    used: set[tuple[str, str]] = field(default_factory=set)

    def default(self, *path: str) -> Any:
        """Returns the project's default at a path, or None. It is as written, and so may be of any type."""
        found = self.document.data
        for key in path:
            found = found.get(key) if isinstance(found, Mapping) else None
        return found

    def listed_names(self) -> frozenset[str]:
        """Returns the names of the project file's own connections, in small letters."""
        listed = self.default("connections")
        own = (each for each in listed if isinstance(each, Mapping)) if isinstance(listed, list | tuple) else ()
        return frozenset(str(each.get("name")).strip().casefold() for each in own)

    def role_of(self, sheet: str) -> str:
        """Returns the floor's name, IGNORE or SHARED that the project gives a sheet, or '' if it gives none."""
        for name, role in self.sheets.items():
            if name.casefold() == cell_text(sheet).casefold():
                self.used.add((SHEETS, name))
                return role
        return ""

    def unused(self) -> list[Problem]:
        """Returns a problem for each entry under `headings` or `sheets` that matched nothing in the schedule.

        A misspelt entry would leave its column or sheet to be read in another way than was meant.
        """
        remedy = "Spell it as the schedule does, or remove it."
        return [
            Problem(self.document.place((key, name)), "unknown_name", f"is none of the schedule's {key}", remedy)
            for key, names in ((HEADINGS, self.headings), (SHEETS, self.sheets))
            for name in names
            if (key, name) not in self.used
        ]


def schedule_settings(document: Document | None) -> ScheduleSettings:
    """Reads a project file's `headings` and `sheets`. Raises InputError."""
    document = document or Document({})
    problems = [problem for problem in document.problems if problem.place.field.startswith((HEADINGS, SHEETS))]
    headings = {}
    for heading, meant in _read_mapping(document, HEADINGS, "{Their heading: h, Other: ignore}", problems).items():
        column = column_named(meant.lstrip("+- "))
        negated, place = meant.startswith("-"), document.place((HEADINGS, heading))
        if meant == IGNORE:
            headings[heading] = MappedHeading(None)
        elif not column:
            close = suggest(meant, [IGNORE, *(known.name for known in (*COLUMNS, *SHORTHANDS))])
            remedy = close if close.endswith("?") else "Write ignore, or a column that 'punchgraph template' lists."
            problems.append(Problem(place, "choice", f"{meant!r} is not a known column", remedy))
        elif negated and column.form is not CellForm.NUMBER:
            problems.append(Problem(place, "type", f"{column.name} has no sign to change", "Remove the minus sign."))
        else:
            headings[heading] = MappedHeading(column, negated)
    sheets = _read_mapping(document, SHEETS, "{Car park: L1, Takedown: ignore}", problems)
    if problems:
        raise InputError(problems)
    return ScheduleSettings(document, headings, sheets)


def _read_mapping(document: Document, key: str, example: str, problems: list[Problem]) -> dict[str, str]:
    given = document.data.get(key)
    if given is None:
        return {}
    pairs = {}
    if not isinstance(given, Mapping) or len(given) > _MOST_ENTRIES:
        message = f"is not a mapping of up to {_MOST_ENTRIES} names"
        problems.append(Problem(document.place((key,)), "type", message, f"Write it as in {example}."))
        return {}
    for name, value in given.items():
        if type(value) in (str, int, float) and (text := cell_text(value)):
            pairs[cell_text(name)[:_LONGEST_NAME]] = text.lower() if text.lower() in (IGNORE, SHARED) else text
        else:
            problems.append(Problem(document.place((key, name)), "type", "is not a name", f"Write it as in {example}."))
    return pairs

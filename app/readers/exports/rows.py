"""Sorts an export's rows by support and combination, and accounts for each row that is left out."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from ....codes.case.model import MOST_LOADS
from ....kernel import InputError, Problem, suggest
from ..tables.table import abridged_list, input_error, is_blank, too_large
from .combinations import CaseKind, Combination, case_kind_of, combination_of, possibly_factored_cases
from .settings import Export
from .table import ExportTable, name_key

_cached_key = lru_cache(maxsize=4096)(name_key)


class ForceRow(NamedTuple):
    """The forces in one row of an export. Its `station` is 0 and its `joint` empty where the table has none."""

    row: int
    station: float
    joint: str
    forces: dict[str, float]
    slopes: dict[str, float]


@dataclass
class Member:
    """A support, or a column of one storey, with its rows by combination."""

    name: str
    level: str
    readings: dict[str, list[ForceRow]] = field(default_factory=dict)
    joints: dict[str, None] = field(default_factory=dict)
    """The member's joints in the order of the rows, including those of invalid rows."""
    problems: list[Problem] = field(default_factory=list)

    def __str__(self) -> str:
        return f"{self.name} at {self.level}" if self.level else self.name

    def all_readings(self) -> list[ForceRow]:
        return [reading for readings in self.readings.values() for reading in readings]


@dataclass
class SortedRows:
    members: dict[str, dict[str, Member]] = field(default_factory=lambda: defaultdict(dict))
    """Every member that was read, by the key of its level and then that of its name."""
    supports: dict[str, Member] = field(default_factory=dict)
    """The members of the slab's own level."""
    levels: dict[str, None] = field(default_factory=dict)
    """Every level in the table, read or not, in the order of the rows."""
    combinations: dict[str, Combination] = field(default_factory=dict)
    doubtful: set[str] = field(default_factory=set)
    """Cases that are read because they might be combinations."""
    skipped: dict[str, list[int]] = field(default_factory=dict)
    """The numbers of the rows that were left out, by the reason."""
    skipped_cases: set[str] = field(default_factory=set)


def sort_rows(table: ExportTable, export: Export, above: str | None) -> SortedRows:
    """Sorts the rows by member and combination. `above` is the storey whose columns stand on the slab."""
    type_columns = list(export.layout.load_cases or export.layout.factored)
    if not export.combinations and not all(map(table.has, type_columns)):
        message = f"has no column {abridged_list(type_columns)}, which tells combinations from load cases"
        raise input_error(table.table.at(table.header.row), "missing", message, "List them as 'combinations:'.")
    sorter = _RowSorter(table, export, above, set())
    if disguised := possibly_factored_cases(sorter.kept.values(), sorter.dropped):
        sorter = _RowSorter(table, export, above, disguised)
    if problems := sorter.mismatches():
        raise InputError(problems)
    return sorter.found


class _RowSorter:
    """Sorts the rows in one pass. Load cases whose stems are in `disguised` are read as combinations."""

    def __init__(self, table: ExportTable, export: Export, above: str | None, disguised: set[str]) -> None:
        self.table, self.export, self.layout, self.above, self.disguised = (
            table,
            export,
            export.layout,
            above,
            disguised,
        )
        self.found = SortedRows()
        self.level = name_key(export.level or "")
        self.found.supports = self.found.members[self.level]
        # The vertical load on all the supports together, under each case that is kept and each that is dropped.
        self.kept: dict[Combination, float] = defaultdict(float)
        self.dropped: dict[Combination, float] = defaultdict(float)
        self.horizontal_totals: dict[str, float] = defaultdict(float)
        self._vertical = self.layout.components["V"]
        self._combinations_seen: dict[tuple[str, ...], Combination] = {}
        self._last_name = ""
        self._levels = {self.level, name_key(above or export.level or "")}
        self._joints = self._joints_of_level() if self.layout.joint else set()
        for number, cells in table.header.body():
            if reason := self._sort_row(number, cells):
                self.found.skipped.setdefault(reason, []).append(number)

    def _joints_of_level(self) -> set[str]:
        text, layout = self.table.text, self.layout
        rows = (row for row in self.table.header.body() if _cached_key(text(*row, layout.level)) == self.level)
        return {_cached_key(text(*row, layout.joint)) for row in rows}

    def _sort_row(self, number: int, cells: list[Any]) -> str:
        """Files a row under its member and returns '', or returns the reason for which the row is left out."""
        table, layout, found = self.table, self.layout, self.found
        level = table.text(number, cells, layout.level) if self.export.level else ""
        found.levels[level] = None
        joint = _cached_key(table.text(number, cells, layout.joint)) if layout.joint else ""
        # A row whose joint is missing might act on this level.
        at_a_joint = bool(layout.joint) and (not joint or joint in self._joints)
        if level and _cached_key(level) not in self._levels and not at_a_joint:
            return "of another level"
        name = table.text(number, cells, layout.name) or self._last_name
        self._last_name = name if layout.name_once else ""
        case = " ".join(filter(None, (table.text(number, cells, part) for part in layout.combination)))
        if table.passes(number, cells, layout.skip):
            found.skipped_cases.update(filter(None, [case]))
            return "modal or totals"
        if table.passes(number, cells, layout.beams):
            return "of beams"
        keys = {layout.level if self.export.level else None: level, layout.name: name, layout.joint: joint}
        if empty := [
            heading for heading, text in (*keys.items(), (layout.combination[0], case)) if heading and not text
        ]:
            if self.export.level and not level and not (name and case):
                return "of another level"
            if is_blank(cells[table.force]):
                return "without a force"
            place = table.table.at(number, empty[0])
            raise input_error(place, "missing", "is empty, in a row with a force", "Fill it in, or delete the row.")
        combination = self._combination(number, cells, case)
        if reason := self._reason_to_skip_case(number, cells, combination, _cached_key(level) == self.level):
            found.skipped_cases.add(case)
            return reason
        if combination.name not in found.combinations:
            if len(found.combinations) == MOST_LOADS:
                raise too_large(table.table.at(number), MOST_LOADS, "combinations")
            found.combinations[combination.name] = combination
        members = found.members[_cached_key(level)]
        member = members.get(_cached_key(name)) or members.setdefault(_cached_key(name), Member(name, level))
        self._add_row(number, cells, member, combination.name, joint)
        return ""

    def _combination(self, number: int, cells: list[Any], case: str) -> Combination:
        steps = list(filter(None, (self.table.text(number, cells, part) for part in self.layout.step)))
        if (key := (case, *steps)) not in self._combinations_seen:
            self._combinations_seen[key] = combination_of(self.table, number, cells, case, steps)
        return self._combinations_seen[key]

    def _reason_to_skip_case(self, number: int, cells: list[Any], combination: Combination, of_level: bool) -> str:
        """Returns why the row's case is left out, or '' if it is read. Also adds the row to the totals of forces."""
        if named := self.export.combinations:
            if not combination.is_named(named):
                return "not among the combinations named"
            kind = CaseKind.COMBINATION
        else:
            kind = CaseKind.DOUBTFUL if combination.stem in self.disguised else case_kind_of(self.table, number, cells)
        if kind is CaseKind.DOUBTFUL:
            self.found.doubtful.add(combination.case)
        if of_level:
            sign, heading = self._vertical
            force = sign * self.table.number_or_zero(cells, heading)
            # Joint forces are added by magnitude, since those at a column's two ends would cancel.
            totals = self.dropped if kind is CaseKind.LOAD_CASE else self.kept
            totals[combination] += abs(force) if self.layout.joint else force
            for heading in () if kind is CaseKind.LOAD_CASE else self.layout.horizontal:
                self.horizontal_totals[heading] += self.table.number_or_zero(cells, heading)
        return "of load cases" if kind is CaseKind.LOAD_CASE else ""

    def _add_row(self, number: int, cells: list[Any], member: Member, combination: str, joint: str) -> None:
        table, readings = self.table, member.readings.setdefault(combination, [])
        member.joints[joint] = None
        try:
            if slipped := table.header.shifted_cells_problem(number, cells, table.force):
                raise InputError([slipped])
            station, forces = table.station(number, cells), table.forces(number, cells)
            readings.append(ForceRow(number, station, joint, forces, table.slopes(number, cells)))
        except InputError as error:
            member.problems += error.problems

    def mismatches(self) -> list[Problem]:
        """Returns a problem for each thing that the project asks for and the table does not bear out.

        A misspelt level or combination must not just leave loads out, nor a wrong vertical axis go unnoticed.
        """
        found, place = self.found, self.table.table.at()
        keys, problems = set(map(name_key, found.levels)), []
        for level in filter(None, (self.export.level, self.above)):
            if name_key(level) not in keys:
                remedy = suggest(level, found.levels.keys() - {""})
                if level == self.above:
                    remedy += " Export that storey too, or write 'above: none' if no column stands on the slab."
                problems.append(Problem(place, "unknown_name", f"has no level {level!r}", remedy))
        if problems:
            return problems
        for pattern in self.export.combinations:
            if not any(each.is_named((pattern,)) for each in found.combinations.values()):
                remedy = suggest(pattern, {each.case for each in found.combinations.values()} | found.skipped_cases)
                problems.append(Problem(place, "unknown_name", f"has no rows for the combination {pattern!r}", remedy))
        if not problems and not found.supports:
            others = abridged_list(sorted(found.skipped_cases))
            message = "has no rows of combinations" + f", only of {others}" * bool(others)
            problems.append(Problem(place, "missing", message, "Name the factored cases as 'combinations:'."))
        for heading, total in self.horizontal_totals.items():
            if abs(total) > abs(sum(self.kept.values())):
                message = f"adds up to more than {self._vertical[1]}, which the layout takes for the vertical force"
                remedy = "If another axis of the model points up, map the columns under 'layout'."
                problems.append(Problem(self.table.table.at(None, heading), "conflict", message, remedy))
        return problems

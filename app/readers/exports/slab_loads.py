"""Turns an analysis export into the loads of each support, in plan axes, with every pairing of an envelope's bounds."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

from ....codes.case.model import MOST_LOADS
from ....kernel import InputError, Place, Problem
from ..tables.table import CellPlace, Table, abridged_list
from .combinations import (
    LOWER_BOUND_MARKS,
    UPPER_BOUND_MARKS,
    Combination,
    group_envelope_bounds,
    has_both_bounds,
    possible_bounds,
)
from .rows import SortedRows, sort_rows
from .settings import Export
from .storeys import Storey
from .support_actions import SupportAction, SupportActions
from .table import ExportTable, name_key
from .table_formats import COMPONENTS

# Rounding noise beyond so many decimals of a kN or kNm is cut off.
_DECIMALS = 9


@dataclass
class SupportLoads:
    """One support's loads, with the row of each and any problems and warnings.

    Each force is text with its unit, so that it means the same whatever units the case is written in.
    """

    loads: list[dict[str, str]] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


class ExportedLoads:
    """The loads in one export, by support.

    Raises InputError where the table as a whole cannot be read. `setting` gives the place of a key in the project file.
    """

    def __init__(self, tables: Sequence[Table], export: Export, file: str, setting: Callable[[str], Place]) -> None:
        table = ExportTable(tables, export, file)
        storey = Storey(tables, export, setting)
        self.export, self.place = export, table.table.at()
        self.rows: SortedRows = sort_rows(table, export, storey.above)
        self._groups = group_envelope_bounds(self.rows.combinations.values())
        self.remarks = [*storey.remarks(self.rows.levels), *self._table_warnings(table)]
        self._ends = SupportActions(table, export, self.rows, storey)
        self._names = {name_key(ours): name_key(theirs) for ours, theirs in export.names.items()}
        self._angles = {name_key(name): angle for name, angle in export.angles.items()}

    def at(self, row: int, component: str = "") -> CellPlace:
        _, heading = self.export.layout.components.get(component, (0, ""))
        return CellPlace(self.place.file, row, heading, self.place.sheet)

    def key_for(self, connection: str) -> str | None:
        """Returns the key of the table's support that a connection's name stands for, or None if there is none."""
        name, prefix = name_key(connection), name_key(self.export.prefix)
        key = self._names.get(name, name.removeprefix(prefix).strip() if name.startswith(prefix) else None)
        return key if key in self.rows.supports else None

    def loads_of(self, connection: str, key: str) -> SupportLoads:
        support = self.rows.supports[key]
        try:
            action = self._ends.action_of(support)
        except InputError as error:
            return SupportLoads(problems=list(error.problems))
        found = SupportLoads(warnings=action.warnings)
        angle = self._angles.get(name_key(connection), self.export.angle or 0.0)
        for group in self._groups:
            bounds = _component_bounds(action, group)
            ranked = sorted(group, key=lambda each: action.terms[0].values[each.name]["V"])
            least, most = ranked[0], ranked[-1]
            if most.side and not has_both_bounds(group) and not self._one_bound_suffices(most, bounds):
                message = f"is the only bound of {most.stem}, and the other may be worse"
                remedy = "Export both its Max and Min rows, or choose others as 'combinations:'."
                found.problems.append(Problem(self.at(action.rows[most.name]), "missing", message, remedy))
                continue
            if bounds["V"][1] <= 0:
                found.problems.append(
                    self._uplift_problem(support.name, least, action.rows[least.name], bounds["V"][1])
                )
                continue
            for name, forces in _bound_pairings(
                most.stem if most.side else most.name, bounds, turned=bool(angle % 360)
            ):
                turned = _rotate_to_plan(forces, angle)
                found.loads.append({"name": name} | {part: f"{turned[part]!r} {COMPONENTS[part]}" for part in turned})
                found.rows.append(action.rows[most.name])
            if len(found.loads) > MOST_LOADS:
                message = f"gives {support.name} more than {MOST_LOADS:,} loads once the envelopes' bounds are paired"
                return SupportLoads(problems=[Problem(self.place, "too_large", message, "List fewer 'combinations:'.")])
        return found

    def _one_bound_suffices(self, alone: Combination, bounds: dict[str, tuple[float, float]]) -> bool:
        """Whether one bound is enough without the other: the greatest reaction is, on a support with no moment."""
        layout = self.export.layout
        greatest = alone.side in (UPPER_BOUND_MARKS if layout.components["V"][0] > 0 else LOWER_BOUND_MARKS)
        return greatest and not layout.of_columns and not any(any(pair) for key, pair in bounds.items() if key != "V")

    def _uplift_problem(self, support: str, combination: Combination, row: int, force: float) -> Problem:
        message = f"gives {support} a V of {force:g} kN under {combination.name}, and uplift is not covered"
        remedy = "If it is a combination, check it by other means. To design for the rest, list 'combinations:'."
        if combination.side and self.export.layout.of_columns:
            message = f"the bounds of {combination.stem} let V at {support} fall to {force:g} kN; uplift is not covered"
            remedy = "The columns' extremes may not act together: export the combinations or steps within the envelope."
        return Problem(self.at(row, "V"), "range", message, remedy)

    def _table_warnings(self, table: ExportTable) -> Iterator[str]:
        layout = self.export.layout
        if skipped := [f"{len(rows)} {why} ({_row_ranges(rows)})" for why, rows in self.rows.skipped.items()]:
            cases = abridged_list(sorted(self.rows.skipped_cases), 20)
            yield f"{self.place}: rows skipped: {'; '.join(skipped)}." + f" Cases left out: {cases}." * bool(cases)
        if doubtful := abridged_list(sorted(self.rows.doubtful), 20):
            yield (
                f"{self.place}: not marked as combinations, but designed for since they might be: {doubtful}."
                " To choose, list 'combinations:'."
            )
        if not (self.export.combinations or layout.factored or layout.load_cases):
            yield f"{self.place}: every case is taken for a factored combination. To choose, list 'combinations:'."
        if envelopes := [group[0].stem for group in self._groups if has_both_bounds(group)]:
            yield (
                f"{self.place}: {abridged_list(envelopes)}: an envelope's Max and Min are bounds, and every pairing"
                " of them is designed for. The combinations within it may need less."
            )
        if paired := abridged_list(possible_bounds(self._groups)):
            yield f"{self.place}: {paired}: each is taken for a combination. If they are bounds, name them Max and Min."
        if lone := [group[0].name for group in self._groups if group[0].side and not has_both_bounds(group)]:
            names = abridged_list(lone)
            yield f"{self.place}: {names}: the envelope's other bound is not in the table, and may show uplift."
        if absent := [key for key in ("Mx", "My") if key not in layout.components]:
            yield f"{self.place}: the layout leaves out {' and '.join(absent)}."
        if table.table.hidden_rows:
            yield f"{self.place}: hidden rows are read like the rest ({_row_ranges(sorted(table.table.hidden_rows))})."


def _component_bounds(action: SupportAction, group: list[Combination]) -> dict[str, tuple[float, float]]:
    """Returns the greatest and least of each component. No term's extreme is assumed to go with any other's."""
    bounds: dict[str, tuple[float, float]] = {}
    for term in action.terms:
        for key in term.values[group[0].name]:
            values = [term.factor * term.values[each.name][key] for each in group]
            most, least = bounds.get(key, (0.0, 0.0))
            bounds[key] = most + max(values), least + min(values)
    return {key: (round(most, _DECIMALS), round(least, _DECIMALS)) for key, (most, least) in bounds.items()}


def _bound_pairings(
    name: str, bounds: dict[str, tuple[float, float]], turned: bool
) -> Iterator[tuple[str, dict[str, float]]]:
    """Yields the name and the forces of every pairing of the components' bounds, in the table's axes.

    A prime in the name marks axes that are `turned` from the plan's. The least V is paired too: beside a free edge, V
    offsets the moment about the control perimeter's centroid.
    """
    choices = []
    for key, (most, least) in bounds.items():
        symbol = key + "'" * (turned and key != "V")
        choices.append([("", most)] if most == least else [(f"max {symbol}", most), (f"min {symbol}", least)])
    for corner in product(*choices):
        labels = ", ".join(label for label, _ in corner if label)
        yield (
            f"{name} ({labels})" if labels else name,
            {key: value for key, (_, value) in zip(bounds, corner, strict=True)},
        )


def _rotate_to_plan(forces: dict[str, float], degrees: float) -> dict[str, float]:
    """Rotates the moments to the plan's axes from the table's, which lie `degrees` anticlockwise from them."""
    if degrees and len(forces) > 1:
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        first, second = forces.get("Mx", 0.0), forces.get("My", 0.0)
        forces = forces | {"Mx": first * cos - second * sin, "My": first * sin + second * cos}
    return {key: round(force, _DECIMALS) + 0.0 for key, force in forces.items()}


def _row_ranges(rows: list[int]) -> str:
    """Returns row numbers as text, such as 'rows 4-9, 12'."""
    present = set(rows)
    starts, ends = [n for n in rows if n - 1 not in present], [n for n in rows if n + 1 not in present]
    spans = [f"{start}-{end}" if end > start else start for start, end in zip(starts, ends, strict=True)]
    return f"row{'s' * (len(rows) > 1)} {abridged_list(spans, 5)}"

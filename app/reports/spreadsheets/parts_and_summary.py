"""The tables of the parts list and of the summary workbook."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ....codes.checks.run_checks import CheckResult
from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....kernel import Step, UnitSystem
from ....kernel.units.conversion import parse_unit
from .. import load_position, wording
from ..calculation.steps import clause_of
from ..rail_types import MASS_BASIS, Marks, RailType, floor_of, left_out, marks_of, parts_of, rails_to_order
from ..revision_lines import CHANGES, designation, revision_lines
from ..title_block import TitleBlock
from .csv_and_xlsx import Cell, Sheet

_UNREINFORCED = "Utilisation without reinforcement"
_UTILISATION_PLACES = {"Utilisation": 3, _UNREINFORCED: 3}
_NO_FLOOR = "No level given"


def _convert_mass(kilograms: float, units: UnitSystem) -> float:
    return kilograms * (parse_unit("kg").scale / units.unit("kg").scale)


def _heading_with_unit(title: str, si_unit: str, units: UnitSystem) -> str:
    return f"{title} ({units.unit(si_unit).name})"


def _rails_by_floor(result: Result) -> dict[str, Counter[RailType]]:
    """Returns the rails to order on each floor, in the order in which the floors are first met."""
    floors: dict[str, Counter[RailType]] = {}
    for found in result.connections:
        if rails := rails_to_order(found):
            floors.setdefault(floor_of(found) or _NO_FLOOR, Counter()).update(rails)
    return floors


def _totals(rails: Mapping[RailType, int], units: UnitSystem) -> tuple[int, int, float]:
    """Returns the number of rails, the number of studs and their mass."""
    studs = sum(count * len(rail.stations) for rail, count in rails.items())
    mass = math.fsum(count * rail.mass for rail, count in rails.items())
    return sum(rails.values()), studs, _convert_mass(mass, units)


def parts_sheet(result: Result) -> Sheet:
    units = result.units
    lengths = ("Stud diameter", "Stud height", "Head diameter", "Rail length", "Along the rail, outwards")
    masses = [_heading_with_unit(title, "kg", units) for title in ("Mass each", "Mass")]
    head = [
        "Mark",
        "Designation",
        "Rails",
        "Studs per rail",
        "Studs",
        *(_heading_with_unit(title, "mm", units) for title in lengths),
    ]
    head += ["Method", "Placing", *masses, "Connections", "Steel grade"]
    head += [*(_heading_with_unit(title, "mm", units) for title in ("Strips", "Head thickness")), "Cut short", "Floors"]
    result = result.shown_in(units)
    parts, floors = parts_of(result), _rails_by_floor(result)
    rows: list[list[Cell]] = []
    for part in parts:
        rail, uses = part.rail, ", ".join(f"{name} ({count})" for name, count in part.uses.items())
        counts = (part.count, len(rail.stations), part.studs)
        sizes = (float(units.figure(size)) for size in (rail.diameter, rail.height, rail.head_diameter, rail.length))
        rest = (
            rail.spacings,
            rail.method,
            rail.placing,
            _convert_mass(rail.mass, units),
            _convert_mass(part.mass, units),
            uses,
        )
        head_thickness = float(units.figure(rail.steel.head_thickness)) or None
        on_floors = ", ".join(f"{floor} ({rails[rail]})" for floor, rails in floors.items() if rail in rails)
        made = (rail.grade, rail.strip, head_thickness, "yes" * rail.cut_short, on_floors)
        rows.append([part.mark, rail.designation, *counts, *sizes, *rest, *made])
    notes = [["Left out", f"{name}: {reason}"] for name, reason in left_out(result)]
    notes += [["Caution", f"{c.name}: {wording.cautioned(c)}"] for c in result.connections if c.cautions]
    notes += [["Rationalised", wording.rationalised(result.rationalisation)]] if result.rationalisation else []
    notes += [["Revision", f"{heading}: {text}"] for heading, text in revision_lines(result)]
    # A floor's totals are words in one cell, so that a sum over a column counts no rail twice.
    for floor, rails in floors.items():
        count, studs, mass = _totals(rails, units)
        notes.append(["Floor total", f"{floor}: {count} rails, {studs} studs, {mass:.2f} {units.unit('kg').name}"])
    assumed = dict.fromkeys(text for part in parts for text in part.rail.steel.assumptions)
    notes += [["Assumed", text] for text in assumed]
    return Sheet("Parts", head, rows, dict.fromkeys(masses, 2), notes=[*notes, ["Note", MASS_BASIS]])


def parts_sheets(result: Result, block: TitleBlock) -> list[Sheet]:
    """Returns the parts workbook: the list with its totals, the same rails by connection and by floor, and About."""
    result = result.shown_in(units := result.units)
    sheet, marks, floors = parts_sheet(result), marks_of(result), _rails_by_floor(result)
    amounts = ["Rails", "Studs", mass := _heading_with_unit("Mass", "kg", units)]
    whole = _totals(sum(floors.values(), Counter()), units)
    sums: dict[str, Cell] = {"Mark": "Total", **dict(zip(amounts, (*whole[:2], round(whole[2], 2)), strict=True))}

    def by_mark(title: str, heading: str, groups: Iterable[tuple[str, Counter[RailType]]]) -> Sheet:
        rows: list[list[Cell]] = [
            [name, marks[rail], rail.designation, *_totals({rail: count}, units)]
            for name, rails in groups
            for rail, count in sorted(rails.items())
        ]
        return Sheet(title, [heading, "Mark", "Designation", *amounts], rows, {mass: 2})

    totals: list[list[Cell]] = [[floor, len(rails), *_totals(rails, units)] for floor, rails in floors.items()]
    total: list[Cell] = ["Total", len(marks), *map(sums.get, amounts)]
    return [
        replace(sheet, notes=[list(map(sums.get, sheet.head)), *sheet.notes]),
        by_mark("By connection", "Connection", ((c.name, Counter(rails_to_order(c))) for c in result.connections)),
        by_mark("By floor", "Floor", floors.items()),
        Sheet("Floor totals", ["Floor", "Types", *amounts], totals, {mass: 2}, notes=[total]),
        *_revision_sheets(result),
        _about_sheet(result, block),
    ]


def _revision_sheets(result: Result) -> Iterator[Sheet]:
    if not (revision := result.revision):
        return
    rows: list[list[Cell]] = [
        [each.name, CHANGES[each.change], designation(size, result.units), str(size.make), was, now, each.reason]
        for each in revision.connections
        for size in sorted({*each.issued, *each.now})
        for was, now in [(each.issued.get(size, 0), each.now.get(size, 0))]
    ]
    yield Sheet("Revision", ["Connection", "Change", "Designation", "Make", "Issued", "Now", "Reason"], rows)
    order, spare = revision.to_order, revision.spare
    rows = [
        [designation(size, result.units), str(size.make), order[size], spare[size]] for size in sorted({*order, *spare})
    ]
    yield Sheet("Further order", ["Designation", "Make", "Still to order", "No longer used"], rows)


def summary_sheets(result: Result, block: TitleBlock) -> list[Sheet]:
    result = result.shown_in(result.units)
    return [
        _connections_sheet(result),
        _checks_sheet(result),
        _loads_sheet(result),
        _messages_sheet(result),
        _about_sheet(result, block),
    ]


def _connections_sheet(result: Result) -> Sheet:
    """Returns the sheet with a row for each connection.

    After the verdict and the rails comes a column for each value that any connection's packs put in the headline.
    """
    marks, mass = marks_of(result), _heading_with_unit("Mass", "kg", result.units)
    headlines = [{_value_heading(found): _value_cell(found) for found in each.headline} for each in result.connections]
    columns = list(dict.fromkeys(heading for headline in headlines for heading in headline))
    head = ["Connection", "Verdict", "Utilisation", "Governing check", "Governing load", "Location", "Rules"]
    force, depth = _heading_with_unit("V", "kN", result.units), _heading_with_unit("h", "mm", result.units)
    columns = [column for column in columns if column not in (force, depth)]
    head += ["Level", force, depth, _UNREINFORCED, "Pattern", "Marks", "Rails", "Studs", mass]
    rows = [
        [*_verdict_cells(found), *_input_cells(found), *_rail_cells(found, marks), *map(headline.get, columns)]
        for found, headline in zip(result.connections, headlines, strict=True)
    ]
    alarming = frozenset(index for index, found in enumerate(result.connections) if not found.status.passed)
    return Sheet(
        "Summary",
        [*head, *columns],
        rows,
        _UTILISATION_PLACES | {mass: 2, force: 1} | dict.fromkeys(columns, 3),
        alarming,
    )


def _value_heading(found: Step) -> str:
    return f"{found.name} ({found.unit})" if found.unit else found.name


def _value_cell(found: Step) -> Cell:
    return found.value if isinstance(found.value, float) else found.shown


def _utilisation_cell(finding: CheckResult) -> Cell:
    ratio = finding.verdict.utilisation
    return ratio if math.isfinite(ratio) else wording.utilisation(ratio)


def _verdict_cells(result: ConnectionResult) -> list[Cell]:
    finding = result.governing
    governs = (
        (_utilisation_cell(finding), wording.heading(result, finding), finding.load.name) if finding else (None,) * 3
    )
    return [result.name, wording.verdict(result), *governs, wording.location(result), wording.rules(result)]


def _input_cells(result: ConnectionResult) -> list[Cell]:
    """Returns the level, the governing load's force, the slab's depth and the utilisation without reinforcement."""
    evaluation, units = result.evaluation, result.units
    force, depth = (evaluation.get(name) if evaluation else None for name in ("V_Ed", "h"))
    shown = (force and force / units.unit("kN").scale, depth and float(units.figure(depth)))
    return [floor_of(result), *shown, result.unreinforced_utilisation]


def _rail_cells(result: ConnectionResult, marks: Marks) -> list[Cell]:
    rails = rails_to_order(result)
    if not rails or not result.layout:
        return [None] * 5
    listed = ", ".join(f"{count} No {marks[rail]}" for rail, count in sorted(Counter(rails).items()))
    mass = _convert_mass(math.fsum(rail.mass for rail in rails), result.units)
    return [result.layout.pattern, listed, len(rails), result.layout.stud_count, mass]


def _sheet_with_verdicts(
    name: str, head: list[str], found: list[tuple[CheckResult, list[Cell]]], places: dict[str, int]
) -> Sheet:
    rows = [
        [*cells, _utilisation_cell(finding), "ok" if finding.verdict.passed else "FAIL"] for finding, cells in found
    ]
    alarming = frozenset(index for index, (finding, _) in enumerate(found) if not finding.verdict.passed)
    return Sheet(name, ["Connection", *head, "Utilisation", "Verdict"], rows, _UTILISATION_PLACES | places, alarming)


def _checks_sheet(result: Result) -> Sheet:
    found: list[tuple[CheckResult, list[Cell]]] = [
        (finding, [each.name, check.title or check.name, check.pack, clause_of(check), finding.load.name, *sides])
        for each in result.connections
        for check, finding in each.checks
        for sides in [(check.value.demand, check.value.capacity, check.unit)]
    ]
    head = ["Check", "Pack", "Clause", "Load", "Demand", "Capacity", "Unit"]
    return _sheet_with_verdicts("Checks", head, found, {"Demand": 3, "Capacity": 3})


def _loads_sheet(result: Result) -> Sheet:
    found: list[tuple[CheckResult, list[Cell]]] = [
        (f, [each.name, f.load.name, load_position.load_direction(f.evaluation), wording.heading(each, f)])
        for each in result.connections
        if each.outcome.judgement
        for f in each.outcome.judgement.governing_by_load()
    ]
    return _sheet_with_verdicts("Loads", ["Load", "The force lies", "Governing check"], found, {})


def _messages_sheet(result: Result) -> Sheet:
    def messages_of(found: ConnectionResult) -> Iterator[tuple[str, str]]:
        yield from (("Error", str(problem)) for problem in found.errors)
        yield from [("Reason", found.reason)] * bool(found.reason)
        yield from (("Caution", str(caution)) for caution in found.cautions)
        yield from (("Would pass with", remedy.text) for remedy in found.remedies)
        yield from (("Warning", warning) for warning in found.warnings)

    rows = [[found.name, *message] for found in result.connections for message in messages_of(found)]
    return Sheet("Messages", ["Connection", "Kind", "Message"], rows)


def _about_sheet(result: Result, block: TitleBlock) -> Sheet:
    packs = [(f"Pack {p.id}", f"{p.version}, {p.status}, SHA-256 {p.sha256}") for p in wording.packs(result)]
    rows = [
        *block.fields(),
        ("Result", wording.tally(result.statuses)),
        ("Mass", MASS_BASIS),
        ("Program", wording.program_and_version()),
    ]
    return Sheet("About", ["Item", "Value"], [*rows, *packs])

"""Prints a result for a person: one verdict for each connection, then what it rests on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ....codes.checks.citation import credited_to, is_own_convention
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....kernel import SI, Origin, Rule, Step
from ...reports import wording
from .console import open_console, table

_STYLES = dict.fromkeys(Status, "bold green") | {Status.FAILS: "bold red", Status.INVALID: "bold yellow"}


class Row(NamedTuple):
    """One connection's row in the table of several, as plain data."""

    name: str
    status: Status
    verdict: str
    cells: tuple[str, ...]
    remarks: list[str]
    warnings: list[str]


def row_of(result: ConnectionResult) -> Row:
    finding = result.governing
    governs = (wording.utilisation(finding.verdict.utilisation), finding.id) if finding else ("", "")
    cells = (*governs, wording.location(result), wording.reinforcement(result))
    remarks = [f"{result.reason} {wording.remedies(result)}"] if result.status is Status.FAILS else []
    remarks += (f"CAUTION. {caution}" for caution in result.cautions)
    return Row(result.name, result.status, _short_verdict(result), cells, remarks, result.warnings)


def print_rows(found: Sequence[Row]) -> None:
    rows = _aligned_table("Connection", "Verdict", "Utilisation", "Governs", "Location", "Reinforcement", right=(2,))
    warned: dict[str, list[str]] = {}
    for row in found:
        rows.add_row(wording.printable(row.name), Text(row.verdict, _STYLES[row.status]), *row.cells)
        for warning in row.warnings:
            warned.setdefault(warning, []).append(row.name)
    lines = [f"{row.name}: {remark}" for row in found for remark in row.remarks]
    for warning, names in warned.items():
        lines.append(f"{', '.join(names) if len(names) <= 3 else f'{names[0]} and {len(names) - 1} more'}: {warning}")
    with open_console() as console:
        console.print(rows)
        if lines:
            console.print("", *map(wording.printable, lines), sep="\n")


def print_connection(result: ConnectionResult) -> None:
    with open_console() as console:
        _print_connection(console, result)


def _short_verdict(result: ConnectionResult) -> str:
    if not result.status.passed or not result.evaluation:
        return wording.SHORT_VERDICTS[result.status]
    kind = result.evaluation["reinforcement"]
    verdict = "PASSES unreinforced" if kind == "none" else f"PASSES with {kind}"
    return verdict + ", CAUTION" * bool(result.cautions)


def _print_connection(console: Console, result: ConnectionResult) -> None:
    verdict = Text(wording.verdict(result), _STYLES[result.status])
    console.print(Text.assemble((f"{wording.printable(result.name)}: ", "bold"), verdict))
    if not result.governing:
        return
    facts = Table.grid(padding=(0, 2))
    facts.add_column(style="bold", no_wrap=True)
    facts.add_column()
    for label, lines in _facts(result):
        if lines:
            facts.add_row(label, "\n".join(lines))
    values = _aligned_table("Value", "", "Result", "Clause", "Basis", right=(2,))
    for found in result.headline:
        values.add_row(found.symbol, found.title, found.shown, _clause(found), _basis(found))
    checks = _aligned_table("Check", "Demand and capacity", "Utilisation", "", "Clause", right=(2,))
    for found, finding in result.checks:
        verdict = Text("ok") if finding.verdict.passed else Text("FAIL", "bold red")
        checks.add_row(
            finding.id,
            found.shown,
            wording.utilisation(finding.verdict.utilisation),
            verdict,
            f"{credited_to(found)} {found.clause}",
        )
    console.print(Padding(facts, (0, 0, 0, 2), expand=False))
    for listed in (values, checks):
        console.print(Padding(listed, (1, 0, 0, 2), expand=False))


def _facts(result: ConnectionResult) -> Iterator[tuple[str, list[str]]]:
    finding, layout, distance = result.governing, result.layout, result.units.distance
    assert finding
    governs = f"{finding.id} ({_clause(finding.check)}) under {finding.load.name}"
    yield "Governs", [f"{governs}, utilisation {wording.utilisation(finding.verdict.utilisation)}"]
    yield "Cautions", list(map(str, result.cautions))
    yield "Why", list(filter(None, [result.reason]))
    if result.status is Status.FAILS:
        yield "Passes with", [remedy.text for remedy in result.remedies]
        yield "Remedies", [wording.remedies(result)] * (not result.remedies)
    if layout:
        given = layout.reinforcement
        heading = f"{layout.pattern}, {layout.stud_count} studs of {distance(given['diameter'])}"
        if "first" in given:
            near = result.outcome.studding
            closer = f"{near.near_rows - 1} at {distance(near.near_spacing)}, " if near and near.near_rows else ""
            heading += f", first at {distance(given['first'])}, {closer}then every {distance(given['spacing'])}"
        yield "Layout", [heading, *(f"{line} ({role})" for line, role in layout.schedule)]
    yield "Links", [wording.provision(result)] if result.legs else []
    yield "Ties", list(filter(None, [wording.ties(result)]))

    def rounded_length(length: float) -> str:
        return distance(round(length) if result.units is SI else length)

    yield "Location", [str(result.location).replace("_", " ")]
    yield "Perimeters", [f"{p.name}: {rounded_length(p.length)}, {p.reason}" for p in result.perimeters]
    yield (
        "Openings",
        [
            f"{o.name}{' (as a virtual opening)' * o.virtual}: "
            + (f"removes {rounded_length(o.removed)}" if o.casts_shadow else "too far to count")
            for o in result.openings
        ],
    )
    yield "Rules", [", ".join(f"{pack.id} {pack.version}" for pack in result.packs)]
    defaults = [f"{found.name} = {found.shown}" for found in result.defaults]
    yield "Defaults", [", ".join(defaults)] * bool(defaults)
    yield "Warnings", result.warnings


def _clause(rule: Rule | Step) -> str:
    """Returns a rule's clause, saying so where it is Punchgraph's and not the code's."""
    ours = is_own_convention(rule) and rule.clause != "input"
    return f"{credited_to(rule)} {rule.clause}" if ours else rule.clause


def _basis(found: Step) -> str:
    if found.origin is Origin.RULE:
        return ", ".join(filter(None, (found.branch, "our interpretation" if found.reading else "")))
    return str(found.origin)


def _aligned_table(*headings: str, right: tuple[int, ...]) -> Table:
    made = table(*headings)
    for index in right:
        made.columns[index].justify = "right"
    return made

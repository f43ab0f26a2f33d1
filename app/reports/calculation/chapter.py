"""Composes one connection's part of the full report, which has every step."""

import math
from collections.abc import Iterator
from itertools import zip_longest

from ....codes.packs.required_rules import STRENGTH
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....geometry.shapes.polygon import AnyOutline, clearance
from ....kernel import Evaluation, UnitSystem
from ....kernel.explaining.typeset_formula import symbol_box
from ....kernel.explaining.typeset_step import TypesetStep
from ....kernel.units.conversion import show_number
from .. import load_position, wording
from ..drawings.plan import plan_of
from ..drawings.range_plot import range_plot
from ..drawings.section import section_of
from ..drawings.site_shapes import drawn_site, size_of
from ..rail_types import Marks, RailType, marks_at, rails_with_types
from ..wording import coordinates, signed
from .document import Block, Chapter, Figure, Heading, Math, Panel, Paragraph, Row, Span, Table, Text, Tone
from .steps import Steps, clause_of, override_text, verdict_tag

STATUS_TONES = {status: Tone.PASS if status.passed else Tone.FAIL for status in Status}
LOAD_COLUMNS = ("V_Ed", "M_x", "M_y", "e_x", "e_y")


def chapter_of(result: ConnectionResult, anchor: str, marks: Marks) -> Chapter:
    if not result.evaluation:
        errors = [[str(problem)] for problem in result.errors]
        return Chapter(result.name, anchor, [Panel(Tone.FAIL, wording.VERDICTS[result.status], errors)])
    steps = Steps(result, anchor)
    drawings = plan_of(result, marks), section_of(result, marks), range_plot(result)
    figures = [Figure(drawing) for drawing in drawings if drawing]
    assert result.governing
    blocks = [
        *_verdict_panels(result),
        _checks_table(result, steps),
        *figures,
        *_warnings_panel(result),
        *_rail_schedule(result, marks),
        Heading("Inputs"),
        _site_paragraph(result, steps),
        _inputs_table(steps),
        Heading("Load combinations"),
        _loads_table(result),
        Heading("Perimeters and openings" if result.openings else "Perimeters"),
        *_perimeter_and_opening_tables(result),
        Heading(f"Calculation under {result.shown_load}"),
        *steps.blocks(),
    ]
    return Chapter(result.name, anchor, blocks)


def _verdict_panels(result: ConnectionResult) -> Iterator[Block]:
    finding = result.governing
    assert finding
    utilisation_span = Span(f"Utilisation {wording.utilisation(finding.verdict.utilisation)}", Tone.STRONG)
    check = f" Governing check: {wording.heading(result, finding)}." if finding.verdict.passed else ""
    given = f" Reinforcement: {words}." if (words := wording.provision(result)) else ""
    lines: list[Text] = [
        [utilisation_span, f" under {finding.load.name}.{check}"],
        [f"Location: {wording.location(result)}. Rules: {wording.rules(result)}.{given}"],
        [load_position.describe_load_position(result.evaluation or finding.evaluation, result.units)],
    ]
    lines[1:1] = [[result.reason]] * bool(result.reason)
    if result.status is Status.FAILS:
        lines.append([Span(wording.remedies(result), Tone.STRONG)])
    yield Panel(STATUS_TONES[result.status], wording.verdict(result), lines)
    if result.cautions:
        yield Panel(Tone.NOTICE, "Cautions: a pass by the code that may not hold", [[str(c)] for c in result.cautions])
    overrides_shown: list[Text] = [
        [
            Math(TypesetStep(finding.evaluation, override.name).symbol),
            f" = {override.shown}. {override_text(override, result.units)}",
        ]
        for override in wording.overrides(result)
    ]
    if overrides_shown:
        yield Panel(Tone.OVERRIDE, "Overrides", overrides_shown)


def _warnings_panel(result: ConnectionResult) -> Iterator[Block]:
    if warnings := [[warning] for warning in warnings_besides_overrides(result)]:
        yield Panel(Tone.NOTICE, "Warnings", warnings)


def warnings_besides_overrides(result: ConnectionResult) -> list[str]:
    """Returns the warnings less those about overrides, which a report gives in a panel of their own."""
    about_overrides = tuple(f"{override.name} is overridden" for override in wording.overrides(result))
    return [warning for warning in result.warnings if not warning.startswith(about_overrides)]


def _checks_table(result: ConnectionResult, steps: Steps) -> Table:
    """Returns the table of the strength checks and of any other that fails.

    The remaining checks are only counted here, and are set out in the calculation.
    """
    shown = [pair for pair in result.checks if STRENGTH in pair[1].check.tags or not pair[1].verdict.passed]
    rows: list[Row] = [
        [
            Span(wording.heading(result, finding), target=steps.anchor_of(finding)),
            clause_of(found),
            finding.load.name,
            *(Math(chain[-1]) for chain in TypesetStep(finding.evaluation, found.name, result.units).chains()),
            Span(wording.utilisation(finding.verdict.utilisation), Tone.STRONG),
            verdict_tag(finding.verdict),
        ]
        for found, finding in shown
    ]
    assert result.outcome.judgement
    unchecked = {check.name: check for check, _, _ in result.outcome.judgement.unchecked}
    tag = Span("not checked", Tone.NOTICE, tag=True)
    rows += [[check.title or name, check.clause, *[""] * 4, tag] for name, check in unchecked.items()]
    if others := len(result.checks) - len(shown):
        rows.append([f"{wording.counted(others, 'further check')}", *[""] * 5, Span("OK", Tone.PASS, tag=True)])
    return Table("wllrrrl", ["Check", "Clause", "Load", "Demand", "Capacity", "Util.", ""], rows)


def _rail_schedule(result: ConnectionResult, marks: Marks) -> Iterator[Block]:
    own = marks_at(result, marks)
    groups: dict[tuple[RailType, str], list[str]] = {}
    for rail, kind in rails_with_types(result):
        place = (
            f"{coordinates(rail.studs[0], result.units)}\u00a0{round(math.degrees(rail.strip_angle), 1) % 360:g}\u00b0"
        )
        groups.setdefault((kind, rail.role), []).append(place)
    rows: list[Row] = [
        [Span(own[kind], Tone.STRONG), role, f"{len(places)} No {kind.designation}", kind.spacings, "; ".join(places)]
        for (kind, role), places in groups.items()
    ]
    if rows:
        yield Heading("Rails" if result.status.passed else "Rails that were checked, and are not to be ordered")
        head = [
            "Mark",
            "Role",
            "Rails",
            f"Along the rail ({result.units.length.name})",
            "First stud (x, y), and direction anticlockwise from east",
        ]
        yield Table("llllw", head, rows)


def site_in_words(result: ConnectionResult) -> list[str]:
    """Returns a sentence each, without its full stop, for the support, its edges and any step."""
    assert result.connection and result.connection.site
    site, units, case = drawn_site(result.connection.site), result.units, result.connection.case
    shape = site.shape.replace("_", " ")
    if site.wall:
        runs = " and ".join(map(str, site.wall.runs))
        facts = [f"Support: {shape}, {units.distance(site.wall.thickness)} thick, running {runs}"]
    else:
        facts = [f"Support: {shape}, {size_of(site.support, units)} {units.length.name}"]
    if site.on_floor:
        facts[0] += f", at {coordinates(result.connection.case.at or (0.0, 0.0), units)} on the floor"
    if site.head and case.head:
        facts.append(
            f"Head: {size_of(site.head, units)} {units.length.name}, {units.distance(case.head.h)} deep in all"
        )
    if site.base:
        centre = f", with its centre at {coordinates(site.base.centre, units)}" * any(site.base.centre)
        facts.append(f"Pad: {size_of(site.base, units)} {units.length.name}{centre}")
    facts += [f"Free edge {wording.edge_position(edge, units)}" for edge in site.edges if edge.gap <= site.reach]
    if site.obstacles:
        gaps = (f"{name} at {units.distance(max(clearance(site.support, each), 0.0))}" for name, each in site.obstacles)
        facts.append(f"Also under the slab: {', '.join(gaps)}")
    if site.notch:
        gaps = (f"{units.distance(edge.gap)} beyond the {edge.side} face" for edge in site.notch)
        facts.append(f"Notch from {' and '.join(gaps)}")
    if step := result.connection.case.slab.step:
        axis = "y" if step.side in ("north", "south") else "x"
        line = f"{step.side} of {axis} = {units.distance(step.at)}"
        facts.append(f"The slab is {units.distance(step.h)} deep {line}, stepped at the {step.face}")
    return facts


def _site_paragraph(result: ConnectionResult, steps: Steps) -> Paragraph:
    facts = site_in_words(result)
    site = result.connection and result.connection.site
    turned = site and site.axes.angle and f". {wording.orientation(site)}"
    facts.append(f"The origin is the centre of the support{turned or ', with x east and y north.'}")
    return Paragraph([Span("Site. ", Tone.STRONG, anchor=steps.anchor("site")), ". ".join(facts)])


def _inputs_table(steps: Steps) -> Table:
    """Returns the table of inputs, set in two columns that are read downwards."""
    entries = list(steps.inputs())
    half = (len(entries) + 1) // 2
    rows = [[*left, *right] for left, right in zip_longest(entries[:half], entries[half:], fillvalue=("", ""))]
    return Table("wlwl", ["Quantity", "Value"] * 2, rows)


def _loads_table(result: ConnectionResult) -> Table:
    assert result.outcome.judgement and result.evaluation
    stack = result.evaluation.stack
    names = [name for name in LOAD_COLUMNS if name in stack.rules]
    rows: list[Row] = [
        [
            Span(finding.load.name, Tone.STRONG if finding.evaluation is result.evaluation else Tone.PLAIN),
            *(_format_action(finding.evaluation, name, result.units) for name in names),
            load_position.load_direction(finding.evaluation),
            wording.heading(result, finding),
            wording.utilisation(finding.verdict.utilisation),
            verdict_tag(finding.verdict),
        ]
        for finding in result.outcome.judgement.governing_by_load()
    ]
    symbols = [Math(symbol_box(stack.rules[name].symbol or name)) for name in names]
    units = ", ".join(dict.fromkeys(result.units.unit(stack.unit(name)).name for name in names))
    caption = [f"In {units}. Forces and moments are those of the support on the slab, by the right-hand rule."]
    return Table(
        "l" + "r" * len(names) + "wwrl",
        ["Load", *symbols, "The force lies", "Governing check", "Util.", ""],
        rows,
        caption,
    )


def _format_action(evaluation: Evaluation, name: str, units: UnitSystem) -> str:
    """Formats one force, moment or eccentricity of a load.

    A moment that was not given is shown as a dash and not as its default, since an eccentricity may stand for it.
    """
    value = evaluation.get(name)
    if value is None or (name not in evaluation.inputs and evaluation.stack.rules[name].default is not None):
        return "\u2013"
    return signed(show_number(value / units.unit(evaluation.stack.unit(name)).scale))


def opening_outlines(result: ConnectionResult) -> list[AnyOutline | None]:
    """Returns the outline of each of the result's openings, and None for a virtual one."""
    assert result.evaluation
    outlines = iter(result.evaluation["candidates"].shortest.plan.site.openings)
    return [None if opening.virtual else next(outlines) for opening in result.openings]


def _perimeter_and_opening_tables(result: ConnectionResult) -> Iterator[Block]:
    units = result.units

    def figure(length: float) -> str:
        return f"{length / units.length.scale:.{units.places}f}"

    def headed(*titles: str) -> list[str]:
        return [f"{title} ({units.length.name})" for title in titles]

    rows: list[Row] = [
        [
            Span(p.name, Tone.STRONG if p.governs else Tone.PLAIN),
            figure(p.unshadowed_length),
            figure(p.length),
            p.reason,
        ]
        for p in result.perimeters
    ]
    yield Table("wrrw", ["Candidate", *headed("Before shadows", "Effective"), "Outcome"], rows)
    rows = []
    for opening, outline in zip(result.openings, opening_outlines(result), strict=True):
        place = [size_of(outline, units), coordinates(outline.centre, units)] if outline else ["virtual", ""]
        distance = "" if opening.distance is None else figure(opening.distance)
        counts = opening.casts_shadow or opening.removed
        rows.append([opening.name, *place, distance, figure(opening.removed) if counts else "too far to count"])
    if rows:
        yield Table("wllrr", ["Opening", *headed("Size", "Centre", "From the face", "Removes")], rows)

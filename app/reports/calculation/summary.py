"""Composes the summary that opens a building's report: the tally, what needs attention, and a row a connection."""

from collections.abc import Iterator, Mapping

from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....kernel import UnitSystem
from .. import wording
from ..revision_lines import revision_lines
from .chapter import STATUS_TONES
from .document import Block, Inline, Panel, Paragraph, Row, SheetNumber, Span, Table, Text, Tone
from .sheet.linear_formula import figure
from .sheet.sheet_head import own_warnings
from .sheet.step_lines import with_symbols


def summary_blocks(result: Result, listed: Mapping[str, ConnectionResult]) -> Iterator[Block]:
    """`listed` are the connections to give a row, by the anchors of their chapters. The tally is the building's."""
    remarks = [[wording.rationalised(result.rationalisation)]] if result.rationalisation else []
    yield Panel(Tone.FAIL if result.exit_status else Tone.PASS, wording.tally(result.statuses), remarks)
    if changes := list(revision_lines(result)):
        yield Panel(Tone.NOTICE, "Revision", [[Span(heading, Tone.STRONG), f": {text}"] for heading, text in changes])
    bases = list(dict.fromkeys(filter(None, map(_basis, listed.values()))))
    mixed = len(bases) > 1
    for number, basis in enumerate(bases, 1):
        yield Paragraph([Span(f"Rules {number}: " if mixed else "Rules: ", Tone.STRONG), basis])
    units = result.units
    rows: list[Row] = []
    warned: dict[str, list[str]] = {}
    for anchor, found in listed.items():
        for warning in (warnings := own_warnings(found)):
            warned.setdefault(warning, []).append(found.name)
        verdict: list[Inline] = [Span(wording.SHORT_VERDICTS[found.status], STATUS_TONES[found.status], tag=True)]
        verdict += [" ", Span("caution", Tone.NOTICE, tag=True)] * bool(found.cautions)
        verdict += [" ", Span("warning", Tone.NOTICE)] * bool(warnings)
        rules = [str(bases.index(_basis(found)) + 1) if found.packs else ""] * mixed
        name = Span(found.name, Tone.STRONG, target=anchor)
        rows.append([name, *rules, *_figures(found.shown_in(units), units), verdict, SheetNumber(anchor)])
    head = ["Connection", *["Rules"] * mixed, "Location", f"V ({units.unit('kN').name})", f"h ({units.length.name})"]
    head += ["Unreinforced", "Shear reinforcement", "Utilisation", "Verdict"]
    caption = "Each figure is the highest under any load. Unreinforced is the utilisation without shear reinforcement."
    yield Table("l" + "r" * mixed + "lrrrwrlr", [*head, SheetNumber("")], rows, [Span(caption, Tone.QUIET)])
    cautions: list[Text] = [
        [Span(found.name, target=anchor), f": {caution}"]
        for anchor, found in listed.items()
        for caution in found.cautions
    ]
    if cautions:
        yield Panel(Tone.NOTICE, "Cautions: passes by the code that may not hold", cautions)
    overridden: list[Text] = [
        [Span(found.name, target=anchor), ": " + ", ".join(f"{each.name} = {each.shown}" for each in overrides)]
        for anchor, found in listed.items()
        if (overrides := wording.overrides(found))
    ]
    if overridden:
        yield Panel(Tone.OVERRIDE, "Overrides", overridden)
    if warned:
        lines: list[Text] = [
            [Span("All" if len(names) == len(listed) else ", ".join(names), Tone.STRONG), ": ", *with_symbols(warning)]
            for warning, names in warned.items()
        ]
        yield Panel(Tone.NOTICE, "Warnings", lines)


def _basis(result: ConnectionResult) -> str:
    titles = (pack.title + " (provisional)" * (pack.status == "provisional") for pack in result.packs)
    return "; ".join(titles) + "." * bool(result.packs)


def _figures(result: ConnectionResult, units: UnitSystem) -> list[str]:
    """Returns the location, V, h, the utilisation without reinforcement, the reinforcement and the utilisation."""
    evaluation, finding = result.evaluation, result.governing
    if not evaluation or not finding:
        return [""] * 6
    assert result.outcome.judgement
    forces = [force for _, loaded in result.outcome.judgement.evaluations if (force := loaded.get("V_Ed")) is not None]
    V, h = (
        "" if value is None else figure(value / units.unit(unit).scale)
        for value, unit in ((max(forces, default=None), "kN"), (evaluation.get("h"), "mm"))
    )
    unreinforced = (
        "" if result.unreinforced_utilisation is None else wording.utilisation(result.unreinforced_utilisation)
    )
    utilisation = wording.utilisation(finding.verdict.utilisation)
    return [wording.location(result), V, h, unreinforced, wording.provision(result), utilisation]

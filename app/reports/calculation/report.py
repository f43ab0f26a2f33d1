"""Composes the calculation report: a summary, a chapter for each connection, and the packs that were used."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ....codes.result.building_result import Result
from .. import wording
from ..rail_types import Marks, marks_of
from .chapter import STATUS_TONES, chapter_of
from .document import (
    Block,
    Chapter,
    Document,
    Heading,
    Inline,
    Panel,
    Paragraph,
    Row,
    SheetNumber,
    Span,
    Table,
    Text,
    TitleBlock,
    Tone,
)

_SUMMARY, _PACKS = "summary", "packs"
# typst holds a whole document in memory, at some 20 MB a connection.
_CONNECTIONS_IN_A_VOLUME = 64


def report_of(result: Result, block: TitleBlock | None = None, marks: Marks | None = None) -> Document:
    """Composes the report of a result. Where that is only part of a building, `marks` are the building's rail marks."""
    marks = marks_of(result) if marks is None else marks
    chapters = [chapter_of(found, f"c{number}", marks) for number, found in enumerate(result.connections, 1)]
    closing = list(_pack_blocks(result))
    if len(chapters) == 1:
        (only,) = chapters
        chapters = [
            Chapter(only.title, only.anchor, [*only.blocks, *[Heading("Rule packs")] * bool(closing), *closing])
        ]
    else:
        summary = Chapter("Summary", _SUMMARY, list(_summary_blocks(result)))
        chapters = [summary, *chapters, *[Chapter("Rule packs", _PACKS, closing)] * bool(closing)]
    return Document("Punching shear calculation", block or TitleBlock(), wording.program_and_version(), chapters)


def volume_count(result: Result) -> int:
    return max(1, math.ceil(len(result.connections) / _CONNECTIONS_IN_A_VOLUME))


def volume_of(report: Document, number: int, count: int) -> Document:
    """Returns one volume of a report. Each has the whole summary and the packs, so that it can be issued alone."""
    if count == 1:
        return report
    own = [chapter for chapter in report.chapters if chapter.anchor not in (_SUMMARY, _PACKS)]
    share = math.ceil(len(own) / count)
    kept = {_SUMMARY, _PACKS, *(chapter.anchor for chapter in own[(number - 1) * share : number * share])}
    chapters = [chapter for chapter in report.chapters if chapter.anchor in kept]
    return replace(report, title=f"{report.title}, volume {number} of {count}", chapters=chapters)


def _summary_blocks(result: Result) -> Iterator[Block]:
    remarks = [wording.rationalised(result.rationalisation)] if result.rationalisation else []
    yield Panel(Tone.FAIL if result.exit_status else Tone.PASS, wording.tally(result.statuses), remarks)
    cautions: list[Text] = [
        [Span(found.name, target=f"c{number}"), f": {caution}"]
        for number, found in enumerate(result.connections, 1)
        for caution in found.cautions
    ]
    if cautions:
        yield Panel(Tone.NOTICE, "Cautions: passes by the code that may not hold", cautions)
    overridden: list[Text] = [
        [
            Span(found.name, target=f"c{number}"),
            ": " + ", ".join(f"{override.name} = {override.shown}" for override in overrides),
        ]
        for number, found in enumerate(result.connections, 1)
        if (overrides := wording.overrides(found))
    ]
    if overridden:
        yield Panel(Tone.OVERRIDE, "Overrides", overridden)
    if provisional := [pack.id for pack in wording.packs(result) if pack.status == "provisional"]:
        lines = [[f"{', '.join(provisional)}: not checked against a published worked example."]]
        yield Panel(Tone.NOTICE, "Provisional packs", lines)
    rules = list(dict.fromkeys(filter(None, map(wording.rules, result.connections))))
    mixed = len(rules) > 1
    rows: list[Row] = []
    for number, found in enumerate(result.connections, 1):
        governs = ["", "", ""]
        if finding := found.governing:
            governs = [
                wording.heading(found, finding),
                finding.load.name,
                wording.utilisation(finding.verdict.utilisation),
            ]
        name = Span(found.name, Tone.STRONG, target=f"c{number}")
        facts = [*[wording.rules(found)] * mixed, wording.location(found), wording.reinforcement(found)]
        verdict: list[Inline] = [Span(wording.SHORT_VERDICTS[found.status], STATUS_TONES[found.status], tag=True)]
        verdict += ["\n", Span("caution", Tone.NOTICE, tag=True)] * bool(found.cautions)
        rows.append([name, *facts, *governs, verdict, SheetNumber(name.target)])
    head = [
        "Connection",
        *["Rules"] * mixed,
        "Location",
        "Reinforcement",
        "Governing check",
        "Load",
        "Util.",
        "Verdict",
    ]
    caption = [f"Rules: {named}." for named in rules if not mixed]
    yield Table("l" * mixed + "lllwlrlr", [*head, SheetNumber("")], rows, caption)


def _pack_blocks(result: Result) -> Iterator[Block]:
    rows: list[Row] = [
        [
            Span(pack.id, Tone.STRONG),
            pack.version,
            Span(pack.status, Tone.NOTICE, tag=True) if pack.status == "provisional" else pack.status,
            [". ".join(filter(None, (pack.title, pack.header.source))), "\n", Span(pack.sha256, Tone.QUIET)],
        ]
        for pack in wording.packs(result)
    ]
    if rows:
        yield Table("lllw", ["Pack", "Version", "Status", "Title, source and SHA-256 of its content"], rows)
        legend = (
            "A checked pack reproduces published worked examples; a provisional one has not been compared with any. "
            "An interpretation is the pack's own, where its source is silent or unclear. "
            "Figures are printed to five digits and carried unrounded."
        )
        yield Paragraph([Span(legend, Tone.QUIET)])

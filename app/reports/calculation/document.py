"""The report model from which HTML and PDF are set: blocks of text, formulas, tables and drawings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from ....kernel.explaining.typeset_formula import Box
from ..drawings.shapes import Drawing


class Tone(StrEnum):
    PLAIN = "plain"
    STRONG = "strong"
    QUIET = "quiet"
    PASS = "pass"
    FAIL = "fail"
    NOTICE = "notice"
    OVERRIDE = "override"


@dataclass(frozen=True)
class Span:
    """A `tag` is set as a small boxed word. `target` is the anchor to which it links, and `anchor` its own."""

    text: str
    tone: Tone = Tone.PLAIN
    tag: bool = False
    target: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class Math:
    """`anchors` says where each name in it was worked out."""

    box: Box
    anchors: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetNumber:
    """Of a chapter, in a format that has sheets. With no target, it heads a column of them."""

    target: str


Inline = str | Span | Math | SheetNumber
Text = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Panel:
    """Lines in a frame, for what must not be missed."""

    tone: Tone
    title: str
    lines: Sequence[Text]


Row = Sequence[Inline | Text]


@dataclass(frozen=True)
class Table:
    """`columns` has a letter for each: l or r for its alignment, and w for one that takes the spare width."""

    columns: str
    head: Text
    rows: Sequence[Row]
    caption: Text = ()


@dataclass(frozen=True)
class Figure:
    drawing: Drawing


@dataclass(frozen=True)
class Calculation:
    """One step. Its `working` may break into lines between any two items, and its `remark` runs on from it."""

    anchor: str
    title: Text
    working: Text
    remark: Text
    notes: Sequence[Text]
    clause: str
    pack: Span
    tone: Tone = Tone.PLAIN
    tables: Sequence[Table] = ()


Block = Heading | Paragraph | Panel | Table | Figure | Calculation


@dataclass(frozen=True)
class Chapter:
    """Starts a page."""

    title: str
    anchor: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class TitleBlock:
    """What is left empty is printed empty, to be filled in on paper."""

    project: str = ""
    job: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""

    def fields(self) -> list[tuple[str, str]]:
        labels = ("Project", "Job number", "By", "Checked", "Date")
        return list(zip(labels, (self.project, self.job, self.by, self.checked, self.date), strict=True))


@dataclass(frozen=True)
class Document:
    title: str
    block: TitleBlock
    program: str
    chapters: Sequence[Chapter]

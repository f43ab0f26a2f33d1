"""The report model from which HTML and PDF are set: blocks of text, formulas, tables and drawings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from ....kernel.explaining.typeset_formula import Box
from ..drawings.shapes import Drawing
from ..title_block import TitleBlock as TitleBlock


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
    """A run of text in one tone.

    A `tag` is set as a small boxed word. `target` is the anchor to which the span links, and `anchor` is its own.
    """

    text: str
    tone: Tone = Tone.PLAIN
    tag: bool = False
    target: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class Math:
    """A typeset formula. `anchors` maps each name in it to the anchor of the step that works it out."""

    box: Box
    anchors: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetNumber:
    """The number of the sheet on which the chapter `target` starts, in a format that has sheets.

    With an empty target, it is the heading of a column of sheet numbers.
    """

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
    """A table with a row of headings.

    `columns` has a letter for each column: l or r for its alignment, and w for one that takes the spare width.
    """

    columns: str
    head: Text
    rows: Sequence[Row]
    caption: Text = ()


@dataclass(frozen=True)
class Figure:
    drawing: Drawing


@dataclass(frozen=True)
class Calculation:
    """One step of the calculation. Its `working` may break between any two items, and its `remark` follows it."""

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
    """A part of the report that starts on a new page."""

    title: str
    anchor: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Document:
    title: str
    block: TitleBlock
    program: str
    chapters: Sequence[Chapter]

"""The report model from which HTML and PDF are set: blocks of text, formulas, tables and drawings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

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


class Style(StrEnum):
    UPRIGHT = ""
    ITALIC = "i"
    SUBSCRIPT = "sub"
    SUPERSCRIPT = "sup"


class Run(NamedTuple):
    style: Style
    text: str


@dataclass(frozen=True)
class Linear:
    """A formula on one line of text, which may wrap as any text does."""

    runs: tuple[Run, ...]
    tone: Tone = Tone.PLAIN

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)

    @cached_property
    def letters(self) -> float:
        """Returns its width, in letters of full size."""
        return sum([len(words) * (0.7 if style is Style.SUBSCRIPT else 1) for style, words in self.runs])


Inline = str | Span | Math | Linear | SheetNumber
Text = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: Text
    trace: Sequence[str] = ()


@dataclass(frozen=True)
class Panel:
    """Lines in a frame, for what must not be missed."""

    tone: Tone
    title: str
    lines: Sequence[Text]


Row = Sequence[Inline | Text]


@dataclass(frozen=True)
class Table:
    """A table, whose row of headings may be empty.

    `columns` has a letter for each column: l or r for its alignment, and w for one that takes the spare width.
    """

    columns: str
    head: Row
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


@dataclass(frozen=True)
class Line:
    """One step of a calculation sheet. `trace` lies behind it, for a format that can fold text away."""

    title: Text
    working: Text
    citation: Text
    tone: Tone = Tone.PLAIN
    trace: Sequence[str] = ()


@dataclass(frozen=True)
class Lines:
    """Steps in three columns. In `narrow` ones the working is short, and the titles take the spare width."""

    lines: Sequence[Line]
    narrow: bool = False


@dataclass(frozen=True)
class SideBySide:
    left: Sequence["Block"]
    right: Sequence["Block"]


Block = Heading | Paragraph | Panel | Table | Figure | Calculation | Lines | SideBySide


@dataclass(frozen=True)
class Chapter:
    """A part of the report, which starts on a new page unless it `runs_on`.

    A calculation sheet has a number of `pages`, and is set in smaller type if it would not fit them.
    """

    title: str
    anchor: str
    blocks: Sequence[Block]
    pages: int = 0
    runs_on: bool = False


@dataclass(frozen=True)
class Document:
    """`elsewhere` gives, for each chapter that stands in another volume, the number of that volume."""

    title: str
    block: TitleBlock
    program: str
    chapters: Sequence[Chapter]
    elsewhere: Mapping[str, int] = field(default_factory=dict)


def volume_file(number: int, ending: str) -> str:
    return f"report-{number}{ending}" if number > 1 else f"report{ending}"

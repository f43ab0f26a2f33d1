"""The standard papers and scales, and a pen that draws on a sheet in mm of paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, count
from typing import NamedTuple

from .....geometry.shapes.plane import Point
from .....kernel import UnitSystem
from ...wording import printable
from ..shapes import Label, Layer, Path, polyline, text_width

# In mm on paper: the size of lettering, the pitch of a table's rows, and the margin outside the frame.
TEXT, ROW, MARGIN = 2.6, 3.9, 10.0
_SMALLEST_TEXT = 0.7


class PaperSize(NamedTuple):
    name: str
    width: float
    height: float


PAPERS = {
    UnitSystem.SI: (
        PaperSize("A3", 420, 297),
        PaperSize("A2", 594, 420),
        PaperSize("A1", 841, 594),
        PaperSize("A0", 1189, 841),
    ),
    UnitSystem.US: (
        PaperSize("ANSI B", 431.8, 279.4),
        PaperSize("ANSI C", 558.8, 431.8),
        PaperSize("ANSI D", 863.6, 558.8),
        PaperSize("ANSI E", 1117.6, 863.6),
    ),
}
# The scales at which studs can be told apart.
DETAIL_SCALES = {UnitSystem.SI: (5, 10, 20, 25), UnitSystem.US: (4, 8, 12, 16, 24)}
_INCHES_TO_A_FOOT = {4: "3", 8: "1 1/2", 12: "1", 16: "3/4", 24: "1/2", 32: "3/8", 48: "1/4", 96: "1/8"}


def all_scales(units: UnitSystem) -> Iterator[int]:
    """Yields the standard scales from the largest, without end."""
    yield from DETAIL_SCALES[units]
    if units is UnitSystem.US:
        yield 32
        yield from (48 * 2**power for power in count())
    yield from (step * 10**power for power in count() for step in (50, 100, 200))


def scale_name(scale: int, units: UnitSystem) -> str:
    inches = _INCHES_TO_A_FOOT.get(scale) if units is UnitSystem.US else None
    return f'{inches}" = 1\'-0" (1:{scale})' if inches else f"1:{scale}"


@dataclass(frozen=True)
class Table:
    """A titled table of text. `widths` are in mm on paper."""

    title: str
    head: Sequence[str]
    widths: Sequence[float]
    rows: Sequence[Sequence[str]]

    @property
    def height(self) -> float:
        return (len(self.rows) + 2.8) * ROW


@dataclass(frozen=True)
class Panel:
    """Collects shapes in a drawing's coordinates, given in mm from the lower left `corner` of its sheet."""

    corner: Point
    scale: float
    shapes: list[Path | Label] = field(default_factory=list)

    def at(self, x: float, y: float) -> Point:
        return self.corner[0] + x * self.scale, self.corner[1] + y * self.scale

    def line(self, start: Point, end: Point, layer: Layer = Layer.RULING) -> None:
        self.shapes.append(polyline(layer, self.at(*start), self.at(*end)))

    def box(self, low: Point, high: Point, layer: Layer = Layer.FRAME) -> None:
        corners = (low, (high[0], low[1]), high, (low[0], high[1]))
        self.shapes.append(polyline(layer, *(self.at(*corner) for corner in corners), closed=True))

    def text(self, text: str, x: float, y: float, size: float = 1.0, *, bold: bool = False) -> None:
        if text:
            self.shapes.append(Label(text, self.at(x, y), "start", bold, size))

    def fitted(self, text: str, x: float, y: float, width: float, size: float = 1.0, *, bold: bool = False) -> None:
        """Writes text no wider than `width`: smaller if need be, and at last with its middle left out."""
        text, room = printable(text), width / TEXT / (1.05 if bold else 0.95)
        whole, keep = text, int(room / _SMALLEST_TEXT)
        while text_width(text) * _SMALLEST_TEXT > room:
            text, keep = f"{whole[:keep]}\u2026{whole[-keep:]}", keep - 1
        self.text(text, x, y, min(size, room / (text_width(text) or 1)), bold=bold)

    def table(self, table: Table, x: float, top: float) -> None:
        *lefts, right = accumulate(table.widths, initial=x)
        self.text(table.title, x, top - 0.7 * ROW, 1.15, bold=True)
        top -= 1.4 * ROW
        for index, row in enumerate((table.head, *table.rows)):
            self.line((x, top - index * ROW), (right, top - index * ROW))
            for text, left, width in zip(row, lefts, table.widths, strict=True):
                self.fitted(text, left + 0.8, top - (index + 0.5) * ROW, width - 1.2, bold=not index)
        bottom = top - (len(table.rows) + 1) * ROW
        self.line((x, bottom), (right, bottom))
        for left in (*lefts, right):
            self.line((left, top), (left, bottom))

"""Draws a line chart as SVG, all in black: dashes and markers tell the lines apart."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from ...geometry.shapes.plane import Point
from ..reports.drawings.shapes import text_width
from ..reports.drawings.svg import FONTS
from ..reports.wording import printable

_DASHES = ("none", "9 4", "2 3", "11 3 2 3", "5 4", "16 4")
_CIRCLE = "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"
_SQUARE, _TRIANGLE, _DIAMOND, _WEDGE = (
    "m-3.6-3.6h7.2v7.2h-7.2z",
    "m0-5l4.6 8h-9.2z",
    "m0-5l5 5-5 5-5-5z",
    "m0 5l4.6-8h-9.2z",
)
_CROSSES = ("m-4-4l8 8m0-8l-8 8", "m-5 0h10m-5-5v10")
_MARKERS = (
    *zip((_CIRCLE, _SQUARE, _TRIANGLE, _DIAMOND, _WEDGE), ("#fff", "#000") * 3, strict=False),
    *((cross, "none") for cross in _CROSSES),
    *zip((_CIRCLE, _SQUARE, _TRIANGLE, _DIAMOND, _WEDGE), ("#000", "#fff") * 3, strict=False),
)
MOST_LINES = len(_MARKERS)

_FONT_SIZE, _LEFT, _TOP, _WIDTH, _HEIGHT = 13, 78, 62, 600, 400
_MARKERS_PER_LINE, _LONGEST_LABEL, _NOTE_LETTERS = 5, 60, 115


@dataclass(frozen=True)
class Series:
    """One line of a chart, which is broken between one of its `runs` and the next."""

    label: str
    runs: Sequence[Sequence[Point]]


@dataclass(frozen=True)
class Figure:
    name: str
    title: str
    subtitle: str
    x_label: str
    y_label: str
    x_span: tuple[float, float]
    series: Sequence[Series]
    notes: Sequence[str]


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float
    step: float

    @classmethod
    def round(cls, low: float, high: float) -> "_Scale":
        """Returns a scale that covers `low` to `high`, from one round number to another in about eight steps."""
        if math.isclose(low, high, abs_tol=1e-30):
            low, high = low - abs(low) / 10, high + (abs(high) / 10 or 1)
        power = 10.0 ** math.floor(math.log10((high - low) / 10))
        step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power * 10 >= (high - low) * (1 - 1e-9))
        return cls(math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, step)

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def ticks(self) -> list[float]:
        return [count * self.step for count in range(round(self.low / self.step), round(self.high / self.step) + 1)]


def chart_svg(figure: Figure) -> str:
    """Returns a figure as SVG. The y axis includes zero, so that the lines' heights compare truly."""
    heights = [0.0, *(y for series in figure.series for run in series.runs for _, y in run)]
    x_scale, y_scale = _Scale.round(*figure.x_span), _Scale.round(min(heights), max(heights))
    labels = [s.label[:_LONGEST_LABEL] + " (no value)" * (not s.runs) for s in figure.series]
    notes = [line for note in figure.notes for line in textwrap.wrap(note, _NOTE_LETTERS)]
    right, bottom = _LEFT + _WIDTH, _TOP + _HEIGHT
    width = max(
        right + 30 + max((text_width(label) * _FONT_SIZE + 60 for label in labels if label), default=0),
        _LEFT + max(1.3 * text_width(figure.title), text_width(figure.subtitle)) * _FONT_SIZE,
    )
    height = bottom + 66 + 15 * len(notes)
    parts = [
        _draw_text(figure.title, _LEFT, 26, 'font-size="16" font-weight="bold"'),
        _draw_text(figure.subtitle, _LEFT, 46),
        *_draw_grid(x_scale, y_scale),
        _draw_text(figure.x_label, _LEFT + _WIDTH / 2, bottom + 42, 'text-anchor="middle"'),
        _draw_text(figure.y_label, -_TOP - _HEIGHT / 2, 20, 'text-anchor="middle" transform="rotate(-90)"'),
    ]
    for index, (series, label) in enumerate(zip(figure.series, labels, strict=True)):
        runs = [
            [(_LEFT + x_scale.share(x) * _WIDTH, bottom - y_scale.share(y) * _HEIGHT) for x, y in r]
            for r in series.runs
        ]
        parts.append(_draw_line("series", index, runs, _marker_points(runs, index / len(labels))))
        if label:
            level = _TOP + 10 + 22 * index
            sample = [(right + 20.0, level), (right + 72.0, level)]
            parts += [
                _draw_line("legend", index, [sample], [(right + 46, level)]),
                _draw_text(label, right + 80, level + 4),
            ]
    parts += [_draw_text(note, _LEFT, bottom + 68 + 15 * index, 'font-size="11"') for index, note in enumerate(notes)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" viewBox="0 0 {width:.0f} {height}" '
        f'width="{width:.0f}" height="{height}" font-family="{FONTS}" font-size="{_FONT_SIZE}">\n'
        f"<title>{escape(printable(figure.title))}</title>\n"
        f'<rect class="paper" width="{width:.0f}" height="{height}" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _draw_grid(x_scale: _Scale, y_scale: _Scale) -> Iterator[str]:
    bottom = _TOP + _HEIGHT
    for tick in x_scale.ticks():
        x = _LEFT + x_scale.share(tick) * _WIDTH
        yield f'<path d="M{x:.1f} {_TOP}V{bottom + 4}" stroke="#bbb" stroke-width="0.6"/>'
        yield _draw_text(f"{tick:.10g}", x, bottom + 19, 'class="x" text-anchor="middle"')
    for tick in y_scale.ticks():
        y = bottom - y_scale.share(tick) * _HEIGHT
        yield f'<path d="M{_LEFT - 4} {y:.1f}H{_LEFT + _WIDTH}" stroke="#bbb" stroke-width="0.6"/>'
        yield _draw_text(f"{tick:.10g}", _LEFT - 8, y, 'class="y" dy="4" text-anchor="end"')
    yield f'<rect x="{_LEFT}" y="{_TOP}" width="{_WIDTH}" height="{_HEIGHT}" fill="none" stroke="#000"/>'


def _marker_points(runs: Sequence[Sequence[Point]], shift: float) -> list[Point]:
    """Returns where a line's markers go: at intervals along it, and wherever it is broken off.

    `shift` staggers them from line to line, so that lines which coincide can each be seen.
    """
    marks = [end for run in runs for end in (run[0], run[-1]) if len(run) == 1 or 1 < end[0] - _LEFT < _WIDTH - 1]
    apart = _WIDTH / _MARKERS_PER_LINE
    stations = [_LEFT + (count + shift + 0.05) * apart for count in range(_MARKERS_PER_LINE)]
    for run in runs:
        marks += [
            (x, y0 + (y1 - y0) * (x - x0) / (x1 - x0))
            for (x0, y0), (x1, y1) in pairwise(run)
            for x in stations
            if x0 <= x < x1
        ]
    return list(dict.fromkeys(marks))


def _draw_line(kind: str, index: int, runs: Sequence[Sequence[Point]], marks: Sequence[Point]) -> str:
    marker, fill = _MARKERS[index]
    path_data = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in run) for run in runs)
    markers = "".join(f"M{x:.1f} {y:.1f}{marker}" for x, y in marks)
    return (
        f'<g class="{kind}" stroke="#000" stroke-width="1.3">'
        f'<path d="{path_data}" fill="none" stroke-dasharray="{_DASHES[index % len(_DASHES)]}"/>'
        f'<path d="{markers}" fill="{fill}"/></g>'
    )


def _draw_text(text: str, x: float, y: float, attributes: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(printable(text))}</text>'

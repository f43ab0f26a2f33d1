"""Says which charts a study wants, and gathers their points from its CSV in bounded memory."""

import csv
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, product
from pathlib import Path

from ...geometry.shapes.plane import Point
from ...kernel import RuleError, suggest
from ...kernel.units.conversion import parse_unit, quantity_in
from .chart_svg import MOST_LINES, Figure, Series
from .output_fields import Column, heading_with_unit
from .rows import Study, value_as_cell
from .sweep import Axis, DependentField, EvenSteps, Sweep, round_as_shown
from .varied_fields import PlacedValue, errors_at, require_known_keys

MOST_CHARTS = 60
# A line is cut into this many strips along x, each about as wide as its stroke.
_STRIPS = 400


@dataclass(frozen=True)
class Chart:
    """One chart that a study asks for.

    `x` and `lines` are indexes of the sweep's varied fields. `held` fixes each other axis at the index of one value.
    """

    title: str
    y: Column
    x: int
    lines: int | None
    held: Mapping[int, int]


def read_charts(asked: Sequence[PlacedValue], sweep: Sweep, wanted: Callable[[object], Column]) -> tuple[Chart, ...]:
    """Reads the charts that are asked for. Raises InputError.

    Each request gives one chart for every combination of the axes that it neither draws nor fixes.
    """
    charts: list[Chart] = []
    for written, place in asked:
        with errors_at(place):
            spec = require_known_keys(
                {"y": written} if isinstance(written, str) else written, ("y", "x", "lines", "at", "title")
            )
            y = wanted(spec.get("y", "capacity"))
            if y.unit is None:
                raise RuleError("type", f"{y.name} is not a number", "Chart a number, such as capacity or steel.")
            x, lines, choices = _choose_axes(spec, sweep)
            if len(charts) + math.prod(map(len, choices.values())) > MOST_CHARTS:
                names = ", ".join(sweep.axes[axis].name for axis in choices)
                remedy = f"Fix some of {names} to one value under the chart's 'at'." if names else "Ask for fewer."
                raise RuleError("too_large", f"would make more than {MOST_CHARTS} charts", remedy)
            title = str(spec.get("title", ""))
            charts += [
                Chart(title, y, x, lines, dict(zip(choices, h, strict=True))) for h in product(*choices.values())
            ]
    return tuple(charts)


def _choose_axes(spec: Mapping[str, object], sweep: Sweep) -> tuple[int, int | None, dict[int, Sequence[int]]]:
    """Returns a chart's x field, the axis that makes its lines, and the values to chart of each other axis.

    By default x is the field that takes the most numbers, and each code has a line.
    """
    numeric = {f.name: index for index, f in enumerate(sweep.varied) if not isinstance(f, Axis) or f.numeric}
    if not numeric:
        raise RuleError("missing", "has nothing for its x axis", "Vary a field over numbers.")
    longest = max(numeric, key=lambda name: len(sweep.axes[_leading_axis(sweep, numeric[name])].values))
    x = _index_of_field(spec.get("x", longest), numeric, "varied over numbers")
    others = {axis.name: index for index, axis in enumerate(sweep.axes) if index != _leading_axis(sweep, x)}
    fixed = require_known_keys(spec.get("at", {}), list(others))
    free = {name: index for name, index in others.items() if name not in fixed}
    several = [name for name, index in free.items() if len(sweep.axes[index].values) > 1]
    named = spec.get("lines", "code" if "code" in several else next(iter(several), None))
    lines = None if named is None else _index_of_field(named, free, "another axis of the study")
    if lines is not None and len(sweep.axes[lines].values) > MOST_LINES:
        remedy = "Fix it at one value under 'at', or name another field as 'lines'."
        raise RuleError("too_large", f"{named} would make more than {MOST_LINES} lines", remedy)
    choices: dict[int, Sequence[int]] = {
        index: [_index_of_value(fixed[name], sweep.axes[index])]
        if name in fixed
        else range(len(sweep.axes[index].values))
        for name, index in others.items()
        if index != lines
    }
    return x, lines, choices


def _index_of_field(name: object, fields: Mapping[str, int], kind: str) -> int:
    if str(name) not in fields:
        raise RuleError("unknown_name", f"{name} is not {kind}", suggest(name, fields))
    return fields[str(name)]


def _leading_axis(sweep: Sweep, index: int) -> int:
    varied = sweep.varied[index]
    return varied.leader if isinstance(varied, DependentField) else index


def _index_of_value(value: object, axis: Axis) -> int:
    values = axis.values
    if axis.numeric:
        value = round_as_shown(quantity_in(value, parse_unit(axis.unit or "")))
    if isinstance(values, EvenSteps) and isinstance(value, float):
        nearest = round(min(max((value - values.start) / (values.step or 1), 0), len(values) - 1))
        if values[nearest] == value:
            return nearest
    elif isinstance(values, tuple) and value in values:
        return values.index(value)
    raise RuleError("range", f"{axis.name} never takes the value {value}", "Under 'at', give one that it takes.")


@dataclass
class _ThinnedLine:
    """A line's points, thinned to the lowest and the highest in each strip. An unknown value breaks the line there."""

    low: float
    width: float
    strips: dict[int, tuple[Point, Point] | None] = field(default_factory=dict)

    def add(self, x: float, y: float | None) -> None:
        strip = round((x - self.low) / self.width * _STRIPS) if self.width else 0
        kept = None if y is None else self.strips.get(strip, ((x, y), (x, y)))
        if kept and y is not None:
            kept = ((x, y) if y < kept[0][1] else kept[0], (x, y) if y > kept[1][1] else kept[1])
        self.strips[strip] = kept

    def runs(self) -> Iterator[list[Point]]:
        for known, strips in groupby((self.strips[strip] for strip in sorted(self.strips)), bool):
            if known:
                yield sorted({point for strip in strips for point in strip or ()})


def figures_from_csv(path: Path, study: Study, charts: Sequence[Chart], notes: Sequence[str]) -> list[Figure]:
    """Returns a figure for each chart, from one pass over the study's finished CSV file."""
    sweep = study.sweep
    spans = [_x_range(sweep, chart.x) for chart in charts]
    lines: list[dict[int, _ThinnedLine]] = [{} for _ in charts]
    cells = [len(sweep.varied) + 2 + study.columns.index(chart.y) for chart in charts]
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        next(rows)
        for number, row in enumerate(rows):
            position = sweep.position(number)
            for chart, (low, high), found, cell in zip(charts, spans, lines, cells, strict=True):
                if all(position[axis] == index for axis, index in chart.held.items()):
                    key = 0 if chart.lines is None else position[chart.lines]
                    line = found.setdefault(key, _ThinnedLine(low, high - low))
                    line.add(float(row[1 + chart.x]), float(row[cell]) if row[cell] else None)
    return [_build_figure(sweep, *parts, notes) for parts in zip(charts, spans, lines, strict=True)]


def _x_range(sweep: Sweep, x: int) -> tuple[float, float]:
    leader = _leading_axis(sweep, x)
    values = sweep.axes[leader].values
    indexes = (0, len(values) - 1) if isinstance(values, EvenSteps) else range(len(values))
    found = [sweep.values([index * (axis == leader) for axis in range(len(sweep.axes))])[x] for index in indexes]
    return min(found), max(found)


def _build_figure(
    sweep: Sweep, chart: Chart, span: tuple[float, float], lines: Mapping[int, _ThinnedLine], notes: Sequence[str]
) -> Figure:
    def named(axis: int, index: int) -> str:
        varied = sweep.axes[axis]
        value = value_as_cell(varied.values[index])
        text = f"{value:.10g} {varied.unit or ''}".rstrip() if isinstance(value, float) else value or "none"
        return text if varied.name == "code" else f"{varied.name} = {text}"

    x, y = sweep.varied[chart.x], chart.y
    held = ", ".join(named(axis, index) for axis, index in chart.held.items())
    series = [
        Series("" if chart.lines is None else named(chart.lines, index), list(line.runs()))
        for index, line in lines.items()
    ]
    gaps = any(None in line.strips.values() for line in lines.values())
    joined = "Straight lines join the cases; markers only tell the lines apart."
    notes = [joined + f" A line is broken where {y.name} is not known." * gaps, *notes]
    name = " ".join(filter(None, (y.name, "against", x.name, held.replace(" = ", " ").replace(",", ""))))
    title = chart.title or f"{y.title} against {x.name}"
    return Figure(
        name, title, held, heading_with_unit(x.name, x.unit), heading_with_unit(y.name, y.unit), span, series, notes
    )

"""The drawing model from which SVG and DXF are written: shapes on layers, in mm, with y upwards."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from ....geometry.shapes.outline import Outline
from ....geometry.shapes.pieces import Arc, Line, Piece
from ....geometry.shapes.plane import QUARTER, TOUCH, Point, heading, moved
from ....geometry.shapes.polygon import AnyOutline, Polygon
from ....geometry.sites.boundary import edges_round
from ....kernel import SI, UnitSystem
from ..rail_types import RailType


class Pen(NamedTuple):
    """A line style. Width and dashes are in text heights.

    Colour only repeats what the width, the dashes or the fill already show.
    """

    width: float
    dashes: tuple[float, ...] = ()
    colour: str = "#000000"
    fill: str = "none"


class Layer(Enum):
    SLAB = "slab", Pen(0.1, fill="#f3f3f3")
    WALL = "wall", Pen(0.1, fill="#dddddd")
    SUPPORT = "support", Pen(0.12, fill="#b5b5b5")
    EDGE = "edge", Pen(0.22)
    HATCH = "hatch", Pen(0.04, colour="#555555")
    STEP = "step", Pen(0.14, (1.6, 0.3, 0.15, 0.3, 0.15, 0.3))
    OPENING = "opening", Pen(0.12, fill="#ffffff")
    VIRTUAL_OPENING = "virtual-opening", Pen(0.06, (0.6, 0.3))
    TANGENT = "tangent", Pen(0.05, (0.6, 0.3), "#555555")
    PERIMETER = "perimeter", Pen(0.2, colour="#12459b")
    OUTER_PERIMETER = "outer-perimeter", Pen(0.14, (1.3, 0.35), "#0b6b3a")
    INEFFECTIVE = "ineffective", Pen(0.14, (0.14, 0.3), "#b3261e")
    OUTER_INEFFECTIVE = "outer-ineffective", Pen(0.08, (0.1, 0.3), "#b3261e")
    GROUP_PERIMETER = "group-perimeter", Pen(0.16, (1.6, 0.3, 0.2, 0.3), "#7a2d9c")
    BORDER = "border", Pen(0.05, (2.0, 0.4, 0.2, 0.4), "#555555")
    NOT_PASSED = "not-passed", Pen(0.25, colour="#b3261e")
    RAIL_MAIN = "rail-main", Pen(0.08, fill="#000000")
    RAIL_SECONDARY = "rail-secondary", Pen(0.07, (0.6, 0.2), fill="#ffffff")
    RAIL_DISTRIBUTION = "rail-distribution", Pen(0.07, (0.12, 0.2), fill="#aaaaaa")
    STUD = "stud", Pen(0.05, fill="#333333")
    LINK_LEG = "link-leg", Pen(0.05, fill="#000000")
    BARS = "bars", Pen(0.06, (1.0, 0.25, 0.15, 0.25))
    LOAD = "load", Pen(0.09, colour="#b3261e")
    MOMENT = "moment", Pen(0.14, colour="#7a2d9c", fill="#7a2d9c")
    DIMENSION = "dimension", Pen(0.035, colour="#808080")
    TEXT = "text", Pen(0.05)
    FRAME = "frame", Pen(0.12)
    RULING = "ruling", Pen(0.04, colour="#555555")
    SCALE_BAR = "scale-bar", Pen(0.05, fill="#000000")

    def __init__(self, label: str, pen: Pen) -> None:
        self.label, self.pen = label, pen


class Path(NamedTuple):
    """Lines and arcs on one layer. The pieces of a `closed` path follow one another, and it takes its layer's fill."""

    layer: Layer
    pieces: tuple[Piece, ...]
    closed: bool = False


class Label(NamedTuple):
    """One line of text. The point `at` is at half the height of a capital letter, and `size` is in text heights."""

    text: str
    at: Point
    anchor: Literal["start", "middle"] = "middle"
    bold: bool = False
    size: float = 1.0


class Dimension(NamedTuple):
    """A dimension between two points along an axis.

    Its line lies at `level` on the other axis, and its text at `text_at`.
    """

    start: Point
    end: Point
    axis: int
    level: float
    text_at: Point
    text: str

    @property
    def extensions(self) -> list[Line]:
        """The extension lines, from each of the two points to the dimension line."""
        return [Line(point, on_axis(self.axis, point[self.axis], self.level)) for point in (self.start, self.end)]

    def lines(self, em: float) -> list[Line]:
        """Returns all that is drawn but the figure: the dimension line, and an extension line and tick at each end."""
        axis, level = self.axis, self.level
        reach = [point[axis] for point in (self.start, self.end, self.text_at)]
        lines = [Line(on_axis(axis, min(reach), level), on_axis(axis, max(reach), level))]
        for point, foot, _ in self.extensions:
            way = on_axis(axis, 0.0, math.copysign(0.3 * em, level - point[1 - axis]))
            lines += [Line(moved(point, way, 1), moved(foot, way, 1))]
            lines += [Line(moved(foot, (1, 1), -0.25 * em), moved(foot, (1, 1), 0.25 * em))]
        return lines


class DrawnRail(NamedTuple):
    """One rail in plan, running from its inner end at `start` in the direction `angle`."""

    layer: Layer
    mark: str
    kind: RailType
    start: Point
    angle: float

    def point(self, station: float) -> Point:
        return moved(self.start, heading(self.angle), station)


class Feature(NamedTuple):
    """Shapes that stand for one thing in the case, with the `data` that identify it."""

    data: Mapping[str, str]
    shapes: tuple[Path | Label, ...]


Shape = Path | Label | Dimension | DrawnRail | Feature


class Window(NamedTuple):
    low: Point
    high: Point

    @classmethod
    def round(cls, points: Iterable[Point]) -> "Window":
        xs, ys = zip(*points, strict=True)
        return cls((min(xs), min(ys)), (max(xs), max(ys)))

    def size(self, axis: int) -> float:
        return self.high[axis] - self.low[axis]

    def grown(self, margin: float) -> "Window":
        return Window((self.low[0] - margin, self.low[1] - margin), (self.high[0] + margin, self.high[1] + margin))

    def holds(self, point: Point) -> bool:
        return self.low[0] <= point[0] <= self.high[0] and self.low[1] <= point[1] <= self.high[1]

    def outline(self) -> Outline:
        centre = ((self.low[0] + self.high[0]) / 2, (self.low[1] + self.high[1]) / 2)
        return Outline(self.size(0) / 2, self.size(1) / 2, 0.0, centre)


class Paper(NamedTuple):
    """The sheet that a drawing lies on. `window` is the whole sheet in the drawing's coordinates, at 1:`scale`.

    `panels` are its frame, tables and title block, by name. `logo` is a data URI, and the space that it is fitted into.
    """

    window: Window
    scale: float
    panels: Mapping[str, list[Path | Label]]
    logo: tuple[str, Window] | None = None


@dataclass(frozen=True)
class Drawing:
    """A plan or a section, with coordinates in mm and dimensions shown in `units`.

    `em` is the text size. The legend's samples are kept apart from `shapes`, so that nothing counts or measures them.
    """

    name: str
    title: str
    em: float
    shapes: list[Shape]
    legend: list[Path | Label] = field(default_factory=list)
    units: UnitSystem = SI
    paper: Paper | None = None

    def flattened(self) -> Iterator[Path | Label | Dimension | DrawnRail]:
        for shape in self.shapes:
            yield from shape.shapes if isinstance(shape, Feature) else (shape,)

    def window(self) -> Window:
        if self.paper:
            return self.paper.window
        shapes = (*self.flattened(), *self.legend)
        return Window.round(point for shape in shapes for point in _extremes(shape, self.em)).grown(self.em)


def _extremes(shape: Path | Label | Dimension | DrawnRail, em: float) -> Iterable[Point]:
    match shape:
        case Path():
            return points_on(shape.pieces)
        case Label(text, (x, y), anchor, bold, size):
            em *= size
            width = text_width(text) * em * (1.12 if bold else 1)
            left = x - width / 2 * (anchor == "middle")
            return (left, y - em / 2), (left + width, y + em / 2)
        case Dimension():
            half = on_axis(shape.axis, text_width(shape.text) * em / 2, em)
            return moved(shape.text_at, half, 1), moved(shape.text_at, half, -1)
    return shape.start, shape.point(shape.kind.length)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """Estimates the width of text in text heights, on the wide side, since the reader's font is not known."""
    if text.isascii():
        return 0.6 * len(text) + 0.14 * sum(map(str.isupper, text)) + 0.3 * sum(map(text.count, "MWmw@%"))
    return sum(1.0 if unicodedata.east_asian_width(letter) in "WF" else 0.72 for letter in text)


def on_axis(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)


def points_on(pieces: Iterable[Piece], apart: float = math.inf) -> Iterator[Point]:
    for piece in pieces:
        steps = max(1 if isinstance(piece, Line) else 6, math.ceil(piece.length / apart))
        if isinstance(piece, Line):
            (x, y), (end_x, end_y) = piece.start, piece.end
            across, up = (end_x - x) / steps, (end_y - y) / steps
            yield from [(x + step * across, y + step * up) for step in range(steps + 1)]
        else:
            yield from [piece.point(step / steps) for step in range(steps + 1)]


def polyline(layer: Layer, *points: Point, closed: bool = False) -> Path:
    ends = pairwise((*points, points[0]) if closed else points)
    return Path(layer, tuple(Line(*pair) for pair in ends if math.dist(*pair) > TOUCH), closed)


def outlined(layer: Layer, outline: AnyOutline) -> Path:
    if isinstance(outline, Polygon):
        return Path(layer, tuple(edge.piece for edge in edges_round(outline)), closed=True)
    (x, y), radius = outline.centre, outline.radius
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1))
    corners = [
        Arc((x + sx * outline.half_x, y + sy * outline.half_y), radius, turn * QUARTER, (turn + 1) * QUARTER)
        for turn, (sx, sy) in enumerate(signs)
    ]
    pieces = (piece for arc, after in pairwise([*corners, corners[0]]) for piece in (arc, Line(arc.end, after.start)))
    return Path(layer, tuple(piece for piece in pieces if piece.length > TOUCH), closed=True)


def circle(layer: Layer, centre: Point, radius: float) -> Path:
    return outlined(layer, Outline(0.0, 0.0, radius, centre))


def broken_line(start: Point, end: Point, em: float) -> Path:
    """Returns a break line, which marks a member that runs on beyond the drawing."""
    line = Line(start, end)
    share, normal = min(0.2, 0.4 * em / line.length), line.normal(0)
    kinks = ((-1, 0.0), (-0.5, 0.5), (0.5, -0.5), (1, 0.0))
    return polyline(Layer.HATCH, start, *(moved(line.point(0.5 + a * share), normal, b * em) for a, b in kinks), end)

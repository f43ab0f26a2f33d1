"""Draws the moments of a load as vectors: double-headed arrows, which the right-hand rule turns into a sense."""

from collections.abc import Iterator
from typing import NamedTuple

from ....codes.case.model import Load
from ....codes.result.connection_result import ConnectionResult
from ....geometry.shapes.plane import QUARTER, Axes, Point, heading, moved
from ....geometry.shapes.polygon import AnyOutline
from ....kernel import SI
from ....kernel.units.conversion import show_number
from .. import wording
from .annotation import LabelPlacer
from .shapes import Feature, Label, Layer, Path, Window, polyline

# In text heights.
_SHORTEST, _LONGEST, _HEAD = 3.0, 6.0, 0.9
_HEAD_ANGLE = 0.33
_LONGEST_NAME = 24


class MomentArrow(NamedTuple):
    """A moment about one of the plan's axes. `start` and `angle` are in the connection's own."""

    name: str
    text: str
    start: Point
    angle: float


def moment_arrows(result: ConnectionResult, axes: Axes) -> list[MomentArrow]:
    """Returns an arrow for each moment of the load that the result shows, as the case states it."""
    connection, governing = result.connection, result.governing
    if not (connection and governing):
        return []
    names = [each.name for each in connection.loads]
    stated = governing.load
    while stated.stated:
        stated = stated.stated
    unit = result.units.unit("kNm")
    # A wall's moments are about its punched part, and any other support's about the point at which it is placed.
    start = (0.0, 0.0) if connection.case.support.thickness else axes.from_plan((0.0, 0.0))
    moments = _moments_of(connection.case.loads[names.index(stated.name)])
    arrows = []
    for axis, (name, moment) in enumerate(zip(("Mx", "My"), moments, strict=True)):
        if moment:
            size = wording.signed(show_number(moment * SI.unit("kNm").scale / unit.scale))
            angle = (axis + 2 * (moment < 0)) * QUARTER - axes.angle
            arrows.append(MomentArrow(name, f"{name} = {size} {unit.name}", start, angle))
    return arrows


def _moments_of(load: Load) -> tuple[float, float]:
    """Returns Mx and My in kNm. An upward force to the north turns the slab about +x, and one to the east about -y."""
    per_mm = load.V * SI.unit("kN").scale / SI.unit("kNm").scale
    return load.Mx or (load.ey or 0.0) * per_mm, load.My or -(load.ex or 0.0) * per_mm


def arrow_paths(start: Point, angle: float, length: float, em: float) -> tuple[Path, ...]:
    way = heading(angle)
    tips = [moved(start, way, length - n * 0.75 * _HEAD * em) for n in (0, 1)]
    barbs = [heading(angle + side * _HEAD_ANGLE) for side in (-1, 1)]
    heads = (polyline(Layer.MOMENT, tip, *(moved(tip, b, -_HEAD * em) for b in barbs), closed=True) for tip in tips)
    return polyline(Layer.MOMENT, start, tips[1]), *heads


def arrow_shapes(arrows: list[MomentArrow], support: AnyOutline, placer: LabelPlacer, em: float) -> Iterator[Feature]:
    """An arrow keeps within the support where that is large enough, so that it hides no rail."""
    for name, _, start, angle in arrows:
        length = min(max((support.exit(start, heading(angle)) or 0.0) - 0.3 * em, _SHORTEST * em), _LONGEST * em)
        head = moved(start, heading(angle), length - _HEAD * em)
        places = (moved(head, heading(angle + side * QUARTER), 1.2 * em) for side in (-1, 1))
        yield Feature({"moment": name}, (*arrow_paths(start, angle, length, em), placer.label(name, places)))


def moments_caption(arrows: list[MomentArrow], load: str, below: Window) -> Feature:
    text = f"{', '.join(arrow.text for arrow in arrows)} on the slab, under {load[:_LONGEST_NAME]}"
    text += "\u2026" * (len(load) > _LONGEST_NAME)
    return Feature({"moment": "caption"}, (Label(text, ((below.low[0] + below.high[0]) / 2, below.low[1])),))

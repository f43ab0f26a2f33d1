"""Draws what a connection's plan takes from the floor's axes: the way north, and the perimeters of its groups."""

from collections.abc import Iterable, Iterator

from ....codes.groups.members import frame_of
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import GroupOutcome
from ....geometry.shapes.pieces import Piece
from ....geometry.shapes.plane import QUARTER, Axes, heading, moved, opposite
from ....geometry.sites.site import Site
from .shapes import Label, Layer, Shape, Window, polyline


def on_floor(pieces: Iterable[Piece], frame: Axes) -> tuple[Piece, ...]:
    return tuple(piece.turned(frame.angle).shifted(frame.origin) for piece in pieces)


def group_perimeter(group: GroupOutcome) -> tuple[Piece, ...]:
    """Returns the effective pieces of a group's control perimeter, in the floor's coordinates."""
    perimeter = group.checks.evaluations[0][1]["candidates"].shortest
    return on_floor(perimeter.effective, frame_of(group.connection))


def group_perimeters(result: ConnectionResult) -> dict[str, tuple[Piece, ...]]:
    """Returns the control perimeter of the worst of a connection's groups, in its own axes, by the group's name."""
    group = max(result.outcome.groups, key=lambda each: each.checks.strength_utilisation, default=None)
    if not (group and result.connection):
        return {}
    origin, angle = frame_of(result.connection)
    return {group.connection.name: tuple(p.shifted(opposite(origin)).turned(-angle) for p in group_perimeter(group))}


def north_arrow(site: Site, window: Window, em: float) -> Iterator[Shape]:
    """Yields an arrow beside the top right corner of the view, if the plan is turned."""
    if site.axes.angle:
        north, middle = QUARTER - site.axes.angle, (window.high[0] + 1.8 * em, window.high[1] + 1.2 * em)
        tail, tip = (moved(middle, heading(north), way * 1.3 * em) for way in (-1, 1))
        yield polyline(Layer.TEXT, tail, tip)
        yield polyline(
            Layer.SCALE_BAR, tip, *(moved(tip, heading(north + s), -0.9 * em) for s in (-0.3, 0.3)), closed=True
        )
        yield Label("N", moved(tip, heading(north), 0.7 * em), bold=True)

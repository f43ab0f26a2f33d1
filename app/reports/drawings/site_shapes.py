"""Draws what stands on a plan before any design: support, walls, edges, step and openings."""

import math
from collections.abc import Iterator

from ....geometry.outline import Outline
from ....geometry.pieces import Cause, HalfPlane, Line, Loss
from ....geometry.plane import TOUCH, Point, Side, moved
from ....geometry.regions import Region, cut
from ....geometry.site import Edge, Site
from ....kernel import UnitSystem
from .shapes import Feature, Layer, Path, Shape, Window, broken_line, on_axis, outlined, points_on, polyline


def box_of(outline: Outline) -> Window:
    return Window(
        (-outline.extent(Side.WEST), -outline.extent(Side.SOUTH)),
        (outline.extent(Side.EAST), outline.extent(Side.NORTH)),
    )


def size_of(outline: Outline, units: UnitSystem) -> str:
    if outline.radius and not (outline.half_x or outline.half_y):
        return f"\u00d8{units.figure(outline.size(0))}"
    return f"{units.figure(outline.size(0))} \u00d7 {units.figure(outline.size(1))}"


def support_shapes(site: Site, window: Window, em: float) -> Iterator[Shape]:
    for body, side in zip(site.bodies[1:], site.wall.runs if site.wall else (), strict=True):
        back = on_axis(side.axis, -sum(side.normal) * site.support.extent(side), body.centre[1 - side.axis])
        low, high = Window.round([*box_of(body), back])
        seen = Window(
            (max(low[0], window.low[0]), max(low[1], window.low[1])),
            (min(high[0], window.high[0]), min(high[1], window.high[1])),
        )
        yield outlined(Layer.WALL, seen.outline())
        end, across = seen.outline().extent(side) * sum(side.normal), 1 - side.axis
        ends = (seen.low[across] - 0.6 * em, seen.high[across] + 0.6 * em)
        yield broken_line(on_axis(side.axis, end, ends[0]), on_axis(side.axis, end, ends[1]), em)
    # At a corner the punched part reaches over slab between the two walls, which must not look like wall.
    corner = site.wall is not None and len(site.wall.runs) > 1
    yield Feature({"support": str(site.shape)}, (outlined(Layer.SUPPORT, site.support)._replace(closed=not corner),))


def edge_lines(site: Site, window: Window) -> dict[Edge, Line]:
    """Returns the stretch of each free edge, a notch's included, that bounds the slab within the window."""
    found = {}
    for edge in site.edges + site.notch:
        others = [other for other in site.notch if other != edge] if edge in site.notch else []
        short_of_notch = [
            Region((HalfPlane(*other.side.turned(2).normal, -site.line(other)),), Loss(Cause.OUTSIDE))
            for other in others
        ]
        if line := _line_within_slab(site, edge.side, site.line(edge), window, short_of_notch):
            found[edge] = line
    return found


def edge_shapes(site: Site, lines: dict[Edge, Line], em: float) -> Iterator[Feature]:
    for edge, line in lines.items():
        data = {"notch" if edge in site.notch else "edge": str(edge.side), "gap": f"{edge.gap:.10g}"}
        yield Feature(data, hatched_edge(line, edge.side, em))


def hatched_edge(line: Line, outside: Side, em: float) -> tuple[Path, Path]:
    slant = moved(outside.normal, outside.turned(1).normal, 1)
    ticks = tuple(Line(point, moved(point, slant, 0.5 * em)) for point in points_on([line], 0.9 * em))
    return Path(Layer.HATCH, ticks), Path(Layer.EDGE, (line,))


def step_line(site: Site, window: Window) -> Line | None:
    return _line_within_slab(site, site.step.side, site.step.offset, window, []) if site.step else None


def _line_within_slab(site: Site, side: Side, offset: float, window: Window, beyond: list[Region]) -> Line | None:
    level, along = offset * sum(side.normal), 1 - side.axis
    if not window.low[side.axis] <= level <= window.high[side.axis]:
        return None
    whole = Line(on_axis(along, window.low[along], level), on_axis(along, window.high[along], level))
    kept = [piece for piece in cut([whole], (*site.voids, *beyond)) if not piece.loss and piece.length > TOUCH]
    return Line(kept[0].start, kept[-1].end) if kept else None


def opening_symbol(outline: Outline) -> tuple[Path, ...]:
    """Returns an opening's outline, with the diagonals that mark a void."""
    x, y = (outline.half(axis) + outline.radius * math.sqrt(0.5) for axis in (0, 1))
    reaches: tuple[Point, ...] = ((x, y), (x, -y))
    diagonals = (polyline(Layer.HATCH, moved(outline.centre, to, -1), moved(outline.centre, to, 1)) for to in reaches)
    return outlined(Layer.OPENING, outline), *diagonals

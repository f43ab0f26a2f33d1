"""Draws what stands on a plan before any design: support, walls, neighbours, edges, step and openings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ....geometry.shapes.pieces import Cause, HalfPlane, Line, Loss, Piece
from ....geometry.shapes.plane import QUARTER, ROUNDING, TOUCH, Point, Side, dot, heading, moved, rotated
from ....geometry.shapes.polygon import AnyOutline, Polygon, box_round, is_rectangle
from ....geometry.shapes.regions import Region, cut
from ....geometry.sites.boundary import Edge, Void, edges_round, flattened
from ....geometry.sites.heads import inside_head
from ....geometry.sites.near_edges import NearEdge
from ....geometry.sites.site import Site
from ....kernel import UnitSystem
from .shapes import Feature, Layer, Path, Shape, Window, broken_line, on_axis, outlined, points_on, polyline


def box_of(outline: AnyOutline) -> Window:
    return Window(
        (-outline.extent(Side.WEST), -outline.extent(Side.SOUTH)),
        (outline.extent(Side.EAST), outline.extent(Side.NORTH)),
    )


def size_of(outline: AnyOutline, units: UnitSystem) -> str:
    """Words a polygon by the rectangle round it, and a turned rectangle by its own sides."""
    if outline.radius and not outline.core[1:]:
        return f"\u00d8{units.figure(outline.size(0))}"
    turned = isinstance(outline, Polygon) and is_rectangle(outline)
    box, angle = box_round(outline)
    sizes = " \u00d7 ".join(units.figure((box if turned else outline).size(axis)) for axis in (0, 1))
    if turned:
        return sizes + f" at {round(math.degrees(angle), 1):g}\u00b0" * bool(round(math.degrees(angle), 1))
    return f"within {sizes}" if isinstance(outline, Polygon) else sizes


def drawn_site(site: Site) -> Site:
    """Returns the site as it is drawn: from the column, under any head. A pad shows only its own edges."""
    return replace(site, voids=()) if site.base else inside_head(site) or site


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
    if site.head:
        seen_of_head = (p for piece in outlined(Layer.STEP, site.head).pieces for p in within_view(piece, site, window))
        yield Feature({"head": "edge"}, (Path(Layer.STEP, tuple(seen_of_head)),))
    if site.base:
        yield Feature({"footing": "edge"}, (outlined(Layer.EDGE, site.base)._replace(closed=False),))
    # At a corner the punched part reaches over slab between the two walls, which must not look like wall.
    corner = site.wall is not None and len(site.wall.runs) > 1
    drawn = outlined(Layer.SUPPORT, site.footprint or site.support)._replace(closed=not corner)
    yield Feature({"support": str(site.shape)}, (drawn,))
    if site.footprint and len(site.footprint.core) < len(site.footprint.corners):
        yield outlined(Layer.TANGENT, site.support)._replace(closed=False)


def obstacle_shapes(site: Site, window: Window) -> Iterator[tuple[str, Path]]:
    """Yields the name of each wall or other support, with as much of it as lies within the window."""
    for name, outline in site.obstacles:
        if all(map(window.holds, box_of(outline))):
            yield name, outlined(Layer.WALL, outline)
        else:
            yield from ((name, part) for part in clipped(Layer.WALL, outline, window))


def clipped(layer: Layer, outline: AnyOutline, window: Window) -> Iterator[Path]:
    import shapely

    whole = shapely.Polygon(flattened(edges_round(outline), 1.0))
    for part in shapely.get_parts(whole.intersection(shapely.box(*window.low, *window.high))):
        if part.area:
            yield polyline(layer, *((x, y) for x, y, *_ in part.exterior.coords[:-1]), closed=True)


def within_view(piece: Piece, site: Site, window: Window, but: Void | None = None) -> list[Piece]:
    """Returns the parts of a line or an arc that lie in the window and on the slab. The void `but` is ignored."""
    frame = window.outline()
    beyond = [Region((HalfPlane(*side.normal, frame.extent(side)),), Loss(Cause.OUTSIDE)) for side in Side]
    parts = cut([piece], (*beyond, *(void for void in site.voids if void is not but)))
    return [part for part in parts if not part.loss and part.length > TOUCH]


def edge_pieces(site: Site, window: Window) -> dict[Edge, list[Piece]]:
    """Returns what is seen of each line or arc of the slab's boundary."""
    seen = ((edge, within_view(edge.piece, site, window, void)) for void in site.voids for edge in void.edges)
    return {edge: pieces for edge, pieces in seen if pieces}


def square_edges(site: Site, seen: Mapping[Edge, list[Piece]]) -> dict[NearEdge, Edge]:
    """Returns each free edge or side of the notch that is seen and is square to the support, with its line."""
    found = {}
    for near in site.edges + site.notch:
        for edge in (edge for edge in near.stretch.edges if edge in seen and not edge.bulge):
            normal, limit = edge.plane[:2], edge.plane.limit
            if dot(normal, near.side.normal) > 1 - 1e-7 and abs(limit - site.line(near)) < ROUNDING:
                found[near] = edge
    return found


def edge_shapes(site: Site, seen: Mapping[Edge, list[Piece]], em: float) -> Iterator[Feature]:
    """An edge that the case states by its side and its gap carries those as its data."""
    stated = {edge: near for near, edge in square_edges(site, seen).items()} if is_as_stated(site) else {}
    for edge, pieces in seen.items():
        data = {"boundary": "free edge"}
        if (near := stated.get(edge)) and len(near.void.edges) <= 2:
            data = {"notch" if near in site.notch else "edge": str(near.side), "gap": f"{near.gap:.10g}"}
        yield Feature(data, hatched_edge(edge, pieces, em))


def is_as_stated(site: Site) -> bool:
    """Returns whether the plan's coordinates are those in which the case gives its own edges and openings."""
    return not site.on_floor and site.axes.are_the_plans


def hatched_edge(edge: Edge, pieces: Sequence[Piece], em: float) -> tuple[Path, Path]:
    points = points_on(pieces, 0.9 * em) if pieces[0].length > 0.9 * em else [pieces[0].start]
    ticks = (Line(p, moved(p, heading(edge.outward(p) + QUARTER / 2), math.sqrt(0.5) * em)) for p in points)
    return Path(Layer.HATCH, tuple(ticks)), Path(Layer.EDGE, tuple(pieces))


def step_line(site: Site, window: Window) -> Line | None:
    if not site.step:
        return None
    (edge,) = Void.beyond(HalfPlane(*site.step.normal, site.step.offset)).edges
    kept = within_view(edge.piece, site, window)
    return Line(min(kept[0].start, kept[-1].end), max(kept[0].start, kept[-1].end)) if kept else None


def opening_symbol(outline: AnyOutline) -> tuple[Path, ...]:
    """Returns an opening's outline, with the diagonals that mark a void."""
    if isinstance(outline, Polygon):
        box, angle = outline.box
        corners = [rotated(corner, angle) for corner in box.core]
        crossed = cut(map(Line, corners[:2], corners[2:]), [Void.within(outline)])
        return outlined(Layer.OPENING, outline), Path(Layer.HATCH, tuple(piece for piece in crossed if piece.loss))
    x, y = (outline.half(axis) + outline.radius * math.sqrt(0.5) for axis in (0, 1))
    reaches: tuple[Point, ...] = ((x, y), (x, -y))
    diagonals = (polyline(Layer.HATCH, moved(outline.centre, to, -1), moved(outline.centre, to, 1)) for to in reaches)
    return outlined(Layer.OPENING, outline), *diagonals

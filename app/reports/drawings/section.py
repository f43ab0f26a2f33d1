"""Draws a section through the support and along a rail on each side of it, both laid out in one plane."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.built_layout import PlacedRail
from ....geometry.measuring.survey import Role
from ....geometry.shapes.pieces import Line
from ....geometry.shapes.plane import ROUNDING, TOUCH, Point, Side, dot, heading, moved
from ....geometry.shapes.regions import cut as cut_by
from ....geometry.sites.bases import with_base_edges
from ....geometry.sites.heads import head_projection
from ....geometry.sites.site import Site
from ....kernel import UnitSystem
from .. import wording
from ..rail_types import Marks, RailType, drawn_layout, marks_at, rails_with_types
from .annotation import dimension_chains
from .shapes import Drawing, Label, Layer, Path, Shape, Window, broken_line, outlined, polyline, text_width
from .site_shapes import drawn_site

_WIDTH_IN_EMS = 62
# A length that reaches any edge that is drawn, in mm.
_FAR = 1e6
# The cosine of the greatest angle at which a rail is said to run towards a side.
_ROUGHLY_PARALLEL = 0.9
_TypedRail = tuple[PlacedRail, RailType]


class _Cut(NamedTuple):
    """One side of the section: it leaves the support's `face` in a direction, along a rail if there is one.

    If it `ends`, it stops at a free edge or an opening. Otherwise the slab runs on beyond it.
    """

    face: Point
    direction: Point
    length: float
    rail: _TypedRail | None = None
    ends: bool = False

    def within_slab(self, site: Site, start: float = 0.0) -> "_Cut":
        """Returns this cut, stopped at the first free edge or opening beyond the distance `start`."""
        origin, back = moved(self.face, self.direction, start), (-self.direction[0], -self.direction[1])
        line = Line(origin, moved(self.face, self.direction, self.length))
        stops = [math.dist(origin, piece.start) for piece in cut_by([line], site.voids) if piece.loss]
        for opening in site.openings:
            entry = opening.exit(origin, back)
            stops += [-entry] if entry is not None and -TOUCH <= -entry <= line.length else []
        return self._replace(length=start + min(stops), ends=True) if stops else self


@dataclass(frozen=True)
class _Slab:
    """The slab in section. Levels are measured up from the soffit of the thinner part."""

    site: Site
    thin: tuple[float, float]
    thick: tuple[float, float]
    cover: float
    bars: float | None
    top_down: bool

    def stretches(self, cut: _Cut) -> list[tuple[float, float, float, float]]:
        """Returns the start, end, soffit and top of each length of constant depth along a cut."""
        step, stops = self.site.step, [0.0, cut.length]
        if step and abs(rate := dot(cut.direction, step.normal)) > TOUCH:
            crossing = -step.clear_of(cut.face) / rate
            stops[1:1] = [crossing] * (TOUCH < crossing < cut.length - TOUCH)
        if (head := self.site.head) and (crossing := head.exit(cut.face, cut.direction) or 0.0):
            stops[1:1] = [crossing] * (TOUCH < crossing < cut.length - TOUCH)
        found = []
        for start, end in pairwise(stops):
            middle = moved(cut.face, cut.direction, (start + end) / 2)
            thick = head.distance(middle) < 0 if head else step and step.clear_of(middle) > TOUCH
            found.append((start, end, *(self.thick if thick else self.thin)))
        return found


def section_of(result: ConnectionResult, marks: Marks | None = None) -> Drawing | None:
    """Draws a connection's section, or returns None if the connection was not checked."""
    evaluation = result.evaluation
    if not evaluation or not result.connection or evaluation.get("h") is None:
        return None
    site, h, depth = drawn_site(evaluation["placed"]), evaluation["h"], evaluation.get("d")
    case, layout = result.connection.case, drawn_layout(result)
    step = case.slab.step
    thick = (0.0, h) if not step else (0.0, step.h) if step.face == "top" else (h - step.h, h)
    if site.head and case.head:
        thick = (h - case.head.h, h)
    if case.footing and depth is not None:
        # A footing's tension bars are at the bottom.
        depth = h - depth
    top_down = bool(layout and layout.placing == "top_down")
    slab = _Slab(site, (0.0, h), thick, evaluation.get("cover_bottom") or 0.0, depth, top_down)
    rails, unreinforced_length = rails_with_types(result), evaluation["candidates"].shortest.offset + h
    unreinforced_length += head_projection(site, "greatest") or 0.0
    edge = None if site.base else _side_of_near_edge(site, rails, unreinforced_length)
    half = (min(site.support.size(0), site.support.size(1)) if edge is None else site.support.size(edge.axis)) / 2
    if site.base:
        cuts = [_square_cut(with_base_edges(site, math.inf), side, _FAR) for side in (Side.EAST, Side.WEST)]
        half = site.support.size(0) / 2
    else:
        cuts = _choose_cuts(site, rails, unreinforced_length, edge)
    em = max(2 * half + sum(cut.length for cut in cuts), 5 * (thick[1] - thick[0])) / _WIDTH_IN_EMS
    column = Window((-half, thick[0] - 1.5 * em), (half, thick[1] + 1.5 * em))
    shapes: list[Shape] = []
    own_marks = marks_at(result, marks)
    for way, cut in zip((1, -1), cuts, strict=False):
        shapes += _draw_side(slab, cut, way, column, own_marks, em, result.units)
    if case.footing:
        # It runs on under the column.
        west, east = (way * (half + cut.length) for way, cut in ((-1, cuts[-1]), (1, cuts[0])))
        shapes.append(outlined(Layer.SLAB, Window((west, 0.0), (east, h)).outline()))
        shapes += [polyline(Layer.BARS, (west, depth), (east, depth))] if depth is not None else []
        column = Window((-half, h), (half, h + 3 * em))
    shapes.append(outlined(Layer.SUPPORT, column.outline()))
    ends = (column.low[1], column.high[1])[bool(case.footing) :]
    shapes += [broken_line((-half - em, y), (half + em, y), em) for y in ends]
    caption = "Section along the rails, from the faces of the support" if layout else "Section at the support"
    if site.base:
        caption = "Section through the pad along x"
    elif edge is not None:
        caption = f"Section with the {edge} edge on the left" + ", and along a rail on the right" * bool(cuts[0].rail)
    caption += f", in {wording.LENGTHS[result.units]}." + " The chain line is at the effective depth." * (
        depth is not None
    )
    window = Drawing("", "", em, shapes).window()
    middle = (window.low[0] + window.high[0]) / 2
    shapes.append(Label(caption, (middle, window.low[1] - 0.3 * em)))
    if not result.status.passed:
        shapes.append(Label("FAILS: NOT FOR CONSTRUCTION", (middle, window.high[1] + 0.3 * em), bold=True))
    return Drawing("section", f"Section of {result.name}", em, shapes, units=result.units)


def _side_of_near_edge(site: Site, rails: list[_TypedRail], reach: float) -> Side | None:
    """Returns the side with the nearest free edge, if one is within `reach` of the support's face or among the rails.

    The result is also None if the rails differ in height, since both sides of the section are then needed for them.
    """
    if len({rail.height for rail, _ in rails}) > 1:
        return None
    reach = max([reach, *(_distance_from_face(site, rail.studs[-1]) for rail, _ in rails)])
    cuts = {side: _square_cut(replace(site, openings=()), side, reach) for side in Side}
    return min((side for side in Side if cuts[side].ends), key=lambda side: cuts[side].length, default=None)


def _square_cut(site: Site, side: Side, length: float) -> _Cut:
    """Returns the cut from the middle of a face and square to it, with no rail."""
    return _Cut(moved((0.0, 0.0), side.normal, site.support.extent(side)), side.normal, length).within_slab(site)


def _choose_cuts(site: Site, rails: list[_TypedRail], unreinforced_length: float, edge: Side | None) -> list[_Cut]:
    """Chooses the cut on each side of the support.

    The right one follows the tallest rail, a main one if possible. The left one follows a rail of another height, or
    else of another role or type. Without rails, the cuts are `unreinforced_length` long, on the sides
    that have that much slab, or else the most. Beside a free `edge`, the left cut runs to that edge and the right one
    away from it.
    """

    def along(typed: _TypedRail) -> _Cut:
        rail = typed[0]
        direction, first = heading(rail.strip_angle), _distance_from_face(site, rail.studs[0])
        length = first + rail.length - rail.stations[0] + rail.height / 4
        if site.head:
            length = max(length, (site.head.exit(rail.studs[0], direction) or 0.0) + first + rail.height / 2)
        whole = _Cut(moved(rail.studs[0], direction, -first), direction, length, typed)
        return whole.within_slab(site, first)

    def skew(rail: PlacedRail) -> float:
        """Measures how obliquely a rail runs. It is zero square to the face, where distances are drawn true."""
        gained = _distance_from_face(site, rail.studs[-1]) - _distance_from_face(site, rail.studs[0])
        return round(math.dist(rail.studs[0], rail.studs[-1]) - gained, 3)

    def without_rail(side: Side) -> _Cut:
        return _square_cut(site, side, unreinforced_length)

    def rank_towards(side: Side, typed: _TypedRail) -> tuple[bool, float, float]:
        rail = typed[0]
        return rail.role is not Role.MAIN, -round(dot(heading(rail.strip_angle), side.normal), 6), skew(rail)

    def nearness_to_step(rail: PlacedRail) -> float:
        return -abs(site.step.clear_of(rail.studs[-1])) if site.step else 0.0

    if edge is not None:
        away = edge.turned(2)
        to_edge = _square_cut(site, edge, _FAR)
        inward = min(rails, key=partial(rank_towards, away), default=None)
        towards_edge = [typed for typed in rails if dot(heading(typed[0].strip_angle), edge.normal) > _ROUGHLY_PARALLEL]
        if outward := min(towards_edge, key=partial(rank_towards, edge), default=None):
            start = _distance_from_face(site, outward[0].studs[0])
            whole = along(outward)._replace(length=_FAR, ends=False).within_slab(site, start)
            to_edge = whole if whole.ends else to_edge
        return [along(inward) if inward else without_rail(away), to_edge]
    if not rails:
        first = site.step.side if site.step else Side.EAST
        walls = site.wall.runs if site.wall else ()
        cuts = [without_rail(side) for quarters in (0, 2, 1, 3) if (side := first.turned(quarters)) not in walls]
        return [cut for cut in cuts if not cut.ends][:2] or [max(cuts, key=lambda cut: cut.length)]
    right = min(rails, key=lambda t: (-t[0].height, t[0].role is not Role.MAIN, skew(t[0]), nearness_to_step(t[0])))
    others = [typed for typed in rails if typed is not right]
    if not others:
        return [along(right)]
    left = min(
        others,
        key=lambda t: (
            t[0].height,
            nearness_to_step(t[0]),
            (t[0].role, t[1]) == (right[0].role, right[1]),
            t[0].role is Role.DISTRIBUTION,
            skew(t[0]),
        ),
    )
    return [along(right), along(left)]


def _distance_from_face(site: Site, stud: Point) -> float:
    return max(0.0, min(body.distance(stud) for body in site.bodies))


def _draw_side(
    slab: _Slab, cut: _Cut, way: int, column: Window, marks: Marks, em: float, units: UnitSystem
) -> Iterator[Shape]:
    def at(distance: float, level: float) -> Point:
        return way * (column.high[0] + distance), level

    if cut.length < ROUNDING:
        yield polyline(Layer.EDGE, at(0, slab.thin[0]), at(0, slab.thin[1]))
        return
    stretches = slab.stretches(cut)
    soffits = [at(x, soffit) for *ends, soffit, _ in stretches for x in ends]
    tops = [at(x, top) for *ends, _, top in stretches for x in ends]
    yield polyline(Layer.SLAB, *soffits, *reversed(tops), closed=True)
    *_, soffit, top = stretches[-1]
    if cut.ends:
        yield polyline(Layer.EDGE, at(cut.length, soffit), at(cut.length, top))
    else:
        yield broken_line(at(cut.length, soffit - 0.6 * em), at(cut.length, top + 0.6 * em), em)
    levels = [[at(cut.length, soffit), at(cut.length, top)]]
    if slab.bars is not None and (soffit, top) == slab.thin:
        yield polyline(Layer.BARS, at(0, slab.bars), at(cut.length, slab.bars))
        levels.insert(0, [at(cut.length, top if slab.bars < top / 2 else soffit), at(cut.length, slab.bars)])
    frame = Window.round([at(0, slab.thick[0]), at(cut.length + 0.5 * em, slab.thick[1])])
    if cut.rail:
        rail, kind = cut.rail
        within = slab.site.head and slab.site.head.distance(rail.studs[0]) < 0
        foot = slab.cover + (slab.thick[0] if within else 0.0) if rail.foot is None else rail.foot
        start = _distance_from_face(slab.site, rail.studs[0]) - kind.stations[0]
        studs = [at(start + station, foot)[0] for station in kind.stations]
        yield from (_stud_outline(x, foot, kind) for x in studs)
        level = foot + kind.height * slab.top_down
        yield polyline(Layer.RAIL_MAIN, at(start, level), at(start + kind.length, level))
        below = at(stretches[0][1], slab.thick[0]) if within else at(cut.length, soffit)
        levels.insert(0, [below, (studs[-1], foot), (studs[-1], foot + kind.height), tops[-1]])
        # Studs too close for a figure between each two are dimensioned as one run, which the label divides.
        dense = any(far - near < text_width("0" * (units.places + 2)) * em for near, far in pairwise(kind.stations))
        chain = [at(0, column.low[1]), *((x, foot) for x in ((studs[0], studs[-1]) if dense else studs))]
        yield from dimension_chains([chain], Side.SOUTH, frame.grown(em), em, units)
        label = f"{marks[kind]}, {rail.role}: {kind.designation}" + ", cut short" * kind.cut_short
        label += f", as {kind.spacings}" * dense
        width = (text_width(label) + 3) * em
        # A label that is longer than the slab is raised above the dimensions at the slab's end.
        yield Label(label, at(max(cut.length, width) / 2, slab.thick[1] + (1.4 if width < cut.length else 3.6) * em))
    if slab.site.head and stretches[1:] and way > 0:
        levels.append([at(stretches[0][1], slab.thick[0]), at(cut.length, top)])
    yield from dimension_chains(levels, Side.EAST if way > 0 else Side.WEST, frame, em, units)


def _stud_outline(x: float, foot: float, kind: RailType) -> Path:
    """Draws a stud's outline. The thickness of its heads is only indicative."""
    head, shank, top = kind.head_diameter / 2, kind.diameter / 2, foot + kind.height
    profile = [(head, foot), (head, foot + shank), (shank, foot + 2 * shank)]
    profile += [(width, top + foot - level) for width, level in reversed(profile)]
    points = [(x + width, level) for width, level in profile]
    return polyline(Layer.STUD, *points, *((2 * x - a, b) for a, b in reversed(points)), closed=True)

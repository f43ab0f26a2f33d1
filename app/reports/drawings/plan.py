"""Draws a connection in plan, about the centre of its support."""

import math
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....geometry.measuring.survey import Role
from ....geometry.perimeters.perimeter import Perimeter
from ....geometry.shapes.outline import Outline
from ....geometry.shapes.pieces import Cause, Line, Piece
from ....geometry.shapes.plane import Point, Side, heading, moved
from ....geometry.shapes.regions import cut
from ....geometry.sites.boundary import Edge, Void
from ....geometry.sites.site import Site
from .. import wording
from ..rail_types import Marks, marks_at, rails_with_types
from .annotation import LabelPlacer, LegendEntry, dimension_chains, legend, rail_label_positions
from .moment_arrows import MomentArrow, arrow_paths, arrow_shapes, moment_arrows, moments_caption
from .own_axes import group_perimeters, north_arrow
from .setting_out import RailPosition, offset_chains
from .shadow_shapes import shadows_on, tangents, virtual_openings
from .shapes import (
    Dimension,
    Drawing,
    DrawnRail,
    Feature,
    Label,
    Layer,
    Path,
    Shape,
    Window,
    circle,
    on_axis,
    outlined,
    points_on,
    text_width,
)
from .shown_perimeters import shown_perimeters
from .site_shapes import (
    box_of,
    clipped,
    drawn_site,
    edge_pieces,
    edge_shapes,
    hatched_edge,
    is_as_stated,
    obstacle_shapes,
    opening_symbol,
    size_of,
    square_edges,
    step_line,
    support_shapes,
    within_view,
)

_RailLabels = Sequence[tuple[DrawnRail, str]]
_ORIGIN = (0.0, 0.0)
_WIDTH_IN_EMS = 40
# 95 by 70 mm, in heights of 6 pt lettering.
_COMPACT_EMS = (44.5, 32.8)
# A feature that does not affect the result is drawn only within this many times the extent of the rest of the plan.
_VIEW_RADIUS_FACTOR, _FLOOR_VIEW_FACTOR = 2.5, 1.5
_MOST_DIMENSIONED, _MOST_LISTED = 3, 8
RAIL_LAYERS = {
    Role.MAIN: Layer.RAIL_MAIN,
    Role.SECONDARY: Layer.RAIL_SECONDARY,
    Role.DISTRIBUTION: Layer.RAIL_DISTRIBUTION,
}


def plan_of(result: ConnectionResult, marks: Marks | None = None, *, compact: bool = False) -> Drawing | None:
    """Draws a connection's plan, with the building's rail `marks` if they are given.

    A connection that was not checked shows its site alone. If it has no site either, the result is None.
    A `compact` plan has no legend, no marks and few dimensions. Within 95 by 70 mm, its lettering is at least 6 pt.
    """
    if not (builder := plan_builder(result, marks)):
        return None
    return builder.compact() if compact else builder.with_legend()


def plan_builder(result: ConnectionResult, marks: Marks | None = None) -> "PlanBuilder | None":
    evaluation = result.evaluation
    site = evaluation["placed"] if evaluation else result.connection and result.connection.site
    return PlanBuilder(result, drawn_site(site), marks_at(result, marks)) if site else None


def drawn_rails(result: ConnectionResult, marks: Marks) -> list[DrawnRail]:
    return [
        DrawnRail(RAIL_LAYERS[rail.role], marks[kind], kind, start, rail.strip_angle)
        for rail, kind in rails_with_types(result)
        for start in [moved(rail.studs[0], heading(rail.strip_angle), -kind.stations[0])]
    ]


class PlanBuilder:
    """Builds a plan. Each method that draws a part of it also adds that part's entry to the legend, `entries`.

    `extent` holds all that must be seen. `rails` are in the order of the layout's.
    """

    def __init__(self, result: ConnectionResult, site: Site, marks: Marks) -> None:
        self.result, self.site, self.units = result, site, result.units
        evaluation = result.evaluation
        self.shown = shown_perimeters(result)
        self.perimeters = [each.perimeter for each in self.shown]
        force = (evaluation.get("e_x"), evaluation.get("e_y")) if evaluation else (None, None)
        self.force: Point | None = None if force[0] is None or force[1] is None else (force[0], force[1])
        self.rails = drawn_rails(result, marks)
        self.groups = group_perimeters(result)
        self.shadows = shadows_on(self.perimeters)
        self.virtual = list(virtual_openings(self.perimeters[0])) if self.perimeters else []
        self.moments: list[MomentArrow] = []
        self.extent = Window.round(self._points_to_show())

    def for_editing(self, studs: Iterable[Point]) -> Drawing:
        """Returns the plan with its legend, with the load's moments as arrows, and with room for these studs too."""
        self.moments, self.extent = moment_arrows(self.result, self.site.axes), Window.round([*self.extent, *studs])
        return self.with_legend()

    def _set_text_size(self, em: float) -> None:
        """Starts the plan afresh with lettering of this size, which also decides how far the view reaches."""
        site = self.site
        self.em, self.window = em, self.extent.grown(1.6 * em)
        self.edges, self.step = edge_pieces(site, self.window), step_line(site, self.window)
        self.openings = {n: o for n, o in enumerate(site.openings) if all(map(self.window.holds, box_of(o)))}
        self.entries: list[LegendEntry] = []

    def _shapes(self, keys: Mapping[str, str]) -> list[Shape]:
        return [
            *self._draw_site(),
            *self._draw_neighbours(),
            *self._draw_shadows(),
            *self._draw_perimeters(),
            *self._draw_rails(keys),
            *self._draw_legs(),
            *self._draw_load_point(),
            *north_arrow(self.site, self.window, self.em),
        ]

    def _draw_legs(self) -> list[Shape]:
        if not (legs := self.result.legs):
            return []
        self.entries.append(
            LegendEntry(f"Dots: legs of links, {len(legs.points)} No \u00d8{self.units.figure(legs.diameter)}")
        )
        return [circle(Layer.LINK_LEG, point, max(legs.diameter / 2, self.em / 5)) for point in legs.points]

    def _view(self, dimensions: Iterable[Dimension], labels: _RailLabels, keys: Mapping[str, str]) -> Drawing:
        shapes = [*dimensions, *self._shapes(keys)]
        drawing = Drawing("plan", f"Plan of {self.result.name}", self.em, shapes, units=self.units)
        shapes.extend(list(self._labels(drawing, labels)))
        if self.moments:
            shapes.append(moments_caption(self.moments, self.result.shown_load, drawing.window()))
        if overridden := [f"{override.name} = {override.shown}" for override in wording.overrides(self.result)]:
            self.entries.append(LegendEntry("\n".join(["Overridden in the calculation:", *overridden]), bold=True))
        return drawing

    def compact(self) -> Drawing:
        """Returns the plan with the largest view that fits `_COMPACT_EMS`."""
        em = max(self.extent.size(axis) / (_COMPACT_EMS[axis] - 8) for axis in (0, 1))
        for _ in range(8):
            self._set_text_size(em)
            drawing = self._view(self._dimensions(compact=True), [], {})
            window = drawing.window()
            excess = max(window.size(axis) / em / _COMPACT_EMS[axis] for axis in (0, 1))
            if excess <= 1:
                break
            em *= 1.01 * excess**1.5
        return drawing

    def with_legend(self) -> Drawing:
        """Returns the plan with its verdict and legend. If the rails differ, a letter keys each to its mark there."""
        self._set_text_size(max(self.extent.size(0), self.extent.size(1)) / _WIDTH_IN_EMS)
        marks = [mark for _, mark in sorted({(rail.kind, rail.mark) for rail in self.rails})]
        keys = {mark: chr(97 + n % 26) * (1 + n // 26) * (len(marks) > 1) for n, mark in enumerate(marks)}
        labels = [(rail, keys[rail.mark]) for rail in self.rails if keys[rail.mark]]
        drawing = self._view(self._dimensions(), labels, keys)
        entries = [LegendEntry(text, bold=True) for text in (wording.printable(self.result.name), self.verdict())]
        entries += [*self.entries, LegendEntry(self.orientation())]
        corner = (drawing.window().high[0] + self.em, self.window.high[1])
        return replace(drawing, legend=list(legend(entries, corner, self.em)))

    def for_setting_out(self, em: float, positions: Sequence[RailPosition], *, with_offsets: bool) -> Drawing:
        """Returns the plan with its rails numbered and their offsets dimensioned. Its legend is left in `entries`."""
        self._set_text_size(em)
        labels = [(self.rails[position.rail_index], str(number)) for number, position in enumerate(positions, 1)]
        return self._view(self._dimensions(offset_chains(self.site, positions) if with_offsets else None), labels, {})

    def _step_in_words(self) -> str:
        step = self.result.connection and self.result.connection.case.slab.step
        assert step
        return f"Step in the {step.face} face;\n{self.units.figure(step.h)} deep to the {step.side}"

    def verdict(self) -> str:
        status = self.result.status
        cautions = [f"CAUTION {wording.utilisation(c.utilisation)}: {c.title}" for c in self.result.cautions]
        links = status is Status.OK_REINFORCED and not self.rails
        provided = textwrap.wrap(f"Provide {wording.provision(self.result)}", 60) if links else []
        return "\n".join(
            [wording.VERDICTS[status], *provided, *cautions, *["NOT FOR CONSTRUCTION"] * (not status.passed)]
        )

    def orientation(self) -> str:
        return f"Dimensions in {wording.LENGTHS[self.units]}. {wording.orientation(self.site)}"

    def _points_to_show(self) -> list[Point]:
        site = self.site
        points = [*box_of(site.support).grown(min(site.support.size(0), site.support.size(1)) / 2)]
        points += [point for perimeter in self.perimeters for point in points_on(_pieces_in_slab(perimeter))]
        points += [rail.point(station) for rail in self.rails for station in (0, rail.kind.length)]
        points += self.result.legs.points if self.result.legs else ()
        points += box_of(site.base) if site.base else ()
        head = outlined(Layer.STEP, site.head).pieces if site.head else ()
        points += points_on(piece for piece in cut(head, site.voids) if not piece.loss)
        reach = max(math.hypot(*point) for point in points)
        near = reach * _VIEW_RADIUS_FACTOR * (1 if self.perimeters else 4)
        near = min(near, _FLOOR_VIEW_FACTOR * reach) if site.on_floor else near
        casting = [o for n, o in enumerate(site.openings) if site.opening_name(n) in self.shadows]
        openings = [o for o in site.openings if o in casting or o.distance(_ORIGIN) <= near]
        for outline in (*openings, *self.virtual):
            # Of a floor's large opening, only the near side need be seen.
            large = site.on_floor and max(outline.size(0), outline.size(1)) > 2 * reach
            points += [Void.within(outline).nearest(_ORIGIN)] if large else box_of(outline)
        points += points_on(piece for pieces in self.groups.values() for piece in pieces)
        optional = [edge.point for edge in site.edges] + [solid.nearest(_ORIGIN) for solid in site.solids]
        optional += [moved(_ORIGIN, *site.step)] if site.step else []
        runs = site.wall.runs if site.wall else ()
        optional += [moved(_ORIGIN, side.normal, site.support.extent(side) + reach / 2) for side in runs]
        optional += [site.notch_corner] if site.notch else []
        return points + [point for point in (*optional, self.force) if point and math.hypot(*point) <= near]

    def _add_legend_line(self, text: str, layer: Layer, *more: Path) -> None:
        self.entries.append(LegendEntry(text, (Path(layer, (self._sample_line(),)), *more)))

    def _position_text(self, point: Point) -> str:
        return f"at ({', '.join(map(self.units.figure, point))})"

    def _sample_line(self) -> Line:
        return Line((-1.5 * self.em, 0.0), (1.5 * self.em, 0.0))

    def _draw_site(self) -> Iterator[Shape]:
        site, em, swatch = self.site, self.em, Outline(0.9 * self.em, 0.45 * self.em)
        yield from support_shapes(site, self.window, em)
        if site.wall:
            thickness, size = self.units.figure(site.wall.thickness), size_of(site.support, self.units)
            text = f"Wall, {thickness} thick\nPunched part, {size}"
            self.entries.append(LegendEntry(text, [outlined(Layer.WALL, swatch)]))
        else:
            self.entries.append(
                LegendEntry(f"Support, {size_of(site.support, self.units)}", [outlined(Layer.SUPPORT, swatch)])
            )
        if site.head and self.result.connection and (head := self.result.connection.case.head):
            text = f"Head, {size_of(site.head, self.units)}\n{self.units.figure(head.h)} deep in all"
            self._add_legend_line(text, Layer.STEP)
        if site.base:
            self._add_legend_line(f"Pad, {size_of(site.base, self.units)}", Layer.EDGE)
        yield from edge_shapes(site, self.edges, em)
        if self.edges:
            sample = Edge(*self._sample_line()[:2])
            self.entries.append(LegendEntry(self._edges_in_words(), hatched_edge(sample, [sample.piece], em)))
        # A floor always has edges beyond the view.
        stated = () if site.on_floor else site.edges
        unseen = [f"the {edge.side} edge" for edge in stated if self.edges.keys().isdisjoint(edge.stretch.edges)]
        if site.notch and not site.on_floor and self.edges.keys().isdisjoint(site.notch[0].stretch.edges):
            unseen.append("the notch")
        if self.step and site.step:
            data = {"step" if site.axes.are_the_plans else "turned-step": str(site.step.side)}
            yield Feature(data, (Path(Layer.STEP, (self.step,)),))
            self._add_legend_line(self._step_in_words(), Layer.STEP)
        unseen += ["the step"] * bool(site.step and not self.step)
        for index, opening in self.openings.items():
            x, y = opening.centre
            movable = (
                is_as_stated(site) and isinstance(opening, Outline) and site.opening_label(index) == str(index + 1)
            )
            data = {"opening": str(index), "x": f"{x:.10g}", "y": f"{y:.10g}"} if movable else {"void": "opening"}
            yield Feature(data, opening_symbol(opening))
            if index < _MOST_LISTED:
                text = f"Opening {self._opening_mark(index)}, {size_of(opening, self.units)}\n"
                self.entries.append(LegendEntry(text + self._position_text(opening.centre), opening_symbol(swatch)))
        hidden = [opening for index, opening in enumerate(site.openings) if index not in self.openings]
        if site.on_floor and (parts := [p for o in hidden for p in clipped(Layer.OPENING, o, self.window)]):
            yield from parts
            self.entries.append(LegendEntry("Opening, in part", [outlined(Layer.OPENING, swatch)]))
        elif hidden and not site.on_floor:
            unseen.append(wording.counted(len(hidden), "opening"))
        if unseen:
            self.entries.append(LegendEntry(f"Beyond the view: {', '.join(unseen)}"))

    def _opening_mark(self, index: int) -> str:
        label = self.site.opening_label(index)
        return f"O{label}" if label.isdigit() else wording.printable(label)

    def _edges_in_words(self) -> str:
        """An edge that is not square to the support has no dimension, so its distance is given here."""
        square = square_edges(self.site, self.edges)
        skew = (e for e in self.site.edges if e not in square and self.window.holds(e.point))
        return "\n".join(["Free edge", *(wording.edge_position(edge, self.units) for edge in skew)])

    def _draw_neighbours(self) -> Iterator[Shape]:
        site, swatch = self.site, Outline(0.9 * self.em, 0.45 * self.em)
        if seen := list(obstacle_shapes(site, self.window)):
            yield from (path for _, path in seen)
            names = ", ".join(dict.fromkeys(wording.printable(name) for name, _ in seen))
            self.entries.append(LegendEntry(f"Also under the slab: {names}", [outlined(Layer.WALL, swatch)]))
        if lines := [part for border in site.borders for part in within_view(border.edges[0].piece, site, self.window)]:
            yield Path(Layer.BORDER, tuple(lines))
            self._add_legend_line("Halfway to the next connection", Layer.BORDER)
        for name, pieces in self.groups.items():
            yield Path(Layer.GROUP_PERIMETER, pieces)
            length = self.units.figure(sum(piece.length for piece in pieces))
            self._add_legend_line(f"Group {wording.printable(name)}\n{length} effective", Layer.GROUP_PERIMETER)

    def _draw_shadows(self) -> Iterator[Shape]:
        yield from tangents(self.shadows.values(), self.window)
        if self.shadows:
            self._add_legend_line("Tangent that bounds a shadow", Layer.TANGENT)
        yield from (outlined(Layer.VIRTUAL_OPENING, outline) for outline in self.virtual)
        if self.virtual:
            swatch = outlined(Layer.VIRTUAL_OPENING, Outline(0.9 * self.em, 0.45 * self.em))
            self.entries.append(LegendEntry("Virtual opening for an edge", [swatch]))

    def _draw_perimeters(self) -> Iterator[Shape]:
        for perimeter, name, layer, lost_layer in self.shown:
            yield Path(layer, perimeter.effective)
            self._add_legend_line(f"{name}\n{self.units.figure(perimeter.length)} effective", layer)
            if lost := tuple(piece for piece in _pieces_in_slab(perimeter) if piece.loss):
                yield Path(lost_layer, lost)
                self._add_legend_line(
                    f"{self.units.figure(sum(piece.length for piece in lost))} not effective", lost_layer
                )

    def _draw_rails(self, keys: Mapping[str, str]) -> Iterator[Shape]:
        """Yields the rails. The legend lists the marks that are in `keys`, each after its key."""
        yield from self.rails
        for role, layer in RAIL_LAYERS.items():
            counts = Counter((rail.kind, rail.mark) for rail in self.rails if rail.layer is layer)
            if counts:
                lines = [
                    f"{keys[mark]}{': ' * bool(keys[mark])}{mark}{', cut short' * kind.cut_short}\n"
                    f"{count} No {kind.designation}"
                    for (kind, mark), count in sorted(counts.items())
                    if mark in keys
                ]
                heads = (circle(layer, (x * self.em, 0.0), 0.25 * self.em) for x in (-0.8, 0.8))
                self._add_legend_line("\n".join([f"{role.capitalize()} rails", *lines]), layer, *heads)
        if keys:
            self.entries.append(LegendEntry("A rail is named by diameter, studs, height and length."))
        elif not self.rails and self.result.evaluation and not self.result.legs:
            kind = self.result.evaluation["reinforcement"]
            self.entries += [LegendEntry(f"The {kind} are not set out here.")] * (kind != "none")

    def _draw_load_point(self) -> Iterator[Shape]:
        if self.force and self.result.governing:
            text = f"Point of load, {wording.printable(self.result.shown_load)}\n"
            text += self._position_text(self.force)
            seen = self.window.holds(self.force)
            self.entries.append(LegendEntry(text + ", beyond the view" * (not seen), _load_symbol(_ORIGIN, self.em)))
            yield from _load_symbol(self.force, self.em) if seen else ()
        if self.moments:
            sample = arrow_paths((-1.5 * self.em, 0.0), 0.0, 3 * self.em, self.em)
            self.entries.append(LegendEntry("Moment on the slab,\nby the right-hand rule", sample))

    def _dimensions(
        self, offsets: Mapping[Side, list[Point]] | None = None, *, compact: bool = False
    ) -> Iterator[Dimension]:
        """Yields the dimensions of the plan.

        The support, the edges and the control perimeter are dimensioned below and to the left. The openings and the
        step are dimensioned from the support's centre, above and to the right. A compact plan has only the support and
        the edges. A chain of `offsets` comes first on its own side.
        """
        site, support = self.site, box_of(self.site.support)
        first = {side: [offsets[side]] if offsets and side in offsets else [] for side in Side}
        for axis, (near, far) in enumerate(((Side.SOUTH, Side.NORTH), (Side.WEST, Side.EAST))):
            chain = [on_axis(axis, corner[axis], support.low[1 - axis]) for corner in support]
            edges = {
                near.side: min(self.edges[edge][0].start, self.edges[edge][-1].end, key=lambda end: end[1 - axis])
                for near, edge in square_edges(self.site, self.edges).items()
                if near.side.axis == axis
            }
            for perimeter in () if compact else self.perimeters[:1]:
                met = {edge.side for edge in perimeter.route.ends if not perimeter.route.notched}
                sides = {Side(axis), Side(axis + 2)} - met - edges.keys()
                chain += [moved(_ORIGIN, side.normal, perimeter.reach(side)) for side in sorted(sides)]
            for outline in filter(None, (site.head, site.base)):
                ends = (on_axis(axis, corner[axis], box_of(outline).low[1 - axis]) for corner in box_of(outline))
                chain += (
                    end for end in ends if all(void.distance(on_axis(axis, end[axis], 0)) > 0 for void in site.voids)
                )
            chains = [*first[near], [*chain, *edges.values()]]
            yield from dimension_chains(chains, near, self.window, self.em, self.units)
            if compact:
                continue
            boxes = [box_of(opening) for opening in list(self.openings.values())[:_MOST_DIMENSIONED]]
            chains = first[far] + [
                [_ORIGIN, *(on_axis(axis, end[axis], box.high[1 - axis]) for end in box)] for box in boxes
            ]
            if self.step and self.site.step and abs(self.site.step.normal[axis]) == 1:
                chains.append([_ORIGIN, self.step.end])
            yield from dimension_chains(chains, far, self.window, self.em, self.units)

    def _labels(self, drawing: Drawing, rails: _RailLabels) -> Iterator[Label | Feature]:
        if not (self.openings or rails or self.moments):
            return
        em, apart = self.em, self.em / 2
        pieces = [piece for shape in drawing.flattened() if isinstance(shape, Path) for piece in shape.pieces]
        pieces += [Line(rail.start, rail.point(rail.kind.length)) for rail in self.rails]
        pieces += [line for shape in drawing.shapes if isinstance(shape, Dimension) for line in shape.extensions]
        placer = LabelPlacer(em, points_on((piece for piece in pieces if piece.length > 0.8 * em), apart))
        for index, opening in self.openings.items():
            text = self._opening_mark(index)
            reach = (opening.size(0) / 2 + (text_width(text) / 2 + 0.6) * em, opening.size(1) / 2 + 1.1 * em)
            offsets = ((0, 1), (1, 0), (-1, 0), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1))
            (x, y), frame = opening.centre, self.window
            places = [(x + a * reach[0], y + b * reach[1]) for a, b in offsets]
            yield placer.label(text, sorted(places, key=lambda place: not frame.holds(place)))
        for rail, text in rails:
            yield placer.label(text, rail_label_positions(rail, text, em))
        yield from arrow_shapes(self.moments, self.site.support, placer, em)


def _pieces_in_slab(perimeter: Perimeter) -> list[Piece]:
    return [piece for piece in perimeter.pieces if not piece.loss or piece.loss.cause is not Cause.OUTSIDE]


def _load_symbol(centre: Point, em: float) -> tuple[Path, ...]:
    arms = (Line(moved(centre, way, -0.7 * em), moved(centre, way, 0.7 * em)) for way in ((1, 0), (0, 1)))
    return circle(Layer.LOAD, centre, 0.4 * em), Path(Layer.LOAD, tuple(arms))

"""Draws a whole floor in its own coordinates: every connection, with its perimeters, its rails and its verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....codes.case.model import Floor
from ....codes.case.plan_shapes import ORIGIN, boundary_of, opening_shape, wall_shape
from ....codes.case.site_geometry import shape_on_floor
from ....codes.floors.placing import level_key
from ....codes.groups.members import frame_of
from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....geometry.shapes.outline import Outline
from ....geometry.shapes.pieces import Line
from ....geometry.shapes.plane import Point
from ....geometry.shapes.polygon import AnyOutline
from ....geometry.shapes.regions import cut
from .. import wording
from ..rail_types import Marks
from .annotation import LabelPlacer, LegendEntry
from .own_axes import group_perimeter, on_floor
from .plan import RAIL_LAYERS, drawn_rails
from .shapes import DrawnRail, Feature, Label, Layer, Path, Shape, Window, circle, outlined, points_on, text_width
from .shown_perimeters import shown_perimeters
from .site_shapes import box_of, drawn_site, opening_symbol


@dataclass(frozen=True)
class FloorResult:
    """The connections that stand on one floor at one level."""

    floor: Floor
    level: str
    connections: Sequence[ConnectionResult]

    @property
    def name(self) -> str:
        return f"floor {self.level}".strip()


def floors_of(result: Result) -> list[FloorResult]:
    """Returns each whole floor, in the order of the file. The part of one that a stored case holds is not drawn."""
    found: dict[tuple[int, str], tuple[Floor, str, list[ConnectionResult]]] = {}
    for each in result.connections:
        if each.floor and each.floor.outline:
            level = (each.connection and each.connection.case.level) or ""
            found.setdefault((id(each.floor), level_key(level)), (each.floor, level, []))[2].append(each)
    return [FloorResult(*each) for each in found.values()]


def position_of(result: ConnectionResult) -> Point | None:
    case = result.connection and result.connection.case
    return (case.at if case.stated("at") else ORIGIN) if case else None


def verdict_of(result: ConnectionResult) -> str:
    """Returns a few words, as in '0.97' or '1.39 FAILS'."""
    use = wording.utilisation(result.governing.verdict.utilisation) if result.governing else ""
    mark = "!" * bool(result.cautions) if result.status.passed else f" {wording.SHORT_VERDICTS[result.status]}"
    return (use + mark).strip()


class FloorPlan:
    """`shapes` do not depend on the scale, and `extent` holds them all."""

    def __init__(self, floor: FloorResult, marks: Marks) -> None:
        self.floor, plan = floor, floor.floor
        boundary = tuple(edge.piece for chain in boundary_of(plan) for edge in chain)
        self.shapes: list[Shape] = [Path(Layer.EDGE, boundary)]
        self.shapes += [
            path for each in plan.openings if (shape := opening_shape(each)) for path in opening_symbol(shape)
        ]
        self.shapes += [outlined(Layer.WALL, shape) for wall in plan.walls if (shape := wall_shape(wall, plan.walls))]
        self._reaches: list[tuple[ConnectionResult, Window]] = []
        for result in floor.connections:
            self._add(result, marks)
        groups = {g.connection.name: g for result in floor.connections for g in result.outcome.groups}
        self.shapes += [Path(Layer.GROUP_PERIMETER, group_perimeter(group)) for group in groups.values()]
        corners = [corner for _, reach in self._reaches for corner in reach]
        self.extent = Window.round([*points_on(boundary, 500.0), *corners])

    def _add(self, result: ConnectionResult, marks: Marks) -> None:
        connection, at = result.connection, position_of(result)
        if not (connection and at):
            return
        support: AnyOutline | None = shape_on_floor(self.floor.floor, connection.case.support, at)
        drawn = [outlined(Layer.SUPPORT, support)] if support else []
        points = [*box_of(support)] if support else [at]
        if result.evaluation:
            frame, site = frame_of(connection), drawn_site(result.evaluation["site"])
            for outline in filter(None, (site.head, site.base)):
                whole = outlined(Layer.STEP, outline).pieces
                if pieces := on_floor([piece for piece in cut(whole, site.voids) if not piece.loss], frame):
                    drawn.append(Path(Layer.STEP, pieces))
                    points += points_on(pieces)
            for perimeter, _, layer, _ in shown_perimeters(result):
                drawn.append(Path(layer, pieces := on_floor(perimeter.effective, frame)))
                points += points_on(pieces)
            # A layout that fails is not to be built, and is left to the connection's own sheet.
            for rail in drawn_rails(result, marks) if result.status.passed else ():
                self.shapes.append(rail._replace(start=frame.to_plan(rail.start), angle=rail.angle + frame.angle))
        self.shapes.append(
            Feature({"connection": wording.printable(result.name), "status": result.status}, tuple(drawn))
        )
        self._reaches.append((result, Window.round(points)))

    def marked(self, em: float) -> list[Shape]:
        """Returns the shapes, with each connection's name and verdict, and a ring round each that does not pass."""
        rings = [_ring(reach, em) for result, reach in self._reaches if not result.status.passed]
        paths = [
            p
            for s in (*self.shapes, *rings)
            for p in (s.shapes if isinstance(s, Feature) else [s])
            if isinstance(p, Path)
        ]
        filled = (_across(reach, em) for _, reach in self._reaches)
        pieces = [*(piece for path in paths for piece in path.pieces), *(line for lines in filled for line in lines)]
        placer = LabelPlacer(em, points_on(pieces, em / 2))
        labels: list[Label] = []
        for result, reach in self._reaches:
            text = f"{wording.printable(result.name)}  {verdict_of(result)}"
            label = placer.label(text, _label_places(reach.grown(0.9 * em * (not result.status.passed)), text, em))
            labels.append(label._replace(bold=not result.status.passed))
        return [*self.shapes, *rings, *labels]

    def legend_entries(self, em: float) -> Iterator[LegendEntry]:
        used = {
            s.layer
            for shape in self.shapes
            for s in (shape.shapes if isinstance(shape, Feature) else [shape])
            if isinstance(s, Path | DrawnRail)
        }
        line, swatch = (Line((-1.5 * em, 0.0), (1.5 * em, 0.0)),), Outline(0.9 * em, 0.45 * em)
        for layer, text in ((Layer.SUPPORT, "Support"), (Layer.WALL, "Wall"), (Layer.OPENING, "Opening")):
            if layer in used:
                yield LegendEntry(text, opening_symbol(swatch) if layer is Layer.OPENING else [outlined(layer, swatch)])
        lines = {
            Layer.STEP: "Edge of a head or a pad",
            Layer.PERIMETER: "Control perimeter",
            Layer.OUTER_PERIMETER: "Outer perimeter",
            Layer.GROUP_PERIMETER: "Perimeter of a group",
        } | {layer: f"{role.capitalize()} rails" for role, layer in RAIL_LAYERS.items()}
        yield from (LegendEntry(text, [Path(layer, line)]) for layer, text in lines.items() if layer in used)
        if not all(result.status.passed for result in self.floor.connections):
            yield LegendEntry(
                "Fails, or is not checked", [circle(Layer.NOT_PASSED, ORIGIN, 0.5 * em)._replace(closed=False)]
            )


def _ring(reach: Window, em: float) -> Path:
    box = reach.grown(0.5 * em).outline()
    return outlined(Layer.NOT_PASSED, Outline(box.half_x - em / 2, box.half_y - em / 2, em / 2, box.centre))._replace(
        closed=False
    )


def _across(reach: Window, em: float) -> list[Line]:
    """Returns lines that fill a connection's part of the plan, so that no label is put there."""
    levels = (reach.low[1] + step * em / 2 for step in range(int(2 * reach.size(1) / em) + 1))
    return [Line((reach.low[0], y), (reach.high[0], y)) for y in levels]


def _label_places(reach: Window, text: str, em: float) -> Iterator[Point]:
    box = reach.outline()
    half = (box.half_x + (text_width(text) / 2 + 0.8) * em, box.half_y + 1.3 * em)
    for further in (0.0, 1.3 * em):
        for x, y in ((0, 1), (0, -1), (1, 0), (-1, 0), (0.6, 1), (-0.6, 1), (0.6, -1), (-0.6, -1)):
            yield box.centre[0] + x * half[0], box.centre[1] + y * (half[1] + further)

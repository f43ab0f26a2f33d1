"""Draws what was read of a floor, and marks what was left out."""

from collections import Counter
from collections.abc import Iterator, Sequence

import shapely

from ...codes.case.model import Floor, Head, Support
from ...codes.case.plan_shapes import boundary_of, head_as_support, opening_shape, support_shape, wall_shape
from ...geometry.shapes.outline import Outline
from ...geometry.shapes.plane import Point
from ..reports.drawings.annotation import LabelPlacer, LegendEntry, legend
from ..reports.drawings.shapes import (
    Drawing,
    Layer,
    Path,
    Shape,
    Window,
    circle,
    outlined,
    points_on,
    polyline,
    text_width,
)
from ..reports.drawings.site_shapes import opening_symbol
from .found import Data, LeftOut
from .plans import ImportedPlan

_WIDTH_IN_EMS = 110


def pictures_of(plan: ImportedPlan) -> Iterator[tuple[str, Drawing]]:
    """Yields each floor's picture by its name, and then with no name one of all that belongs to no floor."""
    left = [(plan.floor_of(each), each) for each in plan.reading.left_out if not each.thing.shape.is_empty]
    for floor, case in zip(plan.reading.floors, plan.floors, strict=True):
        yield floor.name, _picture(floor.name, case, [each for owner, each in left if owner is floor], plan.origin)
    if stray := [each for owner, each in left if owner is None]:
        yield "", _picture("Left out, on no floor", None, stray, plan.origin)


def _picture(title: str, case: Data | None, left_out: Sequence[LeftOut], origin: Point) -> Drawing:
    """The floor is drawn from its case, so that the picture shows what will be designed."""
    paths = list(_floor_paths(case)) if case else []
    marks = [(each, list(_outlines(each, origin))) for each in left_out]
    spots = [(each.thing.at[0] - origin[0], each.thing.at[1] - origin[1]) for each in left_out]
    drawn = (*paths, *(path for _, own in marks for path in own))
    window = Window.round([*spots, *(point for path in drawn for point in points_on(path.pieces))])
    em = max(window.size(0), 1.4 * window.size(1), 5000.0) / _WIDTH_IN_EMS
    reasons = Counter(f"{each.thing.kind.capitalize()}: {each.reason}" for each in left_out)
    numbers = {reason: str(number) for number, reason in enumerate(reasons, 1)}
    shapes: list[Shape] = [*drawn, *(circle(Layer.LOAD, spot, 0.6 * em) for spot in dict.fromkeys(spots))]
    placer = LabelPlacer(em, points_on((piece for path in paths[1:] for piece in path.pieces), em))
    for each in case["connections"] if case else ():
        shapes.append(placer.label(each["name"], _places(each["at"], each["name"], em)))
    for spot, reason in dict.fromkeys(
        (spot, f"{e.thing.kind.capitalize()}: {e.reason}") for spot, e in zip(spots, left_out, strict=True)
    ):
        shapes.append(placer.label(numbers[reason], _places(spot, numbers[reason], em))._replace(bold=True))
    entries = [LegendEntry(title, bold=True), *(_summary(case, em) if case else ())]
    entries += [LegendEntry("Left out", [circle(Layer.LOAD, (0.0, 0.0), 0.6 * em)], True)] * bool(reasons)
    entries += (LegendEntry(f"{numbers[reason]}. {reason} ({count})") for reason, count in reasons.items())
    corner = window.high[0] + 8 * em, window.high[1]
    return Drawing("imported", title, em, shapes, list(legend(entries, corner, em, 26)))


def _floor_paths(case: Data) -> Iterator[Path]:
    floor = Floor.model_validate(case["floor"])
    yield Path(Layer.SLAB, tuple(edge.piece for chain in boundary_of(floor) for edge in chain))
    yield from (path for each in floor.openings if (shape := opening_shape(each)) for path in opening_symbol(shape))
    yield from (outlined(Layer.WALL, shape) for wall in floor.walls if (shape := wall_shape(wall, floor.walls)))
    for each in case["connections"]:
        support = Support.model_validate(each["support"])
        head = head_as_support(support, Head.model_validate(each["head"])) if "head" in each else None
        for layer, part in ((Layer.STEP, head), (Layer.SUPPORT, support)):
            if part and (shape := support_shape(part, tuple(each["at"]))):
                yield outlined(layer, shape)


def _outlines(each: LeftOut, origin: Point) -> Iterator[Path]:
    shape = shapely.transform(each.thing.shape.simplify(2.0), lambda points: points - origin)
    for line in shapely.get_parts(shape.boundary if shape.area else shape):
        if len(points := [(x, y) for x, y in shapely.get_coordinates(line).tolist()]) > 1:
            yield polyline(Layer.LOAD, *points)


def _places(at: Sequence[float], text: str, em: float) -> list[Point]:
    half = (text_width(text) / 2 + 1.1) * em
    return [(at[0] + x * half, at[1] + y * 1.4 * em) for x, y in ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, -1))]


def _summary(case: Data, em: float) -> Iterator[LegendEntry]:
    swatch, floor = Outline(0.9 * em, 0.45 * em), case["floor"]
    yield LegendEntry(f"Slab {case['slab']['h']} mm deep" if "slab" in case else "The source gives no depth.")
    yield LegendEntry(f"Supports: {len(case['connections'])}", [outlined(Layer.SUPPORT, swatch)])
    yield LegendEntry(f"Walls: {len(floor.get('walls', ()))}", [outlined(Layer.WALL, swatch)])
    yield LegendEntry(f"Openings: {len(floor.get('openings', ()))}", opening_symbol(swatch))

"""Draws each floor for the page, which marks the supports with their verdicts as those come."""

from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....codes.case.model import Floor
from ....codes.case.plan_shapes import ORIGIN, boundary_of, opening_shape, wall_shape
from ....codes.case.site_geometry import shape_on_floor
from ....codes.floors.placing import level_key
from ....geometry.shapes.plane import Point
from ....geometry.shapes.polygon import AnyOutline
from ...reports.drawings.shapes import Layer, Window, outlined, points_on
from ...reports.drawings.svg import path_data


class DrawnSupport(BaseModel):
    key: str
    at: Point
    path: str


class DrawnFloor(BaseModel):
    """One level of a floor. Paths are SVG path data, in mm with y to the north. `box` has its two corners."""

    floor: str
    level: str
    box: tuple[Point, Point]
    slab: str
    walls: list[str]
    openings: list[str]
    supports: list[DrawnSupport]


def drawn_floors(connections: Iterable[tuple[str, str, Draft]]) -> Iterator[DrawnFloor]:
    """Each connection comes with its own key and its floor's."""
    found: dict[tuple[str, str], DrawnFloor] = {}
    for key, floor_key, draft in connections:
        if not (draft.case and draft.floor and (floor := draft.floor.plan)):
            continue
        level = draft.case.level or ""
        if (place := (floor_key, level_key(level))) not in found:
            found[place] = _drawn_floor(floor_key, level, floor)
        if at := draft.case.at if draft.case.stated("at") else ORIGIN:
            path = _closed(shape_on_floor(floor, draft.case.support, at) if draft.case.support else None)
            found[place].supports.append(DrawnSupport(key=key, at=at, path=path))
    yield from found.values()


def _drawn_floor(key: str, level: str, floor: Floor) -> DrawnFloor:
    boundary = [edge.piece for chain in boundary_of(floor) for edge in chain]
    low, high = Window.round(points_on(boundary, 500.0))
    return DrawnFloor(
        floor=key,
        level=level,
        box=(low, high),
        slab=path_data(boundary),
        walls=[_closed(wall_shape(wall, floor.walls)) for wall in floor.walls],
        openings=[_closed(opening_shape(opening)) for opening in floor.openings],
        supports=[],
    )


def _closed(shape: AnyOutline | None) -> str:
    return path_data(outlined(Layer.SUPPORT, shape).pieces) + "Z" if shape else ""

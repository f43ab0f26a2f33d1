"""Finds what lies near a point of a floor, in time that does not grow with the size of the floor."""

import math
from collections.abc import Sequence
from typing import Any

import shapely

from ...geometry.shapes.plane import Point
from ...geometry.shapes.polygon import AnyOutline
from ...geometry.sites.boundary import Chain
from ...geometry.sites.surroundings import chains_among, edge_radius, opening_reach, radius_of
from ..case.model import Floor, FreeEdge
from ..case.plan_faults import slab_of
from ..case.plan_shapes import boundary_of, opening_shape, wall_shape

# The index holds arcs as chords that are at most this far from them, in mm.
_SAG = 10.0


class ShapeIndex:
    def __init__(self, shapes: Sequence[AnyOutline]) -> None:
        self.shapes = shapes
        boxes = [shapely.box(*_bounds(shape.centre, radius_of(shape, shape.centre))) for shape in shapes]
        self._tree = shapely.STRtree(boxes)

    def near(self, point: Point, distance: float) -> list[int]:
        """Returns the indexes of the shapes within that distance, in order."""
        found = sorted(self._tree.query(shapely.box(*_bounds(point, distance))).tolist())
        return [index for index in found if self.shapes[index].distance(point) <= distance]


def _bounds(centre: Point, radius: float) -> tuple[float, float, float, float]:
    return centre[0] - radius, centre[1] - radius, centre[0] + radius, centre[1] + radius


class FloorIndex:
    """A valid floor that has an outline."""

    def __init__(self, floor: Floor) -> None:
        self.floor, self.slab = floor, slab_of(floor)
        shapely.prepare(self.slab)
        (self._boundary,) = boundary_of(floor)
        self._edges = shapely.STRtree([shapely.LineString(edge.points(_SAG)) for edge in self._boundary])
        self._openings = ShapeIndex(list(filter(None, map(opening_shape, floor.openings))))
        self._walls = ShapeIndex(list(filter(None, map(wall_shape, floor.walls))))

    def around(self, centre: Point, radius: float, reach: float) -> dict[str, Any]:
        """Returns the fields of the part of the floor that is seen by any support within `radius` of a point."""
        floor, furthest = self.floor, edge_radius(reach, radius) + radius
        near = self._edges.query(shapely.box(*_bounds(centre, furthest + _SAG))).tolist()
        seen = (n for n in near if math.dist(self._boundary[n].nearest(centre), centre) <= furthest)
        shapes = self._openings.shapes
        openings = (
            n
            for n in self._openings.near(centre, furthest)
            if shapes[n].distance(centre) <= opening_reach(reach, shapes[n]) + radius
        )
        found = {
            "free_edges": tuple(map(_free_edge, chains_among(self._boundary, seen))),
            "openings": tuple(_numbered(floor.openings[n], n) for n in openings),
            # Twice as far, so that a neighbour at a wall's end has its wall.
            "walls": tuple(_numbered(floor.walls[n], n) for n in self._walls.near(centre, 2 * (reach + radius))),
        }
        return {"reach": reach} | {key: items for key, items in found.items() if items}


def _numbered(item: Any, index: int) -> Any:
    return item if item.name else item.model_copy(update={"name": str(index + 1)})


def _free_edge(chain: Chain) -> FreeEdge:
    points = [(*edge.start, edge.bulge) if edge.bulge else edge.start for edge in chain]
    return FreeEdge.model_construct(points=(*points, chain[-1].end))

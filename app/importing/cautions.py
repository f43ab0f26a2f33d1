"""Gives each support the doubts about the source that lie near enough to bear on it."""

import shapely

from ...codes.case.plan_shapes import point_text
from ...geometry.shapes.plane import Point
from .found import FoundFloor, FoundSupport, Reading

# A doubt within this many depths of a support's face bears on it. A drawing's slab is taken to be this deep, in mm.
REACH_IN_DEPTHS, _ASSUMED_DEPTH = 6, 350.0
_MOST_CAUTIONS = 5
NO_DEPTH = "The model does not give the slab's structural depth here, so h is the one that you gave."


def reach_of(support: FoundSupport, floor: FoundFloor) -> float:
    head = support.head or {}
    beyond = max(float(head.get(key, 0.0)) for key in ("x", "y", "diameter")) / 2
    return beyond + REACH_IN_DEPTHS * (floor.depth or support.depth or _ASSUMED_DEPTH)


def cautions_of(floor: FoundFloor, reading: Reading, origin: Point) -> list[list[str]]:
    """Returns a list for each support, which has each reason once, at its nearest place."""
    doubts = [each for each in reading.left_out if each.is_doubt and each.floor in (floor, None)]
    tree, found = shapely.STRtree([each.thing.shape for each in doubts]), []
    for support in floor.supports:
        column, texts = support.column.shape, dict[str, str]()
        near = (doubts[index] for index in sorted(tree.query(column, "dwithin", reach_of(support, floor))))
        for each in sorted(near, key=lambda each: each.thing.shape.distance(column)):
            x, y = shapely.shortest_line(each.thing.shape, column.centroid).coords[0]
            place = point_text((x - origin[0], y - origin[1]))
            texts.setdefault(each.reason, f"The {each.thing.kind} at {place}: {each.reason}")
        found.append([*support.cautions, *list(texts.values())[:_MOST_CAUTIONS]])
    return found

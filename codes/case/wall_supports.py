"""Finds the end or the corner of a floor's walls at which a connection stands."""

import math
from typing import NamedTuple

from ...geometry.shapes.plane import QUARTER, ROUNDING, Point, Side, bearing, cross, heading, less, moved
from ...geometry.sites.surroundings import within_eighth_turn
from ...kernel import RuleError
from .model import Floor, FloorWall, Support
from .plan_shapes import point_text, wall_shape

# A connection stands at a wall's end if it is within this many thicknesses of it.
_NEAR = 2
_SQUARE = math.radians(1)


class WallPart(NamedTuple):
    """The end of one wall, or the corner of two. `centre` is that of the square of wall there.

    The walls run from it towards `runs`, in axes that are turned by `angle`.
    """

    walls: tuple[FloorWall, ...]
    centre: Point
    angle: float
    runs: tuple[Side, ...]

    @property
    def thickness(self) -> float:
        return self.walls[0].thickness

    def as_support(self, support: Support) -> Support:
        towards = "_".join(str(side) for side in sorted(self.runs, key=lambda side: -side.axis))
        found = {"thickness": self.thickness, "towards": towards} | (
            {"angle": math.degrees(self.angle)} if self.angle or support.angle else {}
        )
        return support.model_copy(update=found)


def parse_sides(words: str) -> tuple[Side, ...]:
    return tuple(sorted(Side[word.upper()] for word in words.split("_")))


def wall_part(floor: Floor | None, support: Support | None, at: Point) -> WallPart | None:
    """Returns None if the support is no wall, or no wall of the floor ends near it.

    Raises RuleError if the walls there are not what the support says, or are not covered.
    """
    if not (floor and support and support.shape in ("wall_end", "wall_corner")):
        return None
    walls = [wall for wall in floor.walls or () if wall_shape(wall)]
    ends = [
        (end, bearing(far, end), wall)
        for wall in walls
        for end, far in ((wall.start, wall.end), (wall.end, wall.start))
    ]
    tip, _, nearest = min(ends, key=lambda each: math.dist(each[0], at), default=(at, 0.0, None))
    if not nearest or math.dist(tip, at) > _NEAR * nearest.thickness:
        return None
    place = point_text(tip)
    touching = [
        wall
        for wall in walls
        if (shape := wall_shape(wall)) and shape.distance(tip) <= nearest.thickness / 2 + ROUNDING
    ]
    meeting = [
        min((end for end in ends if end[2] is wall), key=lambda end: math.dist(end[0], tip)) for wall in touching
    ]
    if len(meeting) > 2 or any(math.dist(end, tip) > 1.5 * nearest.thickness for end, _, _ in meeting):
        raise RuleError(
            "out_of_scope",
            f"is at a junction of walls, at {place}",
            "Only a free end, or a corner of two walls, is covered.",
        )
    if (len(meeting) == 2) != (support.shape == "wall_corner"):
        found, right = ("two walls meet", "wall_corner") if meeting[1:] else ("one wall ends", "wall_end")
        raise RuleError("conflict", f"is a {support.shape}, but {found} at {place}", f"Give the shape {right}.")
    part = _corner(meeting, place) if meeting[1:] else _end(*meeting[0])
    _require_agreement(support, part, place)
    return part


def _end(tip: Point, way: float, wall: FloorWall) -> WallPart:
    angle = within_eighth_turn(way)
    return WallPart((wall,), moved(tip, heading(way), wall.thickness / 2), angle, (Side.nearest(way - angle),))


def _corner(meeting: list[tuple[Point, float, FloorWall]], place: str) -> WallPart:
    (first, way, one), (second, other_way, other) = meeting
    out_of_square = math.remainder(other_way - way, QUARTER)
    if abs(math.cos(other_way - way)) > math.sin(_SQUARE) or abs(one.thickness - other.thickness) > ROUNDING:
        message = f"is at {place}, where the walls differ in thickness or are not at a right angle"
        raise RuleError("out_of_scope", message, "Check that corner by other means.")
    along = cross(less(second, first), heading(other_way)) / cross(heading(way), heading(other_way))
    angle = within_eighth_turn(way + out_of_square / 2)
    runs = tuple(sorted(Side.nearest(each - angle) for each in (way, other_way)))
    return WallPart((one, other), moved(first, heading(way), along), angle, runs)


def _require_agreement(support: Support, part: WallPart, place: str) -> None:
    remedy = "Leave it out: a wall's thickness and direction are taken from the floor."
    if support.thickness and abs(support.thickness - part.thickness) > ROUNDING:
        message = f"has a thickness of {support.thickness:g} mm, but the wall at {place} has {part.thickness:g} mm"
        raise RuleError("conflict", message, remedy)
    turned = math.radians(support.angle or 0.0) - part.angle
    stated = (
        {Side.nearest(side * QUARTER + turned) for side in parse_sides(support.towards or "")}
        if support.towards
        else None
    )
    if stated is not None and stated != set(part.runs):
        raise RuleError("conflict", f"runs towards {support.towards}, but the wall at {place} does not", remedy)

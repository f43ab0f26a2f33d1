"""Turns a case's supports, openings, walls and outline into shapes, in the plan's axes. An invalid one gives None."""

import math
from collections.abc import Sequence

from ...geometry.shapes.outline import Outline
from ...geometry.shapes.plane import QUARTER, Point, bearing, heading, moved, rotated
from ...geometry.shapes.polygon import AnyOutline, Polygon, area_of, outline_through
from ...geometry.sites.boundary import Chain, Vertex, chain_through, flattened, reversed_chain
from .model import Floor, FloorWall, Head, Opening, Support

ORIGIN = (0.0, 0.0)
# An opening's curved side is taken as chords that are at most this far from it, in mm.
SAG = 0.5


# The supports that may have a head or stand on a pad.
PLAIN_SHAPES = ("rectangle", "circle", "oval")


def support_shape(support: Support, at: Point = ORIGIN) -> AnyOutline | None:
    """Of a wall, this is a square of its thickness. The pack says how much of it is punched."""
    if support.shape == "polygon":
        return _polygon(support.points, at, support.angle)
    if support.shape in ("wall_end", "wall_corner"):
        size = support.thickness if support.towards else None
        return _placed(Outline(size / 2, size / 2), at, support.angle) if size else None
    return _sized(support, at)


def head_as_support(support: Support | None, head: Head | None) -> Support | None:
    """Returns the head as the support that the slab outside it has, or None if there is no valid one."""
    if not (support and head and support.shape in PLAIN_SHAPES and (head.diameter or (head.x and head.y))):
        return None
    if head.diameter:
        return Support.model_construct(shape="circle", diameter=head.diameter)
    return Support.model_construct(shape="rectangle", x=head.x, y=head.y, angle=support.angle)


def opening_shape(opening: Opening) -> AnyOutline | None:
    if opening.shape == "polygon":
        return _polygon(opening.points, opening.at or ORIGIN, opening.angle)
    return _sized(opening, opening.at) if opening.at else None


def _sized(section: Support | Opening, at: Point) -> AnyOutline | None:
    if section.shape == "circle" and section.diameter:
        return Outline.oval(section.diameter, section.diameter, at)
    if section.shape in ("rectangle", "oval") and section.x and section.y:
        oval = section.shape == "oval"
        return _placed(
            Outline.oval(section.x, section.y) if oval else Outline(section.x / 2, section.y / 2), at, section.angle
        )
    return None


def _placed(outline: Outline, at: Point, degrees: float | None) -> AnyOutline:
    if not degrees:
        return outline._replace(centre=at)
    return outline_through(
        [moved(at, rotated(corner, math.radians(degrees)), 1.0) for corner in outline.core], outline.radius
    )


def _polygon(points: Sequence[Sequence[float]] | None, at: Point, degrees: float | None) -> AnyOutline | None:
    corners = flattened(closed_chain(points), SAG) if points else []
    if len(corners) < 3 or not area_of(corners):
        return None
    return Polygon.through([moved(at, rotated(corner, math.radians(degrees or 0.0)), 1.0) for corner in corners])


def closed_chain(points: Sequence[Sequence[float]]) -> Chain:
    return chain_through(_vertices(points), closed=True)


def _vertices(points: Sequence[Sequence[float]]) -> list[Vertex]:
    return [(point[0], point[1], point[2] if point[2:] else 0.0) for point in points]


def boundary_of(floor: Floor) -> list[Chain]:
    """Returns the floor's free edges, with the slab on their left."""
    chains = [chain_through(_vertices(edge.points), closed=False) for edge in floor.free_edges or () if edge.points]
    if floor.outline and (chain := closed_chain(floor.outline)):
        chains.append(chain if area_of(flattened(chain, 100 * SAG)) > 0 else reversed_chain(chain))
    return list(filter(None, chains))


def wall_shape(wall: FloorWall, others: Sequence[FloorWall] = ()) -> AnyOutline | None:
    """Where one of the `others` ends at the same place, the wall runs on to fill the corner between them."""
    if not (wall.start and wall.end and wall.thickness) or wall.start == wall.end:
        return None
    along, half, corners = bearing(wall.end, wall.start), wall.thickness / 2, []
    for end, way in ((wall.end, along), (wall.start, along + math.pi)):
        meeting = (o for o in others if o is not wall and min(math.dist(end, e) for e in (o.start, o.end)) < half / 2)
        tip = moved(end, heading(way), max((other.thickness / 2 for other in meeting), default=0.0))
        corners += [moved(tip, heading(way + QUARTER), side * half) for side in (-1, 1)]
    return outline_through(corners)


def point_text(point: Sequence[float]) -> str:
    """Words coordinates with their unit, so that a message can be shown in other units."""
    return f"({round(point[0]) or 0:.0f} mm, {round(point[1]) or 0:.0f} mm)"

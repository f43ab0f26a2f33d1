"""What stands round one support, in the connection's own axes: free edges, openings, a step, walls and neighbours."""

import math
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from ..shapes.once import cached_property
from ..shapes.outline import Outline
from ..shapes.pieces import Cause, HalfPlane, Loss
from ..shapes.plane import (
    ENDLESS,
    NEARLY_SQUARE,
    ROUNDING,
    SYMMETRIES,
    TOUCH,
    Axes,
    Point,
    Side,
    Symmetry,
    bearing,
    dot,
    less,
    moved,
    skew,
)
from ..shapes.polygon import AnyOutline, Polygon, clearance
from .boundary import Void
from .near_edges import NearEdge, Notch, near_edges, nearest_notch
from .surroundings import clear_of

_ORIGIN = (0.0, 0.0)
# On a floor, a notch's sides are at least this share of the site's reach. A shorter one is a jog in an edge.
_LEAST_NOTCH = 1 / 3


class Shape(StrEnum):
    RECTANGLE = "rectangle"
    CIRCLE = "circle"
    OVAL = "oval"
    WALL_END = "wall_end"
    WALL_CORNER = "wall_corner"
    POLYGON = "polygon"


class Step(NamedTuple):
    """The slab is thicker beyond a line that lies `offset` from the origin along the unit vector `normal`."""

    normal: Point
    offset: float

    @property
    def side(self) -> Side:
        return Side.nearest(bearing(self.normal))

    def clear_of(self, point: Point) -> float:
        return dot(point, self.normal) - self.offset


class Wall(NamedTuple):
    """The directions in which one wall, or the two of a corner, run away from the part that is punched."""

    thickness: float
    runs: tuple[Side, ...]


class Obstacle(NamedTuple):
    """Another support, or a wall."""

    name: str
    outline: AnyOutline


class Column(NamedTuple):
    """What stands under a head."""

    shape: Shape
    outline: AnyOutline


@dataclass(frozen=True)
class Site:
    """`support` is the loaded area: a polygon's convex hull, or the part of a wall that is taken to carry the load.

    `footprint` is a polygon's own outline. `borders` are the slab that is nearer to each other connection. On a floor,
    nothing is known further than `reach` from the support's face, except the free edges. If the support is the hull of
    a group, it has `members`. If it is a head, it has a `column`; and that column's own site has the `head`. `base`
    is a pad footing. `drawn_openings` pair what is left of each opening that the support overlaps with the whole of it.
    """

    shape: Shape
    support: AnyOutline
    voids: tuple[Void, ...] = ()
    openings: tuple[AnyOutline, ...] = ()
    step: Step | None = None
    wall: Wall | None = None
    obstacles: tuple[Obstacle, ...] = ()
    borders: tuple[Void, ...] = ()
    reach: float = math.inf
    members: tuple[AnyOutline, ...] = ()
    column: Column | None = None
    head: AnyOutline | None = None
    base: Outline | None = None
    opening_labels: tuple[str, ...] = field(default=(), compare=False)
    drawn_openings: tuple[tuple[AnyOutline, AnyOutline], ...] = field(default=(), compare=False)
    footprint: Polygon | None = field(default=None, compare=False)
    axes: Axes = field(default=Axes(), compare=False)

    @property
    def on_floor(self) -> bool:
        return self.reach < math.inf

    @property
    def is_square(self) -> bool:
        """Whether it has no polygon, no obstacle, and no near edge that is curved or turned from the support."""
        near = (edge for void in self.voids for edge in void.edges_within(math.pi * self.reach / 2))
        straight = all(not edge.bulge and skew(edge.outward(edge.start)) <= NEARLY_SQUARE for edge in near)
        return straight and not self.obstacles and isinstance(self.support, Outline)

    def opening_label(self, index: int) -> str:
        return self.opening_labels[index] if self.opening_labels else str(index + 1)

    def opening_name(self, index: int) -> str:
        return f"opening {self.opening_label(index)}"

    @cached_property
    def heart(self) -> Point:
        """A point of the support that is well within the slab: its centre, unless that stands on an edge."""

        def room(point: Point) -> float:
            return min([void.distance(point) for void in self.voids], default=math.inf)

        if room(_ORIGIN) > 10 * ROUNDING:
            return _ORIGIN
        return max((moved(_ORIGIN, corner, share) for corner in self.support.polygon for share in (0.5, 0.9)), key=room)

    @cached_property
    def square_notch(self) -> Notch | None:
        if not any(void.corners for void in self.voids):
            return None
        long = max(self.support.size(0), self.support.size(1), _LEAST_NOTCH * self.reach if self.on_floor else 0.0)
        return nearest_notch(self.voids, self.support, self.heart, long, self.reach)

    @property
    def notch(self) -> tuple[NearEdge, ...]:
        return self.square_notch.sides if self.square_notch else ()

    @property
    def notch_corner(self) -> Point:
        return self.notch[0].point

    @cached_property
    def edges(self) -> tuple[NearEdge, ...]:
        """The free edges, other than the notch."""
        return near_edges(self.voids, self.support, self.heart, self.square_notch) if self.voids else ()

    def line(self, edge: NearEdge) -> float:
        """The edge's distance from the origin, towards its side."""
        return self.support.extent(edge.side) + edge.gap

    @cached_property
    def wall_limits(self) -> tuple[Void, ...]:
        """Alongside the rest of a wall, where a perimeter stops as it does at a free edge."""
        runs = self.wall.runs if self.wall else ()
        return tuple(Void.beyond(HalfPlane(*side.normal, self.support.extent(side))) for side in runs)

    @cached_property
    def bounds(self) -> tuple[Void, ...]:
        """Where no perimeter counts: off the slab, alongside the rest of a wall, and within an obstacle."""
        return (*self.voids, *self.wall_limits, *self.solids)

    @cached_property
    def solids(self) -> tuple[Void, ...]:
        """A perimeter that runs along an obstacle's face, to within a user's rounding, is not in it."""
        return tuple(Void.within(outline, Loss(Cause.SUPPORTED, name), -ROUNDING) for name, outline in self.obstacles)

    def with_wall_length(self, length: float) -> "Site":
        """Takes `length` of each wall as the support, centred on the origin.

        Edges that were stated by their distance from the support keep that distance.
        """
        if not self.wall:
            return self
        axes = {side.axis for side in self.wall.runs}
        half_x, half_y = ((length if axis in axes else self.wall.thickness) / 2 for axis in (0, 1))
        support = Outline(half_x, half_y)
        voids = (
            self.voids if self.on_floor else tuple(_keeping_gaps(void, self.support, support) for void in self.voids)
        )
        site = replace(self, support=support, voids=voids)
        if self.on_floor:
            # At the corner of a shaft, the punched part reaches over the opening.
            parts = [(n, part) for n, opening in enumerate(self.openings) for part in clear_of(opening, support)]
            labels = tuple(self.opening_label(index) for index, _ in parts)
            return replace(site, openings=tuple(part for _, part in parts), opening_labels=labels)
        for index, opening in enumerate(self.openings):
            if any(clearance(opening, body) < -TOUCH for body in site.bodies):
                raise ValueError(
                    f"{self.opening_name(index)} cuts into the wall or the part of it that carries the slab"
                )
        return site

    @cached_property
    def bodies(self) -> tuple[AnyOutline, ...]:
        """The support, and the walls that run on from it."""
        found = [self.support]
        for side in self.wall.runs if self.wall else ():
            assert self.wall
            across = self.wall.thickness / 2
            # Each wall of a corner lies along the face opposite the direction in which the other runs.
            shifts = [(side, ENDLESS)] + [(o, across - self.support.extent(o)) for o in self.wall.runs if o != side]
            x, y = (sum(towards.normal[axis] * shift for towards, shift in shifts) for axis in (0, 1))
            found.append(Outline(across, ENDLESS, 0, (x, y)) if side.axis else Outline(ENDLESS, across, 0, (x, y)))
        return tuple(found)

    def transformed(self, symmetry: Symmetry) -> "Site":
        if symmetry == SYMMETRIES[0] and not self.openings[1:]:
            return self
        return Site(
            self.shape,
            self.support.transformed(symmetry),
            tuple(void.transformed(symmetry) for void in self.voids),
            tuple(sorted((opening.transformed(symmetry) for opening in self.openings), key=_outline_key)),
            self.step and Step(symmetry.point(self.step.normal), self.step.offset),
            self.wall and Wall(self.wall.thickness, tuple(sorted(map(symmetry.side, self.wall.runs)))),
            tuple(Obstacle(name, outline.transformed(symmetry)) for name, outline in self.obstacles),
            tuple(border.transformed(symmetry) for border in self.borders),
            self.reach,
            tuple(member.transformed(symmetry) for member in self.members),
        )

    def seen_in(self, symmetry: Symmetry) -> tuple[object, ...]:
        """What is near the support after that symmetry, in a form that can be compared and ordered."""

        def sides(edges: tuple[NearEdge, ...]) -> list[tuple[Side, float]]:
            return sorted((symmetry.side(edge.side), round(edge.gap, 3)) for edge in edges)

        def outlines(group: tuple[AnyOutline, ...]) -> list[tuple[float, ...]]:
            return sorted(_outline_key(outline.transformed(symmetry)) for outline in group)

        step, wall = self.step, self.wall
        near = tuple(edge for edge in self.edges if edge.gap <= self.reach)
        others = [edge.point for edge in self.edges] + [border.nearest(_ORIGIN) for border in self.borders]
        return (
            outlines((self.support,)),
            sides(near),
            sides(self.notch),
            outlines(self.openings),
            (symmetry.side(step.side), step.offset) if step else (),
            (wall.thickness, sorted(map(symmetry.side, wall.runs))) if wall else (),
            outlines(tuple(outline for _, outline in self.obstacles)),
            sorted((round(x, 2), round(y, 2)) for x, y in map(symmetry.point, others)),
        )

    def standard_view(self) -> Symmetry:
        """The symmetry that brings this site and all its mirror images and quarter turns to the same one."""
        return min(SYMMETRIES, key=self._views.__getitem__)

    @property
    def symmetries(self) -> list[Symmetry]:
        """Those that leave it as it is, besides the one that moves nothing."""
        return [each for each in SYMMETRIES[1:] if self._views[each] == self._views[SYMMETRIES[0]]]

    @cached_property
    def _views(self) -> dict[Symmetry, tuple[object, ...]]:
        return {symmetry: self.seen_in(symmetry) for symmetry in SYMMETRIES}

    def __str__(self) -> str:
        parts = [f"{self.shape.replace('_', ' ')} {self.support.size(0):g} x {self.support.size(1):g} mm"]
        parts += [f"{edge.side} edge at {edge.gap:g} mm" for edge in self.edges if edge.gap <= self.reach]
        if self.column:
            parts[0] = f"head: {parts[0]}"
        if self.notch:
            parts.append("notch " + " and ".join(f"{edge.gap:g} mm {edge.side}" for edge in self.notch))
        if self.openings:
            parts.append(f"{len(self.openings)} opening{'s' * (len(self.openings) > 1)}")
        return ", ".join([*parts, *(f"near {name}" for name, _ in self.obstacles)])


def _outline_key(outline: AnyOutline) -> tuple[float, ...]:
    numbers = (*outline[:3], *outline.centre) if isinstance(outline, Outline) else sum(outline.corners, ())
    return tuple(round(number, 3) for number in numbers)


def _keeping_gaps(void: Void, old: AnyOutline, new: AnyOutline) -> Void:
    shift = _ORIGIN
    for normal in (edge.plane[:2] for edge in void.edges):
        shift = moved(shift, normal, old.reach(normal) - new.reach(normal))
    return void.mapped(lambda point: less(point, shift))

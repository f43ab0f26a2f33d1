"""The slab's free edges, as lines and arcs, and the voids that lie beyond them."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from ..shapes.pieces import Arc, Cause, HalfPlane, Line, Loss, Piece
from ..shapes.plane import ENDLESS, QUARTER, TOUCH, Point, Symmetry, bearing, heading, moved, turn
from ..shapes.polygon import AnyOutline, sides_of

# A point and the bulge of the side that starts there: the tangent of a quarter of its angle, positive anticlockwise.
Vertex = tuple[float, float, float]

OFF_SLAB = Loss(Cause.OUTSIDE)
# A side that rises less than this above its chord, in mm, is straight.
_FLAT = 0.01


class Edge:
    """One line or arc of a boundary, with the slab on its left. `piece` runs anticlockwise if it is an arc.

    For a line, `plane` holds what lies beyond it, and it runs from `low` to `high` along its own direction.
    """

    __slots__ = ("bulge", "end", "high", "low", "piece", "plane", "start")

    def __init__(self, start: Point, end: Point, bulge: float = 0.0) -> None:
        (x0, y0), (x1, y1), chord = start, end, math.dist(start, end)
        self.start, self.end = start, end
        self.bulge = bulge = bulge if abs(bulge) * chord > 2 * _FLAT else 0.0
        nx, ny = (y1 - y0) / chord, (x0 - x1) / chord
        self.plane = HalfPlane(nx, ny, ((x0 + x1) * nx + (y0 + y1) * ny) / 2)
        self.low, self.high = y0 * nx - x0 * ny, y1 * nx - x1 * ny
        self.piece: Piece = Line(start, end)
        if bulge:
            centre = moved(self.piece.point(0.5), (nx, ny), chord * (bulge**2 - 1) / (4 * bulge))
            low = bearing(start if bulge > 0 else end, centre)
            self.piece = Arc(centre, math.dist(start, centre), low, low + 4 * math.atan(abs(bulge)))

    def outward(self, point: Point) -> float:
        """The direction out of the slab at a point of the edge."""
        if isinstance(self.piece, Arc):
            return bearing(point, self.piece.centre) if self.bulge > 0 else bearing(self.piece.centre, point)
        return math.atan2(self.plane.ny, self.plane.nx)

    def nearest(self, point: Point) -> Point:
        if self.bulge:
            share = self.piece.nearest(point)
            return (
                self.piece.point(share)
                if 0 < share < 1
                else self.end
                if (share > 0) == (self.bulge > 0)
                else self.start
            )
        (nx, ny, limit), (x, y) = self.plane, point
        place, inside = y * nx - x * ny, limit - x * nx - y * ny
        return (
            self.start if place <= self.low else self.end if place >= self.high else (x + nx * inside, y + ny * inside)
        )

    def inside_by(self, point: Point) -> float:
        """How far a point lies on the slab's side of the whole line or circle."""
        if isinstance(self.piece, Arc):
            return math.copysign(1.0, self.bulge) * (self.piece.radius - math.dist(point, self.piece.centre))
        return self.plane.limit - point[0] * self.plane.nx - point[1] * self.plane.ny

    def reaches(self, point: Point) -> bool:
        """Whether a point of the whole line or circle lies on the edge."""
        if isinstance(arc := self.piece, Arc):
            slack = 10 * TOUCH / arc.radius
            return turn(arc.low - slack, bearing(point, arc.centre)) <= arc.high - arc.low + 2 * slack
        return self.low - TOUCH <= point[1] * self.plane.nx - point[0] * self.plane.ny <= self.high + TOUCH

    def crossings(self, piece: Piece) -> list[float]:
        own = self.piece
        shares = piece.circle_crossings(own.centre, own.radius) if isinstance(own, Arc) else piece.crossings(self.plane)
        return [share for share in shares if self.reaches(piece.point(share))]

    def points(self, sag: float) -> list[Point]:
        """From its start to its end, so close that no chord is further than `sag` from it."""
        if not isinstance(arc := self.piece, Arc):
            return [self.start, self.end]
        count = math.ceil((arc.high - arc.low) / min(math.sqrt(8 * sag / arc.radius), QUARTER / 2))
        between = [arc.point(step / count) for step in range(1, count)]
        return [self.start, *(between if self.bulge > 0 else between[::-1]), self.end]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Edge) and (self.start, self.end, self.bulge) == (other.start, other.end, other.bulge)

    def __hash__(self) -> int:
        return hash((self.start, self.end))

    def __repr__(self) -> str:
        return f"Edge({self.start}, {self.end}, {self.bulge})"


Chain = tuple[Edge, ...]


class Corner(NamedTuple):
    """Where one edge runs into the next. `bend` is positive where the slab is convex, and negative where re-entrant."""

    before: Edge
    after: Edge
    bend: float

    @property
    def point(self) -> Point:
        return self.before.end


class _Sighted(NamedTuple):
    """An edge with its least distance from the origin, and the bend at each end, which is zero where a chain stops."""

    distance: float
    edge: Edge
    start_bend: float
    end_bend: float


@dataclass(frozen=True)
class Void:
    """What lies to the right of some chains of edges, or within `margin` of it.

    A chain is closed, or else runs on until it is too far from the origin to matter.
    """

    chains: tuple[Chain, ...]
    loss: Loss = OFF_SLAB
    margin: float = -TOUCH / 10
    edges: list[Edge] = field(init=False, compare=False, repr=False)
    corners: list[Corner] = field(init=False, compare=False, repr=False)
    _sighted: list[_Sighted] = field(init=False, compare=False, repr=False)
    _plane: HalfPlane | None = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        edges = [edge for chain in self.chains for edge in chain]
        corners = [corner for chain in self.chains for corner in corners_of(chain)] if edges[1:] else []
        starts, ends = {c.after: c.bend for c in corners}, {c.before: c.bend for c in corners}
        sighted = [
            _Sighted(math.hypot(*edge.nearest((0.0, 0.0))), edge, starts.get(edge, 0.0), ends.get(edge, 0.0))
            for edge in edges
        ]
        sighted.sort(key=lambda each: each.distance)
        endless = len(edges) == 1 and not edges[0].bulge and edges[0].high - edges[0].low >= ENDLESS
        vars(self).update(edges=edges, corners=corners, _sighted=sighted, _plane=edges[0].plane if endless else None)

    @classmethod
    def beyond(cls, *planes: HalfPlane, loss: Loss = OFF_SLAB) -> "Void":
        """What lies beyond one endless line, or beyond both of two. The second faces anticlockwise of the first."""
        (nx, ny, limit), last = planes[0], planes[-1]
        if len(planes) == 1:
            foot, way = (nx * limit, ny * limit), (-ny, nx)
            return cls(((Edge(moved(foot, way, -ENDLESS), moved(foot, way, ENDLESS)),),), loss)
        sine = nx * last.ny - ny * last.nx
        corner = ((limit * last.ny - last.limit * ny) / sine, (last.limit * nx - limit * last.nx) / sine)
        start, end = moved(corner, (last.ny, -last.nx), ENDLESS), moved(corner, (-ny, nx), ENDLESS)
        return cls(((Edge(start, corner), Edge(corner, end)),), loss)

    @classmethod
    def within(cls, outline: AnyOutline, loss: Loss = OFF_SLAB, margin: float = -TOUCH / 10) -> "Void":
        return cls((reversed_chain(edges_round(outline)),), loss, margin)

    @property
    def is_straight(self) -> bool:
        return self._plane is not None

    def distance(self, point: Point) -> float:
        """To the nearest edge; negative within the void."""
        if plane := self._plane:
            return plane[2] - point[0] * plane[0] - point[1] * plane[1]
        least, nearest, (_, edge, start_bend, end_bend) = self._nearest(point)
        bend = start_bend if nearest is edge.start else end_bend if nearest is edge.end else 0.0
        beyond = bend > 0 if abs(bend) > 1e-6 else edge.inside_by(point) < 0
        # A point in the void has an edge between it and the slab at the origin, so one that is further from every edge
        # lies behind some edge that was left out as too distant.
        return -least if beyond and least <= math.hypot(*point) + self._sighted[0].distance + TOUCH else least

    def nearest(self, point: Point) -> Point:
        return self._nearest(point)[1]

    def _nearest(self, point: Point) -> tuple[float, Point, _Sighted]:
        radius, least, nearest, found = math.hypot(*point), math.inf, point, self._sighted[0]
        for each in self._sighted:
            if each.distance - radius > least:
                break
            if (distance := math.dist(point, near := each.edge.nearest(point))) < least:
                least, nearest, found = distance, near, each
        return least, nearest, found

    def holds(self, point: Point) -> bool:
        return self.distance(point) < self.margin

    def crossings(self, piece: Piece) -> list[float] | None:
        if plane := self._plane:
            return None if self.margin < 0 and piece.misses(plane) else piece.crossings(plane)
        radius = math.hypot(*piece.point(0.5)) + piece.length / 2 + TOUCH
        return [share for edge in self.edges_within(radius) for share in edge.crossings(piece)]

    def edges_within(self, radius: float) -> Iterator[Edge]:
        """Of the origin, the nearest first."""
        for each in self._sighted:
            if each.distance > radius:
                return
            yield each.edge

    def is_crossed(self, start: Point, end: Point) -> bool:
        """Whether the straight way between two points of the slab passes through it."""
        return not self._plane and start != end and len(self.crossings(Line(start, end)) or ()) > 1

    def mapped(self, move: Callable[[Point], Point]) -> "Void":
        """Each point moved in one way that does not mirror."""
        chains = (tuple(Edge(move(e.start), move(e.end), e.bulge) for e in chain) for chain in self.chains)
        return replace(self, chains=tuple(chains))

    def transformed(self, symmetry: Symmetry) -> "Void":
        if not symmetry.mirrors:
            return self.mapped(symmetry.point)
        move = symmetry.point
        chains = (tuple(Edge(move(e.end), move(e.start), e.bulge) for e in reversed(chain)) for chain in self.chains)
        return replace(self, chains=tuple(chains))


def corners_of(chain: Chain) -> list[Corner]:
    pairs = pairwise((*chain, chain[0]) if chain[0].start == chain[-1].end else chain)
    return [Corner(a, b, math.remainder(b.outward(b.start) - a.outward(a.end), math.tau)) for a, b in pairs]


def chain_through(vertices: Sequence[Vertex], *, closed: bool) -> Chain:
    """A point that repeats the one before it adds no edge."""
    pairs = pairwise((*vertices, vertices[0]) if closed else vertices)
    return tuple(Edge(a[:2], b[:2], a[2]) for a, b in pairs if a[:2] != b[:2])


def reversed_chain(chain: Chain) -> Chain:
    return tuple(Edge(edge.end, edge.start, -edge.bulge) for edge in reversed(chain))


def flattened(chain: Chain, sag: float) -> list[Point]:
    """The corners of a polygon that stands for a closed chain."""
    return [point for edge in chain for point in edge.points(sag)[:-1]]


def edges_round(outline: AnyOutline) -> Chain:
    """Anticlockwise."""
    corners, radius = outline.corners, outline.radius
    if not radius:
        return tuple(Edge(*side) for side in sides_of(corners))
    if not corners[1:]:
        return chain_through([(*moved(corners[0], heading(n * math.pi), radius), 1.0) for n in (0, 1)], closed=True)
    normals = [bearing(end, start) - QUARTER for start, end in sides_of(corners)]
    vertices: list[Vertex] = []
    for corner, before, after in zip(corners, normals[-1:] + normals[:-1], normals, strict=True):
        vertices.append((*moved(corner, heading(before), radius), math.tan(turn(before, after) / 4)))
        vertices.append((*moved(corner, heading(after), radius), 0.0))
    return chain_through(vertices, closed=True)

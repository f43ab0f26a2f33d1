"""Sets out the rails that stand square to the support's faces, and turns any ray into a rail."""

import math
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ..perimeters.route import CLOSED
from ..shapes.plane import ENDLESS, TOUCH, Point, Side, dot, moved
from ..sites.rails import Rail
from .arrangement import Studding
from .detailing import Detailing

# A rail beside an edge is taken to be this many tangential spacings long, in case the edge is a little skew.
_RAIL_ALONG_EDGE = 4


class Ray(NamedTuple):
    origin: Point
    direction: Point


class Face(NamedTuple):
    """The stretch of one side that takes square rails, measured anticlockwise from the side's middle."""

    side: Side
    low: float
    high: float

    def ray(self, place: float) -> Ray:
        return Ray(moved((0.0, 0.0), self.side.turned(1).normal, place), self.side.normal)


class Frame:
    """The faces that the control perimeter passes, in order, and the pivot after each.

    A pivot stands `depth` inside both faces of a square corner, or at the centre of a round one. Near a free edge it
    moves inwards, so that the end rail keeps its clearance.
    """

    def __init__(self, detailing: Detailing, depth: float) -> None:
        self.detailing, self.ground = detailing, detailing.stud_ground
        route, site = self.ground.perimeter.route, self.ground.site
        # At a skew edge every face is offered, and the rails that cannot stand are dropped.
        self.route = route.squared() if route.square else CLOSED
        self.closed = not self.route.ends
        inset = 0.0 if site.support.radius else depth
        self.start = cache(self._start)
        self.faces = []
        for quarter in range(4 if self.closed else self.route.quarters + 1):
            side = self.route.first.turned(quarter)
            half = max(0.0, site.support.half(1 - side.axis) - inset)
            self.faces.append(Face(side, -half, half))
        if not self.closed:
            first, last = self.faces[0], self.faces[-1]
            low, high = max(first.low, -self.room(0)), min(last.high, self.room(1))
            self.faces[0] = Face(first.side, low, max(first.high, low))
            self.faces[-1] = Face(last.side, min(last.low, high), high)
        following = [*self.faces[1:], *(self.faces[:1] if self.closed else ())]
        self.pivots = [
            moved(face.ray(face.high).origin, face.side.normal, -after.low)
            for face, after in zip(self.faces, following, strict=False)
        ]

    def to_edge(self, end: int) -> float:
        """From the origin to the edge at one end, where a rail alongside that edge would come nearest to it."""
        edge, support = self.route.ends[end], self.ground.site.support
        side = self.route.last if end else self.route.first
        reaches = (support.extent(side), support.extent(side) + _RAIL_ALONG_EDGE * self.detailing.s_t_max_inner)
        return min(edge.distance(moved((0.0, 0.0), side.normal, reach)) for reach in reaches)

    def room(self, end: int) -> float:
        """How far towards the edge at one end a rail may stand; never so far back that it leaves the support."""
        site, edge = self.ground.site, self.route.ends[end]
        clearance = 0.0 if site.wall else self.detailing.edge_clearance
        return max(self.to_edge(end) - clearance, -site.support.extent(edge.side) - self.detailing.s_0_min)

    def places(self, face: Face, extra: int = 0) -> list[float]:
        """Evenly along a face, with a rail at each end of a middle that does not count."""
        pitch = self.detailing.s_t_max_inner
        if face.high - face.low < max(pitch / 2, self.detailing.least_pitch) - TOUCH:
            return [(face.low + face.high) / 2]
        dead = self.ground.plan.dead_half_length(face.side) + 1.0
        borders = [
            b for b in (-dead, dead) if 2 * dead > pitch / 2 and face.low + pitch / 2 < b < face.high - pitch / 2
        ]
        places = [face.low]
        for low, high in pairwise([face.low, *borders, face.high]):
            count = math.ceil((high - low) / pitch - 1e-9) + extra
            places += [low + (high - low) * (n + 1) / count for n in range(count)]
        return places

    def end_rays(self, rays: list[Ray], *, at_face_ends: bool) -> list[Ray]:
        """The rays with more beyond the first and the last: at the ends of the faces if asked, then on to the edges."""
        if self.closed:
            return rays
        site, pitch, added = self.ground.site, self.detailing.s_t_max_inner, []
        for end, face in enumerate((self.faces[0], self.faces[-1])):
            edge, sign = self.route.ends[end], 1 if end else -1
            square = [dot(ray.origin, edge.side.normal) for ray in rays if ray.direction == face.side.normal]
            place, places = max(square, default=-face.high if not end else face.low), []
            face_end = min(self.room(end), site.support.half(edge.side.axis))
            if at_face_ends and face_end - place >= self.detailing.least_pitch:
                place = face_end
                places.append(place)
            if self.ground.open:
                count = math.ceil((self.to_edge(end) - place) / pitch - 1e-9)
                places += [place + (self.to_edge(end) - place) * n / count for n in range(1, count)]
            added.append([face.ray(sign * place) for place in places])
        return [*reversed(added[0]), *rays, *added[1]]

    def _start(self, ray: Ray, first: float) -> Point | None:
        """`first` along the ray from the face, but not too near the support, nor further from it than `first`."""
        outline = self.ground.drawn_out
        furthest = outline.exit(*ray, first)
        if furthest is None or furthest > ENDLESS / 2:
            return None
        face, nearest = outline.exit(*ray), outline.exit(*ray, min(first, self.detailing.s_0_min))
        along = furthest if face is None or nearest is None else min(max(face + first, nearest), furthest)
        x, y = moved(ray.origin, ray.direction, along)
        return round(x, 9) + 0.0, round(y, 9) + 0.0

    def rails(self, rays: list[Ray], studding: Studding) -> list[Rail]:
        starts = ((self.start(ray, studding.first), ray.direction) for ray in rays)
        return [studded(start, direction, studding) for start, direction in starts if start]


def studded(start: Point, direction: Point, studding: Studding) -> Rail:
    if studding.near_rows:
        return tuple([moved(start, direction, studding.along(row)) for row in range(studding.per_rail)])
    (x, y), (along_x, along_y) = start, moved((0.0, 0.0), direction, studding.spacing)
    return tuple([(x + n * along_x, y + n * along_y) for n in range(studding.per_rail)])

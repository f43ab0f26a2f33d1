"""Convex regions of the plan in which a perimeter or a stud is of no use."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from .pieces import HalfPlane, Loss, Piece, spans
from .plane import TOUCH, Point, moved


class Region(NamedTuple):
    """The points strictly inside every one of the half planes."""

    planes: tuple[HalfPlane, ...]
    loss: Loss

    @classmethod
    def wedge(cls, low: float, high: float, loss: Loss) -> "Region":
        """Between two rays from the origin, less than a half turn apart."""
        return cls((HalfPlane(-math.sin(low), math.cos(low), 0), HalfPlane(math.sin(high), -math.cos(high), 0)), loss)

    def holds(self, point: Point) -> bool:
        x, y = point
        for nx, ny, limit in self.planes:  # noqa: SIM110  The search's innermost loop: a generator doubles its cost.
            if x * nx + y * ny <= limit + TOUCH / 10:
                return False
        return True

    def distance(self, point: Point) -> float:
        """Negative inside. Exact where the planes are at right angles, as a slab's edges are."""
        outside = [limit - point[0] * nx - point[1] * ny for nx, ny, limit in self.planes]
        return math.hypot(*outside) if min(outside) > 0 else max(outside)

    def nearest(self, point: Point) -> Point:
        """The region's nearest point, where its planes are at right angles."""
        for nx, ny, limit in self.planes:
            point = moved(point, (nx, ny), max(0.0, limit - point[0] * nx - point[1] * ny))
        return point


def cut(pieces: Iterable[Piece], regions: Iterable[Region]) -> tuple[Piece, ...]:
    """Marks what lies in each region. A stretch is lost once, to the first region that holds it."""
    pieces = list(pieces)
    for region in regions:
        marked = []
        for piece in pieces:
            if piece.loss or any(map(piece.misses, region.planes)):
                marked.append(piece)
                continue
            parts = spans(piece, region.planes)
            losses = [region.loss if region.holds(piece.point((low + high) / 2)) else None for low, high in parts]
            if any(losses):
                marked += [piece.part(low, high, loss) for (low, high), loss in zip(parts, losses, strict=True)]
            else:
                marked.append(piece)
        pieces = marked
    return tuple(pieces)

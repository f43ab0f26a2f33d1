"""Regions of the plan in which a perimeter or a stud is of no use, and the cutting of a curve by them."""

import math
from collections.abc import Iterable
from typing import NamedTuple, Protocol

from .pieces import HalfPlane, Loss, Piece, divided
from .plane import TOUCH, Point


class Area(Protocol):
    """Any part of the plan that takes length from a curve."""

    @property
    def loss(self) -> Loss: ...

    def holds(self, point: Point) -> bool: ...

    def crossings(self, piece: Piece) -> list[float] | None:
        """The shares at which a piece may enter or leave. None says at once that it lies wholly outside."""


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

    def crossings(self, piece: Piece) -> list[float] | None:
        if any(map(piece.misses, self.planes)):
            return None
        return [share for plane in self.planes for share in piece.crossings(plane)]

    def distance(self, point: Point) -> float:
        """To the plane that the point is furthest outside; negative inside."""
        return max(limit - point[0] * nx - point[1] * ny for nx, ny, limit in self.planes)


def cut(pieces: Iterable[Piece], areas: Iterable[Area]) -> tuple[Piece, ...]:
    """Marks what lies in each area. A stretch is lost once, to the first area that holds it."""
    pieces = list(pieces)
    for area in areas:
        marked = []
        for piece in pieces:
            if piece.loss or (shares := area.crossings(piece)) is None:
                marked.append(piece)
                continue
            parts = divided(piece, shares)
            losses = [area.loss if area.holds(piece.point((low + high) / 2)) else None for low, high in parts]
            if any(losses):
                marked += [piece.part(low, high, loss) for (low, high), loss in zip(parts, losses, strict=True)]
            else:
                marked.append(piece)
        pieces = marked
    return tuple(pieces)

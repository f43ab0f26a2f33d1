"""A perimeter: exact pieces, how it meets the slab's edges, and its section properties."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..shapes.once import cached_property
from ..shapes.pieces import Cause, Piece
from ..shapes.plane import Point, Side, bearing, dot, heading, moved
from ..shapes.regions import Region
from .plan import Plan
from .route import Route


@dataclass(frozen=True)
class Perimeter:
    """Section properties are those of the effective pieces."""

    pieces: tuple[Piece, ...]
    route: Route
    plan: Plan
    offset: float
    long_sides: tuple[Region, ...] = ()

    @cached_property
    def effective(self) -> tuple[Piece, ...]:
        return tuple([piece for piece in self.pieces if not piece.loss])

    @cached_property
    def length(self) -> float:
        return math.fsum([piece.length for piece in self.pieces if not piece.loss])

    def lost(self, cause: Cause, source: str | None = None) -> float:
        losses = ((piece.length, piece.loss) for piece in self.pieces if piece.loss)
        return math.fsum(size for size, loss in losses if loss.cause is cause and source in (None, loss.source))

    @cached_property
    def unshadowed(self) -> "Perimeter":
        if not self.plan.shadows and not self.plan.distant:
            return self
        shaded = [bool(piece.loss and piece.loss.cause is Cause.SHADOW) for piece in self.pieces]
        if not any(shaded):
            return self
        pieces = (piece._replace(loss=None) if lit else piece for piece, lit in zip(self.pieces, shaded, strict=True))
        return replace(self, pieces=tuple(pieces))

    @cached_property
    def centroid(self) -> Point:
        x, y = (math.fsum([piece.first_moment(axis, 0) for piece in self.effective]) / self.length for axis in (0, 1))
        return round(x, 9) + 0.0, round(y, 9) + 0.0

    def plastic_modulus(self, axis: int) -> float:
        """W for an eccentricity along the axis: the integral of the distance from the centroid, along that axis."""
        about = self.centroid[axis]
        return math.fsum([piece.distance_moment(axis, about) for piece in self.effective])

    def second_moment(self, first: int, second: int) -> float:
        """About the centroid, per unit depth: the integral of x x, y y or x y."""
        return math.fsum(piece.product_moment(first, second, self.centroid) for piece in self.effective)

    @property
    def principal_angle(self) -> float:
        """From x to the axis along which the effective length is most spread out."""
        return math.atan2(2 * self.second_moment(0, 1), self.second_moment(0, 0) - self.second_moment(1, 1)) / 2

    def in_axes_at(self, angle: float) -> "Perimeter":
        """As seen in axes turned by the angle. Only its lengths and section properties are of use."""
        return replace(self, pieces=tuple(piece.turned(-angle) for piece in self.pieces))

    def length_along(self, axis: int) -> float:
        """The integral of the squared cosine between the perimeter and an axis."""
        return math.fsum(piece.length_along(axis) for piece in self.effective)

    def peak(self, along_x: float, along_y: float) -> float:
        """The greatest value of a plane that is zero at the centroid and has these slopes."""
        slope = (along_x, along_y)
        return _furthest(self.effective, slope) - dot(self.centroid, slope)

    def reach(self, side: Side) -> float:
        """How far from the origin, towards a side, the perimeter runs within the slab, effective or not."""
        return _furthest((p for p in self.pieces if not p.loss or p.loss.cause is not Cause.OUTSIDE), side.normal)

    def effective_width(self, axis: int) -> float:
        return sum(_furthest(self.effective, Side(side).normal) for side in (axis, axis + 2))

    def __str__(self) -> str:
        return f"{self.route.name}, {self.length:.5g} mm effective"


def _furthest(pieces: Iterable[Piece], direction: Point) -> float:
    far = moved((0.0, 0.0), heading(bearing(direction)), 1e15)
    return max(dot(piece.point(share), direction) for piece in pieces for share in (0.0, piece.nearest(far), 1.0))

"""What every pattern gives the search: arrangements of rails whose lengths are still open."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..sites.rails import Rail


class Studding(NamedTuple):
    """The distance from the face to the first stud, the spacing, the studs on a main rail, and whether the pattern
    may add secondary rails. The first `near_rows` rows may stand at the closer `near_spacing`."""

    first: float
    spacing: float
    per_rail: int
    secondary: bool = True
    near_rows: int = 0
    near_spacing: float = 0.0

    def along(self, row: int) -> float:
        """From the first stud of a main rail to that of a row, counted from 0."""
        near = min(row, self.near_rows - 1) if self.near_rows else 0
        return near * self.near_spacing + (row - near) * self.spacing

    @property
    def reach(self) -> float:
        """From the face to the last stud of a main rail."""
        return self.first + self.along(self.per_rail - 1)


@dataclass(frozen=True)
class Arrangement:
    """A `fallback` is tried only where no other arrangement passes. `crowded` may tell, from the distance to the first
    stud, that the rails would start too close together, which saves trying them. One that is `handed` treats
    the two axes differently by design."""

    name: str
    rails: Callable[[Studding], tuple[Rail, ...]]
    fallback: bool = False
    crowded: Callable[[float], bool] | None = None
    handed: bool = False

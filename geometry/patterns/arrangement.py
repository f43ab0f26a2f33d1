"""What every pattern gives the search: arrangements of rails whose lengths are still open."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..sites.rails import Rail


class Studding(NamedTuple):
    """The distance from the face to the first stud, the spacing, the studs on a main rail, and whether the pattern
    may add secondary rails."""

    first: float
    spacing: float
    per_rail: int
    secondary: bool = True


@dataclass(frozen=True)
class Arrangement:
    """A `fallback` is tried only where no other arrangement passes. `crowded` may tell, from the distance to the first
    stud, that the rails would start too close together, which saves trying them."""

    name: str
    rails: Callable[[Studding], tuple[Rail, ...]]
    fallback: bool = False
    crowded: Callable[[float], bool] | None = None

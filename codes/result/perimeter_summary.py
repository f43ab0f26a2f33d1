"""Summarises the control perimeter: each candidate and why one governs, and what each opening removed."""

from dataclasses import dataclass

from ...geometry.perimeters.control import Candidates, leaves_slab
from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.shapes.pieces import Cause
from ...geometry.shapes.plane import TOUCH
from ...geometry.shapes.polygon import clearance


@dataclass(frozen=True)
class PerimeterSummary:
    name: str
    location: str
    length: float
    unshadowed_length: float
    governs: bool
    reason: str


@dataclass(frozen=True)
class OpeningSummary:
    """What one opening removes from the perimeter.

    Where shadows overlap, the length is attributed to the first. A `virtual` opening stands for a slab edge.
    """

    name: str
    virtual: bool
    distance: float | None
    casts_shadow: bool
    removed: float


def summarise_perimeters(candidates: Candidates) -> list[PerimeterSummary]:
    """Returns a summary of each candidate perimeter.

    Several routes may be cut to the same curve, as round a wall's corner; it is listed once.
    """
    distinct: dict[tuple[str, float], Perimeter] = {}
    for perimeter in (*candidates.perimeters, candidates.locating, candidates.shortest):
        distinct[perimeter.route.name, round(perimeter.length, 3)] = perimeter
    return [
        PerimeterSummary(
            perimeter.route.name,
            str(perimeter.route.location),
            perimeter.length,
            perimeter.unshadowed.length,
            perimeter is candidates.shortest,
            _reason(perimeter, candidates),
        )
        for perimeter in distinct.values()
    ]


def _reason(perimeter: Perimeter, candidates: Candidates) -> str:
    if perimeter is candidates.shortest:
        return "the shortest" if len(candidates.perimeters) > 1 else "the only candidate"
    excess = perimeter.length - candidates.shortest.length
    reason = (
        f"{excess:.0f} mm longer" if excess >= 0.5 + TOUCH else "all but as short" if excess > TOUCH else "no shorter"
    )
    if perimeter is candidates.locating:
        return f"{reason}, but the shortest without shadows, so it sets the location"
    return f"cut by an edge, and {reason}" if leaves_slab(perimeter) else reason


def summarise_openings(candidates: Candidates) -> list[OpeningSummary]:
    perimeter = candidates.shortest
    plan, site = perimeter.plan, perimeter.plan.site
    distances = {
        site.opening_name(index): clearance(site.support, opening) for index, opening in enumerate(site.openings)
    }
    casting = dict.fromkeys(region.loss.source for region in plan.shadows)
    return [
        OpeningSummary(
            name, name not in distances, distances.get(name), name in casting, perimeter.lost(Cause.SHADOW, name)
        )
        for name in distances | casting
    ]

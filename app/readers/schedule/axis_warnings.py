"""Warns where an axis or a sign had to be assumed for a heading, and the verdict depends on that assumption."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....codes.case.model import Case
from ....kernel import Problem
from ..tables.table import CellPlace

_MOMENT_DIRECTIONS = {"Mx": ("x", "north", "south"), "My": ("y", "west", "east")}


def _is_asymmetric(case: Case) -> bool:
    """Whether a mirror image of the connection would differ from it."""
    rails = case.reinforcement.rails if case.reinforcement else None
    wall = case.support and case.support.thickness
    edges = (case.edges and case.edges.model_fields_set) or (case.footing and case.footing.at)
    return bool(edges or case.notch or case.openings or (case.slab and case.slab.step) or wall) or type(rails) is tuple


def _is_oblong(case: Case) -> bool:
    return bool(case.support and case.support.x and case.support.y and case.support.x != case.support.y)


@dataclass(frozen=True)
class AssumedSideAxes:
    """Reports that a support's two sides were taken as x and y, where their direction matters.

    `by_edge` marks headings such as c1 and c2, of which codes define the first as the side across a free edge.
    """

    place: CellPlace
    by_edge: bool

    def __call__(self, case: Case) -> Iterator[Problem | str]:
        moments = any(load.Mx or load.My or load.ex or load.ey for load in case.loads or ())
        if not _is_oblong(case) or not (moments or _is_asymmetric(case)):
            return
        edges, heading = case.edges, self.place.field
        if self.by_edge and edges and edges.stated("north", "south") and not edges.stated("west", "east"):
            message = "may be the size across the edge, as codes have it, or the size from west to east"
            remedy = f"Head the sides x and y, or write 'headings: {{{heading}: x}}' or y, and likewise for the other."
            yield Problem(self.place, "conflict", message, remedy)
        else:
            first = f"{heading}" if self.by_edge else f"The first figure of {heading}"
            yield f"{first} is taken from west to east, and the support is not square: check which way it stands."


@dataclass(frozen=True)
class AssumedMomentSign:
    """Warns of a column of moments whose heading does not imply our sign convention, where the sign matters."""

    heading: str
    key: str

    def __call__(self, case: Case) -> Iterator[Problem | str]:
        if (_is_oblong(case) or _is_asymmetric(case)) and any(getattr(load, self.key) for load in case.loads or ()):
            axis, positive, negative = _MOMENT_DIRECTIONS[self.key]
            yield (
                f"{self.heading} is taken about the {axis} axis, so that it moves the force {positive} if positive and "
                f"{negative} if negative. Here that matters: check the point of load. In a project file, "
                f"'headings: {{{self.heading}: {self.key}}}' confirms it, and -{self.key} changes its sign."
            )

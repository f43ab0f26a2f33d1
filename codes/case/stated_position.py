"""Compares the position that a schedule states for a support with its edges, and with the location that is found."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...kernel import Place, Problem
from .model import Case

_SIDES = ("west", "east", "north", "south")
_LOCATION_NAMES = {"reentrant": "re-entrant corner", "wall_end": "wall's end", "wall_corner": "wall's corner"}
_CLEAR_DISTANCE_HINT = "the clear distance from the support's face, where 0 is flush"


@dataclass(frozen=True)
class StatedPosition:
    """The position that a schedule states for a support.

    It never sets the location, which follows from the geometry alone.
    """

    location: str
    """The stated location, by the name that a result uses."""
    text: str
    place: Place
    sides: tuple[str, ...] = ()
    """The sides on which the slab is said to end."""
    in_notes: bool = False
    certain: bool = True
    """False for a note that only mentions an edge or a corner, which may be something else's."""


def missing_geometry_problems(positions: Iterable[StatedPosition], case: Case | None) -> Iterator[Problem]:
    """Yields a problem for each stated position whose geometry is not given.

    Without its edges, a support at an edge or a corner would be checked as an internal one.
    """
    for position in positions:
        if case and not case.stated("floor") and position.certain and (lack := _missing_geometry(position, case)):
            otherwise = "reword the note" if position.in_notes else "correct the position"
            remedy = f"{lack[1]}; or else {otherwise}."
            yield Problem(position.place, "missing", f"says {position.text!r}, but {lack[0]}", remedy)


def _missing_geometry(position: StatedPosition, case: Case) -> tuple[str, str] | None:
    """Returns what geometry is missing and what to give, or None if nothing is missing."""
    given = case.edges.stated(*_SIDES) if case.edges else []
    notched, shape = bool(case.stated("notch")), case.support.shape if case.support else None
    wanted = position.location
    if wanted == "reentrant" and not notched:
        return "no missing corner of the slab is given", "Give notch_corner, notch_x and notch_y"
    if wanted.startswith("wall") and shape and shape != wanted:
        return f"the support is a {shape}", f"Give the shape {wanted}, with thickness and towards"
    if wanted not in ("edge", "corner") or notched or (wanted == "corner" and shape == "wall_corner"):
        return None
    if absent := [side for side in position.sides if side not in given]:
        return (
            f"no edge is given on the {' or the '.join(absent)}",
            f"Give {_edge_columns(absent, 'and')}: {_CLEAR_DISTANCE_HINT}",
        )
    axes = [sides for sides in (_SIDES[:2], _SIDES[2:]) if not set(sides) & set(given)]
    if wanted == "edge":
        return None if given else ("no edge is given", f"Give {_edge_columns(_SIDES, 'or')}: {_CLEAR_DISTANCE_HINT}")
    if not axes:
        return None
    asked = ", and ".join(_edge_columns(sides, "or") for sides in axes)
    return "two edges that meet are not given" if given else "no edge is given", f"Give {asked}: {_CLEAR_DISTANCE_HINT}"


def _edge_columns(sides: Iterable[str], joint: str) -> str:
    return f" {joint} ".join(f"edge_{side}" for side in sides)


def location_warnings(positions: Iterable[StatedPosition], found: str) -> Iterator[str]:
    """Yields a warning for each stated position that differs from the location found.

    A position in a note counts only if it is the more onerous.
    """
    for position in positions:
        milder = found == "internal" or (position.certain and (position.location, found) == ("corner", "edge"))
        if position.location != found and (milder or not position.in_notes):
            yield (
                f"{position.place} says {position.text!r}, but with the edges that are given the location is "
                f"{_LOCATION_NAMES.get(found, found)}, and it is checked as such. Check the edges and their distances."
            )

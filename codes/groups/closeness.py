"""Decides which of a connection's neighbours act with it as a group."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations

from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.shapes.pieces import Cause
from ...geometry.shapes.polygon import clearance
from ...geometry.shapes.regions import cut
from ...kernel import InputError, Problem
from ..case.model import Neighbour
from ..checks.case_binding import Connection
from .members import group_connection, neighbour_connection, shape_of


@dataclass
class Cluster:
    """The supports that a chain of close ones joins to a connection, itself included, in the order of their names.

    `groups` are the sets of them that are checked together. It `runs_on` if more may lie beyond those that are known.
    """

    members: list[Connection]
    groups: list[list[Connection]] = field(default_factory=list)
    runs_on: bool = False
    problems: list[Problem] = field(default_factory=list)


def has_close_neighbours(connection: Connection) -> bool:
    floor = connection.case.floor
    return bool(floor and any(each.loads or each.faulty for each in floor.neighbours or ()))


def cluster_of(own: Connection) -> Cluster:
    """Two supports are close if the perimeter round both is shorter than their two together, or those overlap."""
    assert own.case.floor
    known, problems, faulty = {own.name: own}, list[Problem](), list[str]()
    for neighbour in (each for each in own.case.floor.neighbours if each.loads or each.faulty):
        try:
            # One with errors is drawn in this connection's slab, to see whether it matters.
            other = neighbour_connection(own, _in_the_same_slab(own, neighbour) if neighbour.faulty else neighbour)
        except InputError:
            other = neighbour_connection(own, _in_the_same_slab(own, neighbour))
            faulty.append(neighbour.name)
        known[neighbour.name] = other
        faulty += [neighbour.name] * bool(neighbour.faulty or other.problems)
    perimeters = {name: _control_perimeter(each) for name, each in known.items()}
    problems += _wall_problems(own, perimeters[own.name], known, perimeters)
    columns = {name: each for name, each in sorted(known.items()) if not (each.site and each.site.wall)}
    close = [(a, b) for a, b in combinations(columns, 2) if _are_close(columns[a], columns[b], perimeters)]
    names = {own.name}
    while joined := {name for pair in close if names.intersection(pair) for name in pair} - names:
        names |= joined
    for name in sorted(names.intersection(faulty)):
        message = f"is close to {name}, and cannot be checked in a group with it while that has errors"
        problems.append(Problem(own.locate(("at",)), "neighbour", message, f"Correct {name}."))
    pairs = [pair for pair in close if names.intersection(pair)]
    stars = [tuple(sorted({other for pair in pairs if name in pair for other in pair})) for name in sorted(names)]
    groups = dict.fromkeys(group for group in (*pairs, *stars, tuple(sorted(names))) if len(group) > 1)
    runs_on = any(each.more_beyond and each.name in names for each in own.case.floor.neighbours)
    return Cluster(
        [known[name] for name in sorted(names)],
        [[known[name] for name in group] for group in groups],
        runs_on,
        problems,
    )


def _in_the_same_slab(own: Connection, neighbour: Neighbour) -> Neighbour:
    return Neighbour.model_construct(
        name=neighbour.name, at=neighbour.at, support=neighbour.support, loads=own.case.loads
    )


def _control_perimeter(connection: Connection) -> Perimeter | None:
    candidates = connection.unreinforced().get("candidates")
    return candidates.shortest if candidates else None


def _are_close(one: Connection, other: Connection, perimeters: dict[str, Perimeter | None]) -> bool:
    """Where a perimeter cannot be drawn, they are taken to be close."""
    first, second = perimeters[one.name], perimeters[other.name]
    clear = clearance(shape_of(one), shape_of(other))
    if not (first and second):
        return True
    if clear < first.offset + second.offset:
        return True
    apart = first.unshadowed.length + second.unshadowed.length
    # The perimeter round both crosses the gap between them twice, or once beside an edge.
    if clear > apart / 2:
        return False
    both = _control_perimeter(group_connection([one, other], one if first.offset <= second.offset else other))
    return not both or both.length < first.length + second.length or both.unshadowed.length < apart


def _wall_problems(
    own: Connection, perimeter: Perimeter | None, known: dict[str, Connection], perimeters: dict[str, Perimeter | None]
) -> Iterator[Problem]:
    """Yields a problem if the control perimeter of a wall's end or corner shares slab with another."""
    for name, other in known.items():
        at_wall = any(each.site and each.site.wall for each in (own, other))
        if other is not own and at_wall and (_crosses(perimeter, name) or _crosses(perimeters[name], own.name)):
            message = (
                f"shares its control perimeter's slab with {name}, and a wall in a group of supports is not covered"
            )
            remedy = "Describe the two as one polygon support, with the sum of their loads."
            yield Problem(own.locate(("at",)), "out_of_scope", message, remedy)


def _crosses(perimeter: Perimeter | None, name: str) -> bool:
    """Whether a perimeter runs beyond the line halfway to the named connection."""
    borders = [border for border in perimeter.plan.site.borders if border.loss.source == name] if perimeter else []
    pieces = cut(perimeter.effective, borders) if perimeter else ()
    return any(piece.loss and piece.loss.cause is Cause.NEIGHBOUR for piece in pieces)

"""Decides which of a connection's neighbours act with it as a group."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.shapes.pieces import Cause, Line
from ...geometry.shapes.plane import QUARTER, bearing, heading, moved
from ...geometry.shapes.polygon import clearance, width_along
from ...geometry.shapes.regions import cut
from ...geometry.sites.boundary import Void
from ...geometry.sites.surroundings import may_be_close
from ...kernel import InputError
from ..case.model import Neighbour
from ..case.plan_shapes import head_as_support
from ..checks.case_binding import Connection
from .members import frame_of, group_connection, neighbour_connection, shape_of

# Besides the whole cluster, each support is tried with up to this many of those nearest to it.
_MOST_NEAREST = 4

_Names = tuple[str, ...]


class Grouping(NamedTuple):
    """Supports that are tried together. If they are not `close`, only the perimeter outside their studs can be shorter
    round them all than round each."""

    members: tuple[Connection, ...]
    close: bool


@dataclass(frozen=True)
class Cluster:
    """The supports that may act with a connection, itself included, in the order of their names.

    It `runs_on` if more lie beyond those that are known. `faulty` names those with errors that are close to it.
    `at_walls` are its neighbours of which one of the two stands at a wall.
    """

    members: list[Connection]
    groupings: list[Grouping]
    runs_on: bool
    faulty: list[str]
    at_walls: list[Connection]


def has_close_neighbours(connection: Connection) -> bool:
    """A pad stands alone."""
    floor = None if connection.site and connection.site.base else connection.case.floor
    return bool(floor and any(each.loads or each.faulty for each in floor.neighbours or ()))


def control_perimeter(connection: Connection) -> Perimeter | None:
    candidates = connection.unreinforced().get("candidates")
    return candidates.shortest if candidates else None


def cluster_of(own: Connection) -> Cluster:
    """Supports are close if the control perimeter round them all is shorter than their own together."""
    assert own.case.floor
    known, faulty = _connections_near(own)
    perimeters = {name: control_perimeter(each) for name, each in known.items()}
    near = [pair for pair in combinations(known, 2) if _share_a_slab(known[pair[0]], known[pair[1]], perimeters)]
    walls = {name for name, each in known.items() if each.site and each.site.wall}
    at_walls = [known[b if a == own.name else a] for a, b in near if own.name in (a, b) and walls & {a, b}]
    pairs: list[_Names] = [pair for pair in near if walls.isdisjoint(pair)]
    beyond = {each.name for each in own.case.floor.neighbours if each.more_beyond}

    def are_close(names: _Names) -> bool:
        return _are_close([known[name] for name in names], perimeters)

    if beyond:
        # In a grid that runs on, most of the load on several supports acts within their hull. Only close pairs join.
        pairs = list(filter(are_close, pairs))
    names = _joined_to(own.name, pairs)
    pairs = [pair for pair in pairs if pair[0] in names]
    sets = dict.fromkeys(each for each in (*pairs, *_larger_sets(names, pairs, known)) if each[1:])
    groupings = [Grouping(tuple(known[name] for name in each), are_close(each)) for each in sets]
    close_to_own = [[member.name for member in g.members] for g in groupings if g.close]
    stopped_by = [name for name in faulty if any({name, own.name} <= set(each) for each in close_to_own)]
    stopped_by += [other.name for other in at_walls if other.name in faulty]
    sound = [each for each in groupings if not any(member.name in faulty for member in each.members)]
    return Cluster([known[name] for name in names], sound, not beyond.isdisjoint(names), stopped_by, at_walls)


def _connections_near(own: Connection) -> tuple[dict[str, Connection], list[str]]:
    """Returns them by name, in order, and the names of those with errors, which are drawn in this connection's slab."""
    assert own.case.floor
    known, faulty = {own.name: own}, list[str]()
    for each in (each for each in own.case.floor.neighbours if each.loads or each.faulty):
        try:
            other = None if each.faulty else neighbour_connection(own, each)
        except InputError:
            other = None
        if other is None or other.problems:
            faulty.append(each.name)
            support = head_as_support(each.support, each.head) or each.support
            stand_in = Neighbour.model_construct(name=each.name, at=each.at, support=support, loads=own.case.loads)
            other = neighbour_connection(own, stand_in)
        known[each.name] = other
    return dict(sorted(known.items())), faulty


def _joined_to(name: str, pairs: Sequence[_Names]) -> _Names:
    names = {name}
    while joined := {other for pair in pairs if names.intersection(pair) for other in pair} - names:
        names |= joined
    return tuple(sorted(names))


def _larger_sets(names: _Names, pairs: Sequence[_Names], known: Mapping[str, Connection]) -> Iterable[_Names]:
    """Yields each support with its nearest two, three and so on, as far as pairs join them; and then all."""
    centres = {name: shape_of(known[name]).centre for name in names}
    for name in names if names[2:] else ():
        nearest = sorted(names, key=lambda other: round(math.dist(centres[name], centres[other]), 1))
        for count in range(3, min(len(names), _MOST_NEAREST + 2)):
            chosen = nearest[:count]
            yield _joined_to(name, [pair for pair in pairs if set(pair) <= set(chosen)])
    yield names


def _share_a_slab(one: Connection, other: Connection, perimeters: Mapping[str, Perimeter | None]) -> bool:
    """Whether two supports are near enough to be tried together, with no joint or void right across between them."""
    shapes, perimeter = (shape_of(one), shape_of(other)), perimeters[one.name]
    if not may_be_close(*shapes, max(one.case.slab.h, other.case.slab.h), heads=bool(one.case.head or other.case.head)):
        return False
    if not (perimeter and one.site):
        return True
    frame, voids = frame_of(one), (*one.site.voids, *map(Void.within, one.site.openings))
    across = heading(bearing(shapes[1].centre, shapes[0].centre) + QUARTER)
    aside = max(width_along(shape, across) for shape in shapes) / 2 + perimeter.offset

    def is_broken(side: int) -> bool:
        start, end = (frame.from_plan(moved(shape.centre, across, side * aside)) for shape in shapes)
        return any(piece.loss for piece in cut([Line(start, end)], voids))

    return not all(map(is_broken, (0, 1, -1)))


def _are_close(members: Sequence[Connection], perimeters: Mapping[str, Perimeter | None]) -> bool:
    """Where a perimeter cannot be drawn, they are taken to be close. So are two whose perimeters overlap."""
    own = [found for member in members if (found := perimeters[member.name])]
    if len(own) < len(members):
        return True
    if not members[2:] and clearance(*map(shape_of, members)) < own[0].offset + own[1].offset:
        return True
    model = min(zip(own, members, strict=True), key=lambda pair: pair[0].offset)[1]
    together = control_perimeter(group_connection(members, model))
    if not together:
        return True
    return together.length < sum(each.length for each in own) or _drawn(together) < sum(map(_drawn, own))


def _drawn(perimeter: Perimeter) -> float:
    return perimeter.length + perimeter.lost(Cause.SHADOW) + perimeter.lost(Cause.LONG_SIDE)

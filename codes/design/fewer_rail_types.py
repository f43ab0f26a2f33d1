"""Redesigns a building's connections so that they share few types of rail. Every alternative is checked afresh."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from ...geometry.shapes.plane import heading, moved
from ..result.building_result import Rationalisation, Result
from ..result.connection_result import ConnectionResult
from .one_connection import redesigned
from .set_cover import Option, choose_options

RailKinds = Callable[[ConnectionResult], Iterable[Hashable]]

# The stud spacings to try, as fractions of the widest that a group of connections allows.
_SPACING_FRACTIONS = (1.0, 0.7)
_MOST_DIAMETERS = 3
_MOST_LENGTHS = 4


def rationalise(
    result: Result, most: int, kinds: RailKinds, progress: Callable[[int, int], object] | None = None
) -> Result:
    """Redesigns a building to use at most `most` types of rail, if it can.

    `kinds` names the type of each rail of a connection. Whatever a case fixes of its layout stays as it is.
    """
    with_rails = [found for found in result.connections if found.layout and found.status.passed]
    before = len({kind for found in with_rails for kind in kinds(found)})
    alternatives = {id(found): [found] for found in with_rails}
    groups = _group_connections(with_rails) if before > most else []
    families = [(group, fixed) for group in groups for fixed in _rail_families(group)]
    for done, (group, fixed) in enumerate(families, 1):
        for found, other in _designs_in_family(group, fixed):
            alternatives[id(found)].append(other)
        if progress:
            progress(done, len(families))
    options = [
        [Option(frozenset(kinds(other)), _steel_volume(other)) for other in own] for own in alternatives.values()
    ]
    chosen = {
        key: own[index] for (key, own), index in zip(alternatives.items(), choose_options(options, most), strict=True)
    }
    after = len({kind for found in chosen.values() for kind in kinds(found)})
    steel = (sum(map(_steel_volume, among)) for among in (with_rails, chosen.values()))
    changed = tuple(found.name for found in with_rails if chosen[id(found)] is not found)
    connections = tuple(chosen.get(id(found), found) for found in result.connections)
    rationalisation = Rationalisation(most, before, after, next(steel), next(steel), changed)
    return Result(connections, rationalisation, result.title_block)


def _value(found: ConnectionResult, name: str) -> Any:
    assert found.evaluation
    return found.evaluation[name]


def _steel_volume(found: ConnectionResult) -> float:
    parts = (each.evaluation.get("layout_steel") for each in (found, *found.zones.values()) if each.evaluation)
    return float(sum(filter(None, parts)))


def _group_connections(with_rails: Sequence[ConnectionResult]) -> list[list[ConnectionResult]]:
    """Groups the connections that could share rails: those with the same rules, stud height and distance to the first
    stud.
    """
    alike: dict[Hashable, list[ConnectionResult]] = defaultdict(list)
    for found in with_rails:
        # The check of a group of close supports rests on each member's rails as they were designed, and
        # the rails inside a head have a height of their own.
        bound = found.outcome.neighbour_layouts or any(zone.layout for zone in found.zones.values())
        if found.connection and not found.connection.reinforcement.complete and not bound:
            alike[found.packs, _value(found, "stud_height")].append(found)
    groups: list[list[ConnectionResult]] = []
    for members in alike.values():
        nearest = -math.inf
        for found in sorted(members, key=lambda found: _value(found, "s_0_preferred")):
            if _value(found, "s_0_min") > nearest:
                nearest = _round_down_to_step(found, _value(found, "s_0_preferred"))
                groups.append([])
            groups[-1].append(found)
    return groups


def _round_down_to_step(found: ConnectionResult, length: float) -> float:
    step: float = _value(found, "spacing_step")
    return math.floor(length / step + 1e-9) * step


def _rail_families(group: Sequence[ConnectionResult]) -> Iterator[dict[str, float]]:
    """Yields the diameter, first distance and spacing of each family of rails to try.

    Rails of one family differ only in their number of studs.
    """
    model, sizes = group[0], sorted({_value(found, "stud_diameter") for found in group})
    sizes += [size for size in sorted(_value(model, "stud_diameters")) if size > sizes[-1]][:2]
    widest = min(_value(found, "s_r_max") for found in group)
    first = _round_down_to_step(model, _value(model, "s_0_preferred"))
    for diameter, share in product(sizes[-_MOST_DIAMETERS - 1 :], _SPACING_FRACTIONS):
        yield {"diameter": diameter, "first": first, "spacing": _round_down_to_step(model, share * widest)}


def _designs_in_family(
    group: Sequence[ConnectionResult], family: dict[str, float]
) -> Iterator[tuple[ConnectionResult, ConnectionResult]]:
    """Yields each connection with its redesign in a family, and again with all its rails extended to a length that
    others need.
    """
    designs = []
    for found in group:
        assert found.connection
        fixed = found.connection.case.reinforcement.model_dump(exclude_unset=True)
        if other := redesigned(found, family | fixed):
            designs.append((found, other, "per_rail" in fixed))
            yield found, other
    needed = sorted({other.outcome.studding.per_rail for _, other, _ in designs if other.outcome.studding})
    lengths = needed[:: -math.ceil(len(needed) / _MOST_LENGTHS) or 1]
    for found, other, length_fixed in designs:
        assert other.layout and other.outcome.studding
        own, rails = other.outcome.studding, other.layout.rails
        for count in sorted({own.per_rail, *(n for n in lengths if n > own.per_rail and not length_fixed)}):
            extended = [
                {"studs": [moved(rail.studs[0], heading(rail.angle), n * own.spacing) for n in range(count)]}
                for rail in rails
            ]
            kept = {key: value for key, value in other.layout.reinforcement.items() if key in ("pattern", "diameter")}
            if any(len(rail.studs) < count for rail in rails) and (
                longer := redesigned(found, kept | {"rails": extended})
            ):
                yield found, longer

"""Redesigns a building's connections so that they share few types of rail. Every alternative is judged afresh."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from ...geometry.plane import heading, moved
from ..case.draft import Draft
from ..case.model import Reinforcement
from ..packs.catalogue import catalogue_for
from ..result.building_result import Rationalisation, Result
from ..result.connection_result import ConnectionResult
from ..verdict.decision import Effort
from .one_connection import run
from .set_cover import Option, choose

RailKinds = Callable[[ConnectionResult], Iterable[Hashable]]

# Shares of the widest spacing that a group of connections allows.
_SPACINGS = (1.0, 0.7)
_MOST_DIAMETERS = 3
_MOST_LENGTHS = 4


def rationalise(
    result: Result, most: int, kinds: RailKinds, progress: Callable[[int, int], object] | None = None
) -> Result:
    """`kinds` names the type of each rail of a connection. What a case holds of its layout stays as it is."""
    railed = [found for found in result.connections if found.layout and found.status.passed]
    before = len({kind for found in railed for kind in kinds(found)})
    alternatives = {id(found): [found] for found in railed}
    groups = _groups(railed) if before > most else []
    families = [(group, held) for group in groups for held in _families(group)]
    for done, (group, held) in enumerate(families, 1):
        for found, other in _alike(group, held):
            alternatives[id(found)].append(other)
        if progress:
            progress(done, len(families))
    options = [[Option(frozenset(kinds(other)), _steel(other)) for other in own] for own in alternatives.values()]
    chosen = {key: own[index] for (key, own), index in zip(alternatives.items(), choose(options, most), strict=True)}
    after = len({kind for found in chosen.values() for kind in kinds(found)})
    steel = (sum(map(_steel, among)) for among in (railed, chosen.values()))
    changed = tuple(found.name for found in railed if chosen[id(found)] is not found)
    connections = tuple(chosen.get(id(found), found) for found in result.connections)
    return Result(connections, Rationalisation(most, before, after, next(steel), next(steel), changed))


def _value(found: ConnectionResult, name: str) -> Any:
    assert found.evaluation
    return found.evaluation[name]


def _steel(found: ConnectionResult) -> float:
    return float(_value(found, "layout_steel"))


def _groups(railed: Sequence[ConnectionResult]) -> list[list[ConnectionResult]]:
    """Those that could share rails: under the same rules, with studs of one height and one distance to the first."""
    alike: dict[Hashable, list[ConnectionResult]] = defaultdict(list)
    for found in railed:
        if found.connection and not found.connection.reinforcement.complete:
            alike[found.packs, _value(found, "stud_height")].append(found)
    groups: list[list[ConnectionResult]] = []
    for members in alike.values():
        nearest = -math.inf
        for found in sorted(members, key=lambda found: _value(found, "s_0_preferred")):
            if _value(found, "s_0_min") > nearest:
                nearest = _rounded(found, _value(found, "s_0_preferred"))
                groups.append([])
            groups[-1].append(found)
    return groups


def _rounded(found: ConnectionResult, length: float) -> float:
    step: float = _value(found, "spacing_step")
    return math.floor(length / step + 1e-9) * step


def _families(group: Sequence[ConnectionResult]) -> Iterator[dict[str, float]]:
    """Rails of one family differ only in their number of studs."""
    model, sizes = group[0], sorted({_value(found, "stud_diameter") for found in group})
    sizes += [size for size in sorted(_value(model, "stud_diameters")) if size > sizes[-1]][:2]
    widest = min(_value(found, "s_r_max") for found in group)
    first = _rounded(model, _value(model, "s_0_preferred"))
    for diameter, share in product(sizes[-_MOST_DIAMETERS - 1 :], _SPACINGS):
        yield {"diameter": diameter, "first": first, "spacing": _rounded(model, share * widest)}


def _alike(
    group: Sequence[ConnectionResult], family: dict[str, float]
) -> Iterator[tuple[ConnectionResult, ConnectionResult]]:
    """Each connection designed in the family, and again with all its rails drawn out to a length that others need."""
    designs = []
    for found in group:
        assert found.connection
        held = found.connection.case.reinforcement.model_dump(exclude_unset=True)
        if other := _with(found, family | held):
            designs.append((found, other, "per_rail" in held))
            yield found, other
    needed = sorted({other.outcome.studding.per_rail for _, other, _ in designs if other.outcome.studding})
    lengths = needed[:: -math.ceil(len(needed) / _MOST_LENGTHS) or 1]
    for found, other, fixed in designs:
        assert other.layout and other.outcome.studding
        own, rails = other.outcome.studding, other.layout.rails
        for count in sorted({own.per_rail, *(n for n in lengths if n > own.per_rail and not fixed)}):
            drawn_out = [
                {"studs": [moved(rail.studs[0], heading(rail.angle), n * own.spacing) for n in range(count)]}
                for rail in rails
            ]
            kept = {key: value for key, value in other.layout.reinforcement.items() if key in ("pattern", "diameter")}
            if any(len(rail.studs) < count for rail in rails) and (longer := _with(found, kept | {"rails": drawn_out})):
                yield found, longer


def _with(found: ConnectionResult, reinforcement: dict[str, Any]) -> ConnectionResult | None:
    """The same connection with this reinforcement held, if it passes."""
    connection = found.connection
    assert connection
    case = connection.case.model_copy(update={"reinforcement": Reinforcement.model_validate(reinforcement)})
    draft = Draft(found.name, case, connection.locate, warnings=tuple(connection.warnings))
    other = run(draft, catalogue_for(found.folders), Effort.BEST).shown_in(found.asked_units)
    return other if other.status.passed and other.layout else None

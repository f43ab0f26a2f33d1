"""Designs a connection again from the types of rail that have already been issued for its building."""

from collections import Counter
from collections.abc import Collection, Iterator

from ..result.connection_result import ConnectionResult
from ..result.revision import Make, RailSize
from ..search import cost_of
from .one_connection import redesigned

# A layout of issued types may cost this many times as much as the cheapest.
_DEAREST = 1.5


def sizes_at(found: ConnectionResult) -> Counter[RailSize]:
    if not (layout := found.layout):
        return Counter()
    steel, top = layout.steel, found.packs[-1]
    head_ratio = round(layout.head_diameter / layout.rails[0].diameter, 3)
    method, strength = top.id * bool(top.header.applies_to), round(steel.yield_strength, 1)
    make = Make(method, layout.placing or "", strength, steel.specification, head_ratio)
    return Counter(RailSize.of(rail.diameter, rail.height, rail.length, rail.studs, make) for rail in layout.rails)


def from_issued_types(
    found: ConnectionResult, mains: Collection[RailSize], issued: Collection[RailSize]
) -> ConnectionResult:
    """Returns the design with the fewest types that were not `issued`, and then the cheapest.

    `mains` are the types that were main rails. What the case fixes stays, and so do the rails of a group
    or inside a head.
    """
    free = found.connection and not found.connection.reinforcement.complete and not found.outcome.neighbour_layouts
    free = free and not any(zone.layout for zone in found.zones.values())
    if not (free and found.layout and found.status.passed and sizes_at(found).keys() - issued):
        return found

    def rank(each: ConnectionResult) -> tuple[int, float]:
        assert each.evaluation
        return len(sizes_at(each).keys() - issued), cost_of(each.evaluation)

    others = (other for other in _alternatives(found, mains) if rank(other)[1] <= _DEAREST * rank(found)[1])
    return min((found, *others), key=rank)


def _alternatives(found: ConnectionResult, mains: Collection[RailSize]) -> Iterator[ConnectionResult]:
    """Yields the cheapest layout in each family of main rails of this height and make, and one at each greater length
    that was issued. A family has one diameter, first distance and spacing."""
    assert found.connection and found.evaluation
    kinds, held = (
        {(size.height, size.make) for size in sizes_at(found)},
        found.connection.case.reinforcement.model_dump(exclude_unset=True),
    )
    families: dict[tuple[float, float, float], set[int]] = {}
    for size in (size for size in sorted(mains) if (size.height, size.make) in kinds and size.spacings):
        first = round((size.length - sum(size.spacings)) / 2, 1)
        if found.evaluation["s_0_min"] - 0.1 <= first and max(size.spacings) <= found.evaluation["s_r_max"] + 0.1:
            families.setdefault((size.diameter, first, max(size.spacings)), set()).add(len(size.spacings) + 1)
    for (diameter, first, spacing), counts in families.items():
        figures = {"diameter": diameter, "first": first, "spacing": spacing}
        cheapest = redesigned(found, figures | held, usual_only=True)
        needed = cheapest.outcome.studding.per_rail if cheapest and cheapest.outcome.studding else None
        longer = [count for count in sorted(counts) if needed and count > needed]
        others = (redesigned(found, figures | {"per_rail": count} | held, usual_only=True) for count in longer)
        yield from (
            each
            for each in (cheapest, *others)
            if each and not (each.outcome.proposal and each.outcome.proposal.irregularity)
        )

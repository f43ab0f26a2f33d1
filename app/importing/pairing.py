"""Pairs the supports and openings of a floor with those of an earlier one, whose file a user may have edited."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...kernel import RuleError
from ...kernel.units.conversion import parse_unit, quantity_in
from .arcs import rounded
from .schedules import name_key

# In mm: a support or an opening that is within this of where one was is that one, moved.
_SAME_PLACE, SAME_OPENING, UNMOVED = 1000.0, 2000.0, 0.5
_STILL = (0.0, 0.0)


def with_lists(value: Any) -> Any:
    """Returns data with lists for tuples, as a file's may have either."""
    if isinstance(value, Mapping):
        return {key: with_lists(item) for key, item in value.items()}
    return list(map(with_lists, value)) if isinstance(value, list | tuple) else value


def mapping_in(value: object) -> Mapping[str, Any]:
    return value if isinstance(value, Mapping) else {}


def listed_in(value: object) -> list[Mapping[str, Any]]:
    return [each for each in value if isinstance(each, Mapping)] if isinstance(value, list | tuple) else []


def position_of(item: Mapping[str, Any]) -> tuple[float, ...]:
    """Returns a support's or an opening's centre, or nothing if that is not two lengths."""
    try:
        points = [item["at"]] if "at" in item else item["points"]
        along = ([quantity_in(point[axis], parse_unit("mm")) for point in points] for axis in (0, 1))
        return tuple((min(each) + max(each)) / 2 for each in along)
    except (KeyError, IndexError, TypeError, ValueError, RuleError):
        return ()


def nearest_pairs(
    now: Sequence[Any], was: Sequence[Any], reach: float, found: dict[int, Any], shift: Sequence[float] = _STILL
) -> dict[int, Any]:
    """Adds to the pairs that are `found`, the nearest first."""
    used = set(map(id, found.values()))
    news = [(index, position_of(each)) for index, each in enumerate(now) if index not in found]
    olds = [
        (index, position_of(shifted(each, shift)))
        for index, each in enumerate(was)
        if id(each) not in used and position_of(each)
    ]
    near = sorted(
        (apart, new, old) for new, here in news for old, there in olds if (apart := math.dist(here, there)) <= reach
    )
    for _, new, old in near:
        if new not in found and id(was[old]) not in used:
            found[new] = was[old]
            used.add(id(was[old]))
    return found


def paired(
    now: Sequence[Mapping[str, Any]],
    was: Sequence[Mapping[str, Any]],
    shift: Sequence[float] = _STILL,
    known: Mapping[int, Any] | None = None,
) -> dict[int, Mapping[str, Any]]:
    """Position decides before the name, since loads belong to a place, and a revision may renumber the columns.

    The whole plan has moved by `shift`. The pairs that are `known` stay.
    """
    in_place = {position_of(shifted(each, shift)): each for each in was}
    found = {index: in_place.pop(at) for index, each in enumerate(now) if (at := position_of(each)) in in_place}
    found = nearest_pairs(now, was, _SAME_PLACE, found | dict(known or {}), shift)
    used = set(map(id, found.values()))
    named = {name_key(each.get("name")): each for each in was if id(each) not in used}
    keys = ((index, name_key(each.get("name"))) for index, each in enumerate(now) if index not in found)
    return found | {index: named.pop(key) for index, key in keys if key in named}


def shift_between(before: Mapping[str, Any], after: Mapping[str, Any]) -> Sequence[float]:
    """Returns how far a floor has moved as a whole, if its outline is otherwise the same."""
    old, new = ([position_of({"at": point}) for point in _points(each.get("outline"))] for each in (before, after))
    if not old or len(old) != len(new) or not all((*old, *new)):
        return _STILL
    moves = [(b[0] - a[0], b[1] - a[1]) for a, b in zip(old, new, strict=True)]
    return moves[0] if all(math.dist(move, moves[0]) <= UNMOVED for move in moves) else _STILL


def _points(value: object) -> Sequence[Any]:
    return value if isinstance(value, list | tuple) else ()


def shifted(item: Mapping[str, Any], shift: Sequence[float]) -> Mapping[str, Any]:
    """Moves a connection, an opening or a wall. A point that cannot be read stays as it is."""

    def moved(point: Any) -> Any:
        at = position_of({"at": point})
        return [*rounded(at[0] + shift[0], at[1] + shift[1]), *point[2:]] if at else point

    if not any(shift):
        return item
    own = {key: moved(item[key]) for key in ("at", "from", "to") if key in item}
    return {**item, **(own or {"points": list(map(moved, _points(item.get("points"))))})}

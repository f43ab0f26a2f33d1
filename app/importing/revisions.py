"""Carries what a user has filled in over to a floor that is imported again, and lists what has changed."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from ...codes.case.plan_shapes import point_text
from ...kernel import RuleError
from ...kernel.units.conversion import parse_unit, quantity_in
from .found import Data
from .schedules import name_key

# In mm: a support or an opening that is within this of where one was is that one, moved.
_SAME_PLACE, _SAME_OPENING, _UNMOVED = 1000.0, 2000.0, 0.5
_FROM_THE_SOURCE = ("name", "at", "support", "head")
_SHOWN_KEYS = {"support": "size or shape", "head": "head", "slab": "depth"}


def revised(case: Data, earlier: Mapping[str, Any]) -> tuple[Data, list[str]]:
    """Returns the new floor with the user's own keys from the earlier one, and the changes."""
    listed = _listed(earlier.get("connections"))
    added_by_user = [each for each in listed if _is_on_a_wall(each)]
    was = [each for each in listed if not _is_on_a_wall(each)]
    pairs, changes, connections = _paired(case["connections"], was), list[str](), []
    taken = {name_key(old.get("name")) for old in (*pairs.values(), *added_by_user)}
    used = {name_key(each.get("name")) for each in (*listed, *case["connections"])}
    for index, new in enumerate(case["connections"]):
        if (old := pairs.get(index)) is None:
            marked = (f"{new['name']} (new{f' {number}' * (number > 1)})" for number in count(1))
            name = next(e for e in marked if name_key(e) not in used) if name_key(new["name"]) in taken else new["name"]
            changes.append(f"{name} is new, at {point_text(new['at'])}.")
            connections.append(new | {"name": name})
            continue
        own = {key: value for key, value in old.items() if key not in _FROM_THE_SOURCE}
        # A drawing shows neither heads nor depths, so those that are there are the user's.
        drawn = case["floor"]["source"]["format"] == "DXF"
        own |= {"head": old["head"]} if drawn and "head" in old else {}
        own_depth = drawn or "slab" not in case
        slab = {key: value for key, value in _mapping(own.pop("slab", {})).items() if own_depth or key != "h"}
        slab |= new.get("slab", {})
        merged = new | own | ({"slab": slab} if slab else {})
        connections.append(merged | {"name": old.get("name", new["name"])})
        changes += _support_changes(connections[-1], old)
        if new["name"] != str(old.get("name")) and not new["name"].endswith(_position_mark(new["name"])):
            changes.append(f"{old.get('name')} is now labelled {new['name']}, and keeps its name.")
    gone = (each for each in was if not any(each is old for old in pairs.values()))
    changes += (f"{each.get('name')} is gone{_from(_position(each))}." for each in gone)
    changes += _floor_changes(case, earlier)
    slab = dict(_mapping(earlier.get("slab"))) | case.get("slab", {})
    kept = {key: value for key, value in earlier.items() if key not in ("floor", "connections", "slab")}
    return case | kept | ({"slab": slab} if slab else {}) | {"connections": [*connections, *added_by_user]}, changes


def _is_on_a_wall(connection: Mapping[str, Any]) -> bool:
    return str(_mapping(connection.get("support")).get("shape", "")).strip().lower().startswith("wall")


def _from(at: tuple[float, ...]) -> str:
    return f", from {point_text(at)}" if at else ""


def _position_mark(name: str) -> str:
    """Returns the position in a name that has one, and otherwise text that ends no name."""
    last = name.rpartition(" ")[2]
    return last if last.startswith("X") and "Y" in last else "\n"


def _mapping(value: object) -> Mapping[str, Any]:
    return value if isinstance(value, Mapping) else {}


def _listed(value: object) -> list[Mapping[str, Any]]:
    return [each for each in value if isinstance(each, Mapping)] if isinstance(value, list | tuple) else []


def _position(item: Mapping[str, Any]) -> tuple[float, ...]:
    """Returns a support's or an opening's centre, or nothing if that is not two lengths."""
    try:
        points = [item["at"]] if "at" in item else item["points"]
        along = ([quantity_in(point[axis], parse_unit("mm")) for point in points] for axis in (0, 1))
        return tuple((min(each) + max(each)) / 2 for each in along)
    except (KeyError, IndexError, TypeError, ValueError, RuleError):
        return ()


def _nearest_pairs(now: Sequence[Any], was: Sequence[Any], reach: float, found: dict[int, Any]) -> dict[int, Any]:
    """Adds to the pairs that are `found`, the nearest first."""
    used = set(map(id, found.values()))
    news = [(index, _position(each)) for index, each in enumerate(now) if index not in found]
    olds = [(index, _position(each)) for index, each in enumerate(was) if id(each) not in used and _position(each)]
    near = sorted(
        (apart, new, old) for new, here in news for old, there in olds if (apart := math.dist(here, there)) <= reach
    )
    for _, new, old in near:
        if new not in found and id(was[old]) not in used:
            found[new] = was[old]
            used.add(id(was[old]))
    return found


def _paired(now: Sequence[Data], was: Sequence[Mapping[str, Any]]) -> dict[int, Mapping[str, Any]]:
    """Position decides before the name, since loads belong to a place, and a revision may renumber the columns."""
    in_place = {_position(each): each for each in was}
    found = {index: in_place[at] for index, each in enumerate(now) if (at := _position(each)) in in_place}
    found = _nearest_pairs(now, was, _SAME_PLACE, found)
    used = set(map(id, found.values()))
    named = {name_key(each.get("name")): each for each in was if id(each) not in used}
    keys = ((index, name_key(each["name"])) for index, each in enumerate(now) if index not in found)
    return found | {index: named.pop(key) for index, key in keys if key in named}


def _support_changes(new: Mapping[str, Any], old: Mapping[str, Any]) -> Iterator[str]:
    if _position(old) and (apart := math.dist(_position(new), _position(old))) > _UNMOVED:
        yield f"{new['name']} has moved by {apart:.0f} mm, to {point_text(new['at'])}. Check its loads."
    for key, words in _SHOWN_KEYS.items():
        if with_lists(new.get(key)) != with_lists(old.get(key)):
            yield f"{new['name']} has another {words}."


def with_lists(value: Any) -> Any:
    """Returns data with lists for tuples, as a file's may have either."""
    if isinstance(value, Mapping):
        return {key: with_lists(item) for key, item in value.items()}
    return list(map(with_lists, value)) if isinstance(value, list | tuple) else value


def _floor_changes(case: Data, earlier: Mapping[str, Any]) -> Iterator[str]:
    floor, before = case["floor"], _mapping(earlier.get("floor"))
    now, was = floor.get("openings", []), [each for each in _listed(before.get("openings")) if _position(each)]
    pairs = _nearest_pairs(now, was, _SAME_OPENING, {})
    for index, opening in enumerate(now):
        at = _position(opening)
        if index not in pairs:
            yield f"The opening at {point_text(at)} is new."
        elif (apart := math.dist(at, _position(pairs[index]))) > _UNMOVED:
            yield f"The opening at {point_text(at)} has moved by {apart:.0f} mm."
        elif with_lists(pairs[index]) != opening:
            yield f"The opening at {point_text(at)} has another size or shape."
    gone = (each for each in was if not any(each is old for old in pairs.values()))
    yield from (f"The opening at {point_text(_position(each))} is gone." for each in gone)
    if with_lists(before.get("outline")) != floor["outline"]:
        yield "The slab's outline has changed."
    if with_lists(before.get("walls") or []) != floor.get("walls", []):
        yield "The walls have changed."
    if "slab" in case and (depth := _mapping(earlier.get("slab")).get("h")) != case["slab"]["h"]:
        yield f"The slab's depth was {depth}, and is {case['slab']['h']} mm. Check d."

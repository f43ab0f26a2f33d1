"""Carries what a user has filled in over to a floor that is imported again, and lists what has changed."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from ...codes.case.plan_shapes import point_text
from ..readers.case_file import SOURCE, floor_depth, slab_length, thinned
from .cautions import NO_DEPTH
from .depths import corrected, depth_at, depth_changes, kept_slab
from .found import Data
from .pairing import (
    SAME_OPENING,
    UNMOVED,
    listed_in,
    mapping_in,
    nearest_pairs,
    paired,
    position_of,
    shift_between,
    shifted,
    with_lists,
)
from .schedules import name_key

_FROM_THE_SOURCE = ("name", "at", "support", "head", "slab", SOURCE)
_SHOWN_KEYS = {"support": "size or shape", "head": "head", "slab": "depth"}
# A caution that starts so stays until the user removes it.
_LASTING = "A revision "
_THINNER = _LASTING + "made the slab here thinner, from {:g} mm to {:g} mm. Check d, and then remove this caution."
_UNDONE = _LASTING + "replaced the {} that you had corrected. Check it, and then remove this caution."
Item = Mapping[str, Any]


def revised(case: Data, earlier: Item) -> tuple[Data, list[str]]:
    """Returns the new floor with the user's own keys from the earlier one, and the changes.

    The earlier floor's geometry is all taken to have been imported.
    """
    return revised_since(case, earlier, _as_imported(earlier))


def _as_imported(earlier: Item) -> Data:
    """Returns a floor without the connections on walls, and the depths and heads that its source did not give."""
    drawn = mapping_in(mapping_in(earlier.get("floor")).get(SOURCE)).get("format") == "DXF"
    listed = [each for each in listed_in(earlier.get("connections")) if not _is_on_a_wall(each)]
    unknown = drawn or any(NO_DEPTH in _cautions(each) for each in listed)

    def imported(connection: Item) -> Data:
        own = ("slab", "head") if drawn else ("slab",) if NO_DEPTH in _cautions(connection) else ()
        return {key: value for key, value in connection.items() if key not in own}

    return {**earlier, "slab": {} if unknown else earlier.get("slab"), "connections": list(map(imported, listed))}


def revised_since(case: Data, earlier: Item, last: Item) -> tuple[Data, list[str]]:
    """`last` is the floor as it was last imported, under the names that it was given. Whatever `earlier` has beyond
    that is the user's, and stays."""
    shift, changes = shift_between(mapping_in(last.get("floor")), case["floor"]), list[str]()
    listed = listed_in(earlier.get("connections"))
    supports = [each for each in listed if not _is_on_a_wall(each)]
    imported = {id(supports[n]): each for n, each in paired(supports, listed_in(last.get("connections"))).items()}
    pairs = paired(case["connections"], [each for each in supports if id(each) in imported], shift)
    # The source may now show a support that was added by hand.
    pairs = paired(case["connections"], [each for each in supports if id(each) not in imported], shift, pairs)
    matched = set(map(id, pairs.values()))
    added = [each for each in listed if id(each) not in imported and id(each) not in matched]
    given = slab_length(case, "h")
    slab = kept_slab(case, earlier, last, given, slab_length(last, "h"))
    kept_depth = slab_length({"slab": slab}, "h")
    excess = given - kept_depth if given and kept_depth else 0.0
    floor = _floor(case["floor"], mapping_in(earlier.get("floor")), mapping_in(last.get("floor")), shift)
    undone = list(_corrections_undone(floor, earlier.get("floor"), last.get("floor"), "outline"))
    taken = {name_key(old.get("name")) for old in (*pairs.values(), *added)}
    used, connections = {name_key(each.get("name")) for each in (*listed, *case["connections"])}, []
    for index, new in enumerate(case["connections"]):
        if (old := pairs.get(index)) is None:
            marked = (f"{new['name']} (new{f' {number}' * (number > 1)})" for number in count(1))
            name = next(e for e in marked if name_key(e) not in used) if name_key(new["name"]) in taken else new["name"]
            changes.append(f"{name} is new, at {point_text(new['at'])}.")
            label = name != new["name"] and _label(new)
            connections.append(_with_source(corrected(new, {}, excess) | {"name": name}, label=label))
            continue
        was = imported.get(id(old), {})
        merged = _merged(corrected(new, was, excess), old, was, depth_at(new, case), depth_at(was, last))
        before, now = depth_at(old, earlier), depth_at(merged, {"slab": slab})
        cautions = [*_cautions(new), *(each for each in _cautions(old) if each.startswith(_LASTING))]
        cautions += map(_UNDONE.format, (*undone, *_corrections_undone(merged, old, was, "support", "head")))
        if before and now and now < before:
            cautions.append(_THINNER.format(before, now))
            merged |= {"slab": thinned(merged["slab"], before, now)} if "slab" in merged else {}
        connections.append(_with_source(merged, cautions=list(dict.fromkeys(cautions))))
        changes += _support_changes(connections[-1], old)
    gone = (each for each in supports if id(each) in imported and id(each) not in matched)
    changes += (f"{each.get('name')} is gone{_from(position_of(each))}." for each in gone)
    changes += _floor_changes(floor, mapping_in(earlier.get("floor")))
    changes += (f"The {key} that you had corrected is replaced." for key in undone)
    changes += depth_changes(slab_length(earlier, "h"), kept_depth, case, last)
    slab = thinned(slab, floor_depth(earlier, listed), floor_depth({"slab": slab}, connections))
    kept = {key: value for key, value in earlier.items() if key not in ("floor", "connections", "slab")}
    found = {key: value for key, value in case.items() if key != "slab"} | kept | ({"slab": slab} if slab else {})
    return found | {"floor": floor, "connections": [*connections, *(shifted(each, shift) for each in added)]}, changes


def _corrections_undone(now: Item, old: object, last: object, *keys: str) -> Iterator[str]:
    """Yields the keys that the user had changed from the last import, and that are no longer as they left them."""
    for key in keys if last else ():
        own, imported, found = (with_lists(mapping_in(each).get(key)) for each in (old, last, now))
        if imported != own != found:
            yield key


def _merged(new: Data, old: Item, last: Item, depth: float | None, last_depth: float | None) -> Data:
    """A support or a head that the user corrected stays while the source's is as it was."""
    merged = {key: value for key, value in new.items() if key != "slab"}
    merged |= {key: value for key, value in old.items() if key not in _FROM_THE_SOURCE}
    for key in ("support", "head"):
        if last and with_lists(last.get(key)) == new.get(key) and with_lists(old.get(key)) != new.get(key):
            merged = (merged | {key: old[key]}) if key in old else {k: v for k, v in merged.items() if k != key}
    if slab := kept_slab(new, old, last, depth, last_depth):
        merged["slab"] = slab
    merged["name"] = old.get("name", new["name"])
    # A user who renames a connection, or takes its label away, has settled what it is called.
    known = mapping_in(last.get(SOURCE)).get("label", last.get("name"))
    settled = name_key(known) == name_key(new["name"]) and "label" not in mapping_in(old.get(SOURCE))
    return _with_source(merged, label=not settled and name_key(merged["name"]) != name_key(new["name"]) and _label(new))


def record_of(case: Data, written: Data) -> Data:
    """Returns the floor as it was imported, for `revised_since`. `written` is what `revised_since` made of it."""
    return case | {
        "connections": [
            _with_source(new | {"name": each["name"]}, label=each["name"] != new["name"] and new["name"])
            for new, each in zip(case["connections"], written["connections"], strict=False)
        ]
    }


def _with_source(connection: Data, **keys: object) -> Data:
    source = {**mapping_in(connection.get(SOURCE)), **{key: value for key, value in keys.items() if value}}
    return connection | ({SOURCE: source} if source else {})


def _cautions(connection: Item) -> list[str]:
    given = mapping_in(connection.get(SOURCE)).get("cautions")
    return list(map(str, given)) if isinstance(given, list | tuple) else []


def _label(connection: Item) -> str:
    """Returns the name that the source gives it, or empty text if that is only its position."""
    last = str(connection["name"]).rpartition(" ")[2]
    return "" if last.startswith("X") and "Y" in last else str(connection["name"])


def _floor(new: Data, old: Item, last: Item, shift: Sequence[float]) -> Data:
    """Openings and walls that were added or corrected by hand stay. So do an outline and a top that were corrected,
    while the source's are as they were."""
    found = dict(new)
    for key in ("openings", "walls"):
        now, imported = new.get(key, []), with_lists(listed_in(last.get(key)))
        own = (shifted(each, shift) for each in listed_in(old.get(key)) if with_lists(each) not in imported)
        if items := [*now, *(each for each in own if with_lists(each) not in now)]:
            found[key] = items
    if with_lists(last.get("outline")) == new["outline"] and "outline" in old:
        found["outline"] = old["outline"]
    source = mapping_in(old.get(SOURCE))
    if "top" in source and mapping_in(last.get(SOURCE)).get("top") == new[SOURCE].get("top"):
        found[SOURCE] = new[SOURCE] | {"top": source["top"]}
    return found


def _is_on_a_wall(connection: Mapping[str, Any]) -> bool:
    return str(mapping_in(connection.get("support")).get("shape", "")).strip().lower().startswith("wall")


def _from(at: tuple[float, ...]) -> str:
    return f", from {point_text(at)}" if at else ""


def _support_changes(new: Mapping[str, Any], old: Mapping[str, Any]) -> Iterator[str]:
    if position_of(old) and (apart := math.dist(position_of(new), position_of(old))) > UNMOVED:
        yield f"{new['name']} has moved by {apart:.0f} mm, to {point_text(new['at'])}. Check its loads."
    for key, words in _SHOWN_KEYS.items():
        if with_lists(new.get(key)) != with_lists(old.get(key)):
            yield f"{new['name']} has another {words}."
    if (label := mapping_in(new.get(SOURCE)).get("label")) and label != mapping_in(old.get(SOURCE)).get("label"):
        yield f"{new['name']} is now labelled {label}, and keeps its name."
    if set(_cautions(new)) - set(_cautions(old)):
        yield f"{new['name']} has a new caution."


def _floor_changes(floor: Data, before: Item) -> Iterator[str]:
    if (file := mapping_in(before.get(SOURCE)).get("file")) != floor[SOURCE].get("file"):
        yield f"It came from {file}, and now comes from {floor[SOURCE].get('file')}. Check that it is the same floor."
    top, earlier_top = floor[SOURCE].get("top"), mapping_in(before.get(SOURCE)).get("top")
    if top != earlier_top and None not in (top, earlier_top):
        yield f"The level of the slab's top was {earlier_top}, and is {top} mm."
    now, was = ([each for each in listed_in(plan.get("openings")) if position_of(each)] for plan in (floor, before))
    pairs = nearest_pairs(now, was, SAME_OPENING, {})
    for index, opening in enumerate(now):
        at = position_of(opening)
        if index not in pairs:
            yield f"The opening at {point_text(at)} is new."
        elif (apart := math.dist(at, position_of(pairs[index]))) > UNMOVED:
            yield f"The opening at {point_text(at)} has moved by {apart:.0f} mm."
        elif with_lists(pairs[index]) != with_lists(opening):
            yield f"The opening at {point_text(at)} has another size or shape."
    gone = (each for each in was if not any(each is old for old in pairs.values()))
    yield from (f"The opening at {point_text(position_of(each))} is gone." for each in gone)
    if with_lists(before.get("outline")) != with_lists(floor["outline"]):
        yield "The slab's outline has changed."
    if with_lists(before.get("walls") or []) != with_lists(floor.get("walls", [])):
        yield "The walls have changed."

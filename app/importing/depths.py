"""Keeps the depths that a user gave true to those that the source gives."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..readers.case_file import slab_length
from .found import Data
from .pairing import mapping_in

Item = Mapping[str, Any]


def depth_at(connection: Item, case: Item) -> float | None:
    return slab_length(connection, "h") or slab_length(case, "h")


def kept_slab(new: Item, old: Item, last: Item, now: float | None, was: float | None) -> Data:
    """A depth that the user gave or corrected stays, unless the source's there has changed from `was` to less."""
    slab, own = dict(mapping_in(old.get("slab"))), slab_length(old, "h")
    if own is None or own == slab_length(last, "h") or (now and now != was and now < own):
        return dict(new.get("slab", {})) | {key: value for key, value in slab.items() if key != "h"}
    return slab


def corrected(connection: Data, last: Item, excess: float) -> Data:
    """Takes off each depth that the source newly gives as much as the user has taken off the floor's."""
    fresh = (key for key in ("slab", "head") if key in connection and connection[key] != last.get(key))
    less = {key: connection[key] | {"h": round(connection[key]["h"] - excess, 3)} for key in fresh}
    return connection | less if excess > 0 else connection


def depth_changes(before: float | None, now: float | None, case: Data, last: Item) -> Iterator[str]:
    given = slab_length(case, "h")
    if before and not now:
        yield f"The slab's depth was {before:g}, and the source no longer gives one for the whole floor. Give h."
    elif now and now != before:
        yield f"The slab's depth was {f'{before:g}' if before else 'not given'}, and is {now:g} mm. Check d."
    elif now and given != slab_length(last, "h"):
        yield f"The source's depth is now {f'{given:g} mm' if given else 'not known'}. Yours, {now:g} mm, stays."

"""Reads where a support is said to stand, in a column for that or among notes."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from .....kernel import RuleError
from ...tables.cells import cell_text
from ...tables.headings import heading_key
from .vocabulary import vocabulary, word_keys

_CLAUSE_END = re.compile(r"[,;.:()\[\]/!?=]| [-\u2013\u2014] | and | with ")
LONGEST_NOTE = 500


class Position(NamedTuple):
    location: str
    sides: tuple[str, ...]
    text: str


def read_position(text: str) -> Position:
    """Raises RuleError."""
    words = _words(text)
    if not (location := _location_named(words)):
        remedy = "Write internal, edge, corner, re-entrant, wall end or wall corner. Head a grid reference 'notes'."
        raise RuleError("choice", f"cannot be {text[:40]!r}", remedy)
    sides = tuple(side for side, names in vocabulary()["compass"].items() if set(names) & set(words))
    return Position(location, sides, text[:40])


@lru_cache(maxsize=1024)
def position_in_note(text: str) -> tuple[str, bool] | None:
    """Returns the location that a note names, and whether it is plainly said of the support.

    Returns None if the note names none, or only internal.
    """
    for words in map(_words, _CLAUSE_END.split(cell_text(text))):
        # 'Edge column next to the riser' says it as plainly as 'Edge'.
        end = next((index + 1 for index, word in enumerate(words) if word in word_keys("supports")), 0)
        loose = not end and not word_keys("loose_positions").isdisjoint(words) and "corner" not in words
        location = _location_named(words) or _location_named(words[:end])
        if location and location != "internal" and not loose:
            return location, True
    firm = (word for word in _words(text) if word not in word_keys("loose_positions"))
    mentioned = (_location_by_phrase().get(word) or _location_by_phrase().get(word.removesuffix("s")) for word in firm)
    return next(((location, False) for location in mentioned if location and location != "internal"), None)


def position_in_caption(text: str) -> tuple[str, bool] | None:
    """Returns the location that a caption names, and whether it is plainly said of the rows under the caption.

    It is read as a note is, but it may name internal, and one that names several locations is plain about none.
    """
    firm = (word.removesuffix("s") for word in _words(text) if word not in word_keys("loose_positions"))
    named = set(filter(None, map(_location_by_phrase().get, firm)))
    found = position_in_note(text)
    if not found:
        return ("internal", False) if named else None
    return found[0], found[1] and len(named) < 2


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _location_named(words: list[str]) -> str | None:
    """Returns the location that the words name, or None. A reference with a digit, such as A1, is ignored."""
    kept = (word for word in words if word not in _filler_words() and word.isalpha())
    return _location_by_phrase().get("".join(kept))


@cache
def _filler_words() -> frozenset[str]:
    compass = (name for names in vocabulary()["compass"].values() for name in names)
    return frozenset((*word_keys("supports"), *word_keys("position_fillers"), *compass))


@cache
def _location_by_phrase() -> dict[str, str]:
    return {
        heading_key("".join(word for word in _words(phrase) if word not in _filler_words())): location
        for location, phrases in vocabulary()["positions"].items()
        for phrase in phrases
    }

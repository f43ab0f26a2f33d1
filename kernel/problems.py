"""Says what is wrong with an input: where, why, and how to mend it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

# In a name shorter than this, a different letter makes a different symbol: fcu is not a typo for fck.
_SHORTEST_WORD = 5
_SHORTEST_WITH_TWO_TYPOS = 9
_LONGEST_NAME = 80


@dataclass(frozen=True)
class Place:
    """A field, with its file and line where it came from a file."""

    file: str = ""
    line: int | None = None
    field: str = ""

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (where, self.field) if part)


@dataclass(frozen=True)
class Problem:
    """One fault. `code` is stable, so that programs need not match on the wording."""

    place: Place
    code: str
    message: str
    remedy: str = ""

    def __str__(self) -> str:
        sentence = " ".join(part for part in (self.message.rstrip(".") + ".", self.remedy) if part)
        return f"{self.place}: {sentence}" if str(self.place) else sentence


class InputError(Exception):
    """Carries every problem that was found in one pass over an input."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


class RuleError(ValueError):
    """A fault in one rule, raised by code that does not know the rule's place."""

    def __init__(self, code: str, message: str, remedy: str = "") -> None:
        super().__init__(message)
        self.code, self.message, self.remedy = code, message, remedy

    def at(self, place: Place) -> Problem:
        return Problem(place, self.code, self.message, self.remedy)


def too_large(place: Place, limit: int, things: str) -> InputError:
    message = f"has more than {limit:,} {things}"
    return InputError([Problem(place, "too_large", message, "Split it, or delete what is not needed.")])


def suggest(word: object, known: Iterable[str], most_listed: int = 16) -> str:
    """Returns a remedy for an unknown word: the name that it is a typo for, or else a short list of the choices.

    A name that is merely alike is never offered, since it may mean something else, and the user would take it.
    """
    names, typed = sorted(known), str(word)
    plain = _letters_and_digits(typed)
    close = [name for name in names if name.lower() == typed.lower()]
    close = close or [name for name in names if _letters_and_digits(name) == plain]
    for edits in range(1, 3 if len(plain) >= _SHORTEST_WITH_TWO_TYPOS else 2):
        close = close or [name for name in names if _is_typo_of(typed, plain, name, edits)]
    if close:
        return f"Did you mean {' or '.join(map(repr, close[:4]))}?"
    if 0 < len(names) <= most_listed:
        return f"Choose from: {', '.join(names)}."
    return "Check the spelling; names are case-sensitive."


def _letters_and_digits(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def _is_typo_of(typed: str, plain: str, name: str, edits: int) -> bool:
    """Returns whether `typed` is `name` with at most `edits` typos.

    `plain` is the letters and digits of `typed`. A different digit is never a typo.
    """
    meant = _letters_and_digits(name)
    if not 1 < len(plain) <= _LONGEST_NAME or abs(len(plain) - len(meant)) > edits:
        return False
    if not _within_edit_distance(plain, meant, edits) or re.findall("[0-9]", plain) != re.findall("[0-9]", meant):
        return False
    ours, theirs = (re.findall(r"[^\W_]+", text.lower()) for text in (name, typed))
    if len(ours) == len(theirs) and any(a != b and len(a) == len(b) == 1 for a, b in zip(ours, theirs, strict=True)):
        return False
    return len(meant) >= _SHORTEST_WORD or plain in _typos_without_new_letters(meant)


def _typos_without_new_letters(name: str) -> Iterator[str]:
    """Yields the name with one letter dropped, doubled or swapped with the next, but never with a new letter."""
    for index, letter in enumerate(name):
        before, after = name[:index], name[index + 1 :]
        yield from (before + after, before + 2 * letter + after, before + after[:1] + letter + after[1:])


def _within_edit_distance(one: str, other: str, edits: int) -> bool:
    """Returns whether at most `edits` edits turn one text into the other.

    An edit drops, adds or replaces a letter, or swaps it with the next.
    """
    same = next((i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))
    one, other = one[same:], other[same:]
    if not one or not other or not edits:
        return max(len(one), len(other)) <= edits
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    rests += [(one[2:], other[2:])] * (one[:2] == other[1::-1])
    return any(_within_edit_distance(*rest, edits - 1) for rest in rests)

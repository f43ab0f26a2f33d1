"""Says what is wrong with an input: where, why, and how to mend it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

# In a name or a subscript shorter than this, another letter makes another symbol: fcu is no slip for fck.
_SHORTEST_WORD = 5
_SHORTEST_WITH_TWO_SLIPS = 9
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
    """Every problem found in one reading."""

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
    """Names what a slip of the keyboard was meant to be, or else lists a short range of choices.

    A name that is merely alike is never offered, since it may mean something else, and the user would take it.
    """
    names, typed = sorted(known), str(word)
    plain = _letters(typed)
    close = [name for name in names if name.lower() == typed.lower()]
    close = close or [name for name in names if _letters(name) == plain]
    for slips in range(1, 3 if len(plain) >= _SHORTEST_WITH_TWO_SLIPS else 2):
        close = close or [name for name in names if _mistyped(typed, plain, name, slips)]
    if close:
        return f"Did you mean {' or '.join(map(repr, close[:4]))}?"
    if 0 < len(names) <= most_listed:
        return f"Choose from: {', '.join(names)}."
    return "Check the spelling; names are case-sensitive."


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def _mistyped(typed: str, plain: str, name: str, slips: int) -> bool:
    """`plain` is the letters and digits of what was typed. Other digits are never a slip."""
    meant = _letters(name)
    if not 1 < len(plain) <= _LONGEST_NAME or abs(len(plain) - len(meant)) > slips:
        return False
    if not _within(plain, meant, slips) or re.findall("[0-9]", plain) != re.findall("[0-9]", meant):
        return False
    ours, theirs = (re.findall(r"[^\W_]+", text.lower()) for text in (name, typed))
    if len(ours) == len(theirs) and any(a != b and len(a) == len(b) == 1 for a, b in zip(ours, theirs, strict=True)):
        return False
    return len(meant) >= _SHORTEST_WORD or plain in _harmless_slips(meant)


def _harmless_slips(name: str) -> Iterator[str]:
    """A letter dropped, doubled or changed with the next; none is brought in."""
    for index, letter in enumerate(name):
        before, after = name[:index], name[index + 1 :]
        yield from (before + after, before + 2 * letter + after, before + after[:1] + letter + after[1:])


def _within(one: str, other: str, slips: int) -> bool:
    """Whether so many letters dropped, added, replaced or changed with the next turn one into the other."""
    same = next((i for i, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))
    one, other = one[same:], other[same:]
    if not one or not other or not slips:
        return max(len(one), len(other)) <= slips
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    rests += [(one[2:], other[2:])] * (one[:2] == other[1::-1])
    return any(_within(*rest, slips - 1) for rest in rests)

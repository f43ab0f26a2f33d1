"""Tells a row of units from a title or a row of data, whether or not its units are known."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ....kernel import RuleError
from .cells import parse_cell_unit

# What stands in a row of units for a column that has none.
_DASHES = ("-", "\u2013", "\u2014")
_UNITLESS_WORDS = ("text", "unitless", "yes/no")
_UNITS_LABEL = re.compile(r"units?:?", re.IGNORECASE)
_BRACKETS = "()[] "
_STARTS_AS_NUMBER = re.compile(r"[-+\u2212]? ?[.,]?[0-9]")
# Spellings that are surely meant as units, though they may be too ambiguous to convert.
_FORCE = r"[km]?(?:t|tn|ton|tonne|newton|pound|lb|kip|gf|kg)s?f?|kilo\w+|mega\w+|[km]p|kns|кн|тс|кгс"
_LENGTH = r"met(?:er|re)s?|milli\w+|inch(?:es)?|feet|foot|мм|м"
_UNIT_SPELLING = re.compile(
    rf"(?:{_FORCE})(?:[ *.·/-]?(?:[cm]?m|ft|in|{_LENGTH})[23²³]?)?|{_LENGTH}|[pk]sf", re.IGNORECASE
)
# Marks such as W1 and N2, which would otherwise parse as powers of watts and newtons.
_MEMBER_MARK = re.compile(r"[A-Z][0-9]")


def starts_as_number(text: str) -> bool:
    return bool(_STARTS_AS_NUMBER.match(text))


def is_known_unit(text: str) -> bool:
    try:
        parse_cell_unit(text)
    except RuleError:
        return False
    return True


def looks_like_unit(text: str) -> bool:
    bare = text.strip(_BRACKETS)
    return not (_states_no_unit(text) or _MEMBER_MARK.fullmatch(text)) and bool(
        is_known_unit(text) or _UNIT_SPELLING.fullmatch(bare)
    )


def same_unit(first: str, second: str) -> bool:
    if not (is_known_unit(first) and is_known_unit(second)):
        return first.strip(_BRACKETS).casefold() == second.strip(_BRACKETS).casefold()
    one, other = parse_cell_unit(first), parse_cell_unit(second)
    return one.dimension == other.dimension and abs(one.scale / other.scale - 1) < 1e-9


def _states_no_unit(text: str) -> bool:
    return text.strip(_BRACKETS).casefold() in ("", *_DASHES, *_UNITLESS_WORDS) or bool(_UNITS_LABEL.fullmatch(text))


@dataclass(frozen=True)
class ColumnKinds:
    """Which of a table's columns hold numbers and which hold words, by index. An empty column is neither."""

    numbers: Collection[int]
    words: Collection[int]

    @classmethod
    def of(cls, rows: Iterable[Sequence[str]], first: int) -> "ColumnKinds":
        """Classifies each column by what most of its cells hold.

        The `first` column names the rows, so it never counts as a column of numbers.
        """
        balance: dict[int, int] = {}
        for texts in rows:
            for index, text in enumerate(texts) if any(map(starts_as_number, texts)) else ():
                if text and text not in _DASHES:
                    balance[index] = balance.get(index, 0) + (1 if starts_as_number(text) else -1)
        words = {index for index, lead in balance.items() if lead < 0}
        return cls(balance.keys() - words - {first}, words)

    def units(self, texts: Mapping[int, str], any_word: bool) -> dict[int, str] | None:
        """Returns the units that a row's filled cells state, by column, or None if it is not a row of units.

        With `any_word`, words that stand only in columns of numbers are units, however they are spelt, and one unit
        outweighs one word elsewhere. Leave it off for a row that may well be a title, such as 'Block, M'.
        """
        stated = {index: text for index, text in texts.items() if not _states_no_unit(text)}
        # A cell that cannot be read is shown as <the reason>, and is evidence neither way.
        readable = {index: text for index, text in stated.items() if not text.startswith("<")}
        likely = [index for index, text in readable.items() if index not in self.words and looks_like_unit(text)]
        others = [index for index in readable if index not in likely and index not in self.numbers]
        # A unit may start with a digit, as 1/m does, but a row of data has more numbers than units.
        if not texts or sum(map(starts_as_number, texts.values())) >= max(len(likely), 1):
            return None
        if likely:
            return stated if len(others) < len(likely) + any_word else None
        if others or (stated and not readable):
            return None
        return stated if any_word or not stated else None

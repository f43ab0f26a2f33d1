"""Tells a row of totals from a connection. A row that could be a load or a support is left to be read as one."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from ..tables.headings import Header
from ..tables.table import is_blank
from .terms.vocabulary import regex_for_any, vocabulary

# A total and its terms may each have been rounded for display.
_ROUNDING_TOLERANCE = 1e-3
_LONGEST_LABEL = 80


class _RowForce(NamedTuple):
    number: int
    name: str
    force: float | None
    labelled: bool


@dataclass
class Totals:
    """Finds the rows of totals in one sheet.

    `name` and `load` are the indexes of those columns. `support_columns` are those that describe a support in words.
    `listed` are the names of the project's own connections, in small letters.
    """

    header: Header
    name: int
    load: int | None
    support_columns: list[int]
    force: Callable[[list[Any]], float | None]
    listed: Collection[str] = ()
    found: dict[int, None] = field(default_factory=dict)
    """The numbers of the rows that have been found to be totals."""

    def holds(self, number: int, cells: list[Any]) -> bool:
        """Whether a row is a total, which is then noted in `found`.

        A plain label such as Total is enough. Where the label is in doubt, the force must also be the sum of other
        rows.
        """
        name = cells[self.name]
        if not is_blank(name) and (not _mentions_total(name) or str(name).strip().casefold() in self.listed):
            return False
        described = not all(is_blank(cells[index]) for index in self.support_columns)
        if not is_blank(name):
            total = (self.is_named(cells) and not described) or number in self._summing_rows
        else:
            # A load named Total, under one connection's dead and live loads, is that connection's.
            labelled = any(_is_total_label(cell) for index, cell in enumerate(cells) if index != self.load)
            load = "" if self.load is None else cells[self.load]
            adds_up = self._summing_rows.get(number, 0) > 1 and (is_blank(load) or _mentions_total(load))
            total = not described and (labelled or adds_up)
        if total:
            self.found[number] = None
        return total

    def is_named(self, cells: list[Any]) -> bool:
        return self.name < len(cells) and _is_total_label(cells[self.name])

    @cached_property
    def _summing_rows(self) -> dict[int, int]:
        """The rows whose force is a sum of others, each with the number of connections in that sum.

        A sum is of the rows above it since the last such row, or of the whole sheet.
        """
        terms = [
            _RowForce(number, str(name).strip().casefold(), self.force(cells), is_blank(name) or _mentions_total(name))
            for number, cells in self.header.body()
            for name in [cells[self.name]]
        ]
        plain = [term for term in terms if not term.labelled]
        whole = (sum(term.force or 0 for term in plain), len({term.name for term in plain}))
        sums, block, names = {}, 0.0, set[str]()
        for term in terms:
            if not term.labelled:
                block += term.force or 0
                names.add(term.name)
                continue
            for total, count in ((block, len(names)), whole):
                if term.force and math.isclose(term.force, total, rel_tol=_ROUNDING_TOLERANCE):
                    sums[term.number], block, names = count, 0.0, set()
                    break
        return sums


@cache
def _total_label_pattern() -> str:
    return regex_for_any(word.casefold() for word in vocabulary()["totals"])


def _plain_words(text: str) -> str:
    """Returns text in small letters, without punctuation or a unit in brackets."""
    return " ".join(re.findall(r"[^\W_]+|\u2211", re.sub(r"\(.*\)|\[.*\]", "", text[:_LONGEST_LABEL].casefold())))


def _is_total_label(cell: object) -> bool:
    return isinstance(cell, str) and re.fullmatch(_total_label_pattern(), _plain_words(cell)) is not None


@lru_cache(maxsize=1024)
def _mentions_total(cell: object) -> bool:
    """Whether a cell has a word for a total among its words, as in 'Total, level 1'."""
    return isinstance(cell, str) and re.search(rf"(^| ){_total_label_pattern()}( |$)", _plain_words(cell)) is not None

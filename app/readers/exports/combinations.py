"""Tells an export's combinations from its load cases, and finds the Max and Min rows that belong together."""

import re
from collections.abc import Iterable, Mapping
from enum import Enum, auto
from typing import Any, NamedTuple

from .table import ExportTable, matches_any_pattern, name_key

UPPER_BOUND_MARKS, LOWER_BOUND_MARKS = ("max", "+"), ("min", "-")

_MAX_OR_MIN = r"(?P<side>m[a\u00e1]x|m[i\u00ed]n)(?:imum)?"
_BOUND_STEP = re.compile(rf"{_MAX_OR_MIN}\b.*", re.IGNORECASE)
_BOUND_IN_WORDS = re.compile(rf"(?P<before>.*?)[ _(-]*{_MAX_OR_MIN}\)?(?P<after>.*)", re.IGNORECASE)
_ENVELOPE = re.compile("env", re.IGNORECASE)
_BOUND_IN_SIGNS = re.compile(r"(?P<stem>.+?) ?(?P<side>[-+])")
_EITHER_WAY = re.compile(r"(.+?)[ _(]*(?:[-+]|upper|lower|pos|neg)\)?", re.IGNORECASE)
_LIKE_A_COMBINATION = re.compile(r"(?<![a-z])(?:uls|comb|env|factored)|[0-9][.,][0-9]+ ?[a-z].*\+", re.IGNORECASE)
# A case with less than this share of the heaviest combination's vertical load cannot hold the slab's own weight.
_LEAST_SHARE = 0.25


class CaseKind(Enum):
    COMBINATION = auto()
    DOUBTFUL = auto()
    LOAD_CASE = auto()


class Combination(NamedTuple):
    """A load combination, or one bound of an envelope.

    The bounds of one envelope have the same `stem` and a different `side`, such as max and min. `certain` is false
    where only a Max or Min in the name suggests that it is a bound.
    """

    name: str
    case: str
    stem: str
    side: str = ""
    certain: bool = False

    def is_named(self, patterns: tuple[str, ...]) -> bool:
        """Whether any of the patterns selects this combination. A pattern that names one bound selects both."""
        if matches_any_pattern(self.case, patterns):
            return True
        stems = tuple(_split_stem_and_side(pattern, self.certain)[0] for pattern in patterns)
        return bool(self.side) and matches_any_pattern(self.stem, stems)


def combination_of(table: ExportTable, number: int, cells: list[Any], case: str, steps: list[str]) -> Combination:
    name, envelope = " ".join([case, *steps]), table.layout.envelope
    for step in steps:
        if (found := _BOUND_STEP.fullmatch(step)) or step in ("+", "-"):
            stem = " ".join([case, *(other for other in steps if other != step)])
            return Combination(name, case, stem, _side(found) if found else step, True)
    if table.passes(number, cells, envelope):
        stem, side = _split_stem_and_side(name, signs=True)
        return Combination(name, case, stem, side or name, True)
    stem, side = _split_stem_and_side(name, signs=bool(_ENVELOPE.search(name)))
    return Combination(name, case, stem, side, bool(side and _ENVELOPE.search(name)))


def _side(found: re.Match[str]) -> str:
    return "max" if found["side"].lower().endswith("x") else "min"


def _split_stem_and_side(name: str, signs: bool) -> tuple[str, str]:
    """Returns the stem and the side of a name such as 'ENV Max', 'ENVMAX 1', 'Min ENV' or, with `signs`, 'ULS+'."""
    if found := _BOUND_IN_WORDS.fullmatch(name):
        return (found["before"] + found["after"]).strip(" _-") or "Envelope", _side(found)
    if signs and (found := _BOUND_IN_SIGNS.fullmatch(name)):
        return found["stem"], found["side"]
    return name, ""


def case_kind_of(table: ExportTable, number: int, cells: list[Any]) -> CaseKind:
    layout = table.layout
    if not (layout.factored or layout.load_cases) or table.passes(number, cells, layout.factored):
        return CaseKind.COMBINATION
    if layout.load_cases:
        return CaseKind.LOAD_CASE if table.passes(number, cells, layout.load_cases) else CaseKind.DOUBTFUL
    type_stated = any(table.text(number, cells, name) for name in layout.factored)
    return CaseKind.LOAD_CASE if type_stated else CaseKind.DOUBTFUL


def possibly_factored_cases(kept: Iterable[float], dropped: Mapping[Combination, float]) -> set[str]:
    """Returns the stems of the `dropped` load cases that are so heavy that they may hold factored loads.

    Each case's vertical load on all supports is compared with that of the heaviest combination that was `kept`.
    """
    heaviest = max(kept, default=0.0)
    return {
        case.stem
        for case, total in dropped.items()
        if total > heaviest * (_LEAST_SHARE if _LIKE_A_COMBINATION.search(case.name) else 1) > 0
    }


def group_envelope_bounds(combinations: Iterable[Combination]) -> list[list[Combination]]:
    """Groups the bounds of each envelope in one list, and gives every other combination a list of its own."""
    by_stem: dict[tuple[str, bool], list[Combination]] = {}
    for each in combinations:
        by_stem.setdefault((name_key(each.stem) if each.side else each.name, bool(each.side)), []).append(each)
    groups = []
    for group in by_stem.values():
        bounds = has_both_bounds(group) or any(each.certain for each in group)
        groups += [group] if bounds else [[each._replace(side="")] for each in group]
    return groups


def has_both_bounds(group: Iterable[Combination]) -> bool:
    return len({each.side for each in group}) > 1


def possible_bounds(groups: Iterable[list[Combination]]) -> list[str]:
    """Returns the names of separate combinations that differ only as bounds might, such as ULS+ and ULS-."""
    by_stem: dict[str, list[str]] = {}
    for first, *_ in groups:
        if not first.side and (found := _EITHER_WAY.fullmatch(first.name)):
            by_stem.setdefault(name_key(found[1]), []).append(first.name)
    return [name for names in by_stem.values() if names[1:] for name in names]

"""Finds each number that a pack's entry states, and rebuilds its rule with one of them scaled."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..problems import Place
from ..reading.pack_files import SECTIONS, Entry
from ..reading.yaml_and_json import FieldPath
from .repeated_sections import copy_of
from .rule_builder import build_rule
from .rules import Rule

_FORMULA_KEYS = ("formula", "when", "demand", "capacity", "of")
_CONSTANT_KEYS = ("value", "default", "rows")
_BOUND_KEYS = ("min", "max", "above", "choices")
_NUMBER = r"((?:[0-9][0-9_]*\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
# Matches numbers, and also quoted strings and names so that the digits inside them are skipped.
_TOKEN = re.compile(rf"""'[^']*'|"[^"]*"|[^\W\d]\w*|{_NUMBER}""")
_QUANTITY = re.compile(rf"[-+]?{_NUMBER}")


@dataclass(frozen=True)
class Coefficient:
    """One number that an entry states.

    `path` leads from the entry to the number, or to the `text` that has it at `span`. With `in_key`, that text is the
    key of a table's row.
    """

    entry: Entry
    path: FieldPath
    value: float
    text: str = ""
    span: tuple[int, int] = (0, 0)
    in_key: bool = False

    @property
    def place(self) -> Place:
        return self.entry.place(*self.path)

    @property
    def is_bound(self) -> bool:
        return self.path[0] in _BOUND_KEYS

    def __str__(self) -> str:
        start, end = self.span
        near = f"{self.text[:start][-30:]}[{self.text[start:end]}]{self.text[end:][:15]}"
        return f"the {self.value:g} in {' '.join(near.split())}" if self.text else f"{self.value:g}"

    def scaled(self, factor: float) -> Entry:
        data = self.entry.spec.model_dump(exclude_unset=True)
        parent: Any = data
        for key in self.path[:-1]:
            parent = parent[key]
        number = self.value * factor
        changed = f"{self.text[: self.span[0]]}{number!r}{self.text[self.span[1] :]}" if self.text else number
        if self.in_key:
            rows = {changed if key == self.text else key: value for key, value in parent.items()}
            parent.clear()
            parent.update(rows)
        else:
            parent[self.path[-1]] = changed
        return replace(self.entry, spec=self.entry.spec.model_validate(data))


def coefficients(entry: Entry) -> list[Coefficient]:
    stated = {} if entry.group == SECTIONS else entry.spec.model_dump(exclude_unset=True)
    return list(_find_coefficients(entry, stated, ()))


def _find_coefficients(entry: Entry, data: Any, path: FieldPath) -> Iterator[Coefficient]:
    if path[-2:-1] == ("rows",) and (found := _QUANTITY.match(str(path[-1]))):
        yield Coefficient(entry, path, float(found[1]), found.string, found.span(1), in_key=True)
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _find_coefficients(entry, item, (*path, key))
    elif isinstance(data, float):
        yield Coefficient(entry, path, data)
    elif isinstance(data, str):
        numbers: list[re.Match[str] | None] = []
        if {*path} & {*_CONSTANT_KEYS, *_BOUND_KEYS}:
            numbers = [_QUANTITY.match(data)]
        elif path[-1] in _FORMULA_KEYS:
            numbers = list(_TOKEN.finditer(data))
        yield from (Coefficient(entry, path, float(n[1]), data, n.span(1)) for n in numbers if n and n[1])


def rule_history(rule: Rule) -> list[Rule]:
    """Returns the rule as first written, and after each replacement."""
    return [*(rule_history(rule.replaces) if rule.replaces else ()), rule]


def rebuild_rule(rule: Rule, changed: Entry) -> Rule:
    """Rebuilds a rule, with `changed` in place of the entry written at the same place in one of its layers.

    Raises InputError.
    """
    if not rule.entry:
        return rule
    if rule.repeats:
        return copy_of(replace(rule.repeats, original=rebuild_rule(rule.repeats.original, changed)))
    entry = replace(rule.entry, spec=changed.spec) if rule.place == changed.place() else rule.entry
    return build_rule(entry, rule.pack, rule.replaces and rebuild_rule(rule.replaces, changed))

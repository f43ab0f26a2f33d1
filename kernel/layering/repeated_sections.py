"""Repeats rules for a further section, in which some of the rules that they use are others."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import networkx as nx

from ..formulas.parser import Formula, parse_formula
from ..problems import InputError, Problem, RuleError, suggest, too_large
from ..reading.pack_files import Entry
from ..reading.pack_schema import SectionSpec
from .dependency_graph import dependency_graph
from .rules import QUANTITY_KINDS, Aliases, Branch, Kind, Repetition, Rule, aliased_formula, aliased_message

MOST_RULES = 3_000
_SUFFIX = re.compile(r"[A-Za-z0-9][A-Za-z0-9_]*")


def section_rules(entry: Entry, pack: str, rules: Mapping[str, Rule], withdrawn: Collection[str]) -> dict[str, Rule]:
    """Returns the rules that a section of the pack adds to these. Raises InputError.

    A rule that has been withdrawn is not repeated. Where the section's own pack, or a replacement, has a rule of the
    name that a copy would take, that rule stands for the copy.
    """
    found: dict[str, Rule] = {}
    for section in _Section.each_of(entry, pack, rules, withdrawn):
        found |= section.added()
        if len(rules) + len(found) > MOST_RULES:
            raise too_large(entry.place(), MOST_RULES, "rules in its stack")
    return found


def copy_of(how: Repetition) -> Rule:
    rule, aliases = how.original, how.aliases

    def renamed(formula: Formula | None) -> Formula | None:
        return formula and parse_formula(aliased_formula(formula.text, aliases))

    conditions = [when for when in (how.when, renamed(rule.when)) if when]
    when = parse_formula(" and ".join(f"({each.text})" for each in conditions)) if conditions[1:] else None
    return replace(
        rule,
        name=aliases[rule.name],
        title=f"{rule.title or rule.name}, {how.title}",
        symbol=rule.symbol and f"{rule.symbol}_{how.suffix}",
        section=how.section.section,
        repeats=how,
        when=when or next(iter(conditions), None),
        branches=tuple(replace(b, when=renamed(b.when), formula=renamed(b.formula)) for b in rule.branches),
        demand=renamed(rule.demand),
        capacity=renamed(rule.capacity),
        failure=rule.failure and f"{aliased_message(rule.failure, aliases).rstrip('.')}, {how.title}.",
        message=aliased_message(rule.message, aliases),
        remedy=aliased_message(rule.remedy, aliases),
        national=False,
        option=False,
        per_load=False,
        input=rule.takes_input,
        drawn="also" if rule.drawn in ("control", "outer", "also") else "",
        compare_as="",
        stands_for="",
    )


class _Section:
    """One section. `number` is the whole number that it takes, if its entry lists several."""

    def __init__(
        self, entry: Entry, pack: str, rules: Mapping[str, Rule], withdrawn: Collection[str], number: int | None
    ) -> None:
        assert isinstance(entry.spec, SectionSpec)
        self.entry, self.spec, self.pack, self.number = entry, entry.spec, pack, number
        self.rules, self.withdrawn = rules, withdrawn
        self.suffix = entry.name + ("" if number is None else str(number))
        self.title = self.spec.title + ("" if number is None else f" {number}")

    @classmethod
    def each_of(
        cls, entry: Entry, pack: str, rules: Mapping[str, Rule], withdrawn: Collection[str]
    ) -> Iterator["_Section"]:
        assert isinstance(entry.spec, SectionSpec)
        lists = [each for each in entry.spec.using.values() if isinstance(each, list)]
        if not _SUFFIX.fullmatch(entry.name):
            raise InputError([Problem(entry.place(), "name", "cannot end a rule's name", "Use letters, digits and _.")])
        if len(lists) > 1 or any(not numbers or min(numbers) < 0 for numbers in lists):
            message = "may list numbers for one rule, and none under 0"
            raise InputError([Problem(entry.place("using"), "form", message, "Correct it.")])
        numbers: list[int | None] = [*dict.fromkeys(lists[0])] if lists else [None]
        yield from (cls(entry, pack, rules, withdrawn, number) for number in numbers)

    def added(self) -> dict[str, Rule]:
        aliases, added = self._differing()
        graph = dependency_graph(self.rules)
        graph.remove_edges_from([edge for name in aliases for edge in graph.in_edges(name)])
        changed = set[str]().union(*(nx.descendants(graph, name) for name in aliases))
        wanted = self._wanted(changed)
        copied, pending = set[str](), list(wanted)
        while pending:
            if (name := pending.pop()) in changed and name not in aliases:
                aliases[name] = self._name_of(name)
                if not self._is_stated(aliases[name]):
                    copied.add(name)
                    pending += (*self.rules[name].uses, *self.rules[name].refers_to)
        try:
            when = parse_formula(aliased_formula(self.spec.when, self.entry.aliases)) if self.spec.when else None
            for name in (name for name in self.rules if name in copied):
                # A value that is needed only on the way has no condition of its own, unless a result would show it.
                own = when if name in wanted or self.rules[name].headline else None
                added[aliases[name]] = copy_of(
                    Repetition(self.rules[name], self.entry, aliases, self.suffix, self.title, own)
                )
        except RuleError as error:
            raise InputError([error.at(self.entry.place("when"))]) from None
        return added

    def _differing(self) -> tuple[dict[str, str], dict[str, Rule]]:
        """Returns this section's name for each rule under 'using', and the rule that holds its number."""
        aliases, added = {}, {}
        for written, other in self.spec.using.items():
            name = self._quantity(written)
            aliases[name] = self._name_of(name) if isinstance(other, list) else self._quantity(other)
            if self.number is not None and isinstance(other, list) and not self._is_stated(aliases[name]):
                place = self.entry.place("using", written)
                number = (Branch(place, constant=self.number * self.rules[name].unit.scale),)
                plain = replace(self.rules[name], kind=Kind.VALUE, branches=number, input=False, option=False)
                how = Repetition(plain, self.entry, dict(aliases), self.suffix, self.title, None)
                added[aliases[name]] = replace(copy_of(how), place=place, clause=self.spec.clause, entry=None)
        return aliases, added

    def _quantity(self, written: str) -> str:
        name = self.entry.aliases.get(written, written)
        if name not in self.rules or self.rules[name].kind not in QUANTITY_KINDS:
            known = [rule.name for rule in self.rules.values() if rule.kind in QUANTITY_KINDS]
            raise self._error("using", "unknown_name", f"{name} is no input, parameter or value", suggest(name, known))
        return name

    def _wanted(self, changed: Collection[str]) -> list[str]:
        names = [self.entry.aliases.get(name, name) for name in self.spec.repeat]
        for name in (name for name in names if name not in self.withdrawn):
            if name not in self.rules:
                raise self._error("repeat", "unknown_name", f"there is no rule {name}", suggest(name, self.rules))
            if self.rules[name].kind is Kind.CAUTION:
                raise self._error("repeat", "type", f"{name} is a caution, which covers every section", "Remove it.")
            if name not in changed:
                raise self._error(
                    "repeat",
                    "form",
                    f"{name} depends on nothing under 'using'",
                    "Make it use one of those, or it is the same in every section.",
                )
        return [name for name in names if name in self.rules]

    def _name_of(self, name: str) -> str:
        written = next((was for was, now in self.entry.aliases.items() if now == name), name)
        own = f"{written}_{self.suffix}"
        return self.entry.aliases.get(own, own)

    def _is_stated(self, name: str) -> bool:
        """Returns whether a copy's name is taken by a rule that stands for it. Raises InputError if by any other."""
        if name not in self.rules:
            return name in self.withdrawn
        first = self.rules[name]
        while first.replaces and not first.repeats:
            first = first.replaces
        if first.repeats.section is not self.entry if first.repeats else first.pack != self.pack:
            message = f"would add {name}, which {first.pack} defines"
            raise self._error("repeat", "conflict", message, "Rename that rule, or the section.")
        return True

    def _error(self, key: str, code: str, message: str, remedy: str) -> InputError:
        return InputError([Problem(self.entry.place(key), code, message, remedy)])


def following_copies(name: str, rules: Mapping[str, Rule]) -> list[tuple[str, Repetition]]:
    """Returns the copies that follow every change to the named rule, each with how it was made."""
    found = ((rule.name, rule.repeats) for rule in rules.values() if rule.repeats and rule.entry)
    return [(copy, how) for copy, how in found if how.original.name == name and follows(how.section)]


def follows(section: Entry) -> bool:
    return isinstance(section.spec, SectionSpec) and section.spec.follows


def differing_names(how: Repetition) -> Aliases:
    """Returns the rules under the section's 'using', with what it takes for each."""
    assert isinstance(how.section.spec, SectionSpec)
    names = (how.section.aliases.get(name, name) for name in how.section.spec.using)
    return {name: how.aliases[name] for name in names}

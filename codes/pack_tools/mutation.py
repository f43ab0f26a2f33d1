"""Changes each coefficient of a pack by 5 %, one at a time, and finds the changes that no example notices."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from ...kernel import InputError, Pack, Place, Problem, Rule, Stack
from ...kernel.layering.coefficients import Coefficient, coefficients, rebuild_rule, rule_history
from ...kernel.layering.compiled_rule import CompiledRule
from ...kernel.reading.pack_files import Entry, Example
from ..packs.catalogue import Catalogue
from ..packs.shipped import is_shipped
from .coverage import evaluated_rules
from .worked_examples import run_example

FACTORS = (1.05, 0.95)

Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Change:
    """One coefficient scaled by one factor. `owner` is the pack's id, or parts/NAME for a shared part."""

    owner: str
    coefficient: Coefficient
    factor: float


@dataclass(frozen=True)
class MutationTally:
    """The counts of mutations for one pack or part.

    A coefficient has two `changes`, unless one would put a table out of order. Coefficients that are `zeros` or
    `bounds` have none.
    """

    owner: str
    changes: int
    caught: int
    zeros: int
    bounds: int


@dataclass(frozen=True)
class Mutation:
    tallies: tuple[MutationTally, ...]
    survivors: tuple[Problem, ...]


@dataclass(frozen=True)
class _CoveringExample:
    pack: Pack
    example: Example
    searches: bool


class Mutator:
    """Mutates the coefficients of some packs. Only their own examples can catch a change, and only those that pass."""

    def __init__(self, catalogue: Catalogue, packs: Sequence[Pack]) -> None:
        self.catalogue, self.packs = catalogue, packs
        self.numbers: dict[str, list[Coefficient]] = {}
        for owner, entry in {entry.place(): (owner, entry) for owner, entry in _entries_by_owner(packs)}.values():
            self.numbers.setdefault(owner, []).extend(coefficients(entry))
        self.witnesses: dict[Place, list[_CoveringExample]] = {}
        self.stacks: set[Stack] = set()
        for pack in packs:
            for example in pack.examples:
                self._index_example(pack, example)
        self.rules = {
            layer.place: layer
            for stack in self.stacks
            for rule in stack.rules.values()
            for layer in rule_history(rule)
            if not layer.repeats
        }

    def changes(self) -> list[Change]:
        return [
            change
            for owner, numbers in self.numbers.items()
            for number in numbers
            for factor in FACTORS
            if number.value and not number.is_bound and self._still_loads(change := Change(owner, number, factor))
        ]

    def caught(self, change: Change) -> bool:
        entry = change.coefficient.scaled(change.factor)
        catalogue = _MutatedCatalogue(self.catalogue, entry)
        witnesses = self.witnesses.get(entry.place(), [])
        for index, covering in enumerate(witnesses):
            if run_example(covering.pack, covering.example, catalogue).differences:
                # This example moves to the front, as the likeliest to catch the rule's next change too.
                witnesses.insert(0, witnesses.pop(index))
                return True
        return False

    def run(self, progress: Progress | None = None) -> Mutation:
        changes, missed = self.changes(), []
        for done, change in enumerate(changes, 1):
            missed += [] if self.caught(change) else [change]
            if progress:
                progress(done, len(changes))
        tallies = []
        for owner, numbers in self.numbers.items():
            made, lost = (sum(change.owner == owner for change in found) for found in (changes, missed))
            zeros = sum(not number.value and not number.is_bound for number in numbers)
            tallies.append(MutationTally(owner, made, made - lost, zeros, sum(number.is_bound for number in numbers)))
        return Mutation(tuple(tallies), tuple(map(_survivor_warning, missed)))

    def _index_example(self, pack: Pack, example: Example) -> None:
        """Lists an example under each rule that it evaluates: first if it names the rule, and last if it has to search
        for a layout.
        """
        run = run_example(pack, example, self.catalogue)
        spec, covering = example.spec, _CoveringExample(pack, example, bool(run.result.outcome.proposal))
        named = {*spec.expect, *spec.passes, *spec.fails, *spec.refused_by, *spec.notes}
        self.stacks.update([run.evaluation.stack] if run.evaluation else [])
        for rule in () if run.differences else evaluated_rules(run):
            for layer in rule_history(rule):
                known = self.witnesses.setdefault(layer.place, [])
                known.insert(0 if rule.name in named else len(known), covering)
                known.sort(key=lambda found: found.searches)

    def _still_loads(self, change: Change) -> bool:
        entry = change.coefficient.entry
        try:
            if change.coefficient.in_key and entry.place() in self.rules:
                rebuild_rule(self.rules[entry.place()], change.coefficient.scaled(change.factor))
        except InputError:
            return False
        return True


class _MutatedCatalogue(Catalogue):
    """A catalogue as it would be with one entry changed. Units are not checked again: only an example may object."""

    def __init__(self, original: Catalogue, entry: Entry) -> None:
        vars(self).update(vars(original))
        self.entry = entry
        self.changed = cache(self._mutate_stack)

    def stack(self, *arguments: Any, **options: Any) -> Stack:
        return self.changed(super().stack(*arguments, **options))

    def _mutate_stack(self, stack: Stack) -> Stack:
        names = {self.entry.name, stack.shipped_name(self.entry.name)} & stack.rules.keys()
        names |= {name for name, rule in stack.rules.items() if name.startswith(self.entry.name) and _is_copy(rule)}
        rules = {name: rebuild_rule(stack.rules[name], self.entry) for name in names}
        procedures = {name: CompiledRule(rule, stack.compiler) for name, rule in rules.items()}
        return replace(stack, rules={**stack.rules, **rules}, compiled_rules={**stack.compiled_rules, **procedures})


def _is_copy(rule: Rule) -> bool:
    return any(layer.repeats for layer in rule_history(rule))


def _entries_by_owner(packs: Iterable[Pack]) -> Iterator[tuple[str, Entry]]:
    """Yields each entry to mutate, with its owner.

    Shared parts are included only through shipped packs, which test them.
    """
    for pack in packs:
        for entry in pack.entries:
            if not entry.shared:
                yield pack.id, entry
            elif is_shipped(pack):
                yield f"parts/{Path(entry.document.file).stem}", entry


def _survivor_warning(change: Change) -> Problem:
    message = f"every example holds with {change.coefficient} {'raised' if change.factor > 1 else 'lowered'} by 5 %"
    return Problem(change.coefficient.place, "survivor", message, "Add an example that depends on it.")

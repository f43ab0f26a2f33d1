"""A stack of packs, resolved once into checked rules that are ready to evaluate."""

import ast
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import networkx as nx

from ..formulas.compiler import CompiledFormula, Compiler
from ..formulas.parser import parse_formula
from ..formulas.type_inference import TypeInference
from ..formulas.types import PLAIN_TYPES, Primitive, Type
from ..problems import InputError, Place, Problem, RuleError, suggest
from ..reading.pack_files import Pack
from ..units.conversion import NO_UNIT, Unit, usual_unit
from .bypassed_parameters import ParameterBypass, find_bypasses, invalid_set_asides
from .compiled_rule import CompiledRule
from .dependency_graph import dependency_graph, name_problems, order_and_cycles
from .pack_overlay import Entries, Yielding, overlay_packs
from .repeated_sections import copy_of, differing_names, following_copies
from .rule_builder import constant_in_base_units
from .rules import Aliases, Branch, Kind, Rule, Withdrawal
from .type_check import check_types

OVERRIDE = "override"
# Spelling suggestions stop after this many problems, since each compares a name with every other.
_MAX_SUGGESTIONS = 50


@dataclass(frozen=True)
class Override:
    """Pins a parameter or value to a constant, in the rule's unit, or to a formula."""

    name: str
    value: Any = None
    formula: str | None = None
    reason: str = ""
    place: Place = field(default_factory=Place)


@dataclass(frozen=True, eq=False)
class Stack:
    """The rules of several packs, layered, type-checked and compiled.

    `rules` are in dependency order, and `written` gives each rule's position in the order of the packs. `aliases` give
    the new name of each rule that was renamed because a user's rule has the same name. `remarks` report such renames,
    and whatever else was done to make the packs fit together. `yielded` are the rules at which a method gave way.
    """

    packs: tuple[Pack, ...]
    rules: Mapping[str, Rule]
    types: Mapping[str, Type]
    withdrawn: Mapping[str, Withdrawal]
    primitives: Mapping[str, Primitive]
    compiled_rules: Mapping[str, CompiledRule]
    written: Mapping[str, int]
    bypasses: tuple[ParameterBypass, ...] = ()
    yielded: Mapping[str, Yielding] = field(default_factory=dict)
    aliases: Aliases = field(default_factory=dict)
    remarks: tuple[Problem, ...] = ()
    _affected: dict[frozenset[str], frozenset[str]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def graph(self) -> "nx.DiGraph[str]":
        return dependency_graph(self.rules)

    @cached_property
    def compiler(self) -> Compiler:
        return Compiler(self.primitives)

    @cached_property
    def compiled_part(self) -> Callable[[ast.expr], CompiledFormula]:
        """Returns a function that compiles a subexpression of a formula, once."""
        return lru_cache(maxsize=4096)(self.compiler.compile_part)

    @cached_property
    def by_kind(self) -> Mapping[Kind, tuple[Rule, ...]]:
        return {kind: tuple(rule for rule in self.rules.values() if rule.kind is kind) for kind in Kind}

    @cached_property
    def copies(self) -> Mapping[str, tuple[str, ...]]:
        """Returns the copies in further sections of each rule that a case may give. What it gives holds for them."""
        found: dict[str, tuple[str, ...]] = {}
        for rule in self.rules.values():
            first: Rule | None = rule
            while first and not first.repeats:
                first = first.replaces
            if first and first.repeats and rule.takes_input:
                found[first.repeats.original.name] = (*found.get(first.repeats.original.name, ()), rule.name)
        return found

    def shipped_name(self, name: str) -> str:
        """Returns the stack's name for a rule that the program reads.

        It is an alias if a user's pack has taken the name.
        """
        return self.aliases.get(name, name)

    def unit(self, name: str) -> Unit:
        """Returns the unit in which a rule's value, or a check's demand and capacity, is shown."""
        unit, dimension = self.rules[name].unit, self.types[name].dimension
        return usual_unit(dimension) if unit is NO_UNIT and dimension else unit

    def affected_by(self, names: Iterable[str]) -> frozenset[str]:
        """Returns the named rules and all that depend on them."""
        key = frozenset(names)
        if key not in self._affected:
            self._affected[key] = key.union(
                *(self.affected_by([name]) if len(key) > 1 else nx.descendants(self.graph, name) for name in key)
            )
        return self._affected[key]

    def convert(self, name: str, value: Any) -> Any:
        """Converts a value for the named rule from what a user writes to base units.

        Raises RuleError where the rule cannot take it.
        """
        rule, kind = self.rules[name], self.types[name]
        if kind.name not in PLAIN_TYPES:
            return value
        if kind.name == "number" and type(value) is float and math.isfinite(scaled := value * rule.unit.scale):
            rule.check_range(scaled)
            return scaled
        many = kind.name in ("numbers", "texts")
        if many != isinstance(value, list | tuple) or (many and not value):
            raise RuleError("type", f"{name} takes {'a list' if many else 'one value'}", f"Give {kind}.")
        if kind.name.startswith("number"):
            value = constant_in_base_units(value, rule.unit, numeric=True)
        elif kind.name == "flag":
            if not isinstance(value, bool):
                raise RuleError("type", f"cannot be {value!r}", "Write true or false.")
        else:
            value = tuple(_match_choice(item, kind) for item in value) if many else _match_choice(value, kind)
        rule.check_range(value)
        return value

    def overridden(self, overrides: Sequence[Override]) -> "Stack":
        """Returns this stack with the overrides as a last layer.

        Raises InputError with every override that is at fault.
        """
        pinned, problems = {}, []
        for override in overrides:
            try:
                pinned[override.name] = rule = self._overriding_rule(override)
                pinned = self._overridden_copies(rule) | pinned
            except RuleError as error:
                problems.append(error.at(override.place))
        for name, rule in pinned.items():
            if left := [copy for copy, _ in following_copies(name, self.rules) if copy not in pinned]:
                message = f"is worked out again in other sections, as {', '.join(left[:6])}, which it would not reach"
                problems.append(Problem(rule.place, "conflict", message, "Override each of them too, or none."))
        rules = {**self.rules, **pinned}
        if any(rule.uses for rule in pinned.values()):
            problems += [problem for rule in pinned.values() for problem in name_problems(rule, rules, self.withdrawn)]
            order, cycles = order_and_cycles(dependency_graph(rules), rules, [*(p.id for p in self.packs), OVERRIDE])
            problems += cycles
            rules = {name: rules[name] for name in order}
        problems += check_types(pinned.values(), self.primitives, self.types)[1]
        if problems:
            raise InputError(problems)
        procedures = {
            **self.compiled_rules,
            **{name: CompiledRule(rule, self.compiler) for name, rule in pinned.items()},
        }
        return replace(self, rules=rules, compiled_rules=procedures)

    def _overridden_copies(self, rule: Rule) -> dict[str, Rule]:
        """Returns the copies of an overridden parameter. Those of a value must each be overridden by name."""
        found = {}
        for name, how in following_copies(rule.name, self.rules) if rule.kind is Kind.PARAMETER else ():
            if lacking := self.affected_by(differing_names(how)).intersection(rule.uses).difference(how.aliases):
                message = f"uses {min(lacking)}, which is not worked out {how.title}"
                raise RuleError("unknown_name", message, "Give a number.")
            found[name] = copy_of(replace(how, original=rule))
        return found

    def _overriding_rule(self, override: Override) -> Rule:
        name = override.name
        if name not in self.rules:
            known = [rule.name for kind in (Kind.PARAMETER, Kind.VALUE) for rule in self.by_kind[kind]]
            raise RuleError("unknown_name", f"these rules have no parameter or value {name}", suggest(name, known))
        rule, kind = self.rules[name], self.types[name]
        if rule.kind not in (Kind.PARAMETER, Kind.VALUE) or kind.name not in PLAIN_TYPES:
            what = rule.kind if kind.name in PLAIN_TYPES else kind.name
            remedy = "Set it in the case itself." if rule.kind is Kind.INPUT else "Override a number that it uses."
            raise RuleError("type", f"{name} is of the kind '{what}', which cannot be overridden", remedy)
        if override.formula is None:
            branch = Branch(override.place, constant=self.convert(name, override.value))
        else:
            empirical = any(earlier.empirical for earlier in rule.branches)
            branch = Branch(override.place, formula=parse_formula(override.formula), empirical=empirical)
        return replace(
            rule,
            pack=OVERRIDE,
            place=override.place,
            clause=OVERRIDE,
            source="",
            equation="",
            reading=override.reason,
            type=kind.name,
            choices=tuple(sorted(kind.choices)),
            branches=(branch,),
            replaces=rule,
        )


def _match_choice(value: object, kind: Type) -> str:
    """Validates a text value, and returns it in the spelling of the choice that it matches."""
    if not isinstance(value, str):
        raise RuleError("type", f"cannot be {value!r}", suggest(value, kind.choices) if kind.choices else "Write text.")
    spelt = {choice.lower(): choice for choice in kind.choices}.get(value.strip().lower())
    if kind.choices and spelt is None:
        raise RuleError("choice", f"cannot be {value!r}", suggest(value, kind.choices, most_listed=30))
    return spelt or value


def resolve(
    packs: Sequence[Pack], primitives: Mapping[str, Primitive] | None = None, entries: Entries | None = None
) -> Stack:
    """Layers the packs in the order given, and returns the checked and compiled stack.

    Raises InputError with every fault that can be found without a case. `entries`, if given for a pack, are used in
    place of its own.
    """
    primitives = primitives or {}
    layers = overlay_packs(packs, entries)
    problems = [*layers.problems, *invalid_set_asides(layers)]
    faults = {}
    for name, rule in layers.rules.items():
        few = len(problems) < _MAX_SUGGESTIONS
        faults[name] = list(name_problems(rule, layers.rules, layers.withdrawn, layers.unreadable, suggesting=few))
        problems += faults[name]
    order, cycles = order_and_cycles(dependency_graph(layers.rules), layers.rules, [pack.id for pack in packs])
    rules = {name: layers.rules[name] for name in order}
    types, mismatches = check_types((rule for rule in rules.values() if not faults[rule.name]), primitives)
    if problems or cycles or mismatches:
        raise InputError([*problems, *cycles, *mismatches])
    compiler = Compiler(primitives)
    procedures = {name: CompiledRule(rule, compiler) for name, rule in rules.items()}
    written = _written_order(layers.rules, packs)
    changes = find_bypasses(layers), layers.yielded
    stack = Stack(
        tuple(packs),
        rules,
        types,
        layers.withdrawn,
        primitives,
        procedures,
        written,
        *changes,
        remarks=tuple(layers.remarks),
    )
    if invalid := list(_invalid_suppositions(stack)):
        raise InputError(invalid)
    return stack


def _written_order(rules: Mapping[str, Rule], packs: Sequence[Pack]) -> dict[str, int]:
    """Numbers the rules as they are read, except that a part's section joins its pack's own of the same heading."""
    place = {name: float(index) for index, name in enumerate(rules)}
    for pack in packs:
        added = [entry for entry in pack.entries if entry.group != "replace" and entry.key in rules]
        starts = {entry.section: place[entry.key] for entry in reversed(added) if not entry.shared}
        place |= {each.key: starts[each.section] - 0.5 for each in added if each.shared and each.section in starts}
    return {name: index for index, name in enumerate(sorted(rules, key=place.__getitem__))}


def _invalid_suppositions(stack: Stack) -> Iterator[Problem]:
    """Yields a problem for each value that a caution or a zone supposes for a rule which cannot take it."""
    supposing = (*stack.by_kind[Kind.CAUTION], *stack.by_kind[Kind.ZONE])
    for supposition in (each for rule in supposing for each in rule.suppositions):
        kind = stack.types[supposition.name]
        try:
            if supposition.formula:
                TypeInference(stack.types, stack.primitives).require(supposition.formula.tree, kind)
            elif kind.name in PLAIN_TYPES:
                stack.convert(supposition.name, supposition.constant)
            else:
                raise RuleError("type", f"{supposition.name} is {kind}, not a constant", "Write {formula: ...}.")
        except RuleError as error:
            yield error.at(supposition.place)

"""Chooses the steps that a calculation sheet shows, and how each is shown.

A sheet works out each check of strength, each headline value and each rule that its pack marks `sheet: working`, with
every number on which their formulas rest. It stops at what the geometry measures, which it says in words. Where that is
too long, a limit that does not govern is stated without its working.
"""

import ast
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import lru_cache
from math import inf

from .....codes.packs.required_rules import STRENGTH, is_untagged_check_of_force
from .....kernel import Evaluation, Kind, Origin, Rule, Stack, Step, UnitSystem, step
from .....kernel.explaining.trace import subexpression_value
from .....kernel.explaining.typeset_step import TypesetStep
from .....kernel.formulas.functions import CONSTANTS, GIVEN
from .....kernel.formulas.parser import called_name, operands
from .....kernel.formulas.types import PLAIN_TYPES

WORKING, VALUE = "working", "value"


class Showing(Enum):
    INPUT = auto()
    """Given by the case, or a default."""
    VALUE = auto()
    """A constant, a zero or a size of the site, or a rule marked `sheet: value`: stated without its working."""
    WORKED = auto()
    ALIAS = auto()
    """Another name for a worked step, on whose line it stands."""


@dataclass
class Chosen:
    """A step on the sheet. Where it only takes over another value that nothing else uses, `through` lists those
    values, and the last of them gives the formula. `uses` are the sheet's steps that the formula needs, and `also`
    those that are only other names for this one."""

    step: Step
    working: TypesetStep
    showing: Showing
    uses: list[str] = field(default_factory=list)
    through: list[Step] = field(default_factory=list)
    also: list[Step] = field(default_factory=list)


def is_worked_check(rule: Rule, stack: Stack) -> bool:
    """Returns whether a check is worked out. One with no tag is taken for detailing unless it is of force or stress."""
    of_force = is_untagged_check_of_force(rule, stack)
    return STRENGTH in rule.tags or rule.sheet == WORKING or of_force


@lru_cache(maxsize=2048)
def names_in(tree: ast.expr) -> frozenset[str]:
    """Returns the names of the values and the functions in a formula."""
    return frozenset(node.id for node in ast.walk(tree) if isinstance(node, ast.Name))


def is_constant(node: ast.expr, stack: Stack) -> bool:
    """Returns whether a node is the name of a rule that has no formula."""
    rule = stack.rules.get(node.id) if isinstance(node, ast.Name) else None
    return rule is not None and not any(branch.formula for branch in rule.branches)


def choose_steps(
    evaluation: Evaluation, roots: Iterable[str], units: UnitSystem, traced: dict[str, Step], most_lines: float = inf
) -> dict[str, Chosen]:
    """Returns the `roots` and all that they need, each after what it uses. `traced` are steps already at hand."""
    chosen, pending = dict[str, Chosen](), list(roots)
    wanted = set(pending)
    while pending:
        if (name := pending.pop()) not in chosen:
            chosen[name] = _chosen(traced.get(name) or step(evaluation, name, units), evaluation, units)
            tried = [other for other in chosen[name].step.at_answer if isinstance(evaluation.get(other), float)]
            pending += (*chosen[name].uses, *tried)
            wanted.update(tried)
    if sum(each.showing is Showing.WORKED for each in chosen.values()) > most_lines:
        chosen = _without_slack_limits(chosen, wanted, evaluation)
    users = Counter(used for each in chosen.values() for used in each.uses)
    for name in [name for name in evaluation.stack.rules if name in chosen]:
        each = chosen[name]
        other = chosen[each.uses[0]] if _is_alias(each) else None
        if not other or other.showing is not Showing.WORKED:
            continue
        if users[other.step.name] == 1 and other.step.name not in wanted:
            each.working, each.uses, each.through = other.working, other.uses, [other.step, *other.through]
            each.also = other.also
            del chosen[other.step.name]
        elif (
            each.step.source == other.step.source
            and _has_formula(other)
            and not (each.step.branch or each.step.reading)
        ):
            each.showing = Showing.ALIAS
            other.also.append(each.step)
    return _in_reading_order(chosen, evaluation)


def _without_slack_limits(chosen: dict[str, Chosen], wanted: set[str], evaluation: Evaluation) -> dict[str, Chosen]:
    """Drops the working of each value that is needed only as a term of a min or a max that does not govern."""
    needed = list(wanted)
    for name in needed:
        each = chosen[name]
        deciding = {used for formula in each.working.formulas for used in _deciding_names(formula.tree, evaluation)}
        needed += [used for used in each.uses if used in deciding and used not in needed]
    kept = {name: chosen[name] for name in needed}
    for name in {used for each in kept.values() for used in each.uses} - kept.keys():
        showing = Showing.VALUE if chosen[name].showing is Showing.WORKED else chosen[name].showing
        kept[name] = Chosen(chosen[name].step, chosen[name].working, showing)
    return kept


def _deciding_names(node: ast.expr, evaluation: Evaluation) -> Iterator[str]:
    if isinstance(node, ast.Name):
        yield node.id
    children = operands(node)
    if called_name(node) in ("min", "max"):
        value = subexpression_value(node, evaluation)
        children = [c for c in children if not isinstance(c, ast.Name) or subexpression_value(c, evaluation) == value]
    for child in children:
        yield from _deciding_names(child, evaluation)


def _chosen(found: Step, evaluation: Evaluation, units: UnitSystem) -> Chosen:
    working = TypesetStep(evaluation, found.name, units)
    if found.origin in (Origin.GIVEN, Origin.DEFAULT):
        return Chosen(found, working, Showing.INPUT)
    trees = [formula.tree for formula in working.formulas]
    uses = list(dict.fromkeys(name for tree in trees for name in _numbers_in(tree, evaluation)))
    uses = [name for name in uses if name != found.name and name not in found.at_answer]
    if found.kind is Kind.CHECK:
        return Chosen(found, working, Showing.WORKED, uses)
    rule = evaluation.stack.rules[found.name]
    nothing = found.value == 0 and (not uses or any(evaluation[name] == 0 for name in uses))
    of_site = not uses and any(_measures_site(tree, evaluation) for tree in trees)
    plain = rule.sheet == VALUE or (rule.sheet != WORKING and (nothing or of_site))
    if plain or not trees or not isinstance(found.value, float):
        return Chosen(found, working, Showing.VALUE)
    return Chosen(found, working, Showing.WORKED, uses)


def _numbers_in(node: ast.expr, evaluation: Evaluation) -> Iterator[str]:
    """Yields the names of plain values in a formula. It does not look into geometry that a call is given."""
    stack = evaluation.stack
    primitive = stack.primitives.get(called_name(node))
    if isinstance(node, ast.Name):
        if (
            node.id not in CONSTANTS
            and stack.types[node.id].name in PLAIN_TYPES
            and evaluation.get(node.id) is not None
        ):
            yield node.id
    elif primitive:
        for argument, kind in zip(operands(node), primitive.parameters, strict=True):
            # A constant that a measurement takes needs no step of its own.
            if kind.name == "number" and not is_constant(argument, stack):
                yield from _numbers_in(argument, evaluation)
    elif called_name(node) != GIVEN:
        for child in operands(node):
            yield from _numbers_in(child, evaluation)


def _measures_site(tree: ast.expr, evaluation: Evaluation) -> bool:
    primitive = evaluation.stack.primitives.get(called_name(tree))
    return bool(primitive and primitive.parameters and primitive.parameters[0].name == "site")


def _is_alias(each: Chosen) -> bool:
    """Returns whether a value's formula is only the name of another value."""
    if each.step.kind is Kind.CHECK or each.showing is not Showing.WORKED or len(each.uses) != 1:
        return False
    return _has_formula(each) and isinstance(each.working.formulas[0].tree, ast.Name)


def _has_formula(each: Chosen) -> bool:
    """Returns whether a value is worked out from others, and is neither looked up nor only measured."""
    return bool(each.uses and each.working.branch and not each.working.branch.table)


def _in_reading_order(chosen: dict[str, Chosen], evaluation: Evaluation) -> dict[str, Chosen]:
    """Orders the steps so that each check, or other end result, follows those steps that it is the first to need.

    Otherwise the order is the packs': section by section, with a section's checks last.
    """
    rules, written = evaluation.stack.rules, evaluation.stack.written
    sections: dict[str, int] = {}
    for name in sorted(rules, key=written.__getitem__):
        sections.setdefault(rules[name].section, len(sections))

    suffixes = [*dict.fromkeys(how.suffix for name in written if (how := rules[name].repeats))]

    def in_packs_order(names: Iterable[str]) -> list[str]:
        return sorted(names, key=lambda n: (sections[rules[n].section], *place_in_section(rules[n]), written[n]))

    def place_in_section(rule: Rule) -> tuple[int, bool]:
        """A section's copies follow what they repeat, one section after another."""
        return suffixes.index(rule.repeats.suffix) + 1 if rule.repeats else 0, rule.kind is Kind.CHECK

    used = {name for each in chosen.values() for name in each.uses}
    ordered: dict[str, Chosen] = {}
    for end in in_packs_order(chosen.keys() - used):
        needed = [end]
        for name in needed:
            needed += [other for other in chosen[name].uses if other not in needed and other not in ordered]
        pending = in_packs_order(needed)[::-1]
        while pending:
            if waiting := [other for other in chosen[pending[-1]].uses if other not in ordered]:
                pending.append(waiting[0])
            else:
                name = pending.pop()
                ordered.setdefault(name, chosen[name])
    return ordered

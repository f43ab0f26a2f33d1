"""Says what a rule states, apart from any case, and in what respects two rules state different things."""

import ast
from dataclasses import dataclass

from ..evaluating.evaluation import show_value
from ..formulas.parser import Formula
from ..layering.rules import Branch, Kind, Rule, Table
from ..layering.stack import Stack
from ..units.conversion import show_quantity


@dataclass(frozen=True)
class RuleDescription:
    """A rule described in words.

    `says` is the rule on one line, and `accepts` the range outside which its value is refused. `replaces` names the
    packs whose rules it supersedes, the latest first. `yielded` tells of a method that gave way to it.
    """

    name: str
    kind: Kind
    title: str
    section: str
    says: str
    accepts: str
    unit: str
    national: bool
    pack: str
    clause: str
    source: str
    reading: str
    replaces: tuple[str, ...]
    yielded: str = ""


def rule_description_of(stack: Stack, name: str) -> RuleDescription:
    rule = earlier = stack.rules[name]
    replaces = []
    while earlier.replaces:
        earlier = earlier.replaces
        replaces.append(earlier.pack)
    return RuleDescription(
        name=name,
        kind=rule.kind,
        title=rule.title,
        section=rule.section,
        says=describe_rule(rule, stack),
        accepts=describe_range(rule),
        unit=stack.unit(name).name,
        national=rule.national,
        pack=rule.pack,
        clause=rule.clause,
        source=rule.source,
        reading=rule.reading,
        replaces=tuple(replaces),
        yielded=str(stack.yielded.get(name, "")),
    )


def differing_aspects(first: Rule, second: Rule) -> tuple[str, ...]:
    """Returns the aspects in which two rules differ. Titles, citations and the spacing of formulas are ignored."""
    mine, theirs = _comparable_aspects(first), _comparable_aspects(second)
    return tuple(respect for respect in mine if mine[respect] != theirs[respect])


def calculation_key(branch: Branch) -> object:
    """Returns a key that is equal for two branches that calculate their value in the same way."""
    return branch.constant, _tree_key(branch.formula), branch.table, branch.empirical


def _comparable_aspects(rule: Rule) -> dict[str, object]:
    return {
        "kind": rule.kind,
        "calculation": [(_tree_key(branch.when), calculation_key(branch)) for branch in rule.branches],
        "demand": _tree_key(rule.demand),
        "capacity": _tree_key(rule.capacity),
        "condition": _tree_key(rule.when),
        "supposed values": {each.name: (each.constant, _tree_key(each.formula)) for each in rule.suppositions},
        "bearing on the verdict": rule.governs,
        "range": (rule.min, rule.max, rule.above, {*rule.choices, *rule.allowed}),
        "default": rule.default,
        "use by a case": (rule.takes_input, rule.option, rule.optional, rule.per_load),
        "tags": set(rule.tags),
    }


def _tree_key(formula: Formula | None) -> str:
    return ast.dump(formula.tree) if formula else ""


def describe_rule(rule: Rule, stack: Stack) -> str:
    when = rule.when.text if rule.when else ""
    if rule.suppositions:
        supposed = (f"{s.name} = {s.formula.text if s.formula else s.constant}" for s in rule.suppositions)
        return f"checks again with {', '.join(supposed)}" + (f" where {when}" if when else "")
    if rule.message:
        return f"{'refuses' if rule.kind is Kind.LIMIT else 'warns'} where {when}"
    parts = [
        _describe_branch(branch, rule, stack) + (f" where {branch.when.text}" if branch.when else "")
        for branch in rule.branches
    ]
    if len(parts) > 1 and not rule.branches[-1].when:
        parts[-1] = f"otherwise {parts[-1]}"
    if rule.demand and rule.capacity:
        parts.append(f"{rule.demand.text} <= {rule.capacity.text}")
    if rule.kind is Kind.INPUT:
        parts.append("given" if rule.default is None else f"{show_value(rule.default, stack, rule.name)} unless given")
    return "; ".join(parts) + (f" (only where {when})" if when else "")


def describe_range(rule: Rule) -> str:
    bounds = (("at least", rule.min), ("more than", rule.above), ("at most", rule.max))
    terms = [f"{words} {show_quantity(bound, rule.unit)}" for words, bound in bounds if bound is not None]
    return ", ".join(terms or rule.choices or [show_quantity(each, rule.unit) for each in rule.allowed])


def _describe_branch(branch: Branch, rule: Rule, stack: Stack) -> str:
    if not branch.formula:
        return show_value(branch.constant, stack, rule.name)
    return f"by {branch.formula.text}: {_describe_table(branch.table, rule)}" if branch.table else branch.formula.text


def _describe_table(table: Table, rule: Rule) -> str:
    keys = (show_quantity(key, table.key_unit) if table.key_unit else key for key in table.keys)
    rows = [f"{show_quantity(value, rule.unit)} at {key}" for key, value in zip(keys, table.values, strict=True)]
    return ", ".join(rows + [f"{table.between} between", f"{table.outside} outside"] * bool(table.key_unit))

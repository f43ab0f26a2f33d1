"""Lists the rules in which two stacks differ."""

from dataclasses import dataclass
from enum import StrEnum

from ..layering.rules import Kind
from ..layering.stack import Stack
from .rule_description import RuleDescription, differing_aspects, rule_description_of


class Change(StrEnum):
    CHANGED = "changed"
    ADDED = "added"
    REMOVED = "removed"
    RECITED = "same_rule_other_clause"


@dataclass(frozen=True)
class RuleChange:
    """How one rule changes from the first stack to the second.

    `withdrawn` cites the withdrawal, if that is why one stack lacks the rule.
    """

    name: str
    title: str
    change: Change
    respects: tuple[str, ...]
    first: RuleDescription | None
    second: RuleDescription | None
    withdrawn: str
    checks: tuple[str, ...]
    """The checks that depend on it in either stack."""


def rule_changes(first: Stack, second: Stack) -> list[RuleChange]:
    """Returns the rules that differ between two stacks, in the order in which the packs are written."""
    return [found for name in {**first.written, **second.written} if (found := rule_change(first, second, name))]


def rule_change(first: Stack, second: Stack, name: str) -> RuleChange | None:
    before, after = (rule_description_of(stack, name) if name in stack.rules else None for stack in (first, second))
    differing = differing_aspects(first.rules[name], second.rules[name]) if before and after else ()
    if not before or not after:
        change = Change.REMOVED if before else Change.ADDED
    elif differing:
        change = Change.CHANGED
    elif (before.clause, before.source) != (after.clause, after.source):
        change = Change.RECITED
    else:
        return None
    gone = first.withdrawn.get(name) or second.withdrawn.get(name)
    checks = {
        check.name: None
        for stack in (first, second)
        if name in stack.rules
        for check in stack.by_kind[Kind.CHECK]
        if check.name != name and check.name in stack.affected_by([name])
    }
    title = next((side.title for side in (after, before) if side and side.title), "")
    withdrawn = f"{gone.pack}, {gone.clause}" if gone else ""
    return RuleChange(name, title, change, differing, before, after, withdrawn, tuple(checks))

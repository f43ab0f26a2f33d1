"""Finds the rules that the packs of unrelated codes mark as alike."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...kernel import Stack
from ...kernel.explaining.rule_description import rule_description_of
from .required_rules import STRENGTH

THINGS = ("perimeter", "demand", "resistance", "utilisation", "steel")
UTILISATION, STEEL = THINGS[3:]


@dataclass(frozen=True)
class LikeThing:
    """`cells` has one entry for each code, which is None where its packs name no such value, or it has none here."""

    thing: str
    cells: tuple[str | None, ...]


def are_related(stacks: Sequence[Stack]) -> bool:
    return len({stack.packs[0].id for stack in stacks}) < 2


def like_rules(stacks: Sequence[Stack]) -> tuple[LikeThing, ...]:
    if are_related(stacks):
        return ()
    return tuple(LikeThing(thing, tuple(_rule(stack, thing) for stack in stacks)) for thing in THINGS)


def marked_as(stack: Stack, thing: str) -> list[str]:
    """Returns the rules that a stack offers as the thing, the latest first."""
    return [name for name in stack.written if stack.rules[name].compare_as == thing][::-1]


def _rule(stack: Stack, thing: str) -> str | None:
    names = marked_as(stack, thing)
    if thing == UTILISATION:
        sides = {*marked_as(stack, "demand"), *marked_as(stack, "resistance")}
        checks = (rule for rule in stack.rules.values() if STRENGTH in rule.tags)
        names = [rule.name for rule in checks if rule.capacity and sides.intersection(rule.capacity.names)]
    if not names:
        return None
    rule = rule_description_of(stack, names[0])
    return f"{rule.name}: {rule.says} [{rule.clause}]"

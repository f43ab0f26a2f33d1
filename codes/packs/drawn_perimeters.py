"""Finds the perimeters that a stack's packs mark as drawn."""

from collections.abc import Iterator
from functools import lru_cache

from ...kernel import Problem, Stack
from .primitives import PERIMETER

CONTROL, OUTER, ALSO = "control", "outer", "also"
# Packs of the first release could mark nothing, and had the rule of this name drawn.
_UNMARKED_OUTER = "outer_perimeter"


@lru_cache(maxsize=512)
def drawn_as(stack: Stack, role: str) -> tuple[str, ...]:
    return tuple(name for name in stack.written if stack.rules[name].drawn == role)


def outer_perimeter_name(stack: Stack) -> str:
    """Returns the rule that is the perimeter outside the studs, or empty text if there is none."""
    unmarked = _UNMARKED_OUTER in stack.rules and not stack.rules[_UNMARKED_OUTER].drawn
    return next(iter(drawn_as(stack, OUTER)), _UNMARKED_OUTER * unmarked)


def drawing_problems(stack: Stack) -> Iterator[Problem]:
    for rule in stack.rules.values():
        if rule.drawn and not rule.repeats and not PERIMETER.accepts(stack.types[rule.name]):
            yield Problem(rule.place, "type", f"{rule.name} is no perimeter, so it cannot be drawn", "Remove 'drawn'.")
    for role in (CONTROL, OUTER):
        first, *others = drawn_as(stack, role) or ("",)
        for name in others:
            message, remedy = f"{first} is drawn as '{role}' already", "Replace one with 'drawn: also' or 'never'."
            yield Problem(stack.rules[name].place, "conflict", message, remedy)

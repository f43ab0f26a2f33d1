"""The types that rules and primitives carry, and the primitives' signatures."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..units.conversion import PURE, Dimension, parse_unit

PLAIN_TYPES = ("number", "flag", "text", "numbers", "texts")


@dataclass(frozen=True)
class Type:
    """One of PLAIN_TYPES, or the name of a kind of object that primitives pass between them.

    A number without a dimension is a literal zero, which fits any unit. Text with no `choices` may be anything,
    and so may a number with no `allowed` values.
    """

    name: str
    dimension: Dimension | None = None
    choices: frozenset[str] = frozenset()
    allowed: frozenset[float] = field(default=frozenset(), compare=False)

    def accepts(self, other: "Type") -> bool:
        return (
            self.name == other.name
            and (None in (self.dimension, other.dimension) or self.dimension == other.dimension)
            and (not self.choices or other.choices <= self.choices)
        )

    def __str__(self) -> str:
        if self.name == "number":
            return str(self.dimension or PURE)
        if self.choices:
            return f"text ({', '.join(sorted(self.choices))})"
        return f"{self.name} in {self.dimension}" if self.dimension else self.name


FLAG = Type("flag")
ZERO = Type("number")


def number(unit: str = "") -> Type:
    return Type("number", parse_unit(unit).dimension)


def text(*choices: str) -> Type:
    return Type("text", choices=frozenset(choices))


@dataclass(frozen=True)
class Primitive:
    """A pure function that formulas may call. It takes and gives base units.

    It returns None where it does not apply, and raises ValueError for arguments that it cannot work with.
    """

    name: str
    function: Callable[..., Any]
    parameters: tuple[Type, ...]
    result: Type
    summary: str

"""A rule as the kernel holds it, whichever layer supplied it."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..formulas.functions import TOLERANCE, is_among
from ..formulas.parser import Formula
from ..problems import Place, RuleError, suggest
from ..units.conversion import NO_UNIT, Unit, show_quantity

if TYPE_CHECKING:
    from ..reading.pack_files import Entry

PLACEHOLDER = re.compile(r"\{([A-Za-z][A-Za-z0-9_]*)\}")


class Kind(StrEnum):
    INPUT = "input"
    PARAMETER = "parameter"
    VALUE = "value"
    CHECK = "check"
    LIMIT = "limit"
    NOTE = "note"
    CAUTION = "caution"
    ZONE = "zone"


QUANTITY_KINDS = (Kind.INPUT, Kind.PARAMETER, Kind.VALUE)


@dataclass(frozen=True)
class Table:
    """A look-up table, with its rows in base units. `key_unit` is None where the keys are text."""

    keys: tuple[Any, ...]
    values: tuple[float, ...]
    key_unit: Unit | None
    between: str
    outside: str

    def look_up(self, key: Any) -> float:
        if key in self.keys:
            return self.values[self.keys.index(key)]
        if self.key_unit is None:
            raise ValueError(f"the table has no row for {key!r}")
        above = bisect_right(self.keys, key)
        inside = 0 < above < len(self.keys)
        if (self.between if inside else self.outside) == "refuse":
            raise ValueError(f"the table has no row for {show_quantity(key, self.key_unit)}")
        if not inside or self.between == "step":
            return self.values[max(above - 1, 0)]
        share = (key - self.keys[above - 1]) / (self.keys[above] - self.keys[above - 1])
        return float(self.values[above - 1] + share * (self.values[above] - self.values[above - 1]))


@dataclass(frozen=True, eq=False)
class Branch:
    """One way to calculate a value: a constant, a formula, or a table whose key the formula gives."""

    place: Place
    when: Formula | None = None
    constant: Any = None
    formula: Formula | None = None
    table: Table | None = None
    empirical: bool = False
    title: str = ""
    clause: str = ""
    equation: str = ""
    reading: str = ""


@dataclass(frozen=True, eq=False)
class Supposition:
    """A value that a caution or a zone puts in for the rule `name`: a formula, or a constant in that rule's unit."""

    name: str
    place: Place
    constant: Any = None
    formula: Formula | None = None


@dataclass(frozen=True, eq=False)
class Repetition:
    """How a rule is the copy of `original` for a further section, which the entry `section` declares.

    `aliases` give that section's names. `suffix` ends the copy's symbol, and `title` its title.
    """

    original: "Rule"
    section: "Entry"
    aliases: "Aliases"
    suffix: str
    title: str
    when: Formula | None


@dataclass(frozen=True, eq=False)
class Rule:
    """One input, parameter, value, check, limit, note, caution or zone.

    Numbers are in base units; `unit` is the one in which they are written and shown.
    """

    name: str
    kind: Kind
    pack: str
    place: Place
    section: str = ""
    clause: str = ""
    source: str = ""
    equation: str = ""
    reading: str = ""
    title: str = ""
    symbol: str = ""
    replaces: "Rule | None" = None
    entry: "Entry | None" = field(default=None, repr=False)
    repeats: Repetition | None = field(default=None, repr=False)
    when: Formula | None = None

    unit: Unit = NO_UNIT
    type: str = ""
    choices: tuple[str, ...] = ()
    allowed: tuple[float, ...] = ()
    min: float | None = None
    max: float | None = None
    above: float | None = None
    remedy: str = ""
    default: Any = None
    optional: bool = False
    option: bool = False
    per_load: bool | str = False
    input: bool = False
    national: bool = False
    headline: bool = False
    sheet: str = ""
    drawn: str = ""
    compare_as: str = ""
    branches: tuple[Branch, ...] = ()

    demand: Formula | None = None
    capacity: Formula | None = None
    tags: tuple[str, ...] = ()
    failure: str = ""
    stands_for: str = ""

    message: str = ""
    about: str = ""
    suppositions: tuple[Supposition, ...] = ()
    governs: bool = False

    @cached_property
    def takes_input(self) -> bool:
        return self.kind is Kind.INPUT or self.input or self.option

    def formulas(self) -> Iterator[Formula]:
        inner = (formula for branch in self.branches for formula in (branch.when, branch.formula))
        supposed = (supposition.formula for supposition in self.suppositions)
        return (formula for formula in (self.when, *inner, self.demand, self.capacity, *supposed) if formula)

    @property
    def refers_to(self) -> tuple[str, ...]:
        """Returns the rules that this one names without depending on their values."""
        supposed = (supposition.name for supposition in self.suppositions)
        return (*filter(None, [self.about]), *supposed, *PLACEHOLDER.findall(self.failure))

    @cached_property
    def uses(self) -> tuple[str, ...]:
        """Returns every rule that any branch of this one mentions."""
        mentioned = [name for formula in self.formulas() for name in formula.names]
        return tuple(dict.fromkeys(mentioned + PLACEHOLDER.findall(self.message + self.remedy)))

    @cached_property
    def searches(self) -> bool:
        return any(branch.formula and branch.formula.search for branch in self.branches)

    @cached_property
    def tried(self) -> frozenset[str]:
        """Returns the rules that only the trials of a search read. They may depend on this one."""
        tried = {name for formula in self.formulas() for name in formula.tried}
        return frozenset(tried - {n for formula in self.formulas() for n in formula.names if n not in formula.tried})

    @cached_property
    def bounded(self) -> bool:
        return bool(self.choices or self.allowed) or (self.min, self.max, self.above) != (None, None, None)

    def check_range(self, value: Any) -> None:
        """Raises RuleError for a value outside the rule's range or choices."""
        if isinstance(value, tuple):
            for item in value:
                self.check_range(item)
        elif isinstance(value, str):
            if self.choices and value not in self.choices:
                raise RuleError("choice", f"cannot be {value!r}", self.remedy or suggest(value, self.choices))
        elif isinstance(value, float):
            if self.allowed and not is_among(value, self.allowed):
                listed = ", ".join(show_quantity(each, self.unit) for each in self.allowed)
                message = f"{self.name} cannot be {show_quantity(value, self.unit)}"
                raise RuleError("choice", message, self.remedy or f"Choose from: {listed}.")
            slack = TOLERANCE * abs(value)
            if self.min is not None and value + slack < self.min:
                raise self._out_of_range(value, "at least", self.min)
            if self.max is not None and value - slack > self.max:
                raise self._out_of_range(value, "at most", self.max)
            if self.above is not None and value <= self.above:
                raise self._out_of_range(value, "more than", self.above)

    def _out_of_range(self, value: float, relation: str, bound: float) -> RuleError:
        found, wanted = show_quantity(value, self.unit), show_quantity(bound, self.unit)
        cited = "" if self.clause == "input" else f" ({self.pack}, {self.clause})"
        message = f"{self.name} is {found}, but must be {relation} {wanted}{cited}"
        return RuleError("range", message, self.remedy or "Check the value and its unit.")


@dataclass(frozen=True)
class Withdrawal:
    rule: Rule
    pack: str
    clause: str


# Maps a name as written in a pack to its name in the stack. A function's key ends in "()".
Aliases = Mapping[str, str]

# Matches names, and also quoted strings so that the words inside them are skipped.
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])([^\W\d]\w*)(?=(\s*\()?)""")


def aliased_formula(text: str, aliases: Aliases) -> str:
    def aliased(found: re.Match[str]) -> str:
        return aliases.get(found[1] + "()" * bool(found[2]), found[0]) if found[1] else found[0]

    return _TOKEN.sub(aliased, text) if aliases else text


def aliased_message(text: str, aliases: Aliases) -> str:
    return PLACEHOLDER.sub(lambda found: f"{{{aliases.get(found[1], found[1])}}}", text) if aliases else text

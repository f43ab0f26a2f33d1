"""The compiled form of one rule: its condition, its branches and its range."""

from collections.abc import Callable, Iterator
from typing import Any

from ..formulas.compiler import Compiler, Source
from ..formulas.parser import operands
from ..formulas.values import Absence, SearchRange, Unknown, Values, Verdict
from .rules import Branch, Kind, Rule

# Works out the named rule if it can, and returns the values. It is also told how many rules are waiting for it.
More = Callable[[str, int], Values]


class CompiledRule:
    """One rule, compiled on first use to a function of the values that are known so far.

    It asks `more` first for its `needs`, which it always reads, and for any other rule as it comes to it. It raises
    KeyError with the name of one that is unknown. `run` returns a value, a Verdict, an Unknown, or for a limit or a
    note whether it is raised. For a caution it returns the values of the formulas that the caution supposes, by name,
    and for a search its range.
    """

    __slots__ = ("_compiler", "_conditions", "excluded", "needs", "rule", "run")

    def __init__(self, rule: Rule, compiler: Compiler) -> None:
        self.rule, self._compiler = rule, compiler
        first = next(rule.formulas(), None)
        self.needs = first.needs if first else ()
        condition = rule.when.text if rule.when else ""
        self.excluded = Unknown(Absence.NOT_APPLICABLE, rule.name, f"it applies only where {condition}")
        self.run: Callable[[Values, More, int], Any] = self._compile_and_run
        self._conditions: list[Callable[[Values], Any] | None] = []

    def branch_taken(self, values: Values) -> Branch | None:
        branches = self.rule.branches
        self._conditions = self._conditions or [self._compiler.compile(b.when) if b.when else None for b in branches]
        return next((b for b, when in zip(branches, self._conditions, strict=True) if not when or when(values)), None)

    def _compile_and_run(self, values: Values, more: More, depth: int) -> Any:
        rule = self.rule
        absent = Unknown(Absence.MISSING, rule.name, "it is not given") if rule.default is None else rule.default
        names: dict[str, object] = {
            "rule": rule,
            "excluded": self.excluded,
            "absent": absent,
            "verdict": _verdict,
            "no_case": _no_case,
        }
        names["search"] = SearchRange
        self.run = self._compiler.compile_function(_lines(rule, Source(self.needs)), "v, more, depth", names)
        return self.run(values, more, depth)


def _lines(rule: Rule, source: Source) -> Iterator[str]:
    yield from (f"if {name!r} not in v: more({name!r}, depth)" for name in source.ready or ())
    if rule.when and rule.kind in (Kind.LIMIT, Kind.NOTE, Kind.ZONE):
        yield f"return {source.finite(rule.when.tree)}"
        return
    if rule.when:
        yield f"if not {source.finite(rule.when.tree)}: return excluded"
    for index, branch in enumerate(rule.branches):
        result = _result_line(rule, branch, f"rule.branches[{index}]", source)
        yield f"if {source.finite(branch.when.tree)}: {result}" if branch.when else result
    if rule.demand and rule.capacity:
        yield f"return verdict({source.finite(rule.demand.tree)}, {source.finite(rule.capacity.tree)})"
    elif rule.kind is Kind.CAUTION:
        supposed = (f"{each.name!r}: {source.finite(each.formula.tree)}" for each in rule.suppositions if each.formula)
        yield f"return {{{', '.join(supposed)}}}"
    else:
        yield "return absent" if rule.kind is Kind.INPUT else "no_case()"


def _result_line(rule: Rule, branch: Branch, itself: str, source: Source) -> str:
    if branch.formula and branch.formula.search:
        return f"return search({itself}.formula, {', '.join(map(source.finite, operands(branch.formula.tree)[1:]))})"
    value = source.finite(branch.formula.tree) if branch.formula else f"{itself}.constant"
    if branch.table:
        value = f"{itself}.table.look_up({value})"
    return f"y = {value}; rule.check_range(y); return y" if rule.bounded else f"return {value}"


def _verdict(demand: float, capacity: float) -> Verdict:
    if demand < 0:
        raise ValueError("a negative demand would pass any check")
    return Verdict(demand, capacity)


def _no_case() -> None:
    raise ValueError("none of its cases holds")

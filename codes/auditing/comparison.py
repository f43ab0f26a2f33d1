"""Runs one connection under several codes, and gives the cause of each difference from the first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...kernel import InputError, Kind, Step
from ...kernel.explaining.stack_differences import RuleChange, rule_change
from ...kernel.formulas.types import PLAIN_TYPES
from ..case.draft import Draft, draft_case
from ..checks.case_binding import unused_pack_warnings
from ..design.one_connection import run_connection
from ..packs.catalogue import Catalogue, method_name
from ..packs.like_rules import LikeThing
from ..packs.required_rules import search_rules
from ..result.building_result import Result
from ..result.connection_result import ConnectionResult
from ..verdict.decision import Effort
from .difference_causes import DifferenceTracer, same_value
from .like_values import like_values

STATUS, LAYOUT = "status", "layout"


@dataclass(frozen=True)
class CodeResult:
    """The result under one code.

    `code` is as it was asked for. `messages` are the result's warnings, after one for any method dropped.
    """

    code: str
    result: ConnectionResult
    messages: tuple[str, ...]


@dataclass(frozen=True)
class Difference:
    """One difference in the status, the layout, a check or a value.

    A side is None where that result has no such thing.
    """

    name: str
    kind: str
    first: str | None
    second: str | None
    causes: tuple[str, ...]


@dataclass(frozen=True)
class Contrast:
    """One code against the first. `causes` are the rules that the differences name; those of the status come first."""

    first: str
    second: str
    differences: tuple[Difference, ...]
    causes: tuple[RuleChange, ...]


@dataclass(frozen=True)
class Comparison:
    name: str
    columns: tuple[CodeResult, ...]
    contrasts: tuple[Contrast, ...]

    @property
    def result(self) -> Result:
        return Result(tuple(column.result for column in self.columns))

    @property
    def like_things(self) -> tuple[LikeThing, ...]:
        """Returns nothing where all the codes are of one family."""
        return like_values(self.result.connections)

    def to_dict(self) -> dict[str, Any]:
        """Returns the comparison as data for JSON. Dataclasses within it are left for the caller's encoder."""
        columns = [{"code": c.code, "messages": c.messages, "result": c.result.to_dict()} for c in self.columns]
        return {"name": self.name, "like_things": self.like_things, "columns": columns, "contrasts": self.contrasts}


def compare(
    case: Draft, codes: Sequence[str], catalogue: Catalogue, effort: Effort = Effort.BEST, units: str | None = None
) -> Comparison:
    """Runs a case under each code, and contrasts each result with the first.

    Each code may be CODE+METHOD. Otherwise the case's own method is kept, for those codes that have it.
    """
    first, *others = columns = tuple(_run_under_code(case, code, catalogue, effort, units) for code in codes)
    return Comparison(case.name, columns, tuple(_contrast(first, other) for other in others))


def layout_in_words(result: ConnectionResult) -> str | None:
    layout = result.layout
    return f"{layout.pattern}: {', '.join(line for line, _ in layout.schedule)}" if layout else None


def _run_under_code(case: Draft, label: str, catalogue: Catalogue, effort: Effort, units: str | None) -> CodeResult:
    messages = []
    if case.case and not case.problems:
        code, _, own = label.strip().lower().partition("+")
        method = own or case.case.method
        if method and not own and _is_method_of_other_code(method, code, catalogue):
            messages.append(f"The method {method} is dropped: {code} does not have it.")
            method = None
        data = case.case.model_dump(exclude_unset=True) | {"code": code, "method": method}
        redrafted = draft_case(data, case.locate, case.name)
        case = replace(case, case=redrafted.case, problems=redrafted.problems)
    result = run_connection(case, catalogue, effort).shown_in(units)
    # That one of the codes is a shipped one is the point of a comparison, and needs no warning.
    idle = unused_pack_warnings(result.connection.stack, catalogue) if result.connection else []
    return CodeResult(label, result, (*messages, *(warning for warning in result.warnings if warning not in idle)))


def _is_method_of_other_code(method: str, code: str, catalogue: Catalogue) -> bool:
    """Returns whether a method exists, but not for this code.

    An unknown method or code gives False, since running the case reports those.
    """
    try:
        known = any(method in (pack.id, method_name(pack)) for pack in catalogue.packs if pack.header.applies_to)
        return known and not catalogue.offers(code, method)
    except InputError:
        return False


def _contrast(first: CodeResult, second: CodeResult) -> Contrast:
    results = (first.result, second.result)
    one, other = (result.connection for result in results)
    status = Difference(STATUS, STATUS, str(first.result.status), str(second.result.status), ())
    differences = [status] if status.first != status.second else []
    if not one or not other or one.problems or other.problems:
        return Contrast(first.code, second.code, tuple(differences), ())

    tracer = DifferenceTracer(*results)
    # Where each code accepts the other's layout, they differ in what they propose.
    deciding = tracer.verdict_causes() or tracer.causes(_layout_search_rules(*results))
    differences = [replace(found, causes=tuple(deciding)) for found in differences]
    if all(result.evaluation for result in results):
        layouts = [result.layout and result.layout.rails for result in results]
        if layouts[0] != layouts[1]:
            was, now = map(layout_in_words, results)
            differences.append(Difference(LAYOUT, LAYOUT, was, now, tuple(deciding)))
        governing = [result.governing.check.name for result in results if result.governing]
        for name, kind, sides in _differing_steps(*results):
            causes = tracer.causes([name])
            if not causes and None in sides:
                continue  # It goes with reinforcement that only one of them has.
            if not tracer.related and not (name in one.stack.rules and name in other.stack.rules):
                causes = [name]
            # If it is the same under one load and layout, its cause is that of the layout or of the governing load.
            causes = causes or deciding or tracer.causes(governing)
            differences.append(Difference(name, kind, *sides, tuple(causes)))
    named = dict.fromkeys(cause for found in differences for cause in found.causes)
    causes_found = filter(None, (rule_change(one.stack, other.stack, name) for name in named))
    return Contrast(first.code, second.code, tuple(differences), tuple(causes_found))


def _layout_search_rules(*results: ConnectionResult) -> list[str]:
    stacks = [result.connection.stack for result in results if result.connection]
    return [name for stack in stacks for name in search_rules(stack) if stack.types[name].name in PLAIN_TYPES]


def _differing_steps(
    first: ConnectionResult, second: ConnectionResult
) -> Iterator[tuple[str, str, tuple[str | None, str | None]]]:
    """Yields the checks and headline values that differ or that only one result has, and other values that both have
    but that differ.
    """
    steps: list[dict[str, Step]] = [
        {s.name: s for s, f in r.checks if not f.load.elsewhere} | r.values for r in (first, second)
    ]
    headline = {found.name for result in (first, second) for found in result.headline}
    used = {*first.basis, *second.basis}
    for name, found in (steps[1] | steps[0]).items():
        one, other = (side.get(name) for side in steps)
        shown = found.kind is Kind.CHECK or name in headline
        if one and other:
            plain = isinstance(found.value, float | str | bool)
            shown = (shown or (plain and name in used)) and not (
                same_value(one.value, other.value) and one.unit == other.unit
            )
        if shown:
            kind = Kind.CHECK if found.kind is Kind.CHECK else Kind.VALUE
            yield name, str(kind), (one.shown if one else None, other.shown if other else None)

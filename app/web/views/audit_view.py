"""The data of the Audit view: one value or check, typeset, with its clause, what it uses and what uses it."""

from collections.abc import Iterable
from dataclasses import replace
from html import escape

from pydantic import BaseModel

from ....codes.packs.required_rules import STRENGTH
from ....codes.result.connection_result import ConnectionResult
from ....kernel import Evaluation, Kind, Step, Unknown, Verdict, step, suggest
from ....kernel.explaining.trace import Replaced
from ....kernel.layering.rules import QUANTITY_KINDS
from ...reports import wording
from ...reports.calculation.document import Inline, Math, Span, Table, Text
from ...reports.calculation.html import math_html
from ...reports.calculation.steps import Steps, clause_of
from .design_view import Number, Summary, number_of, summary_of
from .form_description import can_override
from .traced_loads import TracedLoad, Working, load_name, shown_load_name, traced_loads


class Typeset(BaseModel):
    """A step's working as HTML and MathML, in which each name links to #audit/NAME."""

    title: str
    working: str
    remark: str
    notes: list[str]
    tables: list[str]


class Entry(Number):
    """A value or check in a list. `passed` is null except for a check, whose `shown` is its utilisation."""

    section: str
    passed: bool | None


class Traced(Entry):
    """The value or check that is being audited, in full.

    `pin` is its value as an override would give it, and null where it cannot be overridden. `where` names the
    zone or the group that it is of. Where one of those or a caution puts the value in, `put_in_by` says which, and
    `taken_from` is the value that it takes.
    """

    typeset: Typeset
    formula: str
    governs: list[str]
    clause: str
    source: str
    pack: str
    provisional: bool
    replaced: list[Replaced]
    pin: bool | float | str | list[float] | list[str] | None
    uses: list[Entry]
    used_by: list[Entry]
    where: str
    put_in_by: str
    taken_from: Working | None


class Trace(BaseModel):
    """All that the Audit view shows.

    `entries` are all the values and checks under `load`. Where there is no `step`, `message` says why.
    """

    summary: Summary
    loads: list[str] = []
    load: str = ""
    entries: list[Entry] = []
    step: Traced | None = None
    message: str = ""


def trace_of(result: ConnectionResult, name: str | None, load: str | None) -> Trace:
    """Traces a value or check under a load: by default, the governing check under the governing load.

    A name with no load is traced at the connection's own section, even where a zone or a group governs.
    """
    governing, summary = result.governing, summary_of(result)
    if not governing:
        return Trace(summary=summary, message="Nothing was checked, so there is nothing to follow.")
    evaluations = traced_loads(result)
    load = load or (shown_load_name(result) if name and governing.load.elsewhere else load_name(result, governing))
    name = name or governing.check.name
    trace = Trace(summary=summary, loads=list(evaluations), load=load)
    if load not in evaluations:
        return trace.model_copy(update={"message": f"There is no load {load!r}. {suggest(load, evaluations)}"})
    traced = evaluations[load]
    evaluation, stack = traced.evaluation, traced.evaluation.stack
    steps = {other: result.step(evaluation, other) for other in listed_names(result, traced)}
    entries = {other: _entry(found) for other, found in steps.items()}
    trace.entries = list(entries.values())
    if name in steps:
        users = [entries[other] for other, found in steps.items() if name in (*found.uses, *found.at_answer)]
        trace.step = _traced_step(result, traced, steps[name], entries, users)
    elif name in stack.rules and isinstance(evaluation[name], Verdict):
        trace.message = f"{name} is not checked under this load."
    elif name in stack.rules:
        trace.message = f"{name} has no value here: {getattr(evaluation[name], 'reason', 'it is not a value')}."
    else:
        trace.message = f"These rules have no value or check {name!r}. {suggest(name, steps)}"
    return trace


def listed_names(result: ConnectionResult, traced: TracedLoad) -> list[str]:
    """Returns the values and the checks under a load, in the packs' order.

    A check that the verdict does not count there is left out: a caution has only those of strength, and a group
    leaves detailing to its members.
    """
    load, evaluation, _ = traced
    stack, judgement = evaluation.stack, result.outcome.judgement
    checks = {check.name for check in stack.by_kind[Kind.CHECK] if not load.caution or STRENGTH in check.tags}
    if load.group and judgement:
        checks &= {finding.check.name for finding in judgement.findings if finding.load.group == load.group}
    return [
        name
        for name in sorted(stack.rules, key=stack.written.__getitem__)
        if (name in checks or stack.rules[name].kind in QUANTITY_KINDS) and not isinstance(evaluation[name], Unknown)
    ]


def _entry(found: Step) -> Entry:
    entry = Entry(**dict(number_of(found)), section=found.section, passed=None)
    if isinstance(found.value, Verdict):
        entry.shown, entry.passed = wording.utilisation(found.value.utilisation), found.value.passed
    return entry


def _traced_step(
    result: ConnectionResult, traced: TracedLoad, found: Step, entries: dict[str, Entry], users: list[Entry]
) -> Traced:
    load, evaluation, zone = traced
    where = zone.rule.title if zone else f"for the group {load.group}" * bool(load.group)
    # An override holds for the connection's own section, so only a parameter is offered from any other.
    overridable = can_override(evaluation.stack, found.name) and (not where or found.kind is Kind.PARAMETER)
    put_in_by, taken_from = _put_in(traced, found.name)
    pack = next((pack for pack in result.packs if pack.id == found.pack), None)
    return Traced(
        **dict(entries[found.name]),
        typeset=typeset_step(result, evaluation, found),
        formula=found.formula,
        governs=list(found.governs),
        clause="" if found.clause == found.pack else clause_of(found),
        source=found.source,
        pack=f"{pack.id} {pack.version}: {pack.header.title}" if pack else found.pack,
        provisional=pack is not None and pack.status == "provisional",
        replaced=[replace(old, formula=result.units.convert_message(old.formula)) for old in found.replaced],
        pin=step(evaluation, found.name, result.case_units).value if overridable else None,
        uses=[entries[used] for used in (*found.uses, *found.at_answer) if used in entries],
        used_by=users,
        where=where,
        put_in_by=put_in_by,
        taken_from=taken_from,
    )


def _put_in(traced: TracedLoad, name: str) -> tuple[str, Working | None]:
    """Returns what puts a value in where the case does not, and the value that a zone takes for it."""
    load, evaluation, zone = traced
    if name not in evaluation.inputs:
        return "", None
    caution = evaluation.stack.rules.get(load.caution)
    if caution and any(each.name == name for each in caution.suppositions):
        return f"the caution {caution.title or caution.name}", None
    for each in zone.rule.suppositions if zone else ():
        if zone and each.name == name and each.formula and name in zone.connection.supposed:
            source = Working(name=each.formula.text, load=(load.stated or load).name)
            return f"the rules for the section {zone.rule.title}", source
    summed = load.group and (name in load.inputs or name in ("site", "rails"))
    return "the members of the group together" if summed else "", None


def typeset_step(result: ConnectionResult, evaluation: Evaluation, found: Step) -> Typeset:
    """Typesets one step as the calculation report does, but as fragments of HTML for the page."""
    line = Steps(result, "").line(found, evaluation, {name: f"audit/{name}" for name in evaluation.stack.rules})
    return Typeset(
        title=_text_html(line.title),
        working=" ".join(map(_text_html, line.working)),
        remark=_text_html(line.remark),
        notes=list(map(_text_html, line.notes)),
        tables=list(map(_table_html, line.tables)),
    )


def _text_html(text: Inline | Text) -> str:
    match text:
        case str():
            return "<br>" if text == "\n" else escape(text)
        case Math():
            return math_html(text)
        case Span():
            return f'<span class="{text.tone}{" tag" * text.tag}">{escape(text.text)}</span>'
        case [*items]:
            return "".join(map(_text_html, items))
    return ""


def _table_html(table: Table) -> str:
    def row(tag: str, cells: Iterable[Inline | Text]) -> str:
        aligned = zip(cells, table.columns, strict=False)
        return "<tr>" + "".join(f'<{tag} class="{side}">{_text_html(cell)}</{tag}>' for cell, side in aligned) + "</tr>"

    body = "".join(row("td", cells) for cells in table.rows)
    return f"<table><caption>{_text_html(table.caption)}</caption><thead>{row('th', table.head)}</thead>{body}</table>"

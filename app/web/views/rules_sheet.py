"""A stack of rules as a typeset sheet, and a pack's changes to its parent in the same form."""

from collections.abc import Iterator
from html import escape

from pydantic import BaseModel

from ....codes.pack_tools.overview import select
from ....codes.pack_tools.pack_drafts import own_stack
from ....codes.packs.catalogue import NO_METHOD, Catalogue
from ....kernel import Kind, Pack, Rule, Stack
from ....kernel.explaining.finding import cites, matches, rules_with_symbol
from ....kernel.explaining.rule_description import describe_range, describe_rule
from ....kernel.explaining.stack_differences import Change, rule_changes
from ....kernel.explaining.typeset_formula import Form, printed_unit, symbol_box
from ....kernel.explaining.typeset_rule import Statement, condition_box, name_box, statements
from ....kernel.layering.rules import PLACEHOLDER, QUANTITY_KINDS, Branch, Table
from .rules_library import PackView, pack_view_of
from .rules_math import linked_math

_BETWEEN = {"linear": "interpolated", "step": "the row below is taken", "refuse": "refused"}
_OUTSIDE = {"hold": "the nearest row is taken", "refuse": "refused"}
_CHANGES = {Change.CHANGED: "changed", Change.ADDED: "added", Change.REMOVED: "withdrawn", Change.RECITED: "cited anew"}
_CONDITIONS = {Kind.LIMIT: "Refuses a case where", Kind.NOTE: "Warns where"}


class Line(BaseModel):
    """One line of a rule. `math`, `when` and the `rows` of a table are MathML, in which a name links to #rule/NAME.

    `lead` and `joint` are the words before `math` and before `when`.
    """

    lead: str = ""
    math: str
    joint: str = ""
    when: str = ""
    rows: list[tuple[str, str]] = []
    remark: str = ""
    interpretation: str = ""


class Earlier(BaseModel):
    """What a rule said in a pack further down.

    `says` is plain text, since its names may be gone from the stack. It is empty where it reads as the rule does now.
    """

    pack: str
    clause: str
    says: str


class RuleView(BaseModel):
    """`symbol` is MathML, and empty for a rule that has none. `message` is HTML. `pack` is a pack's id."""

    name: str
    kind: Kind
    symbol: str
    title: str
    lines: list[Line]
    message: str
    unit: str
    accepts: str
    national: bool
    clause: str
    source: str
    pack: str
    interpretation: str
    replaced: list[Earlier]
    yielded: str


class Section(BaseModel):
    title: str
    rules: list[RuleView]


class WithdrawnRule(BaseModel):
    name: str
    title: str
    pack: str
    clause: str


class Sheet(BaseModel):
    """The rules that were asked for, out of `total`. `best` is the one whose very name or symbol was searched for.

    `packs` are those of the stack, the earliest first.
    """

    packs: list[PackView] = []
    sections: list[Section] = []
    withdrawn: list[WithdrawnRule] = []
    total: int = 0
    best: str = ""
    remarks: list[str] = []
    faults: list[str] = []


class ChangedRule(BaseModel):
    """`checks` are the titles of those that depend on the rule, by name."""

    name: str
    change: str
    respects: list[str]
    before: RuleView | None
    after: RuleView | None
    withdrawn: str
    checks: dict[str, str]


class Changes(BaseModel):
    """`parent` is null for a code that builds on no other."""

    parent: PackView | None = None
    rules: list[ChangedRule] = []
    remarks: list[str] = []
    faults: list[str] = []


def sheet_of(catalogue: Catalogue, name: str, method: str | None, find: str, only: str) -> Sheet:
    """Returns the rules that a search finds, of those that the pack `only` has a hand in. Raises InputError."""
    stack, find = select(catalogue, name, method), find.strip()
    sections: dict[str, list[RuleView]] = {}
    for rule in map(stack.rules.__getitem__, stack.written):
        if (not find or matches(rule, find)) and (not only or any(each.pack == only for each in _history(rule))):
            sections.setdefault(rule.section, []).append(rule_view_of(stack, rule))
    return Sheet(
        packs=[pack_view_of(pack, catalogue) for pack in stack.packs],
        sections=[Section(title=title, rules=rules) for title, rules in sections.items()],
        withdrawn=[
            WithdrawnRule(name=name, title=gone.rule.title, pack=gone.pack, clause=gone.clause)
            for name, gone in stack.withdrawn.items()
            if (not find or matches(gone.rule, find) or cites(find, gone.clause, "")) and only in ("", gone.pack)
        ],
        total=len(stack.rules),
        best=next(iter(rules_with_symbol(stack, find)), "") if find else "",
        remarks=list(map(str, stack.remarks)),
    )


def changes_of(catalogue: Catalogue, pack: Pack) -> Changes:
    """Compares a code with the one that it extends, or a method with the rules beneath it. Raises InputError."""
    second = own_stack(catalogue, pack)
    if len(second.packs) < 2:
        return Changes()
    first = own_stack(catalogue, second.packs[-2])
    rules = [
        ChangedRule(
            name=found.name,
            change=_CHANGES[found.change],
            respects=list(found.respects),
            before=rule_view_of(first, first.rules[found.name]) if found.first else None,
            after=rule_view_of(second, second.rules[found.name]) if found.second else None,
            withdrawn=found.withdrawn,
            checks={name: second.rules[name].title or name for name in found.checks if name in second.rules},
        )
        for found in rule_changes(first, second)
    ]
    default = pack.header.default_method
    taken = f"takes {'no method' if default == NO_METHOD else f'the method {default}'}"
    remarks = [f"A case that names no method {taken}."] if default else []
    return Changes(parent=pack_view_of(first.packs[-1], catalogue), rules=rules, remarks=remarks)


def rule_view_of(stack: Stack, rule: Rule) -> RuleView:
    def linked(text: str) -> str:
        parts = PLACEHOLDER.split(text)
        return "".join(linked_math(name_box(stack, part)) if at % 2 else escape(part) for at, part in enumerate(parts))

    symbol, says = symbol_box(rule.symbol or rule.name), describe_rule(rule, stack)
    earlier = [(each, describe_rule(each, stack)) for each in list(_history(rule))[1:]]
    return RuleView(
        name=rule.name,
        kind=rule.kind,
        symbol=linked_math(symbol) if rule.kind in QUANTITY_KINDS and symbol.form is not Form.WORD else "",
        title=rule.title,
        lines=list(_lines(stack, rule)),
        message=linked(rule.message),
        unit=printed_unit(stack.unit(rule.name).name),
        accepts=describe_range(rule),
        national=rule.national,
        clause="" if rule.clause == "input" else _citation(rule),
        source=rule.source,
        pack=rule.pack,
        interpretation=rule.reading,
        replaced=[
            Earlier(pack=each.pack, clause=_citation(each), says=said * (said != says)) for each, said in earlier
        ],
        yielded=str(stack.yielded.get(rule.name, "")),
    )


def _history(rule: Rule | None) -> Iterator[Rule]:
    while rule:
        yield rule
        rule = rule.replaces


def _lines(stack: Stack, rule: Rule) -> Iterator[Line]:
    for index, each in enumerate(statements(stack, rule)):
        yield Line(
            lead=_lead(rule),
            math=linked_math(each.box),
            joint="where" if each.when else "otherwise" if each.branch and index else "",
            when=linked_math(each.when) if each.when else "",
            rows=[(linked_math(key), linked_math(value)) for key, value in each.rows],
            remark=_remark(each),
            interpretation=each.branch.reading if each.branch else "",
        )
    if when := condition_box(stack, rule.when):
        yield Line(lead=_CONDITIONS.get(rule.kind, "Only where"), math=linked_math(when))


def _lead(rule: Rule) -> str:
    if rule.suppositions:
        return "Must also pass with" if rule.governs or rule.kind is Kind.ZONE else "Checked again with"
    return "By default" if rule.kind is Kind.INPUT else ""


def _remark(statement: Statement) -> str:
    if not (branch := statement.branch):
        return ""
    empirical = "empirical, in N and mm" * branch.empirical
    return "; ".join(filter(None, (branch.title, _citation(branch), empirical, _table_remark(branch.table))))


def _table_remark(table: Table | None) -> str:
    if not table or table.key_unit is None:
        return ""
    return f"between rows: {_BETWEEN[table.between]}; beyond them: {_OUTSIDE[table.outside]}"


def _citation(cited: Rule | Branch) -> str:
    return ", ".join(filter(None, (cited.clause, cited.equation and f"eq. ({cited.equation})")))

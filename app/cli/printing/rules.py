"""Prints packs, stacks and the differences between them for a person."""

from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.padding import Padding

from ....codes.pack_tools.overview import Impact, NationalTable, PackSummary, StackDifference, StackSummary
from ....codes.packs.like_rules import LikeThing
from ....kernel import Kind
from ....kernel.explaining.rule_description import RuleDescription
from ....kernel.explaining.stack_differences import Change, RuleChange
from .console import open_console, table

_MOST_NAMED = 8


def print_packs(packs: Sequence[PackSummary]) -> None:
    listed = table("Pack", "Version", "Status", "Title", "Builds on", "From", "Archived")
    for pack in (pack for pack in packs if not pack.archived):
        earlier = ", ".join(other.version for other in packs if other.archived and other.id == pack.id)
        base = f"{pack.base}, as the method {pack.method}" if pack.method else pack.base or ""
        listed.add_row(pack.id, pack.version, pack.status, pack.title, base, pack.origin, earlier)
    with open_console() as console:
        console.print(listed)


def print_stack(stack: StackSummary) -> None:
    packs = table("Pack", "Version", "Status", "Supplies", "Sources")
    for pack in stack.packs:
        count = sum(rule.pack == pack.id for rule in stack.rules)
        packs.add_row(pack.id, pack.version, pack.status, f"{count} of the rules", "\n".join(pack.sources))
    rules = table("Rule", "Kind", "Title and statement", "Supplied by", "Clause")
    for section in dict.fromkeys(rule.section for rule in stack.rules):
        rules.add_row()
        rules.add_row("", "", section.upper(), style="bold")
        for rule in (rule for rule in stack.rules if rule.section == section):
            kind = "national" if rule.national else rule.kind
            supplier = rule.pack + (f"\nover {rule.replaces[0]}" if rule.replaces else "")
            clause = rule.clause + "\nour interpretation" * bool(rule.reading)
            says = _statement_with_range(rule) if rule.kind is Kind.INPUT else rule.says
            rules.add_row(rule.name, kind, f"{rule.title}\n{says}".strip(), supplier, clause)
    with open_console() as console:
        console.print(f"{stack.name}. Methods on offer: {', '.join(stack.methods) or 'none'}.\n", style="bold")
        console.print(packs, "", rules)
        for gone in stack.withdrawn:
            console.print(f"Withdrawn: {gone.name}, by {gone.pack}, {gone.clause}")
        for name, how in stack.yielded.items():
            console.print(f"Yielded: at {name}, the method {how}")


def print_national(tables: Sequence[NationalTable]) -> None:
    """Prints the nationally determined parameters, with a line for each distinct value.

    A column for each annex would leave no room for a formula.
    """
    with open_console() as console:
        if not tables:
            console.print("There are no nationally determined parameters.")
        for edition in tables:
            listed = table("Parameter", "Value", "Codes", "Clause")
            for parameter in edition.parameters:
                choices: dict[tuple[str, str], list[str]] = {}
                for code, rule in parameter.by_code.items():
                    choices.setdefault((rule.says, rule.clause) if rule else ("none", ""), []).append(code)
                for index, ((says, clause), codes) in enumerate(choices.items()):
                    named = "all" if len(choices) == 1 else ", ".join(codes)
                    listed.add_row("" if index else parameter.name, says, named, clause)
            console.print(f"Nationally determined parameters of {', '.join(edition.codes)}\n", style="bold")
            console.print(listed, "")


def print_difference(found: StackDifference) -> None:
    only_clause_differs = [change.name for change in found.changes if change.change is Change.RECITED]
    with open_console() as console:
        print_like_things(console, found.like_things, (found.first, found.second))
        count = len(found.changes) - len(only_clause_differs)
        console.print(f"From {found.first} to {found.second}, rules that differ: {count}", style="bold")
        for change in found.changes:
            if change.change is Change.CHANGED or not (found.like_things or change.change is Change.RECITED):
                console.print()
                print_change(console, change, (found.first, found.second), ("It bears on", change.checks))
        for kind, code in ((Change.REMOVED, found.first), (Change.ADDED, found.second)) if found.like_things else ():
            console.print(f"\nOnly in {code}: {', '.join(c.name for c in found.changes if c.change is kind)}")
        if only_clause_differs:
            console.print(f"\nThe same under another clause: {', '.join(only_clause_differs)}")


def print_like_things(console: Console, things: Sequence[LikeThing], codes: Sequence[str], caption: str = "") -> None:
    if things:
        listed = table("Like things", *codes)
        for each in things:
            listed.add_row(each.thing, *(cell or "-" for cell in each.cells))
        console.print(listed, caption + "\n" * bool(caption), sep="\n")


def print_change(
    console: Console, change: RuleChange, names: tuple[str, str], effect: tuple[str, Sequence[str]]
) -> None:
    """Prints a rule as each of two stacks has it, and then `effect`: a phrase and the names that it affects."""
    rule = change.second or change.first
    assert rule
    how = (
        f"differs in its {' and '.join(change.respects)}"
        if change.respects
        else f"only in {names[bool(change.second)]}"
    )
    console.print(f"{change.name}{f' ({change.title})' if change.title else ''}: {rule.kind}, {how}", style="bold")
    sides = table("", "", "")
    for name, side in zip(names, (change.first, change.second), strict=True):
        if side:
            sides.add_row(
                name, _statement_with_range(side) if "range" in change.respects else side.says, f"[{_citation(side)}]"
            )
        elif change.withdrawn:
            sides.add_row(name, "withdrawn", f"[{change.withdrawn}]")
    console.print(Padding(sides, (0, 0, 0, 2), expand=False))
    if effect[1]:
        console.print(Padding(f"{effect[0]} {abridged_list(effect[1])}.", (0, 0, 0, 2), expand=False))


def print_impact(found: Impact) -> None:
    with open_console() as console:
        count = len(found.dependants)
        console.print(f"Rules that depend on {found.rule}: {count}, under {', '.join(found.stacks)}", style="bold")
        listed = table("Kind", "Rule", "Title", "Clause", "Through", *["Under"] * (len(found.stacks) > 1))
        for kind in (Kind.CHECK, Kind.LIMIT, Kind.NOTE, Kind.CAUTION, Kind.ZONE, Kind.PARAMETER, Kind.VALUE):
            for rule in (rule for rule in found.dependants if rule.kind is kind):
                under = ["all" if rule.under == found.stacks else ", ".join(rule.under)] * (len(found.stacks) > 1)
                listed.add_row(kind, rule.name, rule.title, rule.clause, " > ".join(rule.through) or "directly", *under)
        if count:
            console.print("", listed)
        if found.search:
            console.print(f"\nThe search for a layout reads {', '.join(found.search)}, so designs may change.")


def abridged_list(names: Iterable[str]) -> str:
    listed = list(names)
    more = len(listed) - _MOST_NAMED
    return ", ".join(listed) if more < 2 else f"{', '.join(listed[:_MOST_NAMED])} and {more} more"


def _citation(rule: RuleDescription) -> str:
    return f"{rule.pack}, {rule.clause}"


def _statement_with_range(rule: RuleDescription) -> str:
    return f"{rule.says}; accepts {rule.accepts}" if rule.accepts else rule.says

"""Finds what a case states and no check depends on."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from ...kernel import FieldPath, Kind, Problem, Stack
from ...kernel.layering.stack import OVERRIDE
from ..case.rule_inputs import tension_facts
from ..packs.required_rules import ALWAYS, DRAWN, SETTINGS, STRENGTH, search_rules
from .connection import Connection


def unused_inputs(connection: Connection) -> dict[str, str]:
    """A warning for each field or override, by the name of its rule. A field that gives several inputs, as the bars
    do, is unused only if they all are. A zero changes nothing, and is passed over."""
    stack = connection.stack
    used = _used(stack, frozenset(connection.inputs))
    stated = [(connection.paths, connection.inputs | connection.held), *((c.paths, c.inputs) for c in connection.loads)]
    fields: dict[FieldPath, list[str]] = {}
    for paths, values in stated:
        for name, path in paths.items():
            if values.get(name):
                fields.setdefault(path[:3] if path[0] == "loads" else path[:2], []).append(name)
    found: dict[str, str] = {}
    for path, names in fields.items():
        overridden = [name for name in names if stack.rules[name].pack == OVERRIDE]
        if used.isdisjoint(set(names) - set(overridden)) and names[0] not in found:
            cause = f"{overridden[0]} is overridden" if overridden else "no check depends on it"
            found[names[0]] = f"{connection.locate(path).field} is unused: {cause}."
    for name, rule in stack.rules.items():
        if rule.pack == OVERRIDE and name not in used:
            found[f"{OVERRIDE} {name}"] = f"{rule.place.field} is unused: no check depends on it."
    return found


def ignored_tension(connection: Connection) -> list[Problem]:
    """In-plane tension weakens a slab, so rules that take no account of it cannot pass one."""
    facts = tension_facts(connection.case.slab)
    if not facts:
        return []
    stack, bare = connection.stack, connection.unreinforced()
    checks = [check.name for check in stack.by_kind[Kind.CHECK] if STRENGTH in check.tags and bare.applies(check.name)]
    used = _ancestors(stack, checks, as_written=True)
    message, remedy = "is a tension, of which these rules take no account", "Use a code that counts in-plane stress."
    return [Problem(connection.locate(f.path), "out_of_scope", message, remedy) for f in facts if f.name not in used]


@lru_cache(maxsize=256)
def _used(stack: Stack, given: frozenset[str]) -> frozenset[str]:
    """What the checks or the layout rest on; an input that no case can do without; and an option or an override that
    any rule reads, since its purpose may be a limit, a note or a caution."""
    read = map(stack.ours, (*ALWAYS, *DRAWN, *SETTINGS, *search_rules(stack)))
    program = [name for name in read if name in stack.rules]
    used = _ancestors(stack, [*(check.name for check in stack.by_kind[Kind.CHECK]), *program], given)
    others = (rule.name for kind in (Kind.LIMIT, Kind.NOTE, Kind.CAUTION) for rule in stack.by_kind[kind])
    for name in _ancestors(stack, others, given):
        rule = stack.rules[name]
        required = rule.kind is Kind.INPUT and rule.default is None and not rule.optional
        if rule.option or required or (rule.pack == OVERRIDE and rule.kind is Kind.PARAMETER):
            used.add(name)
    return frozenset(used)


def _ancestors(
    stack: Stack, names: Iterable[str], given: Collection[str] = (), *, as_written: bool = False
) -> set[str]:
    """The rules and all that they use, but not through one that is `given`. `as_written` looks past overrides."""
    found, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            rule = stack.rules[name]
            if rule.pack == OVERRIDE:
                pending += rule.replaces.uses if as_written and rule.replaces else rule.uses
            elif name not in given:
                pending += rule.uses
    return found

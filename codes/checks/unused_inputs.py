"""Finds what a case states and no check depends on."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from ...kernel import FieldPath, Kind, Problem, Stack
from ...kernel.layering.stack import OVERRIDE
from ..case.rule_inputs import tension_facts
from ..packs.required_rules import DRAWING_RULES, REQUIRED_RULES, SETTINGS, STRENGTH, search_rules
from .case_binding import Connection


def unused_inputs(connection: Connection) -> dict[str, str]:
    """Returns a warning for each unused field or override, by the name of its rule.

    A field that gives several inputs, as the bars do, is unused only if they all are. A zero changes nothing, and is
    passed over.
    """
    stack = connection.stack
    headed = connection.site and connection.site.column
    zones = tuple(zone.name for zone in stack.by_kind[Kind.ZONE] if headed)
    used = _used_rules(stack, frozenset(connection.inputs), zones)
    stated = [(connection.paths, connection.inputs | connection.held), *((c.paths, c.inputs) for c in connection.loads)]
    fields: dict[FieldPath, list[str]] = {}
    for paths, values in stated:
        for name, path in paths.items():
            if values.get(name):
                fields.setdefault(path[:4] if path[0] == "loads" else path[:2], []).append(name)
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
    """Returns a problem for each in-plane tension that the checks of strength ignore.

    Tension weakens a slab, so such rules cannot pass it.
    """
    facts = tension_facts(connection.case.slab)
    if not facts:
        return []
    stack, unreinforced = connection.stack, connection.unreinforced()
    checks = [
        check.name for check in stack.by_kind[Kind.CHECK] if STRENGTH in check.tags and unreinforced.applies(check.name)
    ]
    used = _dependencies(stack, checks, as_written=True)
    message, remedy = "is a tension, of which these rules take no account", "Use a code that counts in-plane stress."
    return [Problem(connection.locate(f.path), "out_of_scope", message, remedy) for f in facts if f.name not in used]


@lru_cache(maxsize=256)
def _used_rules(stack: Stack, given: frozenset[str], zones: tuple[str, ...]) -> frozenset[str]:
    """Returns the names of the rules that count as used.

    These are all that the checks, the layout or these zones depend on, each input that no case can do without, and each
    option or override that any rule reads, since its purpose may be a limit, a note or a caution.
    """
    read = map(stack.shipped_name, (*REQUIRED_RULES, *DRAWING_RULES, *SETTINGS, *search_rules(stack)))
    program = [name for name in read if name in stack.rules] + list(zones)
    used = _dependencies(stack, [*(check.name for check in stack.by_kind[Kind.CHECK]), *program], given)
    others = (rule.name for kind in (Kind.LIMIT, Kind.NOTE, Kind.CAUTION) for rule in stack.by_kind[kind])
    for name in _dependencies(stack, others, given):
        rule = stack.rules[name]
        required = rule.kind is Kind.INPUT and rule.default is None and not rule.optional
        if rule.option or required or (rule.pack == OVERRIDE and rule.kind is Kind.PARAMETER):
            used.add(name)
    return frozenset(used)


def _dependencies(
    stack: Stack, names: Iterable[str], given: Collection[str] = (), *, as_written: bool = False
) -> set[str]:
    """Returns the named rules and all that they use, without going past one that is `given`.

    With `as_written`, an overridden rule counts as using what it used before the override.
    """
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

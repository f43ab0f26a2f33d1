"""Lays packs one over another: each adds, replaces or withdraws rules, and conflicts are errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..formulas.parser import RESERVED
from ..problems import InputError, Problem, suggest
from ..reading.pack_files import CHANGE_GROUPS, SECTIONS, Entry, Pack
from .repeated_sections import follows, section_rules
from .rule_builder import build_rule
from .rules import Rule, Withdrawal

Entries = Mapping[Pack, Sequence[Entry]]


@dataclass(frozen=True)
class Yielding:
    """The method `pack` has a rule by its `clause`, but lets that of the pack `to` stand."""

    pack: str
    clause: str
    to: str

    def __str__(self) -> str:
        return f"{self.pack}, clause {self.clause}, yields to {self.to}"


@dataclass
class Layers:
    """The rules in force after the last pack has been applied.

    `unreadable` names are already covered by a problem. `code_rules` are the rules in force before the first method,
    and `method_changes` are the changes that took effect after that, each with its pack's id, as `sections` have.
    """

    rules: dict[str, Rule] = field(default_factory=dict)
    withdrawn: dict[str, Withdrawal] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)
    code_rules: dict[str, Rule] = field(default_factory=dict)
    method_changes: list[tuple[str, Entry]] = field(default_factory=list)
    annexes: set[str] = field(default_factory=set)
    sections: list[tuple[str, Entry]] = field(default_factory=list)
    yielded: dict[str, Yielding] = field(default_factory=dict)


def overlay_packs(packs: Sequence[Pack], entries: Entries | None = None) -> Layers:
    """Applies each pack over those before it. `entries`, if given for a pack, are used in place of its own."""
    layers = Layers()
    for index, pack in enumerate(packs):
        layers.problems += pack.problems
        layers.unreadable |= pack.unreadable
        below = [earlier.id for earlier in packs[:index]]
        # A method is written against one pack, and may not undo what the annexes above that pack changed.
        base = pack.header.applies_to
        annexes = set(below[below.index(base) + 1 :]) if base in below else set()
        layers.annexes |= annexes
        seen: dict[str, Entry] = {}
        if base and not layers.code_rules:
            layers.code_rules = dict(layers.rules)
        for entry in (entries or {}).get(pack, pack.entries):
            if entry.group == SECTIONS:
                layers.sections.append((pack.id, entry))
                continue
            try:
                # A pack may change a rule that one of its parts defines.
                if seen.setdefault(entry.key, entry) is not entry and not _changes_rule_of_other_file(
                    entry, seen[entry.key]
                ):
                    message = f"this pack already deals with {entry.name} at {seen[entry.key].place()}"
                    raise _entry_error(entry, "repeated_key", message, "Keep one.")
                seen[entry.key] = entry
                (_change_rule if entry.group in CHANGE_GROUPS else _add_rule)(layers, entry, pack, annexes)
            except InputError as error:
                layers.problems += error.problems
                layers.unreadable.add(entry.key)
        layers.problems += _repeat_sections(layers, pack)
    layers.problems = _once_for_each_reserved_word(layers.problems)
    return layers


def _changes_rule_of_other_file(entry: Entry, earlier: Entry) -> bool:
    return (
        entry.group in CHANGE_GROUPS and earlier.group not in CHANGE_GROUPS and entry.document is not earlier.document
    )


def _repeat_sections(layers: Layers, pack: Pack) -> list[Problem]:
    """Makes afresh the copies for the pack's own sections, and for earlier ones that follow changes."""
    due = [(owner, entry) for owner, entry in layers.sections if owner == pack.id or follows(entry)]
    stale = {id(entry) for _, entry in due}
    for name in [name for name, rule in layers.rules.items() if rule.repeats and id(rule.repeats.section) in stale]:
        del layers.rules[name]
    problems: list[Problem] = []
    for owner, entry in due:
        try:
            layers.rules |= section_rules(entry, owner, layers.rules, {*layers.withdrawn, *layers.unreadable})
        except InputError as error:
            problems += error.problems
            layers.unreadable |= {u for r in layers.rules.values() for u in r.uses if u.endswith(f"_{entry.name}")}
    return problems


def _add_rule(layers: Layers, entry: Entry, pack: Pack, annexes: set[str]) -> None:
    name = entry.key
    earlier, withdrawal = layers.rules.get(name), layers.withdrawn.get(name)
    if earlier and pack.header.applies_to and getattr(entry.spec, "yields", None):
        layers.yielded[name] = Yielding(pack.id, _clause_of(entry), earlier.pack)
        return
    if earlier and not (earlier.repeats and (pack.id, earlier.repeats.section) in layers.sections):
        message = f"{name} is already defined by {earlier.pack}"
        raise _entry_error(entry, "conflict", message, "Put it under 'replace', or give it another name.")
    if withdrawal and withdrawal.pack in annexes:
        raise _entry_error(entry, "conflict", f"{withdrawal.pack} withdrew {name}", "A method cannot bring it back.")
    layers.rules[name] = build_rule(entry, pack.id)
    layers.withdrawn.pop(name, None)


def _change_rule(layers: Layers, entry: Entry, pack: Pack, annexes: set[str]) -> None:
    name, set_aside = entry.key, getattr(entry.spec, "sets_aside", None)
    if name not in layers.rules and any(owner == pack.id for owner, _ in layers.sections):
        unreadable = set(layers.unreadable)
        _repeat_sections(layers, pack)
        layers.unreadable = unreadable
    earlier, withdrawal = layers.rules.get(name), layers.withdrawn.get(name)
    if set_aside is not None and not pack.header.applies_to:
        message = "only a method sets a national parameter aside; an annex replaces it"
        raise InputError([Problem(entry.place("sets_aside"), "unknown_key", message, "Remove it.")])
    if not earlier and getattr(entry.spec, "if_present", None):
        if not withdrawal and (meant := suggest(name, layers.rules)).startswith("Did you mean"):
            message = f"{pack.id} changes {name} only if it is present, and it is not"
            layers.remarks.append(Problem(entry.place(), "unknown_name", message, meant))
        return
    prevails = earlier is not None and entry.name in (set_aside or ())
    last_changed_by = earlier.pack if earlier else withdrawal.pack if withdrawal else ""
    if last_changed_by in annexes and getattr(entry.spec, "yields", None):
        layers.yielded[name] = Yielding(pack.id, _clause_of(entry), last_changed_by)
        return
    if last_changed_by in annexes and not prevails:
        message = f"the method {pack.id} and the annex {last_changed_by} both change {name}"
        remedy = f"Add 'yields: true' to let the annex decide, or 'sets_aside: [{entry.name}]' if your clause prevails."
        raise _entry_error(entry, "conflict", message, remedy)
    if not earlier:
        if name in layers.unreadable:
            return
        message = f"there is no rule {name} to {entry.group}" + (
            f": {withdrawal.pack} withdrew it" if withdrawal else ""
        )
        raise _entry_error(entry, "unknown_name", message, suggest(name, layers.rules))
    if earlier.national and pack.header.applies_to and not prevails:
        message = f"{name} is nationally determined, so a method cannot change it"
        remedy = f"Change it in an annex, or add 'sets_aside: [{entry.name}]' if your clause prevails."
        raise _entry_error(entry, "conflict", message, remedy)
    if entry.group == "replace":
        layers.rules[name] = build_rule(entry, pack.id, earlier)
    else:
        layers.withdrawn[name] = Withdrawal(layers.rules.pop(name), pack.id, _clause_of(entry))
    if pack.header.applies_to:
        layers.method_changes.append((pack.id, entry))


def _clause_of(entry: Entry) -> str:
    return str(getattr(entry.spec, "clause", ""))


def _once_for_each_reserved_word(problems: list[Problem]) -> list[Problem]:
    """Keeps one problem for each reserved word: where a rule takes it as its name, or else its first use."""
    reserved = [problem for problem in problems if problem.code == RESERVED]
    first = {each.message: each for each in sorted(reserved, key=lambda each: each.place.field.count("."))[::-1]}
    return [each for each in dict.fromkeys(problems) if each.code != RESERVED or first[each.message] == each]


def _entry_error(entry: Entry, code: str, message: str, remedy: str) -> InputError:
    return InputError([Problem(entry.place(), code, message, remedy)])

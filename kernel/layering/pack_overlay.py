"""Lays packs one over another: each adds, replaces or withdraws rules, and conflicts are errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..problems import InputError, Problem, suggest
from ..reading.pack_files import CHANGE_GROUPS, Entry, Pack
from .rule_builder import build_rule
from .rules import Rule

Entries = Mapping[Pack, Sequence[Entry]]


@dataclass(frozen=True)
class Withdrawal:
    rule: Rule
    pack: str
    clause: str


@dataclass
class Layers:
    """The rules in force after the last pack has been applied.

    `unreadable` names are already covered by a problem. `code_rules` are the rules in force before the first method,
    and `method_changes` are the changes that took effect after that, each with its pack's id.
    """

    rules: dict[str, Rule] = field(default_factory=dict)
    withdrawn: dict[str, Withdrawal] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)
    code_rules: dict[str, Rule] = field(default_factory=dict)
    method_changes: list[tuple[str, Entry]] = field(default_factory=list)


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
        seen: dict[str, Entry] = {}
        if base and not layers.code_rules:
            layers.code_rules = dict(layers.rules)
        for entry in (entries or {}).get(pack, pack.entries):
            try:
                # A pack may change a rule that one of its parts defines.
                if seen.setdefault(entry.key, entry) is not entry and not _changes_rule_of_other_file(
                    entry, seen[entry.key]
                ):
                    message = f"this pack already deals with {entry.name} at {seen[entry.key].place()}"
                    raise _entry_error(entry, "repeated_key", message, "Keep one.")
                seen[entry.key] = entry
                _apply_entry(layers, entry, pack, annexes)
            except InputError as error:
                layers.problems += error.problems
                layers.unreadable.add(entry.key)
    return layers


def _changes_rule_of_other_file(entry: Entry, earlier: Entry) -> bool:
    return (
        entry.group in CHANGE_GROUPS and earlier.group not in CHANGE_GROUPS and entry.document is not earlier.document
    )


def _apply_entry(layers: Layers, entry: Entry, pack: Pack, annexes: set[str]) -> None:
    name = entry.key
    earlier, withdrawal = layers.rules.get(name), layers.withdrawn.get(name)
    if entry.group not in CHANGE_GROUPS:
        if earlier:
            message = f"{name} is already defined by {earlier.pack}"
            raise _entry_error(entry, "conflict", message, "Put it under 'replace', or give it another name.")
        if withdrawal and withdrawal.pack in annexes:
            raise _entry_error(
                entry, "conflict", f"{withdrawal.pack} withdrew {name}", "A method cannot bring it back."
            )
        layers.rules[name] = build_rule(entry, pack.id)
        layers.withdrawn.pop(name, None)
        return

    if getattr(entry.spec, "sets_aside", None) is not None and not pack.header.applies_to:
        message = "only a method sets a national parameter aside; an annex replaces it"
        raise InputError([Problem(entry.place("sets_aside"), "unknown_key", message, "Remove it.")])
    last_changed_by = earlier.pack if earlier else withdrawal.pack if withdrawal else None
    if last_changed_by in annexes:
        if getattr(entry.spec, "yields", None):
            return
        message = f"the method {pack.id} and the annex {last_changed_by} both change {name}"
        raise _entry_error(entry, "conflict", message, "Add 'yields: true' to let the annex decide.")
    if not earlier:
        if name in layers.unreadable:
            return
        message = f"there is no rule {name} to {entry.group}" + (
            f": {withdrawal.pack} withdrew it" if withdrawal else ""
        )
        raise _entry_error(entry, "unknown_name", message, suggest(name, layers.rules))
    if earlier.national and pack.header.applies_to:
        message = f"{name} is nationally determined, so a method cannot change it"
        raise _entry_error(entry, "conflict", message, "Change it in an annex, or override it in the case.")
    if entry.group == "replace":
        layers.rules[name] = build_rule(entry, pack.id, earlier)
    else:
        layers.withdrawn[name] = Withdrawal(layers.rules.pop(name), pack.id, entry.spec.model_dump()["clause"])
    if pack.header.applies_to:
        layers.method_changes.append((pack.id, entry))


def _entry_error(entry: Entry, code: str, message: str, remedy: str) -> InputError:
    return InputError([Problem(entry.place(), code, message, remedy)])

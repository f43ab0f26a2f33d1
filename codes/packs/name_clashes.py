"""Fits a user's packs, written for the first release, to shipped rules that have since gained or lost names."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ...kernel import InputError, Pack, Primitive, Problem, Rule, Stack, resolve
from ...kernel.layering.pack_overlay import overlay_packs
from ...kernel.layering.rules import QUANTITY_KINDS
from ...kernel.reading.pack_files import RULE_GROUPS, Entry
from ..case.rule_inputs import Fact
from .archive import first_release
from .shipped import is_shipped

_SUFFIX = "_shipped"


def resolve_with_user_packs(
    packs: Sequence[Pack], shipped: Mapping[str, Primitive], added: Mapping[str, Primitive]
) -> Stack:
    """Resolves shipped packs together with a user's, adapting them if their names clash.

    `shipped` are Punchgraph's primitives, and `added` those of plug-ins. Raises InputError.
    """
    resolver = _ClashResolver(packs, shipped, added)
    try:
        return resolver.stack()
    except InputError:
        # Any clash of names makes the first attempt fail, so the archive need be opened only now.
        if not resolver.adapt():
            raise
    return resolver.stack()


def route_facts(stack: Stack, facts: Iterable[Fact]) -> Iterator[Fact]:
    """Yields each fact under the name of every rule that should receive it.

    A case's field goes to the shipped rule of its name, and to a user's rule of that name if it takes an input. An
    option goes only to the user's rule.
    """
    if not stack.aliases:
        yield from facts
        return
    for fact in facts:
        for_shipped = fact.name if fact.path[-2:-1] == ("options",) else stack.shipped_name(fact.name)
        yield fact._replace(name=for_shipped)
        if for_shipped != fact.name and fact.name in stack.rules and stack.rules[fact.name].takes_input:
            yield fact


class _ClashResolver:
    """Adapts the entries of a user's packs and of shipped packs so that they load together.

    An entry counts as shipped if it is in a shipped pack or a shared part. Where two rules have one name, the shipped
    rule takes an alias, so that the user's cases, examples and programs still find the user's rule. `taken` gives the
    position of the pack that takes each such name: the user's packs before that one can only have meant the shipped
    rule.
    """

    def __init__(self, packs: Sequence[Pack], shipped: Mapping[str, Primitive], added: Mapping[str, Primitive]) -> None:
        self.packs = packs
        self.entries = {pack: list(pack.entries) for pack in packs}
        self.taken: dict[str, int] = {}
        self.kept: set[str] = set()
        self.remarks: list[Problem] = []
        self.primitives = {**shipped, **added}
        self.functions: dict[str, str] = {}
        for name in sorted(shipped.keys() & added.keys()):
            self.functions[f"{name}()"] = name + _SUFFIX
            self.primitives[name + _SUFFIX] = shipped[name]
            message = f"A plug-in defines the primitive {name}, and so does Punchgraph now"
            remedy = "Shipped rules use Punchgraph's, and all others the plug-in's."
            self.remarks.append(Problem(packs[-1].place("pack"), "namesake", message, remedy))

    def stack(self) -> Stack:
        stack = resolve(self.packs, self.primitives, self._aliased_entries())
        aliases = {name: self._alias(name) for name in self.taken if name not in self.kept}
        return replace(stack, aliases=aliases | self.functions, remarks=(*self.remarks, *stack.remarks))

    def adapt(self) -> bool:
        """Renames, restores or keeps rules as the user's packs need, and returns whether anything was changed."""
        release, before = first_release(), len(self.remarks)
        released = {
            pack: release.pack(pack.id) if is_shipped(pack) else pack.with_parts(release.parts)
            for pack in self.packs
            if pack.id in release.versions or not is_shipped(pack)
        }
        released_names = {
            e.name
            for pack in released.values()
            for e in pack.entries
            if _is_shipped_entry(pack, e) and _defines_rule(e)
        }
        current_owners = {
            e.name: pack for pack in self.packs for e in pack.entries if _is_shipped_entry(pack, e) and _defines_rule(e)
        }
        shipped = {pack: [e for e in pack.entries if _is_shipped_entry(pack, e)] for pack in self.packs}
        copies = (rule for rule in overlay_packs(self.packs, shipped).rules.values() if rule.repeats)
        current_owners |= {rule.name: next(pack for pack in self.packs if pack.id == rule.pack) for rule in copies}
        layers = overlay_packs(list(released.values()))
        earlier = {name: withdrawal.rule for name, withdrawal in layers.withdrawn.items()} | layers.rules
        self._separate_namesakes({name: pack for name, pack in current_owners.items() if name not in released_names})
        self._restore_retired(released_names - current_owners.keys(), released, earlier)
        while self._keep_withdrawn(released_names, layers.rules):
            pass
        return len(self.remarks) > before

    def _separate_namesakes(self, gained: Mapping[str, Pack]) -> None:
        for index, pack, entry in self._user_entries():
            if _defines_rule(entry) and entry.name in gained and entry.name not in self.taken:
                self.taken[entry.name] = index
                owner = gained[entry.name].id if is_shipped(gained[entry.name]) else "a shared part"
                message = f"{pack.id} defines {entry.name}, and so does {owner} now"
                remedy = f"Each keeps its own; the shipped one is called {self._alias(entry.name)} here."
                self.remarks.append(Problem(entry.place(), "namesake", message, remedy))

    def _restore_retired(self, retired: set[str], released: Mapping[Pack, Pack], earlier: Mapping[str, Rule]) -> None:
        """Restores, as first released, the retired rules that the user's entries change or use, with all that they
        need.
        """
        retired = retired - {entry.name for _, _, entry in self._user_entries() if _defines_rule(entry)}
        wanted: list[str] = []
        for _, pack, entry in self._user_entries():
            rule = earlier.get(entry.name)
            mentioned = _mentioned_names(rule) if rule and entry.group != "withdraw" else ()
            for name in (entry.name, *mentioned):
                if name in retired and name not in wanted:
                    wanted.append(name)
                    message = f"{pack.id} refers to {name}, which the shipped rules no longer have"
                    remedy = "It is taken as it was first released."
                    self.remarks.append(Problem(entry.place(), "retired", message, remedy))
        for name in wanted:
            needs = _mentioned_names(earlier[name]) if name in earlier else ()
            wanted += [used for used in needs if used in retired and used not in wanted]
        for pack, old in released.items():
            self.entries[pack][:0] = [
                entry for entry in old.entries if entry.name in wanted and _is_shipped_entry(old, entry)
            ]

    def _keep_withdrawn(self, released_names: set[str], earlier: Mapping[str, Rule]) -> bool:
        """Keeps one value that the user withdraws but that rules have since come to need.

        Returns whether there was one.
        """
        layers = overlay_packs(self.packs, self._aliased_entries())
        for index, pack, entry in self._user_entries():
            name = entry.name
            withdrawal = layers.withdrawn.get(name)
            if entry.group != "withdraw" or name not in released_names or not withdrawal or withdrawal.pack != pack.id:
                continue
            users = [rule.name for rule in layers.rules.values() if name in _mentioned_names(rule)]
            known = any(user in earlier and name in _mentioned_names(earlier[user]) for user in users)
            if users and not known and withdrawal.rule.kind in QUANTITY_KINDS:
                self.entries[pack].remove(entry)
                self.taken[name] = index
                self.kept.add(name)
                message = f"{pack.id} withdraws {name}, which is now needed by {', '.join(users)}"
                remedy = f"For that use alone it is kept, as {self._alias(name)}."
                self.remarks.append(Problem(entry.place(), "kept", message, remedy))
                return True
        return False

    def _user_entries(self) -> Iterator[tuple[int, Pack, Entry]]:
        for index, pack in enumerate(self.packs):
            yield from (
                (index, pack, entry) for entry in list(self.entries[pack]) if not _is_shipped_entry(pack, entry)
            )

    def _alias(self, name: str) -> str:
        alias = name + _SUFFIX
        while any(entry.name == alias for pack in self.packs for entry in pack.entries):
            alias += "_"
        return alias

    def _aliased_entries(self) -> dict[Pack, list[Entry]]:
        if not self.taken and not self.functions:
            return self.entries
        every = {name: self._alias(name) for name in self.taken}
        for_shipped, found = every | self.functions, {}
        for index, pack in enumerate(self.packs):
            for_user = {name: alias for name, alias in every.items() if index < self.taken[name]}
            found[pack] = [
                replace(e, aliases=for_shipped if _is_shipped_entry(pack, e) else for_user) for e in self.entries[pack]
            ]
        return found


def _is_shipped_entry(pack: Pack, entry: Entry) -> bool:
    return entry.shared or is_shipped(pack)


def _defines_rule(entry: Entry) -> bool:
    return entry.group in RULE_GROUPS


def _mentioned_names(rule: Rule) -> tuple[str, ...]:
    return (*rule.uses, *rule.refers_to)

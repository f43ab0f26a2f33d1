"""Fits a user's packs, written for the first release, to shipped rules that have since gained or lost names."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ...kernel import InputError, Pack, Primitive, Problem, Rule, Stack, resolve
from ...kernel.layering.pack_overlay import lay
from ...kernel.layering.rules import QUANTITIES
from ...kernel.reading.pack_files import CHANGES, Entry
from ..case.rule_inputs import Fact
from .archive import first_release
from .shipped import is_shipped

_SUFFIX = "_shipped"


def resolve_together(packs: Sequence[Pack], shipped: Mapping[str, Primitive], added: Mapping[str, Primitive]) -> Stack:
    """`added` are the primitives of plug-ins. Raises InputError."""
    fitting = _Fitting(packs, shipped, added)
    try:
        return fitting.stack()
    except InputError:
        # Every clash of names stops the plain reading, so the archive is opened only now.
        if not fitting.adapt():
            raise
    return fitting.stack()


def for_namesakes(stack: Stack, facts: Iterable[Fact]) -> Iterator[Fact]:
    """A case's field reaches our rule of its name, and theirs too if that takes an input. An option is theirs alone."""
    for fact in facts:
        ours = fact.name if fact.path[0] == "options" else stack.ours(fact.name)
        yield fact._replace(name=ours)
        if ours != fact.name and fact.name in stack.rules and stack.rules[fact.name].takes_input:
            yield fact


class _Fitting:
    """An entry is ours if it is in a shipped pack or a part, and otherwise theirs.

    Where a name is to mean two rules, ours takes an alias, so that the user's cases, examples and programs find theirs
    where it always was. `taken` gives the position of the pack that takes each such name: the user's packs before that
    one can only have meant ours.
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
        stack = resolve(self.packs, self.primitives, self._aliased())
        aliases = {name: self._alias(name) for name in self.taken if name not in self.kept}
        return replace(stack, aliases=aliases | self.functions, remarks=tuple(self.remarks))

    def adapt(self) -> bool:
        """Whether anything could be done."""
        release, before = first_release(), len(self.remarks)
        released = {
            pack: release.pack(pack.id) if is_shipped(pack) else pack.on_parts(release.parts)
            for pack in self.packs
            if pack.id in release.versions or not is_shipped(pack)
        }
        had = {e.name for pack in released.values() for e in pack.entries if _is_ours(pack, e) and _defines(e)}
        has = {e.name: pack for pack in self.packs for e in pack.entries if _is_ours(pack, e) and _defines(e)}
        layers = lay(list(released.values()))
        earlier = {name: gone.rule for name, gone in layers.withdrawn.items()} | layers.rules
        self._part_namesakes({name: pack for name, pack in has.items() if name not in had})
        self._restore_retired(had - has.keys(), released, earlier)
        while self._keep_withdrawn(had, layers.rules):
            pass
        return len(self.remarks) > before

    def _part_namesakes(self, gained: Mapping[str, Pack]) -> None:
        for index, pack, entry in self._theirs():
            if _defines(entry) and entry.name in gained and entry.name not in self.taken:
                self.taken[entry.name] = index
                owner = gained[entry.name].id if is_shipped(gained[entry.name]) else "a shared part"
                message = f"{pack.id} defines {entry.name}, and so does {owner} now"
                remedy = f"Each keeps its own; the shipped one is called {self._alias(entry.name)} here."
                self.remarks.append(Problem(entry.place(), "namesake", message, remedy))

    def _restore_retired(self, retired: set[str], released: Mapping[Pack, Pack], earlier: Mapping[str, Rule]) -> None:
        """Those that the user's entries change or use come back as they were released, with all that they need."""
        retired = retired - {entry.name for _, _, entry in self._theirs() if _defines(entry)}
        wanted: list[str] = []
        for _, pack, entry in self._theirs():
            rule = earlier.get(entry.name)
            mentioned = _mentions(rule) if rule and entry.group != "withdraw" else ()
            for name in (entry.name, *mentioned):
                if name in retired and name not in wanted:
                    wanted.append(name)
                    message = f"{pack.id} refers to {name}, which the shipped rules no longer have"
                    remedy = "It is taken as it was first released."
                    self.remarks.append(Problem(entry.place(), "retired", message, remedy))
        for name in wanted:
            needs = _mentions(earlier[name]) if name in earlier else ()
            wanted += [used for used in needs if used in retired and used not in wanted]
        for pack, old in released.items():
            self.entries[pack][:0] = [entry for entry in old.entries if entry.name in wanted and _is_ours(old, entry)]

    def _keep_withdrawn(self, had: set[str], earlier: Mapping[str, Rule]) -> bool:
        """Keeps a value that the user withdraws, for rules that have only come to need it since. Whether one was."""
        layers = lay(self.packs, self._aliased())
        for index, pack, entry in self._theirs():
            name = entry.name
            gone = layers.withdrawn.get(name)
            if entry.group != "withdraw" or name not in had or not gone or gone.pack != pack.id:
                continue
            users = [rule.name for rule in layers.rules.values() if name in _mentions(rule)]
            known = any(user in earlier and name in _mentions(earlier[user]) for user in users)
            if users and not known and gone.rule.kind in QUANTITIES:
                self.entries[pack].remove(entry)
                self.taken[name] = index
                self.kept.add(name)
                message = f"{pack.id} withdraws {name}, which is now needed by {', '.join(users)}"
                remedy = f"For that use alone it is kept, as {self._alias(name)}."
                self.remarks.append(Problem(entry.place(), "kept", message, remedy))
                return True
        return False

    def _theirs(self) -> Iterator[tuple[int, Pack, Entry]]:
        for index, pack in enumerate(self.packs):
            yield from ((index, pack, entry) for entry in list(self.entries[pack]) if not _is_ours(pack, entry))

    def _alias(self, name: str) -> str:
        alias = name + _SUFFIX
        while any(entry.name == alias for pack in self.packs for entry in pack.entries):
            alias += "_"
        return alias

    def _aliased(self) -> dict[Pack, list[Entry]]:
        if not self.taken and not self.functions:
            return self.entries
        every = {name: self._alias(name) for name in self.taken}
        ours, found = every | self.functions, {}
        for index, pack in enumerate(self.packs):
            theirs = {name: alias for name, alias in every.items() if index < self.taken[name]}
            found[pack] = [replace(e, aliases=ours if _is_ours(pack, e) else theirs) for e in self.entries[pack]]
        return found


def _is_ours(pack: Pack, entry: Entry) -> bool:
    return entry.shared or is_shipped(pack)


def _defines(entry: Entry) -> bool:
    return entry.group not in CHANGES


def _mentions(rule: Rule) -> tuple[str, ...]:
    return (*rule.uses, *rule.refers_to)

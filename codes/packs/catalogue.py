"""Finds packs by id and version, wherever they come from, and resolves a code and a method into a stack."""

import os
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from pathlib import Path

from ...kernel import InputError, Pack, Place, Problem, Stack, suggest
from ...kernel.reading.text_files import MAX_BYTES
from .archive import first_release, releases, shipped_version, shipped_versions, version_order
from .plugins import load_plugins
from .shipped import SHIPPED, is_shipped, shipped_pack, shipped_packs, shipped_parts, shipped_paths
from .stack_versions import Pinned, Pins, stacked
from .user_folders import read_folder, yaml_files

__all__ = ["NO_METHOD", "SHIPPED", "Catalogue", "Folders", "Pinned", "catalogue_for", "method_name", "shipped_parts"]

NO_METHOD = "none"

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


def method_name(pack: Pack) -> str:
    return pack.header.method or pack.id


class Catalogue:
    """Shipped packs, those in the user's folders (`own`), and those of plug-ins.

    A file that cannot be read, or a plug-in that cannot be loaded, may hold the very rules that were meant, so it
    stops every design that it could bear on. A catalogue that is not `strict` only lists such `faults`.
    """

    def __init__(self, folders: Iterable[Path] = (), *, strict: bool = True) -> None:
        self.folders, self.strict = tuple(folders), strict
        self._stacks: dict[object, Stack] = {}
        self._faults: list[Problem] = []
        self.own = self._admit(self.folders, [])
        if strict and self._faults:
            raise InputError(self._faults)

    @cached_property
    def added(self) -> list[Pack]:
        """Every pack that is not shipped. Plug-ins are first looked for here."""
        self._faults += load_plugins().problems
        return self._admit(load_plugins().folders, self.own)

    @property
    def faults(self) -> list[Problem]:
        _ = self.added
        return self._faults

    @property
    def packs(self) -> list[Pack]:
        """The current shipped packs, and every version of the others. Archived versions are left out."""
        return [*(pack for pack in shipped_packs() if not self._theirs(pack.id)), *self.added]

    def version_numbers(self, pack_id: str) -> list[str]:
        """The oldest first. No archived pack is read."""
        theirs = [pack.version for pack in self._theirs(pack_id)]
        return theirs or (shipped_versions(pack_id) if pack_id in shipped_paths() else [])

    def versions(self, pack_id: str) -> list[Pack]:
        """The oldest first, archived ones included."""
        return self._theirs(pack_id) or [shipped_version(pack_id, number) for number in self.version_numbers(pack_id)]

    def pack(self, pack_id: str, pins: Pins | None = None) -> Pack | None:
        """The newest version, or the one that is pinned. Raises InputError if that one is not installed."""
        numbers, pin = self.version_numbers(pack_id), (pins or {}).get(pack_id)
        if not numbers:
            return None
        if pin and pin.version not in numbers:
            message = f"version {pin.version} of {pack_id} is asked for, but what is installed is {', '.join(numbers)}"
            raise InputError([Problem(pin.place, "version", message, "Install that version, or change the pin.")])
        version, theirs = pin.version if pin else numbers[-1], self._theirs(pack_id)
        return theirs[numbers.index(version)] if theirs else shipped_version(pack_id, version)

    def as_recorded(self, hashes: Iterable[str]) -> "Catalogue":
        """With each of the user's packs on the released parts that give it one of these hashes, if any do."""
        wanted = set(hashes)

        def recorded(pack: Pack) -> Pack:
            variants = (pack.on_parts(release.parts) for release in releases())
            return pack if pack.sha256 in wanted else next((v for v in variants if v.sha256 in wanted), pack)

        added = list(map(recorded, self.added))
        if all(new is old for new, old in zip(added, self.added, strict=True)):
            return self
        other = copy(self)
        other.added, other._stacks = added, {}
        return other

    def stack(
        self,
        code: str,
        method: str | None = None,
        places: tuple[Place, Place] = (Place(), Place()),
        pins: Pins | None = None,
    ) -> Stack:
        """The code may be written ID@VERSION. `places` are where the two were named. Raises InputError."""
        key = (code, method, *sorted((name, pin.version) for name, pin in (pins or {}).items()))
        if key not in self._stacks:
            code, at, version = code.partition("@")
            pins = {**(pins or {}), **({code: Pinned(version, places[0])} if at else {})}
            choose = partial(self._choose, code, method, places)
            packs = choose(pins)
            if not all(map(is_shipped, packs)) and self.strict and self.faults:
                raise InputError(self.faults)
            stack = stacked(choose, pins)
            displacing = tuple(self._displacing(packs, method))
            self._stacks[key] = replace(stack, remarks=(*displacing, *stack.remarks)) if displacing else stack
        return self._stacks[key]

    def foreign(self, name: str, stack: Stack) -> bool:
        """Whether some pack has a rule of this name, but none that builds on the same edition as the stack."""
        bases = {pack.id: pack.header.extends or pack.header.applies_to for pack in self.packs}
        kin = {stack.packs[0].id}
        while more := {pack_id for pack_id, base in bases.items() if base in kin} - kin:
            kin |= more
        owners = {pack.id for pack in self.packs if any(entry.name == name for entry in pack.entries)}
        return bool(owners) and not owners & kin

    def lineage(self, code: str, place: Place = Place(), pins: Pins | None = None) -> list[Pack]:  # noqa: B008
        """The pack and those that it extends, the earliest first. Raises InputError."""
        packs: list[Pack] = []
        wanted: str | None = code
        while wanted is not None:
            pack = self._beneath(packs[-1], pins) if packs else self.pack(wanted, pins)
            if pack is None or pack.header.applies_to:
                codes = {other.id for other in self.packs if not other.header.applies_to}
                message = f"{wanted} is a method, not a code" if pack else f"there is no code {wanted!r}"
                raise InputError([Problem(place, "unknown_name", message, suggest(wanted, codes)), *self.faults])
            if pack in packs:
                message = f"the packs form a cycle: {' extends '.join(other.id for other in (*packs, pack))}"
                raise InputError([Problem(place, "cycle", message, "Extend an earlier pack.")])
            packs.append(pack)
            wanted, place = pack.header.extends, pack.place("extends")
        return packs[::-1]

    def chain(self, method: Pack, pins: Pins | None = None) -> list[Pack]:
        """A method, after any methods that it builds on."""
        chain = [method]
        while (base := self._beneath(chain[0], pins)) and base.header.applies_to:
            if base in chain:
                break
            chain.insert(0, base)
        return chain

    def methods(self, code: Sequence[Pack], among: Iterable[str] | None = None) -> list[Pack]:
        """The newest version of each method that applies to a lineage, or of those `among` some ids."""
        ids = {(pack.id, is_shipped(pack)) for pack in code}
        packs = map(self.pack, dict.fromkeys(pack.id for pack in self.packs) if among is None else among)
        bases = {pack: self._beneath(self.chain(pack)[0]) for pack in packs if pack and pack.header.applies_to}
        return [pack for pack, base in bases.items() if base and (base.id, is_shipped(base)) in ids]

    def offers(self, code: str, method: str) -> bool:
        """Raises InputError for an unknown code."""
        methods = self.methods(self.lineage(code.partition("@")[0]))
        return method == NO_METHOD or any(method in (pack.id, method_name(pack)) for pack in methods)

    def _theirs(self, pack_id: str) -> list[Pack]:
        """The versions that are not shipped, the oldest first. A reserved id is answered without loading plug-ins."""
        found = () if pack_id in first_release().versions else (pack for pack in self.added if pack.id == pack_id)
        return sorted(found, key=lambda pack: version_order(pack.version))

    def _beneath(self, pack: Pack, pins: Pins | None = None) -> Pack | None:
        """What it extends or applies to. A shipped pack builds on a shipped one, even if a user's has taken the id."""
        base = pack.header.extends or pack.header.applies_to or ""
        return shipped_pack(base) if is_shipped(pack) and base and self._theirs(base) else self.pack(base, pins)

    def _choose(self, code: str, method: str | None, places: tuple[Place, Place], pins: Pins) -> list[Pack]:
        packs, place = self.lineage(code, places[0], pins), places[1]
        defaults = [pack for pack in packs if pack.header.default_method]
        if not method and defaults:
            method, place = defaults[-1].header.default_method, defaults[-1].place("default_method")
        return packs + (self._method(method, packs, place, pins) if method and method != NO_METHOD else [])

    def _displacing(self, packs: Sequence[Pack], method: str | None) -> Iterator[Problem]:
        """A warning for each pack that stands in the place of one that has been shipped since."""
        remedy = "Yours is used. Rename it to use the shipped one."
        for pack in (pack for pack in packs if not is_shipped(pack)):
            if pack.id in shipped_paths():
                yield Problem(pack.place("pack"), "namesake", f"Punchgraph now ships a pack {pack.id} too", remedy)
            elif method == method_name(pack) and method not in _reserved_methods():
                offered = self.methods(packs, shipped_paths())
                if any(method_name(other) == method for other in offered if is_shipped(other)):
                    message = f"Punchgraph now ships a method {method} too"
                    yield Problem(pack.place("method"), "namesake", message, remedy)

    def _base(self, method: Pack) -> str:
        return self.chain(method)[0].header.applies_to or ""

    def _method(self, name: str, code: list[Pack], place: Place, pins: Pins) -> list[Pack]:
        """Of the methods with that name, the one that is written for the latest pack of the code."""
        ids = [pack.id for pack in code]
        # Nothing can displace a method of the first release under a shipped code, so most packs need not be read.
        reserved = name in first_release().versions and is_shipped(code[-1])
        for among in ([pack_id for pack_id in first_release().versions if name in pack_id and reserved], None):
            offered = self.methods(code, among)
            if named := [pack for pack in offered if name in (pack.id, method_name(pack))]:
                break
        else:
            names = set(map(method_name, offered))
            remedy = suggest(name, names) if names else "Leave the method out."
            problems = [Problem(place, "unknown_name", f"{ids[-1]} has no method {name!r}", remedy), *self.faults]
            raise InputError([*problems, *(problem for pack in self.versions(name) for problem in pack.problems)])
        if name not in first_release().versions:
            named = [pack for pack in named if not is_shipped(pack)] or named
        ranks = {pack: (ids.index(self._base(pack)), len(self.chain(pack))) for pack in named}
        best, *rivals = (pack for pack in named if ranks[pack] == max(ranks.values()))
        if rivals:
            message = f"{best.id} and {rivals[0].id} both offer the method {name}"
            raise InputError([Problem(rivals[0].place("method"), "conflict", message, "Rename one.")])
        chain = self.chain(self.pack(best.id, pins) or best, pins)
        if chain[0].header.applies_to not in ids:
            message = f"version {chain[-1].version} of {best.id} does not apply to {ids[-1]}"
            raise InputError([Problem(place, "version", message, "Change the pin.")])
        return chain

    def _admit(self, folders: Iterable[Path], admitted: list[Pack]) -> list[Pack]:
        packs = list(admitted)
        for folder in folders:
            contents = read_folder(folder, shipped_parts())
            self._faults += contents.problems
            for pack in contents.packs:
                twin = next((other for other in packs if (other.id, other.version) == (pack.id, pack.version)), None)
                if twin and twin.sha256 == pack.sha256:
                    continue
                if clash := _clash(pack, twin):
                    self._faults.append(clash)
                else:
                    packs.append(replace(pack, confirm=self._is_borne_out))
        return packs

    def _is_borne_out(self, pack: Pack) -> bool:
        # Running an example takes the whole program, which itself rests on the catalogue.
        from ..pack_tools.worked_examples import why_provisional

        return not why_provisional(pack, self)


def _reserved_methods() -> set[str]:
    packs = map(shipped_pack, first_release().versions)
    return {NO_METHOD, *(method_name(pack) for pack in packs if pack.header.applies_to)}


def _clash(pack: Pack, twin: Pack | None) -> Problem | None:
    header = pack.header
    if pack.id in first_release().versions or pack.id == NO_METHOD:
        remedy = "Choose another id. To change a shipped code, name it under 'extends'."
        return Problem(pack.place("pack"), "conflict", f"the id {pack.id} is taken by Punchgraph's own rules", remedy)
    if twin:
        message = f"version {pack.version} of {pack.id} is also in {twin.document.file}, with other content"
        return Problem(pack.place("version"), "conflict", message, "Give one of them a new version.")
    if header.method and header.applies_to in first_release().versions and header.method in _reserved_methods():
        message = f"the name {header.method} is taken by a shipped method"
        return Problem(pack.place("method"), "conflict", message, "Choose another name.")
    return None


def catalogue_for(rules: Folders = None) -> Catalogue:
    """The shipped packs and those in the folders. It is read again when any of the user's files has changed."""
    folders = tuple(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules or ()))
    return _catalogue(folders, tuple((path, _content(path)) for folder in folders for path in yaml_files(folder)))


def _content(path: Path) -> int | None:
    try:
        with path.open("rb") as file:
            return hash(file.read(MAX_BYTES))
    except OSError:
        return None


@lru_cache(maxsize=16)
def _catalogue(folders: tuple[Path, ...], contents: object) -> Catalogue:
    return Catalogue(folders)

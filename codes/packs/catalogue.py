"""Finds packs by id and version, wherever they come from, and resolves a code and a method into a stack."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from pathlib import Path

from ...kernel import InputError, Pack, Place, Problem, Stack, suggest
from ...kernel.reading.text_files import MAX_BYTES
from .archive import first_release, releases, shipped_version, shipped_versions, version_order
from .plugins import load_plugins
from .shipped import SHIPPED, is_shipped, shipped_pack, shipped_packs, shipped_parts, shipped_paths
from .stack_versions import Pins, VersionPin, resolve_with_fallback
from .user_folders import Contents, read_folder, read_sent, yaml_files

__all__ = [
    "NO_METHOD",
    "SHIPPED",
    "Catalogue",
    "Folders",
    "VersionPin",
    "catalogue_for",
    "method_name",
    "shipped_parts",
]

NO_METHOD = "none"

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


def method_name(pack: Pack) -> str:
    return pack.header.method or pack.id


class Catalogue:
    """Shipped packs, the user's `own` (in folders, or `sent` as texts by file name), and those of plug-ins.

    A file that cannot be read, or a plug-in that cannot be loaded, may hold the very rules that were meant, so it
    stops every design that it could bear on. A catalogue that is not `strict` only lists such `faults`.
    """

    def __init__(
        self, folders: Iterable[Path] = (), *, strict: bool = True, sent: Mapping[str, str] | None = None
    ) -> None:
        self.folders, self.strict = tuple(folders), strict
        self._stacks: dict[object, Stack] = {}
        self._faults: list[Problem] = []
        self.own = self._read_folders(self.folders, [])
        if sent:
            self.own = self._admit([read_sent(sent, shipped_parts())], self.own)
        if strict and self._faults:
            raise InputError(self._faults)

    @cached_property
    def added(self) -> list[Pack]:
        """Returns every pack that is not shipped. Plug-ins are first looked for here."""
        self._faults += load_plugins().problems
        return self._read_folders(load_plugins().folders, self.own)

    @property
    def faults(self) -> list[Problem]:
        _ = self.added
        return self._faults

    @property
    def packs(self) -> list[Pack]:
        """Returns the current shipped packs, and every version of the others. Archived versions are left out."""
        return [*(pack for pack in shipped_packs() if not self._user_versions(pack.id)), *self.added]

    def version_numbers(self, pack_id: str) -> list[str]:
        """Returns the installed version numbers of a pack, the oldest first. No archived pack is read."""
        user_versions = [pack.version for pack in self._user_versions(pack_id)]
        return user_versions or (shipped_versions(pack_id) if pack_id in shipped_paths() else [])

    def versions(self, pack_id: str) -> list[Pack]:
        """Returns every installed version of a pack, the oldest first and archived ones included."""
        return self._user_versions(pack_id) or [
            shipped_version(pack_id, number) for number in self.version_numbers(pack_id)
        ]

    def pack(self, pack_id: str, pins: Pins | None = None) -> Pack | None:
        """Returns the newest version, or the one that is pinned. Raises InputError if that one is not installed."""
        numbers, pin = self.version_numbers(pack_id), (pins or {}).get(pack_id)
        if not numbers:
            return None
        if pin and pin.version not in numbers:
            message = f"version {pin.version} of {pack_id} is asked for, but what is installed is {', '.join(numbers)}"
            raise InputError([Problem(pin.place, "version", message, "Install that version, or change the pin.")])
        version, user_versions = pin.version if pin else numbers[-1], self._user_versions(pack_id)
        return user_versions[numbers.index(version)] if user_versions else shipped_version(pack_id, version)

    def as_recorded(self, hashes: Iterable[str]) -> "Catalogue":
        """Returns a catalogue in which each of the user's packs has the released parts that give it one of these
        hashes, if any do.
        """
        wanted = set(hashes)

        def recorded(pack: Pack) -> Pack:
            variants = (pack.with_parts(release.parts) for release in releases())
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
        """Returns the stack for a code and a method.

        The code may be written ID@VERSION. `places` are where the two were named. Raises InputError.
        """
        key = (code, method, *sorted((name, pin.version) for name, pin in (pins or {}).items()))
        if key not in self._stacks:
            code, at, version = code.partition("@")
            pins = {**(pins or {}), **({code: VersionPin(version, places[0])} if at else {})}
            choose = partial(self._choose_packs, code, method, places)
            packs = choose(pins)
            if not all(map(is_shipped, packs)) and self.strict and self.faults:
                raise InputError(self.faults)
            stack = resolve_with_fallback(choose, pins)
            shadowing = tuple(self._shadowing_warnings(packs, method))
            self._stacks[key] = replace(stack, remarks=(*shadowing, *stack.remarks)) if shadowing else stack
        return self._stacks[key]

    def is_rule_of_other_code(self, name: str, stack: Stack) -> bool:
        """Returns whether some pack has a rule of this name, but none that builds on the same edition as the stack."""
        bases = {pack.id: pack.header.extends or pack.header.applies_to for pack in self.packs}
        family = {stack.packs[0].id}
        while more := {pack_id for pack_id, base in bases.items() if base in family} - family:
            family |= more
        owners = {pack.id for pack in self.packs if any(entry.name == name for entry in pack.entries)}
        return bool(owners) and not owners & family

    def lineage(self, code: str, place: Place = Place(), pins: Pins | None = None) -> list[Pack]:  # noqa: B008
        """Returns the pack and those that it extends, the earliest first. Raises InputError."""
        packs: list[Pack] = []
        wanted: str | None = code
        while wanted is not None:
            pack = self._base_pack(packs[-1], pins) if packs else self.pack(wanted, pins)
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
        """Returns a method, after any methods that it builds on."""
        chain = [method]
        while (base := self._base_pack(chain[0], pins)) and base.header.applies_to:
            if base in chain:
                break
            chain.insert(0, base)
        return chain

    def methods(self, code: Sequence[Pack], among: Iterable[str] | None = None) -> list[Pack]:
        """Returns the newest version of each method that applies to a lineage, or of those `among` some ids."""
        ids = {(pack.id, is_shipped(pack)) for pack in code}
        packs = map(self.pack, dict.fromkeys(pack.id for pack in self.packs) if among is None else among)
        bases = {pack: self._base_pack(self.chain(pack)[0]) for pack in packs if pack and pack.header.applies_to}
        return [pack for pack, base in bases.items() if base and (base.id, is_shipped(base)) in ids]

    def offers(self, code: str, method: str) -> bool:
        """Returns whether a method can be used with a code. Raises InputError for an unknown code."""
        methods = self.methods(self.lineage(code.partition("@")[0]))
        return method == NO_METHOD or any(method in (pack.id, method_name(pack)) for pack in methods)

    def _user_versions(self, pack_id: str) -> list[Pack]:
        """Returns the versions of a pack that are not shipped, the oldest first.

        Plug-ins are not loaded for a reserved id.
        """
        found = () if pack_id in first_release().versions else (pack for pack in self.added if pack.id == pack_id)
        return sorted(found, key=lambda pack: version_order(pack.version))

    def _base_pack(self, pack: Pack, pins: Pins | None = None) -> Pack | None:
        """Returns the pack that this one extends or applies to.

        A shipped pack builds on a shipped one, even if a user's has taken the id.
        """
        base = pack.header.extends or pack.header.applies_to or ""
        return shipped_pack(base) if is_shipped(pack) and base and self._user_versions(base) else self.pack(base, pins)

    def _choose_packs(self, code: str, method: str | None, places: tuple[Place, Place], pins: Pins) -> list[Pack]:
        packs, place = self.lineage(code, places[0], pins), places[1]
        defaults = [pack for pack in packs if pack.header.default_method]
        if not method and defaults:
            method, place = defaults[-1].header.default_method, defaults[-1].place("default_method")
        return packs + (self._method_chain(method, packs, place, pins) if method and method != NO_METHOD else [])

    def _shadowing_warnings(self, packs: Sequence[Pack], method: str | None) -> Iterator[Problem]:
        """Yields a warning for each pack that stands in the place of one that has been shipped since."""
        remedy = "Yours is used. Rename it to use the shipped one."
        for pack in (pack for pack in packs if not is_shipped(pack)):
            if pack.id in shipped_paths():
                yield Problem(pack.place("pack"), "namesake", f"Punchgraph now ships a pack {pack.id} too", remedy)
            elif method == method_name(pack) and method not in _reserved_methods():
                offered = self.methods(packs, shipped_paths())
                if any(method_name(other) == method for other in offered if is_shipped(other)):
                    message = f"Punchgraph now ships a method {method} too"
                    yield Problem(pack.place("method"), "namesake", message, remedy)

    def _base_code_id(self, method: Pack) -> str:
        return self.chain(method)[0].header.applies_to or ""

    def _method_chain(self, name: str, code: list[Pack], place: Place, pins: Pins) -> list[Pack]:
        """Returns the named method's chain of packs.

        Of several methods with that name, it takes the one written for the latest pack of the code.
        """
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
        ranks = {pack: (ids.index(self._base_code_id(pack)), len(self.chain(pack))) for pack in named}
        best, *rivals = (pack for pack in named if ranks[pack] == max(ranks.values()))
        if rivals:
            message = f"{best.id} and {rivals[0].id} both offer the method {name}"
            raise InputError([Problem(rivals[0].place("method"), "conflict", message, "Rename one.")])
        chain = self.chain(self.pack(best.id, pins) or best, pins)
        if chain[0].header.applies_to not in ids:
            message = f"version {chain[-1].version} of {best.id} does not apply to {ids[-1]}"
            raise InputError([Problem(place, "version", message, "Change the pin.")])
        return chain

    def _read_folders(self, folders: Iterable[Path], admitted: list[Pack]) -> list[Pack]:
        return self._admit((read_folder(folder, shipped_parts()) for folder in folders), admitted)

    def _admit(self, found: Iterable[Contents], admitted: list[Pack]) -> list[Pack]:
        packs = list(admitted)
        for contents in found:
            self._faults += contents.problems
            for pack in contents.packs:
                duplicate = next(
                    (other for other in packs if (other.id, other.version) == (pack.id, pack.version)), None
                )
                if duplicate and duplicate.sha256 == pack.sha256:
                    continue
                if clash := _name_conflict(pack, duplicate):
                    self._faults.append(clash)
                else:
                    packs.append(replace(pack, confirm=self._has_passing_example))
        return packs

    def _has_passing_example(self, pack: Pack) -> bool:
        # Imported here to avoid a cycle: running an example needs the whole program, which imports the catalogue.
        from ..pack_tools.worked_examples import why_provisional

        return not why_provisional(pack, self)


def _reserved_methods() -> set[str]:
    packs = map(shipped_pack, first_release().versions)
    return {NO_METHOD, *(method_name(pack) for pack in packs if pack.header.applies_to)}


def _name_conflict(pack: Pack, duplicate: Pack | None) -> Problem | None:
    header = pack.header
    if pack.id in first_release().versions or pack.id == NO_METHOD:
        remedy = "Choose another id. To change a shipped code, name it under 'extends'."
        return Problem(pack.place("pack"), "conflict", f"the id {pack.id} is taken by Punchgraph's own rules", remedy)
    if duplicate:
        message = f"version {pack.version} of {pack.id} is also in {duplicate.document.file}, with other content"
        return Problem(pack.place("version"), "conflict", message, "Give one of them a new version.")
    if header.method and header.applies_to in first_release().versions and header.method in _reserved_methods():
        message = f"the name {header.method} is taken by a shipped method"
        return Problem(pack.place("method"), "conflict", message, "Choose another name.")
    return None


def catalogue_for(rules: Folders = None, sent: Mapping[str, str] | None = None) -> Catalogue:
    """Returns the catalogue of the shipped packs, those in the folders, and those that are `sent` as texts.

    It is read again when any of the user's files has changed.
    """
    folders = tuple(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules or ()))
    contents = tuple((path, _content_hash(path)) for folder in folders for path in yaml_files(folder))
    return _catalogue(folders, contents, tuple(sorted((sent or {}).items())))


def _content_hash(path: Path) -> int | None:
    try:
        with path.open("rb") as file:
            return hash(file.read(MAX_BYTES))
    except OSError:
        return None


@lru_cache(maxsize=16)
def _catalogue(folders: tuple[Path, ...], contents: object, sent: tuple[tuple[str, str], ...]) -> Catalogue:
    return Catalogue(folders, sent=dict(sent))

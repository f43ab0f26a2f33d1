"""Reads a pack's files into its header, its entries and its examples."""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from ..problems import InputError, Place, Problem, suggest, too_large
from .pack_schema import TEXT_KEYS, ExampleSpec, PackFile, StrictModel
from .text_files import read_text
from .yaml_and_json import Document, FieldPath, parse_document

if TYPE_CHECKING:
    from .errata_files import Errata

MAX_BYTES = 1_000_000
MAX_VALUES = 10_000
MAX_FILES = 50
MAX_RULES = 1_000
MAX_EXAMPLES = 500
MAX_LISTED = 100
RULE_GROUPS = ("inputs", "parameters", "values", "checks", "limits", "notes", "cautions", "zones")
SECTIONS = "sections"
CHANGE_GROUPS = ("replace", "withdraw")
ENTRY_GROUPS = (*RULE_GROUPS, SECTIONS, *CHANGE_GROUPS)
_HEADER_KEYS = ("pack", "version", "title", "status", "extends", "applies_to", "method", "default_method")
_FIRST_FILE_KEYS = (*_HEADER_KEYS, "parts", "include")


@dataclass(frozen=True)
class Entry:
    """One rule, section, replacement or withdrawal, as written in a pack.

    A `shared` entry comes from a part, which is a file of rules that several packs use. `aliases` map its own name, and
    those of the rules and functions that it mentions, to their names in a stack where those differ.
    """

    group: str
    name: str
    spec: StrictModel
    section: str
    source: str
    document: Document
    shared: bool = False
    aliases: Mapping[str, str] = field(default_factory=dict, compare=False)
    # Caches the rule that this entry adds, by the id of its pack, since that rule is the same in every stack.
    built: dict[str, Any] = field(default_factory=dict, init=False, compare=False, repr=False)

    @property
    def key(self) -> str:
        """Returns the entry's name in the stack."""
        return self.aliases.get(self.name, self.name)

    def place(self, *keys: str | int) -> Place:
        return self.document.place((self.group, self.name, *keys))


@dataclass(frozen=True)
class Example:
    spec: ExampleSpec
    document: Document
    path: FieldPath

    @property
    def place(self) -> Place:
        return self.document.place(self.path)


@dataclass(frozen=True, eq=False)
class Pack:
    """A pack as read from its files.

    `problems` are kept until the pack is stacked, so that all faults are reported together. `unreadable` names the
    entries that were dropped because of them, so that their absence is not reported too. `texts` are the contents of
    its own files. `confirm` tests its claim to be checked; without it, the claim is accepted.
    """

    id: str
    version: str
    title: str
    sha256: str
    header: PackFile
    document: Document
    entries: tuple[Entry, ...]
    problems: tuple[Problem, ...]
    unreadable: frozenset[str]
    texts: tuple[str, ...] = field(repr=False)
    confirm: "Callable[[Pack], bool] | None" = field(default=None, repr=False)
    sent: Mapping[str, str] | None = field(default=None, repr=False)
    """The texts that it came with, by name, if it was not read from a folder. It can then reach no other file."""

    def __eq__(self, other: object) -> bool:
        """Compares packs by their first file, so that a pack equals a copy of itself with other shared parts."""
        return isinstance(other, Pack) and other.document is self.document

    def __hash__(self) -> int:
        return id(self.document)

    def place(self, key: str) -> Place:
        return self.document.place((key,))

    @cached_property
    def status(self) -> str:
        checked = self.header.status == "checked" and (not self.confirm or self.confirm(self))
        return "checked" if checked else "provisional"

    @cached_property
    def errata(self) -> "Errata":
        from .errata_files import MAX_BYTES as MAX_ERRATA_BYTES
        from .errata_files import Errata, errata_path, read_errata

        path = errata_path(Path(self.document.file))
        if path.name in self.header.include:
            return Errata()
        if self.sent is None:
            return read_errata(path) if os.path.lexists(path) else Errata()
        if path.name not in self.sent:
            return Errata()
        if len(self.sent[path.name].encode()) > MAX_ERRATA_BYTES:
            return Errata(problems=too_large(Place(path.name), MAX_ERRATA_BYTES // 1_000, "kB").problems)
        return read_errata(path, self.sent[path.name])

    def with_parts(self, parts: Mapping[str, Path]) -> "Pack":
        """Returns the pack with these files as its shared parts.

        It is unchanged if it names no part, or one that is not among them.
        """
        if not self.header.parts or not parts.keys() >= set(self.header.parts):
            return self
        reader = _PackReader(presumed_valid=True)
        files = [reader.read_included(parts[name]) for name in self.header.parts]
        shared = [entry for file in files for entry in _file_entries(*file, self.header, shared=True)]
        return replace(
            self,
            entries=(*shared, *(entry for entry in self.entries if not entry.shared)),
            sha256=_hash_texts([self.texts[0], *reader.texts, *self.texts[1:]]),
        )

    @cached_property
    def examples(self) -> tuple[Example, ...]:
        """Returns the examples in the first file and, if the pack has its own folder, those in examples.yaml."""
        found = [(self.header, self.document)]
        path = Path(self.document.file)
        beside = path.with_name("examples.yaml")
        if path.stem == "pack" and (beside.exists() if self.sent is None else beside.name in self.sent):
            reader = _PackReader(sent=self.sent)
            found.append(reader.read_included(beside, barred=(*_FIRST_FILE_KEYS, *ENTRY_GROUPS)))
            if reader.problems:
                raise InputError(reader.problems)
        if sum(len(file.examples) for file, _ in found) > MAX_EXAMPLES:
            raise too_large(found[-1][1].place(("examples",)), MAX_EXAMPLES, "examples")
        return tuple(
            Example(spec, document, ("examples", index))
            for file, document in found
            for index, spec in enumerate(file.examples)
        )


@cache
def pack_schema() -> dict[str, Any]:
    return PackFile.model_json_schema()


def read_pack(
    path: Path,
    parts: Mapping[str, Path] | None = None,
    *,
    presumed_valid: bool = False,
    sent: Mapping[str, str] | None = None,
) -> Pack:
    """Reads a pack from its first file.

    `parts` are the shared files that it may name. Raises InputError only if no pack can be identified; other faults go
    into its `problems`. With `presumed_valid`, a file is validated against the JSON Schema only if the models refuse
    it, which is quicker. With `sent`, the pack's own files are those texts, and `path` is the name of one.
    """
    reader = _PackReader(presumed_valid=presumed_valid, sent=sent)
    header, document = reader.read(path)
    if not (header.pack and header.version and header.title):
        absent = [key for key in ("pack", "version", "title") if key not in reader.written]
        missing = [Problem(document.place((key,)), "missing", "is missing", f"Add '{key}:'.") for key in absent]
        raise InputError([*reader.problems, *missing])
    if header.extends and header.applies_to:
        message = "a pack either extends a code or applies to one as a method"
        reader.problems.append(Problem(document.place(("applies_to",)), "conflict", message, "Keep one of the two."))
    if len(header.parts) + len(header.include) > MAX_FILES:
        raise too_large(document.place(("include",)), MAX_FILES, "parts and included files")

    files = []
    for index, name in enumerate(header.parts):
        if parts and name in parts:
            files.append(reader.read_included(parts[name]))
        else:
            place = document.place(("parts", index))
            reader.problems.append(
                Problem(place, "unknown_name", f"no part is called {name!r}", suggest(name, parts or ()))
            )
    shared = len(files)
    files.append((header, document))
    for index, name in enumerate(header.include):
        if name in header.include[:index]:
            continue
        included = path.with_name(name)
        if not (_is_beside(included, path) if sent is None else name in sent):
            place = document.place(("include", index))
            reader.problems.append(Problem(place, "file", f"{name} is not in the pack's folder", "Put it there."))
        else:
            files.append(reader.read_included(included))

    entries = tuple(
        entry for at, file in enumerate(files) for entry in _file_entries(*file, header, shared=at < shared)
    )
    return Pack(
        id=header.pack,
        version=header.version,
        title=header.title,
        sha256=_hash_texts(reader.texts),
        header=header,
        document=document,
        entries=entries,
        problems=tuple(reader.problems),
        unreadable=frozenset(reader.unreadable),
        texts=(reader.texts[0], *reader.texts[1 + shared :]),
        sent=sent,
    )


def _is_beside(file: Path, other: Path) -> bool:
    return os.path.isfile(file) and file.resolve().parent == other.resolve().parent


def _file_entries(file: PackFile, document: Document, header: PackFile, *, shared: bool) -> Iterator[Entry]:
    title = header.title or ""
    section, source = file.section or title, file.source or header.source or title
    for group in ENTRY_GROUPS:
        for name, spec in getattr(file, group).items():
            yield Entry(group, name, spec, section, source, document, shared)


def _hash_texts(texts: Iterable[str]) -> str:
    return hashlib.sha256(b"".join(text.encode() + b"\0" for text in texts)).hexdigest()


def _check_size(document: Document) -> None:
    """Refuses a document with too many values, since aliases can make a short file too large to validate in good time.

    An example's case is not counted, as it is not validated here.
    """
    pending: list[tuple[FieldPath, Any]] = [((), document.data)]
    for _ in range(MAX_VALUES + 1):
        if not pending:
            return
        path, value = pending.pop()
        inner = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
        if isinstance(value, list) and len(value) > MAX_LISTED and path[0] != "examples":
            raise too_large(document.place(path), MAX_LISTED, "items")
        pending += [((*path, key), item) for key, item in inner if (path[:1], key) != (("examples",), "case")]
    message = f"the file holds more than {MAX_VALUES:,} values"
    raise InputError([Problem(document.place(path[:2]), "too_large", message, "Use fewer aliases, or split it.")])


class _PackReader:
    """Reads files one by one, setting aside whatever breaks the schema so that the rest can still be checked."""

    def __init__(self, *, presumed_valid: bool = False, sent: Mapping[str, str] | None = None) -> None:
        self.presumed_valid, self.sent = presumed_valid, sent or {}
        self.texts: list[str] = []
        self.problems: list[Problem] = []
        self.unreadable: set[str] = set()
        self.written: set[str] = set()
        self.rules = 0

    def read(self, path: Path) -> tuple[PackFile, Document]:
        text = self.sent[str(path)] if str(path) in self.sent else read_text(path, MAX_BYTES)
        self.texts.append(text)
        document = parse_document(text, str(path), TEXT_KEYS)
        if not isinstance(document.data, dict):
            raise InputError([Problem(document.place(()), "type", "is not a mapping of keys", "Begin with 'pack:'.")])
        _check_size(document)
        self.problems += document.problems
        # A heading with nothing under it, as when every entry is commented out, is an empty group.
        for key in ENTRY_GROUPS:
            if document.data.get(key, {}) in ("", None):
                del document.data[key]
        self.rules += sum(len(group) for group in map(document.data.get, ENTRY_GROUPS) if isinstance(group, dict))
        if self.rules > MAX_RULES:
            raise too_large(document.place(()), MAX_RULES, "rules in its pack")
        self.written = set(document.data)
        if self.presumed_valid:
            with suppress(ValidationError):
                return PackFile.model_validate(document.data, strict=True), document
        from .schema_violations import violations

        valid = {key: dict(value) if isinstance(value, dict) else value for key, value in document.data.items()}
        for where, problem in violations(document, pack_schema()):
            self.problems.append(problem)
            if where[0] in ENTRY_GROUPS and len(where) > 1:
                valid[where[0]].pop(where[1], None)
                self.unreadable.add(str(where[1]))
            else:
                valid.pop(where[0], None)
        return PackFile.model_validate(valid), document

    def read_included(
        self, path: Path, barred: Iterable[str] = (*_FIRST_FILE_KEYS, "examples")
    ) -> tuple[PackFile, Document]:
        file, document = self.read(path)
        for key in barred:
            if key in file.model_fields_set:
                message = "does not belong in an included file"
                self.problems.append(
                    Problem(document.place((key,)), "unknown_key", message, "Move it to the first file.")
                )
        return file, document

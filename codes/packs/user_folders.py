"""Reads the packs in a folder, or among sent texts. A file that may have been meant as rules is used or reported."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ...kernel import InputError, Pack, Place, Problem, read_document, read_pack
from ...kernel.problems import too_large
from ...kernel.reading.pack_files import ENTRY_GROUPS, MAX_BYTES
from ...kernel.reading.text_files import decode_unicode
from ...kernel.reading.yaml_and_json import parse_document

MOST_FILES = 1_000

_MAX_DEPTH = 2
_PLAIN_NAME = re.compile(r"\w[\w ().+-]{0,99}\.ya?ml", re.IGNORECASE)
_RULE_FILE_KEYS = {"pack", "extends", "applies_to", *ENTRY_GROUPS}


@dataclass(frozen=True)
class Contents:
    packs: tuple[Pack, ...]
    problems: tuple[Problem, ...]


def yaml_files(folder: Path) -> list[Path]:
    """Returns the YAML files in a folder and two levels below it. It stops at one more than MOST_FILES."""
    return list(islice(_walk_yaml_files(folder, _MAX_DEPTH), MOST_FILES + 1))


def _walk_yaml_files(folder: Path, depth: int) -> Iterator[Path]:
    """Yields the YAML files down to a depth. A broken link is included, so that reading it reports an error."""
    try:
        paths = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    except OSError:
        return
    for path in paths:
        if path.is_dir():
            yield from _walk_yaml_files(path, depth - 1) if depth else ()
        elif path.suffix.lower() in (".yaml", ".yml") and (path.is_file() or not path.exists()):
            yield path


def read_folder(folder: Path, parts: Mapping[str, Path]) -> Contents:
    """Reads the packs in a folder.

    Each file with a 'pack:' key begins a pack. Files that hold no rules, such as cases, are passed over.
    """
    if not os.path.isdir(folder):
        return _folder_error(folder, "is not a folder", "Name the folder that holds the packs.")
    if len(paths := yaml_files(folder)) > MOST_FILES:
        return Contents((), too_large(Place(str(folder)), MOST_FILES, "YAML files").problems)
    found = _read_files(paths, parts, None)
    if not found.packs and not found.problems:
        return _folder_error(folder, "holds no pack", "A pack is a .yaml file that begins with 'pack:'.")
    return found


def read_sent(texts: Mapping[str, str], parts: Mapping[str, Path]) -> Contents:
    """Reads texts as the files of one folder, under the same limits. No name is looked for on disk."""
    if len(texts) > MOST_FILES:
        return Contents((), too_large(Place(), MOST_FILES, "YAML files").problems)
    problems: list[Problem] = []
    plain = {}
    for name, text in texts.items():
        if not _PLAIN_NAME.fullmatch(name):
            problems.append(Problem(Place(name), "file", "is not a plain name", "Name it as in annex.yaml."))
        elif len(raw := text.encode(errors="replace")) > MAX_BYTES:
            problems += too_large(Place(name), MAX_BYTES // 1_000_000, "MB").problems
        else:
            plain[name] = decode_unicode(raw, name, "utf-8")
    found = _read_files(list(map(Path, plain)), parts, plain)
    return Contents(found.packs, (*problems, *found.problems))


def _read_files(paths: list[Path], parts: Mapping[str, Path], sent: Mapping[str, str] | None) -> Contents:
    packs: list[Pack] = []
    problems: list[Problem] = []
    nameless: dict[Path, Place] = {}
    included: set[Path] = set()
    for path in paths:
        try:
            document = read_document(path) if sent is None else parse_document(sent[path.name], path.name)
            data = document.data if isinstance(document.data, dict) else {}
            if "pack" in data:
                names = data.get("include")
                included.update(path.parent / str(name) for name in (names if isinstance(names, list) else ()))
                packs.append(read_pack(path, parts, sent=sent))
            elif path.stem == "pack" or document.data is None or _RULE_FILE_KEYS.intersection(map(str.lower, data)):
                nameless[path] = Place(str(path), document.place(()).line or 1)
        except InputError as error:
            problems += error.problems
    remedy = "Begin it with 'pack:', 'version:' and 'title:', or list it under a pack's 'include'."
    problems += [
        Problem(place, "missing", "is not a pack, and no pack includes it", remedy)
        for path, place in nameless.items()
        if path not in included
    ]
    return Contents(tuple(packs), tuple(problems))


def _folder_error(folder: Path, message: str, remedy: str) -> Contents:
    return Contents((), (Problem(Place(str(folder)), "file", message, remedy),))

"""The record of every released version of a pack and its hash, so that content cannot change under one version."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from ...kernel import InputError, Pack, Place, Problem
from ...kernel.reading.text_files import read_text
from ..packs.archive import hashes_on_released_parts
from ..packs.catalogue import Catalogue
from ..packs.shipped import SHIPPED, shipped_paths

LEDGER = "versions.json"


@dataclass(frozen=True)
class Entry:
    id: str
    version: str
    sha256: str


def unrecorded(folder: Path) -> list[Entry]:
    """Returns the versions in a folder that are not yet in its ledger.

    Raises InputError where a recorded version now has other content.
    """
    recorded, new, problems = _read_ledger(folder / LEDGER), [], []
    for pack in _packs_in(folder):
        known = recorded.get(pack.id, {}).get(pack.version)
        if known is None:
            new.append(Entry(pack.id, pack.version, pack.sha256))
        elif known != pack.sha256 and known not in hashes_on_released_parts(pack):
            message = f"the content of {pack.id} has changed since version {pack.version} was recorded"
            problems.append(Problem(pack.place("version"), "version", message, "Give it a new version."))
    if problems:
        raise InputError(problems)
    return new


def record(folder: Path) -> list[Entry]:
    """Adds the versions that are new, and never changes or drops an entry. Raises InputError."""
    ledger = folder / LEDGER
    new, recorded = unrecorded(folder), _read_ledger(ledger)
    for entry in new:
        recorded.setdefault(entry.id, {})[entry.version] = entry.sha256
    if new:
        draft = ledger.with_suffix(".new")
        try:
            draft.write_text(json.dumps(dict(sorted(recorded.items())), indent=2) + "\n", "utf-8", newline="\n")
            draft.replace(ledger)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            raise InputError([Problem(Place(str(ledger)), "file", f"cannot be written: {error.strerror}")]) from None
    return new


def _packs_in(folder: Path) -> list[Pack]:
    if folder.resolve() != SHIPPED.resolve():
        return Catalogue([folder]).own
    catalogue = Catalogue()
    return [pack for pack_id in shipped_paths() for pack in catalogue.versions(pack_id)]


def _read_ledger(ledger: Path) -> dict[str, dict[str, str]]:
    try:
        return TypeAdapter(dict[str, dict[str, str]]).validate_json(read_text(ledger)) if ledger.exists() else {}
    except ValidationError:
        problem = Problem(Place(str(ledger)), "syntax", "is not a record of versions", "Restore it from a copy.")
        raise InputError([problem]) from None

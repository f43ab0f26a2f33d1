"""The packs and parts of each release of Punchgraph, kept as they were and read only when one is wanted."""

import json
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

from ...kernel import Pack, read_pack
from .shipped import SHIPPED, is_shipped, parts_in, shipped_pack, shipped_paths

ARCHIVE = SHIPPED / "archive"


@dataclass(eq=False)
class Release:
    """One release of Punchgraph.

    `versions` are those of its packs, by id. `primitives` and `patterns` are the names that its program had.
    """

    folder: Path
    versions: dict[str, str]
    primitives: list[str]
    patterns: list[str]

    @property
    def name(self) -> str:
        return self.folder.name

    @cached_property
    def parts(self) -> dict[str, Path]:
        return parts_in(self.folder)

    def pack(self, pack_id: str) -> Pack:
        """Returns a pack as it was in this release. That is the current pack if its version has not changed since."""
        if pack_id in shipped_paths() and shipped_pack(pack_id).version == self.versions[pack_id]:
            return shipped_pack(pack_id)
        return _read_archived_pack(self, pack_id)


def version_order(version: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in version.split(".")]


@cache
def releases() -> tuple[Release, ...]:
    """Returns every release, the oldest first."""
    found = (Release(path.parent, **json.loads(path.read_bytes())) for path in ARCHIVE.glob("*/release.json"))
    return tuple(sorted(found, key=lambda release: version_order(release.name)))


def first_release() -> Release:
    """Returns the first release, whose names are reserved.

    A user's pack may have taken any later name before Punchgraph did.
    """
    return releases()[0]


def release_of(pack_id: str, version: str) -> Release | None:
    """Returns the latest release that had this version of a pack, or None."""
    return next((release for release in reversed(releases()) if release.versions.get(pack_id) == version), None)


def shipped_versions(pack_id: str) -> list[str]:
    """Returns the version numbers of a shipped pack, the oldest first. No archived pack is read."""
    released = {release.versions[pack_id] for release in releases() if pack_id in release.versions}
    return sorted({*released, shipped_pack(pack_id).version}, key=version_order)


def shipped_version(pack_id: str, version: str) -> Pack:
    release = release_of(pack_id, version)
    return release.pack(pack_id) if release else shipped_pack(pack_id)


def is_archived(pack: Pack) -> bool:
    return is_shipped(pack) and pack != shipped_pack(pack.id)


@lru_cache(maxsize=64)
def hashes_on_released_parts(pack: Pack) -> list[str]:
    """Returns the hash that a user's pack has with each release's shared parts.

    A hash covers the parts, so even an unedited pack had another hash in each release.
    """
    return [] if is_shipped(pack) else [pack.with_parts(release.parts).sha256 for release in releases()]


@cache
def _read_archived_pack(release: Release, pack_id: str) -> Pack:
    return read_pack(release.folder / pack_id / "pack.yaml", release.parts, presumed_valid=True)

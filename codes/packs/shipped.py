"""The current packs that come with Punchgraph, each read only when it is first wanted."""

import os
from functools import cache
from pathlib import Path

from ...kernel import Pack, read_pack

SHIPPED = Path(__file__).parents[2] / "rules"


def parts_in(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted((folder / "parts").glob("*.yaml"))}


@cache
def shipped_parts() -> dict[str, Path]:
    return parts_in(SHIPPED)


@cache
def shipped_paths() -> dict[str, Path]:
    """Returns the first file of each shipped pack by its id, which is the name of the pack's folder."""
    return dict(sorted((path.parent.name, path) for path in SHIPPED.glob("*/pack.yaml")))


@cache
def shipped_pack(pack_id: str) -> Pack:
    return read_pack(shipped_paths()[pack_id], shipped_parts(), presumed_valid=True)


def shipped_packs() -> list[Pack]:
    return list(map(shipped_pack, shipped_paths()))


def is_shipped(pack: Pack) -> bool:
    """Returns whether a pack comes with Punchgraph, in any version.

    A user's pack may have the id of one that was shipped later, so the id cannot tell.
    """
    return pack.document.file.startswith(f"{SHIPPED}{os.sep}")

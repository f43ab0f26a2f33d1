"""Turns connections' names into file names that are safe and distinct on Windows, macOS and Linux."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import count

_MOST_BYTES = 100
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def file_stems(names: Iterable[str]) -> list[str]:
    """Names that need no change keep their stems, wherever they stand in the list."""
    pairs = [(name, _safe(name)) for name in names]
    stems, taken = [""] * len(pairs), set()
    for index in sorted(range(len(pairs)), key=lambda index: pairs[index][0] != pairs[index][1]):
        tried = (pairs[index][1] + f"~{number}" * (number > 1) for number in count(1))
        stems[index] = next(stem for stem in tried if _folded(stem) not in taken)
        taken.add(_folded(stems[index]))
    return stems


def _safe(name: str) -> str:
    """Letters, marks and digits of any script are kept."""
    letters = unicodedata.normalize("NFC", name)
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" or c in "-." else "_" for c in letters)
    stem = re.sub(r"[_.]{2,}", "_", kept).encode()[:_MOST_BYTES].decode(errors="ignore").strip("_.-") or "connection"
    return "_" * bool(_DEVICES.fullmatch(_folded(stem))) + stem


def _folded(stem: str) -> str:
    return unicodedata.normalize("NFKC", stem).upper().casefold()

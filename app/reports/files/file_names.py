"""Turns connections' names into file names that are safe and distinct on Windows, macOS and Linux."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import count

_MOST_BYTES = 100
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def file_stems(names: Iterable[str]) -> list[str]:
    """Returns a distinct, safe stem for each name. In a clash, a name that is already safe keeps its stem."""
    pairs = [(name, _safe_stem(name)) for name in names]
    stems, taken = [""] * len(pairs), set()
    for index in sorted(range(len(pairs)), key=lambda index: pairs[index][0] != pairs[index][1]):
        tried = (pairs[index][1] + f"~{number}" * (number > 1) for number in count(1))
        stems[index] = next(stem for stem in tried if _fold_case(stem) not in taken)
        taken.add(_fold_case(stems[index]))
    return stems


def _safe_stem(name: str) -> str:
    """Returns a name as a safe file stem, keeping the letters, marks and digits of any script."""
    letters = unicodedata.normalize("NFC", name)
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" or c in "-." else "_" for c in letters)
    stem = re.sub(r"[_.]{2,}", "_", kept).encode()[:_MOST_BYTES].decode(errors="ignore").strip("_.-") or "connection"
    return "_" * bool(_WINDOWS_DEVICES.fullmatch(_fold_case(stem))) + stem


def _fold_case(stem: str) -> str:
    return unicodedata.normalize("NFKC", stem).upper().casefold()

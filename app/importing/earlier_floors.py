"""Finds the files of an earlier import that each floor revises. A floor's loads belong to its place, not its name."""

import json
import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path, PureWindowsPath
from typing import Any

import shapely

from ...kernel import InputError, Place, Problem
from ..readers.tables.files import read_file
from ..reports.files.file_names import file_stems
from .found import Data
from .pairing import mapping_in
from .supports import plain_text
from .words import meaning_of, without_words

STRAY = "left-out"
# Beside each floor's file: the floor as it was last imported, by which a user's own changes are known.
RECORD = ".imported"
# In mm: a slab whose top has moved by more than this may be another storey.
_SAME_STOREY = 1000.0
# What tells apart the slabs of one storey, or those of an untitled drawing.
_NUMBERED = re.compile(r" \(\d+\)$|(?<=^slab) \d+$")


@dataclass(frozen=True)
class _Floor:
    """`top` is None for a drawing's."""

    stem: str
    name: str
    file: str
    top: float | None
    outline: Any

    @classmethod
    def of(cls, stem: str, case: Mapping[str, Any]) -> "_Floor":
        source = case["floor"]["source"]
        x, y = source.get("origin", (0, 0))
        outline = shapely.make_valid(shapely.Polygon([(at[0] + x, at[1] + y) for at in case["floor"]["outline"]]))
        top = None if source["format"] == "DXF" else float(source["top"])
        return cls(stem, str(case["level"]), str(source["file"]), top, outline)

    @property
    def storey(self) -> str:
        return _NUMBERED.sub("", self.name).casefold()

    def shared_with(self, other: "_Floor") -> float:
        """Returns the area that both cover, if that is most of the smaller and they are at one level."""
        area = float(self.outline.intersection(other.outline).area) if self.is_level_with(other) else 0.0
        return area if area > min(self.outline.area, other.outline.area) / 2 else 0.0

    def is_level_with(self, other: "_Floor") -> bool:
        if self.top is None or other.top is None:
            return self.top is other.top
        return abs(self.top - other.top) <= _SAME_STOREY

    def is_from_file_of(self, other: "_Floor") -> bool:
        return _drawing_name(self.file).casefold() == _drawing_name(other.file).casefold()


def record_in(path: Path) -> Mapping[str, Any]:
    try:
        return mapping_in(json.loads(read_file(path).content)) if path.is_file() else {}
    except (ValueError, RecursionError):
        return {}


def stems_in(
    folder: Path, cases: Sequence[Data], source_of: Callable[[str], object], *, revise: bool
) -> tuple[list[str], list[str]]:
    """Returns the stem of each floor's files, and notes. Raises InputError where storeys seem to be renumbered.

    `source_of` gives the name of the file from which the floor with a stem came, or None if there is no such floor.
    """
    stems, notes = file_stems([STRAY, *(case["level"].replace(" ", "-") for case in cases)])[1:], list[str]()
    if not revise:
        stems = [_own_stem(*pair, folder, source_of, notes) for pair in zip(cases, stems, strict=True)]
    floors, earlier = list(map(_Floor.of, stems, cases)), list(_recorded(folder))

    def is_of_its_storey(new: _Floor, old: _Floor) -> bool:
        is_named = new.top is not None or meaning_of(new.name, "titles")
        return new.storey == old.storey and bool(revise or is_named or new.is_from_file_of(old))

    def is_retitled(new: _Floor, old: _Floor) -> bool:
        """Drawings of different storeys share their coordinates, so a title's numbers must agree."""
        numbers, earlier_numbers = (re.findall(r"\d+", each.storey) for each in (new, old))
        return new.top is not None or (
            (revise or new.is_from_file_of(old)) and bool(numbers) and numbers == earlier_numbers
        )

    pairs = _paired(floors, earlier, is_of_its_storey, {})
    if revise:
        pairs = _paired(floors, earlier, is_retitled, pairs)
    unpaired = [old for old in earlier if old not in pairs.values()]
    for new in (new for new in floors if new not in pairs):
        named = next((old for old in unpaired if old.stem == new.stem), None)
        there = next((old for old in unpaired if old is not named and new.shared_with(old)), None)
        if there and named and None not in (new.top, named.top) and not new.is_level_with(named):
            message = f"is at {named.top:g} mm, but {new.name} is now at {new.top:g} mm, where {there.name} was"
            remedy = (
                "If the storeys are renumbered, give --revise: each file then follows its slab. If the model has "
                f"moved up or down, delete the *{RECORD} files: each then follows its name."
            )
            raise InputError([Problem(Place(f"{folder / new.stem}.yaml"), "conflict", message, remedy)])
        if there and not named and there.stem not in stems and is_retitled(new, there):
            notes.append(
                f"{new.name} lies where {folder / there.stem}.yaml does, which is NOT revised. If they are one "
                f"floor, delete {new.stem}.* and import it with --revise."
            )
    return list(_stems(floors, pairs, earlier)), notes


def _recorded(folder: Path) -> Iterator[_Floor]:
    for path in sorted(folder.glob(f"*{RECORD}")):
        if path.with_suffix(".yaml").is_file():
            with suppress(LookupError, TypeError, ValueError, AttributeError, shapely.errors.GEOSException):
                yield _Floor.of(path.stem, record_in(path))


def _paired(
    floors: Sequence[_Floor],
    earlier: Sequence[_Floor],
    may_be: Callable[[_Floor, _Floor], bool],
    known: Mapping[_Floor, _Floor],
) -> dict[_Floor, _Floor]:
    """Adds to the pairs that are `known`, those that are most nearly one outline first."""

    def likeness(pair: tuple[_Floor, _Floor]) -> tuple[float, bool]:
        new, old = pair
        return round(new.shared_with(old) / max(new.outline.area, old.outline.area), 2), new.stem == old.stem

    found = dict(known)
    near = [(new, old) for new in floors for old in earlier if may_be(new, old) and new.shared_with(old)]
    for new, old in sorted(near, key=likeness, reverse=True):
        if new not in found and old not in found.values():
            found[new] = old
    return found


def _stems(floors: Sequence[_Floor], pairs: Mapping[_Floor, _Floor], earlier: Sequence[_Floor]) -> Iterator[str]:
    """A new floor whose own stem has stayed with another gets one that is free."""
    taken, used = {old.stem for old in pairs.values()}, {each.stem.casefold() for each in (*floors, *earlier)}
    for new in floors:
        free = (stem for number in count(2) if (stem := f"{new.stem}~{number}").casefold() not in used)
        yield pairs[new].stem if new in pairs else next(free) if new.stem in taken else new.stem


def _own_stem(case: Data, stem: str, folder: Path, source_of: Callable[[str], object], notes: list[str]) -> str:
    """Returns another stem for a drawing's floor that names no storey, if one from another drawing has this one."""
    source = case["floor"]["source"]
    if source["format"] != "DXF" or meaning_of(case["level"], "titles"):
        return stem
    drawing, other = _drawing_name(source["file"]), source_of(stem)
    (own,) = file_stems([f"{stem}-{drawing}".replace(" ", "-")])
    if other is None or _drawing_name(str(other)).casefold() == drawing.casefold():
        return own if other is None and os.path.lexists(folder / f"{own}.yaml") else stem
    if not os.path.lexists(folder / f"{own}.yaml"):
        notes.append(
            f"{folder / stem}.yaml came from {plain_text(str(other))}, and is left as it is. If this drawing is a "
            f"revision of that one, delete {own}.* and import it with --revise."
        )
    return own


def _drawing_name(file: str) -> str:
    return without_words(PureWindowsPath(file).stem, "files")

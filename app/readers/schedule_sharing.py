"""Finds sheets that describe one name in different ways, as the sheets of two floors would."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import permutations

from ...kernel import Problem
from .stated import Stated, shown

# A row that gives one of these describes the support, and is more than a further load.
_SUPPORT = frozenset(("shape", "size", "x", "diameter"))
# These hold for a whole job, so that a sheet may leave them to another.
GENERAL = frozenset(("code", "method", "position"))
SEPARATE = (
    "If the sheets are different floors, add a column Level, or name the floors under 'sheets:' in a project file."
)


@dataclass
class SheetShare:
    """What one sheet says of one connection. `columns` are those that it has for describing one."""

    sheet: str
    columns: Collection[str]
    stated: dict[str, Stated] = field(default_factory=dict)
    loaded: bool = False


def unlike_sheets(name: str, shares: Sequence[SheetShare]) -> Iterator[Problem]:
    """What one sheet gives and its like leaves out would otherwise hold for both, be it a prestress."""
    for one, other in permutations(shares, 2):
        for key in (key for key in one.stated if key not in other.stated and key not in GENERAL):
            if _rivals(one, other, key):
                cell = one.stated[key]
                message = f"is {shown(cell.value)}, but sheet {other.sheet!r} gives nothing for {name}"
                yield Problem(cell.place, "conflict", message, f"One name is one connection. {SEPARATE}")
                return


def _rivals(one: SheetShare, other: SheetShare, key: str) -> bool:
    """Whether `other` stands for a connection by itself, and does not merely complete `one`."""
    described = other.stated.keys() - GENERAL
    if one.loaded and other.loaded:
        return bool(described or (key in other.columns and _SUPPORT.isdisjoint(one.stated)))
    if one.loaded or other.loaded:
        return False
    return bool(described and key in other.columns) or bool(_SUPPORT & described & one.stated.keys())

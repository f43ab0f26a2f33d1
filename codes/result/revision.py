"""What has changed in a building's rails since they were issued."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise
from typing import Any, NamedTuple

from ...geometry.shapes.plane import Point


class Make(NamedTuple):
    """Whose rails they are, how they are placed, and their studs' steel, in MPa. What no pack says is empty or zero."""

    method: str
    placing: str
    yield_strength: float
    specification: str
    head_ratio: float

    def __str__(self) -> str:
        strength, heads = f"fy {self.yield_strength:g} MPa", f"heads of {self.head_ratio:.3g} diameters"
        parts = (self.method, self.placing.replace("_", " "), self.specification, strength * bool(self.yield_strength))
        return ", ".join(filter(None, (*parts, heads * bool(self.head_ratio))))


class RailSize(NamedTuple):
    """What tells one type of rail from another in any stored result, in mm. `spacings` are between its studs."""

    diameter: float
    height: float
    length: float
    spacings: tuple[float, ...]
    make: Make

    @classmethod
    def of(cls, diameter: float, height: float, length: float, studs: Sequence[Point], make: Make) -> "RailSize":
        spacings = tuple(round(math.dist(*pair), 1) for pair in pairwise(studs))
        return cls(round(diameter, 3), round(height, 3), round(length, 1), spacings, make)


class Change(StrEnum):
    KEPT = "kept"
    REDESIGNED = "redesigned"
    ADDED = "added"
    OMITTED = "omitted"
    ON_HOLD = "on_hold"


@dataclass(frozen=True)
class RevisedConnection:
    """A connection that had rails or has them now. One that is `ON_HOLD` no longer passes, with those or any;
    its `held_layout` is what was issued, for the next revision to take up."""

    name: str
    change: Change
    reason: str
    issued: Mapping[RailSize, int]
    now: Mapping[RailSize, int]
    held_layout: Mapping[str, Any] | None = None

    def to_dict(self) -> dict[str, Any]:
        rails = {"issued": _entries(self.issued), "now": _entries(self.now), "held_layout": self.held_layout}
        return {"name": self.name, "change": str(self.change), "reason": self.reason} | rails


@dataclass(frozen=True)
class Revision:
    connections: tuple[RevisedConnection, ...]

    @property
    def changed(self) -> list[RevisedConnection]:
        """A layout that is kept is among them if there is something to say of it."""
        return [each for each in self.connections if each.change is not Change.KEPT or each.reason]

    @property
    def to_order(self) -> Counter[RailSize]:
        """Beyond those that were issued, wherever in the building."""
        return _total(each.now for each in self._settled) - _total(each.issued for each in self._settled)

    @property
    def spare(self) -> Counter[RailSize]:
        return _total(each.issued for each in self._settled) - _total(each.now for each in self._settled)

    @property
    def _settled(self) -> list[RevisedConnection]:
        return [each for each in self.connections if each.change is not Change.ON_HOLD]

    def to_dict(self) -> dict[str, Any]:
        connections = [each.to_dict() for each in self.connections]
        return {"connections": connections, "to_order": _entries(self.to_order), "spare": _entries(self.spare)}


def _total(counts: Iterable[Mapping[RailSize, int]]) -> Counter[RailSize]:
    return sum(map(Counter, counts), Counter[RailSize]())


def _entries(counts: Mapping[RailSize, int]) -> list[dict[str, Any]]:
    return [
        size._asdict() | {"spacings": list(size.spacings), "make": size.make._asdict(), "count": count}
        for size, count in sorted(counts.items())
    ]

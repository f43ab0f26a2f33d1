"""What a plan or a model holds, in mm and in its own coordinates."""

from dataclasses import dataclass, field
from typing import Any

from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...geometry.shapes.plane import Point
from ...kernel import Problem

Data = dict[str, Any]


@dataclass(frozen=True)
class Thing:
    """Something in the source. `place` finds it there: a layer and a handle, or a GlobalId."""

    kind: str
    place: str
    shape: BaseGeometry
    name: str = ""

    @property
    def at(self) -> Point:
        if self.shape.is_empty:
            return 0.0, 0.0
        is_line = self.shape.length and not self.shape.area
        point = self.shape.interpolate(0.5, normalized=True) if is_line else self.shape.centroid
        return point.x, point.y


@dataclass(frozen=True)
class LeftOut:
    """It is marked on the picture of its `floor`, if it has one. A doubt also bears on the supports near it."""

    thing: Thing
    reason: str
    floor: "FoundFloor | None" = None
    is_doubt: bool = False


@dataclass
class FoundSupport:
    """`depth` and `top` are the slab's there, where they are not the floor's own. `head` is as a case gives it, and
    `angle` is that of a rectangular head on a round column."""

    column: Thing
    name: str = ""
    depth: float | None = None
    head: Data | None = None
    angle: float = 0.0
    top: float | None = None
    cautions: list[str] = field(default_factory=list)


@dataclass(eq=False)
class FoundFloor:
    """One slab. `depth` is its structural depth and `top` the level of that, where the source says."""

    name: str
    slab: Polygon
    depth: float | None = None
    top: float | None = None
    supports: list[FoundSupport] = field(default_factory=list)
    walls: list[Data] = field(default_factory=list)


@dataclass(frozen=True)
class LayerContents:
    name: str
    holds: dict[str, int]
    proposed: str | None


@dataclass
class Reading:
    """All that was read from one file. With `problems` it is refused, though it may still say what it holds.

    `schema` is DXF, or the IFC schema's name. `units` are the file's own.
    """

    file: str
    schema: str
    units: str = ""
    floors: list[FoundFloor] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    layers: list[LayerContents] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def leave_out(self, thing: Thing, reason: str, floor: FoundFloor | None = None) -> None:
        self.left_out.append(LeftOut(thing, reason, floor))

    def doubt(self, thing: Thing, reason: str, floor: FoundFloor | None = None) -> None:
        self.left_out.append(LeftOut(thing, reason, floor, is_doubt=True))

"""Reads a plan or a model, and gives its floors as case files."""

import codecs
import math
import os
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath

import shapely
from pydantic import ValidationError

from ...codes.case.model import MOST_FLOOR_ITEMS, MOST_FLOOR_POINTS, Floor
from ...kernel import InputError, Place, Problem, suggest
from ...kernel.problems import too_large
from ...kernel.reading.text_files import read_bytes
from ..readers.tables.files import Upload
from . import ifc_elements
from .arcs import rounded, vertices_of
from .cautions import cautions_of
from .dxf_layers import Layers
from .dxf_plan import read_dxf
from .fitting import opening_of, support_of
from .found import Data, FoundFloor, FoundSupport, LeftOut, Reading
from .ifc_plan import read_ifc
from .supports import UNCHECKED_WALLS, plain_text, refusal
from .units import MM_IN

# A plan that lies further than this from its origin, in mm, is moved by whole kilometres.
_FURTHEST, _KILOMETRE = 5e8, 1e6
_UNIT_WORDS = {"inch": "in", "inches": "in", "feet": "ft", "foot": "ft", "metre": "m", "metres": "m"}


@dataclass(frozen=True)
class ImportedPlan:
    """What a plan or a model gives. If it has `errors`, it has no floors."""

    reading: Reading

    @property
    def errors(self) -> list[Problem]:
        return self.reading.problems

    @cached_property
    def origin(self) -> tuple[float, float]:
        """The point of the source, in mm, from which the floors' coordinates run."""
        x, y = self.reading.floors[0].slab.bounds[:2] if self.reading.floors else (0.0, 0.0)
        far = max(abs(x), abs(y)) > _FURTHEST
        return (math.floor(x / _KILOMETRE) * _KILOMETRE, math.floor(y / _KILOMETRE) * _KILOMETRE) if far else (0.0, 0.0)

    @cached_property
    def floors(self) -> list[Data]:
        """Each is a case file, less what the source cannot say."""
        return [self._case(floor) for floor in self.reading.floors]

    @property
    def left_out(self) -> list[Data]:
        return [self._entry(each) for each in self.reading.left_out]

    def to_dict(self) -> Data:
        reading = self.reading
        found = {"floors": self.floors, "left_out": self.left_out, "units": reading.units or None}
        return found | {
            "layers": list(map(asdict, reading.layers)),
            "notes": reading.notes,
            "errors": list(map(str, self.errors)),
        }

    def floor_of(self, each: LeftOut) -> FoundFloor | None:
        """Returns the floor on whose picture a thing is marked. In a drawing, that is the nearest."""
        if each.floor or self.reading.schema != "DXF":
            return each.floor
        return min(self.reading.floors, key=lambda floor: floor.slab.distance(each.thing.shape), default=None)

    def _entry(self, each: LeftOut) -> Data:
        thing, floor = each.thing, self.floor_of(each)
        at = None if thing.shape.is_empty else self._moved(list(thing.at))
        return {
            "kind": thing.kind,
            "name": thing.name,
            "place": thing.place,
            "at": at,
            "level": floor and floor.name,
            "reason": each.reason,
        }

    def _moved(self, point: list[float]) -> list[float]:
        return [*rounded(point[0] - self.origin[0], point[1] - self.origin[1]), *point[2:]]

    def _case(self, floor: FoundFloor) -> Data:
        reading = self.reading
        holes = sorted(map(shapely.Polygon, floor.slab.interiors), key=lambda hole: rounded(*hole.bounds))
        openings = [
            each
            | ({"at": self._moved(each["at"])} if "at" in each else {"points": list(map(self._moved, each["points"]))})
            for each in map(opening_of, holes)
        ]
        walls = [wall | {end: self._moved(wall[end]) for end in ("from", "to")} for wall in floor.walls]
        source: Data = {
            "file": plain_text(PureWindowsPath(reading.file).name),
            "format": reading.schema,
            "units": reading.units,
        }
        source |= {"origin": rounded(*self.origin)} if any(self.origin) else {}
        source |= {"top": rounded(floor.top)[0]} if floor.top is not None else {}
        plan: Data = {"source": source, "outline": list(map(self._moved, vertices_of(floor.slab.exterior)))}
        plan |= {key: items for key, items in (("openings", openings), ("walls", walls)) if items}
        slab = {"slab": {"h": rounded(floor.depth)[0]}} if floor.depth else {}
        connections = list(map(self._connection, floor.supports, cautions_of(floor, reading, self.origin)))
        return {"level": floor.name, **slab, "floor": plan, "connections": connections}

    def _connection(self, support: FoundSupport, cautions: list[str]) -> Data:
        assert isinstance(support.column.shape, shapely.Polygon)
        at, column = support_of(support.column.shape)
        column |= {"angle": support.angle} if support.angle else {}
        found: Data = {"name": support.name, "at": self._moved(at), "support": column}
        found |= {"head": support.head} if support.head else {}
        found |= {"slab": {"h": rounded(support.depth)[0]}} if support.depth else {}
        source: Data = {} if support.top is None else {"top": rounded(support.top)[0]}
        source |= {"cautions": cautions} if cautions else {}
        return found | ({"source": source} if source else {})


def import_plan(
    source: str | os.PathLike[str] | Upload, *, layers: Layers | None = None, units: str | None = None
) -> ImportedPlan:
    """Reads a DXF plan or an IFC model. A file that is refused gives `errors`, and raises nothing.

    `layers` gives a drawing's layer, or several, for each role: slab, columns, walls, openings and labels. `units`
    replace the file's own.
    """
    name = source.name if isinstance(source, Upload) else str(source)
    try:
        file = source if isinstance(source, Upload) else Upload(name, read_bytes(Path(source), ifc_elements.MOST_BYTES))
        plan = ImportedPlan(_read(file, layers or {}, units and _unit_named(units)))
        plan.reading.notes += [UNCHECKED_WALLS] * any(floor.walls for floor in plan.reading.floors)
        for floor in (case["floor"] for case in plan.floors):
            if len(floor["outline"]) > MOST_FLOOR_POINTS:
                raise too_large(Place(name), MOST_FLOOR_POINTS, "points in the outline of a slab")
            if max(len(floor.get(key, ())) for key in ("openings", "walls")) > MOST_FLOOR_ITEMS:
                raise too_large(Place(name), MOST_FLOOR_ITEMS, "openings or walls on a floor")
            Floor.model_validate(floor)
        return plan
    except InputError as error:
        return ImportedPlan(Reading(name, "", problems=list(error.problems)))
    except ValidationError as error:
        first = error.errors()[0]
        message = f"has a floor whose {first['loc'][0]} cannot be used: {first['msg'].removeprefix('Value error, ')}"
        problem = Problem(Place(name), "range", message, "Look there for a stray point or line.")
        return ImportedPlan(Reading(name, "", problems=[problem]))
    except shapely.errors.GEOSException as error:
        problem = Problem(Place(name), "file", f"has shapes that cannot be joined: {error}", "Clean them up there.")
        return ImportedPlan(Reading(name, "", problems=[problem]))


def _unit_named(units: str) -> str:
    name = _UNIT_WORDS.get(units.strip().lower(), units.strip().lower())
    if name not in MM_IN:
        raise InputError([Problem(Place(field="--units"), "choice", f"cannot be {units!r}", suggest(units, MM_IN))])
    return name


def _read(file: Upload, layers: Layers, units: str | None) -> Reading:
    """The content decides the format."""
    start = file.content[:2000].lstrip(b"\xef\xbb\xbf \t\r\n")
    if start.startswith(b"AC1"):
        raise refusal(file.name, "file", "is a DWG, which cannot be read", "Save it as DXF.")
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise refusal(file.name, "file", "is in UTF-16, as no DXF or IFC is", "Export it again, or save it as UTF-8.")
    if start.startswith(b"PK"):
        raise refusal(file.name, "file", "is a zip archive", "Unpack it, and give the DXF or the IFC.")
    if start.startswith(b"ISO-10303-21"):
        if layers:
            raise InputError(
                [Problem(Place(field="--layer"), "conflict", "has no meaning for an IFC model", "Remove it.")]
            )
        return read_ifc(file, units)
    if b"SECTION" not in start:
        raise refusal(file.name, "file", "is neither a DXF plan nor an IFC model", "Export it as one of those.")
    return read_dxf(file, layers, units)

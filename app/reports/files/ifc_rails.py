"""Writes a floor's rails as IFC reinforcement, in the schema and the coordinates of the model that it came from."""

import math
import uuid
from importlib.util import find_spec
from typing import Any

from ....codes.case.model import PlanSource
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.built_layout import PlacedRail
from ....geometry.shapes.plane import Point
from .. import wording
from ..drawings.floor_plan import FloorResult, position_of
from ..rail_types import Marks, rails_with_types


def can_write_ifc() -> bool:
    return find_spec("ifcopenshell") is not None


def rails_ifc(floor: FloorResult, source: PlanSource, marks: Marks) -> bytes:
    """Each rail of a connection that passes is an assembly of studs. Lengths are in mm."""
    model = _Model(source, floor.name)
    assemblies = []
    for result in (each for each in floor.connections if each.status.passed and each.layout):
        assert result.layout
        own = rails_with_types(result)
        for number, (rail, (_, kind)) in enumerate(zip(result.layout.rails, own, strict=True), 1):
            name = wording.printable(f"{result.name} rail {number}")
            foot = _top_at(result, source) - _depth_to_foot(result, rail)
            assemblies.append(model.rail(name, marks[kind], rail, position_of(result) or (0.0, 0.0), foot))
    return model.with_contents(assemblies).encode()


def _top_at(result: ConnectionResult, source: PlanSource) -> float:
    own = result.connection.case.source if result.connection else None
    return own.top if own and own.top is not None else source.top or 0.0


def _depth_to_foot(result: ConnectionResult, rail: PlacedRail) -> float:
    """From the top of the slab. Where the rules do not place the studs, they stand on the bottom cover."""
    within = (
        zone for zone in result.zones.values() if zone.layout and any(rail.studs == r.studs for r in zone.layout.rails)
    )
    own, zone = result.evaluation, next(within, result).evaluation
    assert own and zone
    return float(zone["h"] - zone["cover_bottom"] if rail.foot is None else own["h"] - rail.foot)


class _Model:
    def __init__(self, source: PlanSource, name: str) -> None:
        import ifcopenshell

        assert source.format != "DXF"
        self.file: Any = ifcopenshell.file(schema=source.format)
        self.origin, self.early, self.key = source.origin, source.format == "IFC2X3", f"{source.file} {name}"
        new = self.file.create_entity
        self.axes = new("IfcAxis2Placement3D", new("IfcCartesianPoint", (0.0, 0.0, 0.0)))
        self.context = new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes)
        maker = new("IfcOrganization", Name="Punchgraph")
        user = new("IfcPersonAndOrganization", new("IfcPerson", FamilyName="Unknown"), maker)
        program = new("IfcApplication", maker, wording.program_and_version(), "Punchgraph", "Punchgraph")
        self.history = new("IfcOwnerHistory", user, program, ChangeAction="NOCHANGE", CreationDate=0)
        units = [
            new("IfcSIUnit", UnitType="LENGTHUNIT", Prefix="MILLI", Name="METRE"),
            new("IfcSIUnit", UnitType="AREAUNIT", Prefix="MILLI", Name="SQUARE_METRE"),
        ]
        project = self._rooted(
            "IfcProject",
            "Punching reinforcement",
            RepresentationContexts=[self.context],
            UnitsInContext=new("IfcUnitAssignment", units),
        )
        whole = project
        for kind, title in (("IfcBuilding", "Building"), ("IfcBuildingStorey", wording.printable(name))):
            part = self._rooted(kind, title, ObjectPlacement=self._placement(), CompositionType="ELEMENT")
            self._rooted("IfcRelAggregates", kind, RelatingObject=whole, RelatedObjects=[part])
            whole = part
        self.storey = whole

    def _rooted(self, kind: str, name: str, **attributes: Any) -> Any:
        """Its GlobalId follows from its name, so that a later issue replaces it."""
        import ifcopenshell.guid

        identity = ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"{self.key} {kind} {name}").hex)
        return self.file.create_entity(kind, GlobalId=identity, OwnerHistory=self.history, Name=name, **attributes)

    def _placement(self) -> Any:
        return self.file.create_entity("IfcLocalPlacement", None, self.axes)

    def rail(self, name: str, mark: str, rail: PlacedRail, at: Point, foot: float) -> Any:
        places = ((self.origin[0] + at[0] + x, self.origin[1] + at[1] + y) for x, y in rail.studs)
        studs = [self._stud(f"{name} stud {number}", rail, place, foot) for number, place in enumerate(places, 1)]
        described = {"Tag": mark, "Description": rail.designation, "PredefinedType": "REINFORCEMENT_UNIT"}
        assembly = self._rooted("IfcElementAssembly", name, ObjectPlacement=self._placement(), **described)
        self._rooted("IfcRelAggregates", name, RelatingObject=assembly, RelatedObjects=studs)
        return assembly

    def _stud(self, name: str, rail: PlacedRail, at: Point, foot: float) -> Any:
        new = self.file.create_entity
        line = new("IfcPolyline", [new("IfcCartesianPoint", (*map(float, at), z)) for z in (foot, foot + rail.height)])
        solid = new("IfcSweptDiskSolid", line, rail.diameter / 2, None, *([0.0, 1.0] if self.early else []))
        body = new("IfcShapeRepresentation", self.context, "Body", "AdvancedSweptSolid", [solid])
        return self._rooted(
            "IfcReinforcingBar",
            name,
            ObjectPlacement=self._placement(),
            Representation=new("IfcProductDefinitionShape", None, None, [body]),
            NominalDiameter=rail.diameter,
            CrossSectionArea=math.pi * rail.diameter**2 / 4,
            BarLength=rail.height,
            **{"BarRole" if self.early else "PredefinedType": "PUNCHING"},
        )

    def with_contents(self, assemblies: list[Any]) -> str:
        if assemblies:
            self._rooted(
                "IfcRelContainedInSpatialStructure", "Rails", RelatedElements=assemblies, RelatingStructure=self.storey
            )
        return str(self.file.to_string())

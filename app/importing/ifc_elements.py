"""Opens an IFC model within its limits, and gives each slab, column, wall and beam as triangles and a material."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import shapely

from ...kernel import InputError, Place
from ...kernel.problems import too_large
from ..readers.tables.files import Upload
from .found import Reading, Thing
from .ifc_materials import Material, material_of
from .ifc_records import check_parts, checked_records
from .linework import faces_of, united
from .supports import plain_text, refusal
from .units import MM_IN
from .words import meaning_of

MOST_BYTES, MOST_ELEMENTS, MOST_OTHERS = 200_000_000, 20_000, 2_000
# In metres from the origin.
_FURTHEST = 1e10
_SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3")
_KINDS = {"IfcSlab": "slab", "IfcColumn": "column", "IfcWall": "wall", "IfcBeam": "beam"}
# The members of these are no columns.
_ASSEMBLIES = ("IfcCurtainWall", "IfcStair", "IfcRailing", "IfcRamp")
_ELEMENT = re.compile(rb"=\s*IFC(SLAB|COLUMN|WALL|BEAM)(STANDARDCASE|ELEMENTEDCASE)?\s*\(", re.IGNORECASE)


@dataclass(eq=False)
class Element:
    """`triangles` are in the model's world coordinates, in mm. `kind` is also void, or other for a member or a proxy.

    `bearing` is None where the model does not say. `taken_for` says what a column is in the model, if it is no column.
    `host` is the place of the element from which a void is cut, if there is one.
    """

    kind: str
    place: str
    name: str
    triangles: Any
    material: Material
    role: str
    storey: str
    bearing: bool | None
    taken_for: str = ""
    host: str = ""

    @cached_property
    def envelope(self) -> Any:
        corners = self.triangles[:, :, :2].reshape(-1, 2)
        return shapely.box(*corners.min(axis=0), *corners.max(axis=0))

    @cached_property
    def low(self) -> float:
        return float(self.triangles[:, :, 2].min())

    @cached_property
    def high(self) -> float:
        return float(self.triangles[:, :, 2].max())

    @cached_property
    def thing(self) -> Thing:
        """With its outline from above."""
        return Thing(self.kind, self.place, seen_from_above(self.triangles), self.name)

    @cached_property
    def level_faces(self) -> tuple[dict[float, Any], dict[float, Any]]:
        """By their level: those that look up, and those that look down."""
        triangles, ups = self.triangles, facing_up(self.triangles)
        level, heights = np.ptp(triangles[:, :, 2], axis=1) < 0.5, triangles[:, 0, 2].round(1)
        up, down = (
            {float(z): seen_from_above(triangles[chosen & (heights == z)]) for z in np.unique(heights[chosen])}
            for chosen in (level & (ups > 0), level & (ups < 0))
        )
        return up, down

    def section_at(self, level: float) -> Any:
        """Returns the outline where a level plane cuts it, hollows included."""
        return united(self.faces_at(level)).simplify(0.02)

    def faces_at(self, level: float) -> list[Any]:
        """Returns each of the areas into which its solids divide that outline."""
        start, end = self.triangles, np.roll(self.triangles, -1, axis=1)
        crossing = (start[:, :, 2] < level) != (end[:, :, 2] < level)
        a, b = start[crossing], end[crossing]
        points = a + (b - a) * ((level - a[:, 2]) / (b[:, 2] - a[:, 2]))[:, None]
        lines = [shapely.LineString(pair) for pair in points[:, :2].round(3).reshape(-1, 2, 2)]
        return faces_of([line for line in lines if line.length])


def facing_up(triangles: Any) -> Any:
    """Returns a number for each, which is positive if it looks up and negative if it looks down."""
    relative = triangles - triangles[0, 0]
    normals = np.cross(relative[:, 1] - relative[:, 0], relative[:, 2] - relative[:, 0])
    # A solid that is inside out has a negative volume.
    return normals[:, 2] * math.copysign(1, float((normals * relative[:, 0]).sum()))


def seen_from_above(triangles: Any) -> Any:
    flat = shapely.polygons(triangles[:, :, :2])
    return united(flat[shapely.area(flat) > 0.01])


def open_ifc(file: Upload) -> Any:
    """Raises InputError."""
    content = file.content
    if len(content) > MOST_BYTES:
        raise too_large(Place(file.name), MOST_BYTES // 1_000_000, "MB")
    if b"END-ISO-10303-21" not in content[-1000:]:
        raise refusal(file.name, "file", "is cut short: it lacks its end", "Export it again.")
    if sum(1 for _ in _ELEMENT.finditer(content)) > MOST_ELEMENTS:
        raise too_large(Place(file.name), MOST_ELEMENTS, "slabs, columns, walls and beams")
    try:
        import ifcopenshell
    except ImportError:
        remedy = "Install the extra: pip install '.[ifc]'. In a checkout, 'python run import' does so."
        raise refusal(file.name, "missing", "is an IFC model, which needs ifcopenshell", remedy) from None
    try:
        model: Any = ifcopenshell.file.from_string(_decoded(checked_records(content)))
        check_parts(model)
        physical, analytical = (model.by_type(kind) for kind in ("IfcSlab", "IfcStructuralMember"))
    except Exception as error:  # A damaged file can raise anything from within the library.
        raise unsound(file, error) from None
    if model.schema not in _SCHEMAS:
        raise unsound(file, f"it is in {model.schema}")
    if analytical and not physical:
        message = "is an analysis model, whose members follow centre lines and not faces"
        raise refusal(file.name, "out_of_scope", message, "Export the physical model, as a coordination view.")
    return model


def unsound(file: Upload, why: object) -> InputError:
    return refusal(
        file.name, "file", f"is not a sound model in IFC 2X3 or 4: {plain_text(str(why), 200)}", "Export it again."
    )


def _decoded(content: bytes) -> str:
    """Escapes each character beyond ASCII as the format asks, since the library may drop one that is not."""
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError:
        text = content.decode("latin-1")
    return re.sub(r"[^\x00-\x7f]", lambda found: f"\\X4\\{ord(found[0]):08X}\\X0\\", text)


def stated_units(model: Any) -> tuple[str, float]:
    """Returns the name of the model's unit of length, empty if it has none that is known, and its size in mm."""
    from ifcopenshell.util import unit

    if not model.by_type("IfcProject") or not unit.get_project_unit(model, "LENGTHUNIT"):
        return "", 1000.0
    size = 1000 * float(unit.calculate_unit_scale(model))
    return next((name for name, scale in MM_IN.items() if abs(size / scale - 1) < 1e-3), ""), size


def elements_of(model: Any, stated: float, scale: float, reading: Reading) -> tuple[list[Element], list[Thing]]:
    """Returns the elements, and those that have no shape. `stated` and `scale` are the mm in the file's unit, as it
    says and as it is to be read."""
    wanted = {each.id(): (each, kind) for name, kind in _KINDS.items() for each in model.by_type(name)}
    others = _others(model)
    if others[MOST_OTHERS:]:
        reading.notes.append(
            f"Only {MOST_OTHERS:,} of {len(others):,} members and proxies are read. The rest may hide columns or voids."
        )
    wanted |= {each.id(): (each, kind) for each, kind in others[:MOST_OTHERS]}
    hosts = [*model.by_type("IfcSlab"), *model.by_type("IfcCovering")]
    voids = {host.id(): [each.RelatedOpeningElement for each in host.HasOpenings] for host in hosts}
    meshes = dict(_meshes(model, [each for each, _ in wanted.values()] + [e for own in voids.values() for e in own]))
    found, shapeless = [], []
    for key, (each, kind) in wanted.items():
        place, name = _place_of(each), plain_text(str(each.Name or ""))
        # The library passes over an opening that it cannot make, and gives the slab whole.
        if all(_is_solid(meshes.get(part.id())) for part in (each, *voids.get(key, ()))):
            triangles = meshes[key] * 1000 * scale / stated
            found.append(Element(kind, place, name, triangles, material_of(each, scale), *_described(each)))
        else:
            shapeless.append(Thing(kind, place, shapely.Point(), name))
    for host in hosts:
        for each in (void for void in voids[host.id()] if _is_solid(meshes.get(void.id()))):
            triangles, material = meshes[each.id()] * 1000 * scale / stated, Material("", (), (), None, mixed=False)
            found.append(Element("void", _place_of(each), "", triangles, material, "", "", None, host=_place_of(host)))
    return found, shapeless


def _place_of(element: Any) -> str:
    return f"{element.is_a()} {plain_text(str(element.GlobalId))}"


def _others(model: Any) -> list[tuple[Any, str]]:
    """Returns what may be a void that is cut from nothing, and then what may be a column, the likeliest first."""
    import ifcopenshell.util.element

    util: Any = ifcopenshell.util.element
    ranked = [(0, each, "void") for each in model.by_type("IfcOpeningElement") if not each.VoidsElements]
    for each in chain(*map(model.by_type, ("IfcBuildingElementProxy", "IfcVirtualElement", "IfcMember"))):
        whole = util.get_aggregate(each)
        if each.Representation and not (whole and any(map(whole.is_a, _ASSEMBLIES))):
            meaning = meaning_of(f"{util.get_predefined_type(each)} {each.ObjectType} {each.Name}", "elements")
            meaning = "void" if "Pset_ProvisionForVoid" in util.get_psets(each) else meaning
            ranked.append((0, each, "void") if meaning == "void" else (1 if meaning else 2, each, "other"))
    return [(each, kind) for _, each, kind in sorted(ranked, key=lambda entry: entry[0])]


def _is_solid(triangles: Any) -> bool:
    return triangles is not None and bool(len(triangles)) and bool((np.abs(triangles) < _FURTHEST).all())


def _meshes(model: Any, elements: list[Any]) -> Iterator[tuple[int, Any]]:
    """The triangles are in metres."""
    import ifcopenshell.geom

    geom: Any = ifcopenshell.geom
    settings = geom.settings()
    settings.set("use-world-coords", True)
    shapes = geom.iterator(settings, model, 1, include=elements) if elements else None
    more = shapes and shapes.initialize()
    while shapes and more:
        shape = shapes.get()
        corners = np.array(shape.geometry.verts).reshape(-1, 3)
        yield shape.id, corners[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
        more = shapes.next()


def _described(element: Any) -> tuple[str, str, bool | None]:
    """Returns its role, its storey's name, and whether it bears load."""
    import ifcopenshell.util.element

    util: Any = ifcopenshell.util.element
    whole = util.get_aggregate(element)
    role = "LANDING" if whole and whole.is_a("IfcStair") else str(util.get_predefined_type(element) or "")
    storey = util.get_container(element, ifc_class="IfcBuildingStorey")
    marks = [mark for each in util.get_psets(element).values() if isinstance(mark := each.get("LoadBearing"), bool)]
    return role, plain_text(str(storey.Name or "")) if storey else "", any(marks) if marks else None

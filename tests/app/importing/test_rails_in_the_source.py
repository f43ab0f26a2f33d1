"""The rails that are written back, held against result.json and against the slab that the test drew or built."""

import io
import json
import math
from dataclasses import replace
from functools import cache

import ezdxf
import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate
import numpy as np
import punchgraph
import pytest
from built_models import CONCRETE, SCHEMAS, Model
from drawn_plans import MM_IN, UNIT_CODES, Plan, corners, only_floor
from punchgraph.app.reports.files.outputs import files_of

FAR = (612_345_000, 5_400_000)
ODD = "%<\\x>%^J'#1=é"
STEEL = {"fck": 30, "rho_x": 0.01, "rho_y": 0.01, "cover_top": 25, "cover_bottom": 25, "d": 250}


def designed(floor, loads, suffix):
    """Returns the connections that pass, from result.json and by name, and the file of rails."""
    connections = [each | {"loads": [{"V": loads[each["name"]]}]} for each in floor["connections"]]
    slab = {"h": 300} | floor.get("slab", {}) | STEEL
    result = punchgraph.design(floor | {"code": "ec2-2004", "slab": slab, "connections": connections})
    files = files_of(result)
    (name,) = (name for name in files if "-rails." in name)
    assert name == f"drawings/floor-{floor['level']}-rails.{suffix}"
    # The remedies for one that fails are slow to find, so result.json is made without it.
    passed = tuple(each for each in result.connections if each.status.passed)
    assert [each.name for each in result.connections if each.status is punchgraph.Status.FAILS] == ["fails"]
    written = json.loads(files_of(replace(result, connections=passed))["result.json"]())
    return {each["name"]: each for each in written["connections"]}, files[name]()


def studs_of(connection, x, y):
    return [(x + u, y + v) for rail in connection["layout"]["rails"] for u, v in rail["studs"]]


def assert_same_points(found, expected, within):
    assert len(found) == len(expected) > 0
    assert max(min(math.dist(one, other) for other in found) for one in expected) < within


@pytest.mark.parametrize(("unit", "origin"), [("m", FAR), ("in", (-50_000, 7_000))])
def test_the_overlay_has_each_stud_in_the_drawings_own_unit_and_place(unit, origin):
    columns = [(6000, 6000, "turned", (300, 600), 30), (14000, 200, "edge"), (14000, 8000, "fails")]
    floor = only_floor(Plan(columns=columns, unit=unit, origin=origin).read())
    floor["connections"][0]["name"] = ODD
    found, content = designed(floor, {ODD: 450, "turned": 900, "fails": 9000}, "dxf")
    document = ezdxf.read(io.StringIO(content.decode()))
    space = document.modelspace()
    assert document.units == UNIT_CODES[unit] and not document.audit().has_errors

    def in_plan(point):
        return point.x * MM_IN[unit] - origin[0], point.y * MM_IN[unit] - origin[1]

    rails = [list(rail.virtual_entities()) for rail in space.query("INSERT")]
    heads = [part for rail in rails for part in rail if part.dxftype() == "CIRCLE"]
    expected = studs_of(found["turned"], 6000, 6000) + studs_of(found[ODD], 14000, 200)
    assert_same_points([in_plan(head.dxf.center) for head in heads], expected, 0.6)
    assert len(rails) == sum(len(found[name]["layout"]["rails"]) for name in ("turned", ODD))
    (ring,) = space.query("CIRCLE")
    assert in_plan(ring.dxf.center) == pytest.approx((14000, 8000), abs=0.01)
    # In DXF text, %%% is a percent sign and a caret with a space is a caret.
    assert "%%%</x>%%%^ J'#1=é" in [text.dxf.text.split("  ")[0] for text in space.query("TEXT")]


@cache
def written_back(schema):
    """A turned model, far off, with 90 mm of finishes on 290 of concrete, and a drop panel at one column."""
    model = Model(schema, "m", origin=(*FAR, 2540e3), angle=30, empty=True)
    model.slab(corners(10000, 6000, 60000), low=2620, material=[("Screed", 90), (CONCRETE, 290)], storey="Building")
    model.slab(corners(24000, 6000, 2000), 2420, 2620)
    for x, y, name in ((6000, 6000, "C'1;#2=é\\"), (24000, 6000, "drop"), (2000, 20000, "fails")):
        model.column(x, y, (600, 600) if name == "drop" else (400, 400), high=2620, Name=name)
    found, content = designed(only_floor(model.read()), {"C'1;#2=é\\": 850, "drop": 2000, "fails": 9000}, "ifc")
    return found, ifcopenshell.file.from_string(content.decode("ascii"))


@pytest.mark.parametrize("schema", SCHEMAS)
def test_the_ifc_is_valid_in_the_models_schema_with_an_assembly_for_each_rail_that_passes(schema):
    found, file = written_back(schema)
    ifcopenshell.validate.validate(file, logger := ifcopenshell.validate.json_logger())
    assert (file.schema, logger.statements) == (schema, [])
    assert len({each.GlobalId for each in file.by_type("IfcRoot")}) == len(file.by_type("IfcRoot"))
    rails = {each.Name: each.IsDecomposedBy[0].RelatedObjects for each in file.by_type("IfcElementAssembly")}
    assert {name: [(bar.is_a(), bar.NominalDiameter) for bar in bars] for name, bars in rails.items()} == {
        f"{name} rail {number}": [("IfcReinforcingBar", rail["diameter"])] * len(rail["studs"])
        for name in ("C'1;#2=é\\", "drop")
        for number, rail in enumerate(found[name]["layout"]["rails"], 1)
    }


@pytest.mark.parametrize("schema", SCHEMAS)
@pytest.mark.parametrize(("name", "x", "soffits"), [("C'1;#2=é\\", 6000, {2620}), ("drop", 24000, {2420, 2620})])
def test_the_studs_stand_in_the_models_concrete_between_its_covers(schema, name, x, soffits):
    found, file = written_back(schema)
    bars = [bar for bar in file.by_type("IfcReinforcingBar") if bar.Name.startswith(name)]
    axes = np.array(
        [[p.Coordinates for p in bar.Representation.Representations[0].Items[0].Directrix.Points] for bar in bars]
    )
    cos, sin = math.sqrt(0.75), 0.5
    expected = studs_of(found[name], FAR[0] + x * cos - 6000 * sin, FAR[1] + x * sin + 6000 * cos)
    for end in (0, 1):
        assert_same_points(axes[:, end, :2].tolist(), expected, 0.1)
    in_model = (axes[:, 0, :2] - FAR) @ [[cos, -sin], [sin, cos]]
    over = np.where(np.abs(in_model - (24000, 6000)).max(axis=1) < 1000, 2420, 2620)
    assert set(over) == soffits and axes[:, 0, 2] - 2540e3 == pytest.approx(over + 25, abs=0.1)
    assert axes[:, 1, 2] - 2540e3 == pytest.approx(2910 - 25, abs=5)
    # The mesher, which applies the file's placements and units, gives metres.
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, bars[0])
    meshed = 1000 * np.reshape(shape.geometry.verts, (-1, 3))
    assert (meshed.min(axis=0) + meshed.max(axis=0)) / 2 == pytest.approx(axes[0].mean(axis=0), abs=1)


def test_studs_stand_in_the_concrete_of_their_own_piece_over_any_insulation():
    model, layers = Model(empty=True), [("Insulation", 100), (CONCRETE, 300), ("Screed", 50)]
    for x, lower, name in ((5000, 0, "high"), (15000, 45, "low")):
        model.slab(corners(x, 6000, 10000, 12000), 2600 - lower, 3050 - lower, material=layers, storey="L1")
        model.column(x, 6000, high=2700 - lower, Name=name)
    model.column(5000, 1000, Name="fails")
    _, content = designed(only_floor(model.read()), {"high": 850, "low": 850, "fails": 9000}, "ifc")
    bars = ifcopenshell.file.from_string(content.decode()).by_type("IfcReinforcingBar")
    feet = {(e.Name.split()[0], e.Representation.Representations[0].Items[0].Directrix.Points[0][0][2]) for e in bars}
    assert feet == {("high", 2725), ("low", 2680)}

"""What only looks like structure in a model does not count, and what a case cannot hold is said at its place."""

import pytest
from built_models import CONCRETE, Model, at_level
from drawn_plans import SLAB, SQUARE, cautions, corners, only_floor, only_left_out, rectangle, supports

VOID = corners(7400, 6000, 2000, 3000)
VOID_READ = rectangle(2000, 3000, at=[7400, 6000])
PLAIN = [{"name": "X6Y6", "at": [6000, 6000], "support": SQUARE}]
doubtful = pytest.mark.parametrize(("material", "bears"), [("Default", False), ("Default", None), (CONCRETE, False)])


@doubtful
def test_an_infill_a_board_a_topping_and_a_copy_that_are_not_surely_structural_add_nothing(material, bears):
    model = Model(empty=True)
    model.slab(holes=[VOID])
    model.column(6000, 6000)
    copy = corners(10000, 6000, 20600, 12600)
    for solid in ((VOID, 2700, 3000), (corners(6000, 6000, 2400), 2550, 2700), (SLAB, 3000, 3050), (copy, 2600, 3000)):
        slab = model.slab(*solid, material=material)
        if bears is not None:
            model.mark_load_bearing(slab, bears)
    imported = model.read()
    floor = only_floor(imported)
    assert (floor["slab"], floor["floor"]["outline"], floor["floor"]["openings"]) == ({"h": 300}, SLAB, [VOID_READ])
    assert (floor["connections"], len(imported.left_out)) == (PLAIN, 4)


@doubtful
def test_the_casing_of_a_steel_column_is_no_column(material, bears):
    model = Model()
    model.column(12000, 6000, (200, 200), material="Steel")
    casing = model.column(12000, 6000, (500, 500), material=material)
    if bears is not None:
        model.mark_load_bearing(casing, bears)
    assert only_floor(model.read())["connections"] == PLAIN


@pytest.mark.parametrize("balcony", [{"high": 2980}, {"material": "Precast concrete"}, {"Name": "Balcony 3"}])
def test_a_balcony_that_abuts_leaves_the_edge_free(balcony):
    model = Model()
    model.column(12000, 200)
    model.slab(corners(12000, -1000, 4000, 2000), **balcony)
    assert only_floor(model.read())["floor"]["outline"] == SLAB


@pytest.mark.parametrize("step", [0, 45])
def test_a_seam_is_listed_near_a_support_which_has_only_the_depth_that_both_sides_share(step):
    model = Model(empty=True)
    model.slab(corners(6000, 6000, 12000))
    model.slab(corners(16000, 6000, 8000, 12000), 2700 - step, 3000 - step)
    for x in (3000, 11500):
        model.column(x, 6000)
    imported = model.read()
    floor = only_floor(imported)
    only_left_out(imported, "seam", "taken as one slab")
    assert [each.get("slab", floor["slab"])["h"] for each in floor["connections"]] == [300, 300 - step]
    assert not cautions(floor)[3000, 6000] and "seam at (12000 mm, 6000 mm)" in cautions(floor)[11500, 6000]


@pytest.mark.parametrize("how", ["provision", "not linked", "inside"])
def test_a_void_that_is_not_cut_right_through_is_an_opening(how):
    model = Model()
    if how == "inside":
        model.void(model.file.by_type("IfcSlab")[0], VOID, 2780, 2920)
    else:
        kind = "IfcOpeningElement" if how == "not linked" else "IfcBuildingElementProxy"
        role = {"PredefinedType": "PROVISIONFORVOID"} if how == "provision" else {}
        model.element(kind, model.prism(VOID, 2600, 3100), material=None, **role)
    imported = model.read()
    assert only_floor(imported)["floor"]["openings"] == [VOID_READ]
    assert only_left_out(imported, "void", "taken as an opening")["level"] == "+3.00 m"


@pytest.mark.parametrize("roofed", [False, True])
def test_a_column_that_stands_on_the_slab_with_none_under_it_is_said_to_need_a_check(roofed):
    model = Model()
    for x in (6000, 7000)[not roofed :]:
        model.column(x, 6000, low=3000, high=5700)
    if roofed:
        model.slab(low=5700, high=6000)
    imported = model.read()
    entry = only_left_out(imported, "upper column" if roofed else "column", "needs a punching check of its own")
    assert (entry["at"], entry["level"]) == ([7000, 6000], "+3.00 m")
    assert "It stands on this slab" in cautions(imported.floors[0])[6000, 6000]


def test_a_proxy_a_member_and_a_short_wall_of_concrete_are_columns_and_an_unknown_post_is_listed():
    model, size = Model(), (800, 250)
    for x, kind in ((9000, "IfcBuildingElementProxy"), (12000, "IfcMember"), (15000, "IfcWall")):
        model.element(kind, model.prism(corners(x, 6000, *size), 0, 2700))
    model.element("IfcBuildingElementProxy", model.prism(corners(18000, 6000, 400), 0, 2700), material=None)
    imported = model.read()
    floor = only_floor(imported)
    assert list(supports(floor).values()) == [SQUARE, *[rectangle(*size)] * 3] and "walls" not in floor["floor"]
    assert only_left_out(imported, "member", "not checked")["at"] == [18000, 6000]


@pytest.mark.parametrize(("first_at", "top"), [(2600, 3000), (3000, 2900), (None, 2900)])
def test_insulation_lies_on_the_face_from_which_the_layers_start_or_there_is_a_note(first_at, top):
    model = Model(empty=True)
    model.slab(low=2600, material=[("Insulation", 100), (CONCRETE, 300)])
    if first_at:
        (link,) = model.file.by_type("IfcRelAssociatesMaterial")
        sense = "POSITIVE" if first_at == 2600 else "NEGATIVE"
        link.RelatingMaterial = model.new("IfcMaterialLayerSetUsage", link.RelatingMaterial, "AXIS3", sense, first_at)
    model.column(6000, 6000)
    imported = model.read()
    assert only_floor(imported)["floor"]["source"]["top"] == top
    assert any("Check floor.source.top" in note for note in imported.reading.notes) == (first_at is None)


def void_solid(model):
    return model.prism(VOID, 2600, 3100)


def with_properties_of_a_void(model):
    proxy = model.element("IfcBuildingElementProxy", void_solid(model), material=None, Name="H-014")
    shape = model.new("IfcPropertySingleValue", "Shape", None, model.new("IfcLabel", "Rectangle"))
    properties = model.rooted("IfcPropertySet", Name="Pset_ProvisionForVoid", HasProperties=[shape])
    model.rooted("IfcRelDefinesByProperties", RelatedObjects=[proxy], RelatingPropertyDefinition=properties)


@pytest.mark.parametrize(
    "provide",
    [
        with_properties_of_a_void,
        lambda m: m.element("IfcVirtualElement", void_solid(m), material=None, PredefinedType="PROVISIONFORVOID"),
        lambda m: m.element("IfcBuildingElementProxy", void_solid(m), material=None, Name="Cast-in sleeve"),
        lambda m: m.element("IfcBuildingElementProxy", void_solid(m), material=None, Name="Box-out"),
        lambda m: m.void(m.slab(low=3000, high=3050, material="Screed"), VOID),
        lambda m: m.void(m.element("IfcCovering", m.prism(SLAB, 3000, 3050), material="Screed"), VOID),
    ],
    ids=["by its properties", "virtual", "sleeve", "box-out", "cut from a screed", "cut from a covering"],
)
def test_a_void_that_is_not_cut_from_the_slab_is_an_opening(provide):
    model = Model("IFC4X3")
    provide(model)
    assert only_floor(model.read())["floor"]["openings"] == [VOID_READ]


def test_a_raking_hole_counts_for_all_that_it_covers():
    model = Model()
    rings = (at_level(corners(x, 6000, 300, 600), z) for x, z in ((6500, 2700), (6900, 3000)))
    opening = model.element("IfcOpeningElement", model.brep(*rings), material=None)
    (slab,) = model.file.by_type("IfcSlab")
    model.rooted("IfcRelVoidsElement", RelatingBuildingElement=slab, RelatedOpeningElement=opening)
    assert only_floor(model.read())["floor"]["openings"] == [rectangle(700, 600, at=[6700, 6000])]


def test_columns_that_fill_their_own_holes_and_notches_are_supports_and_one_with_a_gap_is_not():
    model = Model(empty=True)
    slab = model.slab()
    for x, y, hole in ((6000, 6000, 400), (200, 200, 400), (12000, 200, 400), (12000, 6000, 450)):
        model.column(x, y, high=3000)
        model.void(slab, corners(x, y, hole))
    floor = only_floor(model.read())
    assert supports(floor).keys() == {(6000, 6000), (200, 200), (12000, 200)}
    assert (floor["floor"]["outline"], floor["floor"]["openings"]) == (SLAB, [rectangle(450, 450, at=[12000, 6000])])


def test_only_the_concrete_of_a_faced_wall_or_a_cased_column_counts():
    model, layers = Model(empty=True), [("Brick", 100), ("Insulation", 100), (CONCRETE, 200)]
    model.slab()
    model.element("IfcWall", model.prism(corners(6000, 6000, 400, 800), 0, 2700), material=layers)
    model.element("IfcWall", model.prism(corners(10000, 10000, 5000, 400), 0, 2700), material=layers)
    core = corners(12000, 6000, 300)
    solids = model.prism(core, 0, 2700), model.prism(corners(12000, 6000, 500), 0, 2700, [core])
    model.element("IfcColumn", *solids, material={CONCRETE, "Plasterboard"})
    floor = only_floor(model.read())
    assert supports(floor) == {(6000, 6000): rectangle(200, 800), (12000, 6000): rectangle(300, 300)}
    assert [wall["thickness"] for wall in floor["floor"]["walls"]] == [200]
    assert all("finishes or a facing" in each for each in cautions(floor).values())

"""What is read from an IFC model. Each expected figure is one that the test built."""

import math

import pytest
from built_models import CONCRETE, SCHEMAS, Model, at_level
from drawn_plans import SLAB, SQUARE, corners, names, only_floor, only_left_out, rectangle, refusal_of, supports

both_schemas = pytest.mark.parametrize("schema", SCHEMAS)
WEST, EAST = corners(5000, 6000, 10000, 12000), corners(15000, 6000, 10000, 12000)
FINISHED = [("Screed", 60), ("Insulation", 30), (CONCRETE, 290)]


def by_place(floor, key):
    return {tuple(each["at"]): each.get(key) for each in floor["connections"]}


def depths(floor):
    """The depth with which each support would be designed."""
    return {at: (own or floor.get("slab", {})).get("h") for at, own in by_place(floor, "slab").items()}


@both_schemas
@pytest.mark.parametrize("unit", ["mm", "m", "ft"])
def test_a_floor_is_in_mm_with_its_depth_and_its_storeys_name(schema, unit):
    model = Model(schema, unit, empty=True)
    model.slab(storey="Level 1", material=[(CONCRETE, 300)])
    model.column(6000, 6000, Name="C1")
    imported = model.read()
    assert only_floor(imported) == {
        "level": "Level 1",
        "slab": {"h": 300},
        "floor": {"source": {"file": "model.ifc", "format": schema, "units": unit, "top": 3000}, "outline": SLAB},
        "connections": [{"name": "C1", "at": [6000, 6000], "support": SQUARE}],
    }
    assert (imported.left_out, imported.reading.notes) == ([], [])


@pytest.mark.parametrize(("built", "says", "words"), [("mm", "m", "suit mm"), ("m", None, "states no unit")])
def test_a_unit_that_is_missing_or_does_not_suit_the_columns_is_refused_until_one_is_given(built, says, words):
    model = Model(unit=built, says=says, empty=True)
    model.slab(low=2620, material=FINISHED)
    model.column(6000, 6000)
    assert words in refusal_of(model.read())
    floor = only_floor(model.read(units=built))
    assert (floor["slab"], supports(floor)) == ({"h": 290}, {(6000, 6000): SQUARE})


@both_schemas
def test_a_model_far_off_high_up_and_turned_is_read_in_world_coordinates(schema):
    model = Model(schema, "m", origin=(141e6, 20e6, 2540e3), angle=30, empty=True)
    model.slab(storey="At elevation 0")
    model.column(6000, 0, (300, 600))
    floor = only_floor(model.read())
    (((x, y), support),) = supports(floor).items()
    assert (x, y) == pytest.approx((141e6 + 6000 * math.sqrt(0.75), 20e6 + 3000), abs=0.06)
    assert (support, floor["slab"]["h"]) == (rectangle(300, 600, angle=30), 300)
    assert floor["floor"]["source"]["top"] == 2543e3


@both_schemas
def test_a_columns_shape_comes_from_its_solid_of_whatever_kind(schema):
    model = Model(schema)
    ring = [(12000 + 150 * math.cos(n * math.tau / 39), 6000 + 150 * math.sin(n * math.tau / 39)) for n in range(39)]
    model.element("IfcColumn", model.brep(at_level(ring, 0), at_level(ring, 2700)))
    model.element("IfcColumn", model.mapped(model.cylinder(0, 0, 450, 0, 2700), 9000, 6000))
    solid = model.face_set if schema == "IFC4" else model.prism
    model.element("IfcColumn", solid(corners(15000, 6000, 300, 500, 45), 0, 2700))
    assert supports(only_floor(model.read())) == {
        (6000, 6000): SQUARE,
        (9000, 6000): {"shape": "circle", "diameter": 450},
        (12000, 6000): {"shape": "circle", "diameter": 300},
        (15000, 6000): rectangle(300, 500, angle=45),
    }


def test_a_column_is_named_for_its_own_mark_if_that_is_short_and_no_others():
    model = Model(empty=True)
    model.slab()
    for x, name in ((2000, "B7"), (5000, "Column"), (8000, "Column"), (11000, "Concrete-Square:400x400:31")):
        model.column(x, 6000, Name=name)
    assert list(names(only_floor(model.read())).values()) == ["B7", "X5Y6", "X8Y6", "X11Y6"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1"])
def test_names_that_are_not_escaped_and_comments_are_read(encoding):
    model = Model()
    model.column(9000, 6000, Name="Stutze #9;/*")
    text = model.content().decode().replace("Stutze", "Stütze").replace("\n#2=", "\r\n/* It's #0 */ #2 = ")
    assert names(only_floor(model.read(text.encode(encoding))))[9000, 6000] == "Stütze #9;/*"


def test_a_column_may_stop_450_mm_short_of_the_soffit_or_run_into_the_slab():
    model, tops = Model(empty=True), [2240, 2250, 2400, 2500, 2700, 2794, 3000]
    model.slab()
    for number, top in enumerate(tops, 1):
        model.column(2000 * number, 6000, high=top)
    imported = model.read()
    assert [x for x, _ in supports(only_floor(imported))] == list(range(4000, 15000, 2000))
    assert only_left_out(imported, "column", "under no slab")["at"] == [2000, 6000]


def test_a_column_belongs_to_each_slab_over_it_and_not_to_the_one_that_it_stands_on():
    model = Model()
    model.slab(low=5700, high=6000)
    model.column(6000, 6000, (300, 300), low=3000, high=5700)
    model.column(12000, 6000, high=6000)
    assert {floor["level"]: supports(floor) for floor in model.read().floors} == {
        "+3.00 m": {(6000, 6000): SQUARE, (12000, 6000): SQUARE},
        "+6.00 m": {(6000, 6000): rectangle(300, 300), (12000, 6000): SQUARE},
    }


def test_at_split_levels_400_mm_apart_a_column_carries_only_the_slabs_that_it_reaches():
    model = Model(empty=True)
    model.slab(WEST)
    model.slab(EAST, 3100, 3400)
    model.column(10000, 3000)
    model.column(10000, 9000, high=3100)
    found = {floor["level"]: list(supports(floor)) for floor in model.read().floors}
    assert found == {"+3.00 m": [(10000, 3000), (10000, 9000)], "+3.40 m": [(10000, 9000)]}


@pytest.mark.parametrize(
    ("column", "words"),
    [
        ({"x": 6000}, "duplicate"),
        ({"x": 6199}, "overlaps another column at 199 mm centres"),
        ({"x": 25000}, "under no slab"),
        ({"material": "staal"}, "of steel"),
        ({"material": "hout"}, "of timber"),
        ({"material": "<Unnamed>", "Name": "HEB 300"}, "of steel"),
        ({"material": "Concrete blocks"}, "of masonry"),
        ({"low": 2100, "high": 2400}, "stub"),
    ],
)
def test_a_column_that_is_no_concrete_support_is_left_out_with_its_id(column, words):
    model = Model("IFC2X3")
    made = model.column(**{"x": 12000, "y": 6000} | column)
    imported = model.read()
    assert list(supports(only_floor(imported))) == [(6000, 6000)]
    assert only_left_out(imported, "column", words)["place"] == f"IfcColumn {made.GlobalId}"


def test_stahlbeton_is_concrete_and_an_unknown_material_is_taken_for_it_with_a_note():
    model = Model(empty=True)
    model.slab(material=None)
    model.column(6000, 6000, material="Stahlbeton")
    model.column(9000, 6000, material="<Unnamed>")
    tube = model.prism(corners(12000, 6000, 300), 0, 2700, [corners(12000, 6000, 280)])
    model.element("IfcColumn", tube, material=None)
    imported = model.read()
    assert list(supports(only_floor(imported))) == [(6000, 6000), (9000, 6000)]
    only_left_out(imported, "column", "no solid one")
    slab, columns = imported.reading.notes
    assert "taken as concrete: check h" in slab and "1 of the columns have no material" in columns


def test_a_column_under_a_beam_is_left_out_but_not_for_a_beam_within_the_slab_or_over_it():
    model = Model()
    model.column(12000, 6000, high=2350)
    model.element("IfcBeam", model.prism(corners(12000, 6000, 400, 12000), 2350, 2700))
    model.element("IfcBeam", model.prism(corners(6000, 6000, 400, 12000), 2700, 3500))
    imported = model.read()
    assert list(supports(only_floor(imported))) == [(6000, 6000)]
    assert only_left_out(imported, "column", "carries a beam")["level"] == "+3.00 m"


def test_an_element_with_no_solid_is_listed():
    model = Model()
    model.element("IfcColumn", Name="ghost")
    entry = only_left_out(model.read(), "column", "no solid")
    assert (entry["name"], entry["at"]) == ("ghost", None)


# Slabs


@both_schemas
def test_openings_come_from_voids_inner_loops_bites_and_missing_panels(schema):
    model = Model(schema, empty=True)
    bitten = [(0, 0), (10000, 0), (10000, 12000), (3000, 12000), (3000, 9000), (0, 9000)]
    model.void(model.slab(bitten, holes=[corners(2000, 2000, 600)]), corners(4000, 2000, 500, 800))
    for panel in ((12000, 2000, 4000), (12000, 10000, 4000), (17000, 6000, 6000, 12000)):
        model.slab(corners(*panel))
    model.column(6000, 6000)
    floor = only_floor(model.read())["floor"]
    assert floor["openings"] == [
        rectangle(600, 600, at=[2000, 2000]),
        rectangle(500, 800, at=[4000, 2000]),
        rectangle(4000, 4000, at=[12000, 6000]),
    ]
    assert sorted(floor["outline"]) == sorted([*SLAB[:3], [3000, 12000], [3000, 9000], [0, 9000]])


@pytest.mark.parametrize(("joint", "step", "floors"), [(0, 20, 1), (4, 50, 1), (6, 0, 2), (20, 0, 2), (0, 55, 2)])
def test_pieces_are_united_across_joints_of_5_mm_and_steps_of_50_mm(joint, step, floors):
    model = Model(empty=True)
    model.slab(WEST)
    model.slab([(10000 + joint, 0), *SLAB[1:3], (10000 + joint, 12000)], 2700 + step, 3000 + step)
    model.column(6000, 6000)
    model.column(16000, 6000)
    found = model.read().floors
    assert len(found) == floors and (found[0]["floor"]["outline"] == SLAB) == (floors == 1)


def test_a_jog_in_the_outline_is_kept():
    model, outline = Model(empty=True), [*SLAB[:3], [9000, 12000], [9000, 11930], [0, 11930]]
    model.slab(outline)
    model.column(6000, 6000)
    assert sorted(only_floor(model.read())["floor"]["outline"]) == sorted(outline)


@both_schemas
@pytest.mark.parametrize(
    ("material", "depth"),
    [
        (FINISHED, 290),
        ([("Finish 7", 90), ("Ortbeton", 290)], 290),
        ([("Gefällebeton", 90), ("Stahlbeton", 290)], 290),
        ([("In-situ concrete", 320), ("Precast concrete", 60)], 380),
        ([(CONCRETE, 290)], 290),
        ([("Foamed concrete", 90), ("Concrete", 290)], 290),
        ([("Béton de pente", 90), ("Béton", 290)], 290),
        ([("Aufbeton", 90), ("Fertigteil Beton", 290)], 290),
        ([("Concrete type 9", 200), (CONCRETE, 180)], 180),
        ([("Concrete type 8", 90), ("Concrete type 9", 290)], None),
        ("Precast concrete hollow core", None),
        ([("A", 90), ("B", 290)], None),
        ({"Screed", "Insulation", CONCRETE}, None),
    ],
)
def test_the_depth_of_a_solid_of_380_is_that_of_its_concrete_or_is_left_to_the_user(schema, material, depth):
    model = Model(schema, empty=True)
    model.slab(low=2620, material=material)
    model.column(6000, 6000, high=2620)
    imported = model.read()
    assert depths(only_floor(imported)) == {(6000, 6000): depth}
    assert any("left to you" in note for note in imported.reading.notes) == (depth is None)


def test_every_part_of_a_solid_that_is_deeper_than_its_layers_loses_the_excess():
    model = Model(empty=True)
    parts = (model.prism(points, 2620, 3000) for points in (WEST, corners(16000, 6000, 8000, 12000)))
    model.element("IfcSlab", *parts, material=[(CONCRETE, 290)])
    model.column(6000, 6000)
    model.column(16000, 6000)
    assert [floor["slab"] for floor in model.read().floors] == [{"h": 290}] * 2


def test_a_support_takes_the_least_depth_within_six_depths_of_it():
    model = Model(empty=True)
    model.slab(corners(7000, 6000, 14000, 12000))
    model.slab(corners(17000, 6000, 6000, 12000), low=2780)
    for x, y in ((11950, 3000), (12050, 9000), (17000, 6000)):
        model.column(x, y)
    assert depths(only_floor(model.read())) == {(11950, 3000): 300, (12050, 9000): 220, (17000, 6000): 220}


def test_on_a_deep_band_the_six_depths_are_the_bands():
    model = Model(empty=True)
    model.slab(corners(4000, 6000, 8000, 12000), low=2800)
    model.slab(corners(10000, 6000, 4000, 12000), low=2400)
    model.slab(corners(16000, 6000, 8000, 12000), low=2800)
    model.column(10000, 6000, high=2400)
    assert depths(only_floor(model.read())) == {(10000, 6000): 200}


def test_a_support_by_a_piece_of_unknown_depth_is_not_given_the_depth_of_the_rest():
    model = Model(empty=True)
    model.slab(corners(7000, 6000, 14000, 12000))
    model.slab(corners(17000, 6000, 6000, 12000), low=2750, material=[("A", 50), ("B", 200)])
    for x in (6000, 13500, 17000):
        model.column(x, 6000)
    imported = model.read()
    assert depths(only_floor(imported)) == {(6000, 6000): 300, (13500, 6000): None, (17000, 6000): None}
    assert any("X13.5Y6" in note for note in imported.reading.notes)


def test_a_support_where_the_slab_tapers_is_not_given_the_full_depth():
    model = Model(empty=True)
    edge = corners(17000, 6000, 6000, 12000)
    taper = model.brep([(x, y, 2700 if x < 15000 else 2850) for x, y in edge], at_level(edge, 3000))
    model.element("IfcSlab", model.prism(corners(7000, 6000, 14000, 12000), 2700, 3000), taper)
    model.column(6000, 6000)
    model.column(19000, 6000, high=2850)
    assert depths(only_floor(model.read())) == {(6000, 6000): 300, (19000, 6000): 150}


@both_schemas
@pytest.mark.parametrize(
    ("slab", "words"),
    [
        ({"PredefinedType": "LANDING"}, "landing"),
        ({"PredefinedType": "BASESLAB"}, "footing or a ground slab"),
        ({"material": "CLT"}, "of timber"),
        ({"points": corners(30000, 6000, 450, 5000)}, "under 500 mm wide"),
        ({"Name": "Paving"}, "No column or wall stands under it"),
    ],
)
def test_a_slab_that_is_no_floor_is_left_out(schema, slab, words):
    model = Model(schema)
    model.slab(**{"points": corners(30000, 6000, 3000)} | slab)
    imported = model.read()
    assert only_floor(imported)["floor"]["outline"] == SLAB
    assert only_left_out(imported, "slab", words)["at"] == [30000, 6000]


def test_a_model_whose_only_slab_slopes_is_refused():
    model = Model(empty=True)
    model.element("IfcSlab", model.brep(*([(x, y, z + x / 20) for x, y in SLAB] for z in (2700, 3000))))
    imported = model.read()
    assert "has no slab" in refusal_of(imported)
    only_left_out(imported, "slab", "slopes")


def test_a_model_with_nothing_under_any_slab_is_refused():
    model = Model(empty=True)
    model.slab()
    assert "has no slab" in refusal_of(model.read())


@both_schemas
def test_walls_of_concrete_those_that_bear_and_those_with_no_material_are_read(schema):
    model = Model(schema)
    for x, material in ((9000, CONCRETE), (11000, None), (13000, "Brick"), (15000, "Brick")):
        wall = model.element("IfcWall", model.prism(corners(x, 6000, 200, 4000), 0, 2700), material=material)
        if x == 13000:
            model.mark_load_bearing(wall)
    imported = model.read()
    expected = [{"from": [x, 4000], "to": [x, 8000], "thickness": 200} for x in (9000, 11000, 13000)]
    assert sorted(only_floor(imported)["floor"]["walls"], key=lambda each: each["from"]) == expected
    assert only_left_out(imported, "wall", "neither of concrete nor load-bearing")["at"] == [15000, 6000]


# Heads

DROP = corners(6000, 6000, 2400, 2000)


@pytest.mark.parametrize("how", ["under", "overlapping", "in a hole", "in the slab", "in the column", "on the column"])
def test_a_thickening_or_a_capital_with_a_level_soffit_is_a_head(how):
    model = Model(empty=True)
    drop = model.prism(DROP, 2500, 3000 if how in ("overlapping", "in a hole") else 2700)
    slab = model.prism(SLAB, 2700, 3000, [DROP] * (how == "in a hole"))
    model.element("IfcSlab", slab, *[drop] * (how == "in the slab"))
    model.element("IfcColumn", model.prism(corners(6000, 6000, 400), 0, 2500), *[drop] * (how == "in the column"))
    model.column(14000, 6000)
    model.column(14000, 9000)
    if not how.startswith("in the"):
        model.element("IfcColumn" if how == "on the column" else "IfcSlab", drop)
    imported = model.read()
    floor = only_floor(imported)
    assert list(by_place(floor, "head").values()) == [{"x": 2400, "y": 2000, "h": 500}, None, None]
    assert (set(depths(floor).values()), supports(floor)[6000, 6000], imported.left_out) == ({300}, SQUARE, [])


def test_a_deep_capital_that_is_a_column_of_its_own_is_not_taken_for_the_column():
    model = Model(empty=True)
    model.slab()
    model.column(6000, 6000, high=2100)
    model.column(6000, 6000, (1200, 1200), low=2100)
    (connection,) = only_floor(model.read())["connections"]
    assert (connection["support"], connection.get("head")) == (SQUARE, {"x": 1200, "y": 1200, "h": 900})


def test_a_round_capital_is_a_round_head():
    model = Model(empty=True)
    model.slab()
    model.element("IfcColumn", model.cylinder(6000, 6000, 400, 0, 2400), model.cylinder(6000, 6000, 1100, 2400, 2700))
    (connection,) = only_floor(model.read())["connections"]
    assert connection["support"] == {"shape": "circle", "diameter": 400}
    assert connection["head"]["h"] == 600 and 1090 <= connection["head"]["diameter"] <= 1100


def test_a_capital_is_a_head_only_under_its_own_slab():
    model = Model(empty=True)
    model.slab()
    model.slab(low=5700, high=6000)
    shaft, capital = model.prism(corners(6000, 6000, 400), 0, 5200), model.prism(corners(6000, 6000, 1100), 5200, 5700)
    model.element("IfcColumn", shaft, capital)
    heads = [floor["connections"][0].get("head") for floor in model.read().floors]
    assert heads == [None, {"x": 1100, "y": 1100, "h": 800}]


def test_a_head_is_the_largest_about_the_columns_centre_and_may_be_cut_by_the_edge():
    model = Model()
    model.slab(corners(6300, 6000, 2400, 2000), 2500, 2700)
    model.column(200, 6000)
    model.slab(corners(700, 6000, 1400, 2000), 2500, 2700)
    assert by_place(only_floor(model.read()), "head") == {
        (200, 6000): {"x": 2400, "y": 2000, "h": 500},
        (6000, 6000): {"x": 1800, "y": 2000, "h": 500},
    }


def test_a_head_turns_with_its_column():
    model = Model(angle=30)
    model.slab(DROP, 2500, 2700)
    (connection,) = only_floor(model.read())["connections"]
    assert connection["support"] == SQUARE | {"angle": 30}
    assert connection["head"] == pytest.approx({"x": 2400, "y": 2000, "h": 500}, abs=0.3)


def test_a_thickening_that_holds_no_centred_head_is_left_out():
    model = Model()
    model.slab(corners(7100, 6000, 2400, 2000), 2500, 2700)
    imported = model.read()
    assert only_floor(imported)["connections"] == [{"name": "X6Y6", "at": [6000, 6000], "support": SQUARE}]
    only_left_out(imported, "thickening", "No head that is centred")


def test_a_capital_that_tapers_is_left_out_and_its_column_kept():
    model = Model(empty=True)
    model.slab()
    rings = (at_level(corners(6000, 6000, side), z) for side, z in ((400, 0), (400, 2300), (1100, 2700)))
    model.element("IfcColumn", model.brep(*rings))
    imported = model.read()
    assert only_floor(imported)["connections"] == [{"name": "X6Y6", "at": [6000, 6000], "support": SQUARE}]
    only_left_out(imported, "capital", "tapers")


@pytest.mark.parametrize("top", [2700, 3000])
def test_a_thickening_gives_no_depth_to_a_slab_whose_own_is_unknown(top):
    model = Model(empty=True)
    model.slab(material=[("A", 100), ("B", 200)])
    model.slab(DROP, 2500, top)
    model.column(6000, 6000, high=2500)
    floor = only_floor(model.read())
    assert (depths(floor), by_place(floor, "head")) == ({(6000, 6000): None}, {(6000, 6000): None})

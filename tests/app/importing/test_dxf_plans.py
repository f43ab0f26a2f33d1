"""What is read from a DXF plan. Each expected figure is one that the test drew."""

import math

import pytest
from drawn_plans import (
    SLAB,
    SQUARE,
    Plan,
    corners,
    names,
    only_floor,
    only_left_out,
    rectangle,
    refusal_of,
    supports,
)

SHAFT = corners(12000, 6000, 2000, 3000)
SHAFT_READ = rectangle(2000, 3000, at=[12000, 6000])


def beside(points, by=30000):
    return [[x + by, y] for x, y in points]


@pytest.mark.parametrize("unit", ["mm", "cm", "m", "in", "ft"])
def test_a_floor_is_in_mm_in_the_drawings_coordinates_and_has_no_depth(unit):
    imported = Plan(unit=unit).read()
    assert only_floor(imported) == {
        "level": "slab",
        "floor": {"source": {"file": "plan.dxf", "format": "DXF", "units": unit}, "outline": SLAB},
        "connections": [{"name": "X6Y6", "at": [6000, 6000], "support": SQUARE}],
    }
    assert imported.left_out == []


@pytest.mark.parametrize(
    ("drawn", "says", "words"),
    [
        ("m", "in", ["inches", "10.16 mm", "suit m."]),
        ("mm", "m", ["metres", "suit mm."]),
        ("cm", "mm", ["40 mm", "suit cm or in."]),
        ("mm", None, ["states no unit", "suit mm."]),
    ],
)
def test_a_unit_that_is_missing_or_does_not_suit_the_columns_is_refused_until_one_is_given(drawn, says, words):
    plan = Plan(unit=drawn, says=says)
    said = refusal_of(plan.read())
    assert all(each in said for each in words), said
    assert supports(only_floor(plan.read(units=drawn))) == {(6000, 6000): SQUARE}


@pytest.mark.parametrize(("units", "least", "most"), [(None, 150, 1200), ("mm", 100, 3000)])
def test_the_middle_column_must_have_a_columns_width(units, least, most):
    for width, refused in ((least - 1, True), (least, False), (most, False), (most + 1, True)):
        plan = Plan(columns=[(6000, 6000, None, (width, width))])
        assert bool(plan.read(units=units).errors) == refused, width


def test_a_file_that_lacks_the_units_variable_is_not_given_the_librarys_default():
    plan = Plan(unit="m")
    assert "states no unit" in refusal_of(plan.read(plan.content().replace(b"$INSUNITS", b"$USERI5")))
    oldest = Plan(unit="m", says=None, version="R12")
    assert "states no unit" in refusal_of(oldest.read())
    assert supports(only_floor(oldest.read(units="metres"))) == {(6000, 6000): SQUARE}


@pytest.mark.parametrize(("east", "origin"), [(499e6, None), (612_345_000, [612_000_000, 5_000_000])])
def test_only_a_plan_over_500_km_from_its_origin_is_moved_by_whole_kilometres(east, origin):
    floor = only_floor(Plan(unit="m", origin=(east, 5_400_000)).read())
    assert floor["floor"]["source"].get("origin") == origin
    assert list(supports(floor)) == [(351_000, 406_000) if origin else (499_006_000, 5_406_000)]


def test_binary_and_windows_files_read_as_plain_ones():
    plan = Plan(columns=[(6000, 6000, "Stütze")])
    text = plan.content().decode().replace("\n", " \r\n")
    for content in (plan.content("bin"), text.encode("utf-8-sig"), text.encode("cp1252")):
        assert only_floor(plan.read(content))["connections"] == [
            {"name": "Stütze", "at": [6000, 6000], "support": SQUARE}
        ]


def test_an_old_files_code_page_and_escapes_are_decoded():
    plan = Plan(columns=[(6000, 6000, "Stütze Ω1")], version="R2000")
    plan.circle("Słupy", 12000, 6000, 400)
    assert b"St\xfctze \\U+03a9" in plan.content()
    floor = only_floor(plan.read(layers=plan.layers() | {"columns": ["columns", "Słupy"]}))
    assert names(floor) == {(6000, 6000): "Stütze Ω1", (12000, 6000): "X12Y6"}


def test_paper_space_and_layers_that_are_not_named_are_not_read():
    plan = Plan()
    plan.document.paperspace().add_circle((12000, 6000), 200, {"layer": "columns"})
    plan.outline("furniture", SHAFT)
    imported = plan.read()
    assert (list(supports(only_floor(imported))), "openings" in imported.floors[0]["floor"]) == ([(6000, 6000)], False)
    assert "No layer of openings is named" in imported.to_dict()["notes"][0]


def test_layers_are_named_in_any_case_with_wildcards_or_several_to_a_role():
    plan = Plan(columns=())
    for number, layer in enumerate(("S-COL-1", "S-COL-2", "Piers [new]", "Other"), 1):
        plan.circle(layer, 4000 * number, 6000, 400)
    floor = only_floor(plan.read(layers={"slab": "SLAB", "columns": ["s-col*", "piers [new]"]}))
    assert list(supports(floor)) == [(4000, 6000), (8000, 6000), (12000, 6000)]


# The slab


@pytest.mark.parametrize("gap", [0.087, 2.9])
def test_an_end_within_3_mm_of_another_line_meets_it(gap):
    plan = Plan(slab=None)
    plan.lines("slab", [*SLAB, [0, gap]], close=False)
    imported = plan.read()
    assert imported.reading.floors[0].slab.area == pytest.approx(240e6, rel=1e-4)
    assert (len(only_floor(imported)["floor"]["outline"]), imported.left_out) == (4, [])


def test_a_piece_of_slab_whose_line_falls_just_short_is_kept_and_one_well_short_is_reported():
    plan = Plan()
    plan.lines("slab", [(20000, 2000), (24000, 2000), (24000, 5000), (20000.087, 5000)], close=False)
    plan.lines("slab", [(20000, 7000), (24000, 7000), (24000, 10000), (20050, 10000)], close=False)
    imported = plan.read()
    assert imported.reading.floors[0].slab.area == pytest.approx(240e6 + 12e6)
    loose = [each["at"] for each in imported.left_out if each["reason"] == "This line closes nothing."]
    assert len(loose) == 3 and all(x > 20000 and y >= 7000 for x, y in loose)


def test_a_plan_with_no_closed_slab_is_refused_with_its_lines_listed():
    plan = Plan(slab=None)
    plan.lines("slab", [*SLAB, [0, 4]], close=False)
    imported = plan.read()
    assert "has no closed slab" in refusal_of(imported)
    assert sorted(each["kind"] for each in imported.left_out) == ["column", *["line"] * 4]


def test_a_line_across_a_slab_is_no_free_edge():
    plan = Plan()
    line = plan.space.add_line((10000, 0), (10000, 12000), plan.on("slab"))
    imported = plan.read()
    assert only_floor(imported)["floor"]["outline"] == SLAB
    entry = only_left_out(imported, "line", "not taken as a free edge")
    assert entry.keys() == {"kind", "name", "place", "at", "level", "reason"}
    assert (entry["place"], entry["level"]) == (f"layer slab, handle {line.dxf.handle}", "slab")
    assert entry["at"] == [10000, 6000]


def test_outlines_that_touch_are_one_slab():
    plan = Plan(slab=corners(5000, 6000, 10000, 12000))
    plan.outline("slab", corners(15000, 6000, 10000, 12000))
    assert only_floor(plan.read())["floor"]["outline"] == SLAB


def test_each_separate_slab_is_a_floor_that_takes_the_nearest_title():
    plan = Plan(columns=[(6000, 6000, "A1"), (36000, 6000, "A1")])
    plan.outline("slab", beside(SLAB))
    plan.label("Level 2", 8000, -2000)
    plan.space.add_mtext(r"{\fArial|b1;3-5}", plan.on("labels", insert=(38000, -2000)))
    imported = plan.read()
    found = {floor["level"]: names(floor) for floor in imported.floors}
    assert found == {"Level 2": {(6000, 6000): "A1"}, "3-5": {(36000, 6000): "A1"}}
    assert "'3-5' may stand for several storeys. Give it the loads of each." in imported.reading.notes


def test_a_bulge_stays_a_true_arc():
    plan = Plan(slab=None)
    points = [(0, 0, 0), (10000, 0, 1), (10000, 10000, 0), (0, 10000, 0)]
    plan.space.add_lwpolyline(points, "xyb", close=True, dxfattribs=plan.on("slab"))
    imported = plan.read()
    assert imported.reading.floors[0].slab.area == pytest.approx(100e6 + math.pi * 5000**2 / 2, rel=1e-3)
    outline = {(x, y): bulge for x, y, *bulge in only_floor(imported)["floor"]["outline"]}
    assert outline == {(0, 0): [], (10000, 0): [pytest.approx(1, abs=2e-3)], (10000, 10000): [], (0, 10000): []}


def test_arcs_and_splines_close_a_slab_with_lines():
    plan = Plan(slab=None)
    plan.lines("slab", [(0, 0), (20000, 0)], close=False)
    plan.lines("slab", [(0, 12000), (20000, 12000)], close=False)
    plan.space.add_arc((20000, 6000), 6000, -90, 90, dxfattribs=plan.on("slab"))
    # A parabola, which stands half as far from its chord as its middle control point does.
    plan.space.add_open_spline([(0, 0), (-3000, 6000), (0, 12000)], 2, dxfattribs=plan.on("slab"))
    (floor,) = plan.read().reading.floors
    assert floor.slab.area == pytest.approx(240e6 + math.pi * 6000**2 / 2 + 2 / 3 * 12000 * 1500, rel=2e-4)


def test_a_polyline_that_is_seen_from_below_is_mirrored():
    plan = Plan(columns=())
    points = corners(-5000, 6000, 400)
    plan.space.add_lwpolyline(points, close=True, dxfattribs=plan.on("columns", extrusion=(0, 0, -1)))
    assert supports(only_floor(plan.read())) == {(5000, 6000): SQUARE}


def test_an_edge_that_is_nearly_square_and_a_jog_are_kept_as_drawn():
    outline = [[0, 0], [20000, 83.8], [20000, 12000], [9000, 12000], [9000, 11930], [0, 11930]]
    assert sorted(only_floor(Plan(slab=outline).read())["floor"]["outline"]) == sorted(outline)


@pytest.mark.parametrize("draw", [Plan.outline, Plan.lines])
@pytest.mark.parametrize("draw_edge", [Plan.outline, Plan.lines])
def test_a_loop_in_a_slab_is_an_opening_unless_a_column_stands_in_it(draw, draw_edge):
    plan = Plan(slab=None)
    draw_edge(plan, "slab", SLAB)
    draw(plan, "slab", SHAFT)
    draw(plan, "slab", corners(6000, 6000, 2400))
    imported = plan.read()
    assert only_floor(imported)["floor"]["openings"] == [SHAFT_READ]
    assert {each["reason"][:30] for each in imported.left_out} == {"This line lies within the slab"}


@pytest.mark.parametrize("draw_edge", [Plan.outline, Plan.lines])
def test_a_closed_loop_is_still_an_opening_where_a_joint_runs_through_it(draw_edge):
    plan = Plan(slab=None)
    draw_edge(plan, "slab", SLAB)
    plan.outline("slab", SHAFT)
    plan.lines("slab", [(12000, 0), (12000, 12000)], close=False)
    assert only_floor(plan.read())["floor"].get("openings") == [SHAFT_READ]


def test_the_islands_of_a_hatch_are_openings():
    plan = Plan(slab=None)
    plan.hatch("slab", SLAB, SHAFT)
    floor = only_floor(plan.read())["floor"]
    assert (floor["outline"], floor["openings"]) == (SLAB, [SHAFT_READ])


def test_an_area_under_500_mm_wide_is_no_floor():
    plan = Plan()
    plan.outline("slab", corners(30000, 6000, 450, 9000))
    assert only_left_out(plan.read(), "slab", "under 500 mm wide")["at"] == [30000, 6000]


def test_the_frame_of_a_wipeout_is_no_outline():
    plan = Plan()
    plan.space.add_wipeout(corners(20000, 6000, 4000), plan.on("slab")).dxf.layer = "slab"
    imported = plan.read()
    assert only_floor(imported)["floor"]["outline"] == SLAB
    only_left_out(imported, "slab", "WIPEOUT")


def test_an_entity_of_an_unknown_kind_is_reported_among_columns_and_refused_among_openings():
    plan = Plan()
    plan.circle("columns", 9000, 6000, 300)
    only_left_out(plan.read(plan.content().replace(b"\nCIRCLE\n", b"\nAEC_COLUMN\n")), "column", "AEC_COLUMN")
    plan.space.add_region(plan.on("openings")).sat = ["400 0 1 0"]
    assert "has a REGION (layer openings, handle" in refusal_of(plan.read())


# Columns


def test_a_column_is_a_circle_an_oval_a_rectangle_or_else_a_polygon():
    plan = Plan(columns=[(2000, 6000, None, (300, 600), 30)])
    plan.circle("columns", 4000, 6000, 450)
    plan.outline("columns", [(5800, 5850), (6200, 5850, 1), (6200, 6150), (5800, 6150, 1)])
    ell = [(7700, 5700), (8300, 5700), (8300, 5950), (7950, 5950), (7950, 6300), (7700, 6300)]
    plan.outline("columns", ell)
    plan.space.add_ellipse((10000, 6000), (400, 0), 0.5, dxfattribs=plan.on("columns"))
    plan.hatch("columns", corners(12000, 6000, 400))
    plan.lines("columns", corners(14000, 6000, 400))
    a, b, c, d = corners(16000, 6000, 400)
    plan.space.add_solid([a, b, d, c], plan.on("columns"))
    found = supports(only_floor(plan.read()))
    assert found.pop((2000, 6000)) == rectangle(300, 600, angle=30)
    assert found.pop((4000, 6000)) == {"shape": "circle", "diameter": 450}
    assert found.pop((6000, 6000)) == pytest.approx({"shape": "oval", "x": 700, "y": 300}, abs=0.5)
    assert [found.pop((x, 6000)) for x in (12000, 14000, 16000)] == [SQUARE] * 3
    assert all(
        math.hypot(x / 400, y / 200) == pytest.approx(1, abs=2e-3) for x, y in found.pop((10000, 6000))["points"]
    )
    (((x, y), polygon),) = found.items()
    assert {(round(x + u), round(y + v)) for u, v in polygon["points"]} == set(ell)


def test_a_block_of_four_lines_on_layer_0_is_placed_turned_and_scaled_about_its_insertion_point():
    plan = Plan(columns=())
    block, points = plan.document.blocks.new("C"), corners(100, 150, 200, 300)
    for start, end in zip(points, [*points[1:], points[0]], strict=True):
        block.add_line(start, end)
    plan.document.blocks.new("outer").add_blockref("C", (0, 0), {"xscale": 2, "yscale": 2})
    plan.insert("columns", "outer", 6000, 6000, rotation=30)
    plan.insert("columns", "outer", 12000, 6000, xscale=-1)
    centre = round(6000 + 200 * math.sqrt(0.75) - 300 / 2, 1), round(6000 + 200 / 2 + 300 * math.sqrt(0.75), 1)
    assert supports(only_floor(plan.read())) == {
        centre: rectangle(400, 600, angle=30),
        (11800, 6300): rectangle(400, 600),
    }


def test_an_entity_in_a_block_takes_its_own_layers_role_or_else_the_blocks():
    plan = Plan(columns=())
    block = plan.document.blocks.new("C")
    block.add_circle((0, 0), 200, {"layer": "detail"})
    block.add_circle((1000, 0), 100, plan.on("openings"))
    plan.insert("columns", "C", 6000, 6000).add_attrib("MARK", "K7", (6300, 6300), plan.on("labels"))
    floor = only_floor(plan.read())
    assert floor["connections"] == [{"name": "K7", "at": [6000, 6000], "support": {"shape": "circle", "diameter": 400}}]
    assert floor["floor"]["openings"] == [{"shape": "circle", "diameter": 200, "at": [7000, 6000]}]


def test_a_block_in_rows_and_columns_is_each_of_them():
    plan = Plan(columns=())
    plan.document.blocks.new("C").add_circle((0, 0), 200)
    plan.insert("columns", "C", 3000, 3000).grid((2, 3), (5000, 6000))
    assert set(supports(only_floor(plan.read()))) == {(x, y) for x in (3000, 9000, 15000) for y in (3000, 8000)}


def test_the_hidden_states_of_a_block_are_not_read():
    plan = Plan(columns=())
    block = plan.document.blocks.new("C")
    block.add_lwpolyline(corners(0, 0, 400), close=True)
    block.add_circle((0, 0), 150, {"invisible": 1})
    plan.insert("columns", "C", 6000, 6000)
    plan.insert("columns", "C", 12000, 6000, invisible=1)
    assert supports(only_floor(plan.read())) == {(6000, 6000): SQUARE}


def test_a_columns_point_hatch_and_cross_are_part_of_it():
    plan, (a, b, c, d) = Plan(), corners(12000, 6000, 400)
    plan.space.add_point((6000, 6000), plan.on("columns"))
    plan.hatch("columns", corners(6000, 6000, 400))
    plan.lines("columns", [a, b, c, d, a, c, b, d], close=False)
    plan.hatch("columns", [a, b, c])
    imported = plan.read()
    assert (supports(only_floor(imported)), imported.left_out) == ({(6000, 6000): SQUARE, (12000, 6000): SQUARE}, [])


@pytest.mark.parametrize("draw_outer", [Plan.outline, Plan.lines, Plan.hatch])
@pytest.mark.parametrize("draw_inner", [Plan.outline, Plan.lines, Plan.hatch])
def test_of_two_columns_in_one_place_the_smaller_is_taken_however_each_is_drawn(draw_inner, draw_outer):
    plan = Plan(columns=())
    draw_inner(plan, "columns", corners(6000, 6000, 400))
    draw_outer(plan, "columns", corners(6000, 6000, 1000))
    imported = plan.read()
    assert supports(only_floor(imported)) == {(6000, 6000): SQUARE}
    only_left_out(imported, "column", "round a smaller column")


def test_a_column_of_lines_that_is_flush_with_one_side_of_its_head_is_not_taken_for_the_head():
    plan = Plan(columns=())
    plan.lines("columns", corners(200, 6000, 400))
    plan.lines("columns", corners(500, 6000, 1000))
    assert supports(only_floor(plan.read())) == {(200, 6000): SQUARE}


@pytest.mark.parametrize(
    ("column", "words"),
    [
        ((6000, 6000), "duplicate"),
        ((6199, 6000), "overlaps another column at 199 mm centres"),
        ((25000, 6000), "under no slab"),
        ((12000, 6000), "stands in an opening"),
        ((3000, 3000, None, (60, 60)), "only 60 mm wide"),
        ((9000, 2000, None, (7000, 400)), "too large for a column"),
    ],
)
def test_a_column_that_is_no_support_is_left_out_with_its_reason(column, words):
    plan = Plan(columns=[(6000, 6000), (16000, 6000), column])
    plan.outline("openings", SHAFT)
    imported = plan.read()
    assert list(supports(only_floor(imported))) == [(6000, 6000), (16000, 6000)]
    assert only_left_out(imported, "column", words)["at"] == list(column[:2])


def test_a_column_on_the_line_of_the_edge_is_kept():
    assert list(supports(only_floor(Plan(columns=[(0, 0), (6000, 0)]).read()))) == [(0, 0), (6000, 0)]


def test_a_stray_line_among_the_columns_is_reported():
    plan = Plan()
    plan.lines("columns", [(9000, 3000), (9400, 3000)], close=False)
    assert only_left_out(plan.read(), "line", "closes nothing")["at"] == [9200, 3000]


# Openings and walls


def test_each_closed_shape_is_an_opening_and_one_on_the_edge_is_a_notch():
    plan = Plan()
    plan.lines("openings", SHAFT)
    plan.circle("openings", 3000, 3000, 300)
    plan.hatch("openings", [(15000, 2000), (17000, 2000), (16000, 4000)])
    plan.outline("openings", corners(20000, 12000, 2000))
    plan.outline("openings", corners(40000, 0, 2000))
    imported = plan.read()
    floor = only_floor(imported)["floor"]
    circle, shaft, triangle = floor["openings"]
    assert (circle, shaft) == ({"shape": "circle", "diameter": 300, "at": [3000, 3000]}, SHAFT_READ)
    assert sorted(triangle["points"]) == [[15000, 2000], [16000, 4000], [17000, 2000]]
    assert sorted(floor["outline"]) == sorted([*SLAB[:2], SLAB[3], [20000, 11000], [19000, 11000], [19000, 12000]])
    only_left_out(imported, "opening", "lies in no slab")


def test_a_cross_is_an_opening_the_size_of_its_hull():
    plan = Plan()
    plan.lines("openings", SHAFT[::2], close=False)
    plan.lines("openings", SHAFT[1::2], close=False)
    imported = plan.read()
    assert only_floor(imported)["floor"]["openings"] == [SHAFT_READ]
    only_left_out(imported, "line", "as large as their hull")


def wall(start, end, thickness=200):
    return {"from": list(start), "to": list(end), "thickness": thickness}


@pytest.mark.parametrize("how", ["outline", "lines", "hatch", "block", "wide", "wide at each point", "wide and old"])
def test_a_wall_is_the_same_however_it_is_drawn(how):
    plan, centre = Plan(), [(10000, 3000), (10000, 8000), (14000, 8000)]
    faces = [(9900, 3000), (10100, 3000), (10100, 7900), (14000, 7900), (14000, 8100), (9900, 8100)]
    if how == "block":
        plan.document.blocks.new("core").add_lwpolyline(faces, close=True)
        plan.insert("walls", "core", 0, 0)
    elif how == "wide":
        plan.space.add_lwpolyline(centre, dxfattribs=plan.on("walls", const_width=200))
    elif how == "wide at each point":
        plan.space.add_lwpolyline([(*each, 200, 200) for each in centre], dxfattribs=plan.on("walls"))
    elif how == "wide and old":
        plan.space.add_polyline2d(centre, dxfattribs=plan.on("walls", default_start_width=200, default_end_width=200))
    else:
        getattr(plan, how)("walls", faces)
    imported = plan.read()
    found = sorted(only_floor(imported)["floor"].get("walls", []), key=lambda each: each["from"])
    assert (found, imported.left_out) == ([wall(*centre[:2]), wall(*centre[1:])], [])


def test_the_room_within_a_core_is_no_wall():
    plan = Plan()
    plan.outline("walls", corners(12000, 6000, 1200, 3200))
    plan.outline("walls", corners(12000, 6000, 800, 2800))
    a, b, c, d = corners(12000, 6000, 1000, 3000)
    found = only_floor(plan.read())["floor"]["walls"]
    assert len(found) == 4 and all(wall(*ends) in found for ends in ((a, b), (b, c), (d, c), (a, d)))


@pytest.mark.parametrize(("thickness", "read"), [(40, False), (50, True), (1000, True), (1100, False)])
def test_a_wall_is_50_to_1000_mm_thick_or_is_left_out(thickness, read):
    plan = Plan()
    plan.outline("walls", corners(12000, 6000, 5000, thickness))
    imported = plan.read()
    assert only_floor(imported)["floor"].get("walls", []) == [wall((9500, 6000), (14500, 6000), thickness)] * read
    assert len(imported.left_out) == (not read)


# Names


def test_a_column_takes_the_nearest_text_within_1500_mm_or_else_its_position():
    plan = Plan(columns=[(2000, 6000), (7500, 12000), (12000, 6000, "C1"), (16000, 6000, "c1"), (2000, 2000)])
    plan.label("near", 2500, 6000)
    plan.label("further", 2000, 7000)
    plan.label("just within", 3690, 2000)
    plan.label("just beyond", 9210, 12000)
    assert names(only_floor(plan.read())) == {
        (2000, 6000): "near",
        (2000, 2000): "just within",
        (7500, 12000): "X7.5Y12",
        (12000, 6000): "C1 X12Y6",
        (16000, 6000): "c1 X16Y6",
    }

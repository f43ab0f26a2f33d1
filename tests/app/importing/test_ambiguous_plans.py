"""A drawing that can be read in two ways is read in the one that is worse for punching, or is refused."""

import pytest
from drawn_plans import SLAB, SQUARE, Plan, cautions, corners, only_floor, rectangle, refusal_of, supports
from ezdxf.xclip import XClip

GRID = [(x, y) for x in (200, 6000, 12000, 18000) for y in (200, 6000)]
VOID = corners(7400, 6000, 2000, 3000)
VOID_READ = rectangle(2000, 3000, at=[7400, 6000])
either_way = pytest.mark.parametrize("draw", [Plan.outline, Plan.lines])


def area(plan):
    (floor,) = plan.read().reading.floors
    return round(floor.slab.area / 1e6, 2)


def cross(plan, role, points):
    plan.lines(role, points[::2], close=False)
    plan.lines(role, points[1::2], close=False)


@either_way
@pytest.mark.parametrize(
    ("one", "other", "both"), [((250, 900), (900, 250), (250, 250)), ((200, 700), (380,), (200, 380))]
)
def test_of_two_columns_that_cross_only_the_part_that_both_cover_is_taken(draw, one, other, both):
    plan = Plan(columns=())
    for size in (one, other):
        draw(plan, "columns", corners(6000, 6000, *size))
    floor = only_floor(plan.read())
    assert (
        supports(floor) == {(6000, 6000): rectangle(*both)}
        and "If one stands on the slab" in cautions(floor)[6000, 6000]
    )


@pytest.mark.parametrize("sides", [4, 2])
def test_a_column_of_lines_in_the_corner_of_a_larger_outline_is_the_column(sides):
    plan, (a, b, c, d) = Plan(columns=()), corners(6000, 6000, 400)
    plan.lines("columns", [b, c, d, a, b][: sides + 1], close=False)
    plan.lines("columns", corners(6200, 6200, 800))
    assert supports(only_floor(plan.read())) == {(6000, 6000): SQUARE}


def test_a_short_wall_that_stands_alone_is_a_column():
    plan = Plan()
    plan.outline("walls", corners(12000, 6000, 800, 250))
    floor = only_floor(plan.read())
    assert supports(floor)[12000, 6000] == rectangle(800, 250) and "walls" not in floor["floor"]


@either_way
@pytest.mark.parametrize(
    ("loop", "lost"),
    [(corners(9000, 10000, 2000, 4000), 8), (corners(12000, 6000, 9000, 7000), 63), (corners(7300, 7300, 3000), 9)],
    ids=["at the edge", "round a column", "with a column in its corner"],
)
def test_a_loop_on_the_slabs_layer_that_is_no_drop_panel_is_a_void(draw, loop, lost):
    plan = Plan(columns=GRID)
    draw(plan, "slab", loop)
    assert area(plan) == 240 - lost


def test_so_is_one_with_a_gap_one_that_is_crossed_out_and_one_that_runs_past_the_edge():
    plan = Plan(columns=GRID)
    plan.outline("slab", [*VOID, (VOID[0][0], VOID[0][1] + 10)], close=False)
    plan.lines("slab", crossed := corners(15000, 11000, 2000))
    cross(plan, "slab", crossed)
    plan.outline("slab", corners(3000, 12000, 2000))
    assert area(plan) == 240 - 6 - 4 - 2


def test_lines_and_zones_across_a_slab_leave_it_whole_and_caution_the_supports_near_them():
    plan = Plan(slab=corners(5025, 6000, 10050, 12000), columns=GRID)
    plan.outline("slab", corners(15000, 6000, 10000, 12000))
    plan.outline("slab", corners(3500, 6000, 7000, 12000))
    cross(plan, "slab", [(0, 9000), (16000, 0), (20000, 9000), (16000, 12000)])
    floor = only_floor(plan.read())
    assert floor["floor"]["outline"] == SLAB and "openings" not in floor["floor"]
    assert "line at (7000 mm, 6000 mm)" in cautions(floor)[6000, 6000] and not cautions(floor)[200, 200]


def test_two_lines_close_together_are_a_joint():
    plan = Plan(columns=GRID)
    for x in (6200, 6225):
        plan.lines("slab", [(x, 0), (x, 12000)], close=False)
    assert [each.slab.bounds[::2] for each in plan.read().reading.floors] == [(0, 6200), (6225, 20000)]


@either_way
def test_a_border_round_the_slab_is_no_slab(draw):
    plan = Plan(columns=GRID)
    draw(plan, "slab", corners(10000, 6000, 30000, 20000))
    plan.outline("slab", VOID)
    floor = only_floor(plan.read())["floor"]
    assert (floor["outline"], floor["openings"]) == (SLAB, [VOID_READ])


@pytest.mark.parametrize("inverted", [False, True])
def test_a_clipped_block_gives_only_the_slab_that_it_shows_within_another_block_too(inverted):
    plan = Plan(slab=None)
    plan.document.blocks.new("slab").add_lwpolyline(corners(7000, 6000, 26000, 12000), close=True)
    clip = XClip(plan.document.blocks.new("outer").add_blockref("slab", (-500, 0)))
    clip.set_block_clipping_path([(-6500, -100), (0, 12100)] if inverted else [(0, -100), (21000, 12100)])
    if inverted:
        clip.invert_clipping_path([(-7000, -500), (21000, 12500)], ignore_acad_compatibility=True)
    plan.insert("slab", "outer", 500, 0)
    assert only_floor(plan.read())["floor"]["outline"] == SLAB


@pytest.mark.parametrize("hide", ["freeze", "off"])
def test_a_hidden_layer_is_read_only_if_it_is_named_in_full(hide):
    plan, wing = Plan(), corners(22000, 6000, 4000, 12000)
    getattr(plan.document.layers.add("slab-old"), hide)()
    plan.document.blocks.new("old").add_lwpolyline(wing, close=True, dxfattribs={"layer": "slab-old"})
    plan.insert("slab", "old", 0, 0)
    for named, east in (("slab", 20000), ("slab*", 20000), (["slab", "slab-old"], 24000)):
        reading = plan.read(layers=plan.layers() | {"slab": named}).reading
        assert (reading.floors[0].slab.bounds[2], "slab-old is frozen" in reading.notes[0]) == (east, east == 20000)


@pytest.mark.parametrize("how", ["two sides", "two sides crossed", "three sides crossed", "diagonal", "dashes"])
def test_an_opening_that_is_partly_drawn_is_the_whole_rectangle(how):
    plan = Plan()
    if "sides" in how:
        plan.lines("openings", VOID[how.startswith("two") :], close=False)
    if "crossed" in how:
        cross(plan, "openings", VOID)
    if how == "diagonal":
        plan.lines("openings", VOID[::2], close=False)
    for (x, y), (u, v) in zip(VOID, [*VOID[1:], VOID[0]], strict=True) if how == "dashes" else ():
        for start in (0.03, 0.23, 0.43, 0.63, 0.83):
            plan.lines("openings", [(x + (u - x) * t, y + (v - y) * t) for t in (start, start + 0.14)], close=False)
    floor = only_floor(plan.read())
    assert floor["floor"]["openings"] == [VOID_READ] and "close nothing" in cautions(floor)[6000, 6000]


@pytest.mark.parametrize(("drawn", "says", "span"), [("ft", "m", 6000), ("cm", "in", 6000), ("cm", "in", 3500)])
def test_a_unit_is_refused_if_a_smaller_one_suits_the_columns_and_their_spans(drawn, says, span):
    columns = [(x, 6000, None, (350, 350)) for x in (2000, 2000 + span)]
    plan = Plan(columns=columns, unit=drawn, says=says)
    assert f"--units {says} or {drawn}" in refusal_of(plan.read())
    assert supports(only_floor(plan.read(units=drawn)))[2000, 6000] == rectangle(350, 350)


@pytest.mark.parametrize(("unit", "span"), [("m", 9000), ("in", 9144)])
def test_large_columns_at_usual_spans_keep_the_stated_unit(unit, span):
    assert not Plan(columns=[(x, 6000, None, (610, 610)) for x in (2000, 2000 + span)], unit=unit).read().errors


def dashes(plan, points):
    for (x, y), (u, v) in zip(points, [*points[1:], points[0]], strict=True):
        for low, high in ((0, 0.2), (0.4, 0.6), (0.8, 1)):
            plan.lines("columns", [(x + (u - x) * t, y + (v - y) * t) for t in (low, high)], close=False)


@pytest.mark.parametrize(
    ("draw", "expected"),
    [
        (lambda p: p.lines("columns", [(5950, 5700), (5950, 6300)], close=False), {(5825, 6000): rectangle(250, 600)}),
        (
            lambda p: p.outline("columns", [(6000, 5700), (6000, 6000), (5700, 6000)], close=False),
            {(5850, 5850): rectangle(300, 300)},
        ),
        (
            lambda p: p.outline("columns", [*corners(6000, 6000, 300), (5850, 5860)], close=False),
            {(6000, 6000): rectangle(300, 300)},
        ),
        (lambda p: dashes(p, corners(6000, 6000, 300)), {(6000, 6000): rectangle(300, 300)}),
    ],
    ids=["flush on three faces", "flush on two", "not closed", "dashed"],
)
def test_lines_within_a_columns_outline_show_a_smaller_column(draw, expected):
    plan = Plan(columns=[(6000, 6000, None, (600, 600))])
    draw(plan)
    floor = only_floor(plan.read())
    assert supports(floor) == expected and "smaller column" in cautions(floor)[next(iter(expected))]


def test_diagonals_and_a_grid_line_show_no_column_and_a_stray_line_is_a_doubt():
    plan = Plan(columns=[(6000, 6000), (12000, 6000)])
    cross(plan, "columns", corners(6000, 6000, 400))
    plan.lines("columns", [(6000, 5800), (6000, 6200)], close=False)
    plan.lines("columns", [(11900, 5900), (12100, 5900)], close=False)
    floor = only_floor(plan.read())
    assert supports(floor) == {(6000, 6000): SQUARE, (12000, 6000): SQUARE}
    assert not cautions(floor)[6000, 6000] and "taken whole" in cautions(floor)[12000, 6000]


def test_twin_columns_whose_labels_could_be_swapped_are_named_for_their_positions():
    plan = Plan(columns=[(6000, 6000), (6900, 6000), (12000, 6000, "C3")])
    plan.label("C1", 5300, 6300)
    plan.label("C2", 6200, 6300)
    floor = only_floor(plan.read())
    assert [each["name"] for each in floor["connections"]] == ["X6Y6", "X6.9Y6", "C3"]
    assert "(C1, C2)" in cautions(floor)[6900, 6000]


def test_a_title_between_two_plans_is_noted():
    plan = Plan(columns=[(6000, 6000), (6000, 26000)])
    plan.outline("slab", corners(10000, 26000, 20000, 12000))
    plan.label("Level 2", 0, 15000)
    assert "The title 'Level 2' stands between two slabs. Check whose it is." in plan.read().reading.notes


def test_the_control_points_of_a_spline_fitted_polyline_are_no_edge():
    plan = Plan(slab=None)
    edge = plan.outline("slab", SLAB, flags=4)
    edge.insert_vertices(1, [(10000, -5000)], {"flags": 16})
    assert only_floor(plan.read())["floor"]["outline"] == SLAB

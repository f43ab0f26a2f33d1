"""Perimeters at skew edges and corners, against closed forms. The column is 400 mm, and 2d is 500 mm."""

import math

import punchgraph
import pytest
from floors import ELL, ROUND, alone, by_name, column, floor, polar, turn, wall
from punchgraph.geometry.shapes.offsetting import Core
from sample_case import U_1, checked, numbers, sample
from shapely import Point, affinity, box

HALF_TURN = 500 * math.pi


def u_1(*, support=None, at=(0, 0), **plan):
    result = alone(floor(column("A", *at, **({"support": support} if support else {})), **plan))
    return numbers(result)["u_1"], result.location


def west_edge(x):
    return [[x, -30000], [30000, -30000], [30000, 30000], [x, 30000]]


@pytest.mark.parametrize("degrees", [0, 0.5, 10, 30, 45, 60, 89.5, 90, 135, -20])
@pytest.mark.parametrize("gap", [0, 300])
def test_a_turned_square_has_two_sides_a_half_turn_and_legs_as_long_as_its_depth(degrees, gap):
    depth = 400 * sum(map(abs, polar(1, degrees)))
    support = {"shape": "rectangle", "x": 400, "y": 400, "angle": degrees}
    expected = (pytest.approx(800 + HALF_TURN + depth + 2 * gap), "edge")
    assert u_1(support=support, outline=west_edge(-depth / 2 - gap)) == expected
    stated = checked(sample(100, support=support, edges={"west": gap}))
    assert (numbers(stated)["u_1"], stated.location) == expected


@pytest.mark.parametrize(
    ("degrees", "location"),
    [(30, "corner"), (60, "corner"), (90, "corner"), (135, "corner"), (169, "corner"), (171, "edge"), (180, "edge"),
     (200, "edge"), (259, "edge"), (261, "reentrant"), (300, "reentrant")],
)  # fmt: skip
def test_a_round_column_in_a_corner_turns_through_the_corners_angle(degrees, location):
    """Its centre is 250 mm from both edges."""
    outline = [[0, 0], *(polar(40000, degrees * step / 4) for step in range(5))]
    at = polar(250 / math.sin(math.radians(degrees / 2)), degrees / 2)
    assert u_1(support=ROUND, at=at, outline=outline) == (pytest.approx(500 + 700 * math.radians(degrees)), location)


@pytest.mark.parametrize("radius", [3000, 15000])
def test_within_a_curved_edge_the_legs_are_radial(radius):
    centre = radius - 300
    expected = 700 * (math.pi - 2 * math.asin(700 / centre)) + 2 * (radius - math.sqrt(centre**2 - 700**2))
    found = u_1(support=ROUND, at=polar(centre, 20), outline=[[radius, 0, 1], [-radius, 0, 1]])
    assert found == (pytest.approx(expected), "edge" if radius > 10000 else "corner")


def test_outside_a_curved_edge_the_legs_head_for_its_centre():
    outline = [[-30000, 0], [-4000, 0, -1], [4000, 0], [30000, 0], [30000, 30000], [-30000, 30000]]
    expected = 700 * (math.pi + 2 * math.asin(700 / 4300)) + 2 * (math.sqrt(4300**2 - 700**2) - 4000)
    assert u_1(support=ROUND, at=(0, 4300), outline=outline) == (pytest.approx(expected), "edge")


@pytest.mark.parametrize("past", [50, 200, 300])
def test_a_column_past_the_edge_loses_what_stands_beyond_it(past):
    assert u_1(outline=west_edge(past - 200)) == (pytest.approx(1200 + HALF_TURN - 2 * past), "edge")


def test_a_corner_column_on_the_centre_lines_keeps_a_quarter():
    result = alone(floor(column(), outline=[[0, 0], [30000, 0], [30000, 30000], [0, 30000]]))
    assert (numbers(result)["u_1"], numbers(result)["u_0"]) == pytest.approx((400 + HALF_TURN / 2, 400))


@pytest.mark.parametrize(("jog", "longer"), [(100, 100), (-100, -100)], ids=["outwards", "inwards"])
def test_a_jog_behind_the_column_moves_one_leg(jog, longer):
    outline = [[-300, -30000], [30000, -30000], [30000, 30000], [-300 - jog, 30000], [-300 - jog, 0], [-300, 0]]
    assert u_1(outline=outline) == (pytest.approx(1400 + HALF_TURN + longer), "edge")


def test_a_leg_goes_to_the_corner_of_a_step_that_it_would_miss():
    """The corner is 50 mm inside the line of the leg, and the step beyond it is 300 mm deep."""
    outline = [[-300, -30000], [30000, -30000], [30000, 30000], [-600, 30000], [-600, 650], [-300, 650]]
    reach = math.hypot(300, 650)
    turned = math.atan2(650, -300) - math.acos(min(700 / reach, 1))
    leg = math.sqrt(reach**2 - 700**2)
    assert u_1(support=ROUND, outline=outline) == (pytest.approx(300 + 700 * (math.pi / 2 + turned) + leg), "edge")


def test_slab_that_runs_on_between_an_edge_and_a_distant_notch_is_crossed():
    """A corner perimeter would ignore the wing, so this edge column keeps its own."""
    found = checked(sample(100, edges={"west": 0}, notch={"corner": "north_east", "x": 1500, "y": 0}))
    assert (numbers(found)["u_1"], found.location) == (pytest.approx(1200 + HALF_TURN), "edge")


def test_two_notches_on_a_diagonal_leave_a_perimeter_in_two_parts():
    outline = [
        [-200, -200],
        [-200, -30000],
        [30000, -30000],
        [30000, 200],
        [200, 200],
        [200, 30000],
        [-30000, 30000],
        [-30000, -200],
    ]
    assert u_1(outline=outline) == (pytest.approx(1600 + HALF_TURN), "edge")


def test_a_polygon_is_its_convex_hull():
    hull = 800 + 250 + math.hypot(550, 450) + 250 + 700
    result = alone(floor(column(support=ELL)))
    assert (numbers(result)["u_1"], numbers(result)["u_0"]) == pytest.approx((hull + 2 * HALF_TURN, hull))


def test_a_polygon_that_is_a_rectangle_is_checked_as_one():
    square = {"shape": "polygon", "points": [polar(200 * math.sqrt(2), 75 + 90 * n) for n in range(4)]}
    assert numbers(alone(floor(column(support=square), code="as3600-2018")))["u"] == pytest.approx(2600)


def test_length_within_a_wall_does_not_count():
    assert u_1(walls=[wall((0, 300), (0, 5000))]) == (pytest.approx(U_1 - 250), "internal")


def test_length_within_another_support_does_not_count():
    data = floor(column("A"), column("B", 0, 800, support={"shape": "rectangle", "x": 300, "y": 300}))
    assert numbers(by_name(punchgraph.check, data)["A"])["u_1"] == pytest.approx(U_1 - 300)


@pytest.mark.parametrize("degrees", [0, 25, 140])
def test_a_turned_slot_that_points_at_a_round_column_is_as_wide_as_the_square_of_its_area(degrees):
    slot = {"shape": "rectangle", "x": 400, "y": 100, "at": polar(1000, degrees), "angle": degrees}
    assert u_1(support=ROUND, openings=[slot])[0] == pytest.approx(700 * (math.tau - 2 * math.atan(100 / 800)))


def test_an_opening_that_wraps_round_the_column_shades_over_a_half_turn():
    points = [[-400, -400], [-300, -400], [-300, 300], [300, 300], [300, -400], [400, -400], [400, 400], [-400, 400]]
    found, _ = u_1(support=ROUND, openings=[{"shape": "polygon", "points": points}])
    assert found == pytest.approx(700 * 2 * math.atan(300 / 400))


@pytest.mark.parametrize("code", ["ec2-2004-uk", "aci318-19", "as3600-2018"])
@pytest.mark.parametrize("mouth", [1500, 30000])
def test_a_slot_in_the_outline_is_no_better_than_the_same_slot_as_an_opening(code, mouth):
    slot = [[200, mouth], [200, 400], [-200, 400], [-200, mouth]]
    corners = [[-30000, -30000], [30000, -30000], [30000, mouth], [-30000, mouth]]
    cut_in = alone(floor(column(), outline=corners[:3] + slot + corners[3:], code=code))
    opening = alone(floor(column(), outline=corners, openings=[{"shape": "polygon", "points": slot}], code=code))
    assert cut_in.utilisation >= opening.utilisation - 1e-9 > alone(floor(column(), code=code)).utilisation


@pytest.mark.parametrize("stack", [{"method": "shearfix"}, {"code": "ec2-2023"}], ids=str)
def test_a_kink_of_3_mm_does_not_make_a_long_side_count(stack):
    kinked = [[-800, -150], [0, -153], [800, -150], [800, 150], [0, 153], [-800, 150]]
    supports = {"shape": "rectangle", "x": 1600, "y": 300}, {"shape": "polygon", "points": kinked}
    straight, bent = (alone(floor(column(support=support), **stack)).utilisation for support in supports)
    assert bent == pytest.approx(straight, rel=0.02)


def test_a_cores_corner_beside_its_shaft_keeps_a_quarter_turn_and_two_punched_lengths():
    shaft = {"shape": "polygon", "points": [[-4000, -3000], [-125, -3000], [-125, -125], [-4000, -125]]}
    walls = [wall((0, 0), (-5000, 0)), wall((0, 0), (0, -3000))]
    data = floor(column(support={"shape": "wall_corner"}), openings=[shaft], walls=walls, method="shearfix")
    assert numbers(alone(data))["u_1"] == pytest.approx(2 * 375 + HALF_TURN / 2)


def test_studs_in_a_line_along_a_leg_of_the_outer_perimeter_are_passed_once():
    """However rounding bends that line."""
    for bend in (-1e-13, 0.0, 1e-13):
        for degrees in range(0, 360, 7):
            corners = [
                turn(point, degrees) for point in ((0, -500), (300, -500 + bend), (600, -500), (600, 500), (0, 500))
            ]
            start, pieces, end = Core(corners).curve(100, *(math.radians(degrees + each) for each in (-90, 90)))
            assert (*start, *end) == pytest.approx((*turn((0, -600), degrees), *turn((0, 600), degrees)), abs=1e-6)
            assert sum(piece.length for piece in pieces) == pytest.approx(2200 + 100 * math.pi)


def test_where_the_legs_converge_a_main_rail_still_starts_within_half_a_depth_of_the_face():
    support = {"shape": "rectangle", "x": 690, "y": 620, "angle": 23}
    outline = [[19656, 16165], [211, 452, -0.19], [-1888, -204], [-26819, 1653], [-20000, -20000], [20000, -20000]]
    slab = {"h": 350, "d": 300, "fck": 30, "rho_x": 0.006, "rho_y": 0.006}
    result = alone(floor(column(V=700, support=support), outline=outline, slab=slab, beta=1.4), punchgraph.design)
    face = affinity.rotate(box(-345, -310, 345, 310), 23)
    starts = [face.distance(Point(rail.studs[0])) for rail in result.layout.rails if rail.role == "main"]
    assert result.status == "ok_reinforced" and max(starts) <= 150.1


def test_a_triangle_that_faces_out_of_a_corner_has_the_u_0_of_a_corner():
    support = {"shape": "polygon", "points": [[0, 0], [900, 0], [0, 900]]}
    result = alone(floor(column(support=support), outline=[[0, 0], [30000, 0], [30000, 30000], [0, 30000]]))
    assert (result.location, numbers(result)["u_0"]) == ("corner", 750)


@pytest.mark.parametrize(("gap", "b_05"), [(690, 750 + 2 * 375 + 125 * math.pi), (710, 3000 + 250 * math.pi)])
def test_the_second_generation_chooses_its_route_by_whole_lengths(gap, b_05):
    """Round a 1000 mm column, the run to the edge is the shorter while the gap is under 500 + 62.5 pi = 696 mm."""
    case = sample(code="ec2-2023", support={"shape": "rectangle", "x": 1000, "y": 1000}, edges={"west": gap})
    assert numbers(alone(case))["b_05"] == pytest.approx(b_05)

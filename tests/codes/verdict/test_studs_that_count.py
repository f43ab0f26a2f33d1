"""A stud counts only where reinforcement runs unbroken to it, and only as far out as the layout reaches all round."""

import math

import pytest
import shapely
from every_stack import stacked, with_studs
from given_layouts import arms, spokes
from sample_case import SLAB, checked, failures, numbers, sample

THIN = SLAB | {"h": 250, "d": 200}
ON_ARMS = with_studs("as3600", "aci", "csa")
IN_ZONES = with_studs("ec2", "mc")
WITH_GAPS_OF_2D = with_studs("ec2-2004", but=["tr060"])


def given(stack, rails, **sections):
    pattern = "cruciform" if stack["code"].startswith(("ec2", "mc")) else "orthogonal"
    held = {"pattern": pattern, "diameter": 16, "rails": rails}
    case = sample(600, slab=THIN, reinforcement=held, options={"check_outside": True}) | sections
    return checked(stacked(case, stack))


def outer_length(result):
    return result.evaluation["outer_perimeter"].length


def outer_rule(stack, d=200):
    """The outer perimeter's distance from the studs, the widest gap that counts whole, and what a wider one gives."""
    if stack["code"].startswith("ec2-2004"):
        return 1.5 * d, (3.5 if stack["method"] == "tr060" else 2) * d, 2 * d
    # The Model Code takes the bottom cover off the depth.
    return (d - 25 * (stack["code"] == "mc2010")) / 2, 3 * d, 3 * d


def octagon(last):
    """Round rails 380 apart on each side, whose last studs stand this far from the centre, at d/2."""
    return 4 * 380 + 4 * math.sqrt(2) * (last - 190) + 200 * math.pi


def one_long_rail(long, short):
    rails = arms([short] * 4)
    return [rails[0] | {"studs": long}, *rails[1:]]


UNEVEN = {
    "one long rail": one_long_rail(20, 3),
    "one long arm": arms([20, 3, 3, 3]),
    "two long arms": arms([20, 3, 20, 3]),
    "one short arm": arms([20, 20, 3, 20]),
    "one short rail": one_long_rail(3, 20),
}


@ON_ARMS
@pytest.mark.parametrize("rails", UNEVEN.values(), ids=UNEVEN)
def test_long_rails_do_not_make_up_for_short_ones(stack, rails):
    result = given(stack, rails)
    assert outer_length(result) == pytest.approx(octagon(500))
    assert any("drawn as if none ran beyond 300 mm" in warning for warning in result.warnings)


@IN_ZONES
@pytest.mark.parametrize("name", list(UNEVEN)[:4])
def test_the_long_arms_of_a_cruciform_do_not_make_up_for_a_short_one(stack, name):
    offset, whole, widest = outer_rule(stack)
    diagonal = math.sqrt(2) * 310
    expected = 4 * 380 + 4 * (diagonal if diagonal <= whole else widest) + 2 * math.pi * offset
    assert outer_length(given(stack, UNEVEN[name])) == pytest.approx(expected)


@ON_ARMS
def test_a_rail_at_a_closer_spacing_is_as_short_as_it_measures(stack):
    rails = arms([6] * 4)
    assert outer_length(given(stack, [rails[0] | {"spacing": 70}, *rails[1:]])) == pytest.approx(octagon(650))


@ON_ARMS
def test_a_short_rail_between_two_long_ones_shortens_nothing(stack):
    rails = [*arms([8] * 4, places=(-120, 120)), *arms([2, 0, 0, 0], places=[0])]
    assert outer_length(given(stack, rails)) == pytest.approx(4 * 240 + 4 * math.sqrt(2) * 880 + 200 * math.pi)


@ON_ARMS
def test_long_rails_at_the_corners_do_not_carry_a_wide_bay_of_short_ones(stack):
    rails = [*arms([12] * 4, places=(-390, 390), start=500), *arms([2] * 4, places=(-195, 0, 195), start=500)]
    result = given(stack, rails, support={"shape": "rectangle", "x": 800, "y": 800})
    assert outer_length(result) == pytest.approx(4 * 780 + 4 * math.sqrt(2) * 210 + 200 * math.pi)


@ON_ARMS
@pytest.mark.parametrize("size", [20, 110])
def test_holes_that_stop_two_arms_do_not_bring_in_the_flanks_of_the_other_two(stack, size):
    holes = [
        {"shape": "circle", "diameter": size, "at": [x, y * (490 + size / 2)]} for x in (-190, 190) for y in (-1, 1)
    ]
    result = given(stack, arms([16, 2, 16, 2]), openings=holes)
    assert numbers(result)["reach_all_round"] == 1600
    assert outer_length(result) < octagon(400)


@ON_ARMS
def test_a_side_in_shadow_counts_for_little_more_than_a_free_edge(stack):
    # The shadow takes all the north side. Two diagonals and three tips are left, and the arcs round them.
    hole = {"shape": "rectangle", "x": 420, "y": 400, "at": [0, 400]}
    result = given(stack, arms([12, 0, 12, 12]), openings=[hole])
    assert outer_length(result) == pytest.approx(3 * 380 + 2 * math.sqrt(2) * 1210 + 200 * math.pi, rel=0.001)


@with_studs("ec2", "aci", "csa", "mc")
def test_crowded_rails_on_one_side_do_not_pay_for_few_on_the_other(stack):
    even = given(stack, arms([8] * 4))
    crowded = given(stack, [*arms([8] * 4), *arms([8, 0, 0, 0], places=(-135, -80, -27, 27, 80, 135))])
    # The west half has 4 of the 14 rails. That is three quarters of a half's share of 32 / 3.
    assert (numbers(even)["even_share"], numbers(crowded)["even_share"]) == (1, pytest.approx(32 / 3 / 14, rel=0.01))
    steel = {"ec2-2023": "rho_w", "aci318-19": "A_v", "csa-a23.3-19": "A_vs"}.get(stack["code"], "A_sw")
    steel = "n_C" if stack["method"] == "tr060" else steel
    assert numbers(crowded)[steel] == pytest.approx(numbers(even)[steel] * 32 / 3 / 8, rel=0.01)
    assert any("crowd to one side" in warning for warning in crowded.warnings)


@with_studs("ec2-2004-uk", "ec2-2004-sg")
def test_a_lone_stud_at_a_corner_does_not_lend_a_short_arm_its_reach(stack):
    rails = [*arms([0, 2, 0, 0], places=(-200, 100)), *arms([0, 0, 4, 0], places=(-200, 100)), {"studs": [[-600, 400]]}]
    result = given(stack, rails, edges={"south": 0, "east": 0}, loads=[{"V": 100}])
    assert (numbers(result)["last_row"], "reach" in failures(result)) == (pytest.approx(200), True)


def test_under_the_2023_text_the_middle_of_a_long_side_has_its_rails_too():
    site = {"support": {"shape": "rectangle", "x": 1200, "y": 1200}, "options": {"D_lower": 16}}
    ends = arms([4] * 4, places=(-600, -310, 310, 600), start=700)
    middles = arms([4] * 4, places=(-100, 100), start=700)
    bare, filled = (given({"code": "ec2-2023"}, rails, **site) for rails in (ends, [*ends, *middles]))
    assert (numbers(bare)["s_t_inner"], "tangential_spacing" in failures(bare)) == (pytest.approx(620), True)
    assert numbers(filled)["s_t_inner"] < 620
    assert numbers(filled)["rho_w"] == pytest.approx(numbers(bare)["rho_w"])


@ON_ARMS
def test_rails_that_an_edge_stops_are_not_short_but_rails_with_room_are(stack):
    stopped, with_room = (given(stack, arms([n, 12, 12, 12]), edges={"east": 670}) for n in (6, 5))
    assert (numbers(stopped)["reach_all_round"], numbers(with_room)["reach_all_round"]) == (1200, 500)


@ON_ARMS
def test_a_small_opening_excuses_only_the_rail_that_it_stops(stack):
    opening = {"shape": "circle", "diameter": 20, "at": [640, 190]}
    rails = arms([3, 12, 12, 12])
    assert numbers(given(stack, rails, openings=[opening]))["reach_all_round"] == 300
    rails[0] |= {"studs": 12}
    assert numbers(given(stack, rails, openings=[opening]))["reach_all_round"] == 1200


@ON_ARMS
def test_a_short_rail_along_a_free_edge_shortens_the_others(stack):
    rails = arms([10, 10, 0, 10], places=(-130, 130))
    rails[3] |= {"studs": 4}
    assert rails[3]["at"] == [-130, 300]
    assert numbers(given(stack, rails, edges={"west": 0}))["reach_all_round"] == 400


@ON_ARMS
def test_a_side_with_no_rail_fails_however_small_the_column(stack):
    rails = arms([8, 0, 8, 0], places=(-40, 40), start=150)
    assert "rails_on_every_side" in failures(given(stack, rails, support={"shape": "rectangle", "x": 100, "y": 100}))


@IN_ZONES
def test_a_ring_of_studs_beyond_a_bare_band_counts_for_nothing(stack):
    cross = arms([14] * 4)
    # In the last row, 1400 from the corner, and well clear of both arms.
    turns = [(quarter, math.radians(90 * quarter + angle)) for quarter in range(4) for angle in (30, 45, 60)]
    corners = [(200, 200), (-200, 200), (-200, -200), (200, -200)]
    ring = [{"studs": [[corners[q][0] + 1400 * math.cos(a), corners[q][1] + 1400 * math.sin(a)]]} for q, a in turns]
    result = given(stack, [*cross, *ring])
    offset, _, widest = outer_rule(stack)
    assert outer_length(result) == pytest.approx(4 * 380 + 4 * widest + 2 * math.pi * offset)
    assert [rail.role for rail in result.layout.rails].count("distribution") == 12
    assert any("no unbroken reinforcement" in warning for warning in result.warnings)


@WITH_GAPS_OF_2D
@pytest.mark.parametrize(("aside", "detached"), [(190, 0), (210, 1)])
def test_a_shadow_in_a_gap_does_not_join_a_rail_to_the_support(stack, aside, detached):
    # The east arm's rails are 580 apart, but under 2d = 400 without the shadow. Half of 2d is the furthest aside.
    rails = [*arms([4] * 4, places=(-290, 290), start=400), {"studs": [[700, 290 - aside]]}]
    hole = {"shape": "rectangle", "x": 100, "y": 520, "at": [1150, -180]}
    result = given(stack, rails, support={"shape": "rectangle", "x": 600, "y": 600}, openings=[hole])
    assert numbers(result)["rails_detached"] == detached


@WITH_GAPS_OF_2D
@pytest.mark.parametrize(("behind", "detached"), [(710, 0), (700, 1)])
def test_a_stud_that_lags_in_its_row_does_not_join_one_that_leads_in_the_next(stack, behind, detached):
    # Rows stand at 300, 400 ... 800 from the centre. The last stud is 120 or 130 beyond the one behind it.
    rails = [
        *spokes(4, 300, 100, 6),
        {"studs": [[r * 0.5**0.5] * 2 for r in range(behind - 300, behind + 1, 100)]},
    ]
    held = {"pattern": "radial", "diameter": 10, "rails": [*rails, {"studs": [[830 * 0.6, 830 * 0.8]]}]}
    slab = SLAB | {"h": 400, "d": 350}
    result = checked(sample(600, slab=slab, support={"shape": "circle", "diameter": 400}, reinforcement=held) | stack)
    assert numbers(result)["rails_detached"] == detached


@with_studs("ec2-2004-uk", "ec2-2004-sg")
@pytest.mark.parametrize(("studs", "reach"), [([3, 3, 3, 3], 400), ([2, 2, 2, 3], 250)])
def test_lone_studs_at_the_corners_do_not_stand_in_for_the_last_row_of_an_arm(stack, studs, reach):
    lone = [{"studs": [[x * a, y * b]]} for a, b in ((600, 400), (400, 600)) for x in (-1, 1) for y in (-1, 1)]
    result = given(stack, [*arms(studs, places=(-200, 200), spacing=150), *lone])
    assert numbers(result)["last_row"] == pytest.approx(reach)


@IN_ZONES
def test_a_secondary_rail_that_fills_a_widening_gap_counts(stack):
    fillers = spokes(16, 600, 100, 4)[1::2]
    held = {"pattern": "radial", "diameter": 12, "rails": [*spokes(8, 300, 100, 7), *fillers]}
    result = checked(sample(600, support={"shape": "circle", "diameter": 400}, reinforcement=held) | stack)
    offset, *_ = outer_rule(stack, d=250)
    assert outer_length(result) == pytest.approx(32 * 900 * math.sin(math.pi / 16) + 2 * math.pi * offset)


@with_studs()
@pytest.mark.parametrize("gap", [0, 60])
def test_rails_on_one_face_at_a_notch_fail(stack, gap):
    rails = arms([5, 0, 0, 0], places=(-150, 50), spacing=140)
    result = given(stack, rails, notch={"corner": "north_east", "x": gap, "y": gap}, beta=1.3, loads=[{"V": 100}])
    spacing = {"tangential_spacing_inner", "tangential_spacing", "first_row_spacing", "two_rails_a_side"}
    assert failures(result) & ({"rail_spacing"} if stack["code"].startswith("csa") else spacing)
    # The way round the three bare faces is longer than they are.
    assert result.evaluation["survey"].widest_gap() > 1200


def test_the_corner_studs_of_the_shearfix_cruciform_all_count():
    # Section 13.2: main rails from the corners' diagonals, secondary rails across them, and a further stud at 0.75d.
    held = {"pattern": "cruciform", "diameter": 10, "rails": 8, "per_rail": 3, "first": 125, "spacing": 180}
    result = checked(sample(600, method="shearfix", reinforcement=held | {"secondary": True}))
    studs = [stud for rail in result.layout.rails for stud in rail.studs]
    assert any(len(rail.studs) == 1 for rail in result.layout.rails)
    assert outer_length(result) == pytest.approx(shapely.MultiPoint(studs).convex_hull.length + 750 * math.pi)

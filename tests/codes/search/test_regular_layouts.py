"""What a detailer asks of a designed layout, measured from its coordinates."""

import cmath
import math
from itertools import combinations, pairwise
from pathlib import Path

import punchgraph
import pytest
from every_stack import with_studs
from office_packs import write
from punchgraph.app.reports.rail_types import parts_of
from sample_case import SLAB, checked, designed, failures, sample
from search_cases import USER_PACKS, search_case, write_user_packs
from shapely import LineString

RELEASED = Path(__file__).parents[2] / "released" / "examples"
STEEL = SLAB | {"rho_x": 0.02, "rho_y": 0.02}


def studs(result):
    return [complex(*stud) for rail in result.layout.rails for stud in rail.studs]


def same(one, other):
    return len(one) == len(other) and all(min(abs(a - b) for b in other) < 0.5 for a in one)


def overstressed(case, by=1.2):
    use = checked(case | {"reinforcement": {"kind": "none"}}).unreinforced_utilisation
    return case | {"loads": [load | {"V": load["V"] * by / use} for load in case["loads"]]}


def strips(layout):
    for rail in layout.rails:
        way = cmath.rect(1, rail.angle)
        start = complex(*rail.studs[0]) - way * rail.stations[0]
        ends = [(end.real, end.imag) for end in (start, start + way * rail.length)]
        yield LineString(ends).buffer(layout.rail_width / 2 - 0.01, cap_style="flat")


@with_studs()
@pytest.mark.parametrize("size", [300, 550])
def test_a_square_internal_column_gets_two_types_at_most_and_is_the_same_after_a_quarter_turn(stack, size):
    case = sample(slab=STEEL, support={"shape": "rectangle", "x": size, "y": size}) | stack
    result = designed(overstressed(case | {"loads": [{"V": 500, "Mx": 20}]}))
    assert len({rail.designation for rail in result.layout.rails}) <= 2
    assert same(studs(result), [stud * 1j for stud in studs(result)])
    assert same(studs(result), [stud.conjugate() for stud in studs(result)])


@pytest.mark.parametrize("method", ["linkstud", "shearfix"])
def test_a_layout_is_its_own_mirror_image_about_an_opening_on_its_axis(method):
    opening = {"shape": "rectangle", "x": 300, "y": 250, "at": [0, 800]}
    result = designed(overstressed(sample(method=method, openings=[opening])))
    assert same(studs(result), [-stud.conjugate() for stud in studs(result)])


@pytest.fixture(scope="module")
def layouts(tmp_path_factory):
    rules = write_user_packs(tmp_path_factory.mktemp("rules"))
    results = (punchgraph.design(search_case(seed), rules=rules).connections[0] for seed in range(50, 66))
    return [result for result in results if result.layout]


def test_no_rail_has_one_stud_and_no_two_strips_overlap(layouts):
    assert len(layouts) > 12
    for result in layouts:
        assert min(len(rail.studs) for rail in result.layout.rails) >= 2
        assert not any(one.intersects(other) for one, other in combinations(strips(result.layout), 2))


def test_rails_stand_at_multiples_of_7_5_degrees_and_studs_at_multiples_of_25_mm(layouts):
    for rail in (rail for result in layouts for rail in result.layout.rails):
        assert math.remainder(math.degrees(rail.angle), 7.5) == pytest.approx(0, abs=1e-6)
        assert all(math.remainder(math.dist(*pair), 25) == pytest.approx(0, abs=1e-6) for pair in pairwise(rail.studs))


def test_a_deep_slab_gets_no_spacing_under_half_its_depth():
    case = sample(slab=SLAB | {"h": 900, "d": 840}, support={"shape": "rectangle", "x": 900, "y": 900})
    figures = designed(overstressed(case, 1.3)).layout.reinforcement
    assert figures["spacing"] >= 420 and figures["spacing"] % 50 == 0


def test_a_spacing_under_half_the_depth_is_used_where_the_studs_that_are_asked_for_need_it():
    """(6.52) with 8 studs of 10 mm in a row asks for 116 mm at most."""
    assert designed(sample(1100, reinforcement={"diameter": 10, "rails": 8})).layout.reinforcement["spacing"] == 100


def test_the_shearfix_cruciform_has_two_parallel_secondary_rails_at_each_corner_and_is_used_if_asked_for():
    case = overstressed(sample(method="shearfix", support={"shape": "rectangle", "x": 550, "y": 550}), 1.1)
    assert designed(case).layout.pattern == "radial"
    layout = designed(case | {"reinforcement": {"pattern": "cruciform"}}).layout
    secondary = [rail for rail in layout.rails if rail.role == "secondary"]
    assert [len(rail.studs) for rail in secondary] == [2] * 8
    (axis,) = {round(abs(math.sin(rail.angle))) for rail in secondary}
    # One stands on the corner's setting-out point, 125 mm along its diagonal, and the next 0.75 d beyond it.
    assert sorted({round(abs(rail.studs[0][1 - axis]), 1) for rail in secondary}) == pytest.approx([363.4, 550.9])


@pytest.mark.parametrize(("V", "behind"), [(600, False), (800, True)])
def test_the_face_towards_an_edge_gets_rails_where_the_closed_perimeter_is_overstressed_too(V, behind):
    """The closed perimeter of 4742 mm lies in the slab, and carries 669 kN. That to the edge is 3871 mm."""
    result = designed(sample(V, edges={"west": 550}, beta=1.25))
    assert result.location == "edge"
    assert any(stud.real < -200 and abs(stud.imag) < 200 for stud in studs(result)) == behind


def test_the_costs_can_be_overridden_and_least_steel_can_be_chosen():
    def found(**sections):
        result = designed(sample(1050, **sections))
        return result.layout.stud_count, result.evaluation["layout_steel"]

    usual, few, light = found(), found(overrides={"stud_cost": 50}), found(options={"optimise": "steel"})
    assert few[0] < usual[0] and few[1] > usual[1] >= light[1]


def under(name, tmp_path, case):
    write(tmp_path, USER_PACKS[name], pack=name)
    return punchgraph.design(case | {"code": name}, rules=tmp_path).connections[0]


def test_a_pack_may_ask_for_a_closer_spacing_near_the_support(tmp_path):
    result = under("near-rows", tmp_path, sample(1100))
    first, second, *others = (round(math.dist(*pair)) for pair in pairwise(result.layout.rails[0].studs))
    assert (first, second) == (125, 125) and min(others) > 125
    again = under("near-rows", tmp_path, sample(1100, reinforcement=result.layout.reinforcement))
    assert again.layout.rails == result.layout.rails
    even = designed(sample(1100, reinforcement={"spacing": 175})).to_dict()["layout"]["rails"]
    assert failures(under("near-rows", tmp_path, sample(1100, reinforcement={"rails": even}))) == {"near_spacing"}


def test_a_layout_is_found_where_only_a_fifth_row_makes_it_pass(tmp_path):
    assert under("fifth-row", tmp_path, sample(800)).layout.reinforcement["per_rail"] == 5


def test_a_search_that_is_cut_short_says_so(monkeypatch):
    monkeypatch.setattr("punchgraph.codes.search.cheapest.MOST_STUDS_TRIED", 100)
    assert "cut short" in designed(sample(reinforcement={"spacing": 200})).reason


def test_the_released_building_has_few_types_and_little_more_steel_than_the_least():
    """Designed for least steel, with any rails, it has 22.1 litres of studs."""
    parts = parts_of(punchgraph.design(RELEASED / "building.xlsx"))
    litres = sum(part.studs * part.rail.height * math.pi * part.rail.diameter**2 / 4e6 for part in parts)
    assert len(parts) <= 20 and litres <= 1.3 * 22.1
    assert min(len(part.rail.stations) for part in parts) == 2

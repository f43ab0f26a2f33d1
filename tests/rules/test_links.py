import math

import pytest
from punchgraph.app.reports.drawings.plan import plan_of
from punchgraph.app.reports.drawings.svg import svg
from punchgraph.app.reports.wording import provision
from sample_case import U_1, V_RD_C, checked, designed, failures, faults, numbers, sample
from shapely import MultiPoint, Point, box

V_ED = 1.15 * 1200e3 / (U_1 * 250)
# Where 2 (x + y) + 2 pi a reaches the length of equation (6.54).
A_OUT = (1.15 * 1200e3 / (V_RD_C * 250) - 1600) / math.tau


def links(V=1200, **held):
    return sample(V, reinforcement={"kind": "links", "first": 100, "spacing": 150} | held)


@pytest.mark.parametrize("angle", [90, 60, 45])
def test_links_get_the_area_and_the_perimeters_of_the_closed_forms(angle):
    result = designed(links(angle=angle))
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    expected = {
        "A_sw_req": (V_ED - 0.75 * V_RD_C) * U_1 * 150 / (1.5 * 312.5 * sine),
        "A_sw_min": 0.08 * math.sqrt(30) / 500 * 150 * U_1 / (1.5 * sine + cosine),
        "a_out": A_OUT,
        "n_sr": math.ceil((A_OUT - 375 - 100) / 150) + 1,
    }
    assert (result.status, result.layout) == ("ok_reinforced", None)
    assert {name: numbers(result)[name] for name in expected} == pytest.approx(expected)


def test_legs_are_set_out_with_the_area_the_spacing_and_the_outer_perimeter_that_the_code_asks_for():
    result = designed(links())
    legs, column = result.to_dict()["legs"], box(-200, -200, 200, 200)
    assert legs["count"] == len(legs["points"]) == sum(legs["perimeters"])
    first = sorted((p for p in legs["points"] if column.distance(Point(p)) <= 100.01), key=lambda p: math.atan2(*p))
    assert len(first) * math.pi * legs["diameter"] ** 2 / 4 >= (V_ED - 0.75 * V_RD_C) * U_1 * 150 / (1.5 * 312.5)
    assert max(map(math.dist, first, first[1:] + first[:1])) <= 375
    assert MultiPoint(legs["points"]).convex_hull.length + 750 * math.pi >= 1600 + math.tau * A_OUT
    assert not any("legs are not set out" in warning for warning in result.warnings)
    assert f"{legs['count']} legs" in provision(result) and svg(plan_of(result)).count('"link-leg"')


def test_legs_that_cannot_be_set_out_are_left_to_the_user_with_a_warning():
    result = designed(links() | {"overrides": {"link_diameters": [4]}})
    assert (result.status, result.legs) == ("ok_reinforced", None)
    assert any("legs are not set out" in warning for warning in result.warnings)


def test_designed_links_pass_when_given_back_and_less_of_either_does_not():
    found = numbers(designed(links()))
    area, count = found["link_area"], found["n_sr"]
    assert checked(links(area=area, perimeters=count)).status == "ok_reinforced"
    assert failures(checked(links(area=area - 1, perimeters=count))) == {"with_reinforcement"}
    assert failures(checked(links(area=area, perimeters=count - 1))) == {"outside_links"}


@pytest.mark.parametrize("forces", [(900, 1200), (1200, 900)])
def test_links_are_sized_for_the_load_that_needs_most(forces):
    both, alone = (numbers(designed(links() | {"loads": [{"V": V} for V in some]})) for some in (forces, [1200]))
    assert all(both[name] == alone[name] for name in ("V_Ed", "link_area", "n_sr"))


def test_an_opening_pushes_the_outer_perimeter_further_out():
    case = links(1000) | {"support": {"shape": "circle", "diameter": 400}}
    found = numbers(designed(case | {"openings": [{"shape": "circle", "diameter": 400, "at": [0, 1000]}]}))
    assert found["a_out"] == pytest.approx(1.15e6 / (V_RD_C * 250) / (math.tau - 2 * math.asin(0.2)) - 200)


def test_links_cannot_carry_more_than_k_max_allows():
    assert "k_max_limit" in failures(designed(links(1500)))


def test_links_flatter_than_45_degrees_are_refused():
    assert faults(designed(links(angle=30))) == [("reinforcement.angle", "range")]

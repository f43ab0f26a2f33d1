"""A support that stands past an edge gets one result, whatever that edge is part of."""

import math

import punchgraph
import pytest
from every_stack import SPANS
from sample_case import SLAB, V_RD_C

STRAIGHT = [[-19000, 0], [19000, 0], [19000, 19000], [-19000, 19000]]
WITH_A_WING = [[-19000, 0], [3000, 0], [3000, -9000], [19000, -9000], [19000, 19000], [-19000, 19000]]
WHOLE = [[-19000, -19000], [19000, -19000], [19000, 19000], [-19000, 19000]]
SQUARE = {"shape": "rectangle", "x": 400, "y": 400}


def void(depth, top=0):
    return {"shape": "rectangle", "x": 6000, "y": depth, "at": [0, top - depth / 2]}


def checked(load, code="ec2-2004", **keys):
    case = {"code": code, "slab": SLAB, "support": SQUARE, "loads": [load], "reinforcement": {"kind": "none"}}
    (result,) = punchgraph.check(case | ({"options": SPANS} if code == "mc2010" else {}) | keys).connections
    return result


SITES = {
    "beside a wing": {"floor": {"outline": WITH_A_WING}},
    "on a wide void": {"floor": {"outline": WHOLE, "openings": [void(6000)]}},
    "on a long void": {"floor": {"outline": WHOLE, "openings": [void(1200)]}},
    "at a notch": {"notch": {"corner": "south_west", "x": -3200, "y": -199.999}},
}


@pytest.mark.parametrize("site", SITES)
@pytest.mark.parametrize("ey", [20, -20])
def test_a_column_centred_on_an_edge_takes_its_moment_about_the_perimeters_centroid(site, ey):
    # The perimeter is two legs of 200 mm, two quarter circles of radius 2d, and a side of 400 mm at y = 700 mm.
    u_1 = 800 + 500 * math.pi
    centroid = (400 * 100 + 500 * math.pi * (200 + 1000 / math.pi) + 400 * 700) / u_1
    steps = [(n + 0.5) / 1000 for n in range(1000)]
    legs = 0.4 * sum(abs(200 * t - centroid) for t in steps)
    arcs = math.pi / 2 * sum(abs(200 + 500 * math.sin(t * math.pi / 2) - centroid) for t in steps)
    beta = 1 + 0.6 * (centroid - ey) * u_1 / (legs + arcs + 400 * (700 - centroid))
    found = checked({"V": 270, "ey": ey}, **SITES[site])
    assert found.utilisation == pytest.approx(beta * 270e3 / (u_1 * 250) / V_RD_C, rel=1e-3)


@pytest.mark.parametrize("site", SITES)
@pytest.mark.parametrize("code", ["ec2-2023", "aci318-19", "csa-a23.3-19", "mc2010", "as3600-2018"])
def test_no_code_finds_it_stronger_than_on_a_straight_edge(site, code):
    load = {"V": 270, "ex": 30, "ey": 20}
    plain = checked(load, code, floor={"outline": STRAIGHT})
    assert checked(load, code, **SITES[site]).utilisation >= 0.999 * plain.utilisation


def test_a_head_that_a_flush_edge_cuts_is_the_same_on_a_floor():
    head, load = {"x": 1200, "y": 1200, "h": 700}, {"V": 500, "ey": 220}
    on_floor = checked(load, head=head, floor={"outline": STRAIGHT}, at=[0, 200])
    assert on_floor.utilisation == pytest.approx(checked(load, head=head, edges={"south": 0}).utilisation)


def test_what_is_refused_at_an_edge_is_refused_at_a_void_that_counts_as_one():
    found = checked({"V": 500}, method="linkstud", head={"x": 1200, "y": 1200, "h": 700}, openings=[void(8000, -200)])
    assert "head_at_edge" in str(found.errors[0])


def test_a_pad_that_an_opening_cuts_off_is_refused_and_one_with_a_duct_is_not():
    pad, duct = {"x": 2900, "y": 2900}, {"shape": "circle", "diameter": 200, "at": [900, 0]}
    assert "loses 26% of its area" in str(checked({"V": 900}, footing=pad, openings=[void(8000, -700)]).errors[0])
    assert not checked({"V": 900}, footing=pad, openings=[duct]).errors


@pytest.mark.parametrize("site", ["straight", *SITES])
@pytest.mark.parametrize(
    ("code", "ratio"),
    [("aci318-19", "beta_c"), ("csa-a23.3-19", "beta_c"), ("as3600-2009", "beta_h"), ("as3600-2018", "beta_h")],
)
def test_the_ratio_of_sides_is_that_of_the_part_in_the_slab(site, code, ratio):
    place = SITES.get(site, {"floor": {"outline": STRAIGHT}})
    found = checked({"V": 400, "ey": 100}, code, support=SQUARE | {"x": 800}, **place)
    assert max(each.get(ratio) for each in found.evaluations.values()) == pytest.approx(800 / 200, rel=1e-4)


@pytest.mark.parametrize("rules", [{"code": "ec2-2004-de"}, {"method": "tr060"}])
def test_a_limit_on_that_ratio_holds_for_the_part_in_the_slab(rules):
    found = checked({"V": 200}, support=SQUARE | {"x": 600}, floor={"outline": STRAIGHT}, **rules)
    assert "twice as long" in str(found.errors[0])


def test_a_methods_greater_beta_stays_as_its_column_passes_the_edge():
    def beta(past):
        load = {"V": 300, "ex": 200, "ey": 300}
        return checked(load, method="linkstud", floor={"outline": STRAIGHT}, at=[0, 200 - past]).values["beta"].value

    assert beta(41) == pytest.approx(beta(39), rel=0.01)

"""Geometry that sits exactly on a limit, taken through the whole calculation."""

import json
import math
from itertools import product

import pytest
from sample_case import BARE, U_1, checked, faults, numbers, sample, uses

METHODS = ("none", "linkstud", "shearfix")
CIRCLE = {"shape": "circle", "diameter": 400}
# The overhang at which the perimeter to an edge is as long as the closed one: 3 c + 2 pi d + 2 a = 4 c + 4 pi d.
TIE = 200 + 250 * math.pi


def box(x, y, *at):
    return {"shape": "rectangle", "x": x, "y": y, "at": list(at)}


def hole(diameter, *at):
    return {"shape": "circle", "diameter": diameter, "at": list(at)}


def bare(**sections):
    return checked(sample(100, reinforcement=BARE, **sections))


AWKWARD = {
    "on a face": {"openings": [box(400, 400, 400, 0)]},
    "corner to corner": {"openings": [box(200, 200, 300, 300)]},
    "tangent to a round column": {"support": CIRCLE, "openings": [hole(200, 0, 300)]},
    "tangent to the perimeter": {"openings": [hole(200, 600, 0), hole(200, -800, 0)]},
    "touching each other": {"openings": [hole(200, 600, 100), hole(200, 600, -100)]},
    "a side on an axis": {"openings": [box(200, 200, 100, 700)]},
    "exactly 6d away": {"openings": [box(200, 200, 1800, 0)]},
    "across an edge": {"edges": {"west": 100}, "openings": [box(400, 200, -300, 600)]},
    "between the column and an edge": {"edges": {"west": 300}, "openings": [box(300, 400, -350, 0)]},
    "across a corner": {"edges": {"west": 500, "north": 500}, "openings": [hole(400, -700, 700)]},
    "across a notch": {"notch": {"corner": "north_east", "x": 200, "y": 200}, "openings": [hole(200, 400, 400)]},
}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sections", AWKWARD.values(), ids=AWKWARD)
@pytest.mark.sampled
def test_an_awkward_opening_gives_finite_figures_and_never_helps(sections, method):
    holed, whole = (bare(**sections | more, method=method, beta=1.2) for more in ({}, {"openings": []}))
    assert all(uses(holed)[name] >= use - 1e-9 for name, use in uses(whole).items())
    assert 0 < numbers(holed)["u_1"] <= numbers(whole)["u_1"] + 1e-6
    eccentric = bare(**sections, method=method, loads=[{"V": 100, "ex": 40, "ey": -30}])
    assert json.loads(json.dumps(eccentric.to_dict(), allow_nan=False))["values"]["beta"]["value"] >= 1


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "sections",
    [
        {"openings": [box(400, 400, *at) for at in ((400, 0), (0, 400), (-400, 0), (0, -400))]},
        {"edges": {"west": 0, "north": 0}, "openings": [box(3000, 100, 1000, -250), box(100, 3000, 250, -1000)]},
    ],
    ids=["internal", "corner"],
)
@pytest.mark.parametrize("beta", ["recommended", "calculated"])
def test_shadows_that_cover_everything_are_refused(sections, method, beta):
    result = bare(**sections, method=method, beta=beta)
    assert faults(result) == [("support", "out_of_scope")]
    assert "no_perimeter_left" in result.errors[0].message


@pytest.mark.parametrize(("overhang", "location"), [(TIE - 0.01, "edge"), (TIE, "edge"), (TIE + 0.01, "internal")])
def test_of_two_equal_perimeters_the_more_exposed_sets_the_location(overhang, location):
    result = bare(edges={"south": overhang})
    assert (result.location, numbers(result)["u_1"]) == (location, pytest.approx(U_1, abs=0.03))


@pytest.mark.parametrize("overhang", [0, 1e-7, 499.999999, 500, 500.000001])
def test_an_edge_on_the_face_or_on_the_perimeter_gives_the_closed_form(overhang):
    assert numbers(bare(edges={"east": overhang}))["u_1"] == pytest.approx(1200 + 500 * math.pi + 2 * overhang)


@pytest.mark.parametrize("support", [{"shape": "rectangle", "x": 400, "y": 400}, CIRCLE], ids=["square", "round"])
@pytest.mark.sampled
def test_a_notch_at_any_limit_lies_between_a_corner_column_and_an_internal_one(support):
    def u_1(**sections):
        return numbers(bare(support=support, beta="calculated", **sections))["u_1"]

    limits = [-900, -400, -200, 0, 500 / math.sqrt(2), 500]
    for x, y in product(limits, repeat=2):
        if max(x, y) >= 0:
            found = u_1(notch={"corner": "south_east", "x": x, "y": y})
            assert u_1(edges={"east": 0, "south": 0}) < found <= u_1() + 1e-6, (x, y)

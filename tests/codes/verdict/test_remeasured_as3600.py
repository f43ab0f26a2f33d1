"""Layouts to AS 3600, designed and given, against a checker that shares no code with the product."""

import os
import random

import punchgraph
import pytest
from random_as3600 import random_as3600_case
from random_cases import disturbed, loaded
from remeasuring_as3600 import Connection, Studs, violations
from sample_case import checked, designed, failures

SEEDS = range(500 if os.environ.get("PUNCHGRAPH_FULL") == "1" else 30)
NEW, OLD = "as3600-2018", "as3600-2009"


@pytest.fixture(scope="module")
def designs():
    cases = [loaded(random_as3600_case(seed), punchgraph.check, seed, most=1.6) for seed in SEEDS]
    return [(case, designed(case)) for case in cases]


@pytest.fixture(scope="module")
def reinforced(designs):
    return [(case, result.to_dict()) for case, result in designs if result.status == "ok_reinforced"]


def test_the_layouts_cover_each_shape_and_location_in_both_editions(reinforced):
    for code in (NEW, OLD):
        own = [(case, result) for case, result in reinforced if case["code"] == code]
        assert {case["support"]["shape"] for case, _ in own} == {"rectangle", "circle"}
        assert {result["location"] for _, result in own} == {"internal", "edge", "corner", "reentrant"}
        assert {"openings" in case for case, _ in own} == {True, False}


def test_no_designed_layout_breaks_a_rule(reinforced):
    found = {case["name"]: violations(case, result["layout"]) for case, result in reinforced}
    assert {name: broken for name, broken in found.items() if broken} == {}


def test_the_perimeters_moments_and_capacities_are_as_remeasured(reinforced):
    # The checker takes every opening by its shadow, and never as a free edge.
    for case, result in (pair for pair in reinforced if "free edge" not in pair[1]["governing_load"]):
        connection = Connection(case)
        studs = Studs(connection, result["layout"])
        (load,) = (load for load in case["loads"] if load["name"] == result["governing_load"])
        forces = {"phi_V_u": connection.bare, "phi_V_u_max": connection.strut, "phi_V_u_studs": studs.within}
        forces |= {} if connection.old else {"phi_V_u_out": studs.outside}
        expected = {"u": connection.u} | {name: force(load) / 1e3 for name, force in forces.items()}
        for name, pair in {"a_": connection.a, "k_": studs.k, "M_v": load["V"] * connection.arms(load) / 1e3}.items():
            expected |= {name + axis: value for axis, value in zip("xy", pair, strict=True)}
        found = {name: result["values"][name]["value"] for name in expected}
        if len({len(rail["studs"]) for rail in result["layout"]["rails"]}) > 1 and not connection.old:
            # The checker counts the flank of an arm beyond a shorter neighbour, and we do not.
            assert found.pop("phi_V_u_out") <= 1.003 * expected.pop("phi_V_u_out"), case["name"]
        assert found == pytest.approx(expected, rel=3e-3, abs=1e-3), case["name"]
        assert result["location"] == connection.route.location, case["name"]


@pytest.mark.parametrize(("openings", "share"), [(False, 0.98), (True, 0.85)])
def test_most_connections_whose_strut_holds_get_a_layout(designs, openings, share):
    possible = [r for case, r in designs if ("openings" in case) == openings and "strut" not in failures(r)]
    without = [result for result in possible if result.status != "ok_reinforced"]
    assert len(possible) > len(SEEDS) / 5
    assert len(without) <= (1 - share) * len(possible), [result.name for result in without]
    assert all(result.outcome.reason or "opposite_edges" in result.errors[0].message for result in without)


def test_a_disturbed_layout_that_passes_breaks_no_rule(reinforced):
    rng, verdicts = random.Random(0), []
    for case, result in reinforced * 7:
        given = disturbed(result["layout"], result["values"]["d"]["value"], rng)
        again = checked(case | {"reinforcement": given | {"diameter": max(given["diameter"], 12)}})
        verdicts.append(again.status)
        if again.status == "ok_reinforced":
            assert violations(case, again.layout.to_dict()) == {}, (case["name"], given)
    assert min(map(verdicts.count, ("ok_reinforced", "fails"))) > len(SEEDS) / 3


SLAB = {"h": 250, "fck": 32, "d": 200}
COLUMN = {"slab": SLAB, "support": {"shape": "rectangle", "x": 400, "y": 400}, "loads": [{"V": 700}]}
TURNS = {"east": 1, "north": 1j, "west": -1, "south": -1j}
ROW = (-200, 0, 200)


def arm(side, places=ROW, count=7, start=300, spacing=130):
    """`places` run anticlockwise along the side."""
    rails = ([complex(start + n * spacing, place) * TURNS[side] for n in range(count)] for place in places)
    return [[[stud.real, stud.imag] for stud in rail] for rail in rails]


def cross(sides=TURNS, **changes):
    return [rail for side in sides for rail in arm(side, **changes)]


def load(force, **more):
    return {"loads": [{"V": force} | more]}


def hole(x, y, at):
    return {"openings": [{"shape": "rectangle", "x": x, "y": y, "at": at}]}


def verdicts(code, rails, changes, diameter=12, height=None):
    """The rules broken according to the checker, and the product's result."""
    case = COLUMN | {"code": code} | changes
    height = height or case["slab"]["h"] - (60 if code == OLD else 50)
    layout = {"rails": [{"studs": studs, "diameter": diameter, "height": height} for studs in rails]}
    return violations(case, layout), checked(case | {"reinforcement": layout})


LIGHT = load(250)
THREE = cross(("north", "west", "south"))
FLUSH = {"edges": {"west": 0, "south": 0}} | load(100)
LONG = {"support": {"shape": "rectangle", "x": 1200, "y": 400}} | hole(300, 700, [800, 0]) | LIGHT
LONG_ARMS = arm("west", start=700) + arm("north", range(-600, 601, 240))
DEEP = {"slab": {"h": 1000, "fck": 32, "d": 900}}
THIN = {"slab": {"h": 140, "fck": 32, "d": 100}} | load(100)
CIRCLE = {"support": {"shape": "circle", "diameter": 400}}
SOUND = {
    "a cross": (cross(), {}),
    "a corner": (arm("east", (0, 200)) + arm("north", (-200, 0)), FLUSH),
    "a side in shadow": (LONG_ARMS + arm("south", range(-600, 601, 240)), LONG),
    "an arm that an edge stops": (THREE + arm("east", count=3), {"edges": {"east": 450}} | LIGHT),
}
BOTH = (NEW, OLD)
# The editions, the rule that the checker must name, the check that the product must fail, the rails, and what differs.
TAMPERED = [
    (BOTH, "strut", "strut", cross(), load(1600), {"diameter": 20}),
    (BOTH, "within the studs", "with_reinforcement", cross(count=20), load(1100, ex=250), {}),
    (BOTH, "first stud too near", "first_row_not_too_near", cross(start=265), {}, {}),
    (BOTH, "first stud too far", "first_row_not_too_far", THREE + arm("east", start=305), {}, {}),
    (BOTH, "stud spacing", "stud_spacing", THREE + arm("east", spacing=145), {}, {}),
    (BOTH, "two rows", "two_rows", cross(count=1), LIGHT, {}),
    (BOTH, "two rails a side", "two_rails_a_side", THREE + arm("east", [0]), LIGHT, {}),
    (BOTH, "rail spacing", "rail_spacing", THREE + arm("east", (-200, 60, 200)), {}, {}),
    (BOTH, "rail spacing", "rail_spacing", THREE + arm("east", (-200, 200)) + arm("east", [0], 5), {}, {}),
    (BOTH, "rail spacing", "rail_spacing", arm("east", (60, 200)) + arm("north", (-200, 0)), FLUSH, {}),
    (BOTH, "bare end", "rails_near_corners", cross(places=(-70, 70)), LIGHT, {}),
    (BOTH, "bare end", "rails_near_corners", LONG_ARMS + arm("south", (-600, -400)), LONG, {}),
    (BOTH, "stray rail", "rails_square", [*cross(), [[270, 270], [360, 360]]], {}, {}),
    (BOTH, "rows that k counts", "rows_for_stud_factor", cross(count=3, spacing=60), LIGHT, {}),
    (BOTH, "heads clash", "heads_apart", cross() + arm("east", [30]), {}, {}),
    (BOTH, "cover at an edge", "heads_clear_edges", cross(), {"edges": {"east": 900}} | LIGHT, {}),
    (BOTH, "cover at an opening", "heads_clear_openings", cross(), hole(50, 50, [900, 60]) | LIGHT, {}),
    (BOTH, "stud too tall", "stud_fits_slab", cross(), {}, {"height": 210}),
    (BOTH, "stud too short", "stud_spans_slab", cross(spacing=120), {}, {"height": 180}),
    (BOTH, "shortest stud", "stud_fits_slab", cross(start=250, spacing=55), THIN, {}),
    (BOTH, "strut", "strut", cross(places=(-80, 80), start=283.3), CIRCLE | load(520, ex=400, ey=400), {}),
    ((OLD,), "outside the studs", "outside_reinforcement", cross(count=4), {"options": {"check_outside": True}}, {}),
    ((NEW,), "outside the studs", "outside_reinforcement", cross(count=4), {}, {}),
    ((NEW,), "outside the studs", "outside_reinforcement", THREE + arm("east", count=4), {}, {}),
    ((NEW,), "least k", "least_stud_factor", cross(), {"slab": SLAB | {"sigma_cp": 25}}, {}),
    ((NEW,), "own limit", "own_limit", cross(), {"options": {"strength_limit": 1.05}}, {}),
    ((OLD,), "reach", "reach", THREE + arm("east", count=4), {}, {}),
    ((OLD,), "reach", "reach", cross(["north"])[:2] + arm("east", (50, 200)) + arm("east", [-150], 2), FLUSH, {}),
    ((OLD,), "least area", "least_area_x", cross(start=650, spacing=450), DEEP, {}),
    ((OLD,), "rails too close", "least_rail_spacing", cross() + arm("east", [90]), {}, {}),
    ((OLD,), "studs too close", "least_stud_spacing", cross(count=12, spacing=40), {}, {}),
    ((OLD,), "slab depth", "depth_for_reinforcement", cross(), {"slab": SLAB | {"h": 190, "d": 150}}, {"diameter": 20}),
    ((OLD,), "short 24 mm stud", "least_stud_height", cross(), {}, {"diameter": 24}),
]
EACH = [pytest.param(code, *row, id=f"{code} {row[0]}") for codes, *row in TAMPERED for code in codes]


@pytest.mark.parametrize("code", BOTH)
@pytest.mark.parametrize("name", SOUND)
def test_both_pass_a_sound_layout(code, name):
    broken, result = verdicts(code, *SOUND[name])
    assert (broken, failures(result), result.status) == ({}, set(), "ok_reinforced")


@pytest.mark.parametrize(("code", "rule", "check", "rails", "changes", "studs"), EACH)
@pytest.mark.sampled
def test_both_fail_a_layout_that_was_tampered_with(code, rule, check, rails, changes, studs):
    broken, result = verdicts(code, rails, changes, **studs)
    assert rule in broken
    assert (result.status, check in failures(result)) == ("fails", True)

import json
import math
import re

import pytest
from sample_case import BARE, LAYOUT, U_1, checked, designed, sample

CIRCLE = {"shape": "circle", "diameter": 400}
KEYS = {"name", "status", "utilisation", "governing_check", "governing_load", "location", "packs", "values", "checks"}
KEYS |= {"layout", "warnings", "errors"}
EC2_UNITS = {
    **dict.fromkeys(("d", "u_0", "u_1", "u_out"), "mm"),
    **dict.fromkeys(("rho_l", "k", "gamma_c", "nu", "beta", "k_max"), ""),
    **dict.fromkeys(("f_cd", "v_min", "v_Rd_c", "v_Rd_max", "v_Ed_0", "v_Ed_1", "f_ywd_ef"), "MPa"),
    **{"A_sw_per_s_r": "mm2/mm", "V_Ed": "kN", "M_x": "kNm"},
}


def as_json(result):
    return json.loads(json.dumps(result.to_dict(), allow_nan=False))


@pytest.mark.parametrize(
    ("status", "case"),
    [("ok_unreinforced", sample(300)), ("ok_reinforced", sample()), ("fails", sample(5000))],
    ids=["bare", "reinforced", "failing"],
)
def test_every_verdict_has_the_published_shape(status, case):
    result = as_json(designed(case))
    assert result.keys() >= KEYS
    assert (result["status"], result["location"], result["errors"]) == (status, "internal", [])
    assert (result["layout"] is not None) == (status == "ok_reinforced")
    assert [pack["id"] for pack in result["packs"]] == ["ec2-2004", "ec2-2004-ac", "ec2-2004-a1", "ec2-2004-uk"]
    for pack in result["packs"]:
        assert re.fullmatch(r"\d+\.\d+\.\d+ [0-9a-f]{64} checked", "{version} {sha256} {status}".format(**pack))

    values = result["values"]
    assert {name: values[name]["unit"] for name in EC2_UNITS} == EC2_UNITS
    assert (values["u_1"]["value"], values["V_Ed"]["value"]) == (pytest.approx(U_1, rel=1e-12), case["loads"][0]["V"])
    assert [values[name]["pack"] for name in ("h", "u_1", "v_Rd_max")] == ["input", "ec2-2004", "ec2-2004-uk"]
    assert all(entry.keys() >= {"value", "unit", "clause", "pack", "formula", "uses"} for entry in values.values())
    assert all(entry["clause"] for entry in (*values.values(), *result["checks"]))

    checks = {check["id"]: check for check in result["checks"]}
    assert checks[result["governing_check"]]["utilisation"] == result["utilisation"]
    assert all(check["utilisation"] == pytest.approx(check["demand"] / check["capacity"]) for check in checks.values())
    assert all(check["passed"] for check in checks.values()) == (status != "fails")


def test_a_refusal_has_the_same_keys_and_no_figures():
    result = as_json(designed(sample(-1)))
    assert result.keys() == as_json(designed(sample(300))).keys()
    assert (result["status"], result["utilisation"], result["values"], result["layout"]) == ("invalid", None, {}, None)
    assert result["errors"][0].startswith("loads[0].V: ")


def test_a_layout_lists_each_rail_and_its_designation():
    layout = as_json(checked(sample(reinforcement=LAYOUT)))["layout"]
    studs = [[320, 0], [500, 0], [680, 0], [860, 0]]
    assert layout["rails"][0] == {"role": "main", "diameter": 12, "height": 250, "studs": studs}
    assert layout["designations"] == ["12 No 12-4-250-780"]
    assert (layout["stud_count"], layout["stud_area"]) == (48, pytest.approx(48 * math.pi * 36))


def test_a_check_with_no_capacity_has_a_null_utilisation():
    twice = {"diameter": 12, "rails": [{"studs": [[320, 0], [500, 0]]}] * 2}
    checks = {check["id"]: check for check in as_json(checked(sample(reinforcement=twice)))["checks"]}
    assert (checks["heads_apart"]["utilisation"], checks["heads_apart"]["passed"]) == (None, False)


def test_each_candidate_perimeter_is_listed_with_why_it_does_or_does_not_govern():
    result = checked(sample(edges={"west": 600, "north": 2000}))
    found = {account.name: (account.length, account.governs, account.reason) for account in result.perimeters}
    to_west = 1200 + 500 * math.pi + 2 * 600
    assert found["to the west edge"] == (pytest.approx(to_west), True, "the shortest")
    assert found["closed"] == (pytest.approx(U_1), False, f"{U_1 - to_west:.0f} mm longer")
    assert found["to the west and north edges"][:2] == (pytest.approx(800 + 250 * math.pi + 2600), False)
    assert len(found) == 4


def test_the_perimeter_round_a_wall_corner_is_listed_once():
    wall = {"shape": "wall_corner", "thickness": 200, "towards": "south_west"}
    accounts = checked(sample(method="shearfix", support=wall)).perimeters
    assert [account.governs for account in accounts if account.location == "wall_corner"] == [True]


def test_each_opening_is_listed_with_the_length_that_it_removed():
    openings = [{"shape": "circle", "diameter": 400, "at": at} for at in ([0, 1000], [2000, 0])]
    near, far = checked(sample(support=CIRCLE, openings=openings, reinforcement=BARE)).openings
    assert (near.distance, near.casts_shadow, near.removed) == (600, True, pytest.approx(1400 * math.asin(0.2)))
    assert (far.name, far.distance, far.casts_shadow, far.removed) == ("opening 2", 1600, False, 0)


def test_an_edge_taken_as_a_virtual_opening_is_listed_as_one():
    (edge,) = checked(sample(method="shearfix", edges={"west": 1300})).openings
    assert (edge.name, edge.virtual, edge.removed) == ("the west edge", True, pytest.approx(400 * 700 / 1500))


@pytest.mark.parametrize(
    ("sections", "origin", "words"),
    [
        ({}, "rule", "recommended"),
        ({"loads": [{"V": 500, "Mx": 30}]}, "rule", "calculated"),
        ({"beta": 1.3}, "given", ""),
        ({"overrides": {"beta": 1.3}}, "override", ""),
    ],
    ids=["recommended", "calculated", "given", "pinned"],
)
def test_the_result_says_where_beta_came_from(sections, origin, words):
    beta = as_json(checked(sample(**sections)))["values"]["beta"]
    assert (beta["origin"], beta.get("branch", "").split(" ")[0]) == (origin, words)

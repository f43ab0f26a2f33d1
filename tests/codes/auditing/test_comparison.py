import json
import re

import pytest
from command_line import EXAMPLES, run
from office_packs import CASE, GAMMA, printed, write, write_case


def compared(folder, *codes, **sections):
    flags = [word for code in codes or ("ec2-2004-uk", "office") for word in ("--code", code)]
    (found,) = printed("compare", write_case(folder, **sections), "--rules", folder, *flags)["connections"]
    return found


def causes(comparison, index=0):
    return {found["name"]: found["causes"] for found in comparison["contrasts"][index]["differences"]}


def test_k_max_is_why_the_example_passes_under_the_uk_annex_and_fails_under_the_amendment():
    done = run("compare", EXAMPLES / "internal.yaml", "--code", "ec2-2004-uk", "--code", "ec2-2004-a1")
    assert done.exit_code == 1
    assert re.search(r"status +PASSES with reinforcement +FAILS +k_max\n", done.stdout)
    assert re.search(r"ec2-2004-uk +2 +\[ec2-2004-uk, NA 6.4.5\(1\)\]\n +ec2-2004-a1 +1.5 ", done.stdout)
    assert re.search(r"column_face +0.59 +0.73 +v_Rd_max\n", done.stdout)


def test_each_difference_is_traced_to_its_own_cause(tmp_path):
    write(tmp_path, "replace:\n  k_1: {value: 0.2, clause: A}\n  nu: {value: 0.5, clause: B}\n")
    found = causes(compared(tmp_path, slab=CASE["slab"] | {"sigma_cp": 1}))
    assert (found["v_Rd_c"], found["without_reinforcement"], found["column_face"]) == (["k_1"], ["k_1"], ["nu"])
    assert "status" not in found and all(found.values())


def test_a_rule_that_differs_only_in_a_case_that_is_not_taken_is_no_cause(tmp_path):
    cases = "[{when: d > 500 * mm, value: 0.1}, {formula: 0.18 / gamma_c}]"
    write(tmp_path, GAMMA + f"  C_Rd_c: {{cases: {cases}, clause: A}}\n")
    assert causes(compared(tmp_path))["v_Rd_c"] == ["gamma_c"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("replace:\n  s_r_max: {formula: 0.4 * d, clause: A}\n", "s_r_max"),
        ("replace:\n  stud_diameters: {value: [25], clause: A}\n", "stud_diameters"),
        ("replace:\n  rail_angles: {value: [15], clause: A}\n", "rail_angles"),
    ],
)
def test_a_layout_is_traced_to_the_rule_that_rejects_or_never_proposes_the_other(tmp_path, body, cause):
    write(tmp_path, body + "  nu: {value: 0.55, clause: B}\n")
    assert causes(compared(tmp_path, loads=[{"V": 850}]))["layout"] == [cause]


def test_a_refusal_is_traced_to_its_limit_and_a_pass_to_a_withdrawn_check(tmp_path):
    write(tmp_path, "limits:\n  thin: {when: h < 350 * mm, message: too thin, clause: A}\n")
    write(tmp_path, "withdraw:\n  column_face: {clause: B}\n", "lax")
    small = {"support": {"shape": "circle", "diameter": 100}, "loads": [{"V": 450}]}
    found = compared(tmp_path, "ec2-2004-uk", "office", "lax", **small)
    assert [column["result"]["status"] for column in found["columns"]] == ["fails", "invalid", "ok_unreinforced"]
    assert (causes(found, 0)["status"], causes(found, 1)["status"]) == (["thin"], ["column_face"])
    assert found["contrasts"][1]["causes"][0]["withdrawn"] == "lax, B"


def test_a_method_is_dropped_only_where_the_file_names_it_and_another_code_has_it(tmp_path):
    write(tmp_path, "", "ours", link="applies_to: ec2-2004-uk")
    found = compared(tmp_path, "ec2-2004-uk", "ec2-2004", "ec2-2004+ours", method="ours")
    kept, dropped, asked = found["columns"]
    assert [column["result"]["packs"][-1]["id"] for column in (kept, dropped)] == ["ours", "ec2-2004"]
    assert dropped["messages"][0] == "The method ours is dropped: ec2-2004 does not have it."
    assert asked["result"]["status"] == "invalid"
    misspelt = compared(tmp_path, "ec2-2004-uk", "ec2-2004", method="ourz")
    assert {column["result"]["status"] for column in misspelt["columns"]} == {"invalid"}


def test_a_project_is_compared_connection_by_connection_and_a_bad_one_spoils_no_other(tmp_path):
    write(tmp_path)
    connections = [{"name": "light"}, {"name": "near", "loads": [{"V": 750}]}, {"name": "bad", "loads": [{"V": -1}]}]
    path = tmp_path / "project.json"
    path.write_text(json.dumps({key: CASE[key] for key in ("slab", "support", "loads")} | {"connections": connections}))
    done = run("compare", path, "--rules", tmp_path, "--code", "ec2-2004-uk", "--code", "office")
    assert (done.exit_code, done.stderr.count("error:")) == (2, 1)
    assert re.search(
        r"\nnear +PASSES with reinforcement \S+ +PASSES unreinforced \S+ +gamma_c\nbad +NOT CHECKED",
        done.stdout,
    )


def test_one_code_is_no_comparison():
    assert "Give two or more" in run("compare", EXAMPLES / "internal.yaml", "--code", "ec2-2004").stderr


def test_eurocode_2_and_as_3600_first_part_at_the_control_perimeter_and_each_takes_a_method_of_its_own(tmp_path):
    # Bare, Eurocode 2 carries 0.706 x 4742 x 250 / 1.15 = 728 kN, and AS 3600 0.7 x 2600 x 250 x 1.862 = 847 kN.
    case = write_case(tmp_path, method="linkstud", loads=[{"V": 800}])
    text = run("compare", case, "--code", "ec2-2004-uk", "--code", "as3600-2018").stdout
    assert "as3600-2018: The method linkstud is dropped: as3600-2018 does not have it." in text
    assert re.search(r"\nstatus +PASSES with reinforcement +PASSES unreinforced +control_distance", text)
    assert re.search(r"ec2-2004-uk +2 \* d .*\n +as3600-2018 +d / 2 ", text)
    assert re.search(r"\ncolumn_face +\S+ +- +not a rule of every code", text)


def test_unrelated_codes_open_with_like_things_and_related_ones_do_not(tmp_path):
    write(tmp_path)
    things = {row["thing"]: row["cells"] for row in compared(tmp_path, "office", "aci318-19")["like_things"]}
    assert list(things) == ["perimeter", "demand", "resistance", "utilisation", "steel"]
    # 1600 + 4 pi 250, and 4 (400 + 250).
    assert things["perimeter"] == ["u_1 = 4741.6 mm", "b_o = 2600 mm"]
    assert compared(tmp_path)["like_things"] == []
    assert re.search(r"perimeter +u_1: .* b_o: ", run("rules", "diff", "ec2-2004", "aci318-19").stdout)


def test_the_losing_side_of_a_max_is_no_cause(tmp_path):
    write(tmp_path, GAMMA + "  v_min: {formula: 0.01 * MPa, clause: OR 3}\n")
    assert causes(compared(tmp_path))["v_Rd_c"] == ["gamma_c"]


def test_between_unrelated_codes_the_reach_of_openings_is_no_cause_where_there_are_none(tmp_path):
    write(tmp_path)
    assert "opening_reach" not in causes(compared(tmp_path, "ec2-2004-uk", "aci318-19"))["without_reinforcement"]

import json

import pytest
from command_line import run
from office_packs import CASE, GAMMA, printed, v_rd_c, write


def example(expected, **sections):
    case = {key: value for key, value in CASE.items() if key != "code"} | sections
    return f"  - {json.dumps({'title': 'One', 'source': 'Equation (6.47)', 'case': case} | expected)}\n"


HOLDS = "examples:\n" + example({"expect": {"v_Rd_c": v_rd_c(1.4)}})


def found(folder, kind):
    return [(problem["code"], problem["place"]["field"]) for problem in printed("rules", "check", folder)[kind]]


def test_a_sound_pack_is_clean_and_is_loaded_with_each_method(tmp_path):
    write(tmp_path, GAMMA + HOLDS)
    assert run("rules", "check", tmp_path, "--strict").exit_code == 0
    (pack,) = printed("rules", "check", tmp_path)["packs"]
    assert {"office", "office+linkstud", "office+shearfix"} <= set(pack["stacks"])
    assert (pack["examples_held"], pack["parts"], pack["parts_reached"]) == (1, 1, 1)


def test_an_example_that_does_not_hold_fails_and_vouches_for_no_rule(tmp_path):
    write(tmp_path, GAMMA.replace("1.4", "1.3") + HOLDS)
    done = run("rules", "check", tmp_path)
    assert done.exit_code == 1
    assert f"office.yaml:8: examples[0]: One: v_Rd_c is {v_rd_c(1.3):.5g} MPa" in done.stdout
    assert "replace.gamma_c: no example reaches" in done.stdout


def test_a_fault_in_an_examples_case_is_placed_in_the_pack(tmp_path):
    write(tmp_path, GAMMA + "examples:\n" + example({"status": "fails"}, loads=[{"V": -1}]))
    assert "office.yaml:8: examples[0].case.loads[0].V" in run("rules", "check", tmp_path).stdout


def test_warnings_fail_only_when_asked_to(tmp_path):
    write(tmp_path)
    assert [run("rules", "check", tmp_path, *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]


def test_each_branch_limit_note_and_check_must_be_reached(tmp_path):
    body = """\
replace:
  gamma_c:
    cases: [{when: d > 500 * mm, value: 1.3}, {value: 1.4}]
    clause: OR 1
checks:
  thick: {when: d > 500 * mm, demand: d, capacity: h, clause: OR 2}
limits:
  thin: {when: h < 280 * mm, message: too thin, clause: OR 3}
notes:
  heavy: {when: V_Ed > 650 * kN, message: heavy, clause: OR 4}
"""
    write(tmp_path, body + HOLDS)
    fields = ["replace.gamma_c.cases[0].value", "checks.thick", "limits.thin", "notes.heavy"]
    assert found(tmp_path, "warnings") == [("unreached", field) for field in fields]
    deep = example({"notes": ["heavy"]}, slab=CASE["slab"] | {"h": 700, "d": 600}, loads=[{"V": 700}])
    write(tmp_path, body + HOLDS + deep + example({"refused_by": ["thin"]}, slab=CASE["slab"] | {"h": 275}))
    assert run("rules", "check", tmp_path, "--strict").exit_code == 0


def test_a_rule_that_an_example_overrides_is_not_reached(tmp_path):
    write(tmp_path, GAMMA + "examples:\n" + example({"expect": {"v_Rd_c": v_rd_c(1.2)}}, overrides={"gamma_c": 1.2}))
    assert found(tmp_path, "warnings") == [("unreached", "replace.gamma_c")]


def test_a_rule_that_nothing_uses_is_named(tmp_path):
    write(tmp_path, "parameters:\n  gamma_C: {value: 1.4, clause: OR 1}\n")
    assert ("unused", "parameters.gamma_C") in found(tmp_path, "warnings")


@pytest.mark.parametrize("clause", ["TODO", "'?'", "' '"])
@pytest.mark.sampled
def test_a_placeholder_is_not_a_citation(tmp_path, clause):
    write(tmp_path, GAMMA.replace("OR 2.1", clause))
    assert found(tmp_path, "failures") == [("citation", "replace.gamma_c.clause")]


def test_a_method_is_checked_over_every_annex(tmp_path):
    write(tmp_path, "replace:\n  link_reach: {formula: 2 * d, clause: M 1}\n", "mine", link="applies_to: ec2-2004")
    report = printed("rules", "check", tmp_path)
    assert "ec2-2004-a1+mine" in report["packs"][0]["stacks"]
    assert any("under ec2-2004-uk+mine: the method mine and the annex" in w["message"] for w in report["warnings"])


def test_a_clash_between_two_packs_of_the_folder_is_an_error(tmp_path):
    change = "replace:\n  k: {value: 1.5, clause: '1'}\n"
    write(tmp_path, change)
    write(tmp_path, change, "mine", link="applies_to: ec2-2004-uk")
    assert found(tmp_path, "errors") == [("conflict", "replace.k")]


def test_one_broken_file_does_not_hide_the_faults_of_another(tmp_path):
    write(tmp_path, "values: [", "first")
    write(tmp_path, GAMMA.replace("gamma_c", "gama_c"), "second")
    write(tmp_path, "", "third", link="applies_to: ec2-204")
    assert [code for code, _ in found(tmp_path, "errors")] == ["syntax", "unknown_name", "unknown_name"]


def test_rules_in_an_examples_file_are_refused(tmp_path):
    write(tmp_path, file="pack.yaml")
    (tmp_path / "examples.yaml").write_text(GAMMA)
    assert run("rules", "check", tmp_path).exit_code == 2


@pytest.mark.parametrize(
    "rule", ["formula: min(1.8, 2), clause: X", "value: 1,8, clause: X", "value: 2, clause: 6, Table 2"]
)
def test_a_comma_that_cuts_a_value_short_is_explained(tmp_path, rule):
    write(tmp_path, f"replace:\n  k_max: {{{rule}}}\n")
    assert "A comma ends a value" in run("rules", "check", tmp_path).stderr


def test_what_could_give_a_wrong_result_comes_before_gaps_in_coverage(tmp_path):
    body = "checks:\n  a: {demand: d, capacity: h, clause: A}\nwithdraw:\n  k_maks: {if_present: true, clause: B}\n"
    write(tmp_path, body)
    codes = [warning["code"] for warning in printed("rules", "check", tmp_path)["warnings"]]
    assert codes[0] == "unknown_name" and len(codes) > 1

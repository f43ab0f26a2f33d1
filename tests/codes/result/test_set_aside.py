import punchgraph
import pytest
from every_stack import STACKS, label
from office_packs import CASE, printed, write
from punchgraph.codes.packs.archive import first_release
from sizes import FULL

# v_Ed,1 is 1.15 x 1250 kN / (4741.6 x 250) = 1.72 v_Rd,c, beyond the 1.6 that the Swedish v_Rd,max allows.
SWEDISH = CASE | {"code": "ec2-2004-se", "loads": [{"V": 1250}], "overrides": {"gamma_s": 1.15}}
FACE = "replace:\n  column_face: {demand: v_Ed_1, capacity: 1.9 * v_Rd_c, clause: M 4%s}\n"


def under(folder, body, case=SWEDISH, base="ec2-2004"):
    write(folder, body, "mine", link=f"applies_to: {base}")
    return punchgraph.design(case, method="mine", rules=folder).connections[0]


def flagged(folder):
    return [each["message"] for each in printed("rules", "check", folder)["warnings"] if each["code"] == "sets_aside"]


def test_a_method_that_says_so_heads_the_warnings_with_its_clause(tmp_path):
    assert punchgraph.design(SWEDISH).exit_status == 1
    result = under(tmp_path, FACE % ", sets_aside: [v_Rd_max]")
    assert (result.status, flagged(tmp_path)) == ("ok_reinforced", [])
    assert result.warnings[0] == (
        "The method mine sets aside the national limit v_Rd_max (ec2-2004-se, NA 6.4.5(3)), by replacing column_face."
        " (mine, M 4)"
    )
    assert result.warnings[1].startswith("gamma_s is overridden")


@pytest.mark.parametrize(
    ("body", "limit"),
    [
        (FACE % "", "v_Rd_max"),
        (FACE % ", sets_aside: []", "v_Rd_max"),
        (FACE % ", sets_aside: [k_out]", "v_Rd_max"),
        ("withdraw:\n  column_face: {clause: M 4}\n", "v_Rd_max"),
        ("replace:\n  column_face: {capacity: 2 * v_Rd_max, clause: M 4}\n", "v_Rd_max"),
        ("replace:\n  column_face: {demand: v_Ed_0 / 2, clause: M 4}\n", "v_Rd_max"),
        ("replace:\n  column_face: {when: h > 900 * mm, clause: M 4}\n", "v_Rd_max"),
        ("replace:\n  v_Rd_c: {value: 1.3, clause: M 4}\n", "C_Rd_c"),
        ("replace:\n  f_cd: {formula: 2 * alpha_cc * f_ck / gamma_c, clause: M 4}\n", "gamma_c"),
        ("replace:\n  beta_recommended: {value: 1, clause: M 4}\n", "beta_internal"),
        ("replace:\n  outer_perimeter: {formula: 'whole_outer_perimeter_of(survey, 3 * d)', clause: M 4}\n", "k_out"),
    ],
)
@pytest.mark.sampled
def test_a_method_that_does_not_say_so_loads_warns_first_and_is_flagged(tmp_path, body, limit):
    # The check of a method loads it over every annex of its base.
    result = under(tmp_path, body, base="ec2-2004" if FULL else "ec2-2004-se")
    (warning,) = (warning for warning in result.warnings if "does not say so" in warning)
    assert limit in warning and result.warnings.index(warning) == body.count("k_out")
    assert any(limit in message for message in flagged(tmp_path))


@pytest.mark.long
def test_a_stricter_check_raises_no_warning_and_may_say_that_it_sets_nothing_aside(tmp_path):
    body = "replace:\n  column_face: {capacity: 0.9 * v_Rd_max, clause: M 4%s}\n"
    assert "sets aside" not in str(under(tmp_path, body % "", CASE | {"code": "ec2-2004-se"}).warnings)
    assert flagged(tmp_path) == ["changes how column_face applies the national v_Rd_max"]
    under(tmp_path, body % ", sets_aside: []")
    assert flagged(tmp_path) == []


def test_a_parameter_that_is_dropped_from_one_case_is_set_aside_in_that_case_alone(tmp_path):
    body = """\
replace:
  beta_recommended:
    cases: [{when: location == 'internal', formula: beta_internal}, {value: 1.2}]
    clause: M 4
"""
    light = CASE | {"code": "ec2-2004", "loads": [{"V": 200}]}
    assert "sets aside" not in str(under(tmp_path, body, light).warnings)
    assert "national limit beta_edge" in under(tmp_path, body, light | {"edges": {"west": 0}}).warnings[0]


@pytest.mark.parametrize(
    ("name", "formula", "words"),
    [
        ("v_Rd_max", "9 * v_Rd_c", "maximum resistance at the face of the support, v_Rd_max"),
        ("v_Rd_cs", "2 * MPa", "resistance with shear reinforcement"),
        ("f_ywd_ef", "f_ywd", "effective strength of the shear reinforcement"),
    ],
)
def test_a_rule_that_is_set_aside_by_its_own_name_stands_for_all_behind_it(tmp_path, name, formula, words):
    body = f"replace:\n  {name}: {{formula: {formula}, sets_aside: [{name}], clause: M 4}}\n"
    (warning,) = (each for each in under(tmp_path, body).warnings if "sets aside" in each)
    assert f"these rules of the code: {words} (" in warning and "does not say so" not in warning


def test_its_own_name_does_not_stand_for_a_parameter_that_it_applies_itself(tmp_path):
    warnings = under(tmp_path, FACE % ", sets_aside: [column_face]").warnings
    assert any("limit v_Rd_max (" in each and "does not say so" in each for each in warnings)


def test_a_check_that_is_only_cited_anew_sets_nothing_aside(tmp_path):
    body = """\
replace:
  v_Rd_cs: {formula: 2 * MPa, sets_aside: [v_Rd_cs], clause: M 4}
  with_reinforcement: {title: Studs, clause: M 4}
"""
    assert "with_reinforcement" not in str(under(tmp_path, body).warnings)


def test_a_change_that_yields_to_the_annex_sets_nothing_aside(tmp_path):
    result = under(tmp_path, FACE % ", yields: true, sets_aside: [v_Rd_max]", CASE | {"code": "ec2-2004-de"})
    assert result.status == "ok_unreinforced" and "sets aside" not in str(result.warnings)


def test_only_a_method_sets_aside_and_only_what_is_national(tmp_path):
    assert "v_Rd_c is not nationally determined" in str(under(tmp_path, FACE % ", sets_aside: [v_Rd_c]").errors[0])
    write(tmp_path, FACE % ", sets_aside: [v_Rd_max]")
    assert "only a method sets a national parameter aside" in str(punchgraph.check(CASE, rules=tmp_path).errors[0])


def over_sites(stack, **sections):
    sites = [{}, {"edges": {"west": 300}}, {"edges": {"west": 0, "south": 0}}]
    sites += [{"notch": {"corner": "north_east", "x": 0, "y": 0}}]
    loads = [[{"V": 150}], [{"V": 150, "ex": 200}]]
    case = (
        CASE
        | stack
        | {"connections": [site | {"loads": each, "name": f"{site}{each}"} for site in sites for each in loads]}
    )
    results = punchgraph.check(case | sections).connections
    assert all(result.utilisation for result in results[:6])
    return [[warning for warning in result.warnings if "sets aside" in warning] for result in results]


@pytest.mark.parametrize("stack", [stack for stack in STACKS if stack["method"] not in ("none", "tr060")], ids=label)
@pytest.mark.parametrize("released", [False, True], ids=["newest", "released"])
def test_no_makers_method_sets_a_limit_aside(stack, released):
    assert not any(over_sites(stack, packs=first_release().versions if released else {}))


@pytest.mark.parametrize("stack", [stack for stack in STACKS if stack["method"] == "tr060"], ids=label)
def test_tr060_declares_all_that_it_sets_aside_in_one_warning(stack):
    for (warning,) in over_sites(stack):
        assert warning.startswith("The method tr060 sets aside these rules of the code: ")

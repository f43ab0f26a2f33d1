"""A user's packs that were written for the first release, under shipped rules that have since gained or lost names."""

import sys

import punchgraph
import pytest
from command_line import run
from installed_plugin import lay_out
from office_packs import CASE, printed, v_rd_c, write
from punchgraph.codes.packs import catalogue, plugins
from punchgraph.codes.packs import stack_versions as stacking
from punchgraph.codes.packs.archive import first_release, is_archived
from punchgraph.codes.packs.patterns import PATTERNS
from sizes import crossed

THICK = {"h": 650, "fck": 30, "d": 600, "rho_x": 0.01, "rho_y": 0.01}
LINKS = {"kind": "links", "first": 300, "spacing": 100, "perimeters": 3, "area": 500}
FEW_ROWS = {"slab": THICK, "reinforcement": LINKS, "loads": [{"V": 2500}]}
# It passes at 0.91 with beta calculated as 1.0, and would fail at 1.04 with the recommended 1.15.
KNIFE_EDGE = {"loads": [{"V": 760, "Mx": 0.01}], "reinforcement": {"kind": "none"}}


def judged(folder, *, newest=True, **sections):
    (result,) = punchgraph.check(CASE | sections, rules=folder).connections
    assert not result.errors and any(map(is_archived, result.packs)) is not newest
    return result


def warned(result, words):
    return any(words in warning for warning in result.warnings)


ROWS = """\
parameters:
  rows_credited: {value: 99, option: true, clause: OR 1}
checks:
  office_rows: {demand: 1, capacity: rows_credited, clause: OR 2}
"""


STATED = {99: {}, 50: {"options": {"rows_credited": 50}}, 40: {"overrides": {"rows_credited": 40}}}


@pytest.mark.parametrize(("theirs", "method"), crossed(STATED, ["none", "linkstud"]))
def test_their_rules_and_their_case_mean_theirs_and_our_rules_mean_ours(tmp_path, theirs, method):
    write(tmp_path, ROWS)
    result = judged(tmp_path, method=method, **FEW_ROWS, **STATED[theirs])
    assert {step.name: step.value for step, _ in result.checks}["office_rows"].capacity == theirs
    v_c = 0.12 * (1 + (200 / 600) ** 0.5) * 30 ** (1 / 3)
    three_rows = 0.75 * v_c + 3 * 500 * 400 / ((1600 + 2400 * 3.14159265) * 600)
    assert result.values["v_Rd_cs"].value == pytest.approx(three_rows)
    assert (result.values["rows_credited"].value, result.values["rows_credited_shipped"].value) == (theirs, 3)
    assert warned(result, "office defines rows_credited, and so does ec2-2004 now")


def test_their_check_does_not_displace_ours(tmp_path):
    body = "checks:\n  least_flexural_steel: {demand: 1, capacity: 2, clause: OR 1}\n"
    write(tmp_path, body, link="extends: aci318-19")
    result = judged(tmp_path, slab=CASE["slab"] | {"rho_x": 0.002, "rho_y": 0.002})
    passed = {step.name: step.value.passed for step, _ in result.checks}
    assert (passed["least_flexural_steel"], passed["least_flexural_steel_shipped"]) == (True, False)


@pytest.mark.parametrize("body", ["inputs:\n  rho_x: {}\n", "parameters:\n  rho_x: {value: 0.05, clause: OR 1}\n"])
def test_a_field_of_the_case_still_reaches_our_input(tmp_path, body):
    write(tmp_path, body, link="extends: aci318-19")
    result = judged(tmp_path, slab=CASE["slab"] | {"rho_x": 0.002})
    assert (result.status, result.governing.check.name) == ("fails", "least_flexural_steel")
    assert result.values["rho_x"].value == (0.002 if "inputs" in body else 0.05)


def test_their_namesakes_neither_hide_a_caution_nor_make_the_case_cautious(tmp_path):
    write(tmp_path, "parameters:\n  caution_margin: {value: 9, clause: A}\n  cautious: {value: true, clause: A}\n")
    result = judged(tmp_path, **KNIFE_EDGE)
    assert (result.status, [caution.rule.name for caution in result.cautions]) == ("ok_unreinforced", ["small_moment"])


def test_a_name_that_a_part_has_gained_is_still_theirs(tmp_path):
    body = "parts: [step]\nparameters:\n  step_clearance: {value: 1, unit: mm, headline: true, clause: M 1}\n"
    write(tmp_path, body, "stepped", link="applies_to: ec2-2004")
    slab = CASE["slab"] | {"step": {"side": "east", "at": -16, "h": 450, "face": "bottom"}}
    held = {"diameter": 10, "rails": 12, "per_rail": 3, "first": 120, "spacing": 180}
    result = judged(tmp_path, code="ec2-2004-uk", method="stepped", slab=slab, reinforcement=held)
    assert (result.values["step_clearance"].value, result.values["step_clearance_shipped"].value) == (1, 15 + 25)
    assert {rail.height for rail in result.layout.rails if abs(rail.studs[0][0]) < 1} == {250}


def test_a_name_that_a_shipped_method_has_gained_does_not_clash_with_the_annex_beneath_it(tmp_path):
    write(tmp_path, "parameters:\n  beta_across_edge: {value: 1, clause: OR 1}\n")
    inward = {"method": "linkstud", "edges": {"west": 0}, "loads": [{"V": 300, "ex": 220}]}
    assert judged(tmp_path, **inward).utilisation == judged(tmp_path, **inward, code="ec2-2004-uk").utilisation


def test_a_pack_beneath_the_one_that_takes_the_name_means_ours(tmp_path):
    write(tmp_path, "replace:\n  site_tolerance: {value: 40, clause: OR 1}\n")
    write(tmp_path, "parameters:\n  site_tolerance: {value: 3, clause: S 1}\n", "site", link="extends: office")
    values = judged(tmp_path, code="site").values
    assert (values["site_tolerance"].value, values["site_tolerance_shipped"].value) == (3, 40)


def test_a_name_of_the_first_release_cannot_be_defined_again(tmp_path):
    write(tmp_path, ROWS + "values:\n  k_max: {value: 9, clause: OR 1}\n")
    (error,) = punchgraph.check(CASE, rules=tmp_path).errors
    assert "k_max is already defined by ec2-2004-uk" in str(error)


@pytest.mark.long
def test_rules_check_tells_the_author_and_can_change_their_coefficients(tmp_path):
    example = {key: value for key, value in CASE.items() if key != "code"}
    write(tmp_path, f"{ROWS}examples:\n  - {{title: A, source: B, case: {example}, expect: {{rows_credited: 99}}}}\n")
    found = printed("rules", "check", tmp_path, "--mutate")
    assert [warning["code"] for warning in found["warnings"]] == ["namesake", "survivor", "survivor"]
    assert (found["mutation"][0]["caught"], found["failures"]) == (2, [])


@pytest.mark.parametrize(
    ("body", "raised"),
    [
        ("withdraw:\n  moment_across_edge: {clause: M 1}\n", False),
        ("replace:\n  moment_across_edge: {message: Ask the office., clause: M 1}\n", True),
    ],
)
def test_a_rule_that_we_have_retired_may_still_be_withdrawn_or_replaced(tmp_path, body, raised):
    write(tmp_path, body, "mine", link="applies_to: linkstud")
    result = judged(tmp_path, code="ec2-2004-uk", method="mine", edges={"west": 0}, loads=[{"V": 200, "ex": 220}])
    assert warned(result, "Ask the office.") is raised
    assert warned(result, "mine refers to moment_across_edge, which the shipped rules no longer have")


def test_a_value_that_they_withdraw_is_kept_for_our_newer_rules(tmp_path):
    write(tmp_path, "withdraw:\n  two_rows: {clause: OR 1}\n  rows: {clause: OR 1}\n")
    result = judged(tmp_path, **FEW_ROWS)
    assert "rows" not in result.values and result.values["rows_credited"].value == 3
    assert warned(result, "office withdraws rows, which is now needed by rows_credited")


def test_a_value_that_the_first_release_needed_cannot_be_withdrawn(tmp_path):
    write(tmp_path, "withdraw:\n  rows: {clause: OR 1}\n")
    errors = punchgraph.check(CASE, rules=tmp_path).errors
    assert any("uses rows, which office withdraws. Replace or withdraw two_rows too" in str(e) for e in errors)


def test_a_pack_that_the_newest_rules_contradict_runs_on_those_that_it_was_written_for_and_says_so(tmp_path):
    """The German annex now has its own beta, which a method may not undo."""
    write(tmp_path, "replace:\n  beta: {value: 1.3, clause: M 1}\n", "mine", link="applies_to: ec2-2004")
    result = judged(tmp_path, code="ec2-2004-de", method="mine", newest=False)
    assert result.values["beta"].value == 1.3
    assert warned(result, "Earlier rules are used (ec2-2004 1.0.0, ec2-2004-de 1.0.0), without the corrections")
    assert "held_back" in [warning["code"] for warning in printed("rules", "check", tmp_path)["warnings"]]


def test_if_we_come_to_ship_their_id_theirs_stands_and_ours_still_build_on_ours(tmp_path, monkeypatch):
    for later in ("ec2-2004-a1", "ec2-2004-uk"):
        monkeypatch.delitem(first_release().versions, later)
    write(tmp_path, pack="ec2-2004-a1", version="0.5.0", link="extends: ec2-2004")
    theirs, ours = (judged(tmp_path, code=code) for code in ("ec2-2004-a1", "ec2-2004-uk"))
    assert [found.values["v_Rd_c"].value for found in (theirs, ours)] == pytest.approx([v_rd_c(1.4), v_rd_c(1.5)])
    assert warned(theirs, "Punchgraph now ships a pack ec2-2004-a1 too. Yours is used.")
    assert run("rules", "list", "--rules", tmp_path).stdout.count("\nec2-2004-a1 ") == 1


def test_if_we_come_to_ship_their_methods_name_theirs_stands(tmp_path, monkeypatch):
    monkeypatch.delitem(first_release().versions, "linkstud")
    write(tmp_path, "", "mine", link="applies_to: ec2-2004\nmethod: linkstud")
    result = judged(tmp_path, code="ec2-2004-uk", method="linkstud")
    assert (result.packs[-1].id, warned(result, "now ships a method linkstud too")) == ("mine", True)


@pytest.fixture
def install(tmp_path, monkeypatch):
    def installed(group, source):
        monkeypatch.syspath_prepend(lay_out(tmp_path, "early", "1.0", group, source))
        for module in (catalogue, stacking, plugins):
            monkeypatch.setattr(module, "load_plugins", load)

    load = plugins.load_plugins.__wrapped__
    yield installed
    sys.modules.pop("early", None)


def test_a_plug_ins_primitive_serves_their_rules_and_ours_serves_ours(tmp_path, install):
    install(
        "primitives", "from punchgraph.kernel import *\nTHING = Primitive('evened', abs, (number(),), number(), '')"
    )
    write(tmp_path, "values:\n  theirs: {formula: evened(-7), clause: OR 1}\n")
    held = {"reinforcement": {"diameter": 10, "rails": 12, "per_rail": 3, "first": 120, "spacing": 180}}
    result = judged(tmp_path, **held)
    assert result.values["u_out_ef"].value == judged(tmp_path, **held, code="ec2-2004-uk").values["u_out_ef"].value
    assert (result.values["theirs"].value, warned(result, "A plug-in defines the primitive evened")) == (7, True)


def test_a_plug_ins_pattern_serves_the_packs_that_list_it_and_no_shipped_one(tmp_path, install, monkeypatch):
    monkeypatch.setattr(first_release(), "patterns", ["cruciform", "orthogonal"])
    source = """\
from punchgraph.codes.patterns import Pattern
from punchgraph.geometry.patterns.arrangement import Arrangement
class Cross:
    def arrangements(self, main_rails):
        yield Arrangement("cross", lambda studding: tuple(((320 * x, 320 * y), (500 * x, 500 * y))
                                                          for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1))))
THING = Pattern("radial", Cross, {})
"""
    ours = PATTERNS["radial"]
    install("patterns", source)
    write(tmp_path, "replace:\n  patterns: {value: [radial], clause: OR 1}\n")
    held = {"reinforcement": {"diameter": 10, "rails": 4, "per_rail": 2, "first": 120, "spacing": 180}}
    result = judged(tmp_path, **held)
    assert result.layout.reinforcement["arrangement"] == "cross"
    assert warned(result, "A plug-in defines the pattern radial") and PATTERNS["radial"] is ours

"""What a pack may ask of a case and of a drawing: inputs for each load, cube strength and marked perimeters."""

import json
import math

import punchgraph
import pytest
from command_line import run
from office_packs import CASE, write
from sample_case import LAYOUT, checked, faults, uses

SWAY = """inputs:
  sway: {per_load: true, unit: kN, default: 0}
checks:
  swaying: {demand: sway, capacity: 100 * kN, unit: kN, tags: [strength], clause: OR 1}
"""
CUBE = "extends: ec2-2004-uk\nparts: [cube-strength]"


def test_each_load_has_its_own_input_and_otherwise_the_cases(tmp_path):
    write(tmp_path, SWAY)
    loads = [{"name": "A", "V": 600}, {"name": "B", "V": 100, "options": {"sway": "0.12 MN"}}]
    result = checked(CASE | {"loads": loads, "options": {"sway": 95}}, rules=tmp_path).to_dict()
    assert [load["utilisation"] for load in result["loads"]] == pytest.approx([0.95, 1.2])
    assert (result["status"], result["governing_load"]) == ("fails", "B")


def test_a_schedule_gives_an_input_for_each_row(tmp_path):
    write(tmp_path, SWAY)
    (tmp_path / "s.csv").write_text(
        "name,code,shape,x,y,h,fck,d,rho_x,rho_y,load,V,load_option_sway\n"
        "C1,office,rectangle,400,400,300,30,250,0.01,0.01,A,100,50\nC1,,,,,,,,,,B,100,80\n"
    )
    (result,) = punchgraph.check(tmp_path / "s.csv", rules=tmp_path).to_dict()["connections"]
    assert [load["utilisation"] for load in result["loads"]] == pytest.approx([0.5, 0.8])


@pytest.mark.parametrize("name", ["swya", "cautious"])
def test_a_load_cannot_set_what_is_not_for_each_load(tmp_path, name):
    write(tmp_path, SWAY)
    result = checked(CASE | {"loads": [{"V": 600, "options": {name: 1}}]}, rules=tmp_path)
    assert result.status == "invalid" and name in faults(result)[0][0]


@pytest.mark.parametrize(("concrete", "cube"), [({"concrete": "C32/40"}, 40), ({"fck": 30, "fcu": 38}, 38)])
def test_the_cube_strength_is_given_or_comes_from_the_grade(tmp_path, concrete, cube):
    write(tmp_path, "", link=CUBE)
    slab = {key: value for key, value in CASE["slab"].items() if key != "fck"} | concrete
    assert checked(CASE | {"slab": slab}, rules=tmp_path).evaluation["f_cu"] == cube


def test_neither_strength_is_converted_to_the_other(tmp_path):
    write(tmp_path, "", link=CUBE)
    assert "not converted" in str(checked(CASE, rules=tmp_path).errors[0])
    slab = {"fcu" if key == "fck" else key: value for key, value in CASE["slab"].items()}
    assert "cube strength" in str(checked(CASE | {"code": "ec2-2004-uk", "slab": slab}).errors[0])


def test_a_marked_perimeter_is_drawn_under_its_title(tmp_path):
    ring = "shortest(control_perimeters(plan, 3 * d))"
    write(tmp_path, f'values:\n  ring: {{title: Office ring, drawn: also, formula: "{ring}", clause: OR 1}}\n')
    (tmp_path / "c.json").write_text(json.dumps(CASE))
    run("design", tmp_path / "c.json", "--rules", tmp_path, "--out", tmp_path / "out")
    assert any("office ring" in path.read_text().lower() for path in (tmp_path / "out").rglob("*.svg"))


@pytest.mark.parametrize(
    ("site", "area"),
    [
        ({}, 400**2 + 1600 * 500 + math.pi * 500**2),
        ({"edges": {"west": 100}}, 1000 * 1400 - (2 - math.pi / 2) * 500**2),
        ({"edges": {"west": 0, "south": 50}}, 900 * 950 - (1 - math.pi / 4) * 500**2),
        ({"support": {"shape": "circle", "diameter": 400}}, math.pi * 700**2),
        (
            {"openings": [{"shape": "rectangle", "x": 100, "y": 200, "at": [400, 0]}]},
            400**2 + 1600 * 500 + math.pi * 500**2 - 100 * 200,
        ),
    ],
)
def test_the_area_inside_a_perimeter_is_its_closed_form(tmp_path, site, area):
    write(tmp_path, "values:\n  inside: {formula: enclosed_area(basic_perimeter), unit: mm2, clause: OR 1}\n")
    assert checked(CASE | site, rules=tmp_path).evaluation["inside"] == pytest.approx(area, rel=1e-6)


RINGS = """values:
  factor: {formula: 1 + nearer / d, clause: OR 1}
  nearer: {formula: d, unit: mm, clause: OR 1}
  further: {formula: 2 * d, unit: mm, clause: OR 1}
checks:
  ring: {demand: factor, capacity: 4, clause: OR 1}
sections:
  far: {title: further out, using: {nearer: further}, repeat: [ring], clause: OR 1}
"""


def test_a_value_that_sections_repeat_is_overridden_in_all_of_them_or_in_none(tmp_path):
    write(tmp_path, RINGS)
    assert "factor_far" in str(checked(CASE | {"overrides": {"factor": 3}}, rules=tmp_path).errors[0])
    assert checked(CASE | {"overrides": {"factor": 3, "factor_far": 5}}, rules=tmp_path).status == "fails"


def test_a_section_that_repeats_no_check_is_pointed_out(tmp_path):
    write(tmp_path, RINGS.replace("repeat: [ring]", "repeat: [factor]"))
    assert "depends on it" in run("rules", "check", tmp_path).stdout
    write(tmp_path, RINGS)
    assert "depends on it" not in run("rules", "check", tmp_path).stdout


@pytest.mark.parametrize("load", [{"My": -60}, {"ex": 100}])
def test_a_pack_that_reads_a_moment_gets_it_from_an_eccentricity_too(tmp_path, load):
    write(tmp_path, "checks:\n  sway: {demand: -M_y, capacity: 50 * kNm, unit: kNm, clause: OR 1}\n")
    assert uses(checked(CASE | {"loads": [{"V": 600} | load]}, rules=tmp_path))["sway"] == pytest.approx(1.2)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("replace:\n  s_t_max_iner: {formula: d, if_present: true, clause: A}\n", "Did you mean 's_t_max_inner'"),
        ('values:\n  a: {headline: true, formula: "solve(a == 3, 0, 1)", clause: A}\n', "no solution in its range"),
        ("withdraw:\n  with_reinforcement: {clause: A}\n  least_stud_area: {clause: A}\n", "the studs' size"),
    ],
)
def test_a_slip_in_a_pack_that_would_pass_unseen_is_a_warning_in_the_result(tmp_path, body, words):
    write(tmp_path, body)
    assert words in str(checked(CASE | {"reinforcement": LAYOUT}, rules=tmp_path).warnings)

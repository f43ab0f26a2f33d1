import json
import math

import pytest
from command_line import EXAMPLES
from punchgraph.app.study import rows as running
from punchgraph.app.study.study_file import StudyOptions, read_plan
from punchgraph.codes.packs.catalogue import catalogue_for
from sample_case import BARE, LAYOUT, SLAB, U_1, V_RD_C, checked, designed, sample
from studies import cells, numbers_under, rows_in, studied, written

# The force at which beta V / (u_1 d) reaches v_Rd,c, in kN.
BARE_CAPACITY = V_RD_C * U_1 * 250 / 1.15 / 1000


@pytest.fixture
def rows(tmp_path):
    def of(vary, *options, case=None, **section):
        done = studied(written(tmp_path, vary, case, **section), *options)
        assert done.stdout, done.stderr
        return rows_in(done.stdout)

    return of


def test_rows_come_in_order_with_the_last_field_fastest(rows):
    found = rows({"slab.fck": [40, 30], "loads[0].V": {"from": 100, "to": 350, "step": 100}})
    listed = [(row["row"], row["slab.fck (MPa)"], row["loads[0].V (kN)"]) for row in found]
    assert listed == [(str(n + 1), "40" if n < 3 else "30", str(100 + n % 3 * 100)) for n in range(6)]
    assert numbers_under(found[3:], "utilisation") == pytest.approx([V / BARE_CAPACITY for V in (100, 200, 300)])


@pytest.mark.parametrize(
    ("field", "values", "heading", "expected"),
    [
        ("slab.h", {"from": "0.3 m", "to": "16 in", "step": "2 in"}, "slab.h (mm)", [300, 350.8, 401.6]),
        ("slab.h", {"from": 400, "to": 300, "count": 3}, "slab.h (mm)", [400, 350, 300]),
        ("slab.rho_x", {"from": "0.1 %", "to": 0.003, "step": 0.001}, "slab.rho_x", [0.001, 0.002, 0.003]),
        ("loads.0.Mx", {"from": 0.3, "to": -0.1, "step": -0.1}, "loads[0].Mx (kNm)", [0.3, 0.2, 0.1, 0, -0.1]),
        ("edges.west", ["1 m", 0], "edges.west (mm)", [1000, 0]),
        ("options.f_ywk", ["0.45 GPa"], "options.f_ywk (MPa)", [450]),
    ],
)
def test_ranges_and_lists_are_converted_to_the_fields_unit(rows, field, values, heading, expected):
    assert numbers_under(rows({field: values}), heading) == expected


def test_a_follower_moves_with_its_leader_and_adds_no_rows(rows):
    vary = {"slab.d": {"follows": "slab.h", "times": 0.5, "plus": "5 cm"}, "slab.h": [300, 400]}
    found = rows(vary, columns=["u_1"])
    assert numbers_under(found, "u_1 (mm)") == pytest.approx([1600 + 4 * math.pi * d for d in (200, 250)])


def test_a_whole_section_a_word_and_a_gap_can_be_listed(rows):
    supports = [{"shape": "circle", "diameter": 400}, {"shape": "rectangle", "x": 300, "y": 300}]
    found = rows({"support": supports, "beta": ["recommended", 1.4, None]}, columns=["u_0", "beta"])
    assert [json.loads(cell) for cell in cells(found, "support")[::3]] == supports
    assert numbers_under(found, "u_0 (mm)")[::3] == pytest.approx([400 * math.pi, 1200])
    assert numbers_under(found, "beta") == [1.15, 1.4, 1.15] * 2


def test_a_column_is_a_value_or_any_side_of_a_check_under_its_worst_load(rows):
    case = sample(loads=[{"name": "a", "V": 300}, {"name": "b", "V": 600}, {"name": "c", "V": 400}])
    columns = ["v_Rd_c", "location", "governing_load", "column_face", "column_face.demand", "column_face.capacity"]
    (row,) = rows({"slab.fck": 30}, case=case, columns=columns)
    demand, limit = 1.15 * 600e3 / (1600 * 250), 0.5 * 0.6 * (1 - 30 / 250) * 30 / 1.5
    figures = ("v_Rd_c (MPa)", "column_face", "column_face.demand (MPa)", "column_face.capacity (MPa)")
    assert [float(row[name]) for name in figures] == pytest.approx([V_RD_C, demand / limit, demand, limit])
    assert (row["location"], row["governing_load"]) == ("internal", "b")


def test_a_value_that_a_code_lacks_is_blank_and_a_code_may_name_its_method(rows):
    found = rows({"code": ["ec2-2004+linkstud", "as3600-2018"]}, columns=["v_Rd_c", "f_cv"])
    assert [(bool(row["v_Rd_c (MPa)"]), bool(row["f_cv (MPa)"])) for row in found] == [(True, False), (False, True)]


def test_a_row_that_fails_or_is_invalid_says_why_and_shows_no_unknown_as_a_number(tmp_path):
    path = written(tmp_path, {"loads[0].V": [300, 5000, -1]}, task="design", columns=["utilisation", "steel"])
    done = studied(path)
    bare, failing, invalid = rows_in(done.stdout)
    assert (bare["status"], bare["steel (kg)"], bare["message"]) == ("ok_unreinforced", "0", "")
    assert (failing["status"], failing["steel (kg)"], " fails. " in failing["message"]) == ("fails", "", True)
    assert (invalid["status"], invalid["utilisation"], invalid["steel (kg)"]) == ("invalid", "", "")
    assert invalid["message"].startswith("loads[0].V: is -1")
    assert (done.exit_code, "3 cases: 1 pass, 1 fail, 1 not checked" in done.stderr) == (2, True)


@pytest.mark.parametrize(("forces", "status"), [([300], 0), ([300, 950], 1)])
def test_the_exit_status_is_that_of_the_worst_row(tmp_path, forces, status):
    assert studied(written(tmp_path, {"loads[0].V": forces})).exit_code == status


def test_steel_is_the_mass_of_a_layout_that_passes(rows):
    case, columns = sample(reinforcement=LAYOUT), ["steel", "stud_count", "rail_count"]
    passing, failing = rows({"loads[0].V": [950, 3000]}, case=case, columns=columns)
    # Each stud has two heads, 36 across and 6 thick.
    volume = (
        48 * math.pi * (6**2 * 250 + 2 * (18**2 - 6**2) * 6) + 12 * 780 * checked(case).values["rail_section"].value
    )
    assert [float(passing[n]) for n in ("steel (kg)", *columns[1:])] == pytest.approx([volume * 7850e-9, 48, 12])
    assert [failing[name] for name in ("steel (kg)", *columns[1:])] == [""] * 3


def test_a_fault_of_the_programs_costs_one_row_and_is_named(rows, monkeypatch):
    real = running.run_connection
    monkeypatch.setattr(
        running, "run_connection", lambda draft, *rest: real(draft, *rest) if draft.case.slab.fck > 30 else 1 / 0
    )
    found = rows({"slab.fck": [30, 40]})
    assert (cells(found, "status"), "ZeroDivisionError" in found[0]["message"]) == (
        ["invalid", "ok_unreinforced"],
        True,
    )


def test_a_bare_slabs_capacity_is_the_closed_form_rounded_down_whatever_its_load(rows):
    found = rows({"loads[0].V": [1, 500, 9000]}, columns=["capacity", "load_factor"])
    capacity = math.floor(BARE_CAPACITY * 10) / 10
    assert numbers_under(found, "capacity (kN)") == [capacity] * 3
    assert numbers_under(found, "load_factor") == pytest.approx([capacity / V for V in (1, 500, 9000)])


def test_with_studs_to_design_the_capacity_is_that_of_the_column_face(rows):
    (row,) = rows({"code": "ec2-2004-se"}, task="design", columns=["capacity", "v_Rd_max"])
    face = float(row["v_Rd_max (MPa)"]) * 1600 * 250 / 1.15 / 1000
    assert face - 0.1 < float(row["capacity (kN)"]) <= face


@pytest.mark.parametrize(
    ("task", "sections"),
    [
        ("check", {"reinforcement": LAYOUT}),
        ("check", {"edges": {"west": 0}, "code": "as3600-2018"}),
        ("design", {"reinforcement": {"kind": "links"}}),
        ("design", {"reinforcement": {"diameter": 10, "rails": 12, "per_rail": 3, "secondary": False}}),
    ],
)
def test_the_capacity_passes_with_every_load_scaled_and_one_step_more_does_not(rows, task, sections):
    def case(V):
        return sample(loads=[{"V": V / 2, "Mx": V / 4}, {"V": V, "My": -V / 20}], **sections)

    (row,) = rows({"slab.fck": 30}, case=case(400), task=task, columns=["capacity"])
    judge, capacity = designed if task == "design" else checked, float(row["capacity (kN)"])
    assert [judge(case(V)).status.passed for V in (capacity, capacity + 0.1)] == [True, False]


@pytest.mark.parametrize(
    "sections",
    [
        {"reinforcement": LAYOUT | {"spacing": 400}},
        {"reinforcement": BARE, "overrides": {"v_Ed_0": 0.1, "v_Ed_1": 0.1}},
    ],
)
def test_there_is_no_capacity_where_no_load_passes_or_every_load_does(rows, sections):
    (row,) = rows({"slab.fck": 30}, case=sample(**sections), columns=["capacity"])
    assert (row["status"] != "invalid", row["capacity (kN)"]) == (True, "")


def test_text_is_never_a_formula_and_never_breaks_a_row(tmp_path):
    path = written(tmp_path, {"loads[0].name": ["=1+1", "two\nlines"]}, columns=["governing_load"])
    printed = studied(path).stdout
    assert (cells(rows_in(printed), "governing_load"), printed.count("\n")) == (["'=1+1", "two lines"], 3)


def test_the_command_line_alone_makes_a_study_of_any_case():
    options = ("--vary", "slab.h=0.3 m:350:50", "--vary", "slab.fck=30,40", "--code", "ec2-2004", "--task", "check")
    found = rows_in(studied(EXAMPLES / "internal.yaml", *options, "--column", "d,status").stdout)
    assert list(found[0]) == ["row", "code", "slab.h (mm)", "slab.fck (MPa)", "status", "d (mm)", "message"]
    assert numbers_under(found, "d (mm)") == [h - 25 - 16 for h in (300, 300, 350, 350)]


@pytest.mark.parametrize("typed", ["slab.h", "slab.h=250:400", "slab.h=[250", "slab.sigma_cp=0,05", "loads[0].V=1,070"])
def test_values_that_could_be_misread_on_the_command_line_are_refused(typed):
    done = studied(EXAMPLES / "internal.yaml", "--vary", typed)
    assert (done.exit_code, done.stdout, done.stderr.startswith("error: --vary")) == (2, "", True)


def test_a_billion_cases_are_planned_and_reached_without_being_listed(tmp_path):
    vary = {"slab.fck": {"from": 20, "to": 30, "count": 100_000}, "loads[0].V": {"from": 0.05, "to": 500, "step": 0.05}}
    study = read_plan(written(tmp_path, vary), StudyOptions(), catalogue_for()).study
    (row,) = rows_in((study.header() + study.rows(catalogue_for(), range(10**9 - 1, 10**9)).text).decode())
    assert (row["row"], float(row["utilisation"])) == (str(10**9), pytest.approx(500 / BARE_CAPACITY))


def test_a_field_that_the_rules_do_not_use_is_warned_of(tmp_path):
    done = studied(written(tmp_path, {"code": ["ec2-2004", "as3600-2018"], "options.f_ywk": [450]}))
    assert "warning: options.f_ywk is unused" in done.stderr


def test_an_override_is_flagged_whether_it_is_varied_or_not(tmp_path):
    done = studied(written(tmp_path, {"overrides.k_max": [1.8]}, sample(overrides={"gamma_c": 1.4})))
    assert "warning: Overridden: gamma_c, k_max." in done.stderr


def test_to_other_commands_a_study_is_its_case():
    assert designed(EXAMPLES / "study" / "depth.yaml").status == "ok_reinforced"


@pytest.mark.parametrize(
    ("vary", "section", "words"),
    [
        ({}, {}, "varies nothing"),
        ({"slab.hh": [1]}, {}, "Did you mean 'h'?"),
        ({"slab h": [1]}, {}, "is not the path of a field"),
        ({"loads.V": [1]}, {}, "loads[0].V"),
        ({"loads[1].V": [1]}, {}, "no item [1]"),
        ({"loads[0].V": [1], "loads.0.V": [2]}, {}, "varied twice"),
        ({"slab.h": []}, {}, "has no value"),
        ({"slab.h": ["3 kN"]}, {}, "cannot be converted to mm"),
        ({"slab.h": {"from": 200, "to": 300}}, {}, "not a whole range"),
        ({"slab.h": {"from": 200, "to": 300, "step": 0}}, {}, "does not lead"),
        ({"slab.h": {"from": 300, "to": 200, "step": 5}}, {}, "does not lead"),
        ({"slab.h": {"from": 200, "to": 300, "step": 1e-320}}, {}, "more than 1,000,000,000"),
        ({"slab.h": {"from": 200, "to": 300, "count": 2.5}}, {}, "whole number"),
        ({"slab.d": {"follows": "slab.h"}}, {}, "slab.h is not varied"),
        ({"support.shape": {"from": 1, "to": 2, "step": 1}}, {}, "takes no number"),
        ({"code": ["ec2-2004", "ec2-2004-ukk"]}, {}, "Did you mean 'ec2-2004-uk'?"),
        ({"code": ["ec2-2004+linkstud"], "method": ["shearfix"]}, {}, "a code names its own"),
        ({"slab.h": [300, "deep"]}, {}, "'deep' is not a finite number"),
        ({"overrides.k_maxx": [1]}, {}, "Did you mean 'k_max'?"),
        ({"slab.h": [300]}, {"columns": ["v_Rdc"]}, "Did you mean 'v_Rd_c'?"),
        ({"slab.h": [300]}, {"columns": ["column_face.demnd"]}, "Did you mean 'demand'?"),
        ({"slab.h": [300]}, {"task": "chek"}, "Did you mean 'check'?"),
        ({"slab.h": [300]}, {"colums": []}, "Did you mean 'columns'?"),
        ({"slab.h": [300, 350]}, {"case": sample(slab=SLAB | {"fkc": 30})}, "slab.fkc: is not a known key"),
        ({"slab.h": [300]}, {"case": sample(connections=[{}])}, "is not a single case"),
    ],
)
def test_a_slip_is_refused_by_name_before_anything_is_written(tmp_path, vary, section, words):
    done = studied(written(tmp_path, vary, **section), "--out", tmp_path / "rows.csv")
    assert (done.exit_code, [path.name for path in tmp_path.iterdir()]) == (2, ["study.json"])
    assert words in done.stderr and "study.json" in done.stderr

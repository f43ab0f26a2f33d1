"""Floors never merge by name, and a row of totals is no connection."""

import punchgraph
import pytest
from punchgraph.app.api import Upload
from schedules import COLUMN, as_csv, cases, faults, grid, project, refusal, remarks, workbook

C1 = {"name": "C1", **COLUMN, "h": 275, "fck": 32, "d": 234, "rho_x": 0.008, "rho_y": 0.008}
PLAIN, PRESTRESSED = C1 | {"sigma_cp": "", "V": 750}, C1 | {"sigma_cp": 2, "V": 600}
DEFAULTS = {"code": "ec2-2004-uk", "slab": {"h": 275, "fck": 32, "d": 234, "rho_x": 0.008, "rho_y": 0.008}}
DEFAULTS |= {"support": {"shape": "rectangle", "x": 400, "y": 400}}


def loads(source):
    return {case.name: [load.V for load in case.loads] for case in cases(source)}


def test_a_floor_does_not_pass_on_another_floors_prestress():
    """v_Ed = 1.15 x 750 kN / (4540.5 x 234) = 0.812 MPa, and v_Rd_c = 0.681 MPa, or 0.881 with the prestress."""
    lower, upper = punchgraph.check(workbook({"Level 1": grid(PLAIN), "Level 2": grid(PRESTRESSED)})).connections
    assert (lower.name, lower.status, upper.name) == ("Level 1-C1", "fails", "Level 2-C1")
    assert lower.unreinforced_utilisation == pytest.approx(0.8118 / 0.6806, rel=1e-3) and upper.status.passed


@pytest.mark.parametrize("sheets", [("L01", "L02"), ("Ground", "Roof"), ("1st floor", "2nd floor"), ("B1", "L1")])
def test_sheets_that_are_named_as_floors_stay_apart_though_they_are_alike(sheets):
    file = workbook({sheet: grid(PLAIN) for sheet in sheets})
    assert loads(file) == {f"{sheet}-C1": [750] for sheet in sheets}
    assert f"is taken as the floor {sheets[0]}" in remarks(file)[f"{sheets[0]}-C1"]


def test_a_connections_level_is_that_of_its_row_or_else_of_its_sheet():
    def levels(source):
        return {case.name: case.level for case in cases(source)}

    assert levels(workbook({"Level 1": grid(PLAIN), "Roof": grid(PLAIN | {"name": "C2"})})) == {
        "C1": "Level 1",
        "C2": "Roof",
    }
    assert levels(workbook({"All": grid(PLAIN | {"Level": "3"}, PLAIN | {"Level": "4"})})) == {"3-C1": "3", "4-C1": "4"}
    assert levels(workbook({"Columns": grid(PLAIN)})) == {"C1": None}


def test_names_that_do_not_clash_stay_as_they_are():
    total = {"name": "Total", "V": 750}
    file = workbook({"L1": grid(PLAIN, total), "L2": grid(PLAIN | {"name": "C2"}, total)})
    assert list(loads(file)) == ["C1", "C2"]


@pytest.mark.parametrize(
    "rows",
    [
        (PLAIN, PRESTRESSED),
        (PRESTRESSED, C1 | {"V": 750}),
        ({"name": "C1", "sigma_cp": "", "V": 750}, {"name": "C1", "sigma_cp": 2, "V": 600}),
        (C1, C1 | {"sigma_cp": 2}),
    ],
)
def test_other_sheets_that_describe_one_name_differently_are_an_error(rows):
    (fault,) = faults(
        project(workbook({"Car park": grid(rows[0]), "Offices": grid(rows[1])}), **DEFAULTS, loads=[{"V": 1}])
    )["C1"]
    assert "column sigma_cp: is 2, but sheet" in fault and "'sheets:'" in fault


def test_a_project_names_the_floors_and_the_sheets_to_pass_over():
    file = workbook({"Car park": grid(PLAIN), "Offices": grid(PRESTRESSED), "Old": grid(PLAIN | {"Foo": 1})})
    source = project(file, sheets={"car park": "P", "Offices": 2, "Old": "ignore"})
    assert loads(source) == {"P-C1": [750], "2-C1": [600]}


def test_each_floor_may_have_a_sheet_of_loads_and_all_may_share_one_of_columns():
    first, second = grid({"name": "C1", "V": 750}), grid({"name": "C1", "V": 600})
    shared = workbook({"Columns": grid(C1), "Level 1": first, "Level 2": second})
    assert loads(shared) == {"Level 1-C1": [750], "Level 2-C1": [600]}
    paired = workbook({"L1 columns": grid(C1), "L2 columns": grid(C1), "Loads level 1": first, "L2_loads": second})
    assert loads(paired) == {"L1-C1": [750], "L2-C1": [600]}


def test_a_sheet_of_loads_may_repeat_some_of_the_description():
    file = workbook({"Columns": grid(C1), "Loads": grid({"name": "C1", "h": 275, "V": 750})})
    assert loads(file) == {"C1": [750]}


def test_a_load_without_a_floor_is_not_given_to_several_unless_its_sheet_is_shared():
    file = workbook(
        {"Columns": grid(C1 | {"Level": "L1"}, C1 | {"Level": "L2"}), "Loads": grid({"name": "C1", "V": 9})}
    )
    assert all("may be any of L1-C1, L2-C1" in found[0] for found in faults(file).values())
    assert loads(project(file, sheets={"Loads": "shared"})) == {"L1-C1": [9], "L2-C1": [9]}


def test_a_level_is_part_of_the_name():
    rows = (PLAIN | {"Storey": "L1"}, {"name": "C1", "V": 700}, PRESTRESSED | {"Storey": "L2", "name": "L2-C1"})
    assert loads(as_csv(*rows)) == {"L1-C1": [750, 700], "L2-C1": [600]}


def test_a_level_that_is_typed_only_at_the_head_of_its_rows_is_asked_for():
    found = faults(as_csv(PLAIN | {"Level": "L1"}, PLAIN | {"name": "C2"}))
    assert found["L1-C1"] == [] and "row 3, column level: is empty" in found["C2"][0]


def test_floors_under_dividing_rows_are_refused():
    text = b"name,V\nLevel 1,\nC1,500\nLevel 2,\nC1,400\n"
    assert "row 2: names a floor" in refusal(project(Upload("s.csv", text), **DEFAULTS))
    assert loads(project(Upload("s.csv", b"name,h\nB2,\nL101,\n"), **DEFAULTS, loads=[{"V": 9}])).keys() == {
        "B2",
        "L101",
    }


def test_a_prestress_in_one_row_of_a_name_is_not_given_to_the_other_in_silence():
    first, second = {"name": "C1", "V": 750}, {"name": "C1", "V": 600, "sigma_cp": 2}
    assert "sigma_cp holds for every row of C1" in remarks(project(as_csv(first, second), **DEFAULTS))["C1"]
    twice = project(as_csv(first | {"h": 275}, second | {"h": 275}), **DEFAULTS)
    assert "is 2, but row 2 gives nothing" in faults(twice)["C1"][0]


def sheet(text):
    return project(Upload("s.csv", f"name,load,V,notes\n{text}".replace("|", "\n").encode()), **DEFAULTS)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("C1,,500,|C2,,450,|Total,,950,", "4"),
        ("C1,,500,|C2,,450,|TOTAL (kN):,,12,", "4"),
        ("Grand total,,950,|C1,,500,|C2,,450,", "2"),
        ("C1,,500,|Sub-total,,500,|C2,,450,|C2 total,,450,|\u03a3,,950,", "3, 5, 6"),
        ("C1,,500,|C2,,450,|Summe,,950,", "4"),
        ("C1,,500,|C2,,450,|Total level 1,,950,", "4"),
        ("C1,,500,|C2,,450,|,Total,950,", "4"),
        ("C1,,500,|C2,,450,|,,951,Sum", "4"),
        ("C1,,500,|C2,,450,|,,950,", "4"),
    ],
)
def test_a_row_of_totals_is_left_out_with_a_warning(text, rows):
    assert loads(sheet(text)) == {"C1": [500], "C2": [450]}
    assert all(said == f"s.csv: rows of totals were left out: {rows}." for said in remarks(sheet(text)).values())


def test_a_total_above_the_header_is_a_title():
    assert loads(project(Upload("s.csv", b"Total,500\nname,V\nC1,500\n"), **DEFAULTS)) == {"C1": [500]}


def test_what_may_be_a_load_or_a_connection_is_never_left_out():
    assert loads(sheet("C1,Dead,300,|C1,Live,200,|C1,Total,500,")) == {"C1": [300, 200, 500]}
    assert "column name: is empty" in faults(sheet("C1,Dead,300,|C1,Live,200,|,Total,500,"))["C1"][0]
    assert list(loads(sheet("C1,,300,|C2,,300,|C3,,600,|Sum 1,,410,|Sump,,1610,"))) == [
        "C1",
        "C2",
        "C3",
        "Sum 1",
        "Sump",
    ]
    assert list(loads(as_csv(PLAIN, PLAIN | {"name": "Total", "V": 300}))) == ["C1", "Total"]

"""A sheet in an engineer's own words reads as one in ours, or says what is in doubt."""

import math

import punchgraph
import pytest
from punchgraph.app.api import Upload
from punchgraph.app.readers.schedule.terms.headings import column_named
from punchgraph.app.readers.schedule.terms.vocabulary import vocabulary
from punchgraph.app.readers.tables.headings import heading_key
from punchgraph.codes.case.hints import hint_for_name
from schedules import COLUMN, as_csv, cases, csv_text, faults, grid, project, refusal, remarks, workbook

OURS = {"name": "B2", **COLUMN, "V": 300}
THEIRS = {"Column ref": "B2", "code": "ec2-2004-uk", "Size": "400x400", "Slab thickness": 275, "Concrete": "C32/40"}
THEIRS |= {"Cover": 30, "Top rebar": "H16@150 EW", "VEd (kN)": 850}
SIDES = {key: value for key, value in THEIRS.items() if key != "Size"} | {"c1": 300, "c2": 600}
BARE = {key: value for key, value in THEIRS.items() if key != "Top rebar"}


def case(row, **keys):
    (found,) = cases(project(as_csv(row), **keys) if keys else as_csv(row))
    return found


def layers(found):
    return [(bar.along, pytest.approx(bar.diameter), pytest.approx(bar.spacing)) for bar in found.slab.bars]


def only_fault(row, **keys):
    (found,) = faults(project(as_csv(row), **keys)).values()
    (fault,) = found
    return fault


def test_a_usual_sheet_gives_the_figures_of_a_hand_calculation():
    """EC2 (6.47) with d = 275 - 30 - 16, and each ratio on its own layer's depth."""
    (result,) = punchgraph.check(as_csv(THEIRS)).connections
    rho = math.pi * 64 / 150 / math.sqrt(237 * 221)
    assert result.values["d"].value == pytest.approx(229)
    assert result.values["u_1"].value == pytest.approx(1600 + 4 * math.pi * 229)
    assert result.values["v_Rd_c"].value == pytest.approx(0.12 * (1 + (200 / 229) ** 0.5) * (3200 * rho) ** (1 / 3))


def test_each_connection_is_told_once_how_the_headings_that_are_not_ours_were_read():
    results = punchgraph.check(as_csv(THEIRS, THEIRS | {"Column ref": "B3"})).connections
    (first,), (second,) = ([w for w in result.warnings if "headings were read" in w] for result in results)
    assert first == second and "'Concrete'" not in first and "'code'" not in first
    for said in ("'Column ref' as name", "'Slab thickness' as h", "'VEd' as V in kN", "cover (both top and bottom)"):
        assert said in first
    assert remarks(as_csv(OURS)) == {"B2": ""}


def test_no_synonym_is_our_own_name_stands_for_two_columns_or_is_said_to_be_ambiguous():
    others = [(heading_key(other), name) for name, entry in vocabulary()["headings"].items() for other in entry["also"]]
    assert len(set(others)) == len(dict(others)) and all(column_named(name) for _, name in others)
    assert [other for other, name in others if column_named(other) not in (None, column_named(name))] == []
    assert [other for other, _ in others if hint_for_name(other)] == []


@pytest.mark.parametrize(
    ("cells", "support"),
    [
        ({"Size": "300 \u00d7 600"}, ("rectangle", 300, 600, None)),
        ({"Size": "0.3x0.6 m"}, ("rectangle", 300, 600, None)),
        ({"Size": '12"X1\'-8"'}, ("rectangle", 304.8, 508, None)),
        ({"Size": "400 sq."}, ("rectangle", 400, 400, None)),
        ({"Size": "400", "Shape": "Square"}, ("rectangle", 400, 400, None)),
        ({"Size": "", "x": 400, "Shape": "Square"}, ("rectangle", 400, 400, None)),
        ({"Size": "300x600", "Shape": "Oval"}, ("oval", 300, 600, None)),
        ({"Size": "Ø450"}, ("circle", None, None, 450)),
        ({"Size": "450 mm dia"}, ("circle", None, None, 450)),
        ({"Size": "450", "Shape": "Round"}, ("circle", None, None, 450)),
        ({"Size": "", "Column dia": 450}, ("circle", None, None, 450)),
    ],
)
def test_the_shape_follows_from_the_size(cells, support):
    found = case(THEIRS | cells).support
    assert (found.shape, found.x, found.y, found.diameter) == pytest.approx(support)


def test_a_projects_shape_holds_for_a_size_that_fits_it():
    assert case(THEIRS | {"Size": "300x600"}, support={"shape": "oval"}).support.shape == "oval"
    assert case(THEIRS | {"Size": "Ø450"}, support={"shape": "rectangle", "x": 400, "y": 400}).support.x is None


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"Size": "400"}, "column Size: '400' may be a side or a diameter"),
        ({"Size": "400x400x3000"}, "is not a size"),
        ({"Size": "Ø450", "Shape": "rectangle"}, "is no size of a rectangle"),
        ({"Size": "400x400", "Shape": "circle"}, "is no size of a circle"),
        ({"Size": "400x500", "Shape": "square"}, "is square, but the sides differ"),
        ({"X (m)": 6, "Y (m)": 7.5}, "Plan coordinates are not read"),
        ({"Slab thickness": "deep"}, "column Slab thickness: 'deep' is not a number"),
        ({"VEd (kN)": -5}, "column VEd: is -5"),
        ({"Top rebar": "H16@150"}, "is one layer of bars, and the other is not given"),
        ({"Top rebar": "H16@150 E-W"}, "cannot be read as one layer"),
        ({"Top rebar": "H16@150 + H12@300 EW"}, "cannot be read as one layer"),
        ({"Top rebar": "H16@150 B1"}, "cannot be read as one layer"),
        ({"Top rebar": "8H16@150 EW"}, "cannot be read as one layer"),
        ({"Top rebar": "Ø16/15 EW"}, "bars at 15 mm centres"),
        ({"Top rebar": "#5@300 EW"}, "bars at 300 in centres"),
        ({"Top rebar": "#10@200 mm EW"}, "much smaller metric size"),
        ({"Top rebar": "#16@12 EW"}, "no size of that series"),
        ({"Top rebar": "5@12 EW"}, "no size of that series"),
        ({"T2": "H12@150"}, "EW means each way, not east to west"),
        ({"Top rebar": "", "Top bars x": "H16@150"}, "gives bars one way only"),
        ({"Reinforcement": "H16@150"}, "not the tension bars"),
    ],
)
def test_a_cell_in_doubt_is_one_fault_under_the_sheets_own_heading(cells, words):
    assert words in only_fault(THEIRS | cells)


@pytest.mark.parametrize(
    ("text", "diameter", "spacing"),
    [
        ("H16@150 EW", 16, 150),
        ("T16-150 each way", 16, 150),
        ("n20 @ 200 c/c E.W.", 20, 200),
        ("Ø12/12.5 cm both ways", 12, 125),
        ("#5@12 EW", 15.875, 304.8),
        ('#6 @ 6 1/2" o.c. EW', 19.05, 165.1),
        ("No. 8 at 1'-0\" (EW)", 25.4, 304.8),
        ("20M@250 EW", 19.5, 250),
    ],
)
def test_a_designation_gives_diameter_and_spacing(text, diameter, spacing):
    assert layers(case(THEIRS | {"Top rebar": text})) == [("x", diameter, spacing), ("y", diameter, spacing)]


@pytest.mark.parametrize(
    ("cells", "keys", "outer", "said"),
    [
        ({"T1": "H20@150", "T2": "H16@200"}, {}, "x", "outer bars are taken to run along x"),
        ({"T1": "H20@150", "T2": "H16@200", "bar1_along": "y"}, {}, "y", "'T2' as bar2"),
        ({"Top bars (x)": "H16@200", "Top bars (y)": "H20@150"}, {}, "y", "along y are taken as the outer layer"),
        ({"Top rebar": "H20@150", "bar2_along": "x", "bar2_diameter": 16, "bar2_spacing": 200}, {}, "y", "as bar1"),
        (
            {"Top rebar": "H20@150"},
            {"slab": {"bars": [{"along": "y", "diameter": 16, "spacing": 200}]}},
            "x",
            "the project the second layer",
        ),
    ],
)
def test_the_second_layer_comes_from_a_column_or_the_project_and_what_is_assumed_is_said(cells, keys, outer, said):
    source = project(as_csv(BARE | cells), **keys)
    assert layers(cases(source)[0]) == [(outer, 20, 150), ("xy".replace(outer, ""), 16, 200)]
    assert said in remarks(source)["B2"]


def test_a_project_may_say_that_one_column_of_bars_runs_each_way():
    assert case(THEIRS | {"Top rebar": "H16@150"}, headings={"Top rebar": "bars_each_way"}) == case(THEIRS)


def test_the_second_of_a_projects_two_layers_completes_a_row_unless_it_has_more_steel():
    bars = [{"along": along, "diameter": 25, "spacing": 100} for along in "xy"]
    assert "the other is not given" in only_fault(THEIRS | {"Top rebar": "H12@200"}, slab={"bars": bars})
    assert layers(case(THEIRS | {"Top rebar": "H32@100"}, slab={"bars": bars})) == [("x", 32, 100), ("y", 25, 100)]


def test_load_cases_in_place_of_combinations_are_pointed_out():
    rows = [THEIRS | {"Load case": name} for name in ("Dead", "Live 1", "1.35 Dead + 1.5 Live")]
    assert "'Dead' may be unfactored" in remarks(as_csv(*rows[:2]))["B2"]
    assert "unfactored" not in remarks(as_csv(*rows))["B2"]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("fck (cube)", "cube strength"),
        ("Concrete strength", "may not be the characteristic cylinder strength"),
        ("V (SLS)", "service or unfactored"),
        ("V_k", "service or unfactored"),
        ("Service load (kN)", "service or unfactored"),
        ("NEd", "may or may not be the punching force"),
        ("VEd,eff", "enhanced for the moments"),
        ("M (kNm)", "which plan axis"),
        ("Depth", "overall depth, its effective depth"),
        ("Column width", "which way the size runs"),
        ("X coord (m)", "place on the plan"),
        ("Easting", "place on the plan"),
        ("Edge distance", "on which side"),
        ("Bottom rebar", "bottom bars"),
        ("Top bars (EW)", "each way or east to west"),
        ("Drop panel", "in a schedule, head_x, head_y and head_h"),
        ("Column (mm)", "is not a known column"),
        ("Beams", "beams, which are not covered"),
        ("Checked by", "write 'headings: {Checked by: COLUMN}'"),
    ],
)
def test_any_other_heading_refuses_the_file_and_shows_how_to_pass_over_it(heading, words):
    said = refusal(as_csv({"name": "A", "h": 300, "d": 250, heading: 40}))
    assert words in said and ": ignore}" in said and "Did you mean" not in said


def test_a_project_maps_headings_changes_signs_and_passes_over_columns():
    row = {key: value for key, value in OURS.items() if key not in ("h", "V")}
    row |= {"D": 300, "Load (MN)": 0.3, "M33": 40, "Checked by": "AB"}
    source = project(as_csv(row), headings={"D": "h", "Load (MN)": "V", "m33": "-My", "Checked by": "Ignore"})
    assert cases(source) == cases(as_csv(OURS | {"My": -40}))
    assert "with its sign changed; 'Checked by' is passed over" in remarks(source)["B2"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"headings": {"Mz": "My"}}, "headings.Mz: is none of the schedule's headings"),
        ({"headings": {"V": "force"}}, "headings.V: 'force' is not a known column"),
        ({"headings": {"name": "-name"}}, "has no sign to change"),
        ({"headings": {"V": None}}, "is not a name"),
        ({"headings": ["V"]}, "is not a mapping"),
        ({"sheets": {"L9": "ignore"}}, "is none of the schedule's sheets"),
    ],
)
def test_a_fault_in_the_mapping_refuses_the_project(keys, words):
    assert words in refusal(project(as_csv(OURS), **keys))


@pytest.mark.parametrize("heading", ["Reaction kips", "Reaction_kip", "Reaction [kip]"])
def test_a_mapped_heading_keeps_its_unit(heading):
    row = {key: value for key, value in OURS.items() if key != "V"} | {heading: 100}
    assert pytest.approx(444.82, rel=1e-4) == case(row, headings={heading: "V"}).loads[0].V


def test_a_force_under_the_heading_for_a_loads_name_is_asked_about():
    assert "If it holds the factored punching force" in refusal(as_csv({"name": "A", "Load (kN)": 500}))


def test_two_headings_for_one_thing_refuse_the_file():
    assert "'VEd' is read as V" in refusal(as_csv(THEIRS | {"Vu": 900}))
    assert "'Cover' is read as cover" in refusal(as_csv(THEIRS | {"Bottom cover": 20}))


def test_c1_beside_a_north_edge_is_asked_for_unless_the_support_is_square_or_the_project_says():
    beside = SIDES | {"edge_north": 0}
    assert "column c1: may be the size across the edge" in only_fault(beside)
    assert case(beside | {"c2": 300}).support.y == 300
    assert case(beside, headings={"c1": "y", "c2": "x"}).support.x == 600


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (SIDES, "c1 is taken from west to east"),
        (THEIRS | {"Size": "300x600"}, "first figure of Size is taken from west to east"),
        (THEIRS | {"MEdy": 40}, "moves the force west if positive"),
    ],
)
def test_an_axis_or_a_sign_is_pointed_out_only_where_it_matters(row, words):
    assert words in remarks(as_csv(row | {"edge_west": 0}))["B2"]
    assert words not in remarks(as_csv(row))["B2"]


def test_the_names_of_groups_over_the_header_are_not_taken_for_it():
    header, row = grid(OURS)
    banner = ["Connection", "", "Support", "", "", "Slab", "", "", "", "", "Load"]
    assert cases(workbook({"S": [banner, header, row]})) == cases(as_csv(OURS))


def test_another_table_beside_our_own_sheet_is_named_and_not_read():
    file = workbook({"S": grid(OURS), "Takedown": [["Column", "Level", "Gk"], ["B2", 1, 500]]})
    assert cases(file) == cases(as_csv(OURS)) and "not read: s.xlsx, sheet 'Takedown'" in remarks(file)["B2"]


@pytest.mark.parametrize("code", ["ec2-2004-uk", "ec2-2023", "as3600-2018", "aci318-19"])
def test_plan_coordinates_cast_doubt_on_every_row_though_some_could_be_sizes(code):
    row = {key: value for key, value in OURS.items() if key not in ("x", "y")} | {"code": code}
    file = as_csv(row | {"X (m)": 1.2, "Y (m)": 1.5}, row | {"name": "C3", "X (m)": 6, "Y (m)": 7.5})
    near, far = (" ".join(result.warnings) for result in punchgraph.check(file).connections)
    assert "may be plan coordinates: row 3 has '6 m' as x" in near and "6000 mm by 7500 mm is unusual" in far


@pytest.mark.parametrize(
    ("cell", "inches"),
    [('10"', 10), ("1'-2\"", 14), ("10 5/8 in", 10.625), ("10\u00bd\u201d", 10.5), ("1 ft 1 in", 13)],
)
def test_feet_inches_and_fractions_are_read_quoted_or_not(cell, inches):
    unquoted = csv_text(grid(OURS | {"h": "@", "notes": "@"})).replace("@", cell)
    for file in (as_csv(OURS | {"h": cell}), Upload("s.csv", unquoted.encode())):
        assert cases(file)[0].slab.h == pytest.approx(25.4 * inches)


def test_an_apostrophe_between_thousands_is_not_feet():
    assert case(OURS | {"x": "1'070.5", "y": "1'100"}).support.model_dump(include={"x", "y"}) == {
        "x": 1070.5,
        "y": 1100,
    }


@pytest.mark.parametrize("cells", [{"V": "3/4"}, {"V": "850/900"}, {"h": "300/250"}, {"h": '105/8"'}, {"V": '8"'}])
def test_what_only_looks_like_a_fraction_or_a_length_is_a_fault(cells):
    assert f"column {next(iter(cells))}" in only_fault(OURS | cells)


def test_kips_are_read_in_any_spelling():
    load = case(OURS | {"V": "100 Kips", "Mx (k-ft)": 10, "My": "10 k-ft"}).loads[0]
    assert (load.V, load.Mx, load.My) == pytest.approx((444.82, 13.558, 13.558), rel=1e-4)


AMERICAN = {"Mark": "C1", "code": "aci318-19", "Size": "20x20", "Slab thickness": "9 1/2", "f'c": 4000, "Cover": 0.75}
AMERICAN |= {"Top rebar": "#5@12 EW", "Vu": 100}


@pytest.mark.parametrize(("cells", "keys"), [({"Units": "US"}, {}), ({"Units": "Imperial"}, {}), ({}, {"units": "us"})])
def test_us_units_hold_for_bare_cells(cells, keys):
    found = case(AMERICAN | cells, **keys)
    figures = (found.support.x, found.slab.h, found.slab.fck, found.slab.cover_bottom, found.loads[0].V)
    assert figures == pytest.approx((508, 241.3, 27.579, 19.05, 444.82), rel=1e-4)


def test_us_units_do_not_rescale_what_states_its_own():
    row = {key: value for key, value in AMERICAN.items() if key not in ("Size", "Vu")}
    found = case(
        row | {"Size (mm)": "400x400", "Vu (kN)": 500, "Cover": "25 mm", "Top rebar": "H16@150 EW"}, units="us"
    )
    assert (found.support.x, found.loads[0].V, found.slab.cover_top, layers(found)[0]) == (400, 500, 25, ("x", 16, 150))


def test_rows_agree_or_differ_in_the_cases_own_units():
    def later(**cells):
        return faults(as_csv(AMERICAN | {"units": "us"}, {"Mark": "C1", "Vu": 90} | cells))["C1"]

    assert later(Size="1'-8\" x 508 mm", Cover='3/4"') == []
    assert "is '0.75 mm', but row 2 gives 0.75" in later(Cover="0.75 mm")[0]


def test_units_that_are_stated_for_some_connections_only_are_pointed_out():
    assert (
        "only some connections are in US units"
        in remarks(as_csv(AMERICAN | {"units": "us"}, AMERICAN | {"Mark": "C2"}))["C2"]
    )

"""What a table says in its titles, its sheet's name and its number formats is heeded as its headings are."""

import punchgraph
import pytest
from export_projects import loads, table, warnings
from export_projects import project as export
from punchgraph.app.api import Upload
from schedules import cases, csv_text, faults, project, refusal, remarks, workbook

SLAB = {"code": "ec2-2004-uk", "slab": {"h": 250, "fck": 30, "d": 205, "rho_x": 0.008, "rho_y": 0.008}}
HEAD, ROW = ["Column", "Size", "V", "Mx"], ["C1", "400x400", 170, 10]
STAAD = "Node|L/C|Fx|Fy|Fz|Mx|My|Mz\n1|101 ULS|5|90|3|100|1|0"
COLUMNS = "Story|Column|Output Case|Case Type|Station|P|V2|V3|M2|M3\n||||m|kN|kN|kN|kN-m|kN-m"
FORCES = {"layout": "etabs-column-forces", "level": "L1", "above": "L2", "angle": 0, "height": "3 m"}


def sheet(*rows, **keys):
    return project(Upload("s.csv", csv_text(rows).encode()), **SLAB | keys)


def book(sheets, change=None):
    return project(workbook(sheets, change), **SLAB)


def ends(level, label, case, P, M3):
    return "\n".join(f"{level}|{label}|{case}|Combination|{station}|{P}|0|0|0|{M3}" for station in (0, 3))


@pytest.mark.parametrize(
    "caption",
    [
        *("Loads in t", "Loads: tf", "Loads (k)", "Moments in t.m", "All forces in kips", "Units: kip, ft"),
        *("V in kips; M in kip-ft", "VEd in MN", "V in MN; M in kNm", "Forces in meganewtons", "Imperial units"),
        "Units: US customary",
    ],
)
def test_a_caption_in_other_units_refuses_the_file_wherever_it_stands(caption):
    for rows in ([[caption], HEAD, ROW], [HEAD, ROW, [f"# {caption}"]], [HEAD, ROW, [caption], HEAD, ["C2", *ROW[1:]]]):
        assert "speaks of" in refusal(sheet(*rows))


@pytest.mark.parametrize(
    "title",
    [
        "Kips Bay Tower",
        "Tower in Kips Bay",
        "Block (K)",
        "Loads in kN and kNm",
        "Loads (kN); 1 kip = 4.45 kN",
        "V in kN; M in kNm",
        "Forces in kilonewtons",
    ],
)
def test_a_name_or_an_agreeing_unit_refuses_nothing(title):
    assert (
        cases(sheet([title], ["Live load in the plant room: 7.5 kN/m2; levels in m"], HEAD, ROW))[0].loads[0].V == 170
    )


def test_millimetres_in_a_title_are_not_read_as_inches():
    assert "would be read in in" in refusal(sheet(["All dimensions in mm"], HEAD, ROW, units="us"))


def test_a_sheet_s_name_and_a_unit_over_a_column_are_captions():
    assert "speaks of kips" in refusal(book({"Loads (kips)": [HEAD, ROW]}))
    assert "speaks of Te" in refusal(sheet(["", "", "Te"], HEAD, ROW))
    assert "speaks of kips" in remarks(book({"Slab": [HEAD, ROW], "Notes": [["All loads in kips"]]}))["C1"]


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        *((170, code) for code in ('0" kips"', '0" kips"_)', '#,##0_)" kips"', '_(* #,##0" kips"_)', '0 "kip."')),
        *((170, code) for code in ('0 "kips ULS"', '"kips" 0', "0 [$kip]")),
        ("170", '@" kips"'),
    ],
)
def test_a_unit_in_a_cell_s_number_format_is_the_cell_s(value, shown):
    def formatted(book, first):
        first.write(1, 2, value, book.add_format({"num_format": shown}))

    assert pytest.approx(170 * 4.448222) == cases(book({"Slab": [HEAD, ROW]}, formatted))[0].loads[0].V


@pytest.mark.parametrize(
    ("text", "units"),
    [
        (f"SUPPORT REACTIONS -UNIT MTON METE\n{STAAD}", ("kN", "kNm")),
        (f"UNIT KN METE\n{STAAD}\nUNIT KIP FEET\n2|101 ULS|5|90|3|100|1|0", ("kN", "kNm")),
        (f"SUPPORT REACTIONS -UNIT KIP FEET\n{STAAD}", ("kip", "kip-in")),
    ],
)
def test_an_export_s_caption_is_held_against_the_project_s_units(text, units):
    settings = {"layout": "staad-reactions", "units": dict(zip(("force", "moment"), units, strict=True))}
    assert "speaks of" in refusal(export(table(text), settings, ["1"]))
    settings["units"] = {"force": "kN", "moment": "kNm"}
    assert loads(export(table(f"SUPPORT REACTIONS -UNIT KN METE\n{STAAD}"), settings, ["1"]))["1"][0][1] == 90


def test_a_position_in_a_caption_holds_for_the_rows_under_it():
    def status(source):
        return [found.status for found in punchgraph.check(source).connections]

    assert status(book({"Corner columns": [HEAD, ROW]})) == status(sheet(["Edge columns"], HEAD, ROW)) == ["invalid"]
    blocks = [["Internal columns"], HEAD, ROW, ["# Corner columns"], ["C2", *ROW[1:]]]
    assert status(sheet(*blocks)) == ["ok_unreinforced", "invalid"]
    assert status(sheet(["Internal and edge columns"], HEAD, ROW)) == ["ok_unreinforced"]


def test_loads_that_are_called_unfactored_are_not_taken_in_silence():
    assert "no load factor is applied" in refusal(sheet(["", "", "SLS"], HEAD, ROW))
    assert "taken as factored" in remarks(sheet(["Unfactored column loads"], HEAD, ROW))["C1"]
    parts = [[*HEAD, "Load case"], [*ROW, "1.35G"], ["C1", "", 120, 0, "1.5Q"]]
    assert "one part of a combination" in remarks(sheet(*parts))["C1"]


def test_a_capital_d_is_not_taken_for_the_effective_depth():
    assert "may be either depth" in refusal(sheet([*HEAD, "D"], [*ROW, 240]))
    assert cases(sheet([*HEAD, "H", "D"], [*ROW, 300, 240]))[0].slab.d == 240
    round_column = {"support": {"shape": "circle", "diameter": 500}}
    assert "a size of the support" in refusal(sheet(["name", "D", "h", "V"], ["C1", 250, 300, 650], **round_column))
    assert "a size of the support" in refusal(sheet(["name", "x", "D", "h", "V"], ["C1", 400, 250, 300, 650]))


def test_a_named_load_is_no_total_though_it_equals_a_sum():
    rows = [[*HEAD, "load"], [*ROW, "U1"], ["C2", *ROW[1:], "U1"], ["", "", 340, 0, "U2"]]
    assert "is empty" in faults(sheet(*rows))["C2"][0]


@pytest.mark.parametrize("pair", [("ENVMAX", "ENVMIN"), ("ULSmax", "ULSmin"), ("ENV+", "ENV-"), ("E Max 1", "E Min 1")])
def test_bounds_are_paired_however_they_are_named(pair):
    """V is at most 740 - 350, and the moment 100 + 90 of either sign."""
    bounds = [("L2", 0, -350, 90), ("L2", 1, -370, -90), ("L1", 0, -700, 100), ("L1", 1, -740, -100)]
    rows = [ends(level, "C1", pair[side], P, M3) for level, side, P, M3 in bounds]
    for head in (COLUMNS, COLUMNS.replace("Output Case", "Load Case/Combo")):
        found = loads(export(table("\n".join([head, *rows])), FORCES, ["C1"]))["C1"]
        assert {(V, My) for _, V, _, My in found} == {(V, My) for V in (330, 390) for My in (-190, 190)}


@pytest.mark.parametrize(
    "pair",
    [
        ("E Max|", "E Min|"),
        ("E M\u00e1x|", "E M\u00edn|"),
        ("E|Env Max", "E|Env Min"),
        ("E|M\u00e1x", "E|M\u00edn"),
        ("E|+", "E|-"),
    ],
)
def test_bounds_are_paired_in_a_table_with_a_column_of_steps(pair):
    head = COLUMNS.replace("Output Case", "Output Case|Step Type").replace("||||m", "|||||m")
    bounds = [("L2", 0, -350, 90), ("L2", 1, -370, -90), ("L1", 0, -700, 100), ("L1", 1, -740, -100)]
    rows = [ends(level, "C1", pair[side], P, M3) for level, side, P, M3 in bounds]
    found = loads(export(table("\n".join([head, *rows])), FORCES, ["C1"]))["C1"]
    assert {(V, My) for _, V, _, My in found} == {(V, My) for V in (330, 390) for My in (-190, 190)}


@pytest.mark.parametrize("pair", [("ULS+", "ULS-"), ("E(+)", "E(-)"), ("E upper", "E lower"), ("E pos", "E neg")])
def test_names_that_might_be_bounds_are_warned_of(pair):
    rows = [ends(level, "C1", name, P, 90) for level, P in (("L2", -350), ("L1", -700)) for name in pair]
    assert "If they are bounds" in warnings(export(table("\n".join([COLUMNS, *rows])), FORCES, ["C1"]))


def test_a_column_of_the_same_label_that_stands_elsewhere_is_not_subtracted():
    forces = table("\n".join([COLUMNS, ends("L2", "C1", "U", -400, 90), ends("L1", "C1", "U", -800, 90)]))
    joints = table("Story|ColumnBay|UniquePtI|UniquePtJ|Length\n||||m\nL2|C1|7|8|3\nL1|C1|1|2|3")
    sheets = {"Element Forces - Columns": forces, "Column Object Connectivity": joints}
    assert "standing on joint 7" in faults(export(sheets, FORCES, ["C1"]))["C1"][0]


def test_a_column_above_is_not_left_out_unseen():
    forces = table("\n".join([COLUMNS, ends("L2", "C7", "U", -60, 90), ends("L1", "C1", "U", -400, 90)]))
    assert "lists L2 just before L1" in warnings(export(forces, FORCES | {"above": "none"}, ["C1"]))
    joints = table("Story|ColumnBay|UniquePtI|UniquePtJ|Length\n||||m\nL2|C7|2|3|3\nL1|C1|1|2|3")
    sheets = {"Element Forces - Columns": forces, "Column Object Connectivity": joints}
    assert "has C7 standing on C1" in faults(export(sheets, FORCES, ["C1"]))["C1"][0]


def test_an_offset_that_stops_short_of_the_storey_s_height_is_refused():
    forces = table("\n".join([COLUMNS, ends("L1", "C1", "U", -400, 90)]))
    offsets = table("Story|Label|Offset I|Offset J\n||mm|mm\nL1|C1|0|0")
    sheets = {"Element Forces - Columns": forces, "Frame Assigns - End Len Offsets": offsets}
    found = faults(export(sheets, FORCES | {"above": "none", "height": "3.4 m"}, ["C1"]))
    assert "in a storey of 3400 mm" in found["C1"][0]

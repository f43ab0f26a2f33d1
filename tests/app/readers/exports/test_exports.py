"""Loads from analysis exports. Expected forces follow from statics and the programs' stated sign conventions."""

import json

import pytest
from export_projects import DEFAULTS, loads, project, table, warnings, with_cell, without
from punchgraph.app.api import Upload, read
from punchgraph.app.readers.exports.settings import Export
from punchgraph.app.readers.exports.slab_loads import ExportedLoads
from punchgraph.app.readers.tables.files import open_tables
from punchgraph.kernel import Place
from schedules import cases, faults, refusal, workbook

REACTIONS = table("""TABLE:  Joint Reactions
Story|Label|Unique Name|Output Case|Case Type|Step Type|Step Number|FX|FY|FZ|MX|MY|MZ
|||||||N|N|N|N-mm|N-mm|N-mm
Base|1|7|Modal|LinModEigen|Mode|1|0|0|-2|0|0|0
Base|1|7|Dead|LinStatic|||0|0|200000|0|0|0
Base|1|7|ULS1|Combination|||5|6|300000|20000000|-10000000|7
Base|1|7|ULS2|Combination|||5|6|280000|0|30000000|7
Base|2|8|ULS1|Combination|||5|6|310000|0|0|7
Base|2|8|ULS2|Combination|||5|6|320000|0|0|7""")
COLUMNS = table("""TABLE:  Element Forces - Columns
Story|Column|Output Case|Case Type|Station|P|V2|V3|T|M2|M3
||||m|kN|kN|kN|kN-m|kN-m|kN-m
L3|C1|ULS1|Combination|0|-100|0|0|0|1|1
L2|C1|ULS1|Combination|0|-400|0|0|0|-8|-3
L2|C1|ULS1|Combination|3|-385|0|0|0|9|4
L1|C1|ULS1|Combination|3|-700|0|0|0|12|7
L1|C1|ULS1|Combination|1.5|-707|0|0|0|3|2
L1|C1|ULS1|Combination|0|-715|0|0|0|-6|-3
L1|C2|ULS1|Combination|0|-265|0|0|0|0|0
L1|C2|ULS1|Combination|3|-250|0|0|0|0|5""")
ROBOT = """Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
 24/ 1;0,0;0,0;150,00;1,00;1,00;0,0
 24/ 101 (C);1,50;0,0;312,500;-12,25;8,00;0,0

Case 101 (C);ULS
Sum of val.;1,50;0,0;312,50;-12,25;8,00;0,0
Sum of reac.;1,50;0,0;312,50;-12,25;8,00;0,0
""".encode("utf-16")
MAPPED = [["Support", "LC", "Pz", "Ma", "Mb"], ["1", "CO1", -0.3, 20, 10]]
MAPPING = {"name": "Support", "combination": "LC", "V": "-Pz", "Mx": "-Mb", "My": "+Ma"}
UNITS = {"force": "MN", "moment": "kNm"}
BY_REACTIONS = {"layout": "etabs-joint-reactions"}
BY_COLUMNS = {"layout": "etabs-column-forces", "level": "L1", "above": "L2", "angle": 0}


def test_joint_reactions_are_found_on_their_sheet_and_converted():
    book = workbook({"Program Control": [["ETABS", 22]], "Joint Reactions": REACTIONS, "Copy": REACTIONS})
    assert loads(project(book.content, BY_REACTIONS)) == {
        "1": [("ULS1", 300, 20, -10), ("ULS2", 280, 0, 30)],
        "2": [("ULS1", 310, 0, 0), ("ULS2", 320, 0, 0)],
    }


def test_skipped_rows_and_spare_names_are_reported():
    told = warnings(project(REACTIONS, BY_REACTIONS, ["1"]))
    assert "rows skipped: 1 modal or totals (row 4); 1 of load cases (row 5). Cases left out: Dead, Modal." in told
    assert "no connection takes the loads of 2." in told


def test_a_slab_takes_the_top_of_the_column_below_less_the_foot_of_the_one_above():
    assert loads(project(COLUMNS, BY_COLUMNS, ["C1"])) == {"C1": [("ULS1", 700 - 400, 12 + 8, -(7 + 3))]}


def test_a_column_that_stops_at_the_slab_gives_its_whole_force_and_a_warning():
    source = project(COLUMNS, BY_COLUMNS, ["C2"])
    assert loads(source)["C2"][0][1] == 250 and "C2 has no column at L2" in warnings(source)


@pytest.mark.parametrize(("angle", "point"), [(0, (20, 0)), (90, (0, 20)), (180, (-20, 0)), (30, (10 * 3**0.5, 10))])
def test_positive_M3_puts_the_force_towards_local_2(angle, point):
    settings = BY_COLUMNS | {"above": "none", "angles": {"C2": angle}}
    ((_, V, Mx, My),) = loads(project(COLUMNS, settings, ["C2"]))["C2"]
    assert (-1000 * My / V, 1000 * Mx / V) == pytest.approx(point)


def test_robot_reactions_are_read_as_robot_saves_them():
    source = project(ROBOT, {"layout": "robot-reactions", "names": {"B2": 24}}, ["B2"])
    assert loads(source) == {"B2": [("101 (C)", 312.5, -12.25, 8)]}


@pytest.mark.parametrize(
    ("force", "moment", "kN", "kNm"),
    [
        ("tonf", "tonf-m", 9.80665, 9.80665),
        ("Kgf", "Kgf-cm", 0.00980665, 0.0000980665),
        ("daN", "daN.m", 0.01, 0.01),
        ("lb", "lb-in", 0.004448222, 0.0001129848),
    ],
)
def test_the_tables_own_units_are_converted(force, moment, kN, kNm):
    rows = [MAPPED[0], ["Text", "Text", force, moment, moment], ["1", "CO1", -90, 4, -2]]
    ((_, *found),) = loads(project(rows, {"layout": MAPPING}, ["1"]))["1"]
    assert found == pytest.approx([90 * kN, 2 * kNm, 4 * kNm], rel=1e-5)


SAP = table("""TABLE:  Joint Reactions
Joint|OutputCase|CaseType|StepType|F1|F2|F3|M1|M2|M3
Text|Text|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m
1|MODAL|LinModal|Mode|0|0|-1|0|0|0
1|DEAD|LinStatic||1|2|200|8|-4|0
1|COMB1|Combination||1|2|300|12|-6|5""")
STAAD = table("""||Horizontal|Vertical|Horizontal|Moment||
Node|L/C|Fx kN|Fy kN|Fz kN|Mx kNm|My kNm|Mz kNm
1|1 DL|1|200|2|8|1|4
|101 1.5(DL + LL)|3|450|4|18|2|9
2|1 DL|1|100|2|0|0|0
|101 1.5(DL + LL)|3|210|4|0|0|0""")


def test_sap2000_reactions_are_read_under_their_three_header_rows():
    assert loads(project(SAP, {"layout": "sap2000-reactions"}, ["1"])) == {"1": [("COMB1", 300, 12, -6)]}


def test_another_table_with_the_same_headings_is_told_by_its_title():
    rows = with_cell(SAP, 1, 0, "TABLE:  Element Joint Forces - Frames")
    assert "which is not the layout's table" in refusal(project(rows, {"layout": "sap2000-reactions"}, ["1"]))


def test_staad_has_Y_up_and_names_each_node_once():
    assert loads(project(STAAD, {"layout": "staad-reactions", "combinations": "101 *"})) == {
        "1": [("101 1.5(DL + LL)", 450, 18, -9)],
        "2": [("101 1.5(DL + LL)", 210, 0, 0)],
    }
    assert "every case is taken for a factored combination" in warnings(project(STAAD, {"layout": "staad-reactions"}))


def test_a_staad_model_with_Z_up_is_refused():
    rows = with_cell(with_cell(STAAD, 2, 3, "Fz kN"), 2, 4, "Fy kN")
    assert "column Fz: adds up to more than Fy" in refusal(project(rows, {"layout": "staad-reactions"}))


def test_a_case_is_handed_each_force_with_its_unit():
    export = Export.model_validate({"file": "e.csv", **BY_REACTIONS})
    source = ExportedLoads(open_tables(workbook({"a": REACTIONS})), export, "e.csv", Place)
    assert source.loads_of("1", "1").loads[0] == {"name": "ULS1", "V": "300.0 kN", "Mx": "20.0 kNm", "My": "-10.0 kNm"}


def test_settings_for_a_schedule_need_a_schedule():
    assert "headings: has no meaning without a schedule" in refusal(project(REACTIONS, BY_REACTIONS, headings={}))
    assert len(cases(project(REACTIONS, BY_REACTIONS, [], schedule="s.csv", headings={}))) == 1


def test_any_table_is_read_through_a_mapping_with_signs_and_units():
    assert loads(project(MAPPED, {"layout": MAPPING, "units": UNITS}, ["1"])) == {"1": [("CO1", 300, -10, 20)]}


def test_moments_that_a_mapping_leaves_out_are_pointed_out():
    source = project(MAPPED, {"layout": MAPPING | {"Mx": "none", "My": "none"}, "units": UNITS}, ["1"])
    assert loads(source) == {"1": [("CO1", 300, None, None)]} and "leaves out Mx and My" in warnings(source)


def test_named_combinations_are_the_only_ones_read():
    assert [
        load[0] for load in loads(project(REACTIONS, BY_REACTIONS | {"combinations": ["*2", "dead"]}, ["1"]))["1"]
    ] == ["Dead", "ULS2"]


def test_each_floor_takes_the_connections_with_its_prefix():
    floors = [BY_COLUMNS | {"prefix": "L1-"}, BY_COLUMNS | {"prefix": "L2-", "level": "L2", "above": "L3"}]
    source = project(COLUMNS, {}, ["L1-C1", "L2-C1"], loads_from=[{"file": "e.csv", **floor} for floor in floors])
    assert [found[0][1] for found in loads(source).values()] == [700 - 400, 385 - 100]


def test_a_schedule_can_give_the_connections_and_the_project_their_defaults():
    (case,) = cases(project(REACTIONS, BY_REACTIONS, [], schedule="s.csv", method="shearfix"))
    assert (case.support.shape, case.method, len(case.loads)) == ("rectangle", "shearfix", 2)


def test_exported_loads_follow_a_connections_own():
    own = [{"name": name, "loads": [{"name": "fire", "V": 100}]} for name in ("9", "1")]
    source = project(REACTIONS, BY_REACTIONS, connections=own)
    assert [[load[0] for load in found] for found in loads(source).values()] == [["fire"], ["fire", "ULS1", "ULS2"]]
    assert "No export has rows for '9'" in warnings(source)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (with_cell(REACTIONS, 7, 9, "x"), "e.csv, row 7, column FZ: 'x' is not a number"),
        (with_cell(REACTIONS, 7, 10, ""), "e.csv, row 7, column MX: is empty"),
        (
            with_cell(REACTIONS, 7, 9, -5000),
            "e.csv, row 7, column FZ: gives 1 a V of -5 kN under ULS2, and uplift is not",
        ),
        (REACTIONS[:6] + REACTIONS[7:], "e.csv: has no row for 1 under ULS2"),
        ([*REACTIONS, with_cell(REACTIONS, 7, 9, 1)[6]], "e.csv, row 10: gives 1 under ULS2 again"),
    ],
)
def test_a_bad_or_missing_row_spoils_its_own_connection_once(rows, message):
    found = faults(project(rows, BY_REACTIONS))
    assert found["2"] == [] and [fault[: len(message)] for fault in found["1"]] == [message]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (COLUMNS[:6] + COLUMNS[8:], "no row gives the top of C1"),
        (COLUMNS[:4] + COLUMNS[5:], "no row gives the foot of C1"),
        ([*COLUMNS, *(with_cell(COLUMNS, n, 2, "ULS2")[n - 1] for n in (5, 8))], "no row gives the top of C1"),
        ([*COLUMNS, with_cell(COLUMNS, 7, 2, "ULS2")[6]], "has no row for C1 at L2 under ULS2"),
    ],
)
def test_a_column_without_its_end_gives_no_load(rows, message):
    assert message in faults(project(rows, BY_COLUMNS, ["C1"]))["C1"][0]


def test_a_connection_that_no_row_matches_is_invalid_with_a_suggestion():
    (fault,) = faults(project(COLUMNS, BY_COLUMNS, ["C1", "C-2"]))["C-2"]
    assert "connections[1].name: no export has rows for 'C-2'. Did you mean 'C2'?" in fault


@pytest.mark.parametrize(
    ("rows", "settings", "message"),
    [
        (MAPPED, {"layout": MAPPING | {"V": "Pz"}, "units": UNITS}, "loads_from.layout.V: states no sign"),
        (MAPPED, {"layout": without(MAPPING, "My"), "units": UNITS}, "loads_from.layout.My: is missing"),
        (MAPPED, {"layout": MAPPING}, "column Pz: states no unit"),
        (MAPPED, {"layout": MAPPING, "units": {"force": "mm"}}, "loads_from.units.force: cannot be 'mm'"),
        (MAPPED, {"layout": MAPPING | {"V": "-Pzz"}, "units": UNITS}, "column Pzz: is missing. Did you mean 'Pz'?"),
        (MAPPED, {"layout": "../static/robot-reactions"}, "there is no layout"),
        (MAPPED, BY_REACTIONS, "has no header with Label, Output Case, FZ, MX, MY"),
        (REACTIONS, BY_REACTIONS | {"units": UNITS}, "column FZ: is in N, but the project's 'units' says MN"),
        (REACTIONS, BY_REACTIONS | {"combinations": ["ULS1", "ULS3"]}, "has no rows for the combination 'ULS3'"),
        (REACTIONS, BY_REACTIONS | {"combination": "ULS1"}, "Did you mean 'combinations'?"),
        (REACTIONS, BY_REACTIONS | {"angles": {"3": 90}}, "loads_from.angles.3: is not a connection"),
        (REACTIONS[:5], BY_REACTIONS, "has no rows of combinations, only of Dead, Modal"),
        (with_cell(REACTIONS, 7, 1, ""), BY_REACTIONS, "row 7, column Label: is empty, in a row with a force"),
        (with_cell(REACTIONS, 2, 4, "Kind"), BY_REACTIONS, "has no column Case Type"),
        (with_cell(COLUMNS, 7, 0, ""), BY_COLUMNS, "row 7, column Story: is empty, in a row with a force"),
        (with_cell(REACTIONS, 3, 9, "ton"), BY_REACTIONS | {"units": {"force": "kN"}}, "'ton' is not a known unit"),
        (with_cell(REACTIONS, 3, 9, "tonne"), BY_REACTIONS, "column FZ: is in tonne, which is not a force"),
        ([*REACTIONS, *with_cell(REACTIONS, 3, 9, "kN")[:3]], BY_REACTIONS, "row 12, column FZ: changes the unit"),
        ([["Forces in kips"], *MAPPED], {"layout": MAPPING, "units": UNITS}, "speaks of kips"),
        (COLUMNS, without(BY_COLUMNS, "angle"), "loads_from.angle: is missing"),
        (COLUMNS, BY_COLUMNS | {"level": ""}, "loads_from.level: is empty"),
        (COLUMNS, without(BY_COLUMNS, "above"), "loads_from.above: is missing"),
        (COLUMNS, BY_COLUMNS | {"above": "Level 2"}, "has no level 'Level 2'"),
        (workbook({"a": REACTIONS, "b": REACTIONS}).content, BY_REACTIONS, "on several sheets: 'a', 'b'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_nothing_is_guessed(rows, settings, message):
    assert message in refusal(project(rows, settings))


def test_only_a_project_that_is_opened_by_its_path_can_name_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = project(REACTIONS, BY_REACTIONS)
    for name, content in {source.name: source.content, **source.others}.items():
        (tmp_path / name).write_bytes(content)
    assert len(read(tmp_path / "p.json")) == 2
    data = json.loads(source.content)
    for named in ("e.csv", str(tmp_path / "e.csv")):
        for asking in (data | {"loads_from": BY_REACTIONS | {"file": named}}, DEFAULTS | {"schedule": named}):
            assert "did not come with the project" in refusal(asking)
            assert "did not come" in refusal(Upload(str(tmp_path / "p.json"), json.dumps(asking).encode()))

"""Column forces at the joint. Expected moments are the table's own plus shear times offset, worked by hand."""

import pytest
from export_projects import loads, project, table, warnings, with_cell, without
from punchgraph.app.readers.exports.settings import read_export_settings
from punchgraph.kernel import Document
from schedules import faults, refusal

# Storeys of 3 m. Offsets: 0.4 m at each top, and 0.2 m at the foot of the upper column.
FORCES = table("""TABLE:  Element Forces - Columns
Story|Column|Output Case|Case Type|Station|P|V2|V3|M2|M3
||||m|kN|kN|kN|kN-m|kN-m
L2|C1|ULS|Combination|0.2|-400|-10|-30|-34|-12
L2|C1|ULS|Combination|2.6|-400|-10|-30|38|12
L1|C1|ULS|Combination|0|-900|-20|-50|-60|-22
L1|C1|ULS|Combination|1.3|-900|-20|-50|5|4
L1|C1|ULS|Combination|2.6|-900|-20|-50|70|30""")
AT_THE_JOINT = ("ULS", 900 - 400, (70 + 50 * 0.4) + (34 + 30 * 0.2), -(30 + 20 * 0.4) - (12 + 10 * 0.2))
STOREYS = table("""TABLE:  Story Definitions
Tower|Name|Height|Master Story
||m|
T1|L2|3|Yes
T1|L1|3|No""")
CONNECTIVITY = table("""TABLE:  Column Object Connectivity
Unique Name|Story|ColumnBay|UniquePtI|UniquePtJ|Length
|||||m
12|L2|C1|2|3|3
11|L1|C1|1|2|3""")
OFFSETS = table("""TABLE:  Frame Assignments - End Length Offsets
Story|Label|UniqueName|Offset Option|Offset I|Offset J
||||mm|mm
L2|C1|12|User|200|400
L1|B1|21|Auto|250|250
L1|C1|11|Auto|0|400""")
# The same frame: each joint's action on the member's end, in global axes.
JOINT_FORCES = table("""TABLE:  Element Joint Forces - Frame
Story|Frame|Joint|Output Case|Case Type|F3|M1|M2
|||||kN|kN-m|kN-m
L2|C7|2|ULS|Combination|400|-40|14
L2|C7|3|ULS|Combination|-400|-50|16
L1|B1|2|ULS|Combination|35|0|9
L1|C1|1|ULS|Combination|900|-60|22
L1|C1|2|ULS|Combination|-900|-90|38""")
BY_COLUMNS = {"layout": "etabs-column-forces", "level": "L1", "above": "L2", "angle": 0}
BY_JOINTS = {"layout": "etabs-joint-forces", "level": "L1"}


def joint(rows, settings, **keys):
    return project(rows, settings, ["C1"], **keys)


def load(rows, settings):
    ((name, *forces),) = loads(joint(rows, settings))["C1"]
    return (name, *(round(force, 6) for force in forces))


def less(rows, *headings):
    return [[cell for cell, heading in zip(row, rows[1], strict=False) if heading not in headings] for row in rows]


@pytest.mark.parametrize(
    ("rows", "settings"),
    [
        (FORCES, {"height": 3000}),
        (FORCES, {"storey_height": "3 m"}),
        (less(FORCES, "V2", "V3"), {"height": "3 m"}),
        (with_cell(FORCES, 3, 4, ""), {"height": "3 m", "units": {"length": "m"}}),
        ({"f": FORCES, "Story Definitions": STOREYS}, {}),
        ({"f": FORCES, "Story Definitions": STOREYS}, {"height": "3 m"}),
        ({"f": FORCES, "c": CONNECTIVITY}, {}),
        ({"f": FORCES, "o": OFFSETS}, {}),
        ({"f": FORCES, "c": CONNECTIVITY, "s": with_cell(STOREYS, 5, 2, 3.5)}, {}),
        ({"f": with_cell(with_cell(FORCES, 4, 4, 0), 5, 4, 2.4), "o": OFFSETS}, {}),
    ],
    ids=[
        *("bare height", "other key", "no shears", "stated length", "storeys", "storeys and height", "lengths"),
        *("offsets", "a column shorter than its storey", "stations from the offset's end"),
    ],
)
def test_both_columns_moments_are_carried_to_the_joint(rows, settings):
    assert load(rows, BY_COLUMNS | settings) == AT_THE_JOINT
    assert "end offset" not in warnings(joint(rows, BY_COLUMNS | settings))


def test_without_a_height_the_foot_is_carried_and_the_top_gets_a_warning():
    assert load(FORCES, BY_COLUMNS) == ("ULS", 500, 70 + 40, -30 - 14)
    told = warnings(joint(FORCES, BY_COLUMNS))
    assert "C1 at L1 are those at its last station (2600 mm)" in told and "'height: 3.2 m'" in told


def test_a_column_longer_than_its_storey_gets_a_warning():
    book = {"f": FORCES, "s": with_cell(STOREYS, 5, 2, 2)}
    assert "export the table 'Column Object Connectivity'" in warnings(joint(book, BY_COLUMNS))


def test_moments_are_carried_before_they_are_turned():
    assert load(FORCES, BY_COLUMNS | {"height": "3 m", "angle": 90}) == ("ULS", 500, 52, 130)


def test_a_bare_height_is_in_inches_where_the_project_is_in_us_units():
    export = read_export_settings(Document({"units": "us"}), (), BY_COLUMNS | {"file": "e.csv", "height": 120})
    assert export.height == 3048


@pytest.mark.parametrize(
    ("height", "keys", "message"),
    [
        (3, {}, "is 3 mm, which cannot be a storey's height"),
        (120, {}, "is 120 mm, which cannot"),
        (10, {"units": "us"}, "is 10 in, which cannot"),
        (3000, {"units": "US"}, "is 3000 in, which cannot"),
        ("3 kN", {}, "'3 kN' cannot be converted"),
    ],
)
def test_a_height_that_no_storey_has_is_refused(height, keys, message):
    assert f"loads_from.height: {message}" in refusal(joint(FORCES, BY_COLUMNS | {"height": height}, **keys))


@pytest.mark.parametrize(
    ("rows", "height", "message"),
    [
        (FORCES, "2.4 m", "is 2600 mm up C1 at L1, which is said to be only 2400 mm long"),
        (FORCES[:-1], "3 m", "is at station 1300 mm, and no row gives the top of C1"),
        (with_cell(FORCES, 4, 4, 1.3), "3 m", "is at station 1300 mm, and no row gives the foot of C1"),
        (with_cell(FORCES, 3, 4, ""), "3 m", "column Station: states no unit"),
        (less([*FORCES[:5], FORCES[7]], "V2", "V3"), "3 m", "is 400 mm short of the joint"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_stations_that_do_not_fit_the_height_give_no_load(rows, height, message):
    (fault,) = faults(joint(rows, BY_COLUMNS | {"height": height}))["C1"]
    assert message in fault


@pytest.mark.parametrize("model", [STOREYS, CONNECTIVITY], ids=["storeys", "columns"])
def test_the_storey_above_is_taken_from_the_workbook(model):
    assert load({"f": FORCES, "m": model}, without(BY_COLUMNS, "above")) == AT_THE_JOINT


def test_the_top_storey_of_each_tower_has_none_above():
    book = {"f": FORCES, "s": [*STOREYS[:3], ["T0", "L9", 4], *STOREYS[3:]]}
    settings = without(BY_COLUMNS, "above") | {"level": "L2"}
    assert load(book, settings) == ("ULS", 400, 38 + 30 * 0.4, -(12 + 10 * 0.4))


def test_the_columns_outweigh_a_sorted_table_of_storeys():
    book = {"f": FORCES, "s": [*STOREYS[:3], *STOREYS[:2:-1]], "c": CONNECTIVITY}
    assert load(book, without(BY_COLUMNS, "above")) == AT_THE_JOINT


@pytest.mark.parametrize(
    ("model", "settings", "message"),
    [
        (STOREYS, {"above": "none"}, "above: is none, but e.csv, sheet 'm', row 5 has L2 above L1"),
        (STOREYS, {"above": "L3"}, "above: is L3, but e.csv, sheet 'm', row 5 has L2 above L1"),
        (STOREYS, {"level": "L2", "above": "L1"}, "has no storey above L2"),
        (CONNECTIVITY, {"above": "none"}, "has columns of L2 on this slab"),
        (STOREYS, {"height": "3.3 m"}, "height: is 3300 mm, but e.csv, sheet 'm', row 5 gives 3000 mm"),
        (with_cell(STOREYS, 5, 2, "x"), {}, "row 5, column Height: 'x' is not a number"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_project_that_contradicts_the_workbook_is_refused(model, settings, message):
    assert message in refusal(joint({"f": FORCES, "m": model}, BY_COLUMNS | settings))


def test_a_storey_above_that_was_not_exported_is_not_taken_for_none():
    book = {"f": FORCES[:3] + FORCES[5:], "s": STOREYS}
    assert "has no level 'L2'" in refusal(joint(book, without(BY_COLUMNS, "above")))
    assert "no column of it is taken into account" in warnings(joint(book, BY_COLUMNS | {"above": "none"}))


def test_joint_forces_need_no_height_angle_or_common_label_and_leave_beams_out():
    assert load(JOINT_FORCES, BY_JOINTS) == AT_THE_JOINT
    assert load(JOINT_FORCES, BY_JOINTS | {"above": "L2"}) == AT_THE_JOINT


def test_joint_forces_of_a_meshed_column_are_taken_at_its_top():
    inner = [["L1", "C1", "~5", "ULS", "Combination", force, 0, 0] for force in (-900, 900)]
    assert load([*JOINT_FORCES[:7], *inner, JOINT_FORCES[7]], BY_JOINTS) == AT_THE_JOINT


def test_a_brace_at_the_joint_is_added_with_a_warning():
    rows = [*JOINT_FORCES, ["L1", "D1", 2, "ULS", "Combination", -60, 0, 0]]
    assert load(rows, BY_JOINTS)[1] == 560 and "the forces of D1 at L1" in warnings(joint(rows, BY_JOINTS))


def test_joint_forces_without_the_column_above_stand_in_full_with_a_warning():
    rows = JOINT_FORCES[:3] + JOINT_FORCES[5:]
    assert load(rows, BY_JOINTS) == ("ULS", 900, 90, -38) and "no column above it" in warnings(joint(rows, BY_JOINTS))


def test_a_row_without_its_joint_is_not_taken_for_another_levels():
    assert "row 4, column Joint: is empty" in refusal(joint(with_cell(JOINT_FORCES, 4, 2, ""), BY_JOINTS))


SORTED = [*JOINT_FORCES[:3], *JOINT_FORCES[:2:-1]]


def test_the_table_of_columns_shows_the_top_in_sorted_rows():
    assert load({"f": SORTED, "c": CONNECTIVITY}, BY_JOINTS) == AT_THE_JOINT


@pytest.mark.parametrize(
    ("rows", "settings", "message"),
    [
        (SORTED, {}, "does not show which joint is the top of C1"),
        (JOINT_FORCES[:-1], {}, "does not show which joint is the top of C1"),
        (with_cell(with_cell(JOINT_FORCES, 7, 5, -900), 8, 5, 900), {}, "or else shows it in tension"),
        ({"f": JOINT_FORCES[:-1], "c": CONNECTIVITY}, {}, "no row gives the top of C1"),
        (with_cell(JOINT_FORCES, 4, 6, "x"), {}, "row 4, column M1: 'x' is not a number"),
        (with_cell(JOINT_FORCES[:3] + JOINT_FORCES[4:], 4, 1, "C1"), {"above": "L2"}, "no row for C1 at L2 at joint 2"),
        (JOINT_FORCES, {"above": "none"}, "has C7 at L2 on top of C1 at L1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_joint_that_is_in_doubt_gives_no_load(rows, settings, message):
    (fault,) = faults(joint(rows, BY_JOINTS | settings))["C1"]
    assert message in fault


def test_a_missing_top_station_is_seen_by_the_other_columns():
    book = {"f": FORCES[:-1], "o": OFFSETS}
    assert "no row gives the top of C1" in faults(joint(book, BY_COLUMNS))["C1"][0]


def test_a_length_that_leaves_no_room_for_the_offset_is_refused():
    book = {"f": FORCES, "o": OFFSETS, "c": with_cell(CONNECTIVITY, 5, 5, 2.6)}
    assert "at 3000 mm with its offset, in a length of 2600 mm" in faults(joint(book, BY_COLUMNS))["C1"][0]

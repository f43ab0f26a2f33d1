"""What the rows of a schedule say, and what becomes of a bad one."""

import punchgraph
import pytest
from punchgraph.app.api import Upload, read
from schedules import COLUMN, as_csv, cases, faults, grid, refusal, workbook

A = {"name": "A", **COLUMN, "load": "U1", "V": 300}
B = {**A, "name": "B"}
SLAB = {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01}
CASE = {"name": "A", "code": "ec2-2004-uk", "slab": SLAB, "support": {"shape": "rectangle", "x": 400, "y": 400}}
CASE |= {"loads": [{"name": "U1", "V": 300}]}


def numbered(prefix, **cells):
    return {f"{prefix}_{key}": value for key, value in cells.items()}


def cleared(*keys):
    return dict.fromkeys(keys, "")


SAYINGS = {
    "plain": ({"notes": "anything, 1,070", "Notes on the level": 3}, {}),
    "method": ({"method": "shearfix"}, {"method": "shearfix"}),
    "edges": ({"edge_west": 0, "edge_north": 250}, {"edges": {"west": 0, "north": 250}}),
    "notch": (
        numbered("notch", corner="North-West", x=0, y=-50),
        {"notch": {"corner": "north_west", "x": 0, "y": -50}},
    ),
    "openings": (
        numbered("opening12", shape="circle", diameter=150, at_x=-600, at_y=0)
        | numbered("opening", shape="rectangle", x=200, y=100, at_x=0, at_y=550),
        {
            "openings": [
                {"shape": "rectangle", "x": 200, "y": 100, "at": [0, 550]},
                {"shape": "circle", "diameter": 150, "at": [-600, 0]},
            ]
        },
    ),
    "bars and covers": (
        cleared("d", "rho_x", "rho_y", "fck")
        | {"concrete": "C30/37", "cover_top": 30, "cover_bottom": 20}
        | numbered("bar2", along="x", diameter=16, spacing=150)
        | numbered("bar1", along="y", diameter=20, spacing=175),
        {
            "slab": {"h": 300, "concrete": "C30/37", "cover_top": 30, "cover_bottom": 20}
            | {"bars": [{"along": "y", "diameter": 20, "spacing": 175}, {"along": "x", "diameter": 16, "spacing": 150}]}
        },
    ),
    "step and in-plane forces": (
        numbered("step", side="east", at=50, h=400, face="top") | {"nx": 100, "ny": -40},
        {"slab": SLAB | {"nx": 100, "ny": -40, "step": {"side": "east", "at": 50, "h": 400, "face": "top"}}},
    ),
    "wall": (
        cleared("x", "y") | {"shape": "Wall end", "thickness": 200, "towards": "west", "length": 500},
        {"support": {"shape": "wall_end", "thickness": 200, "towards": "west", "length": 500}},
    ),
    "load": (
        {"ex": 40, "ey": -60, "beta": 1.3, "situation": "accidental"},
        {"loads": [{"name": "U1", "V": 300, "ex": 40, "ey": -60, "beta": 1.3, "situation": "accidental"}]},
    ),
    "studs": (
        {"pattern": "radial", "stud_diameter": 12, "stud_height": 250, "rails": 12, "per_rail": 4, "secondary": "No"},
        {
            "reinforcement": {"pattern": "radial", "diameter": 12, "height": 250, "rails": 12, "per_rail": 4}
            | {"secondary": False}
        },
    ),
    "links": (
        {"reinforcement": "links", "first": 100, "spacing": 180} | numbered("link", angle=45, area=900, perimeters=3),
        {"reinforcement": {"kind": "links", "first": 100, "spacing": 180, "angle": 45, "area": 900, "perimeters": 3}},
    ),
    "options": (
        {"option_large_columns": "best_practice", "Option distribution_rails": "no", "option_D_lower (cm)": 2},
        {"options": {"large_columns": "best_practice", "distribution_rails": False, "D_lower": "2.0 cm"}},
    ),
    "overrides": (
        {"override_u_1": 3302.7, "reason_u_1": "from the model", "formula_v_Rd_max": "0.4 * nu * f_cd"},
        {
            "overrides": {
                "u_1": {"value": 3302.7, "reason": "from the model"},
                "v_Rd_max": {"formula": "0.4 * nu * f_cd"},
            }
        },
    ),
}


@pytest.mark.parametrize("saying", SAYINGS)
def test_a_row_says_what_a_case_file_says(saying):
    cells, keys = SAYINGS[saying]
    assert cases(as_csv(A | cells)) == cases(workbook({"S": grid(A | cells)})) == cases(CASE | keys)


@pytest.mark.parametrize("later", [{}, COLUMN, {"code": "EC2-2004-UK", "x": "0.4 m"}])
def test_rows_of_one_name_are_its_loads_wherever_they_stand(later):
    first, second = cases(as_csv(A, B, later | {"name": " a ", "load": "U2", "V": 350}))
    assert [(load.name, load.V) for load in first.loads] == [("U1", 300), ("U2", 350)]
    assert (first.support.x, len(second.loads)) == (400, 1)


def test_the_description_may_follow_a_load():
    assert len(cases(as_csv({"name": "A", "load": "U0", "V": 1}, A))[0].loads) == 2


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"h": 325}, "row 3, column h: is 325, but row 2 gives 300 for A"),
        ({"edge_west": 0}, "row 3, column edge_west: is 0, but row 2 gives nothing for A"),
        ({"V": "lots"}, "row 3, column V: 'lots' is not a number"),
        ({"V": ""}, "row 3, column V: is missing. V is the support's upward force"),
        ({"V": "", "load": ""}, "row 3, column V: is missing"),
        ({"V": -5}, "row 3, column V: is -5.0, but must be more than 0"),
        ({"V": "5 mm"}, "row 3, column V: '5 mm' cannot be converted to kN"),
        ({"Mx": "-"}, "row 3, column Mx: '-' is not a number"),
        ({"Mx": 1, "ex": 1}, "row 3, column ex: is given as well as Mx"),
        ({"load": "U1"}, "row 3, column load: 'U1' is used twice"),
        ({"name": ""}, "row 3, column name: is empty"),
        ({"": "stray"}, "row 3, column M: has a value but no heading"),
    ],
)
def test_a_bad_row_spoils_its_own_connection_once_and_no_other(cells, message):
    result = punchgraph.check(as_csv(A, {"name": "A", "load": "U2", "V": 310} | cells, B))
    assert [(c.name, str(c.status)) for c in result.connections] == [("A", "invalid"), ("B", "ok_unreinforced")]
    (error,) = result.errors
    assert str(error).startswith(f"s.csv, {message}") and result.exit_status == 2


@pytest.mark.parametrize(
    ("cells", "column"),
    [
        ({"h": ""}, "h"),
        ({"h": "deep"}, "h"),
        ({"fck": 300}, "fck"),
        ({"code": "ec3"}, "code"),
        ({"shape": "hexagon"}, "shape"),
        ({"y": ""}, "y"),
        ({"edge_east": -1}, "edge_east"),
        ({"secondary": "perhaps"}, "secondary"),
        ({"option_nonsense": 1}, "option_nonsense"),
        ({"override_nonsense": 1}, "override_nonsense"),
        (numbered("opening3", shape="circle", at_x=900, at_y=0), "opening3_diameter"),
        (numbered("opening3", shape="circle", diameter=100, at_x=900), "opening3_at_y"),
        (numbered("opening3", shape="circle", diameter=100, at_x=0, at_y=0), "opening3_shape"),
    ],
)
def test_a_fault_that_the_rules_find_is_placed_in_its_sheet_row_and_column(cells, column):
    (error,) = punchgraph.check(workbook({"Level 1": grid(B, A | cells)})).errors
    assert str(error.place) == f"s.xlsx, sheet 'Level 1', row 3, column {column}"


def test_a_nameless_row_with_a_description_of_its_own_leaves_its_neighbour_alone():
    found = faults(as_csv(A, B | {"name": "", "h": 350}))
    assert found["A"] == [] and "column name: is empty" in found["row 3"][0]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"edge_wset": ""}, "column edge_wset: is not a known column. Did you mean 'edge_west'?"),
        ({"v (N)": 1}, "column v: stands twice, in columns L and M"),
        ({"Mx (kN)": 1}, "column Mx: cannot be in kN"),
        ({"Mx (stone-m)": 1}, "column Mx: 'stone-m' is not a known unit"),
    ],
)
def test_a_fault_in_the_header_refuses_the_file(cells, message):
    assert message in refusal(as_csv(A | cells))


def test_a_load_that_was_sorted_above_the_header_is_not_taken_for_a_title():
    header, first, second = grid(A, A | {"load": "U2"})
    assert "row 1: looks like a load" in refusal(workbook({"S": [first, header, second]}))


def test_a_beta_on_some_rows_only_is_pointed_out():
    (connection,) = punchgraph.check(as_csv(A | {"beta": 1.5}, {"name": "A", "V": 200})).connections
    assert any("beta is given for some loads only" in warning for warning in connection.warnings)


def test_an_imposed_code_replaces_the_column():
    assert read(as_csv(A | {"code": ""}), code="ec2-2004")[0].case.code == "ec2-2004"


@pytest.mark.parametrize("name", ["=1+1", "<b>", "#import", "../x", "007", "1.10"])
def test_a_name_stays_as_it_was_typed(name):
    assert read(as_csv(A | {"name": name}))[0].name == name


def test_bytes_and_a_path_read_alike(tmp_path):
    for file in (as_csv(A, B), workbook({"S": grid(A, B)}), Upload("c.json", str(CASE).replace("'", '"').encode())):
        (tmp_path / file.name).write_bytes(file.content)
        assert cases(tmp_path / file.name) == cases(file)

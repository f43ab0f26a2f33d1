"""Loads that are matched to a floor by position, and capacities where there are no loads."""

import json
import math

import pytest
from command_line import run
from drawn_plans import Plan, only_floor
from punchgraph import InputError, Upload, read
from schedules import workbook

SLAB = {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01}
FLOOR = only_floor(Plan(columns=[(6000, 6000, "A"), (14000, 6000, "B")]).read()) | {"code": "ec2-2004", "slab": SLAB}
LAYOUT = {"name": "Joint", "combination": "Case", "V": "+Fz", "Mx": "+Mx", "My": "+My"}
LAYOUT |= {"positions": {"name": "Joint", "x": "X", "y": "Y"}}
HEAD = "Joint,X (m),Y (m),Case,Fz (kN),Mx (kNm),My (kNm)"


def export(*joints, head=HEAD):
    """Joints 1, 2 and so on, at these places, with 100, 200 and so on kN."""
    return "\n".join([head, *(f"{n},{x},{y},ULS,{100 * n},10,0" for n, (x, y) in enumerate(joints, 1))]).encode()


def drafts(content, by_position=True, **settings):
    data = FLOOR | {"loads_from": {"file": "export", "layout": LAYOUT, "by_position": by_position} | settings}
    return {each.name: each for each in read(Upload("floor.json", json.dumps(data).encode(), {"export": content}))}


def forces(found):
    return {name: None if each.problems else [load.V for load in each.case.loads] for name, each in found.items()}


def test_each_connection_takes_the_support_that_stands_at_it_and_one_that_is_left_gives_a_warning():
    found = drafts(export((14, 6), (6, 6), (18, 2)))
    assert forces(found) == {"A": [200], "B": [100]}
    assert any("no connection takes the loads of 3" in warning for warning in found["A"].warnings)


def test_the_offset_is_where_the_exports_origin_lies_and_the_angle_turns_places_and_moments():
    # The export's x axis points north, so its y axis points west.
    found = drafts(export((4, 4), (4, -4)), {"offset": ["10 m", 2000]}, angle=90)
    assert forces(found) == {"A": [100], "B": [200]}
    (load,) = found["A"].case.loads
    assert (load.Mx, load.My) == pytest.approx((0, 10), abs=1e-9)


@pytest.mark.parametrize(
    ("y", "how", "matches"), [(6.0799, True, True), (6.0801, True, False), (6.2, {"tolerance": "0.25 m"}, True)]
)
def test_the_tolerance_is_a_distance_of_100_mm_unless_given(y, how, matches):
    assert forces(drafts(export((5.94, y), (14, 6)), how)) == {"A": [100] if matches else None, "B": [200]}


def test_a_connection_with_no_support_in_reach_is_invalid_and_is_told_the_nearest():
    (problem,) = drafts(export((6.5, 6), (14, 6)))["A"].problems
    assert "no support within 100 mm of (6000 mm, 6000 mm); the nearest is 1, at (6500 mm, 6000 mm)" in str(problem)


def test_a_connection_with_two_supports_in_reach_is_invalid_until_names_pairs_it():
    content = export((6.05, 6), (5.95, 6), (14, 6))
    found = drafts(content)
    assert forces(found) == {"A": None, "B": [300]} and "does not pair off" in str(found["A"].problems[0])
    assert forces(drafts(content, names={"A": "2"})) == {"A": [200], "B": [300]}


def test_a_support_in_reach_of_two_connections_goes_to_neither(monkeypatch):
    monkeypatch.setitem(FLOOR["connections"][1], "at", [9000, 6000])
    assert forces(drafts(export((7.5, 6)), {"tolerance": 2000})) == {"A": None, "B": None}


def test_coordinates_take_the_unit_that_the_project_gives():
    content = export((600, 600), (1400, 600), head=HEAD.replace(" (m)", ""))
    assert forces(drafts(content, units={"length": "cm"})) == {"A": [100], "B": [200]}


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (export((6, 6), head=HEAD.replace(" (m)", "")), {}, "states no unit"),
        (export((6, 6), head=HEAD.replace("X (m)", "East")), {}, "needs a table with the columns Joint, X, Y"),
        (export((6, 6)) + b"\n1,14,6,ULS2,100,0,0", {}, "puts 1 in a second place"),
        (export((6, "six")), {}, "row 2"),
        (export((6, "1e308")), {}, "row 2"),
        (export((6, 6)), {"layout": "robot-reactions"}, "needs a layout that has coordinates"),
        (export((6, 6)), {"prefix": "L1-"}, "has no meaning"),
    ],
)
def test_an_export_that_does_not_say_where_its_supports_stand_is_refused(content, settings, words):
    with pytest.raises(InputError, match=words):
        drafts(content, **settings)


def test_etabs_reactions_are_placed_by_the_sheet_of_joints_at_their_own_storey():
    reactions = [
        ["TABLE:  Joint Reactions"],
        ["Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"],
        [*[""] * 5, *["kN"] * 3, *["kN-m"] * 3],
        ["Base", 1, 2, "ULS", "Combination", 0, 0, 500, 0, 0, 0],
        ["Base", 2, 1, "ULS", "Combination", 0, 0, 700, 0, 0, 0],
    ]
    joints = [
        ["TABLE:  Objects and Elements - Joints"],
        ["Story", "Element Name", "Object Type", "Object Label", "Object Name", "Global X", "Global Y", "Global Z"],
        [*[""] * 5, "mm", "mm", "mm"],
        ["Story1", 7, "Joint", 1, 7, 0, 0, 3000],
        ["Story1", "~1", "Shell", "", "", 8000, 0, 3000],
        ["Base", 2, "Joint", 1, 2, 8000, 0, 0],
        ["Base", 1, "Joint", 2, 1, 0, 0, 0],
    ]
    content = workbook({"Joint Reactions": reactions, "Objects and Elements - Joints": joints}).content
    how = {"by_position": {"offset": ["6 m", "6 m"]}, "layout": "etabs-joint-reactions"}
    assert forces(drafts(content, level="Base", **how)) == {"A": [700], "B": [500]}
    with pytest.raises(InputError, match="Name one 'level'"):
        drafts(content, **how)


# Capacities

# EN 1992-1-1 (6.47), in kN per mm of the control perimeter, for SLAB.
PER_MM = 0.12 * (1 + math.sqrt(200 / 250)) * 30 ** (1 / 3) * 250 / 1000


def capacities(folder, plan, *options, status=0, slab=SLAB):
    """Imports the plan, and leaves its schedule as it was written."""
    (folder / "defaults.yaml").write_text(json.dumps({"code": "ec2-2004", "slab": slab}))
    run("import", *plan.save(folder), "--out", folder / "floors", "--defaults", folder / "defaults.yaml")
    done = run("capacity", folder / "floors/slab.yaml", *options)
    assert done.exit_code == status, done.output
    return {each["name"]: each for each in json.loads(done.stdout)["connections"]} if "--json" in options else done


def test_a_capacity_is_the_resistance_of_the_control_perimeter_over_the_recommended_beta(tmp_path):
    plan = Plan(columns=[(10000, 6000, "I"), (10000, 200, "E"), (200, 200, "C")])
    found = capacities(tmp_path, plan, "--json")
    # Figures 6.13 and 6.15 for the perimeters, and 6.21N for beta.
    sites = {"I": ("internal", 4, 1, 1.15), "E": ("edge", 3, 1 / 2, 1.4), "C": ("corner", 2, 1 / 4, 1.5)}
    for name, (location, faces, turn, beta) in sites.items():
        force = PER_MM * (400 * faces + turn * math.tau * 500) / beta
        assert found[name]["location"] == location and force - 0.1 <= found[name]["unreinforced"] <= force


def test_a_code_with_no_recommended_beta_allows_for_no_moment(tmp_path):
    # ACI 318M-19, Table 22.6.5.2(a), with phi = 0.75 and no size effect at d = 250 mm.
    force = 0.75 * 0.33 * math.sqrt(30) * 4 * 650 * 250 / 1000
    found = capacities(tmp_path, Plan(), "--code", "aci318-19", "--json")
    assert found["X6Y6"]["unreinforced"] == pytest.approx(force, rel=0.01)


def test_close_supports_share_the_perimeter_round_both(tmp_path):
    found = capacities(tmp_path, Plan(columns=[(6000, 6000), (6900, 6000)]), "--json")
    force = PER_MM * (2 * (1300 + 400) + math.tau * 500) / 1.15 / 2
    assert [each["unreinforced"] for each in found.values()] == pytest.approx([force] * 2, abs=0.1)


def test_with_studs_a_small_column_takes_what_its_face_does(tmp_path):
    # EN 1992-1-1 (6.53), with v_Rd,max = 0.5 nu f_cd as the pack states it.
    force = 0.5 * 0.6 * (1 - 30 / 250) * 30 / 1.5 * 800 * 250 / 1.15 / 1000
    bare = PER_MM * (800 + math.tau * 500) / 1.15
    done = capacities(tmp_path, Plan(columns=[(6000, 6000, "A", (200, 200))]), "--studs")
    assert done.stdout.splitlines()[1].split() == ["A", "internal", str(int(bare)), str(int(force))]


def test_a_support_with_no_depth_has_no_capacity(tmp_path):
    found = capacities(tmp_path, Plan(), "--json", status=2, slab={"fck": 30})
    assert found["X6Y6"]["unreinforced"] is None and found["X6Y6"]["errors"]

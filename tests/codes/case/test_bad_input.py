import copy
import json
import math
import re
from functools import reduce
from operator import getitem

import punchgraph
import pytest
from command_line import run
from sample_case import SLAB, sample
from sizes import crossed

CASE = """\
name: C1
code: ec2-2004-uk
slab:
  h: 300
  fck: 30
  d: 250
  rho_x: 0.01
  rho_y: 0.01
support: {shape: rectangle, x: 400, y: 400}
edges: {west: 2000}
openings:
  - {shape: circle, diameter: 200, at: [0, 900]}
loads:
  - {name: ULS, V: 500}
"""
BARS = [{"along": axis, "diameter": 16, "spacing": 150} for axis in "xy"]
WALL = {"shape": "wall_end", "thickness": 200, "towards": "west"}

# What is written in place of what, and the line, the field and some words of the message.
SLIPS = [
    ("  h: 300\n", "", 3, "slab.h", "is missing. Add 'h:'"),
    ("code: ec2-2004-uk\n", "", 1, "code", "there is no default"),
    ("  rho_x: 0.01\n  rho_y: 0.01\n", "", 3, "slab.rho_x", "Give rho_x and rho_y, or the bars"),
    ("h: 300", "h:", 4, "slab.h", "has no value"),
    ("edges:", "egdes:", 10, "egdes", "Did you mean 'edges'"),
    ("west", "West", 10, "edges.West", "Did you mean 'west'"),
    ("rectangle", "rectangel", 9, "support.shape", "Did you mean 'rectangle'"),
    ("ec2-2004-uk", "ec2-2004-ukk", 2, "code", "Did you mean 'ec2-2004-uk'"),
    ("V: 500", "V: .nan", 14, "loads[0].V", "not a finite number"),
    ("h: 300", "h: .inf", 4, "slab.h", "not a finite number"),
    ("h: 300", "h: 1e999", 4, "slab.h", "not a finite number"),
    ("d: 250", "d: 320", 6, "slab.d", "not less than h = 300 mm"),
    ("rho_x: 0.01", "rho_x: 1.2", 7, "slab.rho_x", "write 0.012 or '1.2 %'"),
    ("[0, 900]", "[0, 250]", 12, "openings[0]", "cuts through the support"),
    ("[0, 900]", "[-2500, 0]", 12, "openings[0]", "wholly outside the slab"),
    ("V: 500", "V: 0", 14, "loads[0].V", "uplift is not covered"),
    ("V: 500", "V: -500", 14, "loads[0].V", "must be more than 0"),
    ("fck: 30", "fck: 100", 5, "slab.fck", "C12/15 to C90/105"),
    ("fck: 30", "fck: 10", 5, "slab.fck", "at least 12 MPa"),
    ("west: 2000", "west: -50", 10, "edges.west", "0 is flush"),
    ("x: 400", "x: 0.4", 9, "support.x", "write '0.4 m'"),
    ("h: 300", "h: 300 kN", 4, "slab.h", "cannot be converted to mm"),
    ("V: 500", "V: 1,070", 14, "loads[0].070", "decimal point"),
    ("V: 500", "V: 500, Mx: 12,5 kNm", 14, "loads[0].5 kNm", "decimal point"),
    ("fck: 30", "fck: 30,5", 5, "slab.fck", "decimal point"),
    ("V: 500", "V: 500, Mx:40", 14, "loads[0].Mx:40", "space after the colon"),
    ("V: 500", "V: 500, Mx: 40, ey: 80", 14, "loads[0].ey", "as well as Mx"),
    ("  d: 250\n", "  d: 250\n  d: 240\n", 7, "slab.d", "the first is on line 6"),
    ("name: C1", "beta: 0.9", 1, "beta", "at least 1"),
]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "case.yaml"


def test_the_case_without_a_slip_passes(file):
    file.write_text(CASE)
    assert run("design", file).exit_code == 0


@pytest.mark.parametrize(("old", "new", "line", "field", "words"), SLIPS, ids=[f"{s[3]} {s[4]}" for s in SLIPS])
def test_one_slip_gets_one_message_with_file_line_field_and_remedy(file, old, new, line, field, words):
    file.write_text(CASE.replace(old, new))
    done = run("design", file, "--json")
    (message,) = done.stderr.splitlines()
    (result,) = json.loads(done.stdout)["connections"]
    assert (done.exit_code, result["status"], result["values"]) == (2, "invalid", {})
    assert message.startswith(f"error: {file}:{line}: {field}: ")
    assert words in message
    assert result["problems"][0]["remedy"]


def test_faults_of_form_of_sense_and_of_the_code_are_all_reported_at_once_in_order(file):
    slips = {"fck: 30": "fck: 100", "d: 250": "d: 320", "rho_x: 0.01": "rho_x: 1.2", "rho_y: 0.01": "rho_y: .nan"}
    slips |= {"edges": "egdes", "900": "250", "V: 500": "V: 0"}
    file.write_text(reduce(lambda text, slip: text.replace(*slip), slips.items(), CASE))
    done = run("design", file)
    assert re.findall(r"case\.yaml:(\d+):", done.stderr) == ["5", "6", "7", "8", "10", "12", "14"]
    assert (done.exit_code, "NOT CHECKED" in done.stdout) == (2, True)


@pytest.mark.parametrize(
    ("sections", "field"),
    [
        ({"slab": {"h": 60, "fck": 30, "cover_top": 30, "bars": [bar | {"diameter": 25} for bar in BARS]}}, "slab"),
        ({"support": WALL, "openings": [{"shape": "circle", "diameter": 100, "at": [0, 0]}]}, "support"),
    ],
    ids=["bars that do not fit", "an opening in a wall"],
)
def test_a_fault_that_only_the_rules_find_is_placed_in_the_case(file, sections, field):
    file.write_text(json.dumps(sample(method="shearfix", **sections)))
    assert run("design", file).stderr.startswith(f"error: {file}:1: {field}")


def test_a_path_that_is_no_file_is_named(file):
    for path in (file, file.parent):
        done = run("design", path)
        assert (done.exit_code, done.stderr.startswith(f"error: {path}: cannot be read")) == (2, True)


def test_a_fault_in_an_option_names_the_option(file):
    file.write_text(CASE)
    assert run("design", file, "--method", "shearfx").stderr.startswith("error: --method: ")


RAILS = [
    {"studs": [[320, 0], [500, 0]], "height": 250},
    {"studs": 2, "at": [0, -320], "direction": 270, "spacing": 180},
]
FULL_CASES = [
    sample(
        method="shearfix",
        options={"large_columns": "ec2"},
        slab={"h": 300, "concrete": "C30/37", "bars": BARS, "step": {"side": "east", "h": 400, "face": "top"}},
        edges={"west": 100},
        openings=[{"shape": "circle", "diameter": 100, "at": [0, 900]}],
        loads=[{"V": 500, "Mx": 10, "beta": "calculated", "situation": "accidental"}],
        overrides={"k_max": {"value": 1.8}, "k_1": 0.1},
        reinforcement={"diameter": 12, "rails": RAILS},
    ),
    sample(
        slab=SLAB | {"nx": 10},
        notch={"corner": "north_west", "x": 0, "y": 0},
        reinforcement={"kind": "links", "first": 100, "spacing": 150, "angle": 60, "area": 900, "perimeters": 4},
    ),
]


def paths(data):
    keys = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    return [(key, *rest) for key in keys for rest in [(), *paths(data[key])]]


def test_junk_in_any_field_is_refused_with_a_field_and_a_remedy():
    for full in FULL_CASES:
        assert punchgraph.check(full).exit_status < 2
        for path, junk in crossed(paths(full)[1:], ["junk", True, math.nan, [[1]], {1: 2}]):
            case = copy.deepcopy(full)
            reduce(getitem, path[:-1], case)[path[-1]] = junk
            (result,) = punchgraph.check(case).connections
            assert result.errors, (path, junk)
            assert all(problem.place.field and problem.remedy for problem in result.errors), (path, junk)

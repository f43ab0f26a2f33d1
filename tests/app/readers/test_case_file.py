"""Case files as people and other programs write them."""

import json

import punchgraph
import pytest
from sample_case import COLUMN, SLAB, V_RD_C, checked, faults, numbers, sample

YAML = """\
name: Stütze 1.10
code: ec2-2004-uk
slab:
  h: 300
  fck: 30
  d: 250
  rho_x: 0.01
  rho_y: 0.01
support: {shape: rectangle, x: 400, y: 400}
loads:
  - {V: 500, Mx: -12.5}
"""
JSON = json.dumps(sample(name="Stütze 1.10", loads=[{"V": 500, "Mx": -12.5}]), indent=2, ensure_ascii=False)

SAME = {
    "a byte-order mark": YAML.encode("utf-8-sig"),
    "UTF-16": JSON.encode("utf-16"),
    "Windows line ends": YAML.replace("\n", "\r\n"),
    "trailing blanks": YAML.replace("\n", "  \n\n"),
    "document marks": f"---\n{YAML}...\n",
    "no-break spaces": YAML.replace("  ", "\u00a0\u00a0"),
    "a typeset minus": YAML.replace("-12.5", "\u221212.5"),
    "capitals in words": YAML.replace("ec2-2004-uk", "EC2-2004-UK").replace("rectangle", "Rectangle"),
    "quoted numbers": YAML.replace("300", '"300"').replace("500", "'5e2'"),
    "units": YAML.replace("250", "0.25 m").replace("0.01", "1%").replace("V: 500", "V: 0.5 MN"),
    "a grade": YAML.replace("fck: 30", "concrete: c30/37"),
    "merged mappings": YAML.replace("  h: 300", "  <<: [{h: 300, d: 1}, {h: 999}]"),
    "JSON on one line": json.dumps(json.loads(JSON), separators=(",", ":")),
    "JSON with tabs": JSON.replace("  ", "\t"),
    "JSON with a trailing comma": JSON.replace("-12.5", "-12.5,"),
    "JSON with nulls": JSON.replace('"code"', '"edges": null, "method": null, "code"'),
}
REFUSED = {
    "a code page": (YAML.encode("cp1252"), 1, "Save it as UTF-8"),
    "tabs": (YAML.replace("  ", "\t"), 4, "not tabs"),
    "a Markdown fence": (f"```yaml\n{YAML}```\n", 1, "Markdown"),
    "no space after a colon": (YAML.replace("h: 300", "h:300"), 5, "space after each colon"),
    "a comment in JSON": (JSON.replace("{\n", "{\n  // level 3\n", 1), 3, "Remove the comment"),
    "a comment above JSON": (f"// level 3\n{JSON}", 3, "Remove the comment"),
    "NaN in JSON": (JSON.replace("300", "NaN"), 5, "not a finite number"),
    "cut short": (JSON[:-8], 21, "Check brackets"),
    "nothing": ("", None, "is empty"),
    "a list": ("- 1\n", 1, "not a mapping"),
}


def read(folder, content):
    (folder / "case.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return checked(folder / "case.yaml")


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_another_way_to_write_a_case_reads_the_same(tmp_path, content):
    result = read(tmp_path, content)
    found = [numbers(result)[name] for name in ("h", "V_Ed", "e_y", "c_x", "v_Rd_c")]
    assert (result.name, found) == ("Stütze 1.10", pytest.approx([300, 500, -25, 400, V_RD_C]))


@pytest.mark.parametrize(("content", "line", "words"), REFUSED.values(), ids=REFUSED)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(tmp_path, content, line, words):
    (problem,) = read(tmp_path, content).errors
    assert (problem.place.line, words in str(problem)) == (line, True)


@pytest.mark.parametrize(("written", "name"), [("1.10", "1.10"), ("007", "007"), ("NO", "NO"), ("", "case")])
def test_a_name_stays_as_typed_and_is_otherwise_the_files(tmp_path, written, name):
    assert read(tmp_path, YAML.replace("Stütze 1.10", written)).name == name


def several(*connections, **defaults):
    return punchgraph.check(sample(500, **defaults) | {"connections": connections}).connections


def test_a_connection_takes_the_defaults_key_by_key():
    plain, own = map(numbers, several({}, {"slab": {"fck": 40}, "support": {"x": 600}, "loads": [{"V": 100}]}))
    names = ("h", "f_ck", "c_x", "c_y", "V_Ed")
    assert [[found[name] for name in names] for found in (plain, own)] == [
        [300, 30, 400, 400, 500],
        [300, 40, 600, 400, 100],
    ]


def test_a_connection_may_say_a_thing_in_another_way_than_the_defaults_or_clear_them():
    bars = [{"along": axis, "diameter": 20, "spacing": 150} for axis in "xy"]
    own = {"slab": {"concrete": "C40/50", "bars": bars}, "support": {"shape": "circle", "diameter": 500}, "edges": None}
    (result,) = several(own, edges={"west": 0})
    assert [numbers(result)[name] for name in ("f_ck", "d", "c_y", "location")] == [40, 255, 500, "internal"]


def test_restating_the_kind_or_the_shape_keeps_the_other_defaults():
    own = {"reinforcement": {"kind": "studs"}, "support": {"shape": "Rectangle"}}
    (result,) = several(own, reinforcement={"diameter": 16}, support=COLUMN)
    assert (result.errors, result.connection.case.reinforcement.diameter) == ([], 16)


def test_one_bad_connection_does_not_stop_the_others():
    results = several({"name": "A"}, {"name": "B", "slab": {"h": -1}}, {"name": "A"}, 5, {})
    assert [faults(result) for result in results] == [
        [],
        [("connections[1].slab.h", "range")],
        [("connections[2].name", "repeated_key")],
        [("connections[3]", "type")],
        [],
    ]


def test_a_fault_in_the_defaults_is_placed_there_and_spares_those_that_replace_it():
    inherits, replaces = several({"slab": {"h": 310}}, {"slab": {"fck": 30}}, slab=SLAB | {"fck": 300})
    assert (faults(inherits), faults(replaces)) == ([("slab.fck", "range")], [])

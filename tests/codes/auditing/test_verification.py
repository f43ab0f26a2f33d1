import json

import punchgraph
import pytest
from command_line import EXAMPLES, run
from office_packs import CASE, GAMMA, design, printed, v_rd_c, write
from punchgraph.codes.case.model import Case


@pytest.fixture
def stored(tmp_path):
    write(tmp_path)
    path = tmp_path / "result.json"
    path.write_text(design(tmp_path, loads=[{"V": 750}]).stdout)
    return path


def changes(*arguments):
    (connection,) = printed("verify", *arguments)["connections"]
    return {(found["kind"], found["name"]): found for found in connection["changes"]}


def edit(path, change):
    result = json.loads(path.read_text())
    change(result["connections"][0])
    path.write_text(json.dumps(result))


@pytest.mark.parametrize("name", ["floor.yaml", "rail-by-rail.yaml", "step.yaml", "links.yaml", "project/project.yaml"])
def test_a_result_runs_again_from_its_own_inputs(tmp_path, name):
    (tmp_path / "result.json").write_text(run("design", EXAMPLES / name, "--json").stdout, encoding="utf-16")
    done = run("verify", tmp_path / "result.json")
    assert (done.exit_code, done.stdout[:19]) == (0, "Nothing has changed")


def test_a_result_holds_the_case_as_it_was_run_and_whether_it_was_a_check(tmp_path):
    case = CASE | {"loads": [{"V": "0.95 MN"}]}
    result = punchgraph.check(case, code="ec2-2004-uk", method="linkstud").to_dict()
    inputs = result["connections"][0]["inputs"]
    assert (inputs["task"], result["connections"][0]["status"]) == ("check", "fails")
    meant = CASE | {"code": "ec2-2004-uk", "method": "linkstud", "loads": [{"V": 950}]}
    assert Case.model_validate(inputs["case"]) == Case.model_validate(meant)
    (tmp_path / "result.json").write_text(json.dumps(result))
    assert run("verify", tmp_path / "result.json").exit_code == 0


def test_a_changed_coefficient_names_the_pack_and_all_that_moved(stored):
    assert run("verify", stored).exit_code == 0
    write(stored.parent, GAMMA.replace("1.4", "1.5"))
    found = changes(stored)
    assert [name for kind, name in found if kind == "pack"] == ["office"]
    moved = found["value", "v_Rd_c"]
    assert (moved["was"]["value"], moved["now"]["value"]) == pytest.approx((v_rd_c(1.4), v_rd_c(1.5)))
    assert found.keys() >= {("verdict", "status"), ("layout", "layout"), ("check", "column_face")}
    assert ("value", "u_1") not in found
    done = run("verify", stored)
    assert (done.exit_code, "other content under the same version" in done.stdout) == (1, True)


def test_a_pack_that_changed_is_named_even_if_no_figure_moved(stored):
    write(stored.parent, GAMMA + "# A comment.\n")
    assert (list(changes(stored)), run("verify", stored).exit_code) == ([("pack", "office")], 1)


def test_a_newer_version_is_a_change_unless_the_recorded_ones_are_asked_for(stored):
    write(stored.parent, GAMMA.replace("1.4", "1.3"), version="2.0.0", file="newer.yaml")
    assert changes(stored)["pack", "office"]["now"]["version"] == "2.0.0"
    assert run("verify", stored, "--pinned").exit_code == 0
    (stored.parent / "office.yaml").unlink()
    assert "what is installed is 2.0.0" in run("verify", stored, "--pinned").stderr


def test_a_pinned_version_that_is_gone_is_shown_with_its_effects(stored):
    stored.write_text(design(stored.parent, packs={"office": "1.0.0"}).stdout)
    write(stored.parent, GAMMA.replace("1.4", "1.3"), version="2.0.0")
    assert changes(stored).keys() >= {("pack", "office"), ("value", "gamma_c")}


def test_a_pack_that_is_broken_or_moved_is_no_pass(stored):
    write(stored.parent, GAMMA.replace("gamma_c", "gama_c"))
    done = run("verify", stored)
    assert (done.exit_code, "office.yaml:6" in done.stderr, list(changes(stored))) == (2, True, [("pack", "office")])
    edit(stored, lambda found: found["inputs"].update(rules=["absent"]))
    assert "Name their folder with --rules" in run("verify", stored).stderr
    write(stored.parent)
    assert run("verify", stored, "--rules", stored.parent).exit_code == 0


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda found: found.update(status="ok_unreinforced"), ("verdict", "status")),
        (lambda found: found["values"]["d"].update(value=250.0001), ("value", "d")),
        (lambda found: found["checks"][0].update(passed=False), ("check", "column_face")),
        (lambda found: found["layout"]["rails"][0]["studs"].pop(), ("layout", "layout")),
    ],
)
def test_an_edited_result_is_found_out(stored, change, named):
    stored.write_text(design(stored.parent, loads=[{"V": 850}]).stdout)
    edit(stored, change)
    assert list(changes(stored)) == [named]


def test_only_a_refused_connection_may_lack_its_inputs(stored):
    stored.write_text(design(stored.parent, connections=[{"name": "good"}, {"name": "bad", "beta": "x"}]).stdout)
    done = run("verify", stored)
    assert (done.exit_code, "bad: not run" in done.stdout) == (0, True)
    stored.write_text(stored.read_text().replace('"invalid"', '"ok_reinforced"'))
    assert run("verify", stored).exit_code == 2


@pytest.mark.parametrize(
    "raw",
    [b"", b"[]", b"{", b"\xff\x00\x80", b"[" * 10**5, b'{"format": 2}', b'{"format": 1, "connections": [{}]}'],
    ids=range(7),
)
def test_a_file_that_is_no_result_is_refused(tmp_path, raw):
    (tmp_path / "result.json").write_bytes(raw)
    done = run("verify", tmp_path / "result.json")
    assert (done.exit_code, "result.json" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("body", "kind", "now"),
    [
        (GAMMA.replace("OR 2.1", "OR 2.2"), "clause", "OR 2.2"),
        (GAMMA.replace("value: 1.4", "formula: 0.7 * 2"), "formula", "0.7 * 2"),
    ],
)
def test_a_changed_clause_or_formula_is_named_though_no_figure_moves(stored, body, kind, now):
    write(stored.parent, body)
    found = changes(stored)
    assert set(found) == {("pack", "office"), (kind, "gamma_c")} and found[kind, "gamma_c"]["now"] == now

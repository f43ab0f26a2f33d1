"""Holds today's program to the files, results and interface of the first release, which record.py wrote."""

import importlib
import inspect
import json
import lzma
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import punchgraph
import pytest
from command_line import run
from office_packs import CASE, printed
from punchgraph.codes.packs.shipped import shipped_packs
from sizes import FULL
from web_app import client_of

HERE = Path(__file__).parent
RECORDER = runpy.run_path(str(HERE / "record.py"))
PROMISED = json.loads((HERE / "interface.json").read_text(encoding="utf-8"))
SOUND = [name for name in RECORDER["RESULTS"] if name != "faults"]

# The fault that each connection of cases/faults.yaml was drawn up to meet.
FAULTS = {
    **dict.fromkeys(("untouched bare", "untouched studs", "failed"), None),
    **dict.fromkeys(("few rows", "few links", "few German rows", "few rows in 2023"), "rows_overcounted"),
    **dict.fromkeys(("short arm at a corner", "long arms", "long Australian arm"), "studs_overcounted"),
    **dict.fromkeys(("zero moments", "zero moments in 2023"), "zero_moments"),
    "one face at a notch": "gap_at_notch",
    "long side": "gap_on_long_side",
    "moving layout": "layout_moved",
    "pinned depth": "ratio_at_pinned_depth",
    "German beta": "least_beta",
    "German edge": "reduced_perimeter",
    "inward moment": "moment_across_edge",
    "side to an edge": "side_to_free_edge",
    "corner section": "principal_axes",
    "light steel": "least_flexural_steel",
    "two moments on a circle": "moments_on_circle",
    "step": "cover_at_step",
    "void at the face": "opening_as_edge",
    "along a notch": "length_along_notch",
    "past the side of a notch": "past_side_of_notch",
}
# These lay in the program or in how it placed the studs, so the same packs no longer give the same figures.
MENDED_IN_THE_PROGRAM = ("gap_at_notch", "layout_moved", "zero_moments", "length_along_notch")


@pytest.fixture(autouse=True)
def _beside_the_files(monkeypatch):
    """A result names its folders of packs as they were given."""
    monkeypatch.chdir(HERE)


def stored(name):
    return json.loads(lzma.decompress((HERE / "results" / f"{name}.json.xz").read_bytes()))


def saved(folder, name, only=None):
    result = stored(name)
    result["connections"] = [each for each in result["connections"] if only is None or each["name"] in only]
    (folder / "result.json").write_text(json.dumps(result))
    return folder / "result.json"


@pytest.mark.parametrize("file", [*sorted(path.name for path in HERE.glob("examples/*.yaml")), "project/project.yaml"])
def test_a_released_example_still_passes(file):
    result = punchgraph.design(Path("examples", file))
    assert result.exit_status == 0, result.errors


@pytest.mark.parametrize("file", ["building.csv", "building.xlsx"])
def test_a_released_schedule_is_read_whole(file):
    result = punchgraph.check(Path("examples", file))
    assert (len(result.connections), result.errors) == (60, [])


def test_the_released_study_runs(tmp_path):
    """Some of its slabs are too thin to pass. By default it takes three of its ten depths."""
    text = Path("examples/study/depth.yaml").read_text(encoding="utf-8")
    (tmp_path / "depth.yaml").write_text(text if FULL else text.replace("step: 20", "step: 90"), encoding="utf-8")
    done = run("study", tmp_path / "depth.yaml")
    assert (done.exit_code, "error" in done.stderr, "ok_reinforced" in done.stdout) == (1, False, True)


@pytest.mark.parametrize("name", SOUND)
def test_a_result_has_every_key_and_value_that_it_had_and_its_verdict(name):
    source, options = RECORDER["RESULTS"][name]
    today = punchgraph.design(source, **options).to_dict()
    for was, now in zip(stored(name)["connections"], today["connections"], strict=True):
        assert (now["name"], now["status"], now["location"]) == (was["name"], was["status"], was["location"])
        assert was.keys() <= now.keys() and was["values"].keys() <= now["values"].keys()
        assert (was["layout"] or {}).keys() <= (now["layout"] or {}).keys()
        assert not [warning for warning in now["warnings"] if "Earlier rules" in warning or "errat" in warning]


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_result_is_reproduced_under_its_recorded_versions(tmp_path, name):
    found = printed("verify", saved(tmp_path, name), "--pinned")
    assert [(each["name"], each["changes"], each["errors"]) for each in found["connections"]] == [
        (each["name"], [], []) for each in stored(name)["connections"]
    ]
    assert all(each["as_built"]["passes"] for each in found["connections"])


@pytest.mark.parametrize("flags", [(), ("--pinned",)], ids=["newest", "pinned"])
def test_verify_names_the_fault_that_touched_each_connection_and_no_other(tmp_path, flags):
    found = printed("verify", saved(tmp_path, "faults"), *flags)["connections"]
    told = {each["name"]: [(notice["id"], notice["effect"]) for notice in each["errata"]] for each in found}
    expected = {name: [(fault, "affected")] if fault else [] for name, fault in FAULTS.items()}
    # Rails on one face are also crowded to one side.
    expected["one face at a notch"].insert(0, ("studs_overcounted", "affected"))
    assert told == expected


def test_every_shipped_erratum_has_a_stored_connection():
    assert {erratum.id for pack in shipped_packs() for erratum in pack.errata.entries} == set(FAULTS.values()) - {None}


def test_a_touched_connection_does_not_exit_with_0_though_its_figures_are_reproduced(tmp_path):
    assert run("verify", saved(tmp_path, "faults", ["untouched bare", "untouched studs"]), "--pinned").exit_code == 0
    done = run("verify", saved(tmp_path, "faults", ["untouched bare", "few rows"]), "--pinned")
    assert (done.exit_code, "Nothing has changed" in done.stdout) == (1, True)
    assert "  Affected: few rows\n" in done.stdout and done.stdout.endswith("TO BE REVIEWED (1): few rows\n")


def test_the_stored_layout_is_judged_though_a_new_design_would_pass(tmp_path):
    found = printed("verify", saved(tmp_path, "faults", ["long side"]))["connections"][0]
    assert ("verdict", "status") not in [(change["kind"], change["name"]) for change in found["changes"]]
    assert (found["as_built"]["passes"], found["as_built"]["failed"]) == (False, ["tangential_spacing"])


def test_two_rows_are_credited_as_two(tmp_path):
    """(6.52) with 2 rows of 8 studs of 10 mm at 375 MPa, round a column of 600 mm in a slab with d = 500 mm."""
    (was,) = (each for each in stored("faults")["connections"] if each["name"] == "few rows")
    concrete = 0.75 * 0.12 * (1 + 0.4**0.5) * 28.8 ** (1 / 3) * 3.14159 * 2600 * 500
    expected = 1150 * was["inputs"]["case"]["loads"][0]["V"] / (concrete + 2 * 8 * 78.54 * 375)
    (found,) = printed("verify", saved(tmp_path, "faults", ["few rows"]))["connections"]
    assert found["as_built"]["utilisation"] == pytest.approx(expected, rel=1e-4)


def test_the_terminal_is_not_filled_with_new_values_unless_they_are_asked_for(tmp_path):
    path = saved(tmp_path, "faults", ["few rows"])
    brief, full = run("verify", path).stdout, run("verify", path, "--all").stdout
    assert "caution_margin" in full and "caution_margin" not in brief
    assert len(brief.splitlines()) < 35 and "few rows  FAILS at" in brief


def test_a_stored_layout_that_is_beyond_todays_rules_may_be_affected(tmp_path):
    path = saved(tmp_path, "faults", ["untouched studs"])
    path.write_text(path.read_text().replace('"diameter": 10.0', '"diameter": -10.0'))
    (found,) = printed("verify", path, "--pinned")["connections"]
    assert {notice["effect"] for notice in found["errata"]} == {"may_be_affected"}
    assert (found["as_built"]["passes"], found["in_doubt"]) == (None, True)


@pytest.mark.parametrize("name", [name for name, fault in FAULTS.items() if fault not in MENDED_IN_THE_PROGRAM])
def test_a_pinned_result_is_as_it_was_and_warns_first_of_the_fault_that_touches_it(name):
    (was,) = (each for each in stored("faults")["connections"] if each["name"] == name)
    pins = {pack["id"]: pack["version"] for pack in was["packs"]}
    # No version pins the search, so the layout is given as it was found.
    built = {"reinforcement": was["layout"]["reinforcement"]} if name == "step" else {}
    (now,) = punchgraph.design(was["inputs"]["case"] | {"packs": pins} | built).connections
    assert (now.status, now.utilisation) == (was["status"], pytest.approx(was["utilisation"]))
    if FAULTS[name]:
        assert now.warnings[0].startswith("This connection is affected") and f"({FAULTS[name]})" in now.warnings[0]
    else:
        assert now.warnings[0].startswith("ec2-2004 1.0.0 has errata")


@pytest.mark.parametrize("folder", ["add-an-annex/my-rules", "add-a-code/my-rules"])
def test_a_guides_pack_is_clean_and_still_as_it_was_recorded(folder):
    done = run("rules", "check", Path("packs", folder), "--strict")
    assert done.exit_code == 0, done.output
    assert run("rules", "record", Path("packs", folder), "--check").exit_code == 0


def test_a_pack_whose_parts_have_changed_is_not_said_to_have_been_edited(tmp_path):
    assert "(only its shared parts differ)" in run("verify", saved(tmp_path, "code")).stdout


@pytest.mark.parametrize(
    "choice", [{"code": "office-annex"}, {"code": "office-margin"}, {"code": "ec2-2004-uk", "method": "acme"}], ids=str
)
def test_a_sample_of_the_reference_page_designs_under_the_newest_rules(choice):
    (result,) = punchgraph.design(CASE | {"loads": [{"V": 900}]} | choice, rules="packs/rule-language").connections
    assert result.status == "ok_reinforced"
    assert result.packs[0] in shipped_packs()


@pytest.mark.long
def test_the_samples_of_the_reference_page_pass_rules_check():
    assert printed("rules", "check", "packs/rule-language")["failures"] == []


def test_the_released_plug_in_gives_its_method_primitive_and_pattern(tmp_path):
    shutil.copytree("examples/plugin/punchgraph_spokes", tmp_path / "punchgraph_spokes")
    info = tmp_path / "punchgraph_spokes-1.0.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: punchgraph-spokes\nVersion: 1.0.0\n")
    points = {"packs": "PACKS", "primitives": "CIRCLE_AREA", "patterns": "SPOKES"}
    entries = (f"[punchgraph.{group}]\nspokes = punchgraph_spokes:{name}\n" for group, name in points.items())
    (info / "entry_points.txt").write_text("".join(entries))
    script = "from punchgraph.app.cli.main import main; main()"
    command = [sys.executable, "-c", script, "rules", "check", "--json", "--rules", "punchgraph_spokes/rules"]
    paths = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    done = subprocess.run(
        [*command, "punchgraph_spokes/rules"], cwd=tmp_path, env=os.environ | {"PYTHONPATH": paths}, capture_output=True
    )
    found = json.loads(done.stdout)
    assert (found["errors"], found["failures"], found["warnings"]) == ([], [], [])
    assert [(pack["id"], pack["examples_held"]) for pack in found["packs"]] == [("spokes", 2)]


@pytest.mark.parametrize("name", PROMISED["python"])
def test_a_documented_name_is_there_and_takes_the_same_arguments(name):
    module, _, attribute = name.partition(":")
    found = getattr(importlib.import_module(module), attribute)
    was, now = PROMISED["python"][name], RECORDER["parameters"](found)
    by_name = {parameter: (kind, optional) for parameter, kind, optional in now}
    for parameter, kind, optional in was:
        assert by_name.pop(parameter) in ((kind, True), (kind, optional))
    assert all(optional for _, optional in by_name.values())
    positional = [parameter for parameter, kind, _ in was if kind == inspect.Parameter.POSITIONAL_OR_KEYWORD.name]
    assert [parameter for parameter, *_ in now][: len(positional)] == positional


def test_a_result_has_its_documented_attributes():
    result = punchgraph.design("examples/internal.yaml")
    names = "name status utilisation location values checks layout remedies warnings errors"
    assert [name for name in names.split() if not hasattr(result.connections[0], name)] == []
    assert "<table" in result._repr_html_()


@pytest.mark.parametrize("page", PROMISED["samples"])
def test_a_pages_python_sample_runs(page, tmp_path, monkeypatch):
    shutil.copytree("examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    exec(PROMISED["samples"][page], {})


def test_every_command_keeps_its_flags_and_arguments():
    today = RECORDER["commands"]()
    for name, was in PROMISED["commands"].items():
        assert set(was["flags"]) <= set(today[name]["flags"]) and was["arguments"] <= today[name]["arguments"], name


def test_every_route_is_there_and_a_released_case_can_be_posted():
    assert set(PROMISED["routes"]) <= set(RECORDER["routes"]())
    (was,) = stored("internal")["connections"]
    (now,) = client_of().post("/api/design", json=was["inputs"]["case"]).json()["connections"]
    assert now["status"] == was["status"]

import json
import os

import pytest
from command_line import run
from punchgraph.app.cli import progress
from punchgraph.app.reports.folder import MANIFEST, write_folder
from punchgraph.kernel import InputError
from sample_case import BARE, LAYOUT, sample


def files(**contents):
    return {name.replace("_", "/"): text.encode for name, text in contents.items()}


def held(folder):
    found = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def test_a_run_replaces_the_last_and_leaves_other_files_alone(tmp_path):
    write_folder(tmp_path, files(report="1", drawings_a="1", drawings_b="1"))
    (tmp_path / "drawings/mine").write_text("mine")
    write_folder(tmp_path, files(report="2", drawings_a="2"))
    assert held(tmp_path) == {"report": b"2", "drawings/a": b"2", "drawings/mine": b"mine"}


def test_an_output_that_was_edited_is_set_aside_and_not_lost(tmp_path):
    for edit in ("first", "second"):
        write_folder(tmp_path, files(drawings_a="1"))
        (tmp_path / "drawings/a").write_text(edit)
    assert write_folder(tmp_path, files(report="2")) == [tmp_path / "superseded/drawings/a~2"]
    assert held(tmp_path) == {"report": b"2", "superseded/drawings/a": b"first", "superseded/drawings/a~2": b"second"}


def test_a_run_that_is_interrupted_changes_nothing(tmp_path):
    def interrupted():
        raise KeyboardInterrupt

    write_folder(tmp_path, files(a="1", b="1"))
    with pytest.raises(KeyboardInterrupt):
        write_folder(tmp_path, files(a="2") | {"b": interrupted})
    assert held(tmp_path) == {"a": b"1", "b": b"1"}


@pytest.mark.parametrize("failing", range(6))
def test_a_file_that_cannot_be_moved_changes_nothing(tmp_path, monkeypatch, failing):
    write_folder(tmp_path, files(a="1", b="1"))
    calls, replace = iter(range(100)), os.replace

    def locked(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "Permission denied", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(InputError, match="cannot be written: Permission denied"):
        write_folder(tmp_path, files(a="2", b="2"))
    assert held(tmp_path) == {"a": b"1", "b": b"1"}
    assert write_folder(tmp_path, files(a="3")) == [] and held(tmp_path) == {"a": b"3"}


def test_neither_an_input_nor_anothers_file_is_overwritten(tmp_path):
    write_folder(tmp_path, files(a="1"))
    (tmp_path / "b").write_text("loads")
    with pytest.raises(InputError, match=r"a: is an input.*\n.*b: is in the way"):
        write_folder(tmp_path, files(a="2", b="2"), [tmp_path / "a"])
    assert held(tmp_path) == {"a": b"1", "b": b"loads"}


def test_the_list_of_earlier_files_reaches_nothing_outside_the_folder(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "x").write_text("mine")
    (tmp_path / "out" / MANIFEST).write_text(json.dumps({"../x": "", str(tmp_path / "x"): ""}))
    write_folder(tmp_path / "out", files(a="1"))
    assert held(tmp_path) == {"x": b"mine", "out/a": b"1"}


def test_the_command_writes_every_output_and_a_stale_drawing_goes(tmp_path):
    case, out = tmp_path / "case.json", tmp_path / "new/out"
    case.write_text(json.dumps(sample(name="../x", reinforcement=LAYOUT)))
    done = run("design", case, "--out", out, "--json", "--project", "Quay", "--job-number", "J-77")
    lists = {"result.json", "parts.csv", "parts.xlsx", "summary.xlsx", "report.html", "report.pdf"}
    assert held(out).keys() == lists | {"drawings/x-plan.svg", "drawings/x-section.svg", "drawings/x.dxf"}
    assert (done.exit_code, json.loads(done.stdout)) == (0, json.loads(held(out)["result.json"]))
    assert b"<dd>Quay</dd>" in held(out)["report.html"] and b"<dd>J-77</dd>" in held(out)["report.html"]

    assert run("design", tmp_path / "mistyped.json", "--out", out).exit_code == 2 and len(held(out)) == 9
    case.write_text(json.dumps(sample(0, name="../x")))
    assert run("design", case, "--out", out).exit_code == 2 and held(out).keys() == lists


def test_a_folder_that_cannot_be_made_is_bad_input(tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(sample(300)))
    done = run("design", tmp_path / "case.json", "--out", tmp_path / "case.json")
    assert (done.exit_code, "case.json: cannot be written" in done.stderr) == (2, True)


def test_many_connections_are_a_row_each_with_progress_on_standard_error(tmp_path, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    connections = [{"name": f"C{V}", "loads": [{"V": V}]} for V in (300, 950)]
    (tmp_path / "case.json").write_text(json.dumps(sample(reinforcement=BARE, connections=connections)))
    done = run("design", tmp_path / "case.json")
    assert [line.split()[:2] for line in done.stdout.splitlines()[1:3]] == [["C300", "PASSES"], ["C950", "FAILS"]]
    assert "C950: The slab is overstressed" in done.stdout and "It would pass with a slab" in done.stdout
    assert done.stderr == "Designing: 0 of 2\n"
    assert "C300: PASSES without shear reinforcement" in run("design", tmp_path / "case.json", "--detail").stdout

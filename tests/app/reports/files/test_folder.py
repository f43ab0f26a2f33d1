import errno
import json
import os
import shutil
import struct

import pytest
from command_line import run
from punchgraph.app.cli.printing import progress
from punchgraph.app.reports.files.folder import MANIFEST, clear_folder, write_atomically, write_folder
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


def hidden(folder):
    return {path.name for path in folder.glob(".*")}


def refused():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def as_if_killed(folder, monkeypatch, job):
    """A copy of the folder before each move and removal that the job makes, which is what a kill there would leave."""
    copies = []

    def copying(step):
        def copy_first(*arguments, **options):
            copies.append(folder.with_name(f"{folder.name}-{len(copies)}"))
            shutil.copytree(folder, copies[-1], ignore=shutil.ignore_patterns("*-lock") if os.name == "nt" else None)
            return step(*arguments, **options)

        return copy_first

    with monkeypatch.context() as patch:
        for name in ("replace", "unlink", "rmdir"):
            patch.setattr(os, name, copying(getattr(os, name)))
        job(folder)
    return copies


def fail_to_write(folder):
    with pytest.raises(InputError, match=r"Free some space.* Nothing was changed"):
        write_folder(folder, files(a="3") | {"z": refused})


def test_wherever_a_run_is_killed_the_next_finds_one_whole_set_and_the_users_edit(tmp_path, monkeypatch):
    out, found = tmp_path / "out", set()
    write_folder(out, files(a="1", drawings_b="1", c="1"))
    (out / "c").write_text("edited")
    killed = as_if_killed(out, monkeypatch, lambda out: write_folder(out, files(a="2", drawings_d="2")))
    # The run that puts things in order may be killed in its turn.
    again = [copy for folder in killed[2:6] for copy in as_if_killed(folder, monkeypatch, fail_to_write)]
    for folder in (*killed, *again):
        fail_to_write(folder)
        there = held(folder)
        assert (there.pop("c", None) or there.pop("superseded/c"), hidden(folder)) == (b"edited", {MANIFEST})
        found.add(tuple(sorted(there.items())))
        write_folder(folder, files(e="4"))
        assert held(folder) == {"e": b"4", "superseded/c": b"edited"}
    assert found == {(("a", b"1"), ("drawings/b", b"1")), (("a", b"2"), ("drawings/d", b"2"))}


def test_a_swap_that_cannot_be_undone_loses_nothing(tmp_path, monkeypatch):
    write_folder(tmp_path, files(a="1", b="1"))
    calls, replace = iter(range(100)), os.replace
    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", lambda *paths: refused() if next(calls) else replace(*paths))
        with pytest.raises(InputError, match="The next run puts the folder in order"):
            write_folder(tmp_path, files(a="2", b="2"))
    fail_to_write(tmp_path)
    assert held(tmp_path) == {"a": b"1", "b": b"1"}


@pytest.mark.parametrize("last", range(6))
def test_ctrl_c_just_after_a_move_changes_nothing(tmp_path, monkeypatch, last):
    write_folder(tmp_path, files(a="1", b="1"))
    calls, replace = iter(range(100)), os.replace

    def interrupted(source, target):
        replace(source, target)
        if next(calls) == last:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_folder(tmp_path, files(a="2", c="2"))
    assert held(tmp_path) == {"a": b"1", "b": b"1"}


def test_an_output_that_is_saved_in_the_middle_of_the_swap_is_kept(tmp_path, monkeypatch):
    write_folder(tmp_path, files(a="1"))
    replace = os.replace

    def saved_first(source, target):
        if source == tmp_path / "a":
            source.write_text("edited")
        replace(source, target)

    monkeypatch.setattr(os, "replace", saved_first)
    assert write_folder(tmp_path, files(a="2")) == [tmp_path / "superseded/a"]
    assert held(tmp_path) == {"a": b"2", "superseded/a": b"edited"}


def test_a_second_run_is_refused_and_leaves_the_first_to_finish(tmp_path):
    def meanwhile():
        with pytest.raises(InputError, match="is being written by another run"):
            write_folder(tmp_path, files(a="2"))
        return b"1"

    write_folder(tmp_path, files(a="1") | {"b": meanwhile})
    assert (held(tmp_path), hidden(tmp_path)) == ({"a": b"1", "b": b"1"}, {MANIFEST})


def test_without_locks_outputs_are_written_and_no_other_runs_files_are_cleared(tmp_path, monkeypatch):
    def no_locks(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    def meanwhile():
        write_folder(tmp_path, files(a="2"))
        return b"1"

    monkeypatch.setattr("msvcrt.locking" if os.name == "nt" else "fcntl.flock", no_locks)
    write_folder(tmp_path, files(a="1") | {"b": meanwhile})
    assert held(tmp_path) == {"a": b"1", "b": b"1"}


def test_a_users_folder_that_is_named_like_a_staging_folder_stays(tmp_path):
    (tmp_path / ".punchgraph-mybackup").mkdir()
    (tmp_path / ".punchgraph-mybackup/notes").write_text("mine")
    write_folder(tmp_path, files(a="1"))
    assert clear_folder(tmp_path) == [] and held(tmp_path) == {".punchgraph-mybackup/notes": b"mine"}


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX modes")
@pytest.mark.parametrize("sharing", ["umask", "group", "default ACL"])
def test_outputs_are_made_with_the_permissions_of_the_folder(tmp_path, sharing):
    """Windows gives a file the rights of the folder that it was made in, so that folder must not be private."""

    def rights(path):
        acl = os.getxattr(path, "system.posix_acl_access") if sharing == "default ACL" else None
        return path.stat().st_mode, path.stat().st_gid, acl

    def staging_rights():
        (staging,) = (path for path in tmp_path.glob(".*") if path.is_dir())
        return repr(rights(staging)).encode()

    try:
        if sharing == "group":
            os.chown(tmp_path, -1, max({*os.getgroups(), 0 if os.getuid() else 4242}))
            tmp_path.chmod(0o2770)
        if sharing == "default ACL":
            # The owner, the user 4242, the group, the mask and others, as Linux stores them.
            entries = ((1, 7, -1), (2, 7, 4242), (4, 5, -1), (16, 7, -1), (32, 0, -1))
            acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
            os.setxattr(tmp_path, "system.posix_acl_default", acl)
    except (OSError, AttributeError):
        pytest.skip(f"a folder here cannot be given a {sharing}")
    before = os.umask(0o002)
    try:
        (tmp_path / "mine").mkdir()
        (tmp_path / "my file").touch()
        write_folder(tmp_path, {"drawings/a": staging_rights})
        write_atomically(tmp_path / "b", b"")
    finally:
        os.umask(before)
    assert rights(tmp_path / "drawings/a") == rights(tmp_path / "b") == rights(tmp_path / "my file")
    assert (tmp_path / "drawings/a").read_text() == repr(rights(tmp_path / "mine"))


def test_a_single_file_stays_as_it_was_on_a_full_disk(tmp_path, monkeypatch):
    write_atomically(tmp_path / "a", b"1")
    monkeypatch.setattr(os, "fsync", lambda _: refused())
    with pytest.raises(OSError, match="space"):
        write_atomically(tmp_path / "a", b"2")
    assert held(tmp_path) == {"a": b"1"}


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX modes, links and pipes")
def test_a_single_file_keeps_its_mode_and_is_written_through_a_link_or_into_a_pipe(tmp_path):
    (tmp_path / "a").touch(0o600)
    (tmp_path / "link").symlink_to("a")
    write_atomically(tmp_path / "link", b"1")
    assert ((tmp_path / "a").read_bytes(), (tmp_path / "a").stat().st_mode & 0o777) == (b"1", 0o600)
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_atomically(tmp_path / "pipe", b"2")
        assert reader.read() == b"2"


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
    assert "C300: PASSES: no shear reinforcement required" in run("design", tmp_path / "case.json", "--detail").stdout

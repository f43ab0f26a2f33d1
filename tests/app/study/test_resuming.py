import errno
import os
import signal
import time

import pytest
from command_line import EXAMPLES
from punchgraph.app.parallel import chunks as spreading
from punchgraph.app.parallel.job import WorkError
from punchgraph.app.study import resumable_csv as journal
from punchgraph.app.study.study_file import StudyOptions, read_plan
from punchgraph.codes.packs.catalogue import catalogue_for
from sample_case import sample
from studies import cells, rows_in, started, studied, written

FORCES = {"loads[0].V": {"from": 100, "to": 1000, "step": 100}}
ENDLESS = {"loads[0].V": {"from": 100, "to": 1000, "count": 10**8}}


def begun(path, out, rows, rules=None):
    """As a run leaves it that is stopped after so many rows."""
    catalogue = catalogue_for(rules)
    plan = read_plan(path, StudyOptions(), catalogue)
    with journal.open_resumable_csv(out, plan) as file:
        file.add(plan.study.rows(catalogue, range(file.done, rows)))
    return out.read_bytes()


@pytest.mark.parametrize("torn", [b"", b'"5","50', b'"5","500","ok_unreinforced","0.6","x",""\r\n"6"', b"\0" * 5000])
def test_a_resumed_study_is_the_unbroken_one_whatever_was_half_written(tmp_path, torn):
    path, whole, out = written(tmp_path, FORCES), tmp_path / "whole.csv", tmp_path / "rows.csv"
    studied(path, "--out", whole)
    out.write_bytes(begun(path, out, 4) + torn)
    done = studied(path, "--out", out)
    assert (out.read_bytes(), done.exit_code) == (whole.read_bytes(), 1)
    assert "Resuming after row 4 of 10" in done.stderr and "10 cases: 7 pass, 3 fail" in done.stderr


def test_a_finished_study_is_left_as_it_is_and_one_whose_rows_were_deleted_begins_again(tmp_path):
    path, out = written(tmp_path, FORCES), tmp_path / "rows.csv"
    whole = begun(path, out, 10)
    assert ("complete already" in studied(path, "--out", out).stderr, out.read_bytes()) == (True, whole)
    out.unlink()
    assert ("Resuming" in studied(path, "--out", out).stderr, out.read_bytes()) == (False, whole)


@pytest.mark.parametrize(
    "change",
    [{"case": sample(500, beta=1.3)}, {"vary": {"loads[0].V": [100]}}, {"columns": ["d"]}, {"task": "design"}],
    ids=lambda change: next(iter(change)),
)
def test_rows_of_other_inputs_are_kept_until_a_restart_is_asked_for(tmp_path, change):
    out = tmp_path / "rows.csv"
    before = begun(written(tmp_path, FORCES, columns=["k"]), out, 4)
    path = written(tmp_path, **{"vary": FORCES, "columns": ["k"]} | change)
    done = studied(path, "--out", out)
    assert (done.exit_code, "another case, sweep" in done.stderr, out.read_bytes()) == (2, True, before)
    if "task" not in change:
        studied(path, "--out", out, "--restart")
        assert out.read_bytes() == b"\xef\xbb\xbf" + studied(path).stdout_bytes


def test_rows_of_other_rules_or_another_program_are_not_resumed(tmp_path, monkeypatch):
    pack, text = tmp_path / "rules" / "office.yaml", (EXAMPLES / "office" / "office-annex.yaml").read_text()
    pack.parent.mkdir()
    pack.write_text(text)
    path, out = written(tmp_path, FORCES, sample(code="office-annex")), tmp_path / "rows.csv"
    before = begun(path, out, 4, pack.parent)
    monkeypatch.setattr(journal, "build_id", lambda: "Punchgraph 99")
    assert "and this is Punchgraph 99" in studied(path, "--out", out, "--rules", pack.parent).stderr
    pack.write_text(text.replace("1.4", "1.3"))
    done = studied(path, "--out", out, "--rules", pack.parent)
    assert (done.exit_code, "other rules: office-annex 1.0.0" in done.stderr, out.read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("rows", "edit"),
    [(4, lambda b: b.replace(b'"200"', b'"250"')), (4, lambda b: b[:-9]), (10, lambda b: b + b"my notes")],
)
def test_rows_that_were_edited_are_neither_resumed_nor_touched(tmp_path, rows, edit):
    path, out = written(tmp_path, FORCES), tmp_path / "rows.csv"
    out.write_bytes(edited := edit(begun(path, out, rows)))
    done = studied(path, "--out", out)
    assert (done.exit_code, "has been changed" in done.stderr, out.read_bytes()) == (2, True, edited)


def test_a_file_that_no_study_wrote_is_never_replaced(tmp_path):
    path = written(tmp_path, FORCES)
    before = path.read_bytes()
    done = studied(path, "--out", path, "--restart")
    assert (done.exit_code, "is in the way" in done.stderr, path.read_bytes()) == (2, True, before)
    assert "is not a file" in studied(path, "--out", tmp_path).stderr
    assert "cannot be written" in studied(path, "--out", path / "rows.csv").stderr


def everything_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def charted(tmp_path):
    """The rows of a finished study, in a folder that holds only its outputs."""
    out = tmp_path / "out" / "rows.csv"
    studied(written(tmp_path, FORCES, charts=["utilisation", "k"]), "--out", out)
    assert len(list(out.parent.glob("rows-charts/*.svg"))) == 2
    return out


@pytest.mark.parametrize("case", [sample(suport={}), sample(code="ec2-2044"), sample(options={"none_such": 1})])
def test_a_restart_from_a_file_that_is_refused_leaves_the_rows_and_the_charts(tmp_path, charted, case):
    before = everything_in(charted.parent)
    done = studied(written(tmp_path, FORCES, case), "--out", charted, "--restart")
    assert (done.exit_code, everything_in(charted.parent)) == (2, before)


def test_a_restart_whose_workers_are_refused_leaves_the_rows_and_the_charts(tmp_path, charted, monkeypatch):
    def refuse(*_):
        raise WorkError([])

    monkeypatch.setattr(spreading, "_pool", refuse)
    before = everything_in(charted.parent)
    done = studied(written(tmp_path, FORCES), "--out", charted, "--restart", "--jobs", 2)
    assert (done.exit_code, everything_in(charted.parent)) == (2, before)


@pytest.mark.parametrize("rows_deleted", [False, True])
def test_a_study_that_begins_again_without_charts_leaves_none_of_the_last(tmp_path, charted, rows_deleted):
    if rows_deleted:
        charted.unlink()
    studied(written(tmp_path, {"slab.fck": [30, 40]}), "--out", charted, *["--restart"] * (not rows_deleted))
    assert sorted(os.listdir(charted.parent)) == ["rows.csv", "rows.csv.record"]


def test_a_restart_that_is_interrupted_leaves_no_chart_but_one_that_was_edited(tmp_path, charted, monkeypatch):
    def interrupted(self, rows, add=journal.ResumableCsv.add):
        add(self, rows)
        if self.done:
            raise KeyboardInterrupt

    edited = next(charted.parent.glob("rows-charts/*.svg"))
    edited.write_text("mine")
    monkeypatch.setattr(journal.ResumableCsv, "add", interrupted)
    done = studied(written(tmp_path, FORCES, sample(beta=1.3), charts=["k"]), "--out", charted, "--restart")
    assert (done.exit_code, "had been edited" in done.stderr) == (130, True)
    assert everything_in(edited.parent) == {f"superseded/{edited.name}": b"mine"}


def test_finished_rows_keep_their_charts_when_none_is_asked_for(tmp_path, charted):
    before = everything_in(charted.parent)
    done = studied(written(tmp_path, FORCES, columns=["utilisation", "governing_check", "k"]), "--out", charted)
    assert (done.exit_code, everything_in(charted.parent)) == (1, before)


@pytest.mark.parametrize("syncs", range(1, 6))
def test_a_study_that_meets_a_full_disk_says_so_and_can_be_resumed(tmp_path, monkeypatch, syncs):
    left = iter(range(syncs, 0, -1))

    def filling(_):
        if not next(left, 0):
            raise OSError(errno.ENOSPC, "No space left on device")

    path, out = written(tmp_path, FORCES), tmp_path / "out" / "rows.csv"
    with monkeypatch.context() as patch:
        patch.setattr(journal, "SECONDS_BETWEEN_RECORDS", 0)
        patch.setattr(os, "fsync", filling)
        done = studied(path, "--out", out)
    assert (done.exit_code, "No space left" in done.stderr, list(out.parent.glob(".*"))) == (2, True, [])
    assert (studied(path, "--out", out).exit_code, out.read_bytes()[3:]) == (1, studied(path).stdout_bytes)


def recorded_beyond(rows, out, process):
    record = journal.record_path(out)
    while (
        not record.exists() or journal.ProgressRecord.model_validate_json(record.read_bytes()).statuses.total() <= rows
    ):
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.02)


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.long
def test_a_run_that_is_killed_and_then_interrupted_loses_and_doubles_no_row_and_leaves_no_worker(tmp_path):
    path, out, rows = written(tmp_path, ENDLESS), tmp_path / "rows.csv", 0
    for stop in (signal.SIGKILL, signal.SIGINT):
        with started(path, "--out", out, "--jobs", 2) as process:
            try:
                recorded_beyond(rows, out, process)
                assert "being written by another run" in studied(path, "--out", out).stderr
                rows = out.read_bytes().count(b"\n")
            finally:
                process.send_signal(stop)
            # The workers share its standard error, which therefore ends only when they have.
            said = process.communicate(timeout=60)[1]
    found = rows_in(out.read_text(encoding="utf-8"))
    assert cells(found, "row") == [str(number + 1) for number in range(len(found))]
    assert (process.returncode, "Traceback" in said) == (130, False)
    assert "Resuming after row" in said and f"Stopped after row {len(found)} of" in said

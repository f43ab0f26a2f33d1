import errno
import json
import pickle
import subprocess
import sys
from functools import partial

import chores
import numpy as np
import punchgraph
import pytest
from command_line import EXAMPLES, run
from mixed_building import BUILDING, OFFICE, saved
from punchgraph.app import api
from punchgraph.app.parallel import chunks, job, processes
from punchgraph.app.parallel import connections as building
from punchgraph.app.parallel.chunks import Work, Workers, run_in_chunks
from punchgraph.app.reports.files.streamed_json import indented_json
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.codes.verdict import decision as outcome
from punchgraph.codes.verdict.decision import Effort, Status
from sample_case import sample
from studies import SCRIPT, studied, written


def numbered(task, count):
    return Work(task, range(count), lambda numbers: numbers, lambda numbers: f"number {numbers[0]}", 5)


def test_json_from_workers_is_byte_for_byte_that_of_the_result(tmp_path):
    path = saved(tmp_path)
    alone, shared = (run("design", path, "--json", "--rules", OFFICE, "--jobs", jobs) for jobs in (1, 2))
    expected = json.dumps(punchgraph.design(path, rules=OFFICE).to_dict(), indent=2) + "\n"
    assert (alone.stdout, shared.stdout, alone.exit_code, shared.exit_code) == (expected, expected, 2, 2)
    assert f"error: {path}:" in shared.stderr


@pytest.mark.long
def test_live_results_from_workers_are_the_same_and_need_no_search_here(monkeypatch):
    expected = punchgraph.design(BUILDING, rules=OFFICE).to_dict()
    monkeypatch.setattr(outcome, "find_layout", None)
    assert punchgraph.design(BUILDING, rules=OFFICE, jobs=2).to_dict() == expected


def test_only_what_is_invalid_is_left_to_the_parent():
    drafts, catalogue = [*api.read(BUILDING), *api.read(EXAMPLES / "building.csv")], catalogue_for(OFFICE)
    answers = building._answer_all(Effort.CHECK, repr, catalogue, list(map(building._portable, drafts)))
    assert [draft.name for draft, answer in zip(drafts, answers, strict=True) if not answer] == ["uplift", "strip"]


def test_an_option_that_cannot_travel_is_refused_as_ever():
    case = BUILDING | {"connections": [{"options": {"f_ywk": lambda: 500}}]}
    assert building._portable(*api.read(case)) is None and punchgraph.check(case).exit_status == 2


@pytest.mark.long
def test_a_study_in_processes_is_the_same_under_spawn_from_a_script_with_no_guard(tmp_path):
    path = written(tmp_path, {"slab.fck": [-1, 30], "loads[0].V": {"from": 100, "to": 1500, "step": 50}})
    (tmp_path / "script.py").write_text(f"import multiprocessing; multiprocessing.set_start_method('spawn'); {SCRIPT}")
    done = subprocess.run([sys.executable, tmp_path / "script.py", "study", path, "--jobs", "2"], capture_output=True)
    assert (done.stdout, done.returncode) == (studied(path).stdout_bytes, 2)


@pytest.mark.long
def test_a_dead_workers_chunk_is_done_again_and_chatter_does_no_harm(tmp_path):
    work = numbered(partial(chores.die_once, tmp_path / "died"), 200)
    found = [number for _, numbers in run_in_chunks(work, catalogue_for(), Workers(2)) for number in numbers]
    assert (found, (tmp_path / "died").exists()) == (list(range(200)), True)


def test_a_chunk_that_kills_every_worker_is_named(monkeypatch):
    monkeypatch.setattr(processes, "_ATTEMPTS", 1)
    with pytest.raises(api.WorkError, match=r"a worker died .* on number 0, the last with the status 9"):
        list(run_in_chunks(numbered(chores.die, 2), catalogue_for(), Workers(2)))


def test_stopping_does_not_wait_for_work_in_hand():
    chunks = run_in_chunks(numbered(chores.stall_after_the_first, 20), catalogue_for(), Workers(2))
    _, worker = next(chunks)
    with pytest.raises(KeyboardInterrupt):
        chunks.throw(KeyboardInterrupt)
    assert not pytest.importorskip("psutil").pid_exists(worker)


def test_work_is_begun_only_as_results_are_taken():
    begun = []
    chunks = run_in_chunks(numbered(lambda _, numbers: begun.extend(numbers), 10**12), catalogue_for(), Workers())
    assert [next(chunks)[0].stop for _ in range(20)][-1] == len(begun) <= 100


def test_a_pack_travels_with_its_included_files_and_nothing_else(tmp_path):
    head, _, rules = (OFFICE / "office-annex.yaml").read_text().partition("replace:")
    (tmp_path / "office.yaml").write_text(f"{head}include: [more.yaml]\n")
    (tmp_path / "more.yaml").write_text(f"replace:{rules}")
    (tmp_path / "private.yaml").write_text("name: another job")
    sent = job.pack_job(chores.die, catalogue_for(tmp_path), every_pack=False)
    assert (list(*pickle.loads(sent).files), job.reasons_to_refuse(sent)) == (["office.yaml", "more.yaml"], ())


def test_a_worker_on_a_full_disk_objects_only_if_it_has_packs_to_store_and_only_while_it_is_full(monkeypatch):
    def full(**_):
        raise OSError(errno.ENOSPC, "No space left on device")

    plain, with_packs = (job.pack_job(repr, catalogue_for(rules), every_pack=False) for rules in (None, OFFICE))
    with monkeypatch.context() as patch:
        patch.setattr(job.tempfile, "TemporaryDirectory", full)
        assert job.reasons_to_refuse(plain) == ()
        refusal = str(job.refused_workers_error({"A": job.run_chunk(with_packs, b"").objections}))
    assert ("No space left on device" in refusal, "Free some space" in refusal) == (True, True)
    assert job.reasons_to_refuse(with_packs) == ()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--jobs", -1), "cannot be -1"),
        (("--jobs", 2, "--scheduler", "x"), "does not go with"),
        (("--scheduler", ""), "is empty"),
    ],
)
def test_impossible_workers_are_refused(options, words):
    done = run("design", EXAMPLES / "internal.yaml", *options)
    assert (done.exit_code, words in done.stderr) == (2, True)


def test_the_quick_json_is_the_standard_librarys():
    leaves = [
        None,
        True,
        False,
        0,
        -3,
        1.0,
        -0.0,
        1e-7,
        1e22,
        np.float64(0.1),
        "",
        '"\\\n\u00e9\U0001f600',
        Status.FAILS,
    ]
    data = {"leaves": leaves, '\u00e9"': {"": [[], {}, (), (1, [{"a": None}])]}}
    assert indented_json(data) == json.dumps(data, indent=2)


def test_the_quick_json_refuses_what_is_not_finite():
    with pytest.raises(ValueError, match="Out of range"):
        indented_json({"a": [float("nan")]})


@pytest.mark.parametrize(
    ("count", "flags", "widths", "status"),
    [(79, [], [], 0), (80, [], [4], 0), (80, ["--jobs", 1], [], 0), (80, ["--jobs", 0], [4], 2)],
)
def test_design_tries_every_core_unasked_for_a_large_file_and_can_do_without(
    monkeypatch, tmp_path, count, flags, widths, status
):
    def refuse(job, width):
        tried.append(width)
        raise punchgraph.WorkError([])

    tried, path = [], tmp_path / "floor.json"
    monkeypatch.setattr(chunks, "_count_cores", lambda: 4)
    monkeypatch.setattr(processes, "Processes", refuse)
    path.write_text(json.dumps(sample(loads=[{"V": 100}], connections=[{"name": f"C{n}"} for n in range(count)])))
    done = run("design", path, *flags)
    assert (tried, done.exit_code, done.stdout.count("PASSES")) == (widths, status, 0 if status else count)

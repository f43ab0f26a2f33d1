import os
import signal
import socket
import sys
from contextlib import closing
from dataclasses import replace

import pytest
from command_line import EXAMPLES, run
from mixed_building import OFFICE, saved
from punchgraph.app.api import WorkError
from punchgraph.app.parallel import cluster, job
from punchgraph.app.parallel.chunks import Workers, run_in_chunks
from punchgraph.app.study.study_file import StudyOptions, read_plan
from punchgraph.codes.packs.catalogue import catalogue_for
from sample_case import sample
from studies import studied, written

distributed = pytest.importorskip("distributed")

FORCES = {"loads[0].V": {"from": 100, "to": 1000, "count": 120}}
LOOPBACK = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": None, "silence_logs": 50}
# Without this, the scheduler serves its status pages on a fixed port even with no dashboard.
LOOPBACK["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}


@pytest.fixture(scope="module")
def client():
    local = distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **LOOPBACK)
    with local, distributed.Client(local, set_as_default=False) as connected:
        yield connected


@pytest.mark.parametrize("form", [["--json"], []], ids=["json", "summary"])
@pytest.mark.sampled
def test_a_building_on_a_cluster_is_the_same_though_its_packs_folder_is_not_there(client, tmp_path, monkeypatch, form):
    # The workers were started elsewhere, so this path means nothing to them.
    monkeypatch.chdir(EXAMPLES)
    command = ("design", saved(tmp_path), *form, "--rules", OFFICE.name)
    assert run(*command, "--scheduler", client.scheduler.address).stdout == run(*command).stdout != ""


def test_a_worker_with_another_pack_is_refused_by_name_before_any_output(client, tmp_path):
    def tamper(undo):
        from punchgraph.codes.packs.shipped import shipped_pack

        pack = shipped_pack("ec2-2004-uk")
        object.__setattr__(pack, "sha256", pack.sha256[1:] if undo else f"0{pack.sha256}")

    address, name = next(iter(client.run(lambda dask_worker: dask_worker.name).items()))
    client.run(tamper, False, workers=[address])
    try:
        done = studied(written(tmp_path, FORCES), "--scheduler", client.scheduler.address)
    finally:
        client.run(tamper, True, workers=[address])
    assert (done.exit_code, done.stdout, done.stderr.count("error:")) == (2, "", 1)
    assert f"worker {name} at {address}: is refused: its pack ec2-2004-uk" in done.stderr


def test_workers_with_another_version_are_refused(client, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "program_and_version", lambda: "Punchgraph 99")
    done = run("design", saved(tmp_path), "--json", "--scheduler", client.scheduler.address)
    assert (done.exit_code, done.stdout, done.stderr.count("and the job is for Punchgraph 99")) == (2, "", 2)


def test_a_worker_that_was_not_there_to_be_vetted_still_does_no_work(client, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster.Cluster, "_vet_workers", lambda self: None)
    monkeypatch.setattr(job, "build_id", lambda: "other source")
    done = studied(written(tmp_path, FORCES), "--scheduler", client.scheduler.address)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "at tcp://127.0.0.1:" in done.stderr and "the job is for other source" in done.stderr


@pytest.mark.long
def test_no_row_is_lost_or_doubled_when_a_worker_is_killed_in_mid_run(client, tmp_path):
    catalogue = catalogue_for(OFFICE)
    study = read_plan(written(tmp_path, FORCES, sample(code="office-annex")), StudyOptions(), catalogue).study
    before, text = set(client.nthreads()), b""
    work = replace(study.work(0), most=2)
    for numbers, rows in run_in_chunks(work, catalogue, Workers(scheduler=client.scheduler.address)):
        text += rows.text
        if 20 in numbers:
            os.kill(min(client.run(os.getpid).values()), getattr(signal, "SIGKILL", signal.SIGTERM))
    assert text == study.rows(catalogue, range(120)).text and len(before - set(client.nthreads())) == 1


def test_a_cluster_without_workers_and_a_scheduler_that_is_lost_end_the_run(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "WORKER_SECONDS", 0)
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 1)
    path = written(tmp_path, FORCES)
    with distributed.LocalCluster(n_workers=0, **LOOPBACK) as empty:
        done = studied(path, "--scheduler", empty.scheduler_address)
        assert (done.exit_code, "has had no worker" in done.stderr) == (2, True)
        monkeypatch.setattr(cluster.Cluster, "_await_workers", lambda self: 1)
        with closing(cluster.Cluster(b"", empty.scheduler_address)) as pool:
            reply = pool.submit(b"", "row 1")
            empty.close()
            with pytest.raises(WorkError, match="was lost"):
                reply()


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        done = studied(written(tmp_path, FORCES), "--scheduler", address)
    assert (done.exit_code, f"no scheduler answers at '{address}'" in done.stderr) == (2, True)


def test_without_the_extra_the_message_names_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = run("design", EXAMPLES / "internal.yaml", "--scheduler", "unused")
    assert (done.exit_code, "'cluster' extra" in done.stderr) == (2, True)

"""Ctrl-C, a closed pipe and a full disk end a command without a traceback, and never with the status 1."""

import errno
import io
import json
import os
import signal
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from command_line import EXAMPLES, run
from punchgraph.app.cli.application import app
from punchgraph.app.cli.process.exit_status import run_to_end
from sample_case import BARE, sample
from studies import SCRIPT, written

FULL, CLOSED = errno.ENOSPC, errno.EPIPE


class Device(io.BytesIO):
    """Every write fails, if it is given the number of an error."""

    def __init__(self, fault):
        super().__init__()
        self.fault = fault

    def write(self, content):
        if self.fault:
            raise OSError(self.fault, os.strerror(self.fault))
        return super().write(content)


@pytest.fixture
def ended(monkeypatch, tmp_path):
    """Runs a command line, or a function, in this process. Gives the status, the results and the messages."""

    def end(command, results=None, messages=None):
        handler, devices = signal.signal(signal.SIGINT, signal.default_int_handler), (Device(results), Device(messages))
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", io.TextIOWrapper(devices[0], "utf-8"))
            patch.setattr(sys, "stderr", io.TextIOWrapper(devices[1], "utf-8"))
            for hook in ("excepthook", "unraisablehook"):
                patch.setattr(sys, hook, getattr(sys, f"__{hook}__"))
            try:
                status = run_to_end(command if callable(command) else lambda: app(command.split()))
            finally:
                signal.signal(signal.SIGINT, handler)
            return status, *(device.getvalue().decode() for device in devices)

    monkeypatch.chdir(tmp_path)
    Path("fails.json").write_text(json.dumps(sample(reinforcement=BARE)))
    written(tmp_path, {"loads[0].V": [100, 2000]})
    return end


@pytest.mark.parametrize(
    "command",
    [
        "--help",
        "--version",
        "design fails.json",
        "design fails.json --json",
        "explain fails.json v_Rd_c",
        "compare fails.json --code ec2-2004 --code ec2-2004-uk",
        "verify result.json",
        "study study.json",
        "serve --port 0 --no-browser",
        "rules show ec2-2004",
    ],
)
@pytest.mark.sampled
def test_results_that_cannot_be_delivered_are_no_verdict(ended, command):
    if "verify" in command:
        Path("result.json").write_text(run("design", "fails.json", "--json").stdout)
    assert ended(command, results=CLOSED) == (141, "", "")
    status, _, said = ended(command, results=FULL)
    assert (status, said.startswith("error: standard output cannot be written: No space left")) == (2, True)


@pytest.mark.parametrize("flag", ["--detail", "--json"])
def test_outputs_are_written_though_the_reader_of_the_results_has_left(ended, flag):
    assert ended(f"design fails.json {flag} --out out", results=CLOSED)[0] == 141
    assert json.loads(Path("out/result.json").read_text())["connections"][0]["status"] == "fails"


@pytest.mark.parametrize(("fault", "status"), [(None, 1), (FULL, 2), (CLOSED, 141)])
def test_work_is_finished_though_its_messages_are_lost(ended, fault, status):
    assert ended("study study.json --out rows.csv", messages=fault)[0] == status
    assert len(Path("rows.csv").read_bytes().splitlines()) == 3
    assert ended("design --no-such-option", messages=fault)[0] == max(status, 2)


def test_a_full_disk_that_no_command_expects_is_one_line(ended):
    def fill():
        raise OSError(FULL, "No space left on device", "scratch")

    assert ended(fill) == (2, "", "error: scratch: No space left on device\n")


def test_a_fault_of_the_programs_own_keeps_its_traceback_but_is_no_verdict(ended):
    status, _, said = ended(lambda: 1 / 0)
    assert (status, "ZeroDivisionError" in said) == (70, True)


def test_ctrl_c_that_a_library_turns_into_its_own_error_is_still_ctrl_c(ended):
    def wrapped():
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt as error:
            raise RuntimeError from error

    assert ended(wrapped) == (130, "", "")


def work_on():
    """Long enough for any Ctrl-C that is on its way."""
    for _ in range(10**9):
        pass


def test_ctrl_c_within_a_finaliser_is_neither_printed_nor_lost(ended):
    class Finalised:
        def __del__(self):
            signal.raise_signal(signal.SIGINT)

    assert ended(lambda: (bool(Finalised()), work_on())) == (130, "", "")


def test_ctrl_c_lets_an_import_finish(ended, monkeypatch):
    Path("delicate.py").write_text("import signal; signal.raise_signal(signal.SIGINT); print('loaded')")
    monkeypatch.syspath_prepend(Path.cwd())
    assert ended(lambda: (__import__("delicate"), work_on())) == (130, "loaded" + os.linesep, "")


def spawned(prelude, *arguments, **streams):
    command = [sys.executable, "-c", f"{prelude}\n{SCRIPT}", *map(str, arguments)]
    return subprocess.run(command, **{"stderr": subprocess.PIPE, "stdout": subprocess.DEVNULL} | streams)


@pytest.mark.parametrize("module", ["punchgraph.app.cli.process.exit_status", "typer"])
def test_ctrl_c_during_the_first_imports_is_silent(module):
    hook = f"lambda event, about: event == 'import' and about[0] == {module!r} and signal.raise_signal(signal.SIGINT)"
    prelude = f"import signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler); sys.addaudithook({hook})"
    done = spawned(prelude, "design", EXAMPLES / "floor.yaml")
    assert (done.returncode, done.stderr) == (130, b"")


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.long
def test_the_web_app_stops_quietly_on_a_second_ctrl_c_with_a_request_half_sent():
    command = [sys.executable, "-c", SCRIPT, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = urlsplit(server.stdout.readline().strip())
            with closing(HTTPConnection(address.netloc)) as slow, closing(HTTPConnection(address.netloc)) as idle:
                form = {"Content-Length": "99", "Content-Type": "multipart/form-data; boundary=b"}
                slow.request("POST", "/api/buildings", headers=form)
                idle.request("GET", "/")
                idle.getresponse().read()
                server.send_signal(signal.SIGINT)
                # The server closes an idle connection as it begins to stop.
                idle.sock.recv(1)
                server.send_signal(signal.SIGINT)
                said = server.communicate(timeout=60)[1]
        finally:
            server.kill()
    assert (server.returncode, said.splitlines()[1:]) == (0, [])


def test_a_real_closed_pipe_survives_pythons_last_flush():
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        done = spawned("", "--version", stdout=pipe)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_both_streams_on_a_real_full_device_survive_pythons_last_flush():
    with open("/dev/full", "wb") as full:
        assert spawned("", "--version", stdout=full, stderr=full).returncode == 2


def test_a_new_pack_that_does_not_fit_on_the_disk_is_not_left_half_written(tmp_path, monkeypatch):
    def half(path, text, **_):
        path.write_bytes(text[:50].encode())
        raise OSError(FULL, "No space left on device")

    monkeypatch.setattr(Path, "write_text", half)
    done = run("rules", "new", "mine", "--extends", "ec2-2004", "--out", tmp_path)
    assert (done.exit_code, "No space left" in done.stderr, os.listdir(tmp_path)) == (2, True, [])

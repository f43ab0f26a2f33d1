"""The `run` script, with stand-ins for what it starts, so that nothing is installed."""

import os
import re
import runpy
import shutil
import signal
import subprocess
import sys
import tomllib

import pytest
from command_line import ROOT

posix = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")
TRACEBACK = "echo 'Traceback (most recent call last):' >&2"


@pytest.fixture
def checkout(tmp_path):
    """Gives a function that runs a copy of the script, where pip and the command do what the shell lines say."""

    def run(*arguments, pip="true", command="true", **streams):
        scripts = {"python": pip, "punchgraph": command}
        for name, line in scripts.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{line}\n")
            (tmp_path / name).chmod(0o755)
        # Python finds this before the standard library's module of that name.
        (tmp_path / "venv.py").write_text(
            "import os, shutil, sys; os.makedirs(to := sys.argv[1] + '/bin', exist_ok=True)\n"
            f"for name in {list(scripts)}: shutil.copy(name, to)"
        )
        prelude = "import runpy, signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
        script = [sys.executable, "-c", f"{prelude}; runpy.run_path('run', run_name='__main__')", *arguments]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
        return subprocess.run(script, cwd=tmp_path, text=True, start_new_session=True, **streams)

    for name in ("run", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    return run


@posix
@pytest.mark.parametrize(
    ("pip", "status", "words"),
    [
        (f"{TRACEBACK}; kill -INT 0", 130, "Installing"),
        (f"{TRACEBACK}; echo 'OSError: [Errno 28] No space left on device' >&2; exit 1", 2, "Free some space"),
        ("echo 'No matching distribution' >&2; exit 1", 2, "No matching distribution"),
    ],
    ids=["Ctrl-C", "a full disk", "a refusal"],
)
def test_an_install_that_is_cut_short_gives_no_traceback_and_is_begun_afresh(checkout, tmp_path, pip, status, words):
    done = checkout("design", pip=pip)
    assert (done.returncode, words in done.stderr, "Traceback" in done.stderr) == (status, True, False)
    assert not (tmp_path / ".venv").exists()
    assert checkout("design", command="exit 1").returncode == 1


@posix
def test_an_environment_that_was_there_outlives_a_failed_install(checkout, tmp_path):
    (tmp_path / ".venv").mkdir()
    assert (checkout("design", pip="exit 1").returncode, (tmp_path / ".venv").exists()) == (2, True)


@posix
def test_a_closed_pipe_does_not_stop_the_install(checkout):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        done = checkout("design", command="echo $1", stderr=pipe)
    assert (done.returncode, done.stdout) == (0, "design\n")


@posix
def test_ctrl_c_before_the_command_is_ready_for_it_is_kept_until_it_is(checkout, tmp_path):
    checkout("--version")
    early = "import signal; signal.raise_signal(signal.SIGINT); print('started')"
    entry = "from punchgraph.app.cli.main import main; main()"
    (tmp_path / ".venv/bin/punchgraph").write_text(f"#!/usr/bin/env {sys.executable}\n{early}; {entry}")
    done = checkout("--version")
    assert (done.returncode, done.stdout, done.stderr) == (128 + signal.SIGINT, "started\n", "")


@posix
def test_the_lowest_versions_are_installed_in_an_environment_that_git_ignores(checkout, tmp_path):
    said = checkout("test-lowest", "-x", pip='echo "$@"')
    assert "PyYAML==6.0.1" in said.stderr.split() and said.stdout == "-m pytest -x\n"
    (environment,) = tmp_path.glob(".venv*")
    assert environment.name != ".venv" and f"{environment.name}/" in (ROOT / ".gitignore").read_text().split()


def test_every_lower_bound_is_among_the_lowest_versions(monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    text = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    pinned = runpy.run_path(str(ROOT / "run"))["lowest_versions"]()
    assert set(pinned) == {f"{name}=={bound}" for name, bound in re.findall(r'"([\w-]+)>=([\d.]+)', text)}
    assert len(pinned) > len(tomllib.loads(text)["project"]["dependencies"])

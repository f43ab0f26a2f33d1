"""Runs chunks in processes on this machine. Run as a module, it is one of those processes.

Each is a fresh interpreter on a pipe of its own. So every system behaves alike, a user's script needs no guard on
`__main__`, and a process that is killed in the middle of a reply cannot block the others, as it can on a shared queue.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

from ...kernel import Place, Problem
from ..standard_streams import guard
from .job import Reply, WorkError, refused_workers_error, run_chunk

_ATTEMPTS = 3
# On Windows, Ctrl-C does not end a wait that has no limit.
_POLL_SECONDS = 0.2


class Processes:
    """A pool of worker processes. Each is tended by one thread, which starts it when it first has work."""

    def __init__(self, job: bytes, width: int) -> None:
        self.job, self.width = job, width
        self._threads = ThreadPoolExecutor(width)
        self._running: dict[int, subprocess.Popen[bytes]] = {}
        self._lock, self._closed = threading.Lock(), False

    def submit(self, chunk: bytes, label: str) -> Callable[[], Reply]:
        future = self._threads.submit(self._run_chunk, chunk, label)

        def reply() -> Reply:
            while not wait([future], _POLL_SECONDS).done:
                pass
            return future.result()

        return reply

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for process in self._running.values():
                process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._running.values():
            _end_process(process)

    def _run_chunk(self, chunk: bytes, label: str) -> Reply:
        for _ in range(_ATTEMPTS):
            process = self._process_of_thread()
            assert process.stdin and process.stdout
            try:
                pickle.dump((self.job, chunk), process.stdin)
                process.stdin.flush()
                reply: Reply = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                _end_process(process)
                continue
            if reply.objections:
                raise refused_workers_error({f"process {process.pid}": reply.objections})
            return reply
        raise _work_error(f"a worker died {_ATTEMPTS} times on {label}, the last with the status {process.returncode}")

    def _process_of_thread(self) -> "subprocess.Popen[bytes]":
        thread = threading.get_ident()
        with self._lock:
            if self._closed:
                raise _work_error("the work was abandoned")
            if thread not in self._running or self._running[thread].returncode is not None:
                self._running[thread] = _start_process()
            return self._running[thread]


def _work_error(message: str) -> WorkError:
    return WorkError([Problem(Place(field="--jobs"), "worker", message, "If memory is short, use fewer jobs.")])


def _start_process() -> "subprocess.Popen[bytes]":
    """Starts a worker in a process group of its own, so that Ctrl-C reaches only the parent, which ends it."""
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
    except OSError as error:
        raise _work_error(f"a worker cannot be started: {error.strerror or error}") from None


def _end_process(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()


def _serve() -> None:
    """Runs chunks from standard input until the parent has gone.

    Whatever a plug-in prints goes to standard error, clear of the replies.
    """
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    for name in ("stdout", "stderr"):
        guard(name, essential=False)
    while True:
        try:
            request = pickle.load(sys.stdin.buffer)
        except (EOFError, pickle.UnpicklingError):
            return
        reply = run_chunk(*request)
        try:
            pickle.dump(reply, replies)
            replies.flush()
        except OSError:
            os._exit(0)


if __name__ == "__main__":
    _serve()

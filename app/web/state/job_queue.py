"""Runs calculations off the event loop, so that an edit waits neither for an earlier edit nor for slower work."""

import asyncio
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from enum import Enum, auto
from typing import TypeVar

from ....codes.checks.cancellation import watch_checkpoints

T = TypeVar("T")

# The longest that slower work pauses at one checkpoint, in seconds, so that steady typing cannot starve it.
_LONGEST_PAUSE = 0.5


class AbandonedError(Exception):
    """Raised when a job's answer is no longer wanted, because its client has gone or the server is stopping."""


class JobKind(Enum):
    """Decides the queue in which a job waits: the answer to an edit, a slower analysis, or work on files."""

    INTERACTIVE = auto()
    ANALYSIS = auto()
    FILES = auto()


class JobQueues:
    """Runs jobs on one thread for each kind of job, one at a time.

    All other work pauses while an interactive job runs, since threads share one interpreter.
    """

    def __init__(self) -> None:
        self._workers = {kind: ThreadPoolExecutor(1, f"punchgraph-{kind.name.lower()}") for kind in JobKind}
        self._interactive_idle = threading.Event()
        self._interactive_idle.set()
        self._closed = False

    async def run(self, kind: JobKind, job: Callable[[], T], disconnected: Callable[[], Awaitable[object]]) -> T:
        """Runs a job in the queue of its kind, and returns its result.

        Raises AbandonedError once `disconnected` returns. The job then never starts, or ends at its next checkpoint.
        """
        abandoned = threading.Event()
        runner = self._run_interactive if kind is JobKind.INTERACTIVE else self.in_background
        work = asyncio.get_running_loop().run_in_executor(self._workers[kind], runner, job, abandoned.is_set)
        disconnection = asyncio.ensure_future(disconnected())
        try:
            await asyncio.wait((work, disconnection), return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                raise AbandonedError
            return work.result()
        finally:
            abandoned.set()
            work.cancel()
            disconnection.cancel()

    def in_background(self, job: Callable[[], T], unwanted: Callable[[], bool]) -> T:
        """Runs a job in the caller's thread, pausing at its checkpoints while an interactive job runs.

        Raises AbandonedError once `unwanted` returns true or the queues are closed.
        """

        def watch() -> None:
            self._interactive_idle.wait(_LONGEST_PAUSE)
            self._abandon_if(unwanted)

        watch()
        with watch_checkpoints(watch):
            return job()

    def close(self) -> None:
        self._closed = True
        for worker in self._workers.values():
            worker.shutdown(wait=False, cancel_futures=True)

    def _run_interactive(self, job: Callable[[], T], unwanted: Callable[[], bool]) -> T:
        self._interactive_idle.clear()
        try:
            with watch_checkpoints(lambda: self._abandon_if(unwanted)):
                return job()
        finally:
            self._interactive_idle.set()

    def _abandon_if(self, unwanted: Callable[[], bool]) -> None:
        if self._closed or unwanted():
            raise AbandonedError

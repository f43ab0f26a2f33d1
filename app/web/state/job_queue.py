"""Runs calculations off the event loop, so that an edit waits neither for an earlier edit nor for slower work."""

import asyncio
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from enum import Enum, auto
from typing import TypeVar

from ....codes.checks.cancellation import watched

T = TypeVar("T")

# The longest that slower work stands aside at one checkpoint, in seconds, so that steady typing cannot starve it.
_LONGEST_PAUSE = 0.5


class AbandonedError(Exception):
    """Nobody wants the answer any more."""


class Lane(Enum):
    LIVE = auto()
    LATER = auto()
    FILES = auto()


class Lanes:
    """A lane does one job at a time. All work stands aside for the live lane, since threads share one interpreter."""

    def __init__(self) -> None:
        self._workers = {lane: ThreadPoolExecutor(1, f"punchgraph-{lane.name.lower()}") for lane in Lane}
        self._quiet = threading.Event()
        self._quiet.set()
        self._closed = False

    async def run(self, lane: Lane, job: Callable[[], T], hung_up: Callable[[], Awaitable[object]]) -> T:
        """Raises AbandonedError once `hung_up` returns. The job then never starts, or ends at its next checkpoint."""
        gone = threading.Event()
        attend = self._live if lane is Lane.LIVE else self.in_background
        work = asyncio.get_running_loop().run_in_executor(self._workers[lane], attend, job, gone.is_set)
        leaving = asyncio.ensure_future(hung_up())
        try:
            await asyncio.wait((work, leaving), return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                raise AbandonedError
            return work.result()
        finally:
            gone.set()
            work.cancel()
            leaving.cancel()

    def in_background(self, job: Callable[[], T], unwanted: Callable[[], bool]) -> T:
        """In the caller's thread. Raises AbandonedError."""

        def watch() -> None:
            self._quiet.wait(_LONGEST_PAUSE)
            self._end_if(unwanted)

        watch()
        with watched(watch):
            return job()

    def close(self) -> None:
        self._closed = True
        for worker in self._workers.values():
            worker.shutdown(wait=False, cancel_futures=True)

    def _live(self, job: Callable[[], T], unwanted: Callable[[], bool]) -> T:
        self._quiet.clear()
        try:
            with watched(lambda: self._end_if(unwanted)):
                return job()
        finally:
            self._quiet.set()

    def _end_if(self, unwanted: Callable[[], bool]) -> None:
        if self._closed or unwanted():
            raise AbandonedError

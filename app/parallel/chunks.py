"""Cuts work into chunks, hands them out, and yields the results in order, with only a few pending at a time."""

import os
import pickle
from collections import deque
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

from ...codes.packs.catalogue import Catalogue
from ...kernel import Place, Problem
from .job import Reply, Task, WorkError, pack_job, run_timed

MOST_JOBS = 256
# A chunk is sized to take about this long: far longer than sending it takes, yet little to lose or to wait for.
_CHUNK_SECONDS = 0.25
_CHUNKS_PER_WORKER = 6
# Starting a worker takes the processor time of about 30 connections, so two workers first gain at about 60.
LEAST_FOR_OPTIONAL_WORKERS = 80
_LEAST_PER_OPTIONAL_WORKER = 8


@dataclass(frozen=True)
class Workers:
    """Where work runs: in `jobs` processes on this machine (0 is one for each core), or on a Dask `scheduler`.

    `optional` processes were not asked for. They are started only for enough connections to repay it.
    """

    jobs: int = 1
    scheduler: str | None = None
    optional: bool = False

    def __post_init__(self) -> None:
        if type(self.jobs) is not int or not 0 <= self.jobs <= MOST_JOBS:
            remedy = f"Give 1 to {MOST_JOBS}, or 0 for one on each core."
            raise WorkError([Problem(Place(field="--jobs"), "range", f"cannot be {self.jobs!r}", remedy)])
        if self.scheduler is not None and not self.scheduler.strip():
            raise WorkError([Problem(Place(field="--scheduler"), "missing", "is empty", "Give tcp://HOST:PORT.")])
        if self.scheduler and self.jobs != 1:
            remedy = "Leave it out: the cluster's workers are all used."
            raise WorkError([Problem(Place(field="--jobs"), "conflict", "does not go with --scheduler", remedy)])

    def processes(self, items: int) -> int:
        if self.optional:
            items = items // _LEAST_PER_OPTIONAL_WORKER if items >= LEAST_FOR_OPTIONAL_WORKERS else 1
        return min(self.jobs or _count_cores(), items)

    def runs_in_process(self, items: int) -> bool:
        """Whether no worker is used for so many items, so that this process does the work itself."""
        return not items or (not self.scheduler and self.processes(items) == 1)


def _count_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Work:
    """Numbered items that can be done in chunks.

    `chunk` makes the input of `task` from a run of at most `most` items. `label` names such a run in a message.
    """

    task: Task
    items: range
    chunk: Callable[[range], Any]
    label: Callable[[range], str]
    most: int


class _Pool(Protocol):
    width: int

    def submit(self, chunk: bytes, label: str) -> Callable[[], Reply]: ...

    def close(self) -> None: ...


def run_in_chunks(work: Work, catalogue: Catalogue, workers: Workers) -> Generator[tuple[range, Any], None, None]:
    """Runs the work, and yields each run of items with its result, in order.

    Closing the generator ends the workers. Raises WorkError.
    """
    if workers.runs_in_process(len(work.items)):
        task = partial(work.task, catalogue)
        yield from _results_in_order(work, lambda run: partial(run_timed, task, work.chunk(run)), lambda: 1)
        return
    with closing(_pool(work, catalogue, workers)) as pool:
        yield from _results_in_order(
            work,
            lambda run: pool.submit(pickle.dumps(work.chunk(run)), work.label(run)),
            lambda: _CHUNKS_PER_WORKER * pool.width,
        )


def _pool(work: Work, catalogue: Catalogue, workers: Workers) -> _Pool:
    job = pack_job(work.task, catalogue, every_pack=bool(workers.scheduler))
    if workers.scheduler:
        from .cluster import Cluster

        return Cluster(job, workers.scheduler)
    from .processes import Processes

    return Processes(job, workers.processes(len(work.items)))


def _results_in_order(
    work: Work, submit: Callable[[range], Callable[[], Reply]], window: Callable[[], int]
) -> Generator[tuple[range, Any], None, None]:
    pending: deque[tuple[range, Callable[[], Reply]]] = deque()
    left, size = work.items, 1
    while left or pending:
        while left and len(pending) < window():
            # Chunks get smaller towards the end, so that the workers finish together.
            taken = max(1, min(size, len(left) // window()))
            run, left = left[:taken], left[taken:]
            pending.append((run, submit(run)))
        run, wait = pending.popleft()
        reply = wait()
        size = min(work.most, 4 * len(run), int(len(run) * _CHUNK_SECONDS / max(reply.seconds, 1e-6)))
        yield run, reply.value

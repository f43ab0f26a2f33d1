"""Runs chunks on a Dask cluster, whose scheduler hands a dead worker's chunks to another."""

import logging
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from importlib import import_module
from importlib.metadata import version
from typing import Any

from ...kernel import Place, Problem
from ..reports.wording import program_and_version
from .job import Reply, WorkError, reasons_to_refuse, refused_workers_error, run_chunk

# How long to wait for the scheduler to answer, and for a cluster that has no worker to gain one.
CONNECT_SECONDS, WORKER_SECONDS = 10.0, 60.0
_POLL_SECONDS = 1.0
_INSTALL_REMEDY = "Install Punchgraph with its 'cluster' extra, or use --jobs."


class Cluster:
    def __init__(self, job: bytes, address: str) -> None:
        self.job, self.address = job, address
        try:
            self._dask: Any = import_module("distributed")
        except ImportError:
            raise self._work_error("needs Dask distributed, which is not installed", _INSTALL_REMEDY) from None
        try:
            self._client = self._dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            remedy = "Give the address that 'dask scheduler' prints, as in tcp://HOST:8786."
            raise self._work_error(f"no scheduler answers at {address!r}: {error}", remedy) from None
        try:
            with self._reporting_lost_scheduler():
                self.width = self._await_workers()
                self._vet_workers()
        except BaseException:
            self.close()
            raise

    def submit(self, chunk: bytes, label: str) -> Callable[[], Reply]:
        with self._reporting_lost_scheduler():
            future = self._client.submit(_run_on_worker, self.job, chunk, pure=False)

        def reply() -> Reply:
            with self._reporting_lost_scheduler():
                name, found = self._await_result(future, label)
            if found.objections:
                raise refused_workers_error({name: found.objections})
            return found

        return reply

    def close(self) -> None:
        """Disconnects from the scheduler, which then drops the chunks that this client was waiting for."""
        # A client that is trying to reconnect logs its own closing as a fault, with a traceback.
        log = logging.getLogger("distributed.client")
        before, log.disabled = log.disabled, True
        try:
            with suppress(OSError):
                self._client.close(timeout=CONNECT_SECONDS)
        finally:
            log.disabled = before

    def _await_result(self, future: Any, label: str) -> tuple[str, Reply]:
        while True:
            try:
                name, found = future.result(timeout=_POLL_SECONDS)
            except TimeoutError:
                self.width = self._await_workers()
            except self._dask.KilledWorker:
                raise self._work_error(f"one worker after another died on {label}", "See the workers' logs.") from None
            except (OSError, CancelledError):
                raise
            except Exception as error:
                message = f"a worker could not run {label}: {type(error).__name__}: {error}"
                raise self._work_error(message, "Install the same Punchgraph on every machine.") from None
            else:
                return name, found

    def _await_workers(self) -> int:
        """Waits until the cluster has a worker, and returns the number of its workers' threads."""
        deadline = time.monotonic() + WORKER_SECONDS
        while not (threads := sum(self._threads_by_worker().values())):
            if time.monotonic() > deadline:
                message = f"the scheduler at {self.address} has had no worker for {WORKER_SECONDS:g} s"
                raise self._work_error(message, f"Start one with: dask worker {self.address}")
            time.sleep(_POLL_SECONDS / 10)
        return int(threads)

    def _threads_by_worker(self) -> Any:
        if self._client.status != "running":
            raise ConnectionError
        return self._client.sync(self._client.scheduler.ncores, callback_timeout=CONNECT_SECONDS)

    def _vet_workers(self) -> None:
        """Raises WorkError, before any work is sent, if a worker has another Punchgraph or other rules.

        A worker that joins later, or does not answer now, refuses when it is given its first chunk.
        """
        refusals: dict[str, Sequence[str]] = {}
        # The version is asked through the standard library, since another Punchgraph may lack the next call's function.
        for address, theirs in self._client.run(version, "punchgraph", on_error="return").items():
            if f"Punchgraph {theirs}" != program_and_version() and not isinstance(theirs, OSError):
                found = f"Punchgraph {theirs}" if isinstance(theirs, str) else "no Punchgraph"
                refusals[address] = (f"it has {found}, and the job is for {program_and_version()}",)
        if not refusals:
            for address, reasons in self._client.run(reasons_to_refuse, self.job, on_error="return").items():
                if reasons and not isinstance(reasons, OSError):
                    refusals[address] = reasons if isinstance(reasons, tuple | list) else (f"it fails: {reasons!r}",)
        if refusals:
            # A lambda travels as code, so that a worker without Punchgraph can answer.
            names = self._client.run(lambda dask_worker: dask_worker.name, on_error="ignore")
            raise refused_workers_error(
                {_worker_name(names.get(address), address): found for address, found in refusals.items()}
            )

    @contextmanager
    def _reporting_lost_scheduler(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            # What a closed client raises differs from one version of Dask to the next.
            closed = self._client.status != "running" and not isinstance(error, WorkError)
            if not closed and not isinstance(error, OSError | CancelledError):
                raise
            raise self._work_error(f"the scheduler at {self.address} was lost", "Start it, and run again.") from None

    def _work_error(self, message: str, remedy: str) -> WorkError:
        return WorkError([Problem(Place(field="--scheduler"), "worker", message, remedy)])


def _worker_name(name: object, address: str) -> str:
    return address if name in (None, address) else f"{name} at {address}"


def _run_on_worker(job: bytes, chunk: bytes) -> tuple[str, Reply]:
    worker = import_module("distributed").get_worker()
    return _worker_name(worker.name, worker.address), run_chunk(job, chunk)

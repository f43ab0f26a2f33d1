"""Packs and unpacks a worker's job: the task, the user's packs, and the hashes that the worker's rules must have."""

import hashlib
import pickle
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ...codes.packs.catalogue import SHIPPED, Catalogue
from ...kernel import InputError, Pack, Place, Problem
from ..readers.tables.files import read_file
from ..reports.wording import program_and_version

Task = Callable[[Catalogue, Any], Any]
_NO_ROOM = "it cannot store a copy of your packs"


class WorkError(InputError):
    """The workers that were asked for cannot do the work, whatever is in the cases."""


class Reply(NamedTuple):
    """A worker's answer for one chunk, and how long it took. A worker with `objections` has done nothing."""

    value: Any
    seconds: float
    objections: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Job:
    task: Task
    build: str
    hashes: Mapping[str, str]
    every_pack: bool
    files: tuple[Mapping[str, bytes], ...]
    folders: tuple[str, ...]


@cache
def build_id() -> str:
    """Returns the version with a hash of the source and errata, since two checkouts can differ under one version."""
    root = SHIPPED.parent
    paths = [path for part in ("app", "codes", "geometry", "kernel") for path in (root / part).rglob("*.py")]
    paths += SHIPPED.glob("*/errata.yaml")
    digest = hashlib.sha256()
    for path in sorted(paths, key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{program_and_version()} (source {digest.hexdigest()[:12]})"


def pack_hashes(packs: Iterable[Pack]) -> dict[str, str]:
    return {f"{pack.id} {pack.version}": pack.sha256 for pack in packs}


def differing_packs(ours: Mapping[str, str], theirs: Mapping[str, str]) -> list[str]:
    return [name for name in {**ours, **theirs} if ours.get(name) != theirs.get(name)]


def pack_job(task: Task, catalogue: Catalogue, *, every_pack: bool) -> bytes:
    """Pickles a job for workers. It takes the files of the user's packs, and nothing else in their folders.

    With `every_pack`, a worker must match the shipped packs' hashes too. A worker of this same installation has those
    packs, and is spared reading them.
    """
    hashes = pack_hashes(catalogue.packs if every_pack else catalogue.own)
    folders = tuple(folder.as_posix() for folder in catalogue.folders)
    return pickle.dumps(_Job(task, build_id(), hashes, every_pack, tuple(map(_files_of_pack, catalogue.own)), folders))


def _files_of_pack(pack: Pack) -> dict[str, bytes]:
    from ...kernel.reading.errata_files import errata_path

    first = Path(pack.document.file)
    paths = [first, *map(first.with_name, pack.header.include), errata_path(first)]
    # A pack's status depends on its examples, so they are sent too.
    paths += [first.with_name("examples.yaml")] * (first.stem == "pack")
    return {path.name: read_file(path).content for path in paths if path.is_file()}


def reasons_to_refuse(job: bytes) -> tuple[str, ...]:
    """Returns the reasons for which this process cannot do the job, if there are any."""
    return _try_to_prepare_task(job)[1]


def run_chunk(job: bytes, chunk: bytes) -> Reply:
    task, refusals = _try_to_prepare_task(job)
    if task is None:
        return Reply(None, 0.0, refusals)
    return run_timed(task, pickle.loads(chunk))


def run_timed(task: Callable[[Any], Any], chunk: Any) -> Reply:
    start = time.perf_counter()
    value = task(chunk)
    return Reply(value, time.perf_counter() - start)


def refused_workers_error(refusals: Mapping[str, Iterable[str]]) -> WorkError:
    def remedy(reason: str) -> str:
        if reason.startswith(_NO_ROOM):
            return "Free some space in its folder for temporary files."
        return "Install the same Punchgraph and plug-ins on every machine, and start the worker again."

    return WorkError(
        Problem(Place(field=f"worker {name}"), "worker", f"is refused: {reason}", remedy(reason))
        for name, reasons in refusals.items()
        for reason in reasons
    )


def _try_to_prepare_task(job: bytes) -> tuple[Callable[[Any], Any] | None, tuple[str, ...]]:
    """Returns the job's task, or None and the reasons for which this process cannot do it.

    A full disk is caught here, outside the cache, since it may have room by the next job.
    """
    try:
        return _prepare_task(job)
    except OSError as error:
        return None, (f"{_NO_ROOM}: {error.strerror or error}",)


@lru_cache(maxsize=4)
def _prepare_task(sent: bytes) -> tuple[Callable[[Any], Any] | None, tuple[str, ...]]:
    job: _Job = pickle.loads(sent)
    if build_id() != job.build:
        return None, (f"it has {build_id()}, and the job is for {job.build}",)
    try:
        catalogue = _unpack_catalogue(job)
        own = pack_hashes(catalogue.packs if job.every_pack else catalogue.own)
    except InputError as error:
        return None, (f"it cannot read the rules: {error.problems[0]}",)
    if names := differing_packs(job.hashes, own):
        return None, tuple(
            f"its pack {name} is {own.get(name, 'absent')[:12]}, and the job's is {job.hashes.get(name, 'absent')[:12]}"
            for name in names
        )
    return lambda chunk: job.task(catalogue, chunk), ()


def _unpack_catalogue(job: _Job) -> Catalogue:
    with tempfile.TemporaryDirectory(prefix="punchgraph-") if job.files else nullcontext("") as root:
        folders = [Path(root, str(index)) for index in range(len(job.files))]
        for folder, files in zip(folders, job.files, strict=True):
            folder.mkdir()
            for name, content in files.items():
                (folder / name).write_bytes(content)
        catalogue = Catalogue(folders)
        for pack in catalogue.own:
            # Both are read on first use, by when the files would be gone.
            _ = pack.status, pack.errata
    # A result names the folders as the user gave them.
    catalogue.folders = tuple(map(Path, job.folders))
    return catalogue

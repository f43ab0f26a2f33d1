"""Writes a study's CSV so that it can be resumed, however the run before was stopped.

A record beside the file gives the size and hash of its valid part, and is replaced whole only once those bytes are on
the disk. Whatever follows them may be half written, and is done again.
"""

import hashlib
import json
import os
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from pydantic import BaseModel, ValidationError

from ...codes.verdict.decision import Status
from ...kernel import InputError, Place
from ..parallel.job import build_id, differing_packs, pack_hashes
from ..readers.tables.table import abridged_list, input_error
from ..reports.files.folder import lock_file, write_atomically
from .rows import CsvRows
from .study_file import StudyPlan

SECONDS_BETWEEN_RECORDS = 1.0
_BLOCK_BYTES = 1 << 20
_RESTART_REMEDY = "Choose another file, or add --restart to replace it."


class ProgressRecord(BaseModel):
    """What the rows were made from, and how far they go."""

    build: str
    packs: dict[str, str]
    inputs: str
    statuses: Counter[Status] = Counter()
    size: int = 0
    sha256: str = hashlib.sha256().hexdigest()


def record_path(path: Path) -> Path:
    return path.with_name(f"{path.name}.record")


class ResumableCsv:
    def __init__(self, file: BinaryIO, path: Path, record: ProgressRecord, rows: int) -> None:
        """Resumes after the rows that the record covers. Raises InputError unless the file begins with them."""
        self._file, self._path, self.record = file, path, record
        self._digest, self._next_save = hashlib.sha256(), 0.0
        left = record.size
        while block := file.read(min(left, _BLOCK_BYTES)):
            self._digest.update(block)
            left -= len(block)
        if self._digest.hexdigest() != record.sha256 or (self.done == rows and file.read(1)):
            raise input_error(Place(str(path)), "file", "has been changed since the study wrote it", _RESTART_REMEDY)
        self._save_record()
        file.truncate(record.size)

    @property
    def done(self) -> int:
        return self.record.statuses.total()

    def add(self, rows: CsvRows) -> None:
        self._file.write(rows.text)
        self._file.flush()
        digest = self._digest.copy()
        digest.update(rows.text)
        grown = {"statuses": self.record.statuses + rows.statuses, "size": self.record.size + len(rows.text)}
        # The record is replaced in one step, so that Ctrl-C cannot leave a record that is half updated.
        self.record = self.record.model_copy(update=grown | {"sha256": digest.hexdigest()})
        self._digest = digest
        if time.monotonic() >= self._next_save:
            self._save_record()

    def close(self) -> None:
        self._save_record()

    def _save_record(self) -> None:
        os.fsync(self._file.fileno())
        write_atomically(record_path(self._path), self.record.model_dump_json(indent=2).encode())
        self._next_save = time.monotonic() + SECONDS_BETWEEN_RECORDS


@contextmanager
def open_resumable_csv(path: Path, plan: StudyPlan, *, restart: bool = False) -> Iterator[ResumableCsv]:
    """Opens a study's CSV for writing after its last valid row.

    Raises InputError, and then leaves any file that is not this study's alone.
    """
    inputs = hashlib.sha256(json.dumps(plan.study, default=_as_json, sort_keys=True).encode()).hexdigest()
    record = ProgressRecord(build=build_id(), packs=pack_hashes(plan.packs), inputs=inputs)
    try:
        if path.exists() and not path.is_file():
            raise input_error(Place(str(path)), "file", "is not a file", "Name the CSV file to write.")
        path.parent.mkdir(parents=True, exist_ok=True)
        with open(os.open(path, os.O_RDWR | os.O_CREAT | getattr(os, "O_BINARY", 0), 0o666), "r+b") as file:
            lock_file(file.fileno(), path)
            if path.stat().st_size:
                earlier = _read_record(path)
                record = record if restart else _require_same_study(path, earlier, record)
            opened = ResumableCsv(file, path, record, plan.study.sweep.size)
            try:
                if not record.size:
                    opened.add(CsvRows(plan.study.header(), Counter()))
                yield opened
            finally:
                opened.close()
    except OSError as error:
        remedy = "Close it in any other program, or free some space. The same command then carries on."
        raise input_error(Place(str(path)), "file", f"cannot be written: {error.strerror or error}", remedy) from None


def _as_json(part: object) -> object:
    fields = getattr(part, "__dataclass_fields__", None)
    return {name: getattr(part, name) for name in fields} if fields else str(part)


def _read_record(path: Path) -> ProgressRecord:
    try:
        return ProgressRecord.model_validate_json(record_path(path).read_bytes())
    except (OSError, ValidationError):
        message = f"is in the way, and no {record_path(path).name} shows that a study wrote it"
        raise input_error(Place(str(path)), "file", message, "Move it, or choose another file.") from None


def _require_same_study(path: Path, earlier: ProgressRecord, wanted: ProgressRecord) -> ProgressRecord:
    def other(what: str) -> InputError:
        return input_error(Place(str(path)), "conflict", f"cannot be resumed: it was made with {what}", _RESTART_REMEDY)

    if earlier.inputs != wanted.inputs:
        raise other("another case, sweep, task or columns")
    if packs := differing_packs(earlier.packs, wanted.packs):
        raise other(f"other rules: {abridged_list(packs)}")
    if earlier.build != wanted.build:
        raise other(f"{earlier.build}, and this is {wanted.build}")
    return earlier

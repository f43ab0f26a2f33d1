"""Keeps the connections of an uploaded file, designs them in the background, and takes edits to them."""

import logging
import threading
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ....codes.case.draft import Draft, draft_case
from ....codes.design.one_connection import invalid_result
from ....codes.floors.placing import place_on_floors
from ....codes.packs.catalogue import Catalogue
from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ....kernel import InputError, Place, Problem
from ... import api
from ...readers.logo import IMAGE_ENDINGS
from ...readers.tables.files import is_table
from ..views.case_data import CaseData, data_of, on_whole_floor
from ..views.design_view import Summary, summary_of
from .job_queue import AbandonedError, JobQueues


class Row(BaseModel):
    """One connection in the building's table.

    `summary` is null until the connection, as it now stands, has been designed. `edit` is null where it is as the file
    has it.
    """

    index: int
    name: str
    edit: CaseData | None
    summary: Summary | None
    warnings: list[str]


class Progress(BaseModel):
    """How far the design has come. `rows` are those that have changed since the revision that was asked for."""

    revision: int
    done: int
    total: int
    rows: list[Row]


@dataclass(eq=False)
class _ConnectionVersion:
    """One version of a connection, with its result once it is designed.

    An edit makes a new version, so that a design which was under way cannot be mistaken for that of the edit.
    """

    draft: Draft
    revision: int
    edit: CaseData | None = None
    result: ConnectionResult | None = None
    row: Row | None = None


def upload_of(files: Mapping[str, bytes]) -> api.Upload:
    """Returns the one file that describes the building, with the others attached to it. Raises InputError."""
    readable = [name for name in files if not name.lower().endswith(IMAGE_ENDINGS)]
    if not readable:
        remedy = "Open it with the case file that names it, or choose it as the logo under Download."
        raise InputError([Problem(Place(", ".join(files)), "file", "is an image, not a case or a schedule", remedy)])
    main_files = [name for name in readable if not is_table(name)] or readable
    if len(main_files) != 1:
        remedy = "Give one schedule or case file, or one project file with the tables that it names."
        raise InputError([Problem(Place(", ".join(main_files)), "file", "cannot be read as one building", remedy)])
    return api.Upload(
        main_files[0], files[main_files[0]], {name: raw for name, raw in files.items() if name != main_files[0]}
    )


class Building:
    def __init__(
        self, name: str, drafts: list[Draft], catalogue: Catalogue, queues: JobQueues, units: str | None = None
    ) -> None:
        self.name, self.drafts, self._units = name, drafts, units
        self.title_block = drafts[0].title_block if drafts else {}
        self._catalogue, self._queues = catalogue, queues
        self._lock = threading.RLock()
        self._revision, self._working, self._closed = 1, False, False
        self._versions = [_ConnectionVersion(draft, self._revision) for draft in drafts]
        self._waiting = deque(range(len(drafts)))
        self._start_worker()

    def progress(self, since: int = 0) -> Progress:
        with self._lock:
            rows = [
                version.row or _row(index, version)
                for index, version in enumerate(self._versions)
                if version.revision > since
            ]
            done = sum(version.result is not None for version in self._versions)
            return Progress(revision=self._revision, done=done, total=len(self._versions), rows=rows)

    def case(self, index: int) -> CaseData:
        version = self._versions[index]
        if version.edit is None:
            return data_of(version.draft)
        # Its neighbours may have been edited since.
        return version.edit | ({"floor": data_of(version.draft).get("floor")} if version.draft.floor else {})

    def finished(self) -> tuple[Result, list[CaseData]] | None:
        """Returns the result and the case of every connection, or None while any is still to be designed."""
        with self._lock:
            results = tuple(version.result for version in self._versions if version.result)
            if len(results) < len(self._versions):
                return None
            floors: dict[object, object] = {}
            cases = [on_whole_floor(self.case(index), each.floor, floors) for index, each in enumerate(results)]
            return Result(results), cases

    def edit(self, index: int, case: CaseData | None) -> None:
        """Replaces a connection's case, and designs it again. A `case` of None restores the one in the file."""
        with self._lock:
            names = {self._versions[index].draft.name}
            self._replace_case(index, case)
            names.add(self._versions[index].draft.name)
            # Whether another edit clashes with this connection's name may have changed.
            for other, version in enumerate(self._versions):
                if other != index and version.edit is not None and version.draft.name in names:
                    self._replace_case(other, version.edit)
            self._place_again()
            self._start_worker()

    def use_catalogue(self, catalogue: Catalogue) -> None:
        """Designs everything again if the user's own packs have changed."""
        with self._lock:
            if catalogue is not self._catalogue:
                self._catalogue, self._revision = catalogue, self._revision + 1
                self._versions = [
                    _ConnectionVersion(version.draft, self._revision, version.edit) for version in self._versions
                ]
                self._waiting = deque(range(len(self._versions)))
                self._start_worker()

    def close(self) -> None:
        self._closed = True

    def _replace_case(self, index: int, case: CaseData | None) -> None:
        draft = self.drafts[index]
        if case is not None:
            # The file reader's warnings still apply, so the new case is put into the file's own draft.
            own = {key: value for key, value in case.items() if key != "floor" or not draft.floor}
            new = draft_case(own, floor=draft.floor)
            draft = replace(draft, name=new.name, case=new.case, locate=new.locate, problems=new.problems)
            draft = replace(draft, placing_problems=())
            draft = replace(draft, warnings=(*draft.warnings, *new.warnings))
            if any(version.draft.name == new.name for other, version in enumerate(self._versions) if other != index):
                clash = Problem(
                    Place(field="name"), "repeated_key", f"{new.name!r} names another connection", "Rename it."
                )
                draft = replace(draft, problems=(*draft.problems, clash))
        self._revision += 1
        self._versions[index] = _ConnectionVersion(draft, self._revision, case)
        self._waiting.appendleft(index)

    def _place_again(self) -> None:
        """Designs again each connection whose neighbours on the floor an edit has changed."""
        versions = self._versions
        for index, draft in enumerate(place_on_floors([version.draft for version in versions])):
            old = versions[index]
            if draft is not old.draft and (draft.case, draft.problems) != (old.draft.case, old.draft.problems):
                self._revision += 1
                versions[index] = _ConnectionVersion(draft, self._revision, old.edit)
                self._waiting.append(index)

    def _start_worker(self) -> None:
        if not self._working:
            self._working = True
            threading.Thread(target=self._design_waiting, name="punchgraph-building", daemon=True).start()

    def _design_waiting(self) -> None:
        while True:
            with self._lock:
                if self._closed or not self._waiting:
                    self._working = False
                    return
                index = self._waiting.popleft()
                version = self._versions[index]
            if version.result is None:
                self._design(index, version)

    def _design(self, index: int, version: _ConnectionVersion) -> None:
        def design() -> tuple[ConnectionResult, Row]:
            result = api.run_connection(version.draft, self._catalogue, Effort.BEST).shown_in(self._units)
            return result, _row(index, version, result)

        try:
            result, row = self._queues.in_background(
                design, lambda: self._closed or self._versions[index] is not version
            )
        except AbandonedError:
            return
        except Exception:
            # One connection must not leave all the others waiting for ever.
            logging.getLogger(__name__).exception("Designing %s failed", version.draft.name)
            problem = Problem(Place(), "internal", "Punchgraph failed on this connection", "Its terminal says where.")
            result = invalid_result(version.draft.name, InputError([problem]))
            row = _row(index, version, result)
        with self._lock:
            self._revision += 1
            version.result, version.row, version.revision = result, row, self._revision


def _row(index: int, version: _ConnectionVersion, result: ConnectionResult | None = None) -> Row:
    summary, warnings = (summary_of(result), result.warnings) if result else (None, [])
    return Row(index=index, name=version.draft.name, edit=version.edit, summary=summary, warnings=warnings)

"""Holds the connections of an uploaded file, designs them in the background, and takes edits to them."""

import logging
import threading
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....codes.design.one_connection import refused
from ....codes.packs.catalogue import Catalogue
from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ....kernel import InputError, Place, Problem
from ... import api
from ...readers.tables.files import is_table
from ..views.case_data import CaseData, data_of, draft_of
from ..views.design_view import Summary, summary_of
from .job_queue import AbandonedError, Lanes


class Row(BaseModel):
    """`summary` is null until the connection, as it now stands, has been designed. `edit` is null where it is
    as the file has it."""

    index: int
    name: str
    edit: CaseData | None
    summary: Summary | None
    warnings: list[str]


class Progress(BaseModel):
    """`rows` are those that have changed since the revision that was asked for."""

    revision: int
    done: int
    total: int
    rows: list[Row]


@dataclass(eq=False)
class _Slot:
    """An edit makes a new slot, so that a design which was under way cannot be taken for the edit's."""

    draft: Draft
    revision: int
    edit: CaseData | None = None
    result: ConnectionResult | None = None
    row: Row | None = None


def upload_of(files: Mapping[str, bytes]) -> api.Upload:
    """The one file that describes the building, with the others beside it. Raises InputError."""
    leading = [name for name in files if not is_table(name)] or list(files)
    if len(leading) != 1:
        remedy = "Give one schedule or case file, or one project file with the tables that it names."
        raise InputError([Problem(Place(", ".join(leading)), "file", "cannot be read as one building", remedy)])
    return api.Upload(leading[0], files[leading[0]], {name: raw for name, raw in files.items() if name != leading[0]})


class Building:
    def __init__(
        self, name: str, drafts: list[Draft], catalogue: Catalogue, lanes: Lanes, units: str | None = None
    ) -> None:
        self.name, self.drafts, self._units = name, drafts, units
        self._catalogue, self._lanes = catalogue, lanes
        self._lock = threading.RLock()
        self._revision, self._working, self._closed = 1, False, False
        self._slots = [_Slot(draft, self._revision) for draft in drafts]
        self._waiting = deque(range(len(drafts)))
        self._wake()

    def progress(self, since: int = 0) -> Progress:
        with self._lock:
            rows = [slot.row or _row(index, slot) for index, slot in enumerate(self._slots) if slot.revision > since]
            done = sum(slot.result is not None for slot in self._slots)
            return Progress(revision=self._revision, done=done, total=len(self._slots), rows=rows)

    def case(self, index: int) -> CaseData:
        slot = self._slots[index]
        return data_of(slot.draft) if slot.edit is None else slot.edit

    def finished(self) -> tuple[Result, list[CaseData]] | None:
        """None while any connection is still to be designed."""
        with self._lock:
            results = tuple(slot.result for slot in self._slots if slot.result)
            if len(results) < len(self._slots):
                return None
            return Result(results), [self.case(index) for index in range(len(results))]

    def edit(self, index: int, case: CaseData | None) -> None:
        """None brings back the connection as the file has it."""
        with self._lock:
            names = {self._slots[index].draft.name}
            self._renew(index, case)
            names.add(self._slots[index].draft.name)
            # Whether another edit clashes with this connection's name may have changed.
            for other, slot in enumerate(self._slots):
                if other != index and slot.edit is not None and slot.draft.name in names:
                    self._renew(other, slot.edit)
            self._wake()

    def follow(self, catalogue: Catalogue) -> None:
        """Designs everything again if the user's own packs have changed."""
        with self._lock:
            if catalogue is not self._catalogue:
                self._catalogue, self._revision = catalogue, self._revision + 1
                self._slots = [_Slot(slot.draft, self._revision, slot.edit) for slot in self._slots]
                self._waiting = deque(range(len(self._slots)))
                self._wake()

    def close(self) -> None:
        self._closed = True

    def _renew(self, index: int, case: CaseData | None) -> None:
        draft = self.drafts[index]
        if case is not None:
            # The reader's warnings still hold, so the file's own draft is kept round the new case.
            new = draft_of(case)
            draft = replace(draft, name=new.name, case=new.case, locate=new.locate, problems=new.problems)
            draft = replace(draft, warnings=(*draft.warnings, *new.warnings))
            if any(slot.draft.name == new.name for other, slot in enumerate(self._slots) if other != index):
                clash = Problem(
                    Place(field="name"), "repeated_key", f"{new.name!r} names another connection", "Rename it."
                )
                draft = replace(draft, problems=(*draft.problems, clash))
        self._revision += 1
        self._slots[index] = _Slot(draft, self._revision, case)
        self._waiting.appendleft(index)

    def _wake(self) -> None:
        if not self._working:
            self._working = True
            threading.Thread(target=self._work, name="punchgraph-building", daemon=True).start()

    def _work(self) -> None:
        while True:
            with self._lock:
                if self._closed or not self._waiting:
                    self._working = False
                    return
                index = self._waiting.popleft()
                slot = self._slots[index]
            if slot.result is None:
                self._design(index, slot)

    def _design(self, index: int, slot: _Slot) -> None:
        def design() -> tuple[ConnectionResult, Row]:
            result = api.judge(slot.draft, self._catalogue, Effort.BEST).shown_in(self._units)
            return result, _row(index, slot, result)

        try:
            result, row = self._lanes.in_background(design, lambda: self._closed or self._slots[index] is not slot)
        except AbandonedError:
            return
        except Exception:
            # One connection must not leave all the others waiting for ever.
            logging.getLogger(__name__).exception("Designing %s failed", slot.draft.name)
            problem = Problem(Place(), "internal", "Punchgraph failed on this connection", "Its terminal says where.")
            result = refused(slot.draft.name, InputError([problem]))
            row = _row(index, slot, result)
        with self._lock:
            self._revision += 1
            slot.result, slot.row, slot.revision = result, row, self._revision


def _row(index: int, slot: _Slot, result: ConnectionResult | None = None) -> Row:
    summary, warnings = (summary_of(result), result.warnings) if result else (None, [])
    return Row(index=index, name=slot.draft.name, edit=slot.edit, summary=summary, warnings=warnings)

"""Keeps the connections of a building, designs them in the background, and takes edits to them."""

import logging
import threading
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....codes.design.one_connection import invalid_result
from ....codes.packs.catalogue import Catalogue
from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ....kernel import InputError, Place, Problem
from ... import api
from ...readers.logo import IMAGE_ENDINGS
from ...readers.tables.files import is_table
from ..views.case_data import CaseData, data_of, on_whole_floor
from ..views.table_row import Row, row_of
from .job_queue import AbandonedError, JobQueues
from .project_contents import Drafter, Entry


class Progress(BaseModel):
    """How far the design has come. `rows` are those that have changed since the revision that was asked for.

    `stamp` is that of the contents which were last put, and is empty after any other edit.
    """

    revision: int
    done: int
    total: int
    rows: list[Row]
    stamp: str


@dataclass(eq=False)
class _ConnectionVersion:
    """One version of a connection, with its result once it is designed.

    An edit makes a new version, so that a design which was under way cannot be mistaken for that of the edit.
    """

    entry: Entry
    draft: Draft
    revision: int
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
    """`drafts` are the connections as its file has them."""

    def __init__(
        self, name: str, drafts: list[Draft], catalogue: Catalogue, queues: JobQueues, units: str | None = None
    ) -> None:
        self.name, self.drafts, self._units = name, drafts, units
        self.title_block = drafts[0].title_block if drafts else {}
        self.catalogue, self.pack_files, self._queues = catalogue, dict[str, str](), queues
        self._drafter, self._lock = Drafter(drafts), threading.RLock()
        self._revision, self._stamp, self._working, self._closed = 1, "", False, False
        self._versions = {
            str(index): _ConnectionVersion(Entry(str(index), index), draft, 1) for index, draft in enumerate(drafts)
        }
        self._waiting = deque(self._versions.values())
        self._start_worker()

    @property
    def connections(self) -> list[tuple[Entry, Draft]]:
        """Returns each as it now stands, placed on its floor."""
        return [(version.entry, version.draft) for version in self._versions.values()]

    def progress(self, since: int = 0) -> Progress:
        with self._lock:
            versions = self._versions.values()
            rows = [
                (each.row or row_of(each.draft)).model_copy(
                    update={"index": index, "key": each.entry.key, "edit": None if self._stamp else each.entry.case}
                )
                for index, each in enumerate(versions)
                if each.revision > since
            ]
            done = sum(each.result is not None for each in versions)
            return Progress(revision=self._revision, done=done, total=len(versions), rows=rows, stamp=self._stamp)

    def case(self, index: int) -> CaseData:
        return _case_of(*self.connections[index])

    def results(self) -> dict[str, ConnectionResult] | None:
        """Returns every result by its connection's key, or None while any is still to be designed."""
        with self._lock:
            found = {key: each.result for key, each in self._versions.items() if each.result}
            return found if len(found) == len(self._versions) else None

    def finished(self) -> tuple[Result, list[CaseData]] | None:
        """Returns the result and the case of every connection, or None while any is still to be designed."""
        with self._lock:
            found, connections = self.results(), self.connections
        if found is None:
            return None
        # A result outlasts a change to a distant part of its floor.
        results = [
            replace(result, floor=draft.floor.plan) if draft.floor and draft.floor.plan is not result.floor else result
            for result, (_, draft) in zip(found.values(), connections, strict=True)
        ]
        floors: dict[object, object] = {}
        cases = [
            on_whole_floor(_case_of(*own), each.floor, floors) for own, each in zip(connections, results, strict=True)
        ]
        return Result(tuple(results)), cases

    def edit(self, index: int, case: CaseData | None) -> None:
        """Replaces a connection's case, and designs it again. A `case` of None restores the one in the file."""
        with self._lock:
            entries = [entry for entry, _ in self.connections]
            entries[index] = replace(entries[index], case=case)
            self._stamp = ""
            self._set_entries(entries)

    def set_contents(
        self, stamp: str, entries: Sequence[Entry], floors: dict[str, CaseData], packs: tuple[dict[str, str], Catalogue]
    ) -> dict[str, Draft]:
        """Designs again only what these contents change. Returns each connection's draft, by its key."""
        with self._lock:
            self._stamp, self.pack_files = stamp, packs[0]
            self.use_catalogue(packs[1])
            self._drafter.set_floors(floors)
            self._set_entries(entries)
            return {entry.key: draft for entry, draft in self.connections}

    def use_catalogue(self, catalogue: Catalogue) -> None:
        """Designs everything again if the user's own packs have changed."""
        with self._lock:
            if catalogue is not self.catalogue:
                self.catalogue, self._revision = catalogue, self._revision + 1
                self._versions = {e.key: _ConnectionVersion(e, draft, self._revision) for e, draft in self.connections}
                self._waiting = deque(self._versions.values())
                self._start_worker()

    def close(self) -> None:
        self._closed = True

    def _set_entries(self, entries: Sequence[Entry]) -> None:
        self._revision += 1
        versions, changed = {}, []
        for entry, draft in zip(entries, self._drafter.drafts(entries), strict=True):
            version = self._versions.get(entry.key)
            if not version or _basis_of_design(version.draft) != _basis_of_design(draft):
                changed.append(version := _ConnectionVersion(entry, draft, self._revision))
            elif version.entry != entry:
                version.revision = self._revision
            version.entry, version.draft, versions[entry.key] = entry, draft, version
        self._versions = versions
        self._waiting = deque((*changed, *filter(self._is_wanted, self._waiting)))
        self._start_worker()

    def _is_wanted(self, version: _ConnectionVersion) -> bool:
        return not self._closed and self._versions.get(version.entry.key) is version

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
                version, catalogue = self._waiting.popleft(), self.catalogue
            if version.result is None:
                self._design(version, catalogue)

    def _design(self, version: _ConnectionVersion, catalogue: Catalogue) -> None:
        def design() -> tuple[ConnectionResult, Row]:
            result = api.run_connection(version.draft, catalogue, Effort.BEST).shown_in(self._units)
            return result, row_of(version.draft, result)

        try:
            result, row = self._queues.in_background(design, lambda: not self._is_wanted(version))
        except AbandonedError:
            return
        except Exception:
            # One connection must not leave all the others waiting for ever.
            logging.getLogger(__name__).exception("Designing %s failed", version.draft.name)
            problem = Problem(Place(), "internal", "Punchgraph failed on this connection", "Its terminal says where.")
            result = invalid_result(version.draft.name, InputError([problem]))
            row = row_of(version.draft, result)
        with self._lock:
            self._revision += 1
            version.result, version.row, version.revision = result, row, self._revision


def _basis_of_design(draft: Draft) -> object:
    return draft.name, draft.case, draft.problems, draft.warnings, draft.positions


def _case_of(entry: Entry, draft: Draft) -> CaseData:
    if entry.case is None:
        return data_of(draft)
    # Its neighbours may have been edited since.
    return entry.case | ({"floor": data_of(draft).get("floor")} if draft.floor else {})

"""What a running server keeps: its folders of rules, its job queues, its latest results and its buildings."""

import json
import secrets
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Annotated, TypeVar

from fastapi import Depends, HTTPException, Request

from ....codes.packs.catalogue import Catalogue, catalogue_for
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ... import api
from ..views.case_data import CaseData, draft_of
from .job_queue import JobKind, JobQueues
from .open_building import Building

T = TypeVar("T")

_MOST_RESULTS, _MOST_BUILDINGS = 32, 4


class ServerState:
    """The state that all requests share. Every result is shown in `units`, or in its case's own if that is None."""

    def __init__(self, rules: Sequence[Path], units: str | None = None) -> None:
        self.rules, self.units, self.queues = tuple(rules), units, JobQueues()
        self._buildings: dict[str, Building] = {}
        self._design_cached = lru_cache(_MOST_RESULTS)(_design_case)

    @property
    def catalogue(self) -> Catalogue:
        """The catalogue with the user's packs as they now stand on disk. Raises InputError."""
        return catalogue_for(self.rules)

    def catalogue_with(self, pack_files: Mapping[str, str]) -> Catalogue:
        """Returns the catalogue with the packs that a request carries too. Raises InputError."""
        return catalogue_for(self.rules, pack_files)

    def result(self, case: CaseData, pack_files: Mapping[str, str]) -> ConnectionResult:
        """Designs a case. Results are cached, so that tracing a value or downloading a drawing does not do it again."""
        return self._design_cached(json.dumps(case), self.catalogue_with(pack_files), self.units)

    async def run(self, request: Request, kind: JobKind, job: Callable[[], T]) -> T:
        async def disconnected() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                pass

        return await self.queues.run(kind, job, disconnected)

    def add_building(self, building: Building) -> str:
        """Stores a building and returns its key. If there are too many, the least recently used is closed."""
        key = secrets.token_hex(8)
        self._buildings[key] = building
        if len(self._buildings) > _MOST_BUILDINGS:
            self.close_building(next(iter(self._buildings)))
        return key

    def building(self, key: str) -> Building:
        if key not in self._buildings:
            raise HTTPException(404, "The server no longer holds this building. Send its files again.")
        self._buildings[key] = found = self._buildings.pop(key)
        found.use_catalogue(self.catalogue_with(found.pack_files))
        return found

    def close_building(self, key: str) -> None:
        if found := self._buildings.pop(key, None):
            found.close()

    def close(self) -> None:
        for key in list(self._buildings):
            self.close_building(key)
        self.queues.close()


def _design_case(case: str, catalogue: Catalogue, units: str | None) -> ConnectionResult:
    return api.run_connection(draft_of(json.loads(case)), catalogue, Effort.BEST).shown_in(units)


async def _server_state(request: Request) -> ServerState:
    server: ServerState = request.app.state.server
    return server


SharedState = Annotated[ServerState, Depends(_server_state)]

"""What a running server keeps: its folders of rules, its lanes, its latest results and its buildings."""

import json
import secrets
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Annotated, TypeVar

from fastapi import Depends, HTTPException, Request

from ....codes.packs.catalogue import Catalogue, catalogue_for
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ... import api
from ..views.case_data import CaseData, draft_of
from .job_queue import Lane, Lanes
from .open_building import Building

T = TypeVar("T")

_MOST_RESULTS, _MOST_BUILDINGS = 32, 4


class Desk:
    """`units` are those in which every result is shown; None shows each in its case's own."""

    def __init__(self, rules: Sequence[Path], units: str | None = None) -> None:
        self.rules, self.units, self.lanes = tuple(rules), units, Lanes()
        self._buildings: dict[str, Building] = {}
        self._judged = lru_cache(_MOST_RESULTS)(_judged)

    @property
    def catalogue(self) -> Catalogue:
        """As the user's packs now stand on disk. Raises InputError."""
        return catalogue_for(self.rules)

    def result(self, case: CaseData) -> ConnectionResult:
        """Remembered, so that tracing a value or downloading a drawing does not design the connection again."""
        return self._judged(json.dumps(case), self.catalogue, self.units)

    async def run(self, request: Request, lane: Lane, job: Callable[[], T]) -> T:
        async def hung_up() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                pass

        return await self.lanes.run(lane, job, hung_up)

    def keep(self, building: Building) -> str:
        """The one that was used longest ago makes room."""
        key = secrets.token_hex(8)
        self._buildings[key] = building
        if len(self._buildings) > _MOST_BUILDINGS:
            self.drop(next(iter(self._buildings)))
        return key

    def building(self, key: str) -> Building:
        if key not in self._buildings:
            raise HTTPException(404, "The server no longer holds this building. Send its files again.")
        self._buildings[key] = found = self._buildings.pop(key)
        found.follow(self.catalogue)
        return found

    def drop(self, key: str) -> None:
        if found := self._buildings.pop(key, None):
            found.close()

    def close(self) -> None:
        for key in list(self._buildings):
            self.drop(key)
        self.lanes.close()


def _judged(case: str, catalogue: Catalogue, units: str | None) -> ConnectionResult:
    return api.judge(draft_of(json.loads(case)), catalogue, Effort.BEST).shown_in(units)


async def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


AtDesk = Annotated[Desk, Depends(_desk)]

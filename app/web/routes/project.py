"""The API by which the page keeps a building in step with its project: all its connections, floors and packs."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Request
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from ....codes.case.model import MOST_CONNECTIONS
from ..state.job_queue import JobKind
from ..state.open_building import Building
from ..state.project_contents import Entry, shared_floor
from ..state.server_state import SharedState
from ..views.case_data import CaseData
from ..views.floor_view import DrawnFloor, drawn_floors
from ..views.form_fields import example
from ..views.frozen_layout import frozen_reinforcement
from ..views.opening_harm import Harm, harm_of
from ..views.project_data import FileContents, Surroundings, contents_of, surroundings_of
from .building import STILL_DESIGNING, UPLOADS, Opened
from .request_bodies import AnyCase, WithPacks, require_serialisable

router = APIRouter(prefix=UPLOADS, tags=["project"])
example_router = APIRouter(prefix="/api", tags=["project"])

Key = Annotated[str, Field(max_length=100), BeforeValidator(require_serialisable)]
AnyFloor = Annotated[dict[str, Any], BeforeValidator(require_serialisable)]


class Connection(BaseModel):
    """`source` counts it in the building's file, `case` replaces what that says, and `floor` is its floor's key."""

    model_config = ConfigDict(extra="forbid")

    key: Key
    source: Annotated[int, Field(ge=0)] | None = None
    case: AnyCase | None = None
    floor: Key | None = None


class Contents(WithPacks):
    """All that a project holds. `stamp` is any text that tells these contents from others. Floors are in SI."""

    stamp: Key
    connections: Annotated[list[Connection], Field(max_length=MOST_CONNECTIONS)]
    floors: dict[Key, AnyFloor] = {}


class OpeningRequest(BaseModel):
    """`plan` is what the floor with the key `floor` would be, and `index` counts the opening in it."""

    model_config = ConfigDict(extra="forbid")

    floor: Key
    plan: AnyFloor
    index: Annotated[int, Field(ge=0)]


@example_router.get("/example")
async def example_case() -> CaseData:
    """Returns the connection with which a new project starts."""
    return example()


@router.post("/empty")
async def empty_building(server: SharedState) -> Opened:
    """Starts a building that has no file."""
    return Opened(id=server.add_building(Building("project", [], server.catalogue, server.queues, server.units)))


@router.get("/{key}/contents")
async def file_contents(key: str, request: Request, server: SharedState) -> FileContents:
    """Returns the connections and the floors as the building's file has them."""
    drafts = server.building(key).drafts
    return await server.run(request, JobKind.FILES, lambda: contents_of(drafts))


@router.put("/{key}/contents")
async def set_contents(
    key: str, body: Contents, request: Request, server: SharedState, around: str | None = None
) -> Surroundings | None:
    """Replaces the building's contents, and returns the surroundings of the connection with the key `around`."""
    building = server.building(key)
    entries = {each.key: Entry(**dict(each)) for each in body.connections}
    if len(entries) < len(body.connections):
        raise HTTPException(400, "Two connections have the same key.")
    if any(each.source is not None and each.source >= len(building.drafts) for each in entries.values()):
        raise HTTPException(400, f"The building's file has only {len(building.drafts)} connections.")

    def job() -> Surroundings | None:
        packs = body.pack_files, server.catalogue_with(body.pack_files)
        drafts = building.set_contents(body.stamp, list(entries.values()), body.floors, packs)
        return surroundings_of(drafts[around], entries[around].case) if around in entries else None

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.get("/{key}/layouts")
async def layouts(key: str, request: Request, server: SharedState) -> dict[str, CaseData]:
    """Returns the reinforcement of each connection that passes with some, stud for stud as a case would fix it."""
    results = server.building(key).results()
    if results is None:
        raise HTTPException(409, STILL_DESIGNING)

    def job() -> dict[str, CaseData]:
        found = {name: frozen_reinforcement(result) for name, result in results.items() if result.status.passed}
        return {name: layout for name, layout in found.items() if layout}

    return await server.run(request, JobKind.FILES, job)


@router.get("/{key}/floors")
async def floors(key: str, request: Request, server: SharedState) -> list[DrawnFloor]:
    """Returns the plan of each level of each floor."""
    connections = [(entry.key, entry.floor or "", draft) for entry, draft in server.building(key).connections]
    return await server.run(request, JobKind.INTERACTIVE, lambda: list(drawn_floors(connections)))


@router.post("/{key}/harm")
async def harm(key: str, body: OpeningRequest, request: Request, server: SharedState) -> list[Harm]:
    """Returns the connections that an opening weakens. The building is not changed."""
    building = server.building(key)
    drafts = [(entry.key, draft) for entry, draft in building.connections if entry.floor == body.floor]

    def job() -> list[Harm]:
        floor = shared_floor(body.plan)
        if not floor.plan or body.index >= len(floor.plan.openings):
            raise HTTPException(400, " ".join(map(str, floor.problems)) or "The floor has no such opening.")
        return list(harm_of(floor, body.index, drafts, building.catalogue))

    return await server.run(request, JobKind.INTERACTIVE, job)

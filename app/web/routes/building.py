"""The API for a building, which the server keeps in memory while it designs the connections."""

from collections import Counter
from pathlib import PureWindowsPath

from fastapi import APIRouter, HTTPException, Request, Response, UploadFile
from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....kernel import InputError, Place, Problem
from ... import api
from ...readers.schedule_template import template_bytes
from ...reports.title_block import TitleBlock
from ..state.job_queue import JobKind
from ..state.open_building import Building, Progress, upload_of
from ..state.server_state import ServerState, SharedState
from ..views.case_data import CaseData
from ..views.design_view import Fault, fault_of
from .downloads import Download, attachment, download
from .request_bodies import A_FILE, OfCase, Titled

UPLOADS = "/api/buildings"
STILL_DESIGNING = "The building is still being designed. Try again when it is done."
router = APIRouter(prefix=UPLOADS, tags=["building"])


class Opened(BaseModel):
    """The answer to an upload. `id` is null where nothing could be read, and `faults` then say why."""

    id: str | None = None
    file: str = ""
    total: int = 0
    faults: list[Fault] = []
    title_block: dict[str, str] = {}


@router.post("")
async def open_building(files: list[UploadFile], request: Request, server: SharedState) -> Opened:
    """Starts designing a schedule, a case file, or a project file with the tables that it names.

    Only the uploaded content is read: no file name is ever opened on the server.
    """
    sent = [(PureWindowsPath(file.filename or "").name, await file.read()) for file in files]

    def read() -> tuple[api.Upload, list[Draft]]:
        if twice := [name for name, count in Counter(name for name, _ in sent).items() if count > 1]:
            raise InputError(Problem(Place(name), "file", "names two of the files", "Rename one.") for name in twice)
        upload = upload_of(dict(sent))
        return upload, api.read(upload)

    try:
        upload, drafts = await server.run(request, JobKind.FILES, read)
        building = Building(api.name_of(upload), drafts, server.catalogue, server.queues, server.units)
    except InputError as error:
        return Opened(faults=list(map(fault_of, error.problems)))
    block = dict(building.title_block)
    return Opened(id=server.add_building(building), file=upload.name, total=len(drafts), title_block=block)


@router.get("/template", response_class=Response, responses=A_FILE)
async def template(request: Request, server: SharedState) -> Response:
    """Returns the workbook that `punchgraph template` writes."""
    return attachment(
        "schedule.xlsx", await server.run(request, JobKind.FILES, lambda: template_bytes(server.catalogue))
    )


@router.get("/{key}")
async def progress(key: str, server: SharedState, since: int = 0) -> Progress:
    """Returns the progress of the design, with the rows that have changed since the revision `since`."""
    return server.building(key).progress(since)


@router.delete("/{key}", status_code=204)
async def close_building(key: str, server: SharedState) -> None:
    server.close_building(key)


@router.get("/{key}/connections/{index}")
async def connection(key: str, index: int, server: SharedState) -> CaseData:
    """Returns one connection as a case. Its file's faults are listed under `unresolved`, which keeps it invalid."""
    return _building_with_connection(server, key, index).case(index)


@router.put("/{key}/connections/{index}", status_code=204)
async def edit_connection(key: str, index: int, body: OfCase, server: SharedState) -> None:
    _building_with_connection(server, key, index).edit(index, body.case)


@router.delete("/{key}/connections/{index}/edit", status_code=204)
async def revert_connection(key: str, index: int, server: SharedState) -> None:
    """Discards the edit of a connection, so that it is again as its file has it."""
    _building_with_connection(server, key, index).edit(index, None)


@router.post("/{key}/files/{kind}", response_class=Response, responses=A_FILE)
async def building_file(key: str, kind: Download, body: Titled, request: Request, server: SharedState) -> Response:
    """Returns the building with its edits as a case file, or one of the outputs of `punchgraph design --out`.

    Without a `block`, the title block is that of the building's file.
    """
    building = server.building(key)
    finished = building.finished()
    if not finished:
        raise HTTPException(409, STILL_DESIGNING)
    block = body.block if "block" in body.model_fields_set else TitleBlock(**building.title_block)
    full = body.report == "full"
    return await server.run(
        request,
        JobKind.FILES,
        lambda: download(kind, building.name, *finished, block, full=full, pack_files=building.pack_files),
    )


def _building_with_connection(server: ServerState, key: str, index: int) -> Building:
    building = server.building(key)
    if not 0 <= index < len(building.connections):
        raise HTTPException(400, f"The building's connections are numbered from 0 to {len(building.connections) - 1}.")
    return building

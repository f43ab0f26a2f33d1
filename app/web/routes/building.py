"""The API for a building, which the server holds in memory while it designs the connections."""

from collections import Counter
from pathlib import PureWindowsPath

from fastapi import APIRouter, HTTPException, Request, Response, UploadFile
from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....kernel import InputError, Place, Problem
from ... import api
from ...readers.schedule_template import template_bytes
from ..state.job_queue import Lane
from ..state.open_building import Building, Progress, upload_of
from ..state.server_state import AtDesk, Desk
from ..views.case_data import CaseData
from ..views.design_view import Fault, fault_of
from .downloads import Download, attachment, download
from .request_bodies import A_FILE, OfCase, Titled

UPLOADS = "/api/buildings"
router = APIRouter(prefix=UPLOADS, tags=["building"])


class Opened(BaseModel):
    """`id` is null where nothing could be read, and `faults` then say why."""

    id: str | None = None
    file: str = ""
    total: int = 0
    faults: list[Fault] = []


@router.post("")
async def open_building(files: list[UploadFile], request: Request, desk: AtDesk) -> Opened:
    """Starts on a schedule, a case file, or a project file with the tables that it names. No name is ever opened."""
    sent = [(PureWindowsPath(file.filename or "").name, await file.read()) for file in files]

    def read() -> tuple[api.Upload, list[Draft]]:
        if twice := [name for name, count in Counter(name for name, _ in sent).items() if count > 1]:
            raise InputError(Problem(Place(name), "file", "names two of the files", "Rename one.") for name in twice)
        upload = upload_of(dict(sent))
        return upload, api.read(upload)

    try:
        upload, drafts = await desk.run(request, Lane.FILES, read)
        building = Building(api.name_of(upload), drafts, desk.catalogue, desk.lanes, desk.units)
    except InputError as error:
        return Opened(faults=list(map(fault_of, error.problems)))
    return Opened(id=desk.keep(building), file=upload.name, total=len(drafts))


@router.get("/template", response_class=Response, responses=A_FILE)
async def template(request: Request, desk: AtDesk) -> Response:
    """The workbook that `punchgraph template` writes."""
    return attachment("schedule.xlsx", await desk.run(request, Lane.FILES, lambda: template_bytes(desk.catalogue)))


@router.get("/{key}")
async def progress(key: str, desk: AtDesk, since: int = 0) -> Progress:
    """The rows that have changed since a revision."""
    return desk.building(key).progress(since)


@router.delete("/{key}", status_code=204)
async def close_building(key: str, desk: AtDesk) -> None:
    desk.drop(key)


@router.get("/{key}/connections/{index}")
async def connection(key: str, index: int, desk: AtDesk) -> CaseData:
    """One connection as a case. Faults that its file has are listed under `unresolved`, which keeps it invalid."""
    return _holding(desk, key, index).case(index)


@router.put("/{key}/connections/{index}", status_code=204)
async def edit_connection(key: str, index: int, body: OfCase, desk: AtDesk) -> None:
    _holding(desk, key, index).edit(index, body.case)


@router.delete("/{key}/connections/{index}/edit", status_code=204)
async def revert_connection(key: str, index: int, desk: AtDesk) -> None:
    """Brings back the connection as its file has it."""
    _holding(desk, key, index).edit(index, None)


@router.post("/{key}/files/{kind}", response_class=Response, responses=A_FILE)
async def building_file(key: str, kind: Download, body: Titled, request: Request, desk: AtDesk) -> Response:
    """The building with its edits as a case file, or one of the outputs of `punchgraph design --out`."""
    building = desk.building(key)
    finished = building.finished()
    if not finished:
        raise HTTPException(409, "The building is still being designed. Try again when it is done.")
    return await desk.run(request, Lane.FILES, lambda: download(kind, building.name, *finished, body.block))


def _holding(desk: Desk, key: str, index: int) -> Building:
    building = desk.building(key)
    if not 0 <= index < len(building.drafts):
        raise HTTPException(400, f"The building's connections are numbered from 0 to {len(building.drafts) - 1}.")
    return building

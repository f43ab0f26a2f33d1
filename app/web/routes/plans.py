"""The API that reads floors from a DXF plan or an IFC model. It keeps nothing."""

from pathlib import PureWindowsPath
from typing import Annotated, Any

from fastapi import APIRouter, Form, HTTPException, Request, UploadFile
from pydantic import BaseModel, Json

from ... import api
from ..state.job_queue import JobKind
from ..state.server_state import SharedState

PLANS = "/api/plans"
router = APIRouter(prefix=PLANS, tags=["project"])


class Imported(BaseModel):
    """What `punchgraph import --json` prints, with an SVG picture for each floor by its name.

    `changes` lists for each floor how it differs from the `earlier` one, and `schedules` has a CSV text for its loads.
    """

    floors: list[dict[str, Any]]
    left_out: list[dict[str, Any]]
    units: str | None
    layers: list[dict[str, Any]]
    notes: list[str]
    errors: list[str]
    pictures: dict[str, str]
    changes: list[list[str]]
    schedules: list[str]


@router.post("")
async def read_plan(
    file: UploadFile,
    request: Request,
    server: SharedState,
    layers: Annotated[str, Form(description="JSON: the names of the layers for each role")] = "{}",
    units: Annotated[str, Form()] = "",
    earlier: Annotated[str, Form(description="JSON: an earlier floor, whose supports keep their names")] = "{}",
) -> Imported:
    upload = api.Upload(PureWindowsPath(file.filename or "").name, await file.read())
    try:
        asked = _Asked.model_validate({"layers": layers, "earlier": earlier})
    except ValueError:
        raise HTTPException(422, "layers and earlier must each be a mapping in JSON.") from None
    return await server.run(request, JobKind.FILES, lambda: _imported(upload, asked, units))


class _Asked(BaseModel):
    layers: Json[dict[str, list[str]]]
    earlier: Json[dict[str, Any]]


def _loads_schedule(names: list[str]) -> bytes:
    from ...reports.spreadsheets.csv_and_xlsx import Sheet, as_csv

    return as_csv(Sheet("Loads", ["name", "load", "V (kN)", "Mx (kNm)", "My (kNm)"], [[name] for name in names]))


def _imported(upload: api.Upload, asked: _Asked, units: str) -> Imported:
    from ...importing.picture import pictures_of
    from ...importing.plans import import_plan
    from ...importing.revisions import revised
    from ...reports.drawings.svg import svg

    plan = import_plan(upload, layers=asked.layers, units=units or None)
    floors = [revised(floor, asked.earlier) if asked.earlier else (floor, []) for floor in plan.floors]
    return Imported(
        **plan.to_dict() | {"floors": [floor for floor, _ in floors]},
        pictures={name: svg(drawing) for name, drawing in pictures_of(plan)},
        changes=[changes for _, changes in floors],
        schedules=[_loads_schedule([each["name"] for each in floor["connections"]]).decode() for floor, _ in floors],
    )

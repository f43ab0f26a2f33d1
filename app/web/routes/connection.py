"""The API for a case that comes whole with each request. Bad input is an answer, with the status `invalid`."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Body, Request, Response
from fastapi.responses import JSONResponse

from ....codes.auditing import comparison
from ....codes.result.building_result import Result
from ....codes.verdict.remedies import Remedy
from ....kernel import SI, InputError, UnitSystem
from ... import api
from ..state.job_queue import Lane
from ..state.server_state import AtDesk, Desk
from ..views.audit_view import Trace, trace_of
from ..views.case_data import CaseData, as_typed, draft_of, in_other_units
from ..views.compare_view import Compared, compared_of
from ..views.design_view import View, view_of
from ..views.pack_choices import Form, form_for
from .downloads import Download, download
from .request_bodies import (
    A_FILE,
    AnyCase,
    CompareRequest,
    FileRequest,
    OfCase,
    TraceRequest,
    UnitsRequest,
    ViewRequest,
)
from .result_schema import ResultDocument

router = APIRouter(prefix="/api", tags=["connection"])


@router.post("/design", response_model=ResultDocument)
async def design(case: Annotated[AnyCase, Body()], request: Request, desk: AtDesk) -> Response:
    """What `punchgraph design --json` prints. The body is a case file in JSON, which may list `connections`."""
    return await _as_the_command(api.design, request, desk)


@router.post("/check", response_model=ResultDocument)
async def check(case: Annotated[AnyCase, Body()], request: Request, desk: AtDesk) -> Response:
    """As `design`, without the search for a layout."""
    return await _as_the_command(api.check, request, desk)


async def _as_the_command(task: Callable[..., Result], request: Request, desk: Desk) -> Response:
    # Read as a file is, so that a repeated key is a fault here too.
    file = api.Upload("connection.json", await request.body())
    return await desk.run(request, Lane.FILES, lambda: JSONResponse(task(file, rules=desk.rules).to_dict()))


@router.get("/form")
async def form(
    request: Request, desk: AtDesk, code: str = "", method: str | None = None, units: UnitSystem = SI
) -> Form:
    """The installed codes, and every field of a case with the units and choices that it has under one of them."""
    # In the lane of the view that follows it, so that the two do not both resolve a new stack.
    return await desk.run(request, Lane.LIVE, lambda: form_for(desk.catalogue, code, method, units))


@router.post("/view")
async def view(body: ViewRequest, request: Request, desk: AtDesk) -> View:
    """One connection's verdict, checks, layout and drawing, without remedies."""
    return await desk.run(request, Lane.LIVE, lambda: view_of(desk.result(body.case), body.drawing))


@router.post("/remedies")
async def remedies(body: OfCase, request: Request, desk: AtDesk) -> list[Remedy]:
    """What would make a failing connection pass. Each `change` is in the case's own units."""

    def job() -> list[Remedy]:
        result = desk.result(body.case)
        return [replace(remedy, change=as_typed(remedy.change, result.case_units)) for remedy in result.remedies]

    return await desk.run(request, Lane.LATER, job)


@router.post("/units")
async def convert_units(body: UnitsRequest, request: Request, desk: AtDesk) -> CaseData:
    """The same case, typed in other units."""

    def job() -> CaseData:
        case = draft_of(body.case).case
        try:
            stack = desk.catalogue.stack(case.code, case.method) if case and case.code else None
        except InputError:
            stack = None
        return in_other_units(body.case, body.units, stack)

    return await desk.run(request, Lane.LIVE, job)


@router.post("/trace")
async def trace(body: TraceRequest, request: Request, desk: AtDesk) -> Trace:
    """One value or check with its formula, clause and neighbours in the graph."""
    return await desk.run(request, Lane.LIVE, lambda: trace_of(desk.result(body.case), body.name, body.load))


@router.post("/compare")
async def compare(body: CompareRequest, request: Request, desk: AtDesk) -> Compared:
    """One connection under several codes, and the rules that cause each difference."""

    def job() -> Compared:
        return compared_of(comparison.compare(draft_of(body.case), body.codes, desk.catalogue, units=desk.units))

    return await desk.run(request, Lane.LATER, job)


@router.post("/files/{kind}", response_class=Response, responses=A_FILE)
async def file(kind: Download, body: FileRequest, request: Request, desk: AtDesk) -> Response:
    """The case file, or one of the outputs of `punchgraph design --out`."""

    def job() -> Response:
        # A case is saved without waiting for its design.
        result = Result(() if kind is Download.CASE else (desk.result(body.case),))
        return download(kind, draft_of(body.case).name, result, [body.case], body.block)

    return await desk.run(request, Lane.FILES, job)

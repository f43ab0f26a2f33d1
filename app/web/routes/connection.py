"""The API for a case that is sent whole with each request. Bad input gets a normal reply, of status `invalid`."""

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
from ..state.job_queue import JobKind
from ..state.server_state import ServerState, SharedState
from ..views.audit_search import Found, found_in
from ..views.audit_view import Trace, trace_of
from ..views.bar_designation import BarLayer, bar_layer_of
from ..views.case_data import CaseData, as_typed, draft_of, in_other_units
from ..views.compare_view import Compared, compared_of
from ..views.design_view import View, view_of
from ..views.form_description import Form, form_for
from .downloads import Download, download
from .request_bodies import (
    A_FILE,
    AnyCase,
    CompareRequest,
    FileRequest,
    FormRequest,
    OfCase,
    TraceRequest,
    UnitsRequest,
    ViewRequest,
)
from .result_schema import ResultDocument
from .typed_text_bodies import BarsRequest, FindRequest

router = APIRouter(prefix="/api", tags=["connection"])


@router.post("/design", response_model=ResultDocument)
async def design(case: Annotated[AnyCase, Body()], request: Request, server: SharedState) -> Response:
    """Returns what `punchgraph design --json` prints. The body is a case file in JSON, which may list `connections`."""
    return await _run_as_case_file(api.design, request, server)


@router.post("/check", response_model=ResultDocument)
async def check(case: Annotated[AnyCase, Body()], request: Request, server: SharedState) -> Response:
    """Checks the case as `design` does, without the search for a layout."""
    return await _run_as_case_file(api.check, request, server)


async def _run_as_case_file(task: Callable[..., Result], request: Request, server: ServerState) -> Response:
    # The body is parsed as a case file would be, so that a repeated key is a fault here too.
    file = api.Upload("connection.json", await request.body())
    return await server.run(request, JobKind.FILES, lambda: JSONResponse(task(file, rules=server.rules).to_dict()))


@router.get("/form")
async def form(
    request: Request, server: SharedState, code: str = "", method: str | None = None, units: UnitSystem = SI
) -> Form:
    """Returns the installed codes, and every field of a case with the units and choices that it has under one code."""
    # This shares a queue with the request for the view that follows it, so that the two do not both resolve a new
    # stack.
    return await server.run(request, JobKind.INTERACTIVE, lambda: form_for(server.catalogue, code, method, units))


@router.post("/form")
async def form_with_packs(body: FormRequest, request: Request, server: SharedState) -> Form:
    """Returns the same, with the packs that the request carries."""

    def job() -> Form:
        return form_for(server.catalogue_with(body.pack_files), body.code, body.method, body.units)

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/view")
async def view(body: ViewRequest, request: Request, server: SharedState) -> View:
    """Returns one connection's verdict, checks, layout and drawing, without remedies."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: view_of(server.result(body.case, body.pack_files), body.drawing)
    )


@router.post("/remedies")
async def remedies(body: OfCase, request: Request, server: SharedState) -> list[Remedy]:
    """Returns the changes that would make a failing connection pass. Each `change` is in the case's own units."""

    def job() -> list[Remedy]:
        result = server.result(body.case, body.pack_files)
        return [replace(remedy, change=as_typed(remedy.change, result.case_units)) for remedy in result.remedies]

    return await server.run(request, JobKind.ANALYSIS, job)


@router.post("/units")
async def convert_units(body: UnitsRequest, request: Request, server: SharedState) -> CaseData:
    """Returns the same case with its numbers converted to other units."""

    def job() -> CaseData:
        case = draft_of(body.case).case
        try:
            stack = server.catalogue_with(body.pack_files).stack(case.code, case.method) if case and case.code else None
        except InputError:
            stack = None
        return in_other_units(body.case, body.units, stack)

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/trace")
async def trace(body: TraceRequest, request: Request, server: SharedState) -> Trace:
    """Returns one value or check with its formula, its clause and its neighbours in the graph of rules."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: trace_of(server.result(body.case, body.pack_files), body.name, body.load)
    )


@router.post("/find")
async def find(body: FindRequest, request: Request, server: SharedState) -> Found:
    """Returns the entries of a trace that have a printed symbol, come from a clause, or hold some words."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: found_in(server.result(body.case, body.pack_files), body.text, body.load)
    )


@router.post("/bars")
async def bars(body: BarsRequest) -> BarLayer:
    """Returns the diameter and the spacing of a layer of bars that is called out as in H16@150 or #5@12."""
    return bar_layer_of(body.text, body.units)


@router.post("/compare")
async def compare(body: CompareRequest, request: Request, server: SharedState) -> Compared:
    """Returns one connection under several codes, with the rules that cause each difference."""

    def job() -> Compared:
        catalogue = server.catalogue_with(body.pack_files)
        return compared_of(comparison.compare(draft_of(body.case), body.codes, catalogue, units=server.units))

    return await server.run(request, JobKind.ANALYSIS, job)


@router.post("/files/{kind}", response_class=Response, responses=A_FILE)
async def file(kind: Download, body: FileRequest, request: Request, server: SharedState) -> Response:
    """Returns the case file, or one of the outputs of `punchgraph design --out`."""

    def job() -> Response:
        # A case is saved without waiting for its design.
        result = Result(() if kind is Download.CASE else (server.result(body.case, body.pack_files),))
        return download(
            kind,
            draft_of(body.case).name,
            result,
            [body.case],
            body.block,
            full=body.report == "full",
            pack_files=body.pack_files,
        )

    return await server.run(request, JobKind.FILES, job)

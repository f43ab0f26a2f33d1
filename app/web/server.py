"""Puts the API, the page and the guards together."""

import mimetypes
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel

from ...kernel import InputError
from ...kernel.reading.yaml_and_json import field_name
from .guards import Guards
from .routes import building as building_routes
from .routes import connection as connection_routes
from .routes import plans as plan_routes
from .routes import project as project_routes
from .routes import rules as rules_routes
from .state.job_queue import AbandonedError
from .state.server_state import ServerState

STATIC = Path(__file__).parent / "static"


class Refusal(BaseModel):
    detail: str


def create_app(rules: Sequence[Path] = (), units: str | None = None) -> FastAPI:
    """Builds the web app, which shows results in `units`.

    `rules` are folders of the user's own packs. A request can carry further packs, but can name no folder.
    """
    server = ServerState(rules, units)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        yield
        server.close()

    app = FastAPI(
        title="Punchgraph",
        version=version("punchgraph"),
        summary="Punching-shear design of flat slabs. Numbers are mm, kN, kNm and MPa, unless a case says otherwise.",
        lifespan=lifespan,
        # FastAPI's own pages of documentation load their scripts from the internet.
        docs_url=None,
        redoc_url=None,
        openapi_url="/api/openapi.json",
        generate_unique_id_function=lambda route: route.name,
        responses={"4XX": {"model": Refusal, "description": "The request itself is refused"}},
        exception_handlers={
            RequestValidationError: _reply_to_malformed_request,
            InputError: _reply_to_bad_rules,
            AbandonedError: _reply_to_abandoned_request,
        },
    )
    app.state.server = server
    app.include_router(connection_routes.router)
    app.include_router(building_routes.router)
    app.include_router(project_routes.router)
    app.include_router(project_routes.example_router)
    app.include_router(plan_routes.router)
    app.include_router(rules_routes.router)
    app.add_api_route("/", lambda: FileResponse(STATIC / "index.html"), include_in_schema=False)
    # Windows takes these from its registry, where a wrong one would keep the browser from running the page.
    for ending, media_type in ((".js", "text/javascript"), (".css", "text/css"), (".svg", "image/svg+xml")):
        mimetypes.add_type(media_type, ending)
    app.mount("/static", StaticFiles(directory=STATIC))
    app.add_middleware(Guards, uploads=f"{building_routes.UPLOADS}(/[^/]+/contents)?|{plan_routes.PLANS}")
    return app


async def _reply_to_malformed_request(request: Request, error: RequestValidationError) -> Response:
    faults = "; ".join(f"{field_name(found['loc'])}: {found['msg']}" for found in error.errors())
    return JSONResponse({"detail": faults.encode(errors="replace").decode()}, 422)


async def _reply_to_bad_rules(request: Request, error: InputError) -> Response:
    return JSONResponse({"detail": f"The rules cannot be used. {error}"}, 409)


async def _reply_to_abandoned_request(request: Request, error: AbandonedError) -> Response:
    return JSONResponse({"detail": "The request was given up."}, 409)

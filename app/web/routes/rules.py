"""The API of the Rules view. The user's packs come as texts with each request, and none is kept or written to disk."""

import time
from typing import Annotated, Literal

from fastapi import APIRouter, Request
from pydantic import BaseModel, ConfigDict, Field, model_validator

from ....codes.pack_tools.annex_form import Fields, write_form
from ....codes.pack_tools.new_annex import blank_annex
from ....kernel import InputError
from ....kernel.reading.pack_files import MAX_BYTES
from ..state.annex_trial import trial_of
from ..state.job_queue import JobKind
from ..state.server_state import SharedState
from ..views.rules_effect import Effect, effect_row_of
from ..views.rules_form import ParameterForm, parameter_form_of
from ..views.rules_library import Library, Review, library_of, pack_named, review_of, texts_of
from ..views.rules_sheet import Changes, Sheet, changes_of, sheet_of
from .request_bodies import WithPacks, require_serialisable

router = APIRouter(prefix="/api/rules", tags=["rules"])

# A reply holds the connections that were designed in about this many seconds, so that the page can show its progress.
_EFFECT_TIME = 0.4

Words = Annotated[str, Field(max_length=2_000)]


class _Body(BaseModel):
    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _serialisable(cls, data: object) -> object:
        return require_serialisable(data)


class LibraryRequest(_Body, WithPacks):
    """`drafts` are later texts, or new ones, that may have errors."""

    drafts: dict[str, str] = {}


class OfPack(_Body, WithPacks):
    """`pack` is ID or ID@VERSION."""

    pack: Words


class SheetRequest(OfPack):
    """`find` is a name, a printed symbol, a clause or part of a title. `only` is the id of a pack of the stack."""

    method: Words | None = None
    find: Words = ""
    only: Words = ""


class ReviewRequest(OfPack):
    """`file` is the one of `pack_files` whose lines are wanted."""

    file: Words = ""


class StartRequest(_Body, WithPacks):
    id: Annotated[str, Field(max_length=80)]
    extends: Words
    title: Words
    source: Words = ""


class OfText(_Body, WithPacks):
    text: Annotated[str, Field(max_length=MAX_BYTES)]


class WriteRequest(OfText):
    """Holds only the fields that were edited."""

    header: dict[Literal["pack", "title", "source", "extends"], Words] = {}
    parameters: Annotated[dict[str, Fields], Field(max_length=200)] = {}


class EffectRequest(_Body):
    """`revision` is that at which the building's design was complete, and `start` counts its connections from 0."""

    building: Words
    revision: int
    pack: Words
    start: Annotated[int, Field(ge=0)] = 0


class Written(BaseModel):
    """The text of an annex. Where there is none, `refusal` says why."""

    text: str | None = None
    refusal: str = ""


@router.post("/library")
async def rules_library(body: LibraryRequest, request: Request, server: SharedState) -> Library:
    """Lists the packs, and sorts the texts into those that load and those that have errors."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: library_of(server.rules, body.pack_files, body.drafts)
    )


@router.post("/sheet")
async def rules_sheet(body: SheetRequest, request: Request, server: SharedState) -> Sheet:
    """Returns the typeset rules of a code with a method, or of a method over the code that it is written for."""

    def job() -> Sheet:
        catalogue = server.catalogue_with(body.pack_files)
        try:
            return sheet_of(catalogue, body.pack, body.method, body.find, body.only)
        except InputError as error:
            return Sheet(faults=list(map(str, error.problems)))

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/changes")
async def rules_changes(body: OfPack, request: Request, server: SharedState) -> Changes:
    """Returns the rules in which a pack differs from its parent."""

    def job() -> Changes:
        catalogue = server.catalogue_with(body.pack_files)
        try:
            return changes_of(catalogue, pack_named(catalogue, body.pack))
        except InputError as error:
            return Changes(faults=list(map(str, error.problems)))

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/texts")
async def rules_texts(body: OfPack, request: Request, server: SharedState) -> dict[str, str]:
    """Returns the files of a pack, by name."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: texts_of(pack_named(server.catalogue_with(body.pack_files), body.pack))
    )


@router.post("/review")
async def rules_review(body: ReviewRequest, request: Request, server: SharedState) -> Review:
    """Runs a pack's examples and loads it under each method, as `punchgraph rules check` does."""

    def job() -> Review:
        catalogue = server.catalogue_with(body.pack_files)
        return review_of(catalogue, pack_named(catalogue, body.pack), body.file)

    return await server.run(request, JobKind.ANALYSIS, job)


@router.post("/start")
async def start_annex(body: StartRequest, request: Request, server: SharedState) -> Written:
    """Returns the text of an annex that changes nothing yet."""

    def job() -> Written:
        catalogue = server.catalogue_with(body.pack_files)
        try:
            return Written(text=blank_annex(catalogue, body.id, body.extends, body.title, body.source))
        except InputError as error:
            return Written(refusal=str(error))

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/form")
async def annex_form(body: OfText, request: Request, server: SharedState) -> ParameterForm:
    """Returns the text of an annex as a form of its parent's national parameters."""
    return await server.run(
        request, JobKind.INTERACTIVE, lambda: parameter_form_of(body.text, server.catalogue_with(body.pack_files))
    )


@router.post("/write")
async def write_annex(body: WriteRequest, request: Request, server: SharedState) -> Written:
    """Returns the text with the form's edits made in it. Its other lines stay as they are."""

    def job() -> Written:
        catalogue, header = server.catalogue_with(body.pack_files), {str(k): v for k, v in body.header.items()}
        try:
            return Written(text=write_form(body.text, catalogue, header, body.parameters))
        except InputError as error:
            return Written(refusal=str(error))

    return await server.run(request, JobKind.INTERACTIVE, job)


@router.post("/effect")
async def rules_effect(body: EffectRequest, request: Request, server: SharedState) -> Effect:
    """Returns the next few connections of a building without one of its packs and with it. Nothing is changed."""
    building = server.building(body.building)

    def job() -> Effect:
        try:
            trial = trial_of(building, pack_named(building.catalogue, body.pack), body.revision)
        except InputError:
            if building.progress(since=body.revision).revision == body.revision:
                raise
            trial = None
        if not trial:
            return Effect(outdated=True)
        effect, end = Effect(total=len(trial.keys)), time.monotonic() + _EFFECT_TIME
        for index in range(body.start, effect.total):
            effect.rows.append(effect_row_of(trial.tried(index, server.units)))
            if time.monotonic() > end:
                break
        return effect

    return await server.run(request, JobKind.ANALYSIS, job)

"""Checks many connections on workers, and gives back in order exactly what this process alone would have found.

A worker answers only for a valid connection. Any other is checked in this process, where the files are, so that its
errors name the right places.
"""

import pickle
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from ...codes.case.draft import Draft
from ...codes.design.one_connection import run_connection
from ...codes.packs.catalogue import Catalogue
from ...codes.result.connection_result import ConnectionResult
from ...codes.search import Proposal
from ...codes.verdict.decision import Effort, Status
from ...codes.verdict.remedies import Remedy
from ...kernel import FieldPath
from .chunks import Work, Workers, run_in_chunks
from .job import WorkError

T = TypeVar("T")

_MOST_PER_CHUNK = 16
# The places of these fields are not sent: only an error names them, and they are most of a large schedule.
_FIELDS_SENT_WITHOUT_PLACES: Any = {"loads": {"__all__": {"name", "V", "Mx", "My", "ex", "ey"}}}


def summarise_connections(
    drafts: Sequence[Draft],
    catalogue: Catalogue,
    effort: Effort,
    workers: Workers,
    digest: Callable[[ConnectionResult], T],
) -> Generator[T, None, None]:
    """Yields what `digest` makes of each result, which is then dropped. Both it and what it returns must pickle."""
    with closing(_worker_answers(drafts, catalogue, effort, workers, digest)) as answers:
        for draft, answer in answers:
            yield digest(run_connection(draft, catalogue, effort)) if answer is None else answer


def run_connections(
    drafts: Sequence[Draft], catalogue: Catalogue, effort: Effort, workers: Workers
) -> Generator[ConnectionResult, None, None]:
    """Yields each connection's result. Workers search for layouts and remedies; each layout is checked again here."""
    with closing(_worker_answers(drafts, catalogue, effort, workers, _search_results)) as answers:
        for draft, answer in answers:
            if answer is None:
                yield run_connection(draft, catalogue, effort)
            else:
                yield _with_remedies(run_connection(draft, catalogue, effort, known=answer[0]), answer[1])


def _search_results(result: ConnectionResult) -> tuple[Proposal | None, list[Remedy]]:
    return result.outcome.proposal, result.remedies


def _with_remedies(result: ConnectionResult, remedies: list[Remedy]) -> ConnectionResult:
    return replace(result, find_remedies=lambda _: remedies)


def _worker_answers(
    drafts: Sequence[Draft],
    catalogue: Catalogue,
    effort: Effort,
    workers: Workers,
    digest: Callable[[ConnectionResult], T],
) -> Generator[tuple[Draft, T | None], None, None]:
    if workers.runs_in_process(len(drafts)):
        yield from ((draft, None) for draft in drafts)
        return

    def label(indexes: range) -> str:
        return " to ".join(dict.fromkeys(drafts[indexes[end]].name for end in (0, -1)))

    def chunk(indexes: range) -> list[bytes | None]:
        return [_portable(drafts[index]) for index in indexes]

    work = Work(partial(_answer_all, effort, digest), range(len(drafts)), chunk, label, _MOST_PER_CHUNK)
    done = 0
    try:
        with closing(run_in_chunks(work, catalogue, workers)) as chunks:
            for indexes, answers in chunks:
                yield from zip((drafts[index] for index in indexes), answers, strict=True)
                done = indexes.stop
    except WorkError:
        if not workers.optional:
            raise
        # Nobody asked for workers, so this process does what they could not.
        yield from ((draft, None) for draft in drafts[done:])


def _portable(draft: Draft) -> bytes | None:
    """Pickles a draft for a worker, or returns None if it must be checked in this process.

    The draft's locator holds a whole file, so a table of places is sent instead. Looking up a place that the table
    lacks raises an error, which hands the connection back to this process.
    """
    if draft.problems or not draft.case:
        return None
    # An option may hold any object at all, and one that does not pickle is refused when it is checked.
    with suppress(pickle.PicklingError, TypeError, AttributeError):
        stated = draft.case.model_dump(exclude_unset=True, exclude=_FIELDS_SENT_WITHOUT_PLACES)
        places = {path: draft.locate(path) for path in (("method",), ("reinforcement", "kind"), *_field_paths(stated))}
        return pickle.dumps(Draft(draft.name, draft.case, places.__getitem__, (), draft.warnings, draft.positions))
    return None


def _field_paths(data: object, root: FieldPath = ()) -> Iterator[FieldPath]:
    inner = data.items() if isinstance(data, Mapping) else enumerate(data) if isinstance(data, tuple) else ()
    for key, value in inner:
        yield (*root, key)
        yield from _field_paths(value, (*root, key))


def _answer_all(
    effort: Effort, digest: Callable[[ConnectionResult], T], catalogue: Catalogue, chunk: Sequence[bytes | None]
) -> list[T | None]:
    def answer(sent: bytes) -> T | None:
        # Whatever goes wrong goes wrong again in the parent, which can say where.
        with suppress(Exception):
            result = run_connection(pickle.loads(sent), catalogue, effort)
            return None if result.status is Status.INVALID else digest(result)
        return None

    return [answer(sent) if sent else None for sent in chunk]

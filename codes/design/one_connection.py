"""Takes a drafted case through to its result."""

from dataclasses import replace

from ...kernel import InputError
from ..case.draft import Draft
from ..case.hints import hinted
from ..case.stated_position import lacking_geometry, other_location
from ..checks.connection import connect
from ..packs.catalogue import Catalogue
from ..result.connection_result import ConnectionResult
from ..search import Proposal
from ..verdict.decision import Effort, Outcome, Status, decide
from ..verdict.remedies import find_remedies


def refused(name: str, error: InputError) -> ConnectionResult:
    return ConnectionResult(name, Outcome(Status.INVALID, problems=list(error.problems)))


def run(draft: Draft, catalogue: Catalogue, effort: Effort, known: Proposal | None = None) -> ConnectionResult:
    # The case may have been edited since its stated position was first compared with its geometry.
    if lacking := [found for found in lacking_geometry(draft.positions, draft.case) if found not in draft.problems]:
        draft = replace(draft, problems=(*draft.problems, *lacking))
    try:
        connection = connect(draft, catalogue)
    except InputError as error:
        return refused(draft.name, InputError(hinted(list(error.problems), draft.case, None, draft.locate)))
    connection.problems = hinted(connection.problems, draft.case, connection.stack, draft.locate)
    outcome = decide(connection, effort, known)
    own = any(pack in catalogue.own for pack in connection.stack.packs)
    result = ConnectionResult(
        draft.name,
        outcome,
        connection,
        lambda found: find_remedies(connection, found, catalogue, effort),
        effort,
        catalogue.folders if own else (),
    )
    if draft.positions and result.location:
        connection.warnings += other_location(draft.positions, result.location)
    return result

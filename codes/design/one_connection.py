"""Takes a drafted case through to its result."""

from dataclasses import replace
from typing import Any

from ...kernel import InputError
from ..case.draft import Draft
from ..case.hints import add_hints
from ..case.model import Reinforcement
from ..case.stated_position import location_warnings, missing_geometry_problems
from ..checks.case_binding import bind_case
from ..packs.catalogue import Catalogue
from ..result.connection_result import ConnectionResult
from ..search import Proposal
from ..verdict.close_supports import decide
from ..verdict.decision import Effort, Outcome, Status
from ..verdict.remedies import find_remedies


def invalid_result(name: str, error: InputError) -> ConnectionResult:
    return ConnectionResult(name, Outcome(Status.INVALID, problems=list(error.problems)))


def run_connection(
    draft: Draft, catalogue: Catalogue, effort: Effort, known: Proposal | None = None
) -> ConnectionResult:
    # The case may have been edited since its stated position was first compared with its geometry.
    if lacking := [
        found for found in missing_geometry_problems(draft.positions, draft.case) if found not in draft.problems
    ]:
        draft = replace(draft, problems=(*draft.problems, *lacking))
    try:
        connection = bind_case(draft, catalogue)
    except InputError as error:
        return invalid_result(draft.name, InputError(add_hints(list(error.problems), draft.case, None, draft.locate)))
    connection.problems = add_hints(connection.problems, draft.case, connection.stack, draft.locate)
    outcome = decide(connection, effort, known)
    own = any(pack in catalogue.own for pack in connection.stack.packs)
    result = ConnectionResult(
        draft.name,
        outcome,
        connection,
        lambda found: find_remedies(connection, found, catalogue, effort, in_group=bool(outcome.groups)),
        effort,
        catalogue.folders if own else (),
        floor=draft.floor.plan if draft.floor else connection.case.floor,
    )
    if draft.positions and result.location:
        connection.warnings += location_warnings(draft.positions, result.location)
    return result


def redesigned(
    found: ConnectionResult, reinforcement: dict[str, Any], *, usual_only: bool = False
) -> ConnectionResult | None:
    """Returns the connection redesigned with this reinforcement fixed, or None if it does not pass with a layout."""
    connection = found.connection
    assert connection
    case = connection.case.model_copy(update={"reinforcement": Reinforcement.model_validate(reinforcement)})
    draft = Draft(found.name, case, connection.locate, warnings=tuple(connection.warnings))
    other = run_connection(draft, connection.catalogue, Effort.USUAL if usual_only else Effort.BEST).shown_in(
        found.asked_units
    )
    return replace(other, floor=found.floor) if other.status.passed and other.layout else None

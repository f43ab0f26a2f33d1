"""Designs a building whose rails have been issued: keeps each layout that still passes, and replaces the others."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ...geometry.measuring.survey import Role
from ..case.draft import Draft
from ..checks.bare_face import bare_face_warnings
from ..design.issued_types import from_issued_types, sizes_at
from ..design.one_connection import run_connection
from ..floors.placing import place_on_floors
from ..packs.catalogue import Catalogue
from ..result.building_result import Result
from ..result.connection_result import ConnectionResult
from ..result.revision import Change, RevisedConnection, Revision
from ..verdict.decision import Effort, Status
from .issued_layouts import issued_layouts, sizes_of, with_issued_rails
from .stored_result import IssuedLayout, StoredResult


def revise(
    drafts: Sequence[Draft],
    stored: StoredResult,
    file: str,
    catalogue: Catalogue,
    design: Callable[[list[Draft]], Result],
) -> Result:
    """`design` designs some drafts as usual. Connections are matched by name. Raises InputError for a bad result."""
    issued = issued_layouts(stored, file, drafts, catalogue)
    sound = (draft for draft in drafts if draft.name in issued and draft.case and not draft.problems)
    given = {draft.name: with_issued_rails(draft, issued[draft.name]) for draft in sound}
    kept = {name: found for name, found in given.items() if isinstance(found, Draft)}
    reasons = {name: found for name, found in given.items() if isinstance(found, str)}
    # A group is checked with all its members' rails, so one that is designed again may undo another.
    doubtful = set(kept)
    while True:
        placed = place_on_floors([draft if draft.problems else kept.get(draft.name, draft) for draft in drafts])
        asked = (draft for draft in placed if draft.name in doubtful and not draft.problems)
        checked = (run_connection(draft, catalogue, Effort.BEST) for draft in asked)
        if not (failing := {found.name: why for found in checked if (why := _objection(found, issued[found.name]))}):
            break
        reasons |= failing
        kept = {name: draft for name, draft in kept.items() if name not in failing}
        doubtful = {name for name, draft in kept.items() if draft.case and draft.case.floor}
    result = design(placed)
    types = {size for each in issued.values() for size in sizes_of(each)}
    mains = {size for each in issued.values() for size in sizes_of(each, Role.MAIN)}
    connections = tuple(
        each if each.name in kept else from_issued_types(each, mains, types) for each in result.connections
    )
    return replace(
        result, connections=connections, revision=Revision(tuple(_changes(connections, issued, kept, reasons)))
    )


def _objection(found: ConnectionResult, was: IssuedLayout) -> str:
    """Returns why an issued layout cannot be kept, from its check under today's case; or nothing."""
    if not found.governing:
        return f"The issued layout cannot be checked: {found.errors[0].message}."
    if (make := next((size.make for size in sizes_at(found)), was.make)) != was.make:
        return f"The issued rails are of another make ({was.make}) than the case now asks for ({make})."
    if found.status.passed:
        return ""
    use = f", at {found.utilisation:.2f}" if found.utilisation and found.utilisation >= 1.005 else ""
    return f"The issued layout fails{use}: {found.governing.failure[:1].lower()}{found.governing.failure[1:]}"


def _changes(
    connections: Sequence[ConnectionResult],
    issued: Mapping[str, IssuedLayout],
    kept: Collection[str],
    reasons: Mapping[str, str],
) -> Iterator[RevisedConnection]:
    seen = set()
    for found in (found for found in connections if found.name not in seen):
        seen.add(name := found.name)
        was, reason = issued.get(name), reasons.get(name, "")
        before, now = sizes_of(was) if was else Counter(), sizes_at(found) if found.status.passed else Counter()
        if was and not found.status.passed:
            end = "Nothing else makes it pass." if found.status is Status.FAILS else "It cannot be checked."
            yield RevisedConnection(
                name, Change.ON_HOLD, f"{reason} {end}".strip(), before, now, was.model_dump(mode="json")
            )
        elif was and (name in kept or _is_as_issued(found, was)):
            yield RevisedConnection(name, Change.KEPT, " ".join(_remarks_on_kept(found, was)), before, before)
        elif was or now:
            yield RevisedConnection(
                name, Change.ADDED if not was else Change.REDESIGNED if now else Change.OMITTED, reason, before, now
            )
    for name in (name for name in issued if name not in seen):
        yield RevisedConnection(name, Change.OMITTED, "It is no longer in the file.", sizes_of(issued[name]), Counter())


def _remarks_on_kept(found: ConnectionResult, was: IssuedLayout) -> Iterator[str]:
    assert found.outcome.judgement
    if other := (sizes_at(found) - sizes_of(was)).total():
        yield f"{other} of its rails are now drawn at other lengths, with other marks; cut any that is longer to suit."
    yield from bare_face_warnings(found.outcome.judgement)


def _is_as_issued(found: ConnectionResult, was: IssuedLayout) -> bool:
    """Whether a layout that the case gives, or that was designed again, has the very studs that were issued."""
    rails = found.layout.rails if found.layout else ()
    now = sorted((rail.diameter, rail.height, round(x), round(y)) for rail in rails for x, y in rail.studs)
    before = sorted((rail.diameter, rail.height, round(x), round(y)) for rail in was.rails for x, y in rail.studs)
    return now == before and all(size.make == was.make for size in sizes_at(found))

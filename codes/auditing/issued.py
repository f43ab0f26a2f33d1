"""Designs a building whose rails have been issued: keeps each layout that still passes, and replaces the others."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from pydantic import ValidationError

from ...geometry.measuring.survey import Role
from ...kernel import InputError, Place, Problem
from ..case.contradictions import contradictions
from ..case.draft import Draft
from ..case.model import Reinforcement
from ..design.issued_types import from_issued_types, sizes_at
from ..design.one_connection import run_connection
from ..floors.placing import place_on_floors
from ..packs.catalogue import Catalogue
from ..result.building_result import Result
from ..result.connection_result import ConnectionResult
from ..result.revision import Change, RailSize, RevisedConnection, Revision
from ..verdict.decision import Effort, Status
from .stored_result import StoredConnection, StoredResult

_REMEDY = "Give the JSON that 'design --json' or 'design --out' wrote."


def revise(
    drafts: Sequence[Draft],
    stored: StoredResult,
    file: str,
    catalogue: Catalogue,
    design: Callable[[list[Draft]], Result],
) -> Result:
    """`design` designs some drafts as usual. Connections are matched by name. Raises InputError for a bad result."""
    issued = _issued_connections(stored, file, drafts)
    kept: dict[str, Draft] = {}
    reasons: dict[str, str] = {}
    for draft in (draft for draft in drafts if draft.name in issued and draft.case and not draft.problems):
        if isinstance(found := _with_issued_rails(draft, issued[draft.name], file), Draft):
            kept[draft.name] = found
        else:
            reasons[draft.name] = found
    # A group is checked with all its members' rails, so one that is designed again may undo another.
    doubtful = set(kept)
    while True:
        placed = place_on_floors([kept.get(draft.name, draft) if not draft.problems else draft for draft in drafts])
        checked = [run_connection(draft, catalogue, Effort.BEST) for draft in placed if draft.name in doubtful]
        failing = {found.name: _why(found) for found in checked if not found.status.passed}
        if not failing:
            break
        reasons |= failing
        kept = {name: draft for name, draft in kept.items() if name not in failing}
        doubtful = {name for name, draft in kept.items() if draft.case and draft.case.floor}
    result = design(placed)
    types = {size for each in issued.values() for size in _issued_sizes(each)}
    mains = {size for each in issued.values() for size in _issued_sizes(each, Role.MAIN)}
    connections = tuple(
        each if each.name in kept else from_issued_types(each, mains, types) for each in result.connections
    )
    changes = _changes(connections, issued, kept, reasons)
    return replace(result, connections=connections, revision=Revision(tuple(changes)))


def _issued_connections(stored: StoredResult, file: str, drafts: Sequence[Draft]) -> dict[str, StoredConnection]:
    """Those that passed with rails. A lone connection goes with a lone one, since it may be named after its file."""
    found: dict[str, StoredConnection] = {}
    for index, each in enumerate(stored.connections):
        if each.layout and each.status == Status.OK_REINFORCED:
            place = Place(file, field=f"connections[{index}]")
            if each.name in found:
                raise InputError([Problem(place, "repeated_key", f"{each.name!r} names an earlier one", _REMEDY)])
            if len(each.layout.rail_lengths) != len(each.layout.rails):
                raise InputError([Problem(place, "missing", "lacks the length of each rail", _REMEDY)])
            found[drafts[0].name if len(drafts) == len(stored.connections) == 1 else each.name] = each
    known = {each.name for each in stored.connections}
    if len(known) > 1 and all(draft.case and draft.name not in known for draft in drafts):
        message = "has no connection of the same name as any that is to be designed"
        raise InputError([Problem(Place(file), "missing", message, "Give the result of this building.")])
    return found


def _issued_sizes(was: StoredConnection, role: Role | None = None) -> Counter[RailSize]:
    assert was.layout
    rails = zip(was.layout.rails, was.layout.rail_lengths, strict=True)
    return Counter(RailSize.of(r.diameter, r.height, length, r.studs) for r, length in rails if role in (None, r.role))


def _with_issued_rails(draft: Draft, was: StoredConnection, file: str) -> Draft | str:
    """Returns the draft with its issued studs as its whole layout, or why it cannot have them."""
    assert draft.case and was.layout
    held, rails = draft.case.reinforcement, was.layout.rails
    if held.kind != "studs" or held.complete:
        return "The case gives its own reinforcement."
    given = {"pattern": was.layout.pattern, "rails": [rail.model_dump(exclude={"role"}) for rail in rails]}
    # At a step every rail may have the tall studs, and then none of them carries the thinner part's height.
    height = was.values.get("stud_height")
    try:
        fixed = Reinforcement.model_validate(
            given | ({"height": height.value} if height and draft.case.slab.step else {})
        )
    except ValidationError:
        raise InputError([Problem(Place(file), "type", f"has no sound layout for {was.name}", _REMEDY)]) from None
    if key := next(_differing_keys(held, was), None):
        return f"The case asks for another reinforcement.{key}."
    case = draft.case.model_copy(update={"reinforcement": fixed})
    faults = (fault for path, fault in contradictions(case, floor_is_shared=True) if path[0] == "reinforcement")
    return f"The issued layout cannot stand: {fault}." if (fault := next(faults, None)) else replace(draft, case=case)


def _differing_keys(held: Reinforcement, was: StoredConnection) -> Iterator[str]:
    assert was.layout
    mains = _issued_sizes(was, Role.MAIN) or _issued_sizes(was)
    longest = max(mains, key=lambda size: size.length)
    figures = {
        "diameter": longest.diameter,
        "height": min(rail.height for rail in was.layout.rails),
        "rails": mains.total(),
        "per_rail": len(longest.spacings) + 1,
        "spacing": max(longest.spacings, default=0.0),
        "first": (longest.length - sum(longest.spacings)) / 2,
    }
    if held.pattern not in (None, "auto", was.layout.pattern):
        yield "pattern"
    yield from (
        key for key, n in figures.items() if (own := getattr(held, key)) and not math.isclose(own, n, abs_tol=0.2)
    )


def _why(found: ConnectionResult) -> str:
    if found.governing:
        use = f", at {found.utilisation:.2f}" if found.utilisation and found.utilisation >= 1.005 else ""
        return f"The issued layout fails{use}: {found.governing.failure[:1].lower()}{found.governing.failure[1:]}"
    return f"The issued layout cannot be checked: {found.errors[0].message}."


def _changes(
    connections: Sequence[ConnectionResult],
    issued: Mapping[str, StoredConnection],
    kept: Mapping[str, Draft],
    reasons: Mapping[str, str],
) -> Iterator[RevisedConnection]:
    for found in connections:
        was = issued.get(found.name)
        before, now = _issued_sizes(was) if was else Counter(), sizes_at(found) if found.status.passed else Counter()
        if was and not found.status.passed:
            reason = "It fails." if found.status is Status.FAILS else "It cannot be checked."
            yield RevisedConnection(
                found.name, Change.ON_HOLD, f"{reasons.get(found.name, '')} {reason}".strip(), before, now
            )
        elif was and (found.name in kept or _same_studs(was, found)):
            yield RevisedConnection(found.name, Change.KEPT, "", before, now)
        elif was or now:
            change = Change.ADDED if not was else Change.REDESIGNED if now else Change.OMITTED
            yield RevisedConnection(found.name, change, reasons.get(found.name, ""), before, now)
    names = {found.name for found in connections}
    for name in (name for name in issued if name not in names):
        yield RevisedConnection(
            name, Change.OMITTED, "It is no longer in the file.", _issued_sizes(issued[name]), Counter()
        )


def _same_studs(was: StoredConnection, found: ConnectionResult) -> bool:
    def studs(rails: Sequence[tuple[float, float, Sequence[tuple[float, float]]]]) -> list[tuple[float, ...]]:
        return sorted((diameter, height, round(x), round(y)) for diameter, height, each in rails for x, y in each)

    assert was.layout
    now = [(rail.diameter, rail.height, rail.studs) for rail in found.layout.rails] if found.layout else []
    return studs(now) == studs([(rail.diameter, rail.height, rail.studs) for rail in was.layout.rails])

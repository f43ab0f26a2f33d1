"""Finds the connections that one opening of a floor weakens, quickly enough to follow a drag."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pydantic import BaseModel

from ....codes.case.draft import Draft, SharedFloor
from ....codes.case.plan_shapes import ORIGIN, opening_shape
from ....codes.case.site_geometry import greatest_depth
from ....codes.checks.cancellation import checkpoint
from ....codes.design.one_connection import run_connection
from ....codes.floors.placing import place_on_floors
from ....codes.packs.catalogue import Catalogue
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort, Status
from ....geometry.sites.surroundings import REACH_IN_DEPTHS
from .table_row import Utilisation, unreinforced_of

# In mm: allows for the size of a support and its head.
_ALLOWANCE = 3000.0


class Harm(BaseModel):
    """A connection's utilisation without reinforcement, without the opening and with it."""

    key: str
    name: str
    before: Utilisation | None
    after: Utilisation | None
    note: str


def harm_of(
    floor: SharedFloor, index: int, drafts: Sequence[tuple[str, Draft]], catalogue: Catalogue
) -> Iterator[Harm]:
    """`drafts` are those on the floor, by their keys. No layout is searched for."""
    assert floor.plan
    openings = floor.plan.openings
    shape = opening_shape(openings[index])

    def within(draft: Draft, reaches: float) -> bool:
        if not (shape and draft.case):
            return False
        return shape.distance(draft.case.at or ORIGIN) <= reaches * (
            REACH_IN_DEPTHS * greatest_depth(draft.case) + _ALLOWANCE
        )

    # Those further off are placed too, as the neighbours of those that are checked.
    near = [(key, draft) for key, draft in drafts if within(draft, 2)]
    without = SharedFloor(floor.plan.model_copy(update={"openings": (*openings[:index], *openings[index + 1 :])}))
    placed = (place_on_floors([replace(draft, floor=each) for _, draft in near]) for each in (without, floor))
    for (key, draft), *pair in zip(near, *placed, strict=True):
        checkpoint()
        if within(draft, 1) and (pair[0].case, pair[0].problems) != (pair[1].case, pair[1].problems):
            before, after = (run_connection(each, catalogue, Effort.CHECK) for each in pair)
            uses, note = (unreinforced_of(before), unreinforced_of(after)), _note(before, after)
            if note or (uses[0] and uses[1] and uses[1].value > uses[0].value * (1 + 1e-6)):
                yield Harm(key=key, name=draft.name, before=uses[0], after=uses[1], note=note)


def _note(before: ConnectionResult, after: ConnectionResult) -> str:
    if after.status is Status.INVALID and before.status is not Status.INVALID:
        return f"It can no longer be checked: {after.errors[0].message}."
    if before.status.passed and not after.status.passed:
        return (
            "Its fixed reinforcement now fails."
            if before.status is Status.OK_REINFORCED
            else "It now needs reinforcement."
        )
    return ""

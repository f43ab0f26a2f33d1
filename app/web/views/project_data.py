"""Gives the page a building's connections and floors as plain data, and each connection's surroundings."""

from collections.abc import Sequence
from dataclasses import replace

from pydantic import BaseModel

from ....codes.case.draft import Draft, SharedFloor
from ....kernel import Problem
from .case_data import CaseData, data_of, draft_of, stated_data


class FileConnection(BaseModel):
    """`floor` counts its floor among the building's. The case is without it."""

    case: CaseData
    floor: int | None


class FileContents(BaseModel):
    """What a building's file holds. Floors are in SI, and one that has errors is null."""

    connections: list[FileConnection]
    floors: list[CaseData | None]


class Surroundings(BaseModel):
    """The part of its floor that a connection sees, and its faults that its own case does not show."""

    floor: CaseData | None
    faults: list[str]


def contents_of(drafts: Sequence[Draft]) -> FileContents:
    numbers: dict[SharedFloor, int] = {}
    connections = []
    for draft in drafts:
        number = numbers.setdefault(draft.floor, len(numbers)) if draft.floor else None
        # Where it stands among the others is judged afresh after each edit.
        own = tuple(problem for problem in draft.problems if problem not in draft.placing_problems)
        if unloaded := bool(draft.case and draft.case.loads is None and _lacks_only_loads(own)):
            own = ()
        case = draft.case.model_copy(update={"floor": None}) if draft.case and draft.floor else draft.case
        data = data_of(replace(draft, case=case, problems=own))
        if draft.floor:
            data.pop("floor", None)
        if unloaded:
            data.pop("loads", None)
        connections.append(FileConnection(case=data, floor=number))
    return FileContents(connections=connections, floors=[each.plan and stated_data(each.plan) for each in numbers])


def _lacks_only_loads(problems: Sequence[Problem]) -> bool:
    """Such a connection is invalid by itself until it is given some, and nothing else of it was passed over."""
    return all(each.code == "missing" and each.place.field.endswith("loads") for each in problems)


def surroundings_of(draft: Draft, case: CaseData | None) -> Surroundings:
    """`case` is the connection's own, if it has been edited."""
    floor = data_of(draft).get("floor") if draft.floor and draft.floor.plan else None
    own = draft_of(case | ({"floor": floor} if floor else {})).problems if case is not None else draft.problems
    shown = {(each.place.field, each.message) for each in own if case is not None or each not in draft.placing_problems}
    return Surroundings(
        floor=floor, faults=[str(each) for each in draft.problems if (each.place.field, each.message) not in shown]
    )

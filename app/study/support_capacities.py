"""Finds what each support of a floor can take, before its loads are known."""

from dataclasses import dataclass, replace
from typing import Any

from ...codes.case.draft import Draft
from ...codes.case.model import Reinforcement
from ...codes.design.one_connection import run_connection
from ...codes.packs.catalogue import Catalogue
from ...codes.verdict.decision import Effort
from ..readers.sources import Source, read_source
from .capacity import capacity

ASSUMED = (
    "Each force acts at its support's centre, with the recommended beta where the code has one. A code that has none "
    "allows for no moment. Close supports carry equal forces."
)
# In kN. The search starts from this.
_FIRST_FORCE = 100.0


@dataclass(frozen=True)
class SupportCapacity:
    """The greatest design forces that pass, in kN."""

    name: str
    location: str | None
    unreinforced: float | None
    with_studs: float | None
    errors: list[str]


def support_capacities(
    source: Source, catalogue: Catalogue, code: str | None, method: str | None, *, studs: bool
) -> list[SupportCapacity]:
    """Any loads and reinforcement that the source gives are passed over. Raises InputError."""
    imposed: dict[str, Any] = {"loads": [{"V": f"{_FIRST_FORCE} kN"}], "reinforcement": {"kind": "none"}}
    imposed |= {key: value for key, value in (("code", code), ("method", method)) if value}
    return [_capacity_of(draft, catalogue, studs=studs) for draft in read_source(source, imposed)]


def _capacity_of(draft: Draft, catalogue: Catalogue, *, studs: bool) -> SupportCapacity:
    result = run_connection(draft, catalogue, Effort.CHECK)
    bare = capacity(draft, catalogue, Effort.CHECK, result.outcome, with_neighbours=True)
    most = None
    if studs and bare and draft.case:
        free = replace(draft, case=draft.case.model_copy(update={"reinforcement": Reinforcement()}))
        most = capacity(free, catalogue, Effort.USUAL, result.outcome, with_neighbours=True)
    return SupportCapacity(draft.name, result.location, bare, most, list(map(str, result.errors)))

"""Describes the command line's JSON for the OpenAPI description. docs/results.md says what each key means."""

from typing import Any, Literal

from pydantic import BaseModel

from ....codes.auditing.stored_result import (
    StoredCheck,
    StoredInputs,
    StoredLayout,
    StoredLoad,
    StoredPack,
    StoredValue,
)
from ....codes.result.perimeter_summary import OpeningSummary, PerimeterSummary
from ....codes.verdict.decision import Status
from ....codes.verdict.remedies import Remedy
from ....kernel import Origin
from ....kernel.explaining.trace import Replaced


class _Provenance(BaseModel):
    clause: str
    pack: str
    formula: str
    uses: list[str]
    origin: Origin
    title: str = ""
    symbol: str = ""
    substituted: str = ""
    equation: str = ""
    source: str = ""
    branch: str = ""
    condition: str = ""
    governs: list[str] = []
    reading: str = ""
    reason: str = ""
    replaced: list[Replaced] = []
    at_answer: list[str] = []
    check_cited: Replaced | None = None
    yielded: str = ""
    default: bool = False


class ResultValue(_Provenance, StoredValue):
    pass


class ResultCheck(_Provenance, StoredCheck):
    load: str
    tags: list[str]
    group: str | None = None
    zone: str | None = None


class ResultAxes(BaseModel):
    origin: tuple[float, float]
    angle: float


class ResultGroup(BaseModel):
    name: str
    members: list[str]
    at: tuple[float, float]
    points: list[tuple[float, float]]
    passed: bool
    utilisation: float | None
    governing_check: str
    governing_load: str
    location: str | None
    values: dict[str, ResultValue]


class ResultZone(BaseModel):
    name: str
    title: str
    status: Status
    utilisation: float | None
    governing_check: str
    governing_load: str
    location: str | None
    values: dict[str, ResultValue]


class ResultPack(StoredPack):
    status: str


class ResultLoad(StoredLoad):
    governing_check: str


class ResultLayout(StoredLayout):
    stud_count: int
    stud_area: float
    rail_lengths: list[float]
    rail_feet: list[float | None]
    rail_width: float | None
    placing: str | None
    reinforcement: dict[str, Any]


class ResultLegs(BaseModel):
    diameter: float
    count: int
    perimeters: list[int]
    points: list[tuple[float, float]]
    utilisations: dict[str, float]


class ResultCaution(BaseModel):
    id: str
    message: str
    utilisation: float | None
    check: str
    load: str
    pack: str
    clause: str


class ResultProblem(BaseModel):
    file: str
    line: int | None
    field: str
    code: str
    message: str
    remedy: str


class ResultConnection(BaseModel):
    name: str
    status: Status
    utilisation: float | None
    governing_check: str | None
    governing_load: str | None
    reason: str | None
    unreinforced_utilisation: float | None
    cautions: list[ResultCaution]
    location: str | None
    packs: list[ResultPack]
    inputs: StoredInputs | None
    values: dict[str, ResultValue]
    checks: list[ResultCheck]
    loads: list[ResultLoad]
    perimeters: list[PerimeterSummary]
    openings: list[OpeningSummary]
    layout: ResultLayout | None
    nearest_layout: ResultLayout | None
    legs: ResultLegs | None
    axes: ResultAxes | None
    groups: list[ResultGroup]
    zones: list[ResultZone]
    neighbour_layouts: dict[str, dict[str, Any]]
    remedies: list[Remedy]
    warnings: list[str]
    errors: list[str]
    problems: list[ResultProblem]


class ResultDocument(BaseModel):
    format: Literal[1]
    connections: list[ResultConnection]

"""Reads back the parts of a stored result that a later run is compared with."""

import json
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ...kernel import InputError, Place, Problem
from ...kernel.reading.text_files import decode_unicode, read_bytes
from ...kernel.reading.yaml_and_json import field_name
from ..result.revision import Make

MOST_BYTES = 500_000_000

REMEDY = "Give the JSON that 'design --json' or 'design --out' wrote."


class _StoredModel(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StoredPack(_StoredModel):
    id: str
    version: str
    sha256: str


class StoredInputs(_StoredModel):
    task: Literal["design", "check"]
    rules: list[str] = []
    case: dict[str, Any]


class StoredCitation(_StoredModel):
    clause: str


class _Cited(_StoredModel):
    """Its fields are compared apart from the figures."""

    clause: str | None = Field(default=None, exclude=True)
    formula: str | None = Field(default=None, exclude=True)
    check_cited: StoredCitation | None = Field(default=None, exclude=True)

    @property
    def own_clause(self) -> str | None:
        """Returns the rule's own clause, even for a check that cites its limit's."""
        return self.check_cited.clause if self.check_cited else self.clause


class StoredValue(_Cited):
    value: bool | float | str | list[float] | list[str]
    unit: str


class StoredCheck(_Cited):
    id: str
    demand: float
    capacity: float
    utilisation: float | None
    passed: bool
    unit: str


class StoredLoad(_StoredModel):
    name: str
    utilisation: float | None
    passed: bool


class StoredRail(_StoredModel):
    role: str
    diameter: float
    height: float
    studs: list[tuple[float, float]]


class StoredLayout(_StoredModel):
    pattern: str
    rails: list[StoredRail]
    designations: list[str]
    # A revision reads these. `verify` has the same facts in the designations and the values.
    rail_lengths: list[float] = Field(default=[], exclude=True)
    placing: str | None = Field(default=None, exclude=True)


class StoredConnection(_StoredModel):
    name: str
    status: str
    utilisation: float | None
    governing_check: str | None
    governing_load: str | None
    location: str | None
    packs: list[StoredPack]
    inputs: StoredInputs | None
    values: dict[str, StoredValue]
    checks: list[StoredCheck]
    loads: list[StoredLoad]
    layout: StoredLayout | None
    neighbour_layouts: dict[str, dict[str, Any]] = {}


class IssuedLayout(_StoredModel):
    """All that a revision needs of the rails at one connection. `stud_height` is that in the thinner slab."""

    pattern: str
    rails: list[StoredRail] = Field(min_length=1)
    rail_lengths: list[float]
    stud_height: float | None
    make: Make


class StoredChange(_StoredModel):
    name: str
    held_layout: IssuedLayout | None = None


class StoredRevision(_StoredModel):
    connections: list[StoredChange]


class StoredResult(_StoredModel):
    format: Literal[1]
    connections: list[StoredConnection] = Field(min_length=1, fail_fast=True)
    revision: StoredRevision | None = None


def read_stored(path: Path) -> StoredResult:
    """Reads a result from a JSON file. Raises InputError."""
    return parse_stored(read_bytes(path, MOST_BYTES), str(path))


def parse_stored(raw: bytes, file: str = "") -> StoredResult:
    """Parses a result's JSON, in any Unicode encoding. Raises InputError."""
    try:
        return StoredResult.model_validate(json.loads(decode_unicode(raw, file)))
    except ValidationError as error:
        first = error.errors()[0]
        message = "is missing" if first["type"] == "missing" else "is not as a result of format 1 has it"
        problem = Problem(Place(file, field=field_name(first["loc"][:5])), "type", message, REMEDY)
    except (ValueError, RecursionError) as error:
        cause = getattr(error, "msg", "it is too large or nests too deeply")
        problem = Problem(Place(file, getattr(error, "lineno", None)), "syntax", f"is not JSON: {cause}", REMEDY)
    raise InputError([problem])

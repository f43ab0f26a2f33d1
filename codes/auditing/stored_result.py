"""Reads back those parts of a stored result that a later run can be held against."""

import json
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ...kernel import InputError, Place, Problem
from ...kernel.reading.text_files import decode_unicode, read_bytes
from ...kernel.reading.yaml_and_json import field_name

MOST_BYTES = 500_000_000

_REMEDY = "Give the JSON that 'design --json' or 'design --out' wrote."


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class StoredPack(_Part):
    id: str
    version: str
    sha256: str


class StoredInputs(_Part):
    task: Literal["design", "check"]
    rules: list[str] = []
    case: dict[str, Any]


class StoredValue(_Part):
    value: bool | float | str | list[float] | list[str]
    unit: str


class StoredCheck(_Part):
    id: str
    demand: float
    capacity: float
    utilisation: float | None
    passed: bool
    unit: str


class StoredLoad(_Part):
    name: str
    utilisation: float | None
    passed: bool


class StoredRail(_Part):
    role: str
    diameter: float
    height: float
    studs: list[tuple[float, float]]


class StoredLayout(_Part):
    pattern: str
    rails: list[StoredRail]
    designations: list[str]


class StoredConnection(_Part):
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


class StoredResult(_Part):
    format: Literal[1]
    connections: list[StoredConnection] = Field(min_length=1, fail_fast=True)


def read_stored(path: Path) -> StoredResult:
    """Raises InputError."""
    return parse_stored(read_bytes(path, MOST_BYTES), str(path))


def parse_stored(raw: bytes, file: str = "") -> StoredResult:
    """In any Unicode encoding. Raises InputError."""
    try:
        return StoredResult.model_validate(json.loads(decode_unicode(raw, file)))
    except ValidationError as error:
        first = error.errors()[0]
        message = "is missing" if first["type"] == "missing" else "is not as a result of format 1 has it"
        problem = Problem(Place(file, field=field_name(first["loc"][:5])), "type", message, _REMEDY)
    except (ValueError, RecursionError) as error:
        cause = getattr(error, "msg", "it is too large or nests too deeply")
        problem = Problem(Place(file, getattr(error, "lineno", None)), "syntax", f"is not JSON: {cause}", _REMEDY)
    raise InputError([problem])

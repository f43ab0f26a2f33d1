"""The bodies of requests. A case is described by its schema but not validated here: its faults belong in the result."""

import json
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from ....codes.case.model import Case
from ....kernel import UnitSystem
from ....kernel.reading.yaml_and_json import MAX_DEPTH
from ...reports.title_block import TitleBlock
from ..views.design_view import DrawingName
from .downloads import MEDIA_TYPE

MOST_CODES = 24
A_FILE: dict[int | str, dict[str, Any]] = {200: {"content": {MEDIA_TYPE: {}}, "description": "The file"}}


def _require_serialisable(data: Any) -> Any:
    """Returns the data unchanged, or raises ValueError if it could not be written back in a reply or a case file."""
    if isinstance(data, bytes):
        raise ValueError("send it with the header Content-Type: application/json")
    level = [data]
    for _ in range(MAX_DEPTH):
        inner = (item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list))
        level = [item for items in inner for item in items]
    if level:
        raise ValueError(f"it nests deeper than {MAX_DEPTH} levels")
    json.dumps(data, ensure_ascii=False).encode()
    return data


AnyCase = Annotated[dict[str, Any], BeforeValidator(_require_serialisable, json_schema_input_type=Case)]


class OfCase(BaseModel):
    model_config = ConfigDict(extra="forbid")

    case: AnyCase


class ViewRequest(OfCase):
    drawing: DrawingName = "plan"


class UnitsRequest(OfCase):
    units: UnitSystem


class TraceRequest(OfCase):
    """Asks for the working of a value or check: by default, the governing check under the governing load."""

    name: str | None = None
    load: str | None = None


class CompareRequest(OfCase):
    """Asks for a comparison. Each code may be CODE+METHOD, and the later ones are compared with the first."""

    codes: Annotated[list[str], Field(min_length=1, max_length=MOST_CODES)]


class Titled(BaseModel):
    model_config = ConfigDict(extra="forbid")

    block: Annotated[TitleBlock, BeforeValidator(_require_serialisable)] = TitleBlock()


class FileRequest(OfCase, Titled):
    pass

"""The bodies of requests. A case is described by its schema but not validated here: its faults belong in the result."""

import json
from dataclasses import asdict, replace
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from ....codes.case.model import Case
from ....kernel import SI, InputError, Place, UnitSystem
from ....kernel.reading.yaml_and_json import MAX_DEPTH
from ...readers.logo import logo_from_data_uri
from ...readers.title_block_section import LOGO, read_text_field
from ...reports.title_block import TitleBlock
from ..views.design_view import DrawingName
from .downloads import MEDIA_TYPE

MOST_CODES = 24
A_FILE: dict[int | str, dict[str, Any]] = {200: {"content": {MEDIA_TYPE: {}}, "description": "The file"}}


def require_serialisable(data: Any) -> Any:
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


AnyCase = Annotated[dict[str, Any], BeforeValidator(require_serialisable, json_schema_input_type=Case)]


class WithPacks(BaseModel):
    """`pack_files` are the texts of the user's own packs, by file name. They count for this request alone."""

    model_config = ConfigDict(extra="forbid")

    pack_files: Annotated[dict[str, str], BeforeValidator(require_serialisable)] = {}


class FormRequest(WithPacks):
    code: str = ""
    method: str | None = None
    units: UnitSystem = SI


class OfCase(WithPacks):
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


def _checked_block(block: TitleBlock) -> TitleBlock:
    """Returns a title block that a case file could hold, or raises ValueError. Its logo can never be a path."""
    try:
        for key, value in asdict(block).items():
            if key != LOGO:
                read_text_field(value, Place(field=key))
        return replace(block, logo=block.logo and logo_from_data_uri(block.logo, Place(field=LOGO)))
    except InputError as error:
        raise ValueError(str(error)) from None


class Titled(BaseModel):
    """How the files of a download are headed, and whether their calculation is short or gives every step."""

    model_config = ConfigDict(extra="forbid")

    block: Annotated[TitleBlock, BeforeValidator(require_serialisable), AfterValidator(_checked_block)] = TitleBlock()
    report: Literal["short", "full"] = "short"


class FileRequest(OfCase, Titled):
    pass

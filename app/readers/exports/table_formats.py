"""The layouts that tell how a program's tables are read: which heading holds what, and with which sign."""

import re
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictBool

from ....codes.case.field_types import Label
from ....kernel import RuleError

NONE = "none"
COMPONENTS = {"V": "kN", "Mx": "kNm", "My": "kNm"}

_SHIPPED_LAYOUTS_FOLDER = Path(__file__).parent / "programs"


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


def _require_sign(value: object) -> object:
    if not isinstance(value, str) or not re.fullmatch(r"[-+] *\S.*", value.strip()):
        remedy = "Write + or - before the column's heading, as in +FZ; write none for a moment that is to be left out."
        raise RuleError("sign", "states no sign", remedy)
    return value.strip()


def _require_sign_or_none(value: object) -> object:
    return value if value == NONE else _require_sign(value)


def sign_and_heading(text: str) -> tuple[float, str]:
    return float(f"{text[0]}1"), text[1:].strip()


Text = Annotated[Label, Field(min_length=1, max_length=500)]
Texts = Annotated[tuple[Text, ...], BeforeValidator(_as_list)]
SignedHeading = Annotated[str, BeforeValidator(_require_sign)]
# For each heading, patterns in which * stands for any text, and # alone for a whole number.
# A row matches if any of its cells does.
RowFilter = dict[Text, Texts]


class StrictModel(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class StoreyTable(StrictModel):
    """Lists each tower's storeys from the top down."""

    sheet: Texts
    name: Text
    height: Text
    tower: Text | None = None


class ColumnTable(StrictModel):
    """Names the joints at each column's foot and top, and gives the length between them."""

    sheet: Texts
    level: Text
    name: Text
    foot: Text
    top: Text
    length: Text


class OffsetTable(StrictModel):
    """Gives the end offsets at each column's foot and top."""

    sheet: Texts
    level: Text
    name: Text
    foot: Text
    top: Text


class PositionTable(StrictModel):
    """Gives each support's coordinates. With no `sheet` it is any table that has these headings."""

    sheet: Texts = ()
    name: Text
    x: Text
    y: Text
    level: Text | None = None


class Layout(StrictModel):
    """Values are the table's headings. V, Mx and My carry the sign that makes them the support's action on the slab."""

    name: Text
    combination: Annotated[Texts, Field(min_length=1)]
    V: SignedHeading
    Mx: Annotated[str, BeforeValidator(_require_sign_or_none)]
    My: Annotated[str, BeforeValidator(_require_sign_or_none)]
    step: Texts = ()
    level: Text | None = None
    station: Text | None = None
    slopes: dict[Literal["Mx", "My"], SignedHeading] = {}
    joint: Text | None = None
    sheet: Text | None = None
    titles: Texts = ()
    split: dict[Text, tuple[Text, Text]] = {}
    also: dict[Text, Text] = {}
    name_once: StrictBool = False
    horizontal: Texts = ()
    local_axes: StrictBool = False
    skip: RowFilter = {}
    beams: RowFilter = {}
    factored: RowFilter = {}
    load_cases: RowFilter = {}
    envelope: RowFilter = {}
    storeys: StoreyTable | None = None
    columns: ColumnTable | None = None
    offsets: OffsetTable | None = None
    positions: PositionTable | None = None

    @property
    def components(self) -> dict[str, tuple[float, str]]:
        """The sign and the heading of each of V, Mx and My that the layout reads."""
        return {key: sign_and_heading(text) for key in COMPONENTS if (text := getattr(self, key)) != NONE}

    @property
    def of_columns(self) -> bool:
        """Whether the table holds the forces in columns, and not reactions."""
        return bool(self.station or self.joint)


@cache
def shipped_layouts() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_SHIPPED_LAYOUTS_FOLDER.glob("*.yaml"))}

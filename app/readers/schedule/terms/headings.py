"""The columns of a schedule, and the field of a case that each one fills."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import lru_cache

from .....kernel import FieldPath
from ...tables.headings import heading_key


class CellForm(Enum):
    NUMBER = auto()
    TEXT = auto()
    WORD = auto()
    FLAG = auto()
    OPEN = auto()
    """A number, a flag or a word, whichever it looks like."""
    NOTE = auto()
    POSITION = auto()
    SIZE = auto()
    """A support's size, as in 400x400."""
    BARS = auto()
    """A designation of bars, as in H16@150."""


@dataclass(frozen=True)
class Column:
    """A column that a schedule may have, and the `path` of the field of a case that it fills.

    In `path`, a list's item is the number in the column's name, and a load's path starts within the load. A column with
    an empty `path` fills no field directly.
    """

    name: str
    path: FieldPath
    form: CellForm
    unit: str = ""
    of_load: bool = False


_NUMBERED = {"bar": "bars", "opening": "openings"}
_NUMBERED_HEADING = re.compile(rf"({'|'.join(_NUMBERED)})([1-9][0-9]{{0,2}})?([a-z]+)")
_OPTION_OR_OVERRIDE = re.compile(r"(load[ _]option|option|override|formula|reason)s?[ _.:-]+(\w[\w ]*)", re.IGNORECASE)
_NOTE_HEADING = re.compile(r"(note|comment|remark)s?([\W_0-9].*)?", re.IGNORECASE)
_FORMS = {"text": CellForm.TEXT, "word": CellForm.WORD, "flag": CellForm.FLAG, "open": CellForm.OPEN}


def _columns_under(path: FieldPath, prefix: str = "", **kinds: str) -> list[Column]:
    """Returns a column for each field under `path`. Each keyword gives the field's form, or the unit of its number."""
    return [
        Column(prefix + key, (*path, key), _FORMS.get(kind, CellForm.NUMBER), "" if kind in _FORMS else kind)
        for key, kind in kinds.items()
    ]


_LOAD_COLUMNS = _columns_under((), V="kN", Mx="kNm", My="kNm", ex="mm", ey="mm", beta="open", situation="word")
_LOAD_COLUMNS += _columns_under((), pressure="kPa", V_pd="kN")
_REINFORCEMENT = ("reinforcement",)

NOTES = Column("notes", (), CellForm.NOTE)
COLUMNS = (
    *_columns_under((), name="text", code="text", method="text", units="word"),
    Column("level", (), CellForm.TEXT),
    Column("position", (), CellForm.POSITION),
    *_columns_under(
        ("support",), shape="word", x="mm", y="mm", diameter="mm", thickness="mm", towards="word", length="mm"
    ),
    *_columns_under(("support",), angle="deg"),
    *_columns_under(("at",), "at_", x="mm", y="mm"),
    *_columns_under(("slab",), h="mm", fck="MPa", fcu="MPa", concrete="text", cover_top="mm", cover_bottom="mm"),
    *_columns_under(("slab",), d="mm", dx="mm", dy="mm", rho_x="", rho_y="", sigma_cp="MPa", nx="kN/m", ny="kN/m"),
    *_columns_under(("slab", "bars", 1), "bar1_", along="word", diameter="mm", spacing="mm"),
    *_columns_under(("slab", "step"), "step_", side="word", at="mm", h="mm", face="word"),
    *_columns_under(("head",), "head_", x="mm", y="mm", diameter="mm", h="mm"),
    *_columns_under(("footing",), "footing_", kind="word", x="mm", y="mm"),
    *_columns_under(("footing", "at"), "footing_at_", x="mm", y="mm"),
    *_columns_under(("integrity",), "integrity_", x="", y="", diameter="mm"),
    *_columns_under(("edges",), "edge_", west="mm", east="mm", north="mm", south="mm"),
    *_columns_under(("notch",), "notch_", corner="word", x="mm", y="mm"),
    *_columns_under(("openings", 1), "opening1_", shape="word", x="mm", y="mm", diameter="mm"),
    *_columns_under(("openings", 1, "at"), "opening1_at_", x="mm", y="mm"),
    Column("load", ("name",), CellForm.TEXT, of_load=True),
    *(replace(column, of_load=True) for column in _LOAD_COLUMNS),
    Column("reinforcement", (*_REINFORCEMENT, "kind"), CellForm.WORD),
    *_columns_under(_REINFORCEMENT, pattern="word", rails="", per_rail="", first="mm", spacing="mm", secondary="flag"),
    *_columns_under(_REINFORCEMENT, arrangement="text"),
    *_columns_under(_REINFORCEMENT, "stud_", diameter="mm", height="mm"),
    *_columns_under(_REINFORCEMENT, "link_", angle="deg", area="mm2", perimeters=""),
    NOTES,
)
BAR_SHORTHANDS = ("bar1", "bar2", "bars_x", "bars_y", "bars_each_way")
# Each shorthand stands for several of the columns above.
SHORTHANDS = (
    Column("size", (), CellForm.SIZE, "mm"),
    Column("cover", (), CellForm.NUMBER, "mm"),
    *(Column(name, (), CellForm.BARS, "mm") for name in BAR_SHORTHANDS),
)
_BY_HEADING = {heading_key(column.name): column for column in (*COLUMNS, *SHORTHANDS)}


@lru_cache(maxsize=2048)
def column_named(heading: str) -> Column | None:
    key = heading_key(heading)
    if key in _BY_HEADING:
        return _BY_HEADING[key]
    if (item := _NUMBERED_HEADING.fullmatch(key)) and (first := _BY_HEADING.get(f"{item[1]}1{item[3]}")):
        number = int(item[2] or 1)
        path = tuple(number if part == 1 else part for part in first.path)
        return replace(first, name=first.name.replace("1", str(number)), path=path)
    if found := _OPTION_OR_OVERRIDE.fullmatch(heading):
        kind, name = found[1].lower(), found[2].strip().replace(" ", "_")
        if kind == "option":
            return Column(f"option_{name}", ("options", name), CellForm.OPEN)
        if kind.startswith("load"):
            return Column(f"load_option_{name}", ("options", name), CellForm.OPEN, of_load=True)
        part = "value" if kind == "override" else kind
        return Column(f"{kind}_{name}", ("overrides", name, part), CellForm.OPEN if part == "value" else CellForm.TEXT)
    return NOTES if _NOTE_HEADING.fullmatch(heading) else None

"""Turns a draft back into plain data for the form, and plain data into a draft or a case file."""

from collections.abc import Mapping, Sequence
from typing import Any

import yaml
from pydantic import BaseModel

from ....codes.case.draft import TITLE_BLOCK, Draft, draft_case
from ....codes.case.model import Case, Floor, unit_system_of
from ....codes.case.quantities import convert_case_units, convert_quantity
from ....kernel import SI, Stack, UnitSystem
from ...readers.title_block_section import title_block_section
from ...reports.title_block import TitleBlock

CaseData = dict[str, Any]

# A reader may have dropped what it could not understand, such as an edge or a load, and what is left could pass. Its
# faults therefore stay in the case under a key that no case accepts, until the user takes them out.
UNRESOLVED = "unresolved"
_UNREADABLE = "?"


def draft_of(case: CaseData) -> Draft:
    """Reads plain data as exactly one connection. A key that would name a file is refused like any unknown key."""
    return draft_case(case)


def data_of(found: Draft) -> CaseData:
    data = {"name": found.name} | (as_typed(stated_data(found.case), found.case.unit_system) if found.case else {})
    data.pop("format", None)
    return data | ({UNRESOLVED: list(map(str, found.problems))} if found.problems else {})


def as_typed(sections: CaseData, units: UnitSystem) -> CaseData:
    """Converts sections of a case from plain SI numbers to the numbers that a case in `units` would have."""
    return dict(convert_case_units(sections, Case, SI, units))


def in_other_units(case: CaseData, wanted: UnitSystem, stack: Stack | None) -> CaseData:
    """Returns the same case in the `wanted` units, converting each number that is written without a unit.

    `stack` supplies the units of options and overrides.
    """
    typed_in = unit_system_of(case)

    def setting(name: str, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: setting(name, inner) if key == "value" else inner for key, inner in value.items()}
        if isinstance(value, list):
            return [setting(name, item) for item in value]
        return convert_quantity(value, stack.unit(name), typed_in, wanted) if stack and name in stack.rules else value

    settings = {
        section: {name: setting(name, value) for name, value in case[section].items()}
        for section in ("options", "overrides")
        if isinstance(case.get(section), Mapping)
    }
    converted = dict(convert_case_units(case, Case, typed_in, wanted))
    if isinstance(loads := converted.get("loads"), list):
        converted["loads"] = [
            {**load, "options": {name: setting(name, value) for name, value in load["options"].items()}}
            if isinstance(load, Mapping) and isinstance(load.get("options"), Mapping)
            else load
            for load in loads
        ]
    return converted | settings | {"units": wanted.value}


def stated_data(part: Any) -> Any:
    """Returns the stated fields of a model as plain data.

    A field that was stated but is at fault is None in the model. It becomes "?", so that it is not taken for a blank.
    """
    if isinstance(part, BaseModel):
        fields = type(part).model_fields
        return {fields[key].alias or key: stated_data(value) for key, value in part if key in part.model_fields_set}
    if isinstance(part, Mapping):
        return {key: stated_data(value) for key, value in part.items() if value is not None}
    if isinstance(part, list | tuple):
        return list(map(stated_data, part))
    if isinstance(part, float) and part.is_integer():
        return int(part)
    return _UNREADABLE if part is None else part


class _Dumper(yaml.SafeDumper):
    """Quotes all text that could be read as a number, since YAML 1.2 has more forms of them than PyYAML knows."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        style = None if text[:1].isalpha() and text.lower() not in ("true", "false", "null") else '"'
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_text)


def on_whole_floor(case: CaseData, floor: Floor | None, written: dict[object, Any]) -> CaseData:
    """Returns a case with its whole floor in place of the part that it sees, so that a saved file finds its neighbours
    afresh. `written` keeps each floor's data, for the cases to share."""
    if not (floor and floor.outline):
        return case
    key = (id(floor), units := unit_system_of(case))
    if key not in written:
        written[key] = as_typed({"floor": stated_data(floor)}, units)["floor"]
    return case | {"floor": written[key]}


def case_file(cases: Sequence[CaseData], block: TitleBlock) -> bytes:
    """Returns the cases as one YAML file. Names are always stated, since a case without one would take the file's."""
    named = [{"name": draft_of(case).name} | case if not case.get("name") else case for case in cases]
    data = named[0] if len(named) == 1 else {"connections": named}
    if named[1:] and named[0].get("floor") and len({unit_system_of(case) for case in named}) == 1:
        # The first floor is written once, as a default. A case on no floor says so.
        floor = named[0]["floor"]
        own = [{k: v for k, v in ({"floor": None} | case).items() if v is not floor} for case in named]
        data = {key: named[0][key] for key in ("units", "floor") if key in named[0]} | {"connections": own}
    if section := title_block_section(block):
        # It comes last, since a logo is long.
        data = data | {TITLE_BLOCK: section}
    return yaml.dump(
        data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120
    ).encode()

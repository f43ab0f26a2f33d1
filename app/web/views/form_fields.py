"""Describes the form from the case model, so that the page needs no list of a case's fields."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from ....codes.case import field_types
from ....codes.case.model import Case
from ....codes.case.quantities import annotation_parts, field_forms
from ....kernel import UnitSystem, read_document
from ....kernel.units.conversion import Unit

_HERE = Path(__file__).parent

FieldKind = Literal["number", "text", "choice", "flag", "point", "any", "group", "list", "map", "ways"]

_LIST_SUFFIX = "_listed"
# A case keeps these, but they are not edited here.
_NOT_IN_THE_FORM = ("format", "floor", "source")


class Choice(BaseModel):
    value: str
    label: str = ""
    unit: str = ""


class FormField(BaseModel):
    """One field or section of the form.

    `id` differs from `key` only for the list form of a key that takes a number or a list. `choices` are all that a
    choice allows, suggestions for other kinds, and the possible keys of a map. The keys that lay a field out are
    explained in form.yaml.
    """

    id: str
    key: str
    kind: FieldKind
    label: str
    help: str = ""
    note: str = ""
    unit: str = ""
    required: bool = False
    default: str = ""
    choices: list[Choice] = []
    fields: list["FormField"] = []
    most: int | None = None
    span: int = 1
    row: bool = False
    blank: str = ""
    item: str = ""
    when: dict[str, list[str]] = {}
    ways: dict[str, list[str]] = {}
    start: dict[str, Any] | None = None
    first: list[dict[str, Any]] | None = None
    aid: Literal["", "position", "designation"] = ""
    off_floor: bool = False
    folds_over: int | None = None


# What the packs add to a field, by the name of its model and its key.
PackAdditions = Mapping[tuple[str, str], Mapping[str, Any]]


def example() -> dict[str, Any]:
    return dict(read_document(_HERE / "example.yaml").data)


def fields_of(additions: PackAdditions, units: UnitSystem, model: type[BaseModel] = Case) -> list[FormField]:
    hints = {name: _hint_for_units(hint, units) for name, hint in _layout_hints().get(model.__name__, {}).items()}
    found = {name: {"key": name, "kind": "ways"} for name, hint in hints.items() if "ways" in hint}
    for key, info in model.model_fields.items():
        if key not in _NOT_IN_THE_FORM:
            found |= dict(_describe_field(key, info, field_forms(model)[key].unit, additions, units))
    return [
        FormField(**{"id": name, "label": name} | found[name] | hints.get(name, {}) | dict(added))
        for name in dict.fromkeys((*hints, *found))
        for added in [additions.get((model.__name__, name), {})]
    ]


def _hint_for_units(hint: Mapping[str, Any], units: UnitSystem) -> dict[str, Any]:
    common = {key: value for key, value in hint.items() if key != UnitSystem.US}
    return common | dict(hint.get(units, {}))


@cache
def _layout_hints() -> dict[str, Any]:
    return dict(read_document(_HERE / "form.yaml").data)


def _describe_field(
    key: str, info: FieldInfo, si_unit: Unit | None, additions: PackAdditions, units: UnitSystem
) -> Iterator[tuple[str, dict[str, Any]]]:
    parts = [*annotation_parts(info.annotation), *info.metadata]
    words = [word for part in parts if get_origin(part) is Literal for word in get_args(part)]
    model = next((part for part in parts if isinstance(part, type) and issubclass(part, BaseModel)), None)
    field: dict[str, Any] = {"key": key, "required": info.is_required(), "help": _help(info, model)}
    if model:
        origins: set[Any] = set(map(get_origin, parts))
        kind = "map" if dict in origins else "list" if tuple in origins else "group"
        limits = (limit for part in parts for limit in (part.metadata if isinstance(part, FieldInfo) else [part]))
        most = next((limit.max_length for limit in limits if hasattr(limit, "max_length")), None)
        yield (
            key + _LIST_SUFFIX * (int in parts),
            field | {"kind": kind, "fields": fields_of(additions, units, model), "most": most},
        )
        if int not in parts:
            return
    unit = units.unit(si_unit).name if si_unit else ""
    default = str(info.default).removesuffix(".0") if isinstance(info.default, str | float) else ""
    choices = [Choice(value=word) for word in words]
    yield key, field | {"kind": _field_kind(parts, bool(words)), "unit": unit, "default": default, "choices": choices}


def _field_kind(parts: list[Any], has_choices: bool) -> FieldKind:
    if field_types.Position in parts:
        return "any" if int in parts or ... in parts else "point"
    if int in parts or float in parts:
        return "number"
    return "choice" if has_choices else "flag" if bool in parts else "any" if Any in parts else "text"


def _help(info: FieldInfo, model: type[BaseModel] | None) -> str:
    return (info.description or (model and model.__doc__) or "").replace("`", "")

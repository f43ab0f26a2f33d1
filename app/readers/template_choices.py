"""What each column of a schedule offers to choose from, as the case model and the packs have it."""

from collections.abc import Iterator
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from ...codes.case import Case, Load
from ...codes.catalogue import NO_METHOD, Catalogue
from .columns import Column, Form
from .vocabulary import vocabulary


def choices_for(column: Column, catalogue: Catalogue) -> list[str]:
    packs = catalogue.packs
    if column.name == "code":
        return [pack.id for pack in packs if not pack.header.applies_to]
    if column.name == "method":
        return [*sorted({pack.header.method or pack.id for pack in packs if pack.header.applies_to}), NO_METHOD]
    if column.form is Form.FLAG:
        return ["yes", "no"]
    if column.form is Form.POSITION:
        return [phrases[0] for phrases in vocabulary()["positions"].values()]
    if column.form is Form.NUMBER or not column.path:
        return []
    annotation: Any = Load if column.of_load else Case
    for key in filter(lambda key: isinstance(key, str), column.path):
        model = next(part for part in _parts(annotation) if isinstance(part, type) and issubclass(part, BaseModel))
        annotation = model.model_fields[str(key)].annotation
    words = [word for part in _parts(annotation) if get_origin(part) is Literal for word in get_args(part)]
    specs = (entry.spec for pack in packs for entry in pack.entries if entry.name == column.name)
    return words or list(dict.fromkeys(word for spec in specs for word in getattr(spec, "choices", None) or ()))


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for inner in get_args(annotation):
        yield from _parts(inner)

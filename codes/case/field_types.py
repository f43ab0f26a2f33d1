"""The kinds of field that a case is made of: quantities with units, words, and strict sections."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)

from ...kernel import RuleError
from ...kernel.reading.pack_files import MAX_LISTED
from ...kernel.reading.yaml_and_json import MAX_TEXT
from ...kernel.units.conversion import NO_UNIT, parse_unit, quantity_in
from .units import HeldIn

# As a validation context: keep what is sound and put None for the rest, so that the sound part can still be checked.
SALVAGE = "salvage"
LARGEST = 1e9


def quantity(unit: str) -> BeforeValidator:
    def convert(value: object) -> float:
        number = quantity_in(value, parse_unit(unit))
        if abs(number) > LARGEST:
            raise RuleError("range", f"{number:g} {unit} is beyond any real slab", "Check the value and its unit.")
        return number

    return BeforeValidator(convert, json_schema_input_type=float | str)


def _count(value: object) -> int:
    number = quantity_in(value, parse_unit(""))
    if not number.is_integer():
        raise RuleError("type", f"{number:g} is not a whole number", "Give a whole number.")
    return int(number)


def _text(text: str) -> str:
    if len(text) > MAX_TEXT:
        raise RuleError("too_large", f"has more than {MAX_TEXT:,} characters in one text", "Shorten it.")
    return text.strip()


def word(value: object) -> object:
    return _text(value).lower().replace(" ", "_") if isinstance(value, str) else value


def _label(value: object) -> object:
    return _text(str(value)) if isinstance(value, str | int | float) and not isinstance(value, bool) else value


def _constant(value: object) -> object:
    """Only a pack knows what it takes; but whether or not it is used, it must be fit to stand in a result."""
    if not isinstance(value, list | tuple):
        return _single(value)
    if len(value) > MAX_LISTED:
        raise RuleError("too_large", f"has more than {MAX_LISTED} items", "Shorten the list.")
    return list(map(_single, value))


def _single(value: object) -> object:
    if isinstance(value, str):
        return _text(value)
    if value is None or isinstance(value, bool):
        return value
    if not hasattr(value, "__float__"):
        raise RuleError("type", "has the wrong form", "Write a number, text, true or false, or a list of one kind.")
    number = quantity_in(value, NO_UNIT)
    return value if isinstance(value, int) else number


WORD = BeforeValidator(word)
Label = Annotated[str, BeforeValidator(_label, json_schema_input_type=str | float)]
Constant = Annotated[Any, BeforeValidator(_constant)]
Count = Annotated[int, BeforeValidator(_count)]
Length = Annotated[float, quantity("mm"), HeldIn(parse_unit("mm"))]
Size = Annotated[Length, Field(gt=0)]
Distance = Annotated[Length, Field(ge=0)]
Position = tuple[Length, Length]
Ratio = Annotated[float, quantity("")]
Force = Annotated[float, quantity("kN"), HeldIn(parse_unit("kN"))]
Moment = Annotated[float, quantity("kNm"), HeldIn(parse_unit("kNm"))]
Stress = Annotated[float, quantity("MPa"), HeldIn(parse_unit("MPa"))]
LineForce = Annotated[float, quantity("kN/m"), HeldIn(parse_unit("kN/m"))]
Area = Annotated[float, quantity("mm2"), HeldIn(parse_unit("mm2"))]
Degrees = Annotated[float, quantity("deg"), HeldIn(parse_unit("deg"))]


class Section(BaseModel):
    """A part of a case. A null counts as left out; an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)

    @model_validator(mode="before")
    @classmethod
    def _present(cls, data: Any, info: ValidationInfo) -> Any:
        if not isinstance(data, Mapping):
            return data
        known = cls.model_fields
        if info.context == SALVAGE:
            required = {key: None for key, field in known.items() if field.is_required()}
            return required | {key: value for key, value in data.items() if key in known and value is not None}
        return {key: value for key, value in data.items() if value is not None or key not in known}

    @field_validator("*", mode="wrap")
    @classmethod
    def _salvaged(cls, value: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        try:
            return handler(value)
        except ValidationError:
            if info.context != SALVAGE:
                raise
            return None

    def stated(self, *keys: str) -> list[str]:
        """Those of the keys that were written, soundly or not."""
        return list(filter(self.model_fields_set.__contains__, keys))

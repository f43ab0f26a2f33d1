"""The kinds of field that a case is made of: quantities with units, words, and strict sections."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    TypeAdapter,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    model_validator,
)

from ...kernel import RuleError
from ...kernel.reading.pack_files import MAX_LISTED
from ...kernel.reading.yaml_and_json import MAX_TEXT
from ...kernel.units.conversion import NO_UNIT, parse_unit, quantity_in
from .quantities import StoredIn, fields_by_key

# A validation context that keeps valid fields and puts None for the rest, so that the valid part can still be checked.
SALVAGE = "salvage"
LARGEST = 1e9


def quantity(unit: str) -> BeforeValidator:
    def convert(value: object) -> float:
        if (type(value) is float or type(value) is int) and -LARGEST <= value <= LARGEST:
            return float(value)
        number = quantity_in(value, parse_unit(unit))
        if abs(number) > LARGEST:
            raise RuleError("range", f"{number:g} {unit} is beyond any real slab", "Check the value and its unit.")
        return number

    return BeforeValidator(convert, json_schema_input_type=float | str)


def _parse_count(value: object) -> int:
    number = quantity_in(value, parse_unit(""))
    if not number.is_integer():
        raise RuleError("type", f"{number:g} is not a whole number", "Give a whole number.")
    return int(number)


def _limit_text(text: str) -> str:
    if len(text) > MAX_TEXT:
        raise RuleError("too_large", f"has more than {MAX_TEXT:,} characters in one text", "Shorten it.")
    return text.strip()


def word(value: object) -> object:
    return _limit_text(value).lower().replace(" ", "_") if isinstance(value, str) else value


def _parse_label(value: object) -> object:
    return _limit_text(str(value)) if isinstance(value, str | int | float) and not isinstance(value, bool) else value


def _parse_constant(value: object) -> object:
    """Validates the value of an option or an override.

    Only a pack knows what it takes, but even an unused value must be fit to write in a result.
    """
    if not isinstance(value, list | tuple):
        return _parse_scalar(value)
    if len(value) > MAX_LISTED:
        raise RuleError("too_large", f"has more than {MAX_LISTED} items", "Shorten the list.")
    return list(map(_parse_scalar, value))


def _parse_scalar(value: object) -> object:
    if isinstance(value, str):
        return _limit_text(value)
    if value is None or isinstance(value, bool):
        return value
    if not hasattr(value, "__float__"):
        raise RuleError("type", "has the wrong form", "Write a number, text, true or false, or a list of one kind.")
    number = quantity_in(value, NO_UNIT)
    return value if isinstance(value, int) else number


WORD = BeforeValidator(word)
Label = Annotated[str, BeforeValidator(_parse_label, json_schema_input_type=str | float)]
Constant = Annotated[Any, BeforeValidator(_parse_constant)]
Count = Annotated[int, BeforeValidator(_parse_count)]
Length = Annotated[float, quantity("mm"), StoredIn(parse_unit("mm"))]
Size = Annotated[Length, Field(gt=0)]
Distance = Annotated[Length, Field(ge=0)]
Position = tuple[Length, Length]
Ratio = Annotated[float, quantity("")]
# A point, and perhaps the bulge of the side that starts there.
Vertex = Annotated[
    Annotated[Position, Tag("<point>")] | Annotated[tuple[Length, Length, Ratio], Tag("<arc>")],
    Discriminator(lambda value: "<arc>" if isinstance(value, list | tuple) and len(value) > 2 else "<point>"),
]
Force = Annotated[float, quantity("kN"), StoredIn(parse_unit("kN"))]
Moment = Annotated[float, quantity("kNm"), StoredIn(parse_unit("kNm"))]
Stress = Annotated[float, quantity("MPa"), StoredIn(parse_unit("MPa"))]
Pressure = Annotated[float, quantity("kPa"), StoredIn(parse_unit("kPa"))]
LineForce = Annotated[float, quantity("kN/m"), StoredIn(parse_unit("kN/m"))]
Area = Annotated[float, quantity("mm2"), StoredIn(parse_unit("mm2"))]
Degrees = Annotated[float, quantity("deg"), StoredIn(parse_unit("deg"))]


class Section(BaseModel):
    """A part of a case. A null counts as left out; an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)

    @model_validator(mode="wrap")
    @classmethod
    def _drop_nulls(cls, data: Any, handler: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        if type(data) is not dict and not isinstance(data, Mapping):
            return handler(data)
        known = fields_by_key(cls)
        if info.context != SALVAGE:
            return handler({key: value for key, value in data.items() if value is not None or key not in known})
        stated: dict[str, Any] = {key: None for key, field in known.items() if field.is_required()}
        for key in (key for key, value in data.items() if key in known and value is not None):
            try:
                stated[key] = _field_validator(cls, key).validate_python(data[key], context=SALVAGE)
            except ValidationError:
                stated[key] = None
        return cls.model_construct(**stated)

    def stated(self, *keys: str) -> list[str]:
        """Returns those of the keys that were written, whether or not their values are valid."""
        written = self.__pydantic_fields_set__
        return [] if written.isdisjoint(keys) else [key for key in keys if key in written]


@cache
def _field_validator(model: type[BaseModel], key: str) -> TypeAdapter[Any]:
    return TypeAdapter(fields_by_key(model)[key].rebuild_annotation())

"""Validates raw data as a case, keeping every fault with its place and whatever is valid."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...kernel import SI, Document, FieldPath, Place, Problem, RuleError, UnitSystem, suggest
from .contradictions import contradictions, floor_contradictions
from .field_types import SALVAGE
from .hints import hint_for_name, hint_for_value
from .model import Case, Floor
from .plan_shapes import ORIGIN, point_text
from .quantities import fields_by_key, mixed_unit_warnings, with_units
from .stated_position import StatedPosition
from .wall_supports import wall_part

Locator = Callable[[FieldPath], Place]

# This key belongs to a whole file. A reader takes it out before it validates any connection.
TITLE_BLOCK = "title_block"

_EXPECTED_FORMS = {
    "model_type": "a mapping of keys",
    "dict_type": "a mapping of keys",
    "tuple_type": "a list",
    "string_type": "text",
    "bool_type": "true or false",
}
# Spelling suggestions stop after this many faults, since each compares a key with every known one.
_MOST_GUESSES = 100
_BOUNDS = {"gt": "more than", "ge": "at least", "le": "at most"}
_REMEDIES = {
    "V": "V is the support's upward force on the slab, factored; uplift is not covered.",
    "code": "Name the design code, from 'punchgraph rules list'; there is no default.",
    "loads": "List at least one, as in 'loads: [{V: 800}]'.",
    "bars": "Give up to two layers each way.",
} | dict.fromkeys(("west", "east", "north", "south"), "Give the clear distance from the support's face; 0 is flush.")


@dataclass(frozen=True, eq=False)
class SharedFloor:
    """A floor that is validated once for all the connections on it. `plan` is None if it has `problems`."""

    plan: Floor | None
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class Draft:
    """A case and where it was written. If there are `problems`, a field that is at fault holds None."""

    name: str
    case: Case | None
    locate: Locator
    problems: tuple[Problem, ...] = ()
    warnings: tuple[str, ...] = ()
    positions: tuple[StatedPosition, ...] = ()
    """What a schedule says of where the support stands."""
    title_block: Mapping[str, str] = field(default_factory=dict, hash=False, repr=False)
    """The title block of the file that it came from. It is no part of the case."""
    floor: "SharedFloor | None" = field(default=None, compare=False, repr=False)
    """The whole floor on which it stands. Once it is placed, its case holds only the part that it sees."""
    placing_problems: tuple[Problem, ...] = ()
    """Those of the `problems` that were found in placing it."""

    def is_valid(self, *sections: str) -> bool:
        """Returns whether no problem lies in any of these sections."""
        fields = tuple(self.locate((section,)).field for section in sections) if self.problems else ()
        return not any(problem.place.field.startswith(fields) for problem in self.problems)


def draft_floor(data: object, locate: Locator, units: UnitSystem) -> SharedFloor:
    try:
        floor = Floor.model_validate(data if units is SI else with_units(data, Floor, units))
    except ValidationError as error:
        return SharedFloor(None, tuple(_validation_problems(error, locate, ("floor",))))
    problems = tuple(fault.at(locate(path)) for path, fault in floor_contradictions(floor))
    return SharedFloor(None if problems else floor, problems)


def draft_case(
    data: object, locate: Locator | None = None, name: str = "connection", floor: SharedFloor | None = None
) -> Draft:
    """`floor` stands in place of the data's own, and the draft must then be placed on it."""
    locate = locate or Document(data).place
    problems = list(floor.problems if floor else ())
    try:
        case = Case.model_validate(data)
    except ValidationError as error:
        problems += _validation_problems(error, locate)
        if not isinstance(data, Mapping):
            return Draft(name, None, locate, tuple(problems))
        case = Case.model_validate(data, context=SALVAGE)
    if floor:
        case = case.model_copy(update={"floor": floor.plan})
    case, unmatched = _with_wall_from_floor(case) if case.floor else (case, None)
    faults = list(contradictions(case, floor_is_shared=bool(floor)))
    if unmatched:
        faults = [(("support",), unmatched), *((path, fault) for path, fault in faults if path[0] != "support")]
    for path, fault in faults:
        problems.append(fault.at(locate(path)))
        if fault.code == "range":
            case = _without_number(case, path)
    warnings = (*(case.source.warnings() if case.source else ()), *mixed_unit_warnings(data, Case))
    return Draft(case.name or name, case, locate, tuple(problems), warnings, floor=floor)


def _with_wall_from_floor(case: Case) -> tuple[Case, RuleError | None]:
    """Returns the case with the thickness and direction of the wall at which it stands, or why it has none."""
    at = case.at or ORIGIN
    try:
        part = wall_part(case.floor, case.support, at)
    except RuleError as error:
        return case, error
    if part:
        return case.model_copy(update={"support": part.as_support(case.support)}), None
    if case.support and case.support.shape in ("wall_end", "wall_corner") and not case.support.stated("thickness"):
        remedy = "Give as 'at' the end of the centre line of one of the floor's walls."
        return case, RuleError("missing", f"is a {case.support.shape}, but no wall ends at {point_text(at)}", remedy)
    return case, None


def _without_number(part: Any, path: FieldPath) -> Any:
    """Returns a copy without the impossible number at `path`, so that the rules do not report it a second time."""
    if not path:
        return None if isinstance(part, float) else part
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        return (*part[:key], _without_number(part[key], rest), *part[key + 1 :])
    return part.model_copy(update={key: _without_number(getattr(part, key), rest)})


def _validation_problems(error: ValidationError, locate: Locator, root: FieldPath = ()) -> Iterator[Problem]:
    found = [((*root, *(p for p in e["loc"] if not str(p).startswith("<"))), e) for e in error.errors()]
    parents = {path[:size] for path, _ in found for size in range(len(path))}
    for index, (path, details) in enumerate(found):
        # A list whose only item is at fault is not also too short.
        if details["type"] != "too_short" or path not in parents:
            yield _describe_error(path, details, guess=index < _MOST_GUESSES).at(locate(path))


def _describe_error(path: FieldPath, details: ErrorDetails, *, guess: bool) -> RuleError:
    kind, context, given = details["type"], details.get("ctx", {}), details["input"]
    key = path[-1] if path else ""
    remedy = _REMEDIES.get(str(key), "")
    if isinstance(context.get("error"), RuleError):
        cause: RuleError = context["error"]
        return cause
    if kind in ("extra_forbidden", "invalid_key"):
        if path == (TITLE_BLOCK,):
            return RuleError("unknown_key", "belongs to a whole file, not to a connection", "Put it at the top level.")
        if ":" in str(key):
            return RuleError("unknown_key", "is not a known key", "Put a space after the colon.")
        if str(key)[:1].isdigit():
            return RuleError("ambiguous_number", "is not a known key", "A comma ends a value: use a decimal point.")
        if guess and (hint := hint_for_name(key)):
            return RuleError("unknown_key", f"is not a known key: it {hint.message}", hint.remedy)
        return RuleError("unknown_key", "is not a known key", suggest(key, _keys_at(path[:-1]) if guess else ()))
    if kind == "missing":
        return RuleError(
            "missing", "is missing", remedy or (f"Add '{key}:'." if isinstance(key, str) else "Give [x, y].")
        )
    if kind == "literal_error":
        if hint := hint_for_value(key, given):
            return RuleError("choice", *hint)
        choices = context["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return RuleError("choice", f"cannot be {given!r}", suggest(given, choices))
    if bound := next((name for name in _BOUNDS if name in context), None):
        message = f"is {given}, but must be {_BOUNDS[bound]} {context[bound]:g}"
        return RuleError("range", message, remedy or "Check the value and its unit.")
    if kind == "too_short":
        if context["actual_length"]:
            return RuleError("missing", f"has fewer than {context['min_length']} items", "List them all.")
        return RuleError("missing", "is empty", remedy or "List at least one.")
    if kind == "too_long":
        remedy = remedy if key == "bars" else "Shorten the list."
        return RuleError("too_large", f"has more than {context['max_length']:,} items", remedy)
    if kind in _EXPECTED_FORMS:
        return RuleError(
            "type", "is empty" if given in ("", None) else "has the wrong form", f"Write {_EXPECTED_FORMS[kind]}."
        )
    return RuleError("type", details["msg"], "Correct it.")


def _keys_at(path: FieldPath) -> list[str]:
    model: Any = Case
    for key in path:
        if key in model.model_fields:
            model = next(_models_in(model.model_fields[key].annotation), model)
    return [*fields_by_key(model), *[TITLE_BLOCK] * (not path)]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)

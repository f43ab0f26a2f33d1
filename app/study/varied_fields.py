"""Reads what a study varies: for each field a list, a range, or another field that it follows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import product
from typing import Any, NamedTuple

from ...codes.case.draft import draft_case
from ...codes.case.model import unit_system_of
from ...codes.packs.catalogue import Catalogue, VersionPin
from ...kernel import FieldPath, InputError, Place, RuleError, Stack, suggest
from ...kernel.reading.yaml_and_json import field_name
from ...kernel.units.conversion import NO_UNIT, Unit, quantity_in
from ..readers.tables.table import input_error
from .field_paths import parse_path, unit_of_field, with_value
from .sweep import Axis, DependentField, EvenSteps, Sweep, round_as_shown

MOST_ROWS = 1_000_000_000
_MOST_STACKS = 1_000
_KEYS_THAT_CHOOSE_RULES = ("code", "method", "packs")
_KEYS_THAT_NAME_RULES = ("options", "overrides")
_RANGE_REMEDY = "Give 'from' and 'to', with either 'step' or 'count'."


class PlacedValue(NamedTuple):
    """One thing that a study asks for, in its file or on the command line."""

    value: Any
    place: Place


@contextmanager
def errors_at(place: Place) -> Iterator[None]:
    """Turns a RuleError that is raised within the block into an InputError at `place`."""
    try:
        yield
    except RuleError as error:
        raise InputError([error.at(place)]) from None


def require_known_keys(data: object, keys: Sequence[str]) -> Mapping[str, Any]:
    if not isinstance(data, Mapping):
        raise RuleError("type", "is not a mapping of keys", f"Its keys are {', '.join(keys)}.")
    for key in data:
        if key not in keys:
            remedy = "A comma ends a value: use a decimal point." if key[:1].isdigit() else suggest(key, keys)
            raise RuleError("unknown_key", f"{key!r} is not a known key", remedy)
    return data


def read_sweep(
    base: Mapping[str, Any], place: Place, vary: Mapping[FieldPath, PlacedValue], catalogue: Catalogue
) -> tuple[Sweep, list[Stack]]:
    """Returns the sweep, and the stacks of rules that its cases are checked by. Raises InputError."""
    if ("units",) in vary:
        raise input_error(vary["units",].place, "conflict", "would change what every number means", "Do not vary it.")
    stacks = _rule_stacks(
        base, place, {path: vary[path] for path in vary if path[0] in _KEYS_THAT_CHOOSE_RULES}, catalogue
    )
    axes, following = [], []
    for path, (value, where) in vary.items():
        with errors_at(where):
            unit = (
                _rule_unit(path, stacks)
                if path[0] in _KEYS_THAT_NAME_RULES
                else unit_of_field(_sample_case(base, vary, path), path)
            )
            unit = unit and unit_system_of(base).unit(unit)
            if isinstance(value, Mapping) and "follows" in value:
                following.append((path, unit))
            else:
                axes.append(Axis(path, unit.name if unit else None, _read_values(value, path, unit)))
    followers = []
    for path, unit in following:
        with errors_at(vary[path].place):
            followers.append(_read_follower(path, unit, vary[path].value, axes))
    sweep = Sweep(base, tuple(axes), tuple(followers))
    if sweep.size > MOST_ROWS:
        raise input_error(place, "too_large", f"has {sweep.size:,} cases, and {MOST_ROWS:,} is the most", "Take fewer.")
    return sweep, stacks


def _sample_case(base: Mapping[str, Any], vary: Mapping[FieldPath, PlacedValue], path: FieldPath) -> Mapping[str, Any]:
    """Returns the base case, with the first value of each varied section that encloses the field at `path`.

    Raises RuleError if a case can have no such field.
    """
    for size in range(1, len(path)):
        if (outer := vary.get(path[:size])) and isinstance(outer.value, list) and outer.value:
            base = with_value(base, path[:size], outer.value[0])
    for problem in draft_case(with_value(base, path, 1)).problems:
        if problem.code == "unknown_key" and problem.place.field in (
            field_name(path[: n + 1]) for n in range(len(path))
        ):
            raise RuleError(problem.code, f"{problem.place.field} {problem.message}", problem.remedy)
    return base


def _rule_unit(path: FieldPath, stacks: Iterable[Stack]) -> Unit | None:
    if len(path) == 1 or path[2:] not in ((), ("value",)):
        return None
    name = str(path[1])
    owners = [stack for stack in stacks if name in stack.rules]
    if not owners:
        names = {rule.name for stack in stacks for rule in stack.rules.values() if rule.option or path[0] != "options"}
        raise RuleError("unknown_name", f"none of the study's codes has {name!r}", suggest(name, names))
    if len({stack.rules[name].unit for stack in owners}) > 1:
        raise RuleError("unit", f"the codes take {name} in different units", "Study them apart.")
    return owners[0].rules[name].unit if owners[0].types[name].name == "number" else None


def _read_values(written: object, path: FieldPath, unit: Unit | None) -> EvenSteps | tuple[Any, ...]:
    if isinstance(written, Mapping):
        return _read_range(require_known_keys(written, ("from", "to", "step", "count", "follows")), unit)
    listed = written if isinstance(written, list) else [written]
    if not listed or "" in listed:
        raise RuleError("missing", "has no value", "List at least one, or give a range.")
    return tuple(_read_value(item, path, unit) for item in listed)


def _read_value(item: Any, path: FieldPath, unit: Unit | None) -> Any:
    """Returns one listed value, converted to `unit` if it is a number.

    Of the fields that take numbers, beta also takes a word, and the rails and their studs a list.
    """
    is_word = path[-1] == "beta" and isinstance(item, str) and item[0].isalpha()
    if unit is None or item is None or is_word or (isinstance(item, list) and path[-1] in ("rails", "studs")):
        return item
    return item if isinstance(item, Mapping) and path[0] == "overrides" else round_as_shown(quantity_in(item, unit))


def _read_range(written: Mapping[str, Any], unit: Unit | None) -> EvenSteps:
    if unit is None:
        raise RuleError("type", "takes no number, so it has no range", "List its values, as in [a, b].")
    if set(written) not in ({"from", "to", "step"}, {"from", "to", "count"}):
        raise RuleError("missing", "is not a whole range", _RANGE_REMEDY)
    start, end = (quantity_in(written[key], unit) for key in ("from", "to"))
    if "count" in written:
        count = quantity_in(written["count"], NO_UNIT)
        if not count.is_integer() or count < 2:
            raise RuleError("range", f"cannot have {count:g} values", "Give a whole number, 2 or more.")
        step = (end - start) / (count - 1)
    else:
        step = quantity_in(written["step"], unit)
        if not step or (end - start) / step < 0:
            raise RuleError("range", f"a step of {step:g} does not lead from {start:g} to {end:g}", "Change the step.")
        # An end that falls on a step is among the values, in spite of floating-point rounding.
        count = (end - start) / step * (1 + 1e-12) + 1 + 1e-9
    if count > MOST_ROWS + 1 or not math.isfinite(step):
        raise RuleError("too_large", f"has more than {MOST_ROWS:,} values", "Take a longer step.")
    return EvenSteps(start, step, int(count))


def _read_follower(
    path: FieldPath, unit: Unit | None, written: Mapping[str, Any], axes: Sequence[Axis]
) -> DependentField:
    require_known_keys(written, ("follows", "times", "plus"))
    leaders = {axis.name: index for index, axis in enumerate(axes) if axis.numeric}
    leader = field_name(parse_path(str(written["follows"])))
    if unit is None:
        raise RuleError("type", "takes no number, so it cannot follow another field", "List its values.")
    if leader not in leaders:
        raise RuleError(
            "unknown_name",
            f"{leader} is not varied over numbers of its own",
            suggest(leader, leaders) if leaders else "Give it a range, or a list of numbers.",
        )
    times, plus = quantity_in(written.get("times", 1), NO_UNIT), quantity_in(written.get("plus", 0), unit)
    return DependentField(path, unit.name, leaders[leader], times, plus)


def _rule_stacks(
    base: Mapping[str, Any], place: Place, vary: Mapping[FieldPath, PlacedValue], catalogue: Catalogue
) -> list[Stack]:
    axes = []
    for path, (value, where) in vary.items():
        with errors_at(where):
            axes.append(Axis(path, None, _read_values(value, path, None)))
    choices = Sweep({key: base[key] for key in _KEYS_THAT_CHOOSE_RULES if key in base}, tuple(axes))
    if choices.size > _MOST_STACKS:
        raise input_error(place, "too_large", f"has more than {_MOST_STACKS:,} choices of rules", "Take fewer.")
    code, method = (vary[key,].place if (key,) in vary else Place(place.file, field=key) for key in ("code", "method"))
    stacks = []
    for values in product(*(axis.values for axis in axes if isinstance(axis.values, tuple))):
        if ("method",) in vary and any(
            isinstance(value, str) and "+" in value for value in (*values, base.get("code"))
        ):
            raise input_error(method, "conflict", "is varied, though a code names its own", "Pair each as CODE+METHOD.")
        with errors_at(place):
            case = draft_case(choices.case(values)).case
        if not case or not case.code:
            raise input_error(
                code, "missing", "names no code", "Name one from 'punchgraph rules list'; there is no default."
            )
        pins = {name: VersionPin(version, place) for name, version in (case.packs or {}).items()}
        stacks.append(catalogue.stack(case.code, case.method, (code, method), pins))
    return list(dict.fromkeys(stacks))

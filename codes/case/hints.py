"""Refuses by name what is real but not covered, or easily mistaken, where a guess at the spelling could be unsafe."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ...kernel import FieldPath, Place, Problem, Stack
from .model import Case

_HINTS = Path(__file__).parents[2] / "rules" / "hints.json"
_LONGEST = 120
_ONE_STRENGTH = re.compile(r"[^0-9]*([0-9]{1,6})[^0-9]*")


class Hint(NamedTuple):
    """`message` follows the name, as in 'is a cube strength'."""

    message: str
    remedy: str


@cache
def _table() -> dict[str, Any]:
    table: dict[str, Any] = json.loads(_HINTS.read_bytes())
    return table


def hint_for_name(name: object) -> Hint | None:
    """For a key, a heading, an option or an override that is not known."""
    return _hint("names", name)


def hint_for_value(key: object, value: object) -> Hint | None:
    """For a word that the key does not take."""
    found = _hint(str(key), value)
    return found and Hint(f"{value!r} {found.message}", found.remedy)


def _hint(subject: str, text: object) -> Hint | None:
    words = re.findall(r"[^\W_]+", str(text)[:_LONGEST].casefold())
    whole, spaced = "".join(words), " ".join(words)
    for entry in _table().get(subject, ()):
        if any(re.fullmatch(pattern, whole) for pattern in entry.get("whole", ())) or any(
            re.search(rf"\b(?:{pattern})\b", spaced) for pattern in entry.get("words", ())
        ):
            return Hint(entry["message"], entry["remedy"])
    return None


def hinted(
    problems: list[Problem], case: Case | None, stack: Stack | None, locate: Callable[[FieldPath], Place]
) -> list[Problem]:
    """Only the rules can tell whether they know a grade, an option or a code, so their refusals are reworded."""
    refused = {problem.place for problem in problems if problem.code in ("choice", "unknown_key", "unknown_name")}
    if not refused or not case:
        return problems
    hints = {locate(path): hint for path, hint in _hints(case, stack) if hint}
    return [
        replace(problem, **hints[problem.place]._asdict()) if problem.place in refused & hints.keys() else problem
        for problem in problems
    ]


def _hints(case: Case, stack: Stack | None) -> Iterator[tuple[FieldPath, Hint | None]]:
    if not stack:
        yield ("code",), hint_for_value("code", case.code)
        return
    for section, names in (("options", case.options or {}), ("overrides", case.overrides or {})):
        yield from (((section, name), hint_for_name(name)) for name in names if name not in stack.rules)
    if "situation" in (case.options or {}):
        yield ("options", "situation"), hint_for_value("situation", case.options["situation"])
    for index, load in enumerate(case.loads or ()):
        if load.situation:
            yield ("loads", index, "situation"), hint_for_value("situation", load.situation)
    if case.slab and (grade := case.slab.concrete) and "concrete" in stack.rules:
        yield ("slab", "concrete"), hint_for_value("concrete", grade) or _grade(grade, stack.rules["concrete"].choices)


def _grade(typed: str, grades: tuple[str, ...]) -> Hint:
    """A grade with one strength names the cylinder in some countries and the cube in others."""
    otherwise = "give the cylinder strength as fck"
    if not (one := _ONE_STRENGTH.fullmatch(typed)):
        return Hint(f"{typed!r} is not a grade of these rules", f"Write one of {', '.join(grades)}; or {otherwise}.")
    fitting = [grade for grade in grades if "/" in grade and one[1] in re.findall("[0-9]+", grade)]
    asked = f"Write the grade with both strengths, {' or '.join(fitting)}; or" if fitting else "If you know it,"
    return Hint(f"{typed!r} may be a cube strength or a cylinder strength", f"{asked} {otherwise}.")

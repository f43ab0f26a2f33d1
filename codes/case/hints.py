"""Explains names and values that are not covered or easily mistaken, where a spelling guess could be unsafe."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ...kernel import FieldPath, Place, Problem, Stack
from .model import Case

_HINTS_FILE = Path(__file__).parents[2] / "rules" / "hints.json"
_MAX_LENGTH = 120
_ONE_STRENGTH = re.compile(r"[^0-9]*([0-9]{1,6})[^0-9]*")


class Hint(NamedTuple):
    """Why a name or a value is refused, and what to do. `message` follows the name, as in 'is a cube strength'."""

    message: str
    remedy: str


@cache
def _hint_table() -> dict[str, Any]:
    table: dict[str, Any] = json.loads(_HINTS_FILE.read_bytes())
    return table


def hint_for_name(name: object) -> Hint | None:
    """Returns the hint, if there is one, for a key, a heading, an option or an override that is not known."""
    return _find_hint("names", name)


def hint_for_value(key: object, value: object) -> Hint | None:
    """Returns the hint, if there is one, for a word that the key does not take."""
    found = _find_hint(str(key), value)
    return found and Hint(f"{value!r} {found.message}", found.remedy)


def _find_hint(subject: str, text: object) -> Hint | None:
    words = re.findall(r"[^\W_]+", str(text)[:_MAX_LENGTH].casefold())
    whole, spaced = "".join(words), " ".join(words)
    for entry in _hint_table().get(subject, ()):
        if any(re.fullmatch(pattern, whole) for pattern in entry.get("whole", ())) or any(
            re.search(rf"\b(?:{pattern})\b", spaced) for pattern in entry.get("words", ())
        ):
            return Hint(entry["message"], entry["remedy"])
    return None


def add_hints(
    problems: list[Problem], case: Case | None, stack: Stack | None, locate: Callable[[FieldPath], Place]
) -> list[Problem]:
    """Returns the problems, reworded with hints where there are any.

    This follows the rules' own refusals, since only they can tell whether they know a grade, an option or a code.
    """
    refused = {problem.place for problem in problems if problem.code in ("choice", "unknown_key", "unknown_name")}
    if not refused or not case:
        return problems
    hints = {locate(path): hint for path, hint in _case_hints(case, stack) if hint}
    return [
        replace(problem, **hints[problem.place]._asdict()) if problem.place in refused & hints.keys() else problem
        for problem in problems
    ]


def _case_hints(case: Case, stack: Stack | None) -> Iterator[tuple[FieldPath, Hint | None]]:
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
        yield (
            ("slab", "concrete"),
            hint_for_value("concrete", grade) or _grade_hint(grade, stack.rules["concrete"].choices),
        )


def _grade_hint(typed: str, grades: tuple[str, ...]) -> Hint:
    """Returns the hint for an unknown concrete grade.

    A grade with one strength names the cylinder in some countries and the cube in others.
    """
    otherwise = "give the cylinder strength as fck"
    if not (one := _ONE_STRENGTH.fullmatch(typed)):
        return Hint(f"{typed!r} is not a grade of these rules", f"Write one of {', '.join(grades)}; or {otherwise}.")
    fitting = [grade for grade in grades if "/" in grade and one[1] in re.findall("[0-9]+", grade)]
    asked = f"Write the grade with both strengths, {' or '.join(fitting)}; or" if fitting else "If you know it,"
    return Hint(f"{typed!r} may be a cube strength or a cylinder strength", f"{asked} {otherwise}.")

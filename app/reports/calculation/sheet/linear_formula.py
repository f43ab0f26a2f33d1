"""Writes a typeset formula on one line, as it would be keyed into a calculator, with figures to four digits."""

from collections.abc import Iterator
from functools import lru_cache

from .....kernel.explaining.typeset_formula import Box, Form, quantity_box, row, sign_box
from .....kernel.units.conversion import Unit
from ..document import Linear, Run, Style

_TIMES, _MINUS, _DOT = "\u00d7", "\u2212", "\u22c5"
_STARS = str.maketrans({"\u2217": "*"})
_RAISED_ALREADY = "\u2032\u2217"


def figure(number: float) -> str:
    """Formats a number to four significant figures. A whole number under 100,000 keeps all its digits."""
    return f"{number:.0f}" if 9999.5 <= abs(number) < 99999.5 else f"{number + 0.0:.4g}"


def value_box(value: object, unit: Unit) -> Box:
    """Returns the box of a value that is held in base units: a quantity in `unit`, a word, or a list of either."""
    if isinstance(value, tuple):
        return row(*[box for item in value for box in (sign_box(","), value_box(item, unit))][1:])
    if isinstance(value, bool):
        return Box(Form.WORD, "yes" if value else "no")
    if not isinstance(value, int | float):
        return Box(Form.WORD, str(value).replace("_", " "))
    return quantity_box(value / unit.scale, unit.name, figure)


def linear(*parts: Box | Linear, between: str = " = ") -> Linear:
    """Returns expressions as one line of text, by default as a chain of equal ones."""
    runs: list[Run] = []
    for part in parts:
        more = part.runs if isinstance(part, Linear) else _merged_runs(part)
        for run in (*[_upright(between)] * bool(runs), *more[:1]):
            _append(runs, run)
        runs += more[1:]
    return Linear(tuple(runs))


@lru_cache(maxsize=8192)
def _merged_runs(box: Box) -> tuple[Run, ...]:
    runs: list[Run] = []
    for run in _runs(box):
        _append(runs, run)
    return tuple(runs)


def _append(runs: list[Run], run: Run) -> None:
    if runs and run.style is runs[-1].style is Style.UPRIGHT:
        runs[-1] = _upright(runs[-1].text + run.text)
    else:
        runs.append(run)


def _runs(box: Box) -> Iterator[Run]:
    first, last = (box.parts[0], box.parts[-1]) if box.parts else (box, box)
    match box.form:
        case Form.LETTER:
            yield Run(Style.ITALIC, box.text)
        case Form.UNIT:
            yield _upright(box.text if box.text == "\u00b0" else f"\u00a0{box.text}")
        case Form.ROW:
            yield from _row_runs(box.parts)
        case Form.NAME:
            yield from _runs(first)
        case Form.SUBSCRIPT:
            yield from (*_runs(first), Run(Style.SUBSCRIPT, _flat(last)))
        case Form.POWER if last.text.strip(_RAISED_ALREADY) == "" and not last.parts:
            yield from (*_runs(first), _upright(last.text.translate(_STARS)))
        case Form.POWER:
            yield from (*_runs(first), Run(Style.SUPERSCRIPT, _flat(last)))
        case Form.FRACTION:
            yield from _enclosed(first, _has_sum(first))
            yield _upright(" / ")
            yield from _enclosed(last, not _is_single(last))
        case Form.ROOT:
            yield _upright("\u221a")
            yield from _enclosed(first, True)
        case Form.BRACKETS:
            yield from (_upright(box.text[0]), *_runs(first), _upright(box.text[1]))
        case _:
            yield _upright(box.text)


def _row_runs(parts: tuple[Box, ...]) -> Iterator[Run]:
    for index, part in enumerate(parts):
        following = parts[index + 1].text if parts[index + 1 :] else ""
        if part.form is not Form.SIGN:
            # In a / b x c, only convention says that c is not under the line.
            yield from _enclosed(part, part.form is Form.FRACTION and following == _DOT)
        elif part.text == _TIMES:
            yield _upright(f"\u00a0{_TIMES}\u00a0")
        elif part.text == ",":
            yield _upright(", ")
        elif index == 0 or parts[index - 1].form is Form.SIGN:
            yield _upright(part.text + " " * part.text.isalpha())
        else:
            yield _upright(f" {part.text.replace(_DOT, _TIMES)} ")


def _enclosed(box: Box, bracketed: bool) -> Iterator[Run]:
    yield from (_upright("("), *_runs(box), _upright(")")) if bracketed else _runs(box)


def _has_sum(box: Box) -> bool:
    return box.form is Form.ROW and any(part.form is Form.SIGN and part.text in ("+", _MINUS) for part in box.parts[1:])


def _is_single(box: Box) -> bool:
    """Returns whether a box can stand under a slash without brackets: a number, a symbol, a quantity or a call."""
    if box.form is Form.NAME:
        return box.parts[0].form is not Form.ROW
    return box.form is not Form.FRACTION and not (box.form is Form.ROW and Form.SIGN in (p.form for p in box.parts))


def _flat(box: Box) -> str:
    """Returns the text of a subscript or an exponent, within which nothing is raised or lowered again."""
    marks = {Style.SUBSCRIPT: "_", Style.SUPERSCRIPT: "^"}
    return "".join(marks.get(run.style, "") + run.text for run in _runs(box)).replace(" / ", "/")


def _upright(text: str) -> Run:
    return Run(Style.UPRIGHT, text)

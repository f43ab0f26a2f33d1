"""Lays a comparison out as a table: a column for each code, and a row for each check and headline value."""

from pydantic import BaseModel

from ....codes.auditing.comparison import Comparison, Contrast, layout_in_words
from ....codes.result.connection_result import ConnectionResult
from ...reports import wording
from .design_view import Number, Summary, Use, number_of, summary_of, use_of


class ComparedCode(Summary):
    """`label` is as it was asked for, and `code` and `method` are as a case would give them."""

    label: str
    code: str
    method: str
    layout: str
    messages: list[str]


class ComparedValue(BaseModel):
    """A cell is null where that code has no such thing. `causes` name rules among the contrasts' causes."""

    name: str
    cells: list[Number | None]
    causes: list[str]


class ComparedCheck(BaseModel):
    name: str
    cells: list[Use | None]
    causes: list[str]


class Compared(BaseModel):
    """Each of the `contrasts` sets a later code against the first."""

    columns: list[ComparedCode]
    values: list[ComparedValue]
    checks: list[ComparedCheck]
    contrasts: list[Contrast]


def compared_of(comparison: Comparison) -> Compared:
    """Checks of detailing are left out unless they differ or fail."""
    causes: dict[str, dict[str, None]] = {}
    for difference in (found for contrast in comparison.contrasts for found in contrast.differences):
        causes.setdefault(difference.name, {}).update(dict.fromkeys(difference.causes))
    results = [column.result for column in comparison.columns]
    uses = [{found.name: use_of(result, finding) for found, finding in result.checks} for result in results]
    checks = {
        name: None for own in uses for name, use in own.items() if use.strength or not use.passed or name in causes
    }
    return Compared(
        columns=[
            ComparedCode(
                **dict(summary_of(column.result)),
                label=column.code,
                code=column.code.partition("+")[0],
                method=wording.method(column.result) or "none",
                layout=layout_in_words(column.result) or "",
                messages=list(column.messages),
            )
            for column in comparison.columns
        ],
        values=[
            ComparedValue(
                name=name, cells=[_number(result, name) for result in results], causes=[*causes.get(name, ())]
            )
            for name in dict.fromkeys(found.name for result in results for found in result.headline)
        ],
        checks=[
            ComparedCheck(name=name, cells=[own.get(name) for own in uses], causes=[*causes.get(name, ())])
            for name in checks
        ],
        contrasts=list(comparison.contrasts),
    )


def _number(result: ConnectionResult, name: str) -> Number | None:
    return number_of(result.values[name]) if name in result.values else None

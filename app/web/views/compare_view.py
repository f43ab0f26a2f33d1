"""Lays a comparison out as a table: a column for each code, and a row for each check and headline value."""

from pydantic import BaseModel

from ....codes.auditing.comparison import Comparison, Contrast, layout_in_words
from ....codes.result.connection_result import ConnectionResult
from ...reports import wording
from .design_view import CheckView, Number, Summary, check_view_of, number_of, summary_of
from .traced_loads import shown_load_name


class ComparedCode(Summary):
    """One code's column. `label` is the code as it was asked for; `code` and `method` are as a case gives them.

    Its values are under `load`.
    """

    label: str
    code: str
    method: str
    load: str
    layout: str
    messages: list[str]


class ComparedValue(BaseModel):
    """One value's row. A cell is null where that code lacks the value. `causes` name rules in the contrasts."""

    name: str
    cells: list[Number | None]
    causes: list[str]


class ComparedCheck(BaseModel):
    """One check's row. Its `title` is the check's own, where that of a cell that fails says what is wrong."""

    name: str
    title: str
    cells: list[CheckView | None]
    causes: list[str]


class Compared(BaseModel):
    """All that the Compare view shows. Each of the `contrasts` compares a later code with the first."""

    columns: list[ComparedCode]
    values: list[ComparedValue]
    checks: list[ComparedCheck]
    contrasts: list[Contrast]


def compared_of(comparison: Comparison) -> Compared:
    """Lays a comparison out as a table. Detailing checks are left out unless they differ or fail."""
    causes: dict[str, dict[str, None]] = {}
    for difference in (found for contrast in comparison.contrasts for found in contrast.differences):
        causes.setdefault(difference.name, {}).update(dict.fromkeys(difference.causes))
    results = [column.result for column in comparison.columns]
    checks_by_code = [
        {finding.id: check_view_of(result, finding) for _, finding in result.checks} for result in results
    ]
    titles = {f.id: f.check.title or f.check.name for result in reversed(results) for _, f in result.checks}
    checks = {
        name: None
        for own in checks_by_code
        for name, check in own.items()
        if check.strength or not check.passed or name in causes
    }
    return Compared(
        columns=[
            ComparedCode(
                **dict(summary_of(column.result)),
                label=column.code,
                code=column.code.partition("+")[0],
                method=wording.method(column.result) or "none",
                load=shown_load_name(column.result),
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
            ComparedCheck(
                name=name,
                title=titles[name],
                cells=[own.get(name) for own in checks_by_code],
                causes=[*causes.get(name, ())],
            )
            for name in checks
        ],
        contrasts=list(comparison.contrasts),
    )


def _number(result: ConnectionResult, name: str) -> Number | None:
    return number_of(result.values[name]) if name in result.values else None

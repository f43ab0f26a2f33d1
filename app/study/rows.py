"""Runs the rows of a study, and writes them as CSV."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any, NamedTuple

from ...codes.case.draft import draft_case
from ...codes.design.one_connection import run_connection
from ...codes.packs.catalogue import Catalogue
from ...codes.verdict.decision import Effort, Status
from ...kernel import Problem, RuleError
from ..parallel.chunks import Work
from ..reports.spreadsheets.csv_and_xlsx import Cell, Sheet, as_csv
from .output_fields import CheckedRow, Column, heading_with_unit
from .sweep import Sweep

_MOST_ROWS_PER_CHUNK = 1_000


class CsvRows(NamedTuple):
    text: bytes
    statuses: Counter[Status]


@dataclass(frozen=True)
class Study:
    """A study that is ready to run. Each row has its number, the varied fields, its status, `columns` and a message."""

    sweep: Sweep
    effort: Effort
    columns: tuple[Column, ...]

    @property
    def head(self) -> list[str]:
        varied, columns = (
            [heading_with_unit(part.name, part.unit) for part in p] for p in (self.sweep.varied, self.columns)
        )
        return ["row", *varied, "status", *columns, "message"]

    def header(self) -> bytes:
        return as_csv(Sheet("", self.head, ()))

    def work(self, done: int) -> Work:
        """Returns the rows after the first `done` as work that can be spread over workers."""
        return Work(
            self.rows, range(done, self.sweep.size), lambda numbers: numbers, _chunk_label, _MOST_ROWS_PER_CHUNK
        )

    def rows(self, catalogue: Catalogue, numbers: range) -> CsvRows:
        rows: list[list[Cell]] = []
        statuses: Counter[Status] = Counter()
        for number in numbers:
            values = self.sweep.values(self.sweep.position(number))
            status, cells, message = self._check_row(values, catalogue)
            rows.append([number + 1, *map(value_as_cell, values), str(status), *cells, message])
            statuses[status] += 1
        return CsvRows(as_csv(Sheet("", self.head, rows)).partition(b"\n")[2], statuses)

    def _check_row(self, values: Sequence[Any], catalogue: Catalogue) -> tuple[Status, list[Cell], str]:
        try:
            drafted = draft_case(self.sweep.case(values))
            result = run_connection(drafted, catalogue, self.effort)
            if result.status is not Status.INVALID:
                row = CheckedRow(drafted, catalogue, result)
                worst = None if result.status.passed else result.governing
                failed = [f"The check {worst.check.name} fails.", result.reason] if worst else []
                message = " ".join((*failed, *(f"Caution: {caution}" for caution in result.cautions)))
                return result.status, [column.cell(row) for column in self.columns], message
            message = " ".join(map(_problem_text, result.errors))
        except RuleError as error:
            message = f"A varied field cannot be set: {error.message}."
        except Exception as error:
            # If it were raised, it would end the study at this same row each time that it was resumed.
            message = f"A fault in Punchgraph, and not in the case: {type(error).__name__}: {error}"
        return Status.INVALID, [None] * len(self.columns), message


def value_as_cell(value: Any) -> Cell:
    """Returns a varied field's value as a cell: text or a number as it is, and anything else as JSON."""
    if value is None or isinstance(value, str | float):
        return value
    return json.dumps(value, ensure_ascii=False)


def _problem_text(problem: Problem) -> str:
    """Returns a problem as text without its file's folder, since a pack's folder differs from machine to machine."""
    return str(replace(problem, place=replace(problem.place, file=PurePath(problem.place.file).name)))


def _chunk_label(numbers: range) -> str:
    return f"rows {numbers[0] + 1} to {numbers[-1] + 1}"

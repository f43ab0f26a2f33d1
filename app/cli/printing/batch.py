"""Prints connections as they are finished, and keeps none of their results."""

import sys
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from enum import Enum
from functools import partial
from typing import Any, NamedTuple

from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....kernel import Problem
from ...api import Batch
from ...reports.files.streamed_json import BETWEEN, OPENING, closing_json, connection_json
from ...reports.wording import rationalised, tally
from .plain import print_errors
from .progress import progress


class Form(Enum):
    JSON = "the whole result"
    ROWS = "one table, with a row for each connection"
    DETAIL = "each connection in full"


class _Told(NamedTuple):
    """`body` is a connection's JSON, its row, or its result."""

    status: Status
    errors: list[Problem]
    body: Any


def print_batch(source: Batch | Result, form: Form) -> Counter[Status]:
    """Returns how many have each status. If workers fail, the JSON is left open, so that it cannot pass for whole."""
    statuses: Counter[Status] = Counter()
    reported: set[Problem] = set()
    rows = []
    with (
        progress("Designing", printing=form is not Form.ROWS) as advance,
        closing(_all_told(source, form, advance)) as found,
    ):
        for status, errors, body in found:
            print_errors(error for error in errors if error not in reported)
            reported.update(errors)
            if form is Form.JSON:
                sys.stdout.write((BETWEEN if statuses else OPENING) + body)
            elif form is Form.DETAIL:
                from .summary import print_connection

                sys.stdout.write("\n" * bool(statuses))
                print_connection(body)
            else:
                rows.append(body)
            statuses[status] += 1
    if rows:
        from .summary import print_rows

        print_rows(rows)
    done = source.rationalisation if isinstance(source, Result) else None
    if form is Form.JSON:
        sys.stdout.write(closing_json(done))
    elif statuses.total() > 1:
        print(f"\n{tally(statuses)}" + ". Add --detail to see each in full." * bool(rows))
    if done:
        print(rationalised(done), file=sys.stderr if form is Form.JSON else sys.stdout)
    return statuses


def _all_told(source: Batch | Result, form: Form, advance: Callable[[int, int], None]) -> Generator[_Told, None, None]:
    tell = partial(_told, form)
    if isinstance(source, Result):
        yield from map(tell, source.connections)
    elif form is Form.DETAIL:
        # Laid out here, since only this process knows the terminal.
        with closing(source.results(advance)) as results:
            yield from map(tell, results)
    else:
        yield from source.digests(tell, advance)


def _told(form: Form, result: ConnectionResult) -> _Told:
    if form is Form.ROWS:
        from .summary import row_of

        return _Told(result.status, result.errors, row_of(result))
    return _Told(result.status, result.errors, connection_json(result) if form is Form.JSON else result)

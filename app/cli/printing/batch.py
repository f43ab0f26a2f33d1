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
from ...reports.revision_lines import revision_lines
from ...reports.wording import printable, rationalised, tally
from .errors_and_json import print_errors
from .progress import progress


class OutputFormat(Enum):
    JSON = "the whole result"
    ROWS = "one table, with a row for each connection"
    DETAIL = "each connection in full"


class _Printout(NamedTuple):
    """What is printed of one connection. `body` is its JSON, its table row or its result, by the output format."""

    status: Status
    errors: list[Problem]
    body: Any


def print_batch(source: Batch | Result, output_format: OutputFormat) -> Counter[Status]:
    """Prints each connection, and returns how many have each status.

    If the workers fail, the JSON is left unclosed, so that it cannot be mistaken for a complete result.
    """
    statuses: Counter[Status] = Counter()
    reported: set[Problem] = set()
    rows = []
    with (
        progress("Designing", printing=output_format is not OutputFormat.ROWS) as advance,
        closing(_printouts(source, output_format, advance)) as found,
    ):
        for status, errors, body in found:
            print_errors(error for error in errors if error not in reported)
            reported.update(errors)
            if output_format is OutputFormat.JSON:
                sys.stdout.write((BETWEEN if statuses else OPENING) + body)
            elif output_format is OutputFormat.DETAIL:
                from .summary import print_connection

                sys.stdout.write("\n" * bool(statuses))
                print_connection(body)
            else:
                rows.append(body)
            statuses[status] += 1
    if rows:
        from .summary import print_rows

        print_rows(rows)
    whole = source if isinstance(source, Result) else None
    if output_format is OutputFormat.JSON:
        sys.stdout.write(closing_json(whole))
    elif statuses.total() > 1:
        print(f"\n{tally(statuses)}" + ". Add --detail to see each in full." * bool(rows))
    stream = sys.stderr if output_format is OutputFormat.JSON else sys.stdout
    if whole and whole.rationalisation:
        print(rationalised(whole.rationalisation), file=stream)
    for heading, text in revision_lines(whole) if whole else ():
        print(printable(f"{heading}: {text}"), file=stream)
    return statuses


def _printouts(
    source: Batch | Result, output_format: OutputFormat, advance: Callable[[int, int], None]
) -> Generator[_Printout, None, None]:
    to_printout = partial(_printout_of, output_format)
    if isinstance(source, Result):
        yield from map(to_printout, source.connections)
    elif output_format is OutputFormat.DETAIL:
        # The details are formatted in this process, since the workers do not know the terminal.
        with closing(source.results(advance)) as results:
            yield from map(to_printout, results)
    else:
        yield from source.digests(to_printout, advance)


def _printout_of(output_format: OutputFormat, result: ConnectionResult) -> _Printout:
    if output_format is OutputFormat.ROWS:
        from .summary import row_of

        return _Printout(result.status, result.errors, row_of(result))
    return _Printout(
        result.status, result.errors, connection_json(result) if output_format is OutputFormat.JSON else result
    )

"""Shows on standard error how far a long run has come. A short one stays silent."""

import math
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 1.0
# When standard error is a log, where a bar cannot be redrawn, a line is printed this often.
_SECONDS_BETWEEN_LINES = 5.0


@contextmanager
def progress(task: str, *, printing: bool = False) -> Iterator[Callable[[int, int], None]]:
    """Shows a task's progress, and yields the function to call with the number done and the total.

    `printing` says that results are printed meanwhile. On a terminal no bar is then shown, since it would be drawn over
    them and they show the progress themselves.
    """
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), TimeRemainingColumn())
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    row, due = bar.add_task(task), time.monotonic() + _QUIET_SECONDS
    if printing and sys.stdout.isatty():
        due = math.inf

    def advance(done: int, total: int) -> None:
        nonlocal due
        bar.update(row, completed=done, total=total)
        if time.monotonic() < due or done == total:
            return
        if sys.stderr.isatty():
            bar.start()
        else:
            print(f"{task}: {done} of {total}", file=sys.stderr, flush=True)
            due = time.monotonic() + _SECONDS_BETWEEN_LINES

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()

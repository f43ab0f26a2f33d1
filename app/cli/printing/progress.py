"""Shows on standard error how far a long run has come. A short one stays silent."""

import math
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 1.0
# In a log, where a bar cannot be redrawn.
_SECONDS_BETWEEN_LINES = 5.0


@contextmanager
def progress(task: str, *, printing: bool = False) -> Iterator[Callable[[int, int], None]]:
    """Gives the function to call with the number done and the total.

    Results that are `printing` to a terminal show their own progress, and a bar would be drawn over them.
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

"""The console on which results are printed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.table import Table

_WIDTH_IN_A_FILE = 160


@contextmanager
def open_console() -> Iterator[Console]:
    """Yields a console, and on leaving prints what it was given, without trailing spaces.

    Text is never parsed as markup, since names and formulas contain square brackets.
    """
    width = None if sys.stdout.isatty() else _WIDTH_IN_A_FILE
    console = Console(markup=False, highlight=False, emoji=False, width=width)
    with console.capture() as captured:
        yield console
    sys.stdout.writelines(line.rstrip() + "\n" for line in captured.get().splitlines())


def table(*headings: str) -> Table:
    """Returns an empty table without borders. Long text wraps, since a truncated formula would mislead."""
    made = Table(box=None, pad_edge=False, show_header=any(headings))
    for heading in headings:
        made.add_column(heading, overflow="fold")
    return made

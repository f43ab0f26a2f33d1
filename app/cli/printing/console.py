"""The console on which results are printed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.table import Table

_WIDTH_IN_A_FILE = 160


@contextmanager
def open_console() -> Iterator[Console]:
    """Text is never read as markup, since names and formulas hold square brackets. No line ends in spaces."""
    width = None if sys.stdout.isatty() else _WIDTH_IN_A_FILE
    console = Console(markup=False, highlight=False, emoji=False, width=width)
    with console.capture() as captured:
        yield console
    sys.stdout.writelines(line.rstrip() + "\n" for line in captured.get().splitlines())


def table(*headings: str) -> Table:
    """Without rules between cells. Long text folds, since a cut formula would mislead."""
    made = Table(box=None, pad_edge=False, show_header=any(headings))
    for heading in headings:
        made.add_column(heading, overflow="fold")
    return made

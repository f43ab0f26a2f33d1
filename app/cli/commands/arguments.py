"""What several commands share: their arguments and options, and the reporting of bad input."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json

BAD_INPUT = 2


class UnitChoice(StrEnum):
    """The kernel's systems of units, repeated here so that a command can start without importing the kernel."""

    SI = "si"
    US = "us"


File = Annotated[Path, typer.Argument(help="A case file (YAML, JSON) or a schedule (CSV, XLSX).", show_default=False)]
Code = Annotated[str | None, typer.Option(help="The code to use in place of the file's.", metavar="ID")]
Method = Annotated[str | None, typer.Option(help="The method to use in place of the file's, or 'none'.", metavar="ID")]
Rules = Annotated[list[Path] | None, typer.Option(help="A folder of your own packs; may be repeated.", metavar="DIR")]
Units = Annotated[
    UnitChoice | None,
    typer.Option(help="Show results in these units, not the case's. JSON stays SI.", case_sensitive=False),
]
Jobs = Annotated[int, typer.Option(help="Work in N processes; 0 is one for each core.", metavar="N")]
Scheduler = Annotated[
    str | None, typer.Option(help="Work on the Dask cluster whose scheduler is here.", metavar="ADDRESS")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON in place of text.")]


@contextmanager
def refusing_bad_input(as_json: bool = False) -> Iterator[None]:
    """Catches an InputError, prints its problems, and ends the command with the exit status for bad input."""
    from ....kernel import InputError

    try:
        yield
    except InputError as error:
        print_errors(error.problems)
        if as_json:
            print_json({"errors": error.problems})
        raise typer.Exit(BAD_INPUT) from None


def write_file(path: Path, text: str) -> None:
    """Writes the whole text to a file, or raises InputError."""
    from ....kernel import InputError, Place, Problem
    from ...reports.files.folder import write_atomically

    try:
        write_atomically(path, text.encode())
    except OSError as error:
        problem = Problem(Place(str(path)), "file", f"cannot be written: {error.strerror}", "Check the path.")
        raise InputError([problem]) from None

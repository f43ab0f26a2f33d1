"""The `template` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors
from .arguments import BAD_INPUT, Rules


def template(
    file: Annotated[Path, typer.Argument(help="The workbook to write.")] = Path("schedule.xlsx"), rules: Rules = None
) -> None:
    """Write a schedule to fill in, with units, drop-down lists, help and an example."""
    from ....codes.packs.catalogue import catalogue_for
    from ....kernel import InputError
    from ...readers.schedule_template import write_template

    try:
        write_template(file, catalogue_for(rules))
    except InputError as error:
        print_errors(error.problems)
        raise typer.Exit(BAD_INPUT) from None
    print(f"Wrote {file}. Fill it in, then run: punchgraph design {file}")

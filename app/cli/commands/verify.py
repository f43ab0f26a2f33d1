"""The `verify` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json
from .arguments import AsJson, Rules, refusing_bad_input


def verify(
    file: Annotated[Path, typer.Argument(help="A result, as 'design --json' writes it.", show_default=False)],
    rules: Rules = None,
    pinned: Annotated[bool, typer.Option("--pinned", help="Use the recorded versions, not the newest.")] = False,
    as_json: AsJson = False,
    everything: Annotated[bool, typer.Option("--all", help="List every change, not the first few.")] = False,
) -> None:
    """Run a stored result again, and name what changed and each known fault that touched it.

    Exit status: 0 nothing, 1 something, 2 it cannot be run.
    """
    from ... import api
    from ..printing.verification import print_verification

    with refusing_bad_input(as_json):
        found = api.verify(file, rules=rules, pinned=pinned)
    print_errors(error for rerun in found.connections for error in rerun.errors)
    print_json(found) if as_json else print_verification(found, everything=everything)
    raise typer.Exit(found.exit_status)

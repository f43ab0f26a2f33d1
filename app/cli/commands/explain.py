"""The `explain` command."""

from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors
from .arguments import BAD_INPUT, Code, File, Method, Rules, Units


def explain(
    file: File,
    value: Annotated[str, typer.Argument(help="A value or a check, such as v_Rd_max.", show_default=False)],
    code: Code = None,
    method: Method = None,
    rules: Rules = None,
    units: Units = None,
    connection: Annotated[str | None, typer.Option(help="Only this connection.", metavar="NAME")] = None,
    load: Annotated[str | None, typer.Option(help="Under this load, not the governing one.", metavar="NAME")] = None,
) -> None:
    """Show the clauses and numbers behind one value, down to the inputs."""
    from ....kernel import RuleError
    from ... import api
    from ...reports.explanation import explanation
    from ..printing.console import open_console

    result = api.design(file, code=code, method=method, rules=rules, units=units)
    print_errors(result.errors)
    try:
        for part in explanation(result, value, connection, load):
            with open_console() as console:
                console.print(part)
    except RuleError as error:
        print_errors([f"{file}: {error.message}. {error.remedy}"])
        raise typer.Exit(BAD_INPUT) from None
    raise typer.Exit(BAD_INPUT if result.exit_status == BAD_INPUT else 0)

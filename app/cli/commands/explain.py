"""The `explain` command."""

from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json
from .arguments import BAD_INPUT, AsJson, Code, File, Method, Rules, Units


def explain(
    file: File,
    value: Annotated[
        str, typer.Argument(help="A name, a printed symbol or a clause: v_Rd_c, vRd,c or 6.4.4.", show_default=False)
    ],
    code: Code = None,
    method: Method = None,
    rules: Rules = None,
    units: Units = None,
    connection: Annotated[str | None, typer.Option(help="Only this connection.", metavar="NAME")] = None,
    load: Annotated[str | None, typer.Option(help="Under this load, not the governing one.", metavar="NAME")] = None,
    depth: Annotated[
        int | None, typer.Option(help="Levels to show; 0 for all. By default, as many as fit two screens.", min=0)
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show the clauses and numbers behind one value, or what one clause gave."""
    from ....codes.auditing import explanation as gathering
    from ....kernel import Place, RuleError
    from ... import api
    from ...reports.explanation import depth_that_fits, explanation
    from ..printing.console import open_console

    result = api.design(file, code=code, method=method, rules=rules, units="si" if as_json else units)
    print_errors(result.errors)
    try:
        found = gathering.explain(result, value, connection, load)
    except RuleError as error:
        print_errors([f"{file}: {error.message}. {error.remedy}"])
        if as_json:
            print_json({"connections": [], "errors": [error.at(Place(str(file)))]})
        raise typer.Exit(BAD_INPUT) from None
    if as_json:
        listed = [each.to_dict(0 if each.by_clause and depth is None else depth or None) for each in found]
        print_json({"connections": listed, "errors": result.errors})
    for each in () if as_json else found:
        with open_console() as console:
            console.print(*explanation(each, depth_that_fits(each) if depth is None else depth or None), sep="\n")
    raise typer.Exit(BAD_INPUT if result.exit_status == BAD_INPUT else 0)

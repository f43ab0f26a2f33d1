"""The `compare` command."""

from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json
from .arguments import AsJson, File, Method, Rules, Units, refusing_bad_input


def compare(
    file: File,
    code: Annotated[
        list[str], typer.Option(help="A code, or CODE+METHOD. Give two or more.", metavar="ID", show_default=False)
    ],
    method: Method = None,
    rules: Rules = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Design under several codes side by side, and trace each difference to the clauses at which they part."""
    from ... import api
    from ..printing.comparison import print_comparison, print_verdicts

    with refusing_bad_input(as_json):
        each = api.comparisons(file, code, method, rules, "si" if as_json else units)
    found = []
    for compared in each:
        found.append(compared)
        if not as_json:
            print_comparison(found[-1])
    print_errors(error for compared in found for error in compared.result.errors)
    if as_json:
        print_json({"codes": list(dict.fromkeys(code)), "connections": [compared.to_dict() for compared in found]})
    elif len(found) > 1:
        print_verdicts(found)
    raise typer.Exit(max(compared.result.exit_status for compared in found))

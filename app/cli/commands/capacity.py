"""The `capacity` command."""

from typing import Annotated

import typer

from .arguments import BAD_INPUT, AsJson, Code, File, Method, Rules, refusing_bad_input


def capacity(
    file: File,
    code: Code = None,
    method: Method = None,
    rules: Rules = None,
    studs: Annotated[
        bool, typer.Option("--studs", help="Also find the most that studs can carry, which is slow.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Give the force that each support can take, for a file that has no loads yet."""
    from ....codes.packs.catalogue import catalogue_for
    from ...study.support_capacities import ASSUMED, support_capacities
    from ..printing.console import open_console, table
    from ..printing.errors_and_json import print_errors, print_json

    with refusing_bad_input(as_json):
        found = support_capacities(file, catalogue_for(rules), code, method, studs=studs)
    errors = list(dict.fromkeys(error for each in found for error in each.errors))
    if as_json:
        print_json({"connections": found, "assumed": ASSUMED})
    else:
        rows = table("Connection", "Location", "Without reinforcement (kN)", *["With studs (kN)"] * studs)
        for each in found:
            forces = (each.unreinforced, each.with_studs)[: 1 + studs]
            rows.add_row(each.name, each.location or "NOT CHECKED", *(f"{V // 1:.0f}" if V else "-" for V in forces))
        with open_console() as console:
            console.print(rows, ASSUMED, sep="\n")
    print_errors(errors)
    raise typer.Exit(BAD_INPUT if errors else 0)

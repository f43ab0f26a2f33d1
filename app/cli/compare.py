"""The `compare` command."""

from typing import Annotated

import typer

from .arguments import AsJson, File, Method, Rules, Units, print_errors, print_json, refusing_bad_input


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
    from ...codes.catalogue import catalogue_for
    from ...codes.upkeep import comparison
    from ...kernel import InputError, Place, Problem
    from .. import api
    from .comparison_tables import print_comparison, print_verdicts

    with refusing_bad_input(as_json):
        codes = list(dict.fromkeys(code))
        if len(codes) < 2:
            raise InputError([Problem(Place(field="--code"), "missing", "names only one code", "Give two or more.")])
        catalogue = catalogue_for(rules)
        drafts = api.read(file, code=codes[0], method=method)
    found = []
    for draft in drafts:
        found.append(comparison.compare(draft, codes, catalogue, units="si" if as_json else units))
        if not as_json:
            print_comparison(found[-1])
    print_errors(error for compared in found for error in compared.result.errors)
    if as_json:
        print_json({"codes": codes, "connections": [compared.to_dict() for compared in found]})
    elif len(found) > 1:
        print_verdicts(found)
    raise typer.Exit(max(compared.result.exit_status for compared in found))

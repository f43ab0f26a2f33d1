"""The commands that look into packs: `rules list`, `show`, `diff`, `impact` and `graph`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json
from .arguments import BAD_INPUT, AsJson, Rules, refusing_bad_input, write_file

_STACK_HELP = "A code, CODE+METHOD or a method. ID@VERSION takes an earlier version."
StackName = Annotated[str, typer.Argument(help=_STACK_HELP, show_default=False)]
WithMethod = Annotated[str | None, typer.Option(help="A method to lay over the code.", metavar="ID")]


class GraphFormat(StrEnum):
    SVG = "svg"
    DOT = "dot"
    MERMAID = "mermaid"


def list_(rules: Rules = None, as_json: AsJson = False) -> None:
    """List the codes and methods that are installed."""
    from ....codes.pack_tools.overview import list_packs
    from ....codes.packs.catalogue import Catalogue
    from ..printing.rules import print_packs

    catalogue = Catalogue(rules or (), strict=False)
    with refusing_bad_input(as_json):
        packs = list_packs(catalogue)
    print_errors(catalogue.faults)
    print_json({"packs": packs, "errors": catalogue.faults}) if as_json else print_packs(packs)
    raise typer.Exit(BAD_INPUT if catalogue.faults else 0)


def show(
    code: Annotated[str | None, typer.Argument(help=_STACK_HELP, show_default=False)] = None,
    method: WithMethod = None,
    national: Annotated[
        bool, typer.Option("--national", help="Show the national parameters across all annexes, as with no CODE.")
    ] = False,
    rules: Rules = None,
    as_json: AsJson = False,
) -> None:
    """Show a code's stack of packs and who supplies each rule; or the national parameters across all annexes."""
    from ....codes.pack_tools.overview import describe, national_tables, select
    from ....codes.packs.catalogue import catalogue_for
    from ..printing.rules import print_national, print_stack

    with refusing_bad_input(as_json):
        catalogue = catalogue_for(rules)
        stack = select(catalogue, code, method) if code else None
        if stack and not national:
            summary = describe(catalogue, stack)
            print_json(summary) if as_json else print_stack(summary)
        else:
            tables = national_tables(catalogue, stack.packs[0].id if stack else None)
            print_json({"editions": tables}) if as_json else print_national(tables)


def diff(
    first: StackName, second: StackName, method: WithMethod = None, rules: Rules = None, as_json: AsJson = False
) -> None:
    """Show the rules in which two codes differ, and the checks that each bears on."""
    from ....codes.pack_tools.overview import difference
    from ....codes.packs.catalogue import catalogue_for
    from ..printing.rules import print_difference

    with refusing_bad_input(as_json):
        found = difference(catalogue_for(rules), first, second, method)
    print_json(found) if as_json else print_difference(found)


def impact(
    rule: Annotated[str, typer.Argument(help="A rule's name, such as gamma_c.", show_default=False)],
    code: Annotated[str | None, typer.Option(help="Under this code; by default under all.", metavar="ID")] = None,
    method: WithMethod = None,
    rules: Rules = None,
    as_json: AsJson = False,
) -> None:
    """Show every check and value that depends on a rule."""
    from ....codes.pack_tools import overview
    from ....codes.packs.catalogue import catalogue_for
    from ..printing.rules import print_impact

    with refusing_bad_input(as_json):
        found = overview.impact(catalogue_for(rules), rule, code, method)
    print_json(found) if as_json else print_impact(found)


def graph(
    code: StackName,
    rule: Annotated[str | None, typer.Option(help="Only this rule's neighbourhood.", metavar="NAME")] = None,
    depth: Annotated[int, typer.Option(help="The most steps from --rule; 0 for no limit.", min=0)] = 2,
    form: Annotated[
        GraphFormat | None, typer.Option("--format", help="By default from the ending of --out, and otherwise svg.")
    ] = None,
    out: Annotated[Path | None, typer.Option(help="Write to this file.", metavar="FILE")] = None,
    method: WithMethod = None,
    rules: Rules = None,
    as_json: AsJson = False,
) -> None:
    """Draw the graph of a code's rules."""
    from ....codes.pack_tools.overview import rule_graph
    from ....codes.packs.catalogue import catalogue_for
    from ....kernel import InputError, Place, Problem
    from ...reports.drawings.rule_diagram import to_dot, to_mermaid, to_svg

    endings = {".svg": GraphFormat.SVG, ".dot": GraphFormat.DOT, ".gv": GraphFormat.DOT, ".mmd": GraphFormat.MERMAID}
    with refusing_bad_input(as_json):
        found = rule_graph(catalogue_for(rules), code, method, rule, depth or None)
        form = form or (endings.get(out.suffix.lower()) if out else GraphFormat.SVG)
        if not form:
            remedy = f"End it in {', '.join(endings)}, or give --format."
            raise InputError([Problem(Place(str(out)), "file", "its ending names no format", remedy)])
        text = {GraphFormat.SVG: to_svg, GraphFormat.DOT: to_dot, GraphFormat.MERMAID: to_mermaid}[form](found)
        if out:
            write_file(out, text)
            print(f"Wrote {len(found.rules)} rules to {out}.", file=sys.stderr)
    if as_json:
        print_json(found)
    elif not out:
        print(text, end="")

"""The `import` command."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from .arguments import BAD_INPUT, AsJson, refusing_bad_input


def import_(
    plan: Annotated[Path, typer.Argument(help="A DXF plan or an IFC model.", show_default=False)],
    layer: Annotated[
        list[str] | None,
        typer.Option(
            help="A drawing's layer for slab, columns, walls, openings or labels; may be repeated.", metavar="ROLE=NAME"
        ),
    ] = None,
    units: Annotated[str | None, typer.Option(help="mm, cm, m, in or ft, in place of the file's.", metavar="U")] = None,
    as_json: AsJson = False,
    out: Annotated[
        Path | None, typer.Option(help="Write each floor's file, picture and schedule here.", metavar="DIR")
    ] = None,
    defaults: Annotated[
        Path | None,
        typer.Option(help="With --out: a case file of keys for every floor, such as the code.", metavar="FILE"),
    ] = None,
    revise: Annotated[
        bool, typer.Option("--revise", help="With --out: it revises the floors there, whatever file they came from.")
    ] = False,
) -> None:
    """Read floors from a plan or a model. With no layers named, list a drawing's layers."""
    from ....kernel import InputError, Place, Problem
    from ...importing.floor_files import write_import
    from ...importing.plans import import_plan
    from ..printing.errors_and_json import print_errors, print_json
    from ..printing.imported import print_import

    layers: dict[str, list[str]] = {}
    with refusing_bad_input(as_json):
        for role, _, name in (each.partition("=") for each in layer or ()):
            if not name:
                problem = Problem(Place(field=f"--layer {role}"), "form", "names no layer", "Write ROLE=NAME.")
                raise InputError([problem])
            layers.setdefault(role.strip().lower(), []).append(name)
        if (defaults or revise) and not out:
            option = "--defaults" if defaults else "--revise"
            raise InputError([Problem(Place(field=option), "conflict", "has no meaning without --out", "Add it.")])
        found = import_plan(plan, layers=layers, units=units)
        written = write_import(found, out, defaults, revise=revise) if out and not found.errors else None
    if as_json:
        changes = {each.name: each.changes for each in written.floors if each.changes is not None} if written else {}
        print_json(found.to_dict() | {"changes": changes})
    else:
        print_import(found, written, with_layers=not layers)
    print_errors(found.errors)
    for message in (
        (*written.notes, *(f"The earlier file is kept as {path}" for path in written.superseded)) if written else ()
    ):
        print(message, file=sys.stderr)
    raise typer.Exit(BAD_INPUT if found.errors else 0)

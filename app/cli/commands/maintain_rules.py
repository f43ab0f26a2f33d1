"""The commands for those who write packs: `rules new`, `check`, `record` and `schema`."""

import json
from collections.abc import Sequence
from dataclasses import astuple
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..printing.errors_and_json import print_errors, print_json
from ..printing.progress import progress
from .arguments import AsJson, Rules, refusing_bad_input, write_file

if TYPE_CHECKING:
    from rich.table import Table

    from ....codes.pack_tools.mutation import MutationTally


class SchemaSubject(StrEnum):
    PACK = "pack"
    CASE = "case"
    ERRATA = "errata"


def new(
    pack: Annotated[str, typer.Argument(help="The id of the new annex.", metavar="ID", show_default=False)],
    extends: Annotated[
        str,
        typer.Option(
            help="The code that it builds on. For a new code, see docs/add-a-code.md.",
            metavar="CODE",
            show_default=False,
        ),
    ],
    out: Annotated[Path, typer.Option(help="The folder to write ID.yaml in.", metavar="DIR")] = Path(),
    rules: Rules = None,
    as_json: AsJson = False,
) -> None:
    """Start a national annex, with every nationally determined parameter listed and an example to fill in."""
    from ....codes.pack_tools.new_annex import start_annex
    from ....codes.packs.catalogue import catalogue_for

    with refusing_bad_input(as_json):
        started = start_annex(catalogue_for(rules), pack, extends, out)
    if as_json:
        print_json(started)
    else:
        print(f"Wrote {started.file}, with the {len(started.parameters)} national parameters of {started.extends}.")
        print(f"Edit it, and then run: punchgraph rules check {out}")


def check(
    folder: Annotated[
        Path | None, typer.Argument(help="A folder of packs; by default, all that are installed.", metavar="[DIR]")
    ] = None,
    rules: Rules = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Change each coefficient by 5 %, and warn where no example fails.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Check packs: schema, names, units, cycles, citations, unused rules, examples and what they do not reach."""
    from ....codes.pack_tools.pack_check import GAPS, audit
    from ..printing.console import open_console, table

    with progress("Changing coefficients") as advance:
        found = audit(folder, rules or (), mutate=mutate, progress=advance)
    print_errors(found.errors)
    if as_json:
        print_json(found)
        raise typer.Exit(found.exit_status(strict=strict))
    for label, problems in (("failure", found.failures), ("warning", found.warnings)):
        for index, problem in enumerate(problems):
            if label == "warning" and index and problem.code in GAPS and problems[index - 1].code not in GAPS:
                print("\nThe warnings above could give a wrong result. Those below are gaps in the examples.")
            print(f"{label}: {problem}")
    packs = table("Pack", "Version", "Status", "Examples that agree", "Rules and branches reached", "Loads as")
    for pack in found.packs:
        counts = (f"{pack.examples_held} of {pack.examples}", f"{pack.parts_reached} of {pack.parts}")
        packs.add_row(pack.id, pack.version, pack.status, *counts, ", ".join(pack.stacks) or "DOES NOT LOAD")
    with open_console() as console:
        if found.packs:
            console.print(packs)
        if found.mutation:
            console.print(_mutation_table(found.mutation))
        console.print(f"Errors: {len(found.errors)}. Failures: {len(found.failures)}. Warnings: {len(found.warnings)}.")
    raise typer.Exit(found.exit_status(strict=strict))


def _mutation_table(tallies: Sequence["MutationTally"]) -> "Table":
    from ..printing.console import table

    shown = table("Coefficients of", "Changes caught", "Share", "Zeros left out", "Bounds left out")
    rows = [astuple(tally) for tally in tallies]
    total = ("All", *map(sum, list(zip(*rows, strict=True))[1:]))
    for owner, changes, caught, zeros, bounds in (*rows, total):
        # Rounded down, so that 100 % means all.
        share = f"{1000 * caught // changes / 10:g} %" if changes else ""
        shown.add_row(owner, f"{caught} of {changes}", share, str(zeros), str(bounds))
    return shown


def record(
    folder: Annotated[Path, typer.Argument(help="A folder of packs.", metavar="DIR", show_default=False)],
    only_check: Annotated[bool, typer.Option("--check", help="Write nothing; fail if a version is new.")] = False,
    as_json: AsJson = False,
) -> None:
    """Record the version and hash of each pack in DIR/versions.json. New content needs a new version."""
    from ....codes.pack_tools import version_ledger

    with refusing_bad_input(as_json):
        entries = (version_ledger.unrecorded if only_check else version_ledger.record)(folder)
    if as_json:
        print_json({"unrecorded" if only_check else "recorded": entries})
    else:
        lines = [f"{'Not recorded:' if only_check else 'Recorded'} {entry.id} {entry.version}" for entry in entries]
        print("\n".join(lines) or "Every pack is as recorded.")
    raise typer.Exit(int(only_check and bool(entries)))


def schema(
    subject: Annotated[SchemaSubject, typer.Argument(help="The kind of file.", show_default=False)],
    out: Annotated[Path | None, typer.Option(help="Write to this file.", metavar="FILE")] = None,
    _: Annotated[bool, typer.Option("--json", help="A schema is always JSON.")] = False,
) -> None:
    """Print the JSON Schema by which an editor completes packs, case files or errata."""
    from ...json_schemas import case_schema, errata_schema, pack_schema

    schemas = {SchemaSubject.PACK: pack_schema, SchemaSubject.CASE: case_schema, SchemaSubject.ERRATA: errata_schema}
    text = json.dumps(schemas[subject](), indent=1) + "\n"
    with refusing_bad_input():
        write_file(out, text) if out else print(text, end="")

"""The `design` command."""

import datetime
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..printing.progress import progress
from .arguments import AsJson, Code, File, Jobs, Method, Rules, Scheduler, Units, refusing_bad_input

if TYPE_CHECKING:
    from ....codes.result.building_result import Result
    from ...reports.title_block import TitleBlock

Out = Annotated[
    Path | None, typer.Option(help="Write reports, drawings, the parts list and result.json here.", metavar="DIR")
]
Detail = Annotated[bool, typer.Option("--detail", help="Print every connection in full, not as one row of a table.")]
RailTypes = Annotated[int | None, typer.Option(help="Keep to at most N types of rail in all.", metavar="N", min=1)]
_TITLE_BLOCK_PANEL = "Title block"


def design(
    file: File,
    code: Code = None,
    method: Method = None,
    rules: Rules = None,
    units: Units = None,
    as_json: AsJson = False,
    detail: Detail = False,
    out: Out = None,
    rail_types: RailTypes = None,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
    project: Annotated[str, typer.Option(help="The project's name.", rich_help_panel=_TITLE_BLOCK_PANEL)] = "",
    job: Annotated[str, typer.Option("--job-number", help="The job number.", rich_help_panel=_TITLE_BLOCK_PANEL)] = "",
    by: Annotated[str, typer.Option(help="Who made the calculation.", rich_help_panel=_TITLE_BLOCK_PANEL)] = "",
    checked: Annotated[str, typer.Option(help="Who checked it.", rich_help_panel=_TITLE_BLOCK_PANEL)] = "",
    date: Annotated[str | None, typer.Option(help="By default, today's.", rich_help_panel=_TITLE_BLOCK_PANEL)] = None,
) -> None:
    """Design each connection in a file, or check the layout that it gives."""
    from ....codes.verdict.decision import Effort, exit_status
    from ...api import Batch, rationalise
    from ...parallel.chunks import Workers
    from ..printing.batch import OutputFormat, print_batch

    with refusing_bad_input(as_json):
        workers = Workers(jobs, scheduler)
    batch = Batch.of(file, Effort.BEST, code, method, rules, workers, units)
    output_format = (
        OutputFormat.JSON if as_json else OutputFormat.DETAIL if detail or len(batch.drafts) == 1 else OutputFormat.ROWS
    )
    with refusing_bad_input():
        result = None
        if out or rail_types:
            with progress("Designing") as advance:
                result = batch.result(advance)
        if result and rail_types:
            with progress("Rationalising") as advance:
                result = rationalise(result, rail_types, advance)
        statuses = print_batch(result or batch, output_format)
    if out and result and _is_malformed(result):
        print(f"Nothing was checked, so {out} is left as it was: any outputs there are older.", file=sys.stderr)
    elif out and result:
        from ...reports.title_block import TitleBlock

        dated = datetime.date.today().isoformat() if date is None else date
        _write_outputs(result, out, TitleBlock(project, job, by, checked, dated), file)
    raise typer.Exit(result.exit_status if result else exit_status(statuses))


def _is_malformed(result: "Result") -> bool:
    """Returns whether nothing was checked because the file is malformed, in which case earlier outputs are kept.

    A figure that is out of range or out of scope does not count: outputs that show an earlier pass must then be
    replaced.
    """
    any_checked = any(connection.evaluation for connection in result.connections)
    return not any_checked and any(problem.code not in ("range", "out_of_scope") for problem in result.errors)


def _write_outputs(result: "Result", out: Path, block: "TitleBlock", file: Path) -> None:
    from ...reports.files.folder import write_folder
    from ...reports.files.outputs import files_of

    files = files_of(result, block)
    sys.stdout.flush()
    with refusing_bad_input(), progress("Writing") as advance:
        kept = write_folder(out, files, [file], advance)
    for path in kept:
        print(f"An earlier output had been edited; it is kept as {path}", file=sys.stderr)
    print(f"Wrote {len(files)} files to {out}. Start with {out / 'report.html'} or report.pdf.", file=sys.stderr)

"""The `design` command."""

import datetime
import sys
from contextlib import nullcontext, suppress
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ...standard_streams import OutputLost
from ..printing.progress import progress
from .arguments import AsJson, Code, File, Method, Rules, Scheduler, Units, refusing_bad_input

if TYPE_CHECKING:
    from ....codes.result.building_result import Result

Out = Annotated[
    Path | None, typer.Option(help="Write reports, drawings, the parts list and result.json here.", metavar="DIR")
]
Detail = Annotated[bool, typer.Option("--detail", help="Print every connection in full, not as one row of a table.")]
RailTypes = Annotated[int | None, typer.Option(help="Keep to at most N types of rail in all.", metavar="N", min=1)]
Issued = Annotated[
    Path | None,
    typer.Option(
        help="Keep each layout of this earlier result.json that still passes, and list the changes.", metavar="FILE"
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        help="Work in N processes; 0 is one for each core, which is the default for a large file.", metavar="N"
    ),
]


class ReportLength(StrEnum):
    SHORT = "short"
    FULL = "full"


def _title_block_option(flag: str, text: str, metavar: str | None = None) -> Any:
    return typer.Option(flag, help=text, metavar=metavar, rich_help_panel="Title block, in place of the file's")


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
    issued: Issued = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    report: Annotated[
        ReportLength, typer.Option(help="With --out: a short calculation, or every step.", case_sensitive=False)
    ] = ReportLength.SHORT,
    project: Annotated[str | None, _title_block_option("--project", "The project's name.")] = None,
    job: Annotated[str | None, _title_block_option("--job-number", "The job number.")] = None,
    by: Annotated[str | None, _title_block_option("--by", "Who made the calculation.")] = None,
    checked: Annotated[str | None, _title_block_option("--checked", "Who checked it.")] = None,
    date: Annotated[str | None, _title_block_option("--date", "By default the file's, or else today's.")] = None,
    revision: Annotated[str | None, _title_block_option("--revision", "The revision, such as B or P02.")] = None,
    logo: Annotated[str | None, _title_block_option("--logo", "A PNG or JPEG image.", "FILE")] = None,
) -> None:
    """Design each connection in a file, or check the layout that it gives."""
    from ....codes.verdict.decision import Effort, exit_status
    from ....kernel import InputError, Place, Problem
    from ...api import Batch, rationalise
    from ...parallel.chunks import Workers
    from ..printing.batch import OutputFormat, print_batch

    with refusing_bad_input(as_json):
        automatic = jobs is None and scheduler is None
        workers = Workers(0, optional=True) if automatic else Workers(1 if jobs is None else jobs, scheduler)
        flags = {"project": project, "job": job, "by": by, "checked": checked, "date": date, "revision": revision}
        flags["logo"] = logo and _read_logo(logo)
        if issued and rail_types:
            remedy = "A revision already keeps to the issued types where it can. Leave one out."
            raise InputError([Problem(Place(field="--rail-types"), "conflict", "is given as well as --issued", remedy)])
        if issued and out and issued.resolve() == (out / "result.json").resolve():
            message, remedy = "would be replaced, and what was issued lost", "Write the revision to another folder."
            raise InputError([Problem(Place(str(issued), field="--issued"), "conflict", message, remedy)])
    batch = Batch.of(file, Effort.BEST, code, method, rules, workers, units)
    output_format = (
        OutputFormat.JSON if as_json else OutputFormat.DETAIL if detail or len(batch.drafts) == 1 else OutputFormat.ROWS
    )
    result = None
    if issued:
        with refusing_bad_input(as_json), progress("Designing") as advance:
            result = batch.revised(issued, advance)
    with refusing_bad_input():
        if not result and (out or rail_types):
            with progress("Designing") as advance:
                result = batch.result(advance)
        if result and rail_types:
            with progress("Rationalising") as advance:
                result = rationalise(result, rail_types, advance)
        # The outputs are written even if what is printed cannot be delivered. The exit status still reports that.
        with suppress(OutputLost) if out else nullcontext():
            statuses = print_batch(result or batch, output_format)
            sys.stdout.flush()
    if out and result and _is_malformed(result):
        print(f"Nothing was checked, so {out} is left as it was: any outputs there are older.", file=sys.stderr)
    elif out and result:
        given = {key: value for key, value in flags.items() if value is not None}
        block = {"date": datetime.date.today().isoformat(), **result.title_block, **given}
        _write_outputs(replace(result, title_block=block), out, file, report)
    raise typer.Exit(result.exit_status if result else exit_status(statuses))


def _read_logo(named: str) -> str:
    """Returns the image at a path, or in a data URI, as a checked data URI. Raises InputError."""
    from ....kernel import Place
    from ...readers.logo import is_data_uri, logo_from_data_uri, logo_from_image
    from ...readers.tables.files import read_file

    if is_data_uri(named):
        return logo_from_data_uri(named, Place(field="--logo"))
    return logo_from_image(read_file(Path(named)).content, Place(named, field="--logo"))


def _is_malformed(result: "Result") -> bool:
    """Returns whether nothing was checked because the file is malformed, in which case earlier outputs are kept.

    A figure that is out of range or out of scope does not count: outputs that show an earlier pass must then be
    replaced.
    """
    any_checked = any(connection.evaluation for connection in result.connections)
    return not any_checked and any(problem.code not in ("range", "out_of_scope") for problem in result.errors)


def _write_outputs(result: "Result", out: Path, file: Path, report: ReportLength) -> None:
    from ...reports.files.folder import write_folder
    from ...reports.files.outputs import files_of
    from ...reports.title_block import title_block_of

    files = files_of(result, title_block_of(result), full=report is ReportLength.FULL, ahead=True)
    with refusing_bad_input(), progress("Writing") as advance:
        kept = write_folder(out, files, [file], advance)
    for path in kept:
        print(f"An earlier output had been edited; it is kept as {path}", file=sys.stderr)
    print(f"Wrote {len(files)} files to {out}. Start with {out / 'report.html'} or report.pdf.", file=sys.stderr)

"""The `study` command."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, closing
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..printing.progress import progress
from ..process.exit_status import INTERRUPTED
from .arguments import Jobs, Rules, Scheduler, refusing_bad_input

if TYPE_CHECKING:
    from ....codes.packs.catalogue import Catalogue
    from ....codes.verdict.decision import Status
    from ...parallel.chunks import Workers
    from ...study.rows import CsvRows
    from ...study.study_file import StudyPlan

Repeatable = list[str] | None


def study(
    file: Annotated[Path, typer.Argument(help="A case file, which may have a 'study' section.", show_default=False)],
    vary: Annotated[
        Repeatable,
        typer.Option(help="As slab.h=200:400:25 or slab.fck=30,40; may be repeated.", metavar="FIELD=VALUES"),
    ] = None,
    code: Annotated[Repeatable, typer.Option(help="A code, or CODE+METHOD; may be repeated.", metavar="ID")] = None,
    method: Annotated[Repeatable, typer.Option(help="A method, or 'none'; may be repeated.", metavar="ID")] = None,
    task: Annotated[str | None, typer.Option(help="'design' (the default) or 'check'.", metavar="WORD")] = None,
    column: Annotated[
        Repeatable,
        typer.Option(help="capacity, steel, utilisation, or any value or check; may be repeated.", metavar="NAME"),
    ] = None,
    chart: Annotated[Repeatable, typer.Option(help="A column to draw; may be repeated.", metavar="NAME")] = None,
    out: Annotated[
        Path | None, typer.Option(help="Write the rows here and charts beside it, or resume.", metavar="FILE.csv")
    ] = None,
    restart: Annotated[bool, typer.Option("--restart", help="Replace the rows of an earlier study.")] = False,
    rules: Rules = None,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
) -> None:
    """Sweep a case's inputs and codes over ranges, write a CSV row for each combination, and draw charts."""
    from ....codes.packs.catalogue import catalogue_for
    from ....codes.verdict.decision import exit_status
    from ...parallel.chunks import Workers
    from ...reports.wording import tally
    from ...study.study_file import StudyOptions, read_plan

    with refusing_bad_input():
        workers, catalogue = Workers(jobs, scheduler), catalogue_for(rules)
        plan = read_plan(
            file, StudyOptions(vary or (), code or (), method or (), column or (), chart or (), task), catalogue
        )
        for warning in (*plan.warnings, *["Charts are drawn only with --out."] * bool(plan.charts and not out)):
            _print_message(f"warning: {warning}")
        statuses = (
            _write_rows(plan, catalogue, workers, out, file, restart) if out else _print_rows(plan, catalogue, workers)
        )
        _print_message(tally(statuses, "case") + (f". The rows are in {out}." if out else "."))
        if out and plan.charts:
            _write_charts(plan, out, file)
    raise typer.Exit(exit_status(statuses))


def _print_message(message: str) -> None:
    print(message, file=sys.stderr)


def _print_rows(plan: "StudyPlan", catalogue: "Catalogue", workers: "Workers") -> "Counter[Status]":
    from ...parallel.chunks import run_in_chunks

    statuses: Counter[Status] = Counter()
    with (
        progress("Studying", printing=True) as advance,
        closing(run_in_chunks(plan.study.work(0), catalogue, workers)) as runs,
    ):
        for run, rows in runs:
            # The byte-order mark is dropped: only Excel needs it, and Excel does not read a pipe.
            header = b"" if statuses else plan.study.header().decode("utf-8-sig").encode()
            sys.stdout.buffer.write(header + rows.text)
            sys.stdout.buffer.flush()
            statuses += rows.statuses
            advance(run.stop, plan.study.sweep.size)
    return statuses


def _write_rows(
    plan: "StudyPlan", catalogue: "Catalogue", workers: "Workers", out: Path, source: Path, restart: bool
) -> "Counter[Status]":
    from ...parallel.chunks import run_in_chunks
    from ...reports.files.folder import clear_folder
    from ...study.resumable_csv import open_resumable_csv

    size = plan.study.sweep.size
    with ExitStack() as stack:

        def runs_after(done: int) -> Iterator[tuple[range, "CsvRows"]]:
            return stack.enter_context(closing(run_in_chunks(plan.study.work(done), catalogue, workers)))

        runs = None
        if restart:
            # The first new rows are worked out before the old ones are discarded, in case the workers cannot start.
            runs = runs_after(0)
            runs = chain([next(runs)], runs)
        file = stack.enter_context(open_resumable_csv(out, plan, restart=restart))
        if file.done:
            _print_message(
                f"Resuming after row {file.done} of {size}." if file.done < size else "The rows are complete already."
            )
        try:
            if file.done < size:
                # Charts are drawn from finished rows, so any that are there show an earlier study.
                _report_kept_charts(clear_folder(_charts_folder(out), [source, out]))
            with progress("Studying") as advance:
                for run, rows in runs or runs_after(file.done):
                    file.add(rows)
                    advance(run.stop, size)
        except KeyboardInterrupt:
            _print_message(
                f"Stopped after row {file.done} of {size}. The same command{' without --restart' * restart} resumes."
            )
            raise typer.Exit(INTERRUPTED) from None
    return file.record.statuses


def _charts_folder(out: Path) -> Path:
    return out.with_name(f"{out.stem}-charts")


def _report_kept_charts(charts: list[Path]) -> None:
    for path in charts:
        _print_message(f"An earlier chart had been edited; it is kept as {path}")


def _write_charts(plan: "StudyPlan", out: Path, file: Path) -> None:
    from ...reports.files.folder import write_folder
    from ...study.chart_files import chart_files

    _report_kept_charts(write_folder(_charts_folder(out), chart_files(out, plan, file.name), [file, out]))
    _print_message(f"The charts are in {_charts_folder(out)}.")

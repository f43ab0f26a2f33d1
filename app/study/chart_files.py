"""Makes a study's charts into SVG files, each with notes that name the program, the case file and the rules."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from ...codes.verdict.decision import Effort
from ..reports.files.file_names import file_stems
from ..reports.wording import program_and_version
from .chart_svg import Figure, chart_svg
from .charts import figures_from_csv
from .study_file import StudyPlan


def chart_files(rows: Path, plan: StudyPlan, case_file: str) -> dict[str, Callable[[], bytes]]:
    task = "Checked as given" if plan.study.effort is Effort.CHECK else "Designed"
    packs = (f"{pack.id} {pack.version}" + " (provisional)" * (pack.status == "provisional") for pack in plan.packs)
    notes = [
        f"{task} by {program_and_version()}. Other inputs are those of {case_file}.",
        f"Rules: {', '.join(packs)}.",
    ]
    drawn = figures_from_csv(rows, plan.study, plan.charts, notes + plan.study.sweep.overridden)
    stems = file_stems(figure.name for figure in drawn)
    return {f"{stem}.svg": partial(_svg_bytes, figure) for stem, figure in zip(stems, drawn, strict=True)}


def _svg_bytes(figure: Figure) -> bytes:
    return chart_svg(figure).encode()

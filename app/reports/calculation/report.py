"""Composes the calculation report: a summary, a chapter for each connection, and an appendix."""

import math

from ....codes.result.building_result import Result
from .. import wording
from ..rail_types import Marks, marks_of
from ..title_block import TitleBlock
from .appendix import APPENDIX, Appendix
from .chapter import chapter_of
from .document import Chapter, Document
from .sheet.connection_sheet import sheet_of
from .sheet.step_lines import Written
from .summary import summary_blocks

_TITLE, _SUMMARY = "Punching shear calculation", "summary"
# typst holds a whole document in memory, and a browser a whole page.
_CONNECTIONS_IN_A_VOLUME = 64


def volumes_of(result: Result) -> list[range]:
    """Returns the indexes of the connections in each volume. The volumes are of nearly equal size."""
    total = len(result.connections)
    share = math.ceil(total / math.ceil(total / _CONNECTIONS_IN_A_VOLUME)) if total else 1
    return [range(start, min(start + share, total)) for start in range(0, max(total, 1), share)]


def report_of(
    result: Result,
    block: TitleBlock | None = None,
    marks: Marks | None = None,
    *,
    full: bool = False,
    volume: int | None = None,
) -> Document:
    """Composes a report of calculation sheets, or with `full` one that sets out every step.

    `volume`, counted from 1, chooses one of `volumes_of`. The first lists the whole building in its summary, and each
    other its own connections; each has its own appendix. `marks` are the building's rail marks.
    """
    marks, appendix = marks_of(result) if marks is None else marks, Appendix()
    volumes = volumes_of(result) if volume else [range(len(result.connections))]
    every = {f"c{index + 1}": found for index, found in enumerate(result.connections)}
    own = {f"c{index + 1}": result.connections[index] for index in volumes[(volume or 1) - 1]}
    chapters, written = [], Written()
    for anchor, found in own.items():
        appendix.add_packs(found.packs)
        short = found.evaluation and not full
        chapters.append(
            sheet_of(found, anchor, marks, appendix, written) if short else chapter_of(found, anchor, marks)
        )
    if len(every) > 1:
        listed = every if (volume or 1) == 1 else own
        chapters.insert(0, Chapter("Summary", _SUMMARY, list(summary_blocks(result, listed))))
    if closing := list(appendix.blocks()):
        chapters.append(Chapter("Appendix", APPENDIX, closing, runs_on=len(every) == 1))
    title = _TITLE if len(volumes) == 1 else f"{_TITLE}, volume {volume} of {len(volumes)}"
    where = {f"c{index + 1}": number for number, indexes in enumerate(volumes, 1) for index in indexes}
    elsewhere = {anchor: number for anchor, number in where.items() if anchor not in own and volume == 1}
    return Document(title, block or TitleBlock(), wording.program_and_version(), chapters, elsewhere)

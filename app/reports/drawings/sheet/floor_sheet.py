"""Lays a floor's plan on a sheet of standard paper, beside a table of its connections.

The plan keeps its coordinates, and the sheet is drawn round it.
"""

import math
from collections import Counter
from collections.abc import Iterator

from .....codes.result.connection_result import ConnectionResult
from .....kernel import UnitSystem
from ... import wording
from ...rail_types import Marks, rails_with_types
from ...title_block import TitleBlock
from ..annotation import legend
from ..floor_plan import FloorPlan, FloorResult, position_of, verdict_of
from ..shapes import Drawing, Label, Paper, Path, Window
from . import title_panel
from .paper import MARGIN, PAPERS, ROW, TEXT, Panel, PaperSize, Table, all_scales, scale_name

# In mm on paper.
_PADDING, _BORDER, _HEAD, _LEGEND_COLUMN = 3.0, 14.0, 16.0, 48.0
_COLUMNS = {"Connection": 22.0, "x": 13.0, "y": 13.0, "Location": 18.0, "Utilisation": 24.0, "Rails": 74.0}
_TABLE_WIDTH = sum(_COLUMNS.values()) + 2 * _PADDING
_MARKS_IN_A_ROW = 3
# The paper grows until the plan fits at this scale, or at the one before it.
_SMALLEST_GOOD_SCALE = 100
_NOTES = (
    "A figure is the utilisation; ! marks a caution. Only effective lengths of perimeter are drawn.",
    "Set the rails out from each connection's own sheet.",
)


def floor_sheet_of(floor: FloorResult, marks: Marks, units: UnitSystem, block: TitleBlock | None = None) -> Drawing:
    plan = FloorPlan(floor, marks)
    rows = [row for result in floor.connections for row in _rows_of(result, marks, units)]
    size, scale, tables = _choose_paper(plan.extent, len(rows), units)
    divide, top, em = size.width - MARGIN - tables * _TABLE_WIDTH, size.height - MARGIN, TEXT * scale
    x, y = plan.extent.outline().centre
    frame = Panel((round(x - scale * (MARGIN + divide) / 2), round(y - scale * size.height / 2)), scale)
    verdict, bar, schedule, title = (Panel(frame.corner, scale) for _ in range(4))
    frame.box((MARGIN, MARGIN), (size.width - MARGIN, top))
    frame.line((divide, MARGIN), (divide, top))

    statuses = Counter(result.status for result in floor.connections)
    warning = "" if all(status.passed for status in statuses) else ". NOT FOR CONSTRUCTION"
    verdict.fitted(wording.tally(statuses) + warning, MARGIN + _PADDING, top - 6, divide - MARGIN - 85, 1.5, bold=True)
    title_panel.draw_scale_bar(bar, divide - 11, top - 9, units)
    per_table = _rows_in_a_table(size)
    for index in range(tables):
        part = Table("Connections", list(_COLUMNS), list(_COLUMNS.values()), rows[index * per_table :][:per_table])
        schedule.table(part, divide + index * _TABLE_WIDTH + _PADDING, top - _PADDING / 2)
    right = size.width - MARGIN - _TABLE_WIDTH
    notes = (*_NOTES, f"Coordinates in {wording.LENGTHS[units]}. North (y) is up, and east (x) to the right.")
    for index, note in enumerate(reversed(notes), 1):
        schedule.fitted(note, right + _PADDING, MARGIN + title_panel.HEIGHT + index * ROW, _TABLE_WIDTH)
    rules = "; ".join(dict.fromkeys(filter(None, map(wording.rules, floor.connections))))
    subject = title_panel.Subject("plan of floor", floor.level or "Floor", floor.level, rules)
    named = f"{scale_name(scale, units)} on {size.name}"
    logo = title_panel.draw_title_block(title, (right, MARGIN), _TABLE_WIDTH, subject, block or TitleBlock(), named)

    samples: list[Path | Label] = []
    across = max(int((divide - MARGIN - _PADDING) / _LEGEND_COLUMN), 1)
    for index, entry in enumerate(plan.legend_entries(em)):
        place = (MARGIN + _PADDING + index % across * _LEGEND_COLUMN, MARGIN + _HEAD - (1 + index // across) * ROW)
        samples += legend([entry], frame.at(*place), em, _LEGEND_COLUMN / TEXT + 2)
    panels = {"frame": frame, "verdict": verdict, "scale": bar, "schedule": schedule, "title-block": title}
    whole = Window(frame.corner, frame.at(size.width, size.height))
    paper = Paper(whole, scale, {name: panel.shapes for name, panel in panels.items()}, logo)
    return Drawing("plan", f"Plan of {floor.name}", em, plan.marked(em), samples, units, paper)


def _rows_of(result: ConnectionResult, marks: Marks, units: UnitSystem) -> Iterator[list[str]]:
    """Yields a connection's row, and further rows for rails that do not fit in it."""
    at = position_of(result)
    counts = Counter(marks[kind] for _, kind in rails_with_types(result)) if result.status.passed else Counter[str]()
    rails = [f"{count} {mark}" for mark, count in counts.items()]
    rails = rails or [wording.reinforcement(result) or "none" if result.status.passed else ""]
    lines = [", ".join(rails[first : first + _MARKS_IN_A_ROW]) for first in range(0, len(rails), _MARKS_IN_A_ROW)]
    place = [wording.signed(units.figure(coordinate)) for coordinate in at] if at else ["", ""]
    in_group = " group" * bool(result.governing and result.governing.load.group)
    yield [result.name, *place, wording.location(result), verdict_of(result) + in_group, lines[0]]
    yield from ([""] * 5 + [line] for line in lines[1:])


def _rows_in_a_table(size: PaperSize) -> int:
    return int((size.height - 2 * MARGIN - title_panel.HEIGHT) / ROW) - len(_NOTES) - 5


def _choose_paper(extent: Window, rows: int, units: UnitSystem) -> tuple[PaperSize, int, int]:
    """Returns the paper, the scale and the number of tables. With too many tables, the largest is widened."""
    largest = PAPERS[units][-1]
    beyond = math.ceil(rows / _rows_in_a_table(largest)) * _TABLE_WIDTH - largest.width / 3
    papers = PAPERS[units] if beyond <= 0 else [PaperSize("this size", largest.width + beyond, largest.height)]
    for size in papers:
        tables = max(math.ceil(rows / _rows_in_a_table(size)), 1)
        room = (
            size.width - 2 * (MARGIN + _BORDER) - tables * _TABLE_WIDTH,
            size.height - 2 * (MARGIN + _HEAD + _PADDING * 2),
        )
        if min(room) > 0:
            scale = next(n for n in all_scales(units) if all(extent.size(axis) / n <= room[axis] for axis in (0, 1)))
            if scale <= _SMALLEST_GOOD_SCALE:
                break
    return size, scale, tables

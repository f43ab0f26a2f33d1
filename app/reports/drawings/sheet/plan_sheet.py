"""Lays a connection's plan on a sheet of standard paper, at the largest standard scale that fits.

The verdict heads the plan and the legend lies below it. The schedule and the title block are on the right. The plan
keeps its coordinates, and the sheet is drawn round it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from .....codes.result.connection_result import ConnectionResult
from .....kernel import UnitSystem
from ... import wording
from ...rail_types import Marks, floor_of, rails_with_types
from ...title_block import TitleBlock
from ..annotation import LegendEntry, legend, wrapped
from ..plan import PlanBuilder, plan_builder
from ..setting_out import RailPosition, rail_positions
from ..shapes import Drawing, Label, Paper, Path, Window
from . import rail_schedule, title_panel
from .paper import DETAIL_SCALES, MARGIN, PAPERS, ROW, TEXT, Panel, PaperSize, all_scales, scale_name

# In mm on paper.
_PADDING, _LEGEND_COLUMN, _SCALE_BAR_WIDTH, _TINY_PLAN = 3.0, 58.0, 76.0, 100.0
_RIGHT_WIDTH = rail_schedule.WIDTH + 2 * _PADDING
# The least that a plan's dimensions and the legend add to its extent, on paper. A scale that leaves less is not tried.
_LEAST_BORDER, _LEAST_LEGEND = 8 * TEXT, 3 * ROW


def sheet_of(result: ConnectionResult, marks: Marks | None = None, block: TitleBlock | None = None) -> Drawing | None:
    """Draws a connection's sheet, or returns None if it has no site to draw."""
    if not (plan := plan_builder(result, marks)):
        return None
    positions = rail_positions(plan.site, [rail for rail, _ in rails_with_types(result)])
    sheet = _SheetBuilder(plan, positions, block or TitleBlock())
    choices = list(_choices(result.units, sheet.least_height, sheet.smallest_scale))
    # Offsets that are too many to dimension on any of these are left to the schedule.
    tries = (sheet.on(*choice, with_offsets=with_offsets) for with_offsets in (True, False) for choice in choices)
    return next(filter(None, tries))


def _choices(units: UnitSystem, least_height: float, smallest_scale: int) -> Iterator[tuple[PaperSize, int]]:
    """Yields papers and scales in order of preference. The paper grows by one size before the studs become too small.

    A schedule that is too long for every standard paper gets one of its own height.
    """
    largest = PaperSize("this size", PAPERS[units][-1].width, math.ceil(least_height))
    papers = [paper for paper in PAPERS[units] if paper.height >= least_height][:2] or [largest]
    yield from ((papers[0], scale) for scale in DETAIL_SCALES[units])
    yield from ((papers[-1], scale) for scale in takewhile(lambda n: n <= smallest_scale, all_scales(units)))


class _SheetBuilder:
    def __init__(self, plan: PlanBuilder, positions: Sequence[RailPosition], block: TitleBlock) -> None:
        self.plan, self.positions, self.block = plan, positions, block
        self.tables = rail_schedule.schedule_tables(plan, positions)
        notes = [*rail_schedule.schedule_notes(plan, positions), plan.orientation()]
        self.notes = [line for note in notes for line in wrapped(note, 1.15 * rail_schedule.WIDTH / TEXT)]
        self.verdict = plan.verdict().split("\n")
        schedule = sum(table.height for table in self.tables) + (len(self.notes) + 1) * ROW
        self.least_height = schedule + title_panel.HEIGHT + 2 * MARGIN + _PADDING
        least = max(DETAIL_SCALES[plan.units][-1], *(plan.extent.size(axis) / _TINY_PLAN for axis in (0, 1)))
        self.smallest_scale = next(scale for scale in all_scales(plan.units) if scale >= least)

    def on(self, size: PaperSize, scale: int, *, with_offsets: bool) -> Drawing | None:
        """Returns the sheet on this paper at this scale, or None if the plan does not fit."""
        left, right = MARGIN + _PADDING, size.width - MARGIN - _RIGHT_WIDTH
        top = size.height - MARGIN - _PADDING - 1.3 * ROW * max(2, len(self.verdict))
        room = (right - left, top - left - _LEAST_LEGEND)
        if any(self.plan.extent.size(axis) / scale + _LEAST_BORDER > room[axis] for axis in (0, 1)):
            return None
        view = self.plan.for_setting_out(TEXT * scale, self.positions, with_offsets=with_offsets)
        columns, legend_height = _in_columns(self.plan.entries, int(room[0] / _LEGEND_COLUMN))
        bottom, seen = left + legend_height, view.window()
        # Lettering keeps its size on paper, so once the plan is tiny a smaller scale can make no more room.
        last_resort = not with_offsets and scale >= self.smallest_scale
        if not last_resort and (seen.size(0) / scale > room[0] or seen.size(1) / scale > top - bottom):
            return None
        x, y = seen.outline().centre
        corner = (round(x - scale * (left + right) / 2), round(y - scale * (bottom + top) / 2))
        frame = Panel(corner, scale)
        samples: list[Path | Label] = []
        for index, entries in enumerate(columns):
            start = frame.at(left + index * _LEGEND_COLUMN, left + legend_height - ROW)
            samples += legend(entries, start, view.em, _LEGEND_COLUMN / TEXT)
        return replace(view, legend=samples, paper=self._paper(frame, size, scale))

    def _paper(self, frame: Panel, size: PaperSize, scale: int) -> Paper:
        result, units = self.plan.result, self.plan.units
        verdict, bar, schedule, title = (Panel(frame.corner, scale) for _ in range(4))
        divide, top = size.width - MARGIN - _RIGHT_WIDTH, size.height - MARGIN
        frame.box((MARGIN, MARGIN), (size.width - MARGIN, top))
        frame.line((divide, MARGIN), (divide, top))
        for index, line in enumerate(self.verdict):
            y, width = top - _PADDING - 1.3 * ROW * (index + 0.5), divide - MARGIN - _SCALE_BAR_WIDTH - 2 * _PADDING
            verdict.fitted(line, MARGIN + _PADDING, y, width, 1.2 if index and result.status.passed else 1.5, bold=True)
        title_panel.draw_scale_bar(bar, divide - 11, top - 9, units)

        y = top - _PADDING / 2
        for table in self.tables:
            schedule.table(table, divide + _PADDING, y)
            y -= table.height
        for index, line in enumerate(self.notes, 1):
            schedule.fitted(line, divide + _PADDING, y - index * ROW + 1, 1.1 * rail_schedule.WIDTH)
        named = f"{scale_name(scale, units)} on {size.name}"
        subject = title_panel.Subject("plan of connection", result.name, floor_of(result), wording.rules(result))
        logo = title_panel.draw_title_block(title, (divide, MARGIN), _RIGHT_WIDTH, subject, self.block, named)
        panels = {"frame": frame, "verdict": verdict, "scale": bar, "schedule": schedule, "title-block": title}
        whole = Window(frame.corner, frame.at(size.width, size.height))
        return Paper(whole, scale, {name: panel.shapes for name, panel in panels.items()}, logo)


def _in_columns(entries: Sequence[LegendEntry], count: int) -> tuple[list[list[LegendEntry]], float]:
    """Divides a legend, in order, into at most `count` columns, and returns them with the tallest's height on paper."""

    def height(entry: LegendEntry) -> float:
        lines = [s.at[1] for s in legend([entry], (0, 0), TEXT, _LEGEND_COLUMN / TEXT) if isinstance(s, Label)]
        return 1.75 * TEXT - min(lines, default=0.0)

    heights = list(map(height, entries))
    limit = max(*heights, sum(heights) / count)
    while True:
        columns: list[list[LegendEntry]] = []
        used = math.inf
        for entry, tall in zip(entries, heights, strict=True):
            if used + tall > limit:
                columns.append([])
                used = 0.0
            columns[-1].append(entry)
            used += tall
        if len(columns) <= count:
            return columns, limit + ROW / 2
        limit += TEXT

"""Draws a sheet's title block and its scale bar."""

import re
from typing import NamedTuple

from .....geometry.shapes.plane import Point
from .....kernel import UnitSystem
from ... import wording
from ...title_block import TitleBlock
from ..shapes import Layer, Window, text_width
from .paper import TEXT, Panel

_CELL = 9.0
HEIGHT = 4 * _CELL
_LOGO_WIDTH = 40.0
_EMBEDDED_IMAGE = re.compile(r"data:image/(png|jpeg);base64,[A-Za-z0-9+/=\s]+")
_LONGEST_BAR, _BAR_PARTS = 62.0, 4


class Subject(NamedTuple):
    """What a sheet shows: the `kind` of drawing, and of what."""

    kind: str
    name: str
    level: str
    rules: str


def draw_title_block(
    panel: Panel, low: Point, width: float, about: Subject, block: TitleBlock, scale: str
) -> tuple[str, Window] | None:
    """Draws the title block from its lower left corner, and returns the logo with its place, if there is one."""
    project, job, by, checked, date, revision = block.fields()
    # Anything but an embedded image would have the sheet fetch a file.
    has_logo = bool(_EMBEDDED_IMAGE.fullmatch(block.logo))
    subject = (f"Punching shear: {about.kind}", about.name)
    rows = [
        [(project, 0.72), (job, 0.28)],
        [(subject, 0.72), (("Level", about.level), 0.28)],
        [
            (("Rules", about.rules), 0.4),
            (("Scale", scale), 0.35),
            (("Program", wording.program_and_version()), 0.25),
        ],
        [(by, 0.25), (checked, 0.25), (date, 0.25), (revision, 0.25)],
    ]
    (left, bottom), top = low, low[1] + HEIGHT
    for index, row in enumerate(rows):
        x, y = left, top - (index + 1) * _CELL
        for cell, share in row:
            wide = share * (width - _LOGO_WIDTH * (has_logo and index < 2))
            panel.box((x, y), (x + wide, y + _CELL), Layer.RULING)
            panel.text(cell[0], x + 1.2, y + _CELL - 2, 0.8)
            panel.fitted(cell[1], x + 1.2, y + 3, wide - 2.4, 1.5 if index < 2 else 1.15, bold=cell is subject)
            x += wide
    panel.box(low, (left + width, top))
    place = Window(
        panel.at(left + width - _LOGO_WIDTH + 2, bottom + 2 * _CELL + 2), panel.at(left + width - 2, top - 2)
    )
    return (block.logo, place) if has_logo else None


def draw_scale_bar(panel: Panel, right: float, y: float, units: UnitSystem) -> None:
    """Draws a bar of four round lengths that ends at `right`. It stays true when a sheet is printed at another size."""
    steps = (1, 2, 3, 6, 12, 24, 48, 60) if units is UnitSystem.US else (25, 50, 100, 200)
    lengths = (step * 10**power * units.length.scale for power in range(7) for step in steps)
    part = max(length for length in lengths if _BAR_PARTS * length / panel.scale <= _LONGEST_BAR)
    drawn = part / panel.scale
    for index in range(_BAR_PARTS + 1):
        x, figure = right - (_BAR_PARTS - index) * drawn, units.figure(index * part)
        panel.text(figure, x - text_width(figure) * TEXT * 0.45, y + 3.6)
        if index < _BAR_PARTS:
            panel.box((x, y), (x + drawn, y + 1.5), Layer.RULING if index % 2 else Layer.SCALE_BAR)
    panel.text(units.length.name, right + 1.5, y + 0.75)

"""Makes a connection's drawing files, from one plan and one section."""

from ....codes.result.connection_result import ConnectionResult
from ..rail_types import Marks
from ..title_block import TitleBlock
from .dxf import dxf
from .section import section_of
from .sheet.plan_sheet import sheet_of
from .svg import svg

SUFFIXES = ("-plan.svg", "-section.svg", ".dxf")


def drawing_files(
    connection: ConnectionResult, block: TitleBlock | None = None, marks: Marks | None = None
) -> dict[str, bytes]:
    """Returns the content of each file by the end of its name, one of `SUFFIXES`. It is empty if nothing is drawn."""
    drawings = sheet_of(connection, marks, block), section_of(connection, marks)
    drawn = [drawing for drawing in drawings if drawing]
    contents = [svg(drawing).encode() if drawing else b"" for drawing in drawings]
    return dict(zip(SUFFIXES, (*contents, dxf(drawn) if drawn else b""), strict=True))

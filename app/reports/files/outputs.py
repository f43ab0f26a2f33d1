"""Every output as a function from a result to text or bytes, and the set of files that they make together."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial

from ....codes.result.building_result import Result
from ....codes.result.connection_result import ConnectionResult
from ..calculation.html import html
from ..calculation.pdf import pdf
from ..calculation.report import report_of
from ..calculation.typesetter import drawing_pdf
from ..drawings.drawing_files import SUFFIXES, drawing_files
from ..drawings.dxf import dxf
from ..drawings.floor_plan import floors_of
from ..drawings.overlay import overlay_dxf
from ..drawings.section import section_of
from ..drawings.sheet.floor_sheet import floor_sheet_of
from ..drawings.sheet.plan_sheet import sheet_of
from ..drawings.svg import svg
from ..rail_types import Marks, marks_of
from ..spreadsheets.csv_and_xlsx import as_csv, as_xlsx
from ..spreadsheets.parts_and_summary import parts_sheet, parts_sheets, summary_sheets
from ..title_block import TitleBlock, title_block_of
from .file_names import file_stems
from .ifc_rails import can_write_ifc, rails_ifc
from .report_volumes import ReportVolumes
from .streamed_json import result_bytes

Files = Mapping[str, Callable[[], bytes]]


def result_json(result: Result) -> str:
    return result_bytes(result).decode()


def report_html(result: Result, block: TitleBlock | None = None, *, full: bool = False) -> str:
    """Returns the whole report as one page: a calculation sheet for each connection, or with `full` every step."""
    return html(report_of(result, title_block_of(result, block), full=full))


def report_pdf(result: Result, block: TitleBlock | None = None, *, full: bool = False) -> bytes:
    return pdf(report_of(result, title_block_of(result, block), full=full))


def parts_csv(result: Result) -> bytes:
    return as_csv(parts_sheet(result))


def parts_xlsx(result: Result, block: TitleBlock | None = None) -> bytes:
    return as_xlsx(parts_sheets(result, title_block_of(result, block)))


def summary_xlsx(result: Result, block: TitleBlock | None = None) -> bytes:
    return as_xlsx(summary_sheets(result, title_block_of(result, block)))


def plan_svg(connection: ConnectionResult, marks: Marks | None = None, block: TitleBlock | None = None) -> str:
    """Returns a connection's drawing sheet as SVG. Like the other drawings, it is empty where there is nothing to draw.

    `marks` are the building's rail marks, from `marks_of`.
    """
    return svg(plan) if (plan := sheet_of(connection, marks, block)) else ""


def section_svg(connection: ConnectionResult, marks: Marks | None = None) -> str:
    return svg(section) if (section := section_of(connection, marks)) else ""


def drawing_dxf(connection: ConnectionResult, marks: Marks | None = None, block: TitleBlock | None = None) -> bytes:
    drawings = [drawing for drawing in (sheet_of(connection, marks, block), section_of(connection, marks)) if drawing]
    return dxf(drawings) if drawings else b""


def files_of(result: Result, block: TitleBlock | None = None, *, full: bool = False, ahead: bool = False) -> Files:
    """Returns each output's path within the folder, with the function that makes it. No output is made yet.

    `full` asks for a report of every step. `ahead` is for a caller that makes every file, in order: another process
    then sets each PDF while the rest are made.
    """
    marks, block = marks_of(result), title_block_of(result, block)
    report = ReportVolumes(result, block, marks, full=full, ahead=ahead)
    makers: dict[str, Callable[[], str | bytes]] = {**report.pages(), "result.json": partial(result_bytes, result)}
    checked = [connection for connection in result.connections if connection.evaluation]
    # A connection's drawings are made together, and its files are asked for one after another.
    drawn = lru_cache(1)(lambda index: drawing_files(checked[index], block, marks))

    def drawing(index: int, suffix: str) -> bytes:
        return drawn(index)[suffix]

    floors = floors_of(result)
    floor_sheet = lru_cache(1)(lambda index: floor_sheet_of(floors[index], marks, result.units, block))

    def floor_file(index: int, suffix: str) -> str | bytes:
        sheet = floor_sheet(index)
        return dxf([sheet]) if suffix == ".dxf" else svg(sheet) if suffix == ".svg" else drawing_pdf(svg(sheet))

    stems = file_stems([*(connection.name for connection in checked), *(f.name.replace(" ", "-", 1) for f in floors)])
    for index, stem in enumerate(stems[: len(checked)]):
        makers |= {f"drawings/{stem}{suffix}": partial(drawing, index, suffix) for suffix in SUFFIXES}
    for index, stem in enumerate(stems[len(checked) :]):
        makers |= {
            f"drawings/{stem}{suffix}": partial(floor_file, index, suffix) for suffix in (".svg", ".dxf", ".pdf")
        }
        if (source := floors[index].floor.source) and source.format == "DXF":
            makers[f"drawings/{stem}-rails.dxf"] = partial(overlay_dxf, floors[index], source, marks)
        elif source and can_write_ifc():
            makers[f"drawings/{stem}-rails.ifc"] = partial(rails_ifc, floors[index], source, marks)
    makers |= {
        "parts.csv": partial(parts_csv, result),
        "parts.xlsx": partial(parts_xlsx, result, block),
        "summary.xlsx": partial(summary_xlsx, result, block),
        **report.pdfs(),
    }
    return {name: partial(_as_bytes, make) for name, make in makers.items()}


def _as_bytes(make: Callable[[], str | bytes]) -> bytes:
    return content.encode() if isinstance(content := make(), str) else content

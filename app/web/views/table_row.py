"""One connection, as the project's table and the floor's plan show it."""

from pydantic import BaseModel

from ....codes.case.draft import Draft
from ....codes.groups.members import frame_of
from ....codes.result.connection_result import ConnectionResult
from ....geometry.shapes.pieces import Line
from ...reports import wording
from ...reports.drawings.own_axes import on_floor
from ...reports.drawings.shown_perimeters import shown_perimeters
from ...reports.drawings.svg import path_data
from .case_data import CaseData
from .design_view import Summary, summary_of


class Utilisation(BaseModel):
    value: float
    shown: str


class Row(BaseModel):
    """`summary` is null until the connection, as it now stands, has been designed.

    `edit` is null where it is as the file has it, and after the whole contents have been put. `perimeters` and `rails`
    are SVG path data in its floor's coordinates.
    """

    index: int = 0
    key: str = ""
    name: str
    edit: CaseData | None = None
    summary: Summary | None = None
    unreinforced: Utilisation | None = None
    warnings: list[str] = []
    perimeters: str = ""
    rails: str = ""


def unreinforced_of(result: ConnectionResult) -> Utilisation | None:
    use = result.unreinforced_utilisation
    return None if use is None else Utilisation(value=use, shown=wording.utilisation(use))


def row_of(draft: Draft, result: ConnectionResult | None = None) -> Row:
    if not result:
        return Row(name=draft.name)
    row = Row(
        name=draft.name, summary=summary_of(result), unreinforced=unreinforced_of(result), warnings=result.warnings
    )
    if draft.floor and result.connection and result.evaluation:
        frame, (x, y) = frame_of(result.connection), result.connection.case.at or (0.0, 0.0)
        row.perimeters = "".join(path_data(on_floor(each[0].effective, frame)) for each in shown_perimeters(result))
        rails = result.layout.rails if result.layout and result.status.passed else ()
        ends = ([(x + stud[0], y + stud[1]) for stud in (rail.studs[0], rail.studs[-1])] for rail in rails)
        row.rails = path_data(Line(first, last) for first, last in ends)
    return row

"""Writes a floor's rails as a DXF in the coordinates and the unit of the plan from which it was imported."""

import io
import math
from typing import Any

from ....codes.case.model import PlanSource
from ....codes.groups.members import frame_of
from ....geometry.shapes.plane import Point
from ....kernel.units.conversion import parse_unit
from .. import wording
from ..rail_types import Marks
from .floor_plan import FloorResult, position_of, verdict_of
from .plan import drawn_rails

_UNIT_CODES = {"in": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6}
_RAILS, _NOTES, _NOT_PASSED = "PUNCHING-RAILS", "PUNCHING-NOTES", "PUNCHING-NOT-PASSED"
# In mm.
_TEXT_HEIGHT, _RING = 120.0, 900.0


def overlay_dxf(floor: FloorResult, source: PlanSource, marks: Marks) -> bytes:
    """Each type of rail is a block. A connection that does not pass has a ring, and no rails."""
    from ezdxf.filemanagement import new

    document: Any = new("R2013", units=_UNIT_CODES[source.units])
    for name, colour in ((_RAILS, 5), (_NOTES, 7), (_NOT_PASSED, 1)):
        document.layers.add(name, color=colour)
    space, unit = document.modelspace(), parse_unit(source.units).scale

    def placed(point: Point) -> Point:
        return (point[0] + source.origin[0]) / unit, (point[1] + source.origin[1]) / unit

    for result in floor.connections:
        if not (at := position_of(result)):
            continue
        text = _as_text(f"{result.name}  {verdict_of(result)}")
        note = space.add_text(text, height=_TEXT_HEIGHT / unit, dxfattribs={"layer": _NOTES})
        note.set_placement(placed((at[0] + _RING, at[1] + _RING)))
        if not (result.status.passed and result.connection):
            space.add_circle(placed(at), _RING / unit, {"layer": _NOT_PASSED})
            continue
        frame = frame_of(result.connection)
        for rail in drawn_rails(result, marks):
            name, kind = f"{rail.mark}_{rail.kind.designation}", rail.kind
            if name not in document.blocks:
                block = document.blocks.new(name)
                block.add_line((0, 0), (kind.length / unit, 0))
                for station in kind.stations:
                    block.add_circle((station / unit, 0), kind.head_diameter / 2 / unit)
            turn = math.degrees(rail.angle + frame.angle)
            space.add_blockref(name, placed(frame.to_plan(rail.start)), {"layer": _RAILS, "rotation": turn})
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode()


def _as_text(text: str) -> str:
    """Keeps CAD from reading a name as a field, a control code or a special character."""
    return wording.printable(text).replace("%", "%%%").replace("^", "^ ").replace("\\", "/")

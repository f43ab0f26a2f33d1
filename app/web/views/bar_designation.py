"""Reads bars as a drawing calls them out, such as H16@150, into the fields of a layer."""

from pydantic import BaseModel

from ....codes.case.quantities import convert_quantity
from ....kernel import SI, US, RuleError, UnitSystem
from ...readers.schedule.terms.designations import read_bars
from ...readers.tables.cells import NumberReader, cell_text

_FOR_A_FORM = "Write it as in H16@150 or #5@12, with EW after it for each way; or give the diameter and the spacing."


class BarLayer(BaseModel):
    """One layer as a case in the asked units gives it; or else the `fault` that keeps the text from being read.

    `each_way` is true only where the text says so.
    """

    diameter: float | str | None = None
    spacing: float | str | None = None
    each_way: bool = False
    fault: str = ""


def bar_layer_of(text: str, units: UnitSystem) -> BarLayer:
    try:
        bars = read_bars(cell_text(text), NumberReader(",", list).length, None)
    except RuleError as error:
        # The reader's other remedies name the columns of a schedule.
        return BarLayer(fault=f"{error.message}. {error.remedy if error.code == 'range' else _FOR_A_FORM}")
    # Each size names its unit, and loses it only where it is a round figure in the case's own.
    other = SI if units is US else US
    diameter, spacing = (convert_quantity(size, SI.length, other, units) for size in (bars.diameter, bars.spacing))
    return BarLayer(diameter=diameter, spacing=spacing, each_way=bars.each_way)

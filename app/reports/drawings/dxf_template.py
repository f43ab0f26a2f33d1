"""Makes the empty DXF document that drawings are written into: its header, layers, styles and paper layout.

ezdxf takes longer to set up and write an empty document than the drawing takes, so each kind is made once and kept.
"""

import io
import re
from functools import lru_cache
from string import Template
from typing import Any, NamedTuple

from ....kernel import SI, UnitSystem
from .shapes import Layer

# A DXF text height is that of a capital.
CAP_HEIGHT = 0.72
TEXT_STYLE = "PUNCHGRAPH"
PANEL_LAYERS = ("LEGEND", "VERDICT", "SCALE", "SCHEDULE", "TITLE-BLOCK")
# A drawing's own handles start here, above all of the template's.
FIRST_HANDLE = 0x1000
_LINEWEIGHTS = (13, 18, 25, 35, 50, 70)
_COLOURS = {"#7a2d9c": 6, "#000000": 7, "#555555": 8, "#808080": 8, "#12459b": 5, "#0b6b3a": 94, "#b3261e": 1}
_DIMENSION_PENS = {"dimclrt": 7, "dimclrd": 8, "dimclre": 8, "dimlwd": 9, "dimlwe": 9}
# Numbers that differ between drawings. Each is written as a value that nothing else has, and then made a placeholder.
_STAND_INS = {
    name: 987654321.5 + index
    for index, name in enumerate(("view_x", "view_y", "view_height", "sheet_x", "sheet_y", "section_scale"))
}


class DxfTemplate(NamedTuple):
    """`text` has placeholders: each of `_STAND_INS`, records, record_count, blocks, entities and next_handle.

    The other fields are the handles that own entities and block records, and the number of records that there are.
    """

    text: Template
    model_space: str
    block_table: str
    records: int


def layer_name(layer: Layer) -> str:
    return layer.label.upper()


def layer_look(layer: Layer) -> tuple[int, str, int]:
    """Returns a layer's colour number, line type and line weight."""
    pen = layer.pen
    weight = min(_LINEWEIGHTS, key=lambda hundredths: abs(hundredths - 300 * pen.width))
    return _COLOURS[pen.colour], layer_name(layer) if pen.dashes else "Continuous", weight


@lru_cache(maxsize=32)
def dxf_template(units: UnitSystem, em: float, paper: tuple[float, float, float] | None) -> DxfTemplate:
    """`em` is the text size in the drawing's units. `paper` is a sheet's width and height in them, and its scale."""
    import ezdxf.filemanagement
    import ezdxf.units

    document: Any = ezdxf.filemanagement.new("R2013", units=ezdxf.units.MM if units is SI else ezdxf.units.IN)
    _add_styles_and_layers(document, units, em)
    document.set_modelspace_vport(_STAND_INS["view_height"], (_STAND_INS["view_x"], _STAND_INS["view_y"]))
    if paper:
        _add_sheet_layout(document, units, *paper)
    stream = io.StringIO()
    document.write(stream)
    text = stream.getvalue().replace("$", "$$")
    for name, number in _STAND_INS.items():
        text = text.replace(f"\n{number}\n", f"\n${{{name}}}\n")
    for pattern, placeholder in (
        (r"(\$HANDSEED\n  5\n)\w+", "next_handle"),
        (r"(?s)(\nTABLE\n  2\nBLOCK_RECORD\n.*?\n 70\n)\d+", "record_count"),
        (r"(?s)(\nTABLE\n  2\nBLOCK_RECORD\n.*?\n)(?=  0\nENDTAB\n)", "records"),
        (r"(?s)(\nSECTION\n  2\nBLOCKS\n.*?\n)(?=  0\nENDSEC\n)", "blocks"),
        (r"(\nSECTION\n  2\nENTITIES\n)", "entities"),
    ):
        text, found = re.subn(pattern, rf"\1${{{placeholder}}}", text, count=1)
        assert found, placeholder
    records = document.block_records
    return DxfTemplate(Template(text), document.modelspace().layout_key, records.head.dxf.handle, len(records))


def _add_styles_and_layers(document: Any, units: UnitSystem, em: float) -> None:
    document.styles.add(TEXT_STYLE, font="arial.ttf")
    for name in PANEL_LAYERS:
        document.layers.add(name)
    # Moments are drawn only on the plan that is edited in the web app.
    for layer in (layer for layer in Layer if layer is not Layer.MOMENT):
        colour, linetype, weight = layer_look(layer)
        if layer.pen.dashes:
            dashes = [dash * em * (-1) ** index for index, dash in enumerate(layer.pen.dashes)]
            document.linetypes.add(linetype, [sum(map(abs, dashes)), *dashes])
        document.layers.add(layer_name(layer), color=colour, linetype=linetype, lineweight=weight)
    style = {"dimtxt": CAP_HEIGHT * em, "dimtsz": em / 4, **dict.fromkeys(("dimexo", "dimexe", "dimgap"), 0.3 * em)}
    style |= {"dimdec": units.places, "dimzin": 8, "dimdsep": ord("."), "dimlfac": 1, "dimtad": 1, **_DIMENSION_PENS}
    for name, scale in (("PLAN", 1.0), ("SECTION", _STAND_INS["section_scale"])):
        document.dimstyles.add(name, dxfattribs={**style, "dimtxsty": TEXT_STYLE, "dimscale": scale})


def _add_sheet_layout(document: Any, units: UnitSystem, width: float, height: float, scale: float) -> None:
    """Sets up the paper layout, whose one viewport shows the sheet at its scale."""
    document.layouts.rename("Layout1", "Sheet")
    # Dashes are sized in model space.
    document.header["$PSLTSCALE"] = 0
    layout, size = document.paperspace("Sheet"), (width / scale, height / scale)
    layout.page_setup(size, margins=(0, 0, 0, 0), units="mm" if units is SI else "inch")
    layout.add_viewport((size[0] / 2, size[1] / 2), size, (_STAND_INS["sheet_x"], _STAND_INS["sheet_y"]), height)

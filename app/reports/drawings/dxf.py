"""Writes drawings as DXF at full size: named layers, a block for each rail type and real dimensions."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

from ....geometry.pieces import Arc, Line
from ....geometry.plane import Point, moved
from ....kernel import SI
from ..wording import printable
from .shapes import Dimension, Drawing, DrawnRail, Label, Layer, Path, Window, on_axis

# A DXF text height is that of a capital.
_CAP_HEIGHT = 0.72
_LINEWEIGHTS = (13, 18, 25, 35, 50, 70)
_COLOURS = {"#000000": 7, "#555555": 8, "#808080": 8, "#12459b": 5, "#0b6b3a": 94, "#b3261e": 1}
_DIMENSION_PENS = {"dimclrt": 7, "dimclrd": 8, "dimclre": 8, "dimlwd": 9, "dimlwe": 9}
_SHADES = {Layer.SUPPORT: 253, Layer.WALL: 254}
_LEGEND = "LEGEND"


def dxf(drawings: Sequence[Drawing]) -> bytes:
    """Returns the drawings as one DXF file. The first keeps its coordinates, and each other is below the one before."""
    import ezdxf.filemanagement
    import ezdxf.units
    import ezdxf.zoom

    units = drawings[0].units
    document = ezdxf.filemanagement.new("R2013", units=ezdxf.units.MM if units is SI else ezdxf.units.IN)
    _add_styles_and_layers(document, drawings[0].em / units.length.scale)
    whole = drawings[0].window()
    for index, drawing in enumerate(drawings):
        window = drawing.window()
        shift = (whole.low[0] - window.low[0], whole.low[1] - window.high[1] - 2 * drawing.em) if index else (0, 0)
        view = _DrawingWriter(document, drawing, shift)
        view.draw()
        whole = Window.round([*whole, *(moved(corner, shift, 1) for corner in window)])
    ezdxf.zoom.window(document.modelspace(), *([value / units.length.scale for value in corner] for corner in whole))
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()


def _layer_name(layer: Layer) -> str:
    return layer.label.upper()


def _add_styles_and_layers(document: Any, em: float) -> None:
    document.styles.add("PUNCHGRAPH", font="arial.ttf")
    document.layers.add(_LEGEND)
    for layer in Layer:
        pen, name = layer.pen, _layer_name(layer)
        if pen.dashes:
            dashes = [dash * em * (-1) ** index for index, dash in enumerate(pen.dashes)]
            document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
        weight = min(_LINEWEIGHTS, key=lambda hundredths: abs(hundredths - 300 * pen.width))
        linetype = name if pen.dashes else "Continuous"
        document.layers.add(name, color=_COLOURS[pen.colour], linetype=linetype, lineweight=weight)


def _escape_text(text: str) -> str:
    """Escapes text so that CAD programs show it as it is.

    They take %% for a code, %< for a field, ^ for a control character and \\U+ for a character's number.
    """
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", printable(text)).replace("^", "^ ")
    return text.replace("%", "%%%") if re.search("%[%<]", text) else text


class _DrawingWriter:
    def __init__(self, document: Any, drawing: Drawing, shift: Point) -> None:
        self.document, self.space, self.drawing, self.shift = document, document.modelspace(), drawing, shift

    def at(self, point: Point) -> Point:
        return self.size(point[0] + self.shift[0]), self.size(point[1] + self.shift[1])

    def size(self, millimetres: float) -> float:
        return millimetres / self.drawing.units.length.scale

    def draw(self) -> None:
        em = self.size(self.drawing.em)
        sizes = {
            "dimtxt": _CAP_HEIGHT * em,
            "dimtsz": em / 4,
            "dimexo": 0.3 * em,
            "dimexe": 0.3 * em,
            "dimgap": 0.3 * em,
        }
        figures: dict[str, object] = {
            "dimdec": self.drawing.units.places,
            "dimzin": 8,
            "dimdsep": ord("."),
            "dimlfac": 1,
        }
        figures |= {"dimtad": 1, "dimtxsty": "PUNCHGRAPH"}
        self.document.dimstyles.add(self.drawing.name.upper(), dxfattribs=sizes | figures | _DIMENSION_PENS)
        for shape in self.drawing.flattened():
            match shape:
                case Path():
                    self._add_path(shape, {"layer": _layer_name(shape.layer)})
                case Label():
                    self._add_label(shape, _layer_name(Layer.TEXT))
                case Dimension():
                    self._add_dimension(shape)
                case DrawnRail():
                    self._add_rail(shape)
        for sample in self.drawing.legend:
            if isinstance(sample, Label):
                self._add_label(sample, _LEGEND)
            else:
                like = self.document.layers.get(_layer_name(sample.layer)).dxf
                look = {"color": like.color, "linetype": like.linetype, "lineweight": like.lineweight}
                solid = sample.closed and sample.layer.pen.fill != "none"
                self._add_path(sample, look | {"layer": _LEGEND} | ({"linetype": "Continuous"} if solid else {}))

    def _add_path(self, path: Path, attributes: dict[str, Any]) -> None:
        if path.closed:
            bulges = (math.tan((p.high - p.low) / 4) if isinstance(p, Arc) else 0.0 for p in path.pieces)
            points = [(*self.at(piece.start), bulge) for piece, bulge in zip(path.pieces, bulges, strict=True)]
            if path.layer in _SHADES:
                shade = self.space.add_hatch(_SHADES[path.layer], dxfattribs={"layer": attributes["layer"]})
                shade.paths.add_polyline_path(points)
            self.space.add_lwpolyline(points, format="xyb", close=True, dxfattribs=attributes)
            return
        for piece in path.pieces:
            if isinstance(piece, Line):
                self.space.add_line(self.at(piece.start), self.at(piece.end), dxfattribs=attributes)
            elif math.isclose(piece.high - piece.low, math.tau):
                self.space.add_circle(self.at(piece.centre), self.size(piece.radius), dxfattribs=attributes)
            else:
                angles = (math.degrees(angle) % 360 for angle in (piece.low, piece.high))
                self.space.add_arc(self.at(piece.centre), self.size(piece.radius), *angles, dxfattribs=attributes)

    def _add_label(self, label: Label, layer: str) -> None:
        from ezdxf.enums import TextEntityAlignment

        attributes = {"layer": layer, "style": "PUNCHGRAPH", "height": _CAP_HEIGHT * self.size(self.drawing.em)}
        align = TextEntityAlignment.MIDDLE_CENTER if label.anchor == "middle" else TextEntityAlignment.MIDDLE_LEFT
        self.space.add_text(_escape_text(label.text), dxfattribs=attributes).set_placement(
            self.at(label.at), align=align
        )

    def _add_dimension(self, shape: Dimension) -> None:
        axis = shape.axis
        ends = (on_axis(axis, shape.start[axis], shape.level), shape.start, shape.end)
        dimension = self.space.add_linear_dim(
            *map(self.at, ends),
            angle=90 * axis,
            dimstyle=self.drawing.name.upper(),
            dxfattribs={"layer": _layer_name(Layer.DIMENSION)},
        )
        if abs((shape.start[axis] + shape.end[axis]) / 2 - shape.text_at[axis]) > 1:
            dimension.set_location(self.at(shape.text_at))
        dimension.render()

    def _add_rail(self, rail: DrawnRail) -> None:
        """Inserts a rail as a block, which is defined when its type is first drawn.

        A block's entities lie on layer 0, so that they take the look of the layer for the rail's role.
        """
        name, kind = f"{rail.mark}_{rail.kind.designation}", rail.kind
        if name not in self.document.blocks:
            block = self.document.blocks.new(name)
            block.add_line((0, 0), (self.size(kind.length), 0))
            for station in kind.stations:
                centre, radius = (self.size(station), 0), self.size(kind.head_diameter / 2)
                block.add_circle(centre, radius, dxfattribs={"linetype": "Continuous"})
        attributes = {"layer": _layer_name(rail.layer), "rotation": math.degrees(rail.angle)}
        self.space.add_blockref(name, self.at(rail.start), dxfattribs=attributes)

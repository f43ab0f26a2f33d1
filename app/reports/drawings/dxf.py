"""Writes drawings as DXF at full size: named layers, a block for each rail type and real dimensions.

Entities are written directly as group codes and values, which is many times quicker than building them in ezdxf.
"""

import math
import re
from collections.abc import Iterable, Sequence
from itertools import count

from ....geometry.shapes.pieces import Arc, Line
from ....geometry.shapes.plane import Point, moved
from ..wording import printable
from .dxf_template import CAP_HEIGHT, FIRST_HANDLE, TEXT_STYLE, DxfTemplate, dxf_template, layer_look, layer_name
from .shapes import Dimension, Drawing, DrawnRail, Label, Layer, Path, Window, on_axis

_SHADES = {Layer.SUPPORT: 253, Layer.WALL: 254, Layer.SCALE_BAR: 7}
_SOLID = "6\nContinuous\n"
# An entity's DXF type, its layer with any group codes for its look, and the group codes of its geometry.
_Entity = tuple[str, str, str]


def dxf(drawings: Sequence[Drawing]) -> bytes:
    """Returns the drawings as one DXF file. The first keeps its coordinates, and each other is below the one before."""
    first = drawings[0]
    unit, whole = first.units.length.scale, first.window()
    sheet = whole.outline().centre
    paper = first.paper and (round(whole.size(0) / unit, 6), round(whole.size(1) / unit, 6), first.paper.scale)
    template = dxf_template(first.units, first.em / unit, paper)
    writer = _Writer(template, unit)
    writer.draw(first, (0.0, 0.0))
    for drawing in drawings[1:]:
        window = drawing.window()
        shift = (whole.low[0] - window.low[0], whole.low[1] - window.high[1] - 2 * drawing.em)
        writer.draw(drawing, shift)
        whole = Window.round([*whole, *(moved(corner, shift, 1) for corner in window)])
    view = whole.outline().centre
    lengths = {"view_x": view[0], "view_y": view[1], "view_height": 1.05 * max(whole.size(1), whole.size(0) / 1.4)}
    lengths |= {"sheet_x": sheet[0], "sheet_y": sheet[1]}
    return template.text.substitute(
        {name: length / unit for name, length in lengths.items()},
        section_scale=drawings[-1].em / first.em,
        record_count=template.records + len(writer.records),
        records="".join(writer.records),
        blocks="".join(writer.blocks.values()),
        entities="".join(writer.entities),
        next_handle=writer.handle(),
    ).encode()


def _escape_text(text: str) -> str:
    """Escapes text so that CAD programs show it as it is.

    They take %% for a code, %< for a field, ^ for a control character and \\U+ for a character's number.
    """
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", printable(text)).replace("^", "^ ")
    return text.replace("%", "%%%") if re.search("%[%<]", text) else text


def _on(layer: str, look: str = "") -> str:
    return f"8\n{layer}\n{look}"


class _Writer:
    """Collects the text of the entities, blocks and block records. `unit` is the size of the file's unit in mm."""

    def __init__(self, template: DxfTemplate, unit: float) -> None:
        self.template, self.unit, self.handles = template, unit, count(FIRST_HANDLE)
        self.entities: list[str] = []
        self.records: list[str] = []
        self.blocks: dict[str, str] = {}
        self.em, self.shift = 1.0, (0.0, 0.0)

    def handle(self) -> str:
        return f"{next(self.handles):X}"

    def draw(self, drawing: Drawing, shift: Point) -> None:
        self.em, self.shift = drawing.em, shift
        found: list[_Entity] = []
        for shape in drawing.flattened():
            match shape:
                case Path():
                    found += self._path(shape, layer_name(shape.layer))
                case Label():
                    found.append(self._text(shape, _on(layer_name(Layer.TEXT))))
                case Dimension():
                    found.append(self._dimension(shape, drawing.name.upper()))
                case DrawnRail():
                    found.append(self._rail(shape))
        for name, shapes in {"legend": drawing.legend, **(drawing.paper.panels if drawing.paper else {})}.items():
            for shape in shapes:
                if isinstance(shape, Label):
                    found.append(self._text(shape, _on(name.upper())))
                    continue
                # A panel has a layer of its own, so each of its lines carries the look of the layer that it stands for.
                colour, linetype, weight = layer_look(shape.layer)
                linetype = "Continuous" if shape.closed and shape.layer.pen.fill != "none" else linetype
                found += self._path(shape, name.upper(), f"6\n{linetype}\n62\n{colour}\n370\n{weight}\n")
        self.entities.append(self._owned(found, self.template.model_space))

    def _owned(self, entities: Iterable[_Entity], owner: str) -> str:
        return "".join(
            f"0\n{kind}\n5\n{self.handle()}\n330\n{owner}\n100\nAcDbEntity\n{look}{geometry}"
            for kind, look, geometry in entities
        )

    def _define_block(self, name: str, entities: Iterable[_Entity]) -> None:
        """A name that starts with an asterisk is that of an anonymous block."""
        record = self.handle()
        self.records.append(
            f"0\nBLOCK_RECORD\n5\n{record}\n330\n{self.template.block_table}\n100\nAcDbSymbolTableRecord\n"
            f"100\nAcDbBlockTableRecord\n2\n{name}\n340\n0\n70\n0\n280\n1\n281\n0\n"
        )
        begin = f"100\nAcDbBlockBegin\n2\n{name}\n70\n{int(name[0] == '*')}\n10\n0\n20\n0\n30\n0\n3\n{name}\n1\n\n"
        whole = [("BLOCK", _on("0"), begin), *entities, ("ENDBLK", _on("0"), "100\nAcDbBlockEnd\n")]
        self.blocks[name] = self._owned(whole, record)

    def _xy(self, point: Point, code: int = 10) -> str:
        x, y = (point[0] + self.shift[0]) / self.unit, (point[1] + self.shift[1]) / self.unit
        return f"{code}\n{x:.13g}\n{code + 10}\n{y:.13g}\n"

    def _point(self, point: Point, code: int = 10) -> str:
        return f"{self._xy(point, code)}{code + 20}\n0\n"

    def _line(self, line: Line, look: str) -> _Entity:
        return "LINE", look, f"100\nAcDbLine\n{self._point(line.start)}{self._point(line.end, 11)}"

    def _path(self, path: Path, layer: str, own_look: str = "") -> Iterable[_Entity]:
        look = _on(layer, own_look)
        if path.closed:
            bulges = (math.tan((p.high - p.low) / 4) if isinstance(p, Arc) else 0 for p in path.pieces)
            points = "".join(f"{self._xy(p.start)}42\n{b}\n" for p, b in zip(path.pieces, bulges, strict=True))
            if path.layer in _SHADES:
                solid = "100\nAcDbHatch\n10\n0\n20\n0\n30\n0\n210\n0\n220\n0\n230\n1\n2\nSOLID\n70\n1\n71\n0\n"
                boundary = f"91\n1\n92\n3\n72\n1\n73\n1\n93\n{len(path.pieces)}\n{points}97\n0\n"
                yield "HATCH", _on(layer, f"62\n{_SHADES[path.layer]}\n"), f"{solid}{boundary}75\n1\n76\n1\n98\n0\n"
            yield "LWPOLYLINE", look, f"100\nAcDbPolyline\n90\n{len(path.pieces)}\n70\n1\n{points}"
            return
        for piece in path.pieces:
            if isinstance(piece, Line):
                yield self._line(piece, look)
                continue
            circle = f"100\nAcDbCircle\n{self._point(piece.centre)}40\n{piece.radius / self.unit}\n"
            if math.isclose(piece.high - piece.low, math.tau):
                yield "CIRCLE", look, circle
            else:
                start, end = (math.degrees(angle) % 360 for angle in (piece.low, piece.high))
                yield "ARC", look, f"{circle}100\nAcDbArc\n50\n{start}\n51\n{end}\n"

    def _text(self, label: Label, look: str, degrees: int = 0) -> _Entity:
        height = CAP_HEIGHT * label.size * self.em / self.unit
        text = (
            f"{self._point(label.at)}40\n{height:.6g}\n1\n{_escape_text(label.text)}\n50\n{degrees}\n7\n{TEXT_STYLE}\n"
        )
        alignment = f"72\n{int(label.anchor == 'middle')}\n{self._point(label.at, 11)}100\nAcDbText\n73\n2\n"
        return "TEXT", look, f"100\nAcDbText\n{text}{alignment}"

    def _dimension(self, shape: Dimension, style: str) -> _Entity:
        """Returns a linear dimension, whose figure is measured. Its picture is a block that CAD can redraw."""
        axis, name, layer = shape.axis, f"*D{len(self.blocks) + 1}", layer_name(Layer.DIMENSION)
        picture = [self._line(line, _on(layer)) for line in shape.lines(self.em)]
        picture.append(self._text(Label(shape.text, shape.text_at), _on(layer, "62\n7\n"), 90 * axis))
        self._define_block(name, picture)
        text_moved = abs((shape.start[axis] + shape.end[axis]) / 2 - shape.text_at[axis]) > 1
        line = f"{self._point(on_axis(axis, shape.end[axis], shape.level))}{self._point(shape.text_at, 11)}"
        common = f"100\nAcDbDimension\n280\n0\n2\n{name}\n3\n{style}\n{line}70\n{32 + 128 * text_moved}\n71\n5\n1\n<>\n"
        ends = f"100\nAcDbAlignedDimension\n{self._point(shape.start, 13)}{self._point(shape.end, 14)}"
        return "DIMENSION", _on(layer), f"{common}{ends}50\n{90 * axis}\n100\nAcDbRotatedDimension\n"

    def _rail(self, rail: DrawnRail) -> _Entity:
        """Returns a rail as the insertion of a block, which is defined when its type is first drawn.

        A block's entities lie on layer 0, so that they take the look of the layer for the rail's role.
        """
        name, kind = f"{rail.mark}_{rail.kind.designation}", rail.kind
        if name not in self.blocks:
            strip = f"100\nAcDbLine\n10\n0\n20\n0\n30\n0\n11\n{kind.length / self.unit}\n21\n0\n31\n0\n"
            radius = kind.head_diameter / 2 / self.unit
            heads = (f"100\nAcDbCircle\n10\n{at / self.unit}\n20\n0\n30\n0\n40\n{radius}\n" for at in kind.stations)
            self._define_block(name, [("LINE", _on("0"), strip), *(("CIRCLE", _on("0", _SOLID), h) for h in heads)])
        place = f"{self._point(rail.start)}50\n{math.degrees(rail.angle)}\n"
        return "INSERT", _on(layer_name(rail.layer)), f"100\nAcDbBlockReference\n2\n{name}\n{place}"

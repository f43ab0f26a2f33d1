"""Writes a drawing as SVG with no script, style or id, so that a page with a strict policy can hold several."""

import math
from collections.abc import Iterable
from html import escape

from ....geometry.shapes.pieces import Line, Piece
from ....geometry.shapes.plane import Point
from ..wording import printable
from .shapes import Dimension, Drawing, DrawnRail, Feature, Label, Layer, Path, Shape

FONTS = "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', 'Libertinus Serif', sans-serif"
_PIXELS_PER_EM = 12


def svg(drawing: Drawing) -> str:
    """Returns a drawing as an SVG document.

    Inside the group of the class `model`, user units are mm from the support's centre, with y to the north. A
    drawing on a sheet has the size of its paper.
    """
    window, em = drawing.window(), drawing.em
    (left, _), (_, top), width, height = *window, window.size(0), window.size(1)
    paper = drawing.paper
    groups: dict[str, Iterable[Shape]] = {"model": drawing.shapes, "legend": drawing.legend}
    groups.update(paper.panels if paper else {})
    body = "".join(
        f'<g class="{name}" transform="scale(1 -1)">\n' + "".join(f"{_shape(s, em)}\n" for s in shapes) + "</g>\n"
        for name, shapes in groups.items()
    )
    if paper and paper.logo:
        uri, box = paper.logo
        place = f'x="{box.low[0]:.2f}" y="{-box.high[1]:.2f}" width="{box.size(0):.2f}" height="{box.size(1):.2f}"'
        body += f'<image class="logo" {place} href="{escape(uri)}"/>\n'
    unit = drawing.units.length
    wide, high = (
        f"{size / paper.scale / unit.scale:.6g}{unit.name}" if paper else f"{size / em * _PIXELS_PER_EM:.0f}"
        for size in (width, height)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="{drawing.name}" role="img" '
        f'viewBox="{left:.2f} {-top:.2f} {width:.2f} {height:.2f}" width="{wide}" height="{high}" '
        f'font-family="{FONTS}" font-size="{em:.2f}">\n'
        f"<title>{escape(printable(drawing.title))}</title>\n"
        f'<rect class="paper" x="{left:.2f}" y="{-top:.2f}" width="{width:.2f}" height="{height:.2f}" fill="#fff"/>\n'
        f"{body}</svg>\n"
    )


def _shape(shape: Shape, em: float) -> str:
    match shape:
        case Path(layer, pieces, closed):
            pen = _pen_attributes(layer, em, filled=closed)
            return f'<path class="{layer.label}" d="{path_data(pieces)}{"Z" * closed}" {pen}/>'
        case Label(text, at, anchor, bold, size):
            look = ' font-weight="bold"' * bold + f' font-size="{size * em:.2f}"' * (size != 1)
            return _text(text, at, size * em, f'text-anchor="{anchor}"{look}')
        case Feature(data, shapes):
            attributes = " ".join(f'data-{key}="{escape(value)}"' for key, value in data.items())
            return f"<g {attributes}>{''.join(_shape(inner, em) for inner in shapes)}</g>"
        case Dimension():
            return _dimension(shape, em)
    return _rail(shape, em)


def _pen_attributes(layer: Layer, em: float, *, filled: bool) -> str:
    pen = layer.pen
    stroke = f'fill="{pen.fill if filled else "none"}" stroke="{pen.colour}" stroke-width="{pen.width * em:.2f}"'
    if pen.dashes and not (filled and pen.fill != "none"):
        return f'{stroke} stroke-dasharray="{" ".join(f"{dash * em:.1f}" for dash in pen.dashes)}"'
    return stroke


def path_data(pieces: Iterable[Piece]) -> str:
    commands, pen = [], (math.inf, math.inf)
    for piece in pieces:
        if math.dist(start := piece.start, pen) > 0.01:
            commands.append(f"M{start[0]:.2f} {start[1]:.2f}")
        pen = piece.end
        if isinstance(piece, Line):
            commands.append(f"L{pen[0]:.2f} {pen[1]:.2f}")
            continue
        # SVG defines an arc by its ends, which is imprecise near a half turn and fails at a whole one, so long arcs are
        # split.
        parts = math.ceil((piece.high - piece.low) / 2)
        for x, y in (piece.point((part + 1) / parts) for part in range(parts)):
            commands.append(f"A{piece.radius:.2f} {piece.radius:.2f} 0 0 1 {x:.2f} {y:.2f}")
    return "".join(commands)


def _text(text: str, at: Point, em: float, attributes: str, axis: int = 0) -> str:
    turn = "0 1 1 0" if axis else "1 0 0 -1"
    place = f'transform="matrix({turn} {at[0]:.1f} {at[1]:.1f})" y="{0.36 * em:.1f}"'
    return f"<text {place} {attributes}>{escape(printable(text))}</text>"


def _dimension(shape: Dimension, em: float) -> str:
    text = _text(shape.text, shape.text_at, em, 'text-anchor="middle"', shape.axis)
    pen = _pen_attributes(Layer.DIMENSION, em, filled=False)
    return f'<g class="dimension"><path d="{path_data(shape.lines(em))}" {pen}/>{text}</g>'


def _rail(rail: DrawnRail, em: float) -> str:
    line = path_data([Line(rail.start, rail.point(rail.kind.length))])
    heads = "".join(
        f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{rail.kind.head_diameter / 2:g}"/>'
        for x, y in map(rail.point, rail.kind.stations)
    )
    return (
        f'<g class="rail {rail.layer.label}" data-mark="{rail.mark}" {_pen_attributes(rail.layer, em, filled=True)}>'
        f'<path d="{line}" {_pen_attributes(rail.layer, em, filled=False)}/>{heads}</g>'
    )

"""Writes a drawing as SVG with no script, style or id, so that a page with a strict policy can hold several."""

import math
from collections.abc import Iterable
from html import escape

from ....geometry.pieces import Line, Piece
from ....geometry.plane import Point, moved
from ..wording import printable
from .shapes import Dimension, Drawing, DrawnRail, Feature, Label, Layer, Path, Shape, on_axis

FONTS = "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', 'Libertinus Serif', sans-serif"
_PIXELS_PER_EM = 12


def svg(drawing: Drawing) -> str:
    """Returns a drawing as an SVG document.

    Inside the group of the class `model`, user units are mm from the support's centre, with y to the north.
    """
    window, em = drawing.window(), drawing.em
    (left, _), (_, top), width, height = *window, window.size(0), window.size(1)
    shapes, legend = ("\n".join(_shape(shape, em) for shape in group) for group in (drawing.shapes, drawing.legend))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="{drawing.name}" role="img" '
        f'viewBox="{left:.2f} {-top:.2f} {width:.2f} {height:.2f}" width="{width / em * _PIXELS_PER_EM:.0f}" '
        f'height="{height / em * _PIXELS_PER_EM:.0f}" font-family="{FONTS}" font-size="{em:.2f}">\n'
        f"<title>{escape(printable(drawing.title))}</title>\n"
        f'<rect class="paper" x="{left:.2f}" y="{-top:.2f}" width="{width:.2f}" height="{height:.2f}" fill="#fff"/>\n'
        f'<g class="model" transform="scale(1 -1)">\n{shapes}\n</g>\n'
        f'<g class="legend" transform="scale(1 -1)">\n{legend}\n</g>\n</svg>\n'
    )


def _shape(shape: Shape, em: float) -> str:
    match shape:
        case Path(layer, pieces, closed):
            pen = _pen_attributes(layer, em, filled=closed)
            return f'<path class="{layer.label}" d="{_path_data(pieces)}{"Z" * closed}" {pen}/>'
        case Label(text, at, anchor, bold):
            return _text(text, at, em, f'text-anchor="{anchor}"' + ' font-weight="bold"' * bold)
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


def _path_data(pieces: Iterable[Piece]) -> str:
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
    axis, level = shape.axis, shape.level
    reach = [point[axis] for point in (shape.start, shape.end, shape.text_at)]
    lines = [Line(on_axis(axis, min(reach), level), on_axis(axis, max(reach), level))]
    for point, foot, _ in shape.extensions:
        way = on_axis(axis, 0.0, math.copysign(0.3 * em, level - point[1 - axis]))
        lines += [Line(moved(point, way, 1), moved(foot, way, 1))]
        lines += [Line(moved(foot, (1, 1), -0.25 * em), moved(foot, (1, 1), 0.25 * em))]
    text = _text(shape.text, shape.text_at, em, 'text-anchor="middle"', axis)
    pen = _pen_attributes(Layer.DIMENSION, em, filled=False)
    return f'<g class="dimension"><path d="{_path_data(lines)}" {pen}/>{text}</g>'


def _rail(rail: DrawnRail, em: float) -> str:
    line = _path_data([Line(rail.start, rail.point(rail.kind.length))])
    heads = "".join(
        f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{rail.kind.head_diameter / 2:g}"/>'
        for x, y in map(rail.point, rail.kind.stations)
    )
    return (
        f'<g class="rail {rail.layer.label}" data-mark="{rail.mark}" {_pen_attributes(rail.layer, em, filled=True)}>'
        f'<path d="{line}" {_pen_attributes(rail.layer, em, filled=False)}/>{heads}</g>'
    )

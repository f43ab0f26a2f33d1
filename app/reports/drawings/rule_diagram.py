"""Writes a diagram of rules as SVG, DOT or Mermaid. Colour shows the supplying pack, and shape the kind of rule."""

from html import escape
from itertools import accumulate, cycle

from ....kernel import Kind
from ....kernel.explaining.graph_diagram import Diagram, lay_out_diagram
from ....kernel.explaining.rule_description import RuleDescription

_FILLS = ("#eef1f5", "#d6ecd2", "#cfe3fa", "#ffe2b8", "#ecd7f2", "#fbd3d3", "#cdeeea")
_LINE_COLOURS = ("#4e79a7", "#c9741c", "#59a14f", "#b07aa1", "#3f9691", "#9c755f", "#d1575a", "#7b7f86")
_DOT_SHAPES = {Kind.INPUT: "ellipse", Kind.CHECK: "hexagon", Kind.LIMIT: "octagon", Kind.NOTE: "note"}
_DOT_SHAPES[Kind.CAUTION] = "triangle"
_MERMAID_SHAPES = {Kind.INPUT: "([%s])", Kind.CHECK: "{{%s}}", Kind.LIMIT: "[[%s]]", Kind.NOTE: ">%s]"}
_MERMAID_SHAPES[Kind.CAUTION] = "[/%s/]"
_HEIGHT, _LETTER_WIDTH, _GAP, _MARGIN, _HEADER_HEIGHT = 32, 7.3, 70, 20, 110
_STYLE = """text{font:12px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#1c2430;text-anchor:middle}
.clause{font-size:9px;fill:#4b5563}.heading{font-size:17px;font-weight:bold;text-anchor:start}
rect{stroke:#5b6573}.check rect{stroke:#111;stroke-width:2.6}.parameter rect{stroke-dasharray:1.5 2;stroke:#111}
.limit rect{stroke:#b42318;stroke-width:1.8}.note rect{stroke:#b42318;stroke-dasharray:5 3}
.caution rect{stroke:#b45309;stroke-width:1.8;stroke-dasharray:9 3}
.focus rect{stroke:#0b57d0;stroke-width:4}path{fill:none;stroke-width:1.1;opacity:.75}
g:hover>path{stroke:#000;stroke-width:3;opacity:1}"""


def to_svg(diagram: Diagram) -> str:
    """Returns the diagram as SVG. Pointing at a rule shows its statement, and highlights the lines to its users."""
    fills = _pack_colours(diagram)
    placing = lay_out_diagram([rule.name for rule in diagram.rules], diagram.edges, _HEIGHT + 10, 7)
    widths = [0.0] * (max(placing.columns.values()) + 1)
    for rule in diagram.rules:
        index = placing.columns[rule.name]
        widths[index] = max(widths[index], _box_width(rule.name), 0.75 * _box_width(_short_clause(rule)))
    lefts = list(accumulate((width + _GAP for width in widths), initial=float(_MARGIN)))
    top = _HEADER_HEIGHT + _HEIGHT

    lines = dict.fromkeys(placing.columns, "")
    for start, end in placing.links:
        x, y, to = lefts[end[1]], top + placing.levels[start], top + placing.levels[end]
        lines[start[0]] += (
            f"M{x - _GAP:.0f} {y:.0f}C{x - _GAP / 2:.0f} {y:.0f} {x - _GAP / 2:.0f} {to:.0f} {x:.0f} {to:.0f}"
        )
        lines[start[0]] += f"h{widths[end[1]]:.0f}" if start[0] == end[0] else "m-6 -3l6 3l-6 3"
    body = []
    for rule, colour in zip(diagram.rules, cycle(_LINE_COLOURS)):
        index = placing.columns[rule.name]
        at = (lefts[index], top + placing.levels[rule.name, index], widths[index])
        tip = f"{rule.title or rule.name} ({rule.pack}, {rule.clause}): {rule.says}"
        body.append(
            f'<g class="{rule.kind}{" focus" * (rule.name == diagram.focus)}"><title>{_escape_text(tip)}</title>'
            f'<path stroke="{colour}" d="{lines[rule.name]}"/>'
            f"{_box(rule.name, _short_clause(rule), rule.kind, fills[rule.pack], *at)}</g>"
        )
    key, key_width = _legend(fills)
    heading = f"{diagram.title}: each rule uses those to its left"
    width = max(lefts[-1] - _GAP, key_width, 1.45 * _box_width(heading)) + _MARGIN
    height = top + max(placing.levels.values()) + _HEIGHT
    size = f'width="{width:.0f}" height="{height:.0f}"'
    return "\n".join(
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width:.0f} {height:.0f}">',
            f'<style>{_STYLE}</style><rect {size} style="fill:#fff;stroke:none"/>',
            f'<text class="heading" x="{_MARGIN}" y="28">{_escape_text(heading)}</text>{key}',
            *body,
            "</svg>\n",
        )
    )


def to_dot(diagram: Diagram) -> str:
    fills = _pack_colours(diagram)
    lines = [f'digraph "{diagram.title}" {{', "  rankdir=LR;", "  node [style=filled];"]
    for rule in diagram.rules:
        clause = _short_clause(rule).replace("\\", "\\\\").replace('"', '\\"')
        look = f'shape={_DOT_SHAPES.get(rule.kind, "box")}, fillcolor="{fills[rule.pack]}"'
        lines.append(
            f'  "{rule.name}" [label="{rule.name}\\n{clause}", {look}{", penwidth=3" * (rule.name == diagram.focus)}];'
        )
    return "\n".join((*lines, *(f'  "{start}" -> "{end}";' for start, end in diagram.edges), "}\n"))


def to_mermaid(diagram: Diagram) -> str:
    """Returns the diagram as a Mermaid flowchart. Ids take a prefix, since a rule's name may be a Mermaid keyword."""
    lines = ["flowchart LR"]
    for rule in diagram.rules:
        clause = "".join(c if c.isalnum() or c in " .,()" else f"#{ord(c)};" for c in _short_clause(rule))
        shape = _MERMAID_SHAPES.get(rule.kind, "[%s]") % f'"{rule.name}<br/>{clause}"'
        lines.append(f"  r_{rule.name}{shape}:::pack{diagram.packs.index(rule.pack)}")
    lines += (f"  r_{start} --> r_{end}" for start, end in diagram.edges)
    lines += (
        f"  classDef pack{index} fill:{fill},color:#000" for index, fill in enumerate(_pack_colours(diagram).values())
    )
    return "\n".join(lines) + "\n"


def _pack_colours(diagram: Diagram) -> dict[str, str]:
    return dict(zip(diagram.packs, cycle(_FILLS)))


def _short_clause(rule: RuleDescription) -> str:
    clause = " ".join(rule.clause.split())
    return clause if len(clause) <= 24 else f"{clause[:21]}..."


def _escape_text(words: str) -> str:
    return escape("".join(letter if letter.isprintable() else " " for letter in words))


def _box_width(words: str) -> float:
    return round(_LETTER_WIDTH * len(words)) + 20


def _box(name: str, clause: str, kind: Kind, fill: str, left: float, level: float, width: float) -> str:
    height, middle = _HEIGHT if clause else 22, left + width / 2
    return (
        f'<rect x="{left:.0f}" y="{level - height / 2:.0f}" width="{width:.0f}" height="{height}" '
        f'rx="{height / 2 if kind is Kind.INPUT else 3:.0f}" fill="{fill}"/>'
        f'<text x="{middle:.0f}" y="{level + (-1 if clause else 4):.0f}">{_escape_text(name)}</text>'
    ) + (f'<text class="clause" x="{middle:.0f}" y="{level + 11:.0f}">{_escape_text(clause)}</text>' if clause else "")


def _legend(fills: dict[str, str]) -> tuple[str, float]:
    """Returns the legend, a row of the packs and a row of the kinds of rule, and the width of the longer row."""
    rows = {
        56: [(pack, Kind.VALUE, fill) for pack, fill in fills.items()],
        88: [(str(kind), kind, "#fff") for kind in Kind],
    }
    boxes, widest = [], 0.0
    for level, row in rows.items():
        left = float(_MARGIN)
        for name, kind, fill in row:
            boxes.append(f'<g class="{kind}">{_box(name, "", kind, fill, left, level, _box_width(name))}</g>')
            left += _box_width(name) + 10
        widest = max(widest, left)
    return "".join(boxes), widest

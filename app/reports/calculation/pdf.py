"""Sets a report as PDF with typst, offline.

The template reads the report as JSON, so no text is ever taken for markup. Only formulas are source, and in them every
word and figure is a quoted string.
"""

import base64
import json
import re
from dataclasses import fields, is_dataclass
from functools import lru_cache
from typing import Any

from ....kernel.explaining.typeset_formula import Box, Form
from ..drawings.svg import svg
from ..wording import printable
from .appendix import APPENDIX
from .document import (
    Chapter,
    Document,
    Figure,
    Inline,
    Line,
    Linear,
    Math,
    Paragraph,
    Span,
    Table,
    Text,
    TitleBlock,
    Tone,
)
from .sheet.page_fit import sheet_sizes
from .typesetter import compile_pdf

_FUNCTIONS = {Form.FRACTION: "frac({}, {})", Form.POWER: "attach({}, t: {})", Form.SUBSCRIPT: "attach({}, b: {})"}
_SIGNS = {",": "\\,", "<": "lt", ">": "gt"}


def pdf(document: Document) -> bytes:
    return compile_pdf(pdf_source(document))


def pdf_source(document: Document) -> str:
    """Returns the report as the JSON that the template reads."""
    logo = base64.b64decode(document.block.logo.partition(",")[2])
    return json.dumps(_to_json_data(document) | {"logo": list(logo)}, separators=(",", ":"))


def _to_json_data(item: Any) -> Any:
    match item:
        case str():
            return item if item == "\n" else printable(item)
        case Line(title, working, citation, tone):
            return [tone, *map(_text_runs, (title, working, citation))]
        case Paragraph(text):
            return {"kind": "Paragraph", "text": _text_runs(text)}
        case Table(columns, head, rows, caption):
            cells = [[_text_runs(cell) for cell in row] for row in (head, *rows)]
            return {
                "kind": "Table",
                "columns": columns,
                "head": cells[0],
                "rows": cells[1:],
                "caption": _text_runs(caption),
            }
        case Chapter(title, anchor, blocks, pages, runs_on):
            sizes = sheet_sizes(blocks, pages) if pages else None
            return {
                "title": printable(title),
                "anchor": anchor,
                "blocks": _to_json_data(blocks),
                "sizes": sizes,
                "runs_on": runs_on,
            }
        case Linear():
            return _text_runs(item)
        case Math(box):
            return {"kind": "Math", "source": _typst_math(box)}
        case Figure(drawing):
            window = drawing.window()
            size = [window.size(axis) / drawing.em for axis in (0, 1)]
            return {"kind": "Figure", "svg": svg(drawing), "size": size, "title": printable(drawing.title)}
        case TitleBlock():
            return _to_json_data(item.fields())
        case list() | tuple():
            return list(map(_to_json_data, item))
    if is_dataclass(item):
        return {"kind": type(item).__name__} | {
            field.name: _to_json_data(getattr(item, field.name)) for field in fields(item)
        }
    return item


def _text_runs(text: Inline | Text) -> Any:
    """Returns text as few runs as will do, since each costs typst time. A run is a string, a pair of a style's name and
    a string, or another item. A lone run stands for itself, unless it is a pair."""
    runs: list[Any] = []

    def add(style: str, words: str) -> None:
        if runs and style == "" and isinstance(runs[-1], str):
            runs[-1] += words
        elif runs and isinstance(runs[-1], tuple) and runs[-1][0] == style:
            runs[-1] = (style, runs[-1][1] + words)
        elif words:
            runs.append((style, words) if style else words)

    for item in text if isinstance(text, list | tuple) else [text]:
        if isinstance(item, str):
            add("", item if item == "\n" else _breakable(item))
        elif isinstance(item, Linear):
            for style, words in item.runs:
                add(f"{item.tone}{style}".removeprefix(Tone.PLAIN), _breakable(words))
        # A link in every line would have typst lay each sheet out twice, so marks are not linked to the appendix.
        elif isinstance(item, Span) and not item.tag and (not item.target or item.target.startswith(APPENDIX)):
            # Quiet text is left whole, so that a hash can be copied.
            add(item.tone.removeprefix(Tone.PLAIN), (printable if item.tone is Tone.QUIET else _breakable)(item.text))
        else:
            runs.append(_to_json_data(item))
    return runs[0] if len(runs) == 1 and not isinstance(runs[0], tuple) else {"kind": "Runs", "runs": runs}


@lru_cache(maxsize=4096)
def _breakable(text: str) -> str:
    """Lets a word that is too long for any column break anywhere."""
    return re.sub(r"\S{23,}", lambda long: "\u200b".join(long[0]), printable(text))


def _quoted(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)


def _typst_math(box: Box, *, small: bool = False) -> str:
    """Returns a formula as typst source.

    `small` is true within a fraction or an exponent, where a further fraction is not set at full size.
    """
    if box.form is Form.POWER and box.parts[1].form is Form.FRACTION:
        above, below = box.parts[1].parts
        if not above.parts and not below.parts:
            return (
                f"attach({_typst_math(box.parts[0], small=small)}, t: {_typst_math(above)} slash {_typst_math(below)})"
            )
    inside = small or box.form is Form.FRACTION
    parts = [
        _typst_math(part, small=inside or (index > 0 and box.form is Form.POWER))
        for index, part in enumerate(box.parts)
    ]
    match box.form:
        case Form.LETTER if len(box.text) == 1 and box.text.isalpha():
            return box.text
        case Form.SIGN:
            return f"#h(0.3em) {_quoted(box.text)} #h(0.3em)" if box.text.isalpha() else _SIGNS.get(box.text, box.text)
        case Form.UNIT:
            return f"#h({0 if box.text == chr(0xB0) else 0.17}em){_upright(box.text)}"
        case Form.ROW | Form.NAME:
            return " ".join(parts)
        case Form.ROOT:
            return f"sqrt({parts[0]})"
        case Form.BRACKETS:
            return f"abs({parts[0]})" if box.text == "||" else f"lr(({parts[0]}))"
        case Form.FRACTION if not small:
            return f"display(frac({parts[0]}, {parts[1]}))"
    return _FUNCTIONS[box.form].format(*parts) if parts else _upright(box.text)


def _upright(text: str) -> str:
    return "prime" if text == "\u2032" else f" upright({_quoted(text)})"

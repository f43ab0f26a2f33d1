"""Sets a report as PDF with typst, offline.

The template reads the report as JSON, so no text is ever taken for markup. Only formulas are source, and in them every
word and figure is a quoted string.
"""

import json
import tempfile
from dataclasses import fields, is_dataclass
from typing import Any

from ....kernel.explaining.typeset_formula import Box, Form
from ..drawings.svg import svg
from ..wording import printable
from .document import Document, Figure, Math, TitleBlock
from .html import TEMPLATES

_FUNCTIONS = {Form.FRACTION: "frac({}, {})", Form.POWER: "attach({}, t: {})", Form.SUBSCRIPT: "attach({}, b: {})"}
_SIGNS = {",": "\\,", "<": "lt", ">": "gt"}


def pdf(document: Document) -> bytes:
    import typst

    inputs = {"report": json.dumps(_data(document))}
    template: Any = (TEMPLATES / "report.typ").read_bytes()
    # The root is all that typst may read. Tags for every cell and formula would treble the file's size.
    with tempfile.TemporaryDirectory() as root:
        compiled = typst.compile(template, root=root, sys_inputs=inputs, pdf_tags=False)
    _forget()
    assert isinstance(compiled, bytes)
    return compiled


def _forget() -> None:
    """typst keeps a document's layout until ten more have been compiled, which would pile up volume on volume."""
    import typst

    for _ in range(11):
        typst.compile(b"", ignore_system_fonts=True)


def _data(item: Any) -> Any:
    match item:
        case str():
            return item if item == "\n" else printable(item)
        case Math(box):
            return {"kind": "Math", "source": _source(box)}
        case Figure(drawing):
            window = drawing.window()
            size = [window.size(axis) / drawing.em for axis in (0, 1)]
            return {"kind": "Figure", "svg": svg(drawing), "size": size, "title": printable(drawing.title)}
        case TitleBlock():
            return _data(item.fields())
        case list() | tuple():
            return list(map(_data, item))
    if is_dataclass(item):
        return {"kind": type(item).__name__} | {field.name: _data(getattr(item, field.name)) for field in fields(item)}
    return item


def _quoted(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)


def _source(box: Box, *, small: bool = False) -> str:
    """`small` is within a fraction or an exponent, where a further fraction is not set at full size."""
    if box.form is Form.POWER and box.parts[1].form is Form.FRACTION:
        above, below = box.parts[1].parts
        if not above.parts and not below.parts:
            return f"attach({_source(box.parts[0], small=small)}, t: {_source(above)} slash {_source(below)})"
    inside = small or box.form is Form.FRACTION
    parts = [
        _source(part, small=inside or (index > 0 and box.form is Form.POWER)) for index, part in enumerate(box.parts)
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

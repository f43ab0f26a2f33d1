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

    inputs = {"report": json.dumps(_to_json_data(document))}
    template: Any = (TEMPLATES / "report.typ").read_bytes()
    # typst may read only within its root, so that is an empty folder. PDF tags for every cell and formula would treble
    # the file's size.
    with tempfile.TemporaryDirectory() as root:
        compiled = typst.compile(template, root=root, sys_inputs=inputs, pdf_tags=False)
    _clear_typst_cache()
    assert isinstance(compiled, bytes)
    return compiled


def _clear_typst_cache() -> None:
    """Empties typst's cache by compiling empty documents.

    typst keeps a document's layout until ten more have been compiled, so memory would grow with each volume.
    """
    import typst

    for _ in range(11):
        typst.compile(b"", ignore_system_fonts=True)


def _to_json_data(item: Any) -> Any:
    match item:
        case str():
            return item if item == "\n" else printable(item)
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

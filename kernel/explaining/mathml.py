"""Sets a formula's boxes as presentation MathML."""

from collections.abc import Mapping
from html import escape

from .typeset_formula import Box, Form

_TAGS = {
    **{Form.NUMBER: "mn", Form.LETTER: "mi", Form.WORD: "mi", Form.SIGN: "mo", Form.ROW: "mrow"},
    **{Form.FRACTION: "mfrac", Form.POWER: "msup", Form.SUBSCRIPT: "msub", Form.ROOT: "msqrt"},
}
_TALL = (Form.FRACTION, Form.ROOT)


def mathml(box: Box, anchors: Mapping[str, str] | None = None, anchor: str | None = None) -> str:
    """Returns a box as MathML, without the enclosing <math>. A name that is in `anchors` becomes a link.

    Browsers do not all follow a link on a MathML element, so each of a name's letters holds an HTML one.
    """
    if box.form is Form.NAME:
        return mathml(box.parts[0], anchor=anchors.get(box.text) if anchors else None)
    if box.form is Form.UNIT:
        return f"<mtext>{'' if box.text == chr(0xB0) else chr(0x202F)}{escape(box.text)}</mtext>"
    if box.form is Form.POWER and box.parts[0].form is Form.SUBSCRIPT:
        scripts = (mathml(part, anchors, anchor) for part in (*box.parts[0].parts, box.parts[1]))
        return f"<msubsup>{''.join(scripts)}</msubsup>"
    inner = "".join(mathml(part, anchors, anchor) for part in box.parts)
    if box.form is Form.BRACKETS:
        fence = "<mo>" if _is_tall(box) else '<mo stretchy="false" lspace="0" rspace="0">'
        return f"<mrow>{fence}{box.text[0]}</mo>{inner}{fence}{box.text[1]}</mo></mrow>"
    if not box.parts:
        inner = f'<a href="#{escape(anchor)}">{escape(box.text)}</a>' if anchor else escape(box.text)
    upright = ' mathvariant="normal"' * (box.form is Form.WORD and len(box.text) == 1)
    return f"<{_TAGS[box.form]}{upright}>{inner}</{_TAGS[box.form]}>"


def _is_tall(box: Box) -> bool:
    return box.form in _TALL or any(map(_is_tall, box.parts))

"""Sets a rule's formula for a narrow column: each name links to #rule/NAME, and a line can break within brackets."""

from collections.abc import Iterator

from ....kernel.explaining.mathml import mathml
from ....kernel.explaining.typeset_formula import Box, Form
from ...reports.wording import printable

# Brackets round more characters than this are opened up, and then no longer grow with their content.
_MOST_UNBROKEN = 28


def linked_math(box: Box) -> str:
    """Returns one <math> for each term, since browsers do not break one across lines."""
    anchors = {name: f"rule/{name}" for name in _names_in(box)}
    terms, after_operand = [""], False
    for piece in _pieces(box):
        if isinstance(piece, str):
            terms[-1] += f'<mo stretchy="false" lspace="0" rspace="0">{piece}</mo>'
            terms += [""] * (piece == "(")
            after_operand = piece == ")"
            continue
        if piece.form is Form.SIGN and after_operand and piece.text != ",":
            # The empty operand makes the browser space the leading sign as a binary operator.
            terms.append("<mi></mi>")
        terms[-1] += mathml(piece, anchors)
        terms += [""] * (piece == Box(Form.SIGN, ","))
        after_operand = piece.form is not Form.SIGN
    # A screen reader takes a formula as one object, and would not reach the links in it.
    roles = ((term, ' role="group"' * ("<a " in term)) for term in terms if term)
    return printable("<wbr>".join(f'<math displaystyle="true"{role}>{term}</math>' for term, role in roles))


def _pieces(box: Box) -> Iterator[Box | str]:
    """Yields the boxes that stand side by side, and as text the brackets that are opened up."""
    if box.form is Form.ROW:
        for part in box.parts:
            yield from _pieces(part)
    elif box.form is Form.BRACKETS and box.text == "()" and _length(box) > _MOST_UNBROKEN:
        yield from ("(", *_pieces(box.parts[0]), ")")
    else:
        yield box


def _length(box: Box) -> int:
    lengths = list(map(_length, box.parts))
    return max(lengths) if box.form is Form.FRACTION else sum(lengths) + len(box.text) * (box.form is not Form.NAME)


def _names_in(box: Box) -> Iterator[str]:
    if box.form is Form.NAME:
        yield box.text
    for part in box.parts:
        yield from _names_in(part)

"""Sets a report as one HTML page that needs no other file, script or font."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ....kernel.explaining.mathml import mathml
from ....kernel.explaining.typeset_formula import Form
from ..drawings.svg import svg
from ..wording import printable
from .document import Document, Math

if TYPE_CHECKING:
    from jinja2 import Template

TEMPLATES = Path(__file__).parent / "templates"
_BREAK_BEFORE = ("+", "\u2212", "and", "or")


def html(document: Document) -> str:
    return _template().render(document=document)


@cache
def _template() -> "Template":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "kind": lambda item: type(item).__name__,
        "svg": svg,
        "math": math_html,
        "printable": printable,
    }
    return environment.get_template("report.html")


def math_html(math: Math) -> str:
    """Returns a formula as MathML, with an element for each term, since browsers do not break one across lines."""
    terms = (f'<math displaystyle="true">{term}</math>' for term in _terms(math))
    return printable("<wbr>".join(terms))


def _terms(math: Math) -> Iterator[str]:
    term: list[str] = []
    before = Form.SIGN
    for part in math.box.parts if math.box.form is Form.ROW else (math.box,):
        if part.form is Form.SIGN and part.text in _BREAK_BEFORE and before is not Form.SIGN:
            yield "".join(term)
            # The empty operand makes the browser space the leading sign as a binary operator.
            term = ["<mi></mi>"]
        term.append(mathml(part, math.anchors))
        before = part.form
    yield "".join(term)

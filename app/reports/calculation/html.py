"""Sets a report as one HTML page that needs no other file, script or font."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache, partial
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

from ....kernel.explaining.mathml import mathml
from ....kernel.explaining.typeset_formula import Form
from ..drawings.svg import svg
from ..wording import printable
from .document import Document, Inline, Linear, Math, Span, Text, Tone, volume_file

if TYPE_CHECKING:
    from jinja2 import Template

TEMPLATES = Path(__file__).parent / "templates"
_BREAK_BEFORE = ("+", "\u2212", "and", "or")


def html(document: Document) -> str:
    return _template().render(document=document, text=partial(_text_html, document.elsewhere))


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
        "printable": printable,
    }
    return environment.get_template("report.html")


def _text_html(elsewhere: Mapping[str, int], text: Inline | Text) -> str:
    parts = []
    for item in text if isinstance(text, list | tuple) else [text]:
        match item:
            case str():
                parts.append("<br>" if item == "\n" else _escaped(item))
            case Linear():
                parts.append(_linear_html(item))
            case Math():
                parts.append(math_html(item))
            case Span(words, tone, _, target) if target:
                file = volume_file(elsewhere[target], ".html") if target in elsewhere else ""
                parts.append(f'<a class="{tone}" href="{file}#{escape(target)}">{_escaped(words)}</a>')
            case Span(words, tone, tag, _, anchor):
                named = f' id="{escape(anchor)}"' if anchor else ""
                parts.append(f'<span class="{tone}{" tag" * tag}"{named}>{_escaped(words)}</span>')
    return "".join(parts)


@lru_cache(maxsize=4096)
def _escaped(text: str) -> str:
    return escape(printable(text))


def _linear_html(formula: Linear) -> str:
    runs = (f"<{style}>{_escaped(text)}</{style}>" if style else _escaped(text) for style, text in formula.runs)
    text = "".join(runs)
    return text if formula.tone is Tone.PLAIN else f'<span class="{formula.tone}">{text}</span>'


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

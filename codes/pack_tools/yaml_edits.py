"""Changes single keys in the text of a YAML file, and leaves its other lines and all its comments as they are."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from textwrap import indent
from typing import Any

import yaml

_COMMENT = re.compile(r"#.*")


@dataclass
class Span:
    """Where a key and its value stand in a text.

    `keys` are those of the value, if it is a mapping that is written line by line. A `linked` one holds an anchor or an
    alias, so that a change to it could reach other keys.
    """

    start: int
    end: int
    column: int
    keys: "dict[str, Span] | None" = None
    linked: bool = False
    scalars: list[tuple[int, int]] = field(default_factory=list)


def outline(text: str) -> Span:
    """Returns the span of a document that is known to parse. Raises yaml.YAMLError."""
    # The loader in C counts bytes where this one counts characters.
    events: Iterator[Any] = yaml.parse(text, yaml.SafeLoader)
    first = next(event for event in events if isinstance(event, yaml.NodeEvent))
    return _span(first, events, text)


def _span(event: Any, events: Iterator[Any], text: str) -> Span:
    start = event.start_mark.index
    span = Span(start, event.end_mark.index, event.start_mark.column, linked=bool(event.anchor))
    if not isinstance(event, yaml.CollectionStartEvent):
        span.end = start + len(text[start : span.end].rstrip())
        span.scalars = [(start, span.end)]
        return span
    is_mapping, keys = isinstance(event, yaml.MappingStartEvent), {}
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        part = _span(inner, events, text)
        if is_mapping:
            value = _span(next(events), events, text)
            linked, scalars = part.linked or value.linked, part.scalars + value.scalars
            keys[inner.value] = part = Span(part.start, value.end, part.column, value.keys, linked, scalars)
        span.end, span.linked = part.end, span.linked or part.linked
        span.scalars += part.scalars
    if event.flow_style:
        assert inner.end_mark
        span.end = inner.end_mark.index
    elif is_mapping:
        span.keys = keys
    return span


def with_key_replaced(text: str, span: Span, lines: str) -> str:
    """Puts other lines, or none, in the place of a key. Comments within it move to the lines above."""
    gaps = zip((end for _, end in span.scalars), (*(start for start, _ in span.scalars[1:]), span.end), strict=True)
    comments = [found for start, end in gaps for found in _COMMENT.findall(text[start:end])]
    new = f"\n{' ' * span.column}".join((*comments, *lines.splitlines()))
    before, after = text[: span.start], text[span.end :]
    if not new and not after.partition("\n")[0].strip():
        return before.rstrip(" ") + after.partition("\n")[2]
    return before + new + after


def with_key_added(text: str, after: Span, column: int, lines: str) -> str:
    """Adds lines below the one on which another key ends."""
    rest_of_line, _, below = text[after.end :].partition("\n")
    return f"{text[: after.end]}{rest_of_line}\n{indent(lines, ' ' * column)}{below}"

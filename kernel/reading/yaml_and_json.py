"""Parses YAML or JSON into plain data with YAML 1.2 scalars, keeping the line of every field."""

import json
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from ..problems import InputError, Place, Problem, too_large
from .text_files import read_text

FieldPath = tuple[str | int, ...]

MAX_DEPTH = 32
MAX_ALIASED_NODES = 1_000_000
MAX_ITEMS = 20_000
MAX_TEXT = 10_000
MAX_SEPARATORS = 3_000_000

# Nearly every value comes with one of these, so counting them gives a quick estimate of a document's size.
_SEPARATORS = ("\n", ",", "[", "{", "- ")
# Towards the limit on aliases, a long text counts as one more value for each run of this many characters.
_TEXT_PER_NODE = 100
_MAX_REPEATED_KEYS = 100

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_NON_FINITE = re.compile(r"([-+]?)\.(inf|Inf|INF|nan|NaN|NAN)")
_KEYWORD_VALUES = {"true": True, "false": False, "null": None, "~": None}
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_SYNTAX_REMEDIES = {
    r"^```": "Remove the lines of backquotes, which belong to Markdown.",
    r"^ *\t": "Indent with spaces, not tabs.",
    r"(^|\s)/[/*]": "Remove the comment, or begin it with #.",
    r"^[ -]*\w+:\S": "Put a space after each colon.",
}


@dataclass(frozen=True)
class Document:
    """Parsed data, with the file and lines that it came from.

    `problems` are faults that did not stop the parsing, such as repeated keys.
    """

    data: Any
    file: str = ""
    lines: Mapping[FieldPath, int] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()

    def place(self, path: FieldPath) -> Place:
        """Returns the place of a field, or of its nearest parent if the field is missing."""
        parents = (path[:size] for size in range(len(path), -1, -1))
        return Place(self.file, next((self.lines[p] for p in parents if p in self.lines), None), field_name(path))


def field_name(path: FieldPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def read_document(path: Path, text_keys: Collection[str] = ()) -> Document:
    return parse_document(read_text(path), str(path), text_keys)


def parse_document(text: str, file: str = "", text_keys: Collection[str] = ()) -> Document:
    """Parses YAML or JSON text.

    A scalar under one of `text_keys` stays as typed, so that clause 6.10 does not become 6.1. A key with nothing after
    it reads as empty text, not as null: a forgotten value must not pass for an absent one.
    """
    text = text.replace("\u00a0", " ")
    if sum(map(text.count, _SEPARATORS)) > MAX_SEPARATORS:
        raise too_large(Place(file), MAX_SEPARATORS, "lines, commas and brackets")
    if text.lstrip().startswith("{"):
        # JSON allows tabs between tokens and writes astral characters as pairs; YAML does neither.
        text = _SURROGATE_PAIR.sub(lambda pair: str(json.loads(f'"{pair[0]}"')), text.replace("\t", " "))
    builder = _DataBuilder(yaml.parse(text, _LOADER), file, text_keys)
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        begun = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        message = f"is not valid YAML or JSON: {error.problem}{begun}"
        raise InputError([Problem(Place(file, line), "syntax", message, _syntax_remedy(text, line))]) from None
    except (yaml.YAMLError, UnicodeError) as error:
        message = f"is not plain text: {str(error).splitlines()[0]}"
        raise InputError([Problem(Place(file), "syntax", message, "Save it as UTF-8 text.")]) from None
    return Document(data, file, builder.lines, tuple(builder.problems))


def _syntax_remedy(text: str, line: int | None) -> str:
    """Suggests a remedy for a syntax error.

    It also looks at the lines before, since the parser may fail a few lines after the fault.
    """
    near = "\n".join(text.split("\n")[max(line - 4, 0) : line]) if line else ""
    known = (remedy for sign, remedy in _SYNTAX_REMEDIES.items() if re.search(sign, near, re.MULTILINE))
    return next(known, "Check brackets, quotes and indentation there.")


def _parse_scalar(text: str) -> object:
    if text.lower() in _KEYWORD_VALUES:
        return _KEYWORD_VALUES[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    if _FLOAT.fullmatch(text):
        return float(text)
    special = _NON_FINITE.fullmatch(text)
    return float(special[1] + special[2]) if special else text


class _DataBuilder:
    """Builds data from parser events, which no tag can turn into an object."""

    def __init__(self, events: Iterator[Any], file: str, text_keys: Collection[str]) -> None:
        self.events, self.file, self.text_keys = events, file, text_keys
        self.lines: dict[FieldPath, int] = {}
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[object, int, int]] = {}
        self.nodes = self.aliased = self.deepest = 0

    def document(self) -> object:
        roots = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = self.node(next(self.events), ())
                if root != "":
                    roots.append(root)
                if len(roots) > 1:
                    raise self.input_error(event, (), "syntax", "holds a second document", "Remove the '---' line.")
        return roots[0] if roots else None

    def node(self, event: Any, path: FieldPath) -> object:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, path)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.input_error(event, path, "syntax", f"uses the tag {event.tag}", "Write a plain value.")
        before, deepest, self.deepest = self.nodes, self.deepest, 0
        self.check_depth(event, path, 0)
        self.nodes += 1
        value: object
        if isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(path)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = self.events_until(yaml.SequenceEndEvent, path)
            value = [self.node(item, (*path, index)) for index, item in enumerate(items)]
        elif event.style or event.tag or (path and path[-1] in self.text_keys and event.value not in ("null", "~")):
            value = self.text(event, path)
        else:
            value = _parse_scalar(self.text(event, path))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before, self.deepest - len(path))
        self.deepest = max(self.deepest, deepest)
        return value

    def check_depth(self, event: Any, path: FieldPath, height: int) -> None:
        """Records the depth of a node, and refuses one that is too deep.

        `height` is the nesting that an alias brings with it.
        """
        self.deepest = max(self.deepest, len(path) + height)
        if self.deepest > MAX_DEPTH:
            raise self.input_error(event, path[:2], "too_large", f"nests deeper than {MAX_DEPTH} levels", "Flatten it.")

    def text(self, event: Any, path: FieldPath) -> str:
        text: str = event.value
        if len(text) > MAX_TEXT:
            raise too_large(self.place(event, path), MAX_TEXT, "characters in one text")
        self.nodes += len(text) // _TEXT_PER_NODE
        return text

    def alias(self, event: Any, path: FieldPath) -> object:
        if event.anchor not in self.anchors:
            message = f"the alias *{event.anchor} has no complete anchor before it"
            raise self.input_error(event, path, "syntax", message, f"Define &{event.anchor} first.")
        value, size, height = self.anchors[event.anchor]
        self.check_depth(event, path, height)
        self.nodes += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_NODES:
            message = f"its aliases expand to more than {MAX_ALIASED_NODES:,} values"
            raise self.input_error(event, path, "too_large", message, "Use fewer nested aliases.")
        return value

    def mapping(self, path: FieldPath) -> dict[str, object]:
        entries: dict[str, object] = {}
        for event in self.events_until(yaml.MappingEndEvent, path):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.input_error(
                    event, path, "syntax", "has a key that is not plain text", "Write 'name: value'."
                )
            key = self.text(event, path).strip()
            if key in entries:
                message = f"is given twice; the first is on line {self.lines[(*path, key)]}"
                self.problems += self.input_error(event, (*path, key), "repeated_key", message, "Keep one.").problems
                if len(self.problems) > _MAX_REPEATED_KEYS:
                    raise InputError(self.problems)
            self.lines.setdefault((*path, key), event.start_mark.line + 1 if event.start_mark else 1)
            entries[key] = self.node(next(self.events), (*path, key))
        merged = entries.get("<<")
        sources: list[Any] = merged if isinstance(merged, list) else [merged]
        if not all(isinstance(source, dict) for source in sources):
            return entries
        del entries["<<"]
        return {key: value for source in (*reversed(sources), entries) for key, value in source.items()}

    def events_until(self, end: type, path: FieldPath) -> Iterator[Any]:
        for _ in range(MAX_ITEMS + 1):
            if isinstance(event := next(self.events), end):
                return
            yield event
        raise too_large(self.place(event, path), MAX_ITEMS, "items")

    def place(self, event: Any, path: FieldPath) -> Place:
        return Place(self.file, event.start_mark.line + 1, field_name(path))

    def input_error(self, event: Any, path: FieldPath, code: str, message: str, remedy: str) -> InputError:
        return InputError([Problem(self.place(event, path), code, message, remedy)])

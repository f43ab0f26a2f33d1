"""Tells a material or a layer's role from the words in its name."""

import re
from functools import cache
from pathlib import Path

from ...kernel import read_document


@cache
def _patterns(kind: str) -> list[tuple[str, re.Pattern[str]]]:
    listed = read_document(Path(__file__).with_name("words.yaml")).data[kind]
    return [(meaning, re.compile(pattern, re.IGNORECASE)) for meaning, pattern in listed]


def meaning_of(name: str, kind: str) -> str:
    """`kind` is a list in words.yaml. Returns empty text for a name that says nothing."""
    return next((meaning for meaning, pattern in _patterns(kind) if pattern.search(name.replace("_", " "))), "")


def without_words(name: str, kind: str) -> str:
    name = name.replace("_", " ")
    for _, pattern in _patterns(kind):
        name = pattern.sub("", name)
    return name

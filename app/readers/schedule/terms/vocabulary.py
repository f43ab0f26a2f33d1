"""Loads the words of engineers' own schedules from the YAML files in this folder."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from .....kernel import read_document
from ...tables.headings import heading_key

_FOLDER = Path(__file__).parent


@cache
def vocabulary(file: str = "vocabulary") -> Any:
    return read_document(_FOLDER / f"{file}.yaml").data


@cache
def word_keys(key: str) -> frozenset[str]:
    return frozenset(map(heading_key, vocabulary()[key]))


@cache
def heading_synonyms() -> dict[str, str]:
    """Returns the column's own name for each synonym of a heading, keyed without case, spaces or punctuation."""
    return {heading_key(other): name for name, entry in vocabulary()["headings"].items() for other in entry["also"]}


def meaning_of(column: str) -> str:
    return str(vocabulary()["headings"].get(column, {}).get("means", ""))


@cache
def value_synonyms(column: str) -> dict[str, str]:
    """Returns the word that a column takes for each synonym of it, keyed without case, spaces or punctuation."""
    return {
        heading_key(other): word for word, others in vocabulary()["words"].get(column, {}).items() for other in others
    }


def regex_for_any(texts: Iterable[str]) -> str:
    """Returns a regular expression that matches any of the texts, and tries the longest first."""
    return f"(?:{'|'.join(map(re.escape, sorted(texts, key=len, reverse=True)))})"


def says_unfactored(text: str) -> bool:
    """Whether a title or a sheet's name speaks of service loads, and not of ultimate ones too."""
    words = set(re.findall(r"[^\W_]+", text.casefold()))
    return bool(words & word_keys("service_words")) and not words & word_keys("ultimate_words")

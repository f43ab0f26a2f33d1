"""Prints errors and JSON. It needs no other library, so that a command starts quickly."""

import json
import sys
from collections.abc import Iterable
from dataclasses import asdict


def print_errors(problems: Iterable[object]) -> None:
    for problem in dict.fromkeys(problems):
        print(f"error: {problem}", file=sys.stderr)


def print_json(found: object) -> None:
    """Prints a mapping or a dataclass as JSON, beginning with the key 'format' as every JSON output does."""
    body = found if isinstance(found, dict) else vars(found)
    print(json.dumps({"format": 1, **body}, indent=2, allow_nan=False, default=asdict))

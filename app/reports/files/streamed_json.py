"""Writes a result's JSON a connection at a time, giving the same text as `json.dumps(indent=2)` but sooner."""

import io
import json
import math
from json.encoder import encode_basestring_ascii as quoted
from typing import Any

from ....codes.result.building_result import FORMAT, Result
from ....codes.result.connection_result import ConnectionResult

OPENING, BETWEEN = f'{{\n  "format": {FORMAT},\n  "connections": [\n    ', ",\n    "


def result_bytes(result: Result) -> bytes:
    if not result.connections:
        return (indented_json(result.to_dict()) + "\n").encode()
    written = io.BytesIO()
    for index, connection in enumerate(result.connections):
        written.write(((BETWEEN if index else OPENING) + connection_json(connection)).encode())
    written.write(closing_json(result).encode())
    return written.getvalue()


def connection_json(result: ConnectionResult) -> str:
    return indented_json(result.to_dict(), "\n    ")


def closing_json(result: Result | None) -> str:
    entries = result.building_entries() if result else {}
    more = "".join(f',\n  "{key}": ' + indented_json(entry, "\n  ") for key, entry in entries.items())
    return f"\n  ]{more}\n}}\n"


def indented_json(data: Any, margin: str = "\n") -> str:
    """Returns data as JSON indented by two spaces, with `margin` at the start of each line after the first.

    Keys must be text. Raises ValueError for a number that is not finite.
    """
    inner = margin + "  "
    if isinstance(data, dict) and data:
        items = [f"{quoted(k)}: {quoted(v) if type(v) is str else indented_json(v, inner)}" for k, v in data.items()]
        return f"{{{inner}{(',' + inner).join(items)}{margin}}}"
    if isinstance(data, list | tuple):
        items = [quoted(v) if type(v) is str else indented_json(v, inner) for v in data]
        return f"[{inner}{(',' + inner).join(items)}{margin}]" if items else "[]"
    if type(data) is float and math.isfinite(data):
        return repr(data)
    if data is None or type(data) is bool:
        return "null" if data is None else "true" if data else "false"
    return json.dumps(data, allow_nan=False)

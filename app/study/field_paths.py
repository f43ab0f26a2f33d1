"""Names a field of a case by its path, as in loads[0].V, sets it, and finds its unit."""

import re
from collections.abc import Mapping
from typing import Any

from ...codes.case.field_types import SALVAGE
from ...codes.case.model import Case
from ...kernel import FieldPath, RuleError
from ...kernel.units.conversion import Unit, parse_unit

_PATH = re.compile(r"[A-Za-z_][\w-]*(\.[\w-]+|\[[0-9]{1,6}\])*")
# Each text is tried as a field's value. The one that the case's model reads as 1 shows the field's unit.
_UNIT_PROBES = {f"1 {name}": name for name in ("mm", "kN", "kNm", "MPa", "kN/m", "mm2", "deg")} | {"100 %": ""}


def parse_path(text: str) -> FieldPath:
    if not _PATH.fullmatch(text.strip()):
        raise RuleError("syntax", "is not the path of a field", "Write it as in slab.h or loads[0].V.")
    return tuple(int(part) if re.fullmatch("[0-9]{1,6}", part) else part for part in re.findall(r"[\w-]+", text))


def with_value(data: Any, path: FieldPath, value: Any) -> Any:
    """Returns a copy of the data with the field at `path` set. Raises RuleError.

    Only the sections on the way to the field are copied, and one that is absent is created.
    """
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        if not isinstance(data, list) or key >= len(data):
            raise RuleError("unknown_key", f"the case has no item [{key}] there", "Items are counted from 0.")
        return [*data[:key], with_value(data[key], rest, value), *data[key + 1 :]]
    if isinstance(data, list):
        raise RuleError("type", "passes through a list", "Say which item, as in loads[0].V.")
    if data is not None and not isinstance(data, Mapping):
        raise RuleError("unknown_key", f"the case has a single value where {key} is looked for", "Shorten the path.")
    section = data or {}
    return {**section, key: with_value(section.get(key), rest, value)}


def unit_of_field(data: Mapping[str, Any], path: FieldPath) -> Unit | None:
    """Returns the SI unit of the field, or None where it takes no number."""
    for text, name in _UNIT_PROBES.items():
        found: Any = Case.model_validate(with_value(data, path, text), context=SALVAGE)
        for key in path:
            found = found[key] if isinstance(found, tuple) and isinstance(key, int) else getattr(found, str(key), None)
        if found == 1:
            return parse_unit(name)
    return None

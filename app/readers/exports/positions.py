"""Pairs an export's supports with a floor's connections by their coordinates."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from ....geometry.shapes.plane import Point, moved, rotated
from ....kernel import Place
from ..tables.table import Table, input_error
from .settings import Export
from .storeys import ModelTable
from .table import name_key

# In mm from the export's origin.
_FURTHEST = 1e13


def support_positions(tables: Sequence[Table], export: Export, setting: Callable[[str], Place]) -> dict[str, Point]:
    """Returns where each support of the export stands on the plan, in mm, by the key of its name. Raises InputError."""
    layout, how, place = export.layout.positions, export.by_position, setting("by_position")
    assert layout and how
    needed = [layout.name, layout.x, layout.y, *filter(None, [export.level and layout.level])]
    table = ModelTable(tables, layout.sheet, needed)
    if not table.rows:
        message = f"needs a table with the columns {', '.join(needed)}, which the export lacks"
        raise input_error(place, "missing", message, "Export the joints' coordinates too, or match by name.")
    found: dict[str, Point] = {}
    for row in table.rows:
        name = name_key(table.text(row, layout.name))
        if not name or (
            export.level and layout.level and name_key(table.text(row, layout.level)) != name_key(export.level)
        ):
            continue
        x, y = (table.coordinate(row, heading, export.units.length) for heading in (layout.x, layout.y))
        if not math.hypot(x, y) < _FURTHEST:
            raise input_error(table.at(row), "range", f"puts {name} on no plan", "Check its coordinates.")
        turned = rotated((x, y), math.radians(0.0 if export.layout.local_axes else export.angle or 0.0))
        if math.dist(found.setdefault(name, at := moved(turned, how.offset, 1.0)), at) > how.tolerance:
            raise input_error(table.at(row), "conflict", f"puts {name} in a second place", "Name one 'level'.")
    return found


def near_each(
    connections: Mapping[int, Point], supports: Mapping[str, Point], tolerance: float
) -> dict[int, list[str]]:
    """Returns the supports that are within the tolerance of each connection."""
    cells: dict[tuple[int, int], list[str]] = defaultdict(list)
    for key, (x, y) in supports.items():
        cells[int(x // tolerance), int(y // tolerance)].append(key)

    def near(x: float, y: float) -> Iterator[str]:
        for across, up in product((-1, 0, 1), repeat=2):
            keys = cells.get((int(x // tolerance) + across, int(y // tolerance) + up), ())
            yield from (key for key in keys if math.dist(supports[key], (x, y)) <= tolerance)

    return {index: list(near(*at)) for index, at in connections.items()}

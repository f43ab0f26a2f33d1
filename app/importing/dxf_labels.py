"""Names the columns and the floors of a DXF plan from its texts."""

import re
from collections.abc import Sequence

import shapely

from .dxf_lines import shapes_of
from .found import FoundSupport, Reading, Thing
from .supports import name_floors, name_supports

# In mm: how far a label may be from its column's face, and a title from its slab.
_LABEL_REACH, _TITLE_REACH = 1500.0, 10_000.0
_UNCLEAR = "The labels here ({}) could each belong to another column, so it is named for its position."


def add_names(labels: Sequence[Thing], reading: Reading) -> None:
    """A floor takes the nearest label that no column does."""
    supports = [support for floor in reading.floors for support in floor.supports]
    names = _label_supports(labels, supports)
    free = [label for label in labels if label.name not in names]
    slabs = shapely.STRtree([floor.slab for floor in reading.floors])
    owners = [reading.floors[int(slabs.nearest(label.shape))] for label in free] if reading.floors else []
    for number, floor in enumerate(reading.floors, 1):
        own = [(floor.slab.distance(e.shape), e) for e, owner in zip(free, owners, strict=True) if owner is floor]
        near = (each for each in own if each[0] <= _TITLE_REACH)
        # A title usually stands outside its plan, and a note within it.
        apart, title = min(near, key=lambda each: (not each[0], each[0], each[1].name), default=(0.0, None))
        floor.name = title.name if title else f"slab {number}" if reading.floors[1:] else "slab"
        if title and len(slabs.query(title.shape, "dwithin", min(3 * apart, _TITLE_REACH))) > 1:
            reading.notes.append(f"The title '{floor.name}' stands between two slabs. Check whose it is.")
        if re.search(r"\d\s*(-|to)\s*\d", floor.name):
            reading.notes.append(f"'{floor.name}' may stand for several storeys. Give it the loads of each.")
        name_supports(floor)
    name_floors(reading.floors)


def _label_supports(labels: Sequence[Thing], supports: Sequence[FoundSupport]) -> set[str]:
    """The nearest pairs are made first. Returns the texts that are used.

    Where a column is left with a further label because another has taken its nearest, neither keeps one, since the
    two would take each other's loads if they were paired wrongly.
    """
    tree, taken, beaten = shapely.STRtree(shapes_of(labels)), dict[int, int](), dict[int, int]()
    pairs = (
        (round(each.column.shape.distance(labels[index].shape), 3), labels[index].name, number, int(index))
        for number, each in enumerate(supports)
        for index in tree.query(each.column.shape, "dwithin", _LABEL_REACH)
    )
    for _, text, number, index in sorted(pairs):
        if not supports[number].name and taken.setdefault(index, number) == number:
            supports[number].name = text
        elif not supports[number].name:
            beaten.setdefault(number, taken[index])
    names = [each.name for each in supports]
    for pair in (pair for pair in beaten.items() if names[pair[0]] not in ("", names[pair[1]])):
        for number in pair:
            supports[number].name = ""
            supports[number].cautions.append(_UNCLEAR.format(", ".join(sorted(names[each] for each in pair))))
    return set(names)

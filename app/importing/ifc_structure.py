"""Tells a model's structure from what only looks like it: finishes, casings, infills and balconies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import shapely
from shapely import affinity

from .fitting import box_of
from .found import Reading
from .ifc_elements import Element
from .ifc_materials import CONCRETE, structural_layers
from .linework import filled, least_width, polygons_of, united
from .supports import is_blade

# In mm: elements that are this near touch, and the furthest that a balcony projects.
_TOUCHING, _WIDEST_BALCONY = 50.0, 4000.0
NOT_BEARING = "It is marked as not load-bearing, and its material is not known to be concrete."
_NOT_FLOORS = {"LANDING": "It is a landing.", "BASESLAB": "It is a footing or a ground slab."}


def _is_certain(element: Element) -> bool:
    return element.bearing or (element.bearing is None and element.material.meaning == CONCRETE)


def _near_in_level(one: Element, other: Element) -> bool:
    return one.low - _TOUCHING <= other.high and other.low - _TOUCHING <= one.high


def structural_slabs(slabs: Sequence[Element], supports: Sequence[Element], reading: Reading) -> list[Element]:
    """Leaves out the others. Some programs mark real slabs as not load-bearing, so one of concrete that is so marked
    gives way only to a slab that is surely structural."""
    possible = []
    for slab in slabs:
        if slab.role in _NOT_FLOORS:
            reading.leave_out(slab.thing, _NOT_FLOORS[slab.role])
        elif not slab.material.may_be_concrete:
            reading.leave_out(slab.thing, f"It is of {slab.material.meaning}, not concrete.")
        elif slab.bearing is False and not slab.material.meaning:
            reading.leave_out(slab.thing, NOT_BEARING)
        else:
            possible.append(slab)
    tree, found = shapely.STRtree([slab.thing.shape for slab in possible]), []
    standing = shapely.STRtree([each.envelope for each in supports])
    for slab in possible:
        shape = slab.thing.shape
        near = (possible[index] for index in tree.query(shape.envelope, "dwithin", _TOUCHING))
        others = [other for other in near if other is not slab and _near_in_level(slab, other)]
        under = (supports[index] for index in standing.query(shape))
        if not _is_certain(slab) and _mostly_within(slab, list(filter(_is_certain, others))):
            why = "marked as not load-bearing" if slab.bearing is False else "of no known material"
            reading.leave_out(slab.thing, f"It is {why}, and lies on, under or within a structural slab.")
        elif _is_hung_on(slab, others) and not any(_stands_under(each, slab) for each in under):
            reason = "It abuts a slab of another level or material, and nothing stands under it, as with a balcony."
            reading.leave_out(slab.thing, f"{reason} The slab's edge there is taken as free.")
        else:
            found.append(slab)
    return found


def _mostly_within(slab: Element, others: Sequence[Element]) -> bool:
    outline = united(map(filled, polygons_of(united(other.thing.shape for other in others))))
    return bool(outline.intersection(slab.thing.shape).area > slab.thing.shape.area / 2)


def _is_hung_on(slab: Element, others: Sequence[Element]) -> bool:
    shape = slab.thing.shape
    larger = [e for e in others if e.thing.shape.area > shape.area and e.thing.shape.distance(shape) <= _TOUCHING]
    alike = any(abs(e.high - slab.high) <= 5 and e.material.names == slab.material.names for e in larger)
    if not larger or alike or least_width(shape) > _WIDEST_BALCONY:
        return False
    # A panel that is set into the slab has it on most sides.
    round_it = united(other.thing.shape for other in others).buffer(_TOUCHING)
    return bool(shape.boundary.intersection(round_it).length < 0.6 * shape.length)


def _stands_under(support: Element, slab: Element) -> bool:
    reaches = support.low < slab.low - 500 and support.high > slab.low - 500
    return reaches and slab.thing.shape.buffer(-_TOUCHING).intersects(support.thing.shape)


def casings(columns: Sequence[Element]) -> Iterator[Element]:
    """Yields each column that is not surely structural, and stands round one of steel or timber."""
    cores = [column for column in columns if not column.material.may_be_concrete]
    tree = shapely.STRtree([core.thing.shape for core in cores])
    for column in columns:
        if column.material.may_be_concrete and (column.bearing is False or not column.material.meaning):
            near = (cores[index] for index in tree.query(column.thing.shape.convex_hull, "intersects"))
            if any(min(core.high, column.high) - max(core.low, column.low) > 500 for core in near):
                yield column


def blades(walls: Sequence[Element], columns: Sequence[Element]) -> dict[Element, Element]:
    """Returns each short structural wall that stands alone, with the column that it is taken for."""
    everything = [*walls, *columns]
    tree, found = shapely.STRtree([each.envelope for each in everything]), {}
    for wall in walls:
        if wall.material.meaning == CONCRETE and wall.bearing is not False and is_blade(wall.thing.shape):
            near = (everything[index] for index in tree.query(wall.envelope, "dwithin", _TOUCHING))
            beside = (
                e for e in near if min(e.high, wall.high) - max(e.low, wall.low) > 500 and e.material.may_be_concrete
            )
            shape = wall.thing.shape
            if all(e.thing.shape.distance(shape) > _TOUCHING or e.thing.shape.equals(shape) for e in beside):
                found[wall] = replace(wall, kind="column", taken_for="a short wall that stands alone")
    return found


def concrete_core(element: Element, shape: Any) -> Any:
    """Returns a section of a column or a wall without its finishes and facings, as far as the model tells them apart.

    The concrete among layers is taken to lie in their middle.
    """
    layers = element.material.layers
    if element.material.is_clad and not layers:
        faces = element.faces_at((element.low + element.high) / 2 + 0.3)
        core = min(faces, key=lambda face: face.distance(shape.centroid), default=shape).intersection(shape)
        return core.simplify(0.02) if isinstance(core, shapely.Polygon) and core.area else shape
    run = structural_layers(layers)
    other = sum(thickness for index, (_, thickness) in enumerate(layers) if index not in run)
    if not run or not other:
        return shape
    centre, sides, angle = box_of(shape)
    if shape.area < 0.98 * sides[0] * sides[1] or element.place.startswith("IfcColumn"):
        core = shape.buffer(-other / 2, join_style="mitre")
        return core if core.area and core.geom_type == shape.geom_type else shape
    whole = sum(thickness for _, thickness in layers)
    across = min((0, 1), key=lambda axis: abs(sides[axis] - whole))
    x, y = ((1 - other / whole) if axis == across else 1.0 for axis in (0, 1))
    return affinity.rotate(affinity.scale(affinity.rotate(shape, -angle, centre), x, y, origin=centre), angle, centre)

"""Lists what a model shows on a floor and a case cannot hold: seams, and columns that stand on the slab."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from .cautions import reach_of
from .found import Reading, Thing
from .ifc_elements import Element
from .ifc_slabs import JOINT, Level

UNDER_NO_SLAB = "It is under no slab."
_SEAM = "Two elements meet here{}, and are taken as one slab. If it is a joint, the supports near it are at an edge."
_STEP = "The slab steps by {:.0f} mm here. A support near it has only the depth that both sides share."
_PLANTED = (
    "It stands on this slab with no support under it. It loads the slab, and needs a punching check of its own, "
    "which is not made."
)
# In mm: how far above a slab's top, or below its soffit, an element may end and still meet it.
_ABOVE, _BELOW = 150.0, 500.0


def list_seams(level: Level, reading: Reading) -> None:
    """Lists each that is near a support."""
    floor, pieces = level.floor, level.pieces
    tree, columns = shapely.STRtree([piece.shape for piece in pieces]), [each.column.shape for each in floor.supports]
    reaches = [reach_of(each, floor) for each in floor.supports]
    for first, second in zip(*tree.query(tree.geometries, "dwithin", JOINT).tolist(), strict=True):
        one, other = pieces[first], pieces[second]
        step = abs(one.crown - other.crown)
        if first >= second or one.is_hung or other.is_hung or (one.element is other.element and step <= 1):
            continue
        seam = other.shape.boundary.intersection(one.shape.buffer(JOINT + 1)).difference(
            floor.slab.boundary.buffer(2 * JOINT)
        )
        # A thickening that is set into the slab has a seam all round its column.
        in_a_head = any(e.head and other.shape.contains(e.column.shape.centroid) for e in floor.supports)
        in_a_head &= (other.depth or 0.0) > (one.depth or 0.0) and step <= 1
        if seam.length > 100 and not in_a_head and (shapely.distance(columns, seam) <= reaches).any():
            thing = Thing("seam", other.element.place, shapely.line_merge(seam), other.element.name)
            if one.element is other.element:
                reading.doubt(thing, _STEP.format(step), floor)
            else:
                reading.doubt(thing, _SEAM.format(f", with a step of {step:.0f} mm" * (step > 1)), floor)


def list_planted(level: Level, columns: Sequence[Element], others: Sequence[Element], reading: Reading) -> None:
    """Lists each column that stands on a floor, with no column, wall or beam under most of it."""
    floor, everything = level.floor, [*columns, *others]
    tree, listed = shapely.STRtree([each.envelope for each in everything]), set[str]()
    top, soffit = max(piece.top for piece in level.pieces), min(piece.soffit for piece in level.pieces)
    for column in (each for each in columns if soffit - _BELOW < each.low <= top + _ABOVE and each.high > top + _BELOW):
        shape = column.thing.shape
        if not shape.area or not floor.slab.intersects(shape.centroid):
            continue
        own = level.soffit_at(shape)
        near = (everything[index] for index in tree.query(shape))
        under = (e.thing.shape for e in near if e is not column and e.low < own - 20 and e.high > own - _BELOW)
        held = any(e.intersection(shape).area > min(e.area, shape.area) / 2 for e in under)
        if column.low > own - _BELOW and not held:
            listed.add(column.place)
    stray = {each.thing.place for each in reading.left_out if each.reason == UNDER_NO_SLAB} & listed
    reading.left_out = [e for e in reading.left_out if not (e.thing.place in stray and e.reason == UNDER_NO_SLAB)]
    for column in (column for column in columns if column.place in listed):
        # Any other is accounted for as a column of the storey above.
        reading.doubt(
            replace(column.thing, kind="column" if column.place in stray else "upper column"), _PLANTED, floor
        )

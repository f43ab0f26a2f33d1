"""Unites a model's slabs into floors, and finds the structural depth and any head at a column."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

import numpy as np
import shapely
from shapely import affinity

from ..readers.tables.table import abridged_list
from .arcs import rounded
from .fitting import box_of, support_of
from .found import Data, FoundFloor, FoundSupport, Reading, Thing
from .ifc_elements import CONCRETE, Element, seen_from_above
from .linework import box_sides, polygons_of, united
from .words import meaning_of

# In mm: slabs whose tops differ by no more than the first are one level, and a joint up to the second is closed.
_SAME_LEVEL, _JOINT = 50.0, 20.0
_LARGEST_HEAD, _LEAST_SLAB = 10_000.0, 500.0
# A thinner part within this many depths of a column or its head gives the depth there.
_REACH_IN_DEPTHS = 6
_NOT_FLOORS = {"LANDING": "It is a landing.", "BASESLAB": "It is a footing or a ground slab."}


@dataclass(frozen=True)
class Piece:
    """A part of a slab with one top and one soffit. `depth` is that of its concrete, if the model says."""

    element: Element
    shape: Any
    top: float
    soffit: float
    depth: float | None


@dataclass(eq=False)
class Level:
    """A floor, with the pieces that it is made of."""

    floor: FoundFloor
    pieces: list[Piece]

    def soffit_at(self, shape: Any) -> float:
        """Returns the highest near a column."""
        nearest = min(piece.shape.distance(shape) for piece in self.pieces)
        return max(piece.soffit for piece in self.pieces if piece.shape.distance(shape) <= nearest)

    def lowest_at(self, shape: Any) -> float:
        return min(
            (piece.soffit for piece in self.pieces if piece.shape.intersects(shape)), default=self.soffit_at(shape)
        )


def levels_of(slabs: Sequence[Element], reading: Reading) -> list[Level]:
    pieces = [piece for slab in slabs for piece in _pieces_or_reason(slab, reading)]
    pieces = sorted((_hung_from(piece, pieces) for piece in pieces), key=lambda piece: piece.top)
    groups: list[list[Piece]] = []
    for piece in pieces:
        if not groups or piece.top - groups[-1][0].top > _SAME_LEVEL:
            groups.append([])
        groups[-1].append(piece)
    found = []
    for group in groups:
        for slab in polygons_of(united((piece.shape for piece in group), _JOINT)):
            own = sorted((p for p in group if p.shape.intersection(slab).area > 1), key=lambda p: -p.shape.area)
            if own and slab.buffer(-_LEAST_SLAB / 2).is_empty:
                reading.leave_out(replace(own[0].element.thing, shape=slab), f"It is under {_LEAST_SLAB:g} mm wide.")
            elif own:
                found.append(Level(_floor(polygons_of(slab.simplify(0.2))[0], own), own))
    return found


def _floor(slab: shapely.Polygon, pieces: Sequence[Piece]) -> FoundFloor:
    areas = Counter[float | None]()
    for piece in pieces:
        areas[piece.depth] += round(piece.shape.area)
    main = next(piece for piece in pieces if piece.depth == areas.most_common(1)[0][0])
    # Layers that are not concrete are taken to lie on top.
    top = round(main.soffit + main.depth if main.depth else main.top, 1)
    return FoundFloor(main.element.storey or f"{top / 1000:+.2f} m", slab, main.depth, top)


def _pieces_or_reason(slab: Element, reading: Reading) -> list[Piece]:
    if slab.role in _NOT_FLOORS:
        reading.leave_out(slab.thing, _NOT_FLOORS[slab.role])
    elif slab.material not in (CONCRETE, ""):
        reading.leave_out(slab.thing, f"It is of {slab.material}, not concrete.")
    elif not (pieces := list(pieces_of(slab))) or sum(each.shape.area for each in pieces) < slab.thing.shape.area / 2:
        reading.leave_out(slab.thing, "It slopes, or its depth varies.")
    else:
        left = slab.thing.shape.difference(united(each.shape for each in pieces).buffer(1.0))
        highest = max(pieces, key=lambda each: each.shape.area)
        return [*pieces, *(_tapering(highest, part) for part in polygons_of(left))]
    return []


def _tapering(usual: Piece, part: shapely.Polygon) -> Piece:
    """Returns a part whose top or soffit slopes, with a depth that it has everywhere and no more than the usual."""
    triangles, ups = usual.element.triangles, _facing_up(usual.element.triangles)
    flat = shapely.polygons(triangles[:, :, :2])
    over = (shapely.area(flat) > 0.01) & shapely.intersects(flat, part.buffer(-0.5))
    tops, soffits = (triangles[over & facing][:, :, 2] for facing in (ups > 0, ups < 0))
    thinner = max(usual.top - usual.soffit - float(tops.min() - soffits.max()), 0) if len(tops) and len(soffits) else 0
    depth = round(usual.depth - thinner, 1) if usual.depth and usual.depth > thinner else None
    return replace(usual, shape=part.buffer(2.0), depth=depth)


def _facing_up(triangles: Any) -> Any:
    """Returns a number for each, which is positive if it looks up and negative if it looks down."""
    relative = triangles - triangles[0, 0]
    normals = np.cross(relative[:, 1] - relative[:, 0], relative[:, 2] - relative[:, 0])
    # A solid that is inside out has a negative volume.
    return normals[:, 2] * math.copysign(1, float((normals * relative[:, 0]).sum()))


def level_faces(element: Element) -> tuple[dict[float, Any], dict[float, Any]]:
    """Returns its level faces by their level: those that look up, and those that look down."""
    triangles, ups = element.triangles, _facing_up(element.triangles)
    level, heights = np.ptp(triangles[:, :, 2], axis=1) < 0.5, triangles[:, 0, 2].round(1)
    up, down = (
        {float(z): seen_from_above(triangles[chosen & (heights == z)]) for z in np.unique(heights[chosen])}
        for chosen in (level & (ups > 0), level & (ups < 0))
    )
    return up, down


def pieces_of(slab: Element) -> Iterator[Piece]:
    """A slab of several solids, one for each layer, has one piece from the highest top to the lowest soffit."""
    tops, soffits = level_faces(slab)
    parts, done = [], united([])
    for top, soffit in sorted(((t, s) for t in tops for s in soffits if t > s), key=lambda pair: pair[1] - pair[0]):
        shape = tops[top].intersection(soffits[soffit]).difference(done)
        parts += [(part, top, soffit) for part in polygons_of(shape) if not part.buffer(-1.0).is_empty]
        done = done.union(shapely.MultiPolygon(polygons_of(shape)))
    concrete, whole = _concrete_in_layers(slab.layers), sum(thickness for _, thickness in slab.layers)
    usual = max(parts, key=lambda part: part[0].area, default=None)
    # What the solid has beyond its layers is not known to be concrete.
    whole = max(whole, usual[1] - usual[2]) if usual and whole else whole
    for shape, top, soffit in parts:
        depth = None if concrete is None or slab.mixed else top - soffit - (whole - concrete)
        yield Piece(slab, shape, top, soffit, round(depth, 1) if depth and depth > 0 else None)


def _concrete_in_layers(layers: Sequence[tuple[str, float]]) -> float | None:
    """Returns the thickest run of concrete layers, or None if several layers do not say which that is.

    Two layers of one material are not added, since they would be one if both were structural.
    """
    if len(layers) < 2:
        return sum(thickness for _, thickness in layers)
    runs = groupby(layers, lambda layer: meaning_of(layer[0], "materials") == CONCRETE)
    thickest = (dict(sorted(run, key=lambda layer: layer[1])) for concrete, run in runs if concrete)
    return max((sum(by_name.values()) for by_name in thickest), default=None)


def _hung_from(piece: Piece, pieces: Sequence[Piece]) -> Piece:
    """Returns a thickening that is modelled under a slab as a deeper part of that slab, and any other as it is."""
    if max(box_sides(piece.shape)) > _LARGEST_HEAD:
        return piece
    for slab in pieces:
        hangs = slab.soffit - 5 <= piece.top <= slab.top + 5 and piece.soffit < slab.soffit and piece.depth
        if (
            hangs
            and slab.shape.area > piece.shape.area
            and slab.shape.intersection(piece.shape).area > piece.shape.area / 5
        ):
            depth = slab.depth and round(slab.depth + slab.soffit - piece.soffit, 1)
            return replace(piece, shape=piece.shape.intersection(slab.shape), top=slab.top, depth=depth)
    return piece


def set_depths(level: Level, capitals: dict[str, list[Piece]], reading: Reading) -> None:
    """Gives each support its head, and the least depth of the slab round it. `capitals` are in columns' solids.

    If the model does not give that depth for every support, the floor has none, and each of the others has its own.
    """
    floor, unknown = level.floor, []
    for support in floor.supports:
        column = support.column.shape
        # A column through several storeys may have its capital under another slab.
        own = [hung for e in capitals.get(support.column.place, ()) if (hung := _hung_from(e, level.pieces)) is not e]
        over = [p for p in (*level.pieces, *own) if p.depth and p.shape.intersection(column).area > column.area / 10]
        deepest = max(over, key=lambda piece: piece.depth or 0.0, default=None)
        if (
            deepest
            and (deepest.depth or 0.0) > (floor.depth or math.inf) + 5
            and max(box_sides(deepest.shape)) <= _LARGEST_HEAD
        ):
            support.head = _head(support, deepest, floor)
            if not support.head:
                thickening = Thing("thickening", deepest.element.place, deepest.shape)
                reading.leave_out(thickening, "No head that is centred on its column fits in it.", floor)
        loaded = deepest.shape if deepest and support.head else column
        support.depth = _least_depth(level.pieces, loaded)
        unknown += [support.name] * (support.depth is None)
    if unknown and floor.depth:
        floor.depth = None
        reading.notes.append(
            f"{floor.name}: the model gives no depth near {abridged_list(unknown)}, so it is left to you."
        )
    for support in floor.supports:
        support.depth = None if support.depth == floor.depth else support.depth


def _least_depth(pieces: Sequence[Piece], loaded: Any) -> float | None:
    """Returns the least depth within six of itself from a column or its head, or None if one there is not known."""
    least = math.inf
    for apart, piece in sorted(((piece.shape.distance(loaded), piece) for piece in pieces), key=lambda pair: pair[0]):
        if apart > _REACH_IN_DEPTHS * least:
            break
        if not piece.depth:
            return None
        least = min(least, piece.depth)
    return least


def _head(support: FoundSupport, piece: Piece, floor: FoundFloor) -> Data | None:
    """Returns the largest head about the column's centre that lies in the thickening, wherever there is slab."""
    assert isinstance(support.column.shape, shapely.Polygon) and piece.depth
    (x, y), column = support_of(support.column.shape)
    if column["shape"] == "polygon":
        return None
    angle = column.get("angle", box_of(piece.shape)[2] if column["shape"] == "circle" else 0.0)
    near = floor.slab.intersection(piece.shape.envelope.buffer(100.0))
    thick, thin, own = (
        affinity.rotate(affinity.translate(shape, -x, -y), -angle, (0, 0))
        for shape in (piece.shape, near.difference(piece.shape.buffer(0.5)), support.column.shape)
    )
    west, south, east, north = thick.bounds
    halves = (shapely.box(-a, -b, a, b) for a in (-west, east) for b in (-south, north) if min(a, b) > 0)
    shapes = [shape for shape in halves if shape.intersection(thin).area < 1]
    radius = min(thin.distance(shapely.Point(0, 0)) - 0.5, max(-west, east, -south, north)) if not thin.is_empty else 0
    shapes += [shapely.Point(0, 0).buffer(radius)] if radius > 0 else []
    best = max(
        (shape for shape in shapes if shape.buffer(0.1).contains(own)), key=lambda shape: shape.length, default=None
    )
    if best is None:
        return None
    width, height, depth = rounded(2 * best.bounds[2], 2 * best.bounds[3], piece.depth)
    if len(best.exterior.coords) > 5:
        return {"diameter": math.floor(width + 0.5), "h": depth}
    if column["shape"] == "circle" and abs(angle) >= 0.01:
        support.angle = round(angle, 2)
    return {"x": width, "y": height, "h": depth}

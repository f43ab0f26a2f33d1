"""Unites a model's slabs into floors, and finds the structural depth and any head at a column."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import shapely
from shapely import affinity

from ..readers.tables.table import abridged_list
from .arcs import rounded
from .cautions import NO_DEPTH, REACH_IN_DEPTHS
from .fitting import box_of, support_of
from .found import Data, FoundFloor, FoundSupport, Reading, Thing
from .ifc_elements import Element, facing_up
from .ifc_materials import structural_layers, thickness_below
from .linework import box_sides, polygons_of, united
from .words import meaning_of

# In mm: slabs whose tops differ by no more than the first are one level, and a joint up to the second is closed.
_SAME_LEVEL, JOINT = 50.0, 5.0
_LARGEST_HEAD, _LEAST_SLAB = 10_000.0, 500.0
_MOST_CAVITIES = 200
_CAVITY = "It lies inside the slab's depth, and is taken as an opening right through."
_PROVISION = "It is a void that the model does not cut from the slab. It is taken as an opening."
_SOLID = "The whole solid here is {:.0f} mm deep, finishes included. h must be no more."
_HOLLOW = "The slab here is hollow or ribbed. The check holds only where it is solid."


@dataclass(frozen=True)
class Piece:
    """A part of a slab with one top and one soffit. `depth` is that of its concrete, if the model says, and
    `crown` the level of the top of that. One that `is_hung` is a thickening under another."""

    element: Element
    shape: Any
    top: float
    soffit: float
    depth: float | None
    crown: float
    is_hung: bool = False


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


def levels_of(
    slabs: Sequence[Element], voids: Sequence[Element], columns: Sequence[Element], reading: Reading
) -> list[Level]:
    pieces = [piece for slab in slabs for piece in _pieces_or_reason(slab, reading)]
    found = []
    for group in _groups([_hung_from(piece, pieces) for piece in pieces]):
        whole = united((piece.shape for piece in group), JOINT)
        cuts = [(e, _CAVITY) for slab in dict.fromkeys(p.element for p in group) for e in _few_cavities(slab)]
        cuts += ((void.thing, _PROVISION) for void in voids if _cuts(void, group))
        for slab in polygons_of(_plugged(whole.difference(united(thing.shape for thing, _ in cuts)), group, columns)):
            own = sorted((p for p in group if p.shape.intersection(slab).area > 1), key=lambda p: -p.shape.area)
            if own and slab.buffer(-_LEAST_SLAB / 2).is_empty:
                reading.leave_out(replace(own[0].element.thing, shape=slab), f"It is under {_LEAST_SLAB:g} mm wide.")
            elif own:
                found.append(Level(_floor(polygons_of(slab.simplify(0.2))[0], own), own))
                for thing, reason in (cut for cut in cuts if cut[0].shape.dwithin(slab, 1.0)):
                    reading.doubt(thing, reason, found[-1].floor)
    return found


def _groups(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    """Yields the pieces that may be one slab. Neither a balcony nor a precast unit is one with a slab cast in place."""
    levels: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: piece.top):
        if not levels or piece.top - levels[-1][0].top > _SAME_LEVEL:
            levels.append([])
        levels[-1].append(piece)
    for level in levels:
        kinds: dict[tuple[bool, bool], list[Piece]] = {}
        for piece in level:
            hosts = (p for p in level if piece.is_hung and not p.is_hung and p.shape.intersection(piece.shape).area > 1)
            element = next(hosts, piece).element
            kind = meaning_of(element.name, "slabs") == "balcony", element.material.is_precast
            kinds.setdefault(kind, []).append(piece)
        yield from kinds.values()


def _cuts(void: Element, group: Sequence[Piece]) -> bool:
    """One that is already cut from an element counts where it passes right through that element's concrete, as a
    raking one does, or through a slab that its element lies on. Another slab of the floor may fill it."""
    own = [piece for piece in group if piece.element.place == void.host]
    for piece in own or group:
        into = min(void.high, piece.top) - max(void.low, piece.soffit)
        if into > (piece.top - piece.soffit - 5 if void.host else 5) and void.envelope.intersects(piece.shape):
            least = void.thing.shape.area / 20 if void.host else 0.0
            if void.thing.shape.intersection(piece.shape).area > least:
                return True
    return False


def _plugged(slab: Any, group: Sequence[Piece], columns: Sequence[Element]) -> Any:
    """Fills the holes and notches that concrete columns have cut for themselves, with no gap round them."""
    top, soffit = min(piece.top for piece in group), max(piece.soffit for piece in group)
    through = (e for e in columns if e.material.may_be_concrete and e.low < soffit and e.high > top - 5)
    apart = [e.thing.shape for e in through if slab.intersection(e.thing.shape).area < e.thing.shape.area / 20]
    near = slab.buffer(1.0) if apart else slab
    # A corner column has slab along half of its outline.
    plugs = [shape for shape in apart if shape.boundary.intersection(near).length > 0.45 * shape.length]
    return united([slab, *plugs], JOINT) if plugs else slab


def _floor(slab: shapely.Polygon, pieces: Sequence[Piece]) -> FoundFloor:
    areas = Counter[float | None]()
    for piece in pieces:
        areas[piece.depth] += round(piece.shape.area)
    main = next(piece for piece in pieces if piece.depth == areas.most_common(1)[0][0])
    top = round(main.crown, 1)
    return FoundFloor(main.element.storey or f"{top / 1000:+.2f} m", slab, main.depth, top)


def _pieces_or_reason(slab: Element, reading: Reading) -> list[Piece]:
    if not (pieces := list(pieces_of(slab))) or sum(each.shape.area for each in pieces) < slab.thing.shape.area / 2:
        reading.leave_out(slab.thing, "It slopes, or its depth varies.")
    else:
        left = slab.thing.shape.difference(united(each.shape for each in pieces).buffer(1.0))
        highest = max(pieces, key=lambda each: each.shape.area)
        return [*pieces, *(_tapering(highest, part) for part in polygons_of(left))]
    return []


def _tapering(usual: Piece, part: shapely.Polygon) -> Piece:
    """Returns a part whose top or soffit slopes, with a depth that it has everywhere and no more than the usual."""
    triangles, ups = usual.element.triangles, facing_up(usual.element.triangles)
    flat = shapely.polygons(triangles[:, :, :2])
    over = (shapely.area(flat) > 0.01) & shapely.intersects(flat, part.buffer(-0.5))
    tops, soffits = (triangles[over & facing][:, :, 2] for facing in (ups > 0, ups < 0))
    thinner = max(usual.top - usual.soffit - float(tops.min() - soffits.max()), 0) if len(tops) and len(soffits) else 0
    depth = round(usual.depth - thinner, 1) if usual.depth and usual.depth > thinner else None
    return replace(usual, shape=part.buffer(2.0), depth=depth)


def _cavities(slab: Element) -> list[shapely.Polygon]:
    """Returns each area in which a face that looks down lies over one that looks up, with no solid between."""
    tops, soffits = slab.level_faces

    def bare(faces: dict[float, Any], level: float, others: dict[float, Any]) -> Any:
        return faces[level].difference(united(face for z, face in others.items() if abs(z - level) <= 5))

    gaps = (bare(tops, t, soffits).intersection(bare(soffits, s, tops)) for t in tops for s in soffits if s > t + 5)
    return [part for part in polygons_of(united(e for gap in gaps for e in polygons_of(gap))) if part.buffer(-1.0).area]


def _few_cavities(slab: Element) -> list[Thing]:
    """Returns none for a slab that is hollow throughout, whose depth is left to the user."""
    found = _cavities(slab)
    few = len(found) <= _MOST_CAVITIES and sum(each.area for each in found) < slab.thing.shape.area / 10
    return [Thing("void", slab.place, each, slab.name) for each in found] if few else []


def is_hollow(slab: Element) -> bool:
    named = meaning_of(" ".join((slab.name, *slab.material.names)), "slabs") == "hollow"
    return named or bool(_cavities(slab) and not _few_cavities(slab))


def pieces_of(slab: Element) -> Iterator[Piece]:
    """A slab of several solids, one for each layer, has one piece from the highest top to the lowest soffit."""
    tops, soffits = slab.level_faces
    parts, done = [], united([])
    for top, soffit in sorted(((t, s) for t in tops for s in soffits if t > s), key=lambda pair: pair[1] - pair[0]):
        shape = tops[top].intersection(soffits[soffit]).difference(done)
        parts += [(part, top, soffit) for part in polygons_of(shape) if not part.buffer(-1.0).is_empty]
        done = done.union(shapely.MultiPolygon(polygons_of(shape)))
    if not parts:
        return
    layers, (_, usual_top, usual_soffit) = slab.material.layers, max(parts, key=lambda part: part[0].area)
    run = structural_layers(layers)
    known = (run or not layers) and not slab.material.mixed and not is_hollow(slab)
    # What the solid has beyond its layers is not known to be concrete.
    whole = max(sum(thickness for _, thickness in layers), usual_top - usual_soffit) if layers else 0.0
    other = whole - sum(layers[index][1] for index in run)
    # Layers that may lie on either face are taken to lie on top.
    below = thickness_below(slab.material, usual_top, usual_soffit) or 0.0
    for shape, top, soffit in parts:
        depth = round(top - soffit - other, 1) if known and top - soffit > other else None
        yield Piece(slab, shape, top, soffit, depth, soffit + below + depth if depth else top)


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
            # Its own finishes count only as far as the slab has such too.
            finishes = max(_finishes(piece) - _finishes(slab), 0.0)
            depth = slab.depth and round(slab.depth + max(slab.soffit - piece.soffit - finishes, 0.0), 1)
            shape = piece.shape.intersection(slab.shape)
            return replace(piece, shape=shape, top=slab.top, depth=depth, crown=slab.crown, is_hung=True)
    return piece


def _finishes(piece: Piece) -> float:
    return piece.top - piece.soffit - piece.depth if piece.depth else 0.0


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
        near = _pieces_near(level.pieces, loaded)
        support.depth, top = _shared_depth(near), round(min(piece.crown for piece in near), 1)
        support.top = top if support.depth and abs(top - (floor.top or 0.0)) > 1 else None
        if support.head and support.depth and deepest:
            support.head["h"] = rounded(support.head["h"] - max(deepest.crown - top, 0.0))[0]
        if support.depth is None:
            support.cautions += [NO_DEPTH, _SOLID.format(min(piece.top - piece.soffit for piece in near))]
        support.cautions += [_HOLLOW] * (support.depth is None and any(is_hollow(piece.element) for piece in near))
        unknown += [support.name] * (support.depth is None)
    if unknown and floor.depth:
        floor.depth = None
        reading.notes.append(
            f"{floor.name}: the model gives no depth near {abridged_list(unknown)}, so it is left to you."
        )
    for support in floor.supports:
        support.depth = None if support.depth == floor.depth else support.depth


def _pieces_near(pieces: Sequence[Piece], loaded: Any) -> list[Piece]:
    """Returns those within six of the least depth from a column or its head."""
    least, found = math.inf, []
    for apart, piece in sorted(((piece.shape.distance(loaded), piece) for piece in pieces), key=lambda pair: pair[0]):
        if apart > REACH_IN_DEPTHS * least:
            break
        found.append(piece)
        least = min(least, piece.depth or piece.top - piece.soffit)
    return found


def _shared_depth(pieces: Sequence[Piece]) -> float | None:
    """Returns the depth of concrete that runs through them all, or None if that of one is not known."""
    if not all(piece.depth for piece in pieces):
        return None
    shared = min(piece.crown for piece in pieces) - max(piece.crown - (piece.depth or 0.0) for piece in pieces)
    return round(shared, 1) if shared > 1 else None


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

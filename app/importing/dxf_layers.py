"""Sorts a drawing's entities by the role of their layers."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

import shapely

from ...kernel import InputError, Place, Problem, suggest
from .dxf_entities import Curves, Entity, unescaped
from .found import LayerContents, Reading, Thing
from .linework import GAP, GRID, polygons_of
from .supports import plain_text
from .words import meaning_of

ROLES = ("slab", "columns", "walls", "openings", "labels")
_KINDS = dict(zip(ROLES, ("slab", "column", "wall", "opening", "label"), strict=True))
_TEXTS = ("TEXT", "MTEXT", "ATTRIB")
# These outline nothing. Any other entity that cannot be read may be a void or an edge.
_NOTATION = ("IMAGE", "WIPEOUT", "VIEWPORT", "LEADER", "MULTILEADER", "MLEADER", "XLINE", "RAY", "TOLERANCE")
_NOTATION_ENDS = ("DIMENSION", "UNDERLAY", "TABLE", "FRAME")
_MOST_PROBLEMS = 10
Layers = Mapping[str, str | Sequence[str]]


@dataclass
class Drawn:
    """What the layers of one role hold. `outlines` are closed lines, and `fills` hatches less their islands."""

    outlines: list[Thing] = field(default_factory=list)
    fills: list[Thing] = field(default_factory=list)
    lines: list[Thing] = field(default_factory=list)
    texts: list[Thing] = field(default_factory=list)


def layer_contents(contents: Mapping[str, Counter[str]]) -> list[LayerContents]:
    """Proposes a role for each layer from its name, if what it holds suits that."""
    found = []
    for name, holds in sorted(contents.items()):
        role, texts = meaning_of(name, "layers"), sum(holds[kind] for kind in _TEXTS)
        if texts == holds.total():
            role = "labels" if role in ("labels", "columns") else ""
        elif role == "labels" and not texts:
            role = ""
        found.append(LayerContents(plain_text(name), dict(holds.most_common()), role or None))
    return found


def roles_by_layer(layers: Layers, known: Iterable[str]) -> dict[str, str]:
    """A name may be in any letter case, and `*` stands for any text. Raises InputError."""
    names, found, problems = list(known), dict[str, str](), []
    for role, wanted in layers.items():
        if role not in ROLES:
            problems.append(
                Problem(Place(field="--layer"), "choice", f"there is no role {role!r}", suggest(role, ROLES))
            )
        for pattern in [wanted] if isinstance(wanted, str) else wanted:
            place = Place(field=f"--layer {role}={pattern}")
            escaped = pattern.casefold().replace("[", "[[]")
            matching = [name for name in names if fnmatchcase(name.casefold(), escaped)]
            if not matching:
                problems.append(Problem(place, "unknown_name", "no such layer holds anything", suggest(pattern, names)))
            for name in matching:
                if found.setdefault(name, role) != role:
                    problems.append(Problem(place, "conflict", f"{name} is for {found[name]} too", "Give it one role."))
    if problems:
        raise InputError(problems)
    return found


def without_hidden(
    entities: Iterable[Entity], document: Any, layers: Layers, roles: Mapping[str, str], reading: Reading
) -> Iterator[Entity]:
    """Passes over what is on a layer that is frozen or off, unless that is named in full. Openings are always read."""
    named = {name.casefold() for each in layers.values() for name in ([each] if isinstance(each, str) else each)}
    table = {name: each for each in document.layers if (name := unescaped(each.dxf.name).casefold()) not in named}
    frozen, off = {n for n, e in table.items() if e.is_frozen()}, {n for n, e in table.items() if e.is_off()}
    passed = Counter[str]()
    for entity in entities:
        role = next((roles[layer] for layer in entity.layers if layer in roles), None)
        # Freezing a block's layer hides all that is in it, and turning it off does not.
        hiding = (e for n, e in enumerate(entity.layers) if e.casefold() in frozen or (not n and e.casefold() in off))
        if role in (None, "openings") or (layer := next(hiding, None)) is None:
            yield entity
        else:
            passed[plain_text(layer)] += 1
    reading.notes += (
        f"Layer {layer} is frozen or off, so what it holds ({count}) is not read. Name it in full to read it."
        for layer, count in passed.items()
    )


def sort_entities(
    entities: Iterable[Entity], roles: Mapping[str, str], curves: Curves, reading: Reading
) -> dict[str, Drawn]:
    """An entity takes its own layer's role, or else that of a block that holds it."""
    found = {role: Drawn() for role in ROLES}
    for drawn, layers, handle, unread, clips in entities:
        layer = next((layer for layer in layers if layer in roles), layers[0])
        role, kind, place = roles.get(layer), drawn.dxftype(), f"layer {plain_text(layer)}, handle {handle}"
        own = Drawn()
        if unread:
            reading.leave_out(
                Thing("block", place, shapely.Point(curves.position(drawn)), plain_text(drawn.dxf.name or "")), unread
            )
        elif role == "labels":
            if kind in _TEXTS and (text := plain_text(unescaped(drawn.plain_text()))):
                own.texts.append(Thing("label", place, shapely.Point(curves.position(drawn)), text))
        elif role and kind not in (*_TEXTS, "POINT", "DIMENSION", "ATTDEF"):
            if (flattened := curves.of(drawn, masks=role == "openings")) is None:
                _report_unread(Thing(_KINDS[role], place, shapely.Point(curves.position(drawn))), kind, reading)
            else:
                width, is_fill = curves.width(drawn), kind in ("HATCH", "MPOLYGON", "SOLID")
                if role != "walls" or not width:
                    _add_curves(own, flattened, _KINDS[role], place, 0.0, filled=is_fill)
                if role in ("walls", "openings") and width:
                    _add_curves(own, flattened, _KINDS[role], place, width, filled=False)
        for name in ("outlines", "fills", "lines", "texts") if role else ():
            things = getattr(own, name)
            for clip in clips:
                shown = shapely.transform(clip, lambda points: points * curves.scale)
                things = list(_clipped(things, shown, keep_whole=role == "openings"))
            getattr(found[role or ""], name).extend(things)
    return found


def _report_unread(thing: Thing, kind: str, reading: Reading) -> None:
    if thing.kind not in ("slab", "opening") or kind in _NOTATION or kind.endswith(_NOTATION_ENDS):
        reading.leave_out(thing, f"It is a {kind}, whose outline cannot be read.")
    elif len(reading.problems) < _MOST_PROBLEMS:
        message = f"has a {plain_text(kind)} ({thing.place}) that may be a void, and whose outline cannot be read"
        remedy = "Explode it into lines, or move it to another layer."
        reading.problems.append(Problem(Place(reading.file), "out_of_scope", message, remedy))


def _clipped(things: Iterable[Thing], shown: shapely.Geometry, *, keep_whole: bool) -> Iterator[Thing]:
    """Yields the parts that a clipped block shows. With `keep_whole`, a thing that shows at all is not cut."""
    for thing in things:
        parts = shapely.get_parts(shapely.intersection(thing.shape, shown))
        parts = parts[~shapely.is_empty(parts) & (shapely.get_dimensions(parts) == shapely.get_dimensions(thing.shape))]
        yield from [thing] if keep_whole and len(parts) else (replace(thing, shape=part) for part in parts)


def _add_curves(
    drawn: Drawn, curves: list[list[tuple[float, float]]], kind: str, place: str, width: float, *, filled: bool
) -> None:
    fill: shapely.Geometry = shapely.Polygon()
    for points in (points for points in curves if len(set(points)) > 1):
        line = shapely.LineString(points)
        closed = len(points) > 3 and math.dist(points[0], points[-1]) <= min(GAP, line.length / 50)
        if width:
            drawn.fills.append(Thing(kind, place, line.buffer(width / 2, cap_style="flat", join_style="mitre")))
        elif filled and len(points) > 2:
            fill = shapely.symmetric_difference(fill, _area(points), grid_size=GRID)
        elif closed and (area := _area(points)).area:
            drawn.outlines += (Thing(kind, place, part) for part in polygons_of(area))
        else:
            drawn.lines.append(Thing(kind, place, line))
    drawn.fills += (Thing(kind, place, part) for part in shapely.get_parts(fill) if part.area)


def _area(points: list[tuple[float, float]]) -> shapely.MultiPolygon:
    return shapely.MultiPolygon(polygons_of(shapely.make_valid(shapely.Polygon(points))))

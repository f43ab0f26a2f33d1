"""Sorts a drawing's entities by the role of their layers."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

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


def sort_entities(
    entities: Iterable[Entity], roles: Mapping[str, str], curves: Curves, reading: Reading
) -> dict[str, Drawn]:
    """An entity takes its own layer's role, or else that of a block that holds it."""
    found = {role: Drawn() for role in ROLES}
    for drawn, layers, handle, unread in entities:
        layer = next((layer for layer in layers if layer in roles), layers[0])
        role, kind, place = roles.get(layer), drawn.dxftype(), f"layer {plain_text(layer)}, handle {handle}"
        if unread:
            reading.leave_out(
                Thing("block", place, shapely.Point(curves.position(drawn)), plain_text(drawn.dxf.name or "")), unread
            )
        elif role == "labels":
            if kind in _TEXTS and (text := plain_text(unescaped(drawn.plain_text()))):
                found[role].texts.append(Thing("label", place, shapely.Point(curves.position(drawn)), text))
        elif role and kind not in (*_TEXTS, "POINT", "DIMENSION", "ATTDEF"):
            if (flattened := curves.of(drawn)) is None:
                point = Thing(_KINDS[role], place, shapely.Point(curves.position(drawn)))
                reading.leave_out(point, f"It is a {kind}, whose outline cannot be read.")
            else:
                width = curves.width(drawn) if role == "walls" else 0.0
                _add_curves(
                    found[role], flattened, _KINDS[role], place, width, filled=kind in ("HATCH", "MPOLYGON", "SOLID")
                )
    return found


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

"""Finds the floors of a DXF plan."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from ...kernel import Place, Problem
from ..readers.tables.files import Upload
from .dxf_entities import Curves, contents_by_layer, entities_of, open_dxf, stated_units
from .dxf_layers import Drawn, Layers, layer_contents, roles_by_layer, sort_entities
from .fitting import THICKEST_WALL, add_wall
from .found import FoundFloor, Reading, Thing
from .linework import GAP, faces_of, filled, least_width, polygons_of, united
from .supports import MM_IN, add_columns, bears, name_floors, name_supports, unit_problem

# In mm: how far a label may be from its column's face, and a title from its slab.
_LABEL_REACH, _TITLE_REACH = 1500.0, 10_000.0
_LEAST_SLAB, _LEAST_LINE = 500.0, 4 * GAP
_CLOSES_NOTHING = "This line closes nothing."


def read_dxf(file: Upload, layers: Layers, units: str | None) -> Reading:
    """Raises InputError for a file that cannot be read at all."""
    document = open_dxf(file)
    entities = list(entities_of(document.modelspace()))
    contents = contents_by_layer(entities)
    reading = Reading(file.name, "DXF", units or stated_units(document), layers=layer_contents(contents))
    if not layers:
        proposed = " ".join(f'--layer "{each.proposed}={each.name}"' for each in reading.layers if each.proposed)
        remedy = f"From their names, try: {proposed}" if proposed else "Give --layer slab=NAME --layer columns=NAME."
        reading.problems.append(Problem(Place(file.name), "missing", "needs the roles of its layers", remedy))
        return reading
    curves = Curves(MM_IN.get(reading.units, 1.0), file.name)
    drawn = sort_entities(entities, roles_by_layer(layers, contents), curves, reading)
    columns = _columns(drawn["columns"], reading)
    if problem := unit_problem(columns, reading.units, file.name, given=bool(units)):
        return replace(reading, left_out=[], problems=[problem])
    _add_floors(drawn, columns, reading)
    if not reading.floors:
        remedy = "Name the layer of its edges as --layer slab=NAME, and close the lines that are left out."
        reading.problems.append(Problem(Place(file.name), "missing", "has no closed slab", remedy))
    if "openings" not in layers:
        reading.notes.append("No layer of openings is named. Check the picture for shafts and stairs that it lacks.")
    return reading


def _shapes(things: Sequence[Thing]) -> list[Any]:
    return [each.shape for each in things]


def _edges(things: Sequence[Thing]) -> list[Any]:
    return [shapely.LineString(ring.coords) for each in things for ring in shapely.get_rings(polygons_of(each.shape))]


def _loose_areas(lines: Sequence[Thing]) -> list[Thing]:
    """Returns each area that loose lines enclose, with the place of one of them."""
    tree = shapely.STRtree(_shapes(lines))
    areas = polygons_of(united(faces_of(_shapes(lines)))) if lines else []
    return [replace(lines[int(tree.nearest(area.exterior))], shape=filled(area)) for area in areas]


def _inner_areas(lines: Sequence[Thing]) -> list[Thing]:
    """Returns each area of loose lines round which another wraps, as a head does round its column."""
    faces = faces_of(_shapes(lines)) if lines else []
    tree, others, found = shapely.STRtree(_shapes(lines)), shapely.STRtree(faces), []
    for face in (face for face in faces if face.area < 0.999 * face.convex_hull.area):
        near = (faces[index] for index in others.query(face.convex_hull) if faces[index] is not face)
        held = united(other for other in near if face.convex_hull.contains(other.representative_point()))
        found += [replace(lines[int(tree.nearest(area))], shape=filled(area)) for area in polygons_of(held)]
    return found


def _outside(lines: Sequence[Thing], areas: Sequence[BaseGeometry]) -> list[Thing]:
    """Returns what is left of each line that runs well beyond the areas."""
    tree, found = shapely.STRtree(areas), []
    for line in lines:
        near = united(areas[index] for index in tree.query(line.shape, "dwithin", GAP))
        if (left := line.shape.difference(near.buffer(GAP + 0.1))).length > min(_LEAST_LINE, line.shape.length / 2):
            found.append(replace(line, shape=left))
    return found


def _columns(drawn: Drawn, reading: Reading) -> list[Thing]:
    """A hatch that spans an outline is the same column."""
    outlines = [*drawn.outlines, *_loose_areas(drawn.lines), *_inner_areas(drawn.lines)]
    tree = shapely.STRtree(_shapes(outlines))

    def has_outline(fill: Thing) -> bool:
        near = (outlines[index].shape for index in tree.query(fill.shape))
        span = shapely.minimum_bounding_radius(fill.shape)
        alike = (shape for shape in near if span > 0.98 * shapely.minimum_bounding_radius(shape))
        return any(shape.intersection(fill.shape).area > 0.95 * fill.shape.area for shape in alike)

    found = [*outlines, *(fill for fill in drawn.fills if not has_outline(fill))]
    for line in _outside(drawn.lines, _shapes(found)):
        reading.leave_out(replace(line, kind="line"), _CLOSES_NOTHING)
    return found


def _add_floors(drawn: dict[str, Drawn], columns: list[Thing], reading: Reading) -> None:
    slab = _slab(drawn["slab"], columns, reading)
    openings = _openings(drawn["openings"], reading)
    for opening in (each for each in openings if not slab.intersects(each.shape)):
        reading.leave_out(opening, "It lies in no slab.")
    for part in sorted(polygons_of(slab.difference(united(_shapes(openings)))), key=lambda each: each.bounds):
        if part.buffer(-_LEAST_SLAB / 2).is_empty:
            reading.leave_out(Thing("slab", "", part), f"This area is under {_LEAST_SLAB:g} mm wide.")
        else:
            reading.floors.append(FoundFloor("", polygons_of(part.simplify(0.02))[0]))
    floors, under = reading.floors, dict[FoundFloor, list[Thing]]()
    tree = shapely.STRtree([floor.slab for floor in floors])
    for column in columns:
        near = [floors[index] for index in tree.query(column.shape) if bears(column, floors[index].slab)]
        # One on a joint carries both slabs. One in a courtyard is not in an opening of the slab round it.
        carried = [floor for floor in near if floor.slab.intersects(column.shape)] or near
        for floor in carried:
            under.setdefault(floor, []).append(column)
        if not carried:
            reading.leave_out(column, "It is under no slab.")
    for floor in floors:
        add_columns(reading, floor, under.get(floor, ()))
    _add_walls(drawn["walls"], reading)
    _add_names(drawn["labels"].texts, reading)


def _slab(drawn: Drawn, columns: Sequence[Thing], reading: Reading) -> BaseGeometry:
    """Unites all that the lines enclose. A loop within it is an opening, unless a column stands in the loop."""
    closed = [*drawn.outlines, *drawn.fills]
    faces = faces_of([*_edges(closed), *_shapes(drawn.lines)])
    standing, shapes, loose = (shapely.STRtree(_shapes(each)) for each in (columns, closed, drawn.lines))
    islands = shapely.STRtree([shapely.Polygon(ring) for face in faces for ring in face.interiors])

    wholes = shapely.STRtree(list(map(filled, polygons_of(united(faces)))))

    def is_slab(face: shapely.Polygon) -> bool:
        point = face.representative_point()
        within = [closed[index].shape for index in shapes.query(point, "within")]
        if not within and not len(loose.query(face.exterior, "dwithin", GAP)):
            # It is an island in a hatch, or lies between closed outlines.
            return False
        least = min(within, key=lambda shape: shape.area, default=face)
        # Loose lines may draw the edge, and a joint may join it to the loop.
        inner = any(other.contains(least.buffer(GAP)) for other in within) or (
            bool(within) and bool(drawn.lines) and bool(len(wholes.query(least.buffer(GAP), "within")))
        )
        if not (inner or len(islands.query(point, "within"))):
            return True
        return bool(len(standing.query((least if inner else face).buffer(GAP), "contains")))

    slab = united((face for face in faces if is_slab(face)), joint=GAP)
    rings = [replace(each, shape=edge) for each in drawn.outlines for edge in _edges([each])]
    for line in _outside([*drawn.lines, *rings], list(shapely.get_parts(slab.boundary)) if slab.area else []):
        across = slab.intersection(line.shape).length > line.shape.length / 2
        reason = "This line lies within the slab, and is not taken as a free edge. If it is a joint, part the slabs."
        reading.leave_out(replace(line, kind="line"), reason if across else _CLOSES_NOTHING)
    return slab


def _openings(drawn: Drawn, reading: Reading) -> list[Thing]:
    """Lines that touch, and close nothing, are an opening as large as their hull."""
    found = [*drawn.outlines, *drawn.fills, *_loose_areas(drawn.lines)]
    left = _outside(drawn.lines, _shapes(found))
    tree = shapely.STRtree(_shapes(left))
    for cluster in polygons_of(united(each.shape.buffer(GAP) for each in left)):
        lines = [left[index] for index in sorted(tree.query(cluster, "intersects"))]
        hull = united(_shapes(lines)).convex_hull
        if hull.area and least_width(hull) > _LEAST_LINE:
            found.append(replace(lines[0], shape=hull))
            reason = "These lines close nothing. An opening as large as their hull is taken in their place."
        else:
            reason = _CLOSES_NOTHING
        reading.leave_out(Thing("line", lines[0].place, united(_shapes(lines))), reason)
    return found


def _add_walls(drawn: Drawn, reading: Reading) -> None:
    """Of the areas that the lines enclose, walls are those that are thin and are not ringed by a wall."""
    things = [*drawn.outlines, *drawn.fills, *drawn.lines]
    faces = faces_of([*_edges(drawn.outlines), *_shapes(drawn.lines)])
    thin = [face for face in faces if face.buffer(-THICKEST_WALL / 2 - 1).is_empty]
    rooms = shapely.STRtree([shapely.Polygon(ring) for face in thin for ring in face.interiors])
    solid = [face for face in thin if not len(rooms.query(face.representative_point(), "within"))]
    footprints = polygons_of(united([*solid, *_shapes(drawn.fills)]))
    rings = [replace(each, shape=edge) for each in drawn.outlines for edge in _edges([each])]
    for line in _outside([*drawn.lines, *rings], footprints):
        reading.leave_out(replace(line, kind="line"), "This line closes no wall.")
    tree = shapely.STRtree(_shapes(things))
    for footprint in footprints:
        wall = Thing("wall", things[int(tree.nearest(footprint))].place, footprint)
        if not (floors := [floor for floor in reading.floors if filled(floor.slab).intersects(footprint)]):
            reading.leave_out(wall, "It is under no slab.")
        for floor in floors:
            add_wall(reading, floor, wall)


def _add_names(labels: Sequence[Thing], reading: Reading) -> None:
    """The nearest pairs of label and column are made first. A floor takes the nearest label that is left."""
    supports = [support for floor in reading.floors for support in floor.supports]
    tree, used = shapely.STRtree(_shapes(labels)), set[int]()
    pairs = (
        (round(each.column.shape.distance(labels[index].shape), 3), labels[index].name, number, int(index))
        for number, each in enumerate(supports)
        for index in tree.query(each.column.shape, "dwithin", _LABEL_REACH)
    )
    for _, text, number, index in sorted(pairs):
        if index not in used and not supports[number].name:
            supports[number].name = text
            used.add(index)
    names = {each.name for each in supports}
    free = [label for index, label in enumerate(labels) if index not in used and label.name not in names]
    slabs = shapely.STRtree([floor.slab for floor in reading.floors])
    owners = [reading.floors[int(slabs.nearest(label.shape))] for label in free] if reading.floors else []
    for number, floor in enumerate(reading.floors, 1):
        own = [(floor.slab.distance(e.shape), e.name) for e, owner in zip(free, owners, strict=True) if owner is floor]
        # A title usually stands outside its plan, and a note within it.
        titles = sorted((not distance, distance, text) for distance, text in own if distance <= _TITLE_REACH)
        floor.name = titles[0][2] if titles else f"slab {number}" if reading.floors[1:] else "slab"
        if re.search(r"\d\s*(-|to)\s*\d", floor.name):
            reading.notes.append(f"'{floor.name}' may stand for several storeys. Give it the loads of each.")
        name_supports(floor)
    name_floors(reading.floors)

"""Finds the floors of a DXF plan."""

from dataclasses import replace

import shapely

from ...kernel import Place, Problem
from ..readers.tables.files import Upload
from .dxf_columns import columns_of
from .dxf_entities import Curves, contents_by_layer, entities_of, open_dxf, stated_units
from .dxf_labels import add_names
from .dxf_layers import Drawn, Layers, layer_contents, roles_by_layer, sort_entities, without_hidden
from .dxf_lines import edges_of, outside, shapes_of
from .dxf_openings import openings_of
from .dxf_slabs import slab_of
from .fitting import THICKEST_WALL, add_wall, box_of
from .found import FoundFloor, Reading, Thing
from .linework import GAP, faces_of, filled, polygons_of, united
from .supports import add_columns, bears, is_blade
from .units import MM_IN, rival_unit_problem, unit_problem

_LEAST_SLAB = 500.0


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
    roles = roles_by_layer(layers, contents)
    drawn = sort_entities(without_hidden(entities, document, layers, roles, reading), roles, curves, reading)
    if reading.problems:
        return reading
    columns = columns_of(drawn["columns"], reading)
    if problem := unit_problem(columns, reading.units, file.name, given=bool(units)):
        return replace(reading, left_out=[], problems=[problem])
    _add_floors(drawn, columns, reading)
    slabs = [floor.slab for floor in reading.floors]
    if not units and (problem := rival_unit_problem(columns, slabs, reading.units, file.name)):
        return replace(reading, floors=[], left_out=[], problems=[problem])
    if not reading.floors:
        remedy = "Name the layer of its edges as --layer slab=NAME, and close the lines that are left out."
        reading.problems.append(Problem(Place(file.name), "missing", "has no closed slab", remedy))
    if "openings" not in layers:
        reading.notes.append("No layer of openings is named. Check the picture for shafts and stairs that it lacks.")
    return reading


def _add_floors(drawn: dict[str, Drawn], columns: list[Thing], reading: Reading) -> None:
    walls, standing = _walls(drawn["walls"], reading), shapely.STRtree(shapes_of(columns))
    blades = [wall for wall in walls if is_blade(wall.shape) and not len(standing.query(wall.shape, "dwithin", GAP))]
    columns = [*columns, *blades]
    slab = slab_of(drawn["slab"], columns, reading)
    largest = max(polygons_of(slab), key=lambda part: part.area, default=None)
    openings = openings_of(drawn["openings"], box_of(largest)[2] if largest else 0.0, reading)
    for opening in (each for each in openings if not slab.intersects(each.shape)):
        reading.leave_out(opening, "It lies in no slab.")
    for part in sorted(polygons_of(slab.difference(united(shapes_of(openings)))), key=lambda each: each.bounds):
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
    checked = {id(each.column) for floor in floors for each in floor.supports}
    listed = {id(each.thing) for each in reading.left_out}
    for wall in (wall for wall in walls if id(wall) not in checked and id(wall) not in listed):
        if not (over := [floor for floor in floors if filled(floor.slab).intersects(wall.shape)]):
            reading.leave_out(wall, "It is under no slab.")
        for floor in over:
            add_wall(reading, floor, wall)
    add_names(drawn["labels"].texts, reading)


def _walls(drawn: Drawn, reading: Reading) -> list[Thing]:
    """Of the areas that the lines enclose, walls are those that are thin and are not ringed by a wall."""
    things = [*drawn.outlines, *drawn.fills, *drawn.lines]
    faces = faces_of(shapes_of([*edges_of(drawn.outlines), *drawn.lines]))
    thin = [face for face in faces if face.buffer(-THICKEST_WALL / 2 - 1).is_empty]
    rooms = shapely.STRtree([shapely.Polygon(ring) for face in thin for ring in face.interiors])
    solid = [face for face in thin if not len(rooms.query(face.representative_point(), "within"))]
    footprints = polygons_of(united([*solid, *shapes_of(drawn.fills)]))
    for line in outside([*drawn.lines, *edges_of(drawn.outlines)], footprints):
        reading.leave_out(replace(line, kind="line"), "This line closes no wall.")
    tree = shapely.STRtree(shapes_of(things))
    return [Thing("wall", things[int(tree.nearest(footprint))].place, footprint) for footprint in footprints]

"""Finds the floors of an IFC model, with the columns and the walls under each."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...kernel import Place, Problem
from ..readers.tables.files import Upload
from .fitting import add_wall
from .found import Reading, Thing
from .ifc_doubts import UNDER_NO_SLAB, list_planted, list_seams
from .ifc_elements import Element, elements_of, open_ifc, stated_units, unsound
from .ifc_materials import CONCRETE, thickness_below
from .ifc_slabs import Level, Piece, is_hollow, levels_of, set_depths
from .ifc_structure import NOT_BEARING, blades, casings, concrete_core, structural_slabs
from .linework import box_sides, filled, polygons_of
from .supports import add_columns, bears, name_floors, name_supports
from .units import MM_IN, POSSIBLE_WIDTHS, rival_unit_problem, unit_problem
from .words import meaning_of

# In mm: how far short of the soffit a column or a wall may stop, and how far below it one must start.
_MOST_GAP, _LEAST_HEIGHT = 450.0, 500.0
_DEEPEST_CAPITAL = 1500.0
# A column's own name is used if it is as short as a mark.
_LONGEST_MARK = 12


def read_ifc(file: Upload, units: str | None) -> Reading:
    """Raises InputError for a file that cannot be read at all."""
    model = open_ifc(file)
    try:
        stated, size = stated_units(model)
        reading = Reading(file.name, str(model.schema), units or stated)
        elements, shapeless = elements_of(model, size, MM_IN.get(reading.units, 1.0), reading)
    except Exception as error:  # The library reads attributes only now, and a damaged one can raise anything.
        raise unsound(file, error) from None
    slabs, columns, walls, beams, voids, others = (
        [each for each in elements if each.kind == kind] for kind in ("slab", "column", "wall", "beam", "void", "other")
    )
    concrete = [column.thing for column in columns if column.material.may_be_concrete and column.thing.shape.area]
    if problem := unit_problem(concrete, reading.units, file.name, given=bool(units)):
        return replace(reading, problems=[problem])
    for thing in (thing for thing in shapeless if thing.kind not in ("beam", "other")):
        reading.leave_out(
            thing,
            "It, or an opening in it, has no solid that can be read."
            if thing.kind == "slab"
            else "It has no solid that can be read.",
        )
    posts, short = list(filter(_is_a_post, others)), blades(walls, columns)
    levels = levels_of(structural_slabs(slabs, [*columns, *posts, *walls], reading), voids, columns, reading)
    outlines = [level.floor.slab for level in levels]
    if not units and (problem := rival_unit_problem(concrete, outlines, reading.units, file.name)):
        return replace(reading, left_out=[], problems=[problem])
    short = {wall: column for wall, column in short.items() if _levels_carried(column, levels)}
    columns += [*short.values(), *_columns_among(posts, levels, reading)]
    capitals = _add_columns(columns, beams, levels, reading)
    # A short wall that is no support, as one under a beam is not, still cuts perimeters.
    checked = {each.column.place for level in levels for each in level.floor.supports}
    _add_walls([wall for wall in walls if wall.place not in checked], levels, reading)
    carried = {each.floor for each in reading.left_out if each.thing.kind == "column"}
    for level in levels:
        floor = level.floor
        if floor.supports or floor.walls or floor in carried:
            reading.floors.append(floor)
        else:
            slab = replace(level.pieces[0].element.thing, shape=floor.slab)
            reading.leave_out(slab, "No column or wall stands under it.")
    reading.left_out = [
        each if each.floor in reading.floors else replace(each, floor=None) for each in reading.left_out
    ]
    name_floors(reading.floors)
    for level in (level for level in levels if level.floor in reading.floors):
        name_supports(level.floor)
        reading.notes += _notes(level, columns)
        set_depths(level, capitals, reading)
        list_seams(level, reading)
        list_planted(level, columns, [*walls, *beams], reading)
    if not reading.floors:
        remedy = "Only level slabs of concrete on columns or walls are read. See what is left out."
        reading.problems.append(Problem(Place(file.name), "missing", "has no slab", remedy))
    return reading


def _notes(level: Level, columns: Sequence[Element]) -> list[str]:
    floor, places = level.floor, {each.column.place for each in level.floor.supports}
    found, slabs = [], dict.fromkeys(piece.element for piece in level.pieces)
    if floor.depth is None and any(map(is_hollow, slabs)):
        found.append(
            "the slab is hollow or ribbed, and can be checked only where it is solid. Its depth is left to you"
        )
    elif floor.depth is None:
        found.append("the slab's layers do not say which is concrete, so its depth is left to you")
    elif not all(slab.material.meaning for slab in slabs):
        found.append("the slab's material is not named. Its whole solid is taken as concrete: check h")
    unplaced = any(thickness_below(slab.material, slab.high, slab.low) is None for slab in slabs)
    if floor.supports and (unplaced or floor.depth is None):
        found.append(f"the top of the concrete is taken as {floor.top:.0f} mm, for the rails. Check floor.source.top")
    if any(slab.bearing is False for slab in slabs) and floor.supports:
        found.append("the slab is marked as not load-bearing. It is of concrete, and is taken as structure")
    if unnamed := sum(column.place in places and not column.material.meaning for column in columns):
        found.append(f"{unnamed} of the columns have no material that is known, and are taken as concrete")
    return [f"{floor.name}: {note}." for note in found]


def _is_a_post(element: Element) -> bool:
    """Returns whether a member or a proxy has the form of a column."""
    height, (west, south, east, north) = element.high - element.low, element.envelope.bounds
    if height < 3 * _LEAST_HEIGHT or max(east - west, north - south) > min(height, POSSIBLE_WIDTHS[1]):
        return False
    return min(box_sides(shapely.multipoints(element.triangles[:, :, :2].reshape(-1, 2)))) >= POSSIBLE_WIDTHS[0] / 2


def _columns_among(posts: Sequence[Element], levels: Sequence[Level], reading: Reading) -> Iterator[Element]:
    """Yields the posts that reach a slab and whose material or name says what they are. Others that do are listed."""
    for post in posts:
        named = meaning_of(f"{post.role} {post.name}", "elements") == "column"
        column = replace(post, kind="column", taken_for=f"an {post.place.split()[0]}")
        carried = _levels_carried(column, levels) if column.thing.shape.area else []
        if (named and carried) or post.material.meaning == CONCRETE:
            yield column
        elif carried:
            reason = "It has a column's form and reaches the slab, but is no column in the model. It is not checked."
            reading.leave_out(replace(post.thing, kind="member"), reason, carried[0].floor)


def _levels_carried(element: Element, levels: Sequence[Level]) -> list[Level]:
    """Returns each level that it reaches. One that it stops short of counts only if no nearer one does."""
    shape = element.thing.shape
    near = (level for level in levels if element.low < (level.floor.top or 0.0) < element.high + 3000)
    gaps = {
        level: level.lowest_at(shape) - element.high
        for level in near
        if filled(level.floor.slab).intersection(shape).area > 0
        and (element.kind == "wall" or bears(element.thing, level.floor.slab))
        and element.low <= level.soffit_at(shape) - _LEAST_HEIGHT
    }
    reached = [level for level, gap in gaps.items() if gap <= 1]
    short = min((level for level, gap in gaps.items() if 1 < gap <= _MOST_GAP), key=gaps.__getitem__, default=None)
    return [*reached, short] if short and all(gaps[level] < -2 * _LEAST_HEIGHT for level in reached) else reached


def _add_columns(
    columns: Sequence[Element], beams: Sequence[Element], levels: Sequence[Level], reading: Reading
) -> dict[str, list[Piece]]:
    """Returns the capitals that are part of the columns' own solids, by their places."""
    under: dict[Level, list[Thing]] = {level: [] for level in levels}
    capitals: dict[str, list[Piece]] = {}
    tree, columns = shapely.STRtree([beam.envelope for beam in beams]), _with_capitals(columns)
    cased, by_place = set(casings(columns)), {column.place: column for column in columns}
    for column in columns:
        is_stub = column.high - column.low < _LEAST_HEIGHT
        carried = _levels_carried(column, levels) if column.thing.shape.area and not is_stub else []
        floor = carried[0].floor if carried else None
        if not column.material.may_be_concrete:
            reason = f"It is of {column.material.meaning}, not concrete."
        elif column.bearing is False and not column.material.meaning:
            reason = NOT_BEARING
        elif column in cased:
            reason = "It stands round a column that is not of concrete, and is taken for its casing."
        elif is_stub:
            reason = f"It is a stub, {column.high - column.low:.0f} mm high."
        else:
            reason = "" if carried else UNDER_NO_SLAB
        if reason:
            reading.leave_out(column.thing, reason, floor)
        for level in () if reason else carried:
            near = [beams[index] for index in tree.query(column.thing.shape, "dwithin", 50.0)]
            if shaft := _shaft(column, level, near, reading, capitals):
                under[level].append(replace(shaft, shape=concrete_core(column, shaft.shape)))
    for level, things in under.items():
        add_columns(reading, level.floor, things)
        marks = Counter(each.column.name for each in level.floor.supports)
        for each in level.floor.supports:
            each.name = each.column.name * (marks[each.column.name] == 1 and len(each.column.name) <= _LONGEST_MARK)
            if taken_for := by_place[each.column.place].taken_for:
                each.cautions.append(f"In the model it is {taken_for}. It is checked as a column.")
            if by_place[each.column.place].material.is_clad:
                each.cautions.append("It has finishes or a facing. Check that its size and place are the concrete's.")
            if by_place[each.column.place].bearing is False:
                each.cautions.append("The model marks it as not load-bearing. If it is a casing, give the true size.")
    return capitals


def _with_capitals(columns: Sequence[Element]) -> list[Element]:
    """Joins a short column to a narrower one on which it stands, as its capital."""
    tree, found = shapely.STRtree([column.thing.shape for column in columns]), dict(enumerate(columns))
    for number in sorted(found, key=lambda number: -columns[number].low):
        upper = found[number]
        if upper.high - upper.low > _DEEPEST_CAPITAL or not upper.material.may_be_concrete or upper.bearing is False:
            continue
        for index in tree.query(upper.thing.shape).tolist():
            lower = columns[index]
            narrower = 1.1 * lower.thing.shape.area < upper.thing.shape.area
            if narrower and index in found and abs(lower.high - upper.low) <= 5 and _holds(upper, lower):
                found[index] = replace(lower, triangles=np.concatenate([found[index].triangles, upper.triangles]))
                found.pop(number, None)
    return list(found.values())


def _holds(upper: Element, lower: Element) -> bool:
    return bool(upper.thing.shape.intersection(lower.thing.shape).area > 0.9 * lower.thing.shape.area > 0)


def _shaft(
    column: Element, level: Level, beams: Sequence[Element], reading: Reading, capitals: dict[str, list[Piece]]
) -> Thing | None:
    """Returns the column's section under a slab and under any capital, or leaves it out."""
    soffit = level.soffit_at(column.thing.shape)
    top = min(column.high, soffit)
    downstands = (beam for beam in beams if beam.low < soffit - 20 and beam.high > top - 100)
    if any(beam.thing.shape.distance(column.thing.shape) <= 50 for beam in downstands):
        reading.leave_out(column.thing, "It carries a beam, so the slab does not punch there.", level.floor)
        return None
    lower = max((column.low + top) / 2, top - _DEEPEST_CAPITAL)
    upper, shaft = (
        max(polygons_of(column.section_at(z)), key=lambda p: p.area, default=None) for z in (top - 20.3, lower + 0.3)
    )
    if (
        not upper
        or not shaft
        or (not column.material.meaning and column.thing.shape.area < 0.4 * shaft.convex_hull.area)
    ):
        reading.leave_out(column.thing, "Its section is no solid one, as a concrete column's is.", level.floor)
        return None
    if upper.area < 1.1 * shaft.area:
        return replace(column.thing, shape=upper)
    ledges = [
        z
        for z, face in column.level_faces[1].items()
        if lower < z < top and face.area > 0.95 * (upper.area - shaft.area)
    ]
    if ledges and top > soffit - 5:
        capitals.setdefault(column.place, []).append(Piece(column, upper, top, max(ledges), top - max(ledges), top))
    else:
        reading.leave_out(
            Thing("capital", column.place, upper),
            "It tapers, or stops short of the slab. Its column is taken without it.",
            level.floor,
        )
    return replace(column.thing, shape=shaft)


def _add_walls(walls: Sequence[Element], levels: Sequence[Level], reading: Reading) -> None:
    for wall in walls:
        carried = _levels_carried(wall, levels) if wall.thing.shape.area else []
        if wall.material.meaning != CONCRETE and not wall.bearing and (wall.material.meaning or wall.material.layers):
            reading.leave_out(
                wall.thing, "It is neither of concrete nor load-bearing.", carried[0].floor if carried else None
            )
        elif not carried:
            reading.leave_out(wall.thing, UNDER_NO_SLAB)
        else:
            for level in carried:
                add_wall(reading, level.floor, replace(wall.thing, shape=concrete_core(wall, wall.thing.shape)))

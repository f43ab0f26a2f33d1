"""The geometry that packs may call, each function with the units of its arguments and result."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...geometry.measuring import bands, outer_perimeter
from ...geometry.measuring.arms import Arms
from ...geometry.measuring.common_reach import EvenedSurvey
from ...geometry.measuring.continuity import without_detached
from ...geometry.measuring.evenness import share_credited
from ...geometry.measuring.stud_zone import StudZone
from ...geometry.measuring.survey import Role, Survey
from ...geometry.perimeters import control, derived, figures
from ...geometry.perimeters.enclosed import enclosed_area, pressure_force, pressure_moment
from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.perimeters.plan import cast_shadows
from ...geometry.perimeters.route import Location
from ...geometry.perimeters.shadows import Widening, virtual_opening
from ...geometry.shapes.pieces import Cause
from ...geometry.shapes.polygon import clearance, widths_of
from ...geometry.sites import bases, heads, overhang, rails, variants
from ...geometry.sites.site import Shape, Site
from ...kernel import FLAG, Primitive, Type, number, text

SITE, PLAN, CANDIDATES, PERIMETER = Type("site"), Type("plan"), Type("candidates"), Type("perimeter")
GROUND, RAILS, SURVEY, ARMS = Type("ground"), Type("rails"), Type("survey"), Type("arms")
MM, COUNT, GRADIENT, AXIS = number("mm"), number(), number("MPa/mm"), text("x", "y")
ANGLE, STRESS = number("deg"), number("MPa")

PRIMITIVES: dict[str, Primitive] = {}


def _register(
    name: str, parameters: tuple[Type, ...], result: Type, summary: str, function: Callable[..., Any]
) -> None:
    PRIMITIVES[name] = Primitive(name, function, parameters, result, summary)


def _axis_index(name: str) -> int:
    return "xy".index(name)


def _notch_distance(site: Site) -> float | None:
    return clearance(site.support, virtual_opening(site, site.notch)) if site.notch else None


# fmt: off
_register("support_shape", (SITE,), text(*Shape), "The support's shape",
          lambda site: str(site.shape))
_register("support_size", (SITE, AXIS), MM, "The support's overall size along an axis",
          lambda site, axis: site.support.size(_axis_index(axis)))
_register("support_width", (SITE, text("least", "greatest")), MM, "A rectangle's side, or a polygon's width",
          lambda site, which: widths_of(site.support)[which == "greatest"])
_register("side_ratio", (SITE,), COUNT, "Its greatest width over its least, or that of its part in the slab if greater",
          overhang.side_ratio)
_register("angle_of_axes", (SITE,), ANGLE, "From the plan's x axis to the connection's own",
          lambda site: site.axes.angle)
_register("on_floor", (SITE,), FLAG, "Whether the connection stands on a floor, and found its own surroundings",
          lambda site: site.on_floor)
_register("neighbour_count", (SITE,), COUNT, "The number of walls and other connections that rails must keep from",
          lambda site: len({name for name, _ in site.obstacles} | {border.loss.source for border in site.borders}))
_register("straight_side", (SITE, AXIS), MM, "The straight part of a side along an axis; 0 for a circle",
          lambda site, axis: 2 * site.support.half(_axis_index(axis)))
_register("corner_radius", (SITE,), MM, "The radius of a circle or of an oval's ends; 0 for a rectangle",
          lambda site: site.support.radius)
_register("wall_thickness", (SITE,), MM, "A wall's thickness",
          lambda site: site.wall and site.wall.thickness)
_register("with_wall_length", (SITE, MM), SITE, "Takes this much of each wall as the support",
          Site.with_wall_length)
_register("head_projection", (SITE, text("least", "greatest")), MM, "From the column to its head's edge",
          heads.head_projection)
_register("column_site", (SITE,), SITE, "The site inside a head, where the column is the support",
          heads.inside_head)
_register("with_round_support", (SITE, MM), SITE, "The support is a circle of this diameter",
          heads.with_round_support)
_register("base_size", (SITE, AXIS), MM, "A pad footing's size along an axis",
          lambda site, axis: site.base and site.base.size(_axis_index(axis)))
_register("base_centre", (SITE, AXIS), MM, "A coordinate of its centre",
          lambda site, axis: site.base and site.base.centre[_axis_index(axis)])
_register("base_gap", (SITE, MM), MM, "From the support to its nearest edge that is at least this far away",
          bases.base_gap)
_register("with_base_edges", (SITE, MM), SITE, "Its edges that are nearer than this are free edges",
          bases.with_base_edges)
_register("nearest_edge", (SITE,), MM, "From the support to the nearest free edge; negative if it stands past it",
          lambda site: min((edge.gap for edge in site.edges), default=None))
_register("notch_gap", (SITE, AXIS), MM, "How far beyond the support's face the notch starts",
          lambda site, axis: next((edge.gap for edge in site.notch if edge.side.axis == _axis_index(axis)), None))
_register("notch_distance", (SITE,), MM, "From the support to the nearest point of the notch",
          _notch_distance)
_register("corner_distance", (SITE,), MM, "From the support to the nearest re-entrant corner, of any angle",
          overhang.corner_distance)
_register("opening_count", (SITE,), COUNT, "The number of openings",
          lambda site: len(site.openings))
_register("with_edge_moved", (SITE, MM), SITE, "The nearest edge that is not flush is this much further, or nearer",
          lambda site, distance: variants.with_edges_moved(site, distance, slice(1)))
_register("with_other_edges_moved", (SITE, MM), SITE, "The same for the rest of those edges",
          lambda site, distance: variants.with_edges_moved(site, distance, slice(1, None)))
_register("with_openings_as_edges", (SITE, MM, MM), SITE,
          "Openings as wide as the perimeter at the first length have free edges; the second joins neighbours",
          variants.with_openings_as_edges)
_register("with_bites_as_openings", (SITE,), SITE, "Slots and wells that are cut into a floor's outline are openings",
          variants.with_bites_as_openings)

_register("cast_shadows", (SITE, MM, text(*Widening)), PLAN, "Openings within this reach of the face cast shadows",
          lambda site, reach, widening: cast_shadows(site, reach, Widening(widening)))
_register("cast_every_shadow", (SITE,), PLAN, "Every opening casts a shadow",
          lambda site: cast_shadows(site, math.inf, Widening.NEVER))
_register("cast_shadows_by_width", (SITE, MM, COUNT), PLAN,
          "Openings within so many (last) of their own widths of the perimeter at the distance cast shadows",
          control.shadows_by_width)
_register("distant_openings", (PLAN,), COUNT, "The number of openings that are too far to cast a shadow",
          lambda plan: len(plan.distant))
_register("limit_straight_sides", (PLAN, MM), PLAN, "Only this much of each straight side counts, half from each end",
          lambda plan, limit: replace(plan, straight_limit=max(limit, 0.0)))
_register("square_corners", (PLAN,), PLAN, "Perimeters round a rectangle have square corners",
          lambda plan: replace(plan, square_corners=True))
_register("virtual_openings", (PLAN, MM, MM), PLAN,
          "Edges within the reach (last) that the perimeter at the distance (first) does not meet cast shadows",
          control.with_virtual_openings)

_register("control_perimeters", (PLAN, MM), CANDIDATES, "Every perimeter at this distance from the face",
          control.control_perimeters)
_register("without_shortest", (CANDIDATES, MM), CANDIDATES, "The other routes, if one is within this of the shortest",
          control.without_shortest)
_register("limit_runs_to_edges", (CANDIDATES, MM), CANDIDATES,
          "In those that govern, only this much of a straight run to a free edge counts",
          derived.limit_runs_to_edges)
_register("limit_overhangs", (CANDIDATES, MM), CANDIDATES,
          "In those that govern, a run to a free edge counts for only this much beyond the support",
          lambda candidates, limit: derived.limit_runs_to_edges(candidates, limit, beyond_support=True))
_register("shortest", (CANDIDATES,), PERIMETER, "The candidate of least effective length",
          lambda candidates: candidates.shortest)
_register("locating", (CANDIDATES,), PERIMETER, "The shortest with or without shadows, whichever is more exposed",
          lambda candidates: candidates.locating)
_register("distance_for_length", (PLAN, MM), MM, "The distance at which the shortest perimeter has this length",
          control.offset_for_length)
_register("face_of", (PERIMETER,), PERIMETER, "The support's outline, less faces that look at the perimeter's edges",
          derived.face_perimeter)
_register("whole_face_of", (PERIMETER,), PERIMETER, "The support's whole outline, with the perimeter's shadows",
          lambda perimeter: derived.face_perimeter(perimeter, whole=True))
_register("reduced", (PERIMETER, MM, MM, MM), PERIMETER,
          "An edge or corner perimeter whose end sides keep this much: straight along x, along y, and curved",
          lambda perimeter, x, y, curved: derived.reduced_perimeter(perimeter, (x, y), curved))
_register("inner_part", (PERIMETER, MM, COUNT), PERIMETER,
          "What lies within this depth, and this share of the support's, from its innermost point, square to each edge",
          derived.inner_part)
_register("at_distance", (PERIMETER, MM), PERIMETER, "The perimeter that takes the same route at another distance",
          derived.at_distance)
_register("unshadowed", (PERIMETER,), PERIMETER, "The same perimeter with no shadow taken out",
          lambda perimeter: perimeter.unshadowed)
_register("in_axes_at", (PERIMETER, ANGLE), PERIMETER, "The same in axes turned by an angle, for section properties",
          Perimeter.in_axes_at)

_register("location_of", (PERIMETER,), text(*Location), "Where a perimeter puts the support",
          lambda perimeter: str(perimeter.route.location))
_register("irregularity_of", (PERIMETER,), text(*figures.IRREGULARITIES), "Why no figure of a code shows this site",
          figures.irregularity)
_register("swept_angle", (PERIMETER,), ANGLE, "The angle through which a perimeter turns between the slab's edges",
          lambda perimeter: perimeter.route.sweep)
_register("edge_skew", (PERIMETER,), ANGLE, "How far the edges that it meets are out of square to the support",
          figures.edge_skew)
_register("outward_angle", (PERIMETER,), ANGLE, "From x to the direction that is midway between its edges' normals",
          lambda perimeter: perimeter.route.outward)
_register("effective_length", (PERIMETER,), MM, "The length that counts",
          lambda perimeter: perimeter.length)
_register("shadowed_length", (PERIMETER,), MM, "The length lost to shadows",
          lambda perimeter: perimeter.lost(Cause.SHADOW))
_register("centroid", (PERIMETER, AXIS), MM, "A coordinate of the effective length's centroid",
          lambda perimeter, axis: perimeter.centroid[_axis_index(axis)])
_register("plastic_modulus", (PERIMETER, AXIS), number("mm2"), "W about the centroid, for eccentricity along an axis",
          lambda perimeter, axis: perimeter.plastic_modulus(_axis_index(axis)))
_register("second_moment", (PERIMETER, AXIS, AXIS), number("mm3"), "The integral of two coordinates from the centroid",
          lambda perimeter, first, second: perimeter.second_moment(_axis_index(first), _axis_index(second)))
_register("principal_angle", (PERIMETER,), ANGLE, "From x to the principal axis along which the perimeter is longest",
          lambda perimeter: perimeter.principal_angle)
_register("length_along", (PERIMETER, AXIS), MM, "The effective length, weighted by its squared cosine to an axis",
          lambda perimeter, axis: perimeter.length_along(_axis_index(axis)))
_register("peak_stress", (PERIMETER, GRADIENT, GRADIENT), number("MPa"),
          "The greatest, on the effective length, of a stress that grows from the centroid along x and y",
          Perimeter.peak)
_register("perimeter_width", (PERIMETER, AXIS), MM, "The perimeter's overall size along an axis",
          lambda perimeter, axis: sum(figures.reaches(perimeter, _axis_index(axis))))
_register("effective_width", (PERIMETER, AXIS), MM, "The overall size along an axis of the length that counts",
          lambda perimeter, axis: perimeter.effective_width(_axis_index(axis)))
_register("enclosed_area", (PERIMETER,), number("mm2"), "Inside it, support included, less openings and walls",
          enclosed_area)
_register("pressure_force", (PERIMETER, STRESS, GRADIENT, GRADIENT), number("kN"),
          "On that area, from a pressure at the origin that grows along x and y", pressure_force)
_register("pressure_moment", (PERIMETER, STRESS, GRADIENT, GRADIENT, AXIS), number("kNm"),
          "That force times its distance from the origin along an axis",
          lambda perimeter, at_origin, x, y, axis: pressure_moment(perimeter, at_origin, x, y, _axis_index(axis)))
_register("least_enclosing_area", (PERIMETER,), number("mm2"), "That of the smallest rectangle round it, at any angle",
          figures.least_enclosing_area)
_register("perimeter_middle", (PERIMETER, AXIS), MM, "The coordinate of the middle of that size",
          lambda perimeter, axis: round(operator.sub(*figures.reaches(perimeter, _axis_index(axis))) / 2, 9) + 0.0)
_register("edge_gap", (PERIMETER, AXIS), MM, "From the face to the edge that the perimeter meets along an axis",
          lambda perimeter, axis: figures.edge_gap(perimeter, _axis_index(axis)))
_register("inward", (PERIMETER, AXIS), COUNT, "1 or -1, away from the edge met along an axis; 0 if there is none",
          lambda perimeter, axis: figures.inward_sign(perimeter, _axis_index(axis)))

_register("ground_round", (PERIMETER,), GROUND, "The slab in which studs stand, as this perimeter divides it",
          StudZone)
_register("ground_along_whole_sides", (PERIMETER,), GROUND, "The same, but rows run on past the middle of a long side",
          lambda perimeter: StudZone(derived.with_whole_sides(perimeter)))
_register("survey_rails", (RAILS, GROUND), SURVEY, "Sorts rails into roles and studs into rows",
          lambda given, ground: Survey(given.rails, ground))
_register("without_detached", (SURVEY, MM), SURVEY, "A rail that starts beyond a gap wider than this does not count",
          without_detached)
_register("detached_rails", (SURVEY,), COUNT, "The number of rails that do not count for that reason",
          lambda survey: len(survey.detached))
_register("evened", (SURVEY, ANGLE, MM, MM, MM), SURVEY,
          "Its outer perimeter goes only as far as the rails reach all round",
          EvenedSurvey)
_register("common_reach", (SURVEY,), MM, "From the face to where the rails of an evened survey reach all round",
          lambda survey: survey.common_reach if isinstance(survey, EvenedSurvey) else max(survey.levels, default=None))
_register("beyond_common_reach", (SURVEY,), MM, "How much further than that its longest rail runs",
          lambda survey: survey.excess if isinstance(survey, EvenedSurvey) else None)
_register("main_rail_count", (SURVEY,), COUNT, "The number of main rails",
          lambda survey: len(survey.mains))
_register("row_count", (SURVEY,), COUNT, "The number of rows",
          lambda survey: len(survey.levels))
_register("least_studs_in_row", (SURVEY,), COUNT, "The fewest studs of main rails in any row",
          lambda survey: survey.least_main_studs)
_register("share_of_studs", (SURVEY, COUNT), COUNT,
          "The share of those that counts, if each half of the first row must have this share of half its studs",
          share_credited)
_register("studs_in_row", (SURVEY, COUNT), COUNT, "The studs of main rails in a row, counted from 1",
          lambda survey, row: survey.studs_in(round(row) - 1, survey.mains))
_register("studs_between", (SURVEY, MM, MM), COUNT, "The studs of main rails between two distances from the face",
          bands.studs_between)
_register("row_distance", (SURVEY, COUNT), MM, "From the face to the furthest stud of a row, counted from 1",
          lambda survey, row: bands.row_distance(survey, round(row)))
_register("first_row_distance", (SURVEY,), MM, "From the face to the furthest stud that counts in the first row",
          lambda survey: max((stud.level for stud in survey.row(0)), default=None))
_register("last_row_distance", (SURVEY,), MM, "From the face to the nearest stud of a main rail in the last row",
          lambda survey: min((s.level for s in survey.row(len(survey.levels) - 1, (Role.MAIN,))), default=None))
_register("radial_spacing", (SURVEY,), MM, "The widest spacing along a rail that counts",
          lambda survey: survey.spacing)
_register("radial_spacing_to_row", (SURVEY, COUNT), MM, "The same, from the first row to this one, counted from 1",
          lambda survey, row: survey.spacing_to_row(round(row) - 1))
_register("tangential_spacing", (SURVEY,), MM, "The widest effective gap in any row",
          Survey.widest_gap)
_register("tangential_spacing_within", (SURVEY, MM), MM, "The same, among studs within this distance of the face",
          Survey.widest_gap)
_register("rail_spacing_to", (SURVEY, MM), MM, "The widest gap between rails up to this distance, between rows too",
          bands.rail_spacing_to)
_register("least_spacing_in_row", (SURVEY,), MM, "The least distance between studs of two rails in one row",
          Survey.closest_in_row)
_register("outer_perimeter_of", (SURVEY, MM, MM, MM), PERIMETER,
          "At a distance outside the studs; across a gap wider than the second length, the third counts on each side",
          outer_perimeter.outer_perimeter)
_register("whole_outer_perimeter_of", (SURVEY, MM), PERIMETER, "The same, counting gaps of any width",
          lambda survey, offset: outer_perimeter.outer_perimeter(survey, offset, math.inf, 0.0))
_register("perimeter_round_arms", (SURVEY, MM), PERIMETER,
          "The same, without the flanks of an arm whose neighbour is short or missing",
          outer_perimeter.perimeter_round_arms)

_register("arms_of", (SURVEY, COUNT), ARMS, "Sorts rails by side; a side acts if this share of its length is effective",
          Arms)
_register("stray_rails", (ARMS,), COUNT, "Rails that count, but do not run square from the first row",
          lambda arms: arms.strays)
_register("bare_sides", (ARMS,), COUNT, "Sides that act and have no rail",
          lambda arms: arms.bare_sides)
_register("least_rails_on_side", (ARMS,), COUNT, "The fewest main rails on an acting side with no shadow",
          lambda arms: arms.least_rails)
_register("least_studs_on_side", (ARMS, AXIS), COUNT, "The fewest studs in a row of an arm that runs along an axis",
          lambda arms, axis: arms.least_studs(_axis_index(axis)))
_register("shortest_arm", (ARMS,), MM, "From the first stud to the last, in the shortest arm of a side that acts",
          lambda arms: arms.shortest)
_register("idle_length", (ARMS,), MM, "The effective length of perimeter on sides that do not act",
          lambda arms: arms.idle_length)
_register("widest_rail_spacing", (ARMS,), MM, "The widest effective gap within an arm, or from it to a free edge",
          lambda arms: arms.widest_spacing)
_register("least_rail_spacing", (ARMS,), MM, "Between the two closest rails of one arm",
          lambda arms: arms.least_spacing)
_register("widest_corner_gap", (ARMS,), MM, "The widest effective gap between two arms, in the first row",
          lambda arms: arms.widest_corner)
_register("arm_reach", (ARMS, MM), MM, "To the nearest end of a rail that could be longer with this clearance",
          Arms.reach)

_register("stud_count", (RAILS,), COUNT, "The number of studs",
          lambda given: len(given.studs))
_register("rail_count", (RAILS,), COUNT, "The number of rails",
          lambda given: len(given.rails))
_register("rail_lengths", (RAILS,), COUNT, "How many different numbers of studs the rails have",
          lambda given: len(set(map(len, given.rails))))
_register("rail_spans", (RAILS,), MM, "The sum of each rail's length from first stud to last",
          lambda given: sum(map(rails.span, given.rails)))
_register("studs_on_thick_side", (RAILS, SITE, MM), COUNT, "Studs on rails whose heads, of this radius, clear a step",
          lambda given, site, head: sum(len(r) for r in given.rails if rails.on_thick_side(site, r, head)))
_register("rails_of_other_height", (RAILS, SITE, MM, MM, MM), COUNT,
          "Rails whose stated height is not the second length, or the third where heads of the first clear a step",
          rails.of_other_height)
_register("least_stud_distance", (RAILS,), MM, "Between the centres of the two closest studs",
          lambda given: rails.least_distance(given.studs))
_register("least_rail_distance", (RAILS,), MM, "Between the centre lines of the two closest rails",
          lambda given: rails.least_rail_distance(given.rails))
_register("least_face_distance", (RAILS, SITE), MM, "From the support to the nearest stud; negative inside it",
          lambda given, site: min(body.distance(stud) for body in site.bodies for stud in given.studs))
_register("least_edge_distance", (RAILS, SITE), MM, "From a free edge to the nearest stud; negative outside the slab",
          lambda given, site: rails.edge_distance(site, given.rails))
_register("least_head_distance", (RAILS, SITE), MM, "From the edge of a column's head to the nearest stud within it",
          lambda given, site: heads.depth_within_head(site, (stud for rail in given.rails for stud in rail)))
_register("least_opening_distance", (RAILS, SITE), MM, "From an opening to the nearest rail",
          lambda given, site: rails.opening_distance(site, given.rails))
_register("least_neighbour_distance", (RAILS, SITE), MM,
          "From the nearest rail to a wall, another support, or the line halfway to another connection",
          lambda given, site: rails.neighbour_distance(site, given.rails))
_register("least_strip_distance", (RAILS, SITE, MM), MM, "From an edge or opening to a rail's end, at this overhang",
          lambda given, site, overhang: rails.strip_distance(site, given.rails, overhang))
_register("rails_cut_short", (RAILS, SITE, MM, MM, MM), COUNT, "Rails cut short, at this overhang, cover and cut end",
          lambda given, site, *lengths: rails.cut_count(site, given.rails, *lengths))
_register("strips_cut_short", (RAILS, SITE, MM, MM, MM, MM), COUNT, "The same, and strips this wide that would meet",
          lambda given, site, *lengths: rails.cut_count(site, given.rails, *lengths))
# fmt: on

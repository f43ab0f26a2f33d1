"""Judges the studs of a floor's connections from their coordinates alone."""

import math
from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np
import shapely
from floor_codes import EC2, code_of
from floor_rows import widest_gap
from floor_site import Site

COVER = 25
EXACT = 1.002  # for distances, which are to chords where the boundary or the support is curved
MEASURED = 1.01  # for gaps, which are measured on a curve in pieces


@dataclass(frozen=True)
class Fault:
    name: str
    demand: float
    capacity: float

    def __str__(self):
        return f"{self.name}: {self.demand:.0f} against {self.capacity:.0f}"


@dataclass(frozen=True)
class Rail:
    studs: np.ndarray  # in the plan's coordinates
    depths: np.ndarray  # from the support's hull
    diameter: float

    @property
    def steps(self):
        return np.hypot(*np.diff(self.studs, axis=0).T)

    @property
    def line(self):
        return shapely.MultiPoint(self.studs).convex_hull

    @property
    def head_radius(self):
        return 1.5 * self.diameter


def faults(case, layouts):
    """Where the connections miss a rule. `layouts` has a result's layout, or None, for each connection."""
    sites = [Site(case, index) for index in range(len(layouts))]
    rails = [_rails(site, layout) for site, layout in zip(sites, layouts, strict=True)]
    forces = [case.get("beta", 1) * 1000 * site.connection["loads"][0]["V"] for site in sites]
    measures = []
    for site, own, force, layout in zip(sites, rails, forces, layouts, strict=True):
        code = code_of(site)
        if own:
            measures += [*_fit(site, own), *_strength(code, own, force, layout["pattern"] == "cruciform")]
        else:
            measures.append(("bare slab", force, EXACT * code.bare_resistance()))
    for one, other in combinations([rail for own in rails for rail in own], 2):
        heads = shapely.MultiPoint(one.studs).distance(shapely.MultiPoint(other.studs))
        measures.append(("heads apart", one.head_radius + other.head_radius, heads + 0.1))
        measures.append(("rails apart", one.diameter, one.line.distance(other.line)))
    if len(sites) > 1:
        measures += _group(case, sites, rails, sum(forces))
    return [Fault(*measure) for measure in measures if not measure[1] <= measure[2]]


def _rails(site, layout):
    rails = []
    for rail in layout["rails"] if layout else []:
        studs = np.array(rail["studs"]) + site.at
        rails.append(Rail(studs, shapely.distance(site.hull, shapely.points(studs)), rail["diameter"]))
    return rails


def _fit(site, rails):
    """Choice: the cover is to the head. A rail's line need only keep its studs' shanks off a void or a wall."""
    for rail in rails:
        studs = shapely.MultiPoint(rail.studs)
        inside = site.slab.contains(rail.line)
        yield "cover at an edge", COVER + rail.head_radius, inside * site.slab.boundary.distance(studs) + 0.1
        yield "rail clear of an edge", rail.diameter / 2, inside * site.slab.boundary.distance(rail.line)
        for opening in site.openings:
            yield "cover at an opening", COVER + rail.head_radius, opening.distance(studs) + 0.1
            yield "rail clear of an opening", rail.diameter / 2, opening.distance(rail.line)
        for solid in (site.support, *site.walls, *site.others):
            yield "head clear of a support", rail.head_radius, solid.distance(studs) + 0.1
            yield "rail clear of a support", rail.diameter / 2, solid.distance(rail.line)


def _strength(code, rails, force, cruciform):
    site, d = code.site, code.d
    shadows = site.shadows(code.opening_reach)
    # Choice: a rail counts if any of its studs is out of the shadows.
    rails = [rail for rail in rails if not shadows.contains(shapely.MultiPoint(rail.studs))]
    main = [rail for rail in rails if rail.depths[0] <= EXACT * code.first]
    yield "first distance", min(rail.depths[0] for rail in rails), EXACT * code.first
    if not main:
        return
    yield "first stud too near", code.nearest * d, EXACT * min(rail.depths[0] for rail in main)
    yield "radial spacing", max(rail.steps.max(initial=0) for rail in rails), EXACT * code.pitch
    yield "two rows", 2, max(len(rail.studs) for rail in main)
    yield "reach", code.least_reach, EXACT * max(rail.depths[-1] for rail in main)
    yield "greatest resistance", force, EXACT * code.greatest_resistance()

    outer = _outer_perimeter(code, site.hull, np.vstack([rail.studs for rail in rails]), cruciform)
    yield "outer perimeter", code.outer_needed(force), EXACT * outer.length
    yield from _rows(code, rails, main, outer, cruciform)
    if force > code.bare_resistance():
        yield "steel", code.steel_needed(force, main[0].diameter), EXACT * _steel(code, main)


def _rows(code, rails, main, outer, cruciform):
    rows = range(max(len(rail.studs) for rail in main))
    depths = [float(np.median([rail.depths[row] for rail in main if row < len(rail.studs)])) for row in rows]
    for depth in depths:
        beyond = depth >= 2 * code.d - 1
        if code.gap(depth) == math.inf or (cruciform and beyond):
            continue

        def contributes(points, reach=depths[-1] - depth + code.outer * code.d):
            """9.4.3(1) limits the gaps of an outer row only where it adds to the resistance."""
            return shapely.dwithin(outer, shapely.points(points), reach + code.pitch / 4)

        gap = widest_gap(code, [rail.studs for rail in rails], depth, contributes if beyond else None)
        yield "outer gap" if beyond else "inner gap", gap, MEASURED * code.gap(depth)


def _steel(code, main):
    """The area that the code's formula stands for, with no more rows than there are."""
    return sum(
        math.pi * rail.diameter**2 / 4 * min(code.rows_assumed * code.d / rail.steps.max(initial=1), len(rail.studs))
        for rail in main
    )


def _outer_perimeter(code, hull, studs, cruciform=False):
    zone = (shapely.MultiPoint(studs) | hull).convex_hull
    curve = code.site.effective(code.site.perimeter(zone, code.outer * code.d), code.opening_reach)
    if cruciform and isinstance(code, EC2):
        # Figure 6.22: between two arms, only d beyond each counts.
        for ends in pairwise(shapely.get_coordinates(zone)):
            side = shapely.LineString(ends)
            between = shapely.dwithin(side, shapely.points(studs), code.d / 2).sum() > 2
            if side.length > 2 * code.d and not between:
                middle = shapely.LineString([side.interpolate(code.d), side.interpolate(-code.d)])
                curve -= middle.buffer(code.outer * code.d + 1, cap_style="flat")
    return curve


def _group(case, sites, rails, force):
    """The supports as one, which is their convex hull, under their summed force."""
    site = Site(case)
    site.hull = shapely.union_all([each.hull for each in sites]).convex_hull
    site.others, site.solid = [], shapely.union_all(site.walls)
    code = code_of(site)
    # Supports are close if the perimeter round both is shorter than their own two together.
    if code.whole.length > sum(code_of(each).whole.length for each in sites):
        return
    if force <= EXACT * code.bare_resistance():
        return
    if not all(rails):
        yield "group without studs", force, code.bare_resistance()
        return
    every = [rail for own in rails for rail in own]
    main = [rail for rail in every if rail.depths[0] <= EXACT * code.first]
    yield "group's steel", code.steel_needed(force, min(rail.diameter for rail in main)), EXACT * _steel(code, main)
    studs = np.vstack([rail.studs for rail in every])
    yield "group's outer perimeter", code.outer_needed(force), EXACT * _outer_perimeter(code, site.hull, studs).length

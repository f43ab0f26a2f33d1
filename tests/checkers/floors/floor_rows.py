"""Measures the gaps in a row of studs, along a curve parallel to the effective control perimeter."""

import math
from itertools import pairwise

import numpy as np
import shapely
from floor_shapes import grown

STEP = 5  # mm between samples of the control perimeter


def widest_gap(code, rails, depth, contributes=None):
    """The widest gap between the studs of the row at `depth` from the face, or between one and the row's end.

    Choice: a gap is the straight distance. Where the row is broken, by an edge, a shadow, a wall or the line halfway to
    a neighbour, each stretch is measured alone, from its end to its first stud. `contributes` marks the points of the
    row that need studs, where not all do.
    """
    gap = _widest_along(code, code.basic, rails, depth, contributes)
    if gap > code.gap(depth) and not code.whole.is_closed:
        # Choice: a row may run right round the support instead of following the perimeter to an edge.
        site = code.site
        ring = site.effective(grown(site.hull, code.control * code.d).exterior, code.opening_reach)
        gap = min(gap, _widest_along(code, ring, rails, depth, contributes))
    return gap


def _widest_along(code, control, rails, depth, contributes):
    widest = 0
    for points, closed in _stretches(code, control, depth, contributes):
        stops = [] if closed else [(-1, points[0]), (len(points), points[-1])]
        for studs in rails:
            distances = np.linalg.norm(points[:, None] - studs, axis=2)
            # Choice: rows need not line up. A rail serves a row with any stud within half the greatest pitch of it,
            # and that stud stands for the nearest point of the row if that helps.
            if distances.min() <= code.pitch / 2 + STEP:
                foot, nearest = np.unravel_index(distances.argmin(), distances.shape)
                stops.append((foot, studs[nearest]))
        stops.sort(key=lambda stop: stop[0])
        if closed and len(stops) < 3:
            return math.inf
        for (one, stud), (other, next_stud) in pairwise(stops + stops[:1] * closed):
            feet = points[np.clip([one, other], 0, len(points) - 1)]
            widest = max(widest, min(math.dist(stud, next_stud), math.dist(*feet)))
    return widest


def _stretches(code, control, depth, contributes):
    """The unbroken runs of a row, as their points and whether they close."""
    site = code.site
    shadows = [site.shadows(code.opening_reach)]
    if site.code.startswith("ec2-2004"):
        shadows.append(site.widened_shadows())
    if site.method == "shearfix":
        shadows.append(site.virtual_shadows())
    for part in shapely.get_parts(shapely.line_merge(control)):
        if part.length < 3 * STEP:
            continue
        z = shapely.get_coordinates(shapely.line_interpolate_point(part, np.arange(0, part.length, STEP))) @ [1, 1j]
        points = _parallel(code, z, depth)
        wanted = _has_room(site, points) & (contributes(points) if contributes else True)
        wanted &= ~_left_out(code, points)
        for shadow in shadows:
            wanted &= ~shapely.intersects_xy(shadow, *points.T)
        if part.is_closed and wanted.all():
            yield points, True
            continue
        order = np.roll(np.arange(len(points)), -wanted.argmin() if part.is_closed else 0)
        for run in np.split(order, np.flatnonzero(np.diff(wanted[order])) + 1):
            if wanted[run[0]]:
                yield points[run], False


def _left_out(code, points):
    """Choice: no studs are asked for where a document lets the perimeter count for nothing.

    That is over 1.5 d from the corners of a long side under Shearfix, and under EC2 2023 over 1.5 d from the support's
    innermost point on the way to a free edge.
    """
    site, out = code.site, np.zeros(len(points), bool)
    corners = shapely.get_coordinates(site.hull)
    for start, end in pairwise(corners) if site.method == "shearfix" else ():
        length = math.dist(start, end)
        along = (points - start) @ (end - start) / length
        out |= (np.abs(along - length / 2) < length / 2 - 1.5 * code.d) & (
            shapely.distance(shapely.LineString([start, end]), shapely.points(points))
            < shapely.distance(site.hull, shapely.points(points)) + 1
        )
    for part in shapely.get_parts(code.whole) if site.code == "ec2-2023" and not code.whole.is_closed else ():
        line = shapely.get_coordinates(shapely.remove_repeated_points(part, 1))
        for foot, before in ((line[0], line[1]), (line[-1], line[-2])):
            outward = (foot - before) / math.dist(foot, before)
            on_its_side = np.linalg.norm(points - foot, axis=1) <= np.linalg.norm(
                points - (line[0] + line[-1] - foot), axis=1
            )
            out |= on_its_side & (points @ outward > (corners @ outward).min() + 1.5 * code.d)
    return out


def _parallel(code, z, depth):
    """Each point of the control perimeter, moved towards or away from the support until the row is reached."""
    hull, control = code.site.hull, code.control * code.d
    # Each direction is taken over several chords, since a row far out would magnify the steps between them.
    places = np.arange(len(z))
    along = z[np.minimum(places + 4, len(z) - 1)] - z[np.maximum(places - 4, 0)]
    normals = 1j * along / np.abs(along)
    normals *= np.sign((normals.conj() * (z - complex(*hull.centroid.coords[0]))).real.sum())
    moved = z + normals * (depth - control)
    return np.column_stack([moved.real, moved.imag])


def _has_room(site, points):
    """Choice: a stud is asked for only 0.75 d clear of any obstacle, the most clearance that any document asks."""
    room, spots = 0.75 * site.d, shapely.points(points)
    wanted = shapely.contains_xy(site.slab, *points.T)
    for obstacle in (site.slab.boundary, *site.openings, *site.walls):
        wanted &= ~shapely.dwithin(obstacle, spots, room)
    for other in site.others:
        wanted &= shapely.distance(other.convex_hull, spots) > shapely.distance(site.hull, spots) + 2 * room
    return wanted

"""The shortest curve round a convex region, where travel off the slab is free, by search of a visibility graph.

The nodes are the region's corners and closely spaced points on the slab's boundary. Two that see each other past the
region are joined at the cost of their distance, and steps along the boundary cost nothing. Each node is held twice,
and an edge that crosses a ray from the region's centre changes copy. So a path from a node to its own copy goes round
the region. Every path is a real curve, which makes the result too long, if anything, by the spacing of the nodes.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

FINEST = 8  # mm between nodes of the boundary next to the region
COARSENING = 0.08  # their spacing further out, over their distance from it; a leg is then at most 0.08 % too long
TOUCH = 1e-4  # mm


@dataclass(frozen=True)
class Path:
    curve: shapely.Geometry  # the part on the slab
    closed: bool  # whether it never leaves the slab

    @property
    def length(self):
        return self.curve.length


def shortest_path(slab, region, support, free_between_voids=False):
    """The shortest curve that parts `region` from the far slab. The floor must be much larger than the region.

    With `free_between_voids`, the shortest way from one stretch of the boundary to another costs nothing either.
    """
    # Choice: slab that lies in the region, but that a void cuts off from the support, is not enclosed.
    held = max(shapely.get_parts(slab & region), key=lambda part: (part & support).area)
    # A curve that touches the region and goes further than this is longer than the region's own outline.
    window = region.buffer(region.length, quad_segs=4)
    near = shapely.line_merge(slab.boundary & window)
    stretches = [
        (void, _sampled(part, region))
        for void, line in enumerate(shapely.get_parts(near))
        for part in shapely.get_parts(shapely.line_merge(line - region))
        if part.length > TOUCH
    ]
    if not stretches:
        return Path(region.exterior, True)

    ring = _ring(region, [points[end] for _, points in stretches for end in (0, -1)])
    nodes = np.vstack([ring, *(points for _, points in stretches)])
    centre = np.array(region.centroid.coords[0])
    z = (nodes - centre) @ [1, 1j]
    distance = np.abs(z[:, None] - z)
    cost = np.where(_visible(z, z[: len(ring)]), distance, np.inf)

    around = np.arange(len(ring))
    following = np.roll(around, -1)
    on_slab = shapely.dwithin(held, shapely.points((ring + ring[following]) / 2), TOUCH)
    cost[around, following] = cost[following, around] = distance[around, following] * on_slab
    starts, voids, first = [], np.full(len(nodes), -1), len(ring)
    for void, points in stretches:
        steps = np.arange(first, first + len(points) - 1)
        cost[steps, steps + 1] = cost[steps + 1, steps] = 0
        voids[first : first + len(points)] = void
        starts.append(first)
        first += len(points)
    cost[distance < 10 * TOUCH] = 0
    if free_between_voids:
        across = np.where((voids[:, None] != voids) & (np.minimum(voids[:, None], voids) >= 0), cost, np.inf)
        cost[np.isfinite(across) & (across == across.min())] = 0

    angles = np.angle(z)
    crosses = np.abs(angles[:, None] - angles) > math.pi
    same, other = np.where(crosses, np.inf, cost), np.where(crosses, cost, np.inf)
    doubled = np.block([[same, other], [other, same]])
    length, route = min(_dijkstra(doubled, start, start + len(nodes)) for start in starts)
    if on_slab.all() and region.length <= length:
        return Path(region.exterior, True)
    route = [node % len(nodes) for node in route]
    paid = [nodes[[a, b]] for a, b in pairwise(route) if cost[a, b] > 0]
    return Path(shapely.line_merge(shapely.MultiLineString(paid)), False)


def _sampled(line, region):
    """The line's own corners, and points between them that are closer the nearer it comes to the region."""
    points = shapely.get_coordinates(shapely.segmentize(line, FINEST))
    spacing = np.maximum(FINEST, COARSENING * shapely.distance(region, shapely.points(points)))
    steps = np.diff(points, axis=0) @ [1, 1j]
    turns = np.abs(np.angle(steps[1:] / steps[:-1]))
    # A node falls wherever the line has run one spacing, or turned through a degree, since the last.
    progress = np.cumsum(np.abs(steps[:-1]) / spacing[1:-1] + turns / math.radians(1))
    return points[np.concatenate([[True], np.diff(np.floor(progress), prepend=0) > 0, [True]])]


def _ring(region, ends):
    """The region's outline in order, with a node wherever the boundary meets it."""
    outline = region.exterior
    points = [*shapely.get_coordinates(shapely.segmentize(outline, 60))[:-1]]
    points += [end for end in ends if outline.distance(shapely.Point(end)) < TOUCH]
    return np.array(points)[np.argsort(shapely.line_locate_point(outline, shapely.points(points)))]


def _visible(z, ring):
    """A convex region hides two points from each other if each lies within the cone that it fills from the other."""
    rays = z - z[:, None]
    bearings = np.where(np.abs(rays) > 10 * TOUCH, np.angle(rays / -z[:, None]), 0)
    cone = bearings[:, : len(ring)]
    within = (bearings > cone.min(axis=1)[:, None] + 1e-7) & (bearings < cone.max(axis=1)[:, None] - 1e-7)
    return ~(within & within.T)


def _dijkstra(cost, start, goal):
    best, waiting = np.full(len(cost), np.inf), np.full(len(cost), np.inf)
    before = np.full(len(cost), -1)
    best[start] = waiting[start] = 0
    while (node := waiting.argmin()) != goal:
        assert np.isfinite(waiting[node]), "no curve goes round the region"
        waiting[node] = np.inf
        through = best[node] + cost[node]
        better = through < best
        best[better] = waiting[better] = through[better]
        before[better] = node
    route = [goal]
    while route[-1] != start:
        route.append(int(before[route[-1]]))
    return best[goal], route

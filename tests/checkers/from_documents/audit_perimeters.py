"""Draws control perimeters as many short pieces, so that lengths, centroids and moments are plain sums."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely
from audit_site import FAR, in_shadow

PIECES = 1200  # in one perimeter, so the end of a shadow is placed to 0.04 % of its length
TIE = 1.01  # Choice: any candidate within 1 % of the shortest may be taken as the one that governs


@dataclass(frozen=True)
class Perimeter:
    location: str
    open_to: tuple  # the directions of the free edges at which it ends
    points: np.ndarray  # the middle of each piece
    tangents: np.ndarray
    lengths: np.ndarray
    lit: np.ndarray  # outside every shadow
    on_leg: np.ndarray  # on a straight side that runs to a free edge
    from_corner: np.ndarray  # along the piece's own straight side, to the nearer end that is not at a free edge
    bounds: np.ndarray  # the least and the greatest x and y

    @property
    def net(self):
        return self.lengths * self.lit

    @property
    def normals(self):
        """Unit vectors that point away from the support."""
        across = self.tangents[:, ::-1] * [1, -1]
        return across * np.sign((across * self.points).sum(axis=1))[:, None]

    @property
    def widths(self):
        return self.bounds[1] - self.bounds[0]

    def centroid(self, lengths):
        return lengths @ self.points / lengths.sum()


def offset(shape, distance, square=False):
    """The shape's convex hull, grown by a distance."""
    return shape.convex_hull.buffer(distance, quad_segs=24, join_style="mitre" if square else "round", mitre_limit=2)


def candidates(site, region, shadows):
    """The closed outline of a convex region, and each outline that runs square into free edges instead."""
    ways = [sides for count in range(3) for sides in combinations(site.edges, count)]
    if site.notch:
        ways.append(((site.notch[0], 0), (0, site.notch[1])))
    return [found for sides in ways if (found := perimeter(site, region, sides, shadows))]


def shortest(perimeters, length=lambda found: found.net.sum()):
    least = min(map(length, perimeters))
    return [found for found in perimeters if length(found) <= TIE * least]


def perimeter(site, region, open_to, shadows):
    """The outline that is open to these edges. None if it would cross any other edge, or miss one of its own."""
    corners = shapely.get_coordinates(region)
    if any((corners @ side).max() > site.edge_line(side) - 1e-6 for side in site.edges if side not in open_to):
        return None
    if site.notch:
        past_notch = (corners * site.notch > site.half + site.notch_clear - 1e-6).T
        if not (past_notch.any(axis=1).all() if open_to else not past_notch.all(axis=0).any()):
            return None
    if site.notch and open_to:
        corners = np.vstack([corners, (corners * site.notch).max(axis=0) * site.notch])
    else:
        for side in open_to:
            corners = np.vstack([corners, corners + np.multiply(side, FAR / 2)])
    line = shapely.multipoints(corners).convex_hull.simplify(1e-4).exterior
    if open_to:
        line = shapely.line_merge(line.intersection(site.slab))
    if line.geom_type not in ("LineString", "LinearRing"):
        return None
    location = "reentrant" if site.notch and open_to else ("internal", "edge", "corner")[len(open_to)]
    return in_pieces(shapely.get_coordinates(line), location, open_to, shadows)


def in_pieces(corners, location, open_to, shadows):
    steps = np.diff(corners, axis=0)
    spans = np.hypot(*steps.T)
    counts = np.ceil(spans * PIECES / spans.sum()).astype(int)
    side = np.repeat(np.arange(len(spans)), counts)
    share = (np.arange(len(side)) - (np.cumsum(counts) - counts)[side] + 0.5) / counts[side]
    points = corners[side] + steps[side] * share[:, None]
    tangents = steps[side] / spans[side, None]
    square_on = (np.abs(tangents).min(axis=1) < 1e-6) & bool(open_to)
    first, last = square_on & (side == 0), square_on & (side == len(spans) - 1)
    from_corner = spans[side] * np.where(first, 1 - share, np.where(last, share, np.minimum(share, 1 - share)))
    return Perimeter(
        location,
        open_to,
        points,
        tangents,
        spans[side] / counts[side],
        ~in_shadow(points, shadows),
        first | last,
        from_corner,
        np.array([corners.min(axis=0), corners.max(axis=0)]),
    )


def round_studs(site, studs, distance, shadows, square=False):
    """The perimeters that may govern at a distance outside the studs, which are given rail by rail."""
    hull = shapely.multipoints(np.vstack([*studs, shapely.get_coordinates(site.outline)]))
    return shortest(candidates(site, offset(hull, distance, square), shadows))


def beside_studs(found, studs, distance, gap, slack):
    """Which pieces of a perimeter, drawn at a distance outside the studs, lie within half a gap of one, sideways.

    Choice: the documents show no limit on the stretch from the last rail to a free edge, so all of that counts.
    Choice: a rail that ends within `slack` of the line round the studs belongs to the last row, and so closes a gap.
    """
    rim = shapely.multipoints(np.vstack(studs)).convex_hull.buffer(0.01).exterior
    tips = shapely.points([rail[-1] for rail in studs])
    on_rim = shapely.get_coordinates(rim.interpolate(rim.project(tips[rim.distance(tips) <= slack])))
    apart = np.linalg.norm(found.points[:, None] - np.vstack([*studs, on_rim]), axis=2).min(axis=1)
    return found.on_leg | (apart <= np.hypot(distance, gap / 2))

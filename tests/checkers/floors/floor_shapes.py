"""Turns the floor and the supports of a case into shapely polygons, in the plan's coordinates."""

import math

import numpy as np
import shapely
from shapely import affinity

QUARTER = 32  # chords to a quarter circle, which shorten an arc by 0.01 %
SAG = 0.05  # mm, of a chord that stands for an arc of the boundary


def unit(degrees):
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def flattened(corners):
    """The points of a closed outline whose corners may carry a DXF bulge."""
    points = []
    for corner, following in zip(corners, [*corners[1:], corners[0]], strict=True):
        start, end = complex(*corner[:2]), complex(*following[:2])
        points.append(start)
        if len(corner) > 2 and corner[2]:
            sweep = 4 * math.atan(corner[2])
            centre = (start + end) / 2 + 0.5j * (end - start) / math.tan(sweep / 2)
            count = math.ceil(abs(sweep) / math.sqrt(8 * SAG / abs(start - centre)))
            points.extend(centre + (start - centre) * np.exp(1j * sweep * np.arange(1, count) / count))
    return [(point.real, point.imag) for point in points]


def shape_of(given, at=None):
    """A support or an opening."""
    if given["shape"] == "circle":
        shape = shapely.Point(0, 0).buffer(given["diameter"] / 2, quad_segs=QUARTER)
    elif given["shape"] == "rectangle":
        shape = shapely.box(-given["x"] / 2, -given["y"] / 2, given["x"] / 2, given["y"] / 2)
    else:
        shape = shapely.Polygon(flattened(given["points"]))
    turned = affinity.rotate(shape, given.get("angle", 0), origin=(0, 0))
    return affinity.translate(turned, *(given.get("at", (0, 0)) if at is None else at))


def wall_of(given):
    return shapely.LineString([given["from"], given["to"]]).buffer(given["thickness"] / 2, cap_style="flat")


def slab_of(floor):
    return shapely.Polygon(flattened(floor["outline"]))


def grown(shape, offset, square=False):
    """The convex hull of a shape, offset with round or square corners."""
    return shape.convex_hull.buffer(offset, quad_segs=QUARTER, join_style="mitre" if square else "round")


def shadow_of(opening, centre, length=30_000):
    """The sector between the tangents from a centre to an opening."""
    rays = (shapely.get_coordinates(opening) - centre) @ [1, 1j]
    middle = complex(*(np.array(opening.centroid.coords[0]) - centre))
    turns = np.angle(rays / middle)
    rim = length * np.exp(1j * (np.angle(middle) + np.linspace(turns.min(), turns.max(), 9)))
    return shapely.Polygon([centre, *(np.column_stack([rim.real, rim.imag]) + centre)])

"""Seeded random floors, each with one awkward support, turned and moved at random.

A boundary is drawn as an open chain of corners near the origin, with the slab on its left, and closed far away.
"""

import math
import random

import numpy as np
import shapely
from floor_shapes import flattened, shape_of, unit, wall_of

FAR = 25_000


def _edge(rng):
    return [(-FAR, 0), (FAR, 0)]


def _bend(degrees):
    """Two edges that hold this angle of slab between them."""
    return [FAR * unit(degrees), (0, 0), (FAR, 0)]


def _blunt_corner(rng, rounded):
    angle, cut = rng.choice([90, rng.uniform(60, 130)]), rng.uniform(200, 1500)
    bulge = math.tan(math.radians(180 - angle) / 4) if rounded else 0
    return [FAR * unit(angle), (*cut * unit(angle), bulge), (cut, 0), (FAR, 0)]


def _arc(rng, sign):
    """An arc between its tangents: convex for a sign of 1, concave for -1."""
    radius, half = rng.choice([rng.uniform(1200, 4000), rng.uniform(4000, 15_000)]), rng.uniform(15, 50)
    x, y = radius * math.sin(math.radians(half)), sign * radius * (1 - math.cos(math.radians(half)))
    bulge = sign * math.tan(math.radians(half) / 2)
    return [(-x, y) - FAR * unit(-sign * half), (-x, y, bulge), (x, y), (x, y) + FAR * unit(sign * half)]


def _step(rng, least, most):
    rise = rng.uniform(least, most) * rng.choice([-1, 1])
    run = rng.choice([0, abs(rise) * rng.uniform(-0.5, 1.5)])
    return [(-FAR, 0), (0, 0), (run, rise), (FAR, rise)]


def _slot(rng):
    half = rng.uniform(50, 600)
    return [(-half, -FAR), (-half, 0, rng.choice([0, 0, -1])), (half, 0), (half, -FAR)]


def _bay(rng):
    """A bite out of a straight edge."""
    half, depth = rng.uniform(100, 900), rng.uniform(200, 1500)
    return [(-FAR, -depth), (-half, -depth), (-half, 0), (half, 0), (half, -depth), (FAR, -depth)]


def _notch_and_edge(rng):
    """A wedge of void that points at a straight edge, with slab running on between the two."""
    apex, left = np.array([0, rng.uniform(1200, 3000)]), rng.choice([180, rng.uniform(120, 175)])
    right = rng.choice([90, rng.uniform(60, 100)])
    west = apex + FAR * unit(left)
    return [apex + FAR * unit(right), apex, west, (-FAR, 0), (FAR, 0)]


BOUNDARIES = {
    "edge": _edge,
    "square corner": lambda rng: _bend(90),
    "acute corner": lambda rng: _bend(rng.uniform(45, 88)),
    "obtuse corner": lambda rng: _bend(rng.uniform(92, 178)),
    "re-entrant corner": lambda rng: _bend(rng.choice([270, rng.uniform(182, 330), rng.uniform(182, 330)])),
    "chamfered corner": lambda rng: _blunt_corner(rng, rounded=False),
    "rounded corner": lambda rng: _blunt_corner(rng, rounded=True),
    "convex arc": lambda rng: _arc(rng, 1),
    "concave arc": lambda rng: _arc(rng, -1),
    "jog": lambda rng: _step(rng, 40, 400),
    "step": lambda rng: _step(rng, 400, 2500),
    "slot": _slot,
    "bay": _bay,
    "notch and edge": _notch_and_edge,
    "internal": _edge,
}
SUPPORTS = ("rectangle", "circle", "L", "T", "triangle")
FEATURES = ("opening", "wall", "neighbour")


def _closed(chain):
    start, end = (math.degrees(math.atan2(corner[1], corner[0])) for corner in (chain[0], chain[-1]))
    rim = [1.6 * FAR * unit(end + share * ((start - end) % 360)) for share in np.linspace(0, 1, 9)]
    return [[float(number) for number in corner] for corner in [*chain, *rim]]


def _support(rng, kind):
    x, y = rng.randrange(250, 750, 10), rng.randrange(250, 750, 10)
    angle = rng.choice([0, rng.uniform(-6, 6), rng.uniform(0, 180), rng.uniform(0, 180)])
    if kind == "circle":
        return {"shape": "circle", "diameter": x}
    if kind == "rectangle":
        return {"shape": "rectangle", "x": x, "y": y, "angle": angle}
    x, y, t = x + 150, y + 150, 200
    left, right = (x - t) / 2, (x + t) / 2
    corners = {
        "L": [(0, 0), (x, 0), (x, t), (t, t), (t, y), (0, y)],
        "T": [(0, 0), (x, 0), (x, t), (right, t), (right, y), (left, y), (left, t), (0, t)],
        "triangle": [(0, 0), (x, 0), (rng.uniform(0, x), y)],
    }[kind]
    points = np.array(corners) - shapely.Polygon(corners).convex_hull.centroid.coords[0]
    return {"shape": "polygon", "points": points.tolist(), "angle": angle}


def _position(rng, slab, support, gap):
    """Where the support comes within `gap` of the boundary on its way towards the origin. A negative gap goes past."""
    edge = slab.boundary

    def has_room(at):
        hull = shape_of(support, at).convex_hull
        return slab.contains(hull) and edge.distance(hull) > max(gap, 0)

    while not has_room(outer := 5000 * unit(rng.uniform(0, 360))):
        pass
    aim = np.array([rng.uniform(-700, 700), rng.uniform(-700, 700)])
    inner = np.array(shapely.shortest_line(edge, shapely.Point(aim)).coords[0])
    heading = (inner - outer) / math.dist(inner, outer)
    for _ in range(30):
        middle = (inner + outer) / 2
        inner, outer = (inner, middle) if has_room(middle) else (middle, outer)
    return outer + max(-gap, 0) * heading


def _opening(rng):
    x, y = rng.uniform(120, 600), rng.uniform(120, 600)
    return rng.choice(
        [
            {"shape": "rectangle", "x": x, "y": y, "angle": rng.uniform(0, 180)},
            {"shape": "polygon", "points": [[-x / 2, -y / 3], [x / 2, -y / 3], [0, y]], "angle": rng.uniform(0, 360)},
            {"shape": "circle", "diameter": x},
        ]
    )


def _beside(rng, slab, hull, make, least, most):
    """The first thing from `make` that is on the slab, between two distances from the hull."""
    while True:
        given, shape = make(hull.centroid.coords[0] + rng.uniform(200, most + 900) * unit(rng.uniform(0, 360)))
        if least <= shape.distance(hull) <= most and slab.contains(shape):
            return given


def random_floor(seed, supports=SUPPORTS, features=()):
    """The name of the boundary, and a case that lacks its code and loads. Its first connection is the awkward one."""
    rng = random.Random(seed)
    kind = rng.choice(list(BOUNDARIES))
    d = rng.randrange(180, 330, 10)
    outline = _closed(BOUNDARIES[kind](rng))
    slab = shapely.Polygon(flattened(outline))
    support = _support(rng, rng.choice(supports))
    gap = rng.choice([0, -rng.uniform(10, 110), rng.uniform(0, d), rng.uniform(0, 3 * d), rng.uniform(d, 6 * d)])
    at = np.array([0, FAR / 2]) if kind == "internal" else _position(rng, slab, support, gap)
    hull = shape_of(support, at).convex_hull
    floor, connections = {"outline": outline}, [{"name": "A", "at": at, "support": support}]

    def opening(where):
        given = _opening(rng) | {"at": where}
        return given, shape_of(given)

    def wall(where):
        given = {"from": where, "to": where + rng.uniform(1500, 4000) * unit(rng.uniform(0, 360)), "thickness": 200}
        return given, wall_of(given)

    def neighbour(where):
        given = {"name": "B", "at": where, "support": _support(rng, rng.choice(supports))}
        return given, shape_of(given["support"], where).convex_hull

    if "opening" in features:
        floor["openings"] = [_beside(rng, slab, hull, opening, 30, 5 * d)]
    if "wall" in features:
        floor["walls"] = [_beside(rng, slab, hull, wall, 0.5 * d, 5 * d)]
    if "neighbour" in features:
        connections.append(_beside(rng, slab, hull, neighbour, 2 * d, 9 * d))
    section = {"h": d + 50, "fck": rng.choice([25, 30, 40]), "d": d, "rho_x": 0.014, "rho_y": 0.014}
    case = {"slab": section, "floor": floor, "connections": connections}
    _move(case, rng.choice([0, *(rng.uniform(0, 360) for _ in range(4))]), [rng.uniform(-9e4, 9e4) for _ in "xy"])
    return kind, case


def _move(case, angle, shift):
    def moved(point):
        return [*(point[0] * unit(angle) + point[1] * unit(angle + 90) + shift).tolist(), *point[2:]]

    floor = case["floor"]
    floor["outline"] = [moved(corner) for corner in floor["outline"]]
    for wall in floor.get("walls", []):
        wall["from"], wall["to"] = moved(wall["from"]), moved(wall["to"])
    for thing in [*floor.get("openings", []), *case["connections"]]:
        thing["at"] = moved(thing["at"])
        shape = thing.get("support", thing)
        if "angle" in shape:
            shape["angle"] = (shape["angle"] + angle) % 360

"""Reads a case into the plain geometry that the audit works on: the support, the slab's edges, openings and loads.

The audit_* modules judge a layout from its coordinates, and share no code with the program that they judge. Where the
documents leave a choice open they take the one most favourable to a pass, marked "Choice", so that whatever they reject
is wrong under any fair reading. Units are N, mm and MPa.
"""

import math
from copy import copy
from dataclasses import dataclass

import numpy as np
import shapely

FAR = 1e6  # stands for infinity in plan
SIDES = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
CORNERS = {"north_east": (1, 1), "north_west": (-1, 1), "south_west": (-1, -1), "south_east": (1, -1)}


@dataclass(frozen=True)
class Load:
    V: float
    e: tuple[float, float]  # where the force acts, from the support's centre

    @property
    def states_moment(self):
        return any(self.e)


@dataclass(frozen=True)
class Shadow:
    """The sector between two rays from the support's centre, in radians."""

    middle: float
    half_angle: float
    distance: float  # from the support's face to what casts it

    def covers(self, angles):
        # Choice: a stud on the very edge of a shadow is outside it. The margin is for rounded coordinates.
        return np.abs((angles - self.middle + math.pi) % math.tau - math.pi) < self.half_angle - 1e-4


def loads_of(case):
    return [
        Load(
            load["V"] * 1e3,
            (load.get("ex", -1e3 * load.get("My", 0) / load["V"]), load.get("ey", 1e3 * load.get("Mx", 0) / load["V"])),
        )
        for load in case["loads"]
    ]


def in_shadow(points, shadows):
    angles = np.arctan2(points[:, 1], points[:, 0])
    dark = np.zeros(len(points), bool)
    for shadow in shadows:
        dark |= shadow.covers(angles)
    return dark


def shadow_of(points, distance):
    """The narrowest sector that holds all of the points."""
    points = np.asarray(points, float)
    towards = math.atan2(*points.mean(axis=0)[::-1])
    turns = (np.arctan2(points[:, 1], points[:, 0]) - towards + math.pi) % math.tau - math.pi
    return Shadow(towards + (turns.max() + turns.min()) / 2, (turns.max() - turns.min()) / 2, distance)


class Site:
    """One connection. It takes bare numbers only, a slab given by `d`, and a rectangular or circular support."""

    def __init__(self, case):
        slab, support = case["slab"], case["support"]
        self.h, self.d, self.fck = slab["h"], slab["d"], slab["fck"]
        self.rho = (slab["rho_x"], slab["rho_y"]) if "rho_x" in slab else None
        self.covers = (slab.get("cover_top", 25), slab.get("cover_bottom", 25))
        self.round = support["shape"] == "circle"
        self.size = np.array([support["diameter"]] * 2 if self.round else [support["x"], support["y"]], float)
        self.half = self.size / 2
        self.outline = _shape(support, (0, 0))
        self.edges = {SIDES[side]: clear for side, clear in case.get("edges", {}).items()}
        self.openings = case.get("openings", [])
        self.slab = shapely.box(
            *(sum(side) * self.edge_line(side) for side in [(-1, 0), (0, -1), (1, 0), (0, 1)]),
        )
        self.drawn_out_to = ()
        self.notch = self.notch_clear = None
        if "notch" in case:
            self.notch = CORNERS[case["notch"]["corner"]]
            self.notch_clear = np.array([case["notch"]["x"], case["notch"]["y"]], float)
            start = (self.half + self.notch_clear) * self.notch
            self.slab -= shapely.box(*start, *np.multiply(self.notch, 2 * FAR))
        shapely.prepare(self.slab)

    def edge_line(self, side):
        """How far from the support's centre the slab ends on that side."""
        return self.half[abs(side[1])] + self.edges[side] if side in self.edges else FAR

    def framings(self, open_to):
        """The site as it is, and with distances measured from the support drawn out to the edges in `open_to`.

        Choice: rows may go round the support, or run straight to the edge as in LinkStudPSR's section 15.
        """
        yield self
        if open_to and not self.notch and (self.round or any(self.edges[side] for side in open_to)):
            drawn_out = copy(self)
            drawn_out.drawn_out_to = open_to
            yield drawn_out

    def from_face(self, points):
        """Each point's distance from the support, and the unit vector along which it is measured."""
        for side in self.drawn_out_to:
            points = points - np.maximum(points @ side, 0)[:, None] * side
        if self.round:
            radii = np.hypot(*points.T)
            return radii - self.half[0], points / np.maximum(radii, 1e-9)[:, None]
        away = points - np.clip(points, -self.half, self.half)
        distances = np.hypot(*away.T)
        return distances, away / np.maximum(distances, 1e-9)[:, None]

    def on_slab(self, points):
        return shapely.intersects_xy(self.slab, points[:, 0], points[:, 1])

    def shadows(self, within=lambda opening: FAR, widened=lambda radial, across: False):
        """The shadows of the openings that are near enough. `widened` says which take sqrt(l1 l2) as their width."""
        found = []
        for opening in self.openings:
            shape = _shape(opening, opening["at"])
            distance = shape.distance(self.outline)
            if distance > within(opening):
                continue
            # Choice: the figure shows the widening only for an opening on an axis of the support, so no other gets it.
            if opening["shape"] == "rectangle" and 0 in opening["at"]:
                radial, across = ("x", "y") if opening["at"][1] == 0 else ("y", "x")
                if widened(opening[radial], opening[across]):
                    width = max(opening[across], math.sqrt(opening["x"] * opening["y"]))
                    shape = _shape(opening | {across: width}, opening["at"])
            found.append(shadow_of(shapely.get_coordinates(shape), distance))
        return found


def _shape(given, at):
    if given["shape"] == "circle":
        return shapely.Point(at).buffer(given["diameter"] / 2, quad_segs=24)
    return shapely.box(at[0] - given["x"] / 2, at[1] - given["y"] / 2, at[0] + given["x"] / 2, at[1] + given["y"] / 2)

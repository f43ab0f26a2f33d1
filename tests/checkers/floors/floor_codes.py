"""What each code asks of a connection under a force with a stated beta and no moment, in N and mm.

Where a code has further terms, such as a moment about the perimeter's centroid, they are left out. So each figure is
a necessary condition: a layout that misses it fails, but one that meets it may still fail.
"""

import math
from functools import cached_property

import numpy as np
import shapely


class Code:
    """`first` and `pitch` are the limits along a rail, and `gap(depth)` is that between the studs of a row."""

    control = outer = 0.5  # the perimeters' distances from the face and from the last studs, over d
    nearest = 0  # of the first stud, over d
    rows_assumed = 1  # the depth of the zone whose studs the formula stands for, over d
    square = False
    opening_reach = math.inf
    least_reach = 0

    def __init__(self, site):
        self.site, self.d, self.root = site, site.d, math.sqrt(site.fck)
        self.first, self.pitch = 0.5 * site.d, 0.75 * site.d

    def measured(self):
        square = self.square and self.site.connection["support"]["shape"] == "rectangle"
        self.whole = self.site.perimeter(self.site.hull, self.control * self.d, square)
        self.basic = self.site.effective(self.counted(self.whole), self.opening_reach)
        self.u = self.basic.length
        return self

    def counted(self, curve):
        return curve

    def bare_resistance(self):
        return self.v_c() * self.u * self.d


class EC2(Code):
    """EN 1992-1-1:2004, 6.4 and 9.4.3."""

    control, outer, nearest, rows_assumed = 2, 1.5, 0.3, 1.5

    def __init__(self, site):
        super().__init__(site)
        self.opening_reach = 6 * site.d
        self.uk = site.code.endswith("uk")
        self.least_reach = 1.5 * site.d if self.uk else 0

    def v_c(self):
        k = min(1 + math.sqrt(200 / self.d), 2)
        return max(0.12 * k * (100 * self.site.rho * self.site.fck) ** (1 / 3), 0.035 * k**1.5 * self.root)

    def gap(self, depth):
        return 1.5 * self.d if depth < 2 * self.d - 1 else 2 * self.d

    def greatest_resistance(self):
        strut = 0.5 * 0.6 * (1 - self.site.fck / 250) * self.site.fck / 1.5
        face = (self.site.hull.exterior & self.site.slab.buffer(1)).length
        return min(strut * face * self.d, 2 * self.bare_resistance() if self.uk else math.inf)

    def steel_needed(self, force, diameter):
        """(6.52)"""
        return (force - 0.75 * self.bare_resistance()) / min(250 + 0.25 * self.d, 500 / 1.15)

    def outer_needed(self, force):
        """(6.54)"""
        return force / (self.v_c() * self.d)


class EC2023(Code):
    """EN 1992-1-1:2023, 8.4, with D_lower of 16 mm."""

    D_DG = 32

    def counted(self, curve):
        """A straight length counts for 1.5 d from each corner.

        Choice: an end at a free edge is no corner, and nor is a kink of under 5 degrees.
        """
        corners = []
        for points, turns in _turns(curve):
            beside = np.linalg.norm(points[:, None] - points, axis=2) < self.d / 2
            corners.append(points[(turns > 1e-3) & (beside @ turns > math.radians(5))])
        near = shapely.union_all(shapely.buffer(shapely.points(np.vstack(corners)), 1.5 * self.d, quad_segs=16))
        return curve if near.is_empty or near.contains(curve) else curve & near

    @cached_property
    def b_0(self):
        """b_0.5 drawn in to the face, which each radian of turning shortens by d / 2.

        Choice: a shadow takes the same share of both.
        """
        step = self.d / 20
        turning = (self.whole.length - self.site.perimeter(self.site.hull, self.d / 2 - step).length) / step
        return self.u * max(1 - 0.5 * self.d * turning / self.counted(self.whole).length, 0)

    def k_pb(self):
        return min(max(3.6 * math.sqrt(1 - self.b_0 / self.u), 1), 2.5)

    def v_c(self):
        size = (100 * self.site.rho * self.site.fck * self.D_DG / self.d) ** (1 / 3)
        return min(0.6 * self.k_pb() * size, 0.5 * self.root) / 1.4

    def gap(self, depth):
        return 1.5 * self.d if depth < 2 * self.d - 1 else 3 * self.d

    def greatest_resistance(self):
        return max(0.7 + 0.63 * (self.b_0 / self.d) ** 0.25, 1) * self.bare_resistance()

    def steel_needed(self, force, diameter):
        """(8.104) to (8.107), with s_t the mean along b_0.5."""
        eta_c = self.bare_resistance() / force
        eta_s = self.d / (150 * diameter) + math.sqrt(15 * self.D_DG / self.d) * (eta_c * self.k_pb()) ** -1.5
        return min((force - eta_c * self.bare_resistance()) / min(eta_s, 0.8), force) / (500 / 1.15)

    def outer_needed(self, force):
        """(8.112), with the default cover of 25 mm."""
        return self.u * (self.d / (self.d - 25) * force / self.bare_resistance()) ** 2


class ACI(Code):
    """ACI 318-19, 22.6 and 8.7.7. Choice: the term in alpha_s and that for long supports are left out."""

    square = True

    def __init__(self, site):
        super().__init__(site)
        self.opening_reach = 4 * site.h
        self.stress = 0.75 * min(math.sqrt(2 / (1 + 0.004 * site.d)), 1) * self.root

    def v_c(self):
        return 0.33 * self.stress

    def gap(self, depth):
        return 2 * self.d if depth <= self.first + 1 else math.inf

    def greatest_resistance(self):
        return 0.75 * 0.66 * self.root * self.u * self.d

    def steel_needed(self, force, diameter):
        section = self.u * self.d
        return max((force - 0.25 * self.stress * section) / 0.75, 0.17 * self.root * section) / 420

    def outer_needed(self, force):
        return force / (0.17 * self.stress * self.d)


class AS(Code):
    """AS 3600:2018 with the Shearfix manual."""

    square = True

    def __init__(self, site):
        super().__init__(site)
        self.pitch = min(0.75 * site.h, 500)

    def v_c(self):
        support = self.site.connection["support"]
        sides = [support.get(side, 1) for side in "xy"]
        return 0.7 * min(0.17 * (1 + 2 * min(sides) / max(sides)), 0.34) * self.root

    def gap(self, depth):
        """The manual limits the rails of one side. Choice: round a corner, the first row is held to 2 d, as in ACI."""
        return 2 * self.d if depth <= self.first + 1 else math.inf

    def greatest_resistance(self):
        return 3 * 1.2 * self.bare_resistance()

    def steel_needed(self, force, diameter):
        """V_uo (0.75 + k), with k of at least 0.25. Choice: k is the mean of the sides, not the weakest."""
        return max(force / self.bare_resistance() - 0.75, 0.25) * self.bare_resistance() / 0.7 / 500

    def outer_needed(self, force):
        return force / (0.7 * 0.17 * self.root * self.d)


def code_of(site):
    families = {"ec2-2004": EC2, "ec2-2023": EC2023, "aci318": ACI, "as3600": AS}
    return next(family for name, family in families.items() if site.code.startswith(name))(site).measured()


def _turns(curve):
    """For each part of a curve, its corners and the angle in radians through which it turns at each."""
    for part in shapely.get_parts(curve):
        points = shapely.get_coordinates(shapely.remove_repeated_points(part, 0.01))
        points = np.vstack([points, points[1]]) if part.is_closed else points
        steps = np.diff(points, axis=0) @ [1, 1j]
        yield points[1:-1], np.abs(np.angle(steps[1:] / steps[:-1]))

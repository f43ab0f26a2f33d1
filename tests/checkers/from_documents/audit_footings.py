"""Judges pads and rafts, and the relief of a slab by a floor load or tendons, under EC2 2004 and ACI 318.

It takes a rectangular or round column with no openings, and at most one edge. Units are N, mm and MPa.
"""

import math

import numpy as np
import shapely
from audit_aci318 import PHI
from audit_ec2_2004 import ANNEXES
from audit_perimeters import offset, perimeter
from audit_site import SIDES, Site, loads_of

DISTANCES = 4000  # tried between the face and the furthest closed perimeter
DISTANCES_TO_EDGE = 40  # these perimeters are drawn piece by piece


def concrete_strength(code, fck, d, rho):
    """v_Rd,c of (6.47), with no in-plane stress."""
    annex = ANNEXES[code]
    fck, k = min(fck, annex.greatest_fck), min(1 + math.sqrt(200 / d), 2)
    return max(0.18 / annex.gamma_c * k * (100 * min(rho, 0.02) * fck) ** (1 / 3), 0.035 * k**1.5 * math.sqrt(fck))


def moment_share(along, across):
    """k of Table 6.1."""
    return np.interp(along / across, [0.5, 1, 2, 3], [0.45, 0.6, 0.7, 0.8])


def aci_strength(site, b_o, alpha_s=40, size_factor=True):
    """phi v_c of 22.6.5.2."""
    lambda_s = min(math.sqrt(2 / (1 + 0.004 * site.d)), 1) if size_factor else 1
    least = min(0.33, 0.17 + 0.33 * site.size.min() / site.size.max(), 0.17 + 0.083 * alpha_s * site.d / b_o)
    return PHI * lambda_s * least * min(math.sqrt(site.fck), 8.3)


def prestressed_strength(site, b_o, f_pc, V_p):
    """phi v_c of 22.6.5.5 at an internal column."""
    share = min(0.29, 0.083 * (1.5 + 40 * site.d / b_o))
    return PHI * (share * min(math.sqrt(site.fck), 5.8) + 0.3 * min(f_pc, 3.5) + V_p / (b_o * site.d))


def closed(site, a):
    """The length of the perimeter at a distance a, the area within it, and its W along x and along y."""
    if site.round:
        across = site.size[0] + 2 * a
        return math.pi * across, math.pi * across**2 / 4, (across**2, across**2)
    x, y = site.size
    W = [c1**2 / 2 + c1 * c2 + 2 * c2 * a + 4 * a**2 + math.pi * a * c1 for c1, c2 in ((x, y), (y, x))]
    return 2 * (x + y) + math.tau * a, x * y + 2 * (x + y) * a + math.pi * a**2, W


class Footing:
    """One load of a case that has a pad, a raft, or a slab with a floor load."""

    def __init__(self, case, index=0):
        self.case, self.site, self.load = case, Site(case), loads_of(case)[index]
        given, base = case["loads"][index], case.get("footing") or {}
        self.is_pad = "x" in base
        self.pressure, self.slope, self.clear = given.get("pressure", 0) / 1e3, np.zeros(2), {}
        if self.is_pad:
            size, at = np.array([base["x"], base["y"]], float), np.array(base.get("at", (0, 0)), float)
            mean = self.load.V / size.prod()
            share = min(self.pressure / mean, 1) if "pressure" in given else 1
            self.slope = share * 12 * mean * (self.load.e - at) / size**2
            self.pressure = share * mean - self.slope @ at  # under the column's centre
            self.clear = {name: np.abs(way) @ (size / 2 - self.site.half) + at @ way for name, way in SIDES.items()}

    def scan(self):
        """The worst utilisation of a closed perimeter by (6.48) to (6.51), and its distance from the face."""
        site, load = self.site, self.load
        a = np.linspace(0, min([2 * site.d, *self.clear.values()]), DISTANCES + 1)[1:]
        u, area, W = closed(site, a)
        force = load.V - self.pressure * area
        if not load.states_moment:
            force = force * (1 if self.is_pad else 1.15)
        elif site.round:  # Choice: a round column has no axes, so it takes the resultant.
            force = force + 0.6 * load.V * math.hypot(*load.e) * u / W[0]
        else:
            shares = moment_share(site.size, site.size[::-1])
            force = force + sum(shares[i] * load.V * abs(load.e[i]) * u / W[i] for i in (0, 1))
        used = force / (u * site.d) / self._resistance(a)
        return used.max(), a[used.argmax()]

    def scan_to_edge(self, side):
        """The same for the perimeters that run to one edge of a pad, with the moments of the soil within them."""
        site = Site(self.case | {"edges": {side: self.clear[side]}})
        furthest = min([2 * site.d, *(clear for name, clear in self.clear.items() if name != side)])
        shares, worst = moment_share(site.size, site.size[::-1]), 0
        for a in np.linspace(0, furthest, DISTANCES_TO_EDGE + 1)[1:]:
            found = perimeter(site, offset(site.outline, a), (SIDES[side],), [])
            u, centre = found.net.sum(), found.centroid(found.net)
            soil, moment = self._soil(shapely.multipoints(found.points).convex_hull, centre)
            M = self.load.V * (self.load.e - centre) - moment
            force = self.load.V - soil + (shares * np.abs(M) * u / (found.net @ np.abs(found.points - centre))).sum()
            worst = max(worst, force / (u * site.d) / self._resistance(a))
        return worst

    def _soil(self, region, about):
        """The force of the soil under a convex region and its moments, by a rule that is exact on each triangle."""
        corners = shapely.get_coordinates(region)
        one, other = corners[:-1] - corners[0], corners[1:] - corners[0]
        areas = np.abs(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) / 2
        points = corners[0] + np.vstack([one, other, one + other]) / 2
        forces = np.tile(areas / 3, 3) * (self.pressure + points @ self.slope)
        return forces.sum(), forces @ (points - about)

    def _resistance(self, a):
        site = self.site
        rho = math.sqrt(math.prod(site.rho))
        return concrete_strength(self.case["code"], site.fck, site.d, rho) * 2 * site.d / a

    def aci(self):
        """The utilisation of the closed section at d/2 round a rectangular column."""
        site, load, d = self.site, self.load, self.site.d
        b = site.size + d
        b_o = 2 * b.sum()
        gamma_v = 1 - 1 / (1 + 2 / 3 * np.sqrt(b / b[::-1]))
        J_c = d * b**3 / 6 + b * d**3 / 6 + d * b[::-1] * b**2 / 2
        v_u = (load.V - self.pressure * b.prod()) / (b_o * d) + (gamma_v * load.V * np.abs(load.e) * b / 2 / J_c).sum()
        return v_u / aci_strength(site, b_o, size_factor=not self.case.get("footing"))

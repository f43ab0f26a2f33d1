"""Judges studs under fib Model Code 2010, 7.3.5, at levels of approximation I to III."""

import math

import numpy as np
import shapely
from audit_perimeters import beside_studs, candidates, offset, round_studs, shortest
from audit_rows import studs_in_band, widest_gap
from audit_zone import Limits, rails_of, zone_of

GAMMA_C = 1.5
F_YD = 500 / 1.15
E_S = 200e3
F_BD = 3
K_SYS = 2.8


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs.

    Each is the load over the force at which the resistance and the rotation meet. At level III the options must hold
    this load's m_Ed.
    """
    shadows = site.shadows(lambda _: 5 * site.d)
    # Choice: the shortest perimeter may be chosen before its straight sides are limited, or after.
    options = candidates(site, offset(site.outline, site.d / 2), shadows)
    chosen = shortest(options) + shortest(options, lambda found: found.net @ _counts(found, site.d, 3))
    # Choice: a side that runs to a free edge counts to 3 d from its corner; or to 1.5 d, and has no studs beyond.
    ways = {(found.open_to, leg): found for found in chosen for leg in ((3, 1.5) if found.open_to else (3,))}
    for (_, leg), basic in ways.items():
        slab = _Slab(case, site, load, basic, shadows, leg)
        yield {"bare slab": slab.use(lambda psi, slab=slab: slab.k_psi(psi) * slab.concrete)}
        for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
            yield slab.with_studs(case["reinforcement"], framing)


def _counts(found, d, leg):
    """Straight sides count to 3 d, and one that runs to a free edge to `leg` times d."""
    return found.from_corner <= np.where(found.on_leg, leg, 1.5) * d


class _Slab:
    def __init__(self, case, site, load, basic, shadows, leg):
        self.leg = leg
        self.case, self.site, self.load, self.basic, self.shadows = case, site, load, basic, shadows
        self.options = case["options"]
        counts = _counts(basic, site.d, leg)
        # Choice: the centroid may be that of the whole perimeter or of the length that counts. The nearer holds.
        offsets = [np.abs(load.e - basic.centroid(lengths)) for lengths in (basic.lengths, basic.net * counts)]
        self.e_u = np.min(offsets, axis=0) * load.states_moment
        self.k_e = self._k_e(basic, self.e_u)
        self.stress = math.sqrt(site.fck) / GAMMA_C
        self.concrete = self.stress * self.k_e * (basic.net @ counts) * site.d
        self.psi_at_load = self._rotation()

    def _k_e(self, found, e_u):
        if "beta" in self.case:
            return 1 / self.case["beta"]
        if not self.load.states_moment:
            return {"edge": 0.7, "corner": 0.65}.get(self.basic.location, 0.9)  # Choice: a notch is internal
        corner = [np.sum([np.multiply(side, self.site.edge_line(side)) for side in found.open_to], axis=0)]
        inside = shapely.multipoints(np.vstack([found.points, *corner * (found.location == "corner")])).convex_hull
        return 1 / (1 + math.hypot(*e_u) / math.sqrt(4 * inside.area / math.pi))

    def _rotation(self):
        options, site, level = self.options, self.site, self.options.get("level", "I")
        if level == "I":
            return 1.5 * 0.22 * max(options["L_x"], options["L_y"]) / site.d * F_YD / E_S
        if level == "II":
            spans = np.array([options["L_x"], options["L_y"]])
            factor, r_s = 1.5, 0.22 * spans
            m_Ed = self.load.V * self._moment_shares(min(1.5 * math.sqrt(r_s.prod()), spans.min()))
        else:
            factor, r_s = 1.2, np.array([options["r_s_x"], options["r_s_y"]])
            m_Ed = 1e3 * np.array([options["m_Ed_x"], options["m_Ed_y"]])
        steel = np.array(site.rho) * F_YD
        m_Rd = steel * site.d**2 * (1 - steel / (2 * site.fck / GAMMA_C))
        return (factor * r_s / site.d * F_YD / E_S * (m_Ed / m_Rd) ** 1.5).max()

    def _moment_shares(self, b_s):
        """m_Ed over V for the bars along x and y. Choice: a free edge does not narrow b_s."""
        inner, outer = 1 / 8 + self.e_u / (2 * b_s), 1 / 8 + self.e_u / b_s
        if self.basic.location == "edge":
            return np.where(np.abs(self.basic.open_to[0]), outer, np.maximum(inner, 1 / 4))
        return np.maximum(outer, 1 / 2) if self.basic.location == "corner" else inner

    def _beyond_legs(self, points):
        beyond = np.zeros(len(points), bool)
        for side in self.basic.open_to:
            corner = 0 if self.site.round else -self.site.half[abs(side[1])]
            beyond |= points @ side > corner + self.leg * self.site.d
        return beyond

    def k_psi(self, psi):
        k_dg = max(32 / (16 + self.options.get("d_g", 0)), 0.75)
        return min(1 / (1.5 + 0.9 * k_dg * psi * self.site.d), 0.6)

    def use(self, resistance):
        """The utilisation of a resistance that depends on the rotation."""
        power = 0 if self.options.get("level", "I") == "I" else 1.5
        low, high = 1e-3, 1e3  # as multiples of the load
        for _ in range(24):
            share = math.sqrt(low * high)
            holds = resistance(self.psi_at_load * share**power) >= share * self.load.V
            low, high = (share, high) if holds else (low, share)
        return 1 / low

    def with_studs(self, given, site):
        d, size = site.d, given["diameter"]
        # Choice: beyond the second row, a gap is limited as a straight side is, and the rest of it does not count.
        limits = Limits(0.75 * d, min(0.75 * d, 300), 1.5 * d, d, 3 * d, arms=True, ineffective=self._beyond_legs)
        zone = zone_of(site, rails_of(site, given, limits.first), limits, self.shadows, self.basic.open_to)
        if not zone.rails:
            return {"limit: first row": math.inf}
        area = math.pi * size**2 / 4 * self.k_e * studs_in_band(site, zone.rails, 0.35 * d, d, self.shadows)
        first_row = [rail for rail in zone.rails if rail.from_first_row]
        second = min((rail.reach[1] for rail in first_row if len(rail.reach) > 1), default=None)
        if second is None:
            return {"limit: two rows": math.inf}
        gap = widest_gap(site, zone.rails, second, self.basic.open_to, self.shadows, self._beyond_legs)
        d_out = d - site.covers[1]

        def steel(psi):
            return area * min(E_S * psi / 6 * (1 + F_BD * d / (F_YD * size)), F_YD)

        def outside(studs):
            # Choice: the outer perimeter may take the k_e of the support, or its own.
            b_out = max(
                max(self.k_e, self._k_e(found, self.load.e - found.centroid(found.lengths)))
                * (found.net @ beside_studs(found, studs, d_out / 2, limits.outer_gap, limits.pitch / 2))
                for found in round_studs(site, studs, d_out / 2, self.shadows)
            )
            return self.use(lambda psi: self.k_psi(psi) * self.stress * b_out * d_out)

        return {
            "greatest resistance": self.use(lambda psi: min(K_SYS * self.k_psi(psi), 1) * self.concrete),
            "reinforced zone": self.use(lambda psi: self.k_psi(psi) * self.concrete + steel(psi)),
            "half of the load": 0.5 * self.load.V / max(area * F_YD, 1e-9),
            "outside": zone.least_over_rows(outside),
            "limit: first row": 0.35 * d / min(rail.reach[0] for rail in first_row),
            "limit: second row": gap / (1.5 * d),
        }

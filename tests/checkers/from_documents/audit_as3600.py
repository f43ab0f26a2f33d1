"""Judges studs under AS 3600:2009 and 2018, by the Ancon Shearfix method of each."""

import math
from functools import partial

import numpy as np
from audit_perimeters import candidates, offset, round_studs, shortest
from audit_site import SIDES, in_shadow
from audit_zone import MEASURED, Limits, credited_studs, rails_of, zone_of

PHI = 0.7
F_VY = 500


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs."""
    old = case["code"] == "as3600-2009"
    region = offset(site.outline, site.d / 2, square=True)
    # Choice: under 2009 an opening counts within 2.5 b_o, and b_o may be its least width or its greatest.
    reaches = [partial(_critical_distance, site, width) for width in (min, math.hypot)]
    for shadows in {tuple(site.shadows(reach)) for reach in reaches} if old else [site.shadows()]:
        for basic in shortest(candidates(site, region, shadows)):
            slab = _Slab(site, load, basic, shadows)
            yield {"bare slab": slab.demand * (1 + slab.torsion.max())}
            for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
                yield slab.with_studs(case["reinforcement"], framing, old)


def _critical_distance(site, width, opening):
    return site.d / 2 + 2.5 * (opening["diameter"] if "diameter" in opening else width(opening["x"], opening["y"]))


def _facing(directions, side):
    return directions @ side > math.sqrt(0.5)


class _Slab:
    def __init__(self, site, load, basic, shadows):
        self.site, self.load, self.basic, self.shadows = site, load, basic, shadows
        self.u, self.a = basic.net.sum(), basic.widths
        f_cv = min(0.17 * (1 + 2 * site.size.min() / site.size.max()), 0.34) * math.sqrt(site.fck)
        self.V_uo = self.u * site.d * f_cv
        self.demand = load.V / (PHI * self.V_uo)
        self.e = np.abs(load.e - basic.bounds.mean(axis=0))  # from the middle of each torsion strip
        if site.round and basic.location == "internal":
            # Choice: the resultant acts on the strips that lie nearer its direction.
            self.e[self.e.argmax()] = math.hypot(*self.e)
        self.torsion = self.u * self.e / (8 * self.a * site.d)
        # Choice: a face of which half is in shadow does not act, and a lesser shadow narrows the strip in proportion.
        ends = () if site.notch else basic.open_to
        self.lit = {side: share for side in SIDES.values() if side not in ends and (share := self._lit(side)) > 0.5}

    def _lit(self, side):
        along = np.linspace(-1, 1, 101)[:, None] * np.abs(side[::-1])
        return 1 - in_shadow((along + side) * (self.site.half + self.site.d / 2), self.shadows).mean()

    def _row_is_sound(self, points, directions, least_rails):
        """Each face that acts has enough rails, none too far from the next. Choice: a shadow excuses both."""
        for side, lit in self.lit.items():
            depth = self.site.from_face(points)[0].max()
            stopped = self.site.edges.get(side, math.inf) <= depth + 1.5 * self.site.h
            if lit < 1 or stopped:
                continue
            across = np.sort(points[_facing(directions, side), abs(side[0])])
            if len(across) < least_rails or (np.diff(across) > MEASURED * min(self.site.h, 600)).any():
                return False
        return True

    def with_studs(self, given, site, old):
        d = site.d
        height = site.h - sum(site.covers) - (5 if old else 0)
        limits = Limits(
            0.5 * d,
            min(0.75 * site.h, 0.7 * height, 500),
            inner_gap=0,
            inner_reach=0,
            outer_gap=min(site.h, 600),
            arms=True,
            row_test=lambda points, directions: self._row_is_sound(points, directions, 1 if old else 2),
        )
        zone = zone_of(site, rails_of(site, given, limits.first), limits, self.shadows, self.basic.open_to)
        if not zone.rails:
            return {"limit: first row": math.inf}
        # k of each face, for the width of its strip. The formula's d / s rows are credited as far as they are there.
        area, k = math.pi * given["diameter"] ** 2 / 4, {}
        for side, lit in self.lit.items():
            steel = area * credited_studs([rail for rail in zone.rails if _facing(rail.direction, side)], d, [])
            k[side] = max(steel, 1e-9) * F_VY * self.u / (self.V_uo * self.a[abs(side[0])] * lit)
        return self._to_2009(given, zone, k) if old else self._to_2018(zone, k)

    def _to_2009(self, given, zone, k):
        # Both strips are checked for each direction, so the weakest face meets the worse moment.
        least = min(k.values(), default=math.inf)
        closest = min(rail.pitch for rail in zone.rails)
        return {
            "reinforced zone": self.demand * (1 / (1 + least) + self.torsion.max()),
            "limit: least steel": 0.35 * self.u * self.site.d / self.V_uo / least,
            "limit: reach": 2.5 * self.site.d / zone.reach,
            "limit: least pitch": (45 if given["diameter"] <= 12 else 55) / closest,
        }

    def _to_2018(self, zone, k):
        site = self.site
        # The torsion strips of an eccentricity along x are the north and south faces.
        strips = np.array([min((k[side] for side in k if not side[axis]), default=math.inf) for axis in (0, 1)])
        slenderness = np.sqrt(np.minimum(self.a, site.h) / np.maximum(self.a, site.h))
        strut = 3 * 1.2 * slenderness / (1 + self.u * self.e / (2 * self.a**2))

        def outside(studs):
            # Choice: the outer perimeter has sharp corners, which is the longer reading.
            u_out = max(found.net.sum() for found in round_studs(site, studs, site.d / 2, self.shadows, square=True))
            return self.load.V * (1 + self.torsion.max()) / (PHI * u_out * site.d * 0.17 * math.sqrt(site.fck))

        return {
            "greatest resistance": self.demand / strut.min(),
            "reinforced zone": self.demand * (1 / (0.75 + strips) + self.torsion).max(),
            "outside": zone.least_over_rows(outside),
            "limit: least steel": 0.25 / strips.min(),
        }

"""Judges a column head or a drop panel, bare or with studs, under EC2 2004 with no method and under ACI 318.

A head is two plain connections: the head in the slab, and the column in the head. Each goes to the audit of its code.
An edge may cut a rectangular head that is wide, and has then no openings. Units are N, mm and MPa.
"""

import math

import numpy as np
import shapely
from audit_aci318 import PHI
from audit_ec2_2004 import _Slab
from audit_perimeters import candidates, offset, shortest
from audit_site import SIDES, Site, loads_of
from audit_verdict import Verdict, audit
from audit_zone import Limits


class Head:
    def __init__(self, case):
        self.case, self.column = case, Site(case)
        given = case["head"]
        self.h, self.round = given["h"], "diameter" in given
        self.support = {"shape": "circle" if self.round else "rectangle"} | {k: given[k] for k in given if k != "h"}
        self.whole = Site(case | {"support": self.support})
        self.h_H = self.h - self.column.h
        self.d_H = self.column.d + self.h_H
        projections = self.whole.half - self.column.half
        self.ec2 = case["code"].startswith("ec2")
        self.narrow = self.ec2 and projections.min() <= 2 * self.h_H
        self.wide = not self.ec2 or projections.max() >= 2 * self.h_H

    @property
    def radius(self):
        """r_cont of (6.34) and (6.35)."""
        l_1, l_2 = sorted(self.whole.size)
        return 2 * self.column.d + min(0.56 * math.sqrt(l_1 * l_2), 0.69 * l_1)

    def holds(self, rail):
        return shapely.intersects_xy(self.whole.outline, *np.transpose(rail["studs"]))

    def rails(self, inside):
        return [rail for rail in self.case["reinforcement"].get("rails", []) if self.holds(rail)[0] == inside]

    def _reinforcement(self, inside, origin=(0, 0)):
        rails = [rail | {"studs": (np.array(rail["studs"]) - origin).tolist()} for rail in self.rails(inside)]
        return self.case["reinforcement"] | {"rails": rails} if rails else {"kind": "none"}

    def inside(self):
        """The column in a slab as deep as the head, which has the same bars."""
        slab = self.case["slab"] | {"h": self.h, "d": self.d_H}
        slab |= {key: slab[key] * self.column.d / self.d_H for key in ("rho_x", "rho_y") if key in slab}
        return self.case | {"slab": slab, "reinforcement": self._reinforcement(True)}

    def outside(self):
        """What the edges leave of the head, as a support with the origin at its own centre."""
        reach = {way: min(self.column.edge_line(way), self.whole.half[abs(way[1])]) for way in SIDES.values()}
        high, low = np.array([reach[1, 0], reach[0, 1]]), -np.array([reach[-1, 0], reach[0, -1]])
        origin = (high + low) / 2
        loads = [
            {"V": load.V / 1e3} | dict(zip(("ex", "ey"), load.e - origin, strict=True))
            if load.states_moment or not self.ec2
            else {"V": load.V / 1e3}
            for load in loads_of(self.case)
        ]
        sizes = {} if self.round else dict(zip("xy", high - low, strict=True))
        return self.case | {
            "support": self.support | sizes,
            "edges": {
                name: self.column.edge_line(SIDES[name]) - reach[SIDES[name]] for name in self.case.get("edges", {})
            },
            "loads": loads,
            "reinforcement": self._reinforcement(False, origin),
        }

    def on_circle(self):
        """The checks outside a narrow rectangular head, with the circle in the place of u_1, under the worst load."""
        case = self.outside()
        site = Site(case)
        shadows = site.shadows(lambda _: 6 * site.d)

        def worst_on(region):
            basic = shortest(candidates(site, region, shadows))[0]
            slabs = [_Slab(case, site, load, basic, shadows, shadows, Limits.ineffective) for load in loads_of(case)]
            return max(slabs, key=lambda found: found.force)

        slab = worst_on(shapely.Point(0, 0).buffer(self.radius, quad_segs=90))
        # Choice: beta may be that of the circle, or of the perimeter at 2 d from the head.
        slab.force = min(slab.force, worst_on(offset(site.outline, 2 * site.d)).force)
        if not self.rails(False):
            return slab.bare()
        # Choice: the cone ends at the circle, so only a rail that starts within it can cross that cone.
        crossing = np.mean([math.hypot(*rail["studs"][0]) <= self.radius for rail in self.rails(False)])
        slab.f_ywd *= crossing
        return slab.with_studs(case["reinforcement"], site)

    def across_depths(self):
        """ACI's section at d_H/2 from the column, with the depth that each piece really has, under a central load.

        Choice: it is checked only where it leaves the head, and every piece has the greatest v_c of 22.6.5.2.
        """
        column = self.column
        section = shortest(candidates(column, offset(column.outline, self.d_H / 2, square=True), []))[0]
        deep = shapely.intersects_xy(self.whole.outline, *section.points.T)
        if deep.all() or not deep.any():
            return {}
        depths = np.where(deep, self.d_H, column.d)
        strength = PHI * 0.33 * min(math.sqrt(column.fck), 8.3) * section.net @ depths
        return {"section across both depths": max(load.V for load in loads_of(self.case)) / strength}

    def fit(self):
        """A stud spans the depth in which it stands, less the covers, and a rail keeps to one depth."""
        checks = {}
        for inside, depth in ((True, self.h), (False, self.column.h)):
            room = depth - sum(self.column.covers)
            for rail in self.rails(inside):
                if not room - 10 <= rail["height"] <= room + 1e-6:
                    checks["limit: stud height"] = math.inf
                if (self.holds(rail) != inside).any():
                    checks["limit: one depth"] = math.inf
        return checks


def audit_head(case):
    """The verdict on a case with a head, whose reinforcement is `kind: none` or rails with their studs and heights."""
    head = Head(case)
    outside = head.on_circle() if head.narrow and not head.round else audit(head.outside()).checks
    inside = audit(head.inside()).checks
    if not head.wide:
        inside = {"face": inside["face"]}
    checks = outside | {f"{name}, inside": value for name, value in inside.items()} | head.fit()
    if not head.ec2 and "rails" not in case["reinforcement"]:
        checks |= head.across_depths()
    return Verdict(checks, "rails" in case["reinforcement"])

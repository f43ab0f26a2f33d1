"""Judges studs and links under EN 1992-1-1:2004, its amendments and annexes, alone or with a maker's method."""

import math
from dataclasses import dataclass, replace

import numpy as np
import shapely
from audit_ec2_beta import calculated_beta, recommended_beta
from audit_perimeters import beside_studs, candidates, in_pieces, offset, perimeter, round_studs, shortest
from audit_site import shadow_of
from audit_zone import MEASURED, Limits, credited_studs, rails_of, zone_of

F_YWK = 500


@dataclass(frozen=True)
class Annex:
    strut: float  # v_Rd,max over nu f_cd
    k_max: float = math.inf
    gamma_c: float = 1.5
    greatest_fck: float = 90
    least_reach: float = 0  # of the reinforcement, over d
    face_cap: float = math.inf  # v_Rd,max over v_Rd,c u_1 / u_0
    german: bool = False


ANNEXES = {
    "ec2-2004": Annex(0.5),
    "ec2-2004-ac": Annex(0.4),
    "ec2-2004-a1": Annex(0.4, k_max=1.5),
    "ec2-2004-uk": Annex(0.5, k_max=2, greatest_fck=50, least_reach=1.5),
    "ec2-2004-sg": Annex(0.5, k_max=2, greatest_fck=50, least_reach=1.5),
    "ec2-2004-se": Annex(0.5, face_cap=1.6),
    "ec2-2004-pl": Annex(0.4, k_max=1.5, gamma_c=1.4),
    "ec2-2004-de": Annex(math.inf, k_max=1.4, german=True),
    "ec2-2004-es": Annex(0.4, k_max=1.5),
}


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its reinforcement."""
    method = case.get("method")
    shadows = site.shadows(lambda _: 6 * site.d, lambda radial, across: method == "shearfix" or radial > across)
    region = offset(site.outline, 2 * site.d)
    ineffective = _far_from_corners(site) if method == "shearfix" else Limits.ineffective
    options = candidates(site, region, shadows)
    # Choice: Shearfix's limit on long sides may be applied before the shortest perimeter is chosen, or after.
    chosen = shortest(options) + shortest(options, lambda found: found.net @ ~ineffective(found.points))
    for open_to in dict.fromkeys(found.open_to for found in chosen):
        cast = shadows + (_virtual_openings(site, open_to) if method == "shearfix" else [])
        slab = _Slab(case, site, load, perimeter(site, region, open_to, cast), shadows, cast, ineffective)
        yield slab.bare()
        given = case["reinforcement"]
        if given.get("kind") == "links":
            yield slab.with_links(given)
        elif "rails" in given:
            yield from (slab.with_studs(given, framing) for framing in site.framings(open_to))


def _far_from_corners(site):
    """Shearfix's best practice: the strips opposite the middle of a long side, more than 1.5 d from its ends."""
    return lambda points: (np.abs(points) < site.half - 1.5 * site.d).any(axis=1) & (not site.round)


def _virtual_openings(site, open_to):
    """Under Shearfix, a near edge at which the perimeter does not end is an opening as wide as the support."""
    return [
        shadow_of(
            [np.multiply(side, site.edge_line(side)) + way * np.abs(side[::-1]) * site.half for way in (-1, 1)], clear
        )
        for side, clear in site.edges.items()
        if side not in open_to and clear <= 6 * site.d
    ]


class _Slab:
    def __init__(self, case, site, load, basic, openings, shadows, ineffective):
        self.site, self.basic, self.ineffective = site, basic, ineffective
        self.openings, self.shadows = openings, shadows  # the second has Shearfix's virtual openings too
        self.annex, self.method = ANNEXES[case["code"]], case.get("method")
        self.fck = min(site.fck, self.annex.greatest_fck)
        counts = ~ineffective(basic.points)
        self.u_1 = basic.net @ counts
        least = 1.1 if self.annex.german else 1
        if "beta" in case:
            beta = case["beta"]
        elif load.states_moment:
            beta = max(least, calculated_beta(site, basic, counts, load.e, self.method, not self.annex.german))
        else:
            beta = recommended_beta(site, basic.location, self.method, 1.1 if self.annex.german else 1.15)
        self.force = beta * load.V
        small = self.annex.german and basic.location == "internal"
        self.v_c = self._v_c(0.18 * (min(0.1 * site.outline.length / site.d + 0.6, 1) if small else 1))
        # Choice: v_min holds at the German outer perimeter too.
        self.v_out = self._v_c(0.15) if self.annex.german else self.v_c
        self.concrete = self.v_c * self.u_1 * site.d
        self.f_ywd = min(250 + 0.25 * site.d, F_YWK / 1.15)
        self.first_row_factor = 2.5 if self.annex.german else 1

    def _v_c(self, C):
        d, gamma_c = self.site.d, self.annex.gamma_c
        k, rho, least = min(1 + math.sqrt(200 / d), 2), min(math.sqrt(math.prod(self.site.rho)), 0.02), 0.035
        if self.annex.german:
            rho = min(rho, 0.5 * 0.85 * self.fck / gamma_c / (500 / 1.15))
            least = np.interp(d, [600, 800], [0.0525, 0.0375]) / gamma_c
        return max(C / gamma_c * k * (100 * rho * self.fck) ** (1 / 3), least * k**1.5 * math.sqrt(self.fck))

    def _u_0(self):
        site, d, location, open_to = self.site, self.site.d, self.basic.location, self.basic.open_to
        if self.method == "linkstud" and site.edges:  # its section 6 ignores an edge 2 d or more away
            open_to = [side for side in open_to if site.edges[side] < 2 * d]
            location = ("internal", "edge", "corner")[len(open_to)]
        if location == "internal":
            face = in_pieces(shapely.get_coordinates(site.outline), location, (), self.openings)
            return face.net @ ~self.ineffective(face.points)
        sides = site.size * (math.pi / 4 if site.round and self.method else 1)
        whole = np.minimum(sides, 3 * d) if self.method == "shearfix" and not site.round else sides
        part = np.minimum(sides, 1.5 * d)
        # Choice: near an edge u_0 is a convention and not a curve, so no shadow is taken from it. Without a method, a
        # circle there is the square round it, and a support at a notch keeps its whole outline.
        if location == "edge":
            across = abs(open_to[0][1])
            return whole[1 - across] + 2 * part[across]
        if location == "corner":
            return part.sum() if self.method else min(3 * d, sides.sum())
        return whole.sum() + part.sum() if self.method else site.outline.length

    def _face(self):
        strut = self.annex.strut * 0.6 * (1 - self.fck / 250) * self.fck / self.annex.gamma_c
        return self.force / min(strut * self._u_0() * self.site.d, self.annex.face_cap * self.concrete)

    def bare(self):
        return {"face": self._face(), "bare slab": self.force / self.concrete}

    def _reinforced(self, steel, rows, reach):
        return {
            "face": self._face(),
            "greatest resistance": self.force / (self.annex.k_max * self.concrete),
            # (6.52) is not needed where the concrete is enough, by 6.4.3(2).
            "reinforced zone": self.force / max(0.75 * self.concrete + steel * self.f_ywd, self.concrete),
            "limit: two rows": 2 / rows,
            # Choice: the methods take this rule from the UK annex, so under another annex it is not asked of them.
            "limit: reach": self.annex.least_reach * self.site.d / reach,
            "limit: slab depth": 200 / self.site.h,
        }

    def with_links(self, links):
        d, first, pitch, rows = self.site.d, links["first"], links["spacing"], links["perimeters"]
        angle = math.radians(links.get("angle", 90))
        steel = links["area"] * min(1.5 * d / pitch / self.first_row_factor, rows) * math.sin(angle)
        reach = first + (rows - 1) * pitch
        outer = shortest(candidates(self.site, offset(self.site.outline, reach + 1.5 * d), self.openings))
        u_out = max(found.net @ ~self.ineffective(found.points) for found in outer)
        least = 0.08 * math.sqrt(self.fck) / F_YWK * pitch * self.u_1 / (1.5 * math.sin(angle) + math.cos(angle))
        return self._reinforced(steel, rows, reach) | {
            "outside": self.force / (self.v_out * u_out * d),
            "limit: first row": max(first / (0.5 * d), 0.3 * d / first),
            "limit: pitch": pitch / (0.75 * d),
            "limit: least steel": least / links["area"],
        }

    def with_studs(self, given, site):
        d = site.d
        area = math.pi * given["diameter"] ** 2 / 4
        rails = rails_of(site, given, 0.5 * d)
        radial = given["pattern"] == "radial"
        # (9.11), the least area of a stud, is a further limit on the gap between studs.
        widest = 1.5 * area * F_YWK / (0.08 * math.sqrt(self.fck) * min((rail.pitch for rail in rails), default=d))
        outer_gap = min(2 * d, widest) if radial else 2 * d
        # Choice: the methods hold a radial layout to 2 d throughout. The code itself lets any layout have wider gaps
        # outside u_1, at the price of the perimeter across them (Figure 6.22).
        limits = Limits(0.5 * d, 0.75 * d, min(1.5 * d, widest), 2 * d, outer_gap, not (radial and self.method))
        zone = zone_of(site, rails, replace(limits, ineffective=self.ineffective), self.shadows, self.basic.open_to)
        if not zone.rails:
            return {"limit: first row": math.inf}

        # Choice: s_t of (9.11) may be taken net of a shadow, so where there is one only 2 d cuts the outer perimeter.
        bridged = 2 * d if self.shadows else outer_gap

        def outside(studs):
            # Choice: an edge that the outer perimeter meets or passes casts no virtual shadow on it.
            u_out = max(
                found.net
                @ (beside_studs(found, studs, 1.5 * d, bridged, limits.pitch / 2) & ~self.ineffective(found.points))
                for found in round_studs(site, studs, 1.5 * d, self.openings)
            )
            return self.force / (self.v_out * u_out * d)

        # Choice: Shearfix's least gap of 0.75 d is not applied, since the first row of its own layouts is closer.
        nearest = min(max(rail.reach[0], self.site.from_face(rail.studs[:1])[0][0]) for rail in zone.rails)
        credited = zone.rails
        if self.method == "linkstud":  # its section 8 counts the rails that start within 0.5 d of the face itself
            credited = [rail for rail in credited if self.site.from_face(rail.studs[:1])[0][0] <= 0.5 * d * MEASURED]
        steel = area * credited_studs(credited, 1.5 * d, self.openings, self.first_row_factor)
        return self._reinforced(steel, zone.rows, zone.reach) | {
            "outside": zone.least_over_rows(outside),
            "limit: first row": 0.3 * d / nearest,
        }

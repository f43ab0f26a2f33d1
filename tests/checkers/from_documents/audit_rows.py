"""Measures rails where a code fixes a distance from the face: the studs in a band, and the gaps across a curve."""

import numpy as np
from audit_perimeters import candidates, offset, shortest
from audit_site import in_shadow
from audit_zone import EXACT, Limits


def studs_in_band(site, rails, near, far, shadows):
    """How many studs stand between two distances from the face, outside every shadow.

    Choice: a stud may be measured square to the face or along its rail, whichever puts it in the band.
    """
    count = 0
    for rail in rails:
        both = np.array([site.from_face(rail.studs)[0], rail.reach])
        inside = (both.max(axis=0) * EXACT >= near) & (both.min(axis=0) <= far * EXACT)
        count += (inside & ~in_shadow(rail.studs, shadows)).sum()
    return count


def widest_gap(site, rails, level, open_to, shadows, ineffective=Limits.ineffective):
    """The longest stretch without a rail, of the curve at a distance `level` from the face.

    Choice: a stretch is measured straight, ends at a shadow or a free edge, and is not asked for within 0.75 d of one.
    """
    crossings = [_crossing(rail, level) for rail in rails if rail.reach[0] <= level * EXACT]
    curves = candidates(site, offset(site.outline, level), shadows)
    widest = []
    for curve in [found for found in curves if found.open_to == open_to] + shortest(curves):
        wanted = curve.lit & ~ineffective(curve.points) & site.on_slab(curve.points + 0.75 * site.d * curve.normals)
        for point in crossings:
            wanted[np.hypot(*(curve.points - point).T).argmin()] = False
        order = np.arange(len(wanted)) if curve.open_to else np.roll(np.arange(len(wanted)), -wanted.argmin())
        parts = np.split(order, np.flatnonzero(np.diff(wanted[order])) + 1)
        spans = [np.hypot(*(curve.points[part] - curve.points[part[0]]).T).max() for part in parts if wanted[part[0]]]
        widest.append(max(spans, default=0))
    return min(widest)


def _crossing(rail, level):
    return np.array([np.interp(level, rail.reach, along) for along in rail.studs.T])

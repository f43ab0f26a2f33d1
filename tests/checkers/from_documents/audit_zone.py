"""Finds which studs count: those to which reinforcement runs unbroken from the face, all round the support.

Two tests decide. Outwards, each stud needs a stud that counts no more than one row behind it. Round the support, each
row must be whole, and nothing counts beyond the first row that is not. Choice: a stud that fails either is left out,
and does not of itself fail the layout.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from audit_perimeters import candidates, offset
from audit_site import in_shadow

EXACT = 1.001  # for distances along a rail, whose coordinates may be rounded
MEASURED = 1.01  # for gaps between rails, some of which are measured on a curve in pieces


@dataclass(frozen=True)
class Limits:
    first: float  # from the face to the first stud
    pitch: float  # along a rail
    inner_gap: float  # between the studs of a row that lies within `inner_reach`
    inner_reach: float
    outer_gap: float
    arms: bool  # whether the outer rows may part into arms, with wider gaps between them
    ineffective: Callable = lambda points: np.zeros(len(points), bool)  # where no reinforcement is asked for
    row_test: Callable = lambda points, directions: True  # any further demand on a row


@dataclass(frozen=True)
class Rail:
    studs: np.ndarray
    reach: np.ndarray  # of each stud, from the face along the rail
    direction: np.ndarray
    pitch: float
    from_first_row: bool


@dataclass(frozen=True)
class Zone:
    rails: list  # cut back to the studs that count
    levels: list  # the reach of each whole row, outwards

    @property
    def rows(self):
        return max((len(rail.studs) for rail in self.rails if rail.from_first_row), default=0)

    @property
    def reach(self):
        return self.levels[-1]

    def studs_within(self, level):
        return [rail.studs[rail.reach <= level + 1] for rail in self.rails if rail.reach[0] <= level + 1]

    def least_over_rows(self, utilisation):
        """Choice: a layout may be judged as if its outer rows were absent, should that do better."""
        least = math.inf
        for level in reversed(self.levels):
            least = min(least, utilisation(self.studs_within(level)))
            if least <= 1:
                break
        return least


def rails_of(site, reinforcement, first):
    runs = [np.array(rail["studs"], float) for rail in reinforcement["rails"]]
    pitches = [np.hypot(*np.diff(studs, axis=0).T) for studs in runs]
    usual = min((steps.min() for steps in pitches if len(steps)), default=site.d)
    rails = []
    for studs, steps in zip(runs, pitches, strict=True):
        depths, normals = site.from_face(studs)
        if depths.min() <= 0:  # between the support and an edge to which it is drawn out
            continue
        direction = (studs[1] - studs[0]) / steps[0] if len(steps) else normals[0]
        # The manuals measure along the rail. The caps keep a rail that runs sideways from gaining reach by it.
        start = max(depths[0], min(depths[0] / max(direction @ normals[0], 0.5), first))
        reach = np.minimum(start + np.concatenate([[0], np.cumsum(steps)]), depths * math.sqrt(2))
        rails.append(Rail(studs, reach, direction, steps.min() if len(steps) else usual, depths[0] <= first * EXACT))
    return rails


def zone_of(site, rails, limits, shadows, open_to):
    """The reinforced zone. `open_to` gives the edges at which the basic control perimeter ends."""
    rails = _joined_to_face(site, rails, limits)
    first_row = [(rail, 0) for rail in rails if rail.from_first_row]
    if not first_row:
        return Zone([], [])
    start = max(rail.reach[0] for rail, _ in first_row)
    levels = []
    for level in [start, *sorted({round(reach) for rail in rails for reach in rail.reach if reach > start + 1})]:
        # Choice: rows need not line up, so a rail serves a row with any stud within half the greatest pitch of it.
        nearest = [(rail, np.abs(rail.reach - level).argmin()) for rail in rails]
        row = [(rail, at) for rail, at in nearest if abs(rail.reach[at] - level) <= limits.pitch / 2 + 1]
        if not _Row(site, limits, shadows, open_to, level, rails).is_whole(row if levels else first_row):
            break
        levels.append(level)
    kept = [_first_studs(rail, (rail.reach <= levels[-1] + 1).sum()) for rail in rails if levels]
    return Zone([rail for rail in kept if len(rail.studs)], levels)


def credited_studs(rails, depth, shadows, first_row_factor=1):
    """How many studs a formula may credit, when it assumes `depth` / pitch rows like the first.

    It is never more than there are. Choice: a rail with any stud outside the shadows belongs to the first row, and
    rails that start further out may make up for those that stop short.
    """
    assumed = present = 0
    for rail in rails:
        lit = (~in_shadow(rail.studs, shadows)).sum()
        assumed += depth / rail.pitch if lit and rail.from_first_row else 0
        present += min(depth / rail.pitch, lit)
    return min(assumed / first_row_factor, present)


def _first_studs(rail, count):
    return Rail(rail.studs[:count], rail.reach[:count], rail.direction, rail.pitch, rail.from_first_row)


def _joined_to_face(site, rails, limits):
    """Each rail up to its first overlong step, less the rails that start with nothing behind them."""
    unbroken = []
    for rail in rails:
        sound = (np.hypot(*np.diff(rail.studs, axis=0).T) <= limits.pitch * EXACT) & site.on_slab(rail.studs[1:])
        if site.on_slab(rail.studs[:1])[0]:
            unbroken.append(_first_studs(rail, 1 + np.cumprod(sound).sum()))
    joined = [rail for rail in unbroken if rail.from_first_row]
    later = sorted((rail for rail in unbroken if not rail.from_first_row), key=lambda rail: rail.reach[0])
    for rail in later if joined else []:
        # No point of a row within the limits is more than half a gap from a stud, so that is as far aside as the
        # stud behind may stand. Any further, and the way from the face to this rail crosses bare concrete.
        if _has_stud_behind(site, rail, joined, limits.pitch, limits.outer_gap / 2):
            joined.append(rail)
    return joined


def _has_stud_behind(site, rail, others, pitch, sideways):
    """Whether any of the others has a stud nearer the face than the rail's first, by a pitch at most.

    Choice: that stud's distance from the face may be measured square to it or, as the manuals do, along its rail.
    """
    studs = np.vstack([other.studs for other in others])
    (depth,), (normal,) = site.from_face(rail.studs[:1])
    behind = depth - np.array([site.from_face(studs)[0], np.concatenate([other.reach for other in others])])
    aside = np.abs((studs - rail.studs[0]) @ [-normal[1], normal[0]])
    near = np.hypot(*(studs - rail.studs[0]).T) <= pitch + sideways  # and not across the support
    return (near & (behind > 1) & (behind <= pitch * MEASURED) & (aside <= sideways * MEASURED)).any()


class _Row:
    """The test of one row, at a distance `level` from the face."""

    def __init__(self, site, limits, shadows, open_to, level, rails):
        self.rails = rails
        self.site, self.limits, self.shadows, self.open_to, self.level = site, limits, shadows, open_to, level
        # Choice: an edge or an opening stops a rail whose next stud would come within 0.75 d of it, which is the
        # greatest clearance that any of the documents asks for.
        self.stopping = limits.pitch + 0.75 * site.d
        self.curves = None

    def is_whole(self, row):
        row = sorted(row, key=lambda entry: math.atan2(*entry[0].studs[entry[1]][::-1]))
        points = np.array([rail.studs[at] for rail, at in row])
        reach = [rail.reach[at] for rail, at in row]
        if not self.limits.row_test(points, np.array([rail.direction for rail, _ in row])):
            return False
        depths, normals = self.site.from_face(points)
        for one in range(len(row)):
            other = (one + 1) % len(row)
            # Choice: a row that lies exactly on the limit of the inner rows is an outer one.
            inner = max(self.level, reach[one], reach[other]) * EXACT < self.limits.inner_reach
            limit = MEASURED * (self.limits.inner_gap if inner else self.limits.outer_gap)
            sweep = _turn(points[one], points[other]) if len(row) > 1 else math.tau
            across = math.dist(points[one], points[other]) ** 2 - (depths[one] - depths[other]) ** 2
            if sweep < math.pi and across <= limit**2:
                continue
            if not inner and self.limits.arms and self._parts_two_arms(normals[one], normals[other], sweep):
                continue
            if not self._is_excused(points[one], points[other], sweep, limit):
                return False
        return True

    def _parts_two_arms(self, normal, next_normal, sweep):
        """Whether a gap is no more than the quarter turn between two arms of a cross. A wider one lacks an arm."""
        turn = _turn(normal, next_normal)
        if abs(turn - sweep) > math.pi:
            turn = sweep
        start = math.atan2(normal[1], normal[0])
        stops = [(0.0, 0.0), (turn, turn)]
        for middle, half_angle in self._stopped_directions():
            for at in ((middle - start) % math.tau + lap for lap in (-math.tau, 0, math.tau)):
                if at + half_angle >= 0 and at - half_angle <= turn:
                    stops.append((at - half_angle, at + half_angle))
        covered = 0.0
        for begins, ends in sorted(stops):
            if begins > covered:
                angles = start + np.linspace(covered, begins, 90)
                lit = ~in_shadow(np.column_stack([np.cos(angles), np.sin(angles)]), self.shadows)
                if (begins - covered) * lit.mean() > MEASURED * math.pi / 2:
                    return False
            covered = max(covered, ends)
        return True

    def _stopped_directions(self):
        """The sectors, as middle and half angle, in which an edge or an opening stands in for an arm."""
        site, near = self.site, self.level + self.stopping
        for side, clear in site.edges.items():
            if side in self.open_to or clear <= near:
                yield math.atan2(side[1], side[0]), math.pi / 4
        if site.notch and math.hypot(*site.notch_clear) <= near:
            yield math.atan2(site.notch[1], site.notch[0]), 0
        for shadow in self.shadows:
            # Choice: rails may be left out of a shadow, so one that darkens half of a face stops that face's arm.
            width = 2 * math.tan(min(shadow.half_angle, 1.5)) * (site.half.max() + self.limits.first)
            if shadow.distance <= near or width >= site.half.min() or self._swallows_arm(shadow):
                yield shadow.middle, shadow.half_angle

    def _swallows_arm(self, shadow):
        """Whether every rail that points towards a shadow would have its next stud in it."""
        towards = [math.cos(shadow.middle), math.sin(shadow.middle)]
        arm = [rail for rail in self.rails if rail.direction @ towards > math.sqrt(0.5)]
        following = np.array([rail.studs[-1] + rail.direction * self.limits.pitch for rail in arm])
        return bool(arm) and in_shadow(following, [shadow]).all()

    def _is_excused(self, stud, next_stud, sweep, limit):
        """Whether a wide gap is broken up, by edges and ineffective zones, into stretches that are within the limit.

        Choice: the stretch from a stud to an edge or a shadow may be as long as a whole gap.
        """
        if self.curves is None:
            self.curves = candidates(self.site, offset(self.site.outline, self.level), self.shadows)
        for curve in self.curves:
            turns = (np.arctan2(*curve.points.T[::-1]) - math.atan2(stud[1], stud[0])) % math.tau
            between = np.flatnonzero(turns < sweep)
            between = between[turns[between].argsort()]
            points, outwards = curve.points[between], curve.normals[between]
            wanted = curve.lit[between] & ~self.limits.ineffective(points)
            wanted &= self.site.on_slab(points + outwards * self.stopping)
            jumps = np.flatnonzero(np.hypot(*np.diff(points, axis=0).T) > 2 * curve.lengths.max()) + 1
            if wanted.all() and not len(jumps) and len(points) and not _ends_between(curve, between):
                continue
            breaks = np.union1d(jumps, np.flatnonzero(np.diff(wanted)) + 1)
            stretches = [part for part in np.split(np.arange(len(points)), breaks) if len(part) and wanted[part[0]]]
            if all(np.hypot(*(points[part] - points[part[0]]).T).max() <= limit for part in stretches):
                return True
        return False


def _ends_between(curve, between):
    return bool(curve.open_to) and (0 in between or len(curve.points) - 1 in between)


def _turn(vector, other):
    """The angle anticlockwise from one vector to another."""
    return (math.atan2(other[1], other[0]) - math.atan2(vector[1], vector[0])) % math.tau

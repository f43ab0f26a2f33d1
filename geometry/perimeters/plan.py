"""A site together with the conventions by which perimeters are drawn on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..shapes.outline import Outline
from ..shapes.pieces import Cause, HalfPlane, Line, Loss
from ..shapes.plane import ROUNDING, TOUCH, Point, Side, bearing, cross, dot, turn
from ..shapes.polygon import AnyOutline, Polygon, clearance, sides_of
from ..shapes.regions import Region
from ..sites.near_edges import NearEdge
from ..sites.rails import Rail, rail_distance
from ..sites.site import Site
from .shadows import Widening, seen_width, shadow, virtual_opening

_LONG_SIDE = Loss(Cause.LONG_SIDE)
_BENT = math.radians(20)


@dataclass(frozen=True)
class Plan:
    """`distant` lists the openings that cast no shadow until a perimeter reaches them.

    Of each straight side only `straight_limit` counts, half from each end. Without `to_notch_corner` a perimeter may
    end at a notch's corner only where the notch cuts past a face.
    """

    site: Site
    shadows: tuple[Region, ...] = ()
    distant: tuple[int, ...] = ()
    widening: Widening = Widening.NEVER
    straight_limit: float = math.inf
    square_corners: bool = False
    to_notch_corner: bool = True

    def shadow_of(self, index: int) -> list[Region]:
        return shadow(self.site.openings[index], self.widening, self.site.opening_name(index))

    def dead_half_length(self, side: Side) -> float:
        """Half the length of the middle of a side that does not count."""
        return max(0.0, self.site.support.half(1 - side.axis) - self.straight_limit / 2)

    def long_sides(self, *, notched: bool) -> tuple[Region, ...]:
        """The bands that face those middles. Where the perimeter runs into a notch that has cut off one end of a
        side, that side counts from its other end alone."""
        if self.straight_limit == math.inf:
            return ()
        support, bands = self.site.support, []
        if self.site.members or isinstance(support, Polygon):
            # Between the members of a group the hull is no face, and counts in full.
            rounded = max(outline.radius for outline in self.site.members or (support,))
            faces = (face for outline in self.site.members or (support,) for face in _faces_of(outline))
            outer = (
                f for f in faces if support.reach(n := f.normal(0)) - dot(f.start, n) <= _BENT * f.length + rounded
            )
            return tuple(filter(None, map(self._band_facing, outer)))
        notch = {edge.side: edge for edge in self.site.notch} if notched else {}
        for side in Side:
            half = support.half(1 - side.axis)
            ends = [side.turned(1), side.turned(-1)]
            whole = [e for e in ends if not (side in notch and e in notch and self.site.line(notch[e]) < half - TOUCH)]
            if 2 * half > len(whole) * self.straight_limit / 2 + TOUCH:
                planes = [HalfPlane(*end.turned(2).normal, self.straight_limit / 2 - half) for end in whole]
                planes += [HalfPlane(*end.turned(2).normal, -half) for end in ends if end not in whole]
                bands.append(Region((*planes, HalfPlane(*side.normal, 0.0)), _LONG_SIDE))
        return tuple(bands)

    def _band_facing(self, side: Line) -> Region | None:
        kept = self._kept_beside(side.start), self._kept_beside(side.end)
        if side.length <= sum(kept) + TOUCH:
            return None
        nx, ny = normal = side.normal(0)
        start, end = cross(normal, side.start) + kept[0], cross(normal, side.end) - kept[1]
        planes = (
            HalfPlane(-ny, nx, start),
            HalfPlane(ny, -nx, -end),
            HalfPlane(nx, ny, dot(side.start, normal) - ROUNDING),
        )
        return Region(planes, _LONG_SIDE)

    def _kept_beside(self, corner: Point) -> float:
        """The length of a face that counts from one of its ends. Beside another member of a group it is no more than
        the gap, so that two which touch are as one support."""
        own, *others = sorted((member.distance(corner), member.radius) for member in self.site.members) or [(0.0, 0.0)]
        return min([self.straight_limit / 2, *(max(gap - own[1], 0.0) for gap, _ in others)])

    def with_virtual_opening(self, edges: tuple[NearEdge, ...]) -> "Plan":
        source = "the notch" if len(edges) > 1 else f"the {edges[0].side} edge"
        return replace(
            self, shadows=(*self.shadows, *shadow(virtual_opening(self.site, edges), Widening.NEVER, source))
        )

    def __str__(self) -> str:
        sources = dict.fromkeys(region.loss.source for region in self.shadows)
        parts = [f"shadows of {', '.join(sources)}" if sources else "no shadows"]
        if math.isfinite(self.straight_limit):
            parts.append(f"straight sides count up to {self.straight_limit:.5g} mm")
        return "; ".join(parts)


def _faces_of(outline: AnyOutline) -> list[Line]:
    """The chord of each straight face. Sides that bend only a little from one another are one face."""
    sides = [Line(*side) for side in sides_of(outline.core)] if outline.core[1:] else []
    angles = [bearing(side.end, side.start) for side in sides]
    sharpest = max(range(len(sides)), key=lambda n: round(turn(angles[n - 1], angles[n]), 6), default=0)
    faces: list[tuple[float, Line]] = []
    for index in range(sharpest - len(sides), sharpest):
        if faces and turn(faces[-1][0], angles[index]) <= _BENT:
            faces[-1] = faces[-1][0], Line(faces[-1][1].start, sides[index].end)
        else:
            faces.append((angles[index], sides[index]))
    return [face for _, face in faces]


def cast_shadows(site: Site, reach: float, widening: Widening) -> Plan:
    """Each opening within `reach` of the support's face casts a shadow."""
    return _casting(site, widening, [clearance(site.support, each) <= reach + TOUCH for each in site.openings])


def cast_shadows_by_width(site: Site, offset: float, widths: float, legs: Sequence[Rail]) -> Plan:
    """An opening casts a shadow if it lies within so many of its own widths of the outline at `offset`, drawn with
    square corners round a rectangle, or of its `legs` to the edges. Its width is taken across the line of sight."""
    support = site.support
    outline: AnyOutline = (
        Polygon(support.core, offset)
        if isinstance(support, Polygon)
        else support._replace(radius=support.radius + offset)
        if support.radius
        else Outline(support.half_x + offset, support.half_y + offset)
    )
    gaps = {o: min([clearance(outline, o), *(rail_distance(o, leg) for leg in legs)]) for o in site.openings}
    near = [gaps[opening] <= widths * seen_width(opening) + TOUCH for opening in site.openings]
    return _casting(site, Widening.NEVER, near)


def _casting(site: Site, widening: Widening, near: list[bool]) -> Plan:
    plan = Plan(site, widening=widening)
    shadows = tuple(region for index in range(len(near)) if near[index] for region in plan.shadow_of(index))
    return replace(plan, shadows=shadows, distant=tuple(index for index in range(len(near)) if not near[index]))

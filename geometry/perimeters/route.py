"""How a perimeter goes round a support and meets the slab's edges, and the location that follows from it."""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ..shapes.plane import NEARLY_SQUARE, QUARTER, Point, Side, dot, heading, moved, skew, turn
from ..sites.site import Shape, Site
from .legs import Leg

# A perimeter that turns through less than this crosses a strip of slab.
LEAST_SWEEP = math.radians(20)
# An angle that is lost in a user's rounding of coordinates.
_HAIR = 0.005


class Location(StrEnum):
    """From the least exposed to the most."""

    INTERNAL = "internal"
    REENTRANT = "reentrant"
    EDGE = "edge"
    WALL_END = "wall_end"
    CORNER = "corner"
    WALL_CORNER = "wall_corner"
    STRIP = "strip"


_BY_QUARTERS = (Location.STRIP, Location.CORNER, Location.EDGE, Location.REENTRANT)


class End(NamedTuple):
    """Where a perimeter meets the boundary at `foot`. The boundary is taken to run on straight, facing `outward`.

    A run of perimeter, or a row of studs, heads for it in the direction `along`.
    """

    foot: Point
    outward: float
    along: float
    side: Side

    def distance(self, point: Point) -> float:
        """From a point to that straight line, in the direction `along`."""
        normal = heading(self.outward)
        return (dot(self.foot, normal) - dot(point, normal)) / math.cos(self.along - self.outward)

    def reached_from(self, point: Point) -> Point:
        return moved(point, heading(self.along), max(0.0, self.distance(point)))


class Run(NamedTuple):
    """One stretch of a perimeter, from the boundary to the boundary. Its outward normal turns from `low` to `high`."""

    start: End
    end: End
    low: float
    high: float


@dataclass(frozen=True)
class Route:
    """A closed perimeter has no `runs`, and most others have one.

    Of the figures in a design code, it is nearest to the one that turns through `quarters` from the side `first`. It
    is `square` if it is that figure, to within a few degrees.
    """

    name: str
    location: Location
    first: Side = Side.EAST
    quarters: int = 4
    runs: tuple[Run, ...] = ()
    notched: bool = False
    square: bool = True

    @property
    def last(self) -> Side:
        return self.first.turned(self.quarters)

    @property
    def ends(self) -> tuple[End, ...]:
        """Those of its longest run."""
        return self.runs[0][:2] if self.runs else ()

    @property
    def sweep(self) -> float:
        return sum(run.high - run.low for run in self.runs) if self.runs else math.tau

    @property
    def outward(self) -> float | None:
        """The direction midway between the ways out through its edges."""
        return math.remainder((self.runs[0].low + self.runs[0].high) / 2 + math.pi, math.tau) if self.runs else None

    def named(self, name: str) -> "Route":
        return Route(name, self.location, self.first, self.quarters, self.runs, self.notched, self.square)

    def squared(self) -> "Route":
        """A square route with its run parallel to the support's faces, though the edges be a little skew."""
        if not (self.square and self.runs):
            return self
        low, high = self.first * QUARTER, (self.first + self.quarters) * QUARTER
        start, end = self.ends
        if self.runs[0][2:] == (low, high):
            return self
        run = Run(start._replace(along=low - QUARTER), end._replace(along=high + QUARTER), low, high)
        return Route(self.name, self.location, self.first, self.quarters, (run, *self.runs[1:]), self.notched)

    def faces(self, normal: float) -> bool:
        """Whether it follows the support where that has this outward normal."""
        runs = self.runs
        return not runs or any(turn(run.low - _HAIR, normal) <= run.high - run.low + 2 * _HAIR for run in runs)


CLOSED = Route("closed", Location.INTERNAL)


class Sweep(NamedTuple):
    """A run as it is drawn: its two legs, and the angle through which the curve turns between them."""

    start: Leg
    end: Leg
    angle: float


def route_of(site: Site, sweeps: list[Sweep]) -> Route:
    """Between two of the figures, the location is the more exposed."""
    notch = site.square_notch and site.square_notch.corner
    notch_edges = (notch.after, notch.before) if notch else ()
    at_notch = not sweeps[1:] and (sweeps[0].start.edge, sweeps[0].end.edge) == notch_edges
    spans = sorted((_between_edges(sweep, at_notch=at_notch) for sweep in sweeps), key=lambda span: span[0] - span[1])
    total = sum([high - low for low, high, _ in spans])
    quarters = 0 if total < LEAST_SWEEP else min(max(int((total + 2 * NEARLY_SQUARE - 1e-6) / QUARTER), 1), 3)
    low, high, _ = spans[0]
    first = _nearest_side(site, (low + high - quarters * QUARTER) / 2)
    square = (
        (not spans[1:] or not quarters)
        and (quarters < 3 or at_notch)
        and max(skew(low), skew(high)) <= NEARLY_SQUARE
        and abs(high - low - quarters * QUARTER) < QUARTER / 2
    )
    sides = (first.turned(-1), first.turned(quarters + 1))
    runs = tuple(
        [
            Run(
                End(sweep.start.foot, low - QUARTER, low - QUARTER, sides[0]),
                End(sweep.end.foot, high + QUARTER, high + QUARTER, sides[1]),
                low,
                high,
            )
            for low, high, sweep in spans
        ]
    )
    legs = [leg for sweep in sweeps for leg in sweep[:2]]
    location, name = _BY_QUARTERS[quarters], _name(runs, quarters, at_notch, any(leg.corner for leg in legs))
    if site.wall and {leg.edge for leg in legs} <= {void.edges[0] for void in site.wall_limits}:
        location, name = Location.WALL_END if site.shape is Shape.WALL_END else Location.WALL_CORNER, "round the wall"
    notched = bool(notch_edges) and any(leg.edge in notch_edges for leg in legs)
    return Route(name, location, first, quarters, runs, notched, square)


def _between_edges(sweep: Sweep, *, at_notch: bool) -> tuple[float, float, Sweep]:
    """The normals at which the run is square to its edges. A leg to the corner of the notch stands for one to its
    further edge, as the figures have it."""
    start, end, angle = sweep
    inward, outward = (leg.edge.outward(leg.foot) if at_notch else leg.outward for leg in (start, end))
    low = start.normal + math.remainder(inward + QUARTER - start.normal, math.tau)
    return low, start.normal + angle + math.remainder(outward - QUARTER - end.normal, math.tau), sweep


def _nearest_side(site: Site, angle: float) -> Side:
    """Exactly between two, it is the one along which the support is shorter, whichever way the site is turned."""
    if skew(angle) < QUARTER / 2 - 1e-6:
        return Side.nearest(angle)
    return min((Side.nearest(angle + way) for way in (-0.1, 0.1)), key=lambda side: site.support.size(side.axis))


def _name(runs: tuple[Run, ...], quarters: int, at_notch: bool, to_corner: bool) -> str:
    if at_notch:
        return "to an edge and the corner of the notch" if to_corner else "to the edges of the notch"
    sides = list(dict.fromkeys([str(Side.nearest(end.outward)) for run in runs for end in run[:2]]))
    edges = f"the {' and '.join(sides)} edge{'s' * (len(sides) > 1)}"
    if not quarters:
        return f"across the slab between {edges}"
    return f"to {edges}" + " at a re-entrant corner" * to_corner + f", in {len(runs)} parts" * (len(runs) > 1)

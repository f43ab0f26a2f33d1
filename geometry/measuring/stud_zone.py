"""The slab round a support as studs meet it: how far out each point lies, and whether a stud there can count."""

import math
from typing import NamedTuple

from ..perimeters.perimeter import Perimeter
from ..perimeters.route import CLOSED
from ..perimeters.routes import follow
from ..shapes.offsetting import Core
from ..shapes.pieces import segments_cross
from ..shapes.plane import TOUCH, Point, Side, bearing, dot, heading, moved, opposite
from ..shapes.polygon import AnyOutline, widths_of
from ..shapes.regions import Area, cut
from ..sites.boundary import Void
from ..sites.rails import Rail, neighbour_distance, rail_distance, span
from ..sites.site import Site
from .drawn_out import drawn_out
from .row_line import RowLine

# Adding this and taking it off again rounds to about 1e-8 mm, in a fifth of the time of round().
_GRAIN = 1.5 * 2.0**25
# A rail within a degree of square is square: a user's coordinates are rounded.
_SQUARE = math.cos(math.radians(1))
# A square rail gains at least this share of its length in distance from the support, even beside a round one.
_OUTWARD = 0.7
# A wall that is this many times as long as the support bounds the rows on that side.
_LONG_WALL = 3


class RailLevels(NamedTuple):
    """A rail's studs' levels and widest spacing; whether all of them can count; whether it starts where the perimeter
    hugs the support."""

    levels: tuple[float, ...]
    spacing: float
    effective: bool
    faces_perimeter: bool


class StudZone:
    """At an edge or a corner, rows of studs run on to the edges as the perimeter does. Elsewhere they are rings.

    A point's level is its distance from the support, or there from the support drawn out to those edges.
    """

    def __init__(self, perimeter: Perimeter) -> None:
        self.perimeter, self.plan, self.site = perimeter, perimeter.plan, perimeter.plan.site
        site, self._followed = self.site, perimeter.route.squared()
        self._core = Core(site.support.core)
        self.open = self._followed.quarters in (1, 2) and len(self._followed.runs) == 1 and not self._legs_cross()
        self.route = self._followed if self.open else CLOSED
        self.regions: tuple[Area, ...] = (*site.bounds, *perimeter.long_sides, *self.plan.shadows, *site.borders)
        # In a plain zone nothing interrupts a row between its ends.
        self.plain = all(map(self._ends_the_rows, self.regions))
        ways = list(dict.fromkeys(heading(end.along) for end in self.route.ends))
        self.drawn_out = drawn_out(site.support, self.route)
        self._behind = bearing((sum(x for x, _ in ways), sum(y for _, y in ways)))
        self.edge_positions = [(edge.stretch, self.position(heading(edge.outward))) for edge in site.edges]
        if site.notch:
            (ax, ay), (bx, by) = (edge.side.normal for edge in site.notch)
            towards = site.notch_corner if min(map(site.line, site.notch)) > 0 else (ax + bx, ay + by)
            self.edge_positions.append((site.notch[0].stretch, self.position(towards)))
        # A row may end at a wall, or at the border with another connection, as it does at a free edge.
        walls = (solid for solid, (_, each) in zip(site.solids, site.obstacles, strict=True) if _is_long(each, site))
        self.edge_positions += [(void, self.position(void.nearest((0.0, 0.0)))) for void in (*walls, *site.borders)]
        self._contours: dict[float, RowLine] = {}
        self._footings: dict[Rail, RailLevels] = {}

    def _legs_cross(self) -> bool:
        """Whether the innermost row would close on itself before it reached the edges."""
        if self._followed.sweep <= math.pi + 1e-6:
            return False
        pieces = follow(self._followed, self._core, self.site.support.radius)
        return not pieces or segments_cross(pieces[0].start, pieces[0].end, pieces[-1].start, pieces[-1].end)

    def _ends_the_rows(self, area: Area) -> bool:
        if not (isinstance(area, Void) and area.is_straight and self.route.square):
            return False
        nx, ny, _ = area.edges[0].plane
        return any(heading(end.along) == (nx, ny) and abs(area.distance(end.foot)) < TOUCH for end in self.route.ends)

    def level(self, point: Point) -> float:
        return (self.drawn_out.distance(point) + _GRAIN) - _GRAIN

    def counts(self, point: Point) -> bool:
        return not any(region.holds(point) for region in self.regions) and self.level(point) > TOUCH

    def footing(self, rail: Rail) -> RailLevels:
        if rail not in self._footings:
            faces = self._followed.faces(bearing(self.site.support.offset_of(rail[0])))
            levels, spacing = tuple(map(self.level, rail)), max(map(math.dist, rail, rail[1:]), default=0.0)
            # Straight edges alone can be crossed only at an end.
            studs = (rail[0], rail[-1]) if self.plain else rail
            effective = min(levels) > TOUCH and not any(any(map(region.holds, studs)) for region in self.regions)
            self._footings[rail] = RailLevels(levels, (spacing + _GRAIN) - _GRAIN, effective, faces)
        return self._footings[rail]

    def square_to(self, rail: Rail) -> Side | None:
        """The side from which a rail runs square outwards, if any."""
        levels, length = self.footing(rail).levels, span(rail)
        if not length or levels[-1] < levels[0] + _OUTWARD * length:
            return None
        run = (rail[-1][0] - rail[0][0], rail[-1][1] - rail[0][1])
        return next((side for side in Side if dot(run, side.normal) >= _SQUARE * length), None)

    def has_room_beyond(self, rail: Rail, spacing: float, edge_clearance: float, opening_clearance: float) -> bool:
        """Whether a further stud would count, and would keep each clearance or come no nearer than the rail does.

        It stands at the rail's own spacing. After a lone stud it stands `spacing` further from the support.
        """
        last = rail[-1]
        outward = bearing(last, rail[0]) if rail[1:] else bearing(self.drawn_out.offset_of(last))
        added = (last, moved(last, heading(outward), self.footing(rail).spacing or spacing))
        rooms = [(min(map(v.distance, rail)), min(map(v.distance, added)), edge_clearance) for v in self.site.voids]
        rooms += [(rail_distance(o, rail), rail_distance(o, added), opening_clearance) for o in self.site.openings]
        if (now := neighbour_distance(self.site, [rail])) is not None:
            rooms.append((now, neighbour_distance(self.site, [added]) or 0.0, opening_clearance))
        return self.counts(added[1]) and all(then >= min(least, now - TOUCH) for now, then, least in rooms)

    def contour(self, level: float) -> RowLine:
        level = round(level, 6)
        if level not in self._contours:
            pieces = follow(self.route, self._core, self.site.support.radius + level)
            self._contours[level] = RowLine(cut(pieces, self.regions), closed=not self.open)
        return self._contours[level]

    def position(self, point: Point) -> float:
        """An angle by which the studs of one row fall into order, from the start of its contour."""
        return (math.atan2(point[1], point[0]) - self._behind) % math.tau

    def beside_end(self, point: Point, end: int) -> bool:
        """Whether a point lies on the straight part with which its row starts (0) or stops (1)."""
        (run,), support = self.route.runs, self.site.support
        towards, normal = heading(self.route.ends[end].along), heading(run.high if end else run.low)
        return dot(point, towards) >= support.radius - support.reach(opposite(towards)) and dot(point, normal) > 0

    def to_end(self, point: Point, end: int) -> float:
        """Straight to the edge at which an open row starts (0) or stops (1)."""
        return self.route.ends[end].distance(point)

    def __str__(self) -> str:
        return f"rows run {self.route.name}" if self.open else "rows form rings"


def _is_long(outline: AnyOutline, site: Site) -> bool:
    return widths_of(outline)[1] > _LONG_WALL * widths_of(site.support)[1]

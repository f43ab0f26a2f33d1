"""Rails as stud coordinates, and their plain distances to edges, openings, neighbours and each other."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from ..shapes.pieces import Line, segment_distance, segments_apart
from ..shapes.plane import ROUNDING, TOUCH, Point, Symmetry, bearing, dot, heading, less, moved
from ..shapes.polygon import AnyOutline
from .site import Site

# The centres of a straight rail's studs, from the support outwards.
Rail = tuple[Point, ...]
# The two ends of a strip.
Strip = tuple[Point, Point]


@dataclass(frozen=True)
class Rails:
    """`heights` are those that a case states, one for each rail."""

    rails: tuple[Rail, ...]
    heights: tuple[float | None, ...] = ()

    @property
    def studs(self) -> list[Point]:
        return [stud for rail in self.rails for stud in rail]

    def __str__(self) -> str:
        return f"{len(self.rails)} rails, {len(self.studs)} studs"


def span(rail: Rail) -> float:
    """From the first stud to the last."""
    return math.dist(rail[0], rail[-1])


def least_distance(studs: Sequence[Point]) -> float | None:
    """Between any two studs."""
    ordered, least = sorted(studs), math.inf
    for index, stud in enumerate(ordered):
        for later in range(index + 1, len(ordered)):
            if ordered[later][0] - stud[0] >= least:
                break
            least = min(least, math.dist(stud, ordered[later]))
    return least if len(ordered) > 1 else None


def least_rail_distance(rails: Sequence[Rail]) -> float | None:
    """Between the centre lines of any two rails, from first stud to last; zero where they cross."""
    discs = [(Line(rail[0], rail[-1]).point(0.5), span(rail) / 2, rail) for rail in rails]
    least = math.inf
    for (centre, radius, one), (other_centre, other_radius, other) in combinations(discs, 2):
        if math.dist(centre, other_centre) - radius - other_radius < least:
            least = min(least, segments_apart(one[0], one[-1], other[0], other[-1]))
    return least if len(rails) > 1 else None


def is_kept_by(symmetry: Symmetry, rails: Sequence[Rail]) -> bool:
    """Whether the symmetry takes each rail to one of them."""
    rounded = {(round(a), round(b), round(c), round(d)) for (a, b), (c, d) in ((rail[0], rail[-1]) for rail in rails)}
    for rail in rails:
        ends = (a, b), (c, d) = symmetry.point(rail[0]), symmetry.point(rail[-1])
        if (round(a), round(b), round(c), round(d)) not in rounded and not is_among(ends, rails):
            return False
    return True


def is_among(rail: Rail, rails: Iterable[Rail]) -> bool:
    """By its two ends, to within a user's rounding."""
    return any(math.dist(rail[0], each[0]) + math.dist(rail[-1], each[-1]) <= ROUNDING for each in rails)


def edge_distance(site: Site, rails: Sequence[Rail]) -> float | None:
    """The least from a stud's centre to a free edge; negative outside the slab, and zero if a rail crosses a void."""
    least = min((void.distance(stud) for rail in rails for stud in rail for void in site.voids), default=None)
    crossed = least and any(void.is_crossed(rail[0], rail[-1]) for void in site.voids for rail in rails)
    return min(least, 0.0) if least and crossed else least


def rail_distance(outline: AnyOutline, rail: Rail) -> float:
    """From a rail's centre line, between its end studs, to an outline; zero or less where they meet."""
    return outline.segment_distance(rail[0], rail[-1])


def neighbour_distance(site: Site, rails: Iterable[Rail]) -> float | None:
    """The least from a rail to a wall, to another support, or to the line halfway to another connection."""
    if not (site.obstacles or site.borders):
        return None
    return min((_to_neighbours(site, rail) for rail in rails), default=None)


def _to_neighbours(site: Site, rail: Rail) -> float:
    to_borders = [border.distance(end) for border in site.borders for end in (rail[0], rail[-1])]
    return min([*to_borders, *(rail_distance(outline, rail) for _, outline in site.obstacles)])


def opening_distance(site: Site, rails: Iterable[Rail]) -> float | None:
    return min((rail_distance(opening, rail) for rail in rails for opening in site.openings), default=None)


def strip_distance(site: Site, rails: Iterable[Rail], overhang: float) -> float | None:
    """The least from a free edge or an opening to a rail's outer end, which lies `overhang` beyond its last stud."""
    ends = [
        moved(rail[-1], heading(bearing(rail[-1], rail[0] if rail[1:] else (0.0, 0.0))), overhang) for rail in rails
    ]
    distances = [*(void.distance for void in site.voids), *(opening.distance for opening in site.openings)]
    return min((distance(end) for distance in distances for end in ends), default=None)


def strip_bearing(site: Site, rail: Rail) -> float:
    """The direction in which a rail's strip is laid. That of one stud points away from the support's nearest point."""
    if rail[1:]:
        return bearing(rail[-1], rail[0])
    return bearing(min(site.bodies, key=lambda body: body.distance(rail[0])).offset_of(rail[0]))


def overhangs(
    site: Site, rail: Rail, usual: float, cover: float, cut: float, others: Sequence[Strip], width: float
) -> tuple[float, float]:
    """How far a rail's strip runs beyond its first stud and beyond its last: `usual`, unless it must be cut short.

    An end that would come within `cover` of a free edge, an opening or, from the thicker side, a step or a head's edge
    is cut back to `cut`, as is one that would reach a neighbour's part of the slab, or meet one of the `others`,
    all strips of that `width`. One that would enter the support stops at its face, at a whole number of mm.
    """
    x, y = heading(strip_bearing(site, rail))

    def beyond(stud: Point, way: Point) -> float:
        length = usual
        for body in site.bodies:
            if (
                body.distance(stud) < length - ROUNDING
                and rail_distance(body, (stud, moved(stud, way, length))) < -ROUNDING
            ):
                to_face = -(body.exit(stud, (-way[0], -way[1])) or 0.0)
                length = min(length, max(cut, math.floor(to_face + TOUCH)))
        end = moved(stud, way, length)
        clear = [rail_distance(opening, (stud, end)) for opening in site.openings]
        clear += [void.distance(end) for void in site.voids]
        # A strip can pass nearer to a re-entrant corner than either of its ends does.
        clear += [segment_distance(stud, end, c.point) for void in site.voids for c in void.corners if c.bend < 0]
        near = (strip for strip in others if _may_meet(stud, strip, length + width))
        # Two strips that butt against a corner of the support from its two faces are laid as they are.
        near = (s for s in near if math.dist(end, s[0]) > ROUNDING or abs(dot(way, less(s[1], s[0]))) > ROUNDING)
        if any(segments_apart(stud, end, *strip) < width - TOUCH for strip in near):
            return min(length, cut)
        if site.obstacles or site.borders:
            clear.append(_to_neighbours(site, (stud, end)))
        if site.head:
            clear.append(-site.head.distance(end))
        if site.step and on_thick_side(site, rail, cut):
            clear.append(site.step.clear_of(end))
        return min(length, cut) if min(clear, default=math.inf) < cover - TOUCH else length

    return beyond(rail[0], (-x, -y)), beyond(rail[-1], (x, y))


def _may_meet(point: Point, strip: Strip, distance: float) -> bool:
    return math.dist(point, strip[0]) + math.dist(point, strip[1]) <= math.dist(*strip) + 2 * distance


@lru_cache(maxsize=4)
def overhangs_of(
    site: Site, rails: tuple[Rail, ...], usual: float, cover: float, cut: float, width: float
) -> list[tuple[float, float]]:
    """Those of each rail of a layout; see `overhangs`. Of two ends that would meet, both are cut."""
    ways = [heading(strip_bearing(site, rail)) for rail in rails]
    strips = [(moved(r[0], way, -usual), moved(r[-1], way, usual)) for r, way in zip(rails, ways, strict=True)]
    return [
        overhangs(site, rail, usual, cover, cut, strips[:n] + strips[n + 1 :], width) for n, rail in enumerate(rails)
    ]


def cut_count(site: Site, rails: tuple[Rail, ...], usual: float, cover: float, cut: float, width: float = 0.0) -> int:
    """How many rails are cut short at either end."""
    return sum(min(ends) < usual for ends in overhangs_of(site, rails, usual, cover, cut, width))


def on_thick_side(site: Site, rail: Rail, head_radius: float) -> bool:
    """Whether every head of a rail lies wholly in the thicker part of a stepped slab."""
    return site.step is not None and all(site.step.clear_of(stud) >= head_radius for stud in rail)


def of_other_height(given: Rails, site: Site, head_radius: float, thin: float, thick: float) -> int:
    return sum(
        height is not None and not math.isclose(height, thick if on_thick_side(site, rail, head_radius) else thin)
        for rail, height in zip(given.rails, given.heights, strict=False)
    )

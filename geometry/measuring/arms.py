"""Measures a layout as arms: the rails that stand square to each side of the support."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ..perimeters.perimeter import Perimeter
from ..shapes.offsetting import Core
from ..shapes.pieces import HalfPlane, Piece, spans
from ..shapes.plane import QUARTER, ROUNDING, TOUCH, Point, Side, bearing, dot, moved
from ..shapes.polygon import Polygon
from ..sites.rails import neighbour_distance, span
from .row_line import run_length
from .survey import Gap, Role, Stud, Survey

# In distances from the support to the control perimeter.
_ROOM_FOR_A_RAIL = 3
_NO_RAIL = -1


def _side_pieces(perimeter: Perimeter) -> Iterator[tuple[Side, Piece]]:
    """The effective pieces, split by the side towards which they look."""
    for piece in perimeter.effective:
        x, y = getattr(piece, "centre", piece.start)
        diagonals = [HalfPlane(0.5**0.5, sign * 0.5**0.5, (x + sign * y) * 0.5**0.5) for sign in (-1, 1)]
        for low, high in spans(piece, diagonals):
            yield Side(round(bearing(piece.normal((low + high) / 2)) / QUARTER) % 4), piece.part(low, high, None)


def side_lengths(perimeter: Perimeter) -> dict[Side, float]:
    """The effective length that looks towards each side."""
    lengths = dict.fromkeys(Side, 0.0)
    for side, piece in _side_pieces(perimeter):
        lengths[side] += piece.length
    return lengths


def _place(side: Side, point: Point) -> float:
    """Anticlockwise from the middle of a side."""
    return dot(point, side.turned(1).normal)


class Arms:
    """A side acts if at least `share` of the length that a closed perimeter would have there is effective, and
    no wall or other connection is too near for rails.

    A rail belongs to an arm if it counts, starts in the first row and runs square outwards. Any other rail that
    counts is a stray. Only an arm's main rails, which stand before the support itself, give area.
    """

    def __init__(self, survey: Survey, share: float) -> None:
        self.survey, perimeter = survey, survey.ground.perimeter
        support = survey.ground.site.support
        self.lengths = lengths = side_lengths(perimeter)
        square = perimeter.plan.square_corners and not support.radius
        corners = 2 * perimeter.offset if square else QUARTER * (support.radius + perimeter.offset)
        whole = {side: 2 * support.half(1 - side.axis) + corners for side in Side}
        if isinstance(support, Polygon):
            whole = side_lengths(replace(perimeter, pieces=tuple(Core(support.core).closed_curve(perimeter.offset))))
        self.acting = [side for side in Side if lengths[side] >= share * whole[side] - TOUCH]
        self.acting = [side for side in self.acting if self._has_room(side)]
        self.idle_length = sum(lengths[side] for side in Side if side not in self.acting)
        counted = [index for index, role in enumerate(survey.roles) if role is not Role.DISTRIBUTION]
        self.sides = {index: side for index in counted if (side := self._side(index)) is not None}
        self.strays = len(counted) - len(self.sides)

    def _has_room(self, side: Side) -> bool:
        """Whether a wall or another connection leaves room for a rail of two studs."""
        site, offset = self.survey.ground.site, self.survey.ground.perimeter.offset
        face = moved((0.0, 0.0), side.normal, site.support.extent(side))
        clear = neighbour_distance(site, [(face, moved(face, side.normal, _ROOM_FOR_A_RAIL * offset))])
        return clear is None or clear > 0

    def _side(self, index: int) -> Side | None:
        survey = self.survey
        in_first_row = survey.levels and survey.footings[index].levels[0] <= survey.levels[0] + ROUNDING
        return survey.ground.square_to(survey.rails[index]) if in_first_row else None

    def _mains(self, side: Side) -> list[int]:
        return [index for index in self.survey.mains if self.sides.get(index) is side]

    @property
    def least_rails(self) -> int | None:
        """On an acting side that no shadow touches; None if there is no such side."""
        whole = side_lengths(self.survey.ground.perimeter.unshadowed)
        return min((len(self._mains(s)) for s in self.acting if self.lengths[s] >= whole[s] - TOUCH), default=None)

    @property
    def bare_sides(self) -> int:
        """Those that act and have no rail."""
        return len(set(self.acting) - set(self.sides.values()))

    def _full_rails(self, side: Side) -> int:
        """By length, not by level: beside a round support the outer rails of an arm fall behind its middle ones."""
        lengths = [span(self.survey.rails[index]) for index in self._mains(side)]
        return sum(length > max(lengths) - (self.survey.spacing or 0.0) / 2 for length in lengths)

    def least_studs(self, axis: int) -> int:
        """The fewest in a row, as far as its arm goes, of any acting side whose rails run along the axis."""
        return min((self._full_rails(side) for side in self.acting if side.axis == axis), default=0)

    @property
    def shortest(self) -> float:
        """From the first stud to the last, in the acting arm whose longest main rail is shortest."""
        arms = filter(None, map(self._mains, self.acting))
        return min((max(span(self.survey.rails[index]) for index in arm) for arm in arms), default=0.0)

    def _arm(self, row: list[Stud], side: Side) -> list[Stud]:
        return sorted((s for s in row if self.sides.get(s.rail) is side), key=lambda s: _place(side, s.point))

    def _spacing(self, row: int, side: Side, before: Stud | None, after: Stud | None) -> float:
        ground = self.survey.ground
        if before and after:
            across = _place(side, after.point) - _place(side, before.point)
        else:
            across = max(ground.to_end(stud.point, int(after is None)) for stud in (before, after) if stud)
        if not ground.regions:
            return across
        run, interrupted = self.survey.open_run(self.survey.levels[row], before, after)
        # Further out, a shadow may slant away from the rails, and no square rail can follow it.
        return across if not interrupted else 0.0 if row else min(across, run_length(run))

    @property
    def widest_spacing(self) -> float:
        return max((gap.size for gap in self.spacings()), default=0.0)

    def spacings(self) -> list[Gap]:
        """Between neighbours in an arm, or from its last rail to the free edge, by effective length.

        Two rails are measured in the row where they become neighbours: the first, or where one between them has ended.
        """
        ground, found, earlier = self.survey.ground, {}, 0
        for row in range(len(self.survey.levels)):
            studs = self.survey.row(row)
            for side in self.acting if len(studs) != earlier else ():
                arm = self._arm(studs, side)
                start, end = ([None] * (ground.open and side is s) for s in (ground.route.first, ground.route.last))
                for before, after in pairwise([*start, *arm, *end] if arm else ()):
                    if (pair := (before and before.rail, after and after.rail)) not in found:
                        size = self._spacing(row, side, before, after)
                        found[pair] = Gap(size, self.survey.levels[row], before, after)
            earlier = len(studs)
        return list(found.values())

    def _bare_runs(self, side: Side) -> Iterator[Gap]:
        """The stretches of a side's effective perimeter between its rails and its ends.

        Each is given between two points in line with the first row, which need not be studs.
        """
        pieces = (piece for own, piece in _side_pieces(self.survey.ground.perimeter) if own is side)
        runs: list[list[float]] = []
        for low, high in sorted(sorted(_place(side, piece.point(end)) for end in (0, 1)) for piece in pieces):
            if runs and low <= runs[-1][1] + TOUCH:
                runs[-1][1] = high
            else:
                runs.append([low, high])
        places = [_place(side, stud.point) for stud in self._arm(self.survey.row(0), side)]
        ground, level = self.survey.ground, self.survey.levels[0]
        middle = moved((0.0, 0.0), side.normal, ground.site.support.extent(side) + level)

        def end(place: float) -> Stud:
            point = moved(middle, side.turned(1).normal, place)
            return Stud(ground.position(point), point, level, _NO_RAIL)

        for low, high in runs:
            stops = [low, *(p for p in places if low < p < high), high]
            yield from (Gap(b - a, level, end(a), end(b)) for a, b in pairwise(stops))

    @property
    def widest_corner(self) -> float:
        return max((gap.size for gap in self.corner_gaps()), default=0.0)

    def corner_gaps(self) -> list[Gap]:
        """The effective way along the first row, between the end rails of two neighbouring arms. Beside a side that
        does not act, an arm's own bare stretch is taken."""
        if not self.survey.levels:
            return []
        row, level, found = self.survey.row(0), self.survey.levels[0], []
        arms = {side: arm for side in self.acting if (arm := self._arm(row, side))}
        for side, arm in arms.items():
            if following := arms.get(side.turned(1)):
                run, _ = self.survey.open_run(level, arm[-1], following[0])
                found.append(Gap(run_length(run), level, arm[-1], following[0]))
            if not following or side.turned(-1) not in arms:
                found += self._bare_runs(side)
        return found

    @property
    def least_spacing(self) -> float | None:
        return min((apart for apart, _, _ in self.neighbours()), default=None)

    def neighbours(self) -> list[tuple[float, Point, Point]]:
        """Each two neighbouring rails of an arm: how far apart they are across it, and their first studs."""
        firsts = ((side, self.survey.rails[index][0]) for index, side in self.sides.items())
        starts = sorted((side, stud[1 - side.axis], stud) for side, stud in firsts)
        return [(b - a, first, second) for (one, a, first), (other, b, second) in pairwise(starts) if one is other]

    def reach(self, clearance: float) -> float | None:
        """The least level of an arm's last stud, leaving out rails whose next stud could not count, or would come
        within `clearance` of an edge or an opening, and nearer than the rail is. None if no rail could be longer."""
        return min((self.survey.footings[index].levels[-1] for index in self.with_room(clearance)), default=None)

    def with_room(self, clearance: float) -> list[int]:
        """The rails that could be longer."""
        survey = self.survey
        return [i for i in self.sides if survey.ground.has_room_beyond(survey.rails[i], 0.0, clearance, clearance)]

    def __str__(self) -> str:
        return ", ".join(f"{len(self._mains(side))} rails {side}" for side in self.acting) or "no side acts"

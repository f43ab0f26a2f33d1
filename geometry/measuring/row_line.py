"""The line that one row of studs follows, measured by distance along it."""

import math
from collections.abc import Sequence
from itertools import accumulate

from ..shapes.pieces import Cause, Piece
from ..shapes.plane import Point

Stretch = tuple[float, float]


class RowLine:
    """A station is a distance from its start. On a closed contour stations go on round, past `total`."""

    def __init__(self, pieces: Sequence[Piece], *, closed: bool) -> None:
        self.closed = closed
        stations = [0.0, *accumulate(piece.length for piece in pieces)]
        self.total = stations[-1]
        self._pieces = list(zip(pieces, stations, stations[1:], strict=False))
        self.broken = any(piece.loss for piece in pieces)
        self._stations: dict[Point, float] = {}

    def station(self, point: Point) -> float:
        """Of the nearest point on the contour."""
        if point not in self._stations:
            least = math.inf
            for piece, low, high in self._pieces:
                share = piece.nearest(point)
                distance = math.dist(point, piece.point(share))
                if distance < least:
                    least, self._stations[point] = distance, low + share * (high - low)
        return self._stations[point]

    def at(self, station: float) -> tuple[Point, Point]:
        """The point and the outward normal."""
        station = station % self.total if self.closed else station
        piece, low, high = next((entry for entry in self._pieces if station <= entry[2]), self._pieces[-1])
        share = (station - low) / (high - low)
        return piece.point(share), piece.normal(share)

    @property
    def mirror_station(self) -> float:
        """The middle of a piece about which a closed contour is its own mirror image, or else of its longest."""
        lengths = [round(high - low, 3) for _, low, high in self._pieces]

        def rank(index: int) -> tuple[bool, float]:
            others = lengths[index + 1 :] + lengths[:index]
            return others == others[::-1], lengths[index]

        return sum(self._pieces[max(range(len(lengths)), key=rank)][1:]) / 2

    def runs(self, start: float, end: float) -> list[list[Stretch]]:
        """The effective stretches between two stations, in groups that are parted by leaving the slab."""
        groups: list[list[Stretch]] = [[]]
        for lap in (0.0, self.total) if end > self.total else (0.0,):
            for piece, low, high in self._pieces:
                if high + lap <= start or low + lap >= end:
                    continue
                low, high = max(low + lap, start), min(high + lap, end)
                if low < high and not piece.loss:
                    groups[-1].append((low, high))
                elif low < high and piece.loss and piece.loss.cause is Cause.OUTSIDE:
                    groups.append([])
        return groups


def run_length(run: Sequence[Stretch]) -> float:
    return sum(high - low for low, high in run)

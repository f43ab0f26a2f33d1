"""Places dimensions, marks and the legend where they cover nothing."""

import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ....geometry.shapes.plane import Point, Side, heading, moved
from ....kernel import UnitSystem
from ..wording import printable
from .shapes import Dimension, DrawnRail, Label, Path, Window, on_axis, text_width

LEGEND_WIDTH = 21.0
_TIER_SPACING, _LEADING, _SAMPLE_INDENT = 1.9, 1.3, 3.8


def dimension_chains(
    chains: Iterable[Sequence[Point]], side: Side, window: Window, em: float, units: UnitSystem
) -> list[Dimension]:
    """Returns dimensions between each chain's neighbouring points, in tiers outside one side of the window.

    A figure too wide for its span moves along the line if there is room, and else to the next tier.
    """
    axis, outwards = 1 - side.axis, sum(side.normal)
    base = (window.high if outwards > 0 else window.low)[side.axis]
    above = -0.65 * em if axis else 0.65 * em
    found: list[Dimension] = []
    texts: list[list[tuple[float, float]]] = []
    stations = [{round(point[axis], 1): point for point in chain} for chain in chains]
    for index, own in enumerate(stations):
        first = len(texts)
        # The lines of the chains further out cross this one's tiers too.
        lines = [(key - 0.1 * em, key + 0.1 * em) for chain in stations[index:] for key in chain]
        for low, high in sorted(pairwise(sorted(own)), key=lambda pair: pair[0] - pair[1]):
            text = units.figure(own[high][axis] - own[low][axis])
            half_width = (text_width(text) / 2 + 0.15) * em
            for tier in range(first, len(texts) + 1):
                fresh = tier == len(texts)
                middle = _free_text_position(low, high, half_width, lines if fresh else lines + texts[tier])
                if fresh or low - half_width - em <= middle <= high + half_width + em:
                    break
            texts += [[]] * fresh
            texts[tier].append((middle - half_width, middle + half_width))
            level = base + outwards * (tier + 0.9) * _TIER_SPACING * em
            found.append(Dimension(own[low], own[high], axis, level, on_axis(axis, middle, level + above), text))
    return found


def _free_text_position(low: float, high: float, half_width: float, taken: Sequence[tuple[float, float]]) -> float:
    """Returns the free position for a figure that is nearest to the middle of its span.

    Of two that are equally near, it takes the one further from the support.
    """
    middle = (low + high) / 2
    if all(middle + half_width <= start or end <= middle - half_width for start, end in taken):
        return middle
    # The figure goes to one end of the run of positions, round the middle, at which it would cover something.
    room, first, last = 1.05 * half_width, -math.inf, -math.inf
    for start, end in sorted(taken):
        if start - room >= last:
            if last > middle:
                break
            first = start - room
        last = max(last, end + room)
    return min((first, last), key=lambda place: (round(abs(place - middle)), -abs(place)))


class LabelPlacer:
    """Places labels clear of what is already drawn, which it records on a coarse grid."""

    def __init__(self, em: float, points: Iterable[Point]) -> None:
        self.em, self.cell = em, (cell := em / 2)
        self.taken = {(round(x / cell), round(y / cell)) for x, y in points}

    def label(self, text: str, places: Iterable[Point]) -> Label:
        """Returns a label at the first of `places` that is free, or else at the least crowded."""
        best: tuple[float, Point, set[tuple[int, int]]] = (math.inf, (0.0, 0.0), set())
        half_width = text_width(text) * self.em / 2
        for x, y in places:
            columns = range(round((x - half_width) / self.cell), round((x + half_width) / self.cell) + 1)
            rows = range(round(y / self.cell - 0.9), round(y / self.cell + 0.9) + 1)
            cells = {(column, row) for column in columns for row in rows}
            if (crowd := len(cells & self.taken)) < best[0]:
                best = (crowd, (x, y), cells)
            if not crowd:
                break
        self.taken |= best[2]
        return Label(text, best[1])


def rail_label_positions(rail: DrawnRail, text: str, em: float) -> Iterator[Point]:
    """Yields places for a rail's label, the best first: beyond its outer end, then along either side."""
    along, half_width = heading(rail.angle), text_width(text) / 2
    across = (-along[1], along[0])
    ahead, aside = ((abs(way[0]) * half_width + abs(way[1]) * 0.5 + 0.6) * em for way in (along, across))
    yield rail.point(rail.kind.length + ahead)
    for back in range(6):
        yield from (moved(rail.point(rail.kind.length - back * em), across, way * aside) for way in (1, -1))
    yield rail.point(rail.kind.length + ahead + em)


class LegendEntry(NamedTuple):
    """One item of a legend. Its `sample` is drawn about the origin, three text heights wide."""

    text: str
    sample: Sequence[Path] = ()
    bold: bool = False


def legend(
    entries: Iterable[LegendEntry], corner: Point, em: float, width: float = LEGEND_WIDTH
) -> Iterator[Path | Label]:
    """Yields the samples and text of a legend, running down from its top left `corner`. `width` is in ems."""
    x, y = corner
    for text, sample, bold in entries:
        indent = _SAMPLE_INDENT * bool(sample)
        yield from (_shifted(path, (x + 1.5 * em, y)) for path in sample)
        for line in wrapped(text, (width - indent) / (1.12 if bold else 1)):
            yield Label(line, (x + indent * em, y), "start", bold)
            y -= _LEADING * em
        y -= 0.45 * em


def wrapped(text: str, width: float) -> Iterator[str]:
    """Yields the lines of a text that is broken to fit `width`, in text heights."""
    for paragraph in text.split("\n"):
        letter = max(text_width(paragraph) / max(len(paragraph), 1), 0.6)
        yield from textwrap.wrap(printable(paragraph), int(width / letter), break_on_hyphens=False)


def _shifted(path: Path, by: Point) -> Path:
    return path._replace(pieces=tuple(piece.shifted(by) for piece in path.pieces))

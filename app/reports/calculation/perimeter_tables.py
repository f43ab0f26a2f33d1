"""Tables of a perimeter's pieces, from which its length and section properties can be added up."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from ....geometry.perimeters.perimeter import Perimeter
from ....geometry.shapes.pieces import Arc, Cause, HalfPlane, Piece, spans
from ....kernel import UnitSystem
from ..wording import LENGTHS, coordinates, signed
from .document import Math, Row, Span, Table, Tone


def _effective_length_table(perimeter: Perimeter, name: Math, units: UnitSystem) -> Table:
    lost = (piece for piece in perimeter.pieces if piece.loss and piece.loss.cause is not Cause.OUTSIDE)
    rows: list[Row] = [
        *_length_rows(perimeter.effective, units),
        _total_row("Effective length", "", *_format_figures(units, 1, perimeter.length)),
    ]
    rows += [
        [Span(text, Tone.QUIET) for text in (f"Not counted: {what.lower()}", *rest)]
        for what, *rest in _length_rows(lost, units)
    ]
    return Table("lwr", [name, perimeter.route.name, units.length.name], rows)


def _shadowed_length_table(perimeter: Perimeter, name: Math, units: UnitSystem) -> Table | None:
    rows = _length_rows((piece for piece in perimeter.pieces if piece.loss and piece.loss.cause is Cause.SHADOW), units)
    total = _total_row("Shadowed length", "", *_format_figures(units, 1, perimeter.lost(Cause.SHADOW)))
    return Table("lwr", [name, "", units.length.name], [*rows, *[total] * (len(rows) > 1)]) if rows else None


def _length_rows(pieces: Iterable[Piece], units: UnitSystem) -> list[tuple[str, str, str]]:
    """Sums the pieces in rows: for each cause of loss, one for the straights and one for each radius of arc."""
    groups: dict[tuple[str, float], list[float]] = defaultdict(list)
    for piece in pieces:
        groups[str(piece.loss or ""), piece.radius if isinstance(piece, Arc) else 0.0].append(piece.length)
    rows = []
    for (loss, radius), lengths in sorted(groups.items()):
        length = math.fsum(lengths)
        if radius:
            terms = f"radius {units.figure(radius)}, through {round(math.degrees(length / radius), 3):g}\u00b0 in all"
        else:
            counts = Counter(map(units.figure, lengths))
            terms = " + ".join(f"{count} \u00d7 {size}" if count > 1 else size for size, count in counts.items())
        rows.append(
            (f"{'Arcs' if radius else 'Straights'} {loss}".strip(), terms, _format_figures(units, 1, length)[0])
        )
    return rows


def _first_moment_table(perimeter: Perimeter, name: Math, units: UnitSystem) -> Table | None:
    def shares(piece: Piece) -> list[float]:
        return [abs(piece.first_moment(axis, perimeter.centroid[axis])) for axis in (0, 1)]

    return _moment_table(perimeter, name, ["L |\u0394x|", "L |\u0394y|"], shares, 2, units)


def _second_moment_table(perimeter: Perimeter, name: Math, units: UnitSystem) -> Table | None:
    def shares(piece: Piece) -> list[float]:
        return [piece.product_moment(*pair, perimeter.centroid) for pair in ((0, 0), (1, 1), (0, 1))]

    return _moment_table(
        perimeter, name, ["\u222b\u0394x\u00b2", "\u222b\u0394y\u00b2", "\u222b\u0394x\u0394y"], shares, 3, units
    )


def _moment_table(
    perimeter: Perimeter,
    name: Math,
    head: list[str],
    shares: Callable[[Piece], list[float]],
    power: int,
    units: UnitSystem,
) -> Table | None:
    """Tabulates the effective pieces, cut where they cross the axes through the centroid, with their moments.

    `shares` gives a piece's contribution to each column of `head`, in units of length to the `power`.
    """
    if not perimeter.effective:
        return None
    centre = perimeter.centroid
    axes = (HalfPlane(1, 0, centre[0]), HalfPlane(0, 1, centre[1]))
    pieces = [piece.part(low, high, None) for piece in perimeter.effective for low, high in spans(piece, axes)]
    rows: list[Row] = []
    for piece in pieces:
        kind = f"Arc, radius {units.figure(piece.radius)}" if isinstance(piece, Arc) else "Straight"
        middle = (piece.first_moment(axis, 0) / piece.length for axis in (0, 1))
        ends = (coordinates(end, units) for end in (piece.start, piece.end))
        rows.append(
            [
                kind,
                *ends,
                *_format_figures(units, 1, piece.length, *middle),
                *_format_figures(units, power, *shares(piece)),
            ]
        )
    sums = map(math.fsum, zip(*map(shares, pieces), strict=True))
    rows.append(
        _total_row(
            "Whole",
            "",
            "",
            *_format_figures(units, 1, perimeter.length, *centre),
            *_format_figures(units, power, *sums),
        )
    )
    caption = f"In {LENGTHS[units]}. Each piece has its centroid at x, y; "
    caption += "\u0394x and \u0394y are measured from that of the whole."
    return Table("wllrrr" + "r" * len(head), [name, "From", "To", "L", "x", "y", *head], rows, [caption])


def _format_figures(units: UnitSystem, power: int, *numbers: float) -> list[str]:
    """Formats numbers whose unit is a length to the `power`. Higher powers get one decimal fewer than lengths."""
    places, scale = units.places - (power > 1), units.length.scale**power
    return [signed(f"{round(number / scale, places) + 0.0:.{places}f}") for number in numbers]


def _total_row(*cells: str) -> Row:
    return [Span(text, Tone.STRONG) for text in cells]


# For each geometric primitive that a formula can call, the table that shows how its result adds up.
TABLES: dict[str, Callable[[Perimeter, Math, UnitSystem], Table | None]] = {
    "effective_length": _effective_length_table,
    "shadowed_length": _shadowed_length_table,
    "centroid": _first_moment_table,
    "plastic_modulus": _first_moment_table,
    "second_moment": _second_moment_table,
}

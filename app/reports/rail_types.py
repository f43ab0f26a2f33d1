"""Merges identical rails into types, and gives each the mark by which it is drawn and ordered."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ...codes.result.building_result import Result
from ...codes.result.connection_result import ConnectionResult
from ...codes.verdict.decision import Status
from ...codes.verdict.layout import Layout, PlacedRail
from ...kernel import SI, UnitSystem
from . import wording

STEEL_DENSITY = 7850.0  # kg/m3
MASS_BASIS = (
    f"Mass is that of plain shanks over the studs' whole height and of the rail section that the rules assume, at "
    f"{STEEL_DENSITY:g} kg/m3 (490 lb/ft3). Heads, welds and spacers are not counted."
)


@dataclass(frozen=True, order=True)
class RailType:
    """All that a supplier must know of a rail, in mm and as finely as it is drawn, but not where it stands."""

    method: str
    diameter: float
    height: float
    length: float
    stations: tuple[float, ...]
    head_diameter: float
    width: float
    section: float
    placing: str
    designation: str = field(compare=False)
    units: UnitSystem = field(default=SI, compare=False)

    @property
    def spacings(self) -> str:
        """The distances from the inner end, through each stud, to the outer end, as text."""
        inner, *between, outer = (far - near for near, far in pairwise((0.0, *self.stations, self.length)))
        return " + ".join(filter(None, (wording.runs(run, self.units) for run in ([inner], between, [outer]))))

    @property
    def mass(self) -> float:
        studs = len(self.stations) * math.pi * self.diameter**2 / 4 * self.height
        return (studs + self.length * self.section) * STEEL_DENSITY * 1e-9


Marks = Mapping[RailType, str]


@dataclass(frozen=True)
class Part:
    """One line of the parts list. `uses` counts the rails of this type at each connection."""

    mark: str
    rail: RailType
    uses: Mapping[str, int]

    @property
    def count(self) -> int:
        return sum(self.uses.values())

    @property
    def studs(self) -> int:
        return self.count * len(self.rail.stations)

    @property
    def mass(self) -> float:
        return self.count * self.rail.mass


def drawn_layout(result: ConnectionResult) -> Layout | None:
    return result.layout or result.nearest_layout


def rails_with_types(result: ConnectionResult) -> list[tuple[PlacedRail, RailType]]:
    """Returns each rail that is drawn, with its type, whether or not the connection passes."""
    layout, method = drawn_layout(result), wording.method(result)
    return [(rail, _type_of(rail, layout, method, result.case_units)) for rail in layout.rails] if layout else []


def _type_of(rail: PlacedRail, layout: Layout, method: str, made_in: UnitSystem) -> RailType:
    stations = tuple(map(made_in.rounded, rail.stations))
    strip = (layout.rail_width or 0.0, layout.rail_section, (layout.placing or "").replace("_", " "))
    sizes = (rail.diameter, rail.height, made_in.rounded(rail.length))
    return RailType(method, *sizes, stations, layout.head_diameter, *strip, rail.designation, rail.units)


def rails_to_order(result: ConnectionResult) -> list[RailType]:
    return [kind for _, kind in rails_with_types(result)] if result.status.passed else []


def parts_of(result: Result) -> list[Part]:
    uses: dict[RailType, Counter[str]] = defaultdict(Counter)
    for connection in result.connections:
        for kind in rails_to_order(connection):
            uses[kind][connection.name] += 1
    return [Part(f"R{number}", kind, uses[kind]) for number, kind in enumerate(sorted(uses), 1)]


def marks_of(result: Result) -> Marks:
    return {part.rail: part.mark for part in parts_of(result)}


def marks_at(result: ConnectionResult, marks: Marks | None = None) -> Marks:
    """Returns the marks of one connection's rail types, taken from the building's `marks` if those are given.

    The rails of a connection that does not pass are not ordered, and are marked X1, X2 and so on.
    """
    kinds = sorted({kind for _, kind in rails_with_types(result)})
    if result.status.passed and marks is not None:
        return {kind: marks[kind] for kind in kinds}
    return {kind: f"{'R' if result.status.passed else 'X'}{number}" for number, kind in enumerate(kinds, 1)}


def left_out(result: Result) -> list[tuple[str, str]]:
    """Returns each connection that may need reinforcement but has none in the parts list, with the reason."""
    reasons = {
        Status.FAILS: "it fails",
        Status.INVALID: "it was not checked",
        Status.OK_REINFORCED: "its reinforcement is not rails",
    }
    return [(c.name, reasons[c.status]) for c in result.connections if c.status in reasons and not rails_to_order(c)]

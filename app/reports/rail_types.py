"""Merges identical rails into types, and gives each the mark by which it is drawn and ordered."""

import hashlib
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ...codes.result.building_result import Result
from ...codes.result.connection_result import ConnectionResult
from ...codes.verdict.built_layout import Layout, PlacedRail, RailSteel
from ...codes.verdict.decision import Status
from ...kernel import SI, UnitSystem
from ...kernel.units.conversion import parse_unit
from . import wording

STEEL_DENSITY = 7850.0  # kg/m3
MASS_BASIS = (
    f"Mass is that of the shanks, both heads and the strips, at {STEEL_DENSITY:g} kg/m3 (490 lb/ft3). Heads are not "
    "counted where the rules give no thickness for them. Welds and spacers are not counted."
)
# No vowels, so that a mark spells no word, and no letter that looks like a figure when written by hand. R and X
# are kept for the first letter.
_MARK_CHARACTERS = "0123456789CDFGHJKLMNPTVW"
# L1-A2, Level 3/C4, GF_B2 and so on. B2 may as well be a support, so it is a floor only before a support's name.
_FLOOR_PREFIX = re.compile(
    r"(?:(?:L|Lvl|Level|Floor) ?-?\d+[A-Z]?|GF|LG|UG|RF|Roof)(?=[-_/ .].)|(?:[BFP]\d+|G)(?=[-_/][A-Z]+-?\d)",
    re.IGNORECASE,
)
_MARK_LENGTH, _LONG_MARK_LENGTH = 7, 16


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
    steel: RailSteel = field(default_factory=RailSteel)
    cut_short: bool = field(default=False, compare=False)

    def code(self, length: int = _MARK_LENGTH) -> str:
        """Returns a mark without its first letter, as in 7KD-4MX2: a digest of all that tells this type from another.

        Marks are written on tags and orders, so what is digested, and how, must never change.
        """
        steel = self.steel
        sizes = (self.diameter, self.height, self.length, self.head_diameter, self.width, self.section)
        numbers = (*sizes, steel.yield_strength, steel.head_thickness, steel.strips, steel.strip_thickness)
        facts = (self.method, self.placing, steel.specification, *(f"{n:.6f}" for n in (*numbers, *self.stations)))
        digest, base = int.from_bytes(hashlib.sha256("\n".join(facts).encode()).digest()), len(_MARK_CHARACTERS)
        text = "".join(_MARK_CHARACTERS[digest // base**place % base] for place in range(length))
        return f"{text[:3]}-{text[3:]}"

    @property
    def grade(self) -> str:
        """The studs' steel as text: its specification and its least yield strength, as far as the packs give them."""
        unit = self.units.unit("MPa")
        strength = self.steel.yield_strength * parse_unit("MPa").scale / unit.scale
        return ", ".join(filter(None, (self.steel.specification, f"fy {strength:.5g} {unit.name}" * bool(strength))))

    @property
    def strip(self) -> str:
        """The number, width and thickness of the strips, as in 2 No 20 x 3. It is empty if the packs do not say."""
        width, thickness = map(self.units.figure, (self.width, self.steel.strip_thickness))
        return f"{self.steel.strips:g} No {width} \u00d7 {thickness}" if self.steel.strips else ""

    @property
    def spacings(self) -> str:
        """The distances from the inner end, through each stud, to the outer end, as text."""
        inner, *between, outer = (far - near for near, far in pairwise((0.0, *self.stations, self.length)))
        return " + ".join(filter(None, (wording.runs(run, self.units) for run in ([inner], between, [outer]))))

    @property
    def mass(self) -> float:
        """In kg. The heads are discs within the stud's height."""
        heads = 2 * (self.head_diameter**2 - self.diameter**2) * self.steel.head_thickness
        studs = len(self.stations) * math.pi / 4 * (self.diameter**2 * self.height + heads)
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
    """Returns the layout that is drawn, with its rails in the connection's own axes."""
    layout = result.layout or result.nearest_layout
    return replace(layout, rails=layout.own_rails) if layout and layout.rails != layout.own_rails else layout


def rails_with_types(result: ConnectionResult) -> list[tuple[PlacedRail, RailType]]:
    """Returns each rail that is drawn, with its type, whether or not the connection passes."""
    layout, method = drawn_layout(result), wording.method(result)
    return [(rail, _type_of(rail, layout, method, result.case_units)) for rail in layout.rails] if layout else []


def _type_of(rail: PlacedRail, layout: Layout, method: str, made_in: UnitSystem) -> RailType:
    return RailType(
        method=method,
        diameter=round(rail.diameter, 6),
        height=round(rail.height, 6),
        length=made_in.rounded(rail.length),
        stations=tuple(map(made_in.rounded, rail.stations)),
        head_diameter=round(layout.head_diameter, 6),
        width=round(layout.rail_width or 0.0, 6),
        section=round(layout.rail_section, 6),
        placing=(layout.placing or "").replace("_", " "),
        designation=rail.designation,
        units=rail.units,
        steel=layout.steel,
        cut_short=any(rail.cut_off),
    )


def _marks(kinds: Iterable[RailType], letter: str) -> dict[RailType, str]:
    """Returns each type's mark, in order of size. Should two types ever have one code, both take a longer one."""
    codes = {kind: kind.code() for kind in sorted(kinds)}
    uses = Counter(codes.values())
    return {kind: letter + (code if uses[code] == 1 else kind.code(_LONG_MARK_LENGTH)) for kind, code in codes.items()}


def rails_to_order(result: ConnectionResult) -> list[RailType]:
    return [kind for _, kind in rails_with_types(result)] if result.status.passed else []


def parts_of(result: Result) -> list[Part]:
    uses: dict[RailType, Counter[str]] = defaultdict(Counter)
    for connection in result.connections:
        for kind in rails_to_order(connection):
            uses[kind][connection.name] += 1
    return [Part(mark, kind, uses[kind]) for kind, mark in _marks(uses, "R").items()]


def marks_of(result: Result) -> Marks:
    return {part.rail: part.mark for part in parts_of(result)}


def marks_at(result: ConnectionResult, marks: Marks | None = None) -> Marks:
    """Returns the marks of one connection's rail types, taken from the building's `marks` if those are given.

    The rails of a connection that does not pass are not ordered, and their marks start with X in place of R.
    """
    kinds = sorted({kind for _, kind in rails_with_types(result)})
    if result.status.passed and marks is not None:
        return {kind: marks[kind] for kind in kinds}
    return _marks(kinds, "R" if result.status.passed else "X")


def floor_of(result: ConnectionResult) -> str:
    """Returns the floor by which a connection's rails are totalled: its level, or else a floor that starts its name."""
    if result.connection and result.connection.case.level:
        return result.connection.case.level
    return found[0] if (found := _FLOOR_PREFIX.match(result.name)) else ""


def left_out(result: Result) -> list[tuple[str, str]]:
    """Returns each connection that may need reinforcement but has none in the parts list, with the reason."""
    reasons = {
        Status.FAILS: "it fails",
        Status.INVALID: "it was not checked",
        Status.OK_REINFORCED: "its reinforcement is not rails",
    }
    legs = {c.name: f": {len(c.legs.points)} legs of links" for c in result.connections if c.legs}
    return [
        (c.name, reasons[c.status] + legs.get(c.name, ""))
        for c in result.connections
        if c.status in reasons and not rails_to_order(c)
    ]

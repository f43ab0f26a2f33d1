"""A connection as an engineer describes it. However it was typed, it is stored in mm, kN, kNm and MPa."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    FiniteFloat,
    SerializerFunctionWrapHandler,
    StrictBool,
    Tag,
    ValidatorFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from ...kernel import SI, US, RuleError, UnitSystem, suggest
from .field_types import (
    WORD,
    Area,
    Constant,
    Count,
    Degrees,
    Distance,
    Force,
    Label,
    Length,
    LineForce,
    Moment,
    Position,
    Pressure,
    Ratio,
    Section,
    Size,
    Stress,
    Vertex,
)
from .quantities import with_units

MOST_CONNECTIONS = 20_000
MOST_LOADS = 2_000
MOST_SETTINGS = 200
MOST_STUDS = 60
MOST_RAILS = 200
MOST_OPENINGS = 200
MOST_FLOOR_POINTS = 5_000
MOST_FLOOR_ITEMS = 2_000
MOST_OPENING_POINTS = 200
MOST_SUPPORT_POINTS = 40

# As a neighbour's method, this says that it names none.
DEFAULT_METHOD = "default"
# What a neighbour takes from the connection that lists it, unless it states its own.
SHARED_KEYS = ("slab", "code", "method", "packs", "options", "overrides")

Compass = Literal["east", "north", "west", "south"]
Quadrant = Literal["north_east", "north_west", "south_east", "south_west"]
_BETA_WORDS = ("recommended", "calculated")
_SETTINGS_LIMIT = Field(max_length=MOST_SETTINGS)


def _parse_beta(value: object) -> object:
    if not isinstance(value, str) or not value.strip()[:1].isalpha():
        return value
    if value.strip().lower() not in _BETA_WORDS:
        raise RuleError("choice", f"cannot be {value!r}", f"{suggest(value, _BETA_WORDS)} Or give a number.")
    return value.strip().lower()


def _empty_if_blank(value: object) -> object:
    return () if value == "" else value


# A tag in angle brackets names a branch of a union; it is left out of the field's name in a message.
Beta = Annotated[
    Annotated[Literal["recommended", "calculated"], Tag("<word>")] | Annotated[Ratio, Tag("<number>")],
    Discriminator(lambda value: "<word>" if value in _BETA_WORDS else "<number>"),
    BeforeValidator(_parse_beta),
]


class Bar(Section):
    along: Annotated[Literal["x", "y"], WORD]
    diameter: Size
    spacing: Size


class SlabStep(Section):
    side: Annotated[Compass, WORD]
    """The side on which the slab is thicker."""
    at: Length = 0.0
    """The x (east, west) or y (north, south) of the line of the step."""
    h: Size
    """The depth of the thicker part."""
    face: Annotated[Literal["top", "bottom"], WORD]


class Slab(Section):
    h: Size
    fck: Stress | None = None
    concrete: Label | None = None
    """A grade, such as C30/37, in place of fck."""
    fcu: Stress | None = None
    """The cube strength, for a code that uses it. It is never converted."""
    cover_top: Distance | None = None
    cover_bottom: Distance | None = None
    bars: Annotated[tuple[Bar, ...], Field(max_length=4)] | None = None
    """Tension steel, outermost layer first, up to two layers each way."""
    d: Size | None = None
    dx: Size | None = None
    dy: Size | None = None
    rho_x: Ratio | None = None
    """A mean over the width that the code names; the result's title for it says which."""
    rho_y: Ratio | None = None
    sigma_cp: Stress | None = None
    """Compression positive."""
    nx: LineForce | None = None
    ny: LineForce | None = None
    step: SlabStep | None = None


class Support(Section):
    shape: Annotated[Literal["rectangle", "circle", "oval", "wall_end", "wall_corner", "polygon"], WORD]
    x: Size | None = None
    y: Size | None = None
    diameter: Size | None = None
    thickness: Size | None = None
    """The thickness of a wall."""
    towards: Annotated[Literal[Compass, Quadrant], WORD] | None = None
    """Where a wall runs from its end, or the two walls from their corner."""
    length: Size | None = None
    """The length of the part of a wall that is punched; by default the method's."""
    points: Annotated[tuple[Position, ...], Field(min_length=3, max_length=MOST_SUPPORT_POINTS)] | None = None
    """The corners of a polygon, about the support's centre."""
    angle: Degrees | None = None
    """How far the support is turned, anticlockwise."""


class Head(Section):
    """A column head or a drop panel. It is centred on the support, and turns with it."""

    x: Size | None = None
    y: Size | None = None
    diameter: Size | None = None
    h: Size
    """The whole depth there, slab included."""


class Footing(Section):
    """The slab is a foundation. A pad turns with the support."""

    kind: Annotated[Literal["pad", "raft"], WORD] = "pad"
    x: Size | None = None
    y: Size | None = None
    at: Position | None = None
    """The pad's centre, from the support's."""


class Integrity(Section):
    """The bottom bars that run through the support, or are anchored in it at an edge."""

    x: Annotated[Count, Field(ge=0, le=MOST_STUDS)]
    """The number of bars along x."""
    y: Annotated[Count, Field(ge=0, le=MOST_STUDS)]
    diameter: Size


class Edges(Section):
    """Clear distances from the support's face to free edges."""

    west: Distance | None = None
    east: Distance | None = None
    north: Distance | None = None
    south: Distance | None = None


class Notch(Section):
    """The missing quadrant starts x and y beyond the support's faces; negative where it cuts past a face."""

    corner: Annotated[Quadrant, WORD]
    x: Length
    y: Length


class Opening(Section):
    shape: Annotated[Literal["rectangle", "circle", "polygon"], WORD]
    x: Size | None = None
    y: Size | None = None
    diameter: Size | None = None
    at: Position | None = None
    """The centre of the opening. A polygon needs none; if it has one, its points are about it."""
    points: Annotated[tuple[Vertex, ...], Field(min_length=2, max_length=MOST_OPENING_POINTS)] | None = None
    angle: Degrees | None = None
    """How far the opening is turned about `at`, anticlockwise."""
    name: Label | None = None
    """By default, its number in the list."""


class Load(Section):
    name: Label | None = None
    V: Annotated[Force, Field(gt=0)]
    """The support's upward force on the slab."""
    Mx: Moment | None = None
    My: Moment | None = None
    ex: Length | None = None
    ey: Length | None = None
    pressure: Annotated[Pressure, Field(ge=0)] | None = None
    """The net design pressure that opposes V within a perimeter: soil under a raft, or the load on a floor."""
    V_pd: Annotated[Force, Field(ge=0)] | None = None
    """The design vertical force of the tendons that cross the control perimeter close to the support."""
    beta: Beta | None = None
    """Beta for this combination, in place of the case's."""
    situation: Annotated[str, WORD] | None = None
    options: Annotated[dict[str, Constant], _SETTINGS_LIMIT] | None = None
    """Inputs that a pack declares for each load."""


class GivenRail(Section):
    """Either `studs` lists coordinates, or it counts studs that start `at` a point and run in a `direction`."""

    studs: Annotated[
        Annotated[Count, Field(ge=1, le=MOST_STUDS), Tag("<count>")]
        | Annotated[tuple[Position, ...], Field(min_length=1, max_length=MOST_STUDS), Tag("<list>")],
        Discriminator(lambda value: "<list>" if isinstance(value, list | tuple) else "<count>"),
    ]
    at: Position | None = None
    direction: Degrees | None = None
    """The direction of the rail, anticlockwise from east."""
    spacing: Size | None = None
    diameter: Size | None = None
    height: Size | None = None
    role: Annotated[Literal["main", "secondary", "distribution"], WORD] | None = None
    """Accepted so that a result's rails can be given back. A rail's role is always measured."""


class Reinforcement(Section):
    kind: Annotated[Literal["studs", "links", "none"], WORD] = "studs"
    pattern: Annotated[str, WORD] | None = None
    diameter: Size | None = None
    height: Size | None = None
    rails: (
        Annotated[
            Annotated[Count, Field(ge=1, le=MOST_RAILS), Tag("<count>")]
            | Annotated[tuple[GivenRail, ...], Field(min_length=1, max_length=MOST_RAILS), Tag("<list>")],
            Discriminator(lambda value: "<list>" if isinstance(value, list | tuple) else "<count>"),
        ]
        | None
    ) = None
    """The number of main rails, or every rail."""
    per_rail: Annotated[Count, Field(ge=1, le=MOST_STUDS)] | None = None
    first: Size | None = None
    spacing: Size | None = None
    secondary: StrictBool | None = None
    """Whether the pattern may add secondary rails. By default it may, unless the whole layout is given."""
    arrangement: Label | None = None
    """Which of the pattern's ways of setting the rails out is meant, as a result names it."""
    angle: Degrees | None = None
    """The angle of links to the plane of the slab."""
    area: Annotated[Area, Field(gt=0)] | None = None
    """The area of links in one perimeter; for closed ties, that of one leg of one tie."""
    perimeters: Annotated[Count, Field(ge=1, le=MOST_STUDS)] | None = None
    """The number of perimeters of links, or of closed ties from each face."""

    @property
    def complete(self) -> bool:
        """Returns whether nothing is left to design."""
        if self.kind == "links":
            return None not in (self.area, self.perimeters)
        fixed = (self.diameter, self.rails, self.per_rail, self.first, self.spacing)
        return self.kind == "studs" and (isinstance(self.rails, tuple) or None not in fixed)


class Pin(Section):
    value: Constant = None
    formula: Label | None = None
    reason: Label = ""


def _wrap_override(value: object) -> object:
    return value if isinstance(value, dict | Pin) else {"value": value}


Options = Annotated[dict[str, Constant], _SETTINGS_LIMIT]
Overrides = Annotated[
    dict[str, Annotated[Pin, BeforeValidator(_wrap_override, json_schema_input_type=Any)]], _SETTINGS_LIMIT
]
Versions = Annotated[dict[str, Label], _SETTINGS_LIMIT]
Loads = Annotated[tuple[Load, ...], Field(min_length=1, max_length=MOST_LOADS)]
_FLOOR_LIMIT = Field(max_length=MOST_FLOOR_ITEMS)


class FloorWall(Section):
    """A wall under the slab, by the two ends of its centre line."""

    model_config = ConfigDict(serialize_by_alias=True)

    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    thickness: Size
    name: Label | None = None
    """By default, its number in the list."""


class FreeEdge(Section):
    """A stretch of a floor's outline, with the slab on its left."""

    points: Annotated[tuple[Vertex, ...], Field(min_length=2, max_length=MOST_FLOOR_POINTS + 1)]


class Neighbour(Section):
    """Another connection on the floor. It has `loads` if it may be close enough to be checked in a group.

    Its slab, code, method, packs, options and overrides are this connection's unless they are stated.
    """

    name: Label
    at: Position
    support: Support
    head: Head | None = None
    loads: Loads | None = None
    beta: Beta | None = None
    reinforcement: Reinforcement | None = None
    slab: Slab | None = None
    code: Annotated[str, WORD] | None = None
    method: Annotated[str, WORD] | None = None
    packs: Versions | None = None
    options: Options | None = None
    overrides: Overrides | None = None
    faulty: StrictBool = False
    """Its own input has errors, so it can be in no group."""
    more_beyond: StrictBool = False
    """It may be close to a support whose loads are not listed."""


class PlanSource(Section):
    """The drawing or the model from which a floor was imported, and to which its rails are written back."""

    file: Label
    """Its name, for the record. It is never opened."""
    format: Literal["DXF", "IFC2X3", "IFC4", "IFC4X3"]
    units: Annotated[Literal["mm", "cm", "m", "in", "ft"], WORD]
    origin: tuple[FiniteFloat, FiniteFloat] = (0.0, 0.0)
    """The point of the source from which the floor's coordinates run, always in mm."""
    top: FiniteFloat | None = None
    """The level of the top of the structural slab in a model, always in mm."""


class ConnectionSource(Section):
    """What an import says of one connection. No check depends on it."""

    cautions: Annotated[tuple[Label, ...], Field(max_length=20)] = ()
    """Doubts about the source near it. Each is a warning in its result."""
    label: Label | None = None
    """What the source now calls it, where that is not its name."""
    top: FiniteFloat | None = None
    """The level of the top of the concrete there, in mm, where that is not the floor's."""

    def warnings(self) -> list[str]:
        relabelled = f"The source now labels it {self.label}. Check that these are its loads."
        return [*(self.cautions or ()), *[relabelled] * bool(self.label)]


class Floor(Section):
    """A slab in plan coordinates. A result holds only the part of it that its connection sees, which has `reach`."""

    outline: Annotated[tuple[Vertex, ...], Field(min_length=2, max_length=MOST_FLOOR_POINTS)] | None = None
    """The slab's boundary. A third number bulges the side that starts at that point, as in DXF."""
    openings: Annotated[tuple[Opening, ...], _FLOOR_LIMIT] = ()
    walls: Annotated[tuple[FloorWall, ...], _FLOOR_LIMIT] = ()
    source: PlanSource | None = None
    reach: Size | None = None
    """In a result: how far beyond the support's face this part of the floor is complete."""
    free_edges: Annotated[tuple[FreeEdge, ...], Field(max_length=MOST_FLOOR_POINTS)] = ()
    """In a result: the stretches of the outline that are near, in place of the whole."""
    neighbours: Annotated[tuple[Neighbour, ...], _FLOOR_LIMIT] = ()
    """In a result: the other connections that are near."""


class Case(Section):
    format: Literal[1] = 1
    name: Label | None = None
    level: Label | None = None
    """The floor, by which the parts list is totalled."""
    code: Annotated[str, WORD]
    method: Annotated[str, WORD] | None = None
    units: Annotated[Literal["si", "us"], WORD] = "si"
    """The units of bare numbers and of the results: mm, kN, kNm and MPa, or in, kip, kip-ft and psi."""
    packs: Versions = Field(default_factory=dict)
    """The version to use of each pack named, by id. Any other is taken at its newest."""
    options: Options = Field(default_factory=dict)
    """Inputs that a pack declares for itself."""
    slab: Slab
    support: Support
    head: Head | None = None
    footing: Footing | None = None
    integrity: Integrity | None = None
    at: Position | None = None
    """The support's centre on the floor; [0, 0] by default."""
    floor: Floor | None = None
    source: ConnectionSource | None = None
    edges: Edges | None = None
    notch: Notch | None = None
    openings: Annotated[tuple[Opening, ...], Field(max_length=MOST_OPENINGS), BeforeValidator(_empty_if_blank)] = ()
    loads: Loads
    beta: Beta | None = None
    reinforcement: Reinforcement = Reinforcement()
    overrides: Overrides = Field(default_factory=dict)

    @property
    def unit_system(self) -> UnitSystem:
        return US if self.units == US else SI

    @model_validator(mode="wrap")
    @classmethod
    def _add_case_units(cls, data: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        system = unit_system_of(data)
        if system is SI:
            return handler(data)
        if _contains_models(data, 4):
            message = "has a part that was built on its own, and so took its bare numbers as SI"
            raise RuleError("conflict", message, "Give each part as a mapping.")
        return handler(with_units(data, cls, system))

    @model_serializer(mode="wrap")
    def _with_units(self, dump: SerializerFunctionWrapHandler):  # type: ignore[no-untyped-def]
        """Writes the unit after each number of a US case, since the numbers are stored in SI.

        It has no return type, which would hide the schema.
        """
        return dump(self) if self.unit_system is SI else with_units(dump(self), Case)

    def si_data(self) -> dict[str, Any]:
        """Returns what was stated, in bare SI numbers to calculate with.

        `for_unit_system` converts such data back for use in this case.
        """
        in_si = self.model_copy(update={"units": SI.value})
        return in_si.model_dump(mode="json", exclude={"units"}, exclude_unset=True, exclude_none=True)


def unit_system_of(data: object) -> UnitSystem:
    """Returns the system of units that a case's plain data names."""
    named = data.get("units") if isinstance(data, Mapping) else None
    return US if isinstance(named, str) and named.strip().lower() == US else SI


def for_unit_system(sections: Mapping[str, Any], system: UnitSystem) -> dict[str, Any]:
    """Returns sections that are in bare SI numbers, written so that a case in this system of units reads them
    correctly.
    """
    return dict(sections if system is SI else with_units(sections, Case))


def _contains_models(data: object, depth: int) -> bool:
    inner = data.values() if isinstance(data, Mapping) else data if isinstance(data, list | tuple) else ()
    return isinstance(data, BaseModel) or (depth > 0 and any(_contains_models(item, depth - 1) for item in inner))

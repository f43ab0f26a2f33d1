"""The shape of a pack file, as models that generate its JSON Schema."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

PACK_ID = r"^[a-z0-9][a-z0-9._-]*$"
TEXT_KEYS = frozenset(
    {"pack", "version", "title", "clause", "equation", "source", "reading", "section", "message", "remedy"}
    | {"formula", "when", "demand", "capacity", "of", "unit", "symbol", "extends", "applies_to", "method", "name"}
    | {"failure"}
)

Text = Annotated[str, Field(min_length=1)]
Id = Annotated[str, Field(pattern=PACK_ID)]
Version = Annotated[str, Field(pattern=r"^[0-9]+\.[0-9]+\.[0-9]+$")]
Quantity = float | str
Constant = bool | float | str | list[float] | list[str]


class StrictModel(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


class TableSpec(StrictModel):
    of: Text
    """Formula for the key."""
    rows: Annotated[dict[str, Quantity], Field(min_length=1)]
    """Key to value. Numeric keys rise, and may carry a unit."""
    between: Literal["linear", "step", "refuse"] = "linear"
    """What a key between two rows gives; 'step' takes the row below."""
    outside: Literal["hold", "refuse"] = "refuse"
    """What a key beyond the first or last row gives."""


class Calculation(StrictModel):
    value: Constant | None = None
    """A constant, in the rule's unit."""
    formula: Text | None = None
    table: TableSpec | None = None
    empirical: bool | None = None
    """Operands and result are taken in N, mm and MPa, with no check of dimensions."""


class Described(StrictModel):
    title: Text | None = None
    equation: Text | None = None
    reading: Text | None = None
    """Why this is an interpretation and not the document's own statement."""


class CaseSpec(Calculation, Described):
    when: Text | None = None
    """The first case that holds is taken; the last may have no condition."""
    clause: Text | None = None


class Cited(Described):
    clause: Text
    source: Text | None = None
    """The document, where it is not the pack's own."""


class Typed(StrictModel):
    symbol: Text | None = None
    """The symbol as printed, where the name cannot say it; what follows '_' is the subscript."""
    unit: str | None = None
    type: Text | None = None
    """For an input: flag, text or a kind of object. Otherwise it follows from the rule."""
    choices: list[str] | list[float] | None = None
    min: Quantity | None = None
    max: Quantity | None = None
    above: Quantity | None = None
    remedy: Text | None = None
    """What to tell a user whose value is refused."""
    option: bool | None = None
    """A case sets it under 'options'."""
    compare_as: Literal["perimeter", "demand", "resistance", "steel"] | None = None
    """What it is set beside, in a comparison with an unrelated code."""
    per_load: bool | Literal["only"] | None = None
    """It is an option that each load may also set, under its own 'options'. With 'only', several cannot share one."""
    yields: bool | None = None
    """In a method: where the code has a rule of this name, or an annex has changed the one replaced, that stands."""


class InputSpec(Typed, Described):
    clause: Text = "input"
    source: Text | None = None
    default: Constant | None = None
    optional: bool | None = None
    """A case may leave it out; rules ask with given()."""


class ValueSpec(Calculation, Typed, Cited):
    when: Text | None = None
    """Where this does not hold, the value is not applicable."""
    cases: Annotated[list[CaseSpec], Field(min_length=1)] | None = None
    input: bool | None = None
    """A case may state the value, which is then not calculated."""
    headline: bool | None = None
    """The value is shown in a summary."""
    sheet: Literal["working", "value"] | None = None
    """On a calculation sheet: 'working' shows it though no check of strength needs it; 'value' omits its working."""
    drawn: Literal["control", "outer", "also", "never"] | None = None
    """For a perimeter: a plan shows it as the control perimeter, as that outside the studs, or under its own title."""


class ParameterSpec(ValueSpec):
    national: bool | None = None
    """Nationally determined: an annex may replace it, a method may not."""


class CheckSpec(Cited):
    demand: Text
    capacity: Text
    when: Text | None = None
    unit: str | None = None
    tags: list[str] | None = None
    """Words by which a program picks out kinds of check."""
    sheet: Literal["working"] | None = None
    """Sets the check out in full on a calculation sheet, as one of strength is, and not in the table of detailing."""
    failure: Text | None = None
    """What is wrong where it fails, as a sentence. {name} is replaced by that rule's value."""
    stands_for: Text | None = None
    """Another check, whose place it takes where it applies, and under whose name results list it."""
    yields: bool | None = None
    """In a method: where the code has a rule of this name, that stands."""


class MessageSpec(Cited):
    when: Text
    message: Text
    """{name} is replaced by that rule's value."""
    remedy: Text | None = None
    about: Text | None = None
    """The input to point the user at."""
    yields: bool | None = None
    """In a method: where the code has a rule of this name, that stands."""


class FormulaSpec(StrictModel):
    formula: Text


SupposedValues = Annotated[dict[str, Constant | FormulaSpec], Field(min_length=1)]


class CautionSpec(Cited):
    when: Text | None = None
    suppose: SupposedValues
    """The other values under which to check again, by name: each a constant in its rule's unit, or a formula."""
    message: Text
    """What is supposed, and why. {name} is replaced by that rule's own value, not the supposed one."""
    governs: bool = False
    """If true it is no mere caution: the checks of strength must pass under it too, and the worse result stands."""


class ZoneSpec(Cited):
    """A part of the slab that is checked and designed as a connection of its own, under all the same rules."""

    when: Text
    using: Annotated[dict[str, Text], Field(min_length=1)]
    """For each rule that differs there, the rule to take in its place."""


class ReplacementSpec(ParameterSpec):
    default: Constant | None = None
    optional: bool | None = None
    demand: Text | None = None
    capacity: Text | None = None
    tags: list[str] | None = None
    failure: Text | None = None
    suppose: SupposedValues | None = None
    governs: bool | None = None
    using: dict[str, Text] | None = None
    stands_for: Text | None = None
    message: Text | None = None
    about: Text | None = None
    sets_aside: list[Text] | None = None
    """In a method: the national rules that this change sets aside, on the authority of its clause."""
    if_present: bool | None = None
    """Nothing is done where the stack has no such rule."""


class WithdrawalSpec(Cited):
    yields: bool | None = None
    sets_aside: list[Text] | None = None
    if_present: bool | None = None


class SectionSpec(StrictModel):
    """A further section, to which the same rules apply. Its key ends the name of each repeated rule."""

    title: Text
    """Ends the title of each repeated rule."""
    clause: Text
    when: Text | None = None
    using: Annotated[dict[str, Text | list[int]], Field(min_length=1)]
    """For each rule that differs there, the rule to take in its place; or whole numbers, for a section with each."""
    repeat: Annotated[list[Text], Field(min_length=1)]
    """The rules that are wanted there. Those that lie between them and the rules that differ are repeated too."""
    follows: bool = True
    """Whether what a later pack changes in those rules is repeated too."""


class ExampleSpec(StrictModel):
    title: Text
    source: Text
    """Where the expected figures come from."""
    published: bool = True
    """False where no document prints the figures. Such an example cannot make its pack checked."""
    case: dict[str, Any]
    expect: dict[str, bool | float | str] = {}
    """Values by name, in their rules' units."""
    passes: list[str] = []
    fails: list[str] = []
    refused_by: list[str] = []
    notes: list[str] = []
    cautions: dict[str, float] | None = None
    """Exactly the cautions that the result must carry, each with its utilisation."""
    status: Text | None = None
    tolerance: Annotated[float, Field(gt=0, le=0.05)] = 0.002
    """The relative tolerance on the expected figures."""


class PackFile(StrictModel):
    """A pack's first file, which names it, or one of the files that it includes."""

    format: Literal[1] | None = None
    pack: Id | None = None
    version: Version | None = None
    title: Text | None = None
    source: Text | None = None
    """The document that the clauses refer to; by default the pack's title."""
    status: Literal["checked", "provisional"] | None = None
    """A pack that says it is checked is still provisional unless a published example of its own passes."""
    extends: Id | None = None
    applies_to: Id | None = None
    """Makes this a method, for the named pack and all that extend it."""
    method: Id | None = None
    """The name by which a case asks for this method; by default the pack's id."""
    default_method: Id | None = None
    parts: list[Id] = []
    """Files of rules that several codes share, read before the pack's own."""
    include: list[Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*\.ya?ml$")]] = []
    """Files beside this one, in the order of a report's sections."""
    section: Text | None = None
    """The heading for this file's rules."""
    inputs: dict[str, InputSpec] = {}
    parameters: dict[str, ParameterSpec] = {}
    values: dict[str, ValueSpec] = {}
    checks: dict[str, CheckSpec] = {}
    limits: dict[str, MessageSpec] = {}
    notes: dict[str, MessageSpec] = {}
    cautions: dict[str, CautionSpec] = {}
    sections: dict[str, SectionSpec] = {}
    zones: dict[str, ZoneSpec] = {}
    replace: dict[str, ReplacementSpec] = {}
    withdraw: dict[str, WithdrawalSpec] = {}
    examples: list[ExampleSpec] = []

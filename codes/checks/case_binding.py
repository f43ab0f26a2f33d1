"""Binds a case to its stack of rules: the inputs in base units, for the connection and for each load."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ...geometry.sites.site import Site
from ...kernel import (
    SI,
    Absence,
    Evaluation,
    FieldPath,
    InputError,
    Override,
    Pack,
    Place,
    Problem,
    RuleError,
    Stack,
    Unknown,
    suggest,
)
from ..case.draft import Draft, Locator
from ..case.given_rails import split_at_head
from ..case.model import Case, Reinforcement
from ..case.quantities import with_unit
from ..case.rule_inputs import (
    LINK_AMOUNTS,
    USUAL_PATHS,
    Fact,
    connection_facts,
    load_facts,
    overrides_depth,
    reinforcement_facts,
    states_moments,
)
from ..case.site_geometry import site_of
from ..case.wall_supports import wall_part
from ..packs.catalogue import Catalogue, VersionPin
from ..packs.name_clashes import route_facts
from ..packs.patterns import PATTERNS
from ..packs.required_rules import IRREGULARITY
from ..packs.shipped import shipped_packs
from .cancellation import checkpoint

Inputs = dict[str, Any]

# Stands for an input whose fault has been reported, so that nothing that uses it is reported too.
INVALID_INPUT = Unknown(Absence.ERROR, "", "its input is at fault")


@dataclass(frozen=True)
class LoadCombination:
    """One load combination, as inputs to the rules.

    Every combination of a connection has the same keys in `inputs`, so that each wholly replaces another. One with a
    `caution` stands for the load `stated`, under the other values that this caution supposes. One with a `group` acts
    on that group of close supports, and is paired with this connection's load `stated`. One with a `zone` is the load
    `stated` in that zone, such as inside a head.
    """

    name: str
    inputs: Inputs
    paths: Mapping[str, FieldPath]
    caution: str = ""
    stated: "LoadCombination | None" = None
    group: str = ""
    zone: str = ""

    @property
    def elsewhere(self) -> str:
        """Returns what starts the id of a check that is not of the connection's own section."""
        return "group" if self.group else self.zone


@dataclass
class Connection:
    """A case bound to its stack of rules.

    `inputs` describe the unreinforced slab, and `held` are the inputs that `reinforcement` fixes. `reinforcement` is
    the case's own, less what the rules have no use for, and less what is `within_head`. A zone's connection has the
    values that are `supposed` there.
    """

    name: str
    case: Case
    catalogue: Catalogue
    stack: Stack
    locate: Locator
    site: Site | None
    reinforcement: Reinforcement
    inputs: Inputs = field(default_factory=dict)
    held: Inputs = field(default_factory=dict)
    loads: list[LoadCombination] = field(default_factory=list)
    paths: dict[str, FieldPath] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    within_head: Reinforcement | None = None
    supposed: Inputs = field(default_factory=dict)

    def unreinforced(self) -> Evaluation:
        first = self.loads[0].inputs if self.loads else {}
        return Evaluation(self.stack, self.inputs | first | {"reinforcement": "none"}).supposing(self.supposed)

    def holding(self, fixed: Reinforcement) -> "Connection":
        """Returns the connection with this reinforcement fixed in place of its own."""
        other = replace(self, reinforcement=fixed, problems=list(self.problems), paths=dict(self.paths))
        other.held = _bind_facts(other, reinforcement_facts(fixed, self.case.slab, self.site), other.paths)
        return other

    def place(self, name: str, load: LoadCombination | None = None) -> Place:
        """Returns the place where an input was written, or would be."""
        rule = self.stack.rules.get(name)
        usual = ("options", name) if rule and rule.option else USUAL_PATHS.get(name, ())
        return self.locate((load.paths.get(name) if load else None) or self.paths.get(name) or usual)


def evaluate_each_load(
    evaluation: Evaluation, loads: Iterable[LoadCombination]
) -> Iterator[tuple[LoadCombination, Evaluation]]:
    """Yields each load with its evaluation.

    Each is derived from the one before, so that the geometry worked out for one load serves the next. A load under a
    caution is passed over where the caution does not apply.
    """
    supposed: dict[str, Evaluation] = {}
    for load in loads:
        checkpoint()
        evaluation = evaluation.changed(load.inputs)
        if not load.caution:
            yield load, evaluation
        elif not isinstance(values := evaluation.supposed_by(load.caution), Unknown):
            supposed[load.caution] = supposed.get(load.caution, evaluation).supposing(load.inputs | values)
            yield load, supposed[load.caution]


def varying_with(evaluation: Evaluation, loads: Sequence[LoadCombination]) -> frozenset[str]:
    """Returns the rules that can differ between these loads. Any other need be looked at under the first alone."""
    return (
        evaluation.stack.affected_by(set[str]().union(*(load.inputs for load in loads))) if loads[1:] else frozenset()
    )


def bind_case(draft: Draft, catalogue: Catalogue) -> Connection:
    """Binds a drafted case to the rules of its code and method.

    Faults in the inputs are gathered in `problems`. Raises InputError only where there are no rules to use.
    """
    case, locate = draft.case, draft.locate
    if case is None or not case.code or (case.stated("method") and not case.method):
        unnamed = Problem(locate(("code",)), "missing", "the code or the method is blank", "Name it.")
        raise InputError(draft.problems or [unnamed])
    pins = {name: VersionPin(version, locate(("packs", name))) for name, version in (case.packs or {}).items()}
    try:
        stack = catalogue.stack(case.code, case.method, (locate(("code",)), locate(("method",))), pins)
    except InputError as error:
        raise InputError([*draft.problems, *error.problems]) from None
    connection = Connection(draft.name, case, catalogue, stack, locate, site_of(case), case.reinforcement)
    connection.problems += draft.problems
    connection.warnings += draft.warnings
    _report_unused_pins(connection, catalogue)
    _apply_overrides(connection, catalogue)
    _drop_unsupported_reinforcement(connection)
    connection.warnings += unused_pack_warnings(stack, catalogue)

    site = connection.site
    if not draft.is_valid("support", "edges", "notch", "openings", "floor", "at", "head", "footing"):
        site = None
    if site and stack.shipped_name(IRREGULARITY) not in stack.rules and not site.is_square:
        message = f"is a polygon, or near a skew edge or another support, which {_stack_label(stack)} leaves out"
        remedy = "Use the newest versions of the packs. A code of your own needs the part 'connection'."
        connection.problems.append(Problem(locate(("support",)), "out_of_scope", message, remedy))
    facts = [*connection_facts(case, site), *_option_facts(connection, case.options, ("options",))]
    _refuse_cube_strength(connection)
    connection.inputs = _bind_facts(connection, facts, connection.paths)
    if case.overrides and _takes_input(stack, stack.shipped_name("depth_overridden")) and overrides_depth(case):
        connection.inputs[stack.shipped_name("depth_overridden")] = True
    if _takes_input(stack, stack.shipped_name("unit_system")) and case.unit_system is not SI:
        connection.inputs[stack.shipped_name("unit_system")] = case.units
    if site and site.wall and site.on_floor:
        site = _centre_on_punched_wall(connection, site)
    if site and site.column and not draft.problems:
        connection.reinforcement, connection.within_head = split_at_head(connection.reinforcement, site)
    elif site and case.head and not site.column:
        connection.warnings.append("The head does not project from both the column and the slab, so it is left out.")
    fixed = reinforcement_facts(connection.reinforcement, case.slab, None if draft.problems else site)
    connection.held = _bind_facts(connection, fixed, connection.paths)

    bound = []
    for index, load in enumerate(case.loads or ()):
        paths: dict[str, FieldPath] = {}
        facts = [*load_facts(case, load, index, site)]
        facts += _option_facts(connection, load.options, ("loads", index, "options")) if load.options else ()
        inputs = _bind_facts(connection, _as_the_rules_take_them(facts, stack), paths)
        for name in ("moments_given", stack.shipped_name("moments_given")):
            if _takes_input(stack, name):
                inputs[name] = states_moments(load)
        bound.append(LoadCombination(load.name or f"load {index + 1}", inputs, paths))
    if bound[1:]:
        _report_shared_load_options(connection)
    absent = {name: connection.inputs.get(name) for load in bound for name in load.inputs}
    connection.loads = [LoadCombination(load.name, absent | load.inputs, load.paths) for load in bound]
    return connection


def _report_shared_load_options(connection: Connection) -> None:
    case, rules = connection.case, connection.stack.rules
    for name in (name for name in case.options or () if name in rules and rules[name].per_load):
        remedy = f"A load has its own under its 'options', or in a schedule as load_option_{name}."
        if rules[name].per_load == "only":
            message = "belongs to one load, and cannot hold for several"
            connection.problems.append(Problem(connection.locate(("options", name)), "conflict", message, remedy))
        elif not any(load.options for load in case.loads):
            connection.warnings.append(f"The option {name} holds for every load. {remedy}")


def _as_the_rules_take_them(facts: list[Fact], stack: Stack) -> Iterator[Fact]:
    """Yields a load's facts, with the moments that its eccentricities stand for if a pack reads those."""
    stated = {fact.name: fact for fact in facts}
    needless = "beta" in stated and not _takes_input(stack, "beta_method")
    yield from (fact for fact in facts if not (needless and fact.name == "beta_method"))
    for offset, moment, sign in (("e_x", "M_y", -1), ("e_y", "M_x", 1)):
        if (
            {offset, "V_Ed"} <= stated.keys()
            and moment in _moments_read(stack)
            and stated[offset].value
            and stated["V_Ed"].value
        ):
            yield Fact(moment, sign * stated[offset].value * stated["V_Ed"].value / 1000, stated[offset].path)


@lru_cache(maxsize=64)
def _moments_read(stack: Stack) -> frozenset[str]:
    users = (rule for rule in stack.rules.values() if rule.name not in ("e_x", "e_y"))
    return frozenset(name for rule in users for name in rule.uses if name in ("M_x", "M_y"))


def _centre_on_punched_wall(connection: Connection, site: Site) -> Site:
    """Moves the origin to the centre of as much of a floor's wall as the rules take to be punched."""
    case, length = connection.case, connection.unreinforced().get("wall_length")
    part = wall_part(case.floor, case.support, case.at or (0.0, 0.0))
    if not (length and part):
        return site
    if (shortest := min(math.dist(wall.start, wall.end) for wall in part.walls)) < 2 * length:
        message = f"is at a wall {shortest:g} mm long, which is under twice the {length:g} mm that is punched"
        problem = Problem(connection.locate(("support",)), "out_of_scope", message, "Describe that wall as a column.")
        connection.problems.append(problem)
    connection.site = site = site_of(case, length) or site
    connection.inputs |= _bind_facts(connection, [Fact("site", site, ("support",))], connection.paths)
    return site


def _takes_input(stack: Stack, name: str) -> bool:
    return name in stack.rules and stack.rules[name].takes_input


def unused_pack_warnings(stack: Stack, catalogue: Catalogue) -> list[str]:
    """Returns a warning if the user gave packs of their own and the case uses none of them."""
    own = dict.fromkeys(pack.id for pack in catalogue.own)
    if not own or any(pack.id in own for pack in stack.packs):
        return []
    return [f"None of your own packs ({', '.join(own)}) is used: the case is under {_stack_label(stack)}."]


def _report_unused_pins(connection: Connection, catalogue: Catalogue) -> None:
    """Reports pinned versions that have no effect.

    A pin on a pack of another code is only a warning, but a misspelt one is an error, since it would leave the intended
    pack free to change.
    """
    for name in connection.case.packs or {}:
        if not catalogue.versions(name):
            remedy = suggest(name, {pack.id for pack in catalogue.packs})
            place = connection.locate(("packs", name))
            connection.problems.append(Problem(place, "unknown_name", f"no pack {name!r} is installed", remedy))
        elif all(pack.id != name for pack in connection.stack.packs):
            connection.warnings.append(_unused_warning(connection, ("packs", name)))


def _drop_unsupported_reinforcement(connection: Connection) -> None:
    """Drops, with a warning, links or a pattern that only other rules have, so that the case can be tried under these
    rules.

    A whole layout of that kind counts as no reinforcement: a pass must never refer to other steel than was given.
    """
    fixed, stack = connection.reinforcement, connection.stack
    offered = stack.types["pattern"].choices if "pattern" in stack.rules else ()
    if fixed and fixed.kind == "links" and not stack.rules.keys() >= {*LINK_AMOUNTS}:
        warning, rest = _unused_warning(connection, ("reinforcement",)) + " Links are not covered.", Reinforcement()
    elif fixed and offered and fixed.pattern in PATTERNS and fixed.pattern not in offered:
        warning, rest = (
            _unused_warning(connection, ("reinforcement", "pattern")),
            fixed.model_copy(update={"pattern": "auto"}),
        )
    else:
        return
    if fixed.complete and not isinstance(fixed.rails, tuple):
        warning, rest = f"{warning} The given layout counts for nothing.", Reinforcement(kind="none")
    connection.reinforcement = rest
    connection.warnings.append(warning)


def _apply_overrides(connection: Connection, catalogue: Catalogue) -> None:
    """Applies the case's overrides to its stack.

    A name that only another family of codes has gives a warning, not an error.
    """
    overrides = []
    for name, pin in (connection.case.overrides or {}).items():
        path = ("overrides", name)
        if name not in connection.stack.rules and catalogue.is_rule_of_other_code(name, connection.stack):
            connection.warnings.append(_unused_warning(connection, path))
        elif (pin.value is None) != (pin.formula is None):
            value = _with_case_unit(connection, name, pin.value)
            overrides.append(Override(name, value, pin.formula, pin.reason or "", connection.locate(path)))
    try:
        if overrides:
            connection.stack = connection.stack.overridden(overrides)
    except InputError as error:
        connection.problems += error.problems


def _option_facts(connection: Connection, options: Mapping[str, Any] | None, where: FieldPath) -> Iterator[Fact]:
    """Yields the case's options, or a load's, as facts.

    An option of some other pack gives only a warning, so that a case can be tried under another code.
    """
    rules = connection.stack.rules
    for name, value in (options or {}).items():
        path = (*where, name)
        if where[1:] and name in rules and rules[name].option and not rules[name].per_load:
            message, remedy = "is the same for every load", "Give it under the case's own 'options'."
            connection.problems.append(Problem(connection.locate(path), "unknown_key", message, remedy))
        elif name in rules and rules[name].option:
            if value is not None:
                yield Fact(name, _with_case_unit(connection, name, value), path)
        elif _is_option(name, shipped_packs()) or _is_option(name, connection.catalogue.added):
            connection.warnings.append(_unused_warning(connection, path))
        else:
            remedy = (
                "Give it under 'overrides'." if name in rules else suggest(name, [n for n in rules if rules[n].option])
            )
            connection.problems.append(Problem(connection.locate(path), "unknown_key", "is not an option", remedy))


def _with_case_unit(connection: Connection, name: str, value: Any) -> Any:
    """Adds the US unit to a bare number in an option or an override of a US case.

    It is done here because only the rules know the dimension.
    """
    system, stack = connection.case.unit_system, connection.stack
    if system is SI or name not in stack.rules:
        return value
    unit = system.unit(stack.unit(name))
    return [with_unit(item, unit) for item in value] if isinstance(value, list) else with_unit(value, unit)


def _is_option(name: str, packs: Iterable[Pack]) -> bool:
    return any(
        entry.name == name and (getattr(entry.spec, "option", None) or getattr(entry.spec, "per_load", None))
        for pack in packs
        for entry in pack.entries
    )


def _refuse_cube_strength(connection: Connection) -> None:
    slab, stack = connection.case.slab, connection.stack
    if slab and slab.stated("fcu") and not slab.stated("fck") and not _takes_input(stack, stack.shipped_name("f_cu")):
        message = f"is a cube strength, which {_stack_label(stack)} does not use"
        remedy = "Give the cylinder strength, which is lower, as fck; or the grade with both strengths, as in C32/40."
        connection.problems.append(Problem(connection.locate(("slab", "fcu")), "out_of_scope", message, remedy))


def _bind_facts(connection: Connection, facts: Iterable[Fact], paths: dict[str, FieldPath]) -> Inputs:
    stack, inputs = connection.stack, {}
    for fact in route_facts(stack, facts):
        rule = stack.rules.get(fact.name)
        if not rule or not rule.takes_input:
            if fact.essential:
                message = f"is not covered by {_stack_label(stack)}"
                remedy = "Remove it, or choose a code and method that cover it."
                connection.problems.append(Problem(connection.locate(fact.path), "out_of_scope", message, remedy))
            elif (warning := _unused_warning(connection, fact.path)) not in connection.warnings:
                connection.warnings.append(warning)
            continue
        paths[fact.name] = fact.path
        try:
            inputs[fact.name] = INVALID_INPUT if fact.value is None else stack.convert(fact.name, fact.value)
        except RuleError as error:
            connection.problems.append(error.at(connection.locate(fact.path)))
            inputs[fact.name] = INVALID_INPUT
    return inputs


def _unused_warning(connection: Connection, path: FieldPath) -> str:
    return f"{connection.locate(path).field} is unused: it has no meaning under {_stack_label(connection.stack)}."


def _stack_label(stack: Stack) -> str:
    code = [pack.id for pack in stack.packs if not pack.header.applies_to][-1]
    method = stack.packs[-1].header
    return f"{code} with the method {method.method or method.pack}" if method.applies_to else code

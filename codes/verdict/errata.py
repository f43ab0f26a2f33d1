"""Tells which of the known faults in a result's versions touched it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from ...kernel import FLAG, Absence, Evaluation, Pack, Type, Unknown, Verdict, number
from ...kernel.formulas.parser import Formula, parse_formula
from ...kernel.formulas.values import NotApplicableError, Values
from ...kernel.layering.rules import aliased_formula
from ..case.rule_inputs import states_moments
from ..checks.connection import Combination
from ..packs.catalogue import Catalogue
from ..packs.shipped import is_shipped, shipped_pack
from .as_built import AsBuilt

if TYPE_CHECKING:
    from ...kernel.reading.errata_files import Erratum

# Before a name, in an erratum's formula: what the result had for it.
WAS = "was_"
# What an erratum's formula may use besides the rules.
FACTS: dict[str, Type] = {
    "utilisation": number(),
    f"{WAS}utilisation": number(),
    "layout_moved": FLAG,
    "zero_moments_beside_others": FLAG,
}


class Effect(StrEnum):
    """From the least to the gravest."""

    UNTOUCHED = "untouched"
    POSSIBLE = "may_be_affected"
    AFFECTED = "affected"


@dataclass(frozen=True)
class Notice:
    """An erratum of this `version` of a `pack`, and its `effect` on one connection."""

    id: str
    pack: str
    version: str
    effect: Effect
    title: str
    fault: str
    action: str


def errata_of(versions: Mapping[str, str], catalogue: Catalogue) -> Iterator[tuple[Pack, "Erratum"]]:
    """Those that name one of these versions, each with the pack that tells of it: the newest, where several do."""
    for pack_id, version in versions.items():
        known = {erratum.id: (pack, erratum) for pack in tellers(pack_id, catalogue) for erratum in pack.errata.entries}
        yield from (found for found in known.values() if version in found[1].versions)


def tellers(pack_id: str, catalogue: Catalogue) -> list[Pack]:
    """The versions that may hold errata, the oldest first. An archived version never does."""
    newest = catalogue.pack(pack_id)
    return [shipped_pack(pack_id)] if newest and is_shipped(newest) else catalogue.versions(pack_id)


def notices(built: AsBuilt) -> list[Notice]:
    """One fault may be in several packs of a stack, under one id. It is told once, at its gravest."""
    found: dict[str, Notice] = {}
    for pack, erratum in errata_of(built.record.versions, built.catalogue):
        effect = _effect(erratum, pack, built)
        if erratum.id not in found or _gravity(effect) > _gravity(found[erratum.id].effect):
            words = (erratum.title, erratum.fault, erratum.action)
            found[erratum.id] = Notice(erratum.id, pack.id, built.record.versions[pack.id], effect, *words)
    return list(found.values())


def _gravity(effect: Effect) -> int:
    return list(Effect).index(effect)


def _effect(erratum: "Erratum", pack: Pack, built: AsBuilt) -> Effect:
    """One load is enough."""
    formula = erratum.affected
    if built.connection and is_shipped(pack):
        aliases = dict(built.connection.stack.aliases)
        aliases |= {WAS + name: WAS + alias for name, alias in aliases.items()}
        formula = parse_formula(aliased_formula(formula.text, aliases))
    answers = [_holds(formula, built, index, *loaded) for index, loaded in enumerate(built.evaluations)]
    if True in answers:
        return Effect.AFFECTED
    return Effect.POSSIBLE if None in answers or not answers else Effect.UNTOUCHED


def _holds(formula: Formula, built: AsBuilt, index: int, load: Combination, evaluation: Evaluation) -> bool | None:
    """None where it cannot be told."""
    values = Values({}, {})
    for name in formula.names:
        value = _fact(name, built, index, load) if name in FACTS else _figure(name, built, evaluation)
        if value is None:
            value = Unknown(Absence.MISSING, name, "there is no such figure")
        (values.unknown if isinstance(value, Unknown) else values)[name] = value
    try:
        answer = evaluation.stack.compiler.compile(formula)(values)
    except (LookupError, ArithmeticError, ValueError, TypeError, AttributeError, NotApplicableError):
        return None
    return answer if isinstance(answer, bool) else None


def _figure(name: str, built: AsBuilt, evaluation: Evaluation) -> Any:
    if name not in evaluation.stack.rules:
        return built.record.figures.get(name.removeprefix(WAS)) if name.startswith(WAS) else None
    value = evaluation[name]
    return value.utilisation if isinstance(value, Verdict) else value


def _fact(name: str, built: AsBuilt, index: int, load: Combination) -> Any:
    if name == "layout_moved":
        return built.layout_moved
    if name == "zero_moments_beside_others":
        loads = built.connection.case.loads if built.connection else ()
        written = bool(loads[index].stated("Mx", "My", "ex", "ey"))
        return written and not states_moments(loads[index]) and any(map(states_moments, loads))
    if name == "utilisation":
        findings = built.outcome.judgement.governing_by_load() if built.outcome.judgement else ()
        return max((found.verdict.utilisation for found in findings if found.load.name == load.name), default=None)
    return built.record.utilisations.get(load.name)

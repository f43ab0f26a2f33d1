"""Finds which of the known faults in the versions of a result's packs affected that result."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from ...kernel import FLAG, Absence, Evaluation, Pack, Type, Unknown, Verdict, number
from ...kernel.formulas.parser import Formula, parse_formula
from ...kernel.formulas.values import NotApplicableError, Values
from ...kernel.layering.rules import aliased_formula
from ..case.rule_inputs import states_moments
from ..checks.case_binding import LoadCombination
from ..checks.cautions import governing_caution
from ..packs.catalogue import Catalogue
from ..packs.shipped import is_shipped, shipped_pack
from .as_built import AsBuilt

if TYPE_CHECKING:
    from ...kernel.reading.errata_files import Erratum

# In an erratum's formula, a name with this prefix means the value that the result recorded for it.
RECORDED_PREFIX = "was_"
# What an erratum's formula may use besides the rules.
ERRATUM_FACTS: dict[str, Type] = {
    "utilisation": number(),
    f"{RECORDED_PREFIX}utilisation": number(),
    "layout_moved": FLAG,
    "zero_moments_beside_others": FLAG,
}


class Effect(StrEnum):
    """How an erratum bears on a result, from the least serious to the most."""

    UNTOUCHED = "untouched"
    POSSIBLE = "may_be_affected"
    AFFECTED = "affected"


@dataclass(frozen=True)
class ErratumNotice:
    """An erratum of this `version` of a `pack`, and its `effect` on one connection."""

    id: str
    pack: str
    version: str
    effect: Effect
    title: str
    fault: str
    action: str


def errata_of(versions: Mapping[str, str], catalogue: Catalogue) -> Iterator[tuple[Pack, "Erratum"]]:
    """Yields each erratum that names one of these versions, with the newest pack that lists it."""
    for pack_id, version in versions.items():
        known = {
            erratum.id: (pack, erratum)
            for pack in packs_with_errata(pack_id, catalogue)
            for erratum in pack.errata.entries
        }
        yield from (found for found in known.values() if version in found[1].versions)


def packs_with_errata(pack_id: str, catalogue: Catalogue) -> list[Pack]:
    """Returns the versions of a pack that may list errata, the oldest first. An archived version never does."""
    newest = catalogue.pack(pack_id)
    return [shipped_pack(pack_id)] if newest and is_shipped(newest) else catalogue.versions(pack_id)


def errata_notices(built: AsBuilt) -> list[ErratumNotice]:
    """Returns a notice for each erratum of a result's versions.

    An erratum that several packs list under one id is reported once, with its most serious effect.
    """
    found: dict[str, ErratumNotice] = {}
    for pack, erratum in errata_of(built.record.versions, built.catalogue):
        effect = _effect(erratum, pack, built)
        if erratum.id not in found or _severity(effect) > _severity(found[erratum.id].effect):
            words = (erratum.title, erratum.fault, erratum.action)
            found[erratum.id] = ErratumNotice(erratum.id, pack.id, built.record.versions[pack.id], effect, *words)
    return list(found.values())


def _severity(effect: Effect) -> int:
    return list(Effect).index(effect)


def _effect(erratum: "Erratum", pack: Pack, built: AsBuilt) -> Effect:
    """Returns an erratum's effect on a connection, which is affected if the formula holds under any one load."""
    formula = erratum.affected
    if built.connection and is_shipped(pack):
        aliases = dict(built.connection.stack.aliases)
        aliases |= {RECORDED_PREFIX + name: RECORDED_PREFIX + alias for name, alias in aliases.items()}
        formula = parse_formula(aliased_formula(formula.text, aliases))
    answers = [_formula_holds(formula, built, index, *loaded) for index, loaded in enumerate(built.evaluations)]
    if True in answers:
        return Effect.AFFECTED
    return Effect.POSSIBLE if None in answers or not answers else Effect.UNTOUCHED


def _formula_holds(
    formula: Formula, built: AsBuilt, index: int, load: LoadCombination, evaluation: Evaluation
) -> bool | None:
    """Returns whether an erratum's formula holds under one load, or None if it cannot be evaluated."""
    values = Values({}, {})
    for name in formula.names:
        value = _fact_value(name, built, index, load) if name in ERRATUM_FACTS else _rule_value(name, built, evaluation)
        if value is None:
            value = Unknown(Absence.MISSING, name, "there is no such figure")
        (values.unknown if isinstance(value, Unknown) else values)[name] = value
    try:
        answer = evaluation.stack.compiler.compile(formula)(values)
    except (LookupError, ArithmeticError, ValueError, TypeError, AttributeError, NotApplicableError):
        return None
    return answer if isinstance(answer, bool) else None


def _rule_value(name: str, built: AsBuilt, evaluation: Evaluation) -> Any:
    if name not in evaluation.stack.rules:
        return (
            built.record.figures.get(name.removeprefix(RECORDED_PREFIX)) if name.startswith(RECORDED_PREFIX) else None
        )
    value = evaluation[name]
    return value.utilisation if isinstance(value, Verdict) else value


def _fact_value(name: str, built: AsBuilt, index: int, load: LoadCombination) -> Any:
    if name == "layout_moved":
        return built.layout_moved
    if name == "zero_moments_beside_others":
        loads = built.connection.case.loads if built.connection else ()
        written = bool(loads[index].stated("Mx", "My", "ex", "ey"))
        return written and not states_moments(loads[index]) and any(map(states_moments, loads))
    if name == "utilisation":
        findings = built.outcome.judgement.governing_by_load() if built.outcome.judgement else ()
        named = ((found.load.stated if governing_caution(found) else found.load, found) for found in findings)
        return max((found.verdict.utilisation for own, found in named if own and own.name == load.name), default=None)
    return built.record.utilisations.get(load.name)

"""Checks that a pack's errata can be read, and that each says in the pack's own terms whom it affects."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ...kernel import FLAG, Pack, Place, Problem, RuleError, Stack, Type, number, suggest
from ...kernel.formulas.type_inference import TypeInference
from ...kernel.layering.rules import Kind
from ...kernel.reading.errata_files import Erratum, errata_path
from ..packs.archive import shipped_versions, version_order
from ..packs.shipped import is_shipped
from ..packs.user_folders import yaml_files
from ..verdict.errata import ERRATUM_FACTS, RECORDED_PREFIX


def errata_faults(pack: Pack, stacks: Sequence[Stack]) -> Iterator[Problem]:
    """Yields the problems in a pack's errata.

    A formula must suit one of the `stacks` in which the pack loads. A user's earlier versions need not be installed.
    """
    yield from pack.errata.problems
    for erratum in pack.errata.entries:
        for version in erratum.versions:
            later = version_order(version) > version_order(pack.version)
            if later or (is_shipped(pack) and version not in shipped_versions(pack.id)[:-1]):
                message = f"the erratum names {version}, which is not an earlier version of {pack.id}"
                yield Problem(erratum.place, "version", message, "Correct its 'versions'.")
        faults = [_formula_problem(erratum, stack) for stack in stacks]
        if faults and faults[0] and all(faults):
            yield faults[0]


def stray_errata(folder: Path, packs: Sequence[Pack]) -> Iterator[Problem]:
    """Yields a problem for each file that is named as errata, but that no pack will read."""
    read = {
        path.resolve()
        for pack in packs
        for first in [Path(pack.document.file)]
        for path in (first, errata_path(first), *map(first.with_name, pack.header.include))
    }
    remedy = "Put errata.yaml beside a pack.yaml, or NAME.errata.yaml beside NAME.yaml."
    for path in yaml_files(folder):
        if "errata" in path.name.lower().split(".") and path.resolve() not in read:
            yield Problem(Place(str(path)), "unused", "belongs to no pack", remedy)


def _formula_problem(erratum: Erratum, stack: Stack) -> Problem | None:
    types: dict[str, Type] = {
        name: number() if rule.kind is Kind.CHECK else stack.types[name]
        for name, rule in stack.rules.items()
        if rule.kind is not Kind.CAUTION
    }
    types = {RECORDED_PREFIX + name: kind for name, kind in types.items()} | types | ERRATUM_FACTS
    for name in erratum.affected.names:
        if name not in types:
            return Problem(erratum.place, "unknown_name", f"uses the unknown name {name}", suggest(name, types))
    try:
        TypeInference(types, stack.primitives).require(erratum.affected.tree, FLAG)
    except RuleError as error:
        return error.at(erratum.place)
    return None

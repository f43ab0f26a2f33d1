"""Runs a stored result again, and lists all that has changed and each known fault that affected it."""

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...geometry.patterns.arrangement import Studding
from ...geometry.sites.rails import Rails
from ...kernel import FieldPath, InputError, Place, Problem, RuleError
from ...kernel.reading.yaml_and_json import field_name
from ...kernel.units.conversion import parse_unit
from ..case.draft import draft_case
from ..design.one_connection import run_connection
from ..packs.archive import hashes_on_released_parts
from ..packs.catalogue import Catalogue, catalogue_for
from ..packs.shipped import is_shipped
from ..result.connection_result import ConnectionResult
from ..result.json_entries import finite_or_none
from ..search import Proposal
from ..verdict.as_built import AsBuilt, RecordedResult
from ..verdict.decision import Effort, Status
from ..verdict.errata import Effect, ErratumNotice, errata_notices, packs_with_errata
from .stored_result import StoredConnection, StoredInputs, StoredPack, StoredResult, StoredValue

_VERDICT_KEYS = ("status", "utilisation", "governing_check", "governing_load", "location")


@dataclass(frozen=True)
class ResultChange:
    """One thing that changed. `kind` is pack, verdict, load, layout, clause, formula, check or value. None stands for
    absence.

    `parts_only` marks a pack whose own files are as they were, and whose hash differs through the shared parts alone.
    """

    kind: str
    name: str
    was: Any
    now: Any
    parts_only: bool = False


@dataclass(frozen=True)
class AsBuiltVerdict:
    """The verdict of the newest rules on the reinforcement that was stored, or on the unreinforced slab if it had none.

    `passes` is None where they give no verdict, and `reason` then says why. `failed` are the checks that fail.
    """

    passes: bool | None
    utilisation: float | None = None
    governing_check: str | None = None
    failed: tuple[str, ...] = ()
    reason: str = ""


@dataclass(frozen=True)
class Rerun:
    """The outcome of running one stored connection again.

    A connection that was refused for its input has no stored inputs, and is not `run`. `errors` kept it from being
    checked now. For one that had passed, `as_built` is the check of what was stored, and `errata` are those that
    affected it or may have. It is `in_doubt` if there are any, or if it was made under superseded shipped rules and no
    longer passes as built.
    """

    name: str
    run: bool
    changes: tuple[ResultChange, ...] = ()
    errors: tuple[Problem, ...] = ()
    errata: tuple[ErratumNotice, ...] = ()
    as_built: AsBuiltVerdict | None = None
    in_doubt: bool = False


@dataclass(frozen=True)
class Verification:
    """The outcome of running a whole stored result again.

    `rules` are the folders of the user's packs that were read.
    """

    unchanged: bool
    rules: tuple[str, ...]
    connections: tuple[Rerun, ...]

    @property
    def exit_status(self) -> int:
        """Returns 0 if nothing changed or is in doubt, 2 if a connection cannot be run as it was, and otherwise 1."""
        if any(rerun.errors for rerun in self.connections):
            return 2
        return int(not self.unchanged or any(rerun.in_doubt for rerun in self.connections))


def verify(stored: StoredResult, rules: Sequence[Path] | None, *, pinned: bool = False, file: str = "") -> Verification:
    """Runs a stored result again under the current rules or, if `pinned`, under the recorded versions.

    Raises InputError. `rules` are the folders of the user's packs; None takes those that the result names.
    """
    inputs = [connection.inputs for connection in stored.connections if connection.inputs]
    if not inputs:
        message = "holds no connection that was checked, so there is nothing to run again"
        raise InputError([Problem(Place(file), "missing", message, "Correct the case, and design it again.")])
    if rules is None:
        rules = list(dict.fromkeys(Path(folder) for found in inputs for folder in found.rules))
        if absent := [str(folder) for folder in rules if not os.path.isdir(folder)]:
            message = f"was made with the packs in {', '.join(absent)}, which cannot be found from here"
            raise InputError([Problem(Place(file), "file", message, "Name their folder with --rules.")])
    catalogue = catalogue_for(rules)
    hashes = {pack.sha256 for connection in stored.connections for pack in connection.packs}
    recorded = catalogue.as_recorded(hashes) if pinned else catalogue
    reruns = []
    for index, was in enumerate(stored.connections):
        rerun = _rerun(was, recorded, pinned, Place(file, field=f"connections[{index}].inputs"))
        passed = was.status in (Status.OK_UNREINFORCED, Status.OK_REINFORCED)
        reruns.append(_add_as_built_review(rerun, was, was.inputs, catalogue) if was.inputs and passed else rerun)
    unchanged = not any(rerun.changes or rerun.errors for rerun in reruns)
    return Verification(unchanged, tuple(map(str, rules)), tuple(reruns))


def _add_as_built_review(rerun: Rerun, was: StoredConnection, inputs: StoredInputs, catalogue: Catalogue) -> Rerun:
    figures = {name: _in_base_units(found) for name, found in was.values.items()}
    figures |= {check.id: check.utilisation for check in was.checks}
    record = RecordedResult(
        inputs.case,
        {pack.id: pack.version for pack in was.packs},
        Status(was.status),
        was.layout.model_dump() if was.layout else None,
        figures,
        {load.name: load.utilisation for load in was.loads if load.utilisation is not None},
        was.neighbour_layouts,
    )
    built = AsBuilt(record, catalogue)
    errata = tuple(notice for notice in errata_notices(built) if notice.effect is not Effect.UNTOUCHED)
    standing = _as_built_verdict(built)
    superseded = any(_is_superseded(pack, catalogue) for pack in was.packs)
    in_doubt = bool(errata) or (superseded and not standing.passes)
    # An erratum that cannot be read may be the one that affects it.
    unread = (
        fault
        for pack in was.packs
        for version in packs_with_errata(pack.id, catalogue)
        for fault in version.errata.problems
    )
    return replace(rerun, errors=(*rerun.errors, *unread), errata=errata, as_built=standing, in_doubt=in_doubt)


def _is_superseded(stored: StoredPack, catalogue: Catalogue) -> bool:
    """Returns whether a stored pack's shipped rules, its own or those of its shared parts, have changed since."""
    newest = catalogue.pack(stored.id)
    if not newest or newest.sha256 == stored.sha256:
        return False
    return is_shipped(newest) or stored.sha256 in hashes_on_released_parts(newest)


def _in_base_units(stored: StoredValue) -> Any:
    """Returns a stored value in base units, or None if its unit is not known."""
    try:
        scale = parse_unit(stored.unit).scale
    except RuleError:
        return None
    if isinstance(stored.value, list):
        return tuple(item * scale if isinstance(item, float) else item for item in stored.value)
    return stored.value * scale if isinstance(stored.value, float) else stored.value


def _as_built_verdict(built: AsBuilt) -> AsBuiltVerdict:
    judgement, obstacle = built.outcome.judgement, built.blocking_problem
    if obstacle or not judgement or not judgement.governing:
        return AsBuiltVerdict(None, reason=obstacle.message if obstacle else built.outcome.reason)
    governing, failed = judgement.governing, dict.fromkeys(found.id for found in judgement.failures)
    utilisation = finite_or_none(governing.verdict.utilisation)
    return AsBuiltVerdict(built.outcome.status.passed, utilisation, governing.id, tuple(failed))


def _rerun(
    was: StoredConnection, catalogue: Catalogue, pinned: bool, place: Place, known: Proposal | None = None
) -> Rerun:
    if not was.inputs:
        missing = Problem(place, "missing", "is missing, so the connection cannot be run again", "Design it again.")
        return Rerun(was.name, run=False, errors=() if was.status == Status.INVALID else (missing,))

    def locate(path: FieldPath) -> Place:
        return replace(place, field=field_name((place.field, "case", *path)))

    case = dict(was.inputs.case)
    if pinned:
        case["packs"] = {pack.id: pack.version for pack in was.packs}
    elif isinstance(pins := case.get("packs"), dict):
        # A pinned version that is gone is a change to be shown with its effects, and no reason to stop.
        case["packs"] = {n: v for n, v in pins.items() if v in catalogue.version_numbers(n)}
    effort = Effort.CHECK if was.inputs.task == "check" else Effort.BEST
    result = run_connection(draft_case(case, locate, was.name), catalogue, effort, known)
    if not result.connection:
        installed = {pack.id: catalogue.pack(pack.id) for pack in was.packs}
        now = {name: {"version": pack.version, "sha256": pack.sha256} for name, pack in installed.items() if pack}
        return Rerun(
            was.name,
            True,
            tuple(_changed_items("pack", _comparable_items(was, was)["pack"], now)),
            tuple(result.errors),
        )
    again_now = StoredConnection.model_validate(replace(result, find_remedies=None).to_dict())
    before, after = _comparable_items(was, again_now), _comparable_items(again_now, was)
    # Where it is refused now, every figure is gone, and the errors say more than a list of them would.
    newly_refused = result.status is Status.INVALID and was.status != Status.INVALID
    kinds = ("pack", "verdict") if newly_refused else before
    untouched = {(pack.id, digest) for pack in result.packs for digest in hashes_on_released_parts(pack)}
    changes = tuple(
        replace(drift, parts_only=kind == "pack" and bool(drift.was) and (drift.name, drift.was["sha256"]) in untouched)
        for kind in kinds
        for drift in _changed_items(kind, before[kind], after[kind])
    )
    if (
        pinned
        and not known
        and any(each.kind == "layout" for each in changes)
        and (earlier := _proposal_of(was, result))
    ):
        # No version of the packs pins the search. The calculation is reproduced if it is the same for the stored studs.
        again = _rerun(was, catalogue, pinned, place, earlier)
        if not again.changes:
            return again
    return Rerun(was.name, True, changes, tuple(result.errors) if newly_refused else ())


def _proposal_of(was: StoredConnection, now: ConnectionResult) -> Proposal | None:
    """Returns the layout that was designed and stored, or None if the case gave it whole."""
    site, layout = now.connection and now.connection.site, was.layout
    if not (now.connection and site and layout and layout.rails) or now.connection.reinforcement.complete:
        return None
    rails = Rails(tuple(tuple(map(site.axes.from_plan, rail.studs)) for rail in layout.rails))
    studding = Studding(0.0, 0.0, max(map(len, rails.rails)))
    return Proposal(studding, layout.pattern, layout.rails[0].diameter, rails, "") if all(rails.rails) else None


def _comparable_items(connection: StoredConnection, other: StoredConnection) -> dict[str, dict[str, Any]]:
    """Returns the items of a stored connection that are compared with the other's, by kind and then by name.

    A clause or a formula is compared only where both state it.
    """
    data = connection.model_dump()
    mine, theirs = ({**each.values, **{check.id: check for check in each.checks}} for each in (connection, other))
    pairs = {name: (cited, theirs[name]) for name, cited in mine.items() if name in theirs}
    return {
        "pack": {pack.pop("id"): pack for pack in data["packs"]},
        "verdict": {key: data[key] for key in _VERDICT_KEYS},
        "load": {load.pop("name"): load for load in data["loads"]},
        "layout": {"layout": data["layout"]},
        "clause": {name: a.own_clause for name, (a, b) in pairs.items() if None not in (a.clause, b.clause)},
        "formula": {name: a.formula for name, (a, b) in pairs.items() if None not in (a.formula, b.formula)},
        "check": {check.pop("id"): check for check in data["checks"]},
        "value": data["values"],
    }


def _changed_items(kind: str, was: Mapping[str, Any], now: Mapping[str, Any]) -> Iterator[ResultChange]:
    return (
        ResultChange(kind, n, was.get(n), now.get(n))
        for n in {**was, **now}
        if not _nearly_equal(was.get(n), now.get(n))
    )


def _nearly_equal(was: Any, now: Any) -> bool:
    """Returns whether two stored items are equal.

    Numbers may differ in their last digits, as they do between machines.
    """
    if isinstance(was, dict) and isinstance(now, dict):
        return all(_nearly_equal(was[key], now[key]) for key in was)
    if isinstance(was, list | tuple) and isinstance(now, list | tuple):
        return len(was) == len(now) and all(map(_nearly_equal, was, now))
    if isinstance(was, float) and isinstance(now, float):
        return math.isclose(was, now, rel_tol=1e-9, abs_tol=1e-9)
    return bool(was == now)

"""Designs a building's connections without a pack and with it, and leaves the building as it is."""

from collections.abc import Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

from ....codes.case.draft import Draft
from ....codes.case.model import Case
from ....codes.floors.placing import place_on_floors
from ....codes.packs.catalogue import NO_METHOD, Catalogue, VersionPin, method_name
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Effort
from ....kernel import InputError, Pack
from ... import api
from ..views.rules_effect import CaseChange, Relation, Tried
from .open_building import Building


class Trial:
    """One revision of a building, placed on its floors without the pack and with it.

    All the connections are moved before any is designed, since each is checked with its close neighbours.
    """

    def __init__(self, building: Building, results: dict[str, ConnectionResult], pack: Pack, revision: int) -> None:
        self.catalogue, self.pack, self.revision, self._results = building.catalogue, pack, revision, results
        connections = building.connections
        self.keys, self._own = [entry.key for entry, _ in connections], [draft for _, draft in connections]
        self._relations = [_relation(draft.case, pack, self.catalogue) for draft in self._own]
        related = list(zip(self._own, self._relations, strict=True))
        self._changes = [
            _change_to(draft.case, pack, self.catalogue) if draft.case and relation is Relation.BENEATH else {}
            for draft, relation in related
        ]
        undoing = [_change_from(pack, self.catalogue) if relation is Relation.UNDER else {} for _, relation in related]
        self._without, self._with = _placed(self._own, undoing), _placed(self._own, self._changes)

    def tried(self, index: int, units: str | None) -> Tried:
        own, key = self._own[index], self.keys[index]

        def result(draft: Draft) -> ConnectionResult:
            if (draft.case, draft.problems) == (own.case, own.problems):
                return self._results[key]
            return api.run_connection(draft, self.catalogue, Effort.BEST).shown_in(units)

        code, relation = (own.case and own.case.code) or "", self._relations[index]
        code = named.title if (named := self.catalogue.pack(code.partition("@")[0])) else code
        after = result(self._with[index])
        before = self._results[key] if relation is not Relation.UNDER else result(self._without[index])
        return Tried(key, code, relation, self._changes[index], before, after)


_latest: WeakKeyDictionary[Building, Trial] = WeakKeyDictionary()


def trial_of(building: Building, pack: Pack, revision: int) -> Trial | None:
    """Returns the trial of that revision, or None if the building has changed since or is still being designed."""
    trial = _latest.get(building)
    if not trial or (trial.revision, trial.pack) != (revision, pack):
        results = building.results()
        if results is None or not _is_at(building, revision):
            return None
        trial = Trial(building, results, pack, revision)
    if not _is_at(building, revision):
        return None
    _latest[building] = trial
    return trial


def _is_at(building: Building, revision: int) -> bool:
    return building.progress(since=revision).revision == revision


def _relation(case: Case | None, pack: Pack, catalogue: Catalogue) -> Relation:
    if not case or not case.code:
        return Relation.UNRELATED
    code, pins = case.code.partition("@")[0], {name: VersionPin(number) for name, number in _pins(case).items()}
    try:
        if pack.header.applies_to:
            if not catalogue.offers(code, pack.id):
                return Relation.UNRELATED
        elif all(each.id != code for each in catalogue.lineage(pack.id, pins={pack.id: VersionPin(pack.version)})):
            return Relation.UNRELATED
    except InputError:
        return Relation.UNRELATED
    try:
        return Relation.UNDER if pack in catalogue.stack(code, case.method, pins=pins).packs else Relation.BENEATH
    except InputError:
        return Relation.BENEATH


def _pins(case: Case) -> dict[str, str]:
    code, _, version = case.code.partition("@")
    return {**(case.packs or {}), **({code: version} if version else {})}


def _change_to(case: Case, pack: Pack, catalogue: Catalogue) -> CaseChange:
    """The case's pins are kept, and the pack is pinned only where a newer version would be taken in its place."""
    pins = {name: version for name, version in _pins(case).items() if name != pack.id}
    if catalogue.pack(pack.id) != pack:
        pins[pack.id] = pack.version
    change: CaseChange = {"method": method_name(pack)} if pack.header.applies_to else {"code": pack.id}
    return {key: value for key, value in (change | {"packs": pins}).items() if value != getattr(case, key)}


def _change_from(pack: Pack, catalogue: Catalogue) -> CaseChange:
    if not pack.header.applies_to:
        return {"code": pack.header.extends} if pack.header.extends else {}
    beneath = catalogue.chain(pack)[:-1]
    return {"method": beneath[-1].id if beneath else NO_METHOD}


def _placed(drafts: Sequence[Draft], changes: Sequence[CaseChange]) -> Sequence[Draft]:
    if not any(changes):
        return drafts
    return place_on_floors(
        [
            replace(draft, case=draft.case.model_copy(update=change)) if draft.case and change else draft
            for draft, change in zip(drafts, changes, strict=True)
        ]
    )

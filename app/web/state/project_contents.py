"""Turns what the page says a project holds into drafts, each placed on its floor."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ....codes.case.draft import Draft, SharedFloor, draft_case, draft_floor
from ....codes.floors.placing import place_on_floors
from ....kernel import SI, Document, Place, Problem
from ..views.case_data import CaseData

_NO_FLOOR = SharedFloor(None, (Problem(Place(field="floor"), "missing", "has errors", "Correct it in its file."),))


@dataclass(frozen=True)
class Entry:
    """One connection. `source` counts it in the building's file, and `case` replaces what the file says of it.

    `floor` is the key of its floor. Without one it stands on the file's.
    """

    key: str
    source: int | None = None
    case: CaseData | None = None
    floor: str | None = None


class Drafter:
    """It remembers its last work, since most of a project is the same after an edit."""

    def __init__(self, sources: Sequence[Draft]) -> None:
        self.sources = sources
        self.floors: dict[str, SharedFloor] = {}
        self._by_text: dict[str, SharedFloor] = {}
        self._drafts: dict[str, tuple[Entry, SharedFloor | None, Draft]] = {}

    def set_floors(self, floors: dict[str, CaseData]) -> None:
        """Each is the `floor` of a case in SI."""
        texts = {key: json.dumps(data) for key, data in floors.items()}
        self._by_text = {text: self._by_text.get(text) or shared_floor(floors[key]) for key, text in texts.items()}
        self.floors = {key: self._by_text[text] for key, text in texts.items()}

    def drafts(self, entries: Sequence[Entry]) -> list[Draft]:
        self._drafts = {entry.key: self._remembered(entry) for entry in entries}
        drafts = [draft for _, _, draft in self._drafts.values()]
        names = Counter(draft.name for draft in drafts)
        return place_on_floors(
            [
                _with_name_clash(draft) if entry.case is not None and names[draft.name] > 1 else draft
                for entry, draft in zip(entries, drafts, strict=True)
            ]
        )

    def _remembered(self, entry: Entry) -> tuple[Entry, SharedFloor | None, Draft]:
        source = None if entry.source is None else self.sources[entry.source]
        floor = source.floor if source else None
        if entry.floor is not None:
            floor = self.floors.get(entry.floor) or floor or _NO_FLOOR
        known = self._drafts.get(entry.key)
        return (
            known if known and known[0] == entry and known[1] is floor else (entry, floor, _draft(entry, source, floor))
        )


def shared_floor(data: CaseData) -> SharedFloor:
    floor = draft_floor(data, Document({"floor": data}).place, SI)
    return _NO_FLOOR if floor.plan and not floor.plan.outline else floor


def _draft(entry: Entry, source: Draft | None, floor: SharedFloor | None) -> Draft:
    if source and entry.case is None:
        added = floor.problems if floor and floor is not source.floor else ()
        return replace(source, floor=floor, problems=(*added, *source.problems))
    new = draft_case(
        {key: value for key, value in (entry.case or {}).items() if key != "floor" or not floor}, floor=floor
    )
    # What the file's reader found still applies.
    return (
        replace(new, warnings=tuple(dict.fromkeys((*source.warnings, *new.warnings))), positions=source.positions)
        if source
        else new
    )


def _with_name_clash(draft: Draft) -> Draft:
    clash = Problem(Place(field="name"), "repeated_key", f"{draft.name!r} names another connection", "Rename it.")
    return replace(draft, problems=(*draft.problems, clash))

"""Reads the layouts that were issued from a stored result, and gives one to a case as its reinforcement."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from pydantic import ValidationError

from ...geometry.measuring.survey import Role
from ...kernel import InputError, Place, Problem
from ..case.contradictions import contradictions
from ..case.draft import Draft
from ..case.model import Reinforcement
from ..packs.catalogue import Catalogue
from ..result.revision import Make, RailSize
from ..verdict.decision import Status
from .stored_result import REMEDY, IssuedLayout, StoredConnection, StoredResult

_STRENGTH = "stud_yield_strength"


def issued_layouts(
    stored: StoredResult, file: str, drafts: Sequence[Draft], catalogue: Catalogue
) -> dict[str, IssuedLayout]:
    """Returns by name those that passed, and those that an earlier revision put on hold. Raises InputError."""
    changes = stored.revision.connections if stored.revision else ()
    found = {each.name: each.held_layout for each in changes if each.held_layout}
    for index, each in enumerate(stored.connections):
        if each.layout and each.layout.rails and each.status == Status.OK_REINFORCED:
            if each.name in found:
                place = Place(file, field=f"connections[{index}]")
                raise InputError([Problem(place, "repeated_key", f"{each.name!r} names an earlier one", REMEDY)])
            found[each.name] = _layout_of(each, catalogue)
    for name, layout in found.items():
        if len(layout.rail_lengths) != len(layout.rails):
            raise InputError([Problem(Place(file), "missing", f"lacks the length of each rail of {name}", REMEDY)])
        try:
            _as_reinforcement(layout, stepped=True)
        except ValidationError:
            raise InputError([Problem(Place(file), "type", f"has no sound layout for {name}", REMEDY)]) from None
    known = {each.name for each in stored.connections}
    if len(drafts) == len(known) == 1:
        # A lone connection may be named after its file.
        return {drafts[0].name if name in known else name: layout for name, layout in found.items()}
    if all(draft.case and draft.name not in known for draft in drafts):
        message = "has no connection of the same name as any that is to be designed"
        raise InputError([Problem(Place(file), "missing", message, "Give the result of this building.")])
    return found


def _layout_of(was: StoredConnection, catalogue: Catalogue) -> IssuedLayout:
    def number(name: str) -> float:
        return found.value if (found := was.values.get(name)) and isinstance(found.value, float) else 0.0

    assert was.layout
    case, top = was.inputs.case if was.inputs else {}, was.packs[-1].id if was.packs else ""
    strength = number(_STRENGTH)
    if not strength:
        # An older result has only the value from which today's rules take it.
        with suppress(InputError, KeyError, IndexError):
            stack = catalogue.stack(str(case["code"]).partition("@")[0], case.get("method") and str(case["method"]))
            formula = stack.rules[stack.shipped_name(_STRENGTH)].branches[-1].formula
            strength = number(formula.text) if formula else 0.0
    specification = str(found.value) if (found := was.values.get("stud_specification")) else ""
    method = top if (pack := catalogue.pack(top)) is None or pack.header.applies_to else ""
    head_ratio = round(number("head_diameter") / (was.layout.rails[0].diameter or math.inf), 3)
    return IssuedLayout(
        pattern=was.layout.pattern,
        rails=was.layout.rails,
        rail_lengths=was.layout.rail_lengths,
        stud_height=number("stud_height") or None,
        make=Make(method, was.layout.placing or "", round(strength, 1), specification, head_ratio),
    )


def sizes_of(layout: IssuedLayout, role: Role | None = None) -> Counter[RailSize]:
    rails = (
        (rail, length)
        for rail, length in zip(layout.rails, layout.rail_lengths, strict=True)
        if role in (None, rail.role)
    )
    return Counter(RailSize.of(r.diameter, r.height, length, r.studs, layout.make) for r, length in rails)


def with_issued_rails(draft: Draft, layout: IssuedLayout) -> Draft | str:
    """Returns the draft with the issued studs as its whole layout, or why it cannot have them."""
    assert draft.case
    held = draft.case.reinforcement
    if held.kind != "studs" or held.complete:
        return "The case gives its own reinforcement."
    if key := next(_differing_keys(held, layout), None):
        return f"The case asks for another reinforcement.{key}."
    case = draft.case.model_copy(
        update={"reinforcement": _as_reinforcement(layout, stepped=bool(draft.case.slab.step))}
    )
    faults = (fault for path, fault in contradictions(case, floor_is_shared=True) if path[0] == "reinforcement")
    return f"The issued layout cannot stand: {fault}." if (fault := next(faults, None)) else replace(draft, case=case)


def _as_reinforcement(layout: IssuedLayout, *, stepped: bool) -> Reinforcement:
    """At a step every rail may have the tall studs, and then none of them carries the thinner part's height."""
    rails = [rail.model_dump(exclude={"role"}) for rail in layout.rails]
    return Reinforcement.model_validate(
        {"pattern": layout.pattern, "rails": rails, "height": layout.stud_height if stepped else None}
    )


def _differing_keys(held: Reinforcement, layout: IssuedLayout) -> Iterator[str]:
    mains = sizes_of(layout, Role.MAIN) or sizes_of(layout)
    longest = max(mains, key=lambda size: size.length)
    figures = {
        "diameter": longest.diameter,
        "height": min(rail.height for rail in layout.rails),
        "rails": mains.total(),
        "per_rail": len(longest.spacings) + 1,
        "spacing": max(longest.spacings, default=0.0),
        "first": (longest.length - sum(longest.spacings)) / 2,
    }
    if held.pattern not in (None, "auto", layout.pattern):
        yield "pattern"
    if held.secondary is False and sizes_of(layout, Role.SECONDARY):
        yield "secondary"
    yield from (
        key for key, n in figures.items() if (own := getattr(held, key)) and not math.isclose(own, n, abs_tol=0.2)
    )

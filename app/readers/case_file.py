"""Reads one connection, or several with shared defaults, from a parsed document."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...codes.case.draft import Draft, Locator, SharedFloor, draft_case, draft_floor
from ...codes.case.field_types import word
from ...codes.case.model import MOST_CONNECTIONS, Case, Reinforcement, unit_system_of
from ...codes.case.quantities import bare_quantities
from ...kernel import SI, Document, FieldPath, InputError, Place, Problem, RuleError, UnitSystem
from ...kernel.problems import too_large
from ...kernel.reading.yaml_and_json import field_name
from ...kernel.units.conversion import parse_unit, quantity_in

# The most loads, openings and rails in all connections together. Each may inherit long lists from the defaults.
MOST_ITEMS = 500_000

_MERGED_SECTIONS = ("packs", "slab", "support", "edges", "options", "overrides", "reinforcement")
# Within a merged section, a connection that says a thing in one way drops the defaults that say it in another.
_ALTERNATIVES = {
    "slab": (
        (("fck",), ("concrete",)),
        (("bars",), ("d", "dx", "dy", "rho_x", "rho_y")),
        (("d",), ("dx", "dy")),
        (("sigma_cp",), ("nx", "ny")),
    )
}
# A connection that changes one of these keys takes nothing from that section's defaults.
_KIND_KEYS = {"support": ("shape", None), "reinforcement": ("kind", Reinforcement().kind)}

_Floors = dict[object, SharedFloor]
SOURCE = "source"
EFFECTIVE_DEPTHS = ("d", "dx", "dy")


def drafts_from_document(document: Document, imposed: Mapping[str, str], name: str = "connection") -> list[Draft]:
    """Returns a draft for each connection in the document.

    `imposed` keys, such as the code named on a command line, replace the document's own.
    """
    data = document.data
    if not isinstance(data, Mapping):
        message = "is empty" if data is None else "is not a mapping of keys"
        raise InputError([Problem(document.place(()), "type", message, "Write a case: code, slab, support and loads.")])
    if "connections" not in data:
        return [_draft_connection(document, {}, data, (), imposed, name, {})]
    entries = data["connections"]
    if not isinstance(entries, list | tuple) or not entries:
        raise InputError(
            [Problem(document.place(("connections",)), "type", "is not a list of cases", "List at least one.")]
        )
    defaults = {key: value for key, value in data.items() if key not in ("connections", "name")}
    if len(entries) > MOST_CONNECTIONS:
        raise too_large(document.place(("connections",)), MOST_CONNECTIONS, "connections")
    if sum(_count_items(defaults, entry) for entry in entries if isinstance(entry, Mapping)) > MOST_ITEMS:
        raise too_large(document.place(("connections",)), MOST_ITEMS, "loads, openings and rails in all")
    if entries[1:] and isinstance(part := defaults.get("floor"), Mapping) and "reach" in part:
        message = "is the part of a floor that one connection sees, and cannot serve several"
        raise InputError(
            [Problem(document.place(("floor",)), "conflict", message, "Give the whole floor, with its outline.")]
        )
    floors: _Floors = {}
    depth, drafts = _depth_of_imported_floor(defaults, entries), []
    for index, own in enumerate(entries):
        shared, remarks = _defaults_for_depth(defaults, own, depth)
        found = _draft_connection(document, shared, own, ("connections", index), imposed, f"{name} {index + 1}", floors)
        drafts.append(replace(found, warnings=(*remarks, *found.warnings)) if remarks else found)
    first = {found.name: found for found in reversed(drafts)}
    return [found if first[found.name] is found else _with_repeated_name_problem(found) for found in drafts]


def slab_length(part: object, key: str) -> float | None:
    """Returns a length of the slab of an SI case or connection, in mm, or None if it states none that can be read."""
    slab = part.get("slab") if isinstance(part, Mapping) else None
    with suppress(RuleError):
        return quantity_in(slab[key], parse_unit("mm")) if isinstance(slab, Mapping) and key in slab else None
    return None


def floor_depth(floor: object, connections: Sequence[object]) -> float:
    """Returns the h to which a floor's effective depth belongs: its own, or its deepest connection's, or else 0."""
    return slab_length(floor, "h") or max((slab_length(each, "h") or 0.0 for each in connections), default=0.0)


def thinned(slab: Mapping[str, Any], before: float | None, now: float | None) -> dict[str, Any]:
    """Returns a slab whose effective depths have lost as much as its h has. They never gain."""
    less = before - now if before and now else 0.0
    depths = {key: slab_length({"slab": slab}, key) for key in EFFECTIVE_DEPTHS if less > 0}
    return {**slab, **{key: round(depth - less, 3) for key, depth in depths.items() if depth}}


def _depth_of_imported_floor(defaults: Mapping[str, Any], entries: Sequence[object]) -> float:
    """Returns the h to which the floor's effective depth belongs, or 0 if the floor was not imported."""
    if not isinstance(plan := defaults.get("floor"), Mapping) or SOURCE not in plan:
        return 0.0
    return floor_depth(defaults, entries)


def _defaults_for_depth(defaults: Mapping[str, Any], own: Any, depth: float) -> tuple[Mapping[str, Any], list[str]]:
    """Where an imported slab is thinner than its floor, the floor's effective depths lose as much."""
    less = depth - (slab_length(own, "h") or depth) if depth else 0.0
    if less <= 0:
        return defaults, []
    slab = _merge_with_default("slab", defaults.get("slab"), own["slab"])
    thinner = f"The slab here is {less:g} mm thinner than the floor's"
    if any(key in slab and key not in own["slab"] and slab_length(defaults, key) for key in EFFECTIVE_DEPTHS):
        reduced = thinned(defaults["slab"], depth, slab_length(own, "h"))
        return {**defaults, "slab": reduced}, [f"{thinner}, so its d is taken as that much less."]
    return defaults, [f"{thinner}. Check that its d allows for that."] * ("bars" not in slab)


def _count_items(defaults: Mapping[str, Any], own: Mapping[str, Any]) -> int:
    loads, openings, fixed = (
        _merge_with_default(key, defaults.get(key), own[key]) if key in own else defaults.get(key)
        for key in ("loads", "openings", "reinforcement")
    )
    rails = fixed.get("rails") if isinstance(fixed, Mapping) else None
    return sum(len(items) for items in (loads, openings, rails) if isinstance(items, list | tuple))


def _with_repeated_name_problem(found: Draft) -> Draft:
    remedy = "Rename it, or list its loads under the first."
    problem = Problem(found.locate(("name",)), "repeated_key", f"{found.name!r} names an earlier connection", remedy)
    return replace(found, problems=(*found.problems, problem))


def _draft_connection(
    document: Document,
    defaults: Mapping[str, Any],
    own: Any,
    root: FieldPath,
    imposed: Mapping[str, str],
    name: str,
    floors: _Floors,
) -> Draft:
    def locate(path: FieldPath) -> Place:
        if len(path) == 1 and path[0] in imposed:
            return Place(field=f"--{path[0]}")
        inherited = bool(path) and not _has_path(own, path[:2] if path[0] in _MERGED_SECTIONS else path[:1])
        return document.place(path if inherited and _has_path(defaults, path[:2]) else (*root, *path))

    data = own
    if isinstance(own, Mapping):
        data = {
            **defaults,
            **{key: _merge_with_default(key, defaults.get(key), value) for key, value in own.items()},
            **imposed,
        }
    if isinstance(data, Mapping) and isinstance(plan := data.get("floor"), Mapping) and "reach" not in plan:
        shared = _shared_floor(plan, unit_system_of(data if "floor" in own else defaults), locate, floors)
        found = draft_case({key: value for key, value in data.items() if key != "floor"}, locate, name, shared)
    else:
        found = draft_case(data, locate, name)
    if isinstance(own, Mapping) and unit_system_of(data) is not unit_system_of(defaults):
        found = replace(found, problems=(*_defaults_in_other_units(own, data, locate), *found.problems))
    if not document.problems:
        return found
    # A key that is repeated within another connection is no fault of this one.
    mine = document.place(root).field + "."
    repeats = [
        p for p in document.problems if p.place.field.startswith(mine) or not p.place.field.startswith("connections[")
    ]
    return replace(found, problems=(*repeats, *found.problems))


def _shared_floor(plan: Mapping[str, Any], units: UnitSystem, locate: Locator, floors: _Floors) -> SharedFloor:
    """Returns the one floor for all the connections that state the same, whether or not they share its text."""
    if "source" in plan and units is not SI:
        message = "was imported in mm, and would be read in inches"
        remedy = "Leave 'units' out, write each US value with its unit, and design with --units us."
        raise InputError([Problem(locate(("floor", "source")), "unit", message, remedy)])
    if (id(plan), units) not in floors:
        shared = draft_floor(plan, locate, units)
        floors[id(plan), units] = floors.setdefault(shared.plan, shared) if shared.plan else shared
    return floors[id(plan), units]


def _defaults_in_other_units(own: Mapping[str, Any], merged: Any, locate: Locator) -> list[Problem]:
    """Returns a problem if a connection with its own `units` inherits a bare number from the file's defaults.

    That number was typed in the file's units, and would be read in the connection's.
    """
    inherited = (
        path
        for path, _, _ in bare_quantities(merged, Case)
        if path[0] != "floor" and not _has_path(own, path[: 1 + (path[0] in _MERGED_SECTIONS)])
    )
    if not (path := next(inherited, None)):
        return []
    message = f"differs from the file's, from whose defaults this connection takes the bare number {field_name(path)}"
    remedy = "State 'units' once for the whole file, or write each default with its unit."
    return [Problem(locate(("units",)), "conflict", message, remedy)]


def _has_path(data: Any, path: FieldPath) -> bool:
    for key in path:
        if isinstance(data, Mapping) and key not in data:
            return False
        data = data[key] if isinstance(data, Mapping) else None
    return True


def _merge_with_default(section: str, default: Any, own: Any) -> Any:
    if section == "units" and own is None:
        return default
    if section not in _MERGED_SECTIONS or not isinstance(default, Mapping) or not isinstance(own, Mapping):
        return own
    if section in _KIND_KEYS:
        key, usual = _KIND_KEYS[section]
        kind = default.get(key) or usual
        if kind and word(own.get(key) or kind) != word(kind):
            return own
    dropped = {
        key
        for pair in _ALTERNATIVES.get(section, ())
        for mine, theirs in (pair, pair[::-1])
        if any(key in own for key in mine)
        for key in theirs
    }
    return {key: value for key, value in default.items() if key not in dropped} | dict(own)

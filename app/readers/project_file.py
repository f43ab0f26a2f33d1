"""Reads a project file: a case file that takes its connections from a schedule, or its loads from analysis exports."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from pydantic import TypeAdapter, ValidationError

from ...codes.case.draft import Draft, Locator
from ...codes.case.field_types import Position
from ...codes.case.model import Case, unit_system_of
from ...codes.case.plan_shapes import point_text
from ...codes.case.quantities import with_units
from ...geometry.shapes.plane import Point
from ...kernel import Document, FieldPath, InputError, Place, Problem, suggest
from .case_file import SOURCE
from .exports.positions import near_each, support_positions
from .exports.settings import read_export_settings
from .exports.slab_loads import ExportedLoads
from .exports.table import name_key
from .schedule.read_schedule import read_schedule
from .table_connections import ConnectionEntry, drafts_from_entries, joined_by_name
from .tables.files import FileOpener, open_tables
from .tables.table import abridged_list, input_error, too_large

LOADS_FROM, SCHEDULE = "loads_from", "schedule"
# The schedule's reader takes these from the project file itself.
SCHEDULE_SETTINGS = ("headings", "sheets")
_OWN_KEYS = (LOADS_FROM, SCHEDULE, *SCHEDULE_SETTINGS)
MOST_EXPORTS = 200
# Suggestions are limited because each one compares a name with every other.
_MOST_SUGGESTIONS = 20
_POSITION = TypeAdapter[Point](Position)


def read_project(document: Document, opener: FileOpener, imposed: Mapping[str, str], name: str) -> list[Draft]:
    if repeats := [problem for problem in document.problems if problem.place.field.startswith(_OWN_KEYS)]:
        raise InputError(repeats)
    defaults = {key: value for key, value in document.data.items() if key not in _OWN_KEYS}
    if SCHEDULE not in document.data and (unused := [key for key in SCHEDULE_SETTINGS if key in document.data]):
        remedy = f"Name the file as '{SCHEDULE}:'. An export's headings and sheet stand under '{LOADS_FROM}'."
        raise input_error(document.place((unused[0],)), "conflict", "has no meaning without a schedule", remedy)
    # Loads that are imposed take the place of all others.
    entries = _read_entries(
        document, defaults, opener, loads_elsewhere="loads" in imposed or LOADS_FROM in document.data
    )
    if LOADS_FROM in document.data and "loads" not in imposed:
        listed = document.data[LOADS_FROM]
        items = enumerate(listed) if isinstance(listed, list | tuple) else None
        roots = {(LOADS_FROM, index): item for index, item in items} if items else {(LOADS_FROM,): listed}
        if len(roots) > MOST_EXPORTS:
            raise too_large(document.place((LOADS_FROM,)), MOST_EXPORTS, "exports")
        _add_exported_loads(entries, document, roots, opener)
    return drafts_from_entries(entries, replace(document, data=defaults), imposed, name)


def _read_entries(
    document: Document, defaults: Mapping[str, Any], opener: FileOpener, *, loads_elsewhere: bool
) -> list[ConnectionEntry]:
    listed = defaults.get("connections", [])
    if not isinstance(listed, list | tuple) or not (listed or SCHEDULE in document.data):
        remedy = f"List the connections that take the loads, or name a file of them as '{SCHEDULE}:'."
        raise input_error(document.place(("connections",)), "type", "is not a list of cases", remedy)
    entries = [
        ConnectionEntry(data, partial(_place_in_connection, document, index)) for index, data in enumerate(listed)
    ]
    if SCHEDULE in document.data:
        named, place = document.data[SCHEDULE], document.place((SCHEDULE,))
        if not isinstance(named, str) or not named.strip():
            raise input_error(place, "type", "is not a file's name", "Name a CSV or XLSX file.")
        file = opener(named.strip(), place)
        entries = joined_by_name(
            entries, read_schedule(open_tables(file), file.name, loads_elsewhere, settings=document)
        )
    return entries


def _place_in_connection(document: Document, index: int, path: FieldPath) -> Place:
    return document.place(("connections", index, *path))


def _place_of_setting(document: Document, root: FieldPath, key: str) -> Place:
    return document.place((*root, key))


def _add_exported_loads(
    entries: list[ConnectionEntry], document: Document, roots: Mapping[Any, object], opener: FileOpener
) -> None:
    names = {
        index: str(entry.data.get("name") or "")
        for index, entry in enumerate(entries)
        if isinstance(entry.data, Mapping)
    }
    unmatched = dict(names)
    offered: set[str] = set()
    missed: dict[int, str] = {}
    # The last file is kept open, since a building's floors mostly come one after another from one file.
    file, last_named = None, ""
    for root, data in roots.items():
        export = read_export_settings(document, root, data)
        _refuse_unknown_connections(
            document, root, {"names": export.names, "angles": export.angles}, list(names.values())
        )
        if not file or export.file != last_named:
            file, last_named = opener(export.file, document.place((*root, "file"))), export.file
            tables = open_tables(file)
        source = ExportedLoads(tables, export, file.name, partial(_place_of_setting, document, root))
        keys = {index: key for index, name in names.items() if (key := source.key_for(name))}
        if export.by_position:
            placed = support_positions(tables, export, partial(_place_of_setting, document, root))
            placed = {key: at for key, at in placed.items() if key in source.rows.supports}
            paired = {
                index: key for index, key in keys.items() if name_key(names[index]) in map(name_key, export.names)
            }
            keys = _keys_by_position(entries, document, placed, export.by_position.tolerance, missed) | paired
        for index, problem in () if export.by_position else _relabelled(entries, names, export.names, source):
            entries[index].problems.append(problem)
            entries[index].reported.add(entries[index].locate(("loads",)))
            keys.pop(index, None)
            unmatched.pop(index, None)
        taken = set(keys.values())
        unclaimed = [support.name for key, support in source.rows.supports.items() if key not in taken]
        remarks = source.remarks + [
            f"{source.place}: no connection takes the loads of {abridged_list(unclaimed, 20)}."
        ] * bool(unclaimed)
        offered.update(export.prefix + name for name in unclaimed)
        for index, key in keys.items():
            unmatched.pop(index, None)
            _add_loads(entries[index], names[index], key, source, document.data.get("loads"))
            entries[index].warnings += remarks
    for count, (index, name) in enumerate(unmatched.items()):
        _report_no_exported_loads(
            entries[index], name, offered if count < _MOST_SUGGESTIONS else set(), missed.get(index)
        )


def _relabelled(
    entries: list[ConnectionEntry], names: Mapping[int, str], paired: Iterable[str], export: ExportedLoads
) -> Iterator[tuple[int, Problem]]:
    """Yields a problem for each connection whose name in an export is in doubt, since its label has changed.

    The export may have been made before the change or after it.
    """
    sources = {index: entries[index].data.get(SOURCE) for index in names}
    labels = {n: str(each["label"]) for n, each in sources.items() if isinstance(each, Mapping) and each.get("label")}
    settled, used = set(map(name_key, paired)), set(map(name_key, labels.values()))
    for index, label in labels.items():
        name = names[index]
        if name_key(name) in settled or name_key(name) == name_key(label):
            continue
        if export.key_for(label) or (name_key(name) in used and export.key_for(name)):
            message = f"says that {name!r} is now labelled {label!r}, so the export may know it by either"
            remedy = "Pair it with the export's name under 'names:', or match by position."
            yield index, Problem(entries[index].locate((SOURCE,)), "conflict", message, remedy)


def _keys_by_position(
    entries: list[ConnectionEntry],
    document: Document,
    supports: Mapping[str, Point],
    tolerance: float,
    missed: dict[int, str],
) -> dict[int, str]:
    """Returns the support that stands at each connection. `missed` gains the reason for each that has none."""
    places = {}
    for index, entry in enumerate(entries):
        with suppress(ValidationError, KeyError, TypeError):
            placed = with_units({"at": entry.data["at"]}, Case, unit_system_of({**document.data, **entry.data}))
            places[index] = _POSITION.validate_python(placed["at"])
    near = near_each(places, supports, tolerance)
    claims = Counter(key for keys in near.values() for key in keys)
    found = {index: keys[0] for index, keys in near.items() if len(keys) == 1 and claims[keys[0]] == 1}
    for count, index in enumerate(index for index in near if index not in found):
        missed[index] = f"the export has no support within {tolerance:g} mm of {point_text(places[index])}"
        if near[index]:
            missed[index] = (
                f"it does not pair off with the export's {abridged_list(near[index])}, within {tolerance:g} mm"
            )
        elif supports and count < _MOST_SUGGESTIONS:
            key = min(supports, key=lambda key: math.dist(supports[key], places[index]))
            missed[index] += f"; the nearest is {key}, at {point_text(supports[key])}"
    return found


def _refuse_unknown_connections(
    document: Document, root: FieldPath, mappings: Mapping[str, Mapping[str, object]], names: list[str]
) -> None:
    known = set(map(name_key, names))
    unknown = [(key, name) for key, mapping in mappings.items() for name in mapping if name_key(name) not in known]
    if unknown:
        raise InputError(
            Problem(document.place((*root, *path)), "unknown_name", "is not a connection", suggest(path[1], names))
            for path in unknown[:_MOST_SUGGESTIONS]
        )


@dataclass(frozen=True)
class _LoadPlaces:
    """Locates the loads from index `start` on in an export's `rows`, and any other field by `others`."""

    others: Locator
    start: int
    rows: list[int]
    at: Callable[[int, str], Place]

    def __call__(self, path: FieldPath) -> Place:
        if path[:1] == ("loads",) and path[1:] and int(path[1]) >= self.start:
            return self.at(self.rows[int(path[1]) - self.start], str(path[2]) if path[2:] else "")
        return self.others(path)


def _add_loads(entry: ConnectionEntry, name: str, key: str, source: ExportedLoads, default: object) -> None:
    """Appends a support's exported loads to any that the connection has already."""
    found, own = source.loads_of(name, key), entry.data.get("loads", default)
    entry.problems += found.problems
    entry.warnings += found.warnings
    if own is None or isinstance(own, list | tuple):
        entry.data = {**entry.data, "loads": [*(own or ()), *found.loads]}
        entry.locate = _LoadPlaces(entry.locate, len(own or ()), found.rows, source.at)
    if found.problems and not entry.data.get("loads"):
        entry.reported.add(entry.locate(("loads",)))


def _report_no_exported_loads(entry: ConnectionEntry, name: str, offered: set[str], missed: str | None) -> None:
    if entry.data.get("loads"):
        entry.warnings.append(f"No export has rows for {name!r}, so only its own loads are used.")
        return
    if missed:
        remedy = "Check the offset, the angle and the tolerance, or pair the two under 'names:'."
        entry.problems.append(Problem(entry.locate(("at",)), "unknown_name", missed, remedy))
        entry.reported.add(entry.locate(("loads",)))
        return
    close = suggest(name, offered, most_listed=0)
    remedy = f"{close} " * close.endswith("?") + "Give it the export's name, or pair the two under 'names:'."
    entry.problems.append(Problem(entry.locate(("name",)), "unknown_name", f"no export has rows for {name!r}", remedy))
    entry.reported.add(entry.locate(("loads",)))

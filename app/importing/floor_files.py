"""Writes each imported floor into a folder: its case file, its picture and its schedule."""

import json
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

import yaml

from ...codes.case.draft import TITLE_BLOCK
from ...kernel import InputError, Place, Problem
from ..readers.case_file import EFFECTIVE_DEPTHS, slab_length, thinned
from ..readers.sources import read_case_file
from ..readers.tables.files import read_file
from ..reports.drawings.svg import svg
from ..reports.files.folder import SUPERSEDED, write_atomically
from .earlier_floors import RECORD, STRAY, record_in, stems_in
from .found import Data
from .pairing import mapping_in, with_lists
from .picture import pictures_of
from .plans import ImportedPlan
from .revisions import record_of, revised, revised_since
from .schedules import new_schedule, updated_schedule

_HEADER = """\
# Imported, in mm. A later import replaces what came from the source, and keeps what you add or correct.
# Name the code here, as in 'code: ec2-2004-uk'. What holds for the whole slab may stand here too, under 'slab'.
"""


@dataclass
class WrittenFloor:
    """`changes` are those since an earlier import into the same folder, if there was one."""

    name: str
    file: Path
    changes: list[str] | None = None


@dataclass
class Written:
    floors: list[WrittenFloor] = field(default_factory=list)
    superseded: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def write_import(plan: ImportedPlan, folder: Path, defaults: Path | None = None, *, revise: bool = False) -> Written:
    """Writes the files, and keeps a copy of each case file or schedule that it changes. Raises InputError.

    `defaults` is a case file whose keys, such as the code and `loads_from`, go into each floor that lacks them.
    With `revise`, a floor replaces the one in its place even if that came from another drawing or had another name.
    """
    shared, written, files = _defaults(defaults, folder) if defaults else {}, Written(), dict[Path, bytes]()

    def source_of(stem: str) -> object:
        return mapping_in(mapping_in(_earlier(folder / f"{stem}.yaml").get("floor")).get("source")).get("file")

    stems, written.notes = stems_in(folder, plan.floors, source_of, revise=revise)
    for imported, stem in zip(plan.floors, stems, strict=True):
        case, floor = imported, WrittenFloor(imported["level"], folder / f"{stem}.yaml")
        earlier, record = _earlier(floor.file), folder / f"{stem}{RECORD}"
        last = record_in(record) if earlier else {}
        if last:
            case, floor.changes = revised_since(imported, earlier, last)
        elif earlier:
            case, floor.changes = revised(imported, earlier)
            written.notes.append(
                f"{record} is missing or damaged, so openings and columns that you added or changed are not kept."
            )
        files[record] = json.dumps(record_of(imported, case)).encode()
        own_defaults = _defaults_for(case, shared, written.notes)
        case = _with_defaults(case, own_defaults)
        if floor.changes is not None:
            floor.changes += _defaults_not_taken(case, own_defaults, imported)
            if case["level"] != imported["level"] and last.get("level") != imported["level"]:
                floor.changes.append(f"The source now calls it {imported['level']}. It keeps its name.")
        if case["connections"]:
            case.setdefault("schedule", f"{stem}.csv")
            files |= _schedule(case, earlier, folder, written)
        unchanged = with_lists(case) == with_lists(earlier)
        files[floor.file] = read_file(floor.file).content if unchanged else _as_yaml(case)
        written.floors.append(floor)
    by_name = dict(zip((case["level"] for case in plan.floors), stems, strict=True))
    files |= {folder / f"{by_name.get(name, STRAY)}.svg": svg(drawing).encode() for name, drawing in pictures_of(plan)}
    written.notes += _stale_files(folder, files)
    if "loads_from" in shared and plan.floors[1:]:
        written.notes.append("Every floor has the same loads_from. Give each its own level there.")
    _write(files, folder, written)
    return written


def _data_in(path: Path) -> Any:
    """A key that is given twice is refused, since only one of the two would be written again."""
    document = read_case_file(path)
    if document.problems:
        raise InputError(document.problems)
    return document.data


def _defaults(path: Path, folder: Path) -> Data:
    """Files that it names are named again from the folder."""
    data = _data_in(path)
    if not isinstance(data, Mapping) or data.keys() & {"floor", "connections", "schedule", "units"}:
        remedy = "Give it keys such as code, slab and loads_from, in SI, and no floor, connections or schedule."
        raise InputError([Problem(Place(str(path)), "type", "cannot serve as the floors' defaults", remedy)])

    def moved(section: Any, key: str = "file") -> Any:
        if not (isinstance(section, Mapping) and isinstance(section.get(key), str)) or section[key].startswith("data:"):
            return section
        return {**section, key: Path(os.path.relpath(path.parent / section[key], folder)).as_posix()}

    exports = data.get("loads_from")
    again = list(map(moved, exports)) if isinstance(exports, list | tuple) else moved(exports)
    block = {TITLE_BLOCK: moved(data[TITLE_BLOCK], "logo")} if TITLE_BLOCK in data else {}
    return {**data, **({"loads_from": again} if exports else {}), **block}


def _with_defaults(case: Data, shared: Data) -> Data:
    slab = {**shared["slab"], **case.get("slab", {})} if isinstance(shared.get("slab"), Mapping) else case.get("slab")
    return shared | case | ({"slab": slab} if slab else {})


def _defaults_for(case: Data, shared: Data, notes: list[str]) -> Data:
    """Returns the defaults for a floor that may be thinner than they suppose, and notes what became of their d."""
    slab, stated, depth = mapping_in(shared.get("slab")), slab_length(shared, "h"), slab_length(case, "h")
    keys = " and ".join(key for key in EFFECTIVE_DEPTHS if key in slab and key not in case.get("slab", ()))
    if keys and depth and not stated:
        notes.append(f"{case['level']} is {depth:g} mm deep. The defaults give no h, so check that their {keys} suits.")
    elif keys and depth and stated and depth < stated:
        notes.append(
            f"{case['level']} is {stated - depth:g} mm thinner than the defaults' h, and loses that from {keys}."
        )
    return shared | ({"slab": thinned(slab, stated, depth)} if slab else {})


def _defaults_not_taken(case: Data, shared: Data, imported: Data) -> Iterator[str]:
    """Names each default that differs from what the floor's file already has. Exports differ from floor to floor."""
    pairs = {key: (value, case.get(key)) for key, value in shared.items() if key not in ("slab", "loads_from", "level")}
    slab = (each for each in mapping_in(shared.get("slab")).items() if each[0] not in imported.get("slab", ()))
    pairs |= {f"slab.{key}": (value, case["slab"].get(key)) for key, value in slab}
    if keys := [key for key, (default, own) in pairs.items() if with_lists(default) != with_lists(own)]:
        yield f"The defaults differ from this file in {', '.join(keys)}, and are NOT taken. Edit it if need be."


def _earlier(path: Path) -> Mapping[str, Any]:
    if not os.path.lexists(path):
        return {}
    data = _data_in(path)
    if not (isinstance(data, Mapping) and isinstance(data.get("floor"), Mapping) and "source" in data["floor"]):
        raise InputError([Problem(Place(str(path)), "conflict", "is no imported floor", "Choose another folder.")])
    return data


def _schedule(case: Data, earlier: Mapping[str, Any], folder: Path, written: Written) -> dict[Path, bytes]:
    names, path = [str(each["name"]) for each in case["connections"]], folder / str(case["schedule"])
    own = path.parent == folder
    if own and not os.path.lexists(path) and path.suffix == ".csv":
        return {path: new_schedule(names, with_depth="h" not in case.get("slab", ()))}
    was = {str(each.get("name")) for each in earlier.get("connections") or () if isinstance(each, Mapping)}
    if own and path.is_file() and (content := updated_schedule(read_file(path), names, was - set(names))):
        return {path: content}
    if was != set(names):
        written.notes.append(f"{path} is left as it is. Add the new supports to it, and take out those that are gone.")
    return {}


def _stale_files(folder: Path, files: Mapping[Path, bytes]) -> Iterator[str]:
    for path in sorted(set(folder.glob("*.yaml")) - files.keys()):
        if path.with_suffix(RECORD).is_file() or (path.is_file() and path.read_bytes()[:20] == _HEADER.encode()[:20]):
            yield f"{path} is of an earlier import, and is no floor of this one. It is left as it is."


class _Dumper(yaml.SafeDumper):
    """Writes each item of a list on one line."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> yaml.SequenceNode:
        node = super().represent_sequence(tag, sequence, flow_style)
        for item in node.value:
            item.flow_style = True
        return node

    def represent_str(self, data: str) -> yaml.ScalarNode:
        # Text that starts as a number does is quoted, since YAML's versions differ on what a number is.
        return self.represent_scalar("tag:yaml.org,2002:str", data, "'" if data[:1] in "0123456789+-." else None)


_Dumper.add_representer(str, _Dumper.represent_str)
_Dumper.add_representer(tuple, _Dumper.represent_list)
_Dumper.add_multi_representer(dict, _Dumper.represent_dict)


def _as_yaml(case: Data) -> bytes:
    last = ("floor", "connections")
    ordered = {key: case[key] for key in (*(key for key in case if key not in last), *last)}
    text = yaml.dump(
        ordered, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=10_000
    )
    return (_HEADER + text).encode()


def _write(files: Mapping[Path, bytes], folder: Path, written: Written) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        changed = {path: new for path, new in files.items() if not path.is_file() or path.read_bytes() != new}
        for path in (path for path in changed if path.is_file() and path.suffix not in (".svg", RECORD)):
            names = (folder / SUPERSEDED / f"{path.stem}-{number}{path.suffix}" for number in count(1))
            written.superseded.append(copy := next(name for name in names if not os.path.lexists(name)))
            copy.parent.mkdir(exist_ok=True)
            write_atomically(copy, path.read_bytes())
        for path, content in changed.items():
            write_atomically(path, content)
    except OSError as error:
        place, message = Place(str(error.filename or folder)), f"cannot be written: {error.strerror}"
        raise InputError([Problem(place, "file", message, "Close it, or choose another folder.")]) from None

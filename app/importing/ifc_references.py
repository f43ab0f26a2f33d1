"""Checks the references in an IFC file. The library passes over one that is broken, and crashes on a loop."""

import re
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

MOST_DEPTH, MOST_COPIES = 1_000, 10_000
_TEXT_OR_COMMENT = re.compile(rb"(')[^']*'|/\*.*?(?:\*/|\Z)", re.DOTALL)
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'(\w+)'", re.IGNORECASE)
_RECORD = re.compile(rb"\s*#(\d{1,18})\s*=\s*(\w+)\s*\(([\w\s#$*.,()+\"-]*)\)\s*;")
_SECTION = re.compile(rb"\s*ENDSEC\s*;\s*(DATA\s*;)?")
_REFERENCE = re.compile(rb"#(\d{1,18})")
_MESHED = (b"IFCSLAB", b"IFCCOLUMN", b"IFCWALL", b"IFCBEAM", b"IFCOPENING")
# The attributes that name the whole and its parts.
_PARTS = {
    "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
    "IfcRelNests": ("RelatingObject", "RelatedObjects"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
    "IfcRelVoidsElement": ("RelatingBuildingElement", "RelatedOpeningElement"),
    "IfcRelFillsElement": ("RelatingOpeningElement", "RelatedBuildingElement"),
}


def check_records(content: bytes) -> None:
    """Raises ValueError for a record that is damaged, missing, within itself, or stands for too many shapes."""
    if not (schema := _SCHEMA.search(content)):
        raise ValueError("it names no schema")
    kinds, references = _records(content, _kinds_with_an_id(schema[1].decode().upper()))
    # For each record: its depth, and the mapped items that it stands for.
    known: dict[int, tuple[int, int]] = {}
    for first in references:
        path = [(first, iter(references[first]))] if first not in known else []
        while path:
            key, waiting = path[-1]
            if (other := next((each for each in waiting if each not in known), None)) is None:
                below = [known[each] for each in references[path.pop()[0]]]
                depth = 1 + max((depth for depth, _ in below), default=0)
                copies = sum(copies for _, copies in below) + (kinds.get(key) == b"IFCMAPPEDITEM")
                known[key] = depth, min(copies, MOST_COPIES + 1)
            elif other not in references:
                raise ValueError(f"#{key} refers to #{other}, which it lacks")
            else:
                path.append((other, iter(references[other])))
                depth, copies = len(path), 0
            if depth > MOST_DEPTH:
                raise ValueError(f"#{key} refers to itself, or through over {MOST_DEPTH:,} others")
            if copies > MOST_COPIES and kinds.get(key, b"").startswith(_MESHED):
                raise ValueError(f"#{key} is made of over {MOST_COPIES:,} mapped items")


@cache
def _kinds_with_an_id(schema: str) -> frozenset[bytes]:
    import ifcopenshell

    found = [ifcopenshell.schema_by_name(schema).declaration_by_name("IfcRoot").as_entity()]
    for kind in found:
        found += kind.subtypes() if kind else ()
    return frozenset(kind.name().upper().encode() for kind in found if kind)


def _records(content: bytes, with_an_id: frozenset[bytes]) -> tuple[dict[int, bytes], dict[int, tuple[int, ...]]]:
    """Returns the kinds of those that are meshed or mapped, and what each refers to."""
    bare, kinds, references = _TEXT_OR_COMMENT.sub(lambda found: b"$" if found[1] else b" ", content), {}, {}
    key, section = None, _SECTION.search(bare)
    while section and section[1]:
        at = section.end()
        while record := _RECORD.match(bare, at):
            if (key := int(record[1])) in references:
                raise ValueError(f"#{key} is there twice")
            references[key], at = tuple(map(int, _REFERENCE.findall(record[3]))), record.end()
            if (kind := record[2].upper()).startswith((*_MESHED, b"IFCMAPPEDITEM")):
                kinds[key] = kind
            if kind in with_an_id and not record[3].lstrip().startswith(b"$"):
                raise ValueError(f"the GlobalId of #{key} is no text")
        section = _SECTION.match(bare, at)
    if not section:
        raise ValueError("its start is damaged" if key is None else f"the record after #{key} is damaged")
    return kinds, references


def check_parts(model: Any) -> None:
    """Raises ValueError if something is a part of itself."""
    parts = defaultdict[int, list[int]](list)
    for kind, names in _PARTS.items():
        for whole, own in ([getattr(relation, name) for name in names] for relation in model.by_type(kind)):
            if whole and own:
                parts[whole.id()] += (each.id() for each in (own if isinstance(own, tuple | list) else [own]))
    try:
        TopologicalSorter(parts).prepare()
    except CycleError as error:
        raise ValueError(f"#{error.args[1][0]} is a part of itself") from None

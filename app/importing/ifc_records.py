"""Checks the records of an IFC file, since the library passes over one that is damaged, or crashes on it."""

import re
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

MOST_DEPTH, MOST_COPIES = 1_000, 10_000
_TEXT_OR_COMMENT = re.compile(rb"('[^']*+')++|/\*.*?(?:\*/|\Z)", re.DOTALL)
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'(\w+)'", re.IGNORECASE)
_DATA = re.compile(rb"\bDATA\s*;")
_HEADER = (
    b"ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('%s'));ENDSEC;"
)
# A value with the brackets that open before it and close after it. Text has been replaced by $.
_VALUE = (
    rb"(?:\s*+(?:[A-Za-z]\w*+\s*+)?\()*+\s*+"
    rb'(?:#\d{1,18}|[$*]|[-+]?\d++(?:\.\d*+)?(?:[Ee][-+]?\d++)?|\.\w++\.|"\w*+"|(?=\)))(?:\s*+\))*+\s*+'
)
_RECORD = re.compile(rb"\s*+#(\d{1,18})\s*+=\s*+(\w++)\s*+(?=\()(%s(?:,%s)*+);" % (_VALUE, _VALUE))
_END = re.compile(rb"\s*ENDSEC\s*;\s*END-ISO-10303-21")
_REFERENCE = re.compile(rb"#(\d{1,18})")
_MESHED = (b"IFCSLAB", b"IFCCOLUMN", b"IFCWALL", b"IFCBEAM", b"IFCOPENING", b"IFCMEMBER", b"IFCBUILDINGELEMENTPROXY")
# The attributes that name the whole and its parts.
_PARTS = {
    "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
    "IfcRelNests": ("RelatingObject", "RelatedObjects"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
    "IfcRelVoidsElement": ("RelatingBuildingElement", "RelatedOpeningElement"),
    "IfcRelFillsElement": ("RelatingOpeningElement", "RelatedBuildingElement"),
}


def checked_records(content: bytes) -> bytes:
    """Returns the file with a plain header, of which only the schema is the file's own.

    Raises ValueError for a record that is damaged, missing, within itself, or stands for too many shapes.
    """
    if not (named := _SCHEMA.search(content)) or not (data := _DATA.search(content, named.end())):
        raise ValueError("it names no schema, or has no data")
    schema = named[1].upper()
    _check_references(*_records(content[data.end() :], schema.decode()))
    return _HEADER % schema + content[data.start() :]


def _check_references(kinds: dict[int, bytes], references: dict[int, tuple[int, ...]]) -> None:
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
def _kinds_of(schema: str) -> dict[bytes, bool]:
    """Returns each kind of record that the schema has, and whether it starts with a GlobalId."""
    import ifcopenshell

    kinds: Any = ifcopenshell.schema_by_name(schema).entities()
    return {
        kind.name().upper().encode(): any(first.name() == "GlobalId" for first in kind.all_attributes()[:1])
        for kind in kinds
    }


def _records(data: bytes, schema: str) -> tuple[dict[int, bytes], dict[int, tuple[int, ...]]]:
    """Returns the kinds of those that are meshed or mapped, and what each refers to."""
    bare, has_an_id = _TEXT_OR_COMMENT.sub(lambda found: b"$" if found[1] else b" ", data), _kinds_of(schema)
    kinds, references, key, at = {}, {}, 0, 0
    while (record := _RECORD.match(bare, at)) and record[3].count(b"(") == record[3].count(b")"):
        key, kind, at = int(record[1]), record[2].upper(), record.end()
        if key in references:
            raise ValueError(f"#{key} is there twice")
        if kind not in has_an_id:
            raise ValueError(f"#{key} is an {kind.decode()}, which {schema} lacks")
        if has_an_id[kind] and not record[3][1:].lstrip().startswith(b"$"):
            raise ValueError(f"the GlobalId of #{key} is no text")
        references[key] = tuple(map(int, _REFERENCE.findall(record[3])))
        if kind.startswith((*_MESHED, b"IFCMAPPEDITEM")):
            kinds[key] = kind
    if not _END.match(bare, at):
        raise ValueError(f"the record after #{key} is damaged" if key else "its first record is damaged")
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

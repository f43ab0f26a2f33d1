"""Starts a national annex: a pack that changes nothing yet, with each parameter that it may change ready to edit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from textwrap import indent
from typing import Any

import yaml

from ...kernel import InputError, Pack, Place, Problem, Rule, Stack
from ...kernel.reading.pack_files import Example
from ...kernel.reading.pack_schema import PACK_ID
from ..packs.catalogue import NO_METHOD, Catalogue
from .overview import select
from .worked_examples import run_example

CALCULATION_KEYS = ("value", "formula", "table", "cases")
_CITATION_KEYS = ("clause", "equation", "reading")

_HEADER_TEMPLATE = """\
pack: {id}
version: 0.1.0            # Raise it whenever the content changes.
title: "{id}, an annex to {code}"
source: "{id}"    # The document to which the clauses refer.
extends: {code}
status: provisional       # Write 'checked' once a published example holds.

# Each nationally determined parameter, as {code} has it. To change one, remove the '# ' before its lines,
# write the annex's value or formula, and give the annex's clause. Delete those that stay as they are.
replace:
"""
_BLANK_ENDING = """\
status: provisional       # Write 'checked' once a published example holds.

replace:
"""
_EXAMPLES_HEADING = "\n# Work the expected figures out from the annex, not with this program.\nexamples:\n"


@dataclass(frozen=True)
class NewAnnex:
    file: str
    id: str
    extends: str
    parameters: tuple[str, ...]


def start_annex(catalogue: Catalogue, pack_id: str, extends: str, folder: Path) -> NewAnnex:
    """Writes ID.yaml into the folder. Raises InputError, and then has changed no file."""
    _require_free_id(catalogue, pack_id)
    stack = catalogue.stack(extends, NO_METHOD, (Place(field="--extends"), Place()))
    national = [stack.rules[name] for name in stack.written if stack.rules[name].national]
    text = _HEADER_TEMPLATE.format(id=pack_id, code=stack.packs[-1].id)
    text += "\n".join(map(_commented_parameter, national)) + _starter_example(catalogue, stack)
    path = folder / f"{pack_id}.yaml"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        path.touch(exist_ok=False)
        try:
            path.write_text(text, encoding="utf-8", newline="\n")
        except BaseException:
            # Half a pack would stop every other pack in the folder from loading.
            path.unlink()
            raise
    except OSError as error:
        problem = Problem(Place(str(path)), "file", f"cannot be made: {error.strerror}", "Choose another id or folder.")
        raise InputError([problem]) from None
    return NewAnnex(str(path), pack_id, stack.packs[-1].id, tuple(rule.name for rule in national))


def blank_annex(catalogue: Catalogue, pack_id: str, extends: str, title: str, source: str) -> str:
    """Returns the text of an annex, or of a method on top of a method, that changes nothing yet. Raises InputError."""
    _require_free_id(catalogue, pack_id)
    parent = select(catalogue, extends, NO_METHOD).packs[-1]
    link = "applies_to" if parent.header.applies_to else "extends"
    header = {"pack": pack_id, "version": "0.1.0", "title": title, "source": source, link: parent.id}
    return "".join(entry_yaml(key, value) for key, value in header.items() if value or key == "title") + _BLANK_ENDING


def _require_free_id(catalogue: Catalogue, pack_id: str) -> None:
    if not re.fullmatch(PACK_ID, pack_id) or pack_id in (NO_METHOD, "pack", "examples", "errata", "null"):
        remedy = "Use small letters, digits and '-', as in office-annex."
        raise InputError([Problem(Place(), "name", f"{pack_id!r} cannot be a pack's id", remedy)])
    if catalogue.version_numbers(pack_id):
        raise InputError([Problem(Place(), "conflict", f"the id {pack_id} is taken", "Choose another id.")])


def written_calculation(rule: Rule) -> dict[str, Any]:
    """Returns the keys that say how a rule is worked out, as its pack writes them but without citations."""
    written = next(_calculation_entries(rule))
    kept = {key: value for key, value in written.items() if key in (*CALCULATION_KEYS, "empirical")}
    if "cases" in kept:
        kept["cases"] = [
            {key: value for key, value in case.items() if key not in _CITATION_KEYS} for case in kept["cases"]
        ]
    return kept


def _commented_parameter(rule: Rule) -> str:
    first, *rest = entry_yaml(rule.name, written_calculation(rule) | {"clause": "TODO"}).splitlines()
    about = ", ".join(filter(None, (rule.title, rule.unit.name and f"in {rule.unit.name}", rule.clause)))
    return "".join(f"  # {line}\n" for line in (f"{first}    # {' '.join(about.split())}", *rest))


def _calculation_entries(rule: Rule | None) -> Iterator[dict[str, Any]]:
    """Yields the entries that say how a rule is worked out, the latest first."""
    while rule:
        assert rule.entry
        written = rule.entry.document.data[rule.entry.group][rule.entry.name]
        if written.keys() & CALCULATION_KEYS:
            yield written
        rule = rule.replaces


def _starter_example(catalogue: Catalogue, stack: Stack) -> str:
    """Returns YAML for one of the code's examples that still passes at the top of the stack, and so passes for an annex
    with no changes.
    """
    top = stack.packs[-1]
    for pack, example in ((p, e) for p in reversed(stack.packs) for e in p.examples):
        spec = example.spec
        if (
            spec.expect
            and not spec.case.keys() & {"code", "packs", "overrides"}
            and _example_passes(top, example, catalogue)
        ):
            copied = spec.model_dump(exclude_defaults=True, exclude={"title", "source", "published"})
            source = f"TODO: where the annex's figures come from. These are from '{spec.title}' in {pack.id}."
            text = _to_yaml([{"title": "An example to fill in", "source": source} | copied])
            return _EXAMPLES_HEADING + indent(text, "  ")
    return ""


def _example_passes(pack: Pack, example: Example, catalogue: Catalogue) -> bool:
    run = run_example(pack, example, catalogue)
    return not run.differences and not run.result.errors


class _Lines(dict[str, object]):
    """A mapping that is never written in braces."""


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def represent_mapping(self, tag: str, mapping: Any, flow_style: bool | None = None) -> yaml.MappingNode:
        """Writes a rule with one key on each line, so that it is easy to edit."""
        by_line = "clause" in mapping or isinstance(mapping, _Lines)
        return super().represent_mapping(tag, mapping, False if by_line else flow_style)


_Dumper.add_representer(_Lines, _Dumper.represent_dict)


def entry_yaml(key: str, value: object) -> str:
    """Returns the lines of one key of a mapping that is written line by line."""
    return _to_yaml(_Lines({key: value}))


def _to_yaml(data: object) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110)

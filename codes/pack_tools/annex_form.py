"""Reads the text of an annex as a form of its parent's national parameters, and writes the form's edits back into it.

An edit rewrites only its own key, so the text keeps its comments, its examples and its other rules.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml

from ...kernel import InputError, Place, Problem, Rule, RuleError, Stack, parse_document
from ...kernel.reading.pack_schema import TEXT_KEYS
from ...kernel.units.conversion import quantity_in
from ..packs.catalogue import NO_METHOD, Catalogue
from .new_annex import CALCULATION_KEYS, entry_yaml, written_calculation
from .yaml_edits import Span, outline, with_key_added, with_key_replaced

HEADER_KEYS = ("pack", "title", "source", "extends")

# The form has no field for these keys of a replacement, and leaves them as they are.
_WORDING_KEYS = ("title", "symbol", "equation", "reading", "source")
_NUMBER = r"[-+]?([0-9]{1,18}(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?"
_CONSTANT = re.compile(rf"true|false|{_NUMBER}|\[ ?(({_NUMBER}|[A-Za-z]\w*) ?(, ?|(?=\])))+\]")
_NUMBER_AND_UNIT = re.compile(r"[-+]?[0-9.]+ ?(%|°|[A-Za-z][A-Za-z0-9/]*)")

Data = dict[str, Any]


@dataclass(frozen=True)
class Fields:
    """What is typed for one parameter: a value or formula for each of its cases, or empty text to keep the parent's.

    `empirical` says that the formulas take plain numbers in N, mm and MPa.
    """

    values: tuple[str, ...]
    clause: str = ""
    empirical: bool = False


@dataclass(frozen=True)
class AnnexForm:
    """`parameters` holds None for one that the text changes in a way that fields cannot show.

    `others` name the rules that the text adds, changes or withdraws besides.
    """

    header: dict[str, str]
    parent: Stack
    parameters: dict[str, Fields | None]
    others: tuple[str, ...]


def read_form(text: str, catalogue: Catalogue) -> AnnexForm:
    """Raises InputError, which says why, if a form cannot hold the text."""
    data = _editable_data(text)
    try:
        parent = catalogue.stack(data["extends"], NO_METHOD)
    except InputError:
        raise _cannot_hold(f"{data['extends']}, which it extends, is not a code that can be used") from None
    rules = (parent.rules[name] for name in parent.written)
    replaced = data.get("replace") or {}
    parameters = {
        rule.name: _fields_of(replaced.get(rule.name, {}), rule, parent)
        for rule in rules
        if rule.national and not rule.repeats
    }
    others = (
        name
        for group, entries in data.items()
        if isinstance(entries, dict)
        for name in entries
        if group != "replace" or name not in parameters
    )
    return AnnexForm({key: data.get(key) or "" for key in HEADER_KEYS}, parent, parameters, tuple(others))


def write_form(text: str, catalogue: Catalogue, header: Mapping[str, str], parameters: Mapping[str, Fields]) -> str:
    """Returns the text with these keys of its header and these parameters changed. Raises InputError."""
    form, wanted = read_form(text, catalogue), _editable_data(text)
    replaced = wanted["replace"] = wanted.get("replace") or {}
    for name, fields in parameters.items():
        held = form.parameters.get(name)
        if not held or len(held.values) != len(fields.values):
            raise _cannot_hold(f"the form has no such fields for {name}")
        wording = {key: value for key, value in replaced.pop(name, {}).items() if key in _WORDING_KEYS}
        if entry := _entry_of(fields, form.parent.rules[name], form.parent) | wording:
            replaced[name] = entry
        text = _with_replacement(text, name, entry)
    for key, typed in header.items():
        wanted[key] = _on_one_line(typed)
        if key == "source" and not wanted[key]:
            del wanted[key]
        text = _with_header_key(text, key, entry_yaml(key, wanted[key]) if key in wanted else "")
    written = parse_document(text, text_keys=TEXT_KEYS).data
    if written | {"replace": written.get("replace") or {}} != wanted:
        raise _cannot_hold("its layout does not let one key be changed alone")
    return text


def _editable_data(text: str) -> Data:
    try:
        document = parse_document(text, text_keys=TEXT_KEYS)
        data = document.data
        keys = outline(text).keys if isinstance(data, dict) and not document.problems else None
    except (InputError, yaml.YAMLError):
        raise _cannot_hold("it is not valid YAML") from None
    if document.problems:
        raise _cannot_hold("it gives a key twice")
    if not isinstance(data, dict) or not data.get("extends") or data.get("applies_to"):
        raise _cannot_hold("it does not extend a code")
    if not all(isinstance(data.get(key) or "", str) for key in HEADER_KEYS):
        raise _cannot_hold("its id, title, source or parent is not plain text")
    if keys is None or (data.get("replace") and not ("replace" in keys and keys["replace"].keys)):
        raise _cannot_hold("it is not written with one key on each line")
    if any(keys[key].linked for key in (*HEADER_KEYS, "replace", "<<") if key in keys) or "<<" in keys:
        raise _cannot_hold("it uses anchors or aliases in its header or its replacements")
    if data.get("include"):
        raise _cannot_hold("it includes other files")
    return data


def _cannot_hold(reason: str) -> InputError:
    return InputError([Problem(Place(), "form", f"The form cannot hold this text: {reason}")])


def _with_header_key(text: str, key: str, lines: str) -> str:
    keys = _top_keys(text)
    if key in keys:
        return with_key_replaced(text, keys[key], lines)
    above = keys.get("title") or keys["extends"]
    return with_key_added(text, above, above.column, lines)


def _with_replacement(text: str, name: str, entry: Data) -> str:
    keys, lines = _top_keys(text), entry_yaml(name, entry) if entry else ""
    listed = keys["replace"].keys if "replace" in keys else None
    if listed and name in listed:
        return with_key_replaced(text, listed[name], lines)
    if not entry:
        return text
    if listed:
        last = [*listed.values()][-1]
        return with_key_added(text, last, last.column, lines)
    if "replace" in keys:
        text = with_key_replaced(text, keys["replace"], "replace:")
    else:
        last = [*keys.values()][-1]
        text = with_key_added(text, last, last.column, "replace:\n")
    heading = _top_keys(text)["replace"]
    return with_key_added(text, heading, heading.column + 2, lines)


def _top_keys(text: str) -> dict[str, Span]:
    return outline(text).keys or {}


def _cases_of(written: Data) -> list[Data]:
    """Returns a calculation as a list of cases, in which each formula says for itself whether it is empirical."""
    cases = written.get("cases") or [{key: written[key] for key in CALCULATION_KEYS if key in written}]
    return [
        {key: value for key, value in case.items() if key != "empirical"}
        | ({"empirical": True} if "formula" in case and case.get("empirical", written.get("empirical")) else {})
        for case in cases
    ]


def _entry_of(fields: Fields, rule: Rule, parent: Stack) -> Data:
    clause = {"clause": _on_one_line(fields.clause)} if fields.clause.strip() else {}
    typed = list(map(_on_one_line, fields.values))
    if not any(typed):
        return clause
    present = _cases_of(written_calculation(rule))
    new = [_calculation_of(each, rule, parent, fields.empirical) if each else None for each in typed]
    if new[0] and len(set(typed)) == 1 and "when" not in present[-1]:
        return new[0] | clause
    cases = [_heading_of(case) | own if own else case for case, own in zip(present, new, strict=True)]
    return {"cases": cases} | clause


def _heading_of(case: Data) -> Data:
    return {key: case[key] for key in ("when", "title") if key in case}


def _case_by_case(entry: Data, present: list[Data]) -> list[Data]:
    """Returns the cases of an entry. One calculation for all is repeated for each of the parent's cases."""
    cases = _cases_of(entry)
    return cases if "cases" in entry or "when" in present[-1] else [_heading_of(case) | cases[0] for case in present]


def _calculation_of(typed: str, rule: Rule, parent: Stack, empirical: bool) -> Data:
    kind = parent.types[rule.name]
    if _CONSTANT.fullmatch(typed):
        with suppress(InputError):
            return {"value": parse_document(typed).data}
    if (kind.name == "text" and typed not in parent.rules and typed.isidentifier()) or _is_quantity(typed, rule):
        return {"value": typed}
    return {"formula": typed} | ({"empirical": True} if empirical else {})


def _is_quantity(typed: str, rule: Rule) -> bool:
    try:
        return bool(_NUMBER_AND_UNIT.fullmatch(typed)) and quantity_in(typed, rule.unit) is not None
    except RuleError:
        return False


def _fields_of(entry: object, rule: Rule, parent: Stack) -> Fields | None:
    """Returns the fields from which `_entry_of` would write the same calculation again, or None if there are none."""
    present = _cases_of(written_calculation(rule))
    if not isinstance(entry, dict) or entry.keys() - {*CALCULATION_KEYS, *_WORDING_KEYS, "empirical", "clause"}:
        return None
    clause, empirical = entry.get("clause") or "", any(case.get("empirical") for case in present)
    ways, listed = entry.keys() & {*CALCULATION_KEYS}, entry.get("cases", [{}])
    if not (isinstance(clause, str) and isinstance(listed, list) and all(isinstance(case, dict) for case in listed)):
        return None
    if len(ways) != 1:
        return None if ways or "empirical" in entry else Fields(("",) * len(present), clause, empirical)
    cases = _case_by_case(entry, present)
    if len(cases) != len(present):
        return None
    typed = ["" if case == old else _as_typed(case) for case, old in zip(cases, present, strict=True)]
    if "cases" not in entry or not any(typed):
        typed = list(map(_as_typed, cases))
    if formulas := [case for case, own in zip(cases, typed, strict=True) if own and "formula" in case]:
        empirical = "empirical" in formulas[0]
    fields = Fields(tuple(typed), clause, empirical)
    return fields if _case_by_case(_entry_of(fields, rule, parent), present) == cases else None


def _as_typed(case: Data) -> str:
    def shown(value: object) -> str:
        if isinstance(value, list):
            return f"[{', '.join(map(shown, value))}]"
        return str(value).lower() if isinstance(value, bool) else str(value)

    return shown(case.get("formula", case.get("value", "")))


def _on_one_line(typed: str) -> str:
    return " ".join(typed.split())

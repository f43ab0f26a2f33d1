"""Makes a rule from an entry of a pack, alone or as a change to an earlier rule."""

import keyword
import re
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ..formulas.functions import CONSTANTS
from ..formulas.parser import Formula, ReservedWordError, parse_formula
from ..problems import InputError, Place, Problem, RuleError
from ..reading.pack_files import Entry
from ..reading.pack_schema import (
    Calculation,
    CautionSpec,
    CheckSpec,
    FormulaSpec,
    InputSpec,
    MessageSpec,
    ParameterSpec,
    StrictModel,
    TableSpec,
    ValueSpec,
    ZoneSpec,
)
from ..units.conversion import NO_UNIT, Unit, parse_unit, quantity_in
from .rules import Branch, Kind, Rule, Supposition, Table, aliased_formula, aliased_message

_KEYS_BY_KIND = {
    Kind.INPUT: set(InputSpec.model_fields),
    Kind.PARAMETER: set(ParameterSpec.model_fields),
    Kind.VALUE: set(ValueSpec.model_fields),
    Kind.CHECK: set(CheckSpec.model_fields),
    Kind.LIMIT: set(MessageSpec.model_fields),
    Kind.NOTE: set(MessageSpec.model_fields),
    Kind.CAUTION: set(CautionSpec.model_fields),
    Kind.ZONE: set(ZoneSpec.model_fields),
}
_COPIED_KEYS = (
    *("title", "symbol", "type", "remedy", "message", "about", "failure"),
    *("optional", "option", "input", "national", "headline", "sheet", "governs"),
    *("per_load", "drawn", "compare_as", "stands_for"),
)
_CALCULATION_KEYS = ("value", "formula", "table", "cases")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_NUMERIC_KEY = re.compile(r"([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?)\s*(.*)")


def build_rule(entry: Entry, pack: str, earlier: Rule | None = None) -> Rule:
    """Builds the rule that an entry defines, or its replacement for `earlier`.

    A replacement keeps what it does not restate, except the citation: clause, source, equation and `reading`.
    """
    if earlier:
        return _RuleBuilder(entry).rule(pack, earlier)
    rule: Rule = entry.built.get(pack) or entry.built.setdefault(pack, _RuleBuilder(entry).rule(pack, None))
    return rule


def constant_in_base_units(value: Any, unit: Unit, *, numeric: bool = False) -> Any:
    """Converts a written constant to base units.

    Text is a quantity where the rule has a unit or is known to be `numeric`.
    """
    if isinstance(value, list | tuple):
        return tuple(constant_in_base_units(item, unit, numeric=numeric) for item in value)
    if isinstance(value, bool | str) and unit is NO_UNIT and not numeric and not str(value).endswith("%"):
        return value
    return quantity_in(value, unit) * unit.scale


def _stated_fields(spec: StrictModel) -> dict[str, Any]:
    return {key: getattr(spec, key) for key in spec.model_fields_set if getattr(spec, key) is not None}


class _RuleBuilder:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.problems: list[Problem] = []

    def rule(self, pack: str, earlier: Rule | None) -> Rule:
        entry, stated = self.entry, _stated_fields(self.entry.spec)
        base = earlier or Rule(entry.key, Kind(entry.group[:-1]), pack, entry.place(), entry.section)
        if keyword.iskeyword(base.name):
            self.problems.append(ReservedWordError(base.name).at(entry.place()))
        elif not _NAME.fullmatch(base.name) or base.name in (*CONSTANTS, "true", "false"):
            remedy = "Use letters, digits and _, and no word that formulas reserve."
            self.problems.append(Problem(entry.place(), "name", f"{base.name!r} cannot be a rule's name", remedy))
        for key in sorted(stated.keys() - _KEYS_BY_KIND[base.kind] - {"yields", "sets_aside", "if_present"}):
            message = f"does not apply to {base.name}, which is of the kind '{base.kind}'"
            self.problems.append(Problem(entry.place(key), "unknown_key", message, "Remove it."))

        changes: dict[str, Any] = {key: stated[key] for key in _COPIED_KEYS if key in stated}
        if entry.aliases:
            changes |= self.aliased_fields(changes, base)
        changes |= {"tags": tuple(stated["tags"])} if "tags" in stated else {}
        changes |= {"option": True} if stated.get("per_load") else {}
        changes |= {key: self.formula(stated[key], key) for key in ("when", "demand", "capacity") if key in stated}
        if "suppose" in stated:
            changes["suppositions"] = tuple(map(self.supposition, stated["suppose"].items()))
        if "using" in stated:
            changes["suppositions"] = tuple(
                Supposition(
                    entry.aliases.get(name, name),
                    entry.place("using", name),
                    formula=self.formula(other, "using", name),
                )
                for name, other in stated["using"].items()
            )
        if stated.keys() & {"demand", "capacity", "title"}:
            # The earlier wording may not describe the changed check.
            changes.setdefault("failure", "")
        unit = base.unit
        if "unit" in stated:
            unit = self.call_or_report(entry.place("unit"), parse_unit, stated["unit"]) or unit
        if "choices" in stated:
            changes |= self.call_or_report(entry.place("choices"), _choice_fields, stated["choices"], unit) or {}
        for key in ("min", "max", "above", "default"):
            if key in stated:
                changes[key] = self.call_or_report(
                    entry.place(key), constant_in_base_units, stated[key], unit, numeric=key != "default"
                )
        if base.kind in (Kind.PARAMETER, Kind.VALUE):
            changes["branches"] = self.branches(stated, unit, earlier)
        if self.problems:
            raise InputError(self.problems)
        return replace(
            base,
            pack=pack,
            place=entry.place(),
            clause=stated.get("clause", "input"),
            source=stated.get("source", entry.source),
            equation=stated.get("equation", ""),
            reading=stated.get("reading", ""),
            replaces=earlier,
            repeats=None,
            entry=entry,
            unit=unit,
            **changes,
        )

    def aliased_fields(self, copied: dict[str, Any], base: Rule) -> dict[str, Any]:
        """Returns the fields that change when names are aliased.

        A renamed rule keeps its printed symbol, but is no longer a headline value: the rule that took its name has that
        place.
        """
        entry, aliases = self.entry, self.entry.aliases
        messages = copied.keys() & {"message", "remedy", "failure"}
        changes: dict[str, Any] = {key: aliased_message(copied[key], aliases) for key in messages}
        if "about" in copied:
            changes["about"] = aliases.get(copied["about"], copied["about"])
        if entry.key != entry.name:
            changes |= {"symbol": copied.get("symbol") or base.symbol or entry.name, "headline": False}
        return changes

    def branches(self, stated: dict[str, Any], unit: Unit, earlier: Rule | None) -> tuple[Branch, ...]:
        if earlier and not stated.keys() & {*_CALCULATION_KEYS, "empirical"}:
            return tuple(replace(branch, clause="", equation="") for branch in earlier.branches)
        self.require_one_calculation(stated, (), _CALCULATION_KEYS)
        empirical = stated.get("empirical", False)
        if "cases" not in stated:
            assert isinstance(self.entry.spec, Calculation)
            return (self.branch(self.entry.spec, (), unit, empirical),)
        branches = []
        for index, case in enumerate(stated["cases"]):
            path, written = ("cases", index), _stated_fields(case)
            self.require_one_calculation(written, path, _CALCULATION_KEYS[:-1])
            if not case.when and index < len(stated["cases"]) - 1:
                message = "has no condition, so the cases after it can never be reached"
                self.problems.append(
                    Problem(self.entry.place(*path), "missing", message, "Add 'when:', or put it last.")
                )
            labels = {key: written.get(key, "") for key in ("title", "clause", "equation", "reading")}
            branch = self.branch(case, path, unit, written.get("empirical", empirical))
            branches.append(replace(branch, when=self.formula(case.when, *path, "when"), **labels))
        return tuple(branches)

    def require_one_calculation(
        self, stated: dict[str, Any], path: tuple[str | int, ...], ways: tuple[str, ...]
    ) -> None:
        count = len(stated.keys() & set(ways))
        if count != 1:
            message = "says in two ways how it is worked out" if count else "does not say how it is worked out"
            self.problems.append(Problem(self.entry.place(*path), "form", message, f"Give one of: {', '.join(ways)}."))

    def branch(self, spec: Calculation, path: tuple[str | int, ...], unit: Unit, empirical: bool) -> Branch:
        if spec.table:
            place = self.entry.place(*path, "table")
            table = self.call_or_report(place, _build_table, spec.table, unit)
            return Branch(place, formula=self.formula(spec.table.of, *path, "table", "of"), table=table)
        if spec.value is not None:
            place = self.entry.place(*path, "value")
            return Branch(place, constant=self.call_or_report(place, constant_in_base_units, spec.value, unit))
        formula = self.formula(spec.formula, *path, "formula")
        return Branch(self.entry.place(*path, "formula"), formula=formula, empirical=empirical)

    def supposition(self, item: tuple[str, Any]) -> Supposition:
        name, value = item
        place = self.entry.place("suppose", name)
        key = self.entry.aliases.get(name, name)
        if isinstance(value, FormulaSpec):
            return Supposition(key, place, formula=self.formula(value.formula, "suppose", name, "formula"))
        return Supposition(key, place, constant=value)

    def formula(self, text: str | None, *path: str | int) -> Formula | None:
        text = text and aliased_formula(text, self.entry.aliases)
        return self.call_or_report(self.entry.place(*path), parse_formula, text) if text else None

    def call_or_report(self, place: Place, function: Any, *arguments: Any, **options: Any) -> Any:
        try:
            return function(*arguments, **options)
        except RuleError as error:
            self.problems.append(error.at(place))
            return None


def _choice_fields(choices: list[Any], unit: Unit) -> dict[str, Any]:
    if unit is NO_UNIT and all(isinstance(choice, str) for choice in choices):
        return {"choices": tuple(choices), "allowed": ()}
    return {"choices": (), "allowed": constant_in_base_units(choices, unit, numeric=True)}


def _build_table(spec: TableSpec, unit: Unit) -> Table:
    values = tuple(constant_in_base_units(value, unit, numeric=True) for value in spec.rows.values())
    first = _NUMERIC_KEY.fullmatch(next(iter(spec.rows)))
    if not first:
        return Table(tuple(spec.rows), values, None, spec.between, spec.outside)
    key_unit = parse_unit(first[2])
    keys = tuple(quantity_in(key, key_unit) * key_unit.scale for key in spec.rows)
    if any(low >= high for low, high in pairwise(keys)):
        raise RuleError("form", "the table's keys do not rise", "Put the rows in order.")
    return Table(keys, values, key_unit, spec.between, spec.outside)

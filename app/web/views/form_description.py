"""Fills the form with what the installed packs offer: codes, methods, options, patterns and rules to override."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from ....codes.packs.catalogue import NO_METHOD, Catalogue, method_name
from ....kernel import SI, InputError, Kind, Rule, Stack, UnitSystem
from ....kernel.evaluating.evaluation import show_value
from ....kernel.formulas.types import PLAIN_TYPES
from ....kernel.units.conversion import show_number
from .form_fields import Choice, FormField, example, fields_of

_KINDS = {"number": "number", "flag": "flag", "text": "text"}
_WITHOUT_A_METHOD = "The code's own rules"


class Code(BaseModel):
    """An installed design code. `edition` is the first of the packs that it builds on.

    `method_titles` has the title of each of its `methods`, and of having none.
    """

    id: str
    edition: str
    title: str
    status: str
    methods: list[str]
    default_method: str
    method_titles: dict[str, str] = {}


class Form(BaseModel):
    """The description from which the page builds its form. `example` is a valid case to start from."""

    codes: list[Code]
    fields: list[FormField]
    example: dict[str, Any]


def form_for(catalogue: Catalogue, code: str, method: str | None, units: UnitSystem = SI) -> Form:
    """Describes the form under a code and a method.

    If they cannot be used, the form has no choices from their packs; designing with them reports why.
    """
    codes = list(_codes(catalogue))
    chosen = next((found for found in codes if found.id == code.partition("@")[0]), None)
    labels = {each.id: f"{each.title} ({each.id})" + ", provisional" * (each.status != "checked") for each in codes}
    titles = chosen.method_titles if chosen else {NO_METHOD: _WITHOUT_A_METHOD}
    methods = [Choice(value=name, label=f"{title} ({name})") for name, title in titles.items()]
    additions: dict[tuple[str, str], dict[str, Any]] = {
        ("Case", "code"): {"kind": "choice", "choices": [Choice(value=k, label=text) for k, text in labels.items()]},
        ("Case", "method"): {"kind": "choice", "choices": methods, "blank": chosen.default_method if chosen else ""},
        ("Case", "options"): {"kind": "group"},
        ("Load", "options"): {"kind": "group"},
        ("Case", "packs"): {"kind": "group"},
    }
    try:
        stack = catalogue.stack(code, method)
    except InputError:
        pass
    else:
        additions |= _additions_from_stack(stack, catalogue, units)
    return Form(codes=codes, fields=fields_of(additions, units), example=example())


def _codes(catalogue: Catalogue) -> Iterator[Code]:
    for pack_id in sorted({pack.id for pack in catalogue.packs if not pack.header.applies_to}):
        pack = catalogue.pack(pack_id)
        assert pack
        try:
            lineage = catalogue.lineage(pack_id)
        except InputError:
            lineage = []
        defaults = [NO_METHOD, *filter(None, (earlier.header.default_method for earlier in lineage))]
        titles = {method_name(method): method.header.title for method in catalogue.methods(lineage)}
        methods = sorted(titles)
        yield Code(
            id=pack_id,
            edition=(lineage or [pack])[0].id,
            title=pack.header.title,
            status=pack.status,
            methods=methods,
            default_method=defaults[-1],
            method_titles={name: titles[name] or name for name in methods} | {NO_METHOD: _WITHOUT_A_METHOD},
        )


def _additions_from_stack(
    stack: Stack, catalogue: Catalogue, units: UnitSystem
) -> dict[tuple[str, str], dict[str, Any]]:
    rules = sorted(stack.rules.values(), key=lambda rule: stack.written[rule.name])
    overridable = [
        Choice(value=rule.name, label=rule.title, unit=units.unit(stack.unit(rule.name)).name)
        for rule in rules
        if can_override(stack, rule.name)
    ]
    versions = [
        FormField(id=pack.id, key=pack.id, kind="choice", label=pack.id, span=2, blank="newest", choices=choices)
        for pack in stack.packs
        for choices in [[Choice(value=version) for version in catalogue.version_numbers(pack.id)]]
    ]
    patterns = _list_rule_choices(stack, "patterns", units)
    return {
        ("Case", "options"): {
            "kind": "group",
            "fields": [_option_field(stack, rule, units) for rule in rules if rule.option],
        },
        ("Load", "options"): {
            "kind": "group",
            "fields": [_option_field(stack, rule, units) for rule in rules if rule.per_load],
        },
        ("Case", "packs"): {"kind": "group", "fields": versions},
        ("Case", "overrides"): {"choices": overridable},
        ("Slab", "concrete"): {"choices": _choices(stack, "concrete")},
        ("Load", "situation"): {"kind": "choice", "choices": _choices(stack, "situation"), "blank": "as in Options"},
        ("Reinforcement", "pattern"): {"kind": "choice", "choices": [*patterns, Choice(value="auto")]},
        ("Reinforcement", "diameter"): {"choices": _list_rule_choices(stack, "stud_diameters", units)},
    }


def can_override(stack: Stack, name: str) -> bool:
    return stack.rules[name].kind in (Kind.PARAMETER, Kind.VALUE) and stack.types[name].name in PLAIN_TYPES


def _option_field(stack: Stack, rule: Rule, units: UnitSystem) -> FormField:
    constants = [rule.default, *(branch.constant for branch in rule.branches[:1] if not branch.when)]
    default = next((show_value(value, stack, rule.name, units) for value in constants if value is not None), "")
    unit, choices = units.unit(stack.unit(rule.name)).name, _choices(stack, rule.name)
    return FormField.model_validate(
        {
            **{"id": rule.name, "key": rule.name, "label": rule.title or rule.name, "span": 4},
            "kind": "choice" if choices else _KINDS.get(stack.types[rule.name].name, "any"),
            "help": f"{rule.name} ({rule.pack}, {rule.clause})",
            **{"unit": unit, "choices": choices, "blank": default.removesuffix(unit).strip()},
        }
    )


def _choices(stack: Stack, name: str) -> list[Choice]:
    return [Choice(value=word) for word in stack.rules[name].choices] if name in stack.rules else []


def _list_rule_choices(stack: Stack, name: str, units: UnitSystem) -> list[Choice]:
    """Returns as choices every item that a list-valued rule gives in any of its branches. Numbers are lengths."""
    branches = stack.rules[name].branches if name in stack.rules else ()
    items = dict.fromkeys(item for branch in branches for item in branch.constant or ())
    return [Choice(value=item if isinstance(item, str) else show_number(item / units.length.scale)) for item in items]

"""Finds where a method sets a national parameter aside, by changing a rule between that parameter and a check."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from ..formulas.parser import Formula
from ..problems import Problem
from ..reading.pack_files import Entry
from .pack_overlay import Layers
from .rules import Branch, Kind, Rule


@dataclass(frozen=True)
class ParameterBypass:
    """The change that the method `pack` makes to the code's rule `earlier`. Each tuple names national parameters.

    `declared` are those that the method says it sets aside. Of the others, the rule no longer depends on those that are
    `lost`, or on those `lost_in` one of its earlier cases. It still depends on those `at_risk`, but in another way,
    which may or may not be more lenient.
    """

    pack: str
    entry: Entry
    earlier: Rule
    declared: tuple[str, ...]
    lost: tuple[str, ...]
    lost_in: Mapping[Branch, tuple[str, ...]]
    at_risk: tuple[str, ...]

    @property
    def clause(self) -> str:
        return str(getattr(self.entry.spec, "clause", ""))

    @property
    def is_explicit(self) -> bool:
        """Returns whether the method says what it sets aside, even if that is nothing."""
        return _declared_set_aside(self.entry) is not None


def find_bypasses(layers: Layers) -> tuple[ParameterBypass, ...]:
    if not layers.method_changes:
        return ()
    code = layers.code_rules
    verdicts = [rule for rule in code.values() if rule.kind in (Kind.CHECK, Kind.LIMIT)]
    checked = _dependencies([rule.name for rule in verdicts], code)
    # The search stops at a rule that a case may give: it is an amount provided, even if the rules would size it from
    # the demand.
    capacities = [name for rule in verdicts for name in _names_in_formulas(rule.capacity)]
    resisting = _dependencies(capacities, code, until=lambda rule: rule.takes_input)
    declared: dict[str, list[str]] = {}
    for _, entry in layers.method_changes:
        declared.setdefault(entry.key, []).extend(_declared_set_aside(entry) or ())
    found = []
    for pack, entry in layers.method_changes:
        earlier = code.get(entry.key)
        if earlier and (earlier.name in checked or _declared_set_aside(entry)):
            found.append(_analyse_change(pack, entry, layers, declared[entry.key], earlier.name in resisting))
    return tuple(each for each in found if each.declared or each.lost or each.lost_in or each.at_risk)


def invalid_set_asides(layers: Layers) -> Iterator[Problem]:
    """Yields a problem for each name in 'sets_aside' that is neither a national parameter nor the rule changed.

    A name that the stack lacks is allowed, since a method also applies to codes that have fewer parameters.
    """
    for _, entry in layers.method_changes:
        for name in _declared_set_aside(entry) or ():
            if name != entry.name and name in layers.code_rules and not layers.code_rules[name].national:
                message = f"{name} is not nationally determined"
                yield Problem(entry.place("sets_aside"), "type", message, "Name only national parameters.")


def _analyse_change(pack: str, entry: Entry, layers: Layers, declared: list[str], resists: bool) -> ParameterBypass:
    code, earlier, now = layers.code_rules, layers.code_rules[entry.key], layers.rules.get(entry.key)

    def nationals(names: Iterable[str]) -> tuple[str, ...]:
        """Returns the nearest undeclared national parameter on each dependency path.

        Those that it uses are set aside with it.
        """
        reached = _dependencies(names, code, until=lambda rule: rule.national)
        return tuple(name for name in reached if code[name].national and name not in declared)

    every = nationals(_names_in_formulas(*earlier.formulas()))
    direct = tuple(name for name in every if name in earlier.uses)
    limiting = tuple(dict.fromkeys((*nationals(_names_in_formulas(earlier.capacity)), *direct)))
    kept = _dependencies(_names_in_formulas(*now.formulas()), layers.rules) if now else {}
    lost = tuple(name for name in (direct if earlier.kind is Kind.LIMIT else every) if name not in kept)
    lost_in: dict[Branch, tuple[str, ...]] = {}
    at_risk: tuple[str, ...] = ()
    if earlier.kind in (Kind.CHECK, Kind.LIMIT):
        lost = tuple(name for name in lost if name in limiting) or (() if declared else lost)
        at_risk = limiting
    elif not now:
        # The value was withdrawn, so every rule that used it has been changed too, and is examined separately.
        lost = ()
    else:
        at_risk = every if resists else ()
        if len(earlier.branches) > 1 and len(lost) < len(every):
            by_case = {
                b: tuple(n for n in nationals(_names_in_formulas(b.formula)) if n in lost) for b in earlier.branches
            }
            lost_in = {branch: names for branch, names in by_case.items() if names}
            lost = tuple(name for name in lost if all(name not in names for names in lost_in.values()))
    if now and _calculation(now) == _calculation(earlier):
        # Only its words differ. Whatever it has lost was lost by another change, which is examined separately.
        lost, lost_in, at_risk = (), {}, ()
    if not now or lost:
        at_risk = ()
    national = {name for name, rule in code.items() if rule.national or rule.pack in layers.annexes}
    said = tuple(name for name in _declared_set_aside(entry) or () if name in national)
    if entry.name in (_declared_set_aside(entry) or ()):
        # The rule is set aside as a whole, and results name it in place of all that lies behind it. A parameter that
        # it applies itself must still be named, unless the rule is a national one.
        if entry.name not in said and (lost or lost_in or at_risk):
            said = (entry.name, *said)
        own = () if earlier.national else direct
        lost, at_risk = _among(lost, own), _among(at_risk, own)
        lost_in = {branch: _among(names, own) for branch, names in lost_in.items() if _among(names, own)}
    return ParameterBypass(pack, entry, earlier, said, lost, lost_in, at_risk)


def _among(names: tuple[str, ...], allowed: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name for name in names if name in allowed)


def _declared_set_aside(entry: Entry) -> list[str] | None:
    return getattr(entry.spec, "sets_aside", None)


def _names_in_formulas(*formulas: Formula | None) -> list[str]:
    return [name for formula in formulas if formula for name in formula.names]


def _calculation(rule: Rule) -> object:
    return list(rule.formulas()), [(branch.constant, branch.table) for branch in rule.branches], rule.takes_input


def _dependencies(
    names: Iterable[str], rules: Mapping[str, Rule], until: Callable[[Rule], bool] = lambda rule: False
) -> dict[str, None]:
    """Returns the named rules and all that their formulas use, the nearest first.

    The search does not go past a rule for which `until` is true.
    """
    found: dict[str, None] = {}
    pending = list(names)
    for name in pending:
        if name in rules and name not in found:
            found[name] = None
            pending += [] if until(rules[name]) else _names_in_formulas(*rules[name].formulas())
    return found

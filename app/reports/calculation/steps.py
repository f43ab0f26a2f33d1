"""Sets out the steps on which a connection's checks rest, in the packs' sections, each after all that it uses."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from ....codes.checks.citation import credited_to
from ....codes.checks.run_checks import CheckResult
from ....codes.packs.required_rules import STRENGTH
from ....codes.result.connection_result import ConnectionResult
from ....geometry.perimeters.perimeter import Perimeter
from ....kernel import Evaluation, Kind, Origin, Step, UnitSystem, Verdict
from ....kernel.explaining.typeset_formula import Box, Form, row, sign_box, symbol_box
from ....kernel.explaining.typeset_step import TypesetStep
from ....kernel.formulas.types import PLAIN_TYPES
from .. import wording
from .document import Block, Calculation, Heading, Inline, Math, Paragraph, Span, Table, Text, Tone
from .perimeter_tables import TABLES

_STATED = (Origin.GIVEN, Origin.DEFAULT)


def verdict_tag(verdict: Verdict) -> Span:
    return Span("OK", Tone.PASS, tag=True) if verdict.passed else Span("FAIL", Tone.FAIL, tag=True)


def clause_of(found: Step) -> str:
    return found.clause + f", eq. ({found.equation})" * bool(found.equation)


class Steps:
    """The working of a checked connection. `prefix` keeps its anchors apart from those of other connections."""

    def __init__(self, result: ConnectionResult, prefix: str) -> None:
        assert result.evaluation
        self.result, self.prefix, self.evaluation = result, prefix, result.evaluation
        self.stack = self.evaluation.stack
        self.provisional = {pack.id for pack in result.packs if pack.status == "provisional"}
        self.tables_shown: set[object] = set()
        checks = {found.name: found for found, finding in result.checks if finding.evaluation is self.evaluation}
        self.steps = result.basis | checks
        self.anchors = {name: self.anchor(name) for name in self.steps}

    def anchor(self, name: str, load: str = "") -> str:
        """Returns the anchor of a step. A value has one for each load, and a check has the same under every load."""
        return f"{self.prefix}{load * (self.stack.rules[name].kind is not Kind.CHECK)}-{name}"

    def anchor_of(self, finding: CheckResult) -> str:
        return f"{self.prefix}-{finding.id if finding.load.elsewhere else finding.check.name}"

    @cached_property
    def stated(self) -> list[Step]:
        """The given values and defaults, which are listed in the table of inputs."""
        found = (found for found in self.steps.values() if found.origin in _STATED)
        return sorted(found, key=lambda found: self.stack.written[found.name])

    def inputs(self) -> Iterator[tuple[Span, Text]]:
        """Yields the title and value of each input except the site, which the report describes in words."""
        for found in (found for found in self.stated if found.name != "site"):
            working = TypesetStep(self.evaluation, found.name, self.result.units)
            value: list[Inline] = [Math(working.symbol), ": ", found.shown]
            if self._has_plain_type(found):
                value = [Math(row(*_join_with_equals([working.symbol, working.result])))]
            value += [" ", Span("default", Tone.NOTICE, tag=True)] * (found.origin is Origin.DEFAULT)
            yield Span(found.title or found.name, anchor=self.anchors[found.name]), value

    def blocks(self) -> Iterator[Block]:
        done = {found.name for found in self.stated}
        if self.provisional:
            yield Paragraph([Span("provisional", Tone.NOTICE, tag=True), " A pack marked \u2020 is provisional."])
        for section, names in self._sections():
            ordered = [name for root in names for name in _in_dependency_order(root, self.steps, done)]
            if ordered:
                yield Heading(section or "Further rules", 3)
                yield from (self.line(self.steps[name], self.evaluation, self.anchors) for name in ordered)
        elsewhere: dict[int, list[tuple[Step, CheckResult]]] = {}
        for found, finding in self.result.checks:
            if finding.evaluation is not self.evaluation:
                elsewhere.setdefault(id(finding.evaluation), []).append((found, finding))
        for number, checks in enumerate(elsewhere.values(), 1):
            yield from self._under_another_load(checks, f"l{number}")

    def _sections(self) -> list[tuple[str, list[str]]]:
        """Returns each section with the names of its steps, checks last.

        Sections are in the packs' order, except that those which serve only detailing follow those of strength.
        """
        sections: dict[str, list[str]] = {}
        for name in sorted(self.stack.rules, key=self.stack.written.__getitem__):
            sections.setdefault(self.stack.rules[name].section, []).extend([name] * (name in self.steps))

        roots = (name for name in self.steps if STRENGTH in self.stack.rules[name].tags)
        strength = {name for root in roots for name in _in_dependency_order(root, self.steps, set())}

        def detailing(names: list[str]) -> bool:
            checks = [name for name in names if self.stack.rules[name].kind is Kind.CHECK]
            return strength.isdisjoint(checks or names)

        for names in sections.values():
            names.sort(key=lambda name: self.stack.rules[name].kind is Kind.CHECK)
        return sorted(sections.items(), key=lambda section: detailing(section[1]))

    def _under_another_load(self, checks: list[tuple[Step, CheckResult]], suffix: str) -> Iterator[Block]:
        """Sets out the checks that another load governs, with only those steps that differ under that load."""
        load, evaluation = checks[0][1].load, checks[0][1].evaluation
        steps, pending = {}, [found for found, _ in checks]
        while pending:
            found = pending.pop()
            if found.name not in steps and found != self.steps.get(found.name):
                steps[found.name] = found
                pending += [
                    self.result.step(evaluation, name) for name in (*found.uses, *found.at_answer) if name not in steps
                ]
        anchors = self.anchors | {name: self.anchor(name, suffix) for name in steps}
        anchors |= {found.name: self.anchor_of(finding) for found, finding in checks}
        yield Heading(f"Checks governed by {load.name}", 3)
        yield Paragraph([Span("Values that are not worked out again here are as above.", Tone.QUIET)])
        done: set[str] = set()
        for root in (*(found.name for found, _ in checks), *steps):
            yield from (self.line(steps[name], evaluation, anchors) for name in _in_dependency_order(root, steps, done))

    def _has_plain_type(self, found: Step) -> bool:
        return self.stack.types[found.name].name in PLAIN_TYPES

    def line(self, found: Step, evaluation: Evaluation, anchors: Mapping[str, str]) -> Calculation:
        working = TypesetStep(evaluation, found.name, self.result.units)
        chains = working.chains()
        tone = Tone.OVERRIDE if found.origin is Origin.OVERRIDE else Tone.PLAIN
        if isinstance(verdict := evaluation[found.name], Verdict):
            tone = Tone.STRONG if verdict.passed else Tone.FAIL
            demand, capacity = (_join_with_equals(chain) for chain in chains)
            boxes = [*demand, row(sign_box("<=" if verdict.passed else ">"), capacity[0]), *capacity[1:]]
            end: Text = [
                Span(f"\u2002Utilisation\u00a0{wording.utilisation(verdict.utilisation)}", Tone.STRONG),
                verdict_tag(verdict),
            ]
        elif self._has_plain_type(found):
            boxes, end = _join_with_equals([working.symbol, *chains[0]]), []
        else:
            boxes, end = _join_with_equals([working.symbol, *chains[0][:-1]]), [Span(f"({found.shown})", Tone.QUIET)]
        is_provisional = credited_to(found) in self.provisional
        pack = Span(credited_to(found) + "\u2020" * is_provisional, Tone.NOTICE if is_provisional else Tone.QUIET)
        return Calculation(
            anchors[found.name],
            _typeset_symbols(found.title or found.name),
            [*(Math(box, anchors) for box in boxes), *end],
            self._remark(found, working, anchors),
            list(_notes(found, working.units)),
            "" if found.clause == found.pack else clause_of(found),
            pack,
            tone,
            list(self._tables(working, anchors)),
        )

    def _remark(self, found: Step, working: TypesetStep, anchors: Mapping[str, str]) -> Text:
        remarks: list[list[Inline]] = []
        if condition := working.condition():
            remarks.append([f"{found.branch}, as ".removeprefix(", "), Math(condition, anchors)])
        elif found.branch:
            remarks.append([found.branch])
        if rows := working.table_rows():
            pairs = [box for key, value in rows for box in (sign_box(","), key, sign_box("\u2192"), value)]
            remarks.append(["from the table's " + ("rows " if len(rows) > 1 else "last row "), Math(row(*pairs[1:]))])
        if working.empirical and found.uses:
            remarks.append(
                ["with numbers in N, mm, MPa and radians" if self._uses_angle(found) else "in N, mm and MPa"]
            )
        return [part for remark in remarks for part in ("; ", *remark)][1:]

    def _uses_angle(self, found: Step) -> bool:
        return any(self.stack.unit(name).name == "deg" for name in found.uses)

    def _tables(self, working: TypesetStep, anchors: Mapping[str, str]) -> Iterator[Table]:
        """Yields the table of pieces of each perimeter that this step measures, unless an earlier step showed it."""
        for primitive, node, perimeter in working.measured():
            if isinstance(perimeter, Perimeter) and (tabulate := TABLES.get(primitive)):
                seen = (perimeter.pieces, tabulate) in self.tables_shown
                self.tables_shown.add((perimeter.pieces, tabulate))
                if not seen and (table := tabulate(perimeter, Math(working.named(node), anchors), working.units)):
                    yield table


def _notes(found: Step, units: UnitSystem) -> Iterator[Text]:
    if found.origin is Origin.OVERRIDE:
        yield [Span("override", Tone.OVERRIDE, tag=True), " ", override_text(found, units)]
    elif found.origin is Origin.DEFAULT:
        yield [Span("default", Tone.NOTICE, tag=True)]
    elif found.reading:
        yield [Span("interpretation", Tone.NOTICE, tag=True), " ", *_typeset_symbols(found.reading)]
    if own := found.check_cited:
        yield [f"The check is that of {own.pack}, {own.clause}, with this limit."]
    if found.yielded:
        yield [f"The method {found.yielded}."]


def _typeset_symbols(prose: str) -> Text:
    """Returns a pack's prose with each symbol in it, such as u_1, typeset."""
    parts = enumerate(re.split(r"\b([A-Za-z]+_\w+)", prose))
    return [Math(symbol_box(p)) if odd % 2 and symbol_box(p).form is not Form.WORD else p for odd, p in parts]


def override_text(found: Step, units: UnitSystem) -> str:
    reason = f"Reason: {found.reading.rstrip('.')}." if found.reading else "No reason is given."
    for old in found.replaced[:1]:
        constant = f", which gives {units.convert_message(old.formula)}" * bool(
            re.fullmatch(r"[-\d.]+( \S+)?", old.formula)
        )
        reason += f" It replaces {old.pack}, {old.clause}{constant}."
    return reason


def _join_with_equals(chain: list[Box]) -> list[Box]:
    return [chain[0], *(row(Box(Form.SIGN, "="), box) for box in chain[1:])]


def _in_dependency_order(root: str, steps: Mapping[str, Step], done: set[str]) -> Iterator[str]:
    """Yields the steps that `root` needs and then `root`, each after what it uses. Skips and adds to `done`."""
    pending = [root]
    while pending:
        name = pending[-1]
        waiting = [used for used in steps[name].uses if used in steps and used not in done]
        if waiting and name not in done:
            pending.append(waiting[0])
        elif pending.pop() not in done:
            done.add(name)
            yield name

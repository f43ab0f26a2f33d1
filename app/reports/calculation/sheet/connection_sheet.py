"""Composes one connection's calculation sheet: its basis, verdict, inputs and plan, steps of strength and detailing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .....codes.checks.citation import is_own_convention
from .....codes.checks.run_checks import CheckResult
from .....codes.packs.required_rules import STRENGTH
from .....codes.result.connection_result import ConnectionResult
from .....codes.verdict.decision import Status
from .....kernel import Kind, Origin, Step
from .....kernel.explaining.typeset_step import TypesetStep
from .....kernel.formulas.parser import called_name
from .....kernel.formulas.types import PLAIN_TYPES
from ... import wording
from ...drawings.range_plot import range_plot
from ...rail_types import Marks
from ..appendix import Appendix
from ..document import Block, Chapter, Figure, Heading, Inline, Line, Lines, Paragraph, Span, Text, Tone
from ..steps import verdict_tag
from .folded_trace import FoldedTrace, trace_line
from .measurements import LENGTH
from .sheet_head import SheetHead, scope_warning
from .step_lines import StepWriter, Written, limit_in_brief, origin_tags, statement, with_symbols
from .step_selection import WORKING, Chosen, Showing, choose_steps, is_worked_check

# The steps that can be worked out in full on one page and on two.
_MOST_LINES = {1: 32, 2: 62}
Checked = tuple[Step, CheckResult]


def sheet_of(result: ConnectionResult, anchor: str, marks: Marks, appendix: Appendix, written: Written) -> Chapter:
    """Returns the sheet of a connection that was checked."""
    plain = result.connection and not (result.zones or result.connection.case.footing)
    pages = 1 if result.status is Status.OK_UNREINFORCED and plain else 2
    return Chapter(
        result.name, anchor, list(_Sheet(result, marks, appendix, written, _MOST_LINES[pages]).blocks()), pages
    )


class _Sheet:
    def __init__(
        self, result: ConnectionResult, marks: Marks, appendix: Appendix, written: Written, most_lines: int
    ) -> None:
        assert result.evaluation and result.governing
        self.result, self.marks, self.appendix = result, marks, appendix
        self.evaluation, self.governing, self.stack = result.evaluation, result.governing, result.evaluation.stack
        self.provisional = {pack.id for pack in result.packs if pack.status == "provisional"}
        self.by_load: dict[int, list[Checked]] = {}
        for found, finding in result.checks:
            if is_worked_check(finding.check, self.stack):
                self.by_load.setdefault(id(finding.evaluation), []).append((found, finding))
        own = {found.name: found for found, _ in self.by_load.pop(id(self.evaluation), [])}
        rules = self.stack.rules
        # A section is left out if none of its checks applies, with the reinforcement or without it.
        idle = {rule.section for rule in rules.values() if rule.kind is Kind.CHECK}
        idle -= {finding.check.section for _, finding in result.checks}
        if plain := result.outcome.unreinforced:
            idle -= {finding.check.section for finding in plain.findings}
        headlines = (name for name in result.values if rules[name].headline and rules[name].section not in idle)
        asked = (*headlines, *(name for name in result.values if rules[name].sheet == WORKING))
        roots = [*own, *(name for name in asked if self.stack.types[name].name in PLAIN_TYPES)]
        self.chosen = choose_steps(self.evaluation, roots, result.units, result.values | own, most_lines)
        self.overridden = bool(wording.overrides(result))
        self.trace = FoldedTrace(result, self.evaluation, self.chosen)
        self.writer = StepWriter({rule.symbol or name for name, rule in rules.items()}, written)

    def blocks(self) -> Iterator[Block]:
        yield from SheetHead(self.result, self.marks, self.chosen).blocks()
        yield Heading(f"Calculation under {self.result.shown_load}", 3)
        yield from self._steps(list(self.chosen.values()), self.trace)
        yield from (Figure(plot) for plot in [range_plot(self.result)] if plot)
        for checks in self.by_load.values():
            yield from self._under_another_load(checks)
        yield from self._detailing()
        if general := scope_warning(self.result):
            said = "The appendix gives each interpretation (I), and what is not checked here: "
            yield Paragraph([Span(said, Tone.QUIET), self.appendix.note(general)])

    def _steps(self, chosen: Sequence[Chosen], trace: FoldedTrace) -> Iterator[Block]:
        """Yields the values that need no working in one paragraph, and then a line for each of the others."""
        stated: list[Inline] = []
        traced: list[str] = []
        for each in (each for each in chosen if each.showing is Showing.VALUE):
            traced += map(trace_line, behind := trace.behind(each.step))
            cited = self.appendix.citation(each.step, self.provisional, behind)
            # A size of the site, or another of our own values, needs no document.
            cited = cited[1:] if is_own_convention(each.step) and each.step.origin is Origin.RULE else ["; ", *cited]
            said = [" (", *with_symbols(each.step.title or each.step.name), *cited, ").\u2002 "]
            stated += [statement(each), *origin_tags(each.step), *map(_quietly, said)]
        if stated:
            yield Paragraph(stated, traced)
        lines = {each.step.name: self._line(each, trace) for each in chosen if each.showing is Showing.WORKED}
        yield Lines(self._with_need_of_reinforcement(lines) if trace is self.trace else list(lines.values()))

    def _with_need_of_reinforcement(self, by_name: dict[str, Line]) -> list[Line]:
        """Adds the check that fails without reinforcement, if there is any, after the last step that it uses."""
        lines, plain = list(by_name.values()), self.result.outcome.unreinforced
        if not plain or plain is self.result.outcome.judgement:
            return lines
        strength = [finding for finding in plain.failures if STRENGTH in finding.check.tags]
        strength = [finding for finding in strength if not finding.load.zone] or strength
        if not (worst := max(strength, key=lambda finding: finding.verdict.utilisation, default=None)):
            return lines
        found = self.result.step(worst.evaluation, worst.check.name)
        same = [name for name in self.chosen if worst.evaluation.get(name) == self.evaluation.get(name)]
        working = [
            *limit_in_brief(TypesetStep(worst.evaluation, found.name, self.result.units), same),
            f" under {worst.load.name}" * (worst.load.name != self.result.shown_load),
            Span(f"\u2003Utilisation\u00a0{wording.utilisation(worst.verdict.utilisation)}", Tone.STRONG),
            " without shear reinforcement",
        ]
        line = Line(with_symbols(found.title or found.name), working, self.appendix.citation(found, self.provisional))
        after = max((index for index, name in enumerate(by_name, 1) if name in found.uses), default=len(lines))
        return [*lines[:after], line, *lines[after:]]

    def _line(self, each: Chosen, trace: FoldedTrace) -> Line:
        behind, found = trace.behind(each.step), each.step
        tone = Tone.PLAIN if found.kind is not Kind.CHECK else Tone.STRONG if found.value.passed else Tone.FAIL
        shown = [found, *each.through][-1]
        cited = self.appendix.citation(shown, self.provisional, [*behind, *trace.used_by(found)])
        if called_name(each.working.formulas[0].tree) == LENGTH:
            # Another document may decide where a perimeter lies, and how much of it counts.
            others = {
                other.source: other for other in reversed(trace.geometry_of(shown)) if not is_own_convention(other)
            }
            for other in (other for source, other in others.items() if source != shown.source):
                cited = [*cited, "; ", *self.appendix.citation(other, self.provisional)]
        return Line(
            with_symbols([found, *each.also][-1].title or found.name),
            [*self.writer.working(each), *origin_tags(found), *self._overrides_behind(found, trace)],
            cited,
            tone,
            list(map(trace_line, behind)),
        )

    def _overrides_behind(self, found: Step, trace: FoldedTrace) -> Iterator[Inline]:
        """Yields a tag if a step rests on an override that has no line of its own."""
        if self.overridden and any(other.origin is Origin.OVERRIDE for other in trace.hidden_behind(found)):
            yield from (" ", Span("override", Tone.OVERRIDE, tag=True))

    def _under_another_load(self, checks: list[Checked]) -> Iterator[Block]:
        """Yields the checks for which another load is worse. A step that has the same formula as above gives only its
        new value."""
        load, evaluation = checks[0][1].load, checks[0][1].evaluation
        own = {found.name: found for found, _ in checks}
        chosen = choose_steps(evaluation, own, self.result.units, own)
        changed, fresh = list[Inline](), []
        for name, each in chosen.items():
            above = self.chosen.get(name)
            if each.showing is Showing.ALIAS and not above:
                fresh.append(replace(each, showing=Showing.WORKED))
            elif name in own or (
                each.showing is not Showing.INPUT and (not above or above.working.formulas != each.working.formulas)
            ):
                fresh.append(each)
            elif not above or above.step.value != each.step.value:
                changed += [", ", statement(each), *[f" ({each.step.title})"] * (not above)]
        which = "of the group, under" if load.group else "under" if load.zone else "governed by"
        yield Heading(f"Checks {which} {load.name}", 3)
        if changed:
            yield Paragraph(["By the formulas above, with ", *changed[1:], "."])
        yield from self._steps(fresh, FoldedTrace(self.result, evaluation, {*chosen, *self.chosen}))

    def _detailing(self) -> Iterator[Block]:
        result, lines = self.result, []
        for found, finding in result.checks:
            if not is_worked_check(finding.check, self.stack):
                verdict = finding.verdict
                own = finding.evaluation is self.evaluation
                trace = self.trace if own else FoldedTrace(result, finding.evaluation, self.chosen)
                behind = trace.behind(found)
                typeset = TypesetStep(finding.evaluation, found.name, result.units)
                shown: Text = [
                    *limit_in_brief(typeset, self.chosen if own else ()),
                    *self._overrides_behind(found, trace),
                    " ",
                    verdict_tag(verdict),
                ]
                cited = self.appendix.citation(found, self.provisional, behind)
                tone = Tone.PLAIN if verdict.passed else Tone.FAIL
                lines.append(
                    Line(with_symbols(found.title or found.name), shown, cited, tone, list(map(trace_line, behind)))
                )
        assert result.outcome.judgement
        unchecked = dict.fromkeys(check.name for check, _, _ in result.outcome.judgement.unchecked)
        tag = Span("not checked", Tone.NOTICE, tag=True)
        for name in unchecked:
            found = result.step(self.evaluation, name)
            lines.append(
                Line(with_symbols(found.title or name), [tag], self.appendix.citation(found, self.provisional))
            )
        if lines:
            yield Heading("Detailing and further checks", 3)
            yield Lines(lines, narrow=True)


def _quietly(part: Inline) -> Inline:
    return Span(part, Tone.QUIET) if isinstance(part, str) else part

"""Composes the head of a calculation sheet: its basis and verdict, and its inputs and loads beside the plan."""

from collections import Counter
from collections.abc import Iterator

from .....codes.checks.run_checks import CheckResult
from .....codes.result.connection_result import ConnectionResult
from .....codes.verdict.decision import Status
from .....kernel import Evaluation
from .....kernel.explaining.typeset_formula import symbol_box
from ... import load_position, wording
from ...drawings.plan import plan_of
from ...drawings.site_shapes import size_of
from ...rail_types import Marks, drawn_layout, marks_at, rails_with_types
from ..appendix import PROVISIONAL, document_name
from ..chapter import LOAD_COLUMNS, STATUS_TONES, opening_outlines, site_in_words, warnings_besides_overrides
from ..document import Block, Figure, Heading, Inline, Panel, Paragraph, Row, SideBySide, Span, Table, Text, Tone
from ..steps import override_text, verdict_tag
from .linear_formula import figure, linear, value_box
from .step_lines import origin_tags, statement, with_symbols
from .step_selection import Chosen, Showing, choose_steps

_MOST_LOADS = 6
_KEY = "Perimeters: control solid, outer dashed, not counted dotted."


def scope_warning(result: ConnectionResult) -> str:
    """Returns the warning of what the packs leave to be checked by other means, or '' if they have none."""
    evaluation = result.evaluation
    raised = evaluation and evaluation.get(evaluation.stack.shipped_name("not_checked")) is True
    return result.warnings[-1] if raised else ""


def own_warnings(result: ConnectionResult) -> list[str]:
    """Returns the warnings, less those that a report shows in another way or gives in its appendix."""
    provisional = tuple(f"The pack {pack.id} is provisional" for pack in result.packs)
    general = scope_warning(result)
    return [each for each in warnings_besides_overrides(result) if each != general and not each.startswith(provisional)]


class SheetHead:
    """`chosen` are the sheet's steps, among which are the inputs to list."""

    def __init__(self, result: ConnectionResult, marks: Marks, chosen: dict[str, Chosen]) -> None:
        assert result.evaluation and result.governing
        self.result, self.marks, self.chosen = result, marks, chosen
        self.evaluation, self.governing, self.stack = result.evaluation, result.governing, result.evaluation.stack

    def blocks(self) -> Iterator[Block]:
        yield self._basis()
        yield from self._verdict_panels()
        plan = plan_of(self.result, self.marks, compact=True)
        described: list[Block] = [Heading("Inputs", 3), self._site(), self._inputs(), self._loads()]
        yield SideBySide(described, [Figure(plan), Paragraph([Span(_KEY, Tone.QUIET)]), *self._rails()] if plan else [])

    def _basis(self) -> Paragraph:
        """Returns the standard, its amendments and annexes, and the method, by their titles."""
        groups: dict[str, list[str]] = {}
        for index, pack in enumerate(self.result.packs):
            role = "Method" if pack.header.applies_to else "As amended by" if index else "Standard"
            named = document_name(pack.header.source or "")
            both = index == 0 and named and named.split()[0] not in pack.title.split()
            groups.setdefault(role, []).append(
                (f"{named}, {pack.title}" if both else pack.title) + PROVISIONAL * (pack.status == "provisional")
            )
        said: list[Inline] = []
        for role, titles in groups.items():
            said += [Span(f"{role}: ", Tone.STRONG), "; ".join(titles) + ". "]
        return Paragraph(said)

    def _verdict_panels(self) -> Iterator[Block]:
        result, finding = self.result, self.governing
        first: list[Inline] = [Span(f"Utilisation {wording.utilisation(finding.verdict.utilisation)}", Tone.STRONG)]
        first.append(f" under {finding.load.name}" + f": {wording.heading(result, finding)}" * finding.verdict.passed)
        first.append(f". Location: {wording.location(result)}.")
        if result.status is Status.OK_REINFORCED:
            if (unreinforced := result.unreinforced_utilisation) is not None:
                first.append(f" Without reinforcement: {wording.utilisation(unreinforced)}.")
            first.append(f" Provide {wording.provision(result)}.")
        lines: list[Text] = [first]
        if result.status is Status.FAILS:
            lines += [[result.reason], [Span(wording.remedies(result), Tone.STRONG)]]
        yield Panel(STATUS_TONES[result.status], wording.verdict(result), lines)
        if result.cautions:
            cautions = [with_symbols(str(caution)) for caution in result.cautions]
            yield Panel(Tone.NOTICE, "Cautions: a pass by the code that may not hold", cautions)
        overrides: list[Text] = [
            [linear(symbol_box(each.symbol)), f" = {each.shown}. {override_text(each, result.units)}"]
            for each in wording.overrides(result)
        ]
        if overrides:
            yield Panel(Tone.OVERRIDE, "Overrides", overrides)
        if warnings := own_warnings(result):
            yield Panel(Tone.NOTICE, "Warnings", list(map(with_symbols, warnings)))

    def _site(self) -> Paragraph:
        result = self.result

        def length(millimetres: float) -> str:
            return linear(value_box(millimetres, result.units.length)).text

        facts = site_in_words(result)
        for opening, outline in zip(result.openings, opening_outlines(result), strict=True):
            where = ""
            if outline:
                where = f", {size_of(outline, result.units)} at {wording.coordinates(outline.centre, result.units)},"
            effect = f"removes {length(opening.removed)} of the control perimeter"
            counts = opening.casts_shadow or opening.removed
            if not counts and self.evaluation["site"].on_floor:
                continue
            facts.append(f"{opening.name.capitalize()}{where} {effect if counts else 'is too far away to count'}")
        if len(result.perimeters) > 1:
            tried = (f"{p.name} {length(p.length)}" + ", which governs" * p.governs for p in result.perimeters)
            facts.append(f"Control perimeters: {'; '.join(tried)}")
        site = self.evaluation["site"]
        facts.append(
            wording.orientation(site)[:-1] if site.axes.angle else "North is up the plan, x is east and y north"
        )
        return Paragraph([". ".join(facts) + ". ", load_position.describe_load_position(self.evaluation, result.units)])

    def _inputs(self) -> Table:
        """Returns the inputs on which the steps rest, and besides them the slab and every option that is stated."""
        slab = ["h", "concrete", *["cover_top", "cover_bottom"] * bool(drawn_layout(self.result))]
        options = [name for name in self.evaluation.inputs if self.stack.rules[name].option]
        always = [name for name in (*slab, *options) if name in self.result.values and name not in self.chosen]
        listed = self.chosen | choose_steps(self.evaluation, always, self.result.units, self.result.values)
        in_loads_table = {name for name in LOAD_COLUMNS if name in self.evaluation.inputs}
        rows: list[Row] = [
            [with_symbols(each.step.title or name), [statement(each), *origin_tags(each.step)]]
            for name in sorted({*self.chosen, *always} - in_loads_table, key=self.stack.written.__getitem__)
            if (each := listed[name]).showing is Showing.INPUT
        ]
        return Table("wl", [], rows)

    def _rails(self) -> Iterator[Block]:
        marks = marks_at(self.result, self.marks)
        counts = Counter((kind, rail.role) for rail, kind in rails_with_types(self.result))
        rows: list[Row] = [
            [Span(marks[kind], Tone.STRONG), f"{count} No {kind.designation}, {role}", kind.spacings]
            for (kind, role), count in sorted(counts.items(), key=lambda item: item[0][1] != "main")
        ]
        if rows:
            rails = "Rails" if self.result.status.passed else "Not to order"
            yield Table("lwl", ["Mark", f"{rails}: \u00d8-studs-height-length", "Along the rail"], rows)

    def _loads(self) -> Table:
        """Returns the load combinations, or the worst few of many."""
        result, units = self.result, self.result.units
        assert result.outcome.judgement
        every = result.outcome.judgement.governing_by_load()
        worst = sorted(every, key=lambda finding: (finding.verdict.passed, -finding.verdict.utilisation))[:_MOST_LOADS]
        names = [name for name in LOAD_COLUMNS if any(name in finding.evaluation.inputs for finding in worst)]
        shown_in = {name: units.unit(self.stack.unit(name)) for name in names}

        def action(evaluation: Evaluation, name: str) -> str:
            given = name in evaluation.inputs
            return wording.signed(figure(evaluation[name] / shown_in[name].scale)) if given else "\u2013"

        rows: list[Row] = [
            [
                [
                    Span(finding.load.name, Tone.STRONG if finding.evaluation is self.evaluation else Tone.PLAIN),
                    *self._particulars(finding),
                ],
                *(action(finding.evaluation, name) for name in names),
                wording.utilisation(finding.verdict.utilisation),
                verdict_tag(finding.verdict),
            ]
            for finding in every
            if any(finding is other for other in worst)
        ]
        head: list[Inline | Text] = [
            [linear(symbol_box(self.stack.rules[name].symbol or name)), f" ({unit.name})"]
            for name, unit in shown_in.items()
        ]
        first = "Load" if len(every) == len(worst) else f"The worst {len(worst)} of {len(every)} loads"
        return Table("w" + "r" * len(names) + "rl", [first, *head, "Utilisation", ""], rows)

    def _particulars(self, finding: CheckResult) -> Iterator[Inline]:
        """Yields what a load states besides its forces, such as its situation or its own beta."""
        for name, value in finding.load.inputs.items():
            rule = self.stack.rules[name]
            if isinstance(value, float) and name not in LOAD_COLUMNS:
                figure_shown = value_box(value, self.result.units.unit(self.stack.unit(name)))
                yield from (", ", linear(symbol_box(rule.symbol or name), figure_shown))
            elif isinstance(value, str) and value != "given":
                yield f" ({'beta ' * (name == 'beta_method')}{value})"

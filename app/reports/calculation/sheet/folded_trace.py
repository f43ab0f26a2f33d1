"""Gives each line of a calculation sheet the part of the full trace that lies behind it, for the HTML to fold away."""

from collections.abc import Callable, Iterable

from .....codes.checks.citation import credited_to
from .....codes.result.connection_result import ConnectionResult
from .....kernel import Evaluation, Origin, Step, Verdict
from .....kernel.formulas.types import PLAIN_TYPES
from ..steps import clause_of


class FoldedTrace:
    """Each step that the sheet does not work out is traced once, under the first line that needs it."""

    def __init__(self, result: ConnectionResult, evaluation: Evaluation, on_sheet: Iterable[str]) -> None:
        self._result, self._evaluation, self._on_sheet = result, evaluation, frozenset(on_sheet)
        self._traced = set(self._on_sheet)
        self._steps = result.values if evaluation is result.evaluation else {}

    def behind(self, found: Step) -> list[Step]:
        """Returns a step, and then those not yet traced on which it rests, as far back as the sheet's other lines."""
        fresh = self._reached(found, lambda name: name not in self._traced)
        self._traced.update(each.name for each in fresh)
        return [found, *fresh]

    def used_by(self, found: Step) -> list[Step]:
        """Returns the steps that a step uses directly and the sheet does not show."""
        return [self._step(name) for name in found.uses if name not in self._on_sheet]

    def hidden_behind(self, found: Step) -> list[Step]:
        """Returns every step on which a step rests, as far back as the sheet's other lines."""
        return self._reached(found, lambda name: name not in self._on_sheet)

    def geometry_of(self, found: Step) -> list[Step]:
        """Returns the perimeters and other geometry that a step measures, the nearest first."""
        types = self._evaluation.stack.types
        reached = self._reached(found, lambda name: types[name].name not in PLAIN_TYPES)
        return [each for each in reached if each.origin is Origin.RULE]

    def _reached(self, found: Step, through: Callable[[str], bool]) -> list[Step]:
        steps, seen = [found], set[str]()
        for each in steps:
            fresh = [name for name in each.uses if name not in seen and through(name)]
            seen.update(fresh)
            steps += map(self._step, fresh)
        return steps[1:]

    def _step(self, name: str) -> Step:
        return self._steps.get(name) or self._result.step(self._evaluation, name)


def trace_line(found: Step) -> str:
    stages = dict.fromkeys(filter(None, (found.formula * bool(found.substituted), found.substituted, found.shown)))
    working = (
        f"{found.name}: {'; '.join(stages)}" if isinstance(found.value, Verdict) else " = ".join((found.name, *stages))
    )
    if found.origin is not Origin.RULE:
        return f"{working} [{found.origin}]"
    remarks = [f"as {found.condition}"] * bool(found.condition) + [f"governs {side}" for side in found.governs]
    remarks += [f"replaces {old.pack} {old.clause}" for old in found.replaced if old.pack != found.pack]
    return f"{working} [{'; '.join((f'{credited_to(found)} {clause_of(found)}', *remarks))}]"

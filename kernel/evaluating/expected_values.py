"""Compares an evaluation with what a pack's worked example expects."""

import math
from collections.abc import Iterator

from ..formulas.values import Verdict
from ..layering.rules import Kind
from ..problems import suggest
from ..reading.pack_schema import ExampleSpec
from .evaluation import Evaluation


def unmet_expectations(example: ExampleSpec, evaluation: Evaluation) -> Iterator[str]:
    """Yields one sentence for each expectation that is not met. The caller must compare the status itself."""
    stack = evaluation.stack
    named = (*example.expect, *example.passes, *example.fails, *example.refused_by, *example.notes)
    unknown = [name for name in named if name not in stack.rules]
    yield from (f"there is no rule {name}. {suggest(name, stack.rules)}" for name in unknown)
    if unknown:
        return
    if not named and not example.status and example.cautions is None:
        yield "it expects nothing"
    for name, expected in example.expect.items():
        found = evaluation.get(name)
        if isinstance(found, float) and isinstance(expected, float):
            agrees = math.isclose(found / stack.unit(name).scale, expected, rel_tol=example.tolerance, abs_tol=1e-9)
        else:
            agrees = expected in (found, evaluation.show(name))
        if not agrees:
            yield f"{name} is {evaluation.show(name)}, expected {expected}"
    for names, passed in ((example.passes, True), (example.fails, False)):
        for name in names:
            verdict = evaluation[name]
            if not isinstance(verdict, Verdict) or verdict.passed != passed:
                yield f"{name} should {'pass' if passed else 'fail'}, but is {evaluation.show(name)}"
    refusals = evaluation.raised(Kind.LIMIT)
    if set(refusals) != set(example.refused_by):
        yield f"it is refused by {refusals or 'nothing'}, expected {example.refused_by or 'nothing'}"
    yield from (f"the note {name} is not raised" for name in example.notes if evaluation[name] is not True)

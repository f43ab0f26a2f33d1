"""Sets out the tree of clauses and numbers behind one value."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text
from rich.tree import Tree

from ...codes.result.building_result import Result
from ...codes.result.connection_result import ConnectionResult
from ...kernel import SI, Evaluation, Origin, RuleError, Step, UnitSystem, Unknown, Verdict, step, suggest


def explanation(result: Result, name: str, connection: str | None, load: str | None) -> Iterator[RenderableType]:
    """Yields a heading, the cautions and the tree of working for each connection that has the value or check `name`.

    Raises RuleError for a value, a connection or a load that the result does not have.
    """
    chosen = [found for found in result.connections if connection in (None, found.name)]
    if not chosen:
        names = [found.name for found in result.connections]
        raise RuleError("unknown_name", f"there is no connection {connection!r}", suggest(connection, names))
    checked = [found for found in chosen if found.evaluation]
    with_name = [found for found in checked if found.evaluation and name in found.evaluation.stack.rules]
    if checked and not with_name:
        known = {rule for found in checked if found.evaluation for rule in found.evaluation.stack.rules}
        raise RuleError("unknown_name", f"the rules have no value or check {name!r}", suggest(name, known))
    for found in with_name:
        combination, evaluation = _evaluation_under(found, load)
        yield Text(f"{found.name}, under {combination}: {found.status.replace('_', ' ')}", "bold")
        yield from (Text(f"Caution, under '{caution.finding.load.name}': {caution}") for caution in found.cautions)
        yield _dependency_tree(evaluation, name, found.units)


def _evaluation_under(result: ConnectionResult, load: str | None) -> tuple[str, Evaluation]:
    assert result.governing
    evaluations, load = result.evaluations, load or result.governing.load.name
    if load not in evaluations:
        raise RuleError("unknown_name", f"{result.name} has no load {load!r}", suggest(load, evaluations))
    return load, evaluations[load]


def _dependency_tree(evaluation: Evaluation, name: str, units: UnitSystem) -> Tree:
    """Builds the tree of all that a value uses. One that is used twice is worked out only where it first appears."""
    root = Tree("", hide_root=True)
    pending, seen = [(root, name)], set()
    while pending:
        parent, name = pending.pop()
        found = step(evaluation, name, units)
        label = Text(f"{found.symbol}{':' if isinstance(found.value, Verdict) else ' ='} {found.shown}", "bold")
        if name in seen:
            parent.add(Text(f"{label.plain}  (see above)", "dim"))
            continue
        seen.add(name)
        node = parent.add(
            Text.assemble(label, "  " + _caption(found), *(f"\n{line}" for line in _working_lines(found, units)))
        )
        pending += [(node, used) for used in reversed(found.uses)]
    return root


def _caption(found: Step) -> str:
    named = f"{found.title} ({found.name})" if found.symbol != found.name else found.title
    marks = {Origin.GIVEN: "[input]", Origin.DEFAULT: "[input, default]", Origin.OVERRIDE: "[OVERRIDE]"}
    verdict = ("[passes]" if found.value.passed else "[FAILS]") if isinstance(found.value, Verdict) else ""
    return " ".join(filter(None, (named, marks.get(found.origin), verdict)))


def _working_lines(found: Step, units: UnitSystem) -> Iterator[str]:
    if isinstance(found.value, Unknown):
        yield f"{found.value.origin}: {found.value.reason}"
    if found.substituted:
        yield f"= {found.symbolic}"
    if found.substituted not in ("", found.formula, found.shown):
        yield f"= {found.substituted}" + ", in N, mm and MPa" * (found.empirical and units is not SI)
    if found.branch or found.condition:
        yield "case: " + ", ".join(filter(None, (found.branch, found.condition and f"as {found.condition}")))
    if found.governs:
        yield "governs " + "; ".join(found.governs)
    if found.origin is Origin.RULE:
        equation = f", equation ({found.equation})" if found.equation else ""
        yield f"clause {found.clause}{equation} of {found.source}; supplied by {found.pack}"
    if found.reading:
        yield f"{'reason' if found.origin is Origin.OVERRIDE else 'interpretation'}: {found.reading}"
    for old in found.replaced:
        yield f"replaces {units.convert_message(old.formula) or 'the rule'} from {old.pack}, clause {old.clause}"

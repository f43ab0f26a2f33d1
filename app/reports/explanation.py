"""Sets out the tree of clauses and numbers behind one value."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text
from rich.tree import Tree

from ...codes.auditing.explanation import Explanation, Working
from ...kernel import SI, Origin, Step, UnitSystem, Unknown, Verdict

# Two screens of a terminal, with room for long lines to fold.
_MOST_LINES, _LINE_WIDTH, _DEEPEST = 70, 90, 12


def depth_that_fits(found: Explanation) -> int | None:
    """Returns how many levels fit two screens, or None if all do. A clause's list has each entry alone."""
    if found.by_clause:
        return 0
    for depth in range(2, _DEEPEST):
        shown = [each for root in found.working(depth) for each in root.all()]
        lines = (line for each in shown for line in _label(each, found.result.units).plain.splitlines())
        if sum(1 + len(line) // _LINE_WIDTH for line in lines) > _MOST_LINES:
            return depth - 1
        if not any(each.cut for each in shown):
            return None
    return _DEEPEST - 1


def explanation(found: Explanation, depth: int | None) -> Iterator[RenderableType]:
    """Yields a heading, the cautions, and the tree of working down to `depth`."""
    result, roots = found.result, found.working(depth)
    yield Text(f"{result.name}, under {found.load}: {result.status.replace('_', ' ')}", "bold")
    yield from (Text(f"Caution, under '{caution.finding.load.name}': {caution}") for caution in result.cautions)
    tree = Tree("", hide_root=True)
    pending = [(tree, root) for root in reversed(roots)]
    while pending:
        parent, working = pending.pop()
        node = parent.add(_label(working, result.units, whole=parent is tree))
        pending += [(node, used) for used in reversed(working.uses)]
    yield tree
    if depth and any(each.cut for root in roots for each in root.all()):
        yield Text(
            f"[+] has working beneath it: explain that value, or give a depth over {depth}, or 0 for all.", "dim"
        )


def _label(working: Working, units: UnitSystem, *, whole: bool = False) -> Text:
    """A step that is cut has only its clause, unless it is wanted `whole`."""
    found = working.step
    label = Text(f"{found.symbol}{':' if isinstance(found.value, Verdict) else ' ='} {found.shown}", "bold")
    if working.repeated:
        return Text(f"{label.plain}  (shown elsewhere)", "dim")
    if working.cut and not whole:
        return Text.assemble(label, f"  {_caption(found)}; {found.pack}, {found.clause} [+]")
    return Text.assemble(label, "  " + _caption(found), *(f"\n{line}" for line in _working_lines(found, units)))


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
        was = "the same rule" if old.formula == found.formula else units.convert_message(old.formula) or "the rule"
        yield f"replaces {was} from {old.pack}, clause {old.clause}"
    if own := found.check_cited:
        yield f"the limit is cited; the check is that of {own.pack}, clause {own.clause}"
    if found.yielded:
        yield f"the method {found.yielded}"

"""Writes the warnings about national limits that a method sets aside, whether it declares them or not."""

from collections.abc import Iterator, Sequence

from ...kernel import Evaluation, Problem, Rule, Stack, Verdict
from ...kernel.explaining.trace import subexpression_value
from ...kernel.formulas.functions import TOLERANCE
from ...kernel.layering.bypassed_parameters import ParameterBypass


def set_aside_warnings(stack: Stack, evaluations: Sequence[Evaluation]) -> Iterator[str]:
    outright = [each for each in stack.bypasses if each.earlier.name in each.declared]
    for method in dict.fromkeys(each.pack for each in outright):
        own = [each for each in outright if each.pack == method]
        rules = "; ".join(f"{_in_words(each.earlier)} ({each.earlier.pack}, {each.earlier.clause})" for each in own)
        clauses = ", ".join(dict.fromkeys(each.clause for each in own))
        yield f"The method {method} sets aside these rules of the code: {rules}. ({method}, {clauses})"
    for departure in stack.bypasses:
        how = f"by {_change_verb(departure)} {departure.earlier.name}"
        if departure.declared and {each.earlier.name for each in outright}.isdisjoint(departure.declared):
            limits = _cite_limits(departure.declared, stack)
            yield f"The method {departure.pack} sets aside {limits}, {how}. ({departure.pack}, {departure.clause})"
        if undeclared := [
            name for name in _undeclared_parameters(departure, evaluations) if name not in departure.declared
        ]:
            yield (
                f"The method {departure.pack} sets aside {_cite_limits(undeclared, stack)}, {how}, and does not say so."
                f" Check the connection without the method too. ({departure.pack}, {departure.clause})"
            )


def _in_words(rule: Rule) -> str:
    title = rule.title[:1].lower() + rule.title[1:]
    return f"{title}, {rule.symbol or rule.name}" if rule.national and title else title or rule.name


def undeclared_set_asides(stack: Stack, method: str) -> Iterator[Problem]:
    """Yields a problem for each national limit that a method may set aside undeclared, as far as is known without a
    case.
    """
    for departure in (each for each in stack.bypasses if each.pack == method):
        place, name = departure.entry.place(), departure.earlier.name
        if departure.lost:
            names = ", ".join(departure.lost)
            message = (
                f"{_change_verb(departure)} {name} sets the national {names} aside, and the method does not say so"
            )
            yield Problem(place, "sets_aside", message, f"Keep to it, or add 'sets_aside: [{names}]'.")
        elif departure.at_risk and not departure.is_explicit:
            names = ", ".join(departure.at_risk)
            message = f"changes how {name} applies the national {names}"
            remedy = f"Add 'sets_aside: [{names}]' if that can be more lenient, and otherwise 'sets_aside: []'."
            yield Problem(place, "sets_aside", message, remedy)


def _undeclared_parameters(departure: ParameterBypass, evaluations: Sequence[Evaluation]) -> list[str]:
    names = list(departure.lost)
    for evaluation in evaluations if departure.lost_in or departure.at_risk else ():
        names += _lost_in_branch(departure, evaluation)
        names += departure.at_risk if departure.at_risk and _is_more_lenient(departure, evaluation) else ()
    return list(dict.fromkeys(names))


def _lost_in_branch(departure: ParameterBypass, evaluation: Evaluation) -> tuple[str, ...]:
    """Returns the parameters that are lost in the branch that the code's own rule would have taken."""
    earlier = departure.earlier
    if earlier.when and subexpression_value(earlier.when.tree, evaluation) is False:
        return ()
    taken = (
        branch for branch in earlier.branches if not branch.when or subexpression_value(branch.when.tree, evaluation)
    )
    return next((departure.lost_in.get(branch, ()) for branch in taken), ())


def _is_more_lenient(departure: ParameterBypass, evaluation: Evaluation) -> bool:
    """Returns whether the method's rule is more lenient here than the code's.

    A value that is at risk is a resistance, so the greater is the more lenient.
    """
    earlier = departure.earlier
    was, now = evaluation.trial(earlier), evaluation.get(earlier.name)
    if isinstance(was, Verdict):
        return not isinstance(now, Verdict) or now.utilisation < was.utilisation * (1 - TOLERANCE)
    if isinstance(was, float) and isinstance(now, float):
        return now > was + TOLERANCE * abs(was)
    # A limit that would have refused the case, or a rule that the method has left no means of working out.
    return (was is True and now is False) or any(name not in evaluation.stack.rules for name in earlier.uses)


def _change_verb(departure: ParameterBypass) -> str:
    return "withdrawing" if departure.entry.group == "withdraw" else "replacing"


def _cite_limits(names: Sequence[str], stack: Stack) -> str:
    methods, cited = {pack.id for pack in stack.packs if pack.header.applies_to}, []
    for name in (name for name in names if name in stack.rules or name in stack.withdrawn):
        rule = stack.rules.get(name) or stack.withdrawn[name].rule
        while rule.replaces and rule.pack in methods:
            rule = rule.replaces
        cited.append(f"{name} ({rule.pack}, {rule.clause})")
    return f"the national limit{'s' * (len(names) > 1)} {', '.join(cited)}"

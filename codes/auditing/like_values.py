"""Sets side by side the values that unrelated codes say are alike."""

from collections.abc import Sequence

from ...kernel import step
from ..checks.run_checks import shown_utilisation
from ..packs.like_rules import STEEL, THINGS, UTILISATION, LikeThing, are_related, marked_as
from ..result.connection_result import ConnectionResult


def like_values(results: Sequence[ConnectionResult]) -> tuple[LikeThing, ...]:
    """All but the steel are those of the slab without shear reinforcement, under the load that is worst for that."""
    if are_related([result.connection.stack for result in results if result.connection]):
        return ()
    return tuple(LikeThing(thing, tuple(_value(result, thing) for result in results)) for thing in THINGS)


def _value(result: ConnectionResult, thing: str) -> str | None:
    plain = result.outcome.unreinforced
    if not (result.evaluation and plain and plain.governing):
        return None
    if thing == UTILISATION:
        use = result.unreinforced_utilisation
        return None if use is None else shown_utilisation(use)
    if thing == STEEL and not result.layout:
        return None
    evaluation = result.evaluation if thing == STEEL else plain.governing.evaluation
    name = next((name for name in marked_as(evaluation.stack, thing) if evaluation.get(name) is not None), None)
    found = step(evaluation, name, result.units) if name else None
    return f"{found.symbol} = {found.shown}" if found else None

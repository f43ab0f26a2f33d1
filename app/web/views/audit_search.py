"""Finds the values and checks of the Audit view by symbol, by clause or by any of their words."""

from pydantic import BaseModel

from ....codes.auditing.explanation import given_by_clause
from ....codes.result.connection_result import ConnectionResult
from ....kernel.explaining.finding import bare_symbol, rules_with_symbol
from .audit_view import listed_names
from .traced_loads import shown_load_name, traced_loads


class Found(BaseModel):
    """The names of a trace's entries that match a text. Each is in the first of these lists that it fits.

    `by_symbol` and `by_clause` match as `punchgraph explain` does. `by_words` have each of the text's words somewhere
    in their name, symbol, title or section.
    """

    by_symbol: list[str] = []
    by_clause: list[str] = []
    by_words: list[str] = []


def found_in(result: ConnectionResult, text: str, load: str | None) -> Found:
    traced, text = traced_loads(result).get(load or shown_load_name(result)), text.strip()
    if not (traced and bare_symbol(text)):
        return Found()
    evaluation, names = traced.evaluation, listed_names(result, traced)
    by_symbol = [name for name in rules_with_symbol(evaluation.stack, text) if name in names]
    rest = [name for name in names if name not in by_symbol]
    # A clause that is still being typed may end in its point.
    by_clause = [name for name in rest if given_by_clause(text.removesuffix("."), result, evaluation, name)]
    wanted = [bare_symbol(word).casefold() for word in text.split()]

    def has_the_words(name: str) -> bool:
        rule = evaluation.stack.rules[name]
        own = (name, rule.symbol, *rule.title.split(), *rule.section.split())
        spelt = " ".join(map(bare_symbol, own)).casefold()
        return all(word in spelt for word in wanted)

    by_words = [name for name in rest if name not in by_clause and has_the_words(name)]
    return Found(by_symbol=by_symbol, by_clause=by_clause, by_words=by_words)

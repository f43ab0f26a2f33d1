"""Finds rules by what an engineer would type: a symbol as it is printed, or a clause."""

import re
import unicodedata

from ..layering.rules import Rule
from ..layering.stack import Stack

_GREEK = re.compile(r"GREEK (SMALL |CAPITAL )?(?:LETTER )?(\w+)(?: SYMBOL)?")


def rules_with_symbol(stack: Stack, typed: str) -> list[str]:
    """Returns the rule of that name; or those whose symbol, or else name, reads so. Letter case counts if it can."""
    if typed in stack.rules:
        return [typed]
    printed = {name: bare_symbol(rule.symbol or name) for name, rule in stack.rules.items()}
    named = {name: bare_symbol(name) for name in stack.rules}
    for same in (str, str.casefold):
        for spelling in (printed, named):
            if found := [name for name in stack.written if same(spelling[name]) == same(bare_symbol(typed))]:
                return found
    return []


def matches(rule: Rule, typed: str) -> bool:
    """Returns whether a search finds the rule: by a part of its name, symbol or title, or by a clause that it cites."""
    cited = [(rule.clause, rule.equation), *((each.clause, each.equation) for each in rule.branches)]
    if any(cites(typed, clause, equation) for clause, equation in cited):
        return True
    if re.fullmatch(r"[\d.() ]+", typed):
        return False
    bare = bare_symbol(typed).casefold()
    if bare and any(bare in bare_symbol(spelling).casefold() for spelling in (rule.name, rule.symbol)):
        return True
    return " ".join(typed.casefold().split()) in rule.title.casefold()


def bare_symbol(symbol: str) -> str:
    """Returns a symbol without its punctuation, and with Greek letters spelt out."""
    spelt = "".join(map(_spelt, unicodedata.normalize("NFKC", symbol)))
    return re.sub(r"[\W_]+", "", re.sub("[*\u2217]", "star", spelt))


def _spelt(letter: str) -> str:
    if not (found := _GREEK.fullmatch(unicodedata.name(letter, ""))):
        return letter
    name = found[2].lower().replace("lamda", "lambda")
    return name.capitalize() if found[1] == "CAPITAL " else name


def cites(typed: str, clause: str, equation: str) -> bool:
    """Returns whether a citation is of the clause that was typed, of a part of it, or of that equation."""
    wanted = typed.strip().casefold()
    if wanted.strip("()") in re.split(r",\s*", equation.casefold()) and wanted.strip("()"):
        return True
    return bool(wanted and re.search(rf"(?<![\w.(]){re.escape(wanted)}(?!\w)", clause.casefold()))

"""Rewrites the names in a formula or a message, so that two rules of one name can stand in one stack."""

import re
from collections.abc import Mapping

from .rules import PLACEHOLDER

# From the name as written to the name in the stack. A function's key ends in "()".
Aliases = Mapping[str, str]

# Text is matched too, so that the words in it are passed over.
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])([^\W\d]\w*)(?=(\s*\()?)""")


def aliased_formula(text: str, aliases: Aliases) -> str:
    def aliased(found: re.Match[str]) -> str:
        return aliases.get(found[1] + "()" * bool(found[2]), found[0]) if found[1] else found[0]

    return _TOKEN.sub(aliased, text) if aliases else text


def aliased_message(text: str, aliases: Aliases) -> str:
    return PLACEHOLDER.sub(lambda found: f"{{{aliases.get(found[1], found[1])}}}", text) if aliases else text

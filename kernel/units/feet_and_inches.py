"""Reads lengths as US drawings write them: 8", 1'-8" and 6 5/8 in."""

import re
from unicodedata import normalize

# Primes, curly quotation marks and the fraction slash, as word processors put them in.
_MARKS = str.maketrans(
    dict.fromkeys("\u2032\u2019\u2018", "'") | dict.fromkeys("\u2033\u201d\u201c", '"') | {"\u2044": "/", "\u2212": "-"}
)
_VULGAR_FRACTION = re.compile("[\u00bc-\u00be\u215b-\u215e]")
_NUMBER = r"(?:[0-9]{1,6}(?:\.[0-9]{0,12})?|\.[0-9]{1,12})"
_LENGTH = re.compile(
    rf"""(?P<sign>[-+]?)
    (?:(?P<feet>{_NUMBER})\ ?(?:'(?!')|ft\.?|feet|foot)(?:\ ?-?\ ?(?=[0-9.]))?)?
    (?:
        (?:(?P<inches>{_NUMBER})|(?:(?P<whole>[0-9]{{1,6}})[ -])?(?P<top>[0-9]{{1,2}})/(?P<bottom>2|4|8|16|32|64))
        \ ?(?:"|''|in\.?|inch|inches)
    )?""",
    re.VERBOSE | re.IGNORECASE,
)
_MAX_LENGTH = 40


def to_decimal_inches(text: str) -> str:
    """Rewrites feet, inches and fractions of an inch as decimal inches, such as '20 in'.

    Any other text is returned unchanged, as is a length that has probably lost a space or a mark, such as 65/8" or
    1'-80".
    """
    if len(text) > _MAX_LENGTH:
        return text
    spelt = _VULGAR_FRACTION.sub(lambda found: " " + normalize("NFKC", found[0]), text).translate(_MARKS)
    found = _LENGTH.fullmatch(" ".join(spelt.split()))
    if not found or not (found["feet"] or found["inches"] or found["top"]):
        return text
    fraction = int(found["top"]) / int(found["bottom"]) if found["top"] else 0.0
    inches = float(found["inches"] or found["whole"] or 0) + fraction
    if fraction >= 1 or (found["feet"] and inches >= 12):
        return text
    return f"{found['sign']}{12 * float(found['feet'] or 0) + inches:.14g} in"

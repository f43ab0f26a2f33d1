"""Reads a calculation sheet from its HTML as a checker would, and works its lines with a calculator."""

import math
import re
from html import unescape
from itertools import takewhile

# The size of each printed unit, in N and mm.
INCH, POUND = 25.4, 4.4482216152605
UNITS = {"kNm/m": 1e3, "kNm": 1e6, "kN/m": 1, "kN": 1e3, "MPa/mm": 1, "MPa": 1, "mm²/mm": 1}
UNITS |= {"mm⁴": 1, "mm³": 1, "mm²": 1, "mm": 1}
UNITS |= {"kip-ft": 12e3 * POUND * INCH, "kip": 1e3 * POUND, "psi": POUND / INCH**2, "lbf/in³": POUND / INCH**3}
UNITS |= {"in²/in": INCH, "in⁴": INCH**4, "in³": INCH**3, "in²": INCH**2, "in": INCH}
KEYS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "floor", "ceil", "sqrt", "exp", "hypot", "pi")}
KEYS |= {"min": min, "max": max, "abs": abs, "ln": math.log}
# A symbol is an italic letter with any subscript, prime or star. Two together are a product with a name of its own.
SYMBOL = re.compile(r"(?:<i>[^<]+</i>(?:<sub>[^<]+</sub>)?[\u2032*]*)+")
# A symbol with its value: among the inputs, in a list of constants, or in a list of what another load changes.
STATED = (
    rf'(?:<td class="l">|<summary>|\u2002 (?:</span>)?|<p>|above, with |(?<=[\w)\u00b0-\u2074]), )({SYMBOL.pattern}) = '
)
SOLVED = re.compile(r"solution of\u00a0\((.*?)\)(?= = (?:solution of|[^=]*$))")


class Sheet:
    def __init__(self, page):
        self.source = re.search(r'class="sheet">(.*?)</section>', page, re.S)[1]
        # A mark stands in for each ">", so that it is not taken for the end of a tag.
        self.source = re.sub(r"<pre>.*?</pre>|<svg.*?</svg>", "", self.source, flags=re.S).replace("&gt;", "\u227b")
        self.text = unescape(re.sub("<[^>]+>", "", self.source)).replace("\u227b", ">").replace("\u00a0", " ")
        # Checks under another load follow with values of their own.
        self.first_load = re.sub(r"<h3>Checks governed.*?(?=<h3>Detailing|$)", "", self.source, flags=re.S)

    def workings(self, source=None):
        """The middle column of each line, without its remarks."""
        found = re.findall(
            r"<(?:summary|div class=\"\w+\")><span>.*?</span><span>(.*?)</span><span>", source or self.source
        )
        return [re.split("\u2003|<span| under ", working)[0].strip() for working in found]

    def chains(self, source=None):
        """Each run of expressions that the sheet says are equal."""
        sides = (side for working in self.workings(source) for side in re.split(" [\u2264\u227b] ", working))
        # A solution is equal to each side of the equation that it solves.
        return [SOLVED.sub(r"\1", side).split(" = ") for side in sides if side]

    def used(self):
        return {symbol for working in self.workings() for symbol in SYMBOL.findall(working)} - {"<i>\u03c0</i>"}

    def values(self):
        """The figure that the sheet gives for each symbol: in the inputs, the governing load, or a step."""
        given = re.findall(STATED + r"([^<]*(?:<sup>.*?</sup>[^<]*)?)", self.first_load)
        found = {symbol: calculated(figure) for symbol, figure in given}
        head, row = re.search(
            r'(?:Load|loads)</th>(.*?)</tr>.*?<span class="strong">.*?</td>(.*?)</tr>', self.source, re.S
        ).groups()
        columns = re.findall(rf"({SYMBOL.pattern}) \((.*?)\)", head)
        for (symbol, unit), figure in zip(columns, re.findall('">([^<]*)</td>', row), strict=False):
            if figure != "\u2013":
                found[symbol] = calculated(f"{figure}\u00a0{unit}")
        for *names, figure in self.chains(self.first_load.split("<h3>Detailing")[0]):
            for name in takewhile(SYMBOL.fullmatch, names):
                found.setdefault(name, calculated(figure))
        return found

    def defined(self):
        """The symbols that have a value or a line, or that are explained in words."""
        in_words = re.findall(rf'<span class="quiet">({SYMBOL.pattern})</span><span class="quiet">: ', self.source)
        loads = re.findall(rf'<th class="r">({SYMBOL.pattern}) \(', self.source)
        lines = [working.split(" = ") for working in self.workings() if not re.search("[\u2264\u227b]", working)]
        # Where a formula follows two symbols, it defines both.
        worked_out = [name for stages in lines for name in stages[: 2 if len(stages) > 3 else 1]]
        return {*re.findall(STATED, self.source), *in_words, *loads, *worked_out}


def calculated(expression, values=None):
    """The value of an expression in N and mm, or None if it has a word, or a symbol that is not among `values`."""
    known = {"<i>\u03c0</i>": math.pi} | (values or {})
    if any(known.get(symbol) is None for symbol in SYMBOL.findall(expression)):
        return None
    text = SYMBOL.sub(lambda symbol: f"({known[symbol[0]]!r})", expression)
    text = re.sub(r"<sup>(.*?)</sup>", r"**(\1)", text).replace("\u2212", "-")
    # A quantity is one number, to which a division applies whole.
    number = r"[\d.]+(?:\u00a0\u00d7\u00a010\*\*\(-?\d+\))?"
    text = re.sub(rf"({number})\u00a0({'|'.join(map(re.escape, UNITS))})", lambda m: f"({m[1]}*{UNITS[m[2]]})", text)
    text = re.sub(r"([\d.]+)\u00b0", r"(\1*pi/180)", text).replace("\u00a0", "").replace("\u00d7", "*")
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text).replace("\u221a", "sqrt")
    return None if set(re.findall(r"\b[a-zA-Z]\w+", text)) - set(KEYS) else eval(text, dict(KEYS))

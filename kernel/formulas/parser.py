"""Parses a formula and refuses anything beyond arithmetic, comparison and calls to named functions."""

import ast
import keyword
import re
import threading
import warnings
from dataclasses import dataclass, field
from functools import lru_cache

from ..problems import RuleError
from .functions import CONSTANTS, GIVEN, SOLVE, WHERE_GREATEST, require_finite

MAX_LENGTH = 1000
MAX_DEPTH = 60
RESERVED = "reserved"
# Neither Python 3.11's parser nor the filter of warnings can be used by two threads at once.
_PARSER_LOCK = threading.Lock()

# The nodes of simpleeval that a formula may use; the reference evaluator is limited to the same list.
ALLOWED_NODES = (ast.Constant, ast.Name, ast.UnaryOp, ast.BinOp, ast.BoolOp, ast.Compare, ast.Call, ast.Tuple)
_OPERATORS = (
    *(ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.Not, ast.And, ast.Or),
    *(ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn, ast.Load),
)
_HINTS: dict[type, tuple[str, str]] = {
    ast.BitXor: ("'^' is not a power", "Write ** in its place."),
    ast.Attribute: ("a formula cannot reach attributes", "Use a rule's name or a primitive."),
    ast.Subscript: ("a formula cannot index", "Use round brackets to group terms."),
    ast.IfExp: ("a formula cannot hold 'if'", "Use the rule's 'cases'."),
    ast.keyword: ("arguments cannot be named", "Give them in order."),
}
_FLAGS = {"true": True, "false": False}
_OWN_WORDS = {"and", "or", "not", "in", "if", "else", "for"}
_WORD = re.compile(r"""'[^']*'|"[^"]*"|\w+""")


@dataclass(frozen=True)
class Formula:
    """A parsed formula.

    `names` are the rules that it mentions, from left to right. `needs` are those that it always reads, whatever is
    short-circuited. `search` is the name of the search that the whole formula is, if it is one.
    """

    text: str
    tree: ast.expr = field(compare=False, repr=False)
    names: tuple[str, ...] = field(compare=False, repr=False)
    needs: tuple[str, ...] = field(compare=False, repr=False)
    search: str = field(default="", compare=False, repr=False)

    @property
    def tried(self) -> tuple[str, ...]:
        """Returns the names that a search reads at each trial, and not for the ends of its range."""
        return tuple(name for name in self.names if name not in self._ends) if self.search else ()

    @property
    def _ends(self) -> list[str]:
        return [name for end in operands(self.tree)[1:] for name in names_in(end)]


class ReservedWordError(RuleError):
    def __init__(self, word: str) -> None:
        super().__init__(RESERVED, f"{word} is a reserved word", f"Call it {word}_1, and give it 'symbol: {word}'.")


@lru_cache(maxsize=4096)
def parse_formula(source: str) -> Formula:
    text = " ".join(source.split())
    if len(text) > MAX_LENGTH:
        raise RuleError("too_large", f"the formula is longer than {MAX_LENGTH} characters", "Split it into values.")
    if "#" in text:
        raise RuleError("formula", "'#' would hide the rest of the formula", "Put the comment on a line of its own.")
    if word := next(
        (w for w in _WORD.findall(text) if keyword.iskeyword(w) and w.islower() and w not in _OWN_WORDS), ""
    ):
        raise ReservedWordError(word)
    try:
        with _PARSER_LOCK, warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, MemoryError, RecursionError) as error:
        cause = getattr(error, "msg", "it nests too deeply")
        remedy = "Check its brackets, and write * for every product."
        raise RuleError("formula", f"cannot read the formula {text!r}: {cause}", remedy) from None
    _check_allowed_syntax(tree, 0)
    tree = _LiteralNormaliser().visit(tree)
    search = search_of(tree)
    always = [name for part in (operands(tree)[1:] if search else [tree]) for name in _names_always_read(part)]
    return Formula(text, tree, tuple(dict.fromkeys(names_in(tree))), tuple(dict.fromkeys(always)), search)


def search_of(node: ast.AST) -> str:
    """Returns the name of the search that a node calls, if its arguments have the right form, or else empty text."""
    match node:
        case ast.Call(ast.Name(name), [ast.Compare(_, [ast.Eq()]), _, _]) if name == SOLVE:
            return name
        case ast.Call(ast.Name(name), [_, _, _]) if name == WHERE_GREATEST:
            return name
    return ""


def operands(node: ast.AST) -> list[ast.expr]:
    if isinstance(node, ast.Call):
        return node.args
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def called_name(node: ast.AST) -> str:
    """Returns the name of the function that a node calls, or empty text for any other node."""
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


def names_in(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Name):
        return [] if node.id in CONSTANTS else [node.id]
    return [name for child in operands(node) for name in names_in(child)]


def _names_always_read(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Name):
        return names_in(node)
    children = operands(node)
    if isinstance(node, ast.BoolOp):
        children = children[:1]
    elif isinstance(node, ast.Compare):
        children = children[:2]
    return [name for child in children for name in _names_always_read(child)]


def _check_allowed_syntax(node: ast.AST, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise RuleError("too_large", f"the formula nests deeper than {MAX_DEPTH} levels", "Split it into values.")
    if not isinstance(node, ALLOWED_NODES + _OPERATORS):
        unknown = (f"a formula cannot use {type(node).__name__}", "Use + - * / **, comparisons and functions.")
        raise RuleError("formula", *_HINTS.get(type(node), unknown))
    for child in ast.iter_child_nodes(node):
        _check_allowed_syntax(child, depth + 1)
    if isinstance(node, ast.Call) and not called_name(node):
        raise RuleError("formula", "only a named function can be called", "Write * for a product.")
    if called_name(node) == GIVEN and [type(argument) for argument in operands(node)] != [ast.Name]:
        raise RuleError("formula", "given() takes the name of one rule", "Write given(name).")


class _LiteralNormaliser(ast.NodeTransformer):
    """Makes every number a float, so that no arithmetic is on unbounded integers."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if isinstance(node.value, bool | str):
            return node
        if not isinstance(node.value, int | float):
            raise RuleError("formula", f"{node.value!r} is not a real number or text", "Remove it.")
        try:
            return ast.copy_location(ast.Constant(require_finite(float(node.value))), node)
        except OverflowError:
            raise RuleError("not_finite", "a number in the formula is too large", "Correct it.") from None

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return ast.copy_location(ast.Constant(_FLAGS[node.id]), node) if node.id in _FLAGS else node

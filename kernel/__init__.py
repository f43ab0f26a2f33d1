"""Loads, layers, checks, evaluates and traces rule packs, whatever their subject."""

from .documents import Document, FieldPath, parse_document, read_document
from .evaluation import Evaluation
from .packs import Pack, read_pack
from .problems import InputError, Place, Problem, RuleError, suggest
from .rules import Kind, Rule
from .stack import Override, Stack, resolve
from .trace import Origin, Step, step
from .types import FLAG, Primitive, Type, number, text
from .unit_systems import SI, US, UnitSystem
from .values import Absence, Unknown, Verdict
from .working import typeset

__all__ = [
    "FLAG",
    "SI",
    "US",
    "Absence",
    "Document",
    "Evaluation",
    "FieldPath",
    "InputError",
    "Kind",
    "Origin",
    "Override",
    "Pack",
    "Place",
    "Primitive",
    "Problem",
    "Rule",
    "RuleError",
    "Stack",
    "Step",
    "Type",
    "UnitSystem",
    "Unknown",
    "Verdict",
    "number",
    "parse_document",
    "read_document",
    "read_pack",
    "resolve",
    "step",
    "suggest",
    "text",
    "typeset",
]

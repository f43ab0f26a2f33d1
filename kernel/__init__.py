"""Loads, layers, checks, evaluates and traces rule packs, whatever their subject.

A pack passes through the stages in this order: reading, formulas, layering, evaluating, explaining. Every stage uses
`units` and `problems`.
"""

from .evaluating.evaluation import Evaluation
from .explaining.trace import Origin, Step, step
from .explaining.typeset_step import typeset
from .formulas.types import FLAG, Primitive, Type, number, text
from .formulas.values import Absence, Unknown, Verdict
from .layering.rules import Kind, Rule
from .layering.stack import Override, Stack, resolve
from .problems import InputError, Place, Problem, RuleError, suggest
from .reading.pack_files import Pack, read_pack
from .reading.yaml_and_json import Document, FieldPath, parse_document, read_document
from .units.si_and_us import SI, US, UnitSystem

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

"""Reads the faults that are known in a pack's versions."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from ..formulas.parser import Formula, parse_formula
from ..problems import InputError, Place, Problem, RuleError
from .pack_schema import StrictModel, Text, Version
from .text_files import read_text
from .yaml_and_json import parse_document

MAX_BYTES = 100_000
MAX_ERRATA = 200
_TEXT_KEYS = ("title", "fault", "affected", "action")


class ErratumSpec(StrictModel):
    title: Text
    versions: Annotated[list[Version], Field(min_length=1, max_length=100)]
    fault: Text
    affected: Text
    """A formula that holds for the cases that the fault affected."""
    action: Text
    """What the owner of such a case should do."""


class ErrataFile(StrictModel):
    errata: Annotated[dict[str, ErratumSpec], Field(max_length=MAX_ERRATA)]


@dataclass(frozen=True)
class Erratum:
    id: str
    title: str
    versions: tuple[str, ...]
    fault: str
    affected: Formula
    action: str
    place: Place


@dataclass(frozen=True)
class Errata:
    """The errata that could be read, and the `problems` of those that could not."""

    entries: tuple[Erratum, ...] = ()
    problems: tuple[Problem, ...] = ()


def errata_path(first_file: Path) -> Path:
    """Returns the path of a pack's errata: errata.yaml if it has a folder of its own, or NAME.errata.yaml for
    NAME.yaml.
    """
    return first_file.with_name("errata.yaml" if first_file.stem == "pack" else f"{first_file.stem}.errata.yaml")


def read_errata(path: Path, text: str | None = None) -> Errata:
    try:
        document = parse_document(read_text(path, MAX_BYTES) if text is None else text, str(path), _TEXT_KEYS)
    except InputError as error:
        return Errata(problems=error.problems)
    try:
        specs = ErrataFile.model_validate(document.data, strict=True).errata
    except ValueError:
        from .schema_violations import violations

        found = [problem for _, problem in violations(document, ErrataFile.model_json_schema())]
        return Errata(problems=(*document.problems, *found))
    entries, problems = [], list(document.problems)
    for name, spec in specs.items():
        place = document.place(("errata", name, "affected"))
        try:
            affected = parse_formula(spec.affected)
        except RuleError as error:
            problems.append(error.at(place))
        else:
            fault, action = (" ".join(text.split()) for text in (spec.fault, spec.action))
            entries.append(Erratum(name, spec.title, tuple(spec.versions), fault, affected, action, place))
    return Errata(tuple(entries), tuple(problems))

"""Decides which of a user's texts can be used as packs, and which must stay drafts because of their errors."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...kernel import InputError, Pack, Place, Problem, Stack
from ...kernel.reading.errata_files import errata_path
from ..checks.cancellation import checkpoint
from ..packs.catalogue import NO_METHOD, Catalogue, VersionPin
from ..packs.shipped import shipped_parts
from ..packs.user_folders import read_sent

Texts = Mapping[str, str]
Errors = dict[str, list[Problem]]


@dataclass(frozen=True)
class SortedTexts:
    """The `usable` texts load together. Each of the `drafts` has `errors`, and may have an earlier, usable text."""

    usable: dict[str, str]
    drafts: dict[str, str]
    errors: Errors


def sort_texts(folders: Sequence[Path], in_use: Texts, drafts: Texts) -> SortedTexts:
    """Puts each draft that loads in the place of its earlier text, unless that would break a pack that is in use.

    A text in use that does not load, as when the pack that it extends has gone, becomes a draft.
    """
    usable, tried, errors = dict(in_use), dict(drafts), Errors()
    while found := errors_by_file(folders, usable | tried):
        if not found.keys() & tried.keys():
            broken = errors_by_file(folders, usable) if tried else found
            if broken := {name: problems for name, problems in broken.items() if name in found}:
                errors = broken | errors
                usable = {name: text for name, text in usable.items() if name not in broken}
                continue
            alone = {name: errors_by_file(folders, usable | {name: text}) for name, text in tried.items()}
            alone = {name: own for name, own in alone.items() if own} or dict.fromkeys(tried, found)
            found = {name: [problem for each in own.values() for problem in each] for name, own in alone.items()}
        errors |= {name: problems for name, problems in found.items() if name in tried}
        tried = {name: text for name, text in tried.items() if name not in found}
    latest = {**in_use, **drafts}
    errors = {name: list(dict.fromkeys(problems)) for name, problems in errors.items() if name not in tried}
    return SortedTexts(usable | tried, {name: latest[name] for name in errors}, errors)


def errors_by_file(folders: Sequence[Path], texts: Texts) -> Errors:
    """Returns what keeps each text from being used. A pack's errors count against all of its files.

    Raises InputError for a fault that lies in none of them.
    """
    catalogue, errors = Catalogue(folders, strict=False, sent=texts), defaultdict[str, list[Problem]](list)
    if foreign := [problem for problem in catalogue.faults if problem.place.file not in texts]:
        raise InputError(foreign)
    for problem in catalogue.faults:
        errors[problem.place.file].append(problem)
    packs = packs_by_file(texts)
    for name, pack in packs.items():
        checkpoint()
        if problems := [*errors[name]] if name in errors else _stack_errors(catalogue, pack):
            for own in files_of(pack, texts):
                errors[own] += (*problems, *pack.problems)
    read = {name for pack in packs.values() for name in files_of(pack, texts)}
    for name in texts.keys() - read - errors.keys():
        remedy = "Begin it with 'pack:', 'version:' and 'title:'."
        errors[name].append(Problem(Place(name, 1), "missing", "is not a pack, and no pack reads it", remedy))
    return dict(errors)


def packs_by_file(texts: Texts) -> dict[str, Pack]:
    return {pack.document.file: pack for pack in read_sent(texts, shipped_parts()).packs}


def files_of(pack: Pack, texts: Texts) -> list[str]:
    """Returns the names of the texts that a pack reads: its first, those that it includes, its examples and errata."""
    first = Path(pack.document.file)
    names = (first.name, *pack.header.include, errata_path(first).name, *["examples.yaml"] * (first.stem == "pack"))
    return [name for name in dict.fromkeys(names) if name in texts]


def own_stack(catalogue: Catalogue, pack: Pack, method: str | None = NO_METHOD) -> Stack:
    """Returns the stack of this very version: a code with `method`, or a method over the code it is written for."""
    pins = {pack.id: VersionPin(pack.version)}
    if not pack.header.applies_to:
        return catalogue.stack(pack.id, method, (pack.place("pack"), Place()), pins)
    first = catalogue.chain(pack)[0]
    return catalogue.stack(first.header.applies_to or "", pack.id, (first.place("applies_to"), Place()), pins)


def _stack_errors(catalogue: Catalogue, pack: Pack) -> list[Problem]:
    try:
        own_stack(catalogue, pack, None)
    except InputError as error:
        return [problem for problem in (*pack.problems, *error.problems) if problem not in catalogue.faults]
    return []

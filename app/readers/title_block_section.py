"""Reads the `title_block` of a case file or a project file, which belongs to the whole file and to no connection."""

import datetime
from collections.abc import Collection, Mapping
from dataclasses import fields, replace

from ...codes.case.draft import TITLE_BLOCK
from ...kernel import Document, InputError, Place, Problem, parse_document, suggest
from ...kernel.reading.yaml_and_json import MAX_TEXT
from ..reports.title_block import TitleBlock
from .logo import is_data_uri, logo_from_data_uri, logo_from_image
from .tables.files import FileOpener
from .tables.table import input_error

FIELDS = tuple(field.name for field in fields(TitleBlock))
LOGO = "logo"
MOST_CHARACTERS = 200


def parse_with_title_block(text: str, file: str, text_keys: Collection[str]) -> Document:
    """Parses a case file, keeping the fields of its title block as typed, so that revision 1.10 does not become 1.1.

    Their names cannot simply be among `text_keys`, since an option or an override may have the same name.
    """
    try:
        document = parse_document(text, file, text_keys)
    except InputError as error:
        raise InputError(map(_with_remedy_for_long_logo, error.problems)) from None
    section = document.data.get(TITLE_BLOCK) if isinstance(document.data, Mapping) else None
    if isinstance(section, Mapping) and any(isinstance(value, int | float) for value in section.values()):
        return replace(
            document, data=document.data | {TITLE_BLOCK: parse_document(text, file, FIELDS).data[TITLE_BLOCK]}
        )
    return document


def _with_remedy_for_long_logo(problem: Problem) -> Problem:
    if (problem.code, problem.place.field) != ("too_large", f"{TITLE_BLOCK}.{LOGO}"):
        return problem
    return replace(problem, remedy="Name the image's file, or write its data URI as a list of shorter pieces.")


def read_title_block(document: Document, opener: FileOpener) -> dict[str, str]:
    """Returns the fields that are filled in, with the logo as a data URI. Raises InputError with every fault."""
    section = document.data.get(TITLE_BLOCK)
    if section is None:
        return {}
    if not isinstance(section, Mapping):
        remedy = f"Write a mapping with any of {', '.join(FIELDS)}."
        raise input_error(document.place((TITLE_BLOCK,)), "type", "has the wrong form", remedy)
    block, problems = {}, list[Problem]()
    for key, value in section.items():
        place = document.place((TITLE_BLOCK, str(key)))
        try:
            if key not in FIELDS:
                raise input_error(place, "unknown_key", "is not a known key", suggest(key, FIELDS))
            if value not in (None, ""):
                block[key] = _read_logo(value, place, opener) if key == LOGO else read_text_field(value, place)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return block


def read_text_field(value: object, place: Place) -> str:
    """Returns any field but the logo as text. Raises InputError."""
    if isinstance(value, bool) or not isinstance(value, str | int | float | datetime.date):
        raise input_error(place, "type", "has the wrong form", "Write text.")
    if len(text := str(value)) > MOST_CHARACTERS:
        raise input_error(place, "too_large", f"has more than {MOST_CHARACTERS} characters", "Shorten it.")
    return text


def _read_logo(value: object, place: Place, opener: FileOpener) -> str:
    if isinstance(value, list | tuple) and all(isinstance(piece, str) for piece in value):
        return logo_from_data_uri("".join(value), place)
    if not isinstance(value, str):
        raise input_error(place, "type", "has the wrong form", "Name a PNG or JPEG file, or give a data URI.")
    if is_data_uri(value):
        return logo_from_data_uri(value, place)
    return logo_from_image(opener(value.strip(), place).content, place)


def title_block_section(block: TitleBlock) -> dict[str, str | list[str]]:
    """Returns a title block as a case file holds it. A logo that is too long for one text becomes a list of pieces."""
    section = {key: value for key in FIELDS if (value := getattr(block, key))}
    if len(block.logo) > MAX_TEXT:
        section[LOGO] = [block.logo[start : start + MAX_TEXT] for start in range(0, len(block.logo), MAX_TEXT)]
    return section

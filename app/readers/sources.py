"""Reads a path, an upload or plain data into drafts. Only a project read from a path can name another path."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import Any

from ...codes.case.draft import TITLE_BLOCK, Draft
from ...codes.case.model import Case
from ...codes.floors.placing import place_on_floors
from ...kernel import Document, Place, suggest
from ...kernel.reading.text_files import MAX_BYTES, decode_unicode, read_text
from .case_file import drafts_from_document
from .schedule.read_schedule import read_schedule
from .table_connections import drafts_from_entries
from .tables.files import FileOpener, Upload, is_table, open_tables, read_file
from .tables.table import input_error, too_large
from .title_block_section import parse_with_title_block, read_title_block

Source = str | os.PathLike[str] | Upload | Mapping[str, Any] | Case

_PROJECT_KEYS = ("loads_from", "schedule")
# A file with any of these keys holds several connections.
MULTI_CONNECTION_KEYS = ("connections", *_PROJECT_KEYS)
# The section that `punchgraph study` reads. To any other command the file is the case as it stands.
STUDY = "study"
# The values of these keys are read as text, even where they look like numbers.
TEXT_KEYS = ("name", "reason", "formula", "file", "sheet", "level", "above", "prefix", "schedule")


def name_of(source: Source) -> str:
    if isinstance(source, Upload):
        return PureWindowsPath(source.name).stem
    return Path(source).stem if isinstance(source, str | os.PathLike) else "connection"


def read_source(source: Source, imposed: Mapping[str, str]) -> list[Draft]:
    if isinstance(source, str | os.PathLike):
        return read_path(Path(source), imposed)
    if isinstance(source, Upload):
        return read_upload(source, imposed)
    document = Document(source.model_dump(exclude_unset=True) if isinstance(source, Case) else source)
    return _read_drafts(document, partial(_open_among_uploads, {}), imposed, name_of(source))


def read_path(path: Path, imposed: Mapping[str, str]) -> list[Draft]:
    if is_table(path.name):
        return read_upload(read_file(path), imposed)
    return _read_drafts(read_case_file(path), partial(_open_beside_project, path), imposed, path.stem)


def read_case_file(path: Path) -> Document:
    return parse_with_title_block(read_text(path), str(path), TEXT_KEYS)


def split_title_block(document: Document, path: Path) -> tuple[Document, dict[str, str]]:
    """Returns the case file at `path` without its title block, and the block's fields. Raises InputError."""
    return _split_title_block(document, partial(_open_beside_project, path))


def read_upload(file: Upload, imposed: Mapping[str, str]) -> list[Draft]:
    if is_table(file.name):
        entries = read_schedule(open_tables(file), file.name)
        return place_on_floors(drafts_from_entries(entries, Document({}), imposed, name_of(file)))
    if len(file.content) > MAX_BYTES:
        raise too_large(Place(file.name), MAX_BYTES // 1_000_000, "MB")
    document = parse_with_title_block(decode_unicode(file.content, file.name), file.name, TEXT_KEYS)
    return _read_drafts(document, partial(_open_among_uploads, file.others), imposed, name_of(file))


def _split_title_block(document: Document, opener: FileOpener) -> tuple[Document, dict[str, str]]:
    if not isinstance(document.data, Mapping) or TITLE_BLOCK not in document.data:
        return document, {}
    rest = {key: value for key, value in document.data.items() if key != TITLE_BLOCK}
    return replace(document, data=rest), read_title_block(document, opener)


def _read_drafts(document: Document, opener: FileOpener, imposed: Mapping[str, str], name: str) -> list[Draft]:
    document, block = _split_title_block(document, opener)
    drafts = place_on_floors(_read_connections(document, opener, imposed, name))
    return [replace(draft, title_block=block) for draft in drafts] if block else drafts


def _read_connections(document: Document, opener: FileOpener, imposed: Mapping[str, str], name: str) -> list[Draft]:
    if isinstance(document.data, Mapping) and any(key in document.data for key in _PROJECT_KEYS):
        from .project_file import read_project

        return read_project(document, opener, imposed, name)
    if isinstance(document.data, Mapping) and isinstance(document.data.get(STUDY), Mapping):
        document = replace(document, data={key: value for key, value in document.data.items() if key != STUDY})
    return drafts_from_document(document, imposed, name)


def _open_beside_project(project: Path, name: str, place: Place) -> Upload:
    path = project.parent / name.replace("\\", "/")
    # Unlike Path's own test, this one never raises, whatever the name holds.
    if not os.path.isfile(path):
        raise input_error(
            place, "file", f"there is no file {str(path)!r}", "A path starts from the project file's folder."
        )
    return read_file(path)


def _open_among_uploads(others: Mapping[str, bytes], name: str, place: Place) -> Upload:
    """Returns the uploaded file of that name, ignoring its folder if need be, since a browser sends none."""
    found = name if name in others else PureWindowsPath(name).name
    if found not in others:
        remedy = suggest(found, others) if others else "Only a project file that is opened by its path can name a path."
        raise input_error(place, "file", f"{name!r} did not come with the project", remedy)
    return Upload(found, others[found])

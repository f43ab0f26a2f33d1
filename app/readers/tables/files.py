"""Takes a file from a path or an upload, and opens it as tables where it is one."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from ....kernel import Place
from ....kernel.reading.text_files import read_bytes
from .table import MOST_BYTES, Table, input_error, too_large

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xltx", ".xls", ".xlsb", ".ods")


@dataclass(frozen=True)
class Upload:
    """A file's name and bytes. The name tells the format and appears in messages, but is never opened as a path.

    `others` are the files that came with it, by name. They are the only ones that an uploaded project file can refer
    to.
    """

    name: str
    content: bytes = field(repr=False)
    others: Mapping[str, bytes] = field(default_factory=dict, repr=False)


# Opens a file that a project file names. If it cannot, it raises InputError at the place where the name stands.
FileOpener = Callable[[str, Place], Upload]


def is_table(name: str) -> bool:
    return PurePath(name).suffix.lower() in (*_TEXT_TABLES, *_WORKBOOKS)


def read_file(path: Path) -> Upload:
    return Upload(str(path), read_bytes(path, MOST_BYTES))


def open_tables(file: Upload) -> list[Table]:
    """Opens a file as tables: one for each sheet of a workbook, or one for a text file.

    The content decides the format, since programs give a text table the ending .xls and people rename files.
    """
    if len(file.content) > MOST_BYTES:
        raise too_large(Place(file.name), MOST_BYTES // 1_000_000, "MB")
    if file.content.startswith(_COMPOUND_FILE):
        message = "is a workbook in the old XLS format, or is protected by a password"
        raise input_error(Place(file.name), "file", message, "Save it as XLSX, without a password.")
    if file.content.startswith(_ZIP):
        from .workbook import read_workbook

        return read_workbook(file.content, file.name)
    from .csv_text import read_delimited

    return [read_delimited(file.content, file.name)]

"""Picks a download from the files that the command line writes; several of one kind come as a ZIP archive."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from enum import StrEnum
from fnmatch import fnmatchcase
from functools import partial
from pathlib import PurePosixPath
from urllib.parse import quote

from fastapi import HTTPException, Response

from ....codes.checks.cancellation import checkpoint
from ....codes.result.building_result import Result
from ...reports.files.file_names import file_stems
from ...reports.files.outputs import Files, files_of
from ...reports.title_block import TitleBlock
from ..views.case_data import CaseData, case_file


class Download(StrEnum):
    CASE = "case"
    PDF = "pdf"
    HTML = "html"
    DXF = "dxf"
    SVG = "svg"
    PARTS_XLSX = "parts-xlsx"
    PARTS_CSV = "parts-csv"
    SUMMARY = "summary"
    RESULT = "result"
    ALL = "all"


_CASE = "case.yaml"
_FILES = {
    Download.CASE: _CASE,
    Download.PDF: "report*.pdf",
    Download.HTML: "report*.html",
    Download.DXF: "drawings/*.dxf",
    Download.SVG: "drawings/*.svg",
    Download.PARTS_XLSX: "parts.xlsx",
    Download.PARTS_CSV: "parts.csv",
    Download.SUMMARY: "summary.xlsx",
    Download.RESULT: "result.json",
    Download.ALL: "*",
}
MEDIA_TYPE = "application/octet-stream"


def download(
    kind: Download,
    name: str,
    result: Result,
    cases: Sequence[CaseData],
    block: TitleBlock,
    *,
    full: bool,
    pack_files: Mapping[str, str],
) -> Response:
    files: Files = {_CASE: partial(case_file, cases, block), **files_of(result, block, full=full)}
    if kind is Download.ALL:
        # Only a plain name can be a pack's, and so none leads out of the folder.
        files = {**files, **{f"rules/{file}": partial(str.encode, text) for file, text in pack_files.items()}}
    chosen = {path: make for path, make in files.items() if fnmatchcase(path, _FILES[kind])}
    (stem,) = file_stems([name])
    if not chosen:
        raise HTTPException(409, "Nothing was checked, so there is nothing to draw. Correct the input first.")
    if len(chosen) == 1:
        ((path, make),) = chosen.items()
        own = PurePosixPath(path)
        named = f"{stem}.yaml" if path == _CASE else f"{stem}-{path}"
        return attachment(own.name if own.parent.name else named, make())
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, make in chosen.items():
            checkpoint()
            archive.writestr(path, make())
    return attachment(f"{stem}-{kind}.zip", packed.getvalue())


def attachment(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(content, media_type=MEDIA_TYPE, headers=headers)

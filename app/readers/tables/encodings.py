"""Decodes a text table, which a spreadsheet on Windows saves in the code page of its country."""

import codecs
import json
import re

from ....kernel import InputError
from ....kernel.reading.text_files import decode_unicode

# The Western European code page comes first, so that it wins a tie.
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp932", "cp936", "cp949", "cp950"]
_NON_ASCII = re.compile(rb"[\x80-\xff]")
_NON_ASCII_CELL = re.compile(rb"[^\r\n,;\t\x80-\xff]{0,30}[\x80-\xff][^\r\n,;\t]{0,60}")
_WITHIN_A_WORD = re.compile(r"(?<=[A-Za-z])[^\x00-\x7f](?=[a-z])")
_SAMPLE_BYTES = 20_000


def decode_table(raw: bytes, file: str) -> tuple[str, str]:
    """Returns the decoded text, and the name of the code page if one had to be inferred."""
    try:
        return decode_unicode(raw, file), ""
    except InputError:
        if json.detect_encoding(raw) != "utf-8" or not (first := _NON_ASCII.search(raw)):
            raise
        # If most of the non-ASCII letters decode, the file is damaged UTF-8, and no code page is tried.
        letters = [letter for letter in raw[first.start() :][:_SAMPLE_BYTES].decode(errors="replace") if letter > "~"]
        if 2 * letters.count("\ufffd") <= len(letters):
            raise
        start = max(first.start() - 30, 0)
        for code_page in _rank_code_pages(_NON_ASCII_CELL.findall(raw, start, start + _SAMPLE_BYTES)):
            try:
                return decode_unicode(raw, file, code_page), code_page
            except InputError:
                continue
        raise


def _rank_code_pages(cells: list[bytes]) -> list[str]:
    from charset_normalizer import from_bytes

    sample = b" ".join(dict.fromkeys(cells))
    chaos = {
        codecs.lookup(name).name: match.chaos
        for match in from_bytes(sample, cp_isolation=_CODE_PAGES)
        for name in match.could_be_from_charset
    }

    def oddness(name: str) -> tuple[float, int]:
        """Scores how badly a code page fits, by charset_normalizer's 'chaos' and then by symbols within words.

        A few short names seldom differ in chaos, but the wrong code page puts symbols among their letters.
        """
        signs = _WITHIN_A_WORD.findall(sample.decode(name, errors="replace"))
        return chaos.get(codecs.lookup(name).name, 1.0), sum(not sign.isalpha() for sign in signs)

    return sorted(_CODE_PAGES, key=oddness)

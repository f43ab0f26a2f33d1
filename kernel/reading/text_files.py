"""Reads a file within a limit of size, and decodes any Unicode encoding without guessing at a code page."""

import json
from pathlib import Path

from ..problems import InputError, Place, Problem, too_large

MAX_BYTES = 20_000_000


def read_text(path: Path, most: int = MAX_BYTES) -> str:
    return decode_unicode(read_bytes(path, most), str(path))


def read_bytes(path: Path, most: int) -> bytes:
    """Reads a file of at most `most` bytes. The read itself is limited too, since a pipe reports no size."""
    try:
        with path.open("rb") as file:
            if path.stat().st_size <= most and len(raw := file.read(most + 1)) <= most:
                return raw
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError([Problem(Place(str(path)), "file", f"cannot be read: {cause}", "Check the path.")]) from None
    size = (most // 1_000_000, "MB") if most >= 1_000_000 else (most // 1000, "kB")
    raise too_large(Place(str(path)), *size)


def decode_unicode(raw: bytes, file: str, encoding: str = "") -> str:
    """Decodes bytes to text with plain line feeds.

    UTF-8, 16 and 32 are told apart as in JSON, which works for any text that starts in ASCII.
    """
    try:
        text = raw.decode(encoding or json.detect_encoding(raw))
    except UnicodeDecodeError as error:
        place = Place(file, error.object.count(b"\n", 0, error.start) + 1)
        message = f"is not valid {error.encoding.upper()} at the byte 0x{error.object[error.start]:02X}"
        message += "; it is damaged, or in a Windows code page"
        raise InputError([Problem(place, "encoding", message, "Save it as UTF-8.")]) from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")

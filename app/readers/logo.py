"""Checks that a logo is a whole PNG or JPEG image of modest size, and writes it as a data URI."""

import base64
import re
import struct
import zlib

from ...kernel import InputError, Place, Problem

IMAGE_ENDINGS = (".png", ".jpg", ".jpeg")
MOST_BYTES = 500_000
MOST_PIXELS_A_SIDE = 4_000

_DATA_URI = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL | re.IGNORECASE)
_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8"
# The markers of a JPEG's baseline, extended and progressive frames, which are the kinds that browsers show.
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
_JPEG_SCAN, _JPEG_END = 0xDA, b"\xff\xd9"


def is_data_uri(logo: str) -> bool:
    return logo[:5].lower() == "data:"


def logo_from_data_uri(uri: str, place: Place) -> str:
    """Returns the data URI in its usual form, once its image is checked. Raises InputError."""
    found = _DATA_URI.fullmatch(uri)
    try:
        image = base64.b64decode("".join(found[1].split()), validate=True) if found else b""
    except ValueError:
        image = b""
    if not image:
        remedy = "Write 'data:image/png;base64,' or 'data:image/jpeg;base64,' and then the whole image in base64."
        raise InputError([Problem(place, "type", "is not the data URI of a PNG or JPEG image", remedy)])
    return logo_from_image(image, place)


def logo_from_image(image: bytes, place: Place) -> str:
    """Returns an image as a data URI. Its content tells its format. Raises InputError."""
    smaller = "Save a smaller copy; it is printed only a few centimetres wide."
    if len(image) > MOST_BYTES:
        raise InputError([Problem(place, "too_large", f"is more than {MOST_BYTES // 1000} kB", smaller)])
    if not image.startswith((_PNG, _JPEG)):
        raise InputError([Problem(place, "type", "is not a PNG or JPEG image", "Save it as one of those.")])
    kind, measure = ("png", _png_size) if image.startswith(_PNG) else ("jpeg", _jpeg_size)
    try:
        size = measure(image)
    except (struct.error, zlib.error):
        size = None
    if not size or not min(size):
        message = f"is a damaged or incomplete {kind.upper()} image"
        raise InputError([Problem(place, "type", message, "Save it again from a program that shows it.")])
    if max(size) > MOST_PIXELS_A_SIDE:
        message = f"is {size[0]} by {size[1]} pixels, but may have at most {MOST_PIXELS_A_SIDE:,} a side"
        raise InputError([Problem(place, "too_large", message, smaller)])
    return f"data:image/{kind};base64,{base64.b64encode(image).decode()}"


def _png_size(image: bytes) -> tuple[int, int] | None:
    """Returns a PNG's width and height, or None unless all its chunks and its compressed pixels are whole."""
    start, name, pixels = len(_PNG), b"", zlib.decompressobj()
    while name != b"IEND":
        length, name = struct.unpack_from(">I4s", image, start)
        end = start + 8 + length
        if struct.unpack_from(">I", image, end)[0] != zlib.crc32(image[start + 4 : end]):
            return None
        # The pixels are unpacked a little at a time and dropped, since they may be a thousand times the file's size.
        for piece in range(start + 8, end, 1024) if name == b"IDAT" else ():
            pixels.decompress(image[piece : min(piece + 1024, end)])
        start = end + 4
    first, width, height = struct.unpack_from(">4sII", image, len(_PNG) + 4)
    return (width, height) if first == b"IHDR" and pixels.eof else None


def _jpeg_size(image: bytes) -> tuple[int, int] | None:
    """Returns a JPEG's width and height, or None unless it has a frame, a scan and an end."""
    start, size = len(_JPEG), None
    while True:
        lead, marker, length = struct.unpack_from(">BBH", image, start)
        if lead != 0xFF:
            return None
        if marker == _JPEG_SCAN:
            return size if _JPEG_END in image[start:] else None
        if marker in _JPEG_FRAMES:
            height, width = struct.unpack_from(">HH", image, start + 5)
            size = width, height
        # A marker may be padded with further bytes of 0xFF.
        start += 1 if marker == 0xFF else 2 + length

"""Opens a DXF file within its limits, and lists its entities with the blocks taken apart."""

import codecs
import io
import logging
import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ...kernel import InputError, Place
from ...kernel.problems import too_large
from ..readers.tables.files import Upload
from .supports import refusal

MOST_BYTES, MOST_ENTITIES, MOST_NESTING, MOST_POINTS = 50_000_000, 200_000, 16, 1_000_000
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_BINARY = b"AutoCAD Binary DXF"
_RECORD = re.compile(rb"\n *0\r?\n[A-Z]")
# A kind of entity with a space after it, which the library would not know.
_SPACED = re.compile(rb"\n *0 *\r?\n[A-Z]\w* +\r?\n")
_ESCAPE = re.compile(r"\\U\+([0-9A-F]{4})", re.IGNORECASE)
# The library gives a path for an image's frame too, which outlines nothing.
_FRAMES = ("IMAGE", "WIPEOUT", "VIEWPORT")


class Entity(NamedTuple):
    """`layers` are its own and then those of the blocks that hold it, the innermost first. `handle` is that of the
    outermost. One that is `unread` is a block that could not be taken apart, for that reason. `clips` are the
    areas to which the blocks that hold it are cut, in the drawing's unit."""

    drawn: Any
    layers: tuple[str, ...]
    handle: str
    unread: str = ""
    clips: tuple[BaseGeometry, ...] = ()


def open_dxf(file: Upload) -> Any:
    """Raises InputError."""
    content = file.content.removeprefix(codecs.BOM_UTF8)
    if len(content) > MOST_BYTES:
        raise too_large(Place(file.name), MOST_BYTES // 1_000_000, "MB")
    if b"EOF" not in content.rstrip(b"\x00\x1a \t\r\n")[-4:]:
        raise refusal(file.name, "file", "is cut short, or is no DXF: it lacks its end", "Export it again.")
    if sum(1 for _ in _RECORD.finditer(content)) > 2 * MOST_ENTITIES:
        raise too_large(Place(file.name), MOST_ENTITIES, "entities")
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        document = _parsed(content)
    except Exception as error:  # A damaged file can raise anything from within the library.
        raise refusal(file.name, "file", f"is not a sound DXF: {str(error)[:200]}", "Export it again.") from None
    entities, points = _count(document.modelspace(), document, {}, 0, file.name)
    if entities > MOST_ENTITIES:
        raise too_large(Place(file.name), MOST_ENTITIES, "entities, with those of its blocks")
    if points > MOST_POINTS:
        raise too_large(Place(file.name), MOST_POINTS, "points in its blocks")
    return document


def _parsed(content: bytes) -> Any:
    from ezdxf.document import Drawing
    from ezdxf.filemanagement import dxf_stream_info
    from ezdxf.lldxf.tagger import binary_tags_loader
    from ezdxf.tools.codepage import toencoding

    if content.startswith(_BINARY):
        return Drawing.load(binary_tags_loader(content))
    content = re.sub(rb"(?<! ) ++(?=\r?\n)", b"", content) if _SPACED.search(content) else content
    start = content[:200_000].decode("latin-1")
    try:
        text = content.decode(dxf_stream_info(io.StringIO(start, newline=None)).encoding)
    except UnicodeDecodeError:
        # Some programs keep to the code page in versions that ask for UTF-8.
        page = re.search(r"\$DWGCODEPAGE\s+3\s+(\w+)", start)
        text = content.decode(toencoding(page[1] if page else ""), "replace")
    return Drawing.read(io.StringIO(text, newline=None))


def stated_units(document: Any) -> str:
    # The library fills in a header that the file lacks, as the oldest format does.
    return "" if document.loaded_dxfversion <= "AC1009" else _UNITS.get(document.header.get("$INSUNITS", 0), "")


def unescaped(text: str) -> str:
    """Before version 2007, a character that the file's code page lacks is written as its number."""
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


def _count(
    entities: Any, document: Any, known: dict[str, tuple[int, int, int]], depth: int, file: str
) -> tuple[int, int]:
    """Counts the entities that a layout stands for, and the points that its blocks would copy, without making them.

    `known` has each block's two counts and its depth.
    """
    if depth > MOST_NESTING:
        message = f"has blocks nested over {MOST_NESTING} deep, or one within itself"
        raise refusal(file, "too_large", message, "Explode or purge them.")
    total = points = 0
    for entity in entities:
        if entity.dxftype() == "INSERT" and (block := document.blocks.get(entity.dxf.name or "")) is not None:
            if block.name not in known or known[block.name][2] < depth:
                known[block.name] = (*_count(block, document, known, depth + 1, file), depth)
            # The library steps through every row and column, even those that have no spacing.
            copies = max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)
            total += (known[block.name][0] + 1 + len(entity.attribs)) * copies
            points += known[block.name][1] * copies
        else:
            total += 1
            points += _points_in(entity) if depth else 0
    return total, points


def _points_in(entity: Any) -> int:
    match entity.dxftype():
        case "LWPOLYLINE" | "POLYLINE":
            return len(entity)
        case "SPLINE":
            return len(entity.control_points) + len(entity.fit_points)
        case "HATCH" | "MPOLYGON":
            return sum(len(path.edges if hasattr(path, "edges") else path.vertices) for path in entity.paths)
        case "MESH" | "LEADER" | "MLINE":
            return len(entity.vertices)
    return 0


def entities_of(
    layout: Any, outer: tuple[str, ...] = (), handle: str = "", clips: tuple[BaseGeometry, ...] = ()
) -> Iterator[Entity]:
    """An entity on layer 0 within a block is on the layer of the block. Invisible ones are a block's other states."""
    for drawn in layout:
        if drawn.dxf.hasattr("invisible") and drawn.dxf.invisible:
            continue
        layer = _layer_of(drawn)
        layers, own = outer if layer == "0" and outer else (layer, *outer), handle or str(drawn.dxf.handle)
        if drawn.dxftype() != "INSERT":
            yield Entity(drawn, layers, own, clips=clips)
            continue
        block = drawn.block()
        if block is None or block.block.is_xref or block.block.is_xref_overlay:
            yield Entity(drawn, layers, own, "It refers to another file or a missing block, which is not followed.")
            continue
        for each in drawn.multi_insert() if drawn.mcount > 1 else [drawn]:
            skipped: list[Any] = []
            try:
                own_clips = (*clips, *_clip_of(each))
                parts = list(each.virtual_entities(skipped_entity_callback=lambda part, _, to=skipped: to.append(part)))
            except Exception:  # As in `open_dxf`.
                parts, skipped, own_clips = [], [each], clips
            yield from entities_of([*parts, *each.attribs], layers, own, own_clips)
            if any(part.dxftype() != "ATTDEF" for part in skipped):
                yield Entity(each, layers, own, "Part of this block cannot be read.")


def _clip_of(insert: Any) -> Iterator[BaseGeometry]:
    """Yields the area in which a block is shown, if it is clipped."""
    from ezdxf.xclip import XClip

    if insert.has_extension_dict and (clip := XClip(insert)).has_clipping_path and clip.is_clipping_enabled:
        path = clip.get_wcs_clipping_path()
        rings = (
            (path.outer_bounds().rect_vertices(), path.inner_polygon()) if path.is_inverted_clip else [path.vertices]
        )
        shown, *hidden = (shapely.make_valid(shapely.Polygon([(at.x, at.y) for at in ring])) for ring in rings)
        yield shown.difference(hidden[0]) if hidden else shown


def _layer_of(drawn: Any) -> str:
    """An entity of a kind that the library does not know, such as a CAD add-on's wall, has only its raw tags."""
    known = drawn.dxf if drawn.is_supported_dxf_attrib("layer") else getattr(drawn, "graphic_properties", dict)()
    return unescaped(str(known.get("layer", "0"))).strip()


def contents_by_layer(entities: list[Entity]) -> dict[str, Counter[str]]:
    found: dict[str, Counter[str]] = {}
    for entity in entities:
        found.setdefault(entity.layers[0], Counter())[entity.drawn.dxftype()] += 1
        for layer in set(entity.layers[1:]) - {entity.layers[0]}:
            found.setdefault(layer, Counter())["in blocks"] += 1
    return found


def _is_of_a_frame(vertex: Any) -> bool:
    """A polyline that was fitted with a spline keeps the control points of that among its own."""
    return bool(vertex.dxf.flags & vertex.SPLINE_FRAME_CONTROL_POINT)


class Curves:
    """Flattens entities to points in mm, and counts the points against the limit."""

    def __init__(self, scale: float, file: str) -> None:
        self.scale, self.file, self.points = scale, file, 0

    def of(self, drawn: Any, *, masks: bool = False) -> list[list[tuple[float, float]]] | None:
        """Returns each of its curves, or None if it is of a kind that has none. Raises InputError.

        With `masks`, a wipeout has its frame.
        """
        from ezdxf.path import from_hatch, make_path

        if drawn.dxftype() in _FRAMES and not (masks and drawn.dxftype() == "WIPEOUT"):
            return None
        try:
            if drawn.dxftype() == "POLYLINE" and any(map(_is_of_a_frame, drawn.vertices)):
                drawn = drawn.copy()
                drawn.vertices[:] = [vertex for vertex in drawn.vertices if not _is_of_a_frame(vertex)]
            paths = list(from_hatch(drawn)) if drawn.dxftype() in ("HATCH", "MPOLYGON") else [make_path(drawn)]
            return [self._flattened(part) for path in paths for part in path.sub_paths() if len(part)]
        except InputError:
            raise
        except Exception:  # As in `open_dxf`.
            return None

    def _flattened(self, path: Any) -> list[tuple[float, float]]:
        corners = path.control_vertices()
        size = max(corner.distance(corners[0]) for corner in corners)
        if not all(math.isfinite(at) and abs(at) < 1e13 for corner in corners for at in corner):
            raise ValueError
        # Within 0.2 mm, and finely enough for a circle to be known in whatever unit it is read.
        sag = max(min(0.2 / self.scale, size / 2000), size / 1e6)
        points = [(point.x * self.scale, point.y * self.scale) for point in path.flattening(sag or 1.0)]
        self.points += len(points)
        if self.points > MOST_POINTS:
            raise too_large(Place(self.file), MOST_POINTS, "points on the layers that are read")
        return points

    def width(self, drawn: Any) -> float:
        """Returns the width of a polyline that has the same all along, and otherwise 0."""
        if drawn.dxftype() == "LWPOLYLINE":
            own = drawn.dxf.const_width
            widths = [(own, own)] if own else drawn.get_points("se")
        elif drawn.dxftype() == "POLYLINE":
            ends = {"start_width": drawn.dxf.default_start_width, "end_width": drawn.dxf.default_end_width}
            widths = [[each.dxf.get(*end) for end in ends.items()] for each in drawn.vertices]
        else:
            return 0.0
        # The last point of an open polyline starts no side.
        found = {float(width) for side in (widths if drawn.is_closed else widths[:-1] or widths) for width in side}
        return width if len(found) == 1 and 0 < (width := found.pop() * self.scale) < math.inf else 0.0

    def position(self, drawn: Any) -> tuple[float, float]:
        """Returns the point at which a text, a point or a block stands."""
        attributes, kind = drawn.dxf, drawn.dxftype()
        if kind in ("TEXT", "ATTRIB"):
            point = drawn.ocs().to_wcs(drawn.get_placement()[1])
        elif kind == "INSERT":
            point = drawn.ocs().to_wcs(attributes.insert)
        else:
            keys = (key for key in ("insert", "location", "defpoint") if drawn.is_supported_dxf_attrib(key))
            point = next(filter(None, map(attributes.get, keys)), (0.0, 0.0))
        x, y = point[0] * self.scale, point[1] * self.scale
        return (x, y) if math.isfinite(x + y) else (0.0, 0.0)

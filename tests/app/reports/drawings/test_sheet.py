"""Reads a sheet as a fixer would: from its printed words and figures alone."""

import io
import math
import re
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import punchgraph
import pytest
from output_cases import CASES, connection
from punchgraph import TitleBlock
from punchgraph.app.reports.drawings.drawing_files import drawing_files
from punchgraph.app.reports.drawings.section import section_of
from punchgraph.app.reports.drawings.shapes import Layer
from sample_case import checked, sample

SVG = "{http://www.w3.org/2000/svg}"
EXAMPLES = Path(__file__).parents[4] / "examples"
COMPASS = {"E": (1, 0), "N": (0, 1), "W": (-1, 0), "S": (0, -1)}
# Skew, uneven, clear of the support, pointing past it, and of one stud.
ODD_RAILS = [
    [[320, 35], [470, 85], [680, 155]],
    [[-420, 500], [-420, 650]],
    [[-100, -400], [100, -400]],
    [[-400, -90]],
]
ODD = {"diameter": 12, "rails": [{"studs": studs} for studs in ODD_RAILS]}
MORE = {
    "odd": sample(reinforcement=ODD),
    "odd round": sample(support={"shape": "circle", "diameter": 400}, reinforcement=ODD),
}
WITH_RAILS = [*(name for name in CASES if name not in ("twin", "bare", "links", "invalid")), *MORE]


@cache
def result_of(name):
    if name in CASES:
        return connection(name)
    return punchgraph.design(MORE.get(name) or EXAMPLES / name).connections[0]


def sheet(result, block=None):
    return ElementTree.fromstring(drawing_files(result, block)["-plan.svg"])


def printed(root, group):
    """Returns the lines of text in a group, each as its cells from left to right."""
    lines = {}
    for text in root.find(f"{SVG}g[@class='{group}']").iter(f"{SVG}text"):
        lines.setdefault(text.get("transform").split()[-1], []).append(text.text)
    return list(lines.values())


def distance_from_first_stud(spacings):
    distances = [0.0]
    for term in spacings.split(" + ")[1:-1]:
        times, _, step = term.rpartition(" \u00d7 ")
        for _ in range(int(times or 1)):
            distances.append(distances[-1] + float(step))
    return distances


def set_out(root):
    """Yields each rail's studs, and its last stud as found by the two tape measures, about the support's centre."""
    legend = " ".join(text.text for text in root.iterfind(f"{SVG}g[@class='legend']/{SVG}text"))
    size = re.search(r"(?:Support|Punched part), (?:\u00d8([\d.]+)|([\d.]+) \u00d7 ([\d.]+))", legend)
    half = [float(size[1] or size[2 + axis]) / 2 for axis in (0, 1)]
    rows = printed(root, "schedule")
    spacings = {row[0]: row[3] for row in rows if len(row) in (4, 5)}
    for _, mark, face, offset, datum, direction, first, last_offset, last_out in (r for r in rows if r[0].isdigit()):
        normal = COMPASS[face[0].upper()]
        across, along = abs(normal[1]), abs(normal[0])

        def place(offset, out, normal=normal, datum=datum, along=along, across=across):
            figure, _, towards = offset.partition(" ")
            start = 0 if datum == "centre" else half[along] * COMPASS[datum[0]][along]
            at = start + float(figure) * (COMPASS[towards][along] if towards else 0)
            if out is None:
                beyond_straight = max(0, abs(at) - (half[along] - min(half)))
                out = math.sqrt(min(half) ** 2 - beyond_straight**2) - min(half)
            level = normal[across] * (half[across] + out)
            return (level, at) if along else (at, level)

        x, y = place(offset, None if datum == "centre" and not face.endswith("*") else 0)
        ahead, *turn = direction.split()
        angle, aside = (math.radians(float(turn[0][:-1])), COMPASS[turn[1]]) if turn else (0, (0, 0))
        way = [COMPASS[ahead][n] * math.cos(angle) + aside[n] * math.sin(angle) for n in (0, 1)]
        first, last_out = (float(figure.replace("\u2212", "-")) for figure in (first, last_out))
        studs = [(x + way[0] * (first + s), y + way[1] * (first + s)) for s in distance_from_first_stud(spacings[mark])]
        yield studs, place(last_offset, last_out)


@pytest.mark.parametrize("name", [*WITH_RAILS, "us-units.yaml", "rail-by-rail.yaml"])
def test_the_studs_set_out_from_the_sheet_alone_are_those_of_the_result(name):
    result = result_of(name)
    unit = 25.4 if name.startswith("us") else 1
    wanted = [[(x / unit, y / unit) for x, y in rail.studs] for rail in result.layout.rails]
    for studs, last in set_out(sheet(result)):
        (rail,) = (rail for rail in wanted if math.dist(rail[0], studs[0]) < 0.3 / unit)
        assert all(math.dist(*pair) < 0.3 / unit for pair in zip([*rail, rail[-1]], [*studs, last], strict=True))
        wanted.remove(rail)
    assert not wanted


def test_the_offsets_along_a_face_are_dimensioned():
    rails = [{"studs": [[x, 320], [x, 500]]} for x in (-170, 45)]
    root = sheet(checked(sample(reinforcement={"diameter": 12, "rails": rails})))
    assert {"30", "215"} <= {text.text for text in root.iterfind(f".//{SVG}g[@class='dimension']/{SVG}text")}


@pytest.mark.parametrize(("name", "paper"), [("edge", (420, 297)), ("us-units.yaml", (431.8, 279.4))])
def test_the_scale_is_true_on_paper_in_both_formats(name, paper):
    files = drawing_files(result_of(name))
    root = ElementTree.fromstring(files["-plan.svg"])
    scale = int(re.search(r"1:(\d+)\)? on ", files["-plan.svg"].decode())[1])
    assert (root.get("width"), root.get("height")) == (
        ("17in", "11in") if name.startswith("us") else ("420mm", "297mm")
    )
    assert list(map(float, root.get("viewBox").split()[2:])) == pytest.approx([size * scale for size in paper])
    unit = 25.4 if name.startswith("us") else 1
    bar = root.find(f"{SVG}g[@class='scale']")
    xs = [float(x) for path in bar.iter(f"{SVG}path") for x in re.findall(r"[ML](\S+) ", path.get("d"))]
    assert max(xs) - min(xs) == pytest.approx(float(printed(root, "scale")[0][-1]) * unit, abs=0.02)
    viewport = ezdxf.read(io.StringIO(files[".dxf"].decode())).paperspace("Sheet").viewports()[-1].dxf
    assert (viewport.view_height / viewport.height, viewport.width * unit) == pytest.approx((scale, paper[0]))


def test_the_title_block_holds_its_fields_and_only_an_embedded_logo():
    block = TitleBlock("<Quay> $x", "2417", "AB", "CD", "1 May", "P2", "data:image/png;base64,AAAA")
    root = sheet(connection("internal"), block)
    words = {text for line in printed(root, "title-block") for text in line}
    assert {"<Quay> $x", "2417", "AB", "CD", "1 May", "P2", "internal"} <= words
    assert root.find(f"{SVG}image").get("href") == block.logo
    assert sheet(connection("internal"), TitleBlock(logo="logo.png")).find(f"{SVG}image") is None
    document = ezdxf.read(io.StringIO(drawing_files(connection("internal"), block)[".dxf"].decode()))
    assert words == {text.dxf.text for text in document.modelspace().query('TEXT[layer=="TITLE-BLOCK"]')}


@pytest.mark.parametrize(("half", "pitch", "width"), [(2500, 170, "594mm"), (3000, 40, "1189mm")])
@pytest.mark.long
def test_a_long_schedule_takes_a_larger_paper(half, pitch, width):
    rails = [{"studs": [[x, way * 320], [x, way * 500]]} for x in range(-half, half, pitch) for way in (1, -1)][:200]
    support = {"shape": "rectangle", "x": 2 * half, "y": 400}
    root = sheet(checked(sample(support=support, reinforcement={"diameter": 12, "rails": rails})))
    assert (root.get("width"), len(list(set_out(root)))) == (width, len(rails))


@pytest.mark.parametrize("reinforcement", [{"kind": "none"}, {}], ids=["bare", "studs"])
@pytest.mark.parametrize("gap", [0, 150])
def test_a_section_stops_at_a_free_edge(gap, reinforcement):
    (result,) = punchgraph.design(sample(380, edges={"west": gap}, reinforcement=reinforcement)).connections
    slab = [shape for shape in section_of(result).shapes if getattr(shape, "layer", None) in (Layer.SLAB, Layer.EDGE)]
    assert min(piece.start[0] for shape in slab for piece in shape.pieces) == pytest.approx(-200 - gap)


def test_a_cut_rail_is_drawn_at_its_true_length():
    # The last studs stand 660 from the face, so a strip 120 beyond them would end 10 from the opening.
    opening = {"shape": "rectangle", "x": 100, "y": 100, "at": [1040, 0]}
    rails = [{"studs": [[way * x, 0] for x in (320, 500, 680, 860)]} for way in (1, -1)]
    root = sheet(checked(sample(openings=[opening], reinforcement={"diameter": 12, "rails": rails})))
    assert ["12-4-250-678", "120 + 3 \u00d7 180 + 18", "Cut short"] in [row[2:] for row in printed(root, "schedule")]
    assert "M200.00 0.00L878.00 0.00" in [path.get("d") for path in root.iterfind(f".//*[@data-mark]/{SVG}path")]

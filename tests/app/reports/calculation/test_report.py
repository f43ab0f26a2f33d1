import io
import math
import re
from html.parser import HTMLParser

import pytest
from output_cases import JUDGED, MOMENTS, building, connection
from punchgraph import Result
from punchgraph.app.reports.calculation import report
from punchgraph.app.reports.calculation.document import Calculation, Math, Panel, Span, Table, TitleBlock
from punchgraph.app.reports.calculation.report import report_of
from punchgraph.app.reports.files.outputs import files_of, report_html, report_pdf
from punchgraph.app.reports.load_position import describe_load_position
from punchgraph.app.reports.wording import utilisation
from punchgraph.kernel.explaining.typeset_formula import Form
from pypdf import PdfReader
from sample_case import BARE, LAYOUT, checked, sample

# The sizes of the units that the reports print, in N and mm.
UNITS = {"mm": 1, "mm²": 1, "mm³": 1, "mm²/mm": 1, "MPa": 1, "kN": 1e3, "kN/m": 1, "kNm": 1e6, "°": math.pi / 180}
SIGNS = {"\u22c5": "*", "\u00d7": "*", "\u2212": "-", "+": "+", ",": ","}
KEYS = {"min": min, "max": max, "sin": math.sin, "cos": math.cos, "floor": math.floor, "ceil": math.ceil}


def keyed(box):
    """What a checker would key into a calculator. Raises KeyError for anything but numbers."""
    parts = list(map(keyed, box.parts))
    match box.form:
        case Form.NUMBER:
            return box.text.replace("\u2212", "-")
        case Form.UNIT:
            return f"*{UNITS[box.text]}"
        case Form.SIGN:
            return SIGNS[box.text]
        case Form.LETTER | Form.WORD:
            return ({"\u03c0": str(math.pi)} | {key: key for key in KEYS})[box.text]
        case Form.BRACKETS:
            return f"{'abs' * (box.text == '||')}({parts[0]})"
    forms = {Form.FRACTION: "(({})/({}))", Form.POWER: "({})**({})", Form.ROOT: "({})**0.5"}
    return "".join(parts) if box.form is Form.ROW else forms[box.form].format(*parts)


def chains(line):
    """The values of the numerical expressions on a line, in groups that it says are equal."""
    found = [[]]
    for box in (item.box for item in line.working if isinstance(item, Math)):
        relation = box.parts[0].text if box.form is Form.ROW else ""
        found += [[]] * (relation in ("\u2264", ">"))
        try:
            text = keyed(box._replace(parts=box.parts[1:]) if relation in ("=", "\u2264", ">") else box)
        except KeyError:
            continue
        found[-1].append(eval(text, dict(KEYS)))
    return found


def blocks(result, kind):
    return [block for block in report_of(Result((result,)), full=True).chapters[0].blocks if isinstance(block, kind)]


def words(cell):
    return cell.text if isinstance(cell, Span) else cell


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.ids, self.links, self.tags, self.text = [], [], set(), ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for key, value in attributes if key == "id"]
        self.links += [value for key, value in attributes if key in ("href", "src")]

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("name", JUDGED)
@pytest.mark.sampled
def test_every_line_can_be_followed_with_a_calculator(name):
    worked = [chain for line in blocks(connection(name), Calculation) for chain in chains(line) if len(chain) > 1]
    assert len(worked) > 15
    for *stages, result in worked:
        assert stages == pytest.approx([result] * len(stages), rel=3e-4, abs=1e-9)


@pytest.mark.parametrize("name", JUDGED)
def test_every_check_is_set_out_after_all_that_it_uses_and_the_search_is_not(name):
    result, lines = connection(name), blocks(connection(name), Calculation)
    names = [line.anchor.split("-")[1] for line in lines]
    assert {found.name for found, _ in result.checks} <= set(names)
    assert not {"most_studs", "spacing_step", "rail_angles", "layout_steel"} & set(names)
    for index, used in enumerate(names):
        if used in result.values and names.count(used) == 1:
            assert not set(result.values[used].uses) & (set(names[index:]) - set(names[:index]))


def test_a_perimeters_pieces_add_up_to_its_length_and_its_modulus():
    result = connection("edge")
    tables = {line.anchor: line.tables[0] for line in blocks(result, Calculation) if line.tables}
    straights, arcs, total, *lost = ([words(cell) for cell in row] for row in tables["c1-u_1"].rows)
    radius, angle = map(float, re.findall(r"[\d.]+", arcs[1]))
    length = eval(straights[1].replace("\u00d7", "*")) + radius * math.radians(angle)
    assert (length, float(total[2])) == pytest.approx((result.values["u_1"].value,) * 2, abs=0.2)
    assert sum(float(row[2]) for row in lost) == pytest.approx(sum(o.removed for o in result.openings), abs=0.2)

    pieces = [[float(cell.replace("\u2212", "-")) for cell in row[3:5]] for row in tables["c1-x_0"].rows[:-1]]
    modulus = sum(size * abs(x - result.values["x_0"].value) for size, x in pieces)
    assert modulus == pytest.approx(result.values["W_1x"].value, rel=1e-3)


def test_a_check_that_another_load_governs_is_worked_under_that_load():
    loads = [{"name": "usual", "V": 950}, {"name": "blast", "V": 1150, "situation": "accidental"}]
    result = checked(sample(reinforcement=LAYOUT, loads=loads, overrides={"v_Rd_max": 5}))
    assert {finding.load.name for _, finding in result.checks} == {"usual", "blast"}
    lines = {line.anchor: line for line in blocks(result, Calculation)}
    for found, finding in result.checks:
        sides = [chain[-1] for chain in chains(lines[f"c1-{found.name}"])]
        assert sides == pytest.approx([finding.verdict.demand, finding.verdict.capacity], rel=1e-4)
    page = Page(report_html(Result((result,)), full=True))
    assert {"c1-V_Ed", "c1l1-V_Ed"} <= set(page.ids) and {link[1:] for link in page.links} <= set(page.ids)
    assert len(page.ids) == len(set(page.ids))


def test_the_html_is_self_contained_and_every_link_resolves():
    page = Page(report_html(building(), full=True))
    assert len(page.ids) == len(set(page.ids))
    assert "#c1-v_Rd_c" in page.links and set(page.links) <= {f"#{anchor}" for anchor in page.ids}
    assert {"math", "mfrac", "svg"} <= page.tags and not page.tags & {"script", "link", "img"}


def test_overrides_follow_the_verdict_and_what_is_uncertain_is_marked():
    verdict, overrides = report_of(building("corner"), full=True).chapters[0].blocks[:2]
    assert (verdict.title, overrides.title) == ("PASSES with shear reinforcement", "Overrides")
    assert "1.4. Reason: tested." in overrides.lines[0][1]
    source = report_html(building("corner", "stepped"), full=True)
    assert {"override", "default", "interpretation", "provisional"} <= set(re.findall(r'tag">(\w+)<', source))


def test_a_failure_has_its_remedies_and_bad_input_its_errors():
    failing, invalid = (blocks(connection(name), Panel)[0] for name in ("failing", "invalid"))
    assert failing.title == "FAILS" and connection("failing").remedies[0].text in failing.lines[-1][0].text
    assert invalid.title.startswith("NOT CHECKED") and invalid.lines[0][0].startswith("slab.h: is -1")


def test_a_check_that_has_nothing_to_measure_is_not_counted_among_those_that_pass():
    result = checked(sample(reinforcement={"diameter": 12, "rails": [{"studs": [[320, 0]]}]}))
    verdicts = {words(row[0]): row[-1].text for row in blocks(result, Table)[0].rows}
    assert verdicts["Punching with shear reinforcement"] == "not checked"


def test_each_load_has_its_utilisation():
    (table,) = (table for table in blocks(connection("edge"), Table) if table.head[0] == "Load")
    expected = [(load["name"], f"{load['utilisation']:.2f}") for load in connection("edge").to_dict()["loads"]]
    assert [(words(row[0]), row[-2]) for row in table.rows] == expected and len(expected) == len(MOMENTS)


@pytest.mark.parametrize(
    ("edges", "load", "said"),
    [
        ({"west": 0}, {"My": -10}, "100 mm east of the support's centre, which is towards the interior."),
        ({"west": 0}, {"My": 10}, "not towards the interior: towards the west edge"),
        ({"west": 0}, {"Mx": 10}, "100 mm north of the support's centre, which is neither"),
        ({"west": 0, "north": 0}, {"ex": 50, "ey": 20}, "not towards the interior: towards the north edge"),
        ({}, {"Mx": -10}, "100 mm south of the support's centre, which is towards the interior, as every"),
        ({"west": 0}, {}, "at the centre of the support"),
    ],
)
def test_the_words_say_whether_the_load_lies_towards_the_interior(edges, load, said):
    assert said in describe_load_position(
        checked(sample(edges=edges, loads=[{"V": 100} | load], reinforcement=BARE)).evaluation
    )


def test_a_bare_failure_is_not_rounded_down_to_one():
    assert list(map(utilisation, (0.999, 1.0, 1.0004, math.inf))) == ["1.00", "1.00", "1.01", "no capacity"]


def test_a_buildings_pdf_opens_with_a_summary_and_closes_with_the_hashes():
    result = building("edge", "failing", "invalid")
    reader = PdfReader(
        io.BytesIO(report_pdf(result, TitleBlock("Harbour Street", "2417", "AB", "CD", "1 May"), full=True))
    )
    first, last = (reader.pages[index].extract_text() for index in (0, -1))
    assert "3 connections: 1 pass, 1 fail, 1 not checked" in first
    assert all(text in page for text in ("Harbour Street", "2417", "AB", "CD", "1 May") for page in (first, last))
    assert all(pack.sha256 in last for pack in result.connections[0].packs)
    assert len(reader.pages) <= 17


def test_a_large_building_is_bound_in_volumes_that_hold_each_connection_once(monkeypatch):
    monkeypatch.setattr(report, "_CONNECTIONS_IN_A_VOLUME", 2)
    files = files_of(building("bare", "invalid", "links"))
    outlines = [PdfReader(io.BytesIO(files[name]())).outline for name in ("report.pdf", "report-2.pdf")]
    titles = [[entry.title for entry in outline if not isinstance(entry, list)] for outline in outlines]
    assert titles == [["Summary", "bare", "invalid", "Appendix"], ["Summary", "links", "Appendix"]]

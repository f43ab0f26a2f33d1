import io
import math
import re
from functools import cache
from itertools import pairwise
from pathlib import Path

import punchgraph
import pytest
from every_stack import STACKS, label, stacked
from logos import data_uri, png
from output_cases import JUDGED, building, connection
from punchgraph import Result, TitleBlock
from punchgraph.app.reports.calculation import report, typesetter
from punchgraph.app.reports.calculation.sheet import measurements
from punchgraph.app.reports.files import report_volumes
from punchgraph.app.reports.files.outputs import files_of, report_html, report_pdf
from pypdf import PdfReader
from sample_case import BARE, LAYOUT, SLAB, checked, sample
from sheet_reader import Sheet, calculated

EXAMPLES = Path(__file__).parents[4] / "examples"
EDGE = {"edges": {"west": 100}, "loads": [{"V": 150, "Mx": 8, "My": -20}], "reinforcement": BARE}
EVERY = [*JUDGED, "us-units", *map(label, STACKS)]
OWN_PACK = """
pack: own
version: 1.0.0
title: Office rules
source: Office manual
extends: ec2-2004-uk
values:
  v_office: {title: Office limit, unit: MPa, formula: 0.9 * share * v_Rd_max, clause: "3.1", reading: Of the face.}
  share: {title: Share, formula: "min(c_x / c_y, 1)", clause: "3.2"%s}
  slenderness: {title: Slenderness, symbol: lambda_s, formula: c_x / d, clause: "3.4"%s}
checks:
  office_face: {title: Office check, demand: v_Ed_0, capacity: v_office, clause: "3.3"}
  office_depth: {title: Office depth, demand: 180 * mm, capacity: h, clause: "3.5"}
"""


@cache
def result_of(name):
    if name == "us-units":
        return punchgraph.design(EXAMPLES / "us-units.yaml").connections[0]
    if name in JUDGED:
        return connection(name)
    stack = next(stack for stack in STACKS if label(stack) == name)
    options = {"options": {"D_lower": 16}} if stack["code"] == "ec2-2023" else {}
    return checked(stacked(sample(**EDGE, **options, name=name), stack))


@cache
def sheet(name):
    return Sheet(report_html(Result((result_of(name),))))


def own_sheet(folder, share="", slenderness=""):
    (folder / "own.yaml").write_text(OWN_PACK % (share, slenderness))
    return Sheet(report_html(Result((checked(sample(300, code="own", reinforcement=BARE), rules=folder),))))


def pages_of(result, block=None):
    return PdfReader(io.BytesIO(report_pdf(result, block)))


@pytest.mark.parametrize("name", EVERY)
@pytest.mark.sampled
def test_every_symbol_on_a_sheet_is_defined_on_it(name):
    assert len(sheet(name).used()) > 10
    assert sheet(name).used() - sheet(name).defined() == set()


@pytest.mark.parametrize("name", EVERY)
def test_a_calculator_gives_each_result_from_its_numbers_and_from_its_symbols(name):
    page, worked = sheet(name), 0
    for source, values in ((page.source, None), (page.first_load, page.values())):
        for chain in page.chains(source):
            figures = [figure for figure in (calculated(stage, values) for stage in chain) if figure is not None]
            worked += len(figures) > 1
            # Four significant figures in each of up to six factors.
            assert figures == pytest.approx(figures[-1:] * len(figures), rel=3e-3, abs=1e-6), chain
    assert worked > 12


@pytest.mark.parametrize("name", EVERY)
def test_a_sheet_has_every_check_and_no_name_from_the_program(name):
    result, text = result_of(name), sheet(name).text
    assert len(re.findall(r'tag">(?:OK|FAIL)<', sheet(name).source.split("<h3>Calculation")[1])) == len(result.checks)
    assert "_" not in re.sub(r"[A-Za-z\u03b1-\u03c9]_[\w,]+\)?", "", text) and not re.search(
        r"[a-z]{3,}_[a-z]{3,}", text
    )
    assert not re.search(r"\b(survey|ground|None|nan|object)\b", text)
    assert not any(pack.sha256[:12] in text or pack.version in text.split() for pack in result.packs)


def test_the_reader_finds_a_wrong_figure_and_a_missing_definition():
    page = report_html(building("bare"))
    assert "= 0.18 / 1.5 = 0.12<" in page
    spoilt = Sheet(
        page.replace("= 0.18 / 1.5 = 0.12<", "= 0.18 / 1.5 = 0.13<").replace("<i>\u03b3</i><sub>c</sub> = 1.5", "")
    )
    assert spoilt.used() - spoilt.defined() == {"<i>\u03b3</i><sub>c</sub>"}
    assert [0.12, 0.13] in [[calculated(stage) for stage in chain[-2:]] for chain in spoilt.chains()]


def test_a_sheet_names_its_standard_and_gives_its_load_and_concrete():
    text = sheet("stepped").text.split("Calculation under")[0]
    assert all(
        words in text
        for words in ("EN 1992-1-1:2004", "UK national annex", "Shearfix", f"h = {SLAB['h']} mm", "VEd (kN)")
    )
    assert re.search(r"fck = \d+ MPa|C\d+/\d+", text)


def test_a_reinforced_sheet_shows_why_it_needs_reinforcement():
    result = result_of("internal")
    expected = result.values["v_Ed_1"].value / result.values["v_Rd_c"].value
    assert re.search(
        rf"vEd,1 = [\d.]+ MPa > vRd,c = [\d.]+ MPa\sUtilisation {expected:.2f} without", sheet("internal").text
    )


@pytest.mark.parametrize("name", ["edge", "round", "wall", "long"])
def test_a_measured_perimeter_can_be_added_up_from_its_words(name):
    found = re.search(
        r"u1 = ([\d.]+) mm\smeasured: [^;]*; straights ([\d.+\u00d7 ]+), and (arcs[^;]*?\u00b0)(?!,)", sheet(name).text
    )
    arcs = re.findall(r"radius ([\d.]+) through ([\d.]+)", found[3])
    length = calculated(found[2]) + sum(float(radius) * math.radians(float(angle)) for radius, angle in arcs)
    assert length == pytest.approx(float(found[1]), rel=1e-3)


def test_every_shipped_measurement_has_words():
    primitives = result_of("internal").evaluation.stack.primitives
    numbers = {name for name, primitive in primitives.items() if primitive.result.name == "number"}
    assert numbers == set(measurements._words()["numbers"])


def test_a_check_that_another_load_governs_is_given_under_that_load():
    loads = [{"name": "usual", "V": 950}, {"name": "blast", "V": 1150, "situation": "accidental"}]
    result = checked(sample(reinforcement=LAYOUT, loads=loads, overrides={"v_Rd_max": 5}))
    page = Sheet(report_html(Result((result,))))
    later = page.text.split("Checks governed by ")[1]
    others = [finding for _, finding in result.checks if finding.evaluation is not result.evaluation]
    assert "blast (accidental)" in page.text
    assert others and page.used() <= page.defined()
    assert all(f"{finding.verdict.demand:.4g}" in later and later.startswith(finding.load.name) for finding in others)


def test_a_users_pack_gets_a_sheet_unasked(tmp_path):
    page = own_sheet(tmp_path)
    steps, detailing = page.text.split("Detailing and further checks")
    assert re.search(r"voffice = 0.9 \u00d7 share \u00d7 vRd,max = .* MPa.*Office manual 3.1\u2020 I\d", steps)
    assert "share = min(cx / cy, 1)" in steps and "Office check" in steps and "Slenderness" not in page.text
    assert f"180 mm \u2264 {SLAB['h']} mm" in detailing and "Office rules" in steps


def test_a_pack_chooses_what_is_worked_out(tmp_path):
    text = own_sheet(tmp_path, ", sheet: value", ", sheet: working").text
    assert "share = 1 (Share; Office manual 3.2" in text and "\u03bbs = cx / d" in text


def test_an_interpretation_stands_once_and_each_mark_leads_to_it():
    page = re.sub("<pre>.*?</pre>", "", report_html(building("stepped", "wall", "long")), flags=re.S)
    anchors = re.findall(r'id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors)) and set(re.findall(r'href="#([^"]+)"', page)) == set(anchors) - {
        "appendix"
    }
    assert page.count("An opening may make a location more exposed") == 1
    assert all(page.count(pack.sha256) == 1 for pack in connection("stepped").packs)
    assert "<script" not in page and page.index('id="summary"') < page.index('id="c1"')


@pytest.mark.parametrize("name", ["internal", "as3600", "failing"])
def test_the_html_folds_away_every_step_on_which_a_check_rests(name):
    result = result_of(name)
    folded = "\n".join(re.findall("<pre>(.*?)</pre>", report_html(Result((result,))), re.S))
    needed = [used for found, _ in result.checks for used in found.uses]
    for used in needed:
        needed += [other for other in result.values[used].uses if other not in needed]
    worked_out = {used for used in needed if result.values[used].origin == "rule"}
    assert len(worked_out) > 40 and worked_out <= set(re.findall(r"^\w+", folded, re.M))


def test_a_sheet_takes_two_pages_and_one_without_reinforcement():
    results = list(map(result_of, EVERY))
    reader = pages_of(Result(tuple(results)))
    starts = [reader.get_destination_page_number(entry) for entry in reader.outline if not isinstance(entry, list)]
    allowed = [1 if result.status == "ok_unreinforced" else 2 for result in results]
    taken = [end - start for start, end in pairwise(starts[1:])]
    assert set(allowed) == {1, 2} and all(pages <= most for pages, most in zip(taken, allowed, strict=True))


def test_the_summary_gives_what_an_engineer_scans_for():
    result = connection("internal")
    row = re.search(r'href="#c1">internal</a></td>(.*?)</tr>', report_html(building("internal", "bare")))[1]
    location, V, h, unreinforced, layout = re.findall(">([^<]+)</td>", row)[:5]
    assert (location, float(V), float(h)) == ("internal", sample()["loads"][0]["V"], SLAB["h"])
    assert float(unreinforced) == pytest.approx(
        result.values["v_Ed_1"].value / result.values["v_Rd_c"].value, abs=0.005
    )
    assert layout.startswith(f"{len(result.layout.rails)} rails, {result.layout.stud_count} studs")


def test_the_revision_and_the_logo_are_on_every_page():
    block = TitleBlock("Quay", revision="P07", logo=data_uri(png()))
    assert all(
        "P07" in page.extract_text() and "/XObject" in page["/Resources"]
        for page in pages_of(building("bare", "invalid"), block).pages
    )
    assert f'<img src="{block.logo}"' in report_html(building("bare"), block)


def test_the_first_volumes_summary_leads_to_every_connection(monkeypatch):
    monkeypatch.setattr(report, "_CONNECTIONS_IN_A_VOLUME", 2)
    files = files_of(building("bare", "invalid", "links"))
    assert 'href="report-2.html#c3"' in files["report.html"]().decode() and b'id="c3"' in files["report-2.html"]()


@pytest.mark.parametrize("process_starts", [True, False])
def test_a_pdf_that_is_set_ahead_is_the_same(monkeypatch, process_starts):
    expected = [page.extract_text() for page in pages_of(building("bare")).pages]
    if process_starts:
        monkeypatch.delattr(report_volumes, "compile_pdf")
    else:
        monkeypatch.setattr(typesetter.sys, "executable", "no-such-python")
    files = files_of(building("bare"), ahead=True)
    files["report.html"]()
    assert [page.extract_text() for page in PdfReader(io.BytesIO(files["report.pdf"]())).pages] == expected


def sheet_of_case(**changes):
    result = punchgraph.design(sample(**changes))
    return result.connections[0], Sheet(report_html(result))


def test_a_fault_of_detailing_is_worked_under_the_load_that_is_worst_for_strength():
    loads = [{"name": "small", "V": 300}, {"name": "big", "V": 900, "beta": 1.3}]
    layout = {"diameter": 12, "rails": 12, "per_rail": 2, "first": 120, "spacing": 280}
    result, page = sheet_of_case(loads=loads, reinforcement=layout)
    assert (result.governing.check.name, result.governing.load.name) == ("radial_spacing", "big")
    assert "Calculation under big" in page.text and "big, \u03b2" in page.text and "(given)" not in page.text


def test_a_perimeter_that_a_method_shortens_cites_the_method_and_a_stated_option_is_listed():
    case = {"V": 600, "method": "shearfix", "support": {"shape": "rectangle", "x": 1200, "y": 400}}
    lines = [re.search("Basic control perimeter.*", sheet_of_case(**case)[1].text)[0]]
    assert "too far from a corner" in lines[0] and re.search("Shearfix design manual.*\u2020", lines[0])
    assert "large and elongated supportsec2" in sheet_of_case(**case, options={"large_columns": "ec2"})[1].text


def test_the_covers_on_which_a_studs_height_rests_are_inputs():
    assert re.search(r"Bottom cover.* = 25 mm \(default\)", sheet("internal").text)


def test_links_are_stated_for_all_loads_in_the_verdict_and_on_the_plan():
    loads = [{"name": "usual", "V": 950}, {"name": "blast", "V": 1150, "situation": "accidental"}]
    links = {"kind": "links", "first": 100, "spacing": 150}
    result, page = sheet_of_case(loads=loads, reinforcement=links)
    alone = [sheet_of_case(loads=[load], reinforcement=links)[0].values for load in loads]
    count, area = (math.ceil(max(values[name].value for values in alone)) for name in ("n_sr", "link_area"))
    least = f"The least is {count} perimeters of links at 90\u00b0, each of {area} mm\u00b2"
    assert f"the first at 100 mm and then every 150 mm. {least}" in page.text
    assert f"Provide {len(result.legs.points)} legs" in punchgraph.outputs.plan_svg(result)


def test_a_limit_that_is_overridden_is_tagged_where_it_is_used():
    _, page = sheet_of_case(overrides={"s_r_max": 300}, reinforcement={"spacing": 280})
    assert "280 mm \u2264 300 mm override OK" in page.text
    assert " override OK" not in sheet("internal").text


def test_a_warning_stands_beside_the_verdict_and_in_the_summary():
    slab = {key: SLAB[key] for key in ("h", "fck", "d")}
    result, page = sheet_of_case(V=900, code="aci318-19", slab=slab)
    assert "No steel is given, so that is not checked" in page.text.split("Inputs")[0]
    summary = report_html(Result((result, connection("bare")))).split('id="c1"')[0]
    assert "No steel is given, so that is not checked" in summary


def test_the_strength_without_studs_is_worked_out_where_studs_are_needed():
    assert "\u03c6vc = \u03c6 \u00d7 vc = 0.75 \u00d7" in sheet("us-units").text
    assert re.search(r"vu = [\d.]+ psi > \u03c6vc = [\d.]+ psi", sheet("us-units").text)


@pytest.mark.parametrize("full", [False, True])
def test_our_own_conventions_are_not_credited_to_the_code_in_the_full_trace(full):
    text = re.sub("<[^>]+>", " ", report_html(building("bare"), full=full))
    assert re.search(r"Punchgraph Geometry|Geometry +Punchgraph", text)
    assert not re.search(r"ec2-2004 Geometry|Geometry +ec2-2004", text)

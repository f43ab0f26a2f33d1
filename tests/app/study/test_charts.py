import re
from xml.etree import ElementTree

import pytest
from command_line import EXAMPLES
from punchgraph.app.study.chart_svg import MOST_LINES, Figure, Series, chart_svg
from punchgraph.app.study.charts import figures_from_csv
from punchgraph.app.study.study_file import StudyOptions, read_plan
from punchgraph.codes.packs.catalogue import catalogue_for
from studies import rows_in, studied, written

DEPTHS = {"slab.h": [400, 300, 350], "slab.d": {"follows": "slab.h", "plus": -50}}
CODES = {"code": ["ec2-2004-uk", "as3600-2018"]}


def drawn(folder, vary, *charts):
    done = studied(written(folder, vary, charts=list(charts)), "--out", folder / "rows.csv")
    paths = sorted((folder / "rows-charts").glob("*.svg"))
    assert paths, done.stderr
    return {path.stem: ElementTree.parse(path).getroot() for path in paths}


def read_off(chart):
    """Each line's runs of points, as a reader finds them from the figures along the axes."""

    def scale(axis):
        ticks = [(float(tick.get(axis)), float(tick.text)) for tick in chart.iterfind(f"{{*}}text[@class='{axis}']")]
        (near, low), (far, high) = ticks[0], ticks[-1]
        return lambda at: low + (float(at) - near) / (far - near) * (high - low)

    across, up = scale("x"), scale("y")
    courses = (line[0].get("d").split("M")[1:] for line in chart.iterfind("{*}g[@class='series']"))
    return [[[(across(x), up(y)) for x, y in map(str.split, run.split("L"))] for run in runs] for runs in courses]


def test_each_code_has_a_line_through_its_rows(tmp_path):
    (chart,) = drawn(tmp_path, DEPTHS | CODES, {"y": "capacity", "x": "slab.d"}).values()
    rows = rows_in((tmp_path / "rows.csv").read_text(encoding="utf-8"))
    for code, (run,) in zip(CODES["code"], read_off(chart), strict=True):
        points = sorted((float(r["slab.d (mm)"]), float(r["capacity (kN)"])) for r in rows if r["code"] == code)
        assert run == [pytest.approx(point, abs=0.5) for point in points]
    assert {"slab.d (mm)", "capacity (kN)", *CODES["code"]} <= set(chart.itertext())


def test_a_line_is_broken_at_a_row_without_a_number(tmp_path):
    (chart,) = drawn(tmp_path, {"loads[0].V": [100, 200, 950, 300]}, "steel").values()
    assert [[round(x) for x, _ in run] for run in read_off(chart)[0]] == [[100, 200, 300]]
    assert "A line is broken where steel is not known" in "".join(chart.itertext())


def test_any_other_field_gives_a_chart_for_each_value_unless_it_is_held(tmp_path):
    vary = DEPTHS | CODES | {"slab.fck": {"from": 30, "to": 40, "step": 10}}
    charts = drawn(tmp_path, vary, "utilisation", {"y": "d", "at": {"slab.fck": "0.04 GPa"}})
    assert list(charts) == [
        f"{y}_against_slab.h_slab.fck_{f}_MPa" for y, f in (("d", 40), *zip(["utilisation"] * 2, (30, 40), strict=True))
    ]
    assert [len(read_off(chart)) for chart in charts.values()] == [2, 2, 2]


def test_a_long_line_is_thinned_and_keeps_its_peak_and_its_gap(tmp_path):
    path = written(tmp_path, {"loads[0].V": {"from": 1, "to": 20_000, "step": 1}}, columns=["k"], charts=["k"])
    plan, heights = read_plan(path, StudyOptions(), catalogue_for()), {7_777: 9, 12_345: ""}
    lines = (f"{n},{n},fails,{heights.get(n, 1)},\n" for n in range(1, 20_001))
    (tmp_path / "rows.csv").write_text("head\n" + "".join(lines))
    (figure,) = figures_from_csv(tmp_path / "rows.csv", plan.study, plan.charts, [])
    before, after = figure.series[0].runs
    assert len(before) + len(after) < 1000 and (7_777, 9) in before and before[-1][0] < 12_345 < after[0][0]


def test_lines_differ_without_colour_and_a_label_is_only_text():
    series = [Series(f"<b>&{n}", [[(0, 1), (1, 1)]]) for n in range(MOST_LINES)]
    text = chart_svg(Figure("", "<title>", "", "x", "y", (0, 1), series, []))
    chart = ElementTree.fromstring(text)
    lines = chart.findall("{*}g[@class='legend']")
    markers = {(line[1].get("d").partition("m")[2], line[1].get("fill")) for line in lines}
    assert (len(markers), "<b>&0" in chart.itertext()) == (MOST_LINES, True)
    assert all(len(set(colour)) == 1 for colour in re.findall('"#(\\w+)"', text))


def test_the_example_asks_for_capacity_and_steel_against_depth():
    plan = read_plan(EXAMPLES / "study" / "depth.yaml", StudyOptions(), catalogue_for())
    names = [field.name for field in plan.study.sweep.varied]
    found = [(chart.y.name, names[chart.x], names[chart.lines]) for chart in plan.charts]
    assert found == [("capacity", "slab.h", "code"), ("steel", "slab.h", "code")]


@pytest.mark.parametrize(
    ("vary", "chart", "words"),
    [
        (CODES, "capacity", "nothing for its x axis"),
        (DEPTHS, "layout", "is not a number"),
        (DEPTHS, {"x": "slab.fck"}, "slab.fck is not varied"),
        (DEPTHS | CODES, {"at": {"code": "ec2-2004"}}, "never takes the value"),
        (DEPTHS | {"slab.fck": {"from": 20, "to": 50, "step": 1}}, {"x": "slab.h"}, "more than 12 lines"),
        (DEPTHS | CODES | {"slab.fck": {"from": 20, "to": 90, "step": 1}}, {"x": "slab.h"}, "more than 60 charts"),
    ],
)
def test_a_chart_that_cannot_be_drawn_is_refused_before_the_rows(tmp_path, vary, chart, words):
    done = studied(written(tmp_path, vary, charts=[chart]))
    assert (done.exit_code, done.stdout, words in done.stderr) == (2, "", True)

"""Uses the page as a person does, in the system's Chromium, against a server on loopback."""

import json
import math
import os
import re

import ezdxf
import pytest
from command_line import EXAMPLES, run
from logos import png
from playwright.sync_api import expect
from sample_case import U_1, V_RD_C, sample
from web_app import CHROMIUM, LAPTOP, SCHEDULE, chromium, served

pytestmark = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("PUNCHGRAPH_REQUIRE_BROWSER"),
    reason="the web app's browser tests need Chromium, and there is none on PATH",
)
expect.set_options(timeout=30_000)

# Of the example on which the app opens: a column 400 mm square, and d = 250 mm.
WHOLE_U_1 = 1600 + 4 * math.pi * 250


@pytest.fixture(scope="module")
def site():
    assert CHROMIUM, "PUNCHGRAPH_REQUIRE_BROWSER is set, but there is no Chromium on PATH"
    with served("--rules", EXAMPLES / "office") as address, chromium() as browser:
        # One tab serves every test, since Chromium takes longer to open a tab than most tests take to run.
        page = browser.new_page(viewport=LAPTOP)
        page.errors, page.requested = [], []
        page.on("console", lambda message: message.type in ("error", "warning") and page.errors.append(message.text))
        page.on("pageerror", lambda error: page.errors.append(str(error)))
        page.on("request", lambda request: page.requested.append(request.url))
        # A tab's name outlasts a load, so it can ask for the saved state to be dropped before the app reads it.
        page.add_init_script("if (name === 'afresh') { name = ''; localStorage.clear(); sessionStorage.clear(); }")
        yield address, page


@pytest.fixture
def page(site):
    """Fails on any console error that the test does not take from `page.errors`, and on any request elsewhere."""
    address, page = site
    page.errors, page.requested = [], []
    page.evaluate("name = 'afresh'")
    page.goto(address)
    current(page)
    yield page
    page.unroute_all()
    assert page.errors == []
    assert [url for url in page.requested if not url.removeprefix("blob:").startswith(address)] == []


def current(page, view="design"):
    page.wait_for_selector(f"#{view}[data-state=current]")


def field(page, name):
    return page.locator(f'[name="{name}"]')


def status(page):
    current(page)
    return page.get_attribute(".verdict", "data-status")


def value(page, name):
    current(page)
    return float(page.inner_text(f"[data-value={name}] b").split()[0])


def u_1_beside(x, y):
    """The example's, with its 300 x 200 opening at (x, y), where the shadow falls on the straight north side."""
    slopes = [(x + across) / (y + along) for across in (-150, 150) for along in (-100, 100)]
    assert max(map(abs, slopes)) * 700 <= 200
    return WHOLE_U_1 - 700 * (max(slopes) - min(slopes))


def give(page, **files):
    listed = [{"name": ".".join(name.rsplit("_", 1)), "mimeType": "", "buffer": raw} for name, raw in files.items()]
    page.set_input_files("#files", listed)


def download(page, kind):
    page.click("#download")
    with page.expect_download() as started:
        page.click(f"[data-kind={kind}]")
    page.keyboard.press("Escape")
    return started.value


def names(page):
    return page.locator("#rows tr th")


def test_a_connection_is_designed_fixed_mended_saved_and_drawn(page, tmp_path):
    assert status(page) == "ok_reinforced" and page.locator("#drawing .rail").count() > 0
    page.get_by_label("Remove opening 1").click()
    field(page, "support.shape").select_option("circle")
    field(page, "support.diameter").fill("0.5 m")
    assert value(page, "u_1") == pytest.approx(math.pi * 1500, abs=0.05)

    field(page, "reinforcement.diameter").fill("16")
    current(page)
    page.get_by_role("button", name="Fix all").click()
    assert status(page) == "ok_reinforced" and field(page, "reinforcement.rails").input_value()
    field(page, "reinforcement.spacing").fill("400")
    assert status(page) == "fails" and "FAIL" in page.inner_text("#results")
    page.get_by_label("Free Spacing").click()
    assert status(page) == "ok_reinforced"

    drawing = download(page, "dxf")
    assert drawing.suggested_filename == "C12.dxf" and ezdxf.readfile(drawing.path()).modelspace()
    download(page, "case").save_as(tmp_path / "saved.yaml")
    (saved,) = json.loads(run("design", tmp_path / "saved.yaml", "--json").stdout)["connections"]
    assert f": {saved['layout']['designations'][0]}, main" in page.locator(".rails").first.inner_text()
    assert f"{saved['utilisation']:.2f}" == page.inner_text(".verdict .figure")

    field(page, "reinforcement.kind").select_option("none")
    assert status(page) == "fails"
    page.get_by_role("button", name="Apply").first.click()
    assert status(page) == "ok_unreinforced"


def test_an_opening_and_an_edge_are_moved_by_pointer_and_by_keys(page):
    field(page, "loads[0].V").fill("300")
    before = value(page, "u_1")
    opening, column = (page.locator(f"#drawing path.{part}").bounding_box() for part in ("opening", "support"))
    x, y = opening["x"] + opening["width"] / 2, opening["y"] + opening["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(column["x"] + column["width"] / 2, y, steps=4)
    page.mouse.up()
    assert [field(page, f"openings[0].at[{axis}]").input_value() for axis in (0, 1)] == ["0", "1100"]
    assert value(page, "u_1") == pytest.approx(u_1_beside(0, 1100), abs=0.05) != before
    for key in ("Shift+ArrowDown", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    assert value(page, "u_1") == pytest.approx(u_1_beside(20, 1000), abs=0.05)

    page.get_by_label("Remove opening 1").click()
    field(page, "edges.west").fill("150")
    current(page)
    page.keyboard.press("Alt+p")
    for _ in range(2):
        page.keyboard.press("Shift+ArrowRight")
    assert value(page, "u_1") == pytest.approx(1200 + 2 * math.pi * 250, abs=0.05)
    page.keyboard.press("Control+z")
    expect(field(page, "edges.west")).not_to_have_value("0")


def test_a_value_is_followed_to_its_clause_across_a_change_of_annex(page):
    assert value(page, "v_Rd_max") == 5.28
    field(page, "code").select_option("office-annex")
    assert value(page, "v_Rd_max") == pytest.approx(0.45 * 0.528 * 30 / 1.4, abs=1e-4)
    page.click("[data-value=v_Rd_max]")
    expect(page.locator("#step dl")).to_contain_text(re.compile(r"OR 6\.2.*office-annex.*Replaces.*ec2-2004-uk"))
    page.click('#step math a[href="#audit/f_cd"] >> nth=0')
    expect(page.locator("#step .title code")).to_have_text("f_cd")
    page.get_by_label("Uses").locator("[data-key=gamma_c]").click()
    expect(page.locator("#step dl")).to_contain_text("OR 2.1")
    page.get_by_label("Used by").locator("[data-key=f_cd]").click()
    expect(page.locator("#step .title code")).to_have_text("f_cd")
    page.get_by_role("button", name="Override this value").click()
    field(page, "overrides.f_cd.value").fill("10")
    assert value(page, "v_Rd_max") == pytest.approx(0.45 * 0.528 * 10) and "f_cd" in page.inner_text(".verdict")


def test_a_comparison_leads_to_the_clause_under_the_other_code(page):
    field(page, "loads[0].V").fill("400")
    page.keyboard.press("Alt+3")
    page.check("#codes input[value=ec2-2004-ac]")
    expect(page.locator("#causes")).to_contain_text("ec2-2004-ac against ec2-2004-uk")
    page.get_by_role("link", name="4.224 MPa").click()
    expect(page.locator("#step .working")).to_contain_text("4.224")


def test_an_error_stands_at_its_field_and_what_was_typed_outlasts_a_reload(page):
    field(page, "slab.h").fill("deep")
    for _ in range(2):
        assert status(page) == "invalid" and page.locator(".use, [data-value]").count() == 0
        expect(field(page, "slab.h")).to_have_value("deep")
        expect(field(page, "slab.h")).to_have_accessible_description(re.compile("Depth h: 'deep' is not"))
        page.reload()
    field(page, "slab.h").fill("300")
    assert status(page) == "ok_reinforced" and page.locator(".fault, [aria-invalid]").count() == 0
    field(page, "support.x").fill("")
    expect(page.locator("#outdated")).to_be_visible()
    expect(page.locator("#drawing")).to_have_css("opacity", "0.4")


def test_a_slow_reply_is_marked_stale_and_never_replaces_a_newer_one(page):
    held = []
    page.route("**/api/view", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/view"):
        field(page, "loads[0].V").fill("100")
    expect(page.locator("#verdict")).to_have_css("opacity", "0.4")
    expect(page.locator("#design .pending")).to_have_text("Updating…")
    with page.expect_event("requestfailed"):
        field(page, "loads[0].V").fill("3000")
    assert status(page) == "fails"
    held[0].continue_()
    page.get_by_role("button", name="Key").click()
    assert status(page) == "fails"


def test_a_burst_of_edits_sends_only_the_first_and_the_last(page):
    sent = []
    page.on("request", lambda request: request.url.endswith("/view") and sent.append(request.post_data_json))
    typing = "box => { for (let V = 100; V <= 140; V++) { box.value = V; box.dispatchEvent(new Event('input')); } }"
    field(page, "loads[0].V").evaluate(typing)
    current(page)
    assert [body["case"]["loads"][0]["V"] for body in sent] == [100, 140]


def test_a_result_is_not_current_while_the_server_does_not_answer(page):
    page.route("**/api/view", lambda route: route.abort(), times=1)
    field(page, "loads[0].V").fill("100")
    expect(page.locator("#design .pending")).to_have_text("Not current")
    page.get_by_role("button", name="Try again").click()
    assert status(page) == "ok_unreinforced" and "ERR_FAILED" in page.errors.pop()


def test_a_schedule_is_sorted_filtered_and_edited_and_outlasts_the_servers_memory(page):
    give(page, floor_csv=SCHEDULE)
    expect(page.locator("#count")).to_have_text("4 of 4 shown")
    page.locator("#headings").get_by_text("Utilisation").click()
    expect(names(page)).to_have_text(["A3", "A2", "A1", "A4"])
    page.fill("#least", "1.01")
    expect(names(page)).to_have_text(["A3"])
    page.fill("#least", "")
    page.get_by_role("button", name="Not checked 1").click()
    page.get_by_role("button", name="A4").click()
    expect(field(page, "edges.west")).to_have_value("?")
    field(page, "edges.west").fill("0")
    assert status(page) == "invalid"
    page.get_by_role("button", name="Check the form as it stands").click()
    assert status(page) == "ok_unreinforced"
    page.get_by_role("link", name="Building").click()
    page.get_by_role("button", name="None required 2").click()
    expect(page.locator("[data-name=A4]")).to_contain_text(re.compile("No shear reinforcement required.*edge.*edited"))

    page.evaluate(
        "fetch(`/api/buildings/${JSON.parse(sessionStorage['punchgraph-1']).building.id}`, {method: 'DELETE'})"
    )
    page.reload()
    expect(names(page)).to_have_text(["A1", "A4"])
    assert "404" in page.errors.pop()
    assert re.search(r"A4.*edges: \{west: 0\}", download(page, "case").path().read_text(), re.DOTALL)
    page.get_by_label("Revert A4").click()
    expect(names(page)).to_have_text(["A1"])


def test_a_dropped_project_waits_for_its_export_and_a_lone_case_opens_in_the_form(page):
    dropping = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    project, export = (EXAMPLES / "project" / name for name in ("project.yaml", "column-forces.csv"))
    page.evaluate(dropping, [project.name, project.read_text()])
    expect(page.locator("#file-faults")).to_contain_text("column-forces.csv")
    page.evaluate(dropping, [export.name, export.read_text()])
    expect(names(page)).to_have_text(["C1", "C2", "C3", "C4"])
    page.set_input_files("#files", EXAMPLES / "rail-by-rail.yaml")
    expect(field(page, "reinforcement.rails[1].direction")).to_have_value("25")
    assert status(page) == "ok_reinforced"


def test_a_caution_stands_beside_the_verdict_and_links_to_its_working(page):
    case = sample(loads=[{"V": 800, "Mx": 0.5}])
    give(page, case_json=json.dumps(case).encode())
    use = 1.15 * 800e3 / (U_1 * 250 * V_RD_C)
    expect(page.locator(".verdict .caution")).to_contain_text(f"The utilisation would then be {use:.2f}.")
    assert status(page) == "ok_unreinforced"
    page.click(".verdict .caution a")
    current(page, "audit")
    assert "load 1 (no moment)" in page.inner_text("#audit .context")


def test_the_form_turns_to_us_units_and_moves_an_opening_in_them(page):
    verdict = page.inner_text("#verdict")
    page.select_option("#field-units", "us")
    expect(page.locator('[name="support.x"]')).to_have_value("400 mm")
    expect(page.locator('[data-field="loads[0].V"] .unit')).to_have_text("kip")
    current(page)
    assert page.inner_text("#verdict") == verdict
    page.click("text=+ Add opening")
    page.locator('.handle[data-opening="1"]').press("ArrowRight")
    expect(page.locator('[name="openings[1].at[0]"]')).to_have_value("0.5")


def test_the_title_block_is_saved_with_the_case_and_comes_back_with_it(page):
    page.click("#download")
    page.get_by_label("Revision").fill("P02")
    page.set_input_files("#logo input", {"name": "logo.png", "mimeType": "image/png", "buffer": b"no image"})
    expect(page.locator("#download-state")).to_have_text("logo.png is not a PNG or JPEG image.")
    page.set_input_files("#logo input", {"name": "logo.png", "mimeType": "image/png", "buffer": png(200, 50)})
    expect(page.get_by_label("The logo", exact=True)).to_be_visible()
    page.get_by_label("Length of the calculation").select_option("full")
    with page.expect_download() as started, page.expect_request("**/files/case") as sent:
        page.click("[data-kind=case]")
    assert sent.value.post_data_json["report"] == "full"

    page.get_by_label("Revision").fill("")
    page.get_by_label("Remove the logo").click()
    page.keyboard.press("Escape")
    with page.expect_request(lambda request: request.method == "DELETE"):
        give(page, saved_yaml=started.value.path().read_bytes())
    page.click("#download")
    expect(page.get_by_label("Revision")).to_have_value("P02")
    expect(page.get_by_label("The logo", exact=True)).to_be_visible()

"""Uses the page as a person does, in the system's Chromium, against a server on loopback."""

import json
import math
import re

import ezdxf
import pytest
from browser_page import current, download, field, give, status, value
from command_line import run
from playwright.sync_api import expect
from sample_case import U_1, V_RD_C, sample

# Of the example on which the app opens: a column 400 mm square, and d = 250 mm.
WHOLE_U_1 = 1600 + 4 * math.pi * 250


def u_1_beside(x, y):
    """The example's, with its 300 x 200 opening at (x, y), where the shadow falls on the straight north side."""
    slopes = [(x + across) / (y + along) for across in (-150, 150) for along in (-100, 100)]
    assert max(map(abs, slopes)) * 700 <= 200
    return WHOLE_U_1 - 700 * (max(slopes) - min(slopes))


def test_a_connection_is_designed_fixed_mended_saved_and_drawn(page, tmp_path):
    assert status(page) == "ok_reinforced" and page.locator("#drawing .rail").count() > 0
    page.get_by_label("Remove opening 1").click()
    field(page, "support.shape").select_option("circle")
    field(page, "support.diameter").fill("0.5 m")
    assert value(page, "u_1") == pytest.approx(math.pi * 1500, abs=0.05)

    field(page, "reinforcement.diameter").fill("16")
    current(page)
    page.get_by_role("button", name="Fix all").click()
    assert status(page) == "ok_reinforced" and field(page, "reinforcement.height").input_value() == "250"
    field(page, "slab.h").fill("350")
    assert status(page) == "fails" and "The studs are too short" in page.inner_text("#results")
    page.get_by_role("button", name="Fit the heights").click()
    expect(field(page, "reinforcement.height")).to_have_value(str(350 - 2 * 25))
    assert status(page) == "ok_reinforced"
    page.get_by_role("button", name="Free all").click()
    field(page, "reinforcement.spacing").fill("400")
    assert status(page) == "fails"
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
    page.click('#step math a[data-name=f_cd] >> nth=0')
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

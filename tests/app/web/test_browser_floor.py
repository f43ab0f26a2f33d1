"""Works on a floor in the browser."""

import json
import re

import ezdxf
from browser_page import current, field, give, go, names, press, serious_findings, status
from command_line import EXAMPLES
from playwright.sync_api import expect
from sample_case import U_1, V_RD_C, sample

PLAN = EXAMPLES / "plan" / "office.dxf"
OUTLINE = [[-6000, -6000], [14000, -6000], [14000, 6000], [-6000, 6000]]


def two_columns(apart=8000):
    shared = {key: value for key, value in sample(700).items() if key != "name"}
    placed = [{"name": "West", "at": [0, 0]}, {"name": "East", "at": [apart, 0]}]
    return json.dumps(shared | {"floor": {"outline": OUTLINE}, "connections": placed}).encode()


def mark(page, name):
    return page.locator(f'.mark[data-name="{name}"]')


def on_screen(page, x, y):
    finding = (
        "(model, [x, y]) => { const p = new DOMPoint(x, y).matrixTransform(model.getScreenCTM()); return [p.x, p.y]; }"
    )
    return page.locator("#floor-plan svg > g").evaluate(finding, [x, y])


def test_an_opening_is_dragged_across_the_floor_and_shows_whom_it_harms(page):
    give(page, floor_json=two_columns())
    expect(page.locator(".mark[data-status=ok_unreinforced]")).to_have_count(2)
    press(page, "Add opening")
    expect(page.locator("#harm")).to_contain_text("It raises no connection's")
    page.mouse.move(*on_screen(page, 4000, 0))
    page.mouse.down()
    page.mouse.move(*on_screen(page, 1200, 0), steps=3)
    expect(page.locator("#harm li")).to_contain_text(["West"])
    page.mouse.move(*on_screen(page, 6800, 0), steps=3)
    expect(page.locator("#harm li")).to_contain_text(["East"])
    expect(page.locator(".mark.harmed")).to_have_attribute("data-name", "East")
    page.mouse.up()
    for axis, text in (("x", "6500"), ("y", "0")):
        current(page, "floor")
        page.get_by_label(f"Centre {axis}, mm").fill(text)
        page.keyboard.press("Enter")
    # The shadow of the near side, 600 long and 1200 away, falls on the perimeter's straight part, 700 away.
    lost = 600 * 700 / 1200
    before, after = (1.15 * 700e3 / (length * 250 * V_RD_C) for length in (U_1, U_1 - lost))
    expect(page.locator("#harm li b")).to_have_text(f"{before:.2f} → {after:.2f}")
    expect(mark(page, "East")).to_have_attribute("data-status", "ok_reinforced")
    assert serious_findings(page) == []

    mark(page, "East").get_by_role("button").press("Enter")
    assert status(page) == "ok_reinforced" and page.locator("#drawing path.opening").count() == 1
    go(page, "floor")
    page.locator(".hole").press("Shift+ArrowLeft")
    expect(page.get_by_label("Centre x, mm")).to_have_value("6000")
    page.locator(".hole").press("Delete")
    expect(mark(page, "East")).to_have_attribute("data-status", "ok_unreinforced")
    page.keyboard.press("Control+z")
    expect(page.locator(".hole")).to_have_count(1)


def test_a_support_that_is_moved_in_the_form_meets_its_neighbour_and_the_edge(page):
    give(page, floor_json=two_columns())
    mark(page, "West").get_by_role("button").click()
    assert status(page) == "ok_unreinforced"
    field(page, "at[0]").fill("7100")
    current(page)
    expect(page.locator("#results")).to_contain_text("close neighbours")
    field(page, "at[0]").fill("-5800")
    expect(page.locator("#verdict")).to_contain_text("Location: edge")
    field(page, "at[0]").fill("-90000")
    assert status(page) == "invalid"


def test_a_plan_is_imported_loaded_from_a_schedule_and_revised(page, tmp_path):
    page.set_input_files("#files", PLAN)
    dialog = page.locator("dialog[open]")
    expect(dialog.get_by_label("Role of S-COLS")).to_have_value("columns")
    expect(dialog.locator(".preview")).to_contain_text("Openings: 2")
    dialog.get_by_label("Role of S-OPNG").select_option("")
    expect(dialog.locator(".preview")).to_contain_text("Openings: 0")
    dialog.get_by_label("Role of S-OPNG").select_option("openings")
    dialog.get_by_label("Unit", exact=True).select_option("mm")
    expect(dialog.get_by_role("alert")).to_contain_text("makes its columns 0.4 mm wide")
    dialog.get_by_label("Unit", exact=True).select_option("")
    expect(dialog.locator(".preview")).to_contain_text("Openings: 2")
    expect(dialog.get_by_role("button", name="Import")).to_be_disabled()
    field(page, "import.code").select_option("ec2-2004-uk")
    for key, text in {"h": "300", "fck": "30", "d": "250", "rho_x": "1 %", "rho_y": "1 %"}.items():
        field(page, f"import.slab.{key}").fill(text)
    boxes = [field(page, f"import.slab.{key}").bounding_box() for key in ("h", "fck")]
    assert boxes[0]["x"] + boxes[0]["width"] < boxes[1]["x"] and serious_findings(page) == []
    with page.expect_download() as started:
        press(page, "Schedule for the loads")
    press(page, "Import")
    expect(page.locator(".mark[data-status=invalid]")).to_have_count(12)

    header, *rows = started.value.path().read_text("utf-8-sig").replace('"', "").splitlines()
    give(page, loads_csv="\n".join([header, *(f"{row.split(',')[0]},ULS,100,," for row in rows)]).encode())
    press(page, "Revise this project")
    expect(page.get_by_role("button", name="None required 12")).to_be_visible()

    drawing = ezdxf.readfile(PLAN)
    drawing.modelspace().add_circle((7.0, 8.2), 0.2, {"layer": "S-OPNG"})
    drawing.saveas(tmp_path / "office-b.dxf")
    page.set_input_files("#files", tmp_path / "office-b.dxf")
    expect(page.locator("dialog[open] .said")).to_contain_text(re.compile(r"The opening at .* is new"))
    press(page, "Import")
    expect(page.locator("#notice")).to_contain_text("The floor has changed.")
    expect(names(page)).to_have_count(12)
    go(page, "floor")
    expect(page.locator(".hole")).to_have_count(3)
    expect(page.locator(".mark[data-status=ok_unreinforced]")).to_have_count(12)


def test_a_file_that_is_no_plan_is_refused_in_the_dialog(page):
    give(page, plan_dwg=b"AC1032\0\0")
    expect(page.locator("dialog[open]").get_by_role("alert")).to_contain_text("is a DWG")
    press(page, "Cancel")
    go(page, "floor")
    expect(page.locator("#no-floor")).to_be_visible()


def test_an_added_opening_outlasts_a_revision_that_parts_or_joins_floors(page):
    def levels(length):
        outlines = {"L1": OUTLINE, "L2": [[min(x, length), y] for x, y in OUTLINE]}
        own = [
            sample(700, name=level, level=level, at=[2800, 0], floor={"outline": o}) for level, o in outlines.items()
        ]
        return json.dumps({"connections": own[:: 1 if length < 14000 else -1]}).encode()

    give(page, levels_json=levels(14000))
    current(page, "floor")
    press(page, "Add opening")
    for length in (13000, 14000):
        expect(page.locator(".hole")).to_have_count(1)
        give(page, levels_json=levels(length))
        press(page, "Revise this project")
        expect(page.locator("#notice")).to_contain_text("The floor has changed")
        expect(page.get_by_role("button", name="Reinforced 2")).to_be_visible()
        go(page, "floor")

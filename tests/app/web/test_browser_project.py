"""Works on a project in the browser."""

import re

from browser_page import download, field, give, names, status
from command_line import EXAMPLES
from logos import png
from playwright.sync_api import expect
from web_app import SCHEDULE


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

import os

import pytest
from browser_page import current
from command_line import EXAMPLES
from web_app import CHROMIUM, LAPTOP, chromium, client_of, served

# A load of the page takes as long as most tests do, so after one that has passed the next only starts a new project.
NEW_PROJECT = """async () => {
    const { state } = await import("/static/shared/store.js");
    Object.assign(state, { compared: null, drawing: "plan", key: false, report: "short" });
    Object.assign(state.table, { by: "index", descending: false });
    document.querySelector("dialog[open]")?.close();
    document.getElementById("notice").replaceChildren();
    document.getElementById("new").click();
    localStorage.removeItem("punchgraph-recent");
    await new Promise((resume) => setTimeout(resume));
}"""


@pytest.fixture(scope="module")
def client():
    with client_of() as made:
        yield made


@pytest.fixture(scope="session")
def address():
    if not CHROMIUM and not os.environ.get("PUNCHGRAPH_REQUIRE_BROWSER"):
        pytest.skip("the web app's browser tests need Chromium, and there is none on PATH")
    assert CHROMIUM, "PUNCHGRAPH_REQUIRE_BROWSER is set, but there is no Chromium on PATH"
    with served("--rules", EXAMPLES / "office") as found:
        yield found


@pytest.fixture(scope="module")
def site(address):
    with chromium() as browser:
        # One tab serves every test, since Chromium takes longer to open a tab than most tests take to run.
        page = browser.new_context(viewport=LAPTOP).new_page()
        page.errors, page.requested, page.reusable = [], [], False
        page.on("console", lambda message: message.type in ("error", "warning") and page.errors.append(message.text))
        page.on("pageerror", lambda error: page.errors.append(str(error)))
        page.on("request", lambda request: page.requested.append(request.url))
        # A tab's name outlasts a load, so it can ask for the saved state to be dropped before the app reads it.
        page.add_init_script("if (name === 'afresh') { name = ''; localStorage.clear(); sessionStorage.clear(); }")
        yield address, page


@pytest.fixture
def page(site, request):
    """Fails on any console error that the test does not take from `page.errors`, and on any request elsewhere."""
    address, page = site
    page.errors, page.requested = [], []
    if page.reusable:
        page.evaluate(NEW_PROJECT)
    else:
        page.evaluate("name = 'afresh'")
        page.goto(address)
    current(page)
    failed = request.session.testsfailed
    yield page
    page.reusable = request.session.testsfailed == failed
    page.unroute_all()
    assert page.errors == []
    assert [url for url in page.requested if not url.removeprefix("blob:").startswith(address)] == []

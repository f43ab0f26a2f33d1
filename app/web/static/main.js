// Starts the page, shows the view that the address names, and runs the bar above the views.

import { audit } from "./audit/audit_view.js";
import { building } from "./building/building_view.js";
import { openFiles } from "./building/open_files.js";
import { saveProject } from "./building/project_file.js";
import { settleButtons } from "./building/revision.js";
import { newProject, startProject } from "./building/starting.js";
import { compare } from "./compare/compare_view.js";
import { design, fetchFormDescription } from "./design/design_view.js";
import { floor } from "./floor/floor_view.js";
import { rules } from "./rules/rules_view.js";
import { requestJson } from "./shared/api_client.js";
import { placingFaults } from "./shared/building_sync.js";
import { button, byId, fill, h, reportingErrors, showNotice } from "./shared/dom.js";
import { openDownloads } from "./shared/download_dialog.js";
import { canRedo, canUndo, connection, connections, meta, onChange, packFiles } from "./shared/project.js";
import { current, openConnection, openKey, redo, undo } from "./shared/store.js";

// A view can `enter`, `leave`, and be told that the project has `changed`. It may `start` with the form's description,
// and starts again when the project's packs change.
const VIEWS = { design, audit, compare, building, floor, rules };
const OF_ONE_CONNECTION = ["design", "audit", "compare"];
let [shown, describedPacks] = [null, null];

function route() {
  const [path, query] = location.hash.slice(1).split("?");
  const [wanted, name = ""] = path.split("/");
  const next = Object.hasOwn(VIEWS, wanted) ? wanted : "design";
  if (next !== shown) VIEWS[shown]?.leave();
  shown = next;
  for (const id of Object.keys(VIEWS)) {
    byId(id).hidden = id !== shown;
    document.querySelector(`nav a[href="#${id}"]`).setAttribute("aria-current", id === shown ? "page" : "false");
  }
  drawBar();
  VIEWS[shown].enter(name, Object.fromEntries(new URLSearchParams(query)));
}

function drawBar() {
  const [listed, key, ofOne] = [connections(), openKey(), OF_ONE_CONNECTION.includes(shown)];
  const name = String(current().name ?? "connection");
  const stepTo = (by, sign, label) => {
    const next = listed[listed.findIndex(([other]) => other === key) + by];
    return (
      listed.length > 1 &&
      button(sign, () => openConnection(next[0]), {
        "aria-label": label,
        title: label,
        "data-key": label,
        disabled: !next,
      })
    );
  };
  const own = ofOne && [stepTo(-1, "‹", "Previous connection"), h("b", {}, name), stepTo(1, "›", "Next connection")];
  fill(byId("subject"), own, h("span", {}, `${ofOne ? "in " : ""}${meta().name}`));
  document.title = `${ofOne ? name : meta().name} · Punchgraph`;
  byId("undo").disabled = !canUndo();
  byId("redo").disabled = !canRedo();
  drawObstacles();
}

// Shows what keeps the open connection from being checked, other than its own fields.
function drawObstacles() {
  const { conflicts } = connection(openKey()) ?? {};
  const texts = OF_ONE_CONNECTION.includes(shown)
    ? [...(conflicts ?? []).map(({ text }) => text), ...placingFaults()]
    : [];
  fill(
    byId("obstacles"),
    texts.length > 0 &&
      h(
        "div.panel.notice",
        {},
        texts.map((text) => h("p", {}, text)),
        conflicts && settleButtons([openKey()]),
      ),
  );
}

// The shortcuts in JUMPS are pressed with Alt. The form is long, so they reach the plan and the result without tabbing
// through it.
const focusOn = (selector) => () => document.querySelector(selector)?.focus();
const JUMPS = {
  ...Object.fromEntries(Object.keys(VIEWS).map((id, index) => [`Digit${index + 1}`, () => (location.hash = `#${id}`)])),
  KeyI: focusOn("#form :is(input, select)"),
  KeyP: focusOn("#drawing .handle"),
  KeyR: focusOn("#design aside :is(a, button)"),
};

function onKey(event) {
  const control = event.ctrlKey || event.metaKey;
  // In a text field these keys undo the typing, as everywhere.
  const undoable = control && !event.target.matches("input:not([type=checkbox]), textarea");
  const steps = { z: event.shiftKey ? redo : undo, y: redo };
  const action = event.altKey ? !control && JUMPS[event.code] : undoable && steps[event.key.toLowerCase()];
  if (!action || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  action();
}

function takeFiles() {
  const picker = byId("files");
  for (const id of ["open", "choose"]) byId(id).addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    const chosen = [...picker.files];
    picker.value = "";
    if (chosen.length) await openFiles(chosen);
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && !document.querySelector("dialog[open]")) openFiles([...event.dataTransfer.files]);
    });
  }
}

async function describe() {
  const packs = (describedPacks = packFiles());
  // Packs that cannot be used must not keep the page, on which they are mended, from starting.
  const description = await fetchFormDescription(current()).catch(() => requestJson("GET", "form"));
  if (packs === describedPacks) for (const view of Object.values(VIEWS)) view.start?.(description);
}

function tellViews(cause) {
  for (const [id, view] of Object.entries(VIEWS)) view.changed(cause, id === shown);
  drawBar();
}

async function start() {
  await startProject(await requestJson("GET", "example"));
  await describe();
  onChange((cause) => {
    tellViews(cause);
    if (packFiles() !== describedPacks) reportingErrors(() => describe().then(() => tellViews("edit")))();
  });
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  byId("new").addEventListener("click", () => {
    newProject();
    location.hash = "#design";
  });
  byId("save").addEventListener("click", saveProject);
  byId("download").addEventListener("click", () => openDownloads(!OF_ONE_CONNECTION.includes(shown)));
  addEventListener("placed", drawObstacles);
  addEventListener("hashchange", route);
  addEventListener("keydown", onKey);
  takeFiles();
  route();
}

start().catch((error) =>
  showNotice(
    error.message,
    button("Try again", () => location.reload()),
  ),
);

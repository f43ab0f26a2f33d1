// Starts the page, shows the view that the address names, and runs the bar above the views.

import { audit } from "./audit/audit_view.js";
import { building, openFiles } from "./building/building_view.js";
import { compare } from "./compare/compare_view.js";
import { design, fetchFormDescription } from "./design/design_view.js";
import { button, byId, fill, h, showNotice } from "./shared/dom.js";
import { openDownloads } from "./shared/download_dialog.js";
import { canRedo, canUndo, current, onChange, openRow, redo, replaceOwnCase, state, undo } from "./shared/store.js";

// A view can `start` with the form's description, `enter`, `leave`, and be told that the connection has `changed`.
const VIEWS = { design, audit, compare, building };
let shown = null;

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
  const name = String(current().name ?? "connection");
  const leave = button("Leave", () => openRow(null), {
    title: "Back to your own connection. The edits stay in the building.",
  });
  const inView = shown !== "building";
  fill(byId("subject"), inView && [h("b", {}, name), state.row && [h("span", {}, `in ${state.building.file}`), leave]]);
  document.title = `${name} · Punchgraph`;
  byId("undo").disabled = !inView || !canUndo();
  byId("redo").disabled = !inView || !canRedo();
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
  const undoable = control && shown !== "building" && !event.target.matches("input");
  const steps = { z: event.shiftKey ? redo : undo, y: redo };
  const action = event.altKey ? !control && JUMPS[event.code] : undoable && steps[event.key.toLowerCase()];
  if (!action || byId("downloads").open) return;
  event.preventDefault();
  action();
}

function takeFiles() {
  const picker = byId("files");
  for (const id of ["open", "choose"]) byId(id).addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    if (picker.files.length) await openFiles([...picker.files]);
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") openFiles([...event.dataTransfer.files]);
    });
  }
}

async function start() {
  const first = await fetchFormDescription(current() ?? {});
  state.own ??= first.example;
  const description = current() === first.example ? await fetchFormDescription(current()) : first;
  for (const view of Object.values(VIEWS)) view.start?.(description);
  onChange((cause) => {
    for (const [id, view] of Object.entries(VIEWS)) view.changed(cause, id === shown);
    drawBar();
  });
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  byId("example").addEventListener("click", () => {
    replaceOwnCase(structuredClone(description.example));
    location.hash = "#design";
  });
  byId("download").addEventListener("click", () => openDownloads(shown === "building"));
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

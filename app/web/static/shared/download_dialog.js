// The dialog from which the case, the reports, the drawings and the lists are downloaded.

import { settledPacks, standingOf } from "../rules/draft_notice.js";
import { drafts } from "../rules/pack_texts.js";
import { send } from "./api_client.js";
import { building, buildingPath, followDesign } from "./building_sync.js";
import { button, byId, fill, h } from "./dom.js";
import { drawLogoField } from "./logo_field.js";
import { commit, connections, meta } from "./project.js";
import { current, save, state } from "./store.js";

const dialog = byId("downloads");
const KINDS = {
  Case: { case: "YAML" },
  Calculation: { pdf: "PDF", html: "HTML" },
  Drawings: { dxf: "DXF", svg: "SVG" },
  "Parts list": { "parts-xlsx": "XLSX", "parts-csv": "CSV" },
  Results: { summary: "XLSX", result: "JSON" },
  Everything: { all: "ZIP" },
};
const BLOCK = {
  project: "Project",
  job: "Job number",
  by: "By",
  checked: "Checked",
  date: "Date",
  revision: "Revision",
};
const MOST_CHARACTERS = 200;
const REPORTS = { short: "Short", full: "Every step" };
let [wholeBuilding, pendingDownload] = [false, null];

export function openDownloads(ofBuilding) {
  wholeBuilding = ofBuilding;
  const kind = ([name, format], title) =>
    button(format, () => download(name), { "data-kind": name, "aria-label": `${title}, ${format}` });
  fill(
    byId("kinds"),
    Object.entries(KINDS).map(([title, formats]) => [
      h("span", {}, title),
      h(
        "span",
        {},
        Object.entries(formats).map((format) => kind(format, title)),
        title === "Calculation" && reportChoice(),
      ),
    ]),
  );
  fill(byId("block"), byId("block").firstElementChild, Object.entries(BLOCK).map(blockField));
  drawLogoField(say, (logo) => setInBlock("logo", logo));
  drawScope();
  say(Object.keys(drafts()).map(standingOf).join(" "));
  dialog.showModal();
}

const today = () => new Date().toLocaleDateString("sv");
const say = (text) => (byId("download-state").textContent = text);

function reportChoice() {
  const onchange = (event) => {
    state.report = event.target.value;
    save();
  };
  const option = ([value, title]) => h("option", { value, selected: state.report === value }, title);
  return h("select", { "aria-label": "Length of the calculation", onchange }, Object.entries(REPORTS).map(option));
}

const setInBlock = (key, value) =>
  commit(
    { meta: { ...meta(), block: { ...meta().block, [key]: value } } },
    { label: "edit the title block", cause: "typing", field: `block ${key}` },
  );

function blockField([key, title]) {
  const oninput = (event) => setInBlock(key, event.target.value);
  const [value, placeholder] = [meta().block[key] ?? "", key === "date" && today()];
  return h("label", {}, title, h("input", { type: "text", maxlength: MOST_CHARACTERS, value, placeholder, oninput }));
}

function drawScope() {
  const choice = (title, value) => {
    const choose = () => {
      wholeBuilding = value;
      drawScope();
    };
    return button(title, choose, { "aria-pressed": String(wholeBuilding === value), "data-key": String(value) });
  };
  fill(
    byId("scope"),
    choice(`Connection ${current().name ?? ""}`, false),
    choice(`Project ${meta().name} (${connections().length})`, true),
  );
}

async function request(kind, signal) {
  // A case file keeps an empty date empty, so that a later report from it has that day's.
  const block = { ...meta().block, date: meta().block.date || (kind === "case" ? "" : today()) };
  const { report } = state;
  if (!wholeBuilding) return send("POST", `files/${kind}`, { case: current(), block, report }, signal);
  await followDesign(
    () => say(`Designed ${building.done} of ${building.total}…`),
    () => !signal.aborted,
  );
  signal.throwIfAborted();
  say("Preparing the file…");
  return send("POST", buildingPath(`/files/${kind}`), { block, report }, signal);
}

async function download(kind) {
  if (pendingDownload) return;
  pendingDownload = new AbortController();
  byId("kinds").setAttribute("aria-busy", "true");
  say("Preparing the file…");
  try {
    const ofDrafts = await settledPacks();
    const name = await saveReply(await request(kind, pendingDownload.signal));
    say(`Downloaded ${name}${ofDrafts && `. ${ofDrafts}`}`);
  } catch (error) {
    say(pendingDownload.signal.aborted ? "" : error.message);
  }
  pendingDownload = null;
  byId("kinds").removeAttribute("aria-busy");
}

// Saves a response as a download, and returns the file's name.
export async function saveReply(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  saveBlob(name, await response.blob());
  return name;
}

export function saveBlob(name, blob) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

byId("downloads-close").addEventListener("click", () => dialog.close());
dialog.addEventListener("close", () => pendingDownload?.abort());

// The dialog from which the case, the reports, the drawings and the lists are downloaded.

import { send } from "./api_client.js";
import { building, buildingPath, synchronise } from "./building_sync.js";
import { button, byId, fill, h } from "./dom.js";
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
const BLOCK = { project: "Project", job: "Job number", by: "By", checked: "Checked", date: "Date" };
let [wholeBuilding, pendingDownload] = [false, null];

export function openDownloads(ofBuilding) {
  wholeBuilding = ofBuilding && Boolean(state.building);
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
      ),
    ]),
  );
  fill(byId("block"), byId("block").firstElementChild, Object.entries(BLOCK).map(blockField));
  drawScope();
  byId("download-state").textContent = "";
  dialog.showModal();
}

const today = () => new Date().toLocaleDateString("sv");

function blockField([key, title]) {
  const oninput = (event) => {
    state.block[key] = event.target.value;
    save();
  };
  return h(
    "label",
    {},
    title,
    h("input", { type: "text", value: state.block[key] ?? "", placeholder: key === "date" && today(), oninput }),
  );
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
    state.building && choice(`Building ${state.building.file}`, true),
  );
}

async function request(kind, signal, say) {
  const block = { ...state.block, date: state.block.date || today() };
  if (!wholeBuilding) return send("POST", `files/${kind}`, { case: current(), block }, signal);
  for (await synchronise(); building.done < building.total; await synchronise()) {
    say(`Designed ${building.done} of ${building.total}…`);
    await new Promise((resume) => setTimeout(resume, 250));
    signal.throwIfAborted();
  }
  say("Preparing the file…");
  return send("POST", buildingPath(`/files/${kind}`), { block }, signal);
}

async function download(kind) {
  if (pendingDownload) return;
  const say = (text) => (byId("download-state").textContent = text);
  pendingDownload = new AbortController();
  byId("kinds").setAttribute("aria-busy", "true");
  say("Preparing the file…");
  try {
    say(`Downloaded ${await saveReply(await request(kind, pendingDownload.signal, say))}`);
  } catch (error) {
    say(pendingDownload.signal.aborted ? "" : error.message);
  }
  pendingDownload = null;
  byId("kinds").removeAttribute("aria-busy");
}

// Saves a response as a download, and returns the file's name.
export async function saveReply(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

byId("downloads-close").addEventListener("click", () => dialog.close());
dialog.addEventListener("close", () => pendingDownload?.abort());

// The Building view: takes files, follows the server's progress, and opens a connection for editing.

import { markAnswered, markFailed, requestJson, send } from "../shared/api_client.js";
import { setViewState } from "../shared/badges.js";
import {
  building as progress,
  openConnection,
  replaceBuilding,
  revert,
  synchronise,
  upload,
} from "../shared/building_sync.js";
import { byId, fill, h, showNotice } from "../shared/dom.js";
import { saveReply } from "../shared/download_dialog.js";
import { replaceOwnCase, save, state } from "../shared/store.js";
import { clearFilters, drawTable, startTable } from "./connection_table.js";

const view = byId("building");
const POLL = 250;
// The server's own limit. It is tested here too, since a browser may report a refusal in mid-upload as a lost line.
const MOST_BYTES = 60e6;
const isDocument = ({ name }) => /\.(ya?ml|json)$/i.test(name);
const isImage = ({ name }) => /\.(png|jpe?g)$/i.test(name);
const namesMissingFile = ({ code, field }) => code === "file" && /^(loads_from|schedule|title_block)/.test(field);
let [pollRound, uploads, incompleteFiles] = [0, 0, []];

const reportingErrors =
  (task) =>
  (...given) =>
    task(...given).catch((error) => showNotice(error.message));

async function followProgress() {
  const own = ++pollRound;
  byId("drop").hidden = Boolean(state.building);
  byId("schedule").hidden = !state.building;
  if (!state.building) return;
  byId("building-name").textContent = state.building.file;
  setViewState(view, "stale");
  try {
    for (let revision = null; ;) {
      await synchronise();
      if (own !== pollRound) return;
      if (revision !== progress.revision) drawTable();
      revision = progress.revision;
      markAnswered(view);
      if (progress.done === progress.total) return;
      await new Promise((resume) => setTimeout(resume, POLL));
    }
  } catch (error) {
    if (own === pollRound) markFailed(view, error, followProgress);
  }
}

const mayDiscard = () =>
  !Object.keys(state.edits).length ||
  confirm(`Your edits to ${state.building.file} will be lost, unless you have downloaded its case file. Go on?`);

function showBuilding() {
  if (location.hash === "#building") followProgress();
  else location.hash = "#building";
}

// A case file of one connection opens in Design, and anything else as the building.
export const openFiles = reportingErrors(async (chosen) => {
  const own = ++uploads;
  if (chosen.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES)
    throw new Error("These files are more than 60 MB. Split them, or use the command line.");
  let files = await Promise.all(chosen.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })));
  // A project's tables and its logo may follow it in a later drop.
  if (!files.some(isDocument))
    files = [...incompleteFiles.filter((old) => !files.some((file) => file.name === old.name)), ...files];
  showNotice(`Reading ${files.map((file) => file.name).join(", ")}…`);
  const opened = await upload(files);
  if (own !== uploads) return;
  showNotice("");
  const incomplete = opened.faults.some(namesMissingFile);
  incompleteFiles = incomplete ? files : [];
  drawFaults(opened.faults);
  if (!opened.id) return showBuilding();
  const lone = opened.total === 1 && files.filter((file) => !isImage(file)).length === 1 && files.some(isDocument);
  if (lone) {
    takeTitleBlock(opened);
    replaceOwnCase(await requestJson("GET", `buildings/${opened.id}/connections/0`));
    location.hash = "#design";
  }
  if (lone || !mayDiscard()) return requestJson("DELETE", `buildings/${opened.id}`);
  takeTitleBlock(opened);
  await replaceBuilding(opened, files);
  clearFilters();
  showBuilding();
});

// A file without a title block leaves the one that the user has filled in.
function takeTitleBlock({ title_block: block }) {
  if (Object.keys(block).length) state.block = block;
  save();
}

function drawFaults(faults) {
  const dismiss = h("button", { type: "button", onclick: () => drawFaults((incompleteFiles = [])) }, "Dismiss");
  const next = incompleteFiles.length > 0 && h("p", {}, "Drop the missing file now, and it will join the project.");
  fill(
    byId("file-faults"),
    faults.length > 0 &&
      h(
        "div.panel.notice",
        {},
        h("strong", {}, "The file was not opened"),
        faults.map(({ text }) => h("p", {}, text)),
        next,
        dismiss,
      ),
  );
}

byId("close-building").addEventListener("click", () => mayDiscard() && replaceBuilding().then(followProgress));
byId("template").addEventListener(
  "click",
  reportingErrors(async () => saveReply(await send("GET", "buildings/template"))),
);

export const building = {
  start() {
    startTable({
      open: reportingErrors(async (index, hash) => {
        await openConnection(index);
        location.hash = hash;
      }),
      revert: reportingErrors((index) => revert(index).then(followProgress)),
    });
  },
  enter: followProgress,
  leave: () => pollRound++,
  changed: (cause, visible) => visible && followProgress(),
};

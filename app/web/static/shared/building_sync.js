// Keeps the server's copy of the building in step with the browser's, which has the files and the edits.

import { requestJson } from "./api_client.js";
import { storeFiles, storedFiles } from "./file_storage.js";
import { openRow, save, state } from "./store.js";

// The building as the server last reported it: its rows by index, as of `revision`.
export const building = { rows: [], revision: 0, done: 0, total: 0 };
let queue = Promise.resolve();

// Runs tasks one at a time, so that an edit cannot overtake an earlier one.
function inTurn(task) {
  const result = queue.then(task);
  queue = result.catch(() => {});
  return result;
}

export const buildingPath = (rest = "") => `buildings/${state.building.id}${rest}`;

export function upload(files) {
  const body = new FormData();
  for (const { name, bytes } of files) body.append("files", new Blob([bytes]), name);
  return requestJson("POST", "buildings", body);
}

const reset = () => Object.assign(building, { rows: [], revision: 0, done: 0, total: 0 });

// Replaces the open building with an uploaded one. With no arguments, it only closes the open one.
export const replaceBuilding = (opened, files) =>
  inTurn(async () => {
    const [old, key] = [state.building, opened && (await storeFiles(files))];
    Object.assign(state, { building: opened ? { id: opened.id, file: opened.file, files: key } : null, edits: {} });
    reset();
    if (state.row) openRow(null);
    save();
    if (old) await requestJson("DELETE", `buildings/${old.id}`).catch(() => {});
  });

async function uploadAgain() {
  const files = await storedFiles(state.building.files);
  if (!files) throw new Error(`Neither the server nor this browser still has ${state.building.file}. Open it again.`);
  const opened = await upload(files);
  if (!opened.id) throw new Error(opened.faults.map((fault) => fault.text).join(" "));
  state.building.id = opened.id;
  reset();
  save();
}

async function fetchRows() {
  const { rows, ...progress } = await requestJson("GET", buildingPath(`?since=${building.revision}`));
  for (const row of rows) building.rows[row.index] = row;
  Object.assign(building, progress);
}

async function pushEditsAndFetchRows() {
  await fetchRows();
  let pushed = false;
  for (const { index, edit } of building.rows) {
    const wanted = state.edits[index] ?? null;
    if (JSON.stringify(edit) === JSON.stringify(wanted)) continue;
    if (wanted) await requestJson("PUT", buildingPath(`/connections/${index}`), { case: wanted });
    else await requestJson("DELETE", buildingPath(`/connections/${index}/edit`));
    pushed = true;
  }
  if (pushed) await fetchRows();
}

// Sends the server every edit, and fetches into `building` every row that is ready.
export const synchronise = () =>
  inTurn(async () => {
    if (!state.building) return;
    try {
      await pushEditsAndFetchRows();
    } catch (error) {
      if (error.status !== 404) throw error;
      await uploadAgain();
      await pushEditsAndFetchRows();
    }
  });

export async function openConnection(index) {
  await synchronise();
  const edited = state.edits[index];
  const found = edited ?? (await requestJson("GET", buildingPath(`/connections/${index}`)));
  openRow({ index, case: found, original: edited ? null : JSON.stringify(found) });
}

export async function revert(index) {
  delete state.edits[index];
  save();
  if (state.row?.index === index) await openConnection(index);
}

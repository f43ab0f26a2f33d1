// Holds this tab's own settings across reloads, and says which of the project's connections is open.

import { showNotice } from "./dom.js";
import { changeCases, connection, connections, notify, project, stepHistory } from "./project.js";

const KEY = "punchgraph-2";

export const state = {
  project: null, // Its id.
  open: null, // The key of the open connection.
  server: null, // {id, of}: the server's building, and the project and source for which it was made.
  report: "short",
  compared: null, // The method asked for, or "", by code.
  drawing: "plan",
  key: false,
  folded: { packs: true },
  table: { by: "index", descending: false, status: "all", least: "", text: "" },
  ...storedSettings(KEY),
};

// Each tab has its own copy, and a new tab starts from the one that was saved last.
export function storedSettings(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));
  } catch {
    return null;
  }
}

export function save() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
    // A new tab makes a building of its own, since a tab closes its building when it takes a revised file.
    localStorage.setItem(KEY, JSON.stringify({ ...state, server: null }));
  } catch {
    showNotice("This browser cannot keep your work across a reload. Save the project to keep it.");
  }
}

// The open connection may have been deleted, here or in another tab.
export const openKey = () => (connection(state.open) ? state.open : connections()[0]?.[0]);
export const current = () => connection(openKey())?.case ?? {};

export function openConnection(key) {
  Object.assign(state, { open: key, project: project.id });
  save();
  notify("other");
}

// Edits the open case, and returns whether it changed. `change` alters a copy of the case, or returns another.
export const edit = (change, cause = "edit", field = null) =>
  changeCases([openKey()], (data) => change(data), { cause, field: field && `${openKey()} ${field}` });

export const undo = () => step(true);
export const redo = () => step(false);

// A step that changed one connection opens it, so that nothing changes unseen.
function step(back) {
  const { changes = [], label } = stepHistory(back) ?? {};
  const [first, ...others] = new Set(changes.map(({ path }) => path[0]));
  const key = !others.length && first?.startsWith("c:") && first.slice(2);
  if (label) showNotice(`${back ? "Undone" : "Done again"}: ${label}.`);
  if (key && key !== openKey() && connection(key)) openConnection(key);
  else notify("undo");
}

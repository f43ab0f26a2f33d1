// Holds what the user has entered, keeps it across reloads, and tells the views when the connection changes.

import { showNotice } from "./dom.js";

const KEY = "punchgraph-1";
const MOST_UNDONE = 200;
// Changes to one field that follow within this many ms are undone together.
const UNDO_GROUP_TIME = 1000;

export const state = {
  own: null, // The connection that belongs to no building.
  row: null, // {index, case, original} while a connection of the building is open.
  building: null, // {id, file, files}, where `files` is the key under which the browser keeps them.
  edits: {}, // Cases, by their index in the building.
  block: {}, // The title block. Its logo is a data URI.
  report: "short",
  compared: null, // The method asked for, or "", by code.
  drawing: "plan",
  key: false,
  folded: { packs: true },
  table: { by: "index", descending: false, status: "all", least: "", text: "" },
  ...stored(),
};

// Returns the saved state. Each tab has its own copy, and a new tab starts from the one that was saved last.
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export function save() {
  try {
    const text = JSON.stringify(state);
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
  } catch {
    showNotice("This browser cannot keep your work across a reload. Download the case to keep it.");
  }
}

const listeners = [];
let [past, future, last] = [[], [], {}];

export const current = () => state.row?.case ?? state.own;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

// Adds a listener, which is told the cause of each change: "typing", "plan", "edit", "units", "undo", or "other" for
// another connection.
export const onChange = (listener) => listeners.push(listener);

// Edits the open case, and returns whether it changed. `change` alters a copy of the case, or returns another.
export function edit(change, cause = "edit", field = null) {
  const copy = structuredClone(current());
  const next = change(copy) ?? copy;
  if (JSON.stringify(next) === JSON.stringify(current())) return false;
  if (!field || field !== last.field || performance.now() - last.time > UNDO_GROUP_TIME) {
    past = [...past.slice(-MOST_UNDONE), current()];
  }
  [future, last] = [[], { field, time: performance.now() }];
  setCase(next, cause);
  return true;
}

export const undo = () => stepHistory(past, future);
export const redo = () => stepHistory(future, past);

function stepHistory(from, to) {
  if (!from.length) return;
  to.push(current());
  last = {};
  setCase(from.pop(), "undo");
}

// Opens a connection of the building, or with null the user's own.
export function openRow(row) {
  [state.row, past, future, last] = [row, [], [], {}];
  notifyListeners("other");
}

// Replaces the user's own connection. Undo brings the old one back.
export function replaceOwnCase(next) {
  if (state.row) openRow(null);
  edit(() => next, "other");
}

function setCase(next, cause) {
  const { row } = state;
  if (!row) state.own = next;
  else {
    row.case = state.edits[row.index] = next;
    if (JSON.stringify(next) === row.original) delete state.edits[row.index];
  }
  notifyListeners(cause);
}

function notifyListeners(cause) {
  for (const listener of listeners) listener(cause);
  save();
}

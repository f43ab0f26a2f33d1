// Keeps projects in the browser, each as a set of records that all its tabs share.

import { fits, patched } from "./patches.js";

const RECENT = "punchgraph-recent";
const MOST_KEPT = 20;
let database = null;

export const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const finished = (transaction) =>
  new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });

export async function openStorage() {
  const opening = indexedDB.open("punchgraph-projects", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("records");
  database = await resultOf(opening);
}

const recordStore = (mode) => database.transaction("records", mode).objectStore("records");
const allOf = (id) => IDBKeyRange.bound([id], [id, []]);

async function readFrom(store, id, keys) {
  keys ??= (await resultOf(store.getAllKeys(allOf(id)))).map(([, key]) => key);
  const wanted = [...new Set(["meta", ...keys])];
  const values = await Promise.all(wanted.map((key) => resultOf(store.get([id, key]))));
  return values[0] ? Object.fromEntries(wanted.map((key, index) => [key, values[index]])) : null;
}

// Returns a project's records, or only those with these keys. It is null if the project is not kept.
export const readRecords = async (id, keys) => readFrom(recordStore("readonly"), id, keys);

// Makes changes to the records as they are stored, whatever other tabs have made of them. Returns false, and changes
// nothing, if another tab has changed one of the same values. A project that is not stored is stored as `whole`.
export async function writeChanges(id, changes, whole) {
  const store = recordStore("readwrite");
  const keys = [...new Set(changes.map(({ path }) => path[0]))];
  const stored = await readFrom(store, id, keys);
  if (stored && !changes.every((change) => fits(stored, change))) return false;
  const next = stored ? patched(stored, changes) : whole;
  for (const key of stored ? keys : Object.keys(whole)) {
    if (next[key] === undefined) store.delete([id, key]);
    else store.put(next[key], [id, key]);
  }
  await finished(store.transaction);
  return true;
}

// Returns the projects that are kept, the latest first, each as {id, name, time}.
export function recentProjects() {
  try {
    return JSON.parse(localStorage.getItem(RECENT)) ?? [];
  } catch {
    return [];
  }
}

// Puts a project first among those that are kept, and drops the oldest. With no name, it drops this one.
export function remember(id, name) {
  const others = recentProjects().filter((each) => each.id !== id);
  const listed = name === undefined ? others : [{ id, name, time: Date.now() }, ...others];
  const dropped = [...listed.slice(MOST_KEPT).map((each) => each.id), ...(name === undefined ? [id] : [])];
  try {
    localStorage.setItem(RECENT, JSON.stringify(listed.slice(0, MOST_KEPT)));
    for (const old of dropped) recordStore("readwrite").delete(allOf(old));
  } catch {
    // Writing the records reports a browser that keeps nothing.
  }
}

// The open project: its records, their undo, and their exchange with other tabs.
//
// No record is ever altered; a change makes new ones. They are:
//   meta       {name, block, issued}: the title block, and {date, revision, names} of the last issue
//   source     {stamp, files}: the files that it was read from, each as {name, content} in base 64
//   packs      the texts of its own packs, by file name
//   drafts     likewise, those that are being written
//   floor:KEY  {base, plan}: a floor as its file has it, and as it stands
//   c:KEY      a connection: its `case` and `order`; `floor`, a key; `source`, its number in the files with the stamp
//              `of`, and `base`, its case there; `conflicts` with a revised file; and what was `issued`

import { showNotice } from "./dom.js";
import { differences, fits, patched, reversed, same } from "./patches.js";
import { readRecords, remember, writeChanges } from "./project_storage.js";

const MOST_UNDONE = 200;
// Changes to one field that follow within this many ms are undone together.
const UNDO_GROUP_TIME = 1000;

export const RULE_RECORDS = ["packs", "drafts"];
export const project = { id: null, records: {} };
const tabs = new BroadcastChannel("punchgraph");
const listeners = [];
let [past, future, writing, unread] = [[], [], 0, new Set()];

export const newKey = () => crypto.randomUUID().slice(0, 13);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

// Adds a listener, which is told the cause of each change: "typing", "plan", "edit", "units", "undo" (also for a change
// in another tab), or "other" for another connection.
export const onChange = (listener) => listeners.push(listener);
export const notify = (cause) => listeners.forEach((listener) => listener(cause));

export function useProject(id, records) {
  Object.assign(project, { id, records });
  [past, future, unread] = [[], [], new Set()];
  store([]);
}

// Replaces some records, and returns whether any differs. One that is undefined is deleted. `label` names the step, and
// steps with the same `field` are undone together.
export function commit(records, { label = "", cause = "edit", field = null } = {}) {
  const before = project.records;
  const changes = Object.entries(records).flatMap(([key, value]) => differences(before[key], value, [key]));
  if (!changes.length) return false;
  const [last, time] = [past.at(-1), performance.now()];
  const joins = field && last?.field === field && time - last.time < UNDO_GROUP_TIME && !future.length;
  const all = joins ? differences(patched(before, reversed(past.pop().changes)), patched(before, changes)) : changes;
  [past, future] = [[...past.slice(-MOST_UNDONE), { changes: all, label, field, time }], []];
  apply(changes);
  notify(cause);
  return true;
}

// Undoes or redoes a step, and returns it, or null. The caller must `notify`.
export function stepHistory(back) {
  const [from, to] = back ? [past, future] : [future, past];
  const step = from.pop();
  if (!step) return null;
  const changes = back ? reversed(step.changes) : step.changes;
  if (!changes.every((change) => fits(project.records, change))) {
    showNotice("Another tab has changed the same thing since, so this step is passed over.");
    return null;
  }
  to.push({ ...step, field: null });
  apply(changes);
  return step;
}

function apply(changes) {
  project.records = patched(project.records, changes);
  store(changes);
}

async function store(changes) {
  const { id, records } = project;
  const keys = changes.map(({ path }) => path[0]);
  writing++;
  try {
    remember(id, records.meta.name);
    if (await writeChanges(id, changes, records)) tabs.postMessage({ id, keys });
    else
      showNotice(
        "Another tab had changed the same thing, and its value is shown. Enter yours again if you still want it.",
      );
  } catch {
    // What is stored is now older than what this tab has, and must not replace it.
    if (id === project.id) project.id = newKey();
    showNotice("This browser cannot keep your work across a reload. Save the project to keep it.");
  }
  writing--;
  if (id === project.id) readAgain(keys);
}

// Takes in what other tabs have made of some records, or of all. It waits until this tab's own changes are stored.
async function readAgain(keys) {
  for (const key of keys ?? []) unread.add(key);
  if (writing) return;
  const [{ id, records }, wanted] = [project, keys && [...unread]];
  const stored = await readRecords(id, wanted).catch(() => null);
  if (!stored || id !== project.id || writing) return;
  if (records !== project.records) return readAgain(keys && []);
  for (const key of wanted ?? []) unread.delete(key);
  const read = wanted ?? Object.keys({ ...records, ...stored });
  const changes = read
    .filter((key) => !same(records[key], stored[key]))
    .map((key) => ({ path: [key], value: stored[key] }));
  if (!changes.length) return;
  project.records = patched(records, changes);
  notify("undo");
}

tabs.onmessage = ({ data }) => data.id === project.id && readAgain(data.keys);
// A tab that the browser put to sleep has missed those messages.
document.addEventListener("visibilitychange", () => document.hidden || readAgain());

export const meta = () => project.records.meta;
export const packFiles = () => project.records.packs ?? NO_PACKS;
const NO_PACKS = {};

export const recordsOf = (prefix, records = project.records) =>
  Object.entries(records)
    .filter(([key]) => key.startsWith(prefix))
    .map(([key, record]) => [key.slice(prefix.length), record]);

// Returns each connection as [key, record], in order.
export const connections = () => recordsOf("c:").sort(([, one], [, other]) => one.order - other.order);
export const connection = (key) => project.records[`c:${key}`];

// Changes the cases of some connections in one step. `change` alters a copy of each, or returns another.
export function changeCases(keys, change, options) {
  const changed = (record) => {
    const copy = structuredClone(record.case);
    const next = change(copy, record) ?? copy;
    if (record.floor) delete next.floor;
    return { ...record, case: next };
  };
  return commit(Object.fromEntries(keys.map((key) => [`c:${key}`, changed(connection(key))])), options);
}

// Starts a project: the one that this tab had open, a new one, or another that the browser keeps.

import { same } from "../shared/patches.js";
import { RULE_RECORDS, connections, meta, newKey, project, useProject } from "../shared/project.js";
import { openStorage, readRecords, remember } from "../shared/project_storage.js";
import { openConnection, state } from "../shared/store.js";
import { earlierWork } from "./earlier_work.js";

const UNTITLED = "Untitled";
let example = null;

const exampleRecords = () => ({ meta: { name: UNTITLED, block: {} }, [`c:${newKey()}`]: { order: 0, case: example } });

// Returns whether the project's connections and title block are still as a new one has them.
export const isUntouched = () =>
  same(meta(), { name: UNTITLED, block: {} }) &&
  same(
    connections().map(([, record]) => record.case),
    [example],
  );

// Opens other records as the project. The present ones stay in the browser, unless there is nothing in them.
export function switchProject(records, id = newKey()) {
  if (project.id && project.id !== id && isUntouched() && !RULE_RECORDS.some((key) => project.records[key]))
    remember(project.id);
  useProject(id, records);
  state.table = { ...state.table, status: "all", only: "", least: "", text: "" };
  openConnection(null);
}

export const newProject = () => switchProject(exampleRecords());

export async function reopenProject(id) {
  const records = await readRecords(id);
  if (!records) throw new Error("This browser no longer has that project.");
  switchProject(records, id);
}

export async function startProject(exampleCase) {
  example = exampleCase;
  await openStorage().catch(() => {});
  const kept = state.project && (await readRecords(state.project).catch(() => null));
  if (kept) useProject(state.project, kept);
  else switchProject((!state.project && (await earlierWork())) || exampleRecords());
}

// Takes over the work that the first release kept in the browser: one connection, and a building with its edits.

import { upload } from "../shared/building_sync.js";
import { newKey } from "../shared/project.js";
import { remember, resultOf, writeChanges } from "../shared/project_storage.js";
import { storedSettings } from "../shared/store.js";
import { base64Of, recordsOfSource } from "./source_files.js";

// Returns the records of the project to open, or null. Where there is a building, the connection is kept apart.
export async function earlierWork() {
  const old = storedSettings("punchgraph-1");
  if (!old?.own) return null;
  const block = old.block ?? {};
  const lone = {
    meta: { name: String(old.own.name ?? "Connection"), block },
    [`c:${newKey()}`]: { order: 0, case: old.own },
  };
  const records = old.building && (await earlierBuilding(old).catch(() => null));
  if (!records) return lone;
  const id = newKey();
  await writeChanges(id, [], lone);
  remember(id, lone.meta.name);
  return { ...records, meta: { name: old.building.file, block } };
}

async function earlierBuilding({ building, edits }) {
  const database = await resultOf(indexedDB.open("punchgraph"));
  const kept = await resultOf(database.transaction("files").objectStore("files").get(building.files));
  const files = await Promise.all(
    kept.map(async ({ name, bytes }) => ({ name, content: await base64Of(new Blob([bytes])) })),
  );
  const records = await recordsOfSource(files, await upload(files));
  for (const record of Object.values(records).filter(({ source }) => source in edits)) {
    record.case = { ...edits[record.source] };
    if (record.floor) delete record.case.floor;
  }
  return records;
}

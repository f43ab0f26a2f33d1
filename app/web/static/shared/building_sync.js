// Keeps the server's building in step with the project, and adds to each request what its case does not hold.

import { beforeSending, requestJson } from "./api_client.js";
import { same, stampOf } from "./patches.js";
import { connection, connections, packFiles, project, recordsOf } from "./project.js";
import { openKey, save, state } from "./store.js";

const POLL = 250;

// The building as the server last reported it: its rows by their keys, for the contents with this `stamp`.
export const building = { rows: new Map(), revision: 0, done: 0, total: 0, stamp: null };
let [queue, cached, surroundings] = [Promise.resolve(), {}, {}];

// Runs tasks one at a time, so that an edit cannot overtake an earlier one.
function inTurn(task) {
  const result = queue.then(task);
  queue = result.catch(() => {});
  return result;
}

export const buildingPath = (rest = "") => `buildings/${state.server.id}${rest}`;

export const blobOf = (content) => new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))]);

export function upload(files) {
  const body = new FormData();
  for (const { name, content } of files) body.append("files", blobOf(content), name);
  return requestJson("POST", "buildings", body);
}

const origin = () => `${project.id} ${project.records.source?.stamp ?? ""}`;

// Takes a building that the server has made of the project's source.
export function useBuilding(id, of = origin()) {
  if (state.server) requestJson("DELETE", buildingPath()).catch(() => {});
  state.server = { id, of };
  Object.assign(building, { rows: new Map(), revision: 0, done: 0, total: 0, stamp: null });
  save();
}

async function makeBuilding() {
  const [{ source }, of] = [project.records, origin()];
  const opened = await (source ? upload(source.files) : requestJson("POST", "buildings/empty"));
  if (!opened.id) throw new Error(opened.faults.map((fault) => fault.text).join(" "));
  if (of === origin()) useBuilding(opened.id, of);
}

// No case accepts the key `unresolved`, so a connection with such faults is not checked.
const withFaults = (data, faults) =>
  faults.length ? { ...data, unresolved: [...[data.unresolved ?? []].flat(), ...faults] } : data;
const conflictsOf = (record) => (record.conflicts ?? []).map(({ text }) => text);

function contents() {
  if (cached.records === project.records) return cached.contents;
  // The table and Design are of the very same case. The source adds only what its reader warned of.
  const listed = connections().map(([key, record]) => ({
    key,
    source: record.of === project.records.source?.stamp ? record.source : undefined,
    floor: record.floor,
    case: withFaults(record.case, conflictsOf(record)),
  }));
  const floors = Object.fromEntries(recordsOf("floor:").flatMap(([key, { plan }]) => (plan ? [[key, plan]] : [])));
  const all = { connections: listed, floors, pack_files: packFiles() };
  cached = { records: project.records, contents: { ...all, stamp: stampOf([origin(), all]) } };
  return cached.contents;
}

// Returns whether `building` is of the project as it now stands.
export const isInStep = () => building.stamp === contents().stamp;

// Runs a task that needs the server's building, which a restart or another tab may have closed.
const withBuilding = (task) =>
  inTurn(async () => {
    while (state.server?.of !== origin()) await makeBuilding();
    try {
      return await task();
    } catch (error) {
      if (error.status !== 404) throw error;
      for (state.server = null; state.server?.of !== origin();) await makeBuilding();
      return task();
    }
  });

// Sends the server the project, and fetches into `building` every row that is ready.
export async function synchronise() {
  do {
    await withBuilding(async () => {
      const { server } = state;
      if (!isInStep()) await requestJson("PUT", buildingPath("/contents"), contents());
      if (server !== state.server) return;
      const { rows, ...progress } = await requestJson("GET", buildingPath(`?since=${building.revision}`));
      if (server !== state.server) return;
      for (const row of rows) building.rows.set(row.key, row);
      Object.assign(building, progress);
    });
    // Another tab may have sent other contents meanwhile.
  } while (!isInStep());
}

// Calls `show` with each answer until every connection is designed. It ends early, with false, once `wanted` is false.
export async function followDesign(show, wanted = () => true) {
  for (;;) {
    await synchronise();
    if (!wanted()) return false;
    await show();
    if (building.done === building.total && isInStep()) return true;
    await new Promise((resume) => setTimeout(resume, POLL));
    if (!wanted()) return false;
  }
}

// Returns the part of its floor that the open connection sees, and the faults of its place there. Its own loads and
// reinforcement cannot change those, so typing them waits for nothing.
async function surroundingsOfOpen() {
  const key = openKey();
  const record = connection(key);
  if (!record.floor && record.case.at === undefined) return { faults: [] };
  const others = Object.entries(project.records).flatMap(([name, each]) => (name === `c:${key}` ? [] : [each]));
  const basis = [key, { ...record.case, loads: 0, beta: 0, reinforcement: 0 }, others];
  if (!same(basis, surroundings.basis)) {
    const found = await withBuilding(() =>
      requestJson("PUT", buildingPath(`/contents?around=${encodeURIComponent(key)}`), contents()),
    );
    surroundings = { basis, found: found ?? { faults: ["It is no longer in the project."] } };
  }
  return surroundings.found;
}

// Returns the faults of the open connection's place on its floor, as last found.
export const placingFaults = () => (surroundings.basis?.[0] === openKey() ? surroundings.found.faults : []);

beforeSending(async (path, body) => {
  if (!body.case && path !== "form") return body;
  const packed = Object.keys(packFiles()).length ? { pack_files: packFiles(), ...body } : body;
  // The answer to this one becomes the case.
  if (!body.case || path === "units") return packed;
  const record = connection(openKey());
  const { floor, faults } = await surroundingsOfOpen();
  dispatchEvent(new Event("placed"));
  return {
    ...packed,
    case: withFaults({ ...body.case, ...(floor && { floor }) }, [...conflictsOf(record), ...faults]),
  };
});

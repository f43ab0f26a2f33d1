// Takes a revised file into the project. The user's edits are made again on it, unless the file changes the same thing.

import { button, h, showNotice } from "../shared/dom.js";
import { differences, fits, patched, same, valueAt, withValue } from "../shared/patches.js";
import { commit, connection, connections, project, recordsOf } from "../shared/project.js";
import { undo } from "../shared/store.js";

const LONGEST_VALUE = 160;

function shown(value) {
  const text = value === undefined ? "nothing" : JSON.stringify(value).replaceAll('"', "").replace(/[:,]/g, "$& ");
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

// Returns the record with the file's new case under its edits. A conflict that is still open stays so.
function rebased(old, base) {
  const edits = differences(old.base, old.case);
  const revised = !same(old.base, base);
  // A number means another thing in other units, so such cases cannot be mixed.
  const whole =
    revised && edits.length > 0 && new Set([old.base, old.case, base].map(({ units }) => units === "us")).size > 1;
  const clashing = whole ? [{ path: [] }] : revised ? edits.filter((edit) => !fits(base, edit)) : [];
  const open = (old.conflicts ?? []).filter(({ path }) => path && !clashing.some((each) => same(each.path, path)));
  const merged = whole ? old.case : patched(base, edits);
  const conflicts = [...open, ...clashing].map(({ path }) => ({
    path,
    text: path.length
      ? `The revised file gives ${path.join(".")} as ${shown(valueAt(base, path))}, and you have ${shown(valueAt(merged, path))}.`
      : "The revised file changes this connection, which you have edited in other units.",
  }));
  return { base, case: merged, conflicts: conflicts.length ? conflicts : undefined };
}

// The openings that the user added or moved stay, beside all that the revised file has.
function rebasedFloor(old, { base }) {
  const isAmong = (floor, opening) => (floor?.openings ?? []).some((other) => same(other, opening));
  const own = (old.plan?.openings ?? []).filter((opening) => !isAmong(old.base, opening) && !isAmong(base, opening));
  if (same(old.base, base)) return old;
  return { base, plan: base && own.length ? { ...base, openings: [...(base.openings ?? []), ...own] } : base };
}

// `revised` are the records of the new file. Connections are matched by the names that the files give them.
export function takeRevision(revised, file, remarks = []) {
  const [waiting, next, floorKeys] = [new Map(), { source: revised.source }, new Map()];
  for (const pair of connections().filter(([, { base }]) => base)) {
    waiting.set(pair[1].base.name, [...(waiting.get(pair[1].base.name) ?? []), pair]);
  }
  const pairs = recordsOf("c:", revised).map(([key, fresh]) => [
    fresh,
    ...(waiting.get(fresh.base.name)?.shift() ?? [key]),
  ]);
  for (const [fresh, , old] of pairs) {
    if (fresh.floor && old?.floor && !floorKeys.has(fresh.floor) && ![...floorKeys.values()].includes(old.floor))
      floorKeys.set(fresh.floor, old.floor);
  }
  for (const [key, fresh] of recordsOf("floor:", revised)) {
    const old = project.records[`floor:${floorKeys.get(key)}`];
    next[`floor:${floorKeys.get(key) ?? key}`] = old ? rebasedFloor(old, fresh) : fresh;
  }
  for (const [fresh, key, old] of pairs) {
    next[`c:${key}`] = {
      ...old,
      ...fresh,
      floor: floorKeys.get(fresh.floor) ?? fresh.floor,
      ...(old && rebased(old, fresh.base)),
    };
  }
  const gone = [...waiting.values()].flat();
  for (const [key, old] of gone) {
    const conflicts = [{ text: "The revised file no longer has this connection, which you have edited." }];
    next[`c:${key}`] = same(old.base, old.case) ? undefined : { ...old, source: undefined, conflicts };
  }
  const counts = {
    changed: pairs.filter(([fresh, , old]) => old && !same(old.base, fresh.base)).length,
    new: pairs.filter(([, , old]) => !old).length,
    gone: gone.length,
    "to decide, where it changes what you had edited": Object.values(next).filter((record) => record?.conflicts).length,
  };
  const floors = Object.entries(next).some(
    ([key, record]) => key.startsWith("floor:") && record !== project.records[key],
  );
  commit(next, { label: `take ${file}`, cause: "other" });
  const tally = Object.entries(counts).flatMap(([what, count]) => (count ? [`${count} ${what}`] : []));
  const said = [
    `Connections in ${file}: ${tally.join(", ") || "none changed"}.`,
    floors && "The floor has changed.",
    ...remarks,
  ];
  showNotice(said.filter(Boolean).join(" "), button("Undo", undo));
}

// Settles every conflict of some connections, by keeping the user's values or by taking the file's.
export function settle(keys, mine) {
  const settled = (record) => {
    if (record.conflicts.some(({ path }) => !path))
      return mine ? { ...record, base: undefined, conflicts: undefined } : undefined;
    const taken = (data, { path }) => withValue(data, path, valueAt(record.base, path));
    return { ...record, case: mine ? record.case : record.conflicts.reduce(taken, record.case), conflicts: undefined };
  };
  const open = keys.filter((key) => connection(key)?.conflicts);
  const label = mine ? "keep your values" : "take the file's values";
  commit(Object.fromEntries(open.map((key) => [`c:${key}`, settled(connection(key))])), { label, cause: "undo" });
}

export const settleButtons = (keys) =>
  h(
    "span.settle",
    {},
    button("Take the file's", () => settle(keys, false)),
    button("Keep mine", () => settle(keys, true)),
  );

// Takes a revised file into the project. The user's edits are made again on it, unless the file changes the same thing.

import { button, h } from "../shared/dom.js";
import { differences, fits, patched, same, valueAt, withValue } from "../shared/patches.js";
import { commit, connection, connections, project, recordsOf } from "../shared/project.js";
import { offerUndo } from "../shared/undo_offer.js";
import { unedited } from "./issue.js";

const LONGEST_VALUE = 160;

function shown(value) {
  const brief = (key, each) => (key === "rails" && Array.isArray(each) ? `${each.length} fixed` : each);
  const text =
    value === undefined ? "nothing" : JSON.stringify(value, brief).replaceAll('"', "").replace(/[:,]/g, "$& ");
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function conflictText(path, base, mine) {
  if (!path.length) return "The revised file changes this connection, which you have edited in other units.";
  if (path[0] === "unresolved")
    return `The revised file has other faults here: ${(base.unresolved ?? ["none."]).join(" ")}`;
  // What the file no longer says, it may now say in another way.
  const place = valueAt(base, path) === undefined && path.length > 1 ? path.slice(0, -1) : path;
  return `The revised file gives ${place.join(".")} as ${shown(valueAt(base, place))}, and you have ${shown(valueAt(mine, place))}.`;
}

// Returns the record with the file's new case under its edits. A conflict that is still open stays so.
function rebased(old, { base, floor }) {
  const edits = differences(old.base, old.case);
  const revised = !same(old.base, base);
  // A number means another thing in other units, so such cases cannot be mixed.
  const whole =
    revised && edits.length > 0 && new Set([old.base, old.case, base].map(({ units }) => units === "us")).size > 1;
  const clashing = whole ? [{ path: [] }] : revised ? edits.filter((edit) => !fits(base, edit)) : [];
  const open = (old.conflicts ?? []).filter(({ path }) => path && !clashing.some((each) => same(each.path, path)));
  const merged = whole ? old.case : patched(base, edits);
  const conflicts = [...open, ...clashing].map(({ path }) => ({ path, text: conflictText(path, base, merged) }));
  if (old.floor && !floor)
    conflicts.push({ path: ["at"], text: "The revised file no longer puts this connection on a floor." });
  return { base, case: merged, conflicts: conflicts.length ? conflicts : undefined };
}

// `olds` are the floors on which its connections stood. The openings that the user added to any of them, or moved, stay
// beside all that the revised file has.
function rebasedFloor(olds, { base }) {
  if (olds.length === 1 && same(olds[0].base, base)) return olds[0];
  const isAmong = (openings, opening) => (openings ?? []).some((other) => same(other, opening));
  const openings = [...(base?.openings ?? [])];
  for (const old of olds) {
    const own = (old.plan?.openings ?? []).filter((each) => !isAmong(old.base?.openings, each));
    openings.push(...own.filter((each) => !isAmong(openings, each)));
  }
  return { base, plan: base && openings.length ? { ...base, openings } : base };
}

// Returns the records of the connections that the file does not list, each on the floor to which its level has gone.
function movedWithTheirFloors(unlisted, pairs, next) {
  const moved = ([key, record]) => {
    const fellows = pairs.filter(([, , old]) => old?.floor === record.floor).map(([, own]) => next[`c:${own}`]);
    const fellow = fellows.find((each) => each.case.level === record.case.level) ?? fellows[0];
    return [`c:${key}`, { ...record, floor: fellow?.floor ?? record.floor }];
  };
  return Object.fromEntries(unlisted.filter(([, record]) => record?.floor).map(moved));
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
    const olds = new Set(pairs.flatMap(([{ floor }, , old]) => (floor === key && old?.floor ? [old.floor] : [])));
    next[`floor:${floorKeys.get(key) ?? key}`] = rebasedFloor(
      [...olds].map((old) => project.records[`floor:${old}`]),
      fresh,
    );
  }
  for (const [fresh, key, old] of pairs) {
    next[`c:${key}`] = {
      ...old,
      ...fresh,
      floor: floorKeys.get(fresh.floor) ?? fresh.floor,
      ...(old && rebased(old, fresh)),
    };
  }
  const gone = [...waiting.values()].flat();
  for (const [key, old] of gone) {
    const conflicts = [{ text: "The revised file no longer has this connection, which you have edited." }];
    next[`c:${key}`] = same(old.base, old.case) ? undefined : { ...old, source: undefined, conflicts };
  }
  const unlisted = [...connections().filter(([, { base }]) => !base), ...gone.map(([key]) => [key, next[`c:${key}`]])];
  Object.assign(next, movedWithTheirFloors(unlisted, pairs, next));
  const counts = {
    changed: pairs.filter(([fresh, , old]) => old && !same(old.base, fresh.base)).length,
    new: pairs.filter(([, , old]) => !old).length,
    gone: gone.length,
    "to decide": Object.values(next).filter((record) => record?.conflicts).length,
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
  offerUndo(said.filter(Boolean).join(" "));
}

// Settles every conflict of some connections, by keeping the user's values or by taking the file's.
export function settle(keys, mine) {
  const settled = (record) => {
    if (record.conflicts.some(({ path }) => !path))
      return mine ? { ...record, base: undefined, conflicts: undefined } : undefined;
    const taken = (data, { path }) =>
      withValue(data, path, valueAt(path.length ? record.base : unedited(record), path));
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

// Adds, duplicates, deletes, reverts and edits connections. Each is one step of undo.

import { fetchFormDescription } from "../design/design_view.js";
import { isMapping, set } from "../design/field_paths.js";
import { control } from "../design/form/controls.js";
import { choose } from "../shared/choice_dialog.js";
import { fill, h } from "../shared/dom.js";
import { changeCases, commit, connection, connections, newKey } from "../shared/project.js";
import { current, openConnection, openKey } from "../shared/store.js";
import { offerUndo } from "../shared/undo_offer.js";
import { unedited } from "./issue.js";

const PLAIN_KINDS = ["number", "text", "choice", "flag"];
const counted = (keys) =>
  keys.length === 1 ? String(connection(keys[0]).case.name ?? "a connection") : `${keys.length} connections`;

function freeName(stem, taken) {
  let number = 1;
  while (taken.has(stem(number))) number++;
  taken.add(stem(number));
  return stem(number);
}

const takenNames = () => new Set(connections().map(([, record]) => record.case.name));

// The new connection has the open one's rules and slab, and neither a size nor a load.
export function addConnection() {
  const [{ floor }, key] = [connection(openKey()), newKey()];
  const { code, method, units, level, slab, options, packs } = current();
  const name = freeName((number) => `C${number}`, takenNames());
  const own = { support: { shape: "rectangle" }, at: floor && ["", ""], loads: [{}] };
  const data = JSON.parse(JSON.stringify({ name, code, method, units, level, slab, options, packs, ...own }));
  commit({ [`c:${key}`]: { order: connections().at(-1)[1].order + 1, case: data, floor } }, { label: `add ${name}` });
  openConnection(key);
  location.hash = "#design";
}

export function duplicate(keys) {
  const taken = takenNames();
  const copy = (key) => {
    const { case: data, floor, order, conflicts } = connection(key);
    if (conflicts) throw new Error(`Decide first between the file's values for ${data.name} and yours.`);
    const name = freeName((number) => `${data.name ?? "connection"} (${number + 1})`, taken);
    return [`c:${newKey()}`, { order: order + taken.size / 1e6, case: { ...data, name }, floor }];
  };
  commit(Object.fromEntries(keys.map(copy)), { label: `duplicate ${counted(keys)}` });
}

export function remove(keys) {
  if (keys.length === connections().length) throw new Error("A project needs one connection. Use New to start again.");
  const what = counted(keys);
  commit(Object.fromEntries(keys.map((key) => [`c:${key}`, undefined])), { label: `delete ${what}`, cause: "other" });
  offerUndo(`Deleted ${what}.`);
}

export function revert(key) {
  const [record, what] = [connection(key), counted([key])];
  commit(
    { [`c:${key}`]: { ...record, case: unedited(record), conflicts: undefined } },
    { label: `revert ${what}`, cause: "undo" },
  );
  offerUndo(`${what} is again as its file has it.`);
}

export function freeRails(keys) {
  const fixed = keys.filter((key) => connection(key).case.reinforcement);
  const free = (data) => {
    const { kind } = data.reinforcement;
    set(data, ["reinforcement"], kind && kind !== "studs" ? { kind } : undefined);
  };
  if (changeCases(fixed, free, { label: `free the rails of ${counted(keys)}`, cause: "undo" }))
    offerUndo(`The rails of ${counted(fixed)} are designed again.`);
}

// Returns each field that can be set alike in many connections, as {title, path, field}.
function commonFields(description) {
  const plain = (fields, path, section) =>
    fields
      .filter((field) => PLAIN_KINDS.includes(field.kind) && (path.length || !["name", "units"].includes(field.key)))
      .map((field) => ({
        title: field.key === "beta" ? "β for every load" : section + field.label,
        path: [...path, field.key],
        field,
      }));
  const groups = description.fields.filter((field) => field.kind === "group");
  const force = description.fields.find(({ key }) => key === "loads").fields.find(({ key }) => key === "V");
  return [
    ...plain(description.fields, [], ""),
    { title: "Loads: replace them all by one force V", path: ["loads"], field: force, made: (V) => [{ V }] },
    ...groups.flatMap((group) => plain(group.fields, [group.key], `${group.label}: `)),
  ];
}

export async function editMany(keys) {
  const cases = keys.map((key) => connection(key).case);
  if (new Set(cases.map(({ units }) => units === "us")).size > 1)
    throw new Error("Some of these are in SI and some in US units. Edit each kind apart.");
  const fields = commonFields(await fetchFormDescription(cases[0]));
  let [chosen, value] = [fields[0], undefined];
  const holder = h("div");
  const drawControl = () => {
    value = undefined;
    const field = { ...chosen.field, label: "Value", span: 4, default: "", blank: "leave it out" };
    fill(
      holder,
      control(field, ["many", ...chosen.path], undefined, (typed) => (value = typed)),
    );
  };
  const onchange = ({ target }) => {
    chosen = fields[target.selectedIndex];
    drawControl();
  };
  drawControl();
  const picker = h(
    "label",
    {},
    "Field",
    h(
      "select",
      { onchange },
      fields.map(({ title, path }) => h("option", { value: path.join(".") }, title)),
    ),
  );
  if (!(await choose(`Edit ${counted(keys)}`, h("div.edit-many", {}, picker, holder), { set: "Set" }))) return;
  const given = value !== undefined && chosen.made ? chosen.made(value) : value;
  const label = `set ${chosen.path.join(".")} in ${counted(keys)}`;
  const change = (data) => {
    set(data, chosen.path, given);
    // What a load says for itself would come before this.
    const key = given !== undefined && ["beta", "options"].includes(chosen.path[0]) && chosen.path.at(-1);
    for (const load of key && Array.isArray(data.loads) ? data.loads.filter(isMapping) : []) {
      delete load[key];
      delete load.options?.[key];
    }
  };
  changeCases(keys.filter(connection), change, { label, cause: "undo" });
}

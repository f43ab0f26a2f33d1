// Builds the form from the server's description of a case, and writes what is typed into the case.

import { requestJson } from "../../shared/api_client.js";
import { button, byId, fill, findByKey, h, showNotice, words } from "../../shared/dom.js";
import { connection } from "../../shared/project.js";
import { current, edit, save, state, openKey } from "../../shared/store.js";
import { fieldName, get, isMapping, set } from "../field_paths.js";
import { designationControl, forgetDesignations } from "./bar_designation.js";
import { cell, control, forgetSums } from "./controls.js";
import { forgetSetAsideValues, isShown, switchWay, updateDependentFields, wayOf } from "./field_visibility.js";
import { forgetEdges, positionPicker, showPosition } from "./position_picker.js";

const form = byId("form");
const SECTIONS = ["group", "list", "map"];
const PLAIN = { kind: "any", span: 4, choices: [], unit: "", blank: "", default: "" };
let [description, drawnSections] = [null, []];

form.addEventListener("submit", (event) => event.preventDefault());

// Forgets all that the form remembers beyond the case itself.
export function forgetTyping(keepRails = false) {
  forgetSetAsideValues(keepRails);
  forgetSums();
  forgetDesignations();
  forgetEdges();
}

// Draws the whole form. With `typed`, the field that has the focus keeps its text and selection exactly as typed.
export function drawForm(described = description, typed = false) {
  description = described;
  const active = document.activeElement;
  const inField = typed && form.contains(active) && active.type === "text";
  const kept = inField && { text: active.value, selection: [active.selectionStart, active.selectionEnd] };
  const sections = [{ key: "connection", label: "Connection", fields: [] }];
  for (const field of description.fields) {
    if (SECTIONS.includes(field.kind)) sections.push({ ...field, whole: field, fields: [] });
    else sections.at(-1).fields.push(field);
  }
  drawnSections = sections.map((part) => ({ part, value: valueIn(part), element: section(part) }));
  fill(
    form,
    unresolved(),
    drawnSections.map(({ element }) => element),
  );
  form.dispatchEvent(new Event("drawn"));
  const again = active.dataset.key && !active.isConnected && findByKey(form, active.dataset.key);
  if (again) again.focus({ preventScroll: true });
  if (again && kept) {
    again.value = kept.text;
    again.setSelectionRange(...kept.selection);
  }
}

// Returns a section's value as text. A folded list shows only its length.
function valueIn({ key, whole }) {
  const lists = whole?.fields.filter((field) => isFolded(field, get(current(), [key, field.key]))) ?? [];
  const lengths = lists.map((field) => [field.key, get(current(), [key, field.key]).length]);
  return JSON.stringify(lists.length ? { ...current()[key], ...Object.fromEntries(lengths) } : current()[key]);
}

// Notes that a section has been typed in, so that it shows what the case holds without being drawn again.
export function noteTyping() {
  for (const drawn of drawnSections) drawn.value = valueIn(drawn.part);
}

// Draws again only the sections whose values have changed, which keeps an edit on the plan quick.
export function drawChangedSections() {
  const changed = drawnSections.filter(({ part, value }) => valueIn(part) !== value);
  for (const drawn of changed) {
    const element = section(drawn.part);
    drawn.element.replaceWith(element);
    Object.assign(drawn, { element, value: valueIn(drawn.part) });
  }
  if (changed.length) form.dispatchEvent(new Event("drawn"));
}

function unresolved() {
  const faults = current().unresolved;
  if (!Array.isArray(faults)) return null;
  return h(
    "div.panel.notice",
    { id: "unresolved" },
    h("strong", {}, "The file has faults here"),
    faults.map((fault) => h("p", {}, fault)),
    h("p", {}, "What could not be read is marked ? or is missing below. Put it right, then:"),
    button("Check the form as it stands", () => edit((data) => void delete data.unresolved), {
      "data-key": "unresolved",
    }),
  );
}

function section({ key, label, help, note, whole, fields }) {
  const value = whole && get(current(), [key]);
  const count = Array.isArray(value)
    ? value.length
    : state.folded[key] && isMapping(value) && Object.keys(value).length;
  const picker = whole?.aid === "position" && positionPicker(key);
  const details = h(
    "details",
    { open: !state.folded[key], "data-field": whole ? key : null },
    h(
      "summary",
      { "data-key": `section ${key}`, title: help || null },
      label,
      count > 0 && h("span.count", {}, count),
      note && h("span.note", {}, note),
    ),
    h(
      "div.grid",
      {},
      picker,
      whole && content(whole, [key]),
      fields.map((field) => fieldControl(field, description.fields, [])),
    ),
  );
  details.addEventListener("toggle", () => {
    if (!state.folded[key] === details.open) return;
    state.folded[key] = !details.open;
    save();
  });
  if (picker) details.addEventListener("input", ({ target }) => target.type === "text" && showPosition(key, ...picker));
  const adder = whole && addButton(whole, [key]);
  const empty = !Object.keys(value ?? {}).length;
  return h(whole?.off_floor && empty ? "div.section.off-floor" : "div.section", {}, adder, details);
}

function content(field, path) {
  const value = get(current(), path);
  if (field.kind === "list") {
    const items = Array.isArray(value) ? value : [];
    const shown = isFolded(field, items) ? [] : items;
    return [
      isLong(field, items) && unfolder(field, items.length, shown.length > 0),
      shown.map((_, index) => item(field, [...path, index], `${field.item} ${index + 1}`)),
    ];
  }
  if (field.kind === "map")
    return [
      Object.keys(isMapping(value) ? value : {}).map((key) => overrideItem(field, path, key)),
      overridePicker(field, path),
    ];
  if (field.item) return value !== undefined && item(field, path, field.item);
  // An option of another code stays in the case, so it is still shown.
  const strays = Object.keys(isMapping(value) ? value : {}).filter((key) => !field.fields.some((f) => f.key === key));
  const stray = (key) => fieldControl({ ...PLAIN, key, label: `${key} (not of these rules)` }, [], path);
  return [visibleFields(field.fields, path), strays.map(stray)];
}

const isLong = (field, items) => Array.isArray(items) && items.length > (field.folds_over ?? Infinity);
const isFolded = (field, items) => isLong(field, items) && state.folded[field.id] !== false;

// Returns the button that shows or hides a long list. A folded list is not built, since that would slow every edit.
function unfolder(field, count, open) {
  const toggle = () => {
    state.folded[field.id] = open;
    save();
    drawForm();
  };
  const attributes = { class: "link unfold", "aria-expanded": String(open), "data-key": `unfold ${field.id}` };
  return button(`${open ? "Hide" : "Show"} the ${count} ${field.item}s`, toggle, attributes);
}

function visibleFields(fields, path) {
  const data = get(current(), path);
  return fields
    .filter((field) => isShown(field, fields, data, path))
    .map((field) => {
      if (field.kind === "ways") return ways(field, fields, path);
      const inner = [...path, field.key];
      if (!SECTIONS.includes(field.kind)) return fieldControl(field, fields, path);
      const tag = field.kind === "group" && !field.item ? "div.nested.settings" : "div.nested";
      return h(tag, { "data-field": fieldName(inner) }, content(field, inner), addButton(field, inner));
    });
}

function fieldControl(field, fields, path) {
  const own = [...path, field.key];
  const typed = field.kind !== "choice" && field.kind !== "flag";
  const change = (data, value) => {
    set(data, own, value);
    if (!typed) updateDependentFields(field.key, fields, get(data, path) ?? {}, path);
    if (fieldName(own) === "reinforcement.kind") restoreIssuedRails(data);
    if (fieldName(own) === "code") dropForeignMethod(data);
    if (path.length === 1 && mayBeLeftOut(path[0]) && !Object.keys(data[path[0]] ?? {}).length) delete data[path[0]];
  };
  if (fieldName(own) === "units") return control(field, own, current().units, convertUnits);
  return control(field, own, get(current(), own), (value) =>
    edit((data) => change(data, value), typed ? "typing" : "edit", typed && fieldName(own)),
  );
}

// Converts the case's numbers to other units, so that the connection itself stays the same.
async function convertUnits(units) {
  const asked = current();
  try {
    const converted = await requestJson("POST", "units", { case: asked, units });
    if (current() === asked) return edit(() => converted, "units");
  } catch (error) {
    showNotice(error.message);
  }
  drawForm();
}

// What was set aside does not outlast a reload, and rails that were issued must not be designed again unasked.
function restoreIssuedRails(data) {
  const { issued } = connection(openKey());
  const kindOf = ({ reinforcement }) => reinforcement?.kind ?? "studs";
  const isBare = Object.keys(data.reinforcement ?? {}).every((key) => key === "kind");
  if (issued?.fixed && isBare && kindOf(issued.case) === kindOf(data) && issued.case.units === data.units)
    data.reinforcement = structuredClone(issued.case.reinforcement);
}

const mayBeLeftOut = (key) => description.fields.some((field) => field.key === key && !field.required && !field.item);

function dropForeignMethod(data) {
  const offered = description.codes.find((code) => code.id === data.code)?.methods ?? [];
  if (!data.method || data.method === "none" || offered.includes(data.method)) return;
  showNotice(`The method ${data.method} is dropped: ${data.code} does not have it.`);
  delete data.method;
}

function ways(field, fields, path) {
  const now = wayOf(field, fields, get(current(), path), path);
  const choose = (event) => {
    const changed = edit((data) => {
      const inner = isMapping(get(data, path)) ? get(data, path) : {};
      switchWay(field, event.target.value, fields, inner, path);
      if (Object.keys(inner).length) set(data, path, inner);
    });
    if (!changed) drawForm();
  };
  const options = Object.keys(field.ways).map((way) => h("option", { selected: way === now }, way));
  return cell(field, [...path, field.id], h("select.ways", { onchange: choose }, options));
}

function item(field, path, title, fields = field.fields) {
  const remove = () => {
    const [owner, last] = [path.slice(0, -1), path.at(-1)];
    forgetTyping();
    edit((data) => void (typeof last === "number" ? get(data, owner).splice(last, 1) : set(data, path, undefined)));
    (findByKey(form, `add ${fieldName(owner)}`) ?? findByKey(form, `add ${fieldName(path)}`))?.focus();
  };
  const controls = visibleFields(fields, path);
  if (field.aid === "designation") {
    const [designation, fault] = designationControl(path, field.blank, () => drawForm(description, true));
    controls.splice(1, 0, designation);
    controls.push(fault);
  }
  return h(
    "div.item",
    { role: "group", "aria-label": title, "data-field": fieldName(path) },
    h(
      "div.title",
      {},
      h("span", {}, title),
      button("Remove", remove, { class: "link", "aria-label": `Remove ${title}` }),
    ),
    h("div.grid", {}, controls),
  );
}

function addButton(field, path) {
  const value = get(current(), path);
  const items = Array.isArray(value) ? value : [];
  const room =
    field.kind === "list" ? items.length < (field.most ?? Infinity) : field.kind === "group" && value === undefined;
  if (!field.item || !room) return null;
  const added = field.kind === "list" ? [...path, items.length] : path;
  const add = () => {
    if (field.folds_over) state.folded[field.id] = false;
    addItem(added, field.start);
  };
  return button(`+ Add ${field.item}`, add, {
    class: "link add",
    "data-key": `add ${fieldName(path)}`,
  });
}

export function addItem(path, start) {
  state.folded[path[0]] = false;
  if (!edit((data) => set(data, path, structuredClone(start)))) drawForm();
  form.querySelector(`.item[data-field="${CSS.escape(fieldName(path))}"] input`)?.focus();
}

function overrideItem(field, path, key) {
  const rule = field.choices.find((choice) => choice.value === key);
  const fields = field.fields.map((inner) => (inner.key === "value" ? { ...inner, unit: rule?.unit ?? "" } : inner));
  return item(field, [...path, key], rule?.label ? `${key}: ${rule.label}` : key, fields);
}

function overridePicker(field, path) {
  const free = field.choices.filter((choice) => get(current(), [...path, choice.value]) === undefined);
  const options = free.map(({ value, label }) => h("option", { value }, label ? `${value}: ${label}` : words(value)));
  const choice = h(
    "select",
    { "aria-label": "Value to override", "data-key": `add ${fieldName(path)}` },
    h("option", { value: "" }, "Choose a value to override"),
    options,
  );
  return h(
    "div.picker",
    {},
    h("span.box", {}, choice),
    button("Override", () => choice.value && addItem([...path, choice.value], {})),
  );
}

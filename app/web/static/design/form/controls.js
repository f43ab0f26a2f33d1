// The control for one field. What cannot be read as a number is sent as it was typed, for the server to check.

import { h, symbol, words } from "../../shared/dom.js";
import { fieldName } from "../field_paths.js";
import { valueOfSum } from "./sums.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const FLAGS = { true: "yes", false: "no" };

// The sum that was last typed in each field, with its value. The case holds only the value.
const sums = new Map();

export const forgetSums = () => sums.clear();

// Returns the value that a text stands for in a field of this kind and unit.
export function parse(typed, kind, unit = "") {
  const text = typed.trim();
  if (!text) return undefined;
  if (kind === "text" || kind === "choice") return text;
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  const sum = valueOfSum(text, unit === "in");
  if (sum !== undefined) return sum;
  if (kind === "number" || !/^(\[|true$|false$)/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const asText = (value) => (value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value));

// Builds a field's control. `change` is called with the new value, which is undefined for a field that is left empty.
export function control(field, path, value, change) {
  if (field.kind === "point") return pointControls(field, path, value, change);
  if (field.kind === "choice" || field.kind === "flag") return cell(field, path, select(field, value, change));
  const made = cell(field, path, input(field, value, change));
  if (field.kind !== "text") showSums(made, field, value);
  const box = made.querySelector("input");
  const markOwnUnit = () =>
    made.classList.toggle("own-unit", /\d\s*[a-z%"']\D*\d?$/i.test(box.value) && !NUMBER.test(box.value.trim()));
  box.addEventListener("input", markOwnUnit);
  markOwnUnit();
  return made;
}

// Makes a field show a sum with its result while it has the focus, and the result alone once it is left.
function showSums(made, field, stated) {
  const [box, name] = [made.querySelector("input"), made.dataset.field];
  let [sum, result] = [sums.get(name)?.value === stated ? sums.get(name) : null, null];
  const show = () => {
    made.classList.toggle("summed", Boolean(sum));
    result ??= sum && made.appendChild(h("output.sum", { for: box.id }));
    if (!result) return;
    const unit = typeof sum?.value === "number" && !["", "ratio", "no."].includes(field.unit) ? ` ${field.unit}` : "";
    result.classList.toggle("leftwards", made.offsetLeft > made.parentElement?.offsetWidth / 3);
    result.replaceChildren(...(sum ? [`${sum.text} = `, h("b", {}, `${sum.value}${unit}`)] : []));
  };
  box.addEventListener("input", () => {
    const text = box.value.trim();
    const value = NUMBER.test(text) ? undefined : valueOfSum(text, field.unit === "in");
    sum = value === undefined ? null : { text, value };
    sums.set(name, sum);
    show();
  });
  box.addEventListener("blur", () => {
    // Turning to another window is not leaving the field.
    if (sum && document.activeElement !== box) box.value = sum.value;
  });
  box.addEventListener("focus", () => {
    if (!sum || box.value === sum.text) return;
    box.value = sum.text;
    box.select();
    show();
  });
  show();
}

// A label may end in a symbol, as "Tendons V_pd" does.
const labelOf = (label) => label.split(/(?<= )(?=\p{L}_\w+$)/u).map(symbol);

export function cell(field, path, element) {
  const name = fieldName(path);
  Object.assign(element, { id: `field-${name}`, name });
  element.dataset.key = name;
  const suggested = element.tagName === "INPUT" && field.choices.length > 0;
  if (suggested) element.setAttribute("list", `choices-${name}`);
  if (field.unit) element.setAttribute("aria-label", `${field.label.replace("_", " ")}, ${field.unit}`);
  return h(
    `div.cell.span-${field.span}${field.row ? ".row" : ""}`,
    { "data-field": name, title: field.help || null },
    h("label", { for: element.id }, labelOf(field.label)),
    h("span.box", {}, element, field.unit && h("span.unit", {}, field.unit.replace(/2$/, "²").replace("deg", "°"))),
    suggested &&
      h(
        "datalist",
        { id: `choices-${name}` },
        field.choices.map((c) => h("option", { value: c.value }, c.label)),
      ),
  );
}

function input(field, value, change) {
  const blank = field.blank || field.default;
  return h(`input.${field.kind}`, {
    type: "text",
    value: asText(value),
    placeholder: blank,
    "data-blank": blank,
    spellcheck: "false",
    oninput: (event) => change(parse(event.target.value, field.kind, field.unit)),
  });
}

export const choiceLabel = (value) => FLAGS[value] ?? words(value);

// Returns what stands for a choice that is left empty. One that has brackets of its own is not put in more.
const blankLabel = (label) => (label.endsWith(")") ? `Default: ${label}` : `(${label})`);

function select(field, value, change) {
  const values = field.kind === "flag" ? Object.keys(FLAGS) : field.choices.map((choice) => choice.value);
  const now = asText(value) || field.default;
  const label = (option) => field.choices.find((choice) => choice.value === option)?.label || choiceLabel(option);
  const blank = field.blank ? blankLabel(label(field.blank)) : "";
  const empty = !now || !(field.required || field.default);
  return h(
    "select",
    { onchange: (event) => change(parse(event.target.value, field.kind)) },
    empty && h("option", { value: "", "data-blank": blank }, blank),
    [...new Set([...values, now])]
      .filter(Boolean)
      .map((option) => h("option", { value: option, selected: option === now }, label(option))),
  );
}

// Builds the x and y controls of a point. An empty coordinate stays in the pair, so that it is reported and not taken
// for zero.
function pointControls(field, path, value, change) {
  const pair = [0, 1].map((axis) => (Array.isArray(value) ? value[axis] : value) ?? "");
  return ["x", "y"].map((axis, index) =>
    control({ ...field, kind: "number", label: `${field.label} ${axis}` }, [...path, index], pair[index], (typed) => {
      pair[index] = typed ?? "";
      change(pair.every((part) => part === "") ? undefined : [...pair]);
    }),
  );
}

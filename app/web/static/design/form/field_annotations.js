// Puts the server's answer into the form: each fault at its field, and in an empty field the value that was taken.

import { button, byId, h } from "../../shared/dom.js";
import { current, edit } from "../../shared/store.js";
import { get, set } from "../field_paths.js";
import { choiceLabel, parse } from "./controls.js";

const form = byId("form");
const FIXABLE_SECTION = "reinforcement";
let latest = { faults: [], implied: {} };

form.addEventListener("drawn", () => annotateForm(latest));

export function annotateForm(view) {
  latest = view;
  if ("on_floor" in view) form.classList.toggle("on-floor", view.on_floor);
  for (const old of form.querySelectorAll(".fault")) old.remove();
  for (const old of form.querySelectorAll("[aria-invalid]:not(.designation)")) {
    old.removeAttribute("aria-invalid");
    old.removeAttribute("aria-describedby");
  }
  view.faults.forEach(showFault);
  for (const cell of form.querySelectorAll(".cell")) showImpliedValue(cell, view.implied[cell.dataset.field]);
}

// Returns the element of a field, or else the nearest part of the form that contains it.
function fieldElement(name) {
  const found = name && form.querySelector(`[data-field="${CSS.escape(name)}"]`);
  const parent = name.replace(/(^|\.)[^.[]*$|\[\d+\]$/, "");
  return found || (parent !== name ? fieldElement(parent) : null);
}

function showFault(fault, index) {
  const target = fieldElement(fault.field);
  if (!target) return;
  const subject = target.matches(".cell")
    ? [...target.querySelector("label").childNodes].map((n) => n.cloneNode(true))
    : null;
  const own = target.dataset.field === fault.field;
  const note = h(
    "p.fault",
    { id: `fault-${index}` },
    h("strong", {}, (own && subject) || fault.field, ": "),
    fault.message,
    " ",
    fault.remedy,
  );
  if (subject) {
    // The message takes a whole row, so it goes after the last field of the target's row.
    let last = target;
    while (last.nextElementSibling?.offsetTop === target.offsetTop || last.nextElementSibling?.matches(".fault"))
      last = last.nextElementSibling;
    last.after(note);
    const input = target.querySelector("input, select");
    input.setAttribute("aria-invalid", "true");
    input.setAttribute("aria-describedby", note.id);
  } else target.append(note);
}

export function goToField(name) {
  const target = name === "unresolved" ? byId(name) : fieldElement(name);
  if (!target) return;
  target.closest("details")?.setAttribute("open", "");
  target.scrollIntoView({ block: "center" });
  target.querySelector("input, select, button")?.focus();
}

// Sets a property only if it differs, since any write makes the browser lay the form out again.
function update(element, property, value) {
  if (element[property] !== value) element[property] = value;
}

function showImpliedValue(cell, value) {
  const blank = cell.querySelector("[data-blank]");
  if (blank?.tagName === "INPUT") update(blank, "placeholder", value ?? blank.dataset.blank);
  else if (blank) update(blank, "textContent", value ? `(${choiceLabel(value)})` : blank.dataset.blank);
  const [section, key, ...deeper] = cell.dataset.field.split(".");
  if (blank && section === FIXABLE_SECTION && !deeper.length) drawFixButton(cell, [section, key], value);
}

// Shows the button that fixes a designed value of the reinforcement, or frees a fixed one. The button stays the same
// element from one answer to the next, so that it keeps the focus.
function drawFixButton(cell, path, designed) {
  const fixed = get(current(), path) !== undefined;
  const toggle = () => {
    const value =
      get(current(), path) === undefined ? parse(latest.implied[cell.dataset.field] ?? "", "any") : undefined;
    edit((data) => set(data, path, value));
  };
  const attributes = { class: "link fix", "data-key": `fix ${path[1]}` };
  const fixButton = cell.querySelector(".fix") ?? cell.appendChild(button("", toggle, attributes));
  update(fixButton, "textContent", fixed ? "free" : "fix");
  fixButton.setAttribute("aria-label", `${fixed ? "Free" : "Fix"} ${cell.querySelector("label").textContent}`);
  update(fixButton, "hidden", !fixed && designed === undefined);
  cell.classList.toggle("fixed", fixed);
}

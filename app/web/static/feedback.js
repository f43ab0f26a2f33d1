// Puts the server's answer into the form: each fault at its field, and in an empty field the value that was taken.

import { choiceLabel, parse } from "./controls.js";
import { button, byId, h } from "./dom.js";
import { get, set } from "./paths.js";
import { current, edit } from "./store.js";

const form = byId("form");
const HELD = "reinforcement";
let latest = { faults: [], implied: {} };

form.addEventListener("drawn", () => annotate(latest));

export function annotate(view) {
  latest = view;
  for (const old of form.querySelectorAll(".fault")) old.remove();
  for (const old of form.querySelectorAll("[aria-invalid]")) {
    old.removeAttribute("aria-invalid");
    old.removeAttribute("aria-describedby");
  }
  view.faults.forEach(place);
  for (const cell of form.querySelectorAll(".cell")) imply(cell, view.implied[cell.dataset.field]);
}

// The field itself, or else the nearest part of the form that holds it.
function holder(name) {
  const found = name && form.querySelector(`[data-field="${CSS.escape(name)}"]`);
  const parent = name.replace(/(^|\.)[^.[]*$|\[\d+\]$/, "");
  return found || (parent !== name ? holder(parent) : null);
}

function place(fault, index) {
  const target = holder(fault.field);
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
    // It takes a whole row, so it goes after the last field of this one.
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
  const target = name === "unresolved" ? byId(name) : holder(name);
  if (!target) return;
  target.closest("details")?.setAttribute("open", "");
  target.scrollIntoView({ block: "center" });
  target.querySelector("input, select, button")?.focus();
}

function imply(cell, value) {
  const blank = cell.querySelector("[data-blank]");
  if (blank?.tagName === "INPUT") blank.placeholder = value ?? blank.dataset.blank;
  else if (blank) blank.textContent = value ? `(${choiceLabel(value)})` : blank.dataset.blank;
  const [section, key, ...deeper] = cell.dataset.field.split(".");
  if (blank && section === HELD && !deeper.length) offerHold(cell, [section, key], value);
}

// The button stays the same element from one answer to the next, so that it keeps the focus.
function offerHold(cell, path, designed) {
  const held = get(current(), path) !== undefined;
  const toggle = () => {
    const value =
      get(current(), path) === undefined ? parse(latest.implied[cell.dataset.field] ?? "", "any") : undefined;
    edit((data) => set(data, path, value));
  };
  const attributes = { class: "link hold", "data-key": `hold ${path[1]}` };
  const hold = cell.querySelector(".hold") ?? cell.appendChild(button("", toggle, attributes));
  hold.textContent = held ? "free" : "fix";
  hold.setAttribute("aria-label", `${held ? "Free" : "Fix"} ${cell.querySelector("label").textContent}`);
  hold.hidden = !held && designed === undefined;
  cell.classList.toggle("held", held);
}

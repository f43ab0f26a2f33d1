// The keys and the buttons that edit the selected rail, and the line that describes it.

import { button, byId, h } from "../../shared/dom.js";
import { current } from "../../shared/store.js";
import { arrowMove } from "../drag_handles.js";
import * as rails from "./rail_editor.js";
import { TURN_STEP } from "./rail_shapes.js";

const sheet = byId("drawing");
const { editor } = rails;

// Each has its sign, its name, its keys and what it does. A capital letter is pressed with Shift.
const TOOLS = [
  ["−", "One stud fewer", ["-", "_"], () => rails.lengthenRail(-1)],
  ["+", "One stud more", ["+", "="], () => rails.lengthenRail(1)],
  ["↺", "Turn anticlockwise", ["r"], () => rails.turnRail(TURN_STEP)],
  ["↻", "Turn clockwise", ["R"], () => rails.turnRail(-TURN_STEP)],
  ["Snap", "Snap into line with the other rails", ["s"], rails.snapRail],
  ["Delete", "Delete the rail", ["Delete", "Backspace"], rails.deleteRail],
];
const KEYS = "Arrows move it, + and − change its studs, R and Shift+R turn it, S snaps it, A adds a rail.";

const keyName = (key) => (key.length > 1 ? key : (key === key.toLowerCase() ? "" : "Shift+") + key.toUpperCase());
const adder = button("Add rail", () => rails.addRail(), {
  id: "add-rail",
  title: "Beside the selected rail, or in the widest gap (A). A double click on the plan adds one there.",
});
const tools = h(
  "span.switch",
  { id: "rail-tools", role: "group", "aria-label": "The selected rail" },
  TOOLS.map(([sign, name, [key], act]) =>
    button(sign, act, { "aria-label": name, title: `${name} (${keyName(key)})` }),
  ),
);
const description = h("b");
const keys = h("span.quiet", { id: "rail-keys" }, KEYS);
const hint = byId("hint");

function drawTools() {
  const onPlan = sheet.querySelector("svg.plan") !== null;
  const selected = onPlan && Boolean(rails.selectedRail());
  adder.hidden = !onPlan || !editor.site;
  tools.hidden = description.hidden = keys.hidden = !selected;
  hint.hidden = !onPlan || selected;
  if (selected) description.textContent = rails.describeRail(editor.selected);
}

function onKey(event) {
  if (!event.target.closest(".rail-handle") || event.altKey || event.ctrlKey || event.metaKey) return;
  // A letter goes by Shift, whatever Caps Lock says.
  const key = /^[a-z]$/i.test(event.key) ? event.key[event.shiftKey ? "toUpperCase" : "toLowerCase"]() : event.key;
  const by = arrowMove(event, current());
  const others = { a: () => rails.addRail(), Escape: () => (rails.selectRail(null), adder.focus()) };
  const act = by ? () => rails.moveRail(by) : (TOOLS.find(([, , own]) => own.includes(key))?.[3] ?? others[key]);
  if (!act) return;
  event.preventDefault();
  act();
}

export function startRailTools() {
  hint.textContent = "Drag a rail, an opening or an edge, or press Alt+P.";
  hint.before(adder, tools);
  // The note keeps its room while it is empty, so that the plan does not move as a rail is picked up.
  byId("picture").after(h("p", { id: "rail-note" }, description, keys));
  sheet.addEventListener("rails", drawTools);
  sheet.addEventListener("keydown", onKey);
  sheet.addEventListener("focusin", ({ target }) => {
    const index = target.matches(".rail-handle") ? Number(target.dataset.rail) : null;
    if (index !== editor.selected && target.matches(".handle")) rails.selectRail(index);
  });
  drawTools();
}

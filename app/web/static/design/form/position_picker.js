// A picker of internal, edge and corner, laid out as the plan is. It only fills in the free edges, from which the
// server finds the location.

import { h } from "../../shared/dom.js";
import { current, edit } from "../../shared/store.js";
import { isMapping } from "../field_paths.js";

const POSITIONS = ["north", "", "south"].flatMap((row) =>
  ["west", "", "east"].map((side) => [row, side].filter(Boolean)),
);
const NAMES = ["Internal", "Edge", "Corner"];
// The distances of edges that the picker has taken away, which return with them.
const setAside = new Map();

export const forgetEdges = () => setAside.clear();

const nameOf = (sides) => [NAMES[sides.length], sides.join("-")].filter(Boolean).join(", ");
const edgesOf = (data, key) => (isMapping(data[key]) ? data[key] : {});

function choose(key, sides) {
  edit((data) => {
    for (const [side, gap] of Object.entries(edgesOf(data, key))) if (gap !== null) setAside.set(side, gap);
    data[key] = Object.fromEntries(sides.map((side) => [side, setAside.get(side) ?? 0]));
    if (!sides.length) delete data[key];
  });
}

export function positionPicker(key) {
  const choices = POSITIONS.map((sides) =>
    h(["input", ...sides].join("."), {
      type: "radio",
      name: "position",
      title: nameOf(sides),
      "aria-label": nameOf(sides),
      "data-key": `position ${sides}`,
      onchange: () => choose(key, sides),
    }),
  );
  const picker = h("div.position", { role: "radiogroup", "aria-label": "Position in the slab" }, choices);
  const caption = h("p.position-name");
  const parts = [picker, caption];
  showPosition(key, ...parts);
  return parts;
}

// Ticks the position that the case's edges make. Opposite edges make none of them.
export function showPosition(key, picker, caption) {
  const edges = edgesOf(current(), key);
  const stated = Object.keys(edges).filter((side) => edges[side] !== null);
  const found = POSITIONS.findIndex((sides) => String(sides.toSorted()) === String(stated.toSorted()));
  [...picker.children].forEach((choice, index) => (choice.checked = index === found));
  caption.textContent = found < 0 ? "Other edges" : nameOf(POSITIONS[found]);
}

// Keeps the plan from jumping: while something is dragged on it, and while the input is invalid.

import { byId } from "../shared/dom.js";

// A pointer movement of less than this many pixels is a click, not a drag.
export const DRAG_THRESHOLD = 3;
// Each is [left, top, width, height]: that of the last checked drawing, that which the present one wants, and that
// which a drag holds.
let [checked, wanted, held] = [null, null, null];

const boxOf = (drawing) => drawing.getAttribute("viewBox").split(" ").map(Number);
const shown = () => byId("drawing").querySelector("svg");

function union(...boxes) {
  const low = [0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis])));
  return [...low, ...low.map((start, axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])) - start)];
}

export const hasFrame = () => checked !== null;
export const forgetFrame = () => (checked = null);

// Frames a new drawing. One of invalid input shows little, so it keeps the last frame too.
export function frameDrawing(drawing, isChecked) {
  if (isChecked) checked = boxOf(drawing);
  wanted = union(boxOf(drawing), checked ?? boxOf(drawing));
  drawing.setAttribute("viewBox", (held ?? wanted).join(" "));
}

export const holdView = () => (held = boxOf(shown()));

export function releaseView() {
  if (held) shown()?.setAttribute("viewBox", wanted.join(" "));
  held = null;
}

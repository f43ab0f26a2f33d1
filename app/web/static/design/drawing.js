// Shows the server's drawing, and lets its openings, edges and step be moved by pointer or by arrow keys.

import { byId, fill, findByKey, h } from "../shared/dom.js";
import { current, edit } from "../shared/store.js";
import { MOVABLE, gridOf, handleOf, move, offsetOf, valuesOf } from "./drag_handles.js";

const sheet = byId("drawing");
const ARROWS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };
// A pointer movement of less than this many pixels is a click, not a drag.
const DRAG_THRESHOLD = 3;
let [drag, movable, frame] = [null, false, null];

// Shows a new drawing. While the user types, the input is often invalid: the drawing then keeps its frame or, if there
// is nothing to draw, stays as it was and is marked as out of date.
export function drawPicture({ picture, status }, isCurrent) {
  const outdated = !picture && frame !== null;
  for (const part of [sheet, byId("key")]) part.classList.toggle("outdated", outdated);
  byId("outdated").hidden = !outdated;
  if (outdated) return;
  byId("key").innerHTML = picture?.key ?? "";
  if (!picture) return fill(sheet, h("p.quiet", {}, "There is nothing to draw until the input is corrected."));
  const focused = sheet.contains(document.activeElement) && document.activeElement.dataset.key;
  sheet.innerHTML = picture.drawing;
  sheet.firstElementChild.setAttribute("role", "group");
  const own = sheet.firstElementChild.getAttribute("viewBox").split(" ").map(Number);
  const checked = status !== "invalid";
  if (checked) frame = own;
  const wanted = checked || !frame ? own : union(own, frame);
  // The view would otherwise slide under the pointer as the drawing grows.
  if (drag) drag.wanted = wanted.join(" ");
  sheet.firstElementChild.setAttribute("viewBox", drag?.viewBox ?? wanted.join(" "));
  if (isCurrent) movable = picture.movable;
  if (picture.movable) sheet.querySelectorAll(MOVABLE).forEach(makeDraggable);
  if (focused) findByKey(sheet, focused)?.focus({ preventScroll: true });
  if (!isCurrent && movable) previewMoves();
}

// Returns the box that encloses the given ones, each as [left, top, width, height].
function union(...boxes) {
  const low = [0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis])));
  return [...low, ...low.map((start, axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])) - start)];
}

export const forgetPicture = () => (frame = null);

// Stops features being moved until the next drawing: after a change in the form, the drawn openings may not be the
// case's.
export const lockHandles = () => (movable = false);

function makeDraggable(group) {
  const { key, axis } = handleOf(group);
  const grip = [...group.children].find((path) => !path.classList.contains("hatch")).cloneNode();
  grip.setAttribute("class", "grip");
  group.append(grip);
  group.dataset.key = key;
  const attributes = {
    tabindex: 0,
    role: "application",
    class: `handle ${axis ?? ""}`,
    "aria-label": `${key}; the arrow keys move it`,
  };
  for (const [name, value] of Object.entries(attributes)) group.setAttribute(name, value);
}

// Shifts each feature at once to where the case has it, without waiting for the server's new drawing.
function previewMoves() {
  for (const group of sheet.querySelectorAll(".handle")) {
    group.setAttribute("transform", `translate(${offsetOf(handleOf(group), current()).join(" ")})`);
  }
}

function moveFeature(handle, from, by, dragged) {
  edit((data) => move(handle, data, from, by, dragged), "plan", handle.key);
  previewMoves();
}

sheet.addEventListener("pointerdown", (event) => {
  const group = event.target.closest(".handle");
  if (!group || !movable || event.button !== 0) return;
  const [handle, viewBox] = [handleOf(group), sheet.firstElementChild.getAttribute("viewBox")];
  const scale = sheet.firstElementChild.getScreenCTM().a;
  drag = { handle, from: valuesOf(handle, current()), x: event.clientX, y: event.clientY, scale, viewBox };
  sheet.setPointerCapture(event.pointerId);
  group.focus({ preventScroll: true });
  event.preventDefault();
});

sheet.addEventListener("pointermove", (event) => {
  if (!drag) return;
  const pixels = [event.clientX - drag.x, drag.y - event.clientY];
  drag.begun ||= Math.hypot(...pixels) >= DRAG_THRESHOLD;
  if (drag.begun)
    moveFeature(
      drag.handle,
      drag.from,
      pixels.map((length) => length / drag.scale),
      true,
    );
});

sheet.addEventListener("lostpointercapture", () => {
  if (drag?.wanted) sheet.firstElementChild.setAttribute("viewBox", drag.wanted);
  drag = null;
});

sheet.addEventListener("keydown", (event) => {
  const [group, way] = [event.target.closest(".handle"), ARROWS[event.key]];
  if (!group || !way || !movable || event.altKey) return;
  event.preventDefault();
  const [handle, { size, step }] = [handleOf(group), gridOf(current())];
  moveFeature(
    handle,
    valuesOf(handle, current()),
    way.map((part) => part * size * step * (event.shiftKey ? 10 : 1)),
    false,
  );
});

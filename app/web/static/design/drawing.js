// Shows the server's drawing, and lets its openings, edges and step be moved by pointer or by arrow keys.

import { byId, fill, findByKey, h } from "../shared/dom.js";
import { current, edit } from "../shared/store.js";
import { MOVABLE, arrowMove, handleOf, move, offsetOf, valuesOf } from "./drag_handles.js";
import { drawFailureMarks } from "./failure_marks.js";
import { DRAG_THRESHOLD, frameDrawing, hasFrame, holdView, releaseView } from "./plan_frame.js";
import { lockRails, showRails } from "./rails/rail_editor.js";

const sheet = byId("drawing");
const FEATURE = `.handle:is(${MOVABLE})`;
let [drag, movable, key] = [null, false, ""];

// Shows a new drawing. While the user types, the input is often invalid: if there is then nothing to draw, the drawing
// stays as it was and is marked as out of date.
export function drawPicture(view, isCurrent) {
  const { picture, status } = view;
  const outdated = !picture && hasFrame();
  for (const part of [sheet, byId("key")]) part.classList.toggle("outdated", outdated);
  byId("outdated").hidden = !outdated;
  if (outdated) return lockRails();
  key = picture?.key ?? "";
  drawKey();
  if (!picture) {
    fill(sheet, h("p.quiet", {}, "There is nothing to draw until the input is corrected."));
    return showRails({ picture: { rails: null } }, isCurrent);
  }
  const focused = sheet.contains(document.activeElement) && document.activeElement.dataset.key;
  sheet.innerHTML = picture.drawing;
  const drawing = sheet.firstElementChild;
  drawing.setAttribute("role", "group");
  frameDrawing(drawing, status !== "invalid");
  if (isCurrent) movable = picture.movable;
  if (picture.movable) sheet.querySelectorAll(MOVABLE).forEach(makeDraggable);
  // The rails come last, so that no label keeps the pointer from one.
  drawFailureMarks(drawing, picture.marks);
  showRails(view, isCurrent);
  if (focused) findByKey(sheet, focused)?.focus({ preventScroll: true });
  if (!isCurrent && movable) previewMoves();
}

// The key is built only while it is shown.
export function drawKey() {
  if (!byId("key").hidden) byId("key").innerHTML = key;
}

// Stops anything being moved until the next drawing: after a change in the form, what is drawn may not be the case's.
export function lockHandles() {
  movable = false;
  lockRails();
}

function makeDraggable(group) {
  const { key: name, axis } = handleOf(group);
  const grip = [...group.children].find((path) => !path.classList.contains("hatch")).cloneNode();
  grip.setAttribute("class", "grip");
  group.append(grip);
  group.dataset.key = name;
  const attributes = {
    tabindex: 0,
    role: "application",
    class: `handle ${axis ?? ""}`,
    "aria-label": `${name}; the arrow keys move it`,
  };
  for (const [name, value] of Object.entries(attributes)) group.setAttribute(name, value);
}

// Shifts each feature at once to where the case has it, without waiting for the server's new drawing.
function previewMoves() {
  for (const group of sheet.querySelectorAll(FEATURE)) {
    group.setAttribute("transform", `translate(${offsetOf(handleOf(group), current()).join(" ")})`);
  }
}

function moveFeature(handle, from, by, dragged) {
  edit((data) => move(handle, data, from, by, dragged), "plan", handle.key);
  previewMoves();
}

sheet.addEventListener("pointerdown", (event) => {
  const group = event.target.closest(FEATURE);
  if (!group || !movable || event.button !== 0) return;
  const [handle, scale] = [handleOf(group), sheet.firstElementChild.getScreenCTM().a];
  drag = { handle, from: valuesOf(handle, current()), x: event.clientX, y: event.clientY, scale };
  holdView();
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
  if (drag) releaseView();
  drag = null;
});

sheet.addEventListener("keydown", (event) => {
  const [group, by] = [event.target.closest(FEATURE), arrowMove(event, current())];
  if (!group || !by || !movable || event.altKey) return;
  event.preventDefault();
  const handle = handleOf(group);
  moveFeature(handle, valuesOf(handle, current()), by, false);
});

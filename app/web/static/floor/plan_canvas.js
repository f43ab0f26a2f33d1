// The floor's plan as SVG, which can be zoomed and panned. Inside `model`, lengths are mm and y runs north.

import { svgElement } from "../design/plan_overlay.js";
import { byId } from "../shared/dom.js";

const ZOOM_STEP = 1.4;
const MARGIN_PIXELS = 34;
// A pointer movement of less than this many pixels is a click, not a drag.
export const DRAG_THRESHOLD = 3;

export function shape(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  return svgElement(name, { class: classes.join(" "), ...attributes }, children);
}

export const model = shape("g", { transform: "scale(1 -1)" });
export const canvas = shape("svg", { role: "group", "aria-label": "Plan of the floor" }, model);
byId("floor-plan").append(canvas);

// `scale` is the mm in one pixel.
export const view = { centre: [0, 0], scale: 1 };
let [box, pan] = [null, null];

function show() {
  const { width, height } = byId("floor-plan").getBoundingClientRect();
  const { centre, scale } = view;
  canvas.setAttribute(
    "viewBox",
    [centre[0] - (width * scale) / 2, -centre[1] - (height * scale) / 2, width * scale, height * scale].join(" "),
  );
  // Marks and labels keep their size on the screen.
  canvas.style.setProperty("--pixel", scale);
}

export function fit(next = box) {
  box = next;
  const { width, height } = byId("floor-plan").getBoundingClientRect();
  if (!box || !width) return;
  view.centre = [0, 1].map((axis) => (box[0][axis] + box[1][axis]) / 2);
  view.scale = Math.max(
    ...[width, height].map((pixels, axis) => (box[1][axis] - box[0][axis]) / Math.max(pixels - 2 * MARGIN_PIXELS, 50)),
  );
  show();
}

// Zooms in by `steps`, keeping a point of the plan where it is.
export function zoom(steps, about = view.centre) {
  const factor = ZOOM_STEP ** -steps;
  view.centre = view.centre.map((value, axis) => about[axis] + (value - about[axis]) * factor);
  view.scale *= factor;
  show();
}

export function pointOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(model.getScreenCTM().inverse());
  return [x, y];
}

canvas.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    zoom(-Math.sign(event.deltaY) / 2, pointOf(event));
  },
  { passive: false },
);
canvas.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || event.target.closest("[tabindex]")) return;
  pan = pointOf(event);
  canvas.setPointerCapture(event.pointerId);
});
canvas.addEventListener("pointermove", (event) => {
  if (!pan) return;
  const now = pointOf(event);
  view.centre = view.centre.map((value, axis) => value + pan[axis] - now[axis]);
  show();
});
canvas.addEventListener("lostpointercapture", () => (pan = null));
new ResizeObserver(() => box && show()).observe(byId("floor-plan"));

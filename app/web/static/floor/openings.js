// Adds, moves and deletes a floor's openings, and shows which connections the chosen one harms.

import { requestJson } from "../shared/api_client.js";
import { buildingPath, synchronise } from "../shared/building_sync.js";
import { button, byId, fill, h, showNotice } from "../shared/dom.js";
import { commit, project } from "../shared/project.js";
import { current, openConnection } from "../shared/store.js";
import { gridOf } from "../design/drag_handles.js";
import { parse } from "../design/form/controls.js";
import { DRAG_THRESHOLD, canvas, pointOf, shape, view } from "./plan_canvas.js";

const ARROWS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };
// In steps of the grid: how far an arrow key moves an opening, and the side of a new one.
const [KEY_STEPS, NEW_SIDE] = [5, 60];

export const layer = shape("g");
// `drawnAt` is where each opening stood when its path was drawn.
let [floorKey, chosen, drawnAt, drag, asking, waiting, harmed] = [null, null, [], null, false, null, new Set()];

const record = () => project.records[`floor:${floorKey}`];
const openings = () => record()?.plan.openings ?? [];
const positionOf = (opening) => opening.at ?? [0, 0];
const planWith = (changed) => ({ ...record().plan, openings: openings().with(chosen, changed) });
const store = (plan, label, field) => commit({ [`floor:${floorKey}`]: { ...record(), plan } }, { label, field });
export const isHarmed = (key) => harmed.has(key);

export function drawOpenings({ floor, openings: paths }) {
  const focused = layer.contains(document.activeElement);
  if (floor !== floorKey || chosen >= paths.length) chosen = null;
  [floorKey, drawnAt] = [floor, (project.records[`floor:${floor}`].plan.openings ?? []).map(positionOf)];
  const one = (d, index) =>
    shape("path.hole", {
      d,
      tabindex: 0,
      role: "application",
      "data-index": index,
      "aria-label": `Opening ${index + 1}; the arrow keys move it, and Delete removes it`,
    });
  layer.replaceChildren(...paths.map(one));
  if (focused || byId("add-opening") === document.activeElement) layer.children[chosen]?.focus({ preventScroll: true });
  choose(chosen);
}

function choose(index) {
  chosen = index;
  [...layer.children].forEach((path, number) => path.classList.toggle("chosen", number === index));
  drawFields();
  if (index === null) showHarm([]);
  else askHarm(record().plan);
}

export function addOpening() {
  const { size, step } = gridOf(current());
  const [side, at] = [NEW_SIDE * size * step, view.centre.map((value) => snapped(value))];
  chosen = openings().length;
  store(
    { ...record().plan, openings: [...openings(), { shape: "rectangle", x: side, y: side, at }] },
    "add an opening",
  );
}

function snapped(value) {
  const { size, step } = gridOf(current());
  return Number((Math.round(value / (size * step)) * size * step).toFixed(3));
}

function remove() {
  const [left, label] = [openings().toSpliced(chosen, 1), `delete opening ${chosen + 1}`];
  chosen = null;
  store({ ...record().plan, openings: left }, label);
}

function drawFields() {
  const opening = openings()[chosen];
  if (!opening)
    return fill(
      byId("opening"),
      h("p.quiet", {}, "Add an opening or click one, and drag it to see which connections it harms."),
    );
  const { size } = gridOf(current());
  const unit = size === 1 ? "mm" : "in";
  const field = (label, value, changed) => {
    const onchange = ({ target }) => {
      const number = parse(target.value, "number");
      if (typeof number !== "number" || (!label.startsWith("Centre") && number <= 0)) {
        showNotice(`${label} must be a number of ${unit}, and a size must be above zero.`);
        return drawFields();
      }
      store(planWith({ ...opening, ...changed(number * size) }), `change opening ${chosen + 1}`);
    };
    const input = h("input", { type: "text", value: Number((value / size).toFixed(3)), "data-key": label, onchange });
    return h("label", {}, `${label}, ${unit}`, input);
  };
  const sizes = Object.entries({ x: "Size x", y: "Size y", diameter: "Diameter" }).filter(([key]) => key in opening);
  const at = positionOf(opening);
  fill(
    byId("opening"),
    h(
      "div.figures",
      {},
      sizes.map(([key, label]) => field(label, opening[key], (value) => ({ [key]: value }))),
      ["x", "y"].map((axis, index) => field(`Centre ${axis}`, at[index], (value) => ({ at: at.with(index, value) }))),
    ),
    h("p.actions", {}, button(`Delete opening ${chosen + 1}`, remove)),
  );
}

// Sends one request at a time. Of those that are made meanwhile, only the last is sent.
async function askHarm(plan) {
  waiting = { floor: floorKey, plan, index: chosen };
  byId("harm").setAttribute("aria-busy", "true");
  if (asking) return;
  for (asking = true; waiting;) {
    const body = waiting;
    waiting = null;
    const ask = () => requestJson("POST", buildingPath("/harm"), body);
    const found = await ask()
      .catch((error) => (error.status === 404 ? synchronise().then(ask) : Promise.reject(error)))
      .catch((error) => error);
    if (body.index === chosen && body.floor === floorKey) showHarm(found);
  }
  asking = false;
  byId("harm").setAttribute("aria-busy", "false");
}

function showHarm(found) {
  const listed = Array.isArray(found) ? found : [];
  harmed = new Set(listed.map(({ key }) => key));
  for (const mark of canvas.querySelectorAll("[data-connection]"))
    mark.classList.toggle("harmed", harmed.has(mark.dataset.connection));
  const line = ({ key, name, before, after, note }) => {
    const open = () => {
      openConnection(key);
      location.hash = "#design";
    };
    return h(
      "li",
      { "data-name": name },
      button(name, open, { class: "link" }),
      h("b", {}, `${before?.shown ?? "–"} → ${after?.shown ?? "–"}`),
      note && h("p", {}, note),
    );
  };
  const none = found instanceof Error ? found.message : "It raises no connection's utilisation without reinforcement.";
  fill(
    byId("harm"),
    chosen !== null &&
      (listed.length
        ? [h("p.quiet", {}, "It raises the utilisation without reinforcement of:"), h("ul", {}, listed.map(line))]
        : h("p", {}, none)),
  );
}

// Shows the chosen opening at a position at once, and returns the floor with it there.
function movedTo(at) {
  layer.children[chosen].setAttribute(
    "transform",
    `translate(${at.map((value, axis) => value - drawnAt[chosen][axis]).join(" ")})`,
  );
  return planWith({ ...openings()[chosen], at });
}

layer.addEventListener(
  "focusin",
  ({ target }) => Number(target.dataset.index) !== chosen && choose(Number(target.dataset.index)),
);

layer.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || layer.children.length !== openings().length) return;
  event.preventDefault();
  event.target.focus({ preventScroll: true });
  drag = { start: pointOf(event), from: positionOf(openings()[chosen]) };
  layer.setPointerCapture(event.pointerId);
});

layer.addEventListener("pointermove", (event) => {
  if (!drag || chosen === null) return;
  const by = pointOf(event).map((value, axis) => value - drag.start[axis]);
  if (!drag.plan && Math.hypot(...by) < DRAG_THRESHOLD * view.scale) return;
  askHarm((drag.plan = movedTo(drag.from.map((value, axis) => snapped(value + by[axis])))));
});

layer.addEventListener("lostpointercapture", () => {
  if (drag?.plan && chosen !== null) store(planWith(drag.plan.openings[chosen]), `move opening ${chosen + 1}`);
  drag = null;
});

layer.addEventListener("keydown", (event) => {
  if (chosen === null || event.altKey || layer.children.length !== openings().length) return;
  if (event.key === "Delete" || event.key === "Backspace") return remove();
  if (!ARROWS[event.key]) return;
  event.preventDefault();
  const { size, step } = gridOf(current());
  const stride = KEY_STEPS * size * step * (event.shiftKey ? 10 : 1);
  const at = positionOf(openings()[chosen]).map((value, axis) =>
    Number((value + ARROWS[event.key][axis] * stride).toFixed(3)),
  );
  store(movedTo(at), `move opening ${chosen + 1}`, `opening ${floorKey} ${chosen}`);
});

// The Floor view: the plan, with each support marked by its verdict as soon as it has one.

import { markAnswered, markFailed, requestJson } from "../shared/api_client.js";
import { lookOf, setViewState, statusBadge } from "../shared/badges.js";
import { building, buildingPath, followDesign, isInStep } from "../shared/building_sync.js";
import { button, byId, fill, h } from "../shared/dom.js";
import { same } from "../shared/patches.js";
import { openConnection } from "../shared/store.js";
import { addOpening, drawOpenings, isHarmed, layer as openings } from "./openings.js";
import { fit, model, shape, zoom } from "./plan_canvas.js";

const view = byId("floor");
const SIGNS = { ok_unreinforced: "✓", ok_reinforced: "R", fails: "✕", invalid: "!" };
const [ground, marks] = [shape("g"), shape("g")];
model.append(ground, marks, openings);
let [round, floors, stamp, shown, box, drawn] = [0, [], null, 0, null, new Map()];

async function follow() {
  const own = ++round;
  const show = async () => {
    if (stamp !== building.stamp) {
      const [asked, found] = [building.stamp, await requestJson("GET", buildingPath("/floors"))];
      if (own !== round || !isInStep()) return;
      [stamp, floors] = [asked, found];
      drawFloor();
    }
    drawMarks();
    markAnswered(view);
  };
  setViewState(view, "stale");
  await followDesign(show, () => own === round).catch((error) => own === round && markFailed(view, error, follow));
}

function drawFloor() {
  shown = Math.min(shown, Math.max(floors.length - 1, 0));
  const floor = floors[shown];
  byId("no-floor").hidden = Boolean(floor);
  for (const part of view.querySelectorAll(":scope > :not(#no-floor)")) part.hidden = !floor;
  if (!floor) return;
  fill(
    byId("level"),
    floors.map(({ level }, index) =>
      h("option", { value: index, selected: index === shown }, level || `Floor ${index + 1}`),
    ),
  );
  ground.replaceChildren(shape("path.slab", { d: floor.slab }), ...floor.walls.map((d) => shape("path.wall", { d })));
  const keys = new Set(floor.supports.map(({ key }) => key));
  for (const [key, { element }] of drawn) if (!keys.has(key)) drawn.delete(key) && element.remove();
  drawOpenings(floor);
  if (!same(box, floor.box)) fit((box = floor.box));
}

function open(key) {
  openConnection(key);
  location.hash = "#design";
}

function drawMarks() {
  const supports = floors[shown]?.supports ?? [];
  for (const support of supports) {
    const [row, old] = [building.rows.get(support.key), drawn.get(support.key)];
    if (old?.row === row && same(old.support, support)) continue;
    const [element, focused] = [markOf(support, row), old?.element.contains(document.activeElement)];
    if (old) old.element.replaceWith(element);
    else marks.append(element);
    if (focused) element.querySelector("[tabindex]").focus({ preventScroll: true });
    drawn.set(support.key, { row, support, element });
  }
  const rows = supports.map(({ key }) => building.rows.get(key));
  const tally = (status) => {
    const count = rows.filter((row) => row.summary?.status === status).length;
    return h("li", { "data-status": status }, statusBadge(status, undefined, SIGNS[status]), h("b", {}, count));
  };
  const urgent = rows.filter(({ summary }) => summary && !summary.status.startsWith("ok"));
  fill(byId("tally"), Object.keys(SIGNS).map(tally));
  fill(byId("urgent"), urgent.length > 0 && [h("h2", {}, "To attend to"), h("ul", {}, urgent.map(urgentLine))]);
  byId("floor-count").textContent =
    building.done < building.total ? `Designed ${building.done} of ${building.total}` : "";
}

const urgentLine = ({ key, name, summary: { status, governing, faults } }) =>
  h(
    "li",
    {},
    button(name, () => open(key), { class: "link", "data-key": key }),
    statusBadge(status, governing?.shown),
    h("p.quiet", {}, governing?.title ?? faults[0]?.text),
  );

function markOf({ key, at, path }, { name, summary, perimeters, rails }) {
  const { tone, word } = summary ? lookOf(summary.status) : { tone: "waiting", word: "Waiting" };
  const figure = (summary?.governing?.shown ?? "") + (summary?.cautions.length ? " !" : "");
  const said = `${name}: ${word} ${summary?.governing?.shown ?? ""}${summary?.cautions.length ? ", with a caution" : ""}`;
  const badge = shape(
    "g.badge",
    {},
    shape("circle.halo", { r: 19 }),
    shape("rect.reach", { x: -16, y: -26, width: 44, height: 50 }),
    shape("rect.sign", { x: 6, y: -20, width: 14, height: 14, rx: tone === "pass" ? 7 : 2 }),
    shape("text.sign", { x: 13, y: -9.5 }, SIGNS[summary?.status] ?? "…"),
    shape("text.name", { x: 4, y: -9.5 }, name),
    shape("text.figure", { x: 6, y: 19 }, figure),
  );
  const attributes = {
    tabindex: 0,
    role: "button",
    "aria-label": said.trim(),
    transform: `translate(${at.join(" ")}) scale(1 -1)`,
  };
  const target = shape("g", attributes, shape("title", {}, said), badge);
  target.addEventListener("click", () => open(key));
  target.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && open(key));
  return shape(
    `g.mark.${tone}${isHarmed(key) ? ".harmed" : ""}`,
    { "data-connection": key, "data-name": name, "data-status": summary?.status ?? "" },
    shape("path.perimeters", { d: perimeters }),
    shape("path.studs", { d: rails }),
    shape("path.column", { d: path }),
    target,
  );
}

byId("level").addEventListener("change", ({ target }) => {
  shown = Number(target.value);
  if (!isInStep() || stamp !== building.stamp) return;
  drawFloor();
  drawMarks();
});
for (const [id, action] of Object.entries({
  "zoom-in": () => zoom(1),
  "zoom-out": () => zoom(-1),
  "zoom-fit": () => fit(),
  "add-opening": addOpening,
})) {
  byId(id).addEventListener("click", action);
}

export const floor = {
  enter: follow,
  leave: () => round++,
  changed: (cause, visible) => visible && follow(),
};

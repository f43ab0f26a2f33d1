// Holds the plan's rails and which of them is selected, draws their handles, and makes each edit of one.

import { byId, findByKey } from "../../shared/dom.js";
import { current, edit } from "../../shared/store.js";
import { gridOf } from "../drag_handles.js";
import { circleAt, drawOverlay, pathThrough, svgElement, textHeightOf } from "../plan_overlay.js";
import { asTyped, putRail, removeRail } from "./listed_rails.js";
import * as shapes from "./rail_shapes.js";

const sheet = byId("drawing");
// The spacing in mm at which a second stud is added, where no rail has one to copy.
const ANY_SPACING = 100;

// `site` has the rails as they stand in the case. They are `locked` from a change in the form until its answer, and
// `dragged` is where the selected rail is being held.
export const editor = { site: null, selected: null, locked: true, dragged: null };

export const isEditable = () => editor.site !== null && !editor.locked;
export const selectedRail = () => editor.site?.studs[editor.selected];
export const readableRails = () => editor.site.studs.filter((rail) => rail.length > 0);

// Takes the rails from an answer, unless edits on the plan have gone ahead of it.
export function showRails({ picture, layout }, isCurrent) {
  if (!editor.dragged && (isCurrent || editor.locked)) {
    editor.site = picture.rails && { ...picture.rails, frozen: layout?.rails, marks: picture.marks };
    editor.locked = !isCurrent;
    if (!selectedRail()?.length) editor.selected = null;
  }
  drawHandles();
}

export function lockRails() {
  Object.assign(editor, { locked: true, dragged: null });
}

export function selectRail(index) {
  editor.selected = index;
  drawHandles();
}

export const focusSelectedRail = () => findByKey(sheet, `rail ${editor.selected}`)?.focus({ preventScroll: true });

export function describeRail(index, rail = editor.dragged ?? editor.site.studs[index]) {
  const [data, { faces, angle }] = [current(), editor.site];
  const [unit, places] = data.units === "us" ? ["in", 3] : ["mm", 1];
  const figure = (number) => Number(number.toFixed(places));
  const direction = Number((shapes.directionOf(rail, faces) + angle + 360).toFixed(1)) % 360;
  const clear = figure(shapes.clearanceOf(rail, faces) / gridOf(data).size);
  const first = asTyped(rail[0], editor.site, data).map(figure).join(", ");
  const studs = rail.length > 1 ? `${rail.length} studs at ${Number(direction.toFixed(1))}°, the first` : "1 stud,";
  return `Rail ${index + 1}: ${studs} at (${first}), ${clear} ${unit} from the face`;
}

export function drawHandles() {
  const plan = sheet.querySelector("svg.plan");
  if (plan) {
    const focused = sheet.contains(document.activeElement) && document.activeElement.matches(".rail-handle");
    const em = textHeightOf(plan);
    drawOverlay(
      plan,
      "rail-handles",
      editor.site?.studs.map((rail, index) => rail.length > 0 && handle(index, em)),
    );
    if (focused) focusSelectedRail();
  }
  sheet.dispatchEvent(new Event("rails"));
}

// A handle shows its own studs where it is selected, or where the server could not draw them.
function handle(index, em) {
  const selected = index === editor.selected;
  const rail = (selected && editor.dragged) || editor.site.studs[index];
  const attributes = {
    class: `handle rail-handle${selected ? " selected" : ""}${editor.site.faulty.includes(index) ? " faulty" : ""}`,
    tabindex: 0,
    role: "application",
    "aria-label": describeRail(index, rail),
    "aria-describedby": "rail-keys",
    "data-key": `rail ${index}`,
    "data-rail": index,
  };
  const line = pathThrough([rail[0], rail.at(-1)]);
  const shown = selected || !editor.site.frozen;
  return svgElement(
    "g",
    attributes,
    svgElement("path", { class: "grip", d: line }),
    shown && [svgElement("path", { class: "strip", d: line }), rail.map((stud) => circleAt(stud, 0.3 * em))],
    selected && circleAt(endGripOf(rail, em), 0.5 * em, { class: "end" }),
  );
}

// The grip that lengthens and turns a rail stands beyond its last stud, so that a rail of one stud can be moved too.
const endGripOf = (rail, em) =>
  shapes.plus(rail.at(-1), shapes.rotated([1.4 * em, 0], shapes.directionOf(rail, editor.site.faces)));

export function usualSpacing() {
  const spaced = readableRails().find((rail) => rail.length > 1);
  return spaced ? shapes.distance(...spaced.slice(-2)) : (editor.site.first_rail?.spacing ?? ANY_SPACING);
}

// Replaces the selected rail by what `change` makes of it. Edits of one `kind` in quick succession are undone together.
export function changeRail(change, kind = null) {
  const { site, selected } = editor;
  if (!isEditable() || !selectedRail()) return;
  const [before, after] = [selectedRail(), change(selectedRail())];
  if (after.length !== before.length || after.some((stud, index) => shapes.distance(stud, before[index]) > 1e-6)) {
    site.studs[selected] = after;
    edit((data) => putRail(data, site, selected, after), "plan", kind && `rail ${selected} ${kind}`);
  }
  drawHandles();
}

export const moveRail = (by) => changeRail((rail) => shapes.movedTo(rail, shapes.plus(rail[0], by)), "moved");

export const turnRail = (degrees) => changeRail((rail) => shapes.turnedBy(rail, degrees, editor.site.faces), "turned");

export const lengthenRail = (studs) =>
  changeRail((rail) => shapes.withStuds(rail, rail.length + studs, usualSpacing(), editor.site.faces));

export const snapRail = () =>
  changeRail((rail) => {
    const others = readableRails().filter((other) => other !== rail);
    return shapes.movedTo(rail, shapes.inLineWith(others, rail[0], editor.site.faces));
  });

// Adds a rail that starts at a point. Without one, it goes beside the selected rail, or else into the widest gap.
export function addRail(point = null) {
  if (!isEditable()) return;
  const [{ site }, rails] = [editor, readableRails()];
  if (!rails.length && !site.first_rail) return;
  let [like, rail] = [null, rails.length ? null : shapes.firstRail(site.first_rail, site.faces)];
  if (point) {
    like = shapes.nearestRail(rails, point);
    rail = shapes.copyAt(like ?? rail, point, site.faces);
  } else if (rails.length) {
    const bay = bayToFill(rails).toSorted((...pair) => pair[1].length - pair[0].length);
    [like] = bay;
    rail = shapes.copyBeside(like, bay[1], site.faces);
  }
  editor.selected = site.studs.push(rail) - 1;
  site.marks = [];
  edit((data) => putRail(data, site, editor.selected, rail, site.studs.indexOf(like)), "plan");
  drawHandles();
  focusSelectedRail();
}

function bayToFill(rails) {
  const among = selectedRail() ? [selectedRail()] : rails;
  const railsAt = ({ points }) => [points[0], points.at(-1)].map((end) => shapes.nearestRail(rails, end));
  const marked = editor.site.marks.filter((mark) => mark.too_wide).map(railsAt);
  const gap = marked.find((bay) => bay[0] !== bay[1] && bay.some((rail) => among.includes(rail)));
  return gap ?? shapes.widestBay(rails, among, editor.site.faces) ?? among.slice(0, 1);
}

// Deletes the selected rail. The focus goes to the next one if it was on the plan, and otherwise to "Add rail".
export function deleteRail() {
  const { site, selected } = editor;
  if (!isEditable() || !selectedRail()) return;
  const onPlan = sheet.contains(document.activeElement);
  site.studs.splice(selected, 1);
  site.faulty = [];
  edit((data) => removeRail(data, site, selected), "plan");
  if (!site.studs.length) lockRails();
  selectRail(onPlan && site.studs[selected % site.studs.length]?.length ? selected % site.studs.length : null);
  if (editor.selected === null) byId("add-rail").focus();
}

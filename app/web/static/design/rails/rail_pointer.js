// Selects, drags and adds rails by pointer. The case changes only when a rail is let go, so a drag is undone at once.

import { byId } from "../../shared/dom.js";
import { current } from "../../shared/store.js";
import { gridOf } from "../drag_handles.js";
import { DRAG_THRESHOLD, holdView, releaseView } from "../plan_frame.js";
import { putRail } from "./listed_rails.js";
import * as rails from "./rail_editor.js";
import * as shapes from "./rail_shapes.js";

const sheet = byId("drawing");
const { editor } = rails;
// How near, in pixels, a rail must come to a position to snap to it.
const SNAP_REACH = 6;
let [drag, pressedOnPaper] = [null, false];

function pointOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(sheet.firstElementChild.getScreenCTM().inverse());
  return [x, -y];
}

const reachOf = ({ altKey }) => (altKey ? 0 : SNAP_REACH / sheet.firstElementChild.getScreenCTM().a);

// Returns the place for a first stud: on the grid, and in line with the other rails. Alt leaves out the second.
function snapped(point, event) {
  const { size, step } = gridOf(current());
  const grid = size * (event.altKey ? step / 8 : step);
  const onGrid = point.map((part) => Math.round(part / grid) * grid);
  return shapes.inLineWith(rails.readableRails(), onGrid, editor.site.faces, reachOf(event));
}

function draggedRail(event) {
  const [rail, by, reach] = [rails.selectedRail(), shapes.minus(pointOf(event), drag.from), reachOf(event)];
  if (drag.byEnd) {
    const step = event.altKey ? 1 : shapes.TURN_STEP;
    const how = { spacing: rails.usualSpacing(), faces: editor.site.faces, reach, step };
    return shapes.pulledTo(rail, shapes.plus(rail.at(-1), by), how);
  }
  return Math.hypot(...by) <= reach ? rail : shapes.movedTo(rail, snapped(shapes.plus(rail[0], by), event));
}

// Starts to listen. `check` is given each case that a drag would make, and null to go back to the real one.
export function listenToPointer(check) {
  const finish = (keep) => {
    const [held, begun] = [editor.dragged, drag?.begun];
    [drag, editor.dragged] = [null, null];
    if (!begun) return;
    const before = current();
    if (keep && held) rails.changeRail(() => held);
    if (current() === before) check(null);
    rails.drawHandles();
    releaseView();
  };

  sheet.addEventListener("pointerdown", (event) => {
    const handle = event.target.closest(".rail-handle");
    pressedOnPaper = !event.target.closest(".handle, a");
    if (event.button !== 0) return;
    if (!handle) return void (editor.selected !== null && !event.target.closest("a") && rails.selectRail(null));
    event.preventDefault();
    const [byEnd, pixel] = [event.target.matches(".end"), [event.clientX, event.clientY]];
    rails.selectRail(Number(handle.dataset.rail));
    rails.focusSelectedRail();
    if (!rails.isEditable()) return;
    drag = { from: pointOf(event), pixel, byEnd };
    sheet.setPointerCapture(event.pointerId);
  });

  sheet.addEventListener("pointermove", (event) => {
    if (!drag) return;
    if (!rails.isEditable() || !rails.selectedRail()) return finish(false);
    if (!drag.begun && shapes.distance([event.clientX, event.clientY], drag.pixel) < DRAG_THRESHOLD) return;
    if (!drag.begun) holdView();
    drag.begun = true;
    const rail = draggedRail(event);
    if (String(rail) === String(editor.dragged)) return;
    editor.dragged = rail;
    rails.drawHandles();
    const trial = structuredClone(current());
    putRail(trial, editor.site, editor.selected, rail);
    check(trial);
  });

  sheet.addEventListener("pointerup", () => finish(true));
  sheet.addEventListener("lostpointercapture", () => finish(false));
  // While a rail is held, Escape puts it back and no other key acts.
  const onKey = (event) => {
    if (!drag?.begun) return;
    event.stopPropagation();
    event.preventDefault();
    if (event.key === "Escape") finish(false);
  };
  addEventListener("keydown", onKey, { capture: true });

  sheet.addEventListener("dblclick", (event) => {
    if (pressedOnPaper && rails.isEditable()) rails.addRail(snapped(pointOf(event), event));
  });
}

// What can be moved on the plan, and the field of the case that each move changes.

import { get, set } from "./field_paths.js";

const OUTWARDS = { east: [1, 0], north: [0, 1], west: [-1, 0], south: [0, -1] };

// Returns the case's grid: `size` is its unit of length in the drawing's mm, and `step` a round figure of that unit.
export const gridOf = ({ units }) => (units === "us" ? { size: 25.4, step: 0.5 } : { size: 1, step: 10 });

const ARROWS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };

// Returns how far an arrow key moves something, as [east, north] in mm; or undefined for any other key.
export function arrowMove({ key, shiftKey }, data) {
  const { size, step } = gridOf(data);
  return ARROWS[key]?.map((part) => part * size * step * (shiftKey ? 10 : 1));
}

export const MOVABLE = "[data-opening], [data-edge], [data-notch], [data-step]";

// Returns the handle of a movable SVG group. It has one or two `fields`, each with the value that is `drawn` and the
// `way` in which that value grows on the plan.
export function handleOf(group) {
  const { opening, edge, notch, step, x, y, gap } = group.dataset;
  if (opening) {
    const at = ["openings", Number(opening), "at"];
    const fields = [
      { path: [...at, 0], drawn: Number(x), way: OUTWARDS.east },
      { path: [...at, 1], drawn: Number(y), way: OUTWARDS.north },
    ];
    return { key: `opening ${Number(opening) + 1}`, fields };
  }
  const side = edge ?? notch ?? step;
  const axis = OUTWARDS[side][0] ? "x" : "y";
  if (step) {
    const way = axis === "x" ? OUTWARDS.east : OUTWARDS.north;
    const drawn = Math.round(group.getBBox()[axis] * 100) / 100;
    return { key: "step", axis, fields: [{ path: ["slab", "step", "at"], drawn, way }] };
  }
  const field = { path: edge ? ["edges", side] : ["notch", axis], drawn: Number(gap), way: OUTWARDS[side] };
  return { key: `${side} ${edge ? "edge" : "side of the notch"}`, axis, fields: [{ ...field, least: edge && 0 }] };
}

// Returns the values of a handle's fields in mm. A value that was typed with a unit is taken as it is drawn.
export const valuesOf = (handle, data) =>
  handle.fields.map(({ path, drawn }) =>
    typeof get(data, path) === "number" ? get(data, path) * gridOf(data).size : drawn,
  );

// Moves a handle in the case by [east, north] in mm, from the values `from`. A dragged value snaps to the grid.
export function move(handle, data, from, by, dragged) {
  const { size, step } = gridOf(data);
  handle.fields.forEach(({ path, way, least }, index) => {
    const value = (from[index] + by[0] * way[0] + by[1] * way[1]) / size;
    const rounded = dragged ? Math.round(value / step) * step : Number(value.toFixed(6));
    set(data, path, Math.max(rounded, least ?? -Infinity));
  });
}

// Returns how far the feature's position in the case is from where it is drawn, as [east, north].
export function offsetOf(handle, data) {
  const moved = valuesOf(handle, data).map((value, index) => value - handle.fields[index].drawn);
  return [0, 1].map((axis) => handle.fields.reduce((sum, { way }, index) => sum + way[axis] * moved[index], 0));
}

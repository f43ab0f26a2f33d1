// Writes a change to one rail into the case. `site` is the server's account of the plan's rails, with the layout that
// it would fix as `frozen`.

import { gridOf } from "../drag_handles.js";
import { bearing, distance, minus, plus, rotated } from "./rail_shapes.js";

// A designed rail may stand exactly at a limit, so only the last bits of a figure are rounded away.
const tidy = (number) => Number(number.toFixed(Math.abs(number - number.toFixed(4)) < 1e-8 ? 4 : 10)) + 0;

// Returns a point of the drawing in the plan's axes and the case's units.
export const asTyped = (point, { origin, angle }, data) =>
  plus(origin, rotated(point, angle)).map((part) => tidy(part / gridOf(data).size));

function typedRail(rail, site, data) {
  const [run, gaps] = [minus(rail.at(-1), rail[0]), rail.length - 1];
  if (!gaps || rail.some((stud, index) => distance(stud, plus(rail[0], run, index / gaps)) > 1e-6)) {
    return { studs: rail.map((stud) => asTyped(stud, site, data)) };
  }
  return {
    at: asTyped(rail[0], site, data),
    direction: tidy(tidy(bearing(run) + site.angle + 360) % 360),
    studs: rail.length,
    spacing: tidy(Math.hypot(...run) / gaps / gridOf(data).size),
  };
}

// Returns the case's list of rails. A case that has none is first given the layout that is drawn.
function listOf(data, site) {
  if (!Array.isArray(data.reinforcement?.rails)) {
    data.reinforcement = structuredClone(site.frozen ?? { ...site.first_rail.reinforcement, rails: [] });
  }
  return data.reinforcement.rails;
}

// Puts a rail at an index of the list. Its studs are of the size of those of the rail at the index `like`.
export function putRail(data, site, index, rail, like = index) {
  const list = listOf(data, site);
  const { diameter, height } = list[like] ?? {};
  list[index] = { ...typedRail(rail, site, data), ...(diameter && { diameter }), ...(height && { height }) };
}

// Without its last rail the slab is checked as it is, and nothing is designed in its place.
export function removeRail(data, site, index) {
  const list = listOf(data, site);
  const [{ diameter }] = list.splice(index, 1);
  if (!list.length) data.reinforcement = { kind: "none" };
  else if (diameter && !list.some((rail) => rail.diameter)) data.reinforcement.diameter ??= diameter;
}

export function withoutHeights(reinforcement) {
  const without = ({ height, ...rest }) => rest;
  return { ...without(reinforcement), rails: reinforcement.rails.map(without) };
}

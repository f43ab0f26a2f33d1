// Moves, turns, lengthens and snaps a rail, which is the list of its studs as [x, y] in mm, from the support outwards.
// `faces` are the outlines from which rails are set out, the outermost first.

export const plus = (point, way, times = 1) => [point[0] + way[0] * times, point[1] + way[1] * times];
export const minus = (point, other) => plus(point, other, -1);
export const distance = (point, other) => Math.hypot(...minus(point, other));
export const bearing = ([x, y]) => (Math.atan2(y, x) * 180) / Math.PI;
const heading = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
const anticlockwise = (from, to) => (((to - from) % 360) + 360) % 360;
const least = (items, size) => items.reduce((best, item) => (size(item) < size(best) ? item : best), items[0]);

export const TURN_STEP = 5;
export const MOST_STUDS = 60;
// Two rails that are further apart round the support than this many degrees have no place between them.
const WIDEST_BAY = 120;

export function rotated([x, y], degrees) {
  const [cosine, sine] = heading(degrees);
  return [x * cosine - y * sine, x * sine + y * cosine];
}

// Returns a point's distance from a face, which is negative inside it, and the direction that leads away from it.
function offsetFrom({ core, radius }, point) {
  const sides = core.map((start, index) => [start, minus(core[(index + 1) % core.length], start)]);
  const feet = sides.map(([start, run]) => {
    const [x, y] = minus(point, start);
    return plus(start, run, Math.min(1, Math.max(0, (x * run[0] + y * run[1]) / (run[0] ** 2 + run[1] ** 2) || 0)));
  });
  const foot = least(feet, (each) => distance(each, point));
  const leftOf = ([start, run]) => run[0] * (point[1] - start[1]) > run[1] * (point[0] - start[0]);
  const inside = core.length > 2 && sides.every(leftOf);
  return {
    clear: (inside ? -1 : 1) * distance(point, foot) - radius,
    outward: bearing(inside ? minus(foot, point) : minus(point, foot)),
  };
}

const faceAt = (faces, point) => faces.find((face) => offsetFrom(face, point).clear > 0) ?? faces.at(-1);
const offsetAt = (faces, point) => offsetFrom(faceAt(faces, point), point);
export const clearanceOf = (rail, faces) => offsetAt(faces, rail[0]).clear;

function atClearance(face, point, wanted) {
  const { clear, outward } = offsetFrom(face, point);
  return plus(point, heading(outward), wanted - clear);
}

export const directionOf = (rail, faces) =>
  rail.length > 1 ? bearing(minus(rail.at(-1), rail[0])) : offsetAt(faces, rail[0]).outward;

export const movedTo = (rail, first) => rail.map((stud) => plus(first, minus(stud, rail[0])));

export function turnedTo(rail, direction) {
  return rail.map((stud) => plus(rail[0], heading(direction), distance(stud, rail[0])));
}

// Returns the rail turned to the next multiple of `step` degrees, which is anticlockwise if it is positive.
export const turnedBy = (rail, step, faces) =>
  turnedTo(rail, (Math.floor(directionOf(rail, faces) / step + 1e-6) + 1) * step);

// Returns the rail with this many studs. Those that are added keep its outermost spacing, or else `spacing`.
export function withStuds(rail, count, spacing, faces) {
  const [way, apart] = [heading(directionOf(rail, faces)), rail.length > 1 ? distance(...rail.slice(-2)) : spacing];
  const length = Math.min(Math.max(count, 1), MOST_STUDS);
  return Array.from({ length }, (_, index) => rail[index] ?? plus(rail.at(-1), way, (index + 1 - rail.length) * apart));
}

// Returns the rail with its last stud as near to a point as whole studs allow. It keeps its direction if the point is
// within `reach` of that line, and otherwise takes a multiple of `step` degrees.
export function pulledTo(rail, point, { spacing, faces, reach, step }) {
  const [length, wanted, own] = [distance(point, rail[0]), bearing(minus(point, rail[0])), directionOf(rail, faces)];
  const longest = withStuds(rail, MOST_STUDS, spacing, faces);
  const last = least(longest, (stud) => Math.abs(distance(stud, rail[0]) - length));
  const pulled = longest.slice(0, longest.indexOf(last) + 1);
  return distance(point, plus(rail[0], heading(own), length)) <= reach
    ? pulled
    : turnedTo(pulled, Math.round(wanted / step) * step);
}

// Returns a place for a first stud: as far from the face as that of one of the `rails`, if that is within `reach`.
export function inLineWith(rails, point, faces, reach = Infinity) {
  const [face, { clear }] = [faceAt(faces, point), offsetAt(faces, point)];
  const clearances = rails.filter((rail) => faceAt(faces, rail[0]) === face).map((rail) => clearanceOf(rail, faces));
  const nearest = least(
    clearances.filter((each) => each > 0),
    (each) => Math.abs(each - clear),
  );
  return Math.abs(nearest - clear) <= reach ? atClearance(face, point, nearest) : point;
}

export const nearestRail = (rails, point) =>
  least(rails, (rail) => Math.min(...rail.map((stud) => distance(stud, point))));

// Returns a copy of a rail that starts at a point, and runs straight away from the face.
export const copyAt = (rail, point, faces) => turnedTo(movedTo(rail, point), offsetAt(faces, point).outward);

// Returns a rail to the east of the outermost face.
export function firstRail({ first, spacing, studs }, faces) {
  const east = Math.max(...faces[0].core.map(([x]) => x)) + faces[0].radius + first;
  return withStuds([atClearance(faces[0], [east, 0], first)], studs, spacing, faces);
}

// Returns the widest bay that has one of the rails `among` at a side, as its two rails; or undefined.
export function widestBay(rails, among, faces) {
  const sweep = ([rail, next]) => anticlockwise(bearing(rail.at(-1)), bearing(next.at(-1)));
  const bays = rails.flatMap((rail) => {
    const others = rails.filter((other) => other !== rail && faceAt(faces, other[0]) === faceAt(faces, rail[0]));
    return others.length ? [[rail, least(others, (other) => sweep([rail, other]))]] : [];
  });
  const open = bays.filter((bay) => sweep(bay) < WIDEST_BAY && bay.some((rail) => among.includes(rail)));
  return least(open, ([rail, next]) => -Math.round(distance(rail.at(-1), next.at(-1))));
}

// Returns a copy of `rail` halfway to `other`; or, if there is no other, an eighth of a turn further round.
export function copyBeside(rail, other, faces) {
  const [face, clear] = [faceAt(faces, rail[0]), clearanceOf(rail, faces)];
  const [from, to] = [rail, other ?? rail].map((each) => directionOf(each, faces));
  if (!other || Math.abs(anticlockwise(from, to) - 180) < 180 - WIDEST_BAY) {
    return copyAt(rail, atClearance(face, rotated(rail[0], 45), clear), faces);
  }
  const middle = plus(rail[0], minus(atClearance(face, other[0], clear), rail[0]), 0.5);
  return turnedTo(movedTo(rail, atClearance(face, middle, clear)), bearing(plus(heading(from), heading(to))));
}

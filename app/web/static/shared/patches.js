// Finds and applies differences between plain data. A list counts as one value, since its items have no identity.

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export function same(one, other) {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  if (Array.isArray(one) !== Array.isArray(other)) return false;
  return keysOf(one, other).every((key) => same(own(one, key), own(other, key)));
}

const keysOf = (one, other) => [...new Set([...Object.keys(one), ...Object.keys(other)])];
const own = (data, key) => (typeof data === "object" && data && Object.hasOwn(data, key) ? data[key] : undefined);

export const valueAt = (data, path) => path.reduce(own, data);

// Returns each change as {path, was, value}. What is absent is undefined.
export function differences(was, value, path = []) {
  if (was === value) return [];
  if (!isMapping(was) || !isMapping(value)) return same(was, value) ? [] : [{ path, was, value }];
  return keysOf(was, value).flatMap((key) => differences(own(was, key), own(value, key), [...path, key]));
}

// Returns a copy with one value set, or deleted if it is undefined. The copy shares all else with the original.
export function withValue(data, [key, ...rest], value) {
  if (key === undefined) return value;
  const copy = { ...(isMapping(data) ? data : {}), [key]: withValue(own(data, key), rest, value) };
  if (copy[key] === undefined) delete copy[key];
  return copy;
}

// Returns whether a change can be made to `data` without undoing a different change to the same place.
export const fits = (data, { path, was, value }) =>
  isMapping(valueAt(data, path.slice(0, -1))) && [was, value].some((each) => same(each, valueAt(data, path)));

export const patched = (data, changes) => changes.reduce((each, { path, value }) => withValue(each, path, value), data);

export const reversed = (changes) =>
  changes.map(({ path, was, value }) => ({ path, was: value, value: was })).reverse();

// Returns a short text that differs wherever the data does.
export function stampOf(data) {
  const text = JSON.stringify(data);
  let [one, other] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    one = Math.imul(one ^ text.charCodeAt(at), 0x01000193);
    other = Math.imul(other ^ (other >>> 15) ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return `${one >>> 0}-${other >>> 0}`;
}

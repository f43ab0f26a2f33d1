// Reads and writes a case by the path of a field, such as ["loads", 0, "V"].

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// Writes a path as the server names a field: loads[0].V.
export const fieldName = (path) =>
  path
    .map((part) => (typeof part === "number" ? `[${part}]` : `.${part}`))
    .join("")
    .slice(1);

export const get = (data, path) =>
  path.reduce(
    (part, key) => (typeof part === "object" && part && Object.hasOwn(part, key) ? part[key] : undefined),
    data,
  );

// Sets a field, or deletes it if `value` is undefined. Anything on the path that is not a container is replaced by one.
export function set(data, path, value) {
  const [key, ...rest] = path;
  if (!rest.length) {
    if (value === undefined) delete data[key];
    else data[key] = value;
    return;
  }
  if (typeof get(data, [key]) !== "object" || data[key] === null) {
    if (value === undefined) return;
    data[key] = typeof rest[0] === "number" ? [] : {};
  }
  set(data[key], rest, value);
}

// Decides which fields of the form are shown, and sets values aside when the user switches to another shape or way. A
// way is one of several sets of fields that say the same thing, such as moments or eccentricities.

import { current, openKey } from "../../shared/store.js";
import { fieldName, get } from "../field_paths.js";

const chosen = new Map();
const setAside = new Map();
const RAILS = "rails of ";

// Rails are too much work to lose, so with `keepRails` they wait for their connection to be opened again.
export function forgetSetAsideValues(keepRails) {
  chosen.clear();
  for (const place of setAside.keys()) {
    if (!place.startsWith(RAILS) || (!keepRails && place.startsWith(RAILS + openKey()))) setAside.delete(place);
  }
}

// Returns whether the case has a value for a field. Two fields share a key where it takes a number or a list.
export function hasValue(field, fields, data) {
  const value = get(data, [field.key]);
  const shared = fields.some((other) => other !== field && other.key === field.key);
  return value !== undefined && (!shared || Array.isArray(value) === (field.kind === "list"));
}

// Returns the way that covers most of what is filled in; among equals, the one last shown.
export function wayOf(ways, fields, data, path) {
  const place = fieldName([...path, ways.id]);
  const filled = (way) => fields.filter((f) => ways.ways[way].includes(f.id) && hasValue(f, fields, data)).length;
  const candidates = [chosen.get(place), ...Object.keys(ways.ways)].filter(Boolean);
  chosen.set(
    place,
    candidates.reduce((best, way) => (filled(way) > filled(best) ? way : best)),
  );
  return chosen.get(place);
}

function meetsCondition(field, fields, data) {
  const value = (key) => get(data, [key]) ?? fields.find((other) => other.key === key).default;
  return Object.entries(field.when).every(([key, allowed]) => allowed.includes(value(key)));
}

const waySwitchOf = (field, fields) => fields.find((other) => Object.values(other.ways).flat().includes(field.id));

// Returns whether a field is shown. One with a value always is, since that value would still count.
export function isShown(field, fields, data, path) {
  if (hasValue(field, fields, data)) return true;
  const ways = waySwitchOf(field, fields);
  if (ways && meetsCondition(ways, fields, data) && !ways.ways[wayOf(ways, fields, data, path)].includes(field.id))
    return false;
  return meetsCondition(field, fields, data);
}

// Sets aside or restores the values of the fields that depend on `key`, after that has changed.
export function updateDependentFields(key, fields, data, path) {
  const dependent = fields.filter((field) => key in field.when && field.kind !== "ways");
  swapValues(dependent, (field) => meetsCondition(field, fields, data), fields, data, path);
}

export function switchWay(ways, way, fields, data, path) {
  chosen.set(fieldName([...path, ways.id]), way);
  const members = fields.filter((field) => waySwitchOf(field, fields) === ways);
  const wanted = (field) => ways.ways[way].includes(field.id);
  const hadValues = members.some((field) => !wanted(field) && data[field.key]);
  swapValues(members, wanted, fields, data, path);
  if (ways.required && hadValues && members.filter(wanted).every(({ key }) => data[key] === undefined))
    for (const { key } of members.filter(wanted)) data[key] = "?";
  for (const field of members.filter(wanted)) if (field.first) data[field.key] ??= structuredClone(field.first);
}

function swapValues(members, wanted, fields, data, path) {
  const owner = path[0] === "reinforcement" ? `${RAILS}${openKey()} ${current().units} ` : "";
  const place = (field) => owner + fieldName([...path, field.id]);
  for (const field of members.filter((member) => !wanted(member) && hasValue(member, fields, data))) {
    setAside.set(place(field), data[field.key]);
    delete data[field.key];
  }
  for (const field of members.filter((member) => wanted(member) && setAside.has(place(member)))) {
    if (data[field.key] !== undefined) continue;
    data[field.key] = setAside.get(place(field));
    setAside.delete(place(field));
  }
}

// The badges, bars and links that all views share. A verdict always has a sign and a word as well as a colour.

import { h } from "./dom.js";

const STATUSES = {
  ok_unreinforced: { tone: "pass", sign: "✓", word: "No shear reinforcement required" },
  ok_reinforced: { tone: "pass", sign: "✓", word: "Passes reinforced" },
  fails: { tone: "fail", sign: "✕", word: "FAILS" },
  invalid: { tone: "notice", sign: "!", word: "Not checked" },
};

export const lookOf = (status) => STATUSES[status];

export function statusBadge(status, text, sign = STATUSES[status].sign) {
  const { tone, word } = STATUSES[status];
  return h(`span.status.${tone}`, {}, h("span.sign", { "aria-hidden": "true" }, sign), text ?? word);
}

export const toneOf = (status) => STATUSES[status].tone;

export const cautionBadge = (cautions = []) =>
  cautions.length > 0 && [" ", h("span.tag.notice", { title: cautions.map(({ text }) => text).join("\n") }, "caution")];

export const checkBadge = (passed) => (passed ? h("span.tag.pass", {}, "OK") : h("span.tag.fail", {}, "FAIL"));

// Draws a utilisation bar, whose track runs to 1.25 with a line at 1.
export function utilisationBar({ utilisation, passed }) {
  const filled = h("span");
  filled.style.width = `${Math.min((utilisation ?? Infinity) / 1.25, 1) * 100}%`;
  return h(`span.bar.${passed ? "pass" : "fail"}`, { "aria-hidden": "true" }, filled);
}

export function originBadge(origin) {
  if (origin === "override") return h("span.tag.override", {}, "overridden");
  return origin === "default" && h("span.tag.notice", {}, "default");
}

// Returns the address of a value in the Audit view. `under` may name a load, and a code and a method other than the
// case's.
export function auditLink(name, under = {}) {
  const query = new URLSearchParams(Object.entries(under).filter(([, value]) => value)).toString();
  return `#audit/${encodeURIComponent(name)}${query && `?${query}`}`;
}

// Marks a view as "current", "stale" or "failed". One that is not current is dimmed and shows `text`.
export function setViewState(view, state, text = "Updating…") {
  view.dataset.state = state;
  view.querySelector(".pending").textContent = state === "current" ? "" : text;
  for (const part of view.querySelectorAll(".result")) part.setAttribute("aria-busy", state === "stale");
}

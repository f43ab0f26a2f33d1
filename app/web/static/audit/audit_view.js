// The Audit view: one value's formula, numbers and clause, between what it uses and what uses it.

import { addItem } from "../design/form/form.js";
import { Channel, viewChannel } from "../shared/api_client.js";
import { auditLink, cautionBadge, checkBadge, originBadge, statusBadge } from "../shared/badges.js";
import { button, byId, fill, h, showNotice } from "../shared/dom.js";
import { current } from "../shared/store.js";

const LONGEST_TRAIL = 7;
const MATCHES = { by_symbol: "With this symbol", by_clause: "From this clause", by_words: "With these words" };
const filter = byId("audit-filter");
// `found` is the server's answer to the search, and null while the field is empty.
let [asked, trace, trail, found] = [{ under: {} }, null, [], null];
let [searching, openFirst] = [false, false];

const search = new Channel(
  "find",
  (answer, isCurrent) => {
    if (!isCurrent) return;
    [found, searching] = [answer, false];
    drawEntries();
    if (openFirst) openFirstMatch();
  },
  (error) => showNotice(error.message),
);

const channel = viewChannel(byId("audit"), "trace", (answer, isCurrent) => {
  if (!isCurrent) return;
  trace = answer;
  const { step, loads, load } = trace;
  if (step) {
    const before = trail.findIndex((earlier) => earlier.name === step.name && earlier.load === load);
    trail = [...(before < 0 ? trail : trail.slice(0, before)), { ...step, load }].slice(-LONGEST_TRAIL);
  }
  fill(
    byId("audit-load"),
    loads.map((name) => h("option", { value: name, selected: name === load }, name)),
  );
  fill(
    byId("trail"),
    trail.map(({ name, symbol, title, load: own }) =>
      h("a", { href: link(name, own), html: symbol, "aria-label": title || name }),
    ),
  );
  byId("audit-load").title = load;
  const lostFocus =
    byId("step").contains(document.activeElement) || byId("neighbours").contains(document.activeElement);
  drawEntries();
  fill(
    byId("step"),
    contextLine(),
    step
      ? working(step)
      : h(
          "p.panel.notice",
          {},
          trace.message,
          trace.summary.faults.map(({ text }) => h("p", {}, text)),
        ),
  );
  fill(
    byId("neighbours"),
    step && [
      neighbours("Uses", step.uses, "Nothing: it is given, or a constant."),
      neighbours("Used by", step.used_by, "No other value or check."),
    ],
  );
  // A screen reader takes a formula as one thing, so it can hold no link. The keyboard has the same names under Uses.
  for (const anchor of byId("step").querySelectorAll('math a[href^="#audit/"]')) {
    anchor.dataset.name = anchor.getAttribute("href").split("/")[1];
    anchor.removeAttribute("href");
  }
  askForMatches();
  if (!byId("entries").contains(document.activeElement))
    byId("entries").querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
  if (lostFocus || document.activeElement === document.body) byId("step").focus({ preventScroll: true });
});

const link = (name, load = trace.load) => auditLink(name, { ...asked.under, load });

byId("step").addEventListener("click", ({ target }) => {
  const name = target.closest("math a")?.dataset.name;
  if (name) location.hash = link(name);
});

function entry({ name, symbol, title, shown, origin, passed }) {
  const check = passed !== null;
  return h(
    "a.entry",
    {
      href: link(name),
      "data-key": name,
      title: `${name}: ${title || shown}`,
      "aria-current": name === trace.step?.name && "true",
    },
    h(
      "span.what",
      {},
      !check && h("span", { html: symbol }),
      h(check ? "span" : "span.quiet", {}, title || (check && name)),
    ),
    check ? checkBadge(passed) : originBadge(origin),
    h("b", {}, shown),
  );
}

// Returns the entries under their headings: the packs' sections, or else the ways in which they match the search.
function sectionsOfEntries() {
  const entries = trace?.entries ?? [];
  const sections = new Map();
  for (const [way, title] of found ? Object.entries(MATCHES) : []) {
    const matching = entries.filter(({ name }) => found[way].includes(name));
    if (matching.length) sections.set(title, matching);
  }
  for (const each of found ? [] : entries) sections.set(each.section, [...(sections.get(each.section) ?? []), each]);
  return [...sections];
}

function drawEntries() {
  const sections = sectionsOfEntries().map(([title, entries]) =>
    h("section", {}, h("h2", {}, title || "Further rules"), entries.map(entry)),
  );
  const none = found && !sections.length && "No value or check under this load has that symbol, clause or word.";
  fill(byId("entries"), sections, none && h("section", {}, h("p.quiet", { role: "status" }, none)));
}

const neighbours = (title, entries, none) =>
  h(
    "section",
    { "aria-label": title },
    h("h2", {}, title),
    entries.length ? entries.map(entry) : h("p.quiet", {}, none),
  );

function contextLine() {
  const { name, status, cautions, titles } = trace.summary;
  const own =
    asked.under.code && h("a", { href: auditLink(trace.step?.name ?? "") }, "Show it under the design's own code");
  return h(
    "p.context",
    {},
    statusBadge(status),
    cautionBadge(cautions),
    h("span", {}, [name, ...titles, trace.load].filter(Boolean).join(" · ")),
    own,
  );
}

function working(step) {
  const { title, working, remark, notes, tables } = step.typeset;
  const replaced = step.replaced.map(({ pack, clause, formula }) =>
    h("p", {}, h("code", {}, formula || "the rule"), ` from ${pack}, ${clause}`),
  );
  const source = step.taken_from;
  const facts = {
    Clause: step.clause && h("strong", {}, step.clause),
    Document: step.source,
    "Supplied by": [
      step.put_in_by || (step.origin === "given" ? "the case" : step.pack),
      source && [", as ", h("a", { href: link(source.name, source.load) }, h("code", {}, source.name))],
      " ",
      step.provisional && h("span.tag.notice", {}, "provisional"),
    ],
    Replaces: replaced.length > 0 && replaced,
    "In the pack": step.formula && h("code", {}, step.formula),
    Governs: step.governs.length > 0 && step.governs.map((side) => h("p", {}, h("code", {}, side))),
  };
  return [
    h(
      "h2.title",
      {},
      h("span", {}, h("span", { html: title }), step.where && `, ${step.where}`),
      h("code", {}, step.name),
    ),
    h("div.working", { html: working, tabindex: 0, role: "group", "aria-label": "Working" }),
    remark && h("p.quiet", { html: remark }),
    notes.map((note) => h("p", { html: note })),
    h(
      "dl",
      {},
      Object.entries(facts).map(([term, said]) => said && [h("dt", {}, term), h("dd", {}, said)]),
    ),
    tables.map((table) => h("div.pieces", { html: table })),
    step.pin !== null &&
      step.origin === "rule" &&
      !asked.under.code &&
      h(
        "p",
        {},
        button("Override this value…", () => overrideValue(step)),
      ),
  ];
}

function overrideValue({ name, pin: value }) {
  addEventListener("hashchange", () => addItem(["overrides", name], { value }), { once: true });
  location.hash = "#design";
}

function askForMatches() {
  const text = filter.value.trim();
  searching = Boolean(text && trace);
  if (searching) return search.ask({ case: auditedCase(), load: trace.load, text });
  search.cancel();
  if (!found) return;
  found = null;
  drawEntries();
}

// Opens the first match, as soon as the answer to what was typed has come.
function openFirstMatch() {
  openFirst = searching;
  if (!searching && found) byId("entries").querySelector(".entry")?.click();
}

Object.assign(filter, { placeholder: "Symbol, clause or word", maxLength: 200 });
filter.addEventListener("input", () => {
  openFirst = false;
  byId("entries").scrollTop = 0;
  askForMatches();
});
filter.addEventListener("keydown", ({ key }) => key === "Enter" && openFirstMatch());
byId("audit-load").addEventListener("change", (event) => {
  location.hash = link(asked.name ?? trace.step?.name ?? "", event.target.value);
});

function auditedCase() {
  const { code, method } = asked.under;
  return code ? { ...current(), code, method } : current();
}

const ask = () => channel.ask({ case: auditedCase(), name: asked.name || null, load: asked.under.load });

export const audit = {
  enter(name, under) {
    asked = { name, under };
    ask();
  },
  leave() {
    trail = [];
    channel.cancel();
    search.cancel();
  },
  changed: (cause, visible) => visible && ask(),
};

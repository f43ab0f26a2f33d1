// The Audit view: one value's formula, numbers and clause, between what it uses and what uses it.

import { addItem } from "../design/form/form.js";
import { viewChannel } from "../shared/api_client.js";
import { auditLink, cautionBadge, checkBadge, originBadge, statusBadge } from "../shared/badges.js";
import { button, byId, fill, h } from "../shared/dom.js";
import { current } from "../shared/store.js";

const LONGEST_TRAIL = 7;
let [asked, trace, trail] = [{ under: {} }, null, []];

const channel = viewChannel(byId("audit"), "trace", (answer, isCurrent) => {
  if (!isCurrent) return;
  trace = answer;
  const { step, loads, load } = trace;
  if (step) {
    const before = trail.findIndex((earlier) => earlier.name === step.name);
    trail = [...(before < 0 ? trail : trail.slice(0, before)), step].slice(-LONGEST_TRAIL);
  }
  fill(
    byId("audit-load"),
    loads.map((name) => h("option", { value: name, selected: name === load }, name)),
  );
  fill(
    byId("trail"),
    trail.map(({ name, symbol }) => h("a", { href: link(name), html: symbol })),
  );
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
  for (const anchor of byId("step").querySelectorAll('math a[href^="#audit/"]')) {
    anchor.setAttribute("href", link(anchor.getAttribute("href").split("/")[1]));
  }
  if (!byId("entries").contains(document.activeElement))
    byId("entries").querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
  if (lostFocus || document.activeElement === document.body) byId("step").focus({ preventScroll: true });
});

const link = (name, load = asked.under.load) => auditLink(name, { ...asked.under, load });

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

function drawEntries() {
  const wanted = byId("audit-filter").value.trim().toLowerCase();
  const sections = new Map();
  for (const found of trace?.entries ?? []) {
    if (!`${found.name} ${found.title} ${found.section}`.toLowerCase().includes(wanted)) continue;
    sections.set(found.section, [...(sections.get(found.section) ?? []), found]);
  }
  fill(
    byId("entries"),
    [...sections].map(([title, entries]) =>
      h("section", {}, h("h2", {}, title || "Further rules"), entries.map(entry)),
    ),
  );
}

const neighbours = (title, entries, none) =>
  h(
    "section",
    { "aria-label": title },
    h("h2", {}, title),
    entries.length ? entries.map(entry) : h("p.quiet", {}, none),
  );

function contextLine() {
  const { name, status, cautions, rules } = trace.summary;
  const own =
    asked.under.code && h("a", { href: auditLink(trace.step?.name ?? "") }, "Show it under the design's own code");
  return h(
    "p.context",
    {},
    statusBadge(status),
    cautionBadge(cautions),
    h("span", {}, [name, rules, trace.load].filter(Boolean).join(" · ")),
    own,
  );
}

function working(step) {
  const { title, working, remark, notes, tables } = step.typeset;
  const replaced = step.replaced.map(({ pack, clause, formula }) =>
    h("p", {}, h("code", {}, formula || "the rule"), ` from ${pack}, ${clause}`),
  );
  const facts = {
    Clause: step.clause && h("strong", {}, step.clause),
    Document: step.source,
    "Supplied by": [
      step.origin === "given" ? "the case" : step.pack,
      " ",
      step.provisional && h("span.tag.notice", {}, "provisional"),
    ],
    Replaces: replaced.length > 0 && replaced,
    "In the pack": step.formula && h("code", {}, step.formula),
    Governs: step.governs.length > 0 && step.governs.map((side) => h("p", {}, h("code", {}, side))),
  };
  return [
    h("h2.title", {}, h("span", { html: title }), h("code", {}, step.name)),
    h("div.working", { html: working }),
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

byId("audit-filter").addEventListener("input", drawEntries);
byId("audit-load").addEventListener("change", (event) => {
  location.hash = link(asked.name ?? trace.step?.name ?? "", event.target.value);
});

function ask() {
  const { load, code, method } = asked.under;
  channel.ask({ case: code ? { ...current(), code, method } : current(), name: asked.name || null, load });
}

export const audit = {
  enter(name, under) {
    asked = { name, under };
    ask();
  },
  leave() {
    trail = [];
    channel.cancel();
  },
  changed: (cause, visible) => visible && ask(),
};

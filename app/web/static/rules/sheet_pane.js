// The sheet: every rule of a stack in order, with a search and a filter by pack.

import { fill, h, words } from "../shared/dom.js";
import { same } from "../shared/patches.js";
import { replaceAddress, rulesLink } from "./address.js";
import { askRules } from "./pack_texts.js";
import { faultPanel, linkNames, provisionalTag, ruleHeading, ruleStatement } from "./rule_markup.js";

let [query, shown, revealed] = [{}, {}, null];

const narrow = (change) => replaceAddress(rulesLink("sheet", { ...query, rule: "", ...change }));
const find = h("input", {
  id: "rule-find",
  type: "search",
  maxlength: 200,
  placeholder: "Name, symbol or clause",
  "aria-label": "Find a rule by its name, symbol or clause",
  oninput: () => narrow({ find: find.value }),
});
const method = h("select", { "aria-label": "Method", onchange: () => narrow({ method: method.value, only: "" }) });
const only = h("select", { "aria-label": "Rules of", onchange: () => narrow({ only: only.value }) });
const jump = h("select", {
  "aria-label": "Go to a section",
  onchange() {
    body.querySelectorAll("section")[jump.value]?.scrollIntoView();
  },
});
const count = h("span.quiet", { id: "rule-count", role: "status" });
const body = h("div.result.scrolled", {
  id: "rule-sheet",
  role: "region",
  "aria-label": "The rules",
  tabindex: 0,
  onclick: rememberPlace,
});

// The browser's Back then returns to the rule in which a name was followed.
function rememberPlace({ target }) {
  const [anchor, from] = [target.closest("math a"), target.closest("[data-rule]")?.dataset.rule];
  if (anchor && from) history.replaceState(null, "", rulesLink("sheet", { ...query, rule: from }));
  if (anchor) revealed = null;
}

const option = (value, text, chosen) => h("option", { value, selected: value === (chosen ?? "") }, text);

function ruleRow(rule, packs) {
  const titleOf = (id) => packs.get(id)?.title ?? id;
  const replaced = ({ pack, clause, says }, depth) =>
    h(
      "p.aside",
      {},
      h("b", {}, depth ? "Before that, " : "Replaces "),
      says ? h("code", {}, says) : "a like rule",
      ` of ${titleOf(pack)}, ${clause}.`,
    );
  return h(
    "div.rule",
    { "data-rule": rule.name, tabindex: -1 },
    h("h4", {}, ruleHeading(rule), rule.national && h("span.tag.national", {}, "national")),
    h("div", {}, ruleStatement(rule), rule.replaced.map(replaced), rule.yielded && h("p.aside", {}, rule.yielded)),
    h("span.quiet", {}, rule.unit),
    h(
      "div.cited",
      {},
      h("b", { title: rule.source }, rule.clause),
      h("span.supplier", {}, titleOf(rule.pack), provisionalTag(packs.get(rule.pack))),
    ),
  );
}

function withdrawnRow({ name, title, pack, clause }, packs) {
  return h(
    "div.rule",
    { "data-rule": name, tabindex: -1 },
    h("h4", {}, ruleHeading({ name, title: title || words(name), kind: "value" })),
    h("p.quiet", {}, "Withdrawn"),
    h("span"),
    h(
      "div.cited",
      {},
      h("b", {}, clause),
      h("span.supplier", {}, packs.get(pack).title, provisionalTag(packs.get(pack))),
    ),
  );
}

function draw(sheet) {
  const packs = new Map(sheet.packs.map((pack) => [pack.id, pack]));
  const sections = sheet.sections.map(({ title, rules }) => [title, rules.map((rule) => ruleRow(rule, packs))]);
  const found = sections.reduce((sum, [, rows]) => sum + rows.length, 0);
  if (sheet.withdrawn.length) sections.push(["Withdrawn", sheet.withdrawn.map((rule) => withdrawnRow(rule, packs))]);
  const layer = (pack) =>
    h(
      "li",
      {},
      h("a", { href: rulesLink("sheet", { pack: pack.ref }) }, pack.title),
      ` ${pack.version}`,
      provisionalTag(pack),
    );
  fill(
    body,
    sheet.faults.length > 0 && faultPanel("These rules cannot be used", sheet.faults),
    packs.size > 1 && h("ol.stack", { "aria-label": "The stack, from its base" }, sheet.packs.map(layer)),
    sheet.remarks.map((text) => h("p.panel.notice", {}, text)),
    sections.map(([title, rows]) => h("section", {}, h("h3", {}, title || "Further rules"), rows)),
    !sections.length && !sheet.faults.length && h("p.nothing", {}, "No rule matches."),
  );
  const { file, pack } = query;
  linkNames(body, (rule) => rulesLink("sheet", { file, pack, method: query.method, rule }));
  body.scrollTop = 0;
  revealed = null;
  highlight(rowOf(sheet.best));
  fill(
    only,
    option("", "Rules of every pack"),
    sheet.packs.map(({ id, title }) => option(id, `Only: ${title}`, query.only)),
  );
  fill(
    jump,
    option("", "Go to a section…"),
    sections.map(([title], index) => option(String(index), title || "Further rules")),
  );
  count.textContent = sheet.faults.length ? "" : `${found < sheet.total ? `${found} of ` : ""}${sheet.total} rules`;
}

const rowOf = (name) => (name ? body.querySelector(`[data-rule="${CSS.escape(name)}"]`) : null);

function highlight(row) {
  body.querySelector(".sought")?.classList.remove("sought");
  row?.classList.add("sought");
  row?.scrollIntoView({ block: "center" });
}

function reveal() {
  const row = rowOf(query.rule);
  if (row === revealed) return;
  highlight((revealed = row));
  row?.focus({ preventScroll: true });
}

export const sheetPane = {
  label: "Sheet",
  element: h("div.pane", {}, h("div.tools", {}, find, method, only, jump, count), body),
  prepare(subject) {
    query = subject.query;
    if (find.value !== (query.find ?? "")) find.value = query.find ?? "";
  },
  async show({ pack, library }, signal) {
    const asked = { pack: pack.ref, method: query.method, find: query.find, only: query.only };
    method.hidden = Boolean(pack.method);
    fill(
      method,
      option("", "With its default method"),
      Object.entries({ none: "no method", ...pack.methods }).map(([name, title]) =>
        option(name, `With ${title}`, query.method),
      ),
    );
    if (library !== shown.library || !same(asked, shown.asked)) {
      const sheet = await askRules("sheet", asked, signal);
      signal.throwIfAborted();
      draw(sheet);
      shown = { library, asked };
    }
    reveal();
  },
};

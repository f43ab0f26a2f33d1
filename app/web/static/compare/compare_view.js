// The Compare view: the connection under several codes, and the rules that cause each difference.

import { viewChannel } from "../shared/api_client.js";
import { auditLink, cautionBadge, checkBadge, statusBadge, utilisationBar } from "../shared/badges.js";
import { button, byId, fill, findByKey, h, words } from "../shared/dom.js";
import { current, save, state } from "../shared/store.js";

// More codes than this are set out in further tables, each beside the first, so that no column is cut off.
const MOST_IN_A_TABLE = 5;
let [codes, shown] = [[], null];

const channel = viewChannel(byId("compare"), "compare", (answer, isCurrent) => {
  if (!isCurrent) return;
  shown = answer;
  const lone = answer.columns.length < 2 && h("p.panel.notice", {}, "Tick one or more codes on the left.");
  fill(byId("compared"), lone, tables(answer), messages(answer.columns));
  fill(byId("causes"), answer.contrasts.map(contrast));
});

// It scrolls, and has nothing else that the keyboard could reach.
byId("causes").tabIndex = 0;

function drawCodes() {
  const choose = (id, method) => {
    if (method === null) delete state.compared[id];
    else state.compared[id] = method;
    save();
    ask();
  };
  const line = ({ id, title, methods, method_titles: titles }) => {
    const ticked = id in state.compared;
    const box = h("input", {
      type: "checkbox",
      value: id,
      checked: ticked,
      "data-key": id,
      onchange: () => choose(id, ticked ? null : ""),
    });
    const options = ["", ...methods, "none"].map((name) =>
      h(
        "option",
        { value: name, selected: name === state.compared[id] },
        name ? `${titles[name]} (${name})` : "The same method",
      ),
    );
    const attributes = {
      "aria-label": `Method under ${title}`,
      "data-key": `${id} method`,
      onchange: (event) => choose(id, event.target.value),
    };
    return h(
      "div.code",
      {},
      h("label", {}, box, h("span", {}, h("span", {}, title), h("span.quiet", {}, id))),
      ticked && methods.length > 0 && h("select", attributes, options),
    );
  };
  fill(byId("codes"), codes.map(line));
}

function ask() {
  // At first, an annex is set against the edition that it builds on.
  const own = codes.find(({ id }) => id === current().code);
  state.compared ??= own && own.edition !== own.id ? { [own.edition]: "" } : {};
  drawCodes();
  const others = codes
    .filter(({ id }) => id in state.compared)
    .map(({ id }) => [id, state.compared[id]].filter(Boolean).join("+"));
  channel.ask({ case: current(), codes: [...new Set([String(current().code ?? ""), ...others])] });
}

function tables({ columns, values, checks, contrasts }) {
  const count = Math.ceil(contrasts.length / MOST_IN_A_TABLE) || 1;
  const size = Math.ceil(contrasts.length / count);
  return Array.from({ length: count }, (_, number) => {
    const own = (items) => [items[0], ...items.slice(1 + number * size, 1 + (number + 1) * size)];
    const rows = (all) =>
      all.map((row) => ({ ...row, cells: own(row.cells) })).filter((row) => row.cells.some(Boolean));
    const contrasted = contrasts.slice(number * size, (number + 1) * size);
    return table({ columns: own(columns), values: rows(values), checks: rows(checks), contrasts: contrasted });
  });
}

// Returns the titles of a column's code and method, or its label if those could not be found.
const titleOf = ({ titles, label }) => titles.join("; ") || label;

const columnHeading = (column) =>
  h(
    "th",
    { scope: "col" },
    column.titles.map((title, index) => h(index ? "span.method" : "span", {}, title)),
    h("span.quiet", {}, column.rules || column.label),
  );

function table({ columns, values, checks, contrasts }) {
  const differences = contrasts.flatMap((found) => found.differences);
  const causesOf = (name) => [
    ...new Set(differences.filter((found) => found.name === name).flatMap((found) => found.causes)),
  ];
  const link = (name, index, load = columns[index].load) =>
    auditLink(name, { load, code: columns[index].code, method: columns[index].method });
  const checkLink = (check, index) =>
    h(
      "a.use",
      { href: link(check.name, index, check.load) },
      utilisationBar(check),
      h("b", {}, check.shown),
      checkBadge(check.passed),
    );
  const row = (heading, cells, name) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, heading),
      cells.map((cell) => h("td", {}, cell || "–")),
      h("td.why", {}, causeLinks(name, causesOf(name), contrasts)),
    );
  const part = (title, rows) =>
    rows.length > 0 && [h("tr", {}, h("th.part", { colspan: columns.length + 2 }, title)), rows];
  const detailing = checks.filter(({ cells }) => cells.every((cell) => !cell || (cell.passed && !cell.strength)));
  const checkRow = ({ name, title, cells }) =>
    row(
      title,
      cells.map((cell, index) => cell && checkLink(cell, index)),
      name,
    );
  const valueRow = ({ name, cells }) => {
    const { symbol, title } = cells.find(Boolean);
    const numbers = cells.map((cell, index) => cell && h("a", { href: link(cell.name, index) }, cell.shown));
    return row(h("span", { html: symbol, title }), numbers, name);
  };
  return h(
    columns.length > 3 ? "table.many" : "table",
    {},
    h(
      "thead",
      {},
      h("tr", {}, h("td.heading"), columns.map(columnHeading), h("th.why", { scope: "col" }, "Differs because of")),
    ),
    h(
      "tbody",
      {},
      row(
        "Verdict",
        columns.map((column) => [statusBadge(column.status), cautionBadge(column.cautions)]),
        "status",
      ),
      row(
        "Governs",
        columns.map((column) => column.governing?.title),
      ),
      row(
        "Location",
        columns.map((column) => column.location),
      ),
      row(
        "Layout",
        columns.map((column) => h("span", { title: column.layout }, column.reinforcement || "–")),
        "layout",
      ),
      part("Checks", checks.filter((check) => !detailing.includes(check)).map(checkRow)),
      part("Values", values.map(valueRow)),
      part("Detailing that passes, but differs", detailing.map(checkRow)),
    ),
  );
}

function causeLinks(difference, causes, contrasts, most = 2) {
  const show = (name) => {
    const naming = ({ differences }) =>
      differences.some((found) => found.name === difference && found.causes.includes(name));
    const card = findByKey(byId("causes").children[shown.contrasts.indexOf(contrasts.find(naming))], name);
    card?.scrollIntoView({ block: "center" });
    card?.focus({ preventScroll: true });
  };
  const links = (names) => names.map((name) => button(name, () => show(name), { class: "link" }));
  const rest = causes.slice(most);
  return [
    links(causes.slice(0, most)),
    rest.length > 0 && h("details", {}, h("summary", {}, `${rest.length} more`), links(rest)),
  ];
}

function messages(columns) {
  const lines = columns.flatMap((column) => {
    const { faults, cautions, messages: warnings } = column;
    const texts = [...faults.map(({ text }) => text), ...cautions.map(({ text }) => `Caution: ${text}`), ...warnings];
    const items = texts.map((text) => h("li.warning", {}, text));
    return items.length
      ? [h("h3", {}, titleOf(column), " ", h("span.quiet", {}, column.label)), h("ul", {}, items)]
      : [];
  });
  return lines.length > 0 && h("div.notes", {}, lines);
}

const abridgedList = (names, most = 4) =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

function contrast({ first, second, differences, causes }, index) {
  const side = (code, rule) =>
    h(
      "div.side-of",
      {},
      h("b", {}, code),
      h("span.quiet", {}, rule ? ` ${rule.clause}, from ${rule.pack}` : " has no such rule"),
      rule && h("code", {}, rule.says || words(rule.kind)),
    );
  const card = (cause) => {
    const moved = differences.filter((found) => found.causes.includes(cause.name) && found.name !== cause.name);
    return h(
      "article.cause",
      { tabindex: -1, "data-key": cause.name },
      h("h3", {}, h("code", {}, cause.name), " ", cause.title),
      side(first, cause.first),
      side(second, cause.second),
      cause.withdrawn && h("p.quiet", {}, `Withdrawn by ${cause.withdrawn}.`),
      moved.length > 0 && h("p.quiet", {}, `It moves ${abridgedList(moved.map((found) => found.name))}.`),
    );
  };
  const none = differences.length ? "No rule can be named, since one of them is not checked." : "No figure differs.";
  return h(
    "section",
    {},
    h("h2", {}, titleOf(shown.columns[index + 1])),
    h("p.quiet", {}, `${second} against ${first}`),
    causes.length ? causes.map(card) : h("p.quiet", {}, none),
  );
}

export const compare = {
  start(description) {
    codes = description.codes;
  },
  enter: ask,
  leave: () => channel.cancel(),
  changed: (cause, visible) => visible && ask(),
};

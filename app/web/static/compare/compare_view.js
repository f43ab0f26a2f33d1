// The Compare view: the connection under several codes, and the rules that cause each difference.

import { viewChannel } from "../shared/api_client.js";
import { auditLink, cautionBadge, checkBadge, statusBadge, utilisationBar } from "../shared/badges.js";
import { button, byId, fill, findByKey, h, words } from "../shared/dom.js";
import { current, save, state } from "../shared/store.js";

let [codes, shown] = [[], null];

const channel = viewChannel(byId("compare"), "compare", (answer, isCurrent) => {
  if (!isCurrent) return;
  shown = answer;
  const lone = answer.columns.length < 2 && h("p.panel.notice", {}, "Tick one or more codes on the left.");
  fill(byId("compared"), lone, table(answer), messages(answer.columns));
  fill(byId("causes"), answer.contrasts.map(contrast));
});

function drawCodes() {
  const choose = (id, method) => {
    if (method === null) delete state.compared[id];
    else state.compared[id] = method;
    save();
    ask();
  };
  const line = ({ id, title, methods }) => {
    const ticked = id in state.compared;
    const box = h("input", {
      type: "checkbox",
      value: id,
      checked: ticked,
      "data-key": id,
      onchange: () => choose(id, ticked ? null : ""),
    });
    const options = ["", ...methods, "none"].map((name) =>
      h("option", { value: name, selected: name === state.compared[id] }, name ? `method: ${name}` : "same method"),
    );
    const attributes = {
      "aria-label": `Method under ${id}`,
      "data-key": `${id} method`,
      onchange: (event) => choose(id, event.target.value),
    };
    return h(
      "div.code",
      {},
      h("label", {}, box, h("span", {}, h("b", {}, id), h("span.quiet", {}, title))),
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

function table({ columns, values, checks, contrasts }) {
  const differences = contrasts.flatMap((found) => found.differences);
  const causesOf = (name) => [
    ...new Set(differences.filter((found) => found.name === name).flatMap((found) => found.causes)),
  ];
  const link = (name, index, load) =>
    auditLink(name, { load, code: columns[index].code, method: columns[index].method });
  const checkLink = (check, index) =>
    h(
      "a.use",
      { href: link(check.name, index, check.load) },
      utilisationBar(check),
      h("b", {}, check.shown),
      checkBadge(check.passed),
    );
  const row = (heading, cells, name, causes = []) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, heading),
      cells.map((cell) => h("td", {}, cell || "–")),
      h("td.why", {}, causeLinks(name, causes)),
    );
  const part = (title, rows) =>
    rows.length > 0 && [h("tr", {}, h("th.part", { colspan: columns.length + 2 }, title)), rows];
  const detailing = checks.filter(({ cells }) => cells.every((cell) => !cell || (cell.passed && !cell.strength)));
  const checkRow = ({ name, cells, causes }) =>
    row(
      cells.find(Boolean).title,
      cells.map((cell, index) => cell && checkLink(cell, index)),
      name,
      causes,
    );
  const valueRow = ({ name, cells, causes }) => {
    const { symbol, title } = cells.find(Boolean);
    const numbers = cells.map((cell, index) => cell && h("a", { href: link(cell.name, index) }, cell.shown));
    return row(h("span", { html: symbol, title }), numbers, name, causes);
  };
  return h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td"),
        columns.map((column) => h("th", { scope: "col" }, column.rules || column.label)),
        h("th", {}, "Differs because of"),
      ),
    ),
    h(
      "tbody",
      {},
      row(
        "Verdict",
        columns.map((column) => [statusBadge(column.status), cautionBadge(column.cautions)]),
        "status",
        causesOf("status"),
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
        causesOf("layout"),
      ),
      part("Checks", checks.filter((check) => !detailing.includes(check)).map(checkRow)),
      part("Values", values.map(valueRow)),
      part("Detailing that passes, but differs", detailing.map(checkRow)),
    ),
  );
}

function causeLinks(difference, causes, most = 2) {
  const show = (name) => {
    const naming = ({ differences }) =>
      differences.some((found) => found.name === difference && found.causes.includes(name));
    const card = findByKey(byId("causes").children[shown.contrasts.findIndex(naming)], name);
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
  const lines = columns.flatMap(({ label, faults, cautions, messages }) =>
    [...faults.map(({ text }) => text), ...cautions.map(({ text }) => `Caution: ${text}`), ...messages].map((text) =>
      h("li.warning", {}, h("b", {}, `${label}: `), text),
    ),
  );
  return lines.length > 0 && h("ul.notes", {}, lines);
}

const abridgedList = (names, most = 4) =>
  names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");

function contrast({ first, second, differences, causes }) {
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
    h("h2", {}, `${second} against ${first}`),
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

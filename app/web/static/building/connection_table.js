// The project's table, sorted and filtered. A connection that is still to be designed shows no verdict.

import { auditLink, cautionBadge, originBadge, statusBadge, utilisationBar } from "../shared/badges.js";
import { building, isInStep } from "../shared/building_sync.js";
import { button, byId, fill, h } from "../shared/dom.js";
import { same } from "../shared/patches.js";
import { connections, meta } from "../shared/project.js";
import { openConnection, save, state } from "../shared/store.js";
import { changesSinceIssue, unedited } from "./issue.js";
import { settleButtons } from "./revision.js";
import { revert } from "./row_actions.js";
import { COLUMNS, ONLY, STATUSES, TEXT_COLUMNS, hasStatus, inOrder, passesFilters } from "./table_columns.js";

const PAGE = 300;
const FILTER_FIELDS = { least: "least", find: "text" };
const [drawn, selected] = [new WeakMap(), new Set()];
let [most, found] = [PAGE, []];

// A row that the filters hide is never acted on.
export const selectedKeys = () => found.map(({ key }) => key).filter((key) => selected.has(key));

for (const [id, key] of Object.entries(FILTER_FIELDS)) {
  byId(id).addEventListener("input", (event) => choose({ [key]: event.target.value }));
}
byId("more").addEventListener("click", () => {
  most += PAGE;
  drawTable();
});

function choose(settings) {
  Object.assign(state.table, settings);
  most = PAGE;
  save();
  drawTable();
}

export function drawTable() {
  if (!isInStep()) return;
  const { rows, done, total } = building;
  const items = connections().map(([key, record], index) => {
    const row = rows.get(key);
    return { key, index, record, row, changes: changesSinceIssue(record, row) };
  });
  if (state.table.only === "changed" && !meta().issued) state.table.only = "";
  found = items.filter((item) => passesFilters(item, state.table)).sort(inOrder(state.table));
  for (const [id, key] of Object.entries(FILTER_FIELDS)) {
    if (byId(id) !== document.activeElement) byId(id).value = state.table[key];
  }
  drawFilters(items);
  const all = h("input", {
    type: "checkbox",
    id: "select-all",
    "aria-label": "Select all that are shown",
    "data-key": "select all",
  });
  all.addEventListener("change", () =>
    select(
      found.map(({ key }) => key),
      all.checked,
    ),
  );
  fill(byId("headings"), h("th", {}, all), Object.entries(COLUMNS).map(heading));
  const none = !found.length && h("tr", {}, h("td.quiet", { colspan: 12 }, "No connection fits the filters."));
  fill(byId("rows"), none, found.slice(0, most).map(rowElement));
  byId("more").hidden = found.length <= most;
  byId("count").textContent = done < total ? `Designed ${done} of ${total}` : `${found.length} of ${total} shown`;
  Object.assign(byId("progress"), { max: total || 1, value: done, hidden: done === total });
  select([]);
}

function select(keys, wanted) {
  for (const key of keys) wanted ? selected.add(key) : selected.delete(key);
  const count = selectedKeys().length;
  for (const box of byId("rows").querySelectorAll("input")) box.checked = selected.has(box.value);
  Object.assign(byId("select-all"), {
    checked: count > 0 && count === found.length,
    indeterminate: count > 0 && count < found.length,
  });
  for (const tool of byId("with-selected").querySelectorAll("button")) tool.disabled = !count;
  byId("selected").textContent = count ? `${count} selected` : "";
}

function drawFilters(items) {
  const toggle = (key, title, has, pressed, settings) =>
    button(`${title} ${items.filter(has).length}`, () => choose(settings), {
      "aria-pressed": String(pressed),
      "data-key": key,
    });
  const { status, only } = state.table;
  fill(
    byId("statuses"),
    Object.entries(STATUSES).map(([key, title]) =>
      toggle(key, title, (item) => hasStatus(item, key), status === key, { status: key }),
    ),
  );
  const offered = Object.entries(ONLY).filter(([key]) => key !== "changed" || meta().issued);
  fill(
    byId("only"),
    offered.map(([key, { title, has }]) => toggle(key, title, has, only === key, { only: only === key ? "" : key })),
  );
}

function heading([key, { title, worstFirst }]) {
  const { by, descending } = state.table;
  const sort = () => choose({ by: key, descending: by === key ? !descending : Boolean(worstFirst) });
  return h(
    "th",
    { scope: "col", "aria-sort": by === key && (descending ? "descending" : "ascending") },
    button(title, sort, { "data-key": key }),
  );
}

// A row keeps its element while nothing in it changes, so that its notes stay open.
function rowElement(item) {
  const known = drawn.get(item.row);
  if (known?.record === item.record && known.index === item.index && same(known.changes, item.changes))
    return known.element;
  return drawn.set(item.row, { ...item, element: tableRow(item) }).get(item.row).element;
}

function notes(warnings) {
  const summary = h("summary.quiet", {}, `${warnings.length} note${warnings.length > 1 ? "s" : ""}`);
  return h(
    "details",
    {},
    summary,
    h(
      "ul.notes",
      {},
      warnings.map((text) => h("li.warning", {}, text)),
    ),
  );
}

function tableRow(item) {
  const { key, index, record, changes } = item;
  const { name, summary, warnings, unreinforced } = item.row;
  const governing = summary?.governing;
  const open = (hash = "#design") => {
    openConnection(key);
    location.hash = hash;
  };
  const audit = () => open(auditLink(governing.name, { load: governing.load }));
  const resultCells = () => [
    h(
      "td",
      {},
      button([utilisationBar(governing), h("b", {}, governing.shown)], audit, {
        class: "link use",
        title: "Show the working",
        tabindex: -1,
      }),
    ),
    h("td", { "data-column": "unreinforced" }, unreinforced?.shown ?? "–"),
    TEXT_COLUMNS.map((column) =>
      h("td.text", { "data-column": column, title: COLUMNS[column].value(item) }, COLUMNS[column].value(item)),
    ),
  ];
  const stated = record.conflicts?.map(({ text }) => text) ?? record.case.unresolved;
  const faults = Array.isArray(stated) ? stated : (summary?.faults ?? []).map(({ text }) => text);
  const edited = record.source != null && !same(unedited(record), record.case);
  const box = h("input", { type: "checkbox", value: key, "aria-label": `Select ${name}`, "data-key": `select ${key}` });
  box.addEventListener("change", () => select([key], box.checked));
  return h(
    "tr",
    { "data-name": name, onclick: (event) => event.target.closest("button, details, .tick") || open() },
    h("td.tick", {}, box),
    h("td.quiet", {}, index + 1),
    h(
      "th",
      { scope: "row" },
      button(name, () => open(), { class: "link", "data-key": `row ${key}` }),
    ),
    h(
      "td",
      {},
      summary ? [statusBadge(summary.status), cautionBadge(summary.cautions)] : h("span.quiet", {}, "Waiting…"),
      edited &&
        h(
          "p.since",
          {},
          h("span.tag.notice", {}, "edited"),
          " ",
          button("Revert", () => revert(key), { class: "link", "aria-label": `Revert ${name}` }),
        ),
      changes.length > 0 && h("p.since", {}, h("span.tag.override", {}, "changed"), " ", changes.join("; ")),
    ),
    governing
      ? resultCells()
      : h(
          "td.faulty",
          { colspan: 7 },
          faults.map((text) => h("p", {}, text)),
          record.conflicts && settleButtons([key]),
        ),
    h("td", {}, warnings.length > 0 && notes(warnings), summary?.pinned.length > 0 && originBadge("override")),
  );
}

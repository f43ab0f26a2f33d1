// The building's table, sorted and filtered. A connection that is still to be designed shows no verdict.

import { auditLink, cautionBadge, originBadge, statusBadge, utilisationBar } from "../shared/badges.js";
import { building } from "../shared/building_sync.js";
import { button, byId, fill, h } from "../shared/dom.js";
import { save, state } from "../shared/store.js";

const PAGE = 300;
const SEVERITY = ["ok_unreinforced", "ok_reinforced", "invalid", "fails"];
const STATUSES = {
  all: "All",
  fails: "Fail",
  invalid: "Not checked",
  ok_reinforced: "Reinforced",
  ok_unreinforced: "None required",
};
const natural = new Intl.Collator(undefined, { numeric: true });

// A check with no capacity at all is the worst there is.
const utilisation = ({ summary }) => (summary?.governing ? (summary.governing.utilisation ?? Infinity) : -1);

const COLUMNS = {
  index: { title: "No.", value: (row) => row.index },
  name: { title: "Name", value: (row) => row.name },
  status: { title: "Status", value: (row) => SEVERITY.indexOf(row.summary?.status), worstFirst: true },
  utilisation: { title: "Utilisation", value: utilisation, worstFirst: true },
  check: { title: "Governing check", value: (row) => row.summary?.governing?.title ?? "" },
  load: { title: "Load", value: (row) => row.summary?.governing?.load ?? "" },
  location: { title: "Location", value: (row) => row.summary?.location ?? "" },
  reinforcement: { title: "Reinforcement", value: (row) => row.summary?.reinforcement ?? "" },
  rules: { title: "Rules", value: (row) => row.summary?.rules ?? "" },
  notes: { title: "Notes", value: (row) => row.warnings.length, worstFirst: true },
};
const TEXT_COLUMNS = ["check", "load", "location", "reinforcement", "rules"];

let [most, actions] = [PAGE, null];
const drawn = new WeakMap();

// Sets up the table's filters. `rowActions` has `open(index, hash)` and `revert(index)`, which a row's controls call.
export function startTable(rowActions) {
  actions = rowActions;
  for (const [id, key] of [
    ["least", "least"],
    ["find", "text"],
  ]) {
    byId(id).value = state.table[key];
    byId(id).addEventListener("input", (event) => choose({ [key]: event.target.value }));
  }
  byId("more").addEventListener("click", () => {
    most += PAGE;
    drawTable();
  });
}

export function clearFilters() {
  byId("least").value = byId("find").value = "";
  choose({ status: "all", least: "", text: "" });
}

function choose(settings) {
  Object.assign(state.table, settings);
  most = PAGE;
  save();
  drawTable();
}

function passesFilters(row) {
  const { status, least, text } = state.table;
  const said = ["name", ...TEXT_COLUMNS]
    .map((key) => COLUMNS[key].value(row))
    .join(" ")
    .toLowerCase();
  return (
    [row.summary?.status, "all"].includes(status) &&
    (!Number(least) || utilisation(row) >= Number(least)) &&
    said.includes(text.trim().toLowerCase())
  );
}

function compareRows(first, second) {
  const [one, other] = [first, second].map(COLUMNS[state.table.by].value);
  const sense = typeof one === "string" ? natural.compare(one, other) : (one > other) - (one < other);
  return state.table.descending ? -sense : sense;
}

export function drawTable() {
  const { rows, done, total } = building;
  const found = rows.filter(passesFilters).sort(compareRows);
  fill(byId("statuses"), Object.entries(STATUSES).map(statusButton));
  fill(byId("headings"), Object.entries(COLUMNS).map(heading));
  const none =
    total > 0 && !found.length && h("tr", {}, h("td.quiet", { colspan: 10 }, "No connection fits the filters."));
  fill(
    byId("rows"),
    none,
    found.slice(0, most).map((row) => drawn.get(row) ?? drawn.set(row, tableRow(row)).get(row)),
  );
  byId("more").hidden = found.length <= most;
  byId("count").textContent = done < total ? `Designed ${done} of ${total}` : `${found.length} of ${total} shown`;
  Object.assign(byId("progress"), { max: total || 1, value: done, hidden: done === total });
}

function statusButton([status, title]) {
  const count = building.rows.filter((row) => [row.summary?.status, "all"].includes(status)).length;
  return button(`${title} ${count}`, () => choose({ status }), {
    "aria-pressed": String(state.table.status === status),
    "data-key": status,
  });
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

function tableRow(row) {
  const { index, name, summary, warnings } = row;
  const governing = summary?.governing;
  const audit = () => actions.open(index, auditLink(governing.name, { load: governing.load }));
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
    TEXT_COLUMNS.map((key) => h("td", {}, COLUMNS[key].value(row))),
  ];
  return h(
    "tr",
    {
      "data-name": name,
      onclick: (event) => event.target.closest("button, details") || actions.open(index, "#design"),
    },
    h("td.quiet", {}, index + 1),
    h(
      "th",
      { scope: "row" },
      button(name, () => actions.open(index, "#design"), { class: "link", "data-key": `row ${index}` }),
    ),
    h(
      "td",
      {},
      summary ? [statusBadge(summary.status), cautionBadge(summary.cautions)] : h("span.quiet", {}, "Waiting…"),
    ),
    governing
      ? resultCells()
      : h(
          "td.faulty",
          { colspan: 6 },
          summary?.faults.map((fault) => h("p", {}, fault.text)),
        ),
    h(
      "td",
      {},
      warnings.length > 0 && notes(warnings),
      summary?.pinned.length > 0 && originBadge("override"),
      row.edit && [
        h("span.tag.notice", {}, "edited"),
        button("Revert", () => actions.revert(index), { class: "link", "aria-label": `Revert ${name}` }),
      ],
    ),
  );
}

// The effect: each of the project's connections without a pack and with it, and the button that puts them under it.

import { requestJson } from "../shared/api_client.js";
import { cautionBadge, statusBadge } from "../shared/badges.js";
import { building, followDesign } from "../shared/building_sync.js";
import { button, fill, h } from "../shared/dom.js";
import { same } from "../shared/patches.js";
import { changeCases, connection, project } from "../shared/project.js";
import { openConnection, state } from "../shared/store.js";
import { replaceAddress } from "./address.js";
import { offerUndo } from "../shared/undo_offer.js";

// The most serious come first.
const OUTCOMES = {
  now_fails: ["Would fail", "fail"],
  now_unchecked: ["Could not be checked", "notice"],
  now_reinforced: ["Would need reinforcement", "notice"],
  now_passes: ["Would pass", "pass"],
  now_unreinforced: ["Would need no reinforcement", "pass"],
  other_rails: ["Other rails"],
  other_figures: ["Other figures only"],
  unchanged: ["Unchanged"],
  unchecked: ["Not checked either way", "notice"],
  unrelated: ["Under a code that it does not build on"],
};
const PAGE = 200;

const [progress, told, actions] = [
  h("progress", { "aria-label": "Connections worked out" }),
  h("span", { id: "effect-state", role: "status" }),
  h("span.effect-action"),
];
const tally = h("ul.tally.result", { id: "effect-tally", "aria-label": "Tally" });
const body = h("div.result.scrolled", { id: "effect-rows", role: "region", "aria-label": "Connections", tabindex: 0 });
// The `rows` found so far, for one `basis`: the server's building, its revision and the pack.
let [found, stopped, listed] = [{ rows: [] }, null, PAGE];

const hasChange = ({ change }) => Object.keys(change).length > 0;
const counted = (count) => `${count} ${count === 1 ? "connection" : "connections"}`;

function pair(before, after) {
  if (before === after) return h("span.quiet", {}, after);
  return [h("span.quiet", {}, before || "n/a"), " → ", h("b", {}, after || "n/a")];
}

// A unit that both figures have is given once.
function figures(before, after) {
  const [, figure, unit] = /^(\S+)( \S+)$/.exec(before) ?? [];
  return pair(unit && after.endsWith(unit) ? figure : before, after);
}

function verdict({ status, cautions }) {
  return [statusBadge(status, { ok_unreinforced: "Passes unreinforced" }[status]), cautionBadge(cautions)];
}

// Returns why a connection does not pass: with the pack if it does not then, and otherwise without it.
function reasonOf(before, after) {
  const why = ({ status, faults: [fault], governing }) =>
    status === "fails" ? `${governing?.title}.` : fault && `${fault.field} ${fault.message}`;
  const text = why(after) || (why(before) && `Without it: ${why(before)}`);
  return text && h("p.aside", {}, text);
}

function open(key) {
  openConnection(key);
  location.hash = "#design";
}

function effectRow({ key, outcome, note, before, after, values }) {
  const name = h(
    "th",
    { scope: "row" },
    button(before.name, () => open(key), { class: "link", "data-key": key }),
  );
  const row = (...cells) => h("tr", { "data-name": before.name, "data-outcome": outcome }, name, cells);
  if (outcome === "unrelated") return row(h("td", {}, verdict(before)), h("td.quiet", { colspan: 5 }, note));
  const value = (each) =>
    h(
      "span.value",
      { title: each.title, "data-value": each.name },
      h("span", { html: each.symbol }),
      " ",
      figures(each.before, each.after),
    );
  const rails = pair(before.reinforcement, after.reinforcement);
  const relaid = outcome === "other_rails" && before.reinforcement === after.reinforcement;
  return row(
    h("td", {}, verdict(before)),
    h("td", {}, verdict(after)),
    h("td.figures", {}, pair(before.governing?.shown, after.governing?.shown)),
    h("td.figures", {}, pair(before.unreinforced?.shown, after.unreinforced?.shown)),
    h("td.layouts", {}, rails, relaid && h("b", {}, "laid out differently")),
    h("td", {}, values.map(value), reasonOf(before, after), note && h("p.aside", {}, note)),
  );
}

function drawRows() {
  const groups = Object.entries(OUTCOMES)
    .map(([outcome, look]) => [outcome, look, found.rows.filter((row) => row.outcome === outcome)])
    .filter(([, , rows]) => rows.length);
  fill(
    tally,
    groups.map(([outcome, [text, tone], rows]) =>
      h("li", { class: tone, "data-outcome": outcome }, h("b", {}, rows.length), ` ${text}`),
    ),
  );
  const rows = groups.flatMap(([, , rows]) => rows);
  const headings = ["Name", "Without it", "With it", "Utilisation", "Unreinforced", "Rails", "Values that change"];
  const more = () => {
    listed += PAGE;
    drawRows();
  };
  fill(
    body,
    rows.length > 0 &&
      h(
        "table",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            headings.map((text) => h("th", { scope: "col" }, text)),
          ),
        ),
        h("tbody", {}, rows.slice(0, listed).map(effectRow)),
      ),
    rows.length > listed && button("Show more", more, { class: "more", "data-key": "more" }),
  );
}

function drawState(text, action, done, total) {
  told.textContent = text;
  progress.hidden = total === undefined;
  if (total) Object.assign(progress, { max: total, value: done });
  // A button that is made anew between a press and its release is not clicked.
  if (actions.firstChild !== action) fill(actions, action);
}

function pause(at) {
  stopped = at;
  replaceAddress(location.hash);
}

const stop = button("Stop", () => pause(project.records), { "data-key": "action" });
const resume = button("Go on", () => pause(null), { "data-key": "action" });

function putUnder(pack, rows, records) {
  if (records !== project.records) return;
  const changes = new Map(rows.map(({ key, change }) => [connection(key), change]));
  const label = `put ${counted(rows.length)} under ${pack.title}`;
  changeCases(
    rows.map(({ key }) => key),
    (data, record) => ({ ...data, ...changes.get(record) }),
    { label },
  );
  offerUndo(`Put ${counted(rows.length)} under ${pack.title}.`);
  body.focus();
}

function drawEnd(pack) {
  const [movable, { records }] = [found.rows.filter(hasChange), project];
  const related = found.rows.some(({ outcome }) => outcome !== "unrelated");
  const put = button(`Put ${counted(movable.length)} under it`, () => putUnder(pack, movable, records), {
    id: "put-under",
    class: "primary",
    "data-key": "action",
  });
  const text = movable.length
    ? "Nothing in the project is changed until you put them under it."
    : related
      ? "All that can be are under it."
      : "It builds on the code of none.";
  drawState(`${counted(found.total)} worked out. ${text}`, movable.length ? put : null);
}

// Asks for the rows that are still lacking. Returns false if the server's building has changed meanwhile.
async function fetchRows(pack, signal) {
  const asked = { building: state.server.id, revision: building.revision, pack: pack.ref };
  if (!same(asked, found.asked)) [found, listed] = [{ asked, rows: [], total: building.total }, PAGE];
  found.records = project.records;
  drawRows();
  while (found.rows.length < found.total) {
    drawState(`Working it out: ${found.rows.length} of ${found.total}`, stop, found.rows.length, found.total);
    const answer = await requestJson("POST", "rules/effect", { ...asked, start: found.rows.length }, signal).catch(
      // The server no longer holds the building.
      (error) => (error.status === 404 ? { outdated: true } : Promise.reject(error)),
    );
    signal.throwIfAborted();
    if (answer.outdated) return false;
    Object.assign(found, { rows: [...found.rows, ...answer.rows], total: answer.total });
    drawRows();
  }
  return true;
}

export const effectPane = {
  label: "Effect",
  element: h("div.pane", {}, h("div.tools", {}, told, progress, actions), tally, body),
  prepare({ pack }) {
    // Rows of another pack, or of the project as it was, are never left in view.
    if (found.records !== project.records || found.asked.pack !== pack?.ref) {
      fill(tally);
      fill(body);
    }
    if (actions.firstChild?.id === "put-under") drawState("", null);
  },
  async follow({ pack }, signal) {
    if (stopped === project.records) {
      const text = body.firstChild ? `Stopped at ${found.rows.length} of ${found.total}. The tally is incomplete.` : "";
      return drawState(text || "Stopped.", resume);
    }
    const designing = () =>
      drawState(`Designing the project: ${building.done} of ${building.total}`, stop, building.done, building.total);
    drawState("Designing the project…", stop);
    do {
      await followDesign(designing, () => !signal.aborted);
      signal.throwIfAborted();
    } while (!(await fetchRows(pack, signal)));
    drawEnd(pack);
  },
};

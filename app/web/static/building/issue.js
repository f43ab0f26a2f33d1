// Marks the project as issued, which fixes its rails, and says what has changed since.

import { settledPacks } from "../rules/draft_notice.js";
import { requestJson } from "../shared/api_client.js";
import { building, buildingPath, followDesign } from "../shared/building_sync.js";
import { choose } from "../shared/choice_dialog.js";
import { h, showNotice } from "../shared/dom.js";
import { differences, same, withValue } from "../shared/patches.js";
import { commit, connections, meta, project } from "../shared/project.js";

const passes = (status) => status.startsWith("ok");

export async function markAsIssued() {
  const drafts = await settledPacks();
  await followDesign(() =>
    showNotice(building.done < building.total && `Designed ${building.done} of ${building.total}…`),
  );
  const [records, listed] = [project.records, connections()];
  const rows = new Map(building.rows);
  const layouts = await requestJson("GET", buildingPath("/layouts"));
  await followDesign(() => {});
  const held = listed.filter(([key]) => !passes(rows.get(key).summary.status)).length;
  const revision = h("input", { type: "text", maxlength: 200, value: meta().block.revision ?? "" });
  const content = [
    h(
      "p",
      {},
      "Each layout that passes is fixed, stud for stud. From now on it is checked, and is not designed again until you free it.",
    ),
    held > 0 &&
      h("p.panel.notice", {}, `${held} of ${listed.length} fail or are not checked, and are recorded as on hold.`),
    drafts && h("p.panel.notice", {}, drafts),
    h("label", {}, "Revision ", revision),
  ];
  if (!(await choose("Mark as issued", content, { issue: "Mark as issued" }))) return;
  if (records !== project.records) throw new Error("The project changed meanwhile, so nothing was marked. Try again.");
  const issued = ([key, record]) => {
    const { summary, unreinforced } = rows.get(key);
    const data = layouts[key] ? { ...record.case, reinforcement: layouts[key] } : record.case;
    const { status, reinforcement } = summary;
    const own = { case: data, status, reinforcement, use: unreinforced?.shown, fixed: key in layouts };
    // The rails that were ordered for a connection that is now on hold are still those of the earlier issue.
    const earlier = !passes(status) && record.issued?.fixed && record.issued;
    const kept = earlier && {
      case: withValue(data, ["reinforcement"], earlier.case.reinforcement),
      reinforcement: earlier.reinforcement,
      fixed: true,
    };
    return [`c:${key}`, { ...record, case: data, issued: { ...own, ...kept } }];
  };
  const names = Object.fromEntries(listed.map(([key]) => [key, rows.get(key).name]));
  const mark = { date: new Date().toLocaleDateString("sv"), revision: revision.value, names };
  const block = { ...meta().block, revision: revision.value };
  commit(
    { ...Object.fromEntries(listed.map(issued)), meta: { ...meta(), block, issued: mark } },
    { label: "mark as issued", cause: "undo" },
  );
}

// Returns a connection's case as its file has it, but with the rails that were issued.
export const unedited = ({ base, issued }) =>
  issued?.fixed ? withValue(base, ["reinforcement"], issued.case.reinforcement) : base;

// Returns what has changed since the issue, as a list of short texts.
export function changesSinceIssue({ case: data, issued }, { summary, unreinforced }) {
  if (!meta().issued) return [];
  if (!issued) return ["new"];
  const fields = differences(issued.case, data)
    .filter(({ path }) => path[0] !== "reinforcement")
    .map(({ path }) => path.join("."));
  const rails =
    !same(issued.case.reinforcement, data.reinforcement) ||
    (summary && passes(summary.status) && passes(issued.status) && summary.status !== issued.status);
  return [
    !passes(issued.status) && "was on hold",
    summary && passes(issued.status) && !passes(summary.status) && "no longer passes",
    rails && (passes(issued.status) || issued.fixed) && `rails were: ${issued.reinforcement || "none"}`,
    ...fields,
    summary && issued.use && unreinforced && unreinforced.shown !== issued.use && `unreinforced was ${issued.use}`,
  ].filter(Boolean);
}

export const deletedSinceIssue = () =>
  Object.entries(meta().issued?.names ?? {}).flatMap(([key, name]) => (project.records[`c:${key}`] ? [] : [name]));

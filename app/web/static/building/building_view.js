// The Project view: follows the server's progress, and runs the tools above the table.

import { markAnswered, markFailed, send } from "../shared/api_client.js";
import { setViewState } from "../shared/badges.js";
import { building as progress, followDesign } from "../shared/building_sync.js";
import { button, byId, fill, h, reportingErrors } from "../shared/dom.js";
import { saveReply } from "../shared/download_dialog.js";
import { commit, connections, meta, project } from "../shared/project.js";
import { recentProjects } from "../shared/project_storage.js";
import { drawTable, selectedKeys } from "./connection_table.js";
import { deletedSinceIssue, markAsIssued } from "./issue.js";
import { settleButtons } from "./revision.js";
import { addConnection, duplicate, editMany, freeRails, remove } from "./row_actions.js";
import { reopenProject } from "./starting.js";

const view = byId("building");
let round = 0;

async function follow() {
  const own = ++round;
  let revision = null;
  const show = () => {
    if (revision !== progress.revision) drawTable();
    revision = progress.revision;
    markAnswered(view);
  };
  drawTools();
  setViewState(view, "stale");
  await followDesign(show, () => own === round).catch((error) => own === round && markFailed(view, error, follow));
}

function drawTools() {
  const { name, issued } = meta();
  if (byId("project-name").value !== name) byId("project-name").value = name;
  const others = recentProjects().filter(({ id }) => id !== project.id);
  const option = ({ id, name, time }) =>
    h("option", { value: id }, `${name}, ${new Date(time).toLocaleString("sv").slice(0, 16)}`);
  fill(byId("recent"), h("option", { value: "" }, "Recent…"), others.map(option));
  byId("recent").hidden = !others.length;
  const [open, deleted] = [connections().filter(([, record]) => record.conflicts), deletedSinceIssue()];
  fill(
    byId("project-notes"),
    open.length > 0 &&
      h(
        "p.panel.notice",
        {},
        `The revised file differs from your work. Not checked until you decide: ${open.length}. For all of them: `,
        settleButtons(open.map(([key]) => key)),
      ),
    deleted.length > 0 && h("p.panel.notice", {}, `Deleted since the issue: ${deleted.join(", ")}.`),
    connections().length === 1 &&
      h(
        "p.hint.quiet",
        {},
        "Drop a schedule, a case file, a DXF plan or an IFC model anywhere on the page. ",
        button("Download a schedule to fill in", template, { class: "link" }),
      ),
  );
  byId("issued").textContent = issued ? `Issued ${issued.revision} on ${issued.date}` : "";
}

const template = reportingErrors(async () => saveReply(await send("GET", "buildings/template")));

for (const [id, action] of Object.entries({
  "add-connection": addConnection,
  "edit-many": editMany,
  duplicate,
  "free-rails": freeRails,
  delete: remove,
  issue: markAsIssued,
})) {
  byId(id).addEventListener(
    "click",
    reportingErrors(async () => action(selectedKeys())),
  );
}
byId("recent").addEventListener(
  "change",
  reportingErrors(({ target }) => reopenProject(target.value)),
);
byId("project-name").addEventListener("input", ({ target }) =>
  commit({ meta: { ...meta(), name: target.value } }, { cause: "typing", field: "project name" }),
);

export const building = {
  enter: follow,
  leave: () => round++,
  changed: (cause, visible) => visible && follow(),
};

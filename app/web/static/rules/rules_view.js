// The Rules view: chooses a pack and a pane from the address, and keeps them in step with the project.

import { markAnswered, markFailed } from "../shared/api_client.js";
import { setViewState } from "../shared/badges.js";
import { button, byId, fill, h, reportingErrors } from "../shared/dom.js";
import { project } from "../shared/project.js";
import { current } from "../shared/store.js";
import { replaceAddress, rulesLink } from "./address.js";
import { changesPane } from "./changes_pane.js";
import { drawDraftNotice } from "./draft_notice.js";
import { effectPane } from "./effect_pane.js";
import { draftStanding, findingsPanel, showFindings } from "./findings_panel.js";
import { writeEdits } from "./form_edits.js";
import { formPane } from "./form_pane.js";
import { startAnnex } from "./new_annex.js";
import { removePack, savePack } from "./pack_actions.js";
import { drawPackList, packList } from "./pack_list.js";
import { checkedLibrary, fileNames, forgetLibrary, isChecked, isDraft, lastLibrary, noteChange } from "./pack_texts.js";
import { provisionalTag } from "./rule_markup.js";
import { sheetPane } from "./sheet_pane.js";
import { textPane } from "./text_pane.js";

export { takePacks } from "./pack_actions.js";

// A pane may `prepare` at once, `show` what the server answers, and then `follow` slower work. One that `edits` can be
// used on a draft.
const PANES = { sheet: sheetPane, form: formPane, text: textPane, changes: changesPane, effect: effectPane };
const view = byId("rules");
// `asked` is the address, and `subject` what it names. `shownRecords` are those for which the view was last drawn.
let [asked, subject, visible, control, shownRecords, sought] = [null, null, false, null, null, null];

const ownCode = () => String(current().code ?? "").split("@")[0];
const title = h("h2", { id: "pack-title" });
const tabs = Object.entries(PANES).map(([name, { label }]) => h("a", { "data-pane": name }, label));
const obstacle = h("div.pane", { id: "pack-obstacle" });
const ofFile = (action) => reportingErrors(() => action(subject.file));
const actions = {
  extend: button("Extend…", () => startAnnex(subject.pack.id), { title: "Start a pack that builds on this one" }),
  save: button("Save as file", ofFile(savePack)),
  remove: button("Remove", ofFile(removePack), { title: "Take it out of the project" }),
};
const newAnnex = button("New annex…", () => startAnnex(ownCode()), { class: "primary" });

fill(
  view,
  h("div.side", {}, h("div.tools", {}, newAnnex), packList),
  h(
    "div.middle",
    {},
    h("div.tools", {}, title, h("span.pending", { role: "status" }), Object.values(actions)),
    h("div.tabs", { role: "navigation", "aria-label": "Views of the pack" }, tabs),
    h(
      "div.panes",
      {},
      Object.values(PANES).map(({ element }) => element),
      obstacle,
      findingsPanel,
    ),
  ),
);

// Returns what the address names. Without a pack, or once its file is removed, that is the open connection's code.
function subjectOf(library) {
  let { pane, query } = asked;
  if (!fileNames().includes(query.file) && (query.file || !query.pack)) {
    const { method } = current();
    [pane, query] = ["sheet", { pack: ownCode(), method: typeof method === "string" ? method : undefined }];
    if (library.packs.length && !library.packs.some(({ id }) => id === query.pack))
      query = { pack: library.packs[0].ref };
  }
  const own = library.files.find(({ name, pack }) => (query.file ? name === query.file : pack?.ref === query.pack));
  const file = query.file ?? (fileNames().includes(own?.name) ? own.name : undefined);
  const [id, version] = (query.pack ?? "").split("@");
  const listed = library.packs.find((each) => each.id === id);
  const pack = file ? own?.pack : listed && { ...listed, ...(version && { ref: query.pack, version }) };
  if (!Object.hasOwn(PANES, pane) || (pane === "form" && !file)) pane = "sheet";
  return { library, pane, query, file, own, pack, names: file ? { file } : { pack: query.pack } };
}

// Returns what stands in the place of a pane that has nothing true to show.
function obstacleOf({ file, own, pack, pane, query }) {
  if (!file) return isChecked() && !pack && h("p.nothing", {}, `There is no pack “${query.pack}”.`);
  if (!isDraft(file) || PANES[pane].edits) return null;
  if (!isChecked()) return h("p.nothing", {}, "Checking the text…");
  const link = h("a", { href: rulesLink("text", { file }) }, "See the errors in the text");
  const hint = own.errors.length > 0 && h("p", {}, "There is nothing to show until it loads. ", link);
  return h("div.panel.notice", {}, draftStanding(own), hint);
}

// Draws all but the content of the pane, and returns whether the pane is in view.
function drawFrame() {
  subject = subjectOf(lastLibrary());
  const { file, own, pack, pane, names } = subject;
  const [blocked, editing] = [obstacleOf(subject), Boolean(file && PANES[pane].edits)];
  const about = [pack && `${pack.id} ${pack.version}`, own?.title !== file && file].filter(Boolean).join(" · ");
  fill(title, own?.title ?? pack?.title ?? file, provisionalTag(pack), h("span.quiet", {}, about));
  for (const tab of tabs) {
    tab.href = rulesLink(tab.dataset.pane, names);
    tab.hidden = tab.dataset.pane === "form" && !file;
    tab.setAttribute("aria-current", tab.dataset.pane === pane ? "page" : "false");
  }
  newAnnex.disabled = !subject.library.packs.length;
  actions.extend.disabled = !pack || isDraft(file);
  actions.save.hidden = actions.remove.hidden = !file;
  for (const [name, { element }] of Object.entries(PANES)) element.hidden = name !== pane || Boolean(blocked);
  fill(obstacle, blocked);
  obstacle.hidden = !blocked;
  findingsPanel.hidden = !editing;
  drawPackList(subject);
  drawDraftNotice(editing || blocked ? file : null);
  if (!blocked) PANES[pane].prepare?.(subject);
  return !blocked;
}

function goTo(finding) {
  if (PANES[subject.pane].goTo(finding)) return;
  sought = finding;
  location.hash = rulesLink("text", subject.names);
}

async function show(signal) {
  await writeEdits();
  await checkedLibrary();
  signal.throwIfAborted();
  if (!drawFrame()) return markAnswered(view);
  const pane = PANES[subject.pane];
  await pane.show?.(subject, signal);
  signal.throwIfAborted();
  const findings = !findingsPanel.hidden && showFindings(subject, pane, goTo, signal);
  if (sought) pane.goTo?.(sought);
  sought = null;
  markAnswered(view);
  await findings;
  await pane.follow?.(subject, signal);
}

function refresh() {
  control?.abort();
  const { signal } = (control = new AbortController());
  shownRecords = project.records;
  setViewState(view, "stale");
  drawFrame();
  show(signal).catch((error) => signal.aborted || markFailed(view, error, refresh));
}

// Out of view, a failure is left for the next request to report. A draft stays a draft meanwhile.
async function checkTexts() {
  if (!fileNames().length) return;
  await writeEdits()
    .then(checkedLibrary)
    .catch(() => {});
  if (!visible) drawDraftNotice();
}

export const rules = {
  start() {
    if (!visible) drawDraftNotice();
    if (noteChange("start")) checkTexts();
  },
  enter(pane, query) {
    if (!visible) forgetLibrary();
    visible = true;
    // The link in the page's header leads back to where the view was left.
    if (!pane && asked?.pane && asked.project === project.id) return replaceAddress(rulesLink(asked.pane, asked.query));
    asked = { pane, query, project: project.id };
    refresh();
  },
  leave() {
    visible = false;
    control?.abort();
    drawDraftNotice();
    checkTexts();
  },
  changed(cause) {
    const textsChanged = noteChange(cause);
    if (visible) return (shownRecords !== project.records || cause === "other") && refresh();
    drawDraftNotice();
    if (textsChanged && cause !== "undo") checkTexts();
  },
};

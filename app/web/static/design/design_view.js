// The Design view: sends each change of the case, and shows the answer in the form, the drawing and the results.

import { Channel, markFailed, requestJson, viewChannel } from "../shared/api_client.js";
import { byId } from "../shared/dom.js";
import { current, save, state } from "../shared/store.js";
import { drawKey, drawPicture, lockHandles } from "./drawing.js";
import { annotateForm } from "./form/field_annotations.js";
import { drawChangedSections, drawForm, forgetTyping, noteTyping } from "./form/form.js";
import { forgetFrame } from "./plan_frame.js";
import { editor, selectRail } from "./rails/rail_editor.js";
import { listenToPointer } from "./rails/rail_pointer.js";
import { startRailTools } from "./rails/rail_tools.js";
import { drawRemedies, drawResults, noteOnRemedies } from "./results_panel.js";

const view = byId("design");
// Remedies take many designs to find, so they wait until the typing has paused for this many ms.
const REMEDY_DELAY = 350;
let [formRules, remedyTimer] = [null, null];

const remedies = new Channel(
  "remedies",
  (found, isCurrent) => isCurrent && drawRemedies(found),
  (error) => noteOnRemedies(error.message),
);

const live = viewChannel(view, "view", (answer, isCurrent) => {
  drawPicture(answer, isCurrent);
  drawResults(answer);
  if (!isCurrent || editor.dragged) return;
  annotateForm(answer);
  if (answer.status === "fails") remedyTimer = setTimeout(() => remedies.ask({ case: current() }), REMEDY_DELAY);
});

const rulesOf = ({ code, method, units }) =>
  new URLSearchParams({ code: code ?? "", ...(method && { method }), ...(units === "us" && { units }) }).toString();

export const fetchFormDescription = (data) =>
  requestJson("POST", "form", Object.fromEntries(new URLSearchParams(rulesOf(data))));

async function redrawFormForRules() {
  const rules = rulesOf(current());
  if (rules === formRules) return;
  try {
    const description = await fetchFormDescription(current());
    if (rules !== rulesOf(current())) return;
    formRules = rules;
    drawForm(description, true);
  } catch (error) {
    markFailed(view, error, ask);
  }
}

function dropRemedies() {
  clearTimeout(remedyTimer);
  remedies.cancel();
}

// Checks the case, or else a `trial` of what it would be if a drag ended now.
function check(trial) {
  dropRemedies();
  live.ask({ case: trial ?? current(), drawing: state.drawing });
}

function ask() {
  check(null);
  redrawFormForRules();
}

function drawTools() {
  for (const choice of view.querySelectorAll("[data-drawing]")) {
    choice.setAttribute("aria-pressed", choice.dataset.drawing === state.drawing);
  }
  byId("show-key").setAttribute("aria-pressed", state.key);
  byId("key").hidden = !state.key;
  drawKey();
  byId("show-key").hidden = state.drawing !== "plan";
  save();
}

for (const choice of view.querySelectorAll("[data-drawing]")) {
  choice.addEventListener("click", () => {
    state.drawing = choice.dataset.drawing;
    forgetFrame();
    drawTools();
    ask();
  });
}
byId("show-key").addEventListener("click", () => {
  state.key = !state.key;
  drawTools();
});
byId("key").tabIndex = 0;
startRailTools();
listenToPointer(check);

export const design = {
  start(description) {
    formRules = rulesOf(current());
    drawForm(description);
    drawTools();
  },
  enter: ask,
  leave() {
    dropRemedies();
    live.cancel();
  },
  changed(cause, visible) {
    if (visible) ask();
    if (cause !== "plan") lockHandles();
    if (cause === "other") {
      forgetFrame();
      selectRail(null);
      byId("form").scrollTop = byId("results").parentElement.scrollTop = 0;
    }
    if (["other", "undo", "units"].includes(cause)) {
      forgetTyping(cause === "other");
      annotateForm({ faults: [], implied: {} });
    }
    if (cause === "typing") noteTyping();
    else if (cause === "plan") drawChangedSections();
    else drawForm();
  },
};

// The Design view: sends each change of the case, and shows the answer in the form, the drawing and the results.

import { byId } from "./dom.js";
import { annotate } from "./feedback.js";
import { drawForm } from "./form.js";
import { drawPicture, forgetPicture, freeze } from "./plan.js";
import { drawRemedies, drawResults, noteOnRemedies } from "./results.js";
import { Channel, call, failed, viewChannel } from "./server.js";
import { current, save, state } from "./store.js";
import { forgetVariants } from "./variants.js";

const view = byId("design");
// Remedies take many designs to find, so they wait until the typing has paused for this many ms.
const SETTLED = 350;
let [described, settling] = [null, null];

const remedies = new Channel(
  "remedies",
  (found, isCurrent) => isCurrent && drawRemedies(found),
  (error) => noteOnRemedies(error.message),
);

const live = viewChannel(view, "view", (answer, isCurrent) => {
  drawPicture(answer, isCurrent);
  drawResults(answer);
  if (!isCurrent) return;
  annotate(answer);
  if (answer.status === "fails") settling = setTimeout(() => remedies.ask({ case: current() }), SETTLED);
});

const rulesOf = ({ code, method, units }) =>
  new URLSearchParams({ code: code ?? "", ...(method && { method }), ...(units === "us" && { units }) }).toString();

export const describe = (data) => call("GET", `form?${rulesOf(data)}`);

async function followRules() {
  const rules = rulesOf(current());
  if (rules === described) return;
  try {
    const description = await describe(current());
    if (rules !== rulesOf(current())) return;
    described = rules;
    drawForm(description, true);
  } catch (error) {
    failed(view, error, ask);
  }
}

function dropRemedies() {
  clearTimeout(settling);
  remedies.cancel();
}

function ask() {
  dropRemedies();
  live.ask({ case: current(), drawing: state.drawing });
  followRules();
}

function drawTools() {
  for (const choice of view.querySelectorAll("[data-drawing]")) {
    choice.setAttribute("aria-pressed", choice.dataset.drawing === state.drawing);
  }
  byId("show-key").setAttribute("aria-pressed", state.key);
  byId("key").hidden = !state.key;
  byId("hint").hidden = byId("show-key").hidden = state.drawing !== "plan";
  save();
}

for (const choice of view.querySelectorAll("[data-drawing]")) {
  choice.addEventListener("click", () => {
    state.drawing = choice.dataset.drawing;
    forgetPicture();
    drawTools();
    ask();
  });
}
byId("show-key").addEventListener("click", () => {
  state.key = !state.key;
  drawTools();
});

export const design = {
  start(description) {
    described = rulesOf(current());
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
    if (cause !== "plan") freeze();
    if (cause === "other") {
      forgetPicture();
      byId("form").scrollTop = 0;
    }
    if (["other", "undo", "units"].includes(cause)) {
      forgetVariants();
      annotate({ faults: [], implied: {} });
    }
    if (cause !== "typing") drawForm();
  },
};

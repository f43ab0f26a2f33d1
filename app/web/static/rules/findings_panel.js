// The panel beside the form and the text: whether a file is in use, its errors, and what its examples show.

import { statusBadge } from "../shared/badges.js";
import { button, fill, h, reportingErrors } from "../shared/dom.js";
import { standingOf } from "./draft_notice.js";
import { askRules, discardDraft, hasEarlierText, isDraft, useDrafts } from "./pack_texts.js";

// Running the examples takes many designs, so it waits until the text has stood for this many ms.
const REVIEW_DELAY = 600;

const [standing, errors, review] = [
  h("section", { id: "pack-standing", role: "status" }),
  h("section", { id: "pack-errors" }),
  h("section", { id: "pack-review" }),
];
export const findingsPanel = h("aside.result", { "aria-label": "Errors and examples" }, standing, errors, review);
let [reviewed, unfolded] = [{}, false];

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function listOf(findings, goTo) {
  const item = (finding, index) => {
    const content = [finding.line && h("b", {}, `Line ${finding.line} `), finding.text];
    const key = `${finding.code} ${index}`;
    return h(
      "li",
      {},
      finding.line ? button(content, () => goTo(finding), { class: "link", "data-key": key }) : content,
    );
  };
  return h("ul.findings", {}, findings.map(item));
}

// Returns what says that a file's latest text is not in use, and the ways out of that.
export function draftStanding({ name, errors }) {
  return [
    statusBadge("invalid", errors.length ? counted(errors.length, "error") : "Not in use"),
    h("p", {}, standingOf(name)),
    !errors.length && button("Use this text", useDrafts, { class: "primary" }),
    hasEarlierText(name) &&
      button(
        "Go back to the earlier text",
        reportingErrors(() => discardDraft(name)),
      ),
  ];
}

// Shows the findings on one of the project's files, here and in the `pane`.
export async function showFindings({ own, library }, pane, goTo, signal) {
  const inUse = [
    statusBadge("ok_unreinforced", "No errors"),
    h("p", {}, "A connection that names it is under this text."),
  ];
  fill(standing, isDraft(own.name) ? draftStanding(own) : inUse, own.remark && h("p.warning", {}, own.remark));
  fill(errors, own.errors.length > 0 && listOf(own.errors, goTo));
  const known = reviewed.library === library && reviewed.name === own.name;
  if (!known || isDraft(own.name)) {
    pane.markFindings(own.errors);
    fill(review, !isDraft(own.name) && h("p.quiet", {}, "Running its examples…"));
    if (isDraft(own.name)) return;
    await new Promise((resume) => setTimeout(resume, REVIEW_DELAY));
    signal.throwIfAborted();
    const answer = await askRules("review", { pack: own.pack.ref, file: own.name }, signal);
    signal.throwIfAborted();
    reviewed = { library, name: own.name, answer };
  }
  const { examples, examples_held, failures, warnings } = reviewed.answer;
  pane.markFindings(failures);
  fill(
    review,
    h("h2", {}, "Examples and citations"),
    h("p", {}, examples ? `Examples that hold: ${examples_held} of ${examples}.` : "It has no examples."),
    own.pack.provisional &&
      h("p.quiet", {}, "It is provisional until its text says “status: checked” and a published example holds."),
    failures.length > 0 && listOf(failures, goTo),
    warnings.length > 0 &&
      h(
        "details",
        { open: unfolded, ontoggle: ({ target }) => (unfolded = target.open) },
        h("summary", { "data-key": "warnings" }, counted(warnings.length, "warning")),
        listOf(warnings, goTo),
      ),
  );
}

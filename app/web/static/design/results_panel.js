// Shows a connection's verdict, checks, layout and values. Each number links to its working.

import { requestJson } from "../shared/api_client.js";
import { auditLink, checkBadge, originBadge, statusBadge, toneOf, utilisationBar } from "../shared/badges.js";
import { button, byId, fill, h, showNotice } from "../shared/dom.js";
import { current, edit, save, state } from "../shared/store.js";
import { goToField } from "./form/field_annotations.js";
import { withoutHeights } from "./rails/listed_rails.js";

export function drawResults(view) {
  const { governing, layout } = view;
  const detailing = view.checks.filter((check) => !check.strength && check.passed);
  const prominent = view.checks.filter((check) => !detailing.includes(check));
  // The reason says what is wrong with a check that fails.
  const under = governing?.passed ? `${governing.title}, under` : "Under";
  fill(
    byId("verdict"),
    h(
      `div.verdict.${toneOf(view.status)}`,
      { "data-status": view.status },
      statusBadge(view.status, view.verdict),
      governing &&
        h(
          "a.figure",
          { href: auditLink(governing.name, { load: governing.load }), title: "Utilisation" },
          governing.shown,
        ),
      governing && h("p", {}, `${under} ${governing.load}. Location: ${view.location}.`),
      view.cautions.map(caution),
      view.pinned.length > 0 &&
        h(
          "p",
          {},
          originBadge("override"),
          " ",
          view.pinned.map((name) => [h("a", { href: auditLink(name, { load: view.load }) }, name), " "]),
        ),
      view.reason && h("p", {}, view.reason),
    ),
  );
  fill(
    byId("results"),
    view.faults.length > 0 && group("To correct", h("ul.faults", {}, view.faults.map(fault))),
    view.status === "fails" &&
      group("What would make it pass", h("div", { id: "remedies" }, h("p.quiet", {}, "Looking…"))),
    prominent.length > 0 &&
      group(
        "Checks",
        prominent.map((check) => checkLink(check, check.title)),
        detailing.length > 0 && detailingChecks(detailing),
      ),
    (layout || Array.isArray(current().reinforcement?.rails)) &&
      group(layout?.nearest ? "Nearest layout, which fails" : "Layout", layoutPart(view)),
    view.values.length > 0 && group("Values", values(view, true)),
    view.elsewhere.map((other) => group(`Values ${other.title}`, values(other, false))),
    view.loads.length > 1 &&
      group(
        "Loads",
        view.loads.map((load) => checkLink(load, load.load)),
      ),
    (view.force || view.warnings.length > 0) &&
      group(
        "Notes",
        h(
          "ul.notes",
          {},
          view.warnings.map((text) => h("li.warning", {}, text)),
          view.force && h("li", {}, view.force),
        ),
      ),
  );
}

const group = (title, ...content) => h("section", {}, h("h2", {}, title), content);

function caution({ text, use }) {
  const working = h("a", { href: auditLink(use.name, { load: use.load }) }, "Show the working");
  return h("p.caution", {}, h("span.tag.notice", {}, "caution"), " ", text, " ", working);
}

function fault({ field, text }) {
  const said = field === "unresolved" ? "The file's faults are listed above the form." : text;
  return h("li", {}, field ? button(said, () => goToField(field), { class: "link", "data-key": text }) : said);
}

function checkLink(check, title) {
  const attributes = {
    href: auditLink(check.name, { load: check.load }),
    "data-key": `${title} ${check.name} ${check.load}`,
    title: `${check.title}, under ${check.load}`,
  };
  return h(
    "a.use",
    attributes,
    h("span", {}, title),
    utilisationBar(check),
    h("b", {}, check.shown),
    checkBadge(check.passed),
  );
}

function detailingChecks(checks) {
  const said = checks.length > 1 ? `${checks.length} checks of detailing pass` : "1 check of detailing passes";
  const summary = h("summary", { "data-key": "detailing" }, said);
  const ontoggle = (event) => {
    state.folded.detailing = !event.target.open;
    save();
  };
  return h(
    "details",
    { open: state.folded.detailing === false, ontoggle },
    summary,
    checks.map((check) => checkLink(check, check.title)),
  );
}

function values({ values: numbers, load }, own) {
  const value = ({ name, symbol, title, shown, origin }) => {
    const attributes = {
      href: auditLink(name, { load }),
      title,
      "data-key": `${name} ${load}`,
      "data-value": own && name,
    };
    return h("a", attributes, h("span", { html: symbol }), originBadge(origin), h("b", {}, shown));
  };
  return h("div.values", {}, numbers.map(value));
}

// Returns a click handler that applies a change which a result suggests, unless that result is out of date.
const applyIfCurrent = (change) => () => byId("design").dataset.state === "current" && edit(change);

function layoutPart({ layout, wrong_heights: wrongHeights }) {
  const fixed = current().reinforcement ?? {};
  const fix = applyIfCurrent((data) => void (data.reinforcement = structuredClone(layout.rails)));
  // Links that are freed are still links.
  const free = () =>
    edit(
      (data) => void (fixed.kind === "links" ? (data.reinforcement = { kind: "links" }) : delete data.reinforcement),
    );
  const others = layout?.frozen ? layout.designed_neighbours : [];
  return [
    layout?.lines.map((line, index) => {
      const { name, load } = layout.workings[index];
      const title = fixed.kind === "links" ? null : "Number, then diameter, studs, height and length";
      return h(fixed.kind === "links" ? "a.rails.links" : "a.rails", { href: auditLink(name, { load }), title }, line);
    }),
    layout?.frozen &&
      h("p.quiet", {}, fixed.kind === "links" ? "Their figures are fixed." : "It is fixed, and is only checked."),
    others.length > 0 &&
      h("p.notes", {}, `The group also counts the rails of ${others.join(" and ")}, which are not fixed.`),
    h(
      "p.actions",
      {},
      layout &&
        !layout.frozen &&
        button("Fix all", fix, { "data-key": "fix all", title: "Keep this very layout, with its heights" }),
      wrongHeights && Array.isArray(fixed.rails) && button("Fit the heights", fitHeights, { "data-key": "fix all" }),
      Object.keys(fixed).some((key) => key !== "kind") && button("Free all", free, { "data-key": "fix all" }),
    ),
  ];
}

// Gives each listed rail the height that the server finds for the depth in which it stands.
async function fitHeights() {
  const asked = current();
  const freed = withoutHeights(asked.reinforcement);
  try {
    const { layout } = await requestJson("POST", "view", { case: { ...asked, reinforcement: freed } });
    if (current() === asked) edit((data) => void (data.reinforcement = layout?.rails ?? freed));
  } catch (error) {
    showNotice(error.message);
  }
}

export function drawRemedies(remedies) {
  const line = ({ text, change }) =>
    h(
      "p.remedy",
      {},
      h("span", {}, text[0].toUpperCase() + text.slice(1)),
      button(
        "Apply",
        applyIfCurrent((data) => ({ ...data, ...change })),
      ),
    );
  noteOnRemedies(
    remedies.length ? remedies.map(line) : "No greater slab depth, support size or steel ratio that could be built.",
  );
}

export const noteOnRemedies = (content) => byId("remedies") && fill(byId("remedies"), content);

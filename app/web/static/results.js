// Shows a connection's verdict, checks, layout and values. Each number links to its working.

import { button, byId, fill, h } from "./dom.js";
import { goToField } from "./feedback.js";
import { auditLink, bar, checkMark, originMark, statusMark, toneOf } from "./marks.js";
import { current, edit, save, state } from "./store.js";

export function drawResults(view) {
  const { governing, layout } = view;
  const detailing = view.checks.filter((check) => !check.strength && check.passed);
  const telling = view.checks.filter((check) => !detailing.includes(check));
  // The reason says what is wrong with a check that fails.
  const under = governing?.passed ? `${governing.title}, under` : "Under";
  fill(
    byId("verdict"),
    h(
      `div.verdict.${toneOf(view.status)}`,
      { "data-status": view.status },
      statusMark(view.status, view.verdict),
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
          originMark("override"),
          " ",
          view.pinned.map((name) => [h("a", { href: auditLink(name) }, name), " "]),
        ),
      view.reason && h("p", {}, view.reason),
    ),
  );
  fill(
    byId("results"),
    view.faults.length > 0 && group("To correct", h("ul.faults", {}, view.faults.map(fault))),
    view.status === "fails" &&
      group("What would make it pass", h("div", { id: "remedies" }, h("p.quiet", {}, "Looking…"))),
    telling.length > 0 &&
      group(
        "Checks",
        telling.map((check) => use(check, check.title)),
        detailing.length > 0 && folded(detailing),
      ),
    layout && group(layout.nearest ? "Nearest layout, which fails" : "Layout", layoutPart(view)),
    view.values.length > 0 && group("Values", h("div.values", {}, view.values.map(value))),
    view.loads.length > 1 &&
      group(
        "Loads",
        view.loads.map((load) => use(load, load.load)),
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

function use(check, title) {
  const attributes = {
    href: auditLink(check.name, { load: check.load }),
    "data-key": `${title} ${check.name}`,
    title: `${check.title}, under ${check.load}`,
  };
  return h("a.use", attributes, h("span", {}, title), bar(check), h("b", {}, check.shown), checkMark(check.passed));
}

function folded(checks) {
  const summary = h("summary", { "data-key": "detailing" }, `${checks.length} checks of detailing pass`);
  const ontoggle = (event) => {
    state.folded.detailing = !event.target.open;
    save();
  };
  return h(
    "details",
    { open: state.folded.detailing === false, ontoggle },
    summary,
    checks.map((check) => use(check, check.title)),
  );
}

function value({ name, symbol, title, shown, origin }) {
  const attributes = { href: auditLink(name), title, "data-key": name, "data-value": name };
  return h("a", attributes, h("span", { html: symbol }), originMark(origin), h("b", {}, shown));
}

// What is offered belongs to one result, so it is not taken from a result that is out of date.
const taking = (change) => () => byId("design").dataset.state === "current" && edit(change);

function layoutPart({ layout }) {
  const held = current().reinforcement ?? {};
  const hold = (given) => taking((data) => void (data.reinforcement = structuredClone(given)));
  const listed = Array.isArray(held.rails);
  return [
    layout.lines.map((line) =>
      h("a.rails", { href: auditLink("rails"), title: "Number, then diameter, studs, height and length" }, line),
    ),
    h(
      "p.actions",
      {},
      !listed && button("Fix all", hold({ ...held, ...layout.figures }), { "data-key": "hold all" }),
      !listed && button("Fix rail by rail", hold(layout.rails), { "data-key": "hold rails" }),
      Object.keys(held).length > 0 &&
        button("Free all", () => edit((data) => void delete data.reinforcement), { "data-key": "hold all" }),
    ),
  ];
}

export function drawRemedies(remedies) {
  const line = ({ text, change }) =>
    h(
      "p.remedy",
      {},
      h("span", {}, text[0].toUpperCase() + text.slice(1)),
      button(
        "Apply",
        taking((data) => ({ ...data, ...change })),
      ),
    );
  noteOnRemedies(
    remedies.length ? remedies.map(line) : "No greater slab depth, support size or steel ratio that could be built.",
  );
}

export const noteOnRemedies = (content) => byId("remedies") && fill(byId("remedies"), content);

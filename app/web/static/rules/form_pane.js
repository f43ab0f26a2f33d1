// The form of an annex: its id and title, and each national parameter of its parent with a new value and a clause.

import { fill, h } from "../shared/dom.js";
import { same } from "../shared/patches.js";
import { packFiles, project } from "../shared/project.js";
import { replaceAddress, rulesLink } from "./address.js";
import { noteEdit, onWritten, unwrittenEdits } from "./form_edits.js";
import { askRules, textOf } from "./pack_texts.js";
import { linkNames, ruleHeading, ruleLine } from "./rule_markup.js";

const LABELS = { title: "Title", source: "Source document", pack: "Id", extends: "Builds on" };
const form = h("form.scrolled", {
  id: "annex-form",
  "aria-label": "National parameters",
  autocomplete: "off",
  novalidate: true,
  onsubmit: (event) => event.preventDefault(),
});
// The `text` from which the fields were filled, and the rest of the `basis` on which they were drawn.
let shown = {};

onWritten((before, text) => {
  if (shown.text === before) shown.text = text;
});

function edit(file, group, key, value) {
  noteEdit(file, group, key, value);
  // Another parent has other parameters.
  if (key === "extends" && group === "header") shown.basis = null;
  replaceAddress(location.hash);
}

const textField = (key, value, attributes) =>
  h("input", { type: "text", value, maxlength: 1000, spellcheck: "false", "data-key": key, ...attributes });

export const parentOptions = (packs, chosen) =>
  [...packs]
    .sort((one, other) => one.title.localeCompare(other.title))
    .map(({ id, title, provisional }) =>
      h("option", { value: id, selected: id === chosen }, title, provisional && " (provisional)"),
    );

function headerFields(file, header, library) {
  const control = (key) => {
    const oninput = ({ target }) => edit(file, "header", key, target.value);
    if (key !== "extends") return textField(key, header[key], { oninput });
    const others = library.packs.filter(({ id, method }) => !method && id !== header.pack);
    return h("select", { oninput, "data-key": key }, parentOptions(others, header.extends));
  };
  const labelled = ([key, label]) =>
    h("div", { "data-field": key }, h("label", {}, h("span", {}, label), control(key)), h("div.faults"));
  return h("div.annex-header", {}, Object.entries(LABELS).map(labelled));
}

function parameterRows(file, { present, fields }) {
  const { name, lines, unit } = present;
  const cases = lines.filter(({ lead }) => !lead);
  const heading = h(
    "th",
    { scope: "rowgroup", rowspan: cases.length },
    ruleHeading({ ...present, kind: "value" }),
    h("span.rule-name", {}, present.clause),
  );
  const body = h("tbody", { "data-field": `replace.${name}` });
  const faults = h("tr", {}, h("td.faults", { colspan: 4 }));
  const rows = (cells) =>
    cases.map((line, at) =>
      h("tr", {}, !at && heading, h("td", {}, ruleLine({ ...line, interpretation: "" })), cells(at)),
    );
  if (!fields) {
    const link = h("a", { href: rulesLink("text", { file }) }, "Edit it in the text");
    const locked = h("td.locked", { colspan: 2, rowspan: cases.length }, "The form cannot hold this change. ", link);
    body.classList.add("changed");
    body.append(...rows((at) => !at && locked), faults);
    return body;
  }
  const values = fields.values.map((value, at) =>
    textField(`${name} ${at}`, value, { "aria-label": `New ${name}${cases.length > 1 ? `, case ${at + 1}` : ""}` }),
  );
  const clause = textField(`${name} clause`, fields.clause, { "aria-label": `Clause for ${name}`, class: "clause" });
  const empirical = h("input", { type: "checkbox", checked: fields.empirical, "data-key": `${name} empirical` });
  const choice = h(
    "label.empirical",
    { title: "The formula takes plain numbers in N, mm and MPa, and its dimensions are not checked" },
    empirical,
    "Empirical formula",
  );
  const mark = () => {
    const changed = values.some(({ value }) => value.trim());
    body.classList.toggle("changed", changed || Boolean(clause.value.trim()));
    clause.required = changed;
    clause.placeholder = changed ? "required" : "";
    choice.hidden = !values.some(({ value }) => /\p{L}/u.test(value));
  };
  body.addEventListener("input", () => {
    mark();
    const typed = { values: values.map(({ value }) => value), clause: clause.value, empirical: empirical.checked };
    edit(file, "parameters", name, typed);
  });
  mark();
  const cells = (at) => [
    h("td", {}, h("div.entered", {}, values[at], h("span.quiet", {}, unit)), at === cases.length - 1 && choice),
    at === cases.length - 1 ? h("td", {}, clause) : h("td"),
  ];
  body.append(...rows(cells), faults);
  return body;
}

function draw(file, { header, parameters, others, refusal }, library) {
  const toText = (text) => h("a", { href: rulesLink("text", { file }) }, text);
  if (refusal)
    return fill(form, h("p.panel.notice", {}, `${refusal} The text is kept as it is. `, toText("Edit it as text")));
  const edits = unwrittenEdits(file);
  const rows = parameters.map((each) =>
    parameterRows(file, { ...each, fields: each.fields && (edits.parameters[each.present.name] ?? each.fields) }),
  );
  const headings = ["Parameter", "At present", "New value or formula", "Clause of the annex"];
  fill(
    form,
    headerFields(file, { ...header, ...edits.header }, library),
    others.length > 0 && h("p.others", {}, `The text also holds ${others.join(", ")}. `, toText("See the text")),
    rows.length
      ? h(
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
          rows,
        )
      : h("p.nothing", {}, "Its parent has no nationally determined parameters. ", toText("Change its rules as text")),
  );
  linkNames(form, (rule) => rulesLink("sheet", { pack: header.extends, rule }));
  for (const anchor of form.querySelectorAll("math a")) anchor.tabIndex = -1;
}

const groupOf = (field) =>
  [...form.querySelectorAll("[data-field]")].find(({ dataset }) => `${field}.`.startsWith(`${dataset.field}.`));

// Returns the fields in a group at which a finding points.
function controlsOf(group, { field }) {
  const [, index] = /\.cases\[(\d+)\]/.exec(field) ?? [];
  if (field.endsWith(".clause")) return [...group.querySelectorAll(".clause")];
  const controls = [...group.querySelectorAll("select, [type=text]:not(.clause)")];
  const filled = controls.filter(({ value }) => value);
  return controls[index] ? [controls[index]] : filled.length ? filled : controls;
}

function markFindings(findings) {
  for (const each of form.querySelectorAll(".faults")) fill(each);
  for (const each of form.querySelectorAll("[aria-invalid]")) {
    each.removeAttribute("aria-invalid");
    each.removeAttribute("aria-describedby");
  }
  for (const [index, finding] of findings.entries()) {
    const [group, id] = [groupOf(finding.field), `annex-fault-${index}`];
    if (!group) continue;
    const uncited = finding.field.endsWith(".clause") && finding.code === "missing";
    const text = uncited ? "A changed parameter must have a clause." : finding.text.replace(/^replace\./, "");
    group.querySelector(".faults").append(h("p.fault", { id }, text));
    for (const control of controlsOf(group, finding)) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-describedby", id);
    }
  }
}

const basisOf = (file) => [project.id, file, { ...packFiles(), [file]: "" }];

export const formPane = {
  label: "Parameters",
  edits: true,
  element: h("div.pane", {}, form),
  prepare({ file }) {
    if (shown.file !== file) fill(form);
    form.classList.toggle("outdated", shown.text !== textOf(file));
  },
  async show({ file, library }, signal) {
    const [text, basis] = [textOf(file), basisOf(file)];
    if (shown.text !== text || !same(shown.basis, basis) || !form.firstChild) {
      const answer = await askRules("form", { text }, signal);
      signal.throwIfAborted();
      draw(file, answer, library);
      shown = { file, text, basis };
    }
    form.classList.remove("outdated");
  },
  markFindings,
  // Returns whether the form has a field for the finding.
  goTo(finding) {
    const group = groupOf(finding.field);
    const [control] = group ? controlsOf(group, finding) : [];
    control?.focus();
    return Boolean(control);
  },
};

// A pack's YAML, with each error at its line. Only the project's own files can be edited.

import { fill, h } from "../shared/dom.js";
import { replaceAddress, rulesLink } from "./address.js";
import { askRules, editText, textOf } from "./pack_texts.js";

let [file, query, source] = [null, {}, null];

const area = h("textarea", {
  id: "pack-text",
  "aria-label": "The pack's YAML",
  wrap: "off",
  spellcheck: "false",
  autocapitalize: "off",
  autocomplete: "off",
  oninput() {
    fitToText();
    editText(file, area.value);
  },
  onkeydown: keepIndent,
});
const [numbers, marks] = [h("pre.numbers", { "aria-hidden": "true" }), h("div.marks", { "aria-hidden": "true" })];
const editor = h("div.editor.scrolled", {}, numbers, h("div.page", {}, marks, area));
const parts = h("select", {
  "aria-label": "File",
  onchange: () => replaceAddress(rulesLink("text", { ...query, part: parts.value })),
});
const why = h("span.quiet");
const tools = h("div.tools", {}, parts, why);

// The field is as large as its text, so that it scrolls with the numbers and the marks.
function fitToText() {
  const lines = area.value.split("\n");
  area.rows = lines.length + 1;
  area.style.minWidth = `${lines.reduce((most, line) => Math.max(most, line.length), 0) + 4}ch`;
  area.scrollTop = area.scrollLeft = 0;
  numbers.textContent = lines.map((_, index) => index + 1).join("\n");
}

function keepIndent(event) {
  if (event.key !== "Enter" || event.isComposing || area.readOnly) return;
  const [indent] = /^ */.exec(area.value.slice(0, area.selectionStart).split("\n").at(-1));
  // This command, unlike a change of the value, can be undone with the typing.
  if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}

function setText(text, from) {
  if (source !== from) {
    editor.scrollTo(0, 0);
    fill(marks);
  }
  source = from;
  if (area.value === text && numbers.firstChild) return;
  area.value = text;
  fitToText();
}

function markFindings(findings) {
  const lines = area.value.split("\n");
  const placed = findings
    .filter(({ line }) => line)
    .map((each) => ({ ...each, line: Math.min(each.line, lines.length) }));
  const mark = (line) => {
    const texts = placed.filter((each) => each.line === line).map(({ text }) => text);
    const element = h("div.mark-line", { "data-line": line }, texts.join(" "));
    element.style.setProperty("--line", line - 1);
    element.style.setProperty("--length", lines[line - 1].length);
    return element;
  };
  fill(marks, [...new Set(placed.map(({ line }) => line))].map(mark));
}

export const textPane = {
  label: "Text",
  edits: true,
  element: h("div.pane", {}, tools, editor),
  prepare(subject) {
    ({ file, query } = subject);
    area.readOnly = !file;
    tools.hidden = Boolean(file);
    if (file) setText(textOf(file), file);
  },
  async show({ pack }, signal) {
    if (file) return;
    const texts = await askRules("texts", { pack: pack.ref }, signal);
    signal.throwIfAborted();
    const part = Object.hasOwn(texts, query.part) ? query.part : Object.keys(texts)[0];
    fill(
      parts,
      Object.keys(texts).map((name) => h("option", { selected: name === part }, name)),
    );
    const origin = pack.shipped ? "comes with Punchgraph" : "is installed on this machine, outside the project,";
    why.textContent = `This pack ${origin} and is read-only. Extend it to change a rule.`;
    setText(texts[part], `${pack.ref}/${part}`);
  },
  markFindings,
  goTo({ line }) {
    if (!line) return true;
    const lines = area.value.split("\n").slice(0, line);
    const start = lines.join("\n").length - lines.at(-1).trimStart().length;
    area.focus({ preventScroll: true });
    area.setSelectionRange(start, start);
    editor.scrollTo(0, (lines.length * area.clientHeight) / area.rows - editor.clientHeight / 2);
    return true;
  },
};
